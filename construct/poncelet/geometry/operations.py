"""What each ruler-and-compass operation computes.

Only + − × ÷ and the methods of `Arithmetic` touch a coordinate, so the same code runs on floats and on the
exact numbers of the proofs.
"""

import math
from collections.abc import Callable
from typing import Any

from poncelet.geometry.shapes import Circle, GeometryError, Line, Point, Shape

# Of the radius squared. A tangent that misses its circle by less than this still touches it.
_TANGENT_ROUNDING = 1e-12
# Relative. Two intersections whose distances agree this well are equally near.
_EQUALLY_NEAR = 1e-12
# Of its two terms. A cross product smaller than this is their rounding, and the lines are parallel.
_PARALLEL = 1e-15


class Arithmetic:
    """Floating point. Another number system overrides these two, and gives its numbers `__float__`."""

    def sqrt(self, value: Any) -> Any:
        return math.sqrt(max(value, 0.0))

    def direction(self, degrees: Any) -> tuple[Any, Any]:
        """Any vector that points at this angle."""
        quarters, rest = divmod(degrees + 45, 90)
        angle = math.radians(degrees if quarters == 0 else rest - 45)
        turned = complex(math.cos(angle), math.sin(angle)) * (1, 1j, -1, -1j)[int(quarters) % 4]
        return turned.real, turned.imag


def point(_: Arithmetic, x: float, y: float) -> Point:
    return Point(x, y)


def midpoint(_: Arithmetic, first: Point, second: Point) -> Point:
    return Point((first.x + second.x) / 2, (first.y + second.y) / 2)


def line(_: Arithmetic, start: Point, end: Point) -> Line:
    dx, dy = end.x - start.x, end.y - start.y
    if float(dx) == 0 and float(dy) == 0:
        raise GeometryError("the two points coincide, so they give no line")
    return Line(start, dx, dy)


def line_at(numbers: Arithmetic, through: Point, angle: float) -> Line:
    return Line(through, *numbers.direction(angle))


def turn(numbers: Arithmetic, reference: Line, through: Point, angle: float) -> Line:
    cos, sin = numbers.direction(angle)
    return Line(through, reference.dx * cos - reference.dy * sin, reference.dx * sin + reference.dy * cos)


def parallel(_: Arithmetic, reference: Line, through: Point) -> Line:
    return Line(through, reference.dx, reference.dy)


def perpendicular(_: Arithmetic, reference: Line, through: Point) -> Line:
    return Line(through, -reference.dy, reference.dx)


def circle(_: Arithmetic, centre: Point, through: Point) -> Circle:
    dx, dy = through.x - centre.x, through.y - centre.y
    return Circle(centre, dx * dx + dy * dy)


def circle_on(numbers: Arithmetic, start: Point, end: Point) -> Circle:
    return circle(numbers, midpoint(numbers, start, end), start)


def intersect(
    numbers: Arithmetic, first: Line | Circle, second: Line | Circle, *choice: Point | str
) -> Point:
    if isinstance(first, Line):
        if isinstance(second, Line):
            return _cross_lines(first, second)
        return _choose(_cut_circle(numbers, first, second), ("ahead", "behind"), choice)
    if isinstance(second, Line):
        return intersect(numbers, second, first, *choice)
    return _choose(_cut_circle(numbers, _common_chord(first, second), first), ("left", "right"), choice)


def _along(path: Line, steps: float) -> Point:
    return Point(path.origin.x + steps * path.dx, path.origin.y + steps * path.dy)


def _cross_lines(first: Line, second: Line) -> Point:
    one, other = first.dx * second.dy, first.dy * second.dx
    if abs(float(one - other)) <= _PARALLEL * (abs(float(one)) + abs(float(other))):
        raise GeometryError("the lines are parallel")
    dx, dy = second.origin.x - first.origin.x, second.origin.y - first.origin.y
    return _along(first, (dx * second.dy - dy * second.dx) / (one - other))


def _cut_circle(numbers: Arithmetic, path: Line, ring: Circle) -> tuple[Point, Point]:
    dx, dy = ring.centre.x - path.origin.x, ring.centre.y - path.origin.y
    norm = path.dx * path.dx + path.dy * path.dy
    foot, offset = (dx * path.dx + dy * path.dy) / norm, dx * path.dy - dy * path.dx
    half_chord_squared = ring.radius_squared - offset * offset / norm
    if float(half_chord_squared) < -_TANGENT_ROUNDING * float(ring.radius_squared):
        raise GeometryError("they do not meet")
    half_chord = numbers.sqrt(half_chord_squared / norm)
    return _along(path, foot + half_chord), _along(path, foot - half_chord)


def _common_chord(first: Circle, second: Circle) -> Line:
    dx, dy = second.centre.x - first.centre.x, second.centre.y - first.centre.y
    apart = dx * dx + dy * dy
    if float(apart) == 0:
        raise GeometryError("the circles share their centre")
    share = (apart + first.radius_squared - second.radius_squared) / (2 * apart)
    return Line(_along(Line(first.centre, dx, dy), share), -dy, dx)


def _choose(pair: tuple[Point, Point], sides: tuple[str, str], choice: tuple[Point | str, ...]) -> Point:
    advice = f"side={sides[0]!r} or side={sides[1]!r}"
    match choice:
        case (str(side),) if side in sides:
            return pair[sides.index(side)]
        case (Point() as near,):
            one, other = (abs(complex(float(p.x - near.x), float(p.y - near.y))) for p in pair)
            if pair[0] != pair[1] and math.isclose(one, other, rel_tol=_EQUALLY_NEAR):
                raise GeometryError(f"both intersections are equally near {near.name}; give {advice}")
            return pair[1] if one > other else pair[0]
        case () if pair[0] == pair[1]:
            return pair[0]
    raise GeometryError(f"there are two intersections; choose one with near=, {advice}")


OPERATIONS: dict[str, Callable[..., Shape]] = {
    function.__name__: function
    for function in (
        point,
        midpoint,
        line,
        line_at,
        turn,
        parallel,
        perpendicular,
        circle,
        circle_on,
        intersect,
    )
}
