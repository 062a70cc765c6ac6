"""A pressure diagram cut down to the few ordinates that a reader needs."""

from collections.abc import Sequence
from itertools import pairwise

from poncelet.problem.model import Problem

Ordinate = tuple[float, float]  # a depth, and the pressure there

_OFF_THE_CHORD = 4e-3  # of the greatest ordinate: a point farther from the table's outline gets a row
_TOLERANCES = [_OFF_THE_CHORD * 1.5**power for power in range(9, -14, -1)]
_MISSED = 6e-4  # of the area, and of its moment: what the rows that are left out may hold
_SAME_DEPTH = 2e-5  # of the wall's height: the two sides of a jump
_NO_PRESSURE = 1e-6  # of the greatest ordinate


def of_faces(points: Sequence[Ordinate], problem: Problem) -> list[list[Ordinate]]:
    """At a corner each face keeps the ordinate on its own side."""
    found, near = [], _SAME_DEPTH * problem.wall.height
    for top, foot in pairwise(-corner.imag for corner in problem.wall.corners):
        first = max((n for n, (depth, _) in enumerate(points) if depth <= top + near), default=0)
        last = next((n for n, (depth, _) in enumerate(points) if depth >= foot - near), len(points))
        found.append(list(points[first : last + 1]))
    return found


def trapezoids(points: Sequence[Ordinate], wall: float) -> list[tuple[float, float]]:
    """The area of each, and the height of its centroid above the base."""
    found = []
    for (top, upper), (bottom, lower) in pairwise(points):
        area = (upper + lower) / 2 * (bottom - top)
        rise = (bottom - top) * (2 * upper + lower) / (3 * (upper + lower)) if area else 0.0
        found.append((area, wall - bottom + rise))
    return found


def sums(parts: Sequence[tuple[float, float]]) -> tuple[float, float]:
    return sum(force for force, _ in parts), sum(force * height for force, height in parts)


def _cleaned(points: Sequence[Ordinate], wall: float) -> list[Ordinate]:
    """The search brackets a jump between depths that print alike: they become one."""
    greatest = max(abs(ordinate) for _, ordinate in points)
    cleaned: list[Ordinate] = []
    for depth, ordinate in points:
        if cleaned and depth - cleaned[-1][0] < _SAME_DEPTH * wall:
            depth = cleaned[-1][0]
        cleaned.append((depth, ordinate if abs(ordinate) > _NO_PRESSURE * greatest else 0.0))
    return cleaned


def thinned(points: Sequence[Ordinate], problem: Problem, most: int) -> list[Ordinate]:
    """The ends, the water table, and as many more as make the outline true enough, up to about `most`."""
    if len(points) <= 2:
        return list(points)
    import shapely  # slow to load, and a plain wall does without it

    wall, table = problem.wall.height, problem.water.depth if problem.water else None
    points = _cleaned(points, wall)
    greatest = max(abs(ordinate) for _, ordinate in points) or 1.0
    scaled = {(depth / wall, ordinate / greatest): (depth, ordinate) for depth, ordinate in points}
    breaks = sorted(
        {0, len(scaled) - 1, *(n for n, (depth, _) in enumerate(scaled.values()) if depth == table)}
    )
    lines = shapely.MultiLineString([list(scaled)[first : last + 1] for first, last in pairwise(breaks)])
    area, moment = sums(trapezoids(points, wall))
    kept: list[Ordinate] = []
    for tolerance in _TOLERANCES:
        corners = shapely.get_coordinates(lines.simplify(tolerance, preserve_topology=False))
        finer = [scaled[x, y] for x, y in dict.fromkeys(map(tuple, corners))]
        if kept and len(finer) > most:
            break
        kept = finer
        own_area, own_moment = sums(trapezoids(kept, wall))
        missed = max(abs(area - own_area), abs(moment - own_moment) / wall)
        if tolerance <= _OFF_THE_CHORD and missed <= _MISSED * abs(area):
            break
    return kept
