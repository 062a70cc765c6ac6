"""Where shapes meet, and which of several places is meant. Shapes that touch meet in one point."""

import math
from collections.abc import Sequence
from typing import Any

from poncelet.geometry import curves
from poncelet.geometry.arithmetic import Arithmetic, are_parallel, heading, rounding
from poncelet.geometry.shapes import Circle, Curve, GeometryError, Line, Point

Path = Line | Circle | Curve

_EQUALLY_NEAR = 1e-12  # relative


def along(path: Line, steps: Any) -> Point:
    return Point(path.origin.x + steps * path.dx, path.origin.y + steps * path.dy)


def steps_to_foot(point: Point, path: Line) -> Any:
    dx, dy = point.x - path.origin.x, point.y - path.origin.y
    return (dx * path.dx + dy * path.dy) / (path.dx * path.dx + path.dy * path.dy)


def intersect(numbers: Arithmetic, first: Path, second: Path, *choice: Point | str) -> Point:
    """The `choice` is a side; or a point to be near; or a point to avoid, and "other"."""
    if isinstance(second, Line) and not isinstance(first, Line):
        first, second = second, first
    if first is second and not isinstance(first, Line | Circle):
        raise GeometryError("a curve cannot be cut with itself")
    sides = ("ahead", "behind")
    if isinstance(first, Curve) or isinstance(second, Curve):
        return choose(curves.meetings(first, second)[::-1], sides, choice)
    if isinstance(second, Line):
        assert isinstance(first, Line)
        return _cross_lines(first, second)
    ring = second if isinstance(first, Line) else first
    if isinstance(first, Line):
        chord = first
        off_centre = abs(((complex(ring.centre) - complex(chord.origin)) / heading(chord)).imag)
        overlap = ring.radius - off_centre
        blur = rounding(ring.radius, ring.centre, chord.origin)
    else:
        chord, sides = _common_chord(first, second), ("left", "right")
        apart = first.centre.distance(second.centre)
        overlap = min(first.radius + second.radius - apart, apart - abs(first.radius - second.radius))
        blur = rounding(first.radius + second.radius, first.centre, second.centre)
    if overlap < -blur:
        raise GeometryError(f"they do not meet, but pass {-overlap:.3g} apart")
    if choice[1:] and isinstance(known := choice[0], Point) and lies_on(known, first, second):
        # The two are mirror images, which takes no root and loses no digits when they are close.
        return along(chord, 2 * steps_to_foot(ring.centre, chord) - steps_to_foot(known, chord))
    return choose(_cut_circle(numbers, chord, ring, touching=overlap <= blur), sides, choice)


def lies_on(point: Point, *paths: Path) -> bool:
    return all(curves.distance(point, path) <= curves.tolerance(path, point) for path in paths)


def _cross_lines(first: Line, second: Line) -> Point:
    if are_parallel(first, second):
        raise GeometryError("the lines are parallel, so they have no one point in common")
    dx, dy = second.origin.x - first.origin.x, second.origin.y - first.origin.y
    return along(first, (dx * second.dy - dy * second.dx) / (first.dx * second.dy - first.dy * second.dx))


def _cut_circle(numbers: Arithmetic, path: Line, ring: Circle, touching: bool) -> list[Point]:
    dx, dy = ring.centre.x - path.origin.x, ring.centre.y - path.origin.y
    norm = path.dx * path.dx + path.dy * path.dy
    foot, offset = steps_to_foot(ring.centre, path), dx * path.dy - dy * path.dx
    squared = (ring.radius_squared - offset * offset / norm) / norm
    if touching and numbers.rounded_off(squared) == 0:
        return [along(path, foot)]
    half_chord = numbers.sqrt(squared)
    return [along(path, foot + half_chord), along(path, foot - half_chord)]


def _common_chord(first: Circle, second: Circle) -> Line:
    if first.centre.distance(second.centre) <= rounding(first.radius, first.centre):
        raise GeometryError("the circles share their centre")
    dx, dy = second.centre.x - first.centre.x, second.centre.y - first.centre.y
    apart = dx * dx + dy * dy
    share = (apart + first.radius_squared - second.radius_squared) / (2 * apart)
    return Line(along(Line(first.centre, dx, dy), share), -dy, dx)


def choose(found: Sequence[Point], sides: tuple[str, str], choice: Sequence[Point | str]) -> Point:
    """The first of those `found` is on the first of the `sides`, and the last on the other."""
    advice = f"side={sides[0]!r} or side={sides[1]!r}"
    match choice:
        case _ if not found:
            raise GeometryError("they do not meet")
        case (str(side),):
            if side not in sides:
                raise GeometryError(f"side={side!r} has no meaning for these shapes; give {advice}")
            return found[-sides.index(side)]
        case _ if len(found) == 1:
            return found[0]
        case (Point() as near,):
            best, second = sorted(found, key=near.distance)[:2]
            if math.isclose(near.distance(best), near.distance(second), rel_tol=_EQUALLY_NEAR):
                raise GeometryError(f"both points are equally near {near.name}; give {advice}")
            return best
        case (Point() as known, "other") if len(found) == 2:
            return max(found, key=known.distance)
    count = "two" if len(found) == 2 else len(found)
    raise GeometryError(f"there are {count} intersections; choose one with near=, {advice}")
