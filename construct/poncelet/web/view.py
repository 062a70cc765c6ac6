"""Which figure the page shows of a problem. The screen and the downloads both ask here."""

from collections.abc import Callable

from msgspec import structs

from poncelet.errors import NoEquilibrium
from poncelet.figures.drawing import Drawing
from poncelet.figures.steps import figure as steps
from poncelet.figures.table import default_figure, figures_for
from poncelet.problem.model import Problem
from poncelet.statics.results import Solution, sides_of
from poncelet.web.asking import Ask, Table
from poncelet.web.pane import drawn_for, without_options

OF_ONE_FIGURE = ("step", "page", "part", "trials", "find")  # a file gives these for its own figure


def solution_or_task(
    problem: Problem, solving: Callable[[Problem], Solution], *, anyway: bool
) -> tuple[Solution, NoEquilibrium | None]:
    """A task needs no answer, so `anyway` a wall has a blank one where there is none, with the reason."""
    try:
        return solving(problem), None
    except NoEquilibrium as refusal:
        if problem.silo or not anyway:
            raise
        return Solution(problem, ()), refusal


def possible_figures(solution: Solution) -> list[str]:
    return figures_for(solution) if solution.silo or sides_of(solution) else ["task"]


def chosen_figure(ask: Ask, solution: Solution) -> tuple[str, int]:
    """With its step, or 0. One that the edited problem no longer has gives way to one that it has."""
    possible, saved = possible_figures(solution), solution.problem.drawing
    wanted = ask.figure or saved.figure or ("steps" if saved.step else "")
    figure = wanted if wanted in possible else possible[0]
    if figure != "steps":
        return figure, 0
    step = (saved.step or 1) if ask.step is None else ask.step
    return figure, min(max(step, 0), steps.count(solution))


def drawn(ask: Ask, solution: Solution) -> tuple[Drawing, str, int, Table | None]:
    figure, step = chosen_figure(ask, solution)
    is_own = figure == (solution.problem.drawing.figure or default_figure(solution))
    problem = without_options(solution.problem, ("step",) if is_own else OF_ONE_FIGURE)
    options = {"figure": figure, "step": step or None, "lang": ask.lang, **ask.styled()}
    drawing, pane = drawn_for(ask.pane, structs.replace(solution, problem=problem), **options)
    return drawing, figure, step, pane
