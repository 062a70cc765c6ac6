"""The `silo` figure: the section, the pressure against depth level with it, and a slice with its forces."""

import math

from poncelet.figures.layout.composer import Composer
from poncelet.figures.parts import site
from poncelet.figures.parts.chart import Axis, Chart
from poncelet.figures.silo import silo_notes
from poncelet.problem.model import Problem, Silo
from poncelet.sheet import blocks, drafting
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import LETTERS, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import Path, Sheet, polar, unit
from poncelet.sheet.style import ACCENT, BODY, CONSTRUCTION, DIMENSION, FORCE, OUTLINE, SMALL, THIN
from poncelet.statics.results import SiloResult, Solution
from poncelet.statics.silo import family as silo_family
from poncelet.statics.silo.fill import SiloWorking
from poncelet.words import Words

_SLENDEREST, _SQUATTEST = 0.18, 1.0  # width over depth; beyond these the width is not to scale
_WALL, _CHART_WIDTH = 3.0, 68.0  # mm


def figure(page: Composer, solution: Solution) -> Sheet:
    result, words = solution.silo, page.words
    assert result
    silo: Silo = SiloWorking.of(result).fill.silo
    aspect = min(max(silo.width / silo.depth, _SLENDEREST), _SQUATTEST)

    def paint(scale: float) -> list[Canvas]:
        canvas, depth = page.canvas(), silo.depth * 1000 / scale
        _section(canvas, words, silo, aspect * depth / 2, depth)
        _pressures(canvas, words, solution.problem, result, complex(aspect * depth / 2 + 20), depth)
        return [canvas]

    (drawing,) = page.fit(paint, silo.depth, height=125)
    remarks = [words("silo.not_to_scale")] if aspect != silo.width / silo.depth else []
    remarks += (
        [words("silo.family")]
        if silo_family.other_batters(solution.problem, SiloWorking.of(result).fill)
        else []
    )
    body = blocks.stack([drawing, _slice(page, silo)], 3)
    heading = words("silo.heading_converging" if silo.batter else "silo.heading")
    return page.sheet(body, heading, silo_notes.columns(page, solution, result), remarks)


def _section(canvas: Canvas, words: Words, silo: Silo, half: float, depth: float) -> None:
    foot = complex(half * max(1 - silo.depth / silo.apex, 0), -depth)
    canvas.fill((-half, half, foot, -foot.conjugate()), "wedge-tint")
    for side in (1, -1):
        _wall(canvas, complex(side * half), complex(side * foot.real, foot.imag), side)
    canvas.line((-half, half), OUTLINE)
    canvas.line((foot, -foot.conjugate()), THIN.dashed)
    canvas.line((3j * (not silo.surcharge), complex(0, -depth - 3)), DIMENSION._replace(dash=(5, 1, 0.6, 1)))

    upper, lower = (half + (foot - half) * share for share in (0.42, 0.42 + min(3.5 / depth, 0.1)))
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
    drafting.dimension(
        canvas,
        complex(-half, level),
        complex(half, level),
        width,
        (complex(-half, level - 6), complex(half, level - 6)),
    )
    x = -half - _WALL - 6
    feet = (complex(-foot.real - _WALL, -depth), complex(-half - _WALL))
    drafting.dimension(canvas, complex(x, -depth), complex(x), words("silo.depth", value=silo.depth), feet)
    if silo.batter:
        lean = math.degrees(math.atan2(half - foot.real, depth))
        radii = [radius for radius in (22, 26, 18, 14) if radius < depth] or [10]
        drafting.angle(
            canvas,
            complex(half + _WALL),
            -90,
            -90 - lean,
            words("silo.batter", value=silo.batter),
            radii,
            arm=-90,
            beside=True,
        )


def _wall(canvas: Canvas, top: complex, foot: complex, side: int) -> None:
    body: Path = (top, foot, foot + side * _WALL, top + side * _WALL)
    canvas.fill(body, "wall-tint")
    canvas.hatch(body, 90 - 45 * side)
    canvas.line((top, foot), OUTLINE)
    canvas.line((*body[1:], top), THIN)


