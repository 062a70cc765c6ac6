"""Passive resistance under a strip load, in closed form, after Luchkovsky and Chepurnoy (2010).

Behind a smooth vertical wall in level ground E = G tan(θ + φ). With depth, the critical plane comes out
1 before the strip, 2 at its near edge, 3 under it and 4 beyond it.

z is the depth, a the strip's offset and b its width, in m; q its pressure, in kPa; γ is in kN/m³; the wedge's
weight G and the force E are in kN/m; θ is the plane's angle from the horizontal.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

from msgspec.structs import replace

from poncelet.problem.model import Problem
from poncelet.statics.coulomb.plain import in_rankines_state
from poncelet.statics.results import Check, SideResult, Zone, compare

# Relative. How far the search over trial planes may end from the closed form.
TOLERANCE = 1e-8
# In degrees, wall heights or γh. With less friction, offset, width or pressure, rounding swamps the zones.
_VANISHING = 1e-6


class Strip(NamedTuple):
    """A `pressure` q from x = `offset` a, over a `width` b that may be infinite. `tan` is tan φ."""

    unit_weight: float
    tan: float
    offset: float
    width: float
    pressure: float

    @classmethod
    def of(cls, problem: Problem) -> "Strip":
        soil, load = problem.soil, problem.loads[0]
        width = math.inf if load.width is None else load.width
        return cls(soil.unit_weight, math.tan(math.radians(soil.friction)), load.offset, width, load.pressure)

    def cot(self, zone: int, depth: float) -> float:
        """cot θ of a zone's plane. It holds only at the depths of that zone."""
        if zone == 2:
            return self.offset / depth
        # The weight is A cot θ + B, and E is least at cot θ = tan φ + √(1 + B / (A tan φ)) / cos φ.
        soil = self.unit_weight * depth**2 / 2
        if zone == 3:
            ratio = -self.pressure * self.offset / (soil + self.pressure * depth)
        elif zone == 4:
            ratio = self.pressure * self.width / soil
        else:
            ratio = 0.0
        return self.tan + math.sqrt(max(1 + ratio / self.tan, 0) * (1 + self.tan**2))

    def reach(self, zone: int, depth: float) -> float:
        """How far from the wall the plane comes out."""
        return depth * self.cot(zone, depth) if depth else 0.0

    def force(self, zone: int, depth: float) -> float:
        return self._force_on(self.cot(zone, depth), depth) if depth else 0.0

    def _force_on(self, cot: float, depth: float) -> float:
        """E = G tan(θ + φ) on the plane with this cot θ. It has no bound once θ + φ reaches 90°."""
        loaded = min(max(depth * cot - self.offset, 0), self.width)
        weight = self.unit_weight * depth**2 * cot / 2 + self.pressure * loaded
        return weight * (1 + cot * self.tan) / (cot - self.tan) if cot > self.tan else math.inf

    @property
    def _locking_depth(self) -> float:
        """Here the plane to the near edge stands at 90° − φ, and no force can push the wedge up it."""
        return self.offset / self.tan

    @property
    def edge_depth(self) -> float:
        """Where Coulomb's plane meets the near edge, and zone 1 ends."""
        return self.offset / self.cot(1, 1.0)

    @property
    def tangent_depth(self) -> float:
        """h₁, where zone 3's plane leaves the near edge. E₂ = E₃ is a double root, so it is not used."""
        return _first(lambda z: self.reach(3, z) >= self.offset, self.edge_depth, self._locking_depth)

    @property
    def critical_width(self) -> float:
        """The width at which E₄ = E₂ at h₁. A narrower strip has no zone 3."""
        depth, secant = self.tangent_depth, math.hypot(1, self.tan)
        soil = self.unit_weight * depth**2 / 2
        force = self.force(2, depth)
        # With A = γz²/2, √E₄ = √A sec φ + √(tan φ (A tan φ + qb)).
        lifted = (math.sqrt(force) - secant * math.sqrt(soil)) ** 2 / self.tan
        return max(lifted - soil * self.tan, 0) / self.pressure

    def zones(self) -> tuple[Zone, ...]:
        """Those that occur, from the top down; the last goes on for ever."""
        edge, tangent = self.edge_depth, self.tangent_depth
        jump = self._jump_depth(edge, tangent)
        limits = (0.0, edge, min(tangent, jump), jump, math.inf)
        return tuple(Zone(n, limits[n - 1], limits[n]) for n in range(1, 5) if limits[n] > limits[n - 1])

    def _jump_depth(self, edge: float, tangent: float) -> float:
        """Where a plane beyond the strip first asks no more force than one short of its far edge."""
        if math.isinf(self.width):
            return math.inf
        far = self.offset + self.width

        def jumped(depth: float) -> bool:
            zone = 2 if depth < tangent else 3
            if self.reach(4, depth) < far:
                return False
            return self.reach(zone, depth) >= far or self.force(4, depth) <= self.force(zone, depth)

        # By the last depth even the plane to the far edge is locked.
        return _first(jumped, edge, far / self.tan)


def _first(holds: Callable[[float], bool], low: float, high: float) -> float:
    """Where a condition starts to hold, by bisection to the last digit."""
    middle = (low + high) / 2
    while low < middle < high:
        if holds(middle):
            high = middle
        else:
            low = middle
        middle = (low + high) / 2
    return high


def applies(problem: Problem) -> bool:
    """One plumb strip clear of a smooth vertical wall, on level, dry, uniform sand, and nothing else."""
    if len(problem.loads) != 1 or len(problem.soils) != 1:
        return False
    wall, soil, load = problem.wall, problem.soil, problem.loads[0]
    wet = problem.water and problem.water.depth < wall.height
    more = wet or problem.ground.surcharge or load.tilt or soil.cohesive
    if more or not in_rankines_state(replace(problem, loads=())):
        return False
    of_wall = (load.offset / wall.height, (load.end - load.offset) / wall.height)
    return min(soil.friction, *of_wall, load.pressure / (soil.unit_weight * wall.height)) > _VANISHING


def with_zones(problem: Problem, result: SideResult) -> SideResult:
    """A passive result, with the zones down the wall."""
    strip, height = Strip.of(problem), problem.wall.height
    zones = tuple(
        replace(zone, bottom=min(zone.bottom, height)) for zone in strip.zones() if zone.top < height
    )
    return replace(result, zones=zones, critical_width=strip.critical_width)


def check(problem: Problem, result: SideResult) -> Check:
    """The force of a result `with_zones`, against the closed form."""
    assert result.zones
    expected = Strip.of(problem).force(result.zones[-1].zone, problem.wall.height)
    return compare("strip", result.force, expected, TOLERANCE, floor=0.0)
