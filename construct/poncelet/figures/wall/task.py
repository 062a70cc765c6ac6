"""The `task` figure: the problem with its dimensions, its data and what to find. It reads no result."""

from collections.abc import Iterator
from functools import partial

from poncelet.figures.layout import columns, data, notes
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Panel, Row
from poncelet.figures.layout.view import View
from poncelet.figures.parts import site, terrain
from poncelet.figures.wall import dimensions, front
from poncelet.problem.body.structure import structure_of
from poncelet.problem.givens import givens
from poncelet.problem.model import Problem
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import NAMES, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.style import SMALL
from poncelet.statics.results import Solution
from poncelet.statics.stability.verdicts import IN_AN_EARTHQUAKE, USUAL
from poncelet.words import Words, listed
from poncelet.words.spelling import current
from poncelet.words.text import Text, named, with_symbols

# In mm:
_TALLEST, _TALLEST_DATA, _GAP = 76.0, 105.0, 5.0
_WIDE_SHEET, _DATA_WIDTH = 140.0, 58.0  # on so wide a sheet the data stand beside the drawing
_LEAST_GROUND, _PAST_LAST, _CLEAR = 30.0, 7.0, 5.0
_LINE, _SOIL_INSET = 4.4, 13.0  # of the soil's values: their spacing, and their middle from the far end
_LOWEST_WITH_ANGLE = 5.0  # a lower face has its batter in the data alone

# In heights of the wall:
_GROUND, _FARTHEST, _STEEPEST_RISE, _DEEPEST, _UNDER_LAST = 0.7, 3.0, 1.0, 1.5, 0.08

_MOST_DIMENSIONED = 8  # faces, layers or corners of the ground; more would bury the drawing


def figure(desk: Desk, solution: Solution) -> Iterator[Figure]:
    problem, words = solution.problem, desk.words
    wanted = [with_symbols(line) for line in desk.options.find] or _wanted(words, problem)
    numbered = [words("task.question", number=number, text=text) for number, text in enumerate(wanted, 1)]
    question = desk.column("task.find", numbered if len(wanted) > 1 else wanted)
    lists = [*data.given_columns(desk, problem), *_more_data(desk, problem)] if desk.options.values else []
    brief = [words("task.brief", wanted=listed(words, *wanted))]
    drawing = Panel("task", partial(paint, desk, problem), desk.tallest(_TALLEST))
    heading, height = words("task.heading"), problem.wall.height
    if desk.has_notes and desk.width >= _WIDE_SHEET:
        listing = blocks.stack([columns.packed([column], _DATA_WIDTH) for column in (*lists, question)], 2)
        if listing.box.height <= desk.tallest(_TALLEST_DATA) - 2 * _GAP:
            yield Figure(heading, [Row([drawing, listing], gap=_GAP)], height)
    if desk.options.values:
        yield Figure(heading, [drawing], height, [*lists, question], brief=brief)
    else:  # the question is all that stands under it
        yield Figure(heading, [drawing, *[question] * (desk.options.notes != "none")], height)


def _wanted(words: Words, problem: Problem) -> list[Text]:
    """What the key of a batch answers."""
    wanted = [words(f"task.{side}", symbol=words(f"{side}.symbol")) for side in problem.sides]
    wanted.append(words("task.diagram"))
    if problem.water or problem.flooded_crack:
        wanted.append(words("task.water"))
    if body := problem.stability:
        usual = (IN_AN_EARTHQUAKE if notes.is_shaken(problem) else USUAL).factor
        wanted.append(words("task.sliding", limit=body.required_sliding or usual))
        wanted.append(words("task.overturning", limit=body.required_overturning or usual))
    return wanted


def _more_data(desk: Desk, problem: Problem) -> list[Block]:
    """What the notes of a solved figure leave out, and a solver needs."""
    words, found = desk.words, []
    if problem.ground.profile:
        corners = [data.place(words, corner) for corner in problem.ground.profile]
        found.append(desk.column("task.corners", [listed(words, *corners)]))
    return found + data.body_columns(desk, problem)


