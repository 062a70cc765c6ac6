"""Marked angles: which of a crossing's corners is meant, and the radii that its arc may take."""

from collections import defaultdict
from typing import NamedTuple

from poncelet.figures.ink.reading import direction
from poncelet.figures.ink.sketch import Sketch
from poncelet.figures.parts.site import symbol_of
from poncelet.geometry import Line
from poncelet.geometry.marks import AngleMark
from poncelet.geometry.plane import crossing, distance_along
from poncelet.sheet import drafting
from poncelet.sheet.canvas import ANGLES
from poncelet.sheet.labels import arcs, spots
from poncelet.sheet.marks import bearing, polar
from poncelet.sheet.style import DIMENSION, SMALL
from poncelet.words.text import Text

_NO_ANGLE = 1e-6  # degrees; sides this near have no angle to mark
_WIDE = 45  # degrees; a leader from the middle of a wider angle would cross the lines within it
_BY_THE_ARM = (0.12, 0.12)  # of the sweep, where it starts instead
_SHORT_LEADERS = 2  # the rounds of them that an optional angle may take, on a drawing with room
_OF_SHORTER_ARM = 0.8  # the largest radius
# In mm:
_ON_A_LINE = 0.05 + 0.05j
_ENOUGH_ARM, _WORTH_OF_DIRECTION = 10, 4  # by which two opposite corners are compared
_LEAST_RADIUS, _USUAL_RADIUS, _LONG_ARM = 4, 9, 20
_PAST_ARC = 2
_LOWEST_WITH_LEADERS = 20  # on a lower wall an angle of ours that has no room is left out
# Where its vertex is crowded, an inclination moves up its line by steps, and keeps clear of the far end.
_FIRST_MOVE, _MOVE_STEP, _FARTHEST_MOVE, _CLEAR_OF_END = 22, 12, 70, 15


class Corner(NamedTuple):
    vertex: complex  # in the record's units
    sweep: float
    arms: tuple[tuple[str, complex], ...]  # each side's name, or "" for a direction, and its way out


def corner_of(sketch: Sketch, mark: AngleMark) -> Corner | None:
    """Two lines make the angle twice. It is marked where both are drawn, or else as they point."""
    sides = mark.first, mark.second
    lines = [side for side in sides if isinstance(side, Line)]
    if sketch.room.cramped and any(line.name in sketch.reading.optional for line in lines):
        return None
    ways = [polar(1, side) if isinstance(side, int | float) else direction(side) for side in sides]
    sweep = bearing(ways[1] / ways[0]) % 180
    if not _NO_ANGLE < sweep < 180 - _NO_ANGLE:
        return None
    if mark.at is None and len(lines) == 2:
        vertex = crossing(complex(lines[0].origin), ways[0], complex(lines[1].origin), ways[1])
    else:
        vertex = complex(mark.at or lines[0].origin)
    names = [side.name if isinstance(side, Line) else "" for side in sides]

    def corner(first: complex) -> Corner:
        return Corner(vertex, sweep, ((names[0], first), (names[1], first * polar(1, sweep))))

    def worth(option: Corner) -> float:
        return sum(
            round(min(_arm(sketch, name, vertex, outward), _ENOUGH_ARM), 3)
            if name in sketch.spans
            else _WORTH_OF_DIRECTION * (distance_along(outward, way) > 0)
            for (name, outward), way in zip(option.arms, ways, strict=True)
        )

    return max(corner(ways[0]), corner(-ways[0]), key=worth)


def _arm(sketch: Sketch, name: str, vertex: complex, outward: complex) -> float:
    """How far a line is drawn from the vertex, in mm."""
    start, end = sketch.spans[name]
    reach = max(((start - vertex) / outward).real, ((end - vertex) / outward).real)
    if sketch.view.cut and reach > 0:
        return abs(sketch.view.pieces(vertex, vertex + reach * outward)[0][-1] - sketch.view(vertex))
    return max(reach, 0) * sketch.view.mm


def draw(sketch: Sketch) -> None:
    at_vertex: dict[complex, list[Corner]] = defaultdict(list)
    for mark, corner in sketch.corners:
        at = sketch.view(corner.vertex)
        before = at_vertex[complex(round(at.real, 1), round(at.imag, 1))]
        sketch.enter(mark.step)
        _angle(sketch, mark, corner, sum(_overlap(corner, other) for other in before))
        before.append(corner)


def _overlap(one: Corner, other: Corner) -> bool:
    turn = bearing(other.arms[0][1] / one.arms[0][1])
    return -other.sweep + _NO_ANGLE < turn < one.sweep - _NO_ANGLE


