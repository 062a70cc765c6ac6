"""Redraws gallery/ from the problems and scripts in this folder. Each opens with what it teaches."""

import json
import re
import runpy
from collections.abc import Iterator
from itertools import takewhile
from pathlib import Path

import poncelet
from poncelet.files import write_atomically
from poncelet.geometry import Construction
from poncelet.report.content import compose
from poncelet.report.writers.formats import encode

FIGURES = Path(__file__).resolve().parent
GALLERY = FIGURES.parent / "gallery"
EXAMPLES = FIGURES.parent / "construct" / "poncelet" / "web" / "examples.json"
REPORT = GALLERY / "assignment-report.pdf"
INTRODUCTION = """# Gallery

Each figure is what `poncelet draw figures/NAME.toml` makes of the problem under it,
or what the script under it saves. `make gallery` redraws them all, and this page.

[The assignment's calculation report](assignment-report.pdf) is what
`poncelet report figures/assignment.toml -o assignment-report.pdf` writes.
[A book's chapter](chapter/README.md) has figures in symbols, plates and charts.
"""
CHAPTER_INTRODUCTION = """# A chapter

Twelve figures in one book's notation and column width. `python figures/chapter/make.py FOLDER` draws them all
from [their sources](../../figures/chapter), with no hand work.
"""
# The index, in its order. Every problem of this folder stands under one subject.
SUBJECTS = {
    "Poncelet's construction": (
        "handbook-active handbook-passive handbook-steps handbook-rebhann handbook-forces "
        "surcharge earthquake"
    ),
    "Constructions of your own": "engesser force-polygons centroid",
    "Special cases": (
        "special-far-d special-far-triangle special-parallel-ground special-h-at-d special-h-beyond-d "
        "special-slope-on-face special-self-supporting special-fluid"
    ),
    "Broken backs": "assignment assignment-a4 assignment-pressure three-faces panels",
    "General ground": (
        "culmann culmann-steps culmann-line-load culmann-passive culmann-layers culmann-bent culmann-crack "
        "clay-and-water layers-earthquake hodograph"
    ),
    "Strip loads on the passive side": "strip-wide strip-narrow strip-endless strip-flume",
    "Mohr's circle and the spiral": (
        "mohr mohr-steps mohr-both mohr-layers mohr-battered mohr-clay-slope spiral"
    ),
    "A second opinion": "limit-seam limit-fan",
    "Rigid walls": "at-rest elastic-loads",
    "Stability": "assignment-stability cantilever cantilever-construction cantilever-tapered quay thrust",
    "Silos": "silo silo-converging cell",
    "Task sheets": "task-assignment task-site",
    "Sizes, styles and units": "column slide own-hand mono handbook-russian-a4 us-units",
}
# The README's four small pictures: these problems drawn bare, with the most that each may take in mm.
SMALL = {"culmann": (90, 90), "spiral": (90, 100), "mohr": (90, 125), "cantilever": (90, 125)}


def problems() -> list[Path]:
    """The handbook's problem first."""
    return sorted(FIGURES.glob("*.toml"), key=lambda path: (not path.stem.startswith("handbook"), path.stem))


def sources() -> list[Path]:
    return [*problems(), *sorted(path for path in FIGURES.glob("*.py") if path.stem != "redraw")]


def subject(source: Path) -> poncelet.Problem | Construction:
    """A script leaves its construction in `c`."""
    return runpy.run_path(str(source))["c"] if source.suffix == ".py" else poncelet.load(source)


def figure(source: Path) -> str:
    return poncelet.draw(subject(source)).svg()


def small_figure(name: str) -> str:
    width, height = SMALL[name]
    problem = poncelet.load(FIGURES / f"{name}.toml")
    return poncelet.draw(problem, width=width, height=height, notes="none").svg()


def index() -> str:
    contents = "".join(f"- [{heading}](#{_anchor(heading)})\n" for heading in SUBJECTS)
    parts, by_name = [INTRODUCTION, contents], {source.stem: source for source in sources()}
    for heading, names in SUBJECTS.items():
        parts.append(f"## {heading}\n")
        parts.extend(_entry(by_name[name]) for name in names.split())
    return "\n".join(parts)


def _anchor(heading: str) -> str:
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


def _entry(source: Path) -> str:
    lines = source.read_text(encoding="utf-8").splitlines()
    comment = list(takewhile(lambda line: line.startswith("#"), lines))
    teaches = " ".join(line.lstrip("# ") for line in comment)
    problem, title = "\n".join(lines[len(comment) :]).strip(), subject(source).title
    picture, link = f"![{title}]({source.stem}.svg)", f"[`{source.name}`](../figures/{source.name})"
    kind, language = ("script", "python") if source.suffix == ".py" else ("problem", "toml")
    folded = f"<details><summary>The {kind}</summary>\n\n```{language}\n{problem}\n```\n\n</details>"
    return f"### {title}\n\n{teaches}\n\n{picture}\n\n{link}\n\n{folded}\n"


def report() -> bytes:
    return encode(compose(poncelet.solve(poncelet.load(FIGURES / "assignment.toml")), "en"), ".pdf")


def examples() -> str:
    """The same problems for the page's menu, which must travel inside the package."""
    texts = {source.stem: source.read_text(encoding="utf-8") for source in problems()}
    return json.dumps(texts, ensure_ascii=False, indent=0) + "\n"


def pages() -> Iterator[tuple[str, str]]:
    yield "README.md", index()
    for source in sources():
        yield f"{source.stem}.svg", figure(source)
    yield from chapter()


def chapter() -> Iterator[tuple[str, str]]:
    """A book's chapter, and a page that shows it."""
    shown = [CHAPTER_INTRODUCTION]
    for name, drawing in runpy.run_path(str(FIGURES / "chapter" / "make.py"))["chapter"]():
        shown.append(f"![{name}]({name}.svg)\n")
        yield f"chapter/{name}.svg", drawing.svg()
    yield "chapter/README.md", "\n".join(shown)


if __name__ == "__main__":
    drawn = dict(pages())
    for name, text in drawn.items():
        write_atomically(GALLERY / name, text.encode())
    (GALLERY / "small").mkdir(exist_ok=True)
    for name in SMALL:
        write_atomically(GALLERY / "small" / f"{name}.svg", small_figure(name).encode())
    write_atomically(EXAMPLES, examples().encode())
    write_atomically(REPORT, report())
    for orphan in (*GALLERY.glob("*.svg"), *GALLERY.glob("chapter/*.svg")):
        if orphan.relative_to(GALLERY).as_posix() not in drawn:
            orphan.unlink()
    print(f"Drew {sum(name.endswith('.svg') for name in drawn)} figures into gallery/")
