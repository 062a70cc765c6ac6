"""The soil behind the wall, as limit analysis sees it: where it is, and what weighs on and holds any line.

Lengths are in heights of the wall, so that the foot is at y = −1, and stresses in units of `Site.stress`.
Points and forces are complex numbers. Soil in front of the vertical under the foot does not move.
"""

import cmath
import math
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from poncelet.problem.model import Problem, Seismic, Soil

Array = NDArray[Any]
FAR = 400.0  # no mechanism reaches farther from the wall
TOUCHING = 1e-9  # a point so near a line is on it
_NARROWEST_LOAD, _WIDEST_LINE_LOAD = 0.02, 0.3
_GRAZING = 1e-6  # a line is not held by a soil in which it has no more than this share of its length


class Strength(NamedTuple):
    """Of lines. Each opens by `dilation` times its slip, and a unit of slip takes `cohesion` of work."""

    dilation: Array
    cohesion: Array


class _Profile:
    """A polyline y(x), and the area under it."""

    def __init__(self, xs: Array, ys: Array) -> None:
        self.xs, self.ys = xs, ys
        self._areas = np.append(0, np.cumsum(np.diff(xs) * (ys[1:] + ys[:-1]) / 2))

    def level(self, x: Any) -> Any:
        return np.interp(x, self.xs, self.ys)

    def area_to(self, x: Array) -> Array:
        before = (np.searchsorted(self.xs, x) - 1).clip(0)
        return np.asarray(self._areas[before] + (x - self.xs[before]) * (self.ys[before] + self.level(x)) / 2)

    def crossings(self, line: "Boundary") -> Array:
        cover = self.ys - line.level(self.xs)
        spans = np.flatnonzero(cover[:-1] * cover[1:] < 0)
        return np.asarray(self.xs[spans] + np.diff(self.xs)[spans] * cover[spans] / -np.diff(cover)[spans])

    def cut_by(self, line: "Boundary") -> "_Profile":
        """The lower of the two, at each x."""
        xs = np.union1d(self.xs, self.crossings(line))
        return _Profile(xs, np.minimum(self.level(xs), line.level(xs)))


class Boundary(NamedTuple):
    """The top of a layer, or the water table."""

    at_origin: float
    gradient: float

    def level(self, x: Any) -> Any:
        return self.at_origin + self.gradient * x


class _Span(NamedTuple):
    """A part of each of some lines, between two shares of its length."""

    first: Array
    last: Array

    def under(self, boundary: Boundary, start: Array, end: Array) -> "_Span":
        at_start, at_end = (boundary.level(point.real) - point.imag for point in (start, end))
        with np.errstate(all="ignore"):
            crossing = np.nan_to_num(at_start / (at_start - at_end)).clip(0, 1)
        first = np.where(at_start > 0, 0, np.where(at_end > 0, crossing, 1)).clip(self.first, self.last)
        return _Span(first, np.where(at_end > 0, 1, crossing).clip(first, self.last))


