"""The critical slip line of one mechanism, for many depths at once. Angles are in radians.

Each smooth part of the range of θ is sampled, and every part that could hold the extreme is refined.
"""

import math
from typing import NamedTuple

import numpy as np

from poncelet.errors import NoEquilibrium
from poncelet.statics.wedge.trials import parts
from poncelet.statics.wedge.trials.equation import Equation, Trials
from poncelet.statics.wedge.trials.parts import Parts
from poncelet.statics.wedge.trials.surface import FAR, Array

_GRID = np.linspace(0, 1, 17)
_MOST_ZOOMS = 12  # each narrows a part eightfold
_ROUGH_ZOOMS = 2  # where the parts hold small jumps, which finer grids would only chase
_FLAT = 3e-6  # relative second difference, from which a parabola's vertex is good to 1e-11
_TIE_BREAK = 1e-10  # of the force, a square radian: too little to matter unless all lines are equal
_NEGLIGIBLE = 1e-3  # of γz²: forces under this are judged against it, not against themselves
_BATCH = 60_000  # array elements at a time, which keeps the arrays in the processor's cache
_ASIDE, _RUNAWAY = 1e-6, 0.1  # a force that changes by this share over that turn, either way, has no bound
_LOCKED = 1e-5  # a denominator as good as zero
_ENDLESS = 1e3  # wall heights; just under the surface even a line to a near load is long beside its depth
# Past this many slices for one foot, the parts are first thinned to those round the best of a fan.
_MOST_SLICES, _FAN, _FAN_PEAKS = 60_000, 32, 3


class Critical(NamedTuple):
    """For each foot. The force is NaN where every line is locked, and infinite where it has no bound."""

    theta: Array
    span: Array
    force: Array  # E, kN/m
    ordinate: Array  # dE/dz, kPa; NaN where a nudge cannot tell
    length: Array
    crack: Array


