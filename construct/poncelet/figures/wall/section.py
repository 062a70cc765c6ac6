"""A wall's section with its dimensions and its site, and nothing that is solved."""

from functools import partial

from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Panel
from poncelet.figures.wall import task
from poncelet.problem.body.virtual_back import as_given
from poncelet.statics.results import Solution

_TALLEST = 70.0  # mm


def figure(desk: Desk, solution: Solution) -> Figure:
    problem = as_given(solution.problem)
    panel = Panel("section", partial(task.paint, desk, problem), desk.tallest(_TALLEST))
    return Figure(desk.words("stability.section"), [panel], problem.wall.height)
