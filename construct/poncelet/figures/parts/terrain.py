"""What lies behind the wall: the ground, its loads, the layers and the water table."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import shapely
from shapely.geometry.base import BaseGeometry

from poncelet.figures.layout.view import View
from poncelet.figures.parts import loads, site
from poncelet.figures.parts.layer_names import layer_name, soil_name
from poncelet.figures.parts.paths import longest, path_of
from poncelet.geometry.plane import crossing
from poncelet.problem.body.structure import structure_of
from poncelet.problem.model import Problem, Soil
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.labels.segments import coordinates
from poncelet.sheet.marks import Path
from poncelet.sheet.style import BOUNDARY, FINE, WATER
from poncelet.words import Words
from poncelet.words.text import literal

_MOST_BOLD_LAYERS = 12  # more are parted by fine lines
_DEPTH_SHOWN = 1.08  # heights of the wall
_SMALLEST_NAMED_LAYER = 12  # mm²
_SLACK = 1e-4  # mm round the soil, which mends an outline that touches itself and keeps lines on its edge
_SHORTEST_BOUNDARY = 0.2  # mm; a shorter piece would print as a speck
_NAME_STEPS, _NAME_STEP = 10, 4  # how often, and by how many mm, a layer's name may move towards the wall
_NAME_LEVELS = (0.5, 0.62, 0.38, 0.74, 0.26, 0.86, 0.14)  # of the layer's thickness, the best first
_WATER_SIGN_INSET = 5  # mm from the far end of the water table
_RIPPLES = ((2, 0.8), (1.2, 1.5), (0.5, 2.2))  # under that sign: half the width and the depth, in mm


def draw(
    canvas: Canvas, view: View, words: Words, problem: Problem, right: float, bottom: float | None = None
) -> None:
    """The site from the wall to x = `right`, and down to the level `bottom`, both in metres."""
    site.earth(canvas, site.surface(view, problem.ground, 0, right))
    wall = structure_of(problem)  # the loads are those given, over the soil that the wall carries too
    loads.draw(canvas, view.about(-wall.origin), words, wall.given, right - wall.origin.real)
    if len(problem.soils) > 1 or problem.soil.name or problem.water:
        soil = _soil(view, problem, right, -_DEPTH_SHOWN * problem.wall.height if bottom is None else bottom)
        _layers(canvas, view, words, problem.soils, soil)
        if problem.water:
            _water_table(canvas, -problem.water.depth * view.mm, soil)


def within_reach(problem: Problem, right: float, rise: float) -> float:
    """`right`, or the x at which steep ground has first risen or fallen by `rise` metres."""
    for before, after in pairwise(problem.ground.between(0, right)):
        if abs(after.imag) > rise:
            level = math.copysign(rise, after.imag)
            return crossing(before, after - before, 1j * level, 1).real
    return right


def _soil(view: View, problem: Problem, right: float, bottom: float) -> BaseGeometry:
    """The soil that is shown, on the paper."""
    wall = structure_of(problem)
    back = view.path(*wall.back)
    reach = max(right, *(corner.real / view.mm for corner in back)) + problem.wall.height
    surface = site.surface(view.about(-wall.origin), wall.given.ground, 0, reach - wall.origin.real)
    deep = min(bottom * view.mm, *(point.imag for point in (*back, *surface))) - 1
    corners = [*back, complex(back[-1].real, deep), complex(surface[-1].real, deep), *surface[:0:-1]]
    whole = shapely.Polygon(coordinates(corners)).buffer(_SLACK, join_style="mitre")
    left, _, _, top = whole.bounds
    return whole & shapely.box(left, bottom * view.mm, right * view.mm, top)


def _paths(shape: BaseGeometry) -> list[Path]:
    lines = (part for part in shapely.get_parts(shape) if part.length > _SHORTEST_BOUNDARY)
    return [path_of(line) for line in lines]


def _layers(canvas: Canvas, view: View, words: Words, soils: Sequence[Soil], rest: BaseGeometry) -> None:
    """From the lowest up: where two boundaries cross, the lower layer cuts the upper one off."""
    if rest.is_empty:
        return
    left, bottom, right, _ = rest.bounds
    pen = BOUNDARY if len(soils) <= _MOST_BOLD_LAYERS else BOUNDARY._replace(width=FINE)
    for number, soil in reversed(list(enumerate(soils, 1))):
        layer = rest
        if number > 1:
            ends = [(x, soil.boundary(x / view.mm) * view.mm) for x in (left - 1, right + 1)]
            deep = min(bottom, ends[0][1], ends[1][1]) - 1
            under = shapely.Polygon([*ends, (right + 1, deep), (left - 1, deep)])
            canvas.lines(_paths(shapely.LineString(ends) & rest), pen)
            layer, rest = rest & under, rest - under
        if layer.area > _SMALLEST_NAMED_LAYER and (len(soils) > 1 or soil.name):
            text = layer_name(words, number, soil) if len(soils) > 1 else soil_name(soil.name)
            canvas.name(text, _inside(layer), "earth", literal(str(number)) if len(soils) > 1 else ())


def _inside(layer: BaseGeometry) -> spots.Wish:
    """Wholly in its layer, as far from the wall as there is room. A thin layer goes without."""
    _, bottom, right, top = layer.bounds

    def places(half: complex) -> Iterator[spots.Candidate]:
        for step in range(_NAME_STEPS):
            x = right - half.real - 1 - _NAME_STEP * step
            column = layer & shapely.LineString([(x, bottom - 1), (x, top + 1)])
            if column.is_empty:
                continue
            _, low, _, high = column.bounds
            for share in _NAME_LEVELS:
                y = low + share * (high - low)
                if layer.contains(shapely.box(x - half.real, y - half.imag, x + half.real, y + half.imag)):
                    yield complex(x, y), 0.0, 0j

    return lambda half, _: iter([spots.Spots(places(half))])


def _water_table(canvas: Canvas, level: float, soil: BaseGeometry) -> None:
    if soil.is_empty:
        return
    left, _, right, _ = soil.bounds
    stretches = _paths(shapely.LineString([(left - 1, level), (right + 1, level)]) & soil)
    canvas.lines(stretches, WATER)
    if stretches:
        start, *_, end = longest(stretches)
        tip = complex(max(max(start.real, end.real) - _WATER_SIGN_INSET, (start + end).real / 2), level)
        water_sign(canvas, tip)


def water_sign(canvas: Canvas, tip: complex) -> None:
    """The triangle that stands on a water level, and the ripples under it."""
    pen, sign = WATER._replace(dash=()), (tip, tip + 1.5 + 2.6j, tip - 1.5 + 2.6j)
    canvas.fill(sign, "blue-tint", name="water-table")
    canvas.outline(sign, pen)
    ripples = [(tip - half - 1j * drop, tip + half - 1j * drop) for half, drop in _RIPPLES]
    canvas.lines(ripples, pen._replace(width=FINE))
