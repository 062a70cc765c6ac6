"""One wedge weighed by shapely and balanced by a force polygon, for figures and reports.

Points and forces are complex numbers in the wall's axes, in metres and kN/m. Angles are in degrees.
"""

import cmath
import math
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from msgspec import Struct

from poncelet.geometry.plane import crossing, distance_along
from poncelet.problem.model import Load, Problem, Seismic
from poncelet.statics.wedge.force_curve import Governing
from poncelet.statics.wedge.trials.backfill import Backfill
from poncelet.statics.weighing import Outline, polygon, soil_weight

__all__ = ["LoadPart", "Outline", "Slice", "Wedge"]

_SLIVER = 1e-13  # of the slip line: a shorter piece, as at a foot on a boundary, is no slice of its own


class LoadPart(NamedTuple):
    """As much of a load as stands on one slice. The uniform surcharge is a load without a number."""

    load: Load
    width: float
    size: float


class Slice(Struct, frozen=True):
    """The part of a wedge over one soil, with the forces on it."""

    layer: int
    outline: Outline  # from the near end of its base, up and along the top, to the far end
    angle: float  # of its base
    friction: float
    known: dict[str, complex]  # of weight, overburden, loads, inertia, cohesion and adhesion, those not zero
    reaction: complex  # of the soil under the base
    thrust: complex  # of the wall
    top: Outline
    loads: tuple[LoadPart, ...]


class _Base(NamedTuple):
    """A straight piece of the slip line, in one soil."""

    layer: int
    angle: float
    length: float


class Wedge:
    """The critical wedge of a foot `height` under A. Its slices are weighed when they are first asked for."""

    def __init__(self, critical: Governing, height: float) -> None:
        self._equation, self._height, self._bases = critical.equation, height, _bases(critical, height)
        fill = critical.equation.backfill
        line = [fill.top + fill.foot(height)]
        for base in self._bases:
            line.append(line[-1] + cmath.rect(base.length, math.radians(base.angle)))
        self.line: Outline = tuple(line)  # the slip line, from B, with a corner at each cut between slices
        self.crack = critical.crack  # its depth, between the end of the line and C; 0 without one
        self.exit: complex = line[-1] + critical.crack * complex(-fill.shear, 1)  # C
        self.top = _top_between(fill, fill.top, self.exit)  # from A to C
        self.area: float = polygon(self.outline).area

    @property
    def outline(self) -> Outline:
        """B, A, along the top to C, and back down the crack and the line."""
        return tuple(dict.fromkeys((self.line[0], *self.top, *self.line[:0:-1])))

    @property
    def bent(self) -> bool:
        return len({base.angle for base in self._bases}) > 1

    @property
    def force(self) -> float:
        along = cmath.rect(1, self._equation.lean)
        return sum(distance_along(piece.thrust, along) for piece in self.slices)

    @cached_property
    def slices(self) -> tuple[Slice, ...]:
        fill = self._equation.backfill
        tops = [fill.top, *_over(fill, self.line[1:-1]), self.exit]
        return tuple(
            self._slice(index, _top_between(fill, *ends)) for index, ends in enumerate(pairwise(tops))
        )

    def _slice(self, index: int, top: Outline) -> Slice:
        equation, base = self._equation, self._bases[index]
        fill, (near, far) = equation.backfill, self.line[index : index + 2]
        soil, outline = fill.problem.soils[base.layer], tuple(dict.fromkeys((near, *top, far)))
        loads = _loads(fill.problem, top, first=index == 0, last=index == len(self._bases) - 1)
        known = _weights(fill, outline, top, loads)
        known["cohesion"] = fill.sign * float(soil.cohesions.at(base.angle)) * (far - near)
        if index == 0:
            contact = max(self._height - self.crack, 0) * complex(-fill.shear, 1)
            known["adhesion"] = fill.sign * equation.adhesion * contact
        known = {name: force for name, force in known.items() if force}
        friction = float(soil.frictions.at(base.angle))
        reaction, thrust = _closed(known, 90 + base.angle - fill.sign * friction, math.degrees(equation.lean))
        return Slice(base.layer, outline, base.angle, friction, known, reaction, thrust, top, loads)


