"""What the figure adds for a wall at rest: its coefficients, and how they were found."""

from itertools import groupby

from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.view import View
from poncelet.problem.model import Problem
from poncelet.sheet import blocks
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.style import SMALL
from poncelet.sheet.text.glyphs import set_text
from poncelet.statics.rest.coefficient import Coefficient
from poncelet.statics.rest.method import RestWorking
from poncelet.statics.results import SideResult
from poncelet.words import Words, listed
from poncelet.words.text import Text

_COEFFICIENTS_A_COLUMN = 10


def label_axis(
    canvas: Canvas, view: View, words: Words, problem: Problem, result: SideResult, axis: float
) -> None:
    """Along the diagram's axis, for each layer that is thick enough. The notes have them all."""
    key = "rest.found-sloping" if problem.ground.slope else "rest.found"
    for _, own in groupby(RestWorking.of(result).trapezoids, key=lambda part: part.course.layer):
        parts = list(own)
        top, foot = (complex(axis, -z * view.mm) for z in (parts[0].course.top, parts[-1].course.bottom))
        text = words(key, value=parts[0].coefficient)
        if abs(top - foot) > set_text(text, SMALL).advance + 2:
            canvas.label(text, spots.along(foot, top, 0.6), SMALL)


def remarks(words: Words, problem: Problem) -> list[Text]:
    applies = {
        "stress": True,
        "formula": not all(soil.rest_coefficient for soil in problem.soils),
        "ocr": any(soil.ocr for soil in problem.soils),
        "slope": problem.ground.slope,
    }
    return [words(f"rest.remark-{name}") for name, holds in applies.items() if holds]


def columns(desk: Desk, result: SideResult) -> list[blocks.Block]:
    words, coefficients = desk.words, RestWorking.of(result).coefficients
    lines = [_coefficient(words, own) for own in coefficients]
    if len(lines) > 1:
        names = (words("terrain.layer", number=number) for number in range(1, len(lines) + 1))
        lines = [
            words("given.named", name=name, values=line) for name, line in zip(names, lines, strict=True)
        ]
    starts = range(0, len(lines), _COEFFICIENTS_A_COLUMN)
    return [desk.column("rest.coefficients", lines[n : n + _COEFFICIENTS_A_COLUMN]) for n in starts]


def _coefficient(words: Words, own: Coefficient) -> Text:
    level = words("rest.found", value=own.level)
    if own.value == own.level:
        return level
    return listed(words, level, words("rest.found-sloping", value=own.value))
