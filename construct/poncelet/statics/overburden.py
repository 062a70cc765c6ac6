"""The effective vertical stress down a wall, through level layers, water and a surcharge.

σ′ = q + Σ γ·Δz, in kPa, with γ_sat − γ_w for γ under the water table. Depths are in m below the wall's top.
"""

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from poncelet.problem.model import Problem

# Of the wall's height. A boundary this near another, or near the foot, makes no course of its own.
_SAME_DEPTH = 1e-9


class Course(NamedTuple):
    """Depths between which the soil and its effective weight do not change, so that σ′ grows evenly."""

    layer: int  # among the problem's soils
    top: float
    bottom: float
    unit_weight: float  # effective
    submerged: bool
    top_stress: float

    @property
    def thickness(self) -> float:
        return self.bottom - self.top

    @property
    def bottom_stress(self) -> float:
        return self.stress_at(self.bottom)

    def stress_at(self, depth: float) -> float:
        return self.top_stress + self.unit_weight * (depth - self.top)


def courses(problem: Problem, also_at: Iterable[float] = ()) -> list[Course]:
    """From the top to the foot, parted at each layer, at the water table, and at the depths `also_at`."""
    water, stress, found = problem.water, problem.ground.surcharge, []
    for top, bottom in pairwise(_depths(problem, also_at)):
        layer = problem.layer_at(bottom)
        soil = problem.soils[layer]
        weight, submerged = soil.unit_weight, False
        if water and (top + bottom) / 2 > water.depth:
            weight, submerged = soil.saturated_unit_weight - water.unit_weight, True
        found.append(Course(layer, top, bottom, weight, submerged, stress))
        stress = found[-1].bottom_stress
    return found


def _depths(problem: Problem, also_at: Iterable[float]) -> list[float]:
    height = problem.wall.height
    changes = [*also_at, *(-soil.top.imag for soil in problem.soils[1:])]
    if problem.water:
        changes.append(problem.water.depth)
    depths = [0.0]
    for depth in sorted(changes):
        if depths[-1] + _SAME_DEPTH * height < depth < height * (1 - _SAME_DEPTH):
            depths.append(depth)
    return [*depths, height]
