"""The critical plane, for many depths at once: the true extremum, not the best of a coarse scan.

E(θ) is smooth between the directions of the corners of the ground, the edges of the loads and the corners of
a hodograph. The range of θ is split at all of them, each part is sampled, and every part that could hold the
extremum is refined.
"""

import math
from typing import NamedTuple

import numpy as np

from poncelet.errors import NoEquilibrium
from poncelet.statics.wedge.trials.equation import Equation
from poncelet.statics.wedge.trials.surface import Array

_WIDEST_PART = math.radians(4)
# Planes are tried this far inside a part, so that each stays on its own side of a jump; an endless wedge
# needs more, or rounding would swamp its force.
_INSIDE, _INSIDE_ENDLESS = 1e-11, 1e-8
_GRID = np.linspace(0, 1, 17)
_FLAT = 3e-6  # relative second difference, from which a parabola's vertex is good to 1e-11
_BATCH = 60_000  # array elements at a time


class Parts(NamedTuple):
    """Ranges of θ over which the force is smooth. The ends turn at `*_rate` as the foot goes down."""

    row: Array
    span: Array
    low: Array
    high: Array
    low_rate: Array
    high_rate: Array

    def only(self, keep: Array) -> "Parts":
        return Parts(*(field[keep] for field in self))


class Critical(NamedTuple):
    theta: Array
    force: Array
    ordinate: Array  # dE/dz
    length: Array


def parts(equation: Equation, heights: Array) -> Parts:
    fill, feet = equation.backfill, equation.foot(heights)[:, None]
    steepest, down = math.pi / 2 + fill.batter, equation.foot(1.0)
    upright = np.exp(-1j * fill.batter)  # angles are taken from the face's normal, so that none wraps round

    def directions(points: Array) -> tuple[Array, Array]:
        return np.angle((points - feet) * upright) + fill.batter, (-down / (points - feet)).imag

    # A plane ends where it first comes out, so a corner behind a nearer hollow is never reached.
    seen, rates = directions(fill.knots)
    seen[:, 0], rates[:, 0] = steepest, 0
    seen[:, -1], rates[:, -1] = np.angle(fill.spans[-1] * upright) + fill.batter + _INSIDE_ENDLESS, 0
    lowest = np.minimum.accumulate(seen, axis=1)
    hiding = np.maximum.accumulate(np.where(seen == lowest, np.arange(seen.shape[1]), 0), axis=1)
    at_cuts, cut_rates = directions(_load_cuts(equation))
    fixed = np.tile(_fixed_splits(equation), (heights.size, 1))

    angles = np.hstack((lowest, at_cuts, fixed)).clip(steepest - math.pi, steepest)
    rates = np.hstack((np.take_along_axis(rates, hiding, axis=1), cut_rates, 0 * fixed))
    order = np.argsort(-angles, axis=1, kind="stable")
    angles, rates = np.take_along_axis(angles, order, axis=1), np.take_along_axis(rates, order, axis=1)
    spans = np.cumsum(order < seen.shape[1], axis=1)[:, :-1] - 1
    real = (angles[:, :-1] - angles[:, 1:] > 3 * _INSIDE) & (spans < fill.spans.size)
    low, high = angles[:, 1:][real] + _INSIDE, angles[:, :-1][real] - _INSIDE
    return Parts(np.nonzero(real)[0], spans[real], low, high, rates[:, 1:][real], rates[:, :-1][real])


def _fixed_splits(equation: Equation) -> Array:
    fill = equation.backfill
    corners = [angle for soil in fill.soils for angle, _ in soil.frictions.rows + soil.cohesions.rows]
    kinks = np.radians(
        np.unique([*corners, *(angle - 180 for angle in corners), *(soil.dip for soil in fill.soils[1:])])
    )
    return np.concatenate((kinks, fill.batter + np.arange(-math.pi / 2 + 0.01, math.pi / 2, _WIDEST_PART)))


def _load_cuts(equation: Equation) -> Array:
    """Points of the boundaries. As the plane passes one, a load's edge moves from one slice to the next."""
    fill = equation.backfill
    boundaries = fill.lines[: len(fill.soils) - 1]
    edges = np.array(
        [x for load in fill.problem.loads for x in {load.offset, load.end} if fill.top.real < x < math.inf]
    )
    if not edges.size or not boundaries.size:
        return np.empty(0, dtype=complex)
    reach = edges - fill.top.real + fill.shear * (fill.surface.levels(edges) - fill.top.imag)
    levels = boundaries[:, :1] + boundaries[:, 1:] * reach
    return np.asarray(reach - fill.shear * levels + 1j * levels).ravel()


