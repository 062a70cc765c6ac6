"""What a call of `draw` asks for: which options hold, which figure, and of which solution."""

from collections.abc import Mapping
from typing import Any

from msgspec import structs

from poncelet.errors import InputError
from poncelet.figures.table import FIGURES, default_figure, figures_for
from poncelet.problem.model import DrawingOptions, Problem
from poncelet.problem.schema import read_problem
from poncelet.statics import methods
from poncelet.statics.results import Solution
from poncelet.statics.solving import solve, solve_by
from poncelet.words import Phrase


def solution_for(
    subject: Solution | Problem | Mapping[str, Any], figure: str | None, step: int | str | None
) -> Solution:
    """What a figure is drawn from. A task's is blank: it needs no answer, and so can give none away."""
    given = subject.problem if isinstance(subject, Solution) else subject
    problem = given if isinstance(given, Problem) else read_problem(given)
    if figure is None and step is None:
        figure = problem.drawing.figure
    if str(figure).strip().lower() != "task" or problem.silo:
        return subject if isinstance(subject, Solution) else solve(problem)
    if problem.measured:  # a student's answer, which the file's metadata would carry
        problem = read_problem({key: value for key, value in problem.to_dict().items() if key != "measured"})
    return Solution(problem, ())


def asked_over_saved(saved: dict[str, Any], asked: dict[str, Any]) -> dict[str, Any]:
    """What is asked for replaces what the file says, and whatever the file says that depends on it."""
    replaced: set[str] = set()
    if "figure" in asked or "step" in asked:
        replaced |= {"figure", "step", "page"}
    if "paper" in asked:
        replaced |= {"width", "height", "page"}
    if "width" in asked or "height" in asked:
        replaced |= {"paper", "page"}
    return {key: value for key, value in saved.items() if key not in replaced} | asked


def figure_name(options: DrawingOptions, solution: Solution) -> str:
    if options.step and options.figure not in (None, "steps"):
        raise InputError("step-needs-steps", "drawing.step", figure=options.figure)
    name = options.figure or ("steps" if options.step else default_figure(solution))
    if not FIGURES[name].applies(solution):
        raise InputError(
            "figure-does-not-apply",
            "drawing.figure",
            value=name,
            needs=Phrase("needs.wall" if solution.silo and name != "cell" else f"needs.{name}"),
            options=", ".join(figures_for(solution)),
        )
    return name


def solution_to_show(name: str, solution: Solution) -> Solution:
    """The same problem by the figure's method, if that is not the one that solved it."""
    figure = FIGURES[name]
    if figure.method is None or figure.shows_method_of(solution):
        return solution
    return solve_by(methods.named(figure.method), structs.replace(solution.problem, method=figure.method))
