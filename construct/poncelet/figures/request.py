"""What a call of `draw` asks for: which options hold, which figure, and of which solution."""

from collections.abc import Collection, Mapping
from pkgutil import resolve_name
from typing import Any

from msgspec import structs

from poncelet.errors import InputError
from poncelet.figures.layout.subject import Subject
from poncelet.figures.table import FIGURES, default_figure, figures_for, subject_of
from poncelet.problem.model import DrawingOptions, Problem
from poncelet.problem.output.drawing import as_table
from poncelet.problem.schema import read_drawing_options, read_problem
from poncelet.problem.spelling.choices import read_choice
from poncelet.statics.results import Solution
from poncelet.statics.solving import solve
from poncelet.words import Phrase

_SOLVED_FURTHER = {
    "culmann": "doubts.unloaded:with_unloaded",
    "limit": "doubts.second_opinion:with_mechanisms",
    "thrust": "stability.joints:with_courses",
}


def solution_for(
    subject: Solution | Problem | Mapping[str, Any],
    figure: str | None,
    step: int | str | None,
    chart: Mapping[str, Any] | None = None,
) -> Solution:
    """What a figure is drawn from. A task's is blank: it needs no answer, and so can give none away.

    A chart's holds its curves. Its own problem need not have an answer.
    """
    given = subject.problem if isinstance(subject, Solution) else subject
    problem = given if isinstance(given, Problem) else read_problem(given)
    if chart is not None:
        subject = problem = read_problem(problem.to_dict() | {"chart": chart})
    if figure is None and step is None:
        figure = problem.drawing.figure or ("chart" if problem.chart else None)
    name = figure and read_choice(figure, "drawing.figure", FIGURES)
    if name == "chart" and problem.chart:
        from poncelet.statics.sweep import Sweep, swept

        return subject if isinstance(subject, Sweep) else swept(problem)
    if name == "task" and not problem.silo:  # the file's metadata would carry a student's answers
        return Solution(structs.replace(problem, measured=(), answers=None), ())
    return subject if isinstance(subject, Solution) else solve(problem)


def options_for(problem: Problem, asked: dict[str, Any]) -> DrawingOptions:
    """What is asked for replaces what the file says, and whatever the file says that depends on it."""
    replaced: set[str] = set()
    if "figure" in asked or "step" in asked:
        replaced |= {"figure", "step", "page"}
    if "step" in asked or asked.get("figure", problem.drawing.figure) != problem.drawing.figure:
        replaced.add("part")
    if asked.get("figure") == "assignment" and problem.drawing.paper not in FIGURES["assignment"].papers:
        replaced.add("paper")  # which was meant for a single figure
    if "paper" in asked:
        replaced |= {"width", "height", "page"}
    if "width" in asked or "height" in asked:
        replaced |= {"paper", "page"}
    saved = as_table(problem.drawing)
    return read_drawing_options({key: value for key, value in saved.items() if key not in replaced} | asked)


def figure_name(options: DrawingOptions, solution: Solution, asked: Collection[str] = ()) -> str:
    """An option that is `asked` for must suit the figure. Those of the file serve all its figures."""
    if options.step and options.figure not in (None, "steps"):
        raise InputError("step-needs-steps", "drawing.step", figure=options.figure)
    name = options.figure or ("steps" if options.step else default_figure(solution))
    if not FIGURES[name].applies(solution):
        raise InputError(
            "figure-does-not-apply",
            "drawing.figure",
            value=name,
            needs=Phrase(
                "needs.wall" if solution.silo and name not in ("cell", "chart") else f"needs.{name}"
            ),
            options=", ".join(figures_for(solution)),
        )
    for key in asked:
        takers = [other for other, kind in FIGURES.items() if key in kind.takes]
        if takers and name not in takers:
            code = "panels-need-poncelet" if key == "panels" else "not-for-figure"
            raise InputError(code, f"drawing.{key}", figure=name, options=", ".join(takers))
        if FIGURES[name].papers and key in ("width", "height", "part"):
            papers = ", ".join(FIGURES[name].papers)
            raise InputError("assignment-needs-paper", f"drawing.{key}", options=papers)
    if name == "chart" and "scale" in asked:
        raise InputError("chart-has-no-scale", "drawing.scale")
    return name


def solution_to_show(name: str, solution: Solution) -> Solution:
    """The same problem by the figure's method, if that is not the one that solved it."""
    figure = FIGURES[name]
    if figure.method is None or figure.shows_method_of(solution):
        return solution
    return solve(structs.replace(solution.problem, method=figure.method))


def subject_for(name: str, solution: Solution) -> Subject:
    """With all the solving done that the figure needs."""
    more = resolve_name(f"poncelet.statics.{_SOLVED_FURTHER[name]}") if name in _SOLVED_FURTHER else None
    return subject_of(name, solution_to_show(name, solution), solution, more)