def critical(equation: Equation, heights: Array, nudges: Array) -> Critical:
    """The ordinate is taken over a nudge of the foot, with the plane keeping its place in its part."""
    fill = equation.backfill
    width = (
        3
        * (fill.knots.size + 45 + 2 * len(fill.problem.loads) * (len(fill.soils) - 1))
        * (len(fill.lines) + 1)
    )
    rows = max(_BATCH // width, 1)
    with np.errstate(all="ignore"):
        batches = [_promising(equation, heights, start, rows) for start in range(0, heights.size, rows)]
        best, theta = _refined(equation, heights, Parts(*map(np.concatenate, zip(*batches, strict=True))))
        share = (theta - best.low) / (best.high - best.low)
        turned = theta + nudges * (best.low_rate + share * (best.high_rate - best.low_rate))
        aside = theta + np.where(share < 0.5, 1e-6, -1e-6)
        trials = equation(
            np.concatenate((heights, heights + nudges, heights)),
            np.concatenate((theta, turned, aside)),
            np.tile(best.span, 3),
        )
    force, nudged, beside = trials.force.reshape(3, -1)
    length, denominator = trials.length[: heights.size], trials.denominator[: heights.size]
    runs_away = ~(np.abs(force - beside) <= 0.1 * np.abs(force)) & (
        np.abs(force) > 1e-3 * equation.soil.unit_weight * heights**2
    )
    # Just under the surface even a plane to a near load or corner is long beside its depth.
    if (runs_away & (length > np.maximum(1e5 * heights, 1e3 * fill.problem.wall.height))).any():
        raise NoEquilibrium("endless-slope-slides", "ground.slope", value=fill.problem.ground.slope)
    if (runs_away & (denominator < 1e-5)).any():
        raise NoEquilibrium("wedge-locks", fill.problem.wall.face_field(fill.face + 1, "batter"))
    return Critical(theta, force, np.nan_to_num((nudged - force) / nudges), length)


def _scores(equation: Equation, heights: Array, found: Parts, thetas: Array) -> Array:
    """Greater is more critical. One row of `thetas` a part."""
    count = thetas.shape[1]
    flat = thetas.ravel()
    scores = np.concatenate(
        [
            equation.sign * equation(height, theta, span).force
            for height, theta, span in zip(
                *(
                    np.array_split(values, 1 + flat.size * (len(equation.backfill.lines) + 1) // (2 * _BATCH))
                    for values in (heights[found.row].repeat(count), flat, found.span.repeat(count))
                ),
                strict=True,
            )
        ]
    )
    # Where all planes give the same force, as in a fluid, the one that halves the angle at the foot wins.
    scores -= 1e-10 * np.abs(scores) * (flat - math.pi / 4 - equation.backfill.batter / 2) ** 2
    return np.where(np.isnan(scores), -np.inf, scores).reshape(thetas.shape)


def _could_win(rows: Array, peak: Array, bend: Array, count: int) -> Array:
    best = np.full(count, -np.inf)
    np.maximum.at(best, rows, peak)
    return np.asarray((peak > -np.inf) & ~(peak + bend < best[rows]))


def _promising(equation: Equation, heights: Array, start: int, rows: int) -> Parts:
    found = parts(equation, heights[start : start + rows])
    found = found._replace(row=found.row + start)
    scores = _scores(
        equation, heights, found, np.stack((found.low, (found.low + found.high) / 2, found.high), axis=1)
    )
    # A parabola rises over its three samples by an eighth of their second difference at most.
    bend = np.abs(scores[:, 0] - 2 * scores[:, 1] + scores[:, 2])
    return found.only(_could_win(found.row, scores.max(axis=1), bend, heights.size))


def _refined(equation: Equation, heights: Array, found: Parts) -> tuple[Parts, Array]:
    """The winning part of each row, and the critical plane in it."""
    if np.unique(found.row).size < heights.size:
        raise NoEquilibrium("no-plane-fails" if equation.sign < 0 else "wedge-locks", "wall.friction")
    low, high = found.low, found.high
    for _ in range(12):
        thetas = low[:, None] + (high - low)[:, None] * _GRID
        scores = _scores(equation, heights, found, thetas)
        each, peak = np.arange(low.size), scores.argmax(axis=1)
        middle = peak.clip(1, _GRID.size - 2)
        left, centre, right = (scores[each, middle + n] for n in (-1, 0, 1))
        bend, top = 2 * centre - left - right, scores[each, peak]
        low, high = thetas[each, np.maximum(peak - 1, 0)], thetas[each, np.minimum(peak + 1, _GRID.size - 1)]
        vertex = thetas[each, middle] + (thetas[:, 1] - thetas[:, 0]) * (right - left) / (2 * bend)
        pair = np.stack(
            (thetas[each, peak], np.where(bend > 0, np.nan_to_num(vertex), low).clip(low, high)), axis=1
        )
        keep = _could_win(found.row, top, np.abs(bend), heights.size)
        found, low, high, pair = found.only(keep), low[keep], high[keep], pair[keep]
        floor = 1e-3 * equation.soil.unit_weight * heights[found.row] ** 2
        if (np.abs(bend[keep]) <= _FLAT * np.maximum(np.abs(top[keep]), floor)).all():
            break
    scores = _scores(equation, heights, found, pair)
    order = np.lexsort((-scores.max(axis=1), found.row))
    winners = order[np.unique(found.row[order], return_index=True)[1]]
    return found.only(winners), pair[winners, scores[winners].argmax(axis=1)]