def _pressures(
    canvas: Canvas, words: Words, problem: Problem, result: SiloResult, origin: complex, depth: float
) -> None:
    fill = SiloWorking.of(result).fill
    family, limit = silo_family.other_batters(problem, fill), silo_family.janssen_limit(fill)
    peak = max(pressure for _, pressure in result.diagram)
    widest = min(max([peak, *(pressure for curve in family.values() for _, pressure in curve)]), 2 * peak)
    widest = max(widest, limit) if limit and limit < 3 * peak else widest
    down = Axis(words("silo.depth_axis"), 0, fill.silo.depth, depth)
    last = down.ticks(6)[-1]
    down = down._replace(high=last, length=depth * last / fill.silo.depth)
    chart = Chart(
        canvas,
        words,
        Axis(words("silo.pressure_axis"), 0, 1.12 * widest, _CHART_WIDTH),
        down,
        origin,
        downward=True,
    )

    own = [(pressure, z) for z, pressure in result.diagram]
    canvas.fill(
        site.smoothed((chart(0, 0), *(chart(*values) for values in own), chart(0, fill.silo.depth)), 0.02),
        "blue-tint",
    )
    for piece in chart.curve([(p, z) for z, p in silo_family.coulomb_line(fill)], THIN.dashed):
        canvas.label(words("silo.coulomb"), spots.along(piece[0], piece[-1], 0.75), SMALL)
    if limit and limit <= chart.x.high:
        ends = chart(limit, fill.silo.depth), chart(limit, 0)
        canvas.line(ends, THIN._replace(dash=(5, 1, 0.6, 1)))
        canvas.label(words("silo.janssen", value=limit), spots.along(*ends, 0.7, -1), SMALL)
    for batter, curve in family.items():
        for piece in chart.curve([(p, z) for z, p in curve], CONSTRUCTION)[:1]:
            canvas.label(
                words("silo.other_batter", value=batter), spots.around(piece[-1], -1j), SMALL, "blue"
            )
    chart.curve(own, ACCENT)
    end = chart(*own[-1])
    canvas.dot(end, ink="accent")
    canvas.label(
        words("silo.pressure", value=result.wall_pressure),
        spots.around(end, -1j, is_dot=True),
        BODY,
        "accent",
        LETTERS,
    )


def _slice(page: Composer, silo: Silo) -> Block:
    """Not to scale, and with the batter kept within what reads well."""
    canvas, words = page.canvas(), page.words
    lean = min(max(silo.batter, 8), 25) if silo.batter else 0
    top = 20 + 5j
    foot = top + polar(10 / math.cos(math.radians(lean)), -90 - lean)
    outline = (top, foot, -foot.conjugate(), -top.conjugate())
    canvas.fill(outline, "accent-tint")
    canvas.outline(outline, ACCENT)
    for edge, outward, name in ((top, 1j, "silo.slice_top"), (foot, -1j, "silo.slice_bottom")):
        tips = [complex(edge.real * n / 4, edge.imag) for n in range(-4, 5)]
        for tip in tips:
            drafting.arrow(canvas, tip + 5 * outward, tip + 0.25 * outward, DIMENSION)
        canvas.line((tips[0] + 5 * outward, tips[-1] + 5 * outward), THIN)
        canvas.label(words(name), spots.around(tips[4] + 5 * outward, outward, 3))
    drafting.arrow(canvas, 3.5j, -3.5j, FORCE)
    canvas.label(words("silo.slice_weight"), spots.around(0.5, 1, 3))
    for mirrored in (False, True):
        upper, lower = (-corner.conjugate() if mirrored else corner for corner in (top, foot))
        up = unit(upper - lower)
        outward, middle = up * (1j if mirrored else -1j), (upper + lower) / 2
        drafting.arrow(canvas, middle + 14 * outward, middle + 3.2 * outward, FORCE)
        canvas.label(words("silo.slice_pressure"), spots.around(middle + 14 * outward, outward, 3))
        if silo.wall_friction:
            drafting.arrow(
                canvas, lower + 1.8 * outward, upper + 1.8 * outward + up, FORCE._replace(ink="blue")
            )
            canvas.label(
                words("silo.slice_shear"), spots.around(upper + 2.4 * outward, outward + up, 3), ink="blue"
            )
    canvas.make_room(-42, 42)
    lines = [
        words("silo.equation_converging" if silo.batter else "silo.equation"),
        words("silo.slice_ratios"),
    ]
    lines += [words("silo.exponent", value=silo.converging_directions)] if silo.batter else []
    return blocks.row([canvas.finish(0), page.column("silo.slice_heading", lines)], 6, 0.5)
