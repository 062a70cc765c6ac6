"""The `zones` figure: the fan of passive slip planes under a strip load, and the force down the wall."""

import math
from collections.abc import Sequence
from itertools import pairwise

import shapely
from shapely.ops import polylabel

from poncelet.figures.layout import notes
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.view import View
from poncelet.figures.parts import site
from poncelet.figures.parts.chart import Axis, Chart
from poncelet.figures.wedge.room import COLUMN, GAP, NARROW, is_short
from poncelet.sheet import blocks, drafting
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import LETTERS, NAMES, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.labels.segments import coordinates
from poncelet.sheet.marks import Path, Sheet, polar, unit
from poncelet.sheet.style import ACCENT, BODY, CONSTRUCTION, DIMENSION, FINE, GROUND, LOAD, SLIP, SMALL, THIN
from poncelet.sheet.text.glyphs import set_text
from poncelet.statics.results import SideResult, Solution, Zone, sides_of
from poncelet.statics.wedge.strip import Strip
from poncelet.words import Words, listed
from poncelet.words.text import Text, literal, printable

_TINTS = {1: "wedge-tint", 2: "blue-tint", 3: "accent-tint", 4: "wedge-tint"}
_CHART_WIDTH, _NARROW_CHART = 32.0, 22.0
_LONE_CHART = 50 + 32j  # mm across and down, under the drawing in a column
_LEVEL_LINE = 21  # mm in front of the wall, for the value of a depth
_PLANE_SPACING = 2.8  # mm, down the wall
_BADGE = 2.2  # radius of the ring round a zone's number
_SLIVER = 0.7  # half the width of an area too thin for a leader to point into
_LONGEST_SPAN = 22.0  # mm of ground or strip drawn past the fan, before it is broken
_BEYOND_STRIP = 4  # the zone whose planes come out past the strip; the slip plane jumps into it
_TALLEST = 115  # mm
_MOST_PLANES = 60  # in one zone
_BADGE_MARGIN = 0.3  # mm
_LEAST_AREA = 1  # mm²: a smaller outline has no inside worth searching
_CENTRE_PRECISION = 0.1  # mm
_ROOM_FOR_WORDS = 3  # mm either side of a fan's bisector
_ENDLESS_TAIL = 2  # mm that an endless load runs past its last arrow
_CURVE_PIECES = 32
_LONG_FAN = 1.8  # wall heights
_NUMBERS_ACROSS = 5.2  # widths of its largest number that the axis of forces needs


def figure(composer: Composer, solution: Solution) -> Sheet:
    problem, words, result = solution.problem, composer.words, sides_of(solution)["passive"]
    strip, zones, height = Strip.of(problem), result.zones or (), problem.wall.height
    (drawing,) = composer.fit(
        lambda scale: [_paint(composer, solution, strip, zones, View(scale))],
        height,
        height=composer.tallest(_TALLEST),
        span=strip.reach(zones[-1].zone, height),
    )
    if _chart_goes_under(composer, strip, zones):
        drawing = blocks.stack([drawing, _lone_chart(composer, solution, strip, zones)], GAP)
    critical_width = words("zones.critical_width", value=strip.critical_width)
    composer.brief = listed(words, words("passive.force", value=result.force), critical_width)
    check = next(check for check in result.checks if check.name == "strip")
    lines = [words("zones.wedges", value=check.value), words("zones.closed_form", value=check.expected)]
    columns = [
        _given(composer, solution, strip),
        _table(composer, zones),
        _found(composer, result, strip),
        notes.checks_column(composer, result.checks, lines),
    ]
    remarks = [words("zones.chart", symbol=words("passive.symbol"))]
    if zones[-1].zone == _BEYOND_STRIP:
        remarks.append(words("zones.jump"))
    if problem.observed:
        source = printable(problem.observed.source)
        remarks.append(words("zones.observed_by" if source else "zones.observed", source=source))
    return composer.sheet(drawing, words(f"zones.{_kind(strip)}"), columns, remarks)


def _chart_goes_under(composer: Composer, strip: Strip, zones: Sequence[Zone]) -> bool:
    """In a column; and on a narrow page, if the fan is so long that it needs the whole width."""
    height = zones[-1].bottom
    long_fan = strip.reach(zones[-1].zone, height) > _LONG_FAN * height
    return composer.width < COLUMN or (composer.width < NARROW and long_fan and not is_short(composer))


def _kind(strip: Strip) -> str:
    if math.isinf(strip.width):
        return "endless"
    return "wide" if strip.width > strip.critical_width else "narrow"


