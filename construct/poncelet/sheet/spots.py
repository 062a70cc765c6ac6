"""Where a label could stand: candidate places round a point, inside an angle or along a line, with costs.

A cost is roughly millimetres from the ideal place. Each wish yields rounds of candidates, the last of them
on leaders; a later round is made only if the earlier ones had no room.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from poncelet.sheet.marks import Arc, Stroke, bearing, polar, unit
from poncelet.sheet.segments import Points, Segments
from poncelet.sheet.style import DIMENSION, Pen

Numbers = NDArray[np.float64]
CLEARANCE = 0.6  # between a label's ink and the middle of any line
_COMPASS = np.exp(2j * np.pi * np.arange(32) / 32)
_TURNS = np.abs(
    np.angle(_COMPASS / np.exp(1j * np.radians(np.arange(360)))[:, None])
)  # from each whole degree
_CROWDING = np.maximum(1 - _TURNS / 1.6, 0)
_LEVEL_OR_PLUMB = np.cos(2 * np.angle(_COMPASS)) ** 4
_DOT_GAPS, _GAPS = np.array([[1.5], [2.0], [2.7], [3.5]]), np.array([[0.9], [1.5], [2.3], [3.3]])
_SHARES, _TENTHS = np.linspace(0.1, 0.9, 13), np.linspace(0, 1, 11)


class Surroundings(Protocol):
    lines: Segments
    dots: Points

    def under_labels(self, lines: Segments) -> NDArray[np.bool_]: ...


class Spots(NamedTuple):
    centres: Points
    costs: Numbers
    angle: float = 0.0
    # What comes with a candidate: an angle's arc, a leader.
    companions: Callable[[int], list[Stroke | Arc]] = lambda _: []
    # The point from which the label must be seen with no line between.
    seen_from: complex | None = None
    on_leaders: bool = False
    # The companions are known to miss every label.
    vouched: bool = False


Wish = Callable[[complex, Surroundings], Iterator[Spots]]
"""Takes half the label's width and height, as one complex number."""


def _to_edge(half: complex, directions: Points) -> Points:
    """From the centre of a label to the point of its box that lies farthest along each direction."""
    # Softened, so that a label nearly above a point is centred on it and does not hang by a corner.
    parts = np.maximum(np.minimum(directions.view(float) * 2.2, 1), -1).reshape(-1, 2)
    edges: Points = (parts * (half.real, half.imag)).view(complex).ravel()
    return edges


def _crowding(point: complex, radius: float, around: Surroundings) -> Numbers:
    """For each direction: 0 in the open, rising to 1 along a line that leaves the point."""
    exits = around.lines.exits(point, radius)
    degrees = [round(bearing(leaving)) % 360 for leaving in exits]
    crowding: Numbers = _CROWDING[degrees].max(axis=0, initial=0)
    return crowding


def around(point: complex, toward: complex = 0j, insist: float = 0.5, *, is_dot: bool = False) -> Wish:
    """Beside a point, in the widest gap between its lines, and by preference `toward` a direction."""

    def wish(half: complex, near: Surroundings) -> Iterator[Spots]:
        turn = 2 * _crowding(point, 3.0, near)
        turn += insist * _TURNS[round(bearing(toward)) % 360] if toward else -0.15 * _COMPASS.imag
        gaps = _DOT_GAPS if is_dot else _GAPS
        centres = (point + gaps * _COMPASS + _to_edge(half, _COMPASS)).ravel()
        costs = (1.3 * gaps + turn).ravel()
        apart = np.abs(near.dots - point)
        others = near.dots[(apart > 0.7) & (apart < 7 + 2 * abs(half))]
        if is_dot and others.size:
            own = np.abs(centres - point) < np.abs(centres[:, None] - others).min(axis=1) - 0.2
            centres, costs = centres[own], costs[own]
        yield Spots(centres, costs, seen_from=point)
        yield from _leaders(point, half, near, start=0.7 if is_dot else 0.0)

    return wish


def _leaders(
    point: complex, half: complex, near: Surroundings, start: float = 0.0, also: Sequence[Stroke | Arc] = ()
) -> Iterator[Spots]:
    # A leader that runs level, plumb or beside another line is mistaken for part of the drawing.
    turn = 7 * _crowding(point, 3.0, near) ** 2 + 1.5 * _LEVEL_OR_PLUMB
    for lengths in ((4, 5.5, 7, 9, 11, 14), (17, 20, 24, 28, 33, 39), (46, 55, 65, 80, 100, 130, 170)):
        reach = np.array(lengths)[:, None]
        ends = point + reach * _COMPASS
        centres = (ends + _to_edge(half + CLEARANCE * (1.1 + 1.1j), _COMPASS)).ravel()

        def companions(index: int, ends: Points = ends) -> list[Stroke | Arc]:
            end = complex(ends.flat[index])
            return [Stroke(((point + start * unit(end - point), end),), DIMENSION), *also]

        yield Spots(centres, (reach + turn).ravel(), companions=companions, on_leaders=True)


class AngleMark(NamedTuple):
    """An arc to be drawn at one of several radii, from `start` anticlockwise through `sweep` degrees."""

    vertex: complex
    start: float
    sweep: float
    radii: Sequence[float]
    pen: Pen
    arm: float | None = None  # the direction of a side that is not on the drawing yet, and comes with the arc
    beside: bool = False  # the label may stand at an end of the arc, as a narrow angle's must

    def marks(self, radius: float) -> list[Stroke | Arc]:
        arc = Arc(self.vertex, radius, self.start, self.sweep, self.pen)
        if self.arm is None:
            return [arc]
        return [arc, Stroke(((self.vertex, self.vertex + polar(radius + 2, self.arm)),), DIMENSION.dashed)]


