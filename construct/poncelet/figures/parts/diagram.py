"""A pressure diagram, standing level with the wall."""

from collections.abc import Sequence
from itertools import pairwise

from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.style import CONSTRUCTION, HATCH, SMALL, THIN
from poncelet.words import Words
from poncelet.words.text import Text, literal

Ordinates = Sequence[tuple[float, float]]
"""Pairs of a level on the paper and a pressure, from the top down."""
_MOST_VALUES = 14


def diagram(
    canvas: Canvas, words: Words, axis: float, ordinates: Ordinates, per_kpa: float, tint: str = "blue-tint"
) -> None:
    """The area beside an upright `axis`, hatched across, with the values at its corners."""
    edge = [complex(axis + pressure * per_kpa, level) for level, pressure in ordinates]
    for lobe in _lobes(edge, axis):
        canvas.fill(lobe, tint)
        canvas.hatch(lobe, 0, 1.6, HATCH._replace(ink="blue"))
    top, foot = complex(axis, edge[0].imag), complex(axis, edge[-1].imag)
    canvas.line((top, *edge, foot), CONSTRUCTION)
    canvas.line((top, foot), THIN)
    for index, toward in _corners(edge):
        if abs((pressure := ordinates[index][1]) * per_kpa) > 1e-4:
            text = literal(words.number(pressure, "3s"))
            side = toward if pressure > 0 else -toward.conjugate()
            canvas.label(text, spots.around(edge[index], side, 1.2), SMALL)
            canvas.make_room(edge[index] + 9 * side.real)


def _lobes(edge: Sequence[complex], axis: float) -> list[list[complex]]:
    """The areas between the edge and the axis, parted wherever the two meet."""
    points = [complex(axis, edge[0].imag), edge[0]]
    for before, after in pairwise(edge):
        if (before.real - axis) * (after.real - axis) < 0:
            share = (axis - before.real) / (after - before).real
            points.append(complex(axis, before.imag + share * (after - before).imag))
        points.append(after)
    points.append(complex(axis, edge[-1].imag))
    meetings = [index for index, point in enumerate(points) if point.real == axis]
    return [points[first : last + 1] for first, last in pairwise(meetings) if last > first + 1]


def caption(canvas: Canvas, text: Text, axis: float, top: float) -> None:
    canvas.text(text, complex(axis, top + 3), SMALL, -1 - 1j)


def _corners(edge: Sequence[complex]) -> list[tuple[int, complex]]:
    """The ends, the jumps and the sharp bends of the diagram's edge, each with the side for its value."""
    distinct = [0] + [n for n in range(1, len(edge)) if abs(edge[n] - edge[n - 1]) > 0.02]
    spans = [edge[after] - edge[before] for before, after in pairwise(distinct)]
    bends = []
    for index, (before, after) in zip(distinct[1:], pairwise(spans), strict=False):
        turn = after / before
        if abs(turn.imag) > 0.12 * abs(turn) or turn.real < 0:
            toward = 1 + 0.6j if abs(after.imag) < 0.02 else 1 - 0.6j if abs(before.imag) < 0.02 else 1 + 0j
            bends.append((min(abs(before), abs(after)), index, toward))
    plainest = sorted(bends, key=lambda bend: -round(bend[0], 3))[:_MOST_VALUES]
    found = [(distinct[-1], 1 + 0j), (0, 1 + 0j), *sorted(bend[1:] for bend in plainest)]
    peak = max(distinct, key=lambda index: edge[index].real)
    chosen: list[tuple[int, complex]] = []
    for index, toward in [found[0], (peak, dict(found).get(peak, 1 + 0j)), *found[1:]]:
        near = [abs(edge[index] - edge[other]) for other, _ in chosen]
        # Two values may stand at a jump; a crowd of them along a tight curve could not be read.
        if min(near, default=1) > 0.02 and sum(distance < 5 for distance in near) < 2:
            chosen.append((index, toward))
    # The outer corner of a jump chooses first, or the inner one would take its place.
    return sorted(chosen, key=lambda corner: -edge[corner[0]].real)
