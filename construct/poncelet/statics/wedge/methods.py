"""The two general methods: one plane through all layers, or a wedge a layer.

The search loads only when one of them solves, so that a plane wall starts without it.
"""

from typing import ClassVar

from msgspec import structs

from poncelet.errors import Notice, Refusal
from poncelet.problem.model import Problem
from poncelet.statics.coulomb.poncelet import Poncelet
from poncelet.statics.method import Method
from poncelet.statics.results import Check, SideResult, SideWorking, with_warnings
from poncelet.statics.wedge.working import CulmannWorking, LayersWorking, WedgeWorking
from poncelet.words import Phrase


class _GeneralWedge(Method):
    working: ClassVar[type[WedgeWorking]]

    def solve(self, problem: Problem, side: str) -> SideResult:
        from poncelet.statics.wedge.side import solve_side

        if not Poncelet().suits(problem):
            return solve_side(problem, side, self.name, self.working)
        # The formula still holds, and gives its coefficients, its warnings and its exact refusals.
        formula = Poncelet().solve(problem, side)
        result = structs.replace(
            solve_side(problem, side, self.name, self.working),
            coefficient=formula.coefficient,
            curved_coefficient=formula.curved_coefficient,
        )
        return with_warnings(result, SideWorking.of(formula).warnings)

    def verify(self, problem: Problem, result: SideResult) -> tuple[Check, ...]:
        from poncelet.statics.wedge.checks import checks

        return checks(problem, result)


class Culmann(_GeneralWedge):
    """Culmann (1866): trial planes through the foot, each straight through all layers."""

    name = "culmann"
    working = CulmannWorking

    def obstacles(self, problem: Problem) -> list[str]:
        return []

    def solve(self, problem: Problem, side: str) -> SideResult:
        from poncelet.statics.wedge import strip

        result = super().solve(problem, side)
        if side == "passive" and strip.applies(problem):
            return strip.with_zones(problem, result)
        return result


class Layers(_GeneralWedge):
    """Shkola and Voitenko: each layer has its own wedge, and carries what stands above it as a load."""

    name = "layers"
    working = LayersWorking

    def obstacles(self, problem: Problem) -> list[str]:
        return [part for part in Poncelet().obstacles(problem) if part in ("profile", "loads")]

    def suits(self, problem: Problem) -> bool:
        return len(problem.soils) > 1 and _layers_are_exact(problem)

    def solve(self, problem: Problem, side: str) -> SideResult:
        result = super().solve(problem, side)
        if _layers_are_exact(problem):
            return result
        try:
            other = Phrase("value.force", {"value": Culmann().solve(problem, side).force})
        except Refusal:
            other = Phrase("value.no_answer")
        unsafe = Notice("layers-unsafe", layers=result.force, culmann=other)
        return with_warnings(result, (unsafe, *SideWorking.of(result).warnings))


def _layers_are_exact(problem: Problem) -> bool:
    """Whether a wedge a layer is the classical answer: all planes parallel, and the load uniform."""
    ground = problem.ground
    uniform = all(load.offset == 0 and load.width is None and problem.wall.is_plane for load in problem.loads)
    parallel = not ground.profile and all(soil.dip == ground.slope for soil in problem.soils[1:])
    return uniform and parallel and not (problem.water and ground.slope)
