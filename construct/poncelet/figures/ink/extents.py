"""How far each endless line is drawn: as far as it is used, and on to carry its name and its angles."""

from poncelet.figures.ink import angles
from poncelet.figures.ink.reading import direction, foot_on
from poncelet.figures.ink.sketch import Sketch
from poncelet.geometry import Line, Segment
from poncelet.geometry.marks import AngleMark
from poncelet.geometry.plane import distance_along
from poncelet.sheet.style import SMALL
from poncelet.sheet.text.glyphs import set_text

# In heights of the wall, for a line on which nothing was found:
_BARE, _CRAMPED_BARE, _NAMED_BARE, _HALF_TANGENT = 0.8, 0.65, 1.2, 0.35
# In mm:
_LONGEST_NAMED_BARE, _LONGEST_HALF_TANGENT = 38, 17
GROUND_OVERRUN, CRAMPED_GROUND_OVERRUN = 7.0, 3.0
_PAST_ARM, _ROUND_NAME, _LEAST_ARM = 2.0, 5.0, 5.0
_ONE_POINT = 1e-3  # a line whose points are all this close has none to end on


def measure(sketch: Sketch) -> None:
    reading = sketch.reading
    for name, line in reading.shapes.items():
        if isinstance(line, Line) and (name in sketch.shown or name in reading.trims):
            sketch.spans[name] = _used(sketch, line)
    marked = ((mark, angles.corner_of(sketch, mark)) for mark in reading.marks(AngleMark))
    sketch.corners = [(mark, corner) for mark, corner in marked if corner]
    for _, corner in sketch.corners:
        at = sketch.view(corner.vertex)
        sketch.canvas.make_room(at - _LEAST_ARM, at + _LEAST_ARM)
        for name, outward in corner.arms:
            reading.found_on[name].append(corner.vertex)  # so that a segment is produced to it
            if name in sketch.shown and _is_free(sketch, name):
                # A line between two points keeps its ends, if it has an arm at all.
                is_joined = reading.records[name].operation == "line"
                arm = _LEAST_ARM if is_joined else sketch.room.arm + (0 if sketch.room.cramped else _PAST_ARM)
                _reach(sketch, name, corner.vertex, corner.vertex + outward * arm / sketch.view.mm)
    for name, label in reading.labels.items():
        is_named = name in sketch.shown and not (label.optional and sketch.room.cramped)
        if is_named and label.along in (0, 1) and type(line := reading.shapes[name]) is Line:
            room = set_text(sketch.text(label.text or name, name), SMALL).advance + _ROUND_NAME
            onward = direction(line) if label.along else -direction(line)
            _reach(sketch, name, sketch.spans[name][int(label.along or 0)] + onward * room / sketch.view.mm)


def _is_free(sketch: Sketch, name: str) -> bool:
    is_endless = not isinstance(sketch.reading.shapes[name], Segment)
    return is_endless and name not in sketch.reading.trims and not sketch.is_arrow(name)


def _reach(sketch: Sketch, name: str, *points: complex) -> None:
    line = sketch.reading.shapes[name]
    assert isinstance(line, Line)
    sketch.spans[name] = outermost(line, [*sketch.spans[name], *points])


def outermost(line: Line, points: list[complex]) -> tuple[complex, complex]:
    """The first and the last, as the line points."""
    ahead = direction(line)
    ordered = sorted(points, key=lambda point: distance_along(point, ahead))
    return ordered[0], ordered[-1]


def _used(sketch: Sketch, line: Line) -> tuple[complex, complex]:
    reading, room, name = sketch.reading, sketch.room, line.name
    origin, a_millimetre = complex(line.origin), direction(line) / sketch.view.mm
    styles = reading.styles[name]
    if isinstance(line, Segment):
        return origin, origin + complex(line.dx, line.dy)
    if name in reading.trims:
        return outermost(line, [foot_on(line, point) for point in reading.trims[name]])
    if "push" in styles:
        return origin - room.arrow * a_millimetre, origin
    if "pull" in styles:
        return origin, origin + room.arrow * a_millimetre
    start, end = outermost(line, [origin, *reading.drawn_through(name), *reading.found_on[name]])
    if abs(end - start) * sketch.view.mm < _ONE_POINT:
        if _is_tangent(sketch, name):
            half = min(_HALF_TANGENT * room.size, _LONGEST_HALF_TANGENT * room.grown) * a_millimetre
            return origin - half, origin + half
        end = origin + _bare_length(sketch, name) * a_millimetre
    if "ground" in styles:
        end += (CRAMPED_GROUND_OVERRUN if room.cramped else GROUND_OVERRUN) * a_millimetre
    return start, end


def _is_tangent(sketch: Sketch, name: str) -> bool:
    records = sketch.reading.records
    made = (records[other] for other in (name, *records[name].parents) if other in records)
    return any(record.operation in ("tangent", "touch") for record in made)


def _bare_length(sketch: Sketch, name: str) -> float:
    """Of a line that shows only a direction, in mm."""
    size = sketch.room.size
    if sketch.room.cramped:
        return _CRAMPED_BARE * size
    label = sketch.reading.labels.get(name)
    named = min(_LONGEST_NAMED_BARE, _NAMED_BARE * size) if label and label.text else 0
    return max(_BARE * size, named)
