"""The pressure diagrams of the fictitious walls on one axis, with the part of each that is kept."""

from collections.abc import Sequence
from itertools import pairwise

from poncelet.figures.layout.view import View
from poncelet.figures.parts import diagram
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.style import CONSTRUCTION, DIMENSION
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.words import Words

FACE_INKS = ("blue", "accent", "green")  # that tell one face from another; past three they repeat
_TINTS = ("pale-blue", "pale-accent", "pale-green")
# In mm:
_ROOM_FOR_VALUES, _DIMENSION_OFFSET = 10.0, 3.5
_LOWEST_DIMENSIONED = 14.5  # a lower face has no room for its height, which stands in the notes
_UNSEEN = 0.05


def draw(canvas: Canvas, words: Words, view: View, faces: Sequence[FaceWorking], per_kpa: float) -> None:
    """Left of everything and level with the wall. What falls on a fictitious face is dashed."""
    axis = canvas.bounds().left - per_kpa * max(face.ordinates[-1] for face in faces) - _ROOM_FOR_VALUES
    heights = [
        (face.construction.points["A"].y, face.top.imag, face.construction.points["B"].y) for face in faces
    ]
    levels = [[height * view.mm for height in own] for own in heights]
    kept = [
        pair
        for own, face in zip(levels, faces, strict=True)
        for pair in zip(own[1:], face.ordinates[1:], strict=True)
    ]
    joints, is_alone = [level for level, _ in kept], len(faces) == 1
    diagram.diagram(
        canvas, words, axis, kept, per_kpa, ink=CONSTRUCTION.ink if is_alone else "grey", boundaries=joints
    )
    for index, (own, face) in enumerate(zip(levels, faces, strict=True)):
        apex, top, foot = on_axis = [complex(axis, level) for level in own]
        at_apex, at_top, at_foot = (at + p * per_kpa for at, p in zip(on_axis, face.ordinates, strict=True))
        pen = CONSTRUCTION._replace(ink=FACE_INKS[index % len(FACE_INKS)])
        canvas.fill((top, at_top, at_foot, foot), _TINTS[index % len(_TINTS)])
        canvas.line((top, at_top, at_foot, foot), pen)
        if abs(apex - top) > _UNSEEN:
            canvas.line((top, apex, at_apex, at_top), DIMENSION._replace(ink=pen.ink).dashed)
    diagram.caption(canvas, words("figure.pressure_axis"), axis, max(map(max, levels)))
    if not is_alone:
        _heights(canvas, words, view, [joints[0], *joints[1::2]], axis)


def _heights(canvas: Canvas, words: Words, view: View, levels: Sequence[float], axis: float) -> None:
    """A chain of the real faces' heights, along the axis."""
    if min(upper - lower for upper, lower in pairwise(levels)) < _LOWEST_DIMENSIONED:
        levels = [levels[0], levels[-1]]
    for upper, lower in pairwise(levels):
        feet = complex(axis, lower), complex(axis, upper)
        text = words("value.metres_found", value=(upper - lower) / view.mm)
        drafting.dimension(canvas, feet[0] - _DIMENSION_OFFSET, feet[1] - _DIMENSION_OFFSET, text, feet)
