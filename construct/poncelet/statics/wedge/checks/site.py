"""What stands behind one stretch of the wall, read afresh from the problem.

A place is its level y and its `reach`, the horizontal distance from the produced face, both in metres.
A load is in kN/m: downward in the real part, toward the wall in the imaginary.
"""

import cmath
import math
from itertools import combinations
from typing import Any

import numpy as np
from numpy.typing import NDArray

from poncelet.problem.model import Problem, Seismic

Array = NDArray[Any]
_END = 1e8  # wall heights: the ground ends here, and a wedge so long stands for an endless one
# A line load is spread over these shares of the wall's height and of its offset, a little more than rounding.
_SPREAD_OF_HEIGHT, _SPREAD_OF_OFFSET = 1e-14, 1e-12
_ROUNDING = 1e-10  # wall heights by which the top may seem to run backward


class Site:
    """`top` is where the face meets the top of the wedges. With `own_layer` they stay in that layer."""

    def __init__(self, problem: Problem, sign: int, face: int, top: complex, own_layer: int | None) -> None:
        self.problem, self.sign, self.face, self.top, self.own_layer = problem, sign, face, top, own_layer
        self.batter = math.radians(problem.wall.faces[face].batter)
        self.shear = math.tan(self.batter)
        quake = problem.seismic or Seismic()
        self._inertia = complex(-quake.kv, sign * quake.kh)
        self._dry = np.array([soil.unit_weight for soil in problem.soils]) * (1 + self._inertia)
        self._wet = np.array([soil.saturated_unit_weight for soil in problem.soils]) * (1 + self._inertia)

        # Each boundary, and then the water table, as y = level + gradient · x.
        lines = [(soil.boundary(0.0), math.tan(math.radians(soil.dip))) for soil in problem.soils[1:]]
        if problem.water:
            lines.append((-problem.water.depth, 0.0))
            self._wet -= problem.water.unit_weight
        level, gradient = np.array(lines).reshape(-1, 2).T
        crossings = _crossings(lines)
        xs, ground = self._ground(level, gradient, crossings.real)
        above = own_layer or 0
        tops = np.minimum.accumulate([ground, *(level[:above, None] + gradient[:above, None] * xs)])
        self.reaches, self.levels = self.reach(xs + 1j * tops[-1]), tops[-1]
        self.reaches[0] = 0.0
        self._xs, self._on_top = xs, self._surface_loads(xs)
        self._overburden = self._column(tops[:-1], tops[-1], 0) if above else None

        # The same lines as y = level + gradient · reach.
        self.line_levels = (level - gradient * self.reach(0j)) / (1 + gradient * self.shear)
        self.line_gradients = gradient / (1 + gradient * self.shear)
        knots = np.append(self.reaches, self.reach(crossings) if own_layer is None else [])
        self.knots = np.unique(knots[(knots >= 0) & (knots <= self.reaches[-1])])

    @property
    def overhangs(self) -> bool:
        """Whether a cut parallel to the face meets the top twice, so that slices have no meaning."""
        return bool((np.diff(self.reaches) < -_ROUNDING * self.problem.wall.height).any())

    @property
    def boundaries(self) -> int:
        """How many a slip line may cross."""
        return len(self.problem.soils) - 1 if self.own_layer is None else 0

    def reach(self, point: Any) -> Any:
        return (point - self.top).real + self.shear * (point - self.top).imag

    def surface(self, reach: Array) -> Array:
        return np.asarray(np.interp(reach, self.reaches, self.levels))

    def slices(self, cuts: Array, base: Array) -> tuple[Array, Array]:
        """The load between each two cuts, over a base whose middle is at these levels; and the base's layer.

        The cuts include every knot, so the column over the middle of a slice is its mean one.
        """
        middle, count = (cuts[:, 1:] + cuts[:, :-1]) / 2, self.boundaries
        tops = np.empty((count + 1, *middle.shape))
        tops[0] = self.surface(middle)
        for n in range(count):
            np.minimum(tops[n], self.line_levels[n] + self.line_gradients[n] * middle, out=tops[n + 1])
        first = self.own_layer or 0
        load = self._column(tops, base, first) * np.diff(cuts)
        load += np.diff(np.interp(cuts, self.reaches, self._on_top))
        if self._overburden is not None:
            widths = np.diff(np.interp(cuts, self.reaches, self._xs))
            load += np.interp(middle, self.reaches, self._overburden) * widths
        return load, first + (tops[1:] > base).sum(axis=0)

    def _column(self, tops: Array, floor: Array, first: int) -> Array:
        """In kPa, of the soils from `first` on, between their `tops` and a floor."""
        dry, wet = (weights[first : first + len(tops)] for weights in (self._dry, self._wet))
        heights = np.maximum(tops - floor, 0)
        load = _stacked(dry, heights)
        if self.problem.water:
            load += _stacked(wet - dry, np.minimum(heights, np.maximum(-self.problem.water.depth - floor, 0)))
        return load

    def _ground(self, level: Array, gradient: Array, crossings: Array) -> tuple[Array, Array]:
        """The ground from the top of the wedges on, with a point wherever anything changes."""
        problem, ground = self.problem, self.problem.ground
        end = _END * problem.wall.height
        corners = np.array(ground.between(self.top.real, end))
        if self.top.real < 0:
            corners = np.insert(corners, 1, 0j)
        cover = corners.imag - level[:, None] - gradient[:, None] * corners.real
        line, span = np.nonzero(cover[:, :-1] * cover[:, 1:] < 0)
        share = cover[line, span] / (cover[line, span] - cover[line, span + 1])
        outcrops = corners.real[span] + share * np.diff(corners.real)[span]
        edges = [edge for load in problem.loads for edge in (load.offset, self._far_edge(load.end))]
        xs = np.concatenate((corners.real, outcrops, edges, crossings if self.own_layer else []))
        xs = np.unique(xs[(xs >= self.top.real) & (xs <= end)])
        return xs, np.interp(xs, corners.real, corners.imag)

    def _far_edge(self, end: float) -> float:
        return end + _SPREAD_OF_HEIGHT * self.problem.wall.height + _SPREAD_OF_OFFSET * end

    def _surface_loads(self, xs: Array) -> Array:
        """All that stands on the ground between the first x and each."""
        ground = self.problem.ground
        total = ground.surcharge * (xs - xs[0]) * self._tilted(ground.surcharge_tilt)
        for load in self.problem.loads:
            covered = load.pressure * (xs.clip(load.offset, load.end) - load.offset)
            covered += load.force * (xs > load.offset)
            total += (covered - covered[0]) * self._tilted(load.tilt)
        return np.asarray(total)

    def _tilted(self, tilt: float) -> complex:
        return cmath.rect(1, math.radians(tilt)) + self._inertia


def _stacked(unit_weights: Array, heights: Array) -> Array:
    """Each soil adds its excess over the one above, for the whole height under its top."""
    excess = unit_weights.copy()
    excess[1:] -= unit_weights[:-1]
    flat = heights.reshape(len(heights), -1)
    down, across = (np.einsum("i,ij->j", part, flat) for part in (excess.real, excess.imag))
    return np.asarray(down + 1j * across).reshape(heights.shape[1:])


def _crossings(lines: list[tuple[float, float]]) -> Array:
    points = []
    for (level, gradient), (other_level, other_gradient) in combinations(lines, 2):
        if gradient != other_gradient:
            x = (other_level - level) / (gradient - other_gradient)
            points.append(complex(x, level + gradient * x))
    return np.array(points, dtype=complex)
