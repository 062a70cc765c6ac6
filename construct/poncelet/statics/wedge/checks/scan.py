"""The extreme force at each reading, by a fan of slip lines that is narrowed round its peaks."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from poncelet.statics.wedge.checks.site import Array, Site
from poncelet.statics.wedge.checks.wedges import Family, forces
from poncelet.statics.wedge.working import LayersWorking, Stretch, WedgeWorking

# In units of `Family.cost`, for one scan of a side: about a second.
_BUDGET = 90_000_000
_OVERHEAD = 20_000  # of a call, however few its lines
_BATCH = 400_000  # at a time, which bounds the memory
_ASIDE = 1e-9  # radians: lines pass a corner so far to either side, and keep so far off the face
_SETTLED = 1e-10  # of the force: a peak whose neighbours are so near it is narrowed no further
_HOPELESS = 4  # a peak is dropped if it is this many times its fall to a neighbour short of the best


class Effort(NamedTuple):
    """How closely to look, and how far the result may then be from the true extreme."""

    fan: int  # lines, evenly spread
    corners: int  # of the ground and the loads, at which planes are aimed
    peaks: int
    grid: int  # lines round a peak, at each narrowing
    narrowings: int
    tolerance: float


THOROUGH = Effort(fan=3000, corners=1000, peaks=12, grid=33, narrowings=8, tolerance=1e-5)
USUAL = Effort(fan=120, corners=40, peaks=4, grid=33, narrowings=8, tolerance=1e-5)
COARSE = Effort(fan=40, corners=0, peaks=2, grid=9, narrowings=5, tolerance=5e-2)


class Scan:
    def __init__(self, working: WedgeWorking, stretches: list[Stretch], sign: int) -> None:
        self._working, self._stretches, self._sign = working, stretches, sign
        self._sites: dict[tuple[int, int | None], Site] = {}

    def extremes(self, effort: Effort) -> list[float] | None:
        """E at each reading. None if that would pass the budget, or the ground cannot be sliced."""
        lines = effort.fan + 2 * effort.corners + effort.peaks * effort.grid * effort.narrowings // 4
        cost, work = 0, []
        for reading in self._working.readings:
            stretch = self._stretches[reading.stretch]
            families = list(self._families(stretch, reading.depth))
            cost += sum(family.cost * lines + _OVERHEAD * effort.narrowings for family in families)
            if cost > _BUDGET or families[0].site.overhangs:
                return None
            work.append((families, math.radians(stretch.slip_angle)))
        with np.errstate(all="ignore"):
            best = [max(_peak(family, effort, claimed) for family in families) for families, claimed in work]
        return [self._sign * score for score in best]

    def _families(self, stretch: Stretch, depth: float) -> Iterator[Family]:
        problem, layer = self._working.problem, stretch.layer
        key = stretch.face, layer if isinstance(self._working, LayersWorking) else None
        if key not in self._sites:
            self._sites[key] = Site(problem, self._sign, stretch.face, stretch.top_of_wedge, key[1])
        planes = Family(self._sites[key], layer, depth, stretch.cracked)
        yield planes
        if not self._working.bends:
            return
        routes = [range(layer, -1, -1)]
        below = problem.soils[layer + 1 :]
        if below and _to_corners(planes).min() < math.radians(below[0].dip):
            routes.append(range(layer, len(problem.soils)))
        for route in routes:
            if len({problem.soils[index].mean_friction for index in route}) > 1:
                yield planes._replace(route=tuple(route))


def _to_corners(family: Family) -> Array:
    """The angle of the plane to each point of the top."""
    site = family.site
    rises = site.levels[1:] + family.depth
    seen = site.reaches[1:] - site.shear * rises + 1j * rises
    return np.asarray(np.angle(seen * np.exp(-1j * site.batter)) + site.batter)


def _scores(family: Family, thetas: Array) -> Array:
    """Greater is more critical."""
    flat, size = thetas.ravel(), max(_BATCH // family.cost, 1)
    found = np.concatenate(
        [forces(family, flat[start : start + size]) for start in range(0, flat.size, size)]
    )
    return np.where(np.isnan(found), -np.inf, family.site.sign * found).reshape(thetas.shape)


def _fan(family: Family, effort: Effort, claimed: float) -> Array:
    """The published line is tried with the rest: it is weighed afresh, and any other may beat it."""
    corners, steepest = _to_corners(family), math.pi / 2 + family.site.batter
    flattest = corners.min()
    if family.route:  # an active bent line dives no more than a plane can; a passive one may
        flattest = min(flattest, 0) if family.site.sign > 0 else steepest - math.pi
    aimed = np.append(corners[np.linspace(0, corners.size - 1, effort.corners).astype(int)], claimed)
    thetas = np.concatenate((np.linspace(flattest, steepest, effort.fan), aimed - _ASIDE, aimed + _ASIDE))
    thetas = np.unique(thetas.clip(flattest + _ASIDE, steepest - _ASIDE))
    return np.asarray(thetas[np.append(True, np.diff(thetas) > _ASIDE / 2)])


def _peak(family: Family, effort: Effort, claimed: float) -> float:
    thetas = _fan(family, effort, claimed)
    scores = _scores(family, thetas)
    padded = np.concatenate(([-np.inf], scores, [-np.inf]))
    peaks = np.flatnonzero((scores > padded[:-2]) & (scores >= padded[2:]))
    peaks = peaks[np.argsort(-scores[peaks])[: effort.peaks]]
    low, high = thetas[np.maximum(peaks - 1, 0)], thetas[np.minimum(peaks + 1, thetas.size - 1)]
    best, steps = scores.max(), np.linspace(0, 1, effort.grid)
    for _ in range(effort.narrowings):
        if not low.size:
            break
        grid = low[:, None] + (high - low)[:, None] * steps
        scores = _scores(family, grid)
        each, at = np.arange(low.size), scores.argmax(axis=1)
        before, after = np.maximum(at - 1, 0), np.minimum(at + 1, effort.grid - 1)
        peak, best = scores[each, at], max(best, scores.max())
        fall = peak - np.minimum(scores[each, before], scores[each, after])
        goes_on = (fall > _SETTLED * abs(best)) & (peak + _HOPELESS * fall >= best)
        low, high = grid[each, before][goes_on], grid[each, after][goes_on]
    return float(best)
