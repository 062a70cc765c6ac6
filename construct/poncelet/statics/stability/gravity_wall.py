"""For callers that have not moved to `statics.sides` and `assessment`."""

from msgspec import structs

from poncelet.problem.model import GravityWall, Problem
from poncelet.statics.results import SideResult, StabilityResult
from poncelet.statics.sides import INCREMENT_HEIGHT
from poncelet.statics.stability import assessment

__all__ = ["INCREMENT_HEIGHT", "assess"]


def assess(problem: Problem, body: GravityWall, active: SideResult) -> StabilityResult:
    return assessment.assess(structs.replace(problem, stability=body), active)