def _angle(sketch: Sketch, mark: AngleMark, corner: Corner, turn: int) -> None:
    """`turn` counts the angles before it that it overlaps."""
    canvas, room, vertex = sketch.canvas, sketch.room, sketch.view(corner.vertex)
    (_, first), (_, second) = corner.arms
    lengths = {
        way: _arm(sketch, name, corner.vertex, way) for name, way in corner.arms if name in sketch.spans
    }
    drawn = {way: length for way, length in lengths.items() if length > _LEAST_RADIUS}
    arms = {way: drawn.get(way) or _found_arm(sketch, vertex, way) for way in (first, second)}
    loose = [way for way, length in arms.items() if not length]
    is_square = mark.text == "" and abs(corner.sweep - 90) < _NO_ANGLE
    text = _text(sketch, mark, corner.sweep)
    if not (text or is_square):
        return
    while len(loose) > (not is_square):  # the last comes with the arc, if that finds room
        way = loose.pop()
        arms[way] = room.arrow
        canvas.line((vertex, vertex + way * room.arrow), DIMENSION.dashed)
    if is_square:
        drafting.right_angle(canvas, vertex, first * arms[first], second * arms[second], DIMENSION)
        return
    shorter = min(filter(None, arms.values()))
    longest = min(room.arm, max(_OF_SHORTER_ARM * shorter, shorter - _PAST_ARC))
    ink = _ink(sketch, mark)
    arc = arcs.AngleMark(
        vertex,
        bearing(first),
        corner.sweep,
        _radii(longest, turn, room.grown),
        DIMENSION._replace(ink=ink),
        bearing(loose[0]) if loose else None,
        leader_shares=_BY_THE_ARM if loose == [first] and corner.sweep > _WIDE else arcs.MID_ARC,
        best=mark.radius * sketch.view.mm if mark.radius else _USUAL_RADIUS * min(longest / _LONG_ARM, 1),
    )
    farther = _farther(sketch, mark, arc, drawn)
    optional = mark.optional or (room.size < _LOWEST_WITH_LEADERS and not isinstance(mark.text, str))
    wish = arcs.in_angle(arc._replace(beside=not farther), *farther, needs_arc=optional)
    wish = spots.first_of(wish, leaders=0 if room.cramped else _SHORT_LEADERS) if optional else wish
    canvas.label(text, wish, SMALL, ink, ANGLES, required=not optional)


def _found_arm(sketch: Sketch, vertex: complex, way: complex) -> float:
    """How far, at least, some line on the paper leaves the vertex that way. 0 if none does."""
    lines, found = sketch.canvas.obstacles, 0.0
    for reach in sorted((sketch.room.arrow - 1, sketch.room.arm + _PAST_ARC)):
        if not all(lines.touch(vertex + way * reach * share, _ON_A_LINE) for share in (1, 0.7, 0.4)):
            break
        found = reach
    return found


def _radii(longest: float, turn: int, grown: float) -> list[float]:
    """Those of angles that overlap interleave, so that their arcs share no radius."""
    stride = 4 * grown if longest > _LONG_ARM else 2
    least = _LEAST_RADIUS * grown + stride / 2 * (1 - turn % 2)
    return [least + stride * n for n in range(int((longest - least) // stride) + 1)] or [_LEAST_RADIUS - 1]


def _farther(
    sketch: Sketch, mark: AngleMark, arc: arcs.AngleMark, drawn: dict[complex, float]
) -> list[arcs.AngleMark]:
    """The angle from a direction to a line is the same all along the line."""
    directions = [side for side in (mark.first, mark.second) if isinstance(side, int | float)]
    if len(directions) != 1 or len(drawn) != 1 or mark.at:
        return []
    ((way, length),) = drawn.items()
    arm = arc.start if isinstance(mark.first, int | float) else arc.start + arc.sweep
    moves = range(_FIRST_MOVE, min(int(length) - _CLEAR_OF_END, _FARTHEST_MOVE), _MOVE_STEP)
    return [
        arc._replace(vertex=arc.vertex + way * move, radii=(8, 11, 14), arm=arm, beside=True)
        for move in moves
    ]


def _ink(sketch: Sketch, mark: AngleMark) -> str:
    """An angle that the construction sets off from another line is in the colour of its own."""
    for side in (mark.first, mark.second):
        made = sketch.reading.records.get(getattr(side, "name", ""))
        if made and made.operation == "turn" and made.name in sketch.shown:
            return sketch.pen(made.name).ink
    return "black"


def _text(sketch: Sketch, mark: AngleMark, sweep: float) -> Text:
    if mark.text == "":
        return sketch.words("ink.angle", value=round(sweep, 1))
    text = sketch.text(mark.text, "angle")
    return symbol_of(text) if sketch.room.tight and not isinstance(mark.text, str) else text