class Site:
    def __init__(self, problem: Problem, sign: int) -> None:
        self.problem, self.sign = problem, sign
        self.height = height = problem.wall.height
        self.stress = max(soil.unit_weight for soil in problem.soils) * height + problem.ground.surcharge
        self.opens = sign > 0 and problem.tension_cutoff
        self.back = np.array(_true_corners(problem.wall.corners)) / height
        self.foot = complex(self.back[-1])
        # Over an overhang the ground is produced level: what it would weigh there cancels out.
        ground = np.array([min(self.back.real) * height - height, *problem.ground.between(0, FAR * height)])
        self.ground = _Profile(ground.real / height, ground.imag / height)
        self.boundaries = [
            Boundary(soil.boundary(0.0) / height, math.tan(math.radians(soil.dip)))
            for soil in problem.soils[1:]
        ]
        self._tops = [self.ground]
        for boundary in self.boundaries:
            self._tops.append(self._tops[-1].cut_by(boundary))
        self._water = Boundary(-problem.water.depth / height, 0.0) if problem.water else None
        self._wet_tops = [top.cut_by(self._water) for top in self._tops] if self._water else []
        quake = problem.seismic or Seismic()
        self._inertia = complex(-sign * quake.kh, quake.kv)  # of a unit of weight
        self._surcharge = self._weight(problem.ground.surcharge, problem.ground.surcharge_tilt)
        self.load_edges, self._loads_to_edges = self._surface_loads()

    def back_at(self, y: Any) -> Any:
        """The x of the back; under the foot, the foot's."""
        return np.interp(y, self.back.imag[::-1], self.back.real[::-1])

    def on_ground(self, points: Array) -> Array:
        return np.asarray(
            (points.imag > self.ground.level(points.real) - TOUCHING) & (points.real > -TOUCHING)
        )

    def on_back(self, points: Array) -> Array:
        beside = (points.imag > self.foot.imag - TOUCHING) & (points.imag < TOUCHING)
        return np.asarray(beside & (np.abs(points.real - self.back_at(points.imag)) < TOUCHING))

    def holds(self, points: Array, clearance: Any = -TOUCHING) -> Array:
        """Whether points are in the soil, so far from the ground and the back."""
        under = points.imag <= self.ground.level(points.real) - clearance
        return np.asarray(
            under & (points.real >= self.back_at(points.imag) + clearance) & (points.real < FAR)
        )

    def changes_of_strength(self) -> list[Boundary]:
        """The boundaries that a slip line feels."""
        pairs = zip(self.boundaries, pairwise(map(_strength, self.problem.soils)), strict=True)
        return [boundary for boundary, (upper, lower) in pairs if upper != lower]

    def load(self, start: Array, end: Array) -> Array:
        """The force on all that stands vertically over each line; reversed if the line runs to the left."""
        return np.asarray(self._local_loads(start.real, end.real) + self.weight(start, end))

    def on_surface(self, left: Any, right: Any) -> Any:
        """The surcharge and the local loads between two x."""
        return self._surcharge * (right - left) + self._local_loads(left, right)

    def _local_loads(self, left: Any, right: Any) -> Any:
        before, after = np.interp([left, right], self.load_edges, self._loads_to_edges)
        return after - before

    def weight(self, start: Array, end: Array) -> Array:
        """`load` without the local loads."""
        problem, run = self.problem, end - start
        total = self._surcharge * run.real

        def area(top: _Profile, span: _Span) -> Array:
            near, far = start + span.first * run, start + span.last * run
            under_line = (far - near).real * (near + far).imag / 2
            return np.asarray(top.area_to(far.real) - top.area_to(near.real) - under_line)

        # Each soil adds its excess over the one above, for the whole depth under its top.
        dry_above = wetting_above = 0j
        for layer, (soil, span) in enumerate(zip(problem.soils, self._spans(start, end), strict=True)):
            dry = self._weight(soil.unit_weight * self.height)
            if dry != dry_above:
                total += (dry - dry_above) * area(self._tops[layer], span)
            dry_above = dry
            if self._water and problem.water:
                buoyancy = 1j * problem.water.unit_weight * self.height / self.stress
                wetting = self._weight(soil.saturated_unit_weight * self.height) + buoyancy - dry
                wet = span.under(self._water, start, end)
                total += (wetting - wetting_above) * area(self._wet_tops[layer], wet)
                wetting_above = wetting
        return np.asarray(total)

    def strength(self, start: Array, end: Array) -> Strength:
        """A line through several soils opens as the roughest of them demands.

        The others then open more than they need, at c·cot φ for each unit of opening (Chen, 1975).
        """
        spans = [span.last - span.first for span in self._spans(start, end)]
        angles = np.degrees(np.angle(end - start))
        dilation, per_opening, in_clay = (np.zeros(start.size) for _ in range(3))
        for soil, (under_top, under_bottom) in zip(
            self.problem.soils, pairwise([*spans, np.zeros(start.size)]), strict=True
        ):
            share = np.where(under_top - under_bottom > _GRAZING, under_top - under_bottom, 0)
            tangent = np.tan(np.radians(soil.frictions.at(angles))) * (share > 0)
            cohesion = soil.cohesions.at(angles) / self.stress * share
            rough = tangent > TOUCHING
            dilation = np.maximum(dilation, tangent * rough)
            per_opening += cohesion / np.where(rough, tangent, np.inf)
            in_clay += cohesion * ~rough
        cannot_open = (in_clay > 0) & (dilation > 0)
        cohesion = np.where(cannot_open, np.inf, per_opening * dilation + in_clay)
        return Strength(dilation, cohesion * np.abs(end - start))

    def _spans(self, start: Array, end: Array) -> list[_Span]:
        """The part of each line that is under the top of each soil."""
        spans = [_Span(np.zeros(start.size), np.ones(start.size))]
        for boundary in self.boundaries:
            spans.append(spans[-1].under(boundary, start, end))
        return spans

    def _weight(self, size: float, tilt: float = 0.0) -> complex:
        return size / self.stress * (cmath.rect(1, math.radians(-90 - tilt)) + self._inertia)

    def _surface_loads(self) -> tuple[Array, Array]:
        """The edges of the local loads, and all that stands on the ground short of each."""
        strips = [(0.0, 0.0, 0j)]
        for load in self.problem.loads:
            near, far, pressure = load.offset / self.height, load.end / self.height, load.pressure
            if far - near < _NARROWEST_LOAD:
                force = load.force + pressure * (load.width or 0.0)
                width = _bearing_width(self.problem, force) / self.height
                near = max((near + far - width) / 2, 0.0)
                far, pressure = near + width, force / (width * self.height)
            strips.append((min(near, FAR), min(far, FAR), self._weight(pressure, load.tilt)))
        edges = np.unique([edge for near, far, _ in strips for edge in (near, far)])
        return edges, np.sum([load * (edges.clip(near, far) - near) for near, far, load in strips], axis=0)


def _bearing_width(problem: Problem, force: float) -> float:
    """Over which a line load is spread. Any soil gives way under a knife edge, so a real load has a footing.

    It is that which the top soil bears with a factor of two: 2Q = B·(c·Nc + ½γB·Nγ), with Hansen's Nγ.
    """
    soil, height = problem.soil, problem.wall.height
    tangent = math.tan(math.radians(min(soil.frictions.extremes[0], 60)))
    overburden = math.exp(math.pi * tangent) * (tangent + math.hypot(1, tangent)) ** 2 - 1  # Nq − 1
    of_cohesion = soil.cohesions.extremes[0] * (overburden / tangent if tangent > TOUCHING else math.pi + 2)
    of_weight = soil.unit_weight * 0.75 * overburden * tangent
    mean = (of_cohesion + math.sqrt(of_cohesion**2 + 8 * of_weight * force)) / 2  # the capacity at that width
    width = 2 * force / mean if mean else math.inf
    return min(max(width, _NARROWEST_LOAD * height), _WIDEST_LINE_LOAD * height)


def _strength(soil: Soil) -> object:
    return soil.frictions, soil.cohesions


def _true_corners(corners: tuple[complex, ...]) -> list[complex]:
    """Without those between faces in line."""
    turns = (
        (after - at) / (at - before)
        for before, at, after in zip(corners, corners[1:], corners[2:], strict=False)
    )
    inner = (at for at, turn in zip(corners[1:], turns, strict=False) if abs(cmath.phase(turn)) > TOUCHING)
    return [corners[0], *inner, corners[-1]]
