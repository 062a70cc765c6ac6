"""Draws a chapter on earth pressure: `python figures/chapter/make.py FOLDER [EXTENSION]`.

Each numbered problem is a figure, and each numbered folder a plate of the problems in it.
`book.toml` has the options that hold for them all.
"""

import sys
import tomllib
from collections.abc import Iterator
from pathlib import Path

import poncelet

HERE = Path(__file__).resolve().parent
BOOK = tomllib.loads((HERE / "book.toml").read_text(encoding="utf-8"))


def figure(path: Path) -> poncelet.Drawing:
    """A problem's own [drawing] has the last word."""
    problem = tomllib.loads(path.read_text(encoding="utf-8"))
    return poncelet.draw(problem | {"drawing": BOOK | problem.get("drawing", {})})


def chapter() -> Iterator[tuple[str, poncelet.Drawing]]:
    for source in sorted(HERE.glob("[0-9]*")):
        if source.is_dir():
            panels = [figure(path) for path in sorted(source.glob("*.toml"))]
            yield source.name, poncelet.plate(panels, columns=2, width=BOOK["width"])
        else:
            yield source.stem, figure(source)


def save(folder: str, extension: str = "svg") -> None:
    Path(folder).mkdir(parents=True, exist_ok=True)
    for name, drawing in chapter():
        drawing.save(Path(folder, f"{name}.{extension}"))
        for warning in drawing.warnings:
            print(f"{name}: {warning.message}", file=sys.stderr)


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    save(*sys.argv[1:])
