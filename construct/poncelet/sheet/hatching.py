"""Hatching as plain line segments, broken off round labels.

It is clipped line by line here, in a third of the time that shapely takes.
"""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterable, Sequence

from poncelet.sheet.marks import Box, Path, extremes, polar

_PHASE = 0.37  # of the spacing, so that no line falls on an edge at a round level
_SHORTEST = 0.3  # mm: a shorter stroke would print as a speck
_MOST_LINES = 2000  # bounds the work on an enormous outline
_LEAST_OVERLAP = 0.1  # mm²: areas that share less only touch along a side


def hatch(outline: Path, angle: float, spacing: float, holes: Sequence[Path]) -> tuple[Path, ...]:
    """Parallel lines inside an outline and outside some convex holes."""
    turn, box = polar(1, angle), Box.around(outline)
    turned = [point / turn for point in outline]
    spacing = max(spacing, Box.around(turned).height / _MOST_LINES)
    gaps = defaultdict(list)
    for hole in holes:
        left, bottom, right, top = extremes(hole)
        if left < box.right and right > box.left and bottom < box.top and top > box.bottom:
            for level, xs in _crossings([point / turn for point in hole], spacing).items():
                gaps[level].append((min(xs), max(xs)))
    strokes = []
    for level, xs in sorted(_crossings(turned, spacing).items()):
        xs.sort()
        spans = list(zip(xs[::2], xs[1::2], strict=True))
        for low, high in gaps.get(level, ()):
            parts = [part for a, b in spans for part in ((a, min(b, low)), (max(a, high), b))]
            spans = [(a, b) for a, b in parts if a < b]
        y = (level + _PHASE) * spacing
        strokes += [(complex(a, y) * turn, complex(b, y) * turn) for a, b in spans if b - a > _SHORTEST]
    return tuple(strokes)


def _crossings(corners: Sequence[complex], spacing: float) -> dict[int, list[float]]:
    """For each level line, by its number, the x at which it crosses each side of a polygon."""
    found = defaultdict(list)
    for start, end in _sides(corners):
        first, last = start.imag / spacing - _PHASE, end.imag / spacing - _PHASE
        for level in range(math.ceil(min(first, last)), math.ceil(max(first, last))):
            found[level].append(start.real + (end.real - start.real) * (level - first) / (last - first))
    return found


def contains(outline: Path, point: complex) -> bool:
    """By the parity of the sides that pass to its left."""
    sides = ((start - point, end - point) for start, end in _sides(outline))
    passing = ((start, end) for start, end in sides if (start.imag > 0) != (end.imag > 0))
    return sum((_cross(start, end) < 0) == (end.imag > 0) for start, end in passing) % 2 == 1


def is_convex(outline: Path) -> bool:
    edges = [end - start for start, end in _sides(outline)]
    turns = [_cross(one, other) for one, other in _sides(edges)]
    return min(turns) >= -_LEAST_OVERLAP or max(turns) <= _LEAST_OVERLAP


def overlap(one: Path, other: Path) -> Path:
    """What two convex areas share, to be tinted as if one showed through the other."""
    shared = _anticlockwise(one)
    for start, end in _sides(_anticlockwise(other)):  # Sutherland and Hodgman's clipping
        kept = []
        for here, following in _sides(shared):
            depth, next_depth = _cross(end - start, here - start), _cross(end - start, following - start)
            if depth >= 0:
                kept.append(here)
            if depth * next_depth < 0:
                kept.append(here + (following - here) * depth / (depth - next_depth))
        shared = kept
    area = sum(_cross(start, end) for start, end in _sides(shared)) / 2
    return tuple(shared) if area > _LEAST_OVERLAP else ()


def _anticlockwise(corners: Path) -> list[complex]:
    middle = sum(corners) / max(len(corners), 1)
    return sorted(corners, key=lambda corner: cmath.phase(corner - middle))


def _sides(corners: Sequence[complex]) -> Iterable[tuple[complex, complex]]:
    return zip(corners, (*corners[1:], *corners[:1]), strict=True)


def _cross(one: complex, other: complex) -> float:
    return (one.conjugate() * other).imag
