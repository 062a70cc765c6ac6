"""The water's pressure on the back of a wall: from the water table, and from a flooded tension crack.

Depths are in m below the wall's top, pressures in kPa and forces in kN/m. The water is at rest. In a flooded
crack it stands up to the wall's top, so u = γw·z. Below the crack, u = γw·(z − zw) under a table at zw.
"""

import math
from itertools import pairwise

from poncelet.errors import Notice
from poncelet.problem.model import Problem
from poncelet.problem.section import area_and_centroid, parted_at
from poncelet.statics.results import SideResult
from poncelet.statics.stability.working import WallForce
from poncelet.words import Phrase

# Of the wall's height. A water table typed at the level of a corner leaves it dry, and a crack that ends
# this near a corner ends at it.
_SAME_LEVEL = 1e-12


def water_unit_weight(problem: Problem) -> float:
    return problem.water.unit_weight if problem.water else problem.system.water


def flooded_depth(problem: Problem, result: SideResult) -> float:
    """Of the water in the crack. Only the active side has a crack."""
    if not problem.flooded_crack:
        return 0.0
    height = problem.wall.height
    return height if result.crack_depth > height * (1 - _SAME_LEVEL) else result.crack_depth


def water_diagram(problem: Problem, result: SideResult) -> list[tuple[float, float]]:
    """Depths with their pressures, over the wet part of the wall. A depth repeats at a jump."""
    height, weight, crack = problem.wall.height, water_unit_weight(problem), flooded_depth(problem, result)
    points = [(0.0, 0.0), (crack, weight * crack)] if crack > _SAME_LEVEL * height else []
    table = problem.water.depth if problem.water else height
    if height - (top := max(table, crack)) > _SAME_LEVEL * height:
        points += [(crack, 0.0)] if points and crack < top else []  # dry from the crack's foot to the table
        points += [(top, weight * (top - table)), (height, weight * (height - table))]
    return points


def pressure_at_heel(problem: Problem, result: SideResult) -> float:
    """What drives the uplift under the base."""
    diagram = water_diagram(problem, result)
    return diagram[-1][1] if diagram and diagram[-1][0] == problem.wall.height else 0.0


def water_thrusts(problem: Problem, result: SideResult, toe: complex) -> list[WallForce]:
    """One on each wet face: normal to it, at the centroid of its pressure."""
    wall, forces = problem.wall, []
    pressures = [complex(pressure, -depth) for depth, pressure in water_diagram(problem, result)]
    diagram = [1j * pressures[0].imag, *pressures, 1j * pressures[-1].imag] if pressures else []
    for number, (upper, lower) in enumerate(pairwise(wall.corners), 1):
        horizontal, centroid = area_and_centroid(parted_at(parted_at(diagram, upper.imag)[1], lower.imag)[0])
        if horizontal > _SAME_LEVEL * water_unit_weight(problem) * wall.height**2:
            at = wall.at_height(wall.height + centroid.imag)
            tan_batter = (lower - upper).real / (upper - lower).imag
            face = number if len(wall.faces) > 1 else None
            forces.append(WallForce("water", horizontal, horizontal * tan_batter + 0.0, at, at - toe, face))
    return forces


def water_thrust(problem: Problem, result: SideResult) -> WallForce | None:
    """On the whole back. The imaginary part of its arm is its height above the base."""
    foot = problem.wall.corners[-1]
    parts = water_thrusts(problem, result, foot)
    if not parts:
        return None
    horizontal = math.fsum(part.horizontal for part in parts)
    vertical = math.fsum(part.vertical for part in parts)
    at = problem.wall.at_height(math.fsum(part.turning_moment for part in parts) / horizontal)
    return WallForce("water", horizontal, vertical, at, at - foot)


def unflooded(problem: Problem, active: SideResult | None) -> tuple[Notice, ...]:
    """The warning that `flooded_crack` finds no crack to fill, with the reason."""
    if not problem.flooded_crack or (active and active.crack_depth):
        return ()
    if active is None:
        reason = "passive"
    elif not any(soil.cohesive for soil in problem.soils):
        reason = "cohesionless"
    elif not problem.tension_cutoff:
        reason = "tension"
    else:
        reason = "closed"
    return (Notice("no-crack", reason=Phrase(f"water.no-crack-{reason}")),)