def paint(desk: Desk, problem: Problem, scale: float) -> Canvas:
    """The wall and its site as the file gives them, with every size."""
    canvas, view, words = desk.canvas(), View(scale), desk.words
    height, right = problem.wall.height, _reach(view, problem)
    depths = [-soil.top.imag for soil in problem.soils[1:]] + ([problem.water.depth] if problem.water else [])
    depths = sorted({0, height, *(depth for depth in depths if depth <= _DEEPEST * height)}, reverse=True)
    section = site.wall(canvas, view, problem)
    terrain.draw(canvas, view, words, problem, right, -depths[0] - _UNDER_LAST * height)
    _ground(canvas, view, words, problem, right)
    if len(problem.soils) == 1 and not problem.soil.anisotropic:
        _soil_values(canvas, view, words, problem, right)
    x = min(corner.real for corner in section.outline) - _CLEAR
    if problem.stability:
        x = front.depths(canvas, view, words, problem, front.draw(canvas, view, words, problem))
        x = dimensions.section(canvas, view, words, problem, x - _CLEAR)
    else:
        _batters(canvas, view, words, problem)
    faces = [-corner.imag for corner in reversed(problem.wall.corners)]
    for levels in (faces, depths) if faces != depths else (faces,):
        feet = [
            section.on_front(-depth * view.mm) if depth <= height else view(-1j * depth) for depth in levels
        ]
        x -= dimensions.ROW * dimensions.chain(canvas, view, words, feet, x, 1j, key="task.dimension")
    text = words("value.height" if structure_of(problem).rubs else "stability.wall-height", value=height)
    dimensions.measure(canvas, complex(x, section.toe.imag), complex(x), text, (section.toe, section.crest))
    canvas.make_room(x - _CLEAR)
    dimensions.load_offsets(canvas, view, words, problem.ground, problem.all_loads, right)
    return canvas


def _reach(view: View, problem: Problem) -> float:
    """How far the ground is drawn, in metres: past the loads and the corners, but for those far away."""
    height, back = problem.wall.height, max(corner.real for corner in site.wall_section(problem).back)
    marks = [corner.real for corner in problem.ground.profile]
    marks += [x for load in problem.all_loads for x in (load.offset, load.end)]
    last = max((x for x in marks if x <= _FARTHEST * height), default=0)
    least = back + max(_GROUND * height, _LEAST_GROUND / view.mm)
    return max(terrain.within_reach(problem, least, _STEEPEST_RISE * height), last + _PAST_LAST / view.mm)


def _batters(canvas: Canvas, view: View, words: Words, problem: Problem) -> None:
    """Each as it was given, at the top of its face."""
    faces, corners = problem.wall.faces, view.path(*problem.wall.corners)
    for face, top in zip(faces, corners, strict=False) if len(faces) <= _MOST_DIMENSIONED else ():
        if face.height * view.mm >= _LOWEST_WITH_ANGLE:
            site.batter_angle(canvas, words, top, face)


def _ground(canvas: Canvas, view: View, words: Words, problem: Problem, right: float) -> None:
    profile = problem.ground.profile
    if not profile:
        site.slope_angle(canvas, words, problem, right * view.mm)
    elif len(profile) <= _MOST_DIMENSIONED:
        for corner in profile:
            if corner.real < right:
                canvas.dot(view(corner))
                canvas.label(data.place(words, corner), spots.around(view(corner), -1j, is_dot=True), SMALL)


def _soil_values(canvas: Canvas, view: View, words: Words, problem: Problem, right: float) -> None:
    """In the soil, under one another, if there is room. They stand in the data too."""
    (soil,) = (part for part in givens(problem) if part.table == "soil")
    # Without its value, the wall's friction would read as an angle that is not drawn.
    shown = [given for given in soil.givens if current().values or given.name != "wall-friction"]
    lines = [named(data.statement(words, given), given.name) for given in shown]
    if problem.seismic and notes.is_shaken(problem):  # the angle by which the weight turns is to be found
        lines.append(words("task.seismic", kh=problem.seismic.kh, kv=problem.seismic.kv))
    x = right * view.mm - _SOIL_INSET
    surface = min(
        point.imag for point in problem.ground.between(max(right - 2 * _SOIL_INSET / view.mm, 0), right)
    )
    top, foot = surface * view.mm - _CLEAR, -problem.wall.height * view.mm
    first = min((top + foot + _LINE * (len(lines) - 1)) / 2, top)
    if problem.water and first + _LINE > -problem.water.depth * view.mm > first - _LINE * len(lines):
        first = -problem.water.depth * view.mm - _CLEAR
    for number, line in enumerate(lines):
        at = complex(x, first - _LINE * number)
        canvas.label(line, spots.among([at, at + 1, at + 2], leader=False), SMALL, "earth", NAMES)
