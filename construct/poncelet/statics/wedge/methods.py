"""The two general methods: one plane through all layers, or a wedge a layer.

The search loads only when one of them solves, so that a plane wall starts without it.
"""

from typing import ClassVar

from msgspec import structs

from poncelet.errors import Notice, Refusal
from poncelet.problem.model import SIGNS, Problem
from poncelet.statics.coulomb.poncelet import Poncelet
from poncelet.statics.method import Method
from poncelet.statics.results import Check, SideResult, SideWorking, with_warnings
from poncelet.statics.wedge.working import CulmannWorking, LayersWorking, WedgeWorking
from poncelet.words import Phrase

_BENT_MATTERS = 0.02  # of the planes' force


class _GeneralWedge(Method):
    working: ClassVar[type[WedgeWorking]]
    own_layers: ClassVar[bool]

    def _bends(self, problem: Problem) -> bool:
        """Asked for by name, Culmann's method keeps to his planes."""
        return not self.own_layers and problem.method != self.name

    def solve(self, problem: Problem, side: str) -> SideResult:
        from poncelet.statics.wedge.mechanisms import Search
        from poncelet.statics.wedge.relief import without_relief
        from poncelet.statics.wedge.side import solve_side

        search = Search(SIGNS[side], self.own_layers, self._bends(problem))
        if not Poncelet().suits(problem):
            return without_relief(
                problem, search, lambda site: solve_side(site, search, self.name, self.working)
            )
        # The formula still holds, and gives its coefficients, its warnings and its exact refusals.
        formula = Poncelet().solve(problem, side)
        result = structs.replace(
            solve_side(problem, search, self.name, self.working),
            coefficient=formula.coefficient,
            curved_coefficient=formula.curved_coefficient,
        )
        return with_warnings(result, SideWorking.of(formula).warnings)

    def verify(self, problem: Problem, side: str, result: SideResult) -> tuple[Check, ...]:
        from poncelet.statics.wedge.checks import checks

        return checks(problem, SIGNS[side], result)


class Culmann(_GeneralWedge):
    """Culmann (1866): trial planes through the foot, through all layers, or bent at each."""

    name = "culmann"
    working = CulmannWorking
    own_layers = False

    def obstacles(self, problem: Problem) -> list[str]:
        return []

    def solve(self, problem: Problem, side: str) -> SideResult:
        from poncelet.statics.wedge import strip

        result = super().solve(problem, side)
        if side == "passive" and strip.applies(problem):
            return strip.with_zones(problem, result)
        if self._bends(problem) or len({soil.mean_friction for soil in problem.soils}) == 1:
            return result
        return with_warnings(
            result, (*self._against_bent(problem, side, result), *SideWorking.of(result).warnings)
        )

    def _against_bent(self, problem: Problem, side: str, straight: SideResult) -> list[Notice]:
        try:
            bent = super().solve(structs.replace(problem, method="auto"), side)
        except Refusal:
            return []
        if SIGNS[side] * (bent.force - straight.force) <= _BENT_MATTERS * abs(straight.force):
            return []
        return [Notice("bent-line", straight=straight.force, bent=bent.force)]


class Layers(_GeneralWedge):
    """Shkola and Voitenko: each layer has its own wedge, and carries what stands above it as a load."""

    name = "layers"
    working = LayersWorking
    own_layers = True

    def obstacles(self, problem: Problem) -> list[str]:
        return [part for part in Poncelet().obstacles(problem) if part in ("profile", "loads")]

    def suits(self, problem: Problem) -> bool:
        return len(problem.soils) > 1 and _layers_are_exact(problem)

    def solve(self, problem: Problem, side: str) -> SideResult:
        result = super().solve(problem, side)
        if _layers_are_exact(problem):
            return result
        try:
            other = Phrase(
                "value.force", {"value": Culmann().solve(structs.replace(problem, method="auto"), side).force}
            )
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
