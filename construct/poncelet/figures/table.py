"""The table of figures: where each is drawn, and of which solutions."""

from collections.abc import Callable
from functools import partial
from importlib import import_module
from typing import NamedTuple

from msgspec import structs

from poncelet.figures.layout.subject import Subject
from poncelet.statics.coulomb.poncelet import PonceletWorking
from poncelet.statics.results import SideWorking, Solution, sides_of, without_elastic
from poncelet.statics.stability.axes import as_worked
from poncelet.statics.wedge.working import LayersWorking

Condition = Callable[[Solution], bool]


def _worked_as(*workings: type[SideWorking]) -> Condition:
    def holds(solution: Solution) -> bool:
        return any(isinstance(SideWorking.of(side), workings) for side in sides_of(solution).values())

    return holds


def _is_wall(solution: Solution) -> bool:
    return solution.silo is None


def _has_diagram(solution: Solution) -> bool:
    return _is_wall(solution) and all(side.diagram for side in sides_of(solution).values())


def _has_wedges(solution: Solution) -> bool:
    return _is_wall(solution) and solution.problem.side != "rest"


def _has_steps(solution: Solution) -> bool:
    if not _has_wedges(solution):
        return False
    from poncelet.figures.steps.table import STAGINGS

    return _worked_as(*STAGINGS)(solution)


def _has_stability(solution: Solution) -> bool:
    return solution.stability is not None


def _suits_spiral(solution: Solution) -> bool:
    if solution.passive is None:
        return False
    from poncelet.statics.spiral.method import Spiral

    return not Spiral().obstacles(solution.problem)


def _has_rankine_state(solution: Solution) -> bool:
    from poncelet.statics.rankine.method import can_take

    return _has_wedges(solution) and can_take(solution.problem)


def _has_zones(solution: Solution) -> bool:
    return any(side.zones for side in sides_of(solution).values())


def _is_anisotropic(solution: Solution) -> bool:
    return _is_wall(solution) and any(soil.anisotropic for soil in solution.problem.soils)


def _is_silo(solution: Solution) -> bool:
    return solution.silo is not None


def _is_cell(solution: Solution) -> bool:
    return solution.silo is not None and solution.silo.cell is not None


def _has_chart(solution: Solution) -> bool:
    return solution.problem.chart is not None


class Kind(NamedTuple):
    module: str  # under `figures`, with a function `figure(desk, solution)`; loaded when it is drawn
    applies: Condition
    method: str | None = None  # whose solution it shows, whichever method the problem has
    whole: bool = False  # whether it shows the elastic loads' pressure too, and not the soil's part alone
    takes: tuple[str, ...] = ()  # the options that mean nothing to other figures
    papers: tuple[str, ...] = ()  # if it needs one: those that are tried when none is asked for

    def shows_method_of(self, solution: Solution) -> bool:
        return any(side.method == self.method for side in sides_of(solution).values())


FIGURES = {
    "chart": Kind("charts.figure", _has_chart, whole=True, takes=("chart",)),
    "poncelet": Kind("coulomb.poncelet", _worked_as(PonceletWorking), takes=("panels",)),
    "layers": Kind("wedge.layers", _worked_as(LayersWorking)),
    "steps": Kind("steps.figure", _has_steps, takes=("trials",)),
    "rebhann": Kind("coulomb.rebhann", _worked_as(PonceletWorking)),
    "forces": Kind("coulomb.forces", _worked_as(PonceletWorking)),
    "pressure": Kind("wall.pressure.figure", _has_diagram, whole=True),
    "stability": Kind("wall.stability", _has_stability, whole=True),
    "thrust": Kind("wall.thrust", _has_stability, whole=True),
    "limit": Kind("limit", _has_wedges),
    "culmann": Kind("wedge.culmann", _has_wedges, "culmann", takes=("trials",)),
    "spiral": Kind("spiral.figure", _suits_spiral, "spiral"),
    "mohr": Kind("rankine.mohr", _has_rankine_state, "rankine"),
    "zones": Kind("wedge.zones.figure", _has_zones),
    "hodograph": Kind("wedge.hodograph", _is_anisotropic),
    "cell": Kind("silo.cell", _is_cell),
    "silo": Kind("silo.section", _is_silo),
    "task": Kind("wall.task", _is_wall, takes=("find",)),
    "assignment": Kind("assignment.figure", _is_wall, whole=True, papers=("A3", "A2", "A1")),
}


def _rank(solution: Solution, name: str) -> tuple[bool, bool]:
    return name != "chart", not FIGURES[name].shows_method_of(solution)


def figures_for(solution: Solution) -> list[str]:
    """Those that can be drawn, the default first: its chart, its method's figure, then the rest."""
    possible = [name for name, figure in FIGURES.items() if figure.applies(solution)]
    return sorted(possible, key=partial(_rank, solution))


def default_figure(solution: Solution) -> str:
    """The first of `figures_for`, found without asking the rest."""
    in_order = sorted(FIGURES, key=partial(_rank, solution))
    return next(name for name in in_order if FIGURES[name].applies(solution))


def construction_figure(solution: Solution) -> str | None:
    """That which shows how its method found the force, if one does."""
    name = default_figure(structs.replace(solution, problem=structs.replace(solution.problem, chart=None)))
    return None if name == "pressure" else name


def subject_of(
    name: str,
    solution: Solution,
    own: Solution | None = None,
    more: Callable[[Solution], Solution] | None = None,
) -> Subject:
    """The solution must be by the figure's `method`, if it has one. `own` is by the problem's.

    `more` adds to it, as it was worked, what only this figure shows.
    """
    kind, worked = FIGURES[name], as_worked(solution)
    module = import_module(f"poncelet.figures.{kind.module}")
    shown = solution if kind.papers else worked if kind.whole else without_elastic(worked)
    shown = more(shown) if more else shown
    return Subject(lambda desk: module.figure(desk, shown), solution, own, soil_only=not kind.whole)
