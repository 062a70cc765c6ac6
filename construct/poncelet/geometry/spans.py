"""Cubic Bézier spans, of which every curve is made. Points are complex numbers, and t runs from 0 to 1."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

Span = tuple[complex, complex, complex, complex]
"""Its start, its two handles and its end."""

_FLAT = 2e-5  # of a piece's length: how far a chord may stray from it
_SAMPLES = 4  # on a span, between which a function is taken to change sign once at most
_HALVINGS = 52  # as many as a float has bits


def between(start: complex, end: complex, leaving: complex, arriving: complex) -> Span:
    """Hermite's cubic, from the velocities at its ends."""
    return start, start + leaving / 3, end - arriving / 3, end


def at(span: Span, t: float) -> complex:
    a, b, c, d = span
    return d if t == 1 else a + t * (3 * (1 - t) * ((1 - t) * (b - a) + t * (c - a)) + t * t * (d - a))


def velocity(span: Span, t: float) -> complex:
    a, b, c, d = span
    return 3 * ((1 - t) ** 2 * (b - a) + 2 * t * (1 - t) * (c - b) + t * t * (d - c))


def through(points: Sequence[complex]) -> tuple[Span, ...]:
    """The cubic spline by chord length, with a parabola at each end. A closed one has no ends."""
    if len(points) == 1:
        return ((points[0],) * 4,)
    closed = len(points) > 3 and points[0] == points[-1]
    knots = [*points[:-1], *points[:-1], *points] if closed else points
    chords = [abs(end - start) for start, end in pairwise(knots)]
    slopes = _slopes([(end - start) / abs(end - start) for start, end in pairwise(knots)], chords)
    made = [between(knots[i], knots[i + 1], slopes[i] * h, slopes[i + 1] * h) for i, h in enumerate(chords)]
    return tuple(made[len(points) - 1 : 2 * len(points) - 2] if closed else made)


def _slopes(directions: Sequence[complex], chords: Sequence[float]) -> list[complex]:
    """At each knot, such that the curvature is continuous: a tridiagonal system, by Thomas's algorithm."""
    if len(chords) == 1:
        return [directions[0]] * 2
    rows = [(1.0, 2 * directions[0])]  # each says: slope + share × the next slope = value
    for (before, after), (arriving, leaving) in zip(pairwise(chords), pairwise(directions), strict=True):
        share, value = rows[-1]
        pivot = 2 * (before + after) - after * share
        rows.append((before / pivot, (3 * (after * arriving + before * leaving) - after * value) / pivot))
    slopes = [(2 * directions[-1] - rows[-1][1]) / (1 - rows[-1][0])]
    for share, value in reversed(rows):
        slopes.append(value - share * slopes[-1])
    return slopes[::-1]


def length(piece: Sequence[Span]) -> float:
    """Roughly: along its handles."""
    return sum(abs(b - a) + abs(c - b) + abs(d - c) for a, b, c, d in piece)


def flattened(piece: Sequence[Span]) -> list[complex]:
    points, stray = [piece[0][0]], _FLAT * length(piece)
    for span in piece if stray else ():
        a, b, c, d = span
        bend = 0.75 * max(abs(a - 2 * b + c), abs(b - 2 * c + d))  # Wang's bound on the stray of one chord
        count = max(math.ceil(math.sqrt(bend / stray)), 1)
        points += [at(span, (number + 1) / count) for number in range(count)]
    return points


def zeros(function: Callable[[float], float], also: Sequence[float] = ()) -> Iterator[float]:
    """Where it changes sign between samples, `also` among them. Zero counts as positive."""
    samples = sorted([*also, *(number / _SAMPLES for number in range(_SAMPLES + 1))])
    for (low, below), (high, other) in pairwise((t, function(t) < 0) for t in samples):
        if below != other:
            for _ in range(_HALVINGS):
                middle = (low + high) / 2
                low, high = (middle, high) if (function(middle) < 0) == below else (low, middle)
            yield (low + high) / 2


def nearest(span: Span, point: complex) -> float:
    """The t of its nearest point."""
    square = zeros(lambda t: ((at(span, t) - point) * velocity(span, t).conjugate()).real)
    return min((0.0, 1.0, *square), key=lambda t: abs(at(span, t) - point))


def box(span: Span, margin: float) -> tuple[float, float, float, float]:
    """Left, right, bottom and top. A span never leaves the hull of its four points."""
    xs, ys = [z.real for z in span], [z.imag for z in span]
    return min(xs) - margin, max(xs) + margin, min(ys) - margin, max(ys) + margin
