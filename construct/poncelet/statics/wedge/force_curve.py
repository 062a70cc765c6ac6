"""E(z), the force on a wall cut off at depth z, sampled with its gradient p until its jumps are in place.

Heights are measured down from A, in metres; E is in kN/m and p in kPa.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from poncelet.errors import NoEquilibrium
from poncelet.statics.wedge.search import Critical, critical
from poncelet.statics.wedge.trials.equation import Equation
from poncelet.statics.wedge.trials.surface import Array

_SAMPLES, _FEWEST_GAPS = 24, 4  # over the whole wall and in one stretch, before refining
_ROUNDS, _GAPS_A_ROUND = 8, 16
_STRAIGHT = 5e-4  # of the largest ordinate: how far the true diagram may stray from a chord
_TIE = 1e-9  # of the force: a later mechanism must be worse by more than rounding
_SPIKE = 20  # times the typical ordinate
_ZERO_AT_TOP = 1e-5  # of the largest ordinate: what is left of zero when it is produced to the surface
NOISE = 1e-7  # of γz: an ordinate that is only rounding
# In heights of the wall:
JUMP_WIDTH = 1e-4  # a gap this narrow is not divided
_NUDGE = 1e-7  # of the foot, over which p is taken
_LOWEST = 1e-6  # the first foot under the surface


class Node(NamedTuple):
    height: float
    force: float
    ordinate: float


class Governing(NamedTuple):
    """The mechanism that is critical for one foot, and its slip line."""

    equation: Equation
    theta: float
    span: int
    force: float
    length: float
    crack: float


class Curve(NamedTuple):
    nodes: list[Node]
    at_bottom: Governing


class _Samples(NamedTuple):
    heights: Array
    forces: Array
    ordinates: Array

    @property
    def typical(self) -> float:
        """The largest ordinate, unless that is a spike."""
        mean = np.abs(np.diff(self.forces)).sum() / (self.heights[-1] - self.heights[0])
        return float(min(np.abs(self.ordinates).max(), 3 * mean))


def governing(mechanisms: Sequence[Equation], height: float) -> Governing:
    """For one foot."""
    found, winners = _worst(mechanisms, np.array([height]), np.array([-_NUDGE * height]))
    return _last(mechanisms, found, winners)


def force_curve(mechanisms: Sequence[Equation], top: float, bottom: float, *, detail: float) -> Curve:
    """The worst of the mechanisms at each height. A `detail` under 1 takes fewer samples."""
    first = mechanisms[0]
    wall, noise = first.backfill.problem.wall.height, NOISE * first.soil.unit_weight * bottom
    at_surface = top < _LOWEST * wall
    start = min(_LOWEST * wall, bottom / 100) if at_surface else top
    most = int(_GAPS_A_ROUND * detail)
    gaps = max(round(_SAMPLES * (bottom - top) / wall), _FEWEST_GAPS if most else 1)

    def nudges(heights: Array) -> Array:
        return np.where(heights < (top + bottom) / 2, 1, -1) * _NUDGE * min(wall, 10 * bottom)

    heights = _with_water_table(first, np.linspace(start, bottom, gaps + 1))
    found, winners = _worst(mechanisms, heights, nudges(heights))
    at_bottom = _last(mechanisms, found, winners)
    _require_answer(first, found.force[0])
    samples = _usable(heights, found.force, found.ordinate)
    for _ in range(_ROUNDS):
        heights = _worth_adding(samples, wall, noise, most)
        if not heights.size:
            break
        found, _ = _worst(mechanisms, heights, nudges(heights))
        samples = _usable(*map(np.append, samples, (heights, found.force, found.ordinate)))

    _blunt_spikes(samples, noise)
    nodes = _with_sharp_jumps(samples, wall)
    if at_surface:
        nodes.insert(0, _at_surface(samples))
    return Curve(
        [node if abs(node.ordinate) > noise else node._replace(ordinate=0.0) for node in nodes], at_bottom
    )


def _with_water_table(equation: Equation, heights: Array) -> Array:
    """The diagram breaks at the table, so that is sampled, in place of any inner height close to it."""
    fill = equation.backfill
    table = fill.top.imag + fill.problem.water.depth if fill.problem.water else math.inf
    if not heights[0] + _LOWEST * heights[-1] < table < heights[-1] * (1 - _LOWEST):
        return heights
    clear = np.abs(heights - table) > (heights[1] - heights[0]) / 3
    clear[[0, -1]] = True
    return np.union1d(heights[clear], table)


def _worst(mechanisms: Sequence[Equation], heights: Array, nudges: Array) -> tuple[Critical, Array]:
    """At each height the critical line of all the mechanisms, and which of them it belongs to."""
    sign, winners = mechanisms[0].sign, np.zeros(heights.size, dtype=int)
    worst = critical(mechanisms[0], heights, nudges)
    for index, equation in enumerate(mechanisms[1:], 1):
        other = critical(equation, heights, nudges)
        with np.errstate(invalid="ignore"):
            gain = sign * (other.force - worst.force)
            no_worse = gain <= _TIE * np.abs(worst.force)
            # Mechanisms tie at a boundary, and the ordinate is that of the one which governs just beside it.
            overtakes = (gain >= -_TIE * np.abs(worst.force)) & (
                sign * nudges * (other.ordinate - worst.ordinate) > 0
            )
            worst.ordinate[overtakes & no_worse] = other.ordinate[overtakes & no_worse]
        wins = np.isfinite(other.force) & ~no_worse & ~np.isinf(worst.force)
        worst = Critical(*(np.where(wins, new, old) for new, old in zip(other, worst, strict=True)))
        winners[wins] = index
    return worst, winners


def _last(mechanisms: Sequence[Equation], found: Critical, winners: Array) -> Governing:
    theta, span, force, _, length, crack = (float(values[-1]) for values in found)
    _require_answer(mechanisms[0], force)
    return Governing(mechanisms[winners[-1]], theta, int(span), force, length, crack)


def _require_answer(equation: Equation, force: float) -> None:
    fill = equation.backfill
    if np.isnan(force):
        raise NoEquilibrium("no-plane-fails" if equation.sign < 0 else "wedge-locks", "wall.friction")
    if np.isinf(force):
        raise NoEquilibrium("wedge-locks", fill.problem.wall.face_field(fill.face + 1, "batter"))


def _usable(heights: Array, forces: Array, ordinates: Array) -> _Samples:
    """In order, without the depths that have no force. Where a nudge locked the wedge, p is E's own slope."""
    heights, first = np.unique(heights, return_index=True)
    known = np.isfinite(forces[first])
    heights, forces, ordinates = heights[known], forces[first][known], ordinates[first][known]
    ordinates = np.where(np.isfinite(ordinates), ordinates, np.gradient(forces, heights))
    if heights.size > 2:
        return _Samples(heights, forces, ordinates)
    # A gap is judged by its neighbours, so halve a lone one, along the parabola that its ends suggest.
    middle = forces.mean() - np.diff(ordinates)[0] * np.diff(heights)[0] / 8
    middle = np.clip(middle, forces.min(), forces.max())
    return _Samples(
        np.insert(heights, 1, heights.mean()),
        np.insert(forces, 1, middle),
        np.insert(ordinates, 1, ordinates.mean()),
    )