def _paint(composer: Composer, solution: Solution, strip: Strip, zones: Sequence[Zone], view: View) -> Canvas:
    canvas, words = composer.canvas(), composer.words
    section = site.wall(canvas, view, solution.problem)
    corners = [_corners(strip, zone, view) for zone in zones]
    for zone, outline in zip(zones, corners, strict=True):
        _fan(canvas, words, strip, zone, outline, view)
    for *_, out, foot in corners[:-1]:
        canvas.line((foot, out), THIN)
    if zones[-1].zone == _BEYOND_STRIP:
        _empty_fan(canvas, words, corners[-1][0], corners[-2][2], corners[-1][1])
    *_, out, foot = corners[-1]
    canvas.line((foot, out), SLIP)
    slip = math.degrees(math.atan2(-foot.imag, out.real))
    text = words("value.slip_angle", value=slip)
    drafting.angle(canvas, foot, 0, slip, text, (14, 18, 22, 26), arm=0, beside=True)
    _loaded_ground(canvas, words, strip, out.real, view)
    front = min(corner.real for corner in section.outline)
    if not _chart_goes_under(composer, strip, zones):
        _chart_beside(composer, canvas, solution, strip, zones, front, view)
        return canvas
    for zone, text in zip(zones, _levels(words, zones), strict=True):
        on_wall = view(-1j * zone.bottom)
        end = on_wall + front - _LEVEL_LINE
        canvas.line((end, on_wall), DIMENSION)
        canvas.dot(on_wall)
        canvas.label(text, spots.along(end, on_wall + front), SMALL)
    return canvas


def _plane(strip: Strip, zone: int, depth: float, view: View) -> Path:
    return view.path(-1j * depth, strip.reach(zone, depth))


def _corners(strip: Strip, zone: Zone, view: View) -> Path:
    """Up the zone's first plane and down its last."""
    return (*_plane(strip, zone.zone, zone.top, view), *_plane(strip, zone.zone, zone.bottom, view)[::-1])


def _fan(canvas: Canvas, words: Words, strip: Strip, zone: Zone, outline: Path, view: View) -> None:
    """A zone's tint and planes, which part for its number. A thin zone is named on a leader."""
    canvas.fill(outline, _TINTS[zone.zone])
    depth = zone.bottom - zone.top
    sweep = max(depth * view.mm, abs(outline[2] - outline[1]) / 3)
    count = min(round(sweep / _PLANE_SPACING), _MOST_PLANES)
    planes = [_plane(strip, zone.zone, zone.top + depth * n / count, view) for n in range(1, count)]
    centre, room = _roomiest(outline)
    if room > _BADGE + _BADGE_MARGIN:
        hole = shapely.Point(centre.real, centre.imag).buffer(_BADGE)
        pieces = shapely.get_parts([shapely.linestrings(coordinates(plane)) - hole for plane in planes])
        planes = [tuple(complex(x, y) for x, y in piece.coords) for piece in pieces]
        ring = [centre + polar(_BADGE, degrees) for degrees in range(0, 360, 10)]
        canvas.fill(ring, "white")
        canvas.outline(ring, THIN)
        canvas.text(literal(str(zone.zone), bold=True), centre, SMALL)
    elif room > _SLIVER:
        canvas.label(words("zones.name", number=zone.zone), spots.among([centre]), SMALL, rank=NAMES)
    canvas.lines(planes, CONSTRUCTION._replace(width=FINE))


def _roomiest(outline: Path) -> tuple[complex, float]:
    """The centre and radius of the largest circle inside an outline."""
    area = shapely.convex_hull(shapely.multipoints(coordinates(outline)))
    if area.area < _LEAST_AREA:
        return sum(outline) / len(outline), 0.0
    centre = polylabel(area, _CENTRE_PRECISION)
    return complex(centre.x, centre.y), area.exterior.distance(centre)


def _empty_fan(canvas: Canvas, words: Words, apex: complex, near: complex, far: complex) -> None:
    """Between the two planes that share the depth of the jump."""
    canvas.line((apex, far), THIN)
    text, middle = words("zones.empty"), (near + far) / 2
    half = set_text(text, SMALL).advance / 2
    centre, room = _roomiest((apex, near, far))
    if room <= _SLIVER:
        return
    if room > _ROOM_FOR_WORDS and abs(middle - apex) > 3 * half:
        # A line just under the bisector, so that the words above it lie in the middle of the fan.
        ahead, length = unit(centre - apex), abs(middle - apex)
        start = apex - 2j * ahead
        wish = spots.along(start, start + length * ahead, (abs(centre - apex) - 0.3 * half) / length)
    else:
        wish = spots.among([centre])
    canvas.label(text, wish, SMALL, rank=NAMES)


