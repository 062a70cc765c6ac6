"""The table of figures: where each is drawn, and of which solutions."""

from collections.abc import Callable
from importlib import import_module
from typing import NamedTuple

from poncelet.figures.layout.composer import Composer
from poncelet.sheet.marks import Sheet
from poncelet.statics.coulomb.poncelet import PonceletWorking
from poncelet.statics.method import Method
from poncelet.statics.results import SideWorking, Solution, sides_of
from poncelet.statics.spiral.method import Spiral, SpiralWorking
from poncelet.statics.wedge.methods import Culmann
from poncelet.statics.wedge.working import CulmannWorking, LayersWorking

Condition = Callable[[Solution], bool]


def _worked_as(*workings: type[SideWorking]) -> Condition:
    def holds(solution: Solution) -> bool:
        return any(isinstance(SideWorking.of(side), workings) for side in sides_of(solution).values())

    return holds


def _is_wall(solution: Solution) -> bool:
    return solution.silo is None


def _has_wedges(solution: Solution) -> bool:
    return _is_wall(solution) and solution.problem.side != "rest"


def _has_stability(solution: Solution) -> bool:
    return solution.stability is not None


def _suits_spiral(solution: Solution) -> bool:
    return _is_wall(solution) and not Spiral().obstacles(solution.problem)


def _has_zones(solution: Solution) -> bool:
    return any(side.zones for side in sides_of(solution).values())


def _is_anisotropic(solution: Solution) -> bool:
    return _is_wall(solution) and any(soil.anisotropic for soil in solution.problem.soils)


def _is_silo(solution: Solution) -> bool:
    return solution.silo is not None


def _is_cell(solution: Solution) -> bool:
    return solution.silo is not None and solution.silo.cell is not None


class Figure(NamedTuple):
    module: str  # under `figures`, with a function `figure(composer, solution)`; loaded when it is drawn
    applies: Condition
    method: Method | None = None  # whose solution it shows, whichever method the problem has
    whole: bool = False  # whether it shows the elastic loads' pressure too, and not the soil's part alone

    def shows_method_of(self, solution: Solution) -> bool:
        return self.method is not None and _worked_as(self.method.working)(solution)


FIGURES = {
    "poncelet": Figure("coulomb.poncelet", _worked_as(PonceletWorking)),
    "layers": Figure("wedge.layers", _worked_as(LayersWorking)),
    "steps": Figure("steps", _worked_as(PonceletWorking, CulmannWorking, SpiralWorking)),
    "rebhann": Figure("coulomb.rebhann", _worked_as(PonceletWorking)),
    "forces": Figure("coulomb.forces", _worked_as(PonceletWorking)),
    "pressure": Figure("wall.pressure", _is_wall, whole=True),
    "stability": Figure("wall.stability", _has_stability, whole=True),
    "culmann": Figure("wedge.culmann", _has_wedges, Culmann()),
    "spiral": Figure("spiral.figure", _suits_spiral, Spiral()),
    "zones": Figure("wedge.zones", _has_zones),
    "hodograph": Figure("wedge.hodograph", _is_anisotropic),
    "cell": Figure("silo.cell", _is_cell),
    "silo": Figure("silo.section", _is_silo),
    "task": Figure("wall.task", _is_wall),
}


def figures_for(solution: Solution) -> list[str]:
    """Those that can be drawn, the default first: its method's own figure, then the table's order."""
    possible = [name for name, figure in FIGURES.items() if figure.applies(solution)]
    return sorted(possible, key=lambda name: not FIGURES[name].shows_method_of(solution))


def draw_figure(name: str, composer: Composer, solution: Solution) -> Sheet:
    """The solution must be by the figure's `method`, if it has one."""
    module = import_module(f"poncelet.figures.{FIGURES[name].module}")
    sheet: Sheet = module.figure(composer, solution if FIGURES[name].whole else composer.soil_alone(solution))
    return sheet
