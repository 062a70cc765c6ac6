"""The pressure diagram of one stretch of wall: p = dE/dz, with its jumps in their true places."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from poncelet.statics.wedge.search import Critical, critical
from poncelet.statics.wedge.trials.equation import Equation
from poncelet.statics.wedge.trials.surface import Array

_SAMPLES = 24  # over the whole wall, before refining
_ROUNDS, _GAPS_A_ROUND, _GAPS_IN_ALL_LAYERS = 8, 16, 100
_STRAIGHT = 5e-4  # of the largest ordinate: how far the true diagram may stray from a chord
# In heights of the wall:
_JUMP_WIDTH, _NUDGE, _LOWEST = 1e-4, 1e-7, 1e-6


class Pressure(NamedTuple):
    """Heights are measured down from A."""

    force: float
    moment: float  # about A's level
    ordinates: list[tuple[float, float]]
    concentrated: list[tuple[float, float]]  # where E(z) itself jumps, and by how much
    cracked: float  # how far down from the top the soil has let go of the wall
    theta: float  # of the critical plane at the bottom
    length: float
    whole_force: float  # E(bottom)
    least_force: float


class _Gaps(NamedTuple):
    error: Array
    is_jump: Array
    jump_at: Array
    gradient: Array  # of the diagram on either side


def pressure(equation: Equation, top: float, bottom: float, *, cut_tension: bool) -> Pressure:
    wall = equation.backfill.problem.wall.height
    at_ground = top < _LOWEST * wall
    start = min(_LOWEST * wall, bottom / 100) if at_ground else top
    heights = np.linspace(start, bottom, max(round(_SAMPLES * (bottom - top) / wall), 4) + 1)

    def solved(heights: Array) -> Critical:
        return critical(
            equation, heights, np.where(heights < (top + bottom) / 2, 1, -1) * _NUDGE * min(wall, 10 * bottom)
        )

    first = solved(heights)
    forces, ordinates = first.force, first.ordinate
    noise = 1e-7 * equation.soil.unit_weight * bottom
    most = min(_GAPS_A_ROUND, _GAPS_IN_ALL_LAYERS // len(equation.backfill.problem.soils))
    for _ in range(_ROUNDS):
        if not (more := _worth_adding(heights, forces, ordinates, wall, noise, most, cut_tension)).size:
            break
        added, order = solved(more), np.argsort(np.concatenate((heights, more)))
        heights, forces, ordinates = (
            np.concatenate(pair)[order]
            for pair in ((heights, more), (forces, added.force), (ordinates, added.ordinate))
        )

    for end, inner in ((0, 1), (-1, -2)):
        # Where a plane can just slip into the next layer the ordinate is infinite; keep its gap's area true.
        if abs(ordinates[end]) > 20 * _typical(heights, forces, ordinates) + noise:
            ordinates[end] = (
                2 * (forces[end] - forces[inner]) / (heights[end] - heights[inner]) - ordinates[inner]
            )

    least = float(forces.min())
    nodes = _with_sharp_jumps(heights, forces, ordinates, wall)
    if at_ground:
        _, force, ordinate = nodes[0]
        at_top = float(ordinate - start * (ordinates[1] - ordinate) / (heights[1] - start))
        at_top = at_top if abs(at_top) > 1e-5 * np.abs(ordinates).max() else 0.0
        nodes[:1] = [(0.0, 0.0, at_top), (0.0, force - start * (ordinate + at_top) / 2, at_top)]
    nodes = [(height, force, ordinate if abs(ordinate) > noise else 0.0) for height, force, ordinate in nodes]
    summed = _summed(_with_zeros(nodes) if cut_tension else nodes, cut_tension, noise * bottom)
    return Pressure(*summed, float(first.theta[-1]), float(first.length[-1]), float(first.force[-1]), least)


def _typical(heights: Array, forces: Array, ordinates: Array) -> float:
    """The largest ordinate, unless that is a spike."""
    return float(min(np.abs(ordinates).max(), 3 * np.abs(np.diff(forces)).sum() / (heights[-1] - heights[0])))


def _gaps(heights: Array, forces: Array, ordinates: Array) -> _Gaps:
    widths, steps, gains = np.diff(heights), np.diff(ordinates), np.diff(forces)
    own = steps / widths
    above, below = np.append(own[1], own[:-1]), np.append(own[1:], own[-2])
    # A gap that holds a jump is unlike both its neighbours; a gap beside one is still like the other.
    unlike = np.minimum(np.abs(own - above), np.abs(own - below)) * widths
    astray = np.abs(gains / widths - (ordinates[:-1] + ordinates[1:]) / 2)
    gradient = np.where(np.abs(above) < np.abs(below), above, below)
    leap = steps - gradient * widths
    with np.errstate(all="ignore"):
        # The one place for the jump that gives the gap its true area.
        share = 1 - (gains / widths - ordinates[:-1] - gradient * widths / 2) / leap
    is_jump = (unlike > 0.6 * np.abs(steps)) & (share > -0.02) & (share < 1.02)
    jump_at = heights[:-1] + np.nan_to_num(share).clip(0, 1) * widths
    return _Gaps(np.maximum(np.where(is_jump, unlike, unlike / 6), astray), is_jump, jump_at, gradient)


def _worth_adding(
    heights: Array, forces: Array, ordinates: Array, wall: float, noise: float, most: int, zeros: bool
) -> Array:
    gaps, widths, scale = (
        _gaps(heights, forces, ordinates),
        np.diff(heights),
        _typical(heights, forces, ordinates) + 1e3 * noise,
    )
    rough = np.flatnonzero((gaps.error > _STRAIGHT * scale) & (widths > _JUMP_WIDTH * wall))
    rough = rough[np.argsort(-(gaps.error * np.sqrt(widths))[rough])[:most]]
    start, width = heights[rough], widths[rough]
    around = gaps.jump_at[rough].clip(start + 0.03 * width, start + 0.97 * width)
    more = [
        np.where(gaps.is_jump[rough], around + side * 0.02 * width, start + (0.5 + side / 6) * width)
        for side in (-1, 1)
    ]
    if zeros:
        upper, lower = ordinates[:-1], ordinates[1:]
        crossing = (upper * lower < 0) & (np.minimum(np.abs(upper), np.abs(lower)) > 1e-5 * scale)
        crossing &= widths > _JUMP_WIDTH * wall
        crossing[rough] = False
        more.append(heights[:-1][crossing] + widths[crossing] * upper[crossing] / (upper - lower)[crossing])
    return np.concatenate(more)


_Node = tuple[float, float, float]  # height, E, p


def _with_sharp_jumps(heights: Array, forces: Array, ordinates: Array, wall: float) -> list[_Node]:
    gaps = _gaps(heights, forces, ordinates)
    nodes: list[_Node] = list(zip(heights.tolist(), forces.tolist(), ordinates.tolist(), strict=True))
    sharp = (
        gaps.is_jump
        & (np.diff(heights) <= _JUMP_WIDTH * wall)
        & (gaps.error > _STRAIGHT * _typical(heights, forces, ordinates))
    )
    for gap in np.flatnonzero(sharp)[::-1].tolist():
        at, gradient = float(gaps.jump_at[gap]), float(gaps.gradient[gap])
        sides = [(at, e + p * (at - z), p + gradient * (at - z)) for z, e, p in nodes[gap : gap + 2]]
        nodes[gap + 1 : gap + 1] = sides
    return nodes


def _with_zeros(nodes: list[_Node]) -> list[_Node]:
    result = nodes[:1]
    for (z0, e0, p0), node in pairwise(nodes):
        if p0 * node[2] < 0:
            down = (node[0] - z0) * p0 / (p0 - node[2])
            nearer_top = abs(p0) < abs(node[2])
            result.append(
                (
                    z0 + down,
                    e0 + p0 * down / 2 if nearer_top else node[1] - node[2] * (node[0] - z0 - down) / 2,
                    0.0,
                )
            )
        result.append(node)
    return result


def _summed(
    nodes: list[_Node], cut_tension: bool, noise: float
) -> tuple[float, float, list[tuple[float, float]], list[tuple[float, float]], float]:
    """Forces come from differences of E, not from the ordinates, so they are as exact as the search."""
    force = moment = 0.0
    concentrated, cracked, largest = [], nodes[0][0], max(abs(node[1]) for node in nodes)
    for (z0, e0, p0), (z1, e1, p1) in pairwise(nodes):
        gain = e1 - e0
        leap = gain - (p0 + p1) / 2 * (z1 - z0)
        is_concentrated = abs(leap) > 1e-3 * largest + noise and z1 - z0 < 1e-3 * nodes[-1][0]
        if cut_tension and (gain < 0 if is_concentrated else p0 + p1 <= 0):
            cracked = z1 if cracked == z0 else cracked
            continue
        force += gain
        moment += gain * (z0 + z1) / 2 + (p1 - p0) * (z1 - z0) ** 2 / 12
        if is_concentrated:
            concentrated.append((z0, leap))
    ordinates = _simplified([(z, max(p, 0.0) if cut_tension else p) for z, _, p in nodes])
    return (
        (force, moment, ordinates, concentrated, cracked)
        if abs(force) > noise
        else (0.0, 0.0, ordinates, [], cracked)
    )


def _simplified(ordinates: list[tuple[float, float]]) -> list[tuple[float, float]]:
    """Without the points that lie on a straight line between their neighbours."""
    depth, largest = ordinates[-1][0], max(abs(p) for _, p in ordinates) or 1.0
    line = shapely.linestrings([(z / depth, p / largest) for z, p in ordinates])
    kept = set(
        map(tuple, shapely.get_coordinates(shapely.simplify(line, 3e-6, preserve_topology=False)).tolist())
    )
    return list(dict.fromkeys((z, p) for z, p in ordinates if (z / depth, p / largest) in kept))
