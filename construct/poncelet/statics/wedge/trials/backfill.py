"""The ground behind one face, tabulated so that the load on any wedge is a look-up.

Slices are cut parallel to the face, so the tables run along the *reach* ξ = x + y·tan ε, which is constant on
such a cut. The shear keeps areas. Points are measured from A, where the face, produced upward, meets the top
of the wedge. The top is a chain of *spans* between *knots*. A *cell* is a soil, dry (2n) or wet (2n + 1).
A load is a complex number in kN/m: downward in the real part, toward the wall in the imaginary.
"""

import math
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from poncelet.problem.model import Problem, Seismic, Soil
from poncelet.statics.wedge.trials.surface import Array, Surface, ground_levels, interfaces

_MOST_CRACK_KNOTS = 32  # a survey of more points is near enough to smooth between every few of them


class _Table(NamedTuple):
    """By cell and span: the load up to a share t of the span is before + t·linear + t²·square."""

    before: Array
    linear: Array
    square: Array


class Backfill:
    """With `own_layer`, the wedge stays in that layer, and all that stands above it is a load."""

    def __init__(
        self, problem: Problem, sign: int, face: int, on_face: complex, own_layer: int | None = None
    ) -> None:
        """`sign` is +1 on the active side, and `on_face` is any point of the real face."""
        self.problem, self.sign, self.face, self.own_layer = problem, sign, face, own_layer
        self.batter = math.radians(problem.wall.faces[face].batter)
        self.shear = math.tan(self.batter)
        self.soils: tuple[Soil, ...] = problem.soils if own_layer is None else (problem.soils[own_layer],)
        quake = problem.seismic or Seismic()
        self._inertia = complex(-quake.kv, sign * quake.kh)  # of a unit of weight

        self.surface = Surface(problem, face, on_face, own_layer)
        self.top, xs = self.surface.origin, self.surface.xs
        self.knots = xs + 1j * self.surface.levels(xs) - self.top
        self.spans = np.diff(self.knots)  # the last one goes on without end
        self.reach = self.knots.real + self.shear * self.knots.imag
        self._farthest = np.maximum.accumulate(self.reach)
        self.lines = self._lines()
        self.densities = np.stack(self._densities(self.soils), axis=1).ravel()  # by cell, kN/m³
        self.frictions = np.radians([soil.frictions.along for soil in self.soils])
        self.cohesions = np.array([soil.cohesions.along for soil in self.soils], dtype=float)
        self.anisotropic_layers = [layer for layer, soil in enumerate(self.soils) if soil.anisotropic]

    def foot(self, height: Any) -> Any:
        """The point of the face at a height under A."""
        return height * complex(self.shear, -1)

    @property
    def boundaries(self) -> Array:
        """`lines` without the water table."""
        return self.lines[: len(self.soils) - 1]

    @cached_property
    def load_edges(self) -> Array:
        """The reach of each edge of a load, behind A."""
        xs = np.unique([x for load in self.problem.loads for x in (load.offset, load.end)])
        xs = xs[(xs > self.top.real) & (xs < math.inf)]
        return np.asarray(xs - self.top.real + self.shear * (self.surface.levels(xs) - self.top.imag))

    @cached_property
    def crack_knots(self) -> Array:
        """The reaches between which the load on a cracked wedge is taken as smooth."""
        corners = self._farthest[1:-1]
        if corners.size > _MOST_CRACK_KNOTS:
            corners = np.union1d(corners[:: 2 * corners.size // _MOST_CRACK_KNOTS], self.load_edges)
        return np.asarray(corners[corners > 0])

    def contains(self, layer: Array, reach: Array, level: Array, slack: float) -> Array:
        """Whether points are in these layers, to within `slack` wall heights."""
        slack *= self.problem.wall.height
        tops = np.vstack(([np.inf, 0], self.boundaries, [-np.inf, 0]))
        under_top = level <= tops[layer, 0] + tops[layer, 1] * reach + slack
        over_bottom = level >= tops[layer + 1, 0] + tops[layer + 1, 1] * reach - slack
        return np.asarray(under_top & over_bottom & (reach <= self._pinched[layer]))

    @cached_property
    def _pinched(self) -> Array:
        """For each layer, the reach at which its top rises through an earlier boundary."""
        levels, gradients = self.boundaries.T
        closing = gradients[:, None] - gradients
        with np.errstate(all="ignore"):
            meets = np.where(np.tril(closing > 0), (levels - levels[:, None]) / closing, np.inf)
        return np.append(np.inf, meets.min(axis=1, initial=np.inf))

    def locate(self, reach: Array) -> tuple[Array, Array]:
        """Where cuts at these ξ meet the top: the span, and the share of it."""
        span = np.clip(np.searchsorted(self._farthest, reach) - 1, 0, self.spans.size - 1)
        with np.errstate(all="ignore"):
            return span, (reach - self.reach[span]) / (self.reach[span + 1] - self.reach[span])

    def carried(self, cell: Any, span: Array, share: Array) -> Array:
        """The load from A to a place on the top, down to A's level, were all below of the kind `cell`."""
        before, linear, square = self._table
        return np.asarray(before[cell, span] + share * (linear[cell, span] + share * square[cell, span]))

    def release(self) -> None:
        """Free the table, which is large under many layers. It is summed again if it is wanted."""
        self.__dict__.pop("_table", None)

    def _lines(self) -> Array:
        """The boundaries that a plane may cross, then the water table: level at ξ = 0, and gradient."""
        lines = interfaces(self.problem)
        if self.own_layer is not None:
            lines = lines[len(self.problem.soils) - 1 :]
        from_a = [(level + gradient * self.top.real - self.top.imag, gradient) for level, gradient in lines]
        return np.array([np.array(line) / (1 + line[1] * self.shear) for line in from_a]).reshape(-1, 2)

    def _densities(self, soils: tuple[Soil, ...]) -> tuple[Array, Array]:
        """The load of a square metre of each soil, dry and under water. An earthquake shakes its water."""
        buoyancy = self.problem.water.unit_weight if self.problem.water else 0.0
        dry, wet = np.array([(soil.unit_weight, soil.saturated_unit_weight) for soil in soils]).T
        return dry * (1 + self._inertia), wet * (1 + self._inertia) - buoyancy

    def _columns(self, soils: tuple[Soil, ...], tops: Array, water_level: float) -> Array:
        """By cell and knot, from each soil's top level. The load at the level y is column − density · y."""
        dry, wet = self._densities(soils)
        above_water = np.cumsum(np.diff(dry, prepend=0)[:, None] * tops, axis=0)
        wetting = np.diff(wet - dry, prepend=0)[:, None] * np.minimum(tops, water_level)
        under_water = above_water + np.cumsum(wetting, axis=0)
        return np.stack((above_water, under_water), axis=1).reshape(-1, tops.shape[1])

    def _overburden(self, xs: Array) -> Array:
        """The load, a horizontal metre, of the layers that stand on `own_layer`."""
        if not self.own_layer:
            return np.zeros(xs.size)
        soils, water = self.problem.soils[: self.own_layer], self.problem.water
        boundaries = (soil.boundary(xs) for soil in soils[1:])
        tops = np.minimum.accumulate([ground_levels(self.problem.ground, xs), *boundaries])
        water_level, floor = -water.depth if water else 0.0, self.surface.levels(xs)
        columns = self._columns(soils, tops, water_level)
        densities = np.stack(self._densities(soils), axis=1).ravel()
        is_wet = (floor < water_level) & bool(water)
        cells = 2 * (self.own_layer - 1) + is_wet
        return np.asarray(columns[cells, np.arange(xs.size)] - densities[cells] * floor)

    def _surface_loads(self, xs: Array) -> tuple[Array, Array]:
        """The pressure on each span, and the line load at its start."""
        ground, middles = self.problem.ground, (xs[:-1] + xs[1:]) / 2
        pressures = np.full(middles.size, self._load(ground.surcharge, ground.surcharge_tilt))
        at_knots = np.zeros(middles.size, dtype=complex)
        for load in self.problem.loads:
            pressures[(middles > load.offset) & (middles < load.end)] += self._load(load.pressure, load.tilt)
            at_knots[xs[:-1] == load.offset] += self._load(load.force, load.tilt)
        return pressures, at_knots

    def _load(self, size: float, tilt: float) -> complex:
        return size * (complex(math.cos(math.radians(tilt)), math.sin(math.radians(tilt))) + self._inertia)

    @cached_property
    def _table(self) -> _Table:
        xs = self.surface.xs
        boundary_levels = self.boundaries[:, :1] + self.boundaries[:, 1:] * self.reach
        tops = np.minimum.accumulate(np.vstack((self.knots.imag, boundary_levels)))
        columns = self._columns(self.soils, tops, self.lines[-1, 0] if self.problem.water else 0.0)
        pressures, at_knots = self._surface_loads(xs)
        overburden, widths, steps = self._overburden(xs), np.diff(xs), np.diff(self.reach)

        linear = columns[:, :-1] * steps + (pressures + overburden[:-1]) * widths
        square = (np.diff(columns) * steps + np.diff(overburden) * widths) / 2
        earlier_spans = np.pad(np.cumsum((linear + square)[:, :-1], axis=1), ((0, 0), (1, 0)))
        return _Table(np.cumsum(at_knots) + earlier_spans, linear, square)
