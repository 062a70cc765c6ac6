"""The `task` figure: the problem with its dimensions, its data and what to find. It reads no result."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise

from poncelet.figures.layout import columns, data, notes
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Panel, Row
from poncelet.figures.layout.view import View
from poncelet.figures.parts import site, terrain
from poncelet.figures.wall.dimensions import ROW, load_offsets, measure
from poncelet.problem.body.virtual_back import is_cantilever
from poncelet.problem.model import Problem
from poncelet.problem.section import Section
from poncelet.sheet import blocks, drafting
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import NAMES, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.style import DIMENSION, SMALL
from poncelet.statics.results import Solution
from poncelet.statics.stability.verdicts import IN_AN_EARTHQUAKE, USUAL
from poncelet.words import Words, listed
from poncelet.words.text import Text, with_symbols

# In mm:
_TALLEST, _TALLEST_DATA, _GAP = 76.0, 105.0, 5.0
_WIDE_SHEET, _DATA_WIDTH = 140.0, 58.0  # on so wide a sheet the data stand beside the drawing
_LEAST_GROUND, _PAST_LAST, _CLEAR = 30.0, 7.0, 5.0
_LINE, _SOIL_INSET = 4.4, 13.0  # of the soil's values: their spacing, and their middle from the far end
_PLUMB = 18.0  # the longest vertical from which a batter is shown
_LOWEST_WITH_ANGLE = 5.0  # a lower face has its batter in the data alone

# In heights of the wall:
_GROUND, _FARTHEST, _STEEPEST_RISE, _DEEPEST, _UNDER_LAST = 0.7, 3.0, 1.0, 1.5, 0.08
_SAME_LEVEL = 1e-6

_MOST_DIMENSIONED = 8  # faces, layers or corners of the ground; more would bury the drawing


def figure(desk: Desk, solution: Solution) -> Iterator[Figure]:
    problem, words = solution.problem, desk.words
    wanted = [with_symbols(line) for line in desk.options.find] or _wanted(words, problem)
    numbered = [words("task.question", number=number, text=text) for number, text in enumerate(wanted, 1)]
    question = desk.column("task.find", numbered if len(wanted) > 1 else wanted)
    lists = [*data.given_columns(desk, problem), *_more_data(desk, problem)] if desk.options.values else []
    brief = [words("task.brief", wanted=listed(words, *wanted))]
    drawing = Panel("task", partial(_paint, desk, problem), desk.tallest(_TALLEST))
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


def _paint(desk: Desk, problem: Problem, scale: float) -> Canvas:
    canvas, view, words = desk.canvas(), View(scale), desk.words
    height, right = problem.wall.height, _reach(view, problem)
    tops = [-soil.top.imag for soil in problem.soils[1:]]
    table = [problem.water.depth] if problem.water else []
    deepest = max(depth for depth in (height, *tops, *table) if depth <= _DEEPEST * height)
    section = site.wall(canvas, view, problem)
    terrain.draw(canvas, view, words, problem, right, -deepest - _UNDER_LAST * height)
    _batters(canvas, view, words, problem)
    _ground(canvas, view, words, problem, right)
    if len(problem.soils) == 1:
        _soil_values(canvas, view, words, problem, right)
    load_offsets(canvas, view, words, problem.ground, problem.all_loads, right)

    chains = [[-corner.imag for corner in problem.wall.corners[1:]], tops, table]
    chains = [[depth for depth in chain if depth <= deepest] for chain in chains]
    if problem.stability and problem.stability.slab:
        chains[0] = [height - problem.stability.slab, height]
    symbol = "stability.wall-height" if is_cantilever(problem) else "value.height"
    _depths(canvas, view, words, section, chains, height, words(symbol, value=height))
    if problem.stability:
        _widths(canvas, view, words, section, problem.stability.stem(problem.wall).mapped(view))
    return canvas


def _reach(view: View, problem: Problem) -> float:
    """How far the ground is drawn, in metres: past the loads and the corners, but for those far away."""
    height, back = problem.wall.height, max(corner.real for corner in site.wall_section(problem).back)
    marks = [corner.real for corner in problem.ground.profile]
    marks += [x for load in problem.all_loads for x in (load.offset, load.end)]
    last = max((x for x in marks if x <= _FARTHEST * height), default=0)
    least = back + max(_GROUND * height, _LEAST_GROUND / view.mm)
    return max(terrain.within_reach(problem, least, _STEEPEST_RISE * height), last + _PAST_LAST / view.mm)


def _length(words: Words, metres: float) -> Text:
    return words("task.dimension", value=metres)


def _batters(canvas: Canvas, view: View, words: Words, problem: Problem) -> None:
    """Each from a vertical that stands in the soil."""
    faces, corners = problem.wall.faces, view.path(*problem.wall.corners)
    if problem.stability:
        corners = view.path(*problem.stability.stem(problem.wall).back)
    if len(faces) > _MOST_DIMENSIONED:
        return
    for face, (top, foot) in zip(faces, pairwise(corners), strict=True):
        arm = min((top - foot).imag, _PLUMB)
        if not face.batter or arm < _LOWEST_WITH_ANGLE:
            continue
        vertex, plumb, way = (foot, 90, 1j) if face.batter > 0 else (top, -90, -1j)
        canvas.line((vertex, vertex + arm * way), DIMENSION.dashed)
        text, radii = words("value.batter", value=face.batter), [arm * share for share in (0.9, 0.75, 0.6)]
        if is_cantilever(problem):
            text = words("stability.face-batter", face=words.say("stability.index-wall"), value=face.batter)
        drafting.angle(canvas, vertex, plumb, plumb + face.batter, text, radii, beside=True)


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
    soil, lines = problem.soil, []
    if soil.anisotropic:
        return
    lines.append(words("value.unit_weight", value=soil.unit_weight))
    lines.append(words("value.friction", value=soil.friction))
    if soil.cohesive:
        lines.append(words("given.cohesion", value=soil.cohesions.extremes[0]))
    if not is_cantilever(problem):
        lines.append(words("value.wall_friction", value=soil.wall_friction))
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


def _depths(
    canvas: Canvas,
    view: View,
    words: Words,
    section: Section,
    chains: Sequence[list[float]],
    height: float,
    text: Text,
) -> None:
    """Left of the wall: a chain each for the faces, the layers and the water, and then the whole height."""
    x = min(corner.real for corner in section.outline) - _CLEAR
    shown: list[list[float]] = [[height]]
    for chain in chains:
        if not chain or len(chain) > _MOST_DIMENSIONED or any(_same(chain, other) for other in shown):
            continue
        shown.append(chain)
        for upper, lower in pairwise([0, *chain]):
            if lower - upper > _SAME_LEVEL * height:
                feet = [_on_front(section, -depth * view.mm) for depth in (lower, upper)]
                start, end = (complex(x, foot.imag) for foot in feet)
                drafting.dimension(canvas, start, end, _length(words, lower - upper), feet)
        x -= ROW
    start, end = complex(x, section.toe.imag), complex(x, section.crest.imag)
    measure(canvas, start, end, text, (section.toe, section.crest))
    canvas.make_room(start - _CLEAR)


def _same(chain: Sequence[float], other: Sequence[float]) -> bool:
    return len(chain) == len(other) and all(map(math.isclose, chain, other))


def _on_front(section: Section, level: float) -> complex:
    """The point of the wall's front at a level; under the wall, that below the heel."""
    for upper, lower in pairwise(section.front):
        if upper.imag > lower.imag and level > lower.imag - _SAME_LEVEL:
            return upper + (lower - upper) * (level - upper.imag) / (lower - upper).imag
    return complex(section.heel.real, level)


def _widths(canvas: Canvas, view: View, words: Words, section: Section, stem: Section) -> None:
    """Of the crest and the base and, between the base and its width, of a cantilever's toe and heel."""
    under = -1.4j
    if stem != section:
        for foot, edge in ((stem.toe, section.toe), (stem.heel, section.heel)):
            if foot.real != edge.real:
                feet = complex(foot.real, edge.imag), edge
                text = _length(words, abs(foot.real - edge.real) / view.mm)
                measure(canvas, feet[0] + _CLEAR * under, edge + _CLEAR * under, text, feet)
        under *= 2
    for left, right, way in ((section.crest, section.top, 1j), (section.toe, section.heel, under)):
        text = _length(words, (right - left).real / view.mm)
        drafting.dimension(canvas, left + _CLEAR * way, right + _CLEAR * way, text, (left, right))
