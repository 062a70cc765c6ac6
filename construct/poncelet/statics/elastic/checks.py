"""The closed form of the elastic force against the area under its ordinates."""

import math
from itertools import pairwise

from poncelet.problem.model import Problem
from poncelet.statics.elastic.stresses import pressure
from poncelet.statics.results import Check, SideResult, compare

_TOLERANCE = 1e-6
_FLOOR = 1e-6  # of the loads' own size: a remote load's force is lost in rounding
# The panels shrink toward the top, where a load near the wall makes the pressure change fastest.
_PANELS, _SHRINKING = 90, 0.8
_GAUSS = ((-math.sqrt(0.6), 5 / 9), (0.0, 8 / 9), (math.sqrt(0.6), 5 / 9))


def by_integration(problem: Problem, result: SideResult) -> Check:
    height, loads = problem.wall.height, problem.elastic_loads
    depths = [*(height * _SHRINKING**n for n in range(_PANELS)), 0.0]
    area = 0.0
    for bottom, top in pairwise(depths):
        middle, half = (top + bottom) / 2, (bottom - top) / 2
        for place, weight in _GAUSS:
            area += weight * half * sum(pressure(load, height, middle + place * half) for load in loads)
    size = sum(load.force + load.pressure * height for load in loads)
    return compare("elastic", result.elastic_force, area, _TOLERANCE, _FLOOR * size)
