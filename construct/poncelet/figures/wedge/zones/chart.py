"""The force on the wall above each depth, beside the wall or under it."""

from collections.abc import Sequence
from itertools import pairwise

from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.view import View
from poncelet.figures.parts.chart import Axis, Chart
from poncelet.figures.wedge.sheet import COLUMN, NARROW, is_short
from poncelet.figures.wedge.zones.fan import BEYOND_STRIP, TINTS
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import LETTERS, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.style import ACCENT, BODY, DIMENSION, SMALL, THIN
from poncelet.sheet.text.glyphs import set_text
from poncelet.statics.results import Solution, Zone, sides_of
from poncelet.statics.wedge.strip import Strip
from poncelet.words import Words
from poncelet.words.text import Text, literal

_CHART_WIDTH, _NARROW_CHART = 32.0, 22.0
_LONE_CHART = 50 + 32j  # mm across and down, under the drawing in a column
_CURVE_PIECES = 32
_LONG_FAN = 1.8  # wall heights
_NUMBERS_ACROSS = 5.2  # widths of its largest number that the axis of forces needs


def chart_goes_under(desk: Desk, strip: Strip, zones: Sequence[Zone]) -> bool:
    """In a column; and on a narrow page, if the fan is so long that it needs the whole width."""
    if desk.options.part:
        return True
    height = zones[-1].bottom
    long_fan = strip.reach(zones[-1].zone, height) > _LONG_FAN * height
    return desk.width < COLUMN or (desk.width < NARROW and long_fan and not is_short(desk))


def level_names(words: Words, zones: Sequence[Zone]) -> list[Text]:
    """The depth at which each zone ends."""
    height = zones[-1].bottom
    return [
        *(
            words("zones.depth", number=2 if below.zone == BEYOND_STRIP else zone.zone - 1, value=zone.bottom)
            for zone, below in pairwise(zones)
        ),
        words("value.height", value=height),
    ]


def _axes(words: Words, solution: Solution, width: float, per_metre: float) -> tuple[Axis, Axis]:
    problem, height = solution.problem, solution.problem.wall.height
    observed = [force for _, force in problem.observed.forces] if problem.observed else []
    largest = max([sides_of(solution)["passive"].force, *observed])
    deepest = Axis((), 0, height, height * per_metre).ticks(6)[-1]
    # Long numbers need wider divisions, which a shorter axis would not give.
    number = set_text(literal(words.number(largest, ".0f")), SMALL).advance
    width = max(width, _NUMBERS_ACROSS * number * min(width / _CHART_WIDTH, 1))
    return (
        Axis(words("zones.force_axis", symbol=words("passive.symbol")), 0, largest, width),
        Axis(words("zones.depth_axis"), 0, deepest, deepest * per_metre),
    )


def chart_beside(
    desk: Desk,
    canvas: Canvas,
    solution: Solution,
    strip: Strip,
    zones: Sequence[Zone],
    front: float,
    view: View,
) -> None:
    """At the wall's own scale, with a line across at the depth of each zone."""
    words, levels = desk.words, level_names(desk.words, zones)
    forces, depths = _axes(words, solution, _NARROW_CHART if desk.width < NARROW else _CHART_WIDTH, view.mm)
    # The height is written between the end of the curve and the wall.
    clear = forces.length * forces.high / forces.ticks(11)[-1] + set_text(levels[-1], SMALL).advance + 4
    chart = Chart(
        canvas, words, forces, depths, complex(front - max(clear, forces.length + 2)), downward=True
    )
    for zone, text in zip(zones, levels, strict=True):
        on_wall, on_curve = view(-1j * zone.bottom), chart(strip.force(zone.zone, zone.bottom), zone.bottom)
        canvas.line((chart(0, zone.bottom), on_wall), DIMENSION)
        canvas.dot(on_wall)
        canvas.label(text, spots.along(on_curve, complex(front, on_wall.imag), 1), SMALL)
    _plot(chart, words, solution, strip, zones)


def lone_chart(desk: Desk, solution: Solution, strip: Strip, zones: Sequence[Zone]) -> Block:
    canvas, words = desk.canvas(), desk.words
    axes = _axes(words, solution, _LONE_CHART.real, _LONE_CHART.imag / zones[-1].bottom)
    _plot(Chart(canvas, words, *axes, downward=True), words, solution, strip, zones)
    return canvas.finish(desk.width)


def _plot(chart: Chart, words: Words, solution: Solution, strip: Strip, zones: Sequence[Zone]) -> None:
    """The force on the wall above each depth, with the strip and without, and what was observed."""
    canvas, height, unloaded = chart.canvas, zones[-1].bottom, strip._replace(pressure=0)
    chart.curve([(unloaded.force(1, z), z) for z in _depths(0, height)], THIN.dashed)
    for zone in zones:
        edge = [chart(strip.force(zone.zone, z), z) for z in _depths(zone.top, zone.bottom)]
        canvas.fill((chart(0, zone.top), *edge, chart(0, zone.bottom)), TINTS[zone.zone])
        canvas.line(edge, ACCENT)
        canvas.dot(edge[-1], ink="accent")
    if solution.problem.observed:
        chart.squares([(force, depth) for depth, force in solution.problem.observed.forces], "observed")
    text = words("passive.force", value=strip.force(zones[-1].zone, height))
    canvas.label(text, spots.around(edge[-1], -1j, 2, is_dot=True), BODY, "accent", LETTERS)


def _depths(top: float, bottom: float) -> list[float]:
    return [top + (bottom - top) * n / _CURVE_PIECES for n in range(_CURVE_PIECES + 1)]
