"""The two general methods: one plane through all layers, or a wedge a layer.

The search loads only when one of them solves, so that a plane wall starts without it.
"""

from typing import ClassVar

from msgspec import structs

from poncelet.problem.model import SIGNS, Problem
from poncelet.statics.coulomb import plain
from poncelet.statics.method import Method
from poncelet.statics.results import Check, SideResult
from poncelet.statics.wedge.working import CulmannWorking, LayersWorking, WedgeWorking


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
        # On a plain site the formula still holds, and gives its coefficients and its exact refusals.
        known = {} if plain.complications(problem) else plain.coefficients(problem, search.sign)
        result = without_relief(
            problem, search, lambda site: solve_side(site, search, self.name, self.working)
        )
        return structs.replace(result, **known)

    def slides_on_planes(self, result: SideResult) -> bool:
        return True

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
        return strip.with_zones(problem, result) if side == "passive" and strip.applies(problem) else result


class Layers(_GeneralWedge):
    """Shkola and Voitenko: each layer has its own wedge, and carries what stands above it as a load."""

    name = "layers"
    working = LayersWorking
    own_layers = True

    def obstacles(self, problem: Problem) -> list[str]:
        return [part for part in plain.complications(problem) if part in ("profile", "loads")]

    def suits(self, problem: Problem) -> bool:
        return len(problem.soils) > 1 and layers_are_exact(problem)


def layers_are_exact(problem: Problem) -> bool:
    """Whether a wedge a layer is the classical answer: all planes parallel, and the load uniform."""
    ground = problem.ground
    uniform = all(load.offset == 0 and load.width is None and problem.wall.is_plane for load in problem.loads)
    parallel = not ground.profile and all(soil.dip == ground.slope for soil in problem.soils[1:])
    return uniform and parallel and not (problem.water and ground.slope)
