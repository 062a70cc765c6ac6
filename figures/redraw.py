"""Redraws gallery/ from the problem files in this folder. A file's opening comment says what it teaches."""

import json
from collections.abc import Iterator
from itertools import takewhile
from pathlib import Path

import poncelet
from poncelet.files import write_atomically
from poncelet.report.content import compose
from poncelet.report.writers.formats import encode

FIGURES = Path(__file__).resolve().parent
GALLERY = FIGURES.parent / "gallery"
EXAMPLES = FIGURES.parent / "construct" / "poncelet" / "web" / "examples.json"
REPORT = GALLERY / "assignment-report.pdf"
INTRODUCTION = """# Gallery

Each figure is what `poncelet draw figures/NAME.toml` makes of the problem under it.
`make gallery` redraws them all, and this page.

[The assignment's calculation report](assignment-report.pdf) is what
`poncelet report figures/assignment.toml -o assignment-report.pdf` writes.
"""


def sources() -> list[Path]:
    """The handbook's problem first."""
    return sorted(FIGURES.glob("*.toml"), key=lambda path: (not path.stem.startswith("handbook"), path.stem))


def figure(source: Path) -> str:
    return poncelet.draw(poncelet.load(source)).svg()


def index() -> str:
    return "\n".join([INTRODUCTION, *map(_entry, sources())])


def _entry(source: Path) -> str:
    lines = source.read_text(encoding="utf-8").splitlines()
    comment = list(takewhile(lambda line: line.startswith("#"), lines))
    teaches = " ".join(line.lstrip("# ") for line in comment)
    problem, title = "\n".join(lines[len(comment) :]).strip(), poncelet.load(source).title
    picture, link = f"![{title}]({source.stem}.svg)", f"[`{source.name}`](../figures/{source.name})"
    return f"## {title}\n\n{teaches}\n\n{picture}\n\n{link}\n\n```toml\n{problem}\n```\n"


def report() -> bytes:
    return encode(compose(poncelet.solve(poncelet.load(FIGURES / "assignment.toml")), "en"), ".pdf")


def examples() -> str:
    """The same problems for the page's menu, which must travel inside the package."""
    texts = {source.stem: source.read_text(encoding="utf-8") for source in sources()}
    return json.dumps(texts, ensure_ascii=False, indent=0) + "\n"


def pages() -> Iterator[tuple[str, str]]:
    yield "README.md", index()
    for source in sources():
        yield f"{source.stem}.svg", figure(source)


if __name__ == "__main__":
    drawn = dict(pages())
    for name, text in drawn.items():
        write_atomically(GALLERY / name, text.encode())
    write_atomically(EXAMPLES, examples().encode())
    write_atomically(REPORT, report())
    for orphan in GALLERY.glob("*.svg"):
        if orphan.name not in drawn:
            orphan.unlink()
    print(f"Drew {len(drawn) - 1} figures into gallery/")
