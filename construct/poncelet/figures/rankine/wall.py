"""The wall beside the circle: both slip directions in the soil, the force, and the diagram."""

import math

from poncelet.figures.layout import scaling
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.view import View
from poncelet.figures.parts import diagram, site, terrain
from poncelet.figures.wall.resultants import on_wall
from poncelet.geometry.plane import crossing, distance_left
from poncelet.problem.model import Problem
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import Path, polar
from poncelet.sheet.style import DIMENSION, FORCE, LETTER, SLIP, SMALL, THIN
from poncelet.statics.rankine.working import Layer, RankineWorking
from poncelet.statics.results import SideResult
from poncelet.statics.water import water_diagram
from poncelet.words import Words

CARRY_STEP, DIAGRAM_STEP = 1, 2

# In mm:
_LEFT_OF_WALL = 12.0  # for the dimension of its height
_NARROWEST_GROUND, _USUAL_GROUND, _WIDEST_GROUND = 16.0, 27.0, 70.0
_DIAGRAM, _DIAGRAM_GAP, _DIAGRAM_VALUES = 12.0, 4.0, 9.0
_ARROW = 11.0
_CLEAR_OF_ARROW, _GROUND_FOR_CLEARING = 17.0, 44.0  # a layer's planes stand off the wall, if there is room
_SHORTEST_WITH_MARK, _SHORTEST_WITH_ANGLE = 9.0, 16.0
_NARROWEST_WITH_VALUE = 24.0  # of ground, for θ with its value
_SAME_PLACE = 0.01
_SHORTEST_BREAK, _BREAK_INSET = 7.0, 1.5j

# In heights of the wall:
_GROUND_SHOWN = 0.6  # the least that is worth a smaller scale, and the most that it rises by a broken wedge
_DIAGRAM_SHARE = 0.5  # the widest diagram, where there is room to spare
_FARTHEST_OUTCROP, _HIGHEST_OUTCROP = 4.0, 1.0  # of a wedge that is shown whole

_PAST_OUTCROP = 1.1  # times the distance at which the slip plane comes out
_SECOND_FAMILY_AT = 0.68  # of the first plane from its foot: clear of the force, a third of the way up
_ALONG = 1e-9  # the sine of an angle between lines that is only rounding


def paint(
    composer: Composer, problem: Problem, side: str, result: SideResult, view: View, width: float
) -> Canvas:
    """The ground takes what the wall and the diagram leave of `width` mm."""
    canvas, words, height = composer.canvas(), composer.words, problem.wall.height
    section = site.wall(canvas, view, problem)
    layers = RankineWorking.of(result).layers
    right = _ground_shown(problem, result, view, width - _beside_ground(problem, result, view))
    if width_for_wedge(composer, problem, result) <= width and not composer.options.scale:
        legible = View(scaling.smallest_legible(composer.frame, height))
        if view.mm >= legible.mm:  # a smaller wall is better than a broken wedge
            right = max(right, _past_outcrop(problem, result))
    terrain.draw(canvas, view, words, problem, right, -height)
    site.slope_angle(canvas, words, problem, right * view.mm)

    canvas.step = CARRY_STEP
    for layer in layers:
        _slip_planes(canvas, words, view, problem, layer, right, alone=len(layers) == 1)

    canvas.step = DIAGRAM_STEP
    _force(canvas, words, view, problem, side, result)
    spare = width - _beside_ground(problem, result, view) - right * view.mm
    across = max(min(_DIAGRAM + spare / 2, _DIAGRAM_SHARE * height * view.mm), _DIAGRAM)
    _diagram(canvas, words, view, problem, result, right * view.mm + _DIAGRAM_GAP, across)
    canvas.step = 0
    site.wall_height(canvas, words, section, height, shorten=True)
    return canvas


def width_for_wedge(composer: Composer, problem: Problem, result: SideResult) -> float:
    """The mm that the smallest legible drawing needs to show the wedge whole."""
    view = View(scaling.smallest_legible(composer.frame, problem.wall.height))
    return _beside_ground(problem, result, view) + view.mm * _past_outcrop(problem, result)


def _past_outcrop(problem: Problem, result: SideResult) -> float:
    """The x just beyond where the slip plane comes out: 0 with no single wedge, infinite if it is far off."""
    layers, height = RankineWorking.of(result).layers, problem.wall.height
    if len(layers) > 1:
        return 0.0
    rise = math.tan(math.radians(layers[0].slip_angles[0])) - math.tan(math.radians(problem.ground.slope))
    if rise * _FARTHEST_OUTCROP < 1:
        return math.inf
    right = _PAST_OUTCROP * height / rise
    return right if abs(problem.ground.level(right)) <= _HIGHEST_OUTCROP * height else math.inf


def _beside_ground(problem: Problem, result: SideResult, view: View) -> float:
    """The mm that the wall, its dimension and the diagram take."""
    body = -view.mm * min(corner.real for corner in site.wall_section(problem).outline)
    return _LEFT_OF_WALL + body + _DIAGRAM_GAP + _diagram_width(problem, result)


def _diagram_width(problem: Problem, result: SideResult) -> float:
    """With its values, which stand on both sides if there is tension."""
    sides = 2 if min(pressure for _, pressure in result.diagram) < 0 else 1
    water = _DIAGRAM_VALUES + _DIAGRAM_GAP if water_diagram(problem, result) else 0
    return _DIAGRAM + sides * _DIAGRAM_VALUES + water


