"""The critical wedge as a free body: its weight, and the reactions of the wall and of the soil."""

import math

from poncelet.figures.coulomb.wedge_panels import FaceSubject
from poncelet.figures.layout.view import View
from poncelet.geometry.plane import crossing
from poncelet.sheet import drafting
from poncelet.sheet.canvas import LETTERS, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import bearing, polar, unit
from poncelet.sheet.style import BODY, DIMENSION, FORCE, LETTER, SLIP, Pen
from poncelet.statics.coulomb.trial_planes import Force, Wedge
from poncelet.words.text import Text

WALL_REACTION, SOIL_REACTION = FORCE._replace(ink="accent"), FORCE._replace(ink="blue")
_ARROW = 0.3  # of AB
_SHORTEST_ARROW, _LONGEST_ARROW, _SHORTEST_WEIGHT, _INERTIA_ARROW = 15, 19, 4.5, 8  # mm
_TIP_GAP = 0.25  # mm between an arrow and the side that it pushes
_CLEAR_OF_PLANE, _CLEAR_OF_MEETING = 1.2, 2  # mm left under the tip of the weight
_LEAST_DROP = 7  # mm; the weight cannot stop short of a common point that is nearer its centre
_ALONG_NORMAL = 1e-6  # degrees; a reaction this near the normal has no angle to mark
_NAME_TURN = 25  # degrees, by which a reaction's name stands aside from its angle
_SLIP_ANGLE_RADII = (6, 8, 11, 14, 18, 22, 27)  # mm
_SLIP_ANGLE_ELSEWHERE = (0.62, 0.75)  # of BC, if B is crowded


def has_inertia(wedge: Wedge) -> bool:
    return bool(wedge.weight.vector.real)


def weight_symbol(face: FaceSubject) -> Text:
    quake = face.problem.seismic
    return face.words("shaken.weight_symbol" if quake and quake.kv else "forces.weight_symbol")


def draw(canvas: Canvas, view: View, face: FaceSubject, wedge: Wedge) -> Canvas:
    words, angles = face.words, face.working.given
    A, B, C = corners = view.path(*(face.points[name] for name in "ABC"))
    canvas.fill(corners, "wedge-tint", name="wedge")
    face.back(canvas, view)
    face.ground(canvas, A, C)
    canvas.line((B, C), SLIP)

    length = min(max(_ARROW * abs(A - B), _SHORTEST_ARROW), _LONGEST_ARROW)
    wall_friction = words("value.wall_friction", value=angles.wall_friction)
    _reaction(canvas, view, wedge.wall, B - A, face.symbol, wall_friction, length, WALL_REACTION)
    symbol, friction = words("forces.reaction_symbol"), words("value.friction", value=angles.friction)
    _reaction(canvas, view, wedge.soil, C - B, symbol, friction, length, SOIL_REACTION)

    # The weight stops short of BC, where it would run into the soil's reaction.
    centre = view(wedge.weight.at)
    headroom = (centre - crossing(centre, 1j, B, C - B)).imag if C.real > B.real else length
    shortened = max(headroom - _CLEAR_OF_PLANE, _SHORTEST_WEIGHT)
    _weight(canvas, view, wedge, weight_symbol(face), min(length, shortened))
    if has_inertia(wedge):
        tip = centre + math.copysign(_INERTIA_ARROW, wedge.weight.vector.real)
        drafting.arrow(canvas, centre, tip, FORCE)
        over_arrow = spots.around((tip + centre) / 2, 1j, 1.5)
        canvas.label(words("shaken.inertia_symbol"), over_arrow, BODY, rank=LETTERS)

    theta = wedge.slip_angle
    farther = [B + polar(share * abs(C - B), theta) for share in _SLIP_ANGLE_ELSEWHERE]
    text = words("value.slip_angle", value=theta)
    drafting.angle(canvas, B, 0, theta, text, _SLIP_ANGLE_RADII, arm=0, beside=True, elsewhere=farther)
    face.letters(canvas, view, "ABC", {"A": -1 + 1j, "B": -1 - 1j, "C": 1 + 1j})
    face.height(canvas, canvas.bounds().left - 3, B, A)
    canvas.make_room(B + 20)  # for the slip angle's value
    return canvas


def _reaction(
    canvas: Canvas, view: View, force: Force, side: complex, name: Text, angle: Text, length: float, pen: Pen
) -> None:
    """A force from outside on one `side` of the wedge, taken anticlockwise, and its angle to the normal."""
    at, outward, normal = view(force.at), -unit(force.vector), -1j * unit(side)
    tail = at + length * outward
    drafting.arrow(canvas, tail, at + _TIP_GAP * outward, pen)
    turn = bearing(outward / normal)
    inclined = abs(turn) > _ALONG_NORMAL
    away = outward * polar(1, math.copysign(_NAME_TURN, turn)) if inclined else outward
    canvas.label(name, spots.around(tail, away, 2.5), LETTER, pen.ink, LETTERS)
    name_at = tail + 4 * outward
    canvas.make_room(name_at - 2.5, name_at + 2.5)
    if inclined:
        canvas.line((at, at + length * normal), DIMENSION.dashed)
        radii = [length - inset for inset in (2, 4, 6, 8)]
        drafting.angle(canvas, at, bearing(normal), bearing(normal) + turn, angle, radii, beside=True)
    free_side = normal * (-1j if turn > 0 else 1j)
    drafting.right_angle(canvas, at, normal * length, free_side * length, DIMENSION)


def _weight(canvas: Canvas, view: View, wedge: Wedge, name: Text, length: float) -> None:
    """The weight at its centre, and the three lines of action carried to their common point."""
    centre = view(wedge.weight.at)
    if wedge.meeting is not None:
        meeting = view(wedge.meeting)
        drop = (centre - meeting).imag
        if drop > _LEAST_DROP:
            length = min(length, drop - _CLEAR_OF_MEETING)
        starts = [view(wedge.wall.at), view(wedge.soil.at)]
        if has_inertia(wedge) or drop < 0:
            starts.append(centre)
        elif drop > length:
            starts.append(centre - 1j * length)
        canvas.lines([(start, meeting) for start in starts], DIMENSION.dashed)
    drafting.arrow(canvas, centre, centre - 1j * length, FORCE)
    canvas.dot(centre, "centre")
    if has_inertia(wedge):  # at the centre it could be read as the other arrow's name
        beside_shaft = spots.around(centre - 0.45j * length, -wedge.weight.vector.real, 1.5)
        canvas.label(name, beside_shaft, BODY, rank=LETTERS)
    else:
        size = LETTER if len(name) == 1 else BODY
        canvas.label(name, spots.around(centre, 1 + 0.3j, 0.8, is_dot=True), size, rank=LETTERS)