def _top_between(fill: Backfill, left: complex, right: complex) -> Outline:
    knots = fill.top + fill.knots[1:-1]
    return left, *knots[(knots.real > left.real) & (knots.real < right.real)].tolist(), right


def _bases(critical: Governing, height: float) -> list[_Base]:
    """The pieces of the critical line as far as it slides, joined across the water table."""
    own_layer = critical.equation.backfill.own_layer
    with np.errstate(all="ignore"):
        trial = (np.array([value]) for value in (height, critical.theta, critical.span))
        path = critical.equation.lines.path(*trial)
    lengths = np.diff(np.minimum(path.stations[:, 0], critical.length))
    angles = np.broadcast_to(np.degrees(path.thetas[:, 0]), lengths.shape)
    bases: list[_Base] = []
    left_over = 0.0
    for layer, angle, length in zip(
        path.layers[:, 0].tolist(), angles.tolist(), lengths.tolist(), strict=True
    ):
        layer = layer if own_layer is None else own_layer
        sliver = length <= _SLIVER * critical.length
        if bases and (sliver or bases[-1].layer == layer):
            bases[-1] = bases[-1]._replace(length=bases[-1].length + length)
        elif sliver:
            left_over += length
        else:
            bases.append(_Base(layer, angle, length + left_over))
            left_over = 0.0
    return bases


def _over(fill: Backfill, points: Sequence[complex]) -> list[complex]:
    """Where the cuts through some points meet the top."""
    from_a = np.array(points, dtype=complex) - fill.top
    spans, shares = fill.locate(from_a.real + fill.shear * from_a.imag)
    return list((fill.top + fill.knots[spans] + shares * fill.spans[spans]).tolist())


def _loads(problem: Problem, top: Outline, *, first: bool, last: bool) -> tuple[LoadPart, ...]:
    ground, left, right = problem.ground, top[0].real, top[-1].real
    surcharge = Load(0.0, ground.surcharge_tilt, ground.surcharge)
    parts = [LoadPart(surcharge, right - left, ground.surcharge * (right - left))]
    for load in problem.loads:
        # A line load on a cut belongs to the nearer slice; one at C itself is off the wedge.
        past_left = load.offset >= left if first else load.offset > left
        short_of_right = load.offset < right if last else load.offset <= right
        line_load = load.force if past_left and short_of_right else 0.0
        covered = max(min(load.end, right) - max(load.offset, left), 0)
        parts.append(LoadPart(load, covered, line_load + load.pressure * covered))
    return tuple(part for part in parts if part.size)


def _weights(fill: Backfill, outline: Outline, top: Outline, loads: Sequence[LoadPart]) -> dict[str, complex]:
    """What gravity and an earthquake put on a slice."""
    problem, left, right = fill.problem, top[0].real, top[-1].real
    effective, total = soil_weight(problem, polygon(outline), fill.soils)
    carried = carried_total = 0.0
    if fill.own_layer:
        column = polygon((*problem.ground.between(left, right), *top[::-1]))
        carried, carried_total = soil_weight(problem, column, problem.soils[: fill.own_layer])

    quake = problem.seismic or Seismic()
    shaken = total + carried_total + sum(part.size for part in loads)
    return {
        "weight": -1j * effective,
        "overburden": -1j * carried,
        "loads": sum(cmath.rect(part.size, math.radians(-90 - part.load.tilt)) for part in loads),
        "inertia": shaken * complex(-fill.sign * quake.kh, quake.kv),
    }


def _closed(known: dict[str, complex], of_soil: float, of_wall: float) -> tuple[complex, complex]:
    """Lay the known forces head to tail, and close the polygon along the directions of the two reactions."""
    head = sum(known.values(), 0j)
    corner = crossing(0j, cmath.rect(1, math.radians(of_wall)), head, cmath.rect(1, math.radians(of_soil)))
    return corner - head, -corner
