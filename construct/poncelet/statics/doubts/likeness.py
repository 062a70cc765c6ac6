"""Each part of a wall, likened to a face behind uniform ground, for which the true stresses are known.

The ground is read at fixed shares of the wall's height, and nothing is taken from the method but its
diagram. So neither the method nor the way in which faces and layers are typed changes what is found.
"""

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from poncelet.geometry.plane import crossing
from poncelet.problem.model import Problem, Seismic
from poncelet.statics.coulomb.formula import Angles
from poncelet.statics.coulomb.plain import complications
from poncelet.statics.doubts.uniform_ground import UniformGround
from poncelet.statics.results import SideResult

_COURSES = 4  # into which the height is divided, unless the ground is uniform as it is
_FLATTEST_PLANE = 10  # degrees
# In heights of the wall:
_ENDLESS = 1e5  # where a plane that never meets the ground is cut off
_ROUNDING = 1e-6  # a wedge narrower than this has no slope to measure, and a thinner part no force


class Part(NamedTuple):
    """As much of one face as meets one soil within one course."""

    ground: UniformGround
    force: float  # kN/m
    face: int


def parts(problem: Problem, sign: int, result: SideResult) -> Iterator[Part]:
    """From the top down."""
    wall = problem.wall
    count = _COURSES if complications(problem) else 1
    corners = [-corner.imag for corner in wall.corners]
    changes = {*corners, *(-soil.top.imag for soil in problem.soils[1:])}
    for course in pairwise(wall.height * number / count for number in range(count + 1)):
        inner = sorted(depth for depth in changes if course[0] < depth < course[1])
        for top, bottom in pairwise((course[0], *inner, course[1])):
            if bottom - top > _ROUNDING * wall.height:
                face = sum(depth < (top + bottom) / 2 for depth in corners) - 1
                ground = _uniform_ground(problem, sign, face, problem.layer_at(bottom), course)
                yield Part(ground, _area(result.diagram, top, bottom), face)


def _area(diagram: Sequence[tuple[float, float]], top: float, bottom: float) -> float:
    area = 0.0
    for (start, upper), (end, lower) in pairwise(diagram):
        first, last = max(start, top), min(end, bottom)
        if first < last:
            area += (last - first) * (upper + (lower - upper) * ((first + last) / 2 - start) / (end - start))
    return area


def _uniform_ground(
    problem: Problem, sign: int, face: int, layer: int, course: tuple[float, float]
) -> UniformGround:
    """One soil, under the mean slope and the mean load of a likely wedge from the foot of the `course`."""
    wall, soil, ground = problem.wall, problem.soils[layer], problem.ground
    batter = wall.faces[face].batter
    theta = max(45 + (batter + sign * soil.mean_friction - soil.wall_friction) / 2, _FLATTEST_PLANE)
    reach = max(_exit(problem, wall.at_height(wall.height - course[1]), theta), _ROUNDING * wall.height)
    slope = math.degrees(math.atan2(ground.level(reach), reach)) if ground.profile else ground.slope
    friction, cohesion = (float(strength.at(theta)) for strength in (soil.frictions, soil.cohesions))

    effective, total = _overburden(problem, wall.at_height(wall.height - sum(course) / 2))
    loads, quake = _surface_loads(problem, reach), problem.seismic or Seismic()
    inertia = (total + sum(map(abs, loads))) * complex(-quake.kv, sign * quake.kh)
    angles = Angles(sign, friction, soil.wall_friction, batter, slope)
    return UniformGround(angles, effective + sum(loads) + inertia, cohesion, min(wall.adhesion, cohesion))


def _exit(problem: Problem, foot: complex, theta: float) -> float:
    """The x at which a plane from the foot comes out of the ground."""
    ahead, far = cmath.rect(1, math.radians(theta)), _ENDLESS * problem.wall.height
    for start, end in pairwise(problem.ground.between(min(foot.real, 0), far)):
        over_start, over_end = (((point - foot) / ahead).imag for point in (start, end))
        if over_start > 0 >= over_end:
            return crossing(foot, ahead, start, end - start).real
    return far


def _overburden(problem: Problem, point: complex) -> tuple[float, float]:
    """The weight of the soil over a point of the back, in kPa: less the buoyancy, and whole."""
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


def _surface_loads(problem: Problem, reach: float) -> list[complex]:
    """Each load within `reach` of the wall, spread evenly over it, in kPa: down, and toward the wall."""
    loads = [cmath.rect(problem.ground.surcharge, math.radians(problem.ground.surcharge_tilt))]
    for load in problem.loads:
        covered = max(min(load.end, reach) - load.offset, 0.0)
        force = load.force if load.offset <= reach else 0.0
        loads.append(cmath.rect((force + load.pressure * covered) / reach, math.radians(load.tilt)))
    return loads
