"""The two families of slip lines through a foot, straight and bent. One angle θ names a line of either.

Angles are in radians. Arrays run over the trials and, where they have two axes, first over the pieces of a
line. The foot is `height` under A, and points are measured from A as in `backfill`.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from poncelet.statics.wedge.trials.backfill import Backfill
from poncelet.statics.wedge.trials.surface import FAR, Array

_ASTRAY = 1e-5  # wall heights by which a bent line may miss its span of the top; a nudged foot moves it less
_IN_LAYER = 1e-9  # wall heights by which rounding may put a corner of a line outside its layer
_AIMED = 1e-13  # radians: a bent line that misses a point by less goes through it
_MOST_AIMS = 12
_HALVINGS = 43  # bring a right angle down to `_AIMED`
_LEAST_ADVANCE = 1e-9  # keeps a piece that leans back over the face from dividing by zero while it is aimed


class Path(NamedTuple):
    """Slip lines as far as the top, in straight pieces that each lie in one soil, dry or wet."""

    stations: Array  # the distance along the line to each corner, from the foot's 0 to the end
    reaches: Array  # ξ of each corner
    levels: Array
    thetas: Array  # of each piece
    layers: Array  # among the backfill's soils
    possible: Array  # False for a piece that strays from its soil, or leans back over the face
    share: Array  # of the span on which the line comes out


class Exit(NamedTuple):
    """Planes as far as the top."""

    length: Array
    share: Array  # of the span on which the plane comes out
    rise: Array  # for each unit of its length
    advance: Array  # in ξ, likewise


class Straight:
    """Planes."""

    turns: Sequence[float] = (0.0,)  # from θ, of the line in each soil that it may cross

    def __init__(self, backfill: Backfill) -> None:
        self.backfill = backfill
        self.aimed: tuple[Array, Sequence[Array]] | None = None  # kept by `parts` until `release`

    def release(self) -> None:
        """Free what is kept only for speed."""
        self.aimed = None
        self.backfill.release()

    def aim(self, height: Array, points: Array) -> Array:
        """θ of the line through each point."""
        fill = self.backfill
        # Taken from the face's normal, so that no angle wraps round.
        from_normal = (points - fill.foot(height)) * np.exp(-1j * fill.batter)
        return np.asarray(np.angle(from_normal) + fill.batter)

    def comes_out(self, height: Array, theta: Array, span: Array) -> Exit:
        fill, run, rise = self.backfill, np.cos(theta), np.sin(theta)
        length, share = _meet(fill.foot(height), run + 1j * rise, fill, span)
        return Exit(length, share, rise, run + fill.shear * rise)

    def path(self, height: Array, theta: Array, span: Array) -> Path:
        fill = self.backfill
        length, share, rise, advance = self.comes_out(height, theta, span)
        closing = rise - fill.lines[:, 1:] * advance
        crossings = np.clip(np.nan_to_num((fill.lines[:, :1] + height) / closing), 0, length)
        order = np.argsort(crossings, axis=0)
        stations = np.vstack((0 * length, np.take_along_axis(crossings, order, axis=0), length))
        layers = _layers(order, np.take_along_axis(closing >= 0, order, axis=0), len(fill.soils) - 1)
        used = _used(stations)
        stations, layers = stations[np.append(True, used)], layers[used]
        return Path(
            stations, stations * advance, stations * rise - height, theta[None], layers, np.array(True), share
        )


class Bent(Straight):
    """Lines that turn at each boundary by s·Δφ/2, as Rankine's slip planes do.

    They start in the first of `layers` and cross the others in turn, either upward or downward.
    """

    def __init__(self, backfill: Backfill, layers: Sequence[int]) -> None:
        super().__init__(backfill)
        self._layers = np.array(layers)
        frictions = [math.radians(backfill.soils[layer].mean_friction) for layer in layers]
        self.turns = [backfill.sign * (friction - frictions[0]) / 2 for friction in frictions]
        self._turned = np.exp(1j * np.array(self.turns))
        self._upward = 1 if layers[-1] < layers[0] else -1
        # Boundary n lies between the layers n and n + 1.
        self._crossed = backfill.boundaries[np.minimum(self._layers[:-1], self._layers[1:])]
        self._endless = FAR * backfill.problem.wall.height

    def aim(self, height: Array, points: Array) -> Array:
        """By the secant method, from the plane through each point."""
        wanted = super().aim(height, points)
        reach = points.real + self.backfill.shear * points.imag
        heights, reaches = (np.broadcast_to(values, wanted.shape).ravel() for values in (height, reach))
        thetas, targets = wanted.flatten(), wanted.ravel()
        off = np.flatnonzero(reaches > 0)
        step, last_miss = np.ones(off.size), None
        for _ in range(_MOST_AIMS):
            miss = self._seen(heights[off], thetas[off], reaches[off]) - targets[off]
            gradient = 1.0 if last_miss is None else np.nan_to_num((miss - last_miss) / step).clip(0.05, 20)
            astray = np.abs(miss) > _AIMED
            off, step, last_miss = off[astray], (-miss / gradient)[astray].clip(-0.5, 0.5), miss[astray]
            if not off.size:
                break
            thetas[off] += step
        if off.size:
            thetas[off] = self._bisected(heights[off], targets[off], reaches[off])
        return thetas.reshape(wanted.shape)

    def _bisected(self, height: Array, target: Array, reach: Array) -> Array:
        """The secant is lost where a piece stands upright. The answer is within the turns of the plane."""
        low, high = target - max(self.turns), target - min(self.turns)
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            over = self._seen(height, middle, reach) > target
            low, high = np.where(over, low, middle), np.where(over, middle, high)
        return low

    def _seen(self, height: Array, theta: Array, reach: Array) -> Array:
        """The direction, from the foot, of each line's point at a reach."""
        shear, heading = self.backfill.shear, np.cos(theta) + 1j * np.sin(theta)
        at, level = np.zeros(theta.size), -height
        for index, turned in enumerate(self._turned):
            way = heading * turned
            gradient = way.imag / np.maximum(way.real + shear * way.imag, _LEAST_ADVANCE)
            run = np.minimum(self._run(index, at, level, gradient, 1.0), reach - at)
            at, level = at + run, level + run * gradient
        return super().aim(height, reach - shear * level + 1j * level)

    def _run(self, index: int, reach: Array, level: Array, rise: Array, advance: Array | float) -> Array:
        """How far piece `index` goes before it meets its boundary, in units of (`advance`, `rise`)."""
        if index == len(self._crossed):
            return np.full(level.shape, self._endless)
        at_face, gradient = self._crossed[index]
        closing = rise - gradient * advance
        run = np.where(self._upward * closing > 0, (at_face + gradient * reach - level) / closing, np.inf)
        return np.asarray(np.minimum(np.maximum(run, 0), self._endless))

    def path(self, height: Array, theta: Array, span: Array) -> Path:
        fill = self.backfill
        ways = self._turned[:, None] * (np.cos(theta) + 1j * np.sin(theta))
        rises, advances = ways.imag, ways.real + fill.shear * ways.imag
        runs, reaches, levels = (np.zeros(ways.shape) for _ in range(3))
        reach, level = np.zeros(theta.size), -height
        for index in range(len(ways)):
            reaches[index], levels[index] = reach, level
            runs[index] = self._run(index, reach, level, rises[index], advances[index])
            reach, level = reach + runs[index] * advances[index], level + runs[index] * rises[index]

        last, runs, share = self._ended(reaches - fill.shear * levels + 1j * levels, ways, runs, span)
        pieces = np.arange(len(ways))[: last.max() + 1]
        if fill.problem.water:
            # Each piece in two, on either side of the water table; most halves are empty.
            runs, pieces = runs[pieces], pieces.repeat(2)
            first = np.clip(np.nan_to_num((fill.lines[-1, 0] - levels) / rises)[: len(runs)], 0, runs)
            runs = np.stack((first, runs - first), axis=1).reshape(pieces.size, -1)
        else:
            runs = runs[pieces]
        used = _used(_summed(runs))
        runs, pieces = runs[used], pieces[used]

        reaches, levels = _summed(runs * advances[pieces]), _summed(runs * rises[pieces]) - height
        layers = self._layers[pieces, None]
        possible = (advances[pieces] > 0) & fill.contains(layers, reaches[1:], levels[1:], _IN_LAYER)
        thetas = theta + np.array(self.turns)[pieces, None]
        layers = np.broadcast_to(layers, runs.shape)
        return Path(_summed(runs), reaches, levels, thetas, layers, possible & ~np.isnan(share), share)

    def _ended(self, starts: Array, ways: Array, runs: Array, span: Array) -> tuple[Array, Array, Array]:
        """The piece that comes out on `span`, the runs cut short there, and the share; NaN if none does."""
        fill = self.backfill
        lengths, shares = _meet(starts, ways, fill, span)
        slack = _ASTRAY * fill.problem.wall.height / np.abs(fill.spans[span])
        on_span = (shares >= -slack) & ((shares <= 1 + slack) | (span == fill.spans.size - 1))
        reached = _summed(runs)[:-1] < self._endless
        ends = reached & on_span & (lengths >= 0) & (lengths <= runs)
        last, each = ends.argmax(axis=0), np.arange(span.size)
        share = np.where(ends[last, each], shares[last, each], np.nan)
        runs = np.where(np.arange(len(runs))[:, None] < last, runs, 0.0)
        runs[last, each] = np.where(ends[last, each], lengths[last, each], 1.0)
        return last, runs, share