def _loaded_ground(canvas: Canvas, words: Words, strip: Strip, fan: float, view: View) -> None:
    """The ground and the strip with its dimensions. A long stretch past the `fan` is broken."""
    breaks: list[float] = []
    level = 1j * (site.LOAD_HEIGHT + 6.5)

    def shortened(start: float, metres: float) -> float:
        end, clear = start + metres * view.mm, max(start, fan)
        if end > clear + _LONGEST_SPAN:
            breaks.append(clear + _LONGEST_SPAN / 2)
        return min(end, clear + _LONGEST_SPAN)

    endless, near = math.isinf(strip.width), shortened(0, strip.offset)
    far = max(fan + 8.5, near + 18) if endless else shortened(near, strip.width)
    surface = (0j, complex(far if endless else max(far + 5, fan + 8.5)))
    canvas.line(surface, GROUND)
    site.earth(canvas, (complex(fan - 5), surface[1]))
    last_arrow = far - _ENDLESS_TAIL if endless else far
    tails = site.distributed_load(canvas, (complex(near), complex(last_arrow)))
    if endless:
        canvas.line((tails[-1], tails[-1] + _ENDLESS_TAIL), LOAD)
    for x in breaks:
        drafting.break_line(canvas, x + level - 0.1j, x + level + 0.1j)
        drafting.break_line(canvas, complex(x, -1), complex(x, 1 if x < near else 4))
    pressure = words("value.surcharge", value=strip.pressure)
    offset = words("zones.offset", value=strip.offset)
    drafting.dimension(canvas, level, near + level, offset, (0j, tails[0]))
    if not endless:
        drafting.dimension(canvas, near + level, far + level, words("zones.width", value=strip.width), tails)
    length = set_text(pressure, SMALL).advance + 3
    fits = far - near > length
    canvas.make_room(tails[-1] + (0 if fits else length))
    canvas.label(pressure, spots.along(tails[0], tails[-1]) if fits else spots.around(tails[-1], 1, 2), SMALL)


def _levels(words: Words, zones: Sequence[Zone]) -> list[Text]:
    """The depth at which each zone ends."""
    height = zones[-1].bottom
    return [
        *(
            words(
                "zones.depth", number=2 if below.zone == _BEYOND_STRIP else zone.zone - 1, value=zone.bottom
            )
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


def _chart_beside(
    composer: Composer,
    canvas: Canvas,
    solution: Solution,
    strip: Strip,
    zones: Sequence[Zone],
    front: float,
    view: View,
) -> None:
    """At the wall's own scale, with a line across at the depth of each zone."""
    words, levels = composer.words, _levels(composer.words, zones)
    forces, depths = _axes(
        words, solution, _NARROW_CHART if composer.width < NARROW else _CHART_WIDTH, view.mm
    )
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


def _lone_chart(composer: Composer, solution: Solution, strip: Strip, zones: Sequence[Zone]) -> Block:
    canvas, words = composer.canvas(), composer.words
    axes = _axes(words, solution, _LONE_CHART.real, _LONE_CHART.imag / zones[-1].bottom)
    _plot(Chart(canvas, words, *axes, downward=True), words, solution, strip, zones)
    return canvas.finish(composer.width)


def _plot(chart: Chart, words: Words, solution: Solution, strip: Strip, zones: Sequence[Zone]) -> None:
    """The force on the wall above each depth, with the strip and without, and what was observed."""
    canvas, height, unloaded = chart.canvas, zones[-1].bottom, strip._replace(pressure=0)
    chart.curve([(unloaded.force(1, z), z) for z in _depths(0, height)], THIN.dashed)
    for zone in zones:
        edge = [chart(strip.force(zone.zone, z), z) for z in _depths(zone.top, zone.bottom)]
        canvas.fill((chart(0, zone.top), *edge, chart(0, zone.bottom)), _TINTS[zone.zone])
        canvas.line(edge, ACCENT)
        canvas.dot(edge[-1], ink="accent")
    if solution.problem.observed:
        chart.squares([(force, depth) for depth, force in solution.problem.observed.forces], "observed")
    text = words("passive.force", value=strip.force(zones[-1].zone, height))
    canvas.label(text, spots.around(edge[-1], -1j, 2, is_dot=True), BODY, "accent", LETTERS)


def _depths(top: float, bottom: float) -> list[float]:
    return [top + (bottom - top) * n / _CURVE_PIECES for n in range(_CURVE_PIECES + 1)]


def _given(composer: Composer, solution: Solution, strip: Strip) -> Block:
    words, soil = composer.words, solution.problem.soil
    sizes = [words("zones.offset", value=strip.offset)]
    if math.isfinite(strip.width):
        sizes.append(words("zones.width", value=strip.width))
    rows: list[list[Text]] = [
        [words("value.height", value=solution.problem.wall.height), words("value.wall_friction", value=0)],
        [words("value.unit_weight", value=soil.unit_weight), words("value.friction", value=soil.friction)],
        [words("value.surcharge", value=strip.pressure)],
        sizes,
    ]
    return composer.column("heading.given", [listed(words, *row) for row in rows])


def _table(composer: Composer, zones: Sequence[Zone]) -> Block:
    words = composer.words
    rows = [[literal(str(zone.zone), bold=True), words(f"zones.exit_{zone.zone}")] for zone in zones]
    return blocks.stack([composer.column("zones.exits", []), blocks.table(rows, (0, 0), SMALL, 2)])


def _found(composer: Composer, result: SideResult, strip: Strip) -> Block:
    words = composer.words
    lines = [words("passive.result", value=result.force)]
    if result.height_of_action is not None:
        lines.append(words("found.height", value=result.height_of_action))
    lines.append(words("zones.critical_width", value=strip.critical_width))
    return composer.column("zones.found", lines)
