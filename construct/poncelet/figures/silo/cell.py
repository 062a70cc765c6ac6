"""The `cell` figure: the plan with the shear on each wall, and the mean against Janssen's by side ratio."""

from msgspec import structs

from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Item, Panel, Row, Section, Sketch
from poncelet.figures.layout.tables import within
from poncelet.figures.layout.view import mm_in_unit
from poncelet.figures.silo import cell_chart, silo_notes
from poncelet.problem.model import Silo
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import Box, bearing
from poncelet.sheet.style import CONSTRUCTION, HATCH, HEAVY, OUTLINE, SMALL, THIN
from poncelet.sheet.text.glyphs import set_text
from poncelet.statics.results import CellResult, CellWall, Solution
from poncelet.statics.silo import cell
from poncelet.statics.silo.fill import SiloWorking
from poncelet.words import Words
from poncelet.words.text import Text

_TALLEST, _WALL, _TALLEST_ORDINATE = 115, 2.5, 20.0  # mm
_DIMENSION_INSET, _DIAGRAM_GAP = 5, 1.5  # mm inside and outside the walls
_GAP, _VALUE_GAP = 4, 4  # mm
_NARROWEST_CHART, _CHART_ROOM = 50, 100  # mm
_WIDE_SHEET, _CHART_COLUMN = 200, 76  # mm: on so wide a sheet the chart stands beside the plan
_LETTERS_ROOM, _ORDINATE_SHARE = 35, 0.16  # the ordinates take this share of what so many mm leave
_LINE_OVERSHOOT = 4  # mm past the diagram, so that a line's name clears the corner of the wall
_NAME_SHARE = 0.7  # of a name's width, that stands out past its line
_SEGMENTS = 24  # of a diagram's curve, from the middle of a wall to its corner
_LONGEST = 3.5  # times the shorter side; a longer plan is not to scale


def figure(desk: Desk, solution: Solution) -> Figure:
    result, words = solution.silo, desk.words
    assert result
    assert result.cell
    silo: Silo = SiloWorking.of(result).fill.silo
    walls, ratio = result.cell, float(silo.length or 0) / silo.width
    drawn_ratio = min(max(ratio, 1 / _LONGEST), _LONGEST)
    shorter = min(silo.width, silo.width * ratio)
    size = complex(drawn_ratio, 1) * shorter / min(drawn_ratio, 1)

    beside = desk.frame.promised and desk.frame.is_landscape and desk.width >= _WIDE_SHEET
    room = desk.width - _CHART_COLUMN - _GAP if beside else desk.width
    ordinate = min(_TALLEST_ORDINATE * desk.frame.enlargement, _ORDINATE_SHARE * (room - _LETTERS_ROOM))

    def paint(scale: float) -> Canvas:
        half = size * (mm_in_unit() / 2) / scale  # in mm on the sheet
        return _plan(desk.canvas(), words, silo, walls, half, ordinate)

    plan = Panel("plan", paint, desk.tallest(_TALLEST))
    chart = Sketch(
        "chart", lambda space: cell_chart.block(desk, ratio, space.width), _NARROWEST_CHART, _CHART_ROOM
    )
    table = within(table_rows(words, walls), (0, 1, 1, 1, 1), desk.width, 3)
    tables = [table] if desk.has_notes and desk.options.values else []
    values = silo_notes.columns(desk, solution, result)
    items: list[Item] = [plan, Row([chart, *tables], gap=_GAP)]
    if beside:
        items = [Row([plan, Section("", [structs.replace(chart, least=_CHART_COLUMN), *tables])], gap=_GAP)]
    remarks = [words("cell.explained"), *([words("cell.not_to_scale")] if drawn_ratio != ratio else [])]
    return Figure(words("cell.heading"), items, shorter, values, remarks, [silo_notes.brief(words, result)])


