"""The spiral as a method. Its mechanics load only when it solves: other walls ask only whether it applies."""

from poncelet.problem.model import Problem
from poncelet.statics.coulomb.formula import ROUNDING
from poncelet.statics.coulomb.plain import complications
from poncelet.statics.method import Method
from poncelet.statics.results import Check, SideResult
from poncelet.statics.spiral.working import SpiralWorking


class Spiral(Method):
    """Terzaghi (1943): a logarithmic spiral from the foot of the wall, and then Rankine's wedge."""

    name = "spiral"
    working = SpiralWorking
    finds_active = False

    def obstacles(self, problem: Problem) -> list[str]:
        soil, slope, quake = problem.soil, problem.ground.slope, problem.seismic
        # Ground that falls so steeply without cohesion has no equilibrium by any method, and is told so.
        steepness = abs(slope) if soil.cohesive else slope
        parts = {
            "other-sides": problem.side != "passive",
            **{part: True for part in complications(problem) if part != "cohesion"},
            "loads": problem.all_loads,
            "water": problem.water,  # the spiral dips below the foot
            "broken-wall": len(problem.wall.faces) > 1,
            "earthquake": quake and (quake.kh or quake.kv),
            "steep-ground": steepness > soil.friction + ROUNDING,
        }
        return [name for name, present in parts.items() if present]

    def slides_on_planes(self, result: SideResult) -> bool:
        return SpiralWorking.of(result).spiral is None

    def solve(self, problem: Problem, side: str) -> SideResult:
        from poncelet.statics.spiral.side import solve_side

        return solve_side(problem, self.name)

    def verify(self, problem: Problem, side: str, result: SideResult) -> tuple[Check, ...]:
        from poncelet.statics.spiral.checks import checks

        return checks(problem, result)


METHOD = Spiral()
