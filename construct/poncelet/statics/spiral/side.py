"""The passive side by the spiral, as a result."""

import math

from poncelet.errors import NoEquilibrium, Notice
from poncelet.problem.model import Problem
from poncelet.statics.coulomb.formula import ROUNDING, Angles, require_equilibrium
from poncelet.statics.results import FaceResult, SideResult, side_from_faces
from poncelet.statics.spiral import search
from poncelet.statics.spiral.surfaces import Plane, Site, Trial, wall_load
from poncelet.statics.spiral.working import SpiralWorking

# Lengths of the back. Under ground that falls at φ the surface runs parallel to it, and C is past this.
_ENDLESS = 1e5


def angles_of(problem: Problem) -> Angles:
    soil = problem.soil
    return Angles(-1, soil.friction, soil.wall_friction, problem.wall.faces[0].batter, problem.ground.slope)


def solve_side(problem: Problem, method: str) -> SideResult:
    """The lesser of the least spiral and the least plane.

    The part of the force that is due to the weight gives a triangle of pressure, and the rest a rectangle.
    """
    angles, site, height = angles_of(problem), Site.of(problem), problem.wall.height
    if angles.slope_reserve < -ROUNDING or angles.lean >= 90 - ROUNDING:
        require_equilibrium(angles)
    spiral, plane = search.least_spiral(site), search.least_plane(site)
    if spiral and plane and plane.force <= spiral.force:
        spiral = None
    critical = spiral or plane
    if critical is None or angles.lean <= ROUNDING - 90:  # the second only drags the soil down the wall
        raise NoEquilibrium("no-spiral-fails", "wall.friction")
    warnings = []
    if site.adhesion < problem.wall.adhesion:
        warnings.append(Notice("adhesion-capped", adhesion=problem.wall.adhesion, least=site.adhesion))
    working = SpiralWorking(tuple(warnings), site, spiral, plane)
    at_top = critical.uniform_part / height
    coefficient = 2 * critical.weight_part / (site.unit_weight * height**2)
    return side_from_faces(
        method,
        [_face(working, critical)],
        working,
        coefficient=None if site.cohesion else coefficient,
        diagram=((0.0, at_top), (height, at_top + 2 * critical.weight_part / height)),
    )


def _face(working: SpiralWorking, critical: Trial | Plane) -> FaceResult:
    """The slip angle is that at which the surface leaves B, and the area is that of all that slides."""
    site, area = working.site, critical.area
    points = {"A": 0j, "B": site.foot, "C": critical.exit}
    if isinstance(critical, Trial):
        points |= {"D": critical.joint, "F": critical.above_joint, "O": critical.pole}
        area += abs(critical.above_joint - critical.joint) * (critical.exit - critical.joint).real / 2
        slip_angle = site.rise - critical.sweep
    else:
        slip_angle = critical.angle
    is_endless = abs(critical.exit) > _ENDLESS * abs(site.foot)
    if is_endless:
        del points["C"]
    load = wall_load(site, critical)
    force = load.size * load.direction
    return FaceResult(
        force=load.size,
        horizontal=force.real,
        vertical=force.imag + 0.0,
        height_of_action=(load.at - site.foot).imag if load.size else None,
        slip_angle=math.degrees(slip_angle),
        points={name: (point.real, point.imag) for name, point in points.items()},
        wedge_area=None if is_endless else area,
        rebhann_area=None,
        _working=working,
    )
