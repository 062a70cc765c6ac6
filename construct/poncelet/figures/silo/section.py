"""The `silo` figure: the section, the pressure against depth level with it, and a slice with its forces."""

import math

from msgspec import structs

from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Item, Panel, Row, Sketch
from poncelet.figures.layout.view import mm_in_unit
from poncelet.figures.parts import site
from poncelet.figures.parts.chart import Axis, Chart
from poncelet.figures.silo import silo_notes, slice_forces
from poncelet.problem.model import Problem, Silo
from poncelet.sheet import drafting
from poncelet.sheet.canvas import LETTERS, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import Path
from poncelet.sheet.style import ACCENT, BODY, CONSTRUCTION, DIMENSION, OUTLINE, SMALL, THIN
from poncelet.statics.results import SiloResult, Solution
from poncelet.statics.silo import family as silo_family
from poncelet.statics.silo.fill import SiloWorking
from poncelet.words import Words
from poncelet.words.spelling import current

_SLENDEREST, _SQUATTEST = 0.18, 1.0  # width over depth; beyond these the width is not to scale
_SLICE_DEPTH, _THICKEST_SLICE = 0.42, 0.1  # shares of the depth
# The pressure axis is stretched for other curves only up to so many times this silo's peak.
_ROOM_FOR_FAMILY, _ROOM_FOR_LIMIT = 2, 3
_AXIS_HEADROOM = 1.12

# Millimetres on the sheet.
_TALLEST, _WALL, _SLICE = 125, 3.0, 3.5
_CHART_GAP, _CHART_WIDTH = 20, 68.0
_NARROW_CHART_GAP, _NARROWEST_CHART = 15, 32.0
_CHART_SHARE, _CHART_LOSS = 0.55, 12  # a narrow sheet's chart takes this share of its width, less so much
_WIDE_SHEET, _SLICE_COLUMN, _GAP = 200, 76, 3  # on so wide a sheet the slice stands beside the section
_SMOOTHING = 0.02  # how far the tint's edge may stray from the curve
_DASH_DOT = (5, 1, 0.6, 1)
_ON_AXIS, _OFF_AXIS = 1.0, 0.5  # mm


def figure(desk: Desk, solution: Solution) -> Figure:
    result, words = solution.silo, desk.words
    assert result
    fill = SiloWorking.of(result).fill
    silo = fill.silo
    aspect = min(max(silo.width / silo.depth, _SLENDEREST), _SQUATTEST)

    beside = desk.frame.promised and desk.width >= _WIDE_SHEET and desk.frame.is_landscape
    room = desk.width - _SLICE_COLUMN - _GAP if beside else desk.width
    chart = min(
        max(_CHART_SHARE * room - _CHART_LOSS, _NARROWEST_CHART), _CHART_WIDTH * desk.frame.enlargement
    )
    gap = _CHART_GAP if chart >= _CHART_WIDTH else _NARROW_CHART_GAP

    def paint(scale: float) -> Canvas:
        canvas, depth = desk.canvas(), silo.depth * mm_in_unit() / scale
        _section(canvas, words, silo, aspect * depth / 2, depth)
        _pressures(canvas, words, solution.problem, result, complex(aspect * depth / 2 + gap), depth, chart)
        return canvas

    section = Panel("section", paint, desk.tallest(_TALLEST))
    free_body = Sketch("slice", lambda space: slice_forces.block(desk, silo, space.width))
    items: list[Item] = [section, free_body]
    if beside:
        items = [
            Row([section, structs.replace(free_body, least=_SLICE_COLUMN, most=_SLICE_COLUMN)], gap=_GAP)
        ]
    remarks = [words("silo.explained")]
    remarks += [words("silo.not_to_scale")] if aspect != silo.width / silo.depth else []
    if silo_family.other_batters(solution.problem, fill) and desk.options.values:
        remarks.append(words("silo.family"))
    heading = words("silo.heading_converging" if silo.batter else "silo.heading")
    values, brief = silo_notes.columns(desk, solution, result), [silo_notes.brief(words, result)]
    return Figure(heading, items, silo.depth, values, remarks, brief, gap=_GAP)


