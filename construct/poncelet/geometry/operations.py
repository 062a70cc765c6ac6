"""What each operation computes, from its parents and then its arguments.

Only + − × ÷ and the methods of `Arithmetic` touch a coordinate, so the same code runs on floats and on the
exact numbers of the proofs. Curves are the exception.
"""

from collections.abc import Callable
from typing import Any, cast

from msgspec.structs import astuple

from poncelet.geometry import curves
from poncelet.geometry.arithmetic import Arithmetic, copied, rounding
from poncelet.geometry.meeting import along, choose, intersect, steps_to_foot
from poncelet.geometry.shapes import Circle, Curve, Force, GeometryError, Line, Point, Polygon, Segment, Shape

__all__ = ["OPERATIONS", "Arithmetic", "intersect"]

_LAST_DIGITS = 1e-15  # of their coordinates: points this close differ only by rounding


def point(_: Arithmetic, x: float, y: float) -> Point:
    return Point(x, y)


def part(_: Arithmetic, whole: Shape, attribute: str) -> Point:
    """A force's end, a polygon's centroid, or an end of a curve."""
    return cast(Point, getattr(whole, attribute))


def midpoint(_: Arithmetic, first: Point, second: Point) -> Point:
    return Point((first.x + second.x) / 2, (first.y + second.y) / 2)


def lay_off(numbers: Arithmetic, path: Line, start: Point, length: float) -> Point:
    return along(Line(start, path.dx, path.dy), length / numbers.sqrt(path.dx * path.dx + path.dy * path.dy))


def foot(_: Arithmetic, start: Point, path: Line) -> Point:
    return along(path, steps_to_foot(start, path))


def line(_: Arithmetic, start: Point, end: Point) -> Line:
    length, blur = start.distance(end), _LAST_DIGITS * abs(complex(start))
    if length <= blur:
        raise GeometryError("the two points coincide, so they give no line")
    return Line(start, end.x - start.x, end.y - start.y, _wobble=blur / length)


def segment(numbers: Arithmetic, start: Point, end: Point) -> Segment:
    return Segment(*astuple(line(numbers, start, end)), _end=end)


def force_between(numbers: Arithmetic, start: Point, end: Point, scale: float) -> Force:
    return Force(*astuple(line(numbers, start, end)), _end=end, _scale=scale)


def force(numbers: Arithmetic, start: Point, size: float, angle: float, scale: float) -> Force:
    if float(size) <= 0:
        raise GeometryError("size= must be more than 0; to reverse a force, add 180 to its angle")
    dx, dy = numbers.direction(angle)
    steps = size / scale / numbers.sqrt(dx * dx + dy * dy)
    return Force(start, steps * dx, steps * dy, _scale=scale)


def polygon(_: Arithmetic, *corners: Point) -> Polygon:
    return Polygon(corners)


def line_at(numbers: Arithmetic, through: Point, angle: float) -> Line:
    return Line(through, *numbers.direction(angle))


def turn(numbers: Arithmetic, reference: Line, through: Point, angle: float) -> Line:
    cos, sin = numbers.direction(angle)
    return copied(
        reference, through, reference.dx * cos - reference.dy * sin, reference.dx * sin + reference.dy * cos
    )


def parallel(_: Arithmetic, reference: Line, through: Point) -> Line:
    return copied(reference, through, reference.dx, reference.dy)


def perpendicular(_: Arithmetic, reference: Line, through: Point) -> Line:
    return copied(reference, through, -reference.dy, reference.dx)


def circle(_: Arithmetic, centre: Point, through: Point) -> Circle:
    dx, dy = through.x - centre.x, through.y - centre.y
    return Circle(centre, dx * dx + dy * dy)


def circle_of(_: Arithmetic, centre: Point, radius: float) -> Circle:
    if float(radius) <= 0:
        raise GeometryError("radius= must be more than 0")
    return Circle(centre, radius * radius)


def circle_on(numbers: Arithmetic, start: Point, end: Point) -> Circle:
    return circle(numbers, midpoint(numbers, start, end), start)


def tangent(numbers: Arithmetic, ring: Circle, through: Point, side: str | None = None) -> Line:
    """From a point outside, (dx, dy) reaches the point of contact."""
    outside, blur = through.distance(ring.centre) - ring.radius, rounding(ring.radius, through, ring.centre)
    if outside < -blur:
        raise GeometryError("the point is inside the circle, so no tangent passes through it")
    radial, left = line(numbers, through, ring.centre), -1 if side == "right" else 1
    apart = radial.dx * radial.dx + radial.dy * radial.dy
    length_squared = apart - ring.radius_squared
    if outside <= blur and numbers.rounded_off(length_squared) == 0:
        return Line(through, -left * radial.dy, left * radial.dx)
    if side is None:
        raise GeometryError("there are two tangents; choose one with side='left' or side='right'")
    ahead = length_squared / apart
    aside = left * numbers.sqrt(length_squared * ring.radius_squared) / apart
    return Line(through, radial.dx * ahead - radial.dy * aside, radial.dx * aside + radial.dy * ahead)


def touch(numbers: Arithmetic, path: Curve | Circle, reference: Line, *choice: Any) -> Point:
    if isinstance(path, Circle):
        across = perpendicular(numbers, reference, path.centre)
        found = [intersect(numbers, across, path, end) for end in ("ahead", "behind")]
    elif choice and isinstance(choice[0], Point):
        found = [
            *dict.fromkeys(
                [*curves.turning_points(path, reference), *curves.extremes(path, reference).values()]
            )
        ]
    else:
        farthest = curves.extremes(path, reference)
        found = [place for side, place in farthest.items() if side in choice or not choice]
        found = found if found or choice else curves.turning_points(path, reference)
    if not found:
        raise GeometryError("the curve ends before it turns parallel to the line; carry it further")
    if len(found) > 1 and not choice:
        raise GeometryError("several parallels touch it; choose one with near=, side='left' or side='right'")
    return choose(found, ("left", "right"), choice)


OPERATIONS: dict[str, Callable[..., Shape]] = {
    function.__name__: function
    for function in (
        *(point, part, midpoint, lay_off, foot, intersect, touch),
        *(line, line_at, turn, parallel, perpendicular, tangent, segment, force, force_between),
        *(circle, circle_of, circle_on, polygon, curves.curve, curves.envelope, curves.spiral),
    )
}
