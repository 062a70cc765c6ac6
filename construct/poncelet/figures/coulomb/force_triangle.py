"""The triangle of forces on the critical wedge, with its angles and its scale."""

from typing import NamedTuple

from poncelet.figures.coulomb.free_body import SOIL_REACTION, WALL_REACTION, has_inertia, weight_symbol
from poncelet.figures.coulomb.wedge_panels import FaceSubject
from poncelet.figures.layout.scales import bar_divisions, round_scales
from poncelet.sheet import blocks, drafting
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import NAMES, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import Box, Path, bearing
from poncelet.sheet.style import BODY, FORCE, THIN, Pen
from poncelet.statics.coulomb.trial_planes import Wedge
from poncelet.words import Words
from poncelet.words.text import Text

_LABEL_ROOM, _VALUE_ROOM, _LONGEST_BAR = 10, 4.5, 24  # mm
_ANGLE_RADII = (5, 7, 9, 12, 15, 19, 24)  # mm
_LONGEST_RADIUS = 0.8  # of the shorter side at the vertex
_LEFT, _RIGHT = 1, -1


class _Arrow(NamedTuple):
    tail: complex
    tip: complex
    pen: Pen
    side: int  # of its label
    text: Text


def tilt_name(face: FaceSubject, wedge: Wedge) -> Text:
    """The angle between the weight, with its inertia if it has any, and the soil's reaction."""
    table = "shaken" if has_inertia(wedge) else "forces"
    return face.words(f"{table}.{face.side}_tilt")


def draw(canvas: Canvas, face: FaceSubject, wedge: Wedge, width: float, height: float) -> Block:
    """Head to tail: the weight, the wall's reaction, the soil's. Under it, its scale."""
    words = face.words
    weight, wall, soil = wedge.weight.vector, wedge.wall.vector, wedge.soil.vector
    # The weight and its inertia go round outside the triangle that their resultant closes.
    knee = complex(weight.real) if weight.real < 0 else 1j * weight.imag
    extent = Box.around([0j, knee, weight, weight + wall])
    per_mm = next(round_scales(max(extent.width / (width - _LABEL_ROOM), extent.height / height)))
    top, foot, tip = corners = 0j, weight / per_mm, (weight + wall) / per_mm
    canvas.fill(corners, "faded-tint", name="force-triangle")
    arrows = [
        _Arrow(foot, tip, WALL_REACTION, _RIGHT, words(f"{face.side}.force", value=abs(wall))),
        _Arrow(tip, top, SOIL_REACTION, _LEFT, words("forces.reaction", value=abs(soil))),
    ]
    if has_inertia(wedge):
        arrows += _resolved_weight(canvas, face, top, knee / per_mm, foot)
    else:
        text = words("shaken.part", symbol=weight_symbol(face), value=abs(weight))
        arrows.insert(0, _Arrow(top, foot, FORCE, _LEFT, text))
    for arrow in arrows:
        drafting.arrow(canvas, arrow.tail, arrow.tip, arrow.pen)
        canvas.label(arrow.text, spots.along(arrow.tail, arrow.tip, side=arrow.side), BODY, arrow.pen.ink)
    canvas.make_room(foot - _VALUE_ROOM)
    _angle(canvas, corners, top, bearing(weight), wedge.tilt, tilt_name(face, wedge))
    _angle(canvas, corners, foot, face.working.given.lean, face.working.angles.psi, words("forces.psi"))
    return blocks.stack([canvas.finish(width), _scale_bar(words, per_mm)], 2.5, 0.5)


def _resolved_weight(
    canvas: Canvas, face: FaceSubject, top: complex, knee: complex, foot: complex
) -> list[_Arrow]:
    """Draws the resultant of the weight and its inertia. Returns the arrows of those two."""
    canvas.line((top, foot), THIN.dashed)
    beside = spots.among([share * foot + 3 for share in (0.5, 0.6, 0.4)], leader=False)
    canvas.label(face.words("shaken.resultant_symbol"), beside, BODY, rank=NAMES)
    canvas.make_room(knee - _VALUE_ROOM)
    weight, inertia = weight_symbol(face), face.words("shaken.inertia_symbol")
    if foot.real < 0:
        return [_Arrow(knee, foot, FORCE, _LEFT, weight), _Arrow(top, knee, FORCE, _LEFT, inertia)]
    return [_Arrow(top, knee, FORCE, _LEFT, weight), _Arrow(knee, foot, FORCE, _RIGHT, inertia)]


def _angle(canvas: Canvas, corners: Path, vertex: complex, first: float, sweep: float, text: Text) -> None:
    """An angle of the triangle, unless its sides are too short to hold an arc."""
    shortest = min(abs(corner - vertex) for corner in corners if corner != vertex)
    radii = [radius for radius in _ANGLE_RADII if radius < _LONGEST_RADIUS * shortest]
    if radii:
        drafting.angle(canvas, vertex, first, first + sweep, text, radii, beside=True)


def _scale_bar(words: Words, per_mm: float) -> Block:
    force = drafting.round_number(_LONGEST_BAR * per_mm)
    before, after = words("forces.scale_start"), words("forces.scale_end", value=force)
    return drafting.graduated_bar(force / per_mm, bar_divisions(force), before, after, "force-scale")