def _plan(
    canvas: Canvas, words: Words, silo: Silo, walls: CellResult, half: complex, ordinate: float
) -> Canvas:
    inner = Box(-half.real, -half.imag, half.real, half.imag)
    outer = inner.grown(_WALL)
    canvas.fill(outer.corners, "wall-tint")
    canvas.fill(inner.corners, "wedge-tint")
    canvas.hatch((*outer.corners, outer.corners[0], inner.corners[0], *inner.corners[::-1]))
    canvas.outline(inner.corners, OUTLINE)
    canvas.outline(outer.corners, THIN)
    low, right, high, _ = inner.corners
    up, left = 1j * _DIMENSION_INSET, -_DIMENSION_INSET
    drafting.dimension(canvas, low + up, right + up, words("cell.length", value=silo.length))
    drafting.dimension(canvas, right + left, high + left, words("cell.width", value=silo.width))
    per_kpa = ordinate / (max(walls.along_length.corner, walls.along_width.corner) or 1)
    ratio = float(silo.length or 0) / silo.width
    for wall, outward, distance, half_length, wall_ratio in (
        (walls.along_length, 1j, half.imag, half.real, ratio),
        (walls.along_width, 1, half.real, half.imag, 1 / ratio),
    ):
        for way in (outward, -outward) if wall.corner else ():  # a smooth wall takes no shear
            base = complex(distance + _WALL + _DIAGRAM_GAP, half_length)
            _shear(canvas, words, wall, way, base, wall_ratio, per_kpa)
    return canvas


def _shear(
    canvas: Canvas,
    words: Words,
    wall: CellWall,
    outward: complex,
    base: complex,
    ratio: float,
    per_kpa: float,
) -> None:
    """One wall's diagram, standing out from it. One of each pair has the values, the other the lines.

    `base` is the end of its axis, were the wall on the right.
    """
    distance, half_length = base.real, base.imag

    def at(share: float, shear: float) -> complex:
        return outward * complex(distance + shear * per_kpa, -share * half_length)

    curve = [
        at(n / _SEGMENTS, wall.middle * float(cell.over_middle(ratio * n / _SEGMENTS)))
        for n in range(-_SEGMENTS, _SEGMENTS + 1)
    ]
    outline = (at(-1, 0), *curve, at(1, 0))
    canvas.fill(outline, "blue-tint")
    canvas.hatch(outline, bearing(outward), 1.8, HATCH._replace(ink="blue"))
    canvas.outline(outline, CONSTRUCTION)
    canvas.line(curve, CONSTRUCTION._replace(width=HEAVY))
    if outward in (1, 1j):
        middle, corner = words("cell.middle", value=wall.middle), words("cell.corner", value=wall.corner)
        canvas.label(middle, spots.around(curve[_SEGMENTS], outward, 3), SMALL, "blue")
        canvas.label(corner, spots.around(curve[-1 if outward == 1 else 0], outward, 1), SMALL, "blue")
        beside = set_text(middle, SMALL).advance if outward == 1 else 0
        canvas.make_room(curve[_SEGMENTS] + outward * (beside + _VALUE_GAP))
        return
    for name, shear, pen, end in (
        ("mean", wall.mean, THIN._replace(ink="accent"), 1),
        ("janssen", wall.janssen, THIN.dashed, -1),
    ):
        beyond = end * (1 + _LINE_OVERSHOOT / half_length)
        canvas.line((at(-end, shear), at(beyond, shear)), pen)
        away = at(beyond, shear) - at(end, shear)
        text = words(f"cell.{name}", value=shear)
        canvas.label(text, spots.around(at(beyond, shear), away, 1), SMALL, pen.ink)
        if outward == -1:  # the name stands over the line's end, by the sheet's edge
            canvas.make_room(at(beyond, shear) - _NAME_SHARE * set_text(text, SMALL).advance)


def table_rows(words: Words, walls: CellResult) -> list[list[Text]]:
    """The shear and the pressure on each wall, under a row of headings."""
    names = ("middle", "corner", "mean", "janssen")
    rows = [[words("cell.unit"), *(words(f"cell.column-{name}") for name in names)]]
    for key in ("along_length", "along_width", "pressure_along_length", "pressure_along_width"):
        values = (getattr(getattr(walls, key), name) for name in names)
        rows.append([words(f"cell.{key}"), *(words("value.length", value=value) for value in values)])
    return rows
