"""A pressure diagram as a table of trapezoids: a row for each break, and enough rows along each curve."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from poncelet.problem.model import Problem
from poncelet.report.content.note import Cell, Note
from poncelet.words.text import Text

Ordinate = tuple[float, float]  # a depth, and the pressure there

_OFF_THE_CHORD = 4e-3  # of the greatest ordinate: a point farther from the table's outline gets a row
_MISSED = 6e-4  # of the area, and of its moment: what the rows that are left out may hold
_MOST_ROWS = 32  # of one stretch
_SAME_DEPTH = 2e-5  # of the wall's height: the two sides of a jump
_NO_PRESSURE = 1e-6  # of the greatest ordinate
_PRINTING = 0.15  # per mille: what the rounding of the printed rows may add to the stated tolerance


class Stretch(NamedTuple):
    """A part of the diagram whose force has one direction."""

    ordinates: Sequence[Ordinate]
    force: float
    height: float | None  # of that force, above the base
    jumps: Sequence[tuple[float, float]] = ()  # concentrated forces, each after its depth


def write(note: Note, stretches: Sequence[Stretch], problem: Problem, caption: Text) -> None:
    wall, water_table = problem.wall.height, problem.water.depth if problem.water else None
    rows: list[list[Cell]] = []
    missed = 0.0  # the most, as a share of the whole force or of its moment about the wall's top
    whole = sum(abs(stretch.force) for stretch in stretches) or 1.0
    for number, stretch in enumerate(stretches, 1):
        points = _thinned(_cleaned(stretch.ordinates, wall), wall, water_table)
        own = _rows(note, points, stretch.jumps, wall)
        name = note.number(number) if len(stretches) > 1 else ()
        rows += [[name if row is own[0] else (), *row] for row in own]
        parts = [*_trapezoids(points, wall), *((force, wall - depth) for depth, force in stretch.jumps)]
        force, moment = _sums(parts)
        missed = max(
            missed,
            abs(force - stretch.force) / whole,
            abs(moment - stretch.force * (stretch.height or 0)) / (whole * wall),
        )
        rows.append([(), note.words("report.stretch-whole"), (), stretch.force, stretch.height])
    note.say("report.trapezoids", percent=math.ceil(1000 * missed + _PRINTING) / 10)
    header = note.columns("stretch", "depth", "ordinate", "trapezoid", "height")
    note.table(header, rows, caption, left=(0,) if len(stretches) > 1 else ())


def _rows(
    note: Note, points: Sequence[Ordinate], jumps: Sequence[tuple[float, float]], wall: float
) -> list[list[Cell]]:
    """Each ordinate with the trapezoid that ends at it, and each concentrated force, from the top down."""
    rows: list[tuple[float, list[Cell]]] = [(points[0][0], [*points[0], (), ()])]
    for (depth, ordinate), (area, height) in zip(points[1:], _trapezoids(points, wall), strict=True):
        rows.append((depth, [depth, ordinate, area or (), height if area else ()]))
    rows += [(depth, [depth, note.words("report.concentrated"), size, wall - depth]) for depth, size in jumps]
    return [cells for _, cells in sorted(rows, key=lambda row: row[0])]


def _trapezoids(points: Sequence[Ordinate], wall: float) -> list[tuple[float, float]]:
    """The area of each, and the height of its centroid above the base."""
    found = []
    for (top, upper), (bottom, lower) in pairwise(points):
        area = (upper + lower) / 2 * (bottom - top)
        rise = (bottom - top) * (2 * upper + lower) / (3 * (upper + lower)) if area else 0.0
        found.append((area, wall - bottom + rise))
    return found


def _sums(parts: Sequence[tuple[float, float]]) -> tuple[float, float]:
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


def _thinned(points: Sequence[Ordinate], wall: float, water_table: float | None) -> list[Ordinate]:
    """The ends and the water table, then the point farthest from the outline, until that is true enough."""
    greatest = max(abs(ordinate) for _, ordinate in points)
    area, _ = _sums(_trapezoids(points, wall))
    kept = sorted({0, len(points) - 1, *(n for n, (depth, _) in enumerate(points) if depth == water_table)})
    while len(kept) < min(len(points), _MOST_ROWS):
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
    area, moment = _sums(_trapezoids(points[first : last + 1], wall))
    own_area, own_moment = _sums(_trapezoids((start, end), wall))
    return _Chord(farthest, offset, max(abs(area - own_area), abs(moment - own_moment) / wall))


def _off_chord(first: Ordinate, point: Ordinate, last: Ordinate) -> float:
    if last[0] == first[0]:
        return 0.0
    share = (point[0] - first[0]) / (last[0] - first[0])
    return abs(point[1] - first[1] - share * (last[1] - first[1]))
