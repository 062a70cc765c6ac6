"""The `pressure` figure: each face's resultant on the wall, and beside it the diagram and the total."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from poncelet.figures.layout import data, notes
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Item, Panel, Section
from poncelet.figures.layout.frame import LOWEST_WALL
from poncelet.figures.layout.view import View
from poncelet.figures.parts import quake, site, terrain
from poncelet.figures.parts.loads import elastic_reach
from poncelet.figures.wall.dimensions import load_offsets
from poncelet.figures.wall.pressure import notes as pressure_notes
from poncelet.figures.wall.pressure.diagrams import NARROWED, Diagrams
from poncelet.figures.wall.pressure.forces import ARROW, SHORT_ARROW, face_forces, whole_load
from poncelet.problem.model import SIDES, Problem
from poncelet.sheet import blocks
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import polar
from poncelet.sheet.style import DIMENSION, SMALL
from poncelet.statics.results import SideResult, Solution, sides_of
from poncelet.statics.water import flooded_depth
from poncelet.words import Words

# Millimetres on the sheet.
_TALLEST, _WIDE = 105, 140
_NARROWEST_GROUND = 26.0
_WIDEST_CRACK = 1.4

# With more faces than this, the lines would crowd one another.
_MOST_LEVEL_LINES = 11

_FARTHEST = 1.2  # heights of the wall, to which the ground is shown for the sake of its loads and corners


class _Way(NamedTuple):
    """An arrangement of one side."""

    ground: float  # mm shown before the wall
    diagrams: float  # mm that their ordinates take together
    least: float  # mm of the wall's height, under which the next way is tried
    rows: tuple[tuple[str, ...], ...] = (("wall", "diagram", "total"),)  # those in a row stand level
    narrow: bool = False  # short arrows, with the values under the drawing


_APART = (("wall",), ("diagram", "total"))
_WAYS = (
    _Way(42, 36, 50),
    _Way(26, 24, 40),
    _Way(19, 24, 40, narrow=True),
    _Way(17, 17, 38, narrow=True),
    _Way(17, 20, 30, (("wall", "diagram"),), narrow=True),
    _Way(15, 13, 12, (("wall", "diagram"),), narrow=True),
    _Way(26, 20, 17, _APART, narrow=True),
    _Way(17, 13, 0, (("wall",), ("diagram",)), narrow=True),
)


def figure(desk: Desk, solution: Solution) -> Iterator[Figure]:
    problem, words, sides = solution.problem, desk.words, sides_of(solution)
    width = desk.notes_width if len(sides) == 1 else desk.width
    columns = {
        side: pressure_notes.columns(desk, problem, side, result, width) for side, result in sides.items()
    }
    heading, values = words(f"{problem.side}.pressure"), data.given_columns(desk, problem)
    values += columns[problem.side] if len(sides) == 1 else []
    remarks = pressure_notes.remarks(desk, solution)

    # In a column of any height it still keeps the shape of a figure.
    is_bounded = desk.options.height or desk.options.paper
    height = desk.tallest() if is_bounded else min(_TALLEST * desk.frame.enlargement, desk.width)

    def section(side: str, way: _Way) -> Section:
        items: list[Item] = [
            Panel(row[0], partial(_paint, desk, solution, side, way, row), height) for row in way.rows
        ]
        if way.narrow and desk.options.notes == "none" and desk.options.values:
            items.append(blocks.paragraph(notes.of_side(words, side, sides[side]), desk.width, SMALL))
        if len(sides) == 1:
            return Section(side, items, gap=1)
        return Section(side, items, words(f"{side}.name"), columns[side], gap=1)

    for way in _ways(desk):
        items = [section(side, way) for side in sides]
        yield Figure(heading, items, problem.wall.height, values, remarks, gap=6, least=way.least)


def _ways(desk: Desk) -> list[_Way]:
    """On a poster the ground and the diagrams grow with the sheet."""
    usual, times = _WAYS[0], desk.frame.enlargement
    larger = [usual._replace(ground=usual.ground * times, diagrams=usual.diagrams * times)] * (times > 1)
    ways = [*larger, *_WAYS] if desk.frame.promised else [usual._replace(least=0), *_WAYS[1:]]
    if desk.width >= _WIDE:  # there a low wall is short of height, which short arrows do not give it
        ways.insert(len(larger) + 2, _WAYS[1]._replace(least=0))
    if set((desk.options.part or "").split()) - set(SIDES):
        return [way._replace(rows=_APART, least=min(way.least, LOWEST_WALL)) for way in ways]
    return ways


def _paint(
    desk: Desk, solution: Solution, side: str, way: _Way, parts: tuple[str, ...], scale: float
) -> Canvas:
    """A row of one side, left to right: the wall and its ground, the diagrams, the whole load."""
    problem, result, words = solution.problem, sides_of(solution)[side], desk.words
    canvas, view, height = desk.canvas(), View(scale), problem.wall.height
    section, right, arrow = None, 0.0, SHORT_ARROW if way.narrow else ARROW
    if "wall" in parts:
        section = site.wall(canvas, view, problem)
        right = _ground(canvas, view, words, problem, way.ground)
        if result.crack_depth:
            _crack(canvas, view, problem, result)
        face_forces(desk, canvas, solution, side, view, arrow)
        right = max(right, canvas.bounds().right - 2) + 5
        if len(parts) > 1:
            _levels(canvas, view, problem, right)
    if "diagram" in parts:
        diagrams = Diagrams(canvas, view, words, problem, side, result, way.narrow)
        right = diagrams.draw(right, way.diagrams, by_wall=bool(section))
    if "total" in parts:
        whole_load(canvas, view, words, side, result, height, complex(right, -height * view.mm), arrow)
    if section:
        site.wall_height(canvas, words, section, height)
        quake.draw(canvas, words, problem, side)
    return canvas


def _levels(canvas: Canvas, view: View, problem: Problem, right: float) -> None:
    """From the foot of each face across to what stands beside the wall."""
    back = view.path(*problem.wall.corners)
    for corner in back[1:] if len(problem.wall.faces) <= _MOST_LEVEL_LINES else back[-1:]:
        canvas.line((corner + 1, complex(right, corner.imag)), DIMENSION.dashed)


def _ground(canvas: Canvas, view: View, words: Words, problem: Problem, width: float) -> float:
    """Returns the x at which the room for the soil ends, in mm."""
    height, ground = problem.wall.height, problem.ground
    back = max(corner.real for corner in problem.wall.corners)
    features = [point.real for point in ground.profile]
    features += [x for load in problem.all_loads for x in (load.offset, load.end)]
    farthest = max((x for x in features if x < _FARTHEST * height), default=0)
    if problem.water or problem.flooded_crack:
        width = max(width - NARROWED, min(width, _NARROWEST_GROUND))
    right = max(back + width / view.mm, farthest + 4 / view.mm, elastic_reach(problem))
    end = terrain.within_reach(problem, right, max(0.6 * height, 40 / view.mm))
    terrain.draw(canvas, view, words, problem, end, -height)
    if not ground.profile:
        site.slope_angle(canvas, words, problem, end * view.mm)
    if problem.elastic_loads:  # their pressure turns on the offset
        load_offsets(canvas, view, words, ground, problem.elastic_loads, end, widths=False)
    return right * view.mm


def _crack(canvas: Canvas, view: View, problem: Problem, result: SideResult) -> None:
    """A gap between wall and soil, blue if water stands in it."""
    wall, depth = problem.wall, result.crack_depth
    level = -depth * view.mm
    corners = [
        *(corner for corner in wall.corners if corner.imag > -depth),
        wall.at_height(wall.height - depth),
    ]
    back, mouth = view.path(*corners), polar(min(_WIDEST_CRACK, -level / 3), problem.ground.first_slope)
    canvas.fill(
        (*back, *(point + mouth * (1 - point.imag / level) for point in back[-2::-1])),
        "blue" if flooded_depth(problem, result) else "black",
        layer="ground",
        name="crack",
    )
