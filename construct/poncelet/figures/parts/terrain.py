"""What lies behind the wall: the ground, its loads, the layers and the water table."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from poncelet.figures.layout.view import View
from poncelet.figures.parts import site
from poncelet.problem.model import Ground, Load, Problem, Soil
from poncelet.sheet import drafting
from poncelet.sheet.canvas import NAMES, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.labels.segments import coordinates
from poncelet.sheet.marks import Path, polar
from poncelet.sheet.style import BOUNDARY, FINE, FORCE, LOAD, SMALL, WATER
from poncelet.sheet.text.glyphs import set_text
from poncelet.words import Words
from poncelet.words.text import Text, literal, printable

_MOST_VALUES, _MOST_TIERS, _LONGEST_NAME = 6, 3, 18
_TEXT_ROW, _TALLEST_SUM, _LINE_LOAD = 4.6, 11.0, 10.0  # mm


class _Strip(NamedTuple):
    """A load as far as it is drawn, in metres."""

    left: float
    right: float
    load: Load
    text: Text

    def overlaps(self, other: "_Strip") -> bool:
        return self.left < other.right and other.left < self.right


def draw(
    canvas: Canvas, view: View, words: Words, problem: Problem, right: float, bottom: float | None = None
) -> None:
    """The site from the wall to x = `right`, and down to the level `bottom`, both in metres."""
    site.earth(canvas, _surface(view, problem.ground, 0, right))
    _loads(canvas, view, words, problem, right)
    if len(problem.soils) > 1 or problem.soil.name or problem.water:
        soil = _soil(view, problem, right, -1.08 * problem.wall.height if bottom is None else bottom)
        _layers(canvas, view, words, problem.soils, soil)
        if problem.water:
            _water_table(canvas, -problem.water.depth * view.mm, soil)


def within_reach(problem: Problem, right: float, rise: float) -> float:
    """`right`, or the x at which steep ground has first risen or fallen by `rise` metres."""
    for before, after in pairwise(problem.ground.between(0, right)):
        if abs(after.imag) > rise:
            share = (math.copysign(rise, after.imag) - before.imag) / (after - before).imag
            return before.real + share * (after - before).real
    return right


def layer_name(words: Words, number: int, soil: Soil) -> Text:
    """Its number, and the start of the name that the user gave it."""
    if not (name := printable(soil.name)):
        return words("terrain.layer", number=number)
    return words("terrain.named_layer", number=number, name=short_name(name))


def short_name(name: str) -> Text:
    name = printable(name)
    return literal(name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1].rstrip() + "…")


def load_value(words: Words, problem: Problem, number: int) -> Text:
    """Loads count from 1, and go without a number where there is no other to mistake them for."""
    load, index = (
        problem.loads[number - 1],
        str(number) * (len(problem.loads) > 1 or bool(problem.ground.surcharge)),
    )
    return words(
        "terrain.line_load" if load.force else "terrain.strip",
        number=index,
        value=load.force or load.pressure,
    )


def _surface(view: View, ground: Ground, left: float, right: float) -> Path:
    return site.smoothed(view.path(*ground.between(left, right)), 0.02)


def _loads(canvas: Canvas, view: View, words: Words, problem: Problem, right: float) -> None:
    ground = problem.ground
    shown = [
        _Strip(load.offset, min(load.end, right), load, load_value(words, problem, number))
        for number, load in enumerate(problem.loads, 1)
        if load.offset < right
    ]
    strips = sorted((one for one in shown if one.load.pressure), key=lambda one: one.left - one.right)
    if ground.surcharge:
        text = words("value.surcharge", value=ground.surcharge)
        strips.insert(0, _Strip(0, right, Load(0, ground.surcharge_tilt, ground.surcharge), text))
    tiers: list[int] = []
    for strip in strips:
        tiers.append(
            1 + max((n for n, lower in zip(tiers, strips, strict=False) if lower.overlaps(strip)), default=0)
        )
    valued = len(shown) <= _MOST_VALUES
    if max(tiers, default=0) > _MOST_TIERS:
        _summed(canvas, view, words, ground, strips)
        tops = [_TALLEST_SUM] * len(strips)
    else:
        tops = _stacked(canvas, view, ground, strips, valued)
    for line in (one for one in shown if one.load.force):
        under = [
            top for top, strip in zip(tops, strips, strict=True) if strip.left <= line.left <= strip.right
        ]
        tip = view(complex(line.left, ground.level(line.left))) + 0.25j
        tail = tip + polar(max(_LINE_LOAD, max(under, default=0) + 6.5), 90 - line.load.tilt)
        drafting.arrow(canvas, tail, tip, FORCE._replace(layer="loads") if valued else LOAD)
        if valued:
            canvas.label(line.text, spots.around(tail, 1j, 1), SMALL)
            canvas.make_room(tail + 4j)


def _stacked(
    canvas: Canvas, view: View, ground: Ground, strips: Sequence[_Strip], valued: bool
) -> list[float]:
    """Each row of arrows stands on the wider ones under it. Returns the heights of their tops, in mm."""
    tops: list[float] = []
    for index, strip in enumerate(strips):
        lift = max(
            (top for top, lower in zip(tops, strips, strict=False) if lower.overlaps(strip)), default=0
        )
        tails = site.distributed_load(
            canvas, _surface(view, ground, strip.left, strip.right), strip.load.tilt, lift
        )
        tops.append(lift + site.LOAD_HEIGHT * math.cos(math.radians(strip.load.tilt)))
        if strip.right < strip.load.end < math.inf:  # it goes on past the edge of the drawing
            drafting.break_line(canvas, tails[-1] + 1.5 - 3j, tails[-1] + 1.5 - 1.5j)
        if not valued:
            continue
        left, right = _longest_uncovered(strip, strips[index + 1 :])
        if (right - left) * view.mm < set_text(strip.text, SMALL).advance + 2:
            left, right = strip.left, strip.right
            tops[-1] += _TEXT_ROW  # the rows above make way for its value
        shift = tails[0] - view(complex(strip.left, ground.level(strip.left)))
        stretches = pairwise(site.smoothed(_surface(view, ground, left, right), 0.3))
        start, end = max(stretches, key=lambda ends: abs(ends[1] - ends[0]))
        canvas.label(strip.text, spots.along(start + shift, end + shift), SMALL)
        canvas.make_room((start + end) / 2 + shift + 4j)
    return tops


def _longest_uncovered(strip: _Strip, above: Sequence[_Strip]) -> tuple[float, float]:
    stretches, x = [], strip.left
    for other in sorted(filter(strip.overlaps, above), key=lambda other: other.left):
        stretches.append((x, other.left))
        x = max(x, other.right)
    return max([*stretches, (x, strip.right)], key=lambda ends: ends[1] - ends[0])


def _summed(canvas: Canvas, view: View, words: Words, ground: Ground, strips: Sequence[_Strip]) -> None:
    """Too many to stack: one stepped diagram of their sum."""

    def total(x: float) -> complex:
        return sum((polar(s.load.pressure, 90 - s.load.tilt) for s in strips if s.left <= x < s.right), 0j)

    edges = sorted({x for strip in strips for x in (strip.left, strip.right)})
    peak = max(edges, key=lambda x: abs(total(x)))
    per_kpa = _TALLEST_SUM / abs(total(peak))
    outline = [view(complex(edges[0], ground.level(edges[0])))]
    for left, right in pairwise(edges):
        rise = 1j * abs(total(left)) * per_kpa
        outline += [point + rise for point in _surface(view, ground, left, right)]
    canvas.line([*outline, view(complex(edges[-1], ground.level(edges[-1])))], LOAD)
    count = min(max(round((edges[-1] - edges[0]) * view.mm / 3.5), 1), 200)
    for x in (edges[0] + (edges[-1] - edges[0]) * (n + 0.5) / count for n in range(count)):
        if abs(shaft := total(x) * per_kpa) > 2:
            tip = view(complex(x, ground.level(x)))
            drafting.arrow(canvas, tip + shaft, tip + 0.25j, LOAD._replace(width=FINE))
    top = view(complex(peak, ground.level(peak))) + 1j * _TALLEST_SUM
    canvas.label(words("terrain.summed", value=abs(total(peak))), spots.around(top, 1j, 1), SMALL)
    canvas.make_room(top + 4j)


def _soil(view: View, problem: Problem, right: float, bottom: float) -> BaseGeometry:
    """The soil that is shown, on the paper."""
    back = view.path(*problem.wall.corners)
    reach = max(right, *(corner.real for corner in problem.wall.corners)) + problem.wall.height
    surface = _surface(view, problem.ground, 0, reach)
    deep = min(bottom * view.mm, *(point.imag for point in (*back, *surface))) - 1
    corners = [*back, complex(back[-1].real, deep), complex(surface[-1].real, deep), *surface[:0:-1]]
    whole = shapely.Polygon(coordinates(corners)).buffer(1e-4, join_style="mitre")
    left, _, _, top = whole.bounds
    return whole & shapely.box(left, bottom * view.mm, right * view.mm, top)


def _paths(shape: BaseGeometry) -> list[Path]:
    lines = (part for part in shapely.get_parts(shape) if part.length > 0.2)
    return [tuple(complex(x, y) for x, y in shapely.get_coordinates(line).tolist()) for line in lines]


def _layers(canvas: Canvas, view: View, words: Words, soils: Sequence[Soil], rest: BaseGeometry) -> None:
    """From the lowest up: where two boundaries cross, the lower layer cuts the upper one off."""
    if rest.is_empty:
        return
    left, bottom, right, _ = rest.bounds
    pen = BOUNDARY if len(soils) <= 12 else BOUNDARY._replace(width=FINE)
    for number, soil in reversed(list(enumerate(soils, 1))):
        layer = rest
        if number > 1:
            ends = [(x, soil.boundary(x / view.mm) * view.mm) for x in (left - 1, right + 1)]
            deep = min(bottom, ends[0][1], ends[1][1]) - 1
            under = shapely.Polygon([*ends, (right + 1, deep), (left - 1, deep)])
            canvas.lines(_paths(shapely.LineString(ends) & rest), pen)
            layer, rest = rest & under, rest - under
        if layer.area > 12 and (len(soils) > 1 or soil.name):
            text = layer_name(words, number, soil) if len(soils) > 1 else short_name(soil.name)
            canvas.label(text, _inside(layer), SMALL, "earth", NAMES)


def _inside(layer: BaseGeometry) -> spots.Wish:
    """Wholly in its layer, as far from the wall as there is room. A thin layer goes without."""
    _, bottom, right, top = layer.bounds

    def places(half: complex) -> Iterator[spots.Candidate]:
        for step in range(10):
            x = right - half.real - 1 - 4 * step
            column = layer & shapely.LineString([(x, bottom - 1), (x, top + 1)])
            if column.is_empty:
                continue
            _, low, _, high = column.bounds
            for share in (0.5, 0.62, 0.38, 0.74, 0.26, 0.86, 0.14):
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
        start, *_, end = max(stretches, key=lambda line: abs(line[-1] - line[0]))
        tip = complex(max(max(start.real, end.real) - 5, (start + end).real / 2), level)
        pen = WATER._replace(dash=())
        sign = (tip, tip + 1.5 + 2.6j, tip - 1.5 + 2.6j)
        canvas.fill(sign, "blue-tint", name="water-table")
        canvas.outline(sign, pen)
        ripples = [
            (tip - half - 1j * drop, tip + half - 1j * drop)
            for half, drop in ((2, 0.8), (1.2, 1.5), (0.5, 2.2))
        ]
        canvas.lines(ripples, pen._replace(width=FINE))
