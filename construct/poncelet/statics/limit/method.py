"""Limit analysis as a method. It gives the force and its mechanism, but no diagram and no height."""

import math

from msgspec import structs

from poncelet.errors import InputError, NoEquilibrium
from poncelet.problem.model import SIGNS, Problem
from poncelet.statics.coulomb.plain import complications
from poncelet.statics.findings import Reservation
from poncelet.statics.limit import request
from poncelet.statics.limit.mechanism import Effort, LimitWorking, Mechanism, NoOpinion, Opinion
from poncelet.statics.method import Method
from poncelet.statics.results import Check, FaceResult, SideResult, side_from_faces
from poncelet.words import Phrase


class Limit(Method):
    """Smith and Gilbert (2007). The force is that on the whole back, with its adhesion, as one face."""

    name = "limit"
    working = LimitWorking

    def obstacles(self, problem: Problem) -> list[str]:
        parts = {"limit-stability": problem.stability, "limit-elastic": problem.elastic_loads}
        return [name for name, present in parts.items() if present]

    def solve(self, problem: Problem, side: str) -> SideResult:
        opinion = demanded(problem, side, request.AS_METHOD)
        horizontal, vertical = opinion.mechanism.horizontal, opinion.mechanism.vertical
        force = math.copysign(math.hypot(horizontal, vertical), horizontal)
        reason = opinion.cut_short and Phrase(f"no-opinion.{opinion.cut_short}")
        working = LimitWorking((Reservation("limit-coarse", reason=reason),) if reason else ())
        face = FaceResult(force, horizontal, vertical, None, None, {}, None, None, working)
        result = side_from_faces(
            self.name,
            [face],
            working,
            coefficient=_coefficient(problem, force),
            diagram=(),
            crack_depth=_crack_depth(problem, opinion.mechanism) if side == "active" else 0.0,
            limit_horizontal=horizontal,
            _opinion=opinion,
        )
        return structs.replace(result, height_of_action=None)

    def verify(self, problem: Problem, side: str, result: SideResult) -> tuple[Check, ...]:
        from poncelet.statics.limit.checks import balance_of_work

        opinion = Opinion.on(result)
        return (balance_of_work(problem, SIGNS[side], opinion.mechanism),) if opinion else ()


METHOD = Limit()


def demanded(problem: Problem, side: str, effort: Effort) -> Opinion:
    """For a user who has asked for it, and so is refused if there is none."""
    try:
        return request.opinion(problem, SIGNS[side], effort)
    except NoOpinion as none:
        reason = Phrase(f"no-opinion.{none.reason}")
        if none.reason in ("ground", "locked"):
            raise NoEquilibrium("no-mechanism", "method", reason=reason) from None
        raise InputError("limit-not-run", "method", reason=reason) from None


def _coefficient(problem: Problem, force: float) -> float | None:
    """K in E = ½γh²(1 − kv)K, where the soil's weight is all that acts."""
    if complications(problem) or problem.ground.surcharge or not problem.wall.is_plane:
        return None
    lightened = 1 - problem.seismic.kv if problem.seismic else 1
    return 2 * force / (problem.soil.unit_weight * problem.wall.height**2 * lightened)


def _crack_depth(problem: Problem, mechanism: Mechanism) -> float:
    """Of the deepest crack, or the whole height if the soil stands by itself."""
    if not (problem.tension_cutoff and any(soil.cohesive for soil in problem.soils)):
        return 0.0
    depths = (abs(line.end - line.start) for line in mechanism.lines if line.kind == "crack")
    return min(max(depths, default=0.0), problem.wall.height) if mechanism.blocks else problem.wall.height
