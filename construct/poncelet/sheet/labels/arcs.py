"""Where an angle's label could stand, each place with the arc that goes with it."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from poncelet.sheet.labels.spots import (
    CLEARANCE,
    LEADER_LENGTHS,
    SHARES,
    Candidate,
    Spots,
    Surroundings,
    Wish,
    cheapest_first,
    on_leaders,
    softened,
    to_edge,
)
from poncelet.sheet.marks import Arc, Stroke, polar
from poncelet.sheet.meanings import Angle, Meaning
from poncelet.sheet.style import DIMENSION, Pen

MID_ARC = (0.5, 0.7)
_SIDESTEPS = (90, 0), (65, 1), (115, 1), (40, 2), (140, 2)  # degrees from the side of an angle, and the cost


class AngleMark(NamedTuple):
    """An arc to be drawn at one of several radii, from `start` anticlockwise through `sweep` degrees."""

    vertex: complex
    start: float
    sweep: float
    radii: Sequence[float]
    pen: Pen
    arm: float | None = None  # the direction of a side that is not on the drawing yet, and comes with the arc
    beside: bool = False  # the label may stand at an end of the arc, as a narrow angle's must
    leader_shares: Sequence[float] = MID_ARC  # of the sweep: where a leader starts, at each of two radii
    best: float = 0.0  # the radius that it would rather have, if not the least

    def marks(self, radius: float) -> list[Stroke | Arc]:
        shape = self.vertex, radius, self.start, self.sweep
        arc = Arc(*shape, self.pen, meaning=Meaning(Angle(*shape)))
        if self.arm is None:
            return [arc]
        return [arc, Stroke(((self.vertex, self.vertex + polar(radius + 2, self.arm)),), DIMENSION.dashed)]


def in_angle(angle: AngleMark, *elsewhere: AngleMark, needs_arc: bool = False) -> Wish:
    """Just outside the arc, at whichever radius has room; or where the same angle occurs `elsewhere`."""

    def wish(half: complex, near: Surroundings) -> Iterator[Spots]:
        for mark in (angle, *elsewhere):
            yield _with_arcs(mark, _inside(mark, half), companions_clear=True)
            if mark.beside:
                yield _with_arcs(mark, _beside(mark, half))
        ideal = 10 if angle.sweep > 25 else 15
        arcs = ((mark, _unblocked(mark, ideal, near)) for mark in (angle, *elsewhere))
        rounds = [
            on_leaders(
                mark.vertex + polar(radius, mark.start + mark.sweep * share),
                half,
                near,
                also=mark.marks(radius),
            )
            for mark, radii in islice(((mark, radii) for mark, radii in arcs if radii), 2)
            for radius, share in zip(radii, mark.leader_shares, strict=False)
        ]
        for _ in LEADER_LENGTHS:
            yield from map(next, rounds)
        # Every arc is blocked by some label: the leader alone must show the angle.
        for reach in () if needs_arc else (angle.radii[0], 3):
            yield from on_leaders(angle.vertex + polar(reach, angle.start + angle.sweep / 2), half, near)

    return wish


def _unblocked(angle: AngleMark, ideal: float, near: Surroundings) -> list[float]:
    """The two radii nearest the ideal at which neither the arc nor its arm runs through a label."""
    radii = sorted(angle.radii, key=lambda radius: abs(radius - ideal))
    clear = (r for r in radii if not near.under_labels([mark.paths[0] for mark in angle.marks(r)]))
    return list(islice(clear, 2))


def _with_arcs(angle: AngleMark, candidates: Iterable[Candidate], *, companions_clear: bool = False) -> Spots:
    return Spots(
        candidates, companions=lambda radius: angle.marks(radius.real), companions_clear=companions_clear
    )


def _inside(angle: AngleMark, half: complex) -> Iterator[Candidate]:
    def extent(direction: complex) -> float:
        return abs(direction.real) * half.real + abs(direction.imag) * half.imag

    # Wholly inside the angle, even where a side stops short of the label.
    first, last = polar(1, angle.start), polar(1, angle.start + angle.sweep)
    off_first, off_last = extent(1j * first) + CLEARANCE, extent(1j * last) + CLEARANCE

    def within(offset: complex) -> bool:
        return (offset / first).imag > off_first and -(offset / last).imag > off_last

    ways, costs, widest = [], [], max(angle.radii, default=0)
    if math.radians(angle.sweep) * (widest + 0.9 + abs(half)) < off_first + off_last:
        return  # too narrow
    for share in SHARES:
        outward = polar(1, angle.start + share * angle.sweep)
        lift = 0.9 + extent(outward)
        if within((widest + lift) * outward):
            ways.append((outward, lift))
            costs.append(5 * abs(share - 0.5))
    for cost, row, column in cheapest_first(
        [0.3 * abs(radius - angle.best) for radius in angle.radii], costs
    ):
        outward, lift = ways[column]
        if within(offset := (angle.radii[row] + lift) * outward):
            yield angle.vertex + offset, cost, angle.radii[row]


def _beside(angle: AngleMark, half: complex) -> Iterator[Candidate]:
    ways, costs = [], []
    for side, away in ((angle.start, -1), (angle.start + angle.sweep, 1)):
        for degrees, cost in _SIDESTEPS:
            sideways = polar(1, side + away * degrees)
            ways.append((polar(1, side), 1.2 * sideways + to_edge(half, softened(sideways))))
            costs.append(cost)
    for total, row, column in cheapest_first([0.3 * abs(radius - 12) for radius in angle.radii], costs):
        outward, aside = ways[column]
        yield angle.vertex + angle.radii[row] * outward + aside, total, angle.radii[row]
