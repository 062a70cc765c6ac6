"""The plane wedge's cautions on general ground: each stretch is likened to a face behind uniform ground."""

import cmath
import math
from collections.abc import Sequence
from itertools import accumulate, pairwise

from poncelet.errors import Notice
from poncelet.geometry.plane import crossing
from poncelet.problem.model import Problem, Seismic
from poncelet.statics.coulomb.cautions import Part, of_parts, steep_ground
from poncelet.statics.coulomb.formula import Angles
from poncelet.statics.coulomb.uniform_ground import UniformGround
from poncelet.statics.wedge.working import Stretch

# In heights of the wall: where a plane that never meets the ground is cut off.
_ENDLESS = 1e5
# Of the wall's height. A wedge narrower than this has no slope to measure; one so near the ground reaches it.
_ROUNDING = 1e-6


def cautions(problem: Problem, stretches: Sequence[Stretch]) -> list[Notice]:
    """The warnings for one side, from all its stretches."""
    parts = [_part(problem, stretch) for stretch in stretches]
    loose_slope = not (problem.ground.profile or problem.soil.cohesive)
    return (steep_ground(parts[0].ground.angles) if loose_slope else []) + of_parts(parts)


def _part(problem: Problem, stretch: Stretch) -> Part:
    """The stretch's own soil, under the mean slope and the mean load of its critical wedge."""
    wall, soil, sign = problem.wall, problem.soils[stretch.layer], stretch.equation.sign
    left = stretch.top_of_wedge.real
    right = max(_exit(problem, stretch), left + _ROUNDING * wall.height)
    friction, cohesion = (float(of.at(stretch.slip_angle)) for of in (soil.frictions, soil.cohesions))
    slope = _slope(problem, stretch, right)
    angles = Angles(sign, friction, soil.wall_friction, wall.faces[stretch.face].batter, slope)

    middle = wall.at_height(wall.height - (stretch.top + stretch.bottom) / 2)
    effective, total = _overburden(problem, middle)
    loads, quake = _surface_loads(problem, left, right), problem.seismic or Seismic()
    inertia = (total + sum(map(abs, loads))) * complex(-quake.kv, sign * quake.kh)
    ground = UniformGround(angles, effective + sum(loads) + inertia, cohesion, min(wall.adhesion, cohesion))
    return Part(ground, stretch.force, stretch.face + 1 if len(wall.faces) > 1 else None)


def _exit(problem: Problem, stretch: Stretch) -> float:
    """The x at which the critical plane, carried straight on from the foot, comes out of the ground."""
    ahead, left = cmath.rect(1, math.radians(stretch.slip_angle)), stretch.top_of_wedge.real
    far = left + _ENDLESS * problem.wall.height
    for start, end in pairwise(problem.ground.between(left, far)):
        over_start, over_end = (((point - stretch.foot) / ahead).imag for point in (start, end))
        if over_start > 0 >= over_end:
            return crossing(stretch.foot, ahead, start, end - start).real
    return far


def _slope(problem: Problem, stretch: Stretch, right: float) -> float:
    """Of the chord across the top of the wedge, in degrees."""
    ground, top = problem.ground, stretch.top_of_wedge
    if stretch.layer and top.imag < ground.level(top.real) - _ROUNDING * problem.wall.height:
        return problem.soils[stretch.layer].dip  # a wedge a layer ends on that layer's boundary
    if not ground.profile:
        return ground.slope
    return math.degrees(math.atan2(ground.level(right) - ground.level(top.real), right - top.real))


def _overburden(problem: Problem, point: complex) -> tuple[float, float]:
    """The weight of the soil over a point, in kPa: less the buoyancy, and whole."""
    boundaries = (soil.boundary(point.real) for soil in problem.soils[1:])
    tops = accumulate((problem.ground.level(point.real), *boundaries), min)
    levels = [*(max(top, point.imag) for top in tops), point.imag]
    water, buoyancy, total = problem.water, 0.0, 0.0
    for soil, (top, bottom) in zip(problem.soils, pairwise(levels), strict=True):
        total += soil.unit_weight * (top - bottom)
        if water:
            wet = max(min(top, -water.depth) - bottom, 0.0)
            total += (soil.saturated_unit_weight - soil.unit_weight) * wet
            buoyancy += water.unit_weight * wet
    return total - buoyancy, total


def _surface_loads(problem: Problem, left: float, right: float) -> list[complex]:
    """Each load between two x, spread evenly between them, in kPa: down, and toward the wall."""
    loads = [cmath.rect(problem.ground.surcharge, math.radians(problem.ground.surcharge_tilt))]
    for load in problem.loads:
        covered = max(min(load.end, right) - max(load.offset, left), 0.0)
        force = load.force if left <= load.offset <= right else 0.0
        loads.append(cmath.rect((force + load.pressure * covered) / (right - left), math.radians(load.tilt)))
    return loads