class _Gaps(NamedTuple):
    """Between neighbouring samples."""

    error: Array  # how far the true diagram may be from the chord
    is_jump: Array
    jump_at: Array
    gradient: Array  # of the diagram on either side


def _gaps(samples: _Samples) -> _Gaps:
    heights, forces, ordinates = samples
    widths, steps = np.diff(heights), np.diff(ordinates)
    means, own = np.diff(forces) / widths, steps / widths
    above, below = np.append(own[1], own[:-1]), np.append(own[1:], own[-2])
    # A gap that holds a jump is unlike both its neighbours; a gap beside one is still like the other.
    unlike = np.minimum(np.abs(own - above), np.abs(own - below)) * widths
    gradient = np.where(np.abs(above) < np.abs(below), above, below)
    with np.errstate(all="ignore"):
        # The one place for the jump that gives the gap its true area.
        share = 1 - (means - ordinates[:-1] - gradient * widths / 2) / (steps - gradient * widths)
    mostly_jump, inside = unlike > 0.6 * np.abs(steps), np.abs(share - 0.5) < 0.52
    is_jump = mostly_jump & inside
    off_chord = np.where(is_jump, unlike, unlike / 6)  # a smooth curve strays less than it bends
    off_area = np.abs(means - (ordinates[:-1] + ordinates[1:]) / 2)
    jump_at = heights[:-1] + np.nan_to_num(share).clip(0, 1) * widths
    return _Gaps(np.maximum(off_chord, off_area), is_jump, jump_at, gradient)


