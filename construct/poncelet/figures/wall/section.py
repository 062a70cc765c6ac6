"""A wall's section with its dimensions and its site, and nothing that is solved."""

from collections.abc import Iterator
from functools import partial

from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Panel
from poncelet.figures.layout.view import View
from poncelet.figures.parts import site, terrain
from poncelet.figures.wall import dimensions, front
from poncelet.problem.body.virtual_back import as_given
from poncelet.problem.model import Problem
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.statics.results import Solution

_TALLEST, _GROUND, _PAST_LAST, _RISE = 70.0, (50.0, 26.0), 6.0, 14.0  # mm
_FARTHEST, _DEEPEST = 2.0, 1.25  # heights of the wall, to which loads and layers are shown
_MOST_LEVELS = 5  # of layers and water, that are dimensioned


def figure(desk: Desk, solution: Solution) -> Iterator[Figure]:
    problem = as_given(solution.problem)
    for ground in _GROUND:
        panel = Panel("section", partial(_paint, desk, problem, ground), desk.tallest(_TALLEST))
        yield Figure(desk.words("stability.section"), [panel], problem.wall.height)


def _paint(desk: Desk, problem: Problem, ground: float, scale: float) -> Canvas:
    canvas, view, words, height = desk.canvas(), View(scale), desk.words, problem.wall.height
    section = site.wall(canvas, view, problem)
    back = max(corner.real for corner in section.back)
    marks = [x for load in problem.all_loads for x in (load.offset, load.end) if x <= _FARTHEST * height]
    right = terrain.within_reach(problem, (back + ground) / view.mm, _RISE / view.mm)
    right = max(right, max([back / view.mm, *marks]) + _PAST_LAST / view.mm)
    depths = [-soil.boundary(right) for soil in problem.soils[1:] if not soil.dip]
    depths += [problem.water.depth] if problem.water else []
    depths = sorted({depth for depth in depths if 0 < depth <= _DEEPEST * height})
    terrain.draw(canvas, view, words, problem, right, -max([height, *depths]) - 1 / view.mm)
    if not problem.ground.profile:
        site.slope_angle(canvas, words, problem, right * view.mm)
    left = min(corner.real for corner in section.outline) - dimensions.ROW
    if problem.stability:
        left = front.depths(canvas, view, words, problem, front.draw(canvas, view, words, problem))
        left = dimensions.section(canvas, view, words, problem, left - dimensions.ROW)
    ends = complex(left, section.toe.imag), complex(left)
    drafting.dimension(canvas, *ends, words("stability.size", value=height), (section.toe, section.crest))
    if len(depths) <= _MOST_LEVELS:
        levels = sorted({0.0, height, *depths}, reverse=True)
        feet = [view(complex(right, -depth)) for depth in levels]
        dimensions.chain(canvas, view, words, feet, right * view.mm + dimensions.ROW, 1j)
    dimensions.load_offsets(canvas, view, words, problem.ground, problem.all_loads, right)
    return canvas
