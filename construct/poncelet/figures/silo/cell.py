"""The `cell` figure: the plan with the shear on each wall, and the mean against Janssen's by side ratio."""

from poncelet.figures.layout.composer import Composer
from poncelet.figures.parts.chart import Axis, Chart
from poncelet.figures.silo import silo_notes
from poncelet.problem.model import Silo
from poncelet.sheet import blocks, drafting
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import Box, Sheet, bearing
from poncelet.sheet.style import CONSTRUCTION, HATCH, HEAVY, OUTLINE, SMALL, THIN
from poncelet.statics.results import CellResult, CellWall, Solution
from poncelet.statics.silo import cell
from poncelet.statics.silo.fill import SiloWorking
from poncelet.words import Words

_WALL, _TALLEST_ORDINATE = 2.5, 20.0  # mm
_LONGEST = 3.5  # times the shorter side; a longer plan is not to scale


def figure(page: Composer, solution: Solution) -> Sheet:
    result, words = solution.silo, page.words
    assert result
    assert result.cell
    silo: Silo = SiloWorking.of(result).fill.silo
    walls, ratio = result.cell, float(silo.length or 0) / silo.width
    drawn = min(max(ratio, 1 / _LONGEST), _LONGEST)
    shorter = min(silo.width, silo.width * ratio)
    size = complex(drawn, 1) * shorter / min(drawn, 1)

    def paint(scale: float) -> list[Canvas]:
        return [_plan(page.canvas(), words, silo, walls, size * 500 / scale)]

    (plan,) = page.fit(paint, shorter, height=115)
    below = blocks.flow([_chart(page, ratio), _table(page, walls)], page.width)
    remarks = [words("cell.not_to_scale")] if drawn != ratio else []
    return page.sheet(
        blocks.stack([plan, below], 4),
        words("cell.heading"),
        silo_notes.columns(page, solution, result),
        remarks,
    )


def _plan(canvas: Canvas, words: Words, silo: Silo, walls: CellResult, half: complex) -> Canvas:
    inner = Box(-half.real, -half.imag, half.real, half.imag)
    outer = inner.grown(_WALL)
    canvas.fill(outer.corners, "wall-tint")
    canvas.fill(inner.corners, "wedge-tint")
    canvas.hatch((*outer.corners, outer.corners[0], inner.corners[0], *inner.corners[::-1]))
    canvas.outline(inner.corners, OUTLINE)
    canvas.outline(outer.corners, THIN)
    low, high = inner.corners[0], inner.corners[2]
    drafting.dimension(
        canvas,
        complex(low.real, low.imag + 5),
        complex(high.real, low.imag + 5),
        words("cell.length", value=silo.length),
    )
    drafting.dimension(
        canvas,
        complex(high.real - 5, low.imag),
        complex(high.real - 5, high.imag),
        words("cell.width", value=silo.width),
    )

    per_kpa = _TALLEST_ORDINATE / (max(walls.along_length.corner, walls.along_width.corner) or 1)
    ratio = float(silo.length or 0) / silo.width
    for wall, outward, distance, reach, wall_ratio in (
        (walls.along_length, 1j, half.imag, half.real, ratio),
        (walls.along_width, 1, half.real, half.imag, 1 / ratio),
    ):
        for side in (1, -1) if wall.corner else ():
            _shear(
                canvas,
                words,
                wall,
                side * outward,
                distance + _WALL + 1.5,
                reach,
                wall_ratio,
                per_kpa,
                labelled=side > 0,
            )
    return canvas


def _shear(
    canvas: Canvas,
    words: Words,
    wall: CellWall,
    outward: complex,
    distance: float,
    reach: float,
    ratio: float,
    per_kpa: float,
    *,
    labelled: bool,
) -> None:
    """One wall's diagram, standing out from it. One of each pair has the values, the other the lines."""

    def at(share: float, shear: float) -> complex:
        return outward * complex(distance + shear * per_kpa, -share * reach)

    curve = [at(n / 24, wall.middle * float(cell.over_middle(ratio * n / 24))) for n in range(-24, 25)]
    outline = (at(-1, 0), *curve, at(1, 0))
    canvas.fill(outline, "blue-tint")
    canvas.hatch(outline, bearing(outward), 1.8, HATCH._replace(ink="blue"))
    canvas.outline(outline, CONSTRUCTION)
    canvas.line(curve, CONSTRUCTION._replace(width=HEAVY))
    if labelled:
        canvas.label(
            words("cell.middle", value=wall.middle), spots.around(curve[24], outward, 3), SMALL, "blue"
        )
        canvas.label(
            words("cell.corner", value=wall.corner),
            spots.around(curve[-1 if outward == 1 else 0], outward, 1),
            SMALL,
            "blue",
        )
        canvas.make_room(curve[24] + outward * (24 if outward == 1 else 4))
        return
    for name, shear, pen, end in (
        ("mean", wall.mean, THIN._replace(ink="accent"), 1),
        ("janssen", wall.janssen, THIN.dashed, -1),
    ):
        beyond = end * (1 + 3 / reach)
        canvas.line((at(-end, shear), at(beyond, shear)), pen)
        away = at(beyond, shear) - at(end, shear)
        canvas.label(
            words(f"cell.{name}", value=shear), spots.around(at(beyond, shear), away, 1), SMALL, pen.ink
        )


def _chart(page: Composer, ratio: float) -> Block:
    def mean(n: float) -> float:
        return float(cell.mean_over_middle(n)) * cell.middle_over_janssen(n)

    canvas, words = page.canvas(), page.words
    longest = max(5, 1.05 * ratio, 1.05 / ratio)
    x = Axis(words("cell.ratio_axis"), 0, longest, 66)
    chart = Chart(
        canvas,
        words,
        x,
        Axis(words("cell.mean_axis"), 1, max(2, 1.1 * mean(ratio), 1.1 * mean(1 / ratio)), 36),
    )
    first = 0.3 / chart.y.high
    ratios = [first * (chart.x.high / first) ** (n / 160) for n in range(161)]
    chart.curve([(n, mean(n)) for n in ratios], CONSTRUCTION._replace(width=HEAVY))
    marks = {"cell.square": 1.0} if ratio == 1 else {"cell.on_length": ratio, "cell.on_width": 1 / ratio}
    for key, n in marks.items():
        chart.mark(n, mean(n), words(key, value=mean(n)), 1j + 0.5, "accent")
    return canvas.finish(0)


def _table(page: Composer, walls: CellResult) -> Block:
    words, names = page.words, ("middle", "corner", "mean", "janssen")
    rows = [[words("cell.unit"), *(words(f"cell.column-{name}") for name in names)]]
    for key in ("along_length", "along_width", "pressure_along_length", "pressure_along_width"):
        rows.append(
            [
                words(f"cell.{key}"),
                *(words("value.length", value=getattr(getattr(walls, key), name)) for name in names),
            ]
        )
    return blocks.stack([blocks.space(height=8), blocks.table(rows, (0, 1, 1, 1, 1), SMALL, 3)])
