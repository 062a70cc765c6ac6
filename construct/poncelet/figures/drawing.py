"""`draw`, and the `Drawing` that it returns."""

from collections.abc import Mapping
from importlib import import_module
from os import PathLike
from pathlib import Path
from typing import Any

from poncelet.errors import Notice
from poncelet.figures.page import Page
from poncelet.files import write_atomically
from poncelet.geometry import Construction
from poncelet.problem.model import Problem
from poncelet.problem.schema import read_drawing_options
from poncelet.sheet.formats import encode
from poncelet.sheet.marks import Sheet
from poncelet.statics.results import Solution
from poncelet.statics.solving import solve


class Drawing:
    """A finished figure. `warnings` are about the drawing itself; those about the result are the solution's."""

    def __init__(self, sheet: Sheet, warnings: tuple[Notice, ...]) -> None:
        self._sheet, self.warnings = sheet, warnings

    def svg(self) -> str:
        return encode(self._sheet, ".svg").decode()

    def save(self, path: str | PathLike[str]) -> None:
        """Write the figure in the format that the extension names. A file is replaced whole or not at all."""
        target = Path(path)
        write_atomically(target, encode(self._sheet, target.suffix))

    def _repr_svg_(self) -> str:
        return self.svg()


def draw(
    subject: Solution | Problem | Mapping[str, Any] | Construction,
    *,
    figure: str | None = None,
    lang: str | None = None,
    style: str | None = None,
    scale: float | str | None = None,
) -> Drawing:
    """Draw a solution, a problem (which is solved first) or a `Construction` of your own.

    An option that is not given comes from the problem's ``[drawing]`` table, or else takes its default.

    figure: which figure; by default the one that fits the method
    lang:   "en"
    style:  "colour" or "mono"
    scale:  100 for 1:100; by default the largest that fits a 170 mm text block
    """
    asked = {"figure": figure, "lang": lang, "style": style, "scale": scale}
    asked = {key: value for key, value in asked.items() if value is not None}
    if isinstance(subject, Construction):
        page = Page(read_drawing_options(asked))
        return Drawing(import_module("poncelet.figures.own").figure(page, subject), tuple(page.warnings))
    solution = subject if isinstance(subject, Solution) else solve(subject)
    options = read_drawing_options(solution.problem.to_dict().get("drawing", {}) | asked)
    page = Page(options, solution)
    sheet = import_module(f"poncelet.figures.{options.figure or 'poncelet'}").figure(page, solution)
    return Drawing(sheet, tuple(page.warnings))
