"""The signs that a record implies: right angles, parallels, equal lengths, and the way a compass went."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from poncelet.figures.ink.reading import direction, foot_on
from poncelet.figures.ink.sketch import Sketch
from poncelet.figures.ink.strokes import RADIAN, swing_of
from poncelet.geometry import Circle, Line, Point
from poncelet.geometry.marks import SignMark
from poncelet.sheet import drafting
from poncelet.sheet.marks import polar
from poncelet.sheet.style import CONSTRUCTION, MEDIUM, Pen

# In mm:
_SAME_POINT = 0.02
_SHORTEST_WITH_ARROW, _SHORTEST_WITH_SIGN = 12, 11
_CLEAR_OF_SIGN = (2.6, 1.6)  # from any other line; the first also clears the ticks under the ground
_LEAST_STRAY = 0.15  # from its own stroke, beyond which a line is another

# Where a sign may stand on its stroke, the best first. Near an end it would be misread.
_SHARES = (0.5, 0.58, 0.42, 0.66, 0.34, 0.74, 0.26)
_CLEAR_OF_NAME = 0.35  # of the line
_MOST_FAMILIES = 3  # of parallels; more, as in a funicular polygon, could not be told apart by their signs
_MOST_MEMBERS = 3  # of a larger family, only the longest carry its sign


class _Member(NamedTuple):
    name: str
    step: int


def draw(sketch: Sketch) -> None:
    reading = sketch.reading
    for shape in sketch.each(Line, Point, Circle):
        operation = reading.records[shape.name].operation
        if operation == "perpendicular":
            _perpendicular(sketch, shape)
        elif operation == "foot":
            _foot(sketch, shape)
        elif operation == "midpoint":
            _halves(sketch, shape)
        elif operation == "circle":
            _swing(sketch, shape)
    _parallels(sketch)
    for count, mark in enumerate((mark for mark in reading.marks(SignMark) if mark.kind == "equal"), 1):
        sketch.enter(mark.step)
        for name in (shape.name for shape in mark.shapes if shape.name in sketch.spans):
            start, end = sketch.view.path(*sketch.spans[name])
            drafting.equal_tick(sketch.canvas, start, end, _pen(sketch, name), count)


def _pen(sketch: Sketch, name: str) -> Pen:
    pen = sketch.pen(name) if name in sketch.shown else sketch.layer.pen
    return pen._replace(width=min(pen.width, MEDIUM), layer=CONSTRUCTION.layer, dash=())


def _longer_arm(sketch: Sketch, name: str, corner: complex) -> complex:
    return max((end - corner for end in sketch.spans[name]), key=abs) * sketch.view.mm


def _perpendicular(sketch: Sketch, line: Line) -> None:
    """At its foot, if that is a point of the construction."""
    reading = sketch.reading
    reference = reading.parents(line.name)[0]
    if isinstance(reference, Line) and reference.name in sketch.spans:
        corner = foot_on(reference, complex(line.origin))
        points = [complex(line.origin), *reading.found_on[line.name]]
        if min(abs(point - corner) for point in points) * sketch.view.mm < _SAME_POINT:
            arms = _longer_arm(sketch, reference.name, corner), _longer_arm(sketch, line.name, corner)
            drafting.right_angle(sketch.canvas, sketch.view(corner), *arms, _pen(sketch, line.name))


def _foot(sketch: Sketch, foot: Point) -> None:
    point, line = sketch.reading.parents(foot.name)
    if isinstance(point, Point) and point.name in sketch.shown and line.name in sketch.spans:
        corner = complex(foot)
        arms = _longer_arm(sketch, line.name, corner), (complex(point) - corner) * sketch.view.mm
        drafting.right_angle(sketch.canvas, sketch.view(corner), *arms, _pen(sketch, foot.name))


def _halves(sketch: Sketch, middle: Point) -> None:
    """Only on a line: ticks in the open would mark nothing."""
    at = sketch.view(complex(middle))
    for end in sketch.view.path(*sketch.reading.drawn_through(middle.name)):
        if sketch.canvas.obstacles.touch((end + at) / 2, _LEAST_STRAY * (1 + 1j)):
            drafting.equal_tick(sketch.canvas, end, at, sketch.layer.pen._replace(dash=()))


def _swing(sketch: Sketch, circle: Circle) -> None:
    """An arrowhead, on a stroke that goes one way."""
    swing, radius = swing_of(sketch, circle), circle.radius * sketch.view.mm
    if swing is None or min(swing[1]) * max(swing[1]) < 0:
        return
    first, turn = swing[0], max(swing[1], key=abs)
    if abs(turn) * radius / RADIAN > _SHORTEST_WITH_ARROW:
        way, centre = 1 if turn > 0 else -1, sketch.view(complex(circle.centre))
        spokes = (polar(1, first + turn * share) for share in _SHARES)
        at, _ = _clearest(sketch, ((centre + radius * spoke, 1j * spoke) for spoke in spokes))
        # The tangent is taken a millimetre back, so that the head lies along the arc.
        tangent = (at - centre) * way * 1j * polar(1, -way * RADIAN / radius)
        drafting.arrowhead(sketch.canvas, at, tangent, sketch.pen(circle.name)._replace(width=MEDIUM))


def _clearest(sketch: Sketch, places: Iterable[tuple[complex, complex]]) -> tuple[complex, complex]:
    """The first place that has no line to either side. Each has its direction."""
    lines = sketch.canvas.obstacles
    candidates = list(places)
    for clear in _CLEAR_OF_SIGN:
        half, aside = complex(clear, (clear - 0.6) / 2), 1j * (clear + 0.6) / 2
        for at, ahead in candidates:
            touches = lines.touch(at + aside * ahead, half, ahead) or lines.touch(
                at - aside * ahead, half, ahead
            )
            if not touches:
                return at, ahead
    return candidates[0]


def _families(sketch: Sketch) -> list[list[_Member]]:
    """Those that the marks name, and those that the record made."""
    reading = sketch.reading
    made: dict[str, list[_Member]] = {}
    first_of: dict[str, str] = {}
    for name, record in reading.records.items():
        if record.operation == "parallel":
            first = first_of[name] = first_of.get(record.parents[0], record.parents[0])
            if name in sketch.shown and not sketch.is_arrow(name):
                made.setdefault(first, [_Member(first, record.step)]).append(_Member(name, record.step))
    drawn = [[member for member in family if member.name in sketch.spans] for family in made.values()]
    implied = [family for family in drawn if len(family) > 1]
    marks = (mark for mark in reading.marks(SignMark) if mark.kind == "parallel")
    asked = [
        [_Member(line.name, mark.step) for line in mark.shapes if line.name in sketch.spans] for mark in marks
    ]
    return asked + (implied if len(implied) <= _MOST_FAMILIES else [])


def _parallels(sketch: Sketch) -> None:
    for number, family in enumerate(_families(sketch), 1):
        for name, step in _signed(sketch, family):
            line = sketch.reading.shapes[name]
            start, end = sketch.traces.get(name) or sketch.view.pieces(*sketch.spans[name])[0]
            label = sketch.reading.labels.get(name)
            named_at = label.along if label and label.along is not None else math.inf
            shares = [share for share in _SHARES if abs(share - named_at) > _CLEAR_OF_NAME] or _SHARES
            if (
                isinstance(line, Line)
                and not sketch.is_arrow(name)
                and abs(end - start) > _SHORTEST_WITH_SIGN
            ):
                sketch.enter(step)
                at, ahead = _clearest(
                    sketch, ((start + (end - start) * share, direction(line)) for share in shares)
                )
                drafting.parallel_mark(sketch.canvas, at, ahead, number, _pen(sketch, name))


def _signed(sketch: Sketch, family: Sequence[_Member]) -> Sequence[_Member]:
    if len(family) <= _MOST_MEMBERS:
        return family
    first, *rest = family
    return [
        first,
        max(rest, key=lambda member: abs(sketch.spans[member.name][1] - sketch.spans[member.name][0])),
    ]
