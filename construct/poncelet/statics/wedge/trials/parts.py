"""Splitting the range of θ into parts over which the force on the wall is smooth. Angles are in radians.

The force has a kink or a jump where the slip line passes a corner of the ground or the edge of a load, where
such an edge moves from one slice to the next, and at the corners of a hodograph.
"""

import math
from typing import NamedTuple

import numpy as np

from poncelet.statics.wedge.trials.backfill import Backfill
from poncelet.statics.wedge.trials.equation import Equation
from poncelet.statics.wedge.trials.slip_lines import Straight
from poncelet.statics.wedge.trials.surface import Array

_WIDEST_PART = math.radians(4)
_OFF_ROUND_ANGLES = 0.01  # keeps the even splits off the angles at which a wedge locks exactly
_INSIDE = 1e-11  # lines are tried this far inside a part, so that each stays on its own side of a jump
_INSIDE_ENDLESS = 1e-8  # an endless wedge needs more, or rounding would swamp its force
_FARTHEST_BENT = 2e4  # wall heights past the last knot; longer wedges are left to the planes
_MOST_LOAD_CUTS = 400  # more come of many thin layers, and the jumps between those are small


class Parts(NamedTuple):
    """Ranges of θ, each for the foot of its `row`. An end aimed at a point turns as the foot moves."""

    row: Array
    span: Array  # of the top, on which its lines come out
    low: Array
    high: Array
    low_point: Array  # NaN for an end at a fixed angle
    high_point: Array

    def only(self, keep: Array) -> "Parts":
        return Parts(*(field[keep] for field in self))


def parts(equation: Equation, heights: Array) -> Parts:
    """For a foot at each of these heights under A, from the face down."""
    lines = equation.lines
    if not equation.bent:
        return _split(equation, heights)
    # Aiming bent lines is slow, and whole and cracked wedges start from the same first feet.
    if lines.aimed is None:
        lines.aimed = heights, _split(equation, heights)
    feet, found = lines.aimed
    return Parts(*found) if np.array_equal(feet, heights) else _split(equation, heights)


def _split(equation: Equation, heights: Array) -> Parts:
    fill, feet = equation.backfill, heights[:, None]
    steepest = math.pi / 2 + fill.batter
    exits, exit_points = _exits(equation, feet)
    cuts, fixed = _load_cuts(fill), _fixed_splits(equation)
    angles = np.hstack((exits, equation.lines.aim(feet, cuts), np.tile(fixed, (heights.size, 1))))
    others = np.tile(np.append(cuts, np.full(fixed.size, np.nan)), (heights.size, 1))

    order = np.argsort(-angles.clip(steepest - math.pi, steepest), axis=1, kind="stable")
    angles = np.take_along_axis(angles, order, axis=1).clip(steepest - math.pi, steepest)
    points = np.take_along_axis(np.hstack((exit_points, others)), order, axis=1)
    spans = np.cumsum(order < exits.shape[1], axis=1)[:, :-1] - 1
    real = (angles[:, :-1] - angles[:, 1:] > 3 * _INSIDE) & (spans < fill.spans.size)
    low, high = angles[:, 1:][real] + _INSIDE, angles[:, :-1][real] - _INSIDE
    return Parts(np.nonzero(real)[0], spans[real], low, high, points[:, 1:][real], points[:, :-1][real])


def are_smooth(fill: Backfill) -> bool:
    """Whether there are few enough loads and layers to split the range at every jump."""
    return fill.load_edges.size * len(fill.boundaries) <= _MOST_LOAD_CUTS


def count(equation: Equation) -> int:
    """How many splits there are for one foot, at most."""
    fill = equation.backfill
    return int(fill.knots.size + _load_cuts(fill).size + _fixed_splits(equation).size)


def _exits(equation: Equation, feet: Array) -> tuple[Array, Array]:
    """For each knot, the flattest line that comes out no farther off, and the point that it goes through."""
    fill = equation.backfill
    points, onward = fill.knots.copy(), fill.spans[-1] / abs(fill.spans[-1])
    points[-1] += _FARTHEST_BENT * fill.problem.wall.height * onward
    seen = equation.lines.aim(feet, points)
    seen[:, 0], points[0] = math.pi / 2 + fill.batter, np.nan
    if not equation.bent:
        parallel = np.angle(onward * np.exp(-1j * fill.batter)) + fill.batter
        seen[:, -1], points[-1] = parallel + _INSIDE_ENDLESS, np.nan
    # A line ends where it first comes out, so a knot behind a nearer hollow is never reached.
    flattest = np.minimum.accumulate(seen, axis=1)
    hiding = np.maximum.accumulate(np.where(seen == flattest, np.arange(points.size), 0), axis=1)
    if equation.bent and equation.sign > 0:
        # A line that dives under the foot, where no plane would, is a deep slide and may run for miles.
        limit = np.minimum(Straight(fill).aim(feet, points[1:]).min(axis=1, keepdims=True), 0)
        return np.maximum(flattest, limit), np.where(flattest < limit, np.nan, points[hiding])
    return flattest, points[hiding]


def _fixed_splits(equation: Equation) -> Array:
    """The corners of the hodographs, the dips of the boundaries, and an even fan."""
    fill = equation.backfill
    corners = {angle for soil in fill.soils for angle, _ in soil.frictions.rows + soil.cohesions.rows}
    kinks = np.radians([*corners, *(angle - 180 for angle in corners)])
    turned = (kinks[:, None] - np.array(equation.lines.turns)).ravel()
    dips = np.radians([soil.dip for soil in fill.soils[1:]])
    fan = fill.batter + np.arange(-math.pi / 2 + _OFF_ROUND_ANGLES, math.pi / 2, _WIDEST_PART)
    return np.unique(np.concatenate((turned[:_MOST_LOAD_CUTS], kinks, dips, fan)))


def _load_cuts(fill: Backfill) -> Array:
    """Points of the boundaries. As the line passes one, a load's edge moves from one slice to the next."""
    if not fill.boundaries.size or not are_smooth(fill):
        return np.empty(0, dtype=complex)
    reach = fill.load_edges
    levels = fill.boundaries[:, :1] + fill.boundaries[:, 1:] * reach
    return np.asarray(reach - fill.shear * levels + 1j * levels).ravel()
