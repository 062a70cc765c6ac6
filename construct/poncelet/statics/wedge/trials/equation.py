"""The force that holds a trial wedge, for many planes at once. Angles are in radians."""

import math
from typing import Any, NamedTuple

import numpy as np

from poncelet.problem.model import Soil
from poncelet.statics.wedge.trials.backfill import Backfill
from poncelet.statics.wedge.trials.surface import Array


class Trials(NamedTuple):
    force: Array  # NaN where friction locks the wedge
    load: Array  # all that weighs on the wedge: down, and toward the wall
    length: Array  # of the plane
    denominator: Array  # the smallest denominator; at zero the two reactions are parallel


class Equation:
    """For a foot that stands in `soil`, whose wall friction acts on the whole face."""

    def __init__(self, backfill: Backfill, soil: Soil) -> None:
        self.backfill, self.soil, self.sign = backfill, soil, backfill.sign
        self.lean = backfill.batter + self.sign * math.radians(soil.wall_friction)

    def foot(self, height: Any) -> Any:
        return height * complex(self.backfill.shear, -1)

    def __call__(self, height: Array, theta: Array, span: Array) -> Trials:
        """Planes from `height` under A, each coming out on a known `span` of the top."""
        fill = self.backfill
        back = np.cos(theta) - 1j * np.sin(theta)
        start, along = (fill.knots[span] - self.foot(height)) * back, fill.spans[span] * back
        share = -start.imag / along.imag
        length = start.real + share * along.real
        rise, advance = -back.imag, back.real - fill.shear * back.imag
        if fill.lines.size:
            force, load, denominator = self._in_slices(height, theta, span, share, length, rise, advance)
        else:
            load = (
                fill.carried(0, span, share)
                - fill.densities[0] * (length * rise / 2 - height) * length * advance
            )
            force, denominator = self._hold(load, length, theta, *_strength(self.soil, theta))
        if (adhesion := fill.problem.wall.adhesion) or len(fill.soils) > 1:
            # The slice at the wall is in the foot's soil, however thin it is, and takes all the adhesion.
            u = theta - self.sign * _strength(self.soil, theta)[0]
            at_wall = np.cos(u - self.lean)
            force = (
                force
                - self.sign * adhesion * height / math.cos(fill.batter) * np.sin(u - fill.batter) / at_wall
            )
            denominator = np.minimum(denominator, at_wall)
        return Trials(np.where(denominator > 0, force, np.nan), load, length, denominator)

    def _hold(
        self, load: Array, length: Array, theta: Array, friction: Any, cohesion: Any
    ) -> tuple[Array, Array]:
        u = theta - self.sign * friction
        sin, cos = np.sin(u), np.cos(u)
        denominator = cos * math.cos(self.lean) + sin * math.sin(self.lean)
        return (
            load.real * sin + load.imag * cos - self.sign * cohesion * np.cos(friction) * length
        ) / denominator, denominator

    def _in_slices(
        self,
        height: Array,
        theta: Array,
        span: Array,
        share: Array,
        length: Array,
        rise: Array,
        advance: Array,
    ) -> tuple[Array, Array, Array]:
        """Cut wherever the plane crosses a boundary or the water table. The first axis runs over the cuts."""
        fill = self.backfill
        levels, gradients = fill.lines[:, :1], fill.lines[:, 1:]
        closing = rise - gradients * advance
        crossings = np.clip(np.nan_to_num((levels + height) / closing), 0, length)
        order = np.argsort(crossings, axis=0)
        cuts = np.vstack((0 * length, np.take_along_axis(crossings, order, axis=0), length))
        layers = _layers(order, np.take_along_axis(closing >= 0, order, axis=0), len(fill.soils) - 1)
        # Lines under the foot, or out of reach, leave empty slices.
        filled = (cuts[1:] > cuts[:-1]).any(axis=1)
        cuts, layers = cuts[np.append(True, filled)], layers[filled]
        lengths = np.diff(cuts, axis=0)
        middle_level = (cuts[:-1] + cuts[1:]) / 2 * rise - height
        cells = 2 * layers + (middle_level < levels[-1] if fill.problem.water else 0)

        spans, shares = fill.locate(cuts * advance)
        spans, shares = np.where(cuts < length, spans, span), np.where(cuts < length, shares, share)
        before = np.where(cuts[:-1] > 0, fill.carried(cells, spans[:-1], shares[:-1]), 0)
        loads = fill.carried(cells, spans[1:], shares[1:]) - before
        loads = np.where(lengths > 0, loads - fill.densities[cells] * middle_level * lengths * advance, 0)

        strengths = [value for soil in fill.soils for value in _strength(soil, theta)]
        table = np.array(np.broadcast_arrays(*strengths)).reshape(len(fill.soils), 2, -1)
        friction, cohesion = (np.take_along_axis(table[:, n], layers, axis=0) for n in range(2))
        forces, denominators = self._hold(loads, lengths, theta, friction, cohesion)
        return (
            np.where(lengths > 0, forces, 0).sum(axis=0),
            loads.sum(axis=0),
            np.where(lengths > 0, denominators, 1).min(axis=0, initial=1),
        )


def _layers(order: Array, rises: Array, lowest: int) -> Array:
    """Each slice's soil: that over the first boundary which its base is above.

    The plane crosses the lines in this `order`. It is above one after rising through it, or before sinking.
    """
    none = np.full((1, order.shape[1]), lowest)
    after = np.minimum.accumulate(np.vstack((none, np.where(rises, order, lowest))), axis=0)
    before = np.minimum.accumulate(np.vstack((none, np.where(rises, lowest, order)[::-1])), axis=0)
    return np.asarray(np.minimum(after, before[::-1]))


def _strength(soil: Soil, theta: Array) -> tuple[Any, Any]:
    degrees = np.degrees(theta) if soil.anisotropic else 0.0
    return np.radians(soil.frictions.at(degrees)), soil.cohesions.at(degrees)
