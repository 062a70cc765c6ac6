"""A pressure diagram as a table of trapezoids: a row for each break, and enough rows along each curve."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from poncelet.problem.model import Problem
from poncelet.report.content.note import Cell, Note
from poncelet.report.ordinates import Ordinate, sums, thinned, trapezoids
from poncelet.words.text import Text

_MOST_ROWS = 32  # of one stretch
_PRINTING = 0.15  # per mille: what the rounding of the printed rows may add to the stated tolerance


class Stretch(NamedTuple):
    """A part of the diagram whose force has one direction."""

    ordinates: Sequence[Ordinate]
    force: float
    height: float | None  # of that force, above the base
    jumps: Sequence[tuple[float, float]] = ()  # concentrated forces, each after its depth


def write(note: Note, stretches: Sequence[Stretch], problem: Problem, caption: Text) -> None:
    wall = problem.wall.height
    rows: list[list[Cell]] = []
    missed = 0.0  # the most, as a share of the whole force or of its moment about the wall's top
    whole = sum(abs(stretch.force) for stretch in stretches) or 1.0
    for number, stretch in enumerate(stretches, 1):
        points = thinned(stretch.ordinates, problem, _MOST_ROWS)
        own = _rows(note, points, stretch.jumps, wall)
        name = note.number(number) if len(stretches) > 1 else ()
        rows += [[name if row is own[0] else (), *row] for row in own]
        parts = [*trapezoids(points, wall), *((force, wall - depth) for depth, force in stretch.jumps)]
        force, moment = sums(parts)
        missed = max(
            missed,
            abs(force - stretch.force) / whole,
            abs(moment - stretch.force * (stretch.height or 0)) / (whole * wall),
        )
        rows.append([(), note.words("report.stretch-whole"), (), stretch.force, stretch.height])
    note.say("report.trapezoids", percent=math.ceil(1000 * missed + _PRINTING) / 10)
    if any(one[1] == other[1] for one, other in pairwise(rows)):
        note.say("report.jump")
    header = note.columns("stretch", "depth", "ordinate", "trapezoid", "height")
    note.table(header, rows, caption, left=(0,) if len(stretches) > 1 else ())


def _rows(
    note: Note, points: Sequence[Ordinate], jumps: Sequence[tuple[float, float]], wall: float
) -> list[list[Cell]]:
    """Each ordinate with the trapezoid that ends at it, and each concentrated force, from the top down."""
    rows: list[tuple[float, list[Cell]]] = [(points[0][0], [*points[0], (), ()])]
    for (depth, ordinate), (area, height) in zip(points[1:], trapezoids(points, wall), strict=True):
        rows.append((depth, [depth, ordinate, area or (), height if area else ()]))
    rows += [(depth, [depth, note.words("report.concentrated"), size, wall - depth]) for depth, size in jumps]
    return [cells for _, cells in sorted(rows, key=lambda row: row[0])]