def bent_families(backfill: Backfill, layer: int, foot_height: float) -> list[Bent]:
    """From a foot in `layer`: those that rise and those that sink, if they differ from planes."""
    families = []
    if layer > 0:
        families.append(Bent(backfill, range(layer, -1, -1)))
    if layer + 1 < len(backfill.soils):
        seen = Straight(backfill).aim(np.array(foot_height), backfill.knots[1:])
        flattest = min(seen.min(), np.angle(backfill.spans[-1]))
        if flattest < math.radians(backfill.soils[layer + 1].dip) - _AIMED:
            families.append(Bent(backfill, range(layer, len(backfill.soils))))
    return [family for family in families if any(family.turns)]


def _meet(start: Array, way: Array, fill: Backfill, span: Array) -> tuple[Array, Array]:
    """Where rays meet the lines of spans: how far along each. The kernel's `crossing`, for arrays."""
    knot, along = (fill.knots[span] - start) * way.conjugate(), fill.spans[span] * way.conjugate()
    share = -knot.imag / along.imag
    return knot.real + share * along.real, share


def _summed(steps: Array) -> Array:
    return np.vstack((np.zeros(steps.shape[1]), np.cumsum(steps, axis=0)))


def _used(stations: Array) -> Array:
    """The pieces that are not empty in every trial, and at least one."""
    used = np.asarray((stations[1:] > stations[:-1]).any(axis=1))
    used[0] |= not used.any()
    return used


def _layers(order: Array, rises: Array, lowest: int) -> Array:
    """Each piece's soil: that over the first boundary which the piece is above.

    The plane crosses the lines in this `order`. It is above one after rising through it, or before sinking.
    """
    none = np.full((1, order.shape[1]), lowest)
    after = np.minimum.accumulate(np.vstack((none, np.where(rises, order, lowest))), axis=0)
    before = np.minimum.accumulate(np.vstack((none, np.where(rises, lowest, order)[::-1])), axis=0)
    return np.asarray(np.minimum(after, before[::-1]))
