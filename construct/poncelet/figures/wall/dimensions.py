"""Dimensions that stay legible however short they are. Sizes are in mm."""

from collections.abc import Sequence
from itertools import pairwise

from poncelet.figures.layout.view import View
from poncelet.problem.model import Ground, Load
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import polar, unit
from poncelet.sheet.style import BODY, DIMENSION, SMALL
from poncelet.sheet.text.glyphs import set_text
from poncelet.words import Words
from poncelet.words.text import Text

ROW = 7.0  # between parallel dimensions
_NO_LENGTH = 1e-6  # a shorter dimension has no direction of its own, and runs to the right
_ROOM_FOR_ARROWHEADS = 6  # a shorter one ends in slashes
_ROOM_BESIDE_TEXT = 4  # keeps it clear of the extension lines
_OVERSHOOT = 1.5  # of an extension line past the dimension
_OVER_LOADS = 2.5

_MOST_LOAD_ROWS = 3


def measure(canvas: Canvas, start: complex, end: complex, text: Text, feet: Sequence[complex] = ()) -> None:
    """A dimension. One too short for its text runs on past `end`, and carries the text there."""
    needed = set_text(text, SMALL).advance + 3
    if abs(end - start) > set_text(text, BODY).advance + _ROOM_BESIDE_TEXT:
        drafting.dimension(canvas, start, end, text, feet)
        return
    ahead = unit(end - start) if abs(end - start) > _NO_LENGTH else 1
    onward, slash = end + ahead * (needed + 1), ahead * polar(0.9, -45)
    with canvas.dimensioning(start, end, feet):
        for foot, mark in zip(feet, (start, end), strict=False):
            canvas.line((foot + unit(mark - foot), mark + _OVERSHOOT * unit(mark - foot)), DIMENSION)
        canvas.line((start, onward), DIMENSION)
        if abs(end - start) > _ROOM_FOR_ARROWHEADS:
            drafting.arrowhead(canvas, start, -ahead, DIMENSION)
            drafting.arrowhead(canvas, end, ahead, DIMENSION)
        else:
            canvas.lines([(at - slash, at + slash) for at in (start, end)], DIMENSION)
        canvas.label(text, spots.along(end, onward), SMALL)


def load_offsets(
    canvas: Canvas,
    view: View,
    words: Words,
    ground: Ground,
    loads: Sequence[Load],
    right: float,
    *,
    widths: bool = True,
) -> None:
    """A row for each load, over everything: from the top of the wall to its start, and on to its end."""
    edges = [(load.offset, load.end) if widths else (load.offset,) for load in loads]
    rows = [sorted({0, *(x for x in marked if x < right)}) for marked in edges]
    wording = "task.dimension" if widths else "stability.size"  # a chain has no room for its units
    rows = sorted((row for row in rows if len(row) > 1), key=max)
    if len(rows) > _MOST_LOAD_ROWS:
        return
    level = canvas.bounds().top + _OVER_LOADS
    for row in rows:
        for start, end in pairwise(row):
            feet = [view(complex(x, ground.level(x))) for x in (start, end)]
            marks = [complex(foot.real, level) for foot in feet]
            drafting.dimension(canvas, marks[0], marks[1], words(wording, value=end - start), feet)
        level += ROW
