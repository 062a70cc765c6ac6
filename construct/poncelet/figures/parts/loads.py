"""The loads on the ground: strips as rows of arrows that stand on one another, and line loads over them."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from poncelet.figures.layout.view import View
from poncelet.figures.parts import site
from poncelet.figures.parts.paths import longest
from poncelet.problem.model import Ground, Load, Problem
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.labels.names import named_as
from poncelet.sheet.marks import polar
from poncelet.sheet.style import FINE, FORCE, LOAD, SMALL
from poncelet.sheet.text.glyphs import set_text
from poncelet.words import Words
from poncelet.words.text import Text, printable

ELASTIC_INK = "green"  # of an elastic load, and of its pressure
_MOST_VALUES = 6  # more loads go without their values, which stand in the notes
_MOST_TIERS = 3  # a higher stack is drawn as its sum

# In heights of the wall:
_FARTHEST = 2.0  # a load that starts farther off is only listed
_START, _PAST_LAST = 0.4, 0.08  # shown of a strip that ends farther off, and of the ground after a load

# In mm:
_TEXT_ROW, _VALUE_HEIGHT, _VALUE_MARGINS = 4.6, 4, 2
_LINE_LOAD, _OVER_STRIPS = 10.0, 6.5  # the least length of its arrow, and how far it rises over the rows
_TALLEST_SUM, _SUM_ARROW_SPACING, _SHORTEST_ARROW = 11.0, 3.5, 2


class _Strip(NamedTuple):
    """A load as far as it is drawn, in metres."""

    left: float
    right: float
    load: Load
    text: Text

    def overlaps(self, other: "_Strip") -> bool:
        return self.left < other.right and other.left < self.right


def load_value(words: Words, problem: Problem, number: int) -> Text:
    """Loads count from 1, and go without a number where there is no other to mistake them for."""
    load = problem.all_loads[number - 1]
    alone = len(problem.all_loads) == 1 and not problem.ground.surcharge
    key = "terrain.line_load" if load.force else "terrain.strip"
    if load.elastic:
        key += "_elastic"
    return words(key, number="" if alone else str(number), value=load.force or load.pressure)


def _label(words: Words, problem: Problem, number: int) -> Text:
    """Its value, after its name if it has one."""
    value, name = load_value(words, problem, number), printable(problem.all_loads[number - 1].name)
    return named_as(value, words("terrain.named_load", name=name, value=value)) if name else value


def draw(canvas: Canvas, view: View, words: Words, problem: Problem, right: float) -> None:
    """The surcharge, and the loads that start before x = `right` metres."""
    ground = problem.ground
    shown = [
        _Strip(load.offset, min(load.end, right), load, _label(words, problem, number))
        for number, load in enumerate(problem.all_loads, 1)
        if load.offset < right
    ]
    strips = [one for one in shown if one.load.pressure]
    strips.sort(key=lambda one: one.right - one.left, reverse=True)  # the widest lies lowest
    if ground.surcharge:
        text = words("value.surcharge", value=ground.surcharge)
        strips.insert(0, _Strip(0, right, Load(0, ground.surcharge_tilt, ground.surcharge), text))
    valued = len(shown) <= _MOST_VALUES
    if _tiers(strips) > _MOST_TIERS:
        _summed(canvas, view, words, ground, strips)
        tops = [_TALLEST_SUM] * len(strips)
    else:
        tops = _stacked(canvas, view, ground, strips, valued)
    for line in (one for one in shown if one.load.force):
        under = [
            top for top, strip in zip(tops, strips, strict=True) if strip.left <= line.left <= strip.right
        ]
        tip = view(complex(line.left, ground.level(line.left))) + 1j * site.TIP_GAP
        tail = tip + polar(max(_LINE_LOAD, max(under, default=0) + _OVER_STRIPS), 90 - line.load.tilt)
        pen = FORCE._replace(layer="loads") if valued else LOAD
        drafting.arrow(canvas, tail, tip, pen._replace(ink=_ink(line.load)))
        if valued:
            canvas.label(line.text, spots.around(tail, 1j, 1), SMALL, _ink(line.load))
            canvas.make_room(tail + 1j * _VALUE_HEIGHT)


def plane_ground(
    canvas: Canvas, view: View, words: Words, problem: Problem, end: complex, *, loaded: bool = True
) -> None:
    """As `site.plane_ground`, with any elastic loads. The ground runs on under them, or up to a cut."""
    if not (problem.elastic_loads and loaded):
        site.plane_ground(canvas, view, words, problem, end, loaded=loaded)
        return
    along = polar(1, problem.ground.slope)
    right = max(end.real, elastic_reach(problem))
    if not view.cut:
        end = along * right / along.real
    elif (approach := (along / view.cut.along).real) > 0 and view.cut.start > 0:
        right = min(end.real, along.real * view.cut.start / approach)
    else:
        right = end.real
    site.plane_ground(canvas, view, words, problem, end, loaded=False)
    draw(canvas, view, words, problem, right)


def elastic_reach(problem: Problem) -> float:
    """The x to which the ground is drawn for the sake of the elastic loads, but for those far away."""
    height = problem.wall.height
    near = [load for load in problem.elastic_loads if load.offset < _FARTHEST * height]
    ends = [load.end if load.end < _FARTHEST * height else load.offset + _START * height for load in near]
    return max((x + _PAST_LAST * height for x in ends), default=0.0)


def _ink(load: Load) -> str:
    return ELASTIC_INK if load.elastic else LOAD.ink


def _tiers(strips: Sequence[_Strip]) -> int:
    """How many rows high the strips would stand."""
    tiers: list[int] = []
    for strip in strips:
        under = [tier for tier, lower in zip(tiers, strips, strict=False) if lower.overlaps(strip)]
        tiers.append(1 + max(under, default=0))
    return max(tiers, default=0)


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
            canvas,
            site.surface(view, ground, strip.left, strip.right),
            strip.load.tilt,
            lift,
            _ink(strip.load),
        )
        tops.append(lift + site.LOAD_HEIGHT * math.cos(math.radians(strip.load.tilt)))
        if strip.right < strip.load.end < math.inf:  # it goes on past the edge of the drawing
            drafting.break_line(canvas, tails[-1] + 1.5 - 3j, tails[-1] + 1.5 - 1.5j)
        if not valued:
            continue
        left, right = _longest_uncovered(strip, strips[index + 1 :])
        if (right - left) * view.mm < set_text(strip.text, SMALL).advance + _VALUE_MARGINS:
            left, right = strip.left, strip.right
            tops[-1] += _TEXT_ROW  # the rows above make way for its value
        shift = tails[0] - view(complex(strip.left, ground.level(strip.left)))
        stretches = pairwise(site.smoothed(site.surface(view, ground, left, right), site.STRAIGHT_ENOUGH))
        start, end = longest(stretches)
        canvas.label(strip.text, spots.along(start + shift, end + shift), SMALL, _ink(strip.load))
        canvas.make_room((start + end) / 2 + shift + 1j * _VALUE_HEIGHT)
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
        outline += [point + rise for point in site.surface(view, ground, left, right)]
    canvas.line([*outline, view(complex(edges[-1], ground.level(edges[-1])))], LOAD)
    count = min(max(round((edges[-1] - edges[0]) * view.mm / _SUM_ARROW_SPACING), 1), site.MOST_ARROWS)
    for x in (edges[0] + (edges[-1] - edges[0]) * (n + 0.5) / count for n in range(count)):
        shaft = total(x) * per_kpa
        if abs(shaft) > _SHORTEST_ARROW:
            tip = view(complex(x, ground.level(x)))
            drafting.arrow(canvas, tip + shaft, tip + 1j * site.TIP_GAP, LOAD._replace(width=FINE))
    top = view(complex(peak, ground.level(peak))) + 1j * _TALLEST_SUM
    canvas.label(words("terrain.summed", value=abs(total(peak))), spots.around(top, 1j, 1), SMALL)
    canvas.make_room(top + 1j * _VALUE_HEIGHT)
