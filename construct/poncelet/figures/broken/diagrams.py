"""The pressure diagrams of the fictitious walls on one axis, with the part of each that is kept."""

from collections.abc import Sequence
from itertools import pairwise

from poncelet.figures.broken.pens import face_pen, face_tint
from poncelet.figures.layout.view import View
from poncelet.figures.parts import diagram
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.style import FINE, HATCH, SMALL, THIN
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.words import Words

# In mm:
_NARROWEST, _WIDEST = 10.0, 22.0  # the diagram takes what the construction leaves
_ROOM_FOR_VALUES, _ROOM_FOR_HEIGHTS, _DIMENSION_OFFSET, _HATCH_SPACING = 9.0, 8.5, 3.5, 1.6
_LOWEST_DIMENSIONED = 14.5  # a lower face has no room for its height, which stands in the notes
_UNSEEN = 0.05  # a shorter ordinate gets no value, and two that differ by less get one
_SHORT_LEDGE = 4.0
_LOWEST_WITH_VALUES = 4.0  # on a lower face only the ordinate at its foot is given

_ABOVE, _BELOW = 1 + 0.6j, 1 - 0.6j


def diagrams(canvas: Canvas, words: Words, view: View, workings: Sequence[FaceWorking], width: float) -> None:
    """Left of everything and level with the wall. What falls on a fictitious face is dashed."""
    largest = max(working.ordinates[-1] for working in workings)
    if not largest:
        return
    drawn = canvas.bounds()
    spare = width - drawn.width - _ROOM_FOR_VALUES - _ROOM_FOR_HEIGHTS
    breadth = min(max(spare, _NARROWEST), _WIDEST)
    per_kpa, axis = breadth / largest, drawn.left - breadth - _ROOM_FOR_VALUES
    levels = [0.0]
    above = 0.0  # the ordinate at the foot of the face above

    def value(pressure: float, corner: complex, toward: complex, ink: str) -> None:
        if pressure * per_kpa > _UNSEEN:
            canvas.label(words("ink.value", value=pressure), spots.around(corner, toward, 1.2), SMALL, ink)

    for index, working in enumerate(workings):
        pen, points = face_pen(index, mono=canvas.mono), working.construction.points
        heights = (points["A"].y, working.top.imag, points["B"].y)
        apex, top, foot = on_axis = [complex(axis, height * view.mm) for height in heights]
        at_apex, at_top, at_foot = (
            at + p * per_kpa for at, p in zip(on_axis, working.ordinates, strict=True)
        )
        kept = (top, at_top, at_foot, foot)
        canvas.fill(kept, face_tint(index))
        canvas.hatch(kept, 0, _HATCH_SPACING, HATCH._replace(ink=pen.ink))
        canvas.line(kept, pen._replace(dash=()))
        if abs(apex - top) > _UNSEEN:
            canvas.line((apex, at_apex, at_top), pen._replace(width=FINE).dashed)
        _, upper, lower = working.ordinates
        jump = (upper - above) * per_kpa
        if abs(jump) > _UNSEEN and abs(top - foot) > _LOWEST_WITH_VALUES:
            value(upper, at_top + _past_the_ledge(-jump), _BELOW, pen.ink)
        below = workings[index + 1].ordinates[1] if index + 1 < len(workings) else lower
        value(lower, at_foot + _past_the_ledge((below - lower) * per_kpa), _ABOVE, pen.ink)
        above = lower
        levels += [apex.imag, foot.imag]
    canvas.line((complex(axis, max(levels)), complex(axis, min(levels))), THIN)
    diagram.caption(canvas, words("figure.pressure_axis"), axis, max(levels))
    _heights(canvas, words, view, workings, axis)


def _past_the_ledge(ledge: float) -> float:
    """How far the value of a jump's inner corner moves out, in mm, to clear a short ledge."""
    return ledge if 0 < ledge < _SHORT_LEDGE else 0


def _heights(canvas: Canvas, words: Words, view: View, workings: Sequence[FaceWorking], axis: float) -> None:
    """A chain of the real faces' heights, along the axis."""
    levels = [0.0, *(working.construction.points["B"].y * view.mm for working in workings)]
    if min(upper - lower for upper, lower in pairwise(levels)) < _LOWEST_DIMENSIONED:
        levels = [levels[0], levels[-1]]
    for upper, lower in pairwise(levels):
        feet = complex(axis, lower), complex(axis, upper)
        text = words("value.metres_found", value=(upper - lower) / view.mm)
        drafting.dimension(canvas, feet[0] - _DIMENSION_OFFSET, feet[1] - _DIMENSION_OFFSET, text, feet)