def _unblocked(angle: AngleMark, near: Surroundings) -> AngleMark:
    """Without the radii at which the arc, or the arm that comes with it, would run through a label."""
    reach = np.array(angle.radii)[:, None]
    rim = angle.vertex + reach * np.exp(1j * np.radians(angle.start + angle.sweep * _TENTHS))
    starts, ends = rim[:, :-1], rim[:, 1:]
    if angle.arm is not None:
        starts = np.hstack((starts, 0 * reach + angle.vertex))
        ends = np.hstack((ends, angle.vertex + (reach + 2) * polar(1, angle.arm)))
    blocked = near.under_labels(Segments((starts + ends).ravel() / 2, (ends - starts).ravel() / 2))
    return angle._replace(radii=reach[~blocked.reshape(starts.shape).any(axis=1), 0].tolist())


def in_angle(angle: AngleMark, *elsewhere: AngleMark) -> Wish:
    """Just outside the arc, at whichever radius has room; or where the same angle occurs `elsewhere`."""

    def wish(half: complex, near: Surroundings) -> Iterator[Spots]:
        possible = []
        for mark in (angle, *elsewhere):
            if (mark := _unblocked(mark, near)).radii:
                possible.append(mark)
                yield _inside(mark, half)
                if mark.beside:
                    yield _beside(mark, half)
        ideal = 10 if angle.sweep > 25 else 15
        rounds = [
            _leaders(
                mark.vertex + polar(radius, mark.start + mark.sweep * share),
                half,
                near,
                also=mark.marks(radius),
            )
            for mark in possible[:2]
            for radius, share in zip(
                sorted(mark.radii, key=lambda r: abs(r - ideal)), (0.5, 0.7), strict=False
            )
        ]
        for same_length in zip(*rounds, strict=True):
            yield from same_length
        # Every arc is blocked by some label: the leader alone must show the angle.
        yield from _leaders(angle.vertex + polar(angle.radii[0], angle.start + angle.sweep / 2), half, near)

    return wish


def _with_arcs(angle: AngleMark, centres: Points, costs: Numbers) -> Spots:
    """One row of candidates a radius."""
    return Spots(
        centres.ravel(), costs.ravel(), companions=lambda n: angle.marks(angle.radii[n // costs.shape[1]])
    )


def _inside(angle: AngleMark, half: complex) -> Spots:
    reach, shares = np.array(angle.radii)[:, None], _SHARES
    outward = np.exp(1j * np.radians(angle.start + shares * angle.sweep))
    offsets = (reach + 0.9 + np.abs(outward.real) * half.real + np.abs(outward.imag) * half.imag) * outward
    # Wholly inside the angle, even where a side stops short of the label.
    within = np.ones(offsets.shape, dtype=bool)
    for inward in (polar(1, angle.start + 90), polar(1, angle.start + angle.sweep - 90)):
        extent = abs(inward.real) * half.real + abs(inward.imag) * half.imag
        within &= (offsets * inward.conjugate()).real > extent + CLEARANCE
    costs = np.where(within, 0.3 * reach + 5 * np.abs(shares - 0.5), np.inf)
    return _with_arcs(angle, angle.vertex + offsets, costs)._replace(vouched=True)


def _beside(angle: AngleMark, half: complex) -> Spots:
    reach = np.array(angle.radii)[:, None]
    ends = np.repeat([polar(1, angle.start), polar(1, angle.start + angle.sweep)], 5)
    sideways = ends * np.exp(1j * np.radians([-90, -65, -115, -40, -140, 90, 65, 115, 40, 140]))
    centres = angle.vertex + reach * ends + 1.2 * sideways + _to_edge(half, sideways)
    return _with_arcs(angle, centres, 0.3 * np.abs(reach - 12) + np.array([0, 1, 1, 2, 2] * 2))


def along(start: complex, end: complex, best: float = 0.5, side: int = 1, *, leader: bool = True) -> Wish:
    """Along a line, `best` of the way from `start`, by preference above it (`side` 1) or below (−1)."""
    length, ahead = abs(end - start), unit(end - start)
    reading = -ahead if ahead.real < -1e-9 or (abs(ahead.real) <= 1e-9 and ahead.imag < 0) else ahead

    def wish(half: complex, near: Surroundings) -> Iterator[Spots]:
        if length > 2 * half.real + 1:
            first, last = half.real + 0.5, length - half.real - 0.5
            ideal, stride = min(max(best * length, first), last), max(1.5, length / 50)
            steps = np.arange(math.ceil((first - ideal) / stride), math.floor((last - ideal) / stride) + 1)
            places = ideal + stride * steps[:, None]
            centres = start + places * ahead + np.array([side, -side]) * 1j * reading * (half.imag + 0.9)
            costs = 0.2 * np.abs(places - best * length) + np.array([0, 2.5])
            yield Spots(centres.ravel(), costs.ravel(), bearing(reading))
        if leader:
            yield from around(start + best * (end - start), side * 1j * reading)(half, near)

    return wish


def among(places: Sequence[complex], *, leader: bool = True) -> Wish:
    """Centred on the first of some places that has room; failing that, on a leader from the first."""

    def wish(half: complex, near: Surroundings) -> Iterator[Spots]:
        shifts = np.array([0, 1.2j, -1.2j, 1.5, -1.5, 2.4j, -2.4j, 3, -3])
        centres = (np.array(places)[:, None] + shifts).ravel()
        yield Spots(centres, np.arange(centres.size, dtype=float))
        if leader:
            yield from _leaders(places[0], half, near)

    return wish