def critical(equation: Equation, heights: Array, nudges: Array) -> Critical:
    """The ordinate is taken over a nudge of the foot, with the line keeping its place in its part."""
    rows = max(_BATCH // parts.count(equation), 1)
    with np.errstate(all="ignore"):
        batches = [_promising(equation, heights, start, rows) for start in range(0, heights.size, rows)]
        promising = Parts(*map(np.concatenate, zip(*batches, strict=True)))
        result = Critical(*(np.full(heights.size, np.nan) for _ in Critical._fields))
        if promising.row.size:
            best, theta = _refined(equation, heights, promising)
            found = _measured(equation, heights[best.row], nudges[best.row], best, theta)
            for field, values in zip(result, found, strict=True):
                field[best.row] = values
    return result


def _measured(equation: Equation, heights: Array, nudges: Array, best: Parts, theta: Array) -> Critical:
    share = (theta - best.low) / (best.high - best.low)
    ends = np.stack((best.low_point, best.high_point))
    before, after = equation.lines.aim(np.stack((heights, heights + nudges))[:, None], np.stack((ends, ends)))
    low_turn, high_turn = np.nan_to_num(after - before)
    turn = low_turn + share * (high_turn - low_turn)
    trials = equation(
        np.concatenate((heights, heights + nudges, heights + nudges / 2, heights, heights)),
        np.concatenate((theta, theta + turn, theta + turn / 2, theta - _ASIDE, theta + _ASIDE)),
        np.tile(best.span, 5),
    )
    force, nudged, half_nudged, *beside = trials.force.reshape(5, -1)
    ordinate, again = (nudged - force) / nudges, 2 * (half_nudged - force) / nudges
    floor = _NEGLIGIBLE * equation.soil.unit_weight * equation.backfill.problem.wall.height
    # The two differ if the nudge has carried the line over a jump at which the range was not split.
    ordinate[np.abs(again - ordinate) > _RUNAWAY * np.abs(ordinate) + floor] = np.nan
    found = Trials(*(values[: heights.size] for values in trials))
    force = _bounded(equation, heights, found, np.array(beside))
    return Critical(theta, best.span, force, ordinate, found.length, found.crack)


def _bounded(equation: Equation, heights: Array, found: Trials, beside: Array) -> Array:
    """The force, or infinity where the search has only run up against a lock. Refuses an endless slide."""
    problem, force = equation.backfill.problem, found.force
    matters = np.abs(force) > _NEGLIGIBLE * equation.soil.unit_weight * heights**2
    runs_away = matters & ~(np.abs(force - beside) <= _RUNAWAY * np.abs(force)).any(axis=0)
    endless = found.length > np.maximum(FAR * heights, _ENDLESS * problem.wall.height)
    if (runs_away & endless).any():
        raise NoEquilibrium("endless-slope-slides", "ground.slope", value=problem.ground.slope)
    return np.where(runs_away & (found.denominator < _LOCKED), equation.sign * np.inf, force)


def _scores(equation: Equation, heights: Array, found: Parts, thetas: Array) -> Array:
    """Greater is more critical. One row of `thetas` a part."""
    count, flat = thetas.shape[1], thetas.ravel()
    feet, spans = heights[found.row].repeat(count), found.span.repeat(count)
    size = max(_BATCH // _slices(equation), 1)
    batches = (slice(start, start + size) for start in range(0, flat.size, size))
    scores = equation.sign * np.concatenate([equation(feet[n], flat[n], spans[n]).force for n in batches])
    # Where all lines give the same force, as in a fluid, the one that halves the angle at the foot wins.
    scores -= _TIE_BREAK * np.abs(scores) * (flat - math.pi / 4 - equation.backfill.batter / 2) ** 2
    return np.where(np.isnan(scores), -np.inf, scores).reshape(thetas.shape)


def _slices(equation: Equation) -> int:
    """About how many there are in one trial wedge."""
    fill = equation.backfill
    return 1 + len(fill.lines) + (fill.crack_knots.size if equation.cracked else 0)


def _could_win(rows: Array, peak: Array, bend: Array, count: int) -> Array:
    best = np.full(count, -np.inf)
    np.maximum.at(best, rows, peak)
    return np.asarray((peak > -np.inf) & ~(peak + bend < best[rows]))


def _promising(equation: Equation, heights: Array, start: int, rows: int) -> Parts:
    """The parts that could hold the extreme, for some `rows` of the heights."""
    found = parts.parts(equation, heights[start : start + rows])
    found = found._replace(row=found.row + start)
    most = max(_MOST_SLICES // (3 * _slices(equation)), 2 * _FAN)
    while found.row.size and np.bincount(found.row).max() > most:
        found = _round_the_peaks(equation, heights, found)
    if not found.row.size:
        return found
    thetas = np.stack((found.low, (found.low + found.high) / 2, found.high), axis=1)
    scores = _scores(equation, heights, found, thetas)
    # A parabola rises over its three samples by an eighth of their second difference at most.
    bend = np.abs(scores[:, 0] - 2 * scores[:, 1] + scores[:, 2])
    keep = _could_win(found.row, scores.max(axis=1), bend, heights.size)
    if equation.cracked:
        # Where nothing slides every part ties at zero, and one of them will do.
        keep &= (scores.max(axis=1) > 0) | _first_of_row(found.row, keep)
    return found.only(keep)


def _first_of_row(rows: Array, among: Array) -> Array:
    first, candidates = np.zeros(rows.size, dtype=bool), np.flatnonzero(among)
    first[candidates[np.unique(rows[candidates], return_index=True)[1]]] = True
    return first


def _round_the_peaks(equation: Equation, heights: Array, found: Parts) -> Parts:
    """Try a fan of the parts, even both in angle and in number, and keep the parts round its best few."""
    rows = np.split(np.arange(found.row.size), np.flatnonzero(np.diff(found.row)) + 1)
    fans = []
    for row in rows:
        lows = found.low[row]  # falling
        by_angle = np.searchsorted(-lows, -np.linspace(lows[0], lows[-1], _FAN // 2))
        by_number = np.linspace(0, row.size - 1, _FAN // 2).astype(int)
        fans.append(row[np.union1d(by_angle.clip(0, row.size - 1), by_number)])
    tried = found.only(np.concatenate(fans))
    scores = _scores(equation, heights, tried, (tried.low + tried.high)[:, None] / 2).ravel()
    keep = np.zeros(found.row.size, dtype=bool)
    for fan, own in zip(fans, np.split(scores, np.cumsum([fan.size for fan in fans])[:-1]), strict=True):
        for peak in np.argsort(-own, kind="stable")[:_FAN_PEAKS]:
            keep[fan[max(peak - 1, 0)] : fan[min(peak + 1, fan.size - 1)] + 1] = True
    return found.only(keep)


def _refined(equation: Equation, heights: Array, found: Parts) -> tuple[Parts, Array]:
    """The winning part of each row, and the critical line in it: by ever finer grids, then a parabola."""
    low, high = found.low.copy(), found.high.copy()
    best = np.stack((low, high), axis=1)  # the best sample, and the vertex
    peaks, bends = np.zeros(low.size), np.zeros(low.size)
    alive, rough = np.ones(low.size, dtype=bool), np.arange(low.size)
    floor = _NEGLIGIBLE * equation.soil.unit_weight * heights[found.row] ** 2
    for _ in range(_MOST_ZOOMS if parts.are_smooth(equation.backfill) else _ROUGH_ZOOMS):
        thetas = low[rough, None] + (high - low)[rough, None] * _GRID
        scores = _scores(equation, heights, found.only(rough), thetas)
        low[rough], high[rough], best[rough], peaks[rough], bends[rough] = _zoomed(thetas, scores)
        alive &= _could_win(found.row, peaks, bends, heights.size)
        rough = np.flatnonzero(alive & ~(bends <= _FLAT * np.maximum(np.abs(peaks), floor)))
        if not rough.size:
            break
    found, best = found.only(alive), best[alive]
    scores = _scores(equation, heights, found, best)
    order = np.lexsort((-scores.max(axis=1), found.row))
    winners = order[np.unique(found.row[order], return_index=True)[1]]
    return found.only(winners), best[winners, scores[winners].argmax(axis=1)]


def _zoomed(thetas: Array, scores: Array) -> tuple[Array, Array, Array, Array, Array]:
    """Round each grid's best sample: the new ends, the sample with the vertex, its score, and the bend."""
    each, peak = np.arange(len(thetas)), scores.argmax(axis=1)
    middle = peak.clip(1, _GRID.size - 2)
    left, centre, right = (scores[each, middle + n] for n in (-1, 0, 1))
    bend = 2 * centre - left - right
    low, high = thetas[each, np.maximum(peak - 1, 0)], thetas[each, np.minimum(peak + 1, _GRID.size - 1)]
    vertex = thetas[each, middle] + (thetas[:, 1] - thetas[:, 0]) * (right - left) / (2 * bend)
    vertex = np.where(bend > 0, np.nan_to_num(vertex), low).clip(low, high)
    return low, high, np.stack((thetas[each, peak], vertex), axis=1), scores[each, peak], np.abs(bend)
