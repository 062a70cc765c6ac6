"""Rankine's (1857) pressure on a smooth vertical wall under level layers, with Bell's (1915) cohesion.

p = K σ′ − 2s·c√K, with K = tan²(45° − sφ/2) and s = +1 on the active side.
σ′ is the effective overburden, in kPa.
"""

import math
from itertools import pairwise

from poncelet.problem.model import Problem


def applies(problem: Problem) -> bool:
    wall, ground, quake = problem.wall, problem.ground, problem.seismic
    rough = wall.adhesion or any(soil.wall_friction for soil in problem.soils)
    leaning = ground.surcharge_tilt or any(face.batter for face in wall.faces)
    uneven = ground.slope or ground.profile or any(soil.dip for soil in problem.soils[1:])
    shaken = quake and (quake.kh or quake.kv)
    anisotropic = any(soil.anisotropic for soil in problem.soils)
    return not (rough or leaning or uneven or shaken or anisotropic or problem.loads)


def force(problem: Problem, sign: int) -> float:
    """In kN/m."""
    height, water = problem.wall.height, problem.water
    changes = [-soil.top.imag for soil in problem.soils[1:]] + ([water.depth] if water else [])
    depths = sorted({0.0, height, *(depth for depth in changes if 0 < depth < height)})
    total, stress = 0.0, problem.ground.surcharge
    for top, bottom in pairwise(depths):
        soil = problem.soil_at(bottom)
        weight = soil.unit_weight
        if water and top >= water.depth:
            weight = soil.saturated_unit_weight - water.unit_weight
        root = math.tan(math.radians(45 - sign * soil.friction / 2))
        upper = root**2 * stress - 2 * sign * soil.cohesions.along * root
        lower = upper + root**2 * weight * (bottom - top)
        stress += weight * (bottom - top)
        if upper >= 0 or not problem.tension_cutoff:
            total += (upper + lower) / 2 * (bottom - top)
        elif lower > 0:
            total += lower**2 / (lower - upper) / 2 * (bottom - top)
    return total