def _worth_adding(samples: _Samples, wall: float, noise: float, most: int) -> Array:
    """Two heights in each of the `most` roughest gaps, and one wherever p changes its sign."""
    if not most:
        return np.empty(0)
    heights, _, ordinates = samples
    gaps, widths, scale = _gaps(samples), np.diff(heights), samples.typical + 1e3 * noise
    divisible = widths > JUMP_WIDTH * wall
    rough = np.flatnonzero((gaps.error > _STRAIGHT * scale) & divisible)
    rough = rough[np.argsort(-(gaps.error * np.sqrt(widths))[rough])[:most]]
    start, width = heights[rough], widths[rough]
    jump = gaps.jump_at[rough].clip(start + 0.03 * width, start + 0.97 * width)
    around_jump = jump + np.array([[-0.02], [0.02]]) * width
    thirds = start + np.array([[1 / 3], [2 / 3]]) * width

    upper, lower = ordinates[:-1], ordinates[1:]
    clear_of_zero = np.minimum(np.abs(upper), np.abs(lower)) > _ZERO_AT_TOP * scale
    crossing = (upper * lower < 0) & clear_of_zero & divisible
    crossing[rough] = False
    zeros = heights[:-1][crossing] + widths[crossing] * upper[crossing] / (upper - lower)[crossing]
    return np.append(np.where(gaps.is_jump[rough], around_jump, thirds), zeros)


def _blunt_spikes(samples: _Samples, noise: float) -> None:
    """Where a line can just slip into the next layer the ordinate is infinite; keep its gap's area true."""
    heights, forces, ordinates = samples
    for end, inner in ((0, 1), (-1, -2)):
        if abs(ordinates[end]) > _SPIKE * samples.typical + noise:
            mean = (forces[end] - forces[inner]) / (heights[end] - heights[inner])
            ordinates[end] = 2 * mean - ordinates[inner]


def _with_sharp_jumps(samples: _Samples, wall: float) -> list[Node]:
    """A jump of the diagram is two nodes at one height."""
    gaps = _gaps(samples)
    nodes = [Node(*row) for row in zip(*(values.tolist() for values in samples), strict=True)]
    narrow = np.diff(samples.heights) <= JUMP_WIDTH * wall
    sharp = gaps.is_jump & narrow & (gaps.error > _STRAIGHT * samples.typical)
    for gap in np.flatnonzero(sharp)[::-1].tolist():
        at, gradient, above = float(gaps.jump_at[gap]), float(gaps.gradient[gap]), nodes[gap]
        force = above.force + above.ordinate * (at - above.height)
        sides = [
            Node(at, force, node.ordinate + gradient * (at - node.height)) for node in nodes[gap : gap + 2]
        ]
        nodes[gap + 1 : gap + 1] = sides
    return nodes


def _at_surface(samples: _Samples) -> Node:
    """No force yet, and the first ordinates produced upward."""
    (start, second), (ordinate, lower) = samples.heights[:2], samples.ordinates[:2]
    at_top = float(ordinate - start * (lower - ordinate) / (second - start))
    is_zero = abs(at_top) <= _ZERO_AT_TOP * np.abs(samples.ordinates).max()
    return Node(0.0, 0.0, 0.0 if is_zero else at_top)
