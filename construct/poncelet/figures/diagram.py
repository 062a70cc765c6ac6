"""A pressure diagram, standing level with the wall."""

from collections.abc import Sequence
from itertools import pairwise

from poncelet.sheet import spots
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.style import CONSTRUCTION, HATCH, SMALL, THIN
from poncelet.words import Words
from poncelet.words.text import Text, literal

Ordinates = Sequence[tuple[float, float]]
"""Pairs of a level on the paper and a pressure, from the top down."""
_MOST_VALUES = 14


def diagram(canvas: Canvas, words: Words, axis: float, ordinates: Ordinates, per_kpa: float, tint: str = "blue-tint") -> None:
    """The area beside an upright `axis`, hatched across, with the values at its corners."""
    edge = [complex(axis + pressure * per_kpa, level) for level, pressure in ordinates]
    outline = (complex(axis, edge[0].imag), *edge, complex(axis, edge[-1].imag))
    canvas.fill(outline, tint)
    canvas.hatch(outline, 0, 1.6, HATCH._replace(ink="blue"))
    canvas.line(outline, CONSTRUCTION)
    canvas.line((outline[0], outline[-1]), THIN)
    for index, toward in _corners(edge):
        if pressure := ordinates[index][1]:
            text = literal(words.number(pressure, "3s"))
            side = toward if pressure > 0 else -toward.conjugate()
            canvas.label(text, spots.around(edge[index], side, 1.2), SMALL)
            canvas.make_room(edge[index] + 9 * side.real)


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
    return [(distinct[-1], 1 + 0j), (0, 1 + 0j), *sorted(bend[1:] for bend in plainest)]