def _ground_shown(problem: Problem, result: SideResult, view: View, room: float) -> float:
    """In the problem's lengths: to past the slip plane's outcrop, if `room` mm allow."""
    height = problem.wall.height
    outcrop = result.faces[0].points.get("C")
    wanted = max(_PAST_OUTCROP * outcrop[0], _GROUND_SHOWN * height) if outcrop else _PAST_OUTCROP * height
    wanted = max(wanted, _USUAL_GROUND / view.mm)
    least = max(_NARROWEST_GROUND / view.mm, _GROUND_SHOWN * height)
    right = max(min(wanted, room / view.mm, _WIDEST_GROUND / view.mm), least)
    return terrain.within_reach(problem, right, _GROUND_SHOWN * height)


def _slip_planes(
    canvas: Canvas, words: Words, view: View, problem: Problem, layer: Layer, right: float, *, alone: bool
) -> None:
    """One of each family, within the layer. They bear the marks of the lines from the pole."""
    slope = problem.ground.slope
    top, foot = view(-1j * layer.top), view(-1j * layer.foot.depth)
    across = complex(right, problem.ground.level(right)) * view.mm
    first, second = (polar(1, angle) for angle in layer.slip_angles)
    # Under a slope the plane may dip below the foot, so the soil is taken that much deeper.
    under = foot + complex(across.real, -abs(across.imag))
    soil = (top, foot, under, top + across)
    start = foot if alone or across.real < _GROUND_FOR_CLEARING else foot + _CLEAR_OF_ARROW
    end = _way_out(soil, start, first)
    if alone:
        _wedge(canvas, foot, end, across)
    canvas.line((start, end), SLIP)
    middle = start + (end - start) * _SECOND_FAMILY_AT
    upper = _way_out(soil, middle, second)
    lower = _way_out((top, foot, foot + across.real, top + across) if slope >= 0 else soil, middle, -second)
    canvas.line((lower, upper), THIN)
    if abs(end - start) > _SHORTEST_WITH_MARK:
        drafting.parallel_mark(canvas, start + (end - start) * (0.85 if alone else 0.3), first, 1, THIN)
    if abs(upper - lower) > _SHORTEST_WITH_MARK:
        farther = max(upper, lower, key=lambda point: abs(point - middle))
        drafting.parallel_mark(canvas, middle + (farther - middle) * 0.6, second, 2, THIN)
    if alone and abs(end - foot) > _SHORTEST_WITH_ANGLE:
        text = words("value.slip_angle", value=layer.slip_angles[0])
        if across.real < _NARROWEST_WITH_VALUE:
            text = site.symbol_of(text)
        drafting.angle(canvas, foot, 0, layer.slip_angles[0], text, (7, 9, 11, 14), arm=0, beside=True)


def _wedge(canvas: Canvas, foot: complex, end: complex, ground_end: complex) -> None:
    """Tinted as far as the soil is shown, and broken off there if its plane has not come out."""
    if abs(end.real - ground_end.real) > _SAME_PLACE:
        canvas.fill((0j, foot, end), "wedge-tint")
        return
    canvas.fill((0j, foot, end, ground_end), "wedge-tint")
    if abs(ground_end - end) > _SHORTEST_BREAK:
        drafting.break_line(canvas, end + _BREAK_INSET, ground_end - _BREAK_INSET)
    else:
        canvas.line((end, ground_end), DIMENSION)


def _way_out(region: Path, start: complex, direction: complex) -> complex:
    """Where a ray from inside leaves a convex region, whose corners run anticlockwise."""
    exits = []
    for corner, after in zip(region, (*region[1:], region[0]), strict=True):
        edge = after - corner
        if edge and distance_left(direction, edge / abs(edge)) < -_ALONG:
            exits.append(crossing(start, direction, corner, edge))
    return min(exits, key=lambda point: abs(point - start))


def _force(canvas: Canvas, words: Words, view: View, problem: Problem, side: str, result: SideResult) -> None:
    height = problem.wall.height
    level = on_wall(result.height_of_action, height)
    if level is None:
        return
    at, lean, symbol = view(problem.wall.at_height(level)), problem.ground.slope, words(f"{side}.symbol")
    if result.force > 0:
        site.thrust(canvas, at, lean, symbol, _ARROW)
    else:
        drafting.arrow(canvas, at, at + _ARROW, FORCE)
        canvas.label(symbol, spots.around(at + _ARROW, 1), LETTER)


def _diagram(
    canvas: Canvas, words: Words, view: View, problem: Problem, result: SideResult, left: float, across: float
) -> None:
    """The soil's, from the x `left` on, and then the water's at the same scale: `across` mm for the two."""
    pressures, water = [pressure for _, pressure in result.diagram], water_diagram(problem, result)
    lowest, highest = min(0, *pressures), max(0, *pressures)
    head = max((pressure for _, pressure in water), default=0.0)
    mm = across / ((highest - lowest + head) or 1)
    axis = left + _DIAGRAM_VALUES - lowest * mm if lowest else left
    diagram.diagram(canvas, words, axis, [(-depth * view.mm, p) for depth, p in result.diagram], mm)
    diagram.caption(canvas, words("figure.pressure_axis"), axis, 0)
    if result.crack_depth:
        foot = complex(axis, -result.crack_depth * view.mm)
        canvas.line((complex(1, foot.imag), foot), DIMENSION.dashed)
        canvas.label(
            site.symbol_of(words("pressure.crack", value=result.crack_depth)),
            spots.around(foot, 1 + 1j),
            SMALL,
        )
    if water:
        axis = max(axis + highest * mm + _DIAGRAM_VALUES, canvas.bounds().right + _DIAGRAM_GAP)
        diagram.diagram(canvas, words, axis, [(-depth * view.mm, u) for depth, u in water], mm, "white")
        canvas.line((complex(axis), complex(axis, -problem.wall.height * view.mm)), THIN)
        diagram.caption(canvas, words("pressure.water_axis"), axis, 0)
