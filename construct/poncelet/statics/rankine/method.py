"""Rankine's state as a method: what it can take, and how its force is checked."""

import math

from poncelet.errors import InputError, NoEquilibrium, Refusal
from poncelet.problem.model import SIGNS, Problem
from poncelet.statics.findings import Reservation
from poncelet.statics.method import Method
from poncelet.statics.rankine import formula
from poncelet.statics.rankine.side import solve_side
from poncelet.statics.rankine.steps import AT_FRICTION
from poncelet.statics.rankine.working import Part, RankineWorking
from poncelet.statics.results import Check, SideResult, Solution, compare
from poncelet.words import Phrase

# Degrees by which a given wall friction may miss the state's own. On a battered back it is typed rounded.
_SAME_FRICTION, _TYPED_FRICTION = 1e-6, 0.051
# Relative. Near β = ±φ the pole comes out of a square root; a curved diagram is summed in panels.
_TOLERANCE, _CURVED_TOLERANCE = 1e-6, 5e-5
_LEAST_FORCE = 1e-6  # of γh²: a smaller force is as good as none


class Rankine(Method):
    """Rankine (1857): all the soil is at its limit, and the wall's back is a plane within it."""

    name = "rankine"
    working = RankineWorking

    def obstacles(self, problem: Problem) -> list[str]:
        wall, ground, soils = problem.wall, problem.ground, problem.soils
        water, quake = problem.water, problem.seismic
        # Under falling ground a table below the foot still floods the slope.
        wet = water and (water.depth < wall.height or ground.slope < 0)
        parts = {
            "profile": ground.profile,
            "loads": problem.loads,
            "tilt": ground.surcharge_tilt,
            "rankine-adhesion": wall.adhesion,
            "anisotropy": any(soil.anisotropic for soil in soils),
            "earthquake": quake and (quake.kh or quake.kv),
            "rankine-layers": ground.slope and len(soils) > 1,
            "rankine-water": ground.slope and wet,
            "rankine-dip": any(soil.dip for soil in soils[1:]),
            "rankine-above-ground": any(
                corner.imag >= ground.level(corner.real) for corner in wall.corners[1:]
            ),
        }
        return [name for name, present in parts.items() if present]

    def solve(self, problem: Problem, side: str) -> SideResult:
        result = solve_side(problem, SIGNS[side], self.name, _steep_slope(problem))
        for part in RankineWorking.of(result).parts:
            _require_own_friction(problem, side, part)
        return result

    def verify(self, problem: Problem, side: str, result: SideResult) -> tuple[Check, ...]:
        height, thrust = problem.wall.height, formula.thrust(problem, SIGNS[side])
        tolerance, floor = _TOLERANCE, _LEAST_FORCE * problem.soil.unit_weight * height**2
        if problem.ground.slope and problem.soil.cohesive:  # tension may leave little of a large diagram
            tolerance = _CURVED_TOLERANCE
            floor += height * max(abs(pressure) for _, pressure in result.diagram) / 2
        expected = math.copysign(abs(thrust), thrust.real or result.force)
        return (compare("mohr", result.force, expected, tolerance, floor),)


METHOD = Rankine()


def can_take(problem: Problem) -> bool:
    """Whether it has an answer for every side that the problem needs."""
    if METHOD.obstacles(problem):
        return False
    try:
        for side in (*problem.sides, "active") if problem.stability else problem.sides:
            METHOD.solve(problem, side)
    except Refusal:
        return False
    return True


def as_alternative(solution: Solution) -> Phrase | None:
    """For a smooth wall under a slope, which many books solve by Rankine's state: the force that it gives."""
    problem = solution.problem
    if problem.method != "auto" or problem.silo or problem.side == "rest" or problem.elastic_loads:
        return None
    if not problem.ground.slope or problem.soil.wall_friction or not can_take(problem):
        return None
    side = problem.sides[0]
    force = METHOD.solve(problem, side).force
    return Phrase("mohr.alternative", {"symbol": Phrase(f"{side}.symbol"), "force": force})


def _steep_slope(problem: Problem) -> list[Reservation]:
    """Ground steeper than φ stands only as deep as its cohesion holds it, and the state ends there."""
    ground, soil = problem.ground, problem.soil
    slope, friction = ground.slope, soil.friction
    if abs(slope) <= friction + AT_FRICTION:
        return []
    greatest = formula.greatest_stress(friction, soil.cohesions.along, slope)
    depth = (greatest - ground.surcharge) / soil.unit_weight
    if depth <= 0:
        raise NoEquilibrium("rankine-slope", "ground.slope", slope=slope, friction=friction)
    if depth < max(ground.level(corner.real) - corner.imag for corner in problem.wall.corners):
        raise NoEquilibrium("rankine-depth", "ground.slope", slope=slope, friction=friction, depth=depth)
    return [Reservation("slope-slides-below", slope=abs(slope), friction=friction, depth=depth)]


def _require_own_friction(problem: Problem, side: str, part: Part) -> None:
    """The wall friction is a result of the state. One that is given must be the same."""
    given, batter = problem.soils[part.layer - 1].wall_friction, part.foot.state.batter
    own = (part.friction or 0.0) if batter else SIGNS[side] * problem.ground.slope + 0.0
    if given and not math.isclose(given, own, abs_tol=_TYPED_FRICTION if batter else _SAME_FRICTION):
        is_own = problem.soils[part.layer - 1].own_friction
        in_soil = f"soil[{part.layer}].wall_friction" if len(problem.soils) > 1 else "soil.wall_friction"
        field = in_soil if is_own else "wall.friction"
        why = Phrase("mohr.leans-on-batter" if batter else "mohr.leans-with-ground")
        raise InputError(
            "rankine-friction", field, value=given, own=own, why=why, side=Phrase(f"mohr.on-{side}")
        )
