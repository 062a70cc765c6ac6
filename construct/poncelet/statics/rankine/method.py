"""Rankine's state as a method: what it can take, and how its force is checked."""

import math

from poncelet.errors import InputError, NoEquilibrium, Refusal
from poncelet.problem.model import SIGNS, Problem
from poncelet.statics.method import Method
from poncelet.statics.rankine import formula
from poncelet.statics.rankine.side import solve_side
from poncelet.statics.rankine.steps import AT_FRICTION
from poncelet.statics.rankine.working import RankineWorking
from poncelet.statics.results import Check, SideResult, compare
from poncelet.words import Phrase

_SAME_FRICTION = 1e-6  # degrees: a share of φ may miss the slope by its rounding
# Relative. Near β = ±φ the pole comes out of a square root, which magnifies rounding.
_TOLERANCE = 1e-6
_LEAST_FORCE = 1e-6  # of γh²: a smaller force is as good as none


class Rankine(Method):
    """Rankine (1857): all the soil is at its limit, and the wall is a vertical plane within it."""

    name = "rankine"
    working = RankineWorking

    def obstacles(self, problem: Problem) -> list[str]:
        wall, ground, soils = problem.wall, problem.ground, problem.soils
        water, quake = problem.water, problem.seismic
        # Under falling ground a table below the foot still floods the slope.
        wet = water and (water.depth < wall.height or ground.slope < 0)
        parts = {
            "rankine-faces": len(wall.faces) > 1,
            "rankine-batter": wall.faces[0].batter,
            "profile": ground.profile,
            "loads": problem.loads,
            "tilt": ground.surcharge_tilt,
            "rankine-adhesion": wall.adhesion,
            "anisotropy": any(soil.anisotropic for soil in soils),
            "earthquake": quake and (quake.kh or quake.kv),
            "rankine-layers": ground.slope and len(soils) > 1,
            "rankine-cohesion": ground.slope and problem.soil.cohesive,
            "rankine-water": ground.slope and wet,
            "rankine-dip": any(soil.dip for soil in soils[1:]),
        }
        return [name for name, present in parts.items() if present]

    def solve(self, problem: Problem, side: str) -> SideResult:
        refusal = _refusal(problem, side)
        if refusal:
            raise refusal
        return solve_side(problem, SIGNS[side], self.name)

    def verify(self, problem: Problem, side: str, result: SideResult) -> tuple[Check, ...]:
        floor = _LEAST_FORCE * problem.soil.unit_weight * problem.wall.height**2
        return (compare("mohr", result.force, formula.force(problem, SIGNS[side]), _TOLERANCE, floor),)


METHOD = Rankine()


def can_take(problem: Problem) -> bool:
    """Whether it has an answer for every side that the problem needs."""
    sides = (*problem.sides, "active") if problem.stability else problem.sides
    return not METHOD.obstacles(problem) and not any(_refusal(problem, side) for side in sides)


def _refusal(problem: Problem, side: str) -> Refusal | None:
    """Why the state cannot exist on this side, in a problem that has no obstacles."""
    slope, friction = problem.ground.slope, problem.soil.friction
    if abs(slope) > friction + AT_FRICTION:
        return NoEquilibrium("rankine-slope", "ground.slope", slope=slope, friction=friction)
    # The force is parallel to the ground, and the wall friction turns it opposite ways on the two sides.
    own = SIGNS[side] * slope + 0.0
    for number, soil in enumerate(problem.soils[: problem.layer_at(problem.wall.height) + 1], 1):
        given = soil.wall_friction
        if given and not math.isclose(given, own, abs_tol=_SAME_FRICTION):
            field = _friction_field(problem, number)
            return InputError("rankine-friction", field, value=given, own=own, side=Phrase(f"mohr.on-{side}"))
    return None


def _friction_field(problem: Problem, number: int) -> str:
    """The wall's own key, unless the layers differ in their friction on it."""
    alike = len({soil.wall_friction for soil in problem.soils}) == 1
    return "wall.friction" if alike else f"soil[{number}].wall_friction"
