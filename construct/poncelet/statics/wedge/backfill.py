"""The ground behind one face, tabulated so that the load on any wedge is a look-up.

Slices are cut parallel to the face, so the tables run along ξ = x + y·tan ε, which is constant on such a cut.
The shear keeps areas. A force is a complex number: downward in the real part, toward the wall in the
imaginary. Points are measured from A, where the face, produced upward, meets the top of the wedge.
"""

import math
from itertools import combinations
from typing import Any

import numpy as np
from numpy.typing import NDArray

from poncelet.errors import InputError
from poncelet.problem.model import Problem, Seismic, Soil

Array = NDArray[Any]
_FAR = 1e5  # wall heights; lines that meet farther off are as good as parallel


class Backfill:
    """With `only`, the wedge stays in that layer, and all that stands above the layer is a load on it."""

    def __init__(
        self, problem: Problem, sign: int, face: int, start: complex, only: int | None = None
    ) -> None:
        """`start` is a point of the real face."""
        self.problem, self.sign, self.face, self.only = problem, sign, face, only
        self.batter = math.radians(problem.wall.faces[face].batter)
        self.shear = math.tan(self.batter)
        self.soils: tuple[Soil, ...] = problem.soils if only is None else problem.soils[only : only + 1]
        quake = problem.seismic or Seismic()
        self._shaken = complex(-quake.kv, sign * quake.kh)

        corners = self._corners(start)
        self.top = self._meet_face(corners, start)
        xs = self._knots(corners)
        self.knots = xs + 1j * self.level(xs) - self.top
        self.spans = np.diff(self.knots)  # the last one goes on without end
        self.reach = self.knots.real + self.shear * self.knots.imag
        self._farthest = np.maximum.accumulate(self.reach)
        self.lines = self._lines()
        self._tabulate(xs)

    def level(self, xs: Array) -> Array:
        """The top of the wedge."""
        levels = self._ground(xs)
        for soil in self.problem.soils[1 : (self.only or 0) + 1]:
            levels = np.minimum(levels, soil.boundary(xs))
        return levels

    def locate(self, reach: Array) -> tuple[Array, Array]:
        """Where cuts at these ξ meet the top: the span, and the share of it."""
        span = np.clip(np.searchsorted(self._farthest, reach) - 1, 0, self.spans.size - 1)
        with np.errstate(all="ignore"):
            return span, (reach - self.reach[span]) / (self.reach[span + 1] - self.reach[span])

    def carried(self, cell: Any, span: Array, share: Array) -> Array:
        """The load from A to a place on the top, down to A's level, were all below of the kind `cell`."""
        return np.asarray(
            self._sum[cell, span] + share * (self._linear[cell, span] + share * self._square[cell, span])
        )

    def _ground(self, xs: Array) -> Array:
        ground = self.problem.ground
        points = np.array([0j, *ground.profile])
        before = np.minimum(xs, 0) * math.tan(math.radians(ground.first_slope))
        beyond = np.maximum(xs - points[-1].real, 0) * math.tan(math.radians(ground.slope))
        return np.asarray(np.interp(xs, points.real, points.imag) + before + beyond)

    def _all_lines(self) -> list[tuple[float, float]]:
        """The boundaries and the water table, each as its level at x = 0 and its gradient."""
        lines = [(soil.boundary(0.0), math.tan(math.radians(soil.dip))) for soil in self.problem.soils[1:]]
        return lines + ([(-self.problem.water.depth, 0.0)] if self.problem.water else [])

    def _corners(self, start: complex) -> Array:
        """Every x at which the top, or a layer's outcrop, bends; and one more on either side."""
        problem, margin = self.problem, self.problem.wall.height
        xs = np.array([min(start.real, 0) - margin, 0.0, *(point.real for point in problem.ground.profile)])
        xs = np.append(xs, xs[-1] + margin)
        found, levels = [xs], self._ground(xs)
        for level, gradient in self._all_lines():
            above = levels - level - gradient * xs
            with np.errstate(all="ignore"):
                shares = above[:-1] / -np.diff(above)
            low, high = np.zeros(shares.size), np.ones(shares.size)
            low[0], high[-1] = -_FAR, _FAR
            found.append(
                (xs[:-1] + np.nan_to_num(shares, posinf=0, neginf=0) * np.diff(xs))[
                    (shares > low) & (shares < high)
                ]
            )
        if self.only is not None:
            found.append(np.array([point.real for point in self._crossings()]))
        xs = np.unique(np.concatenate(found))
        return np.concatenate(([xs[0] - margin], xs, [xs[-1] + margin]))

    def _crossings(self) -> list[complex]:
        points = []
        for (level, gradient), (other_level, other_gradient) in combinations(self._all_lines(), 2):
            if abs(other_level - level) < _FAR * self.problem.wall.height * abs(gradient - other_gradient):
                x = (other_level - level) / (gradient - other_gradient)
                points.append(complex(x, level + gradient * x))
        return points

    def _meet_face(self, xs: Array, start: complex) -> complex:
        """The first point of the top that the face meets, going up from `start`."""
        if start.imag >= float(self.level(np.array(start.real))) - 1e-12 * self.problem.wall.height:
            return start
        points = xs + 1j * self.level(xs) - start
        reach = points.real + self.shear * points.imag
        with np.errstate(all="ignore"):
            shares = reach[:-1] / -np.diff(reach)
            meets = (shares >= 0) & (shares <= 1)
            meets[0] |= shares[0] < 0
            meets[-1] |= shares[-1] > 1
            rises = (points[:-1].imag + shares * np.diff(points.imag))[meets]
        rises = rises[np.isfinite(rises) & (rises > 0)]
        if not rises.size:
            raise InputError("face-misses-ground", self.problem.wall.face_field(self.face + 1, "batter"))
        return start + float(rises.min()) * complex(-self.shear, 1)

    def _knots(self, corners: Array) -> Array:
        edges = [edge for load in self.problem.loads for edge in (load.offset, load.end) if edge < math.inf]
        xs = np.unique([*corners[1:-1], *edges])
        margin = self.problem.wall.height
        xs = np.append(self.top.real, xs[xs > self.top.real])
        if self.only is None and (crossings := self._crossings()):
            # Where two boundaries cross, the table bends above the crossing, along a cut.
            xs = np.append(xs, xs[-1] + 10 * _FAR * margin)
            reach = np.maximum.accumulate(xs + self.shear * self.level(xs))
            above = np.interp([point.real + self.shear * point.imag for point in crossings], reach, xs)
            xs = np.union1d(xs[:-1], above[above < xs[-1]])
        return np.append(xs, xs[-1] + max(margin, abs(xs[-1])))

    def _lines(self) -> Array:
        """The boundaries that a plane may cross, then the water table: level at ξ = 0, and gradient."""
        lines = self._all_lines()[0 if self.only is None else len(self.problem.soils) - 1 :]
        raised = [(level + gradient * self.top.real - self.top.imag, gradient) for level, gradient in lines]
        return np.array([np.array(line) / (1 + line[1] * self.shear) for line in raised]).reshape(-1, 2)

    def _densities(self, soils: tuple[Soil, ...]) -> tuple[Array, Array]:
        """The force on a square metre of each soil, dry and under water."""
        water = self.problem.water.unit_weight if self.problem.water else 0.0
        dry, wet = np.array([(soil.unit_weight, soil.saturated_unit_weight) for soil in soils]).T
        return dry * (1 + self._shaken), wet * (1 + self._shaken) - water

    def _columns(self, soils: tuple[Soil, ...], tops: Array, water_level: float) -> tuple[Array, Array]:
        """A cell is a soil, dry (2n) or wet (2n + 1). The load at the level y is column − density · y."""
        dry, wet = self._densities(soils)
        above = np.cumsum(np.diff(dry, prepend=0)[:, None] * tops, axis=0)
        below = above + np.cumsum(
            np.diff(wet - dry, prepend=0)[:, None] * np.minimum(tops, water_level), axis=0
        )
        return np.stack((above, below), axis=1).reshape(-1, tops.shape[1]), np.stack(
            (dry, wet), axis=1
        ).ravel()

    def _overburden(self, xs: Array) -> Array:
        if not self.only:
            return np.zeros(xs.size)
        soils, water = self.problem.soils[: self.only], self.problem.water
        tops = np.minimum.accumulate([self._ground(xs), *(soil.boundary(xs) for soil in soils[1:])])
        water_level, floor = -water.depth if water else 0.0, self.level(xs)
        columns, densities = self._columns(soils, tops, water_level)
        cells = 2 * (self.only - 1) + ((floor < water_level) & bool(water))
        return np.asarray(columns[cells, np.arange(xs.size)] - densities[cells] * floor)

    def _tabulate(self, xs: Array) -> None:
        boundaries = self.lines[: len(self.soils) - 1]
        tops = np.minimum.accumulate(
            np.vstack((self.knots.imag, boundaries[:, :1] + boundaries[:, 1:] * self.reach))
        )
        columns, self.densities = self._columns(
            self.soils, tops, self.lines[-1, 0] if self.problem.water else 0.0
        )

        ground, widths, middles = self.problem.ground, np.diff(xs), (xs[:-1] + xs[1:]) / 2
        pressures = np.full(widths.size, self._force(ground.surcharge, ground.surcharge_tilt))
        at_knots = np.zeros(widths.size, dtype=complex)
        for load in self.problem.loads:
            pressures[(middles > load.offset) & (middles < load.end)] += self._force(load.pressure, load.tilt)
            at_knots[xs[:-1] == load.offset] += self._force(load.force, load.tilt)

        overburden, steps = self._overburden(xs), np.diff(self.reach)
        self._linear = columns[:, :-1] * steps + (pressures + overburden[:-1]) * widths
        self._square = (np.diff(columns) * steps + np.diff(overburden) * widths) / 2
        whole = self._linear + self._square
        self._sum = np.cumsum(at_knots) + np.pad(np.cumsum(whole[:, :-1], axis=1), ((0, 0), (1, 0)))

    def _force(self, size: float, tilt: float) -> complex:
        return size * (complex(math.cos(math.radians(tilt)), math.sin(math.radians(tilt))) + self._shaken)
