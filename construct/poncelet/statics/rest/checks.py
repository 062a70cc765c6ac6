"""The force at rest by another road: each weight in turn, and the pressure that it adds all the way down."""

import math
from itertools import pairwise

from poncelet.problem.model import Problem
from poncelet.statics.rest.coefficient import coefficient
from poncelet.statics.results import Check, SideResult, compare

_TOLERANCE = 1e-6  # the diagram leaves out courses that are thinner than rounding


def checks(problem: Problem, result: SideResult) -> tuple[Check, ...]:
    """A weight γ that starts at the depth d adds γ(z − d) to σ′ below it, and a triangle to the diagram."""
    height, surcharge = problem.wall.height, problem.ground.surcharge
    tops = [min(-soil.top.imag, height) for soil in problem.soils]
    changes = _changes_of_weight(problem)

    def stress_area(depth: float) -> float:
        triangles = (change * max(depth - start, 0) ** 2 / 2 for start, change in changes)
        return surcharge * depth + math.fsum(triangles)

    horizontal = math.fsum(
        coefficient(soil, problem.ground.slope).value * (stress_area(bottom) - stress_area(top))
        for soil, (top, bottom) in zip(problem.soils, pairwise([*tops, height]), strict=True)
    )
    force = horizontal / math.cos(math.radians(problem.ground.slope))
    return (compare("rest", result.force, force, _TOLERANCE, force),)


def _changes_of_weight(problem: Problem) -> list[tuple[float, float]]:
    """Depths, each with what the effective unit weight gains there."""
    water, changes = problem.water, []
    tops = [-soil.top.imag for soil in problem.soils]
    for soil, (top, bottom) in zip(problem.soils, pairwise([*tops, math.inf]), strict=True):
        changes += [(top, soil.unit_weight), (bottom, -soil.unit_weight)]
        if water and water.depth < bottom:
            lost = soil.unit_weight - (soil.saturated_unit_weight - water.unit_weight)
            changes += [(max(top, water.depth), -lost), (bottom, lost)]
    return changes