def _section(canvas: Canvas, words: Words, silo: Silo, half: float, depth: float) -> None:
    """`half` the top's width and `depth` are in mm; the origin is the middle of the top."""
    foot = complex(half * max(1 - silo.depth / silo.apex, 0), -depth)
    canvas.fill((-half, half, foot, -foot.conjugate()), "wedge-tint")
    for side in (1, -1):
        _wall(canvas, complex(side * half), complex(side * foot.real, foot.imag), side)
    canvas.line((-half, half), OUTLINE)
    canvas.line((foot, -foot.conjugate()), THIN.dashed)
    axis_top = 0j if silo.surcharge else 3j  # the load's arrows stand there
    canvas.line((axis_top, complex(0, -depth - 3)), DIMENSION._replace(dash=_DASH_DOT))

    thickness = min(_SLICE / depth, _THICKEST_SLICE)
    upper, lower = (half + (foot - half) * share for share in (_SLICE_DEPTH, _SLICE_DEPTH + thickness))
    piece = (upper, lower, -lower.conjugate(), -upper.conjugate())
    canvas.fill(piece, "accent-tint")
    canvas.outline(piece, THIN._replace(ink="accent"))
    canvas.label(words("silo.slice"), spots.around(1j * upper.imag + upper.real / 2, 1j, 2), SMALL, "accent")

    level = 6.0
    if silo.surcharge:
        tails = site.distributed_load(canvas, (complex(-half), complex(half)))
        canvas.label(words("value.surcharge", value=silo.surcharge), spots.along(tails[0], tails[-1]), SMALL)
        level = 12.0
    width = words("silo.diameter" if silo.shape == "circle" else "silo.width", value=silo.width)
    ends = complex(-half, level), complex(half, level)
    drafting.dimension(canvas, *ends, width, [end - 6j for end in ends])
    x = -half - _WALL - 6
    feet = (complex(-foot.real - _WALL, -depth), complex(-half - _WALL))
    drafting.dimension(canvas, complex(x, -depth), complex(x), words("silo.depth", value=silo.depth), feet)
    if silo.batter:
        lean = math.degrees(math.atan2(half - foot.real, depth))
        radii = [radius for radius in (22, 26, 18, 14) if radius < depth] or [10]
        text = words("silo.batter", value=silo.batter)
        drafting.angle(canvas, complex(half + _WALL), -90, -90 - lean, text, radii, arm=-90, beside=True)


def _wall(canvas: Canvas, top: complex, foot: complex, side: int) -> None:
    body: Path = (top, foot, foot + side * _WALL, top + side * _WALL)
    canvas.fill(body, "wall-tint")
    canvas.hatch(body, 90 - 45 * side)
    canvas.line((top, foot), OUTLINE)
    canvas.line((*body[1:], top), THIN)


def _pressures(
    canvas: Canvas,
    words: Words,
    problem: Problem,
    result: SiloResult,
    origin: complex,
    depth: float,
    width: float,
) -> None:
    """The wall pressure against depth, with Coulomb's line, Janssen's limit and other batters."""
    fill = SiloWorking.of(result).fill
    family, limit = silo_family.other_batters(problem, fill), silo_family.janssen_limit(fill)
    peak = max(pressure for _, pressure in result.diagram)
    widest = min(
        max([peak, *(pressure for curve in family.values() for _, pressure in curve)]),
        _ROOM_FOR_FAMILY * peak,
    )
    if limit and limit < _ROOM_FOR_LIMIT * peak:
        widest = max(widest, limit)
    down = Axis(words("silo.depth_axis"), 0, fill.silo.depth, depth)
    last = down.ticks(6)[-1]
    down = down._replace(high=last, length=depth * last / fill.silo.depth)
    across = Axis(words("silo.pressure_axis"), 0, _AXIS_HEADROOM * widest, width)
    chart = Chart(canvas, words, across, down, origin, downward=True)

    this_silo = [(pressure, z) for z, pressure in result.diagram]
    area = chart(0, 0), *(chart(*values) for values in this_silo), chart(0, fill.silo.depth)
    canvas.fill(site.smoothed(area, _SMOOTHING), "blue-tint")
    for piece in chart.curve([(p, z) for z, p in silo_family.coulomb_line(fill)], THIN.dashed):
        canvas.label(words("silo.coulomb"), spots.along(piece[0], piece[-1], 0.75), SMALL)
    if limit and limit <= chart.x.high:
        ends = chart(limit, fill.silo.depth), chart(limit, 0)
        canvas.line(ends, THIN._replace(dash=_DASH_DOT))
        canvas.label(words("silo.janssen", value=limit), spots.along(*ends, 0.7, -1), SMALL)
    for batter, curve in family.items() if current().values else ():  # only numbers tell them apart
        for piece in chart.curve([(p, z) for z, p in curve], CONSTRUCTION)[:1]:
            # A curve that closes on the depth axis is named inside it, away from the axis's numbers.
            closes = piece[-1].real < chart(0, 0).real + _ON_AXIS
            places = spots.around(piece[-1] + _OFF_AXIS, 1 - 1j) if closes else spots.around(piece[-1], -1j)
            canvas.label(words("silo.other_batter", value=batter), places, SMALL, "blue")
    chart.curve(this_silo, ACCENT)
    end = chart(*this_silo[-1])
    canvas.dot(end, ink="accent")
    text = words("silo.pressure", value=result.wall_pressure)
    canvas.label(text, spots.around(end, -1j, is_dot=True), BODY, "accent", LETTERS)
