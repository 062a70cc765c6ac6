"""The `zones` figure: the fan of passive slip planes under a strip load, and the force down the wall."""

import math
from collections.abc import Sequence
from functools import partial

from poncelet.figures.layout import notes
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Item, Panel, Sketch
from poncelet.figures.layout.view import View
from poncelet.figures.parts import site
from poncelet.figures.wedge.zones.chart import chart_beside, chart_goes_under, level_names, lone_chart
from poncelet.figures.wedge.zones.fan import BEYOND_STRIP, draw_fan, empty_fan, loaded_ground, zone_corners
from poncelet.sheet import blocks, drafting
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.style import DIMENSION, SLIP, SMALL, THIN
from poncelet.statics.results import SideResult, Solution, Zone, sides_of
from poncelet.statics.wedge.strip import Strip
from poncelet.words import listed
from poncelet.words.text import Text, literal, printable

_LEVEL_LINE = 21  # mm in front of the wall, for the value of a depth
_TALLEST = 115  # mm


def figure(desk: Desk, solution: Solution) -> Figure:
    problem, words, result = solution.problem, desk.words, sides_of(solution)["passive"]
    strip, zones, height = Strip.of(problem), result.zones or (), problem.wall.height
    paint, span = partial(_paint, desk, solution, strip, zones), strip.reach(zones[-1].zone, height)
    items: list[Item] = [Panel("fan", paint, desk.tallest(_TALLEST), span=span)]
    if chart_goes_under(desk, strip, zones):
        items.append(Sketch("chart", lambda _: lone_chart(desk, solution, strip, zones)))
    critical_width = words("zones.critical_width", value=strip.critical_width)
    brief = [words("passive.force", value=result.force), critical_width]
    check = next(check for check in result.checks if check.name == "strip")
    lines = [words("zones.wedges", value=check.value), words("zones.closed_form", value=check.expected)]
    columns = [
        _given(desk, solution, strip),
        _table(desk, zones),
        _found(desk, result, strip),
        notes.checks_column(desk, result.checks, lines),
    ]
    remarks = [words("zones.chart", symbol=words("passive.symbol"))]
    if zones[-1].zone == BEYOND_STRIP:
        remarks.append(words("zones.jump"))
    if problem.observed:
        source = printable(problem.observed.source)
        remarks.append(words("zones.observed_by" if source else "zones.observed", source=source))
    return Figure(words(f"zones.{_kind(strip)}"), items, height, columns, remarks, brief, gap=3)


def _kind(strip: Strip) -> str:
    if math.isinf(strip.width):
        return "endless"
    return "wide" if strip.width > strip.critical_width else "narrow"


def _paint(desk: Desk, solution: Solution, strip: Strip, zones: Sequence[Zone], scale: float) -> Canvas:
    canvas, words, view = desk.canvas(), desk.words, View(scale)
    section = site.wall(canvas, view, solution.problem)
    corners = [zone_corners(strip, zone, view) for zone in zones]
    for zone, outline in zip(zones, corners, strict=True):
        draw_fan(canvas, words, strip, zone, outline, view)
    for *_, out, foot in corners[:-1]:
        canvas.line((foot, out), THIN)
    if zones[-1].zone == BEYOND_STRIP:
        empty_fan(canvas, words, corners[-1][0], corners[-2][2], corners[-1][1])
    *_, out, foot = corners[-1]
    canvas.line((foot, out), SLIP)
    slip = math.degrees(math.atan2(-foot.imag, out.real))
    text = words("value.slip_angle", value=slip)
    drafting.angle(canvas, foot, 0, slip, text, (14, 18, 22, 26), arm=0, beside=True)
    loaded_ground(canvas, words, strip, out.real, view)
    front = min(corner.real for corner in section.outline)
    if not chart_goes_under(desk, strip, zones):
        chart_beside(desk, canvas, solution, strip, zones, front, view)
        return canvas
    for zone, text in zip(zones, level_names(words, zones), strict=True):
        on_wall = view(-1j * zone.bottom)
        end = on_wall + front - _LEVEL_LINE
        canvas.line((end, on_wall), DIMENSION)
        canvas.dot(on_wall)
        canvas.label(text, spots.along(end, on_wall + front), SMALL)
    return canvas


def _given(desk: Desk, solution: Solution, strip: Strip) -> Block:
    words, soil = desk.words, solution.problem.soil
    sizes = [words("zones.offset", value=strip.offset)]
    if math.isfinite(strip.width):
        sizes.append(words("zones.width", value=strip.width))
    rows: list[list[Text]] = [
        [words("value.height", value=solution.problem.wall.height), words("value.wall_friction", value=0)],
        [words("value.unit_weight", value=soil.unit_weight), words("value.friction", value=soil.friction)],
        [words("value.surcharge", value=strip.pressure)],
        sizes,
    ]
    return desk.column("heading.given", [listed(words, *row) for row in rows])


def _table(desk: Desk, zones: Sequence[Zone]) -> Block:
    words = desk.words
    rows = [[literal(str(zone.zone), bold=True), words(f"zones.exit_{zone.zone}")] for zone in zones]
    return blocks.stack([desk.column("zones.exits", []), blocks.table(rows, (0, 0), SMALL, 2)])


def _found(desk: Desk, result: SideResult, strip: Strip) -> Block:
    words = desk.words
    lines = [words("passive.result", value=result.force)]
    if result.height_of_action is not None:
        lines.append(words("found.height", value=result.height_of_action))
    lines.append(words("zones.critical_width", value=strip.critical_width))
    return desk.column("zones.found", lines)
