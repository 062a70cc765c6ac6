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
from poncelet.sheet.style import DIMENSION, Pen

Points = NDArray[np.complex128]
Numbers = NDArray[np.float64]
CLEARANCE = 0.6  # between a label's ink and the middle of any line
_COMPASS = np.exp(2j * np.pi * np.arange(32) / 32)


class Surroundings(Protocol):
    dots: Points

    def exits(self, point: complex, radius: float) -> Points: ...


class Spots(NamedTuple):
    centres: Points
    costs: Numbers
    angle: float = 0.0
    # What comes with a candidate: an angle's arc, a leader.
    companions: Callable[[int], list[Stroke | Arc]] = lambda _: []
    # The point from which the label must be seen with no line between.
    seen_from: complex | None = None
    on_leaders: bool = False


Wish = Callable[[complex, Surroundings], Iterator[Spots]]
"""Takes half the label's width and height, as one complex number."""


def _to_edge(half: complex, directions: Points) -> Points:
    """From the centre of a label to the point of its box that lies farthest along each direction."""
    # Softened, so that a label nearly above a point is centred on it and does not hang by a corner.
    across, up = np.clip(directions.real * 2.2, -1, 1), np.clip(directions.imag * 2.2, -1, 1)
    return across * half.real + 1j * up * half.imag


def _crowding(point: complex, radius: float, around: Surroundings) -> Numbers:
    """For each direction: 0 in the open, rising to 1 along a line that leaves the point."""
    exits = around.exits(point, radius)
    if not exits.size:
        return np.zeros(_COMPASS.size)
    apart: Numbers = np.abs(np.angle(_COMPASS[:, None] / exits)).min(axis=1)
    return 1 - np.minimum(apart / 1.6, 1)


def around(point: complex, toward: complex = 0j, insist: float = 0.5, *, is_dot: bool = False) -> Wish:
    """Beside a point, in the widest gap between its lines, and by preference `toward` a direction."""

    def wish(half: complex, near: Surroundings) -> Iterator[Spots]:
        turn = 2 * _crowding(point, 3.0, near)
        turn += insist * np.abs(np.angle(_COMPASS / unit(toward))) if toward else -0.15 * _COMPASS.imag
        gaps = np.array([1.5, 2.0, 2.7, 3.5] if is_dot else [0.9, 1.5, 2.3, 3.3])[:, None]
        centres = (point + gaps * _COMPASS + _to_edge(half, _COMPASS)).ravel()
        costs = (1.3 * gaps + turn).ravel()
        others = near.dots[np.abs(near.dots - point) > 0.7]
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
    turn = 7 * _crowding(point, 3.0, near) ** 2 + 1.5 * np.abs(np.cos(2 * np.angle(_COMPASS))) ** 4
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


def in_angle(angle: AngleMark, *elsewhere: AngleMark) -> Wish:
    """Just outside the arc, at whichever radius has room: here, or where the same angle occurs `elsewhere`."""

    def wish(half: complex, near: Surroundings) -> Iterator[Spots]:
        for mark in (angle, *elsewhere):
            yield _inside(mark, half)
        yield from (_beside(mark, half) for mark in (angle, *elsewhere) if mark.beside)
        best = sorted(angle.radii, key=lambda radius: abs(radius - (10 if angle.sweep > 25 else 15)))[:4]
        anchors = [
            (r, angle.vertex + polar(r, angle.start + share * angle.sweep))
            for r in best
            for share in (0.5, 0.8)
        ]
        rounds = [_leaders(anchor, half, near, also=angle.marks(radius)) for radius, anchor in anchors]
        for same_length in zip(*rounds, strict=True):
            yield from same_length
        # Every arc is blocked by some label: the leader alone must show the angle.
        yield from _leaders(anchors[0][1], half, near)

    return wish


def _with_arcs(angle: AngleMark, centres: Points, costs: Numbers) -> Spots:
    """One row of candidates a radius."""
    return Spots(
        centres.ravel(), costs.ravel(), companions=lambda n: angle.marks(angle.radii[n // costs.shape[1]])
    )


def _inside(angle: AngleMark, half: complex) -> Spots:
    reach, shares = np.array(angle.radii)[:, None], np.linspace(0.1, 0.9, 17)
    outward = np.exp(1j * np.radians(angle.start + shares * angle.sweep))
    offsets = (reach + 0.9 + np.abs(outward.real) * half.real + np.abs(outward.imag) * half.imag) * outward
    # Wholly inside the angle, even where a side stops short of the label.
    corners = offsets[..., None] + np.array([half, -half, half.conjugate(), -half.conjugate()])
    spread = np.abs(np.angle(corners / polar(1, angle.start + angle.sweep / 2))).max(axis=-1)
    costs = np.where(spread < math.radians(angle.sweep / 2), 0.3 * reach + 5 * np.abs(shares - 0.5), np.inf)
    return _with_arcs(angle, angle.vertex + offsets, costs)


def _beside(angle: AngleMark, half: complex) -> Spots:
    reach = np.array(angle.radii)[:, None]
    ends = np.repeat([polar(1, angle.start), polar(1, angle.start + angle.sweep)], 5)
    sideways = ends * np.exp(1j * np.radians([-90, -65, -115, -40, -140, 90, 65, 115, 40, 140]))
    centres = angle.vertex + reach * ends + 1.2 * sideways + _to_edge(half, sideways)
    return _with_arcs(angle, centres, 0.3 * np.abs(reach - 12) + np.array([0, 1, 1, 2, 2] * 2))


def along(start: complex, end: complex, best: float = 0.5, side: int = 1, *, leader: bool = True) -> Wish:
    """Lying along a line, `best` of the way from `start`, and by preference above it (`side` 1) or below (−1)."""
    length, ahead = abs(end - start), unit(end - start)
    reading = -ahead if ahead.real < -1e-9 or (abs(ahead.real) <= 1e-9 and ahead.imag < 0) else ahead

    def wish(half: complex, near: Surroundings) -> Iterator[Spots]:
        if length > 2 * half.real + 1:
            places = np.linspace(half.real + 0.5, length - half.real - 0.5, min(math.ceil(length / 1.5), 80))
            places = np.append(places, np.clip(best * length, places[0], places[-1]))[:, None]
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
