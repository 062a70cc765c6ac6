"""A pressure diagram cut down to the few ordinates that a reader needs."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from poncelet.problem.model import Problem

Ordinate = tuple[float, float]  # a depth, and the pressure there

_OFF_THE_CHORD = 4e-3  # of the greatest ordinate: a point farther from the table's outline gets a row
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
    """The ends and the water table, then the point farthest from the outline, until that is true enough."""
    if not points:
        return []
    wall, water_table = problem.wall.height, problem.water.depth if problem.water else None
    points = _cleaned(points, wall)
    greatest = max(abs(ordinate) for _, ordinate in points)
    area, _ = sums(trapezoids(points, wall))
    kept = sorted({0, len(points) - 1, *(n for n, (depth, _) in enumerate(points) if depth == water_table)})
    while len(kept) < min(len(points), most):
        chords = [_chord(points, first, last, wall) for first, last in pairwise(kept) if last > first + 1]
        if sum(chord.missed for chord in chords) > _MISSED * abs(area):
            worst = max(chords, key=lambda chord: chord.missed)
        else:
            worst = max(chords, key=lambda chord: chord.offset)
            if worst.offset <= _OFF_THE_CHORD * greatest:
                break
        kept = sorted([*kept, worst.farthest])
    return [points[index] for index in kept]


class _Chord(NamedTuple):
    """A straight line in place of a part of the diagram."""

    farthest: int  # the point that is farthest from it
    offset: float  # of that point
    missed: float  # of the area, or of its moment over the wall's height


def _chord(points: Sequence[Ordinate], first: int, last: int, wall: float) -> _Chord:
    start, end = points[first], points[last]
    offset, farthest = max((_off_chord(start, points[n], end), n) for n in range(first + 1, last))
    area, moment = sums(trapezoids(points[first : last + 1], wall))
    own_area, own_moment = sums(trapezoids((start, end), wall))
    return _Chord(farthest, offset, max(abs(area - own_area), abs(moment - own_moment) / wall))


def _off_chord(first: Ordinate, point: Ordinate, last: Ordinate) -> float:
    if last[0] == first[0]:
        return 0.0
    share = (point[0] - first[0]) / (last[0] - first[0])
    return abs(point[1] - first[1] - share * (last[1] - first[1]))
