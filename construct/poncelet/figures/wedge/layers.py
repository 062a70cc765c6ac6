"""The `layers` figure: a wedge for each layer, and the diagrams of the horizontal and vertical components."""

import math
from collections.abc import Iterator
from functools import partial

from poncelet.figures.ink import ink
from poncelet.figures.ink.aids import join, unseen
from poncelet.figures.layout import notes, tables
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure
from poncelet.figures.layout.view import View
from poncelet.figures.parts import diagram, quake, site, terrain
from poncelet.figures.wedge import sheet, slip_line
from poncelet.figures.wedge.force_polygon import force_polygon
from poncelet.geometry import Construction
from poncelet.problem.model import Problem
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.style import SMALL
from poncelet.sheet.text.glyphs import set_text
from poncelet.statics.results import SideResult, Solution, sides_of
from poncelet.statics.wedge.culmann.steps import critical_wedge, is_cracked
from poncelet.statics.wedge.working import Stretch, stretches_of
from poncelet.words import Words
from poncelet.words.text import literal, printable

_SAME_FORCE = 1e-4  # of itself: the wedge's force is the layer's, unless tension was cut or the face produced
_MOST_NAMED = 5
_LONGEST_SHOWN, _SAME_LEVEL = 8, 1e-4  # in heights of the wall
_DIAGRAM_SHARE, _NAME_SHARE = 0.15, 0.26  # of the sheet, the most for a diagram and for the names of soils

# In mm of paper.
_GROUND_PAST_WEDGES, _LESS_GROUND = 16, 6
_WIDEST_NAME, _ROUND_NAME = 36, 6
_FORCES_AND_ANGLES = 24  # from the wall, which their labels take
_ROOM_FOR_NAMES = 6  # of the wall, for each wedge's force and angle
_DIAGRAM_WIDTH, _DIAGRAM_GAP, _ROOM_FOR_TENSION, _ROOM_FOR_VALUES, _NARROWEST_DIAGRAM = 24, 5, 9, 11, 16


def figure(desk: Desk, solution: Solution) -> Iterator[Figure]:
    words, sides, drawings = desk.words, sides_of(solution), []
    for side, result in sides.items():
        paint = partial(_paint, desk, solution.problem, side, stretches_of(result))
        under = list(_polygons(desk, side, stretches_of(result))), _values(desk, side, result)
        drawings.append(sheet.Drawing(side, 1, words(f"{side}.name"), paint, *under))
    stretches = [one for result in sides.values() for one in stretches_of(result) if one.wedge]
    applies = {
        "method_horizontal" if desk.width < sheet.NARROW else "method": not sheet.is_short(desk),
        "cracked": any(is_cracked(stretch.wedge) for stretch in stretches),
        "stands": any(not stretch.force for stretch in stretches),
    }
    remarks = [words(f"layers.{key}") for key, holds in applies.items() if holds]
    return sheet.figures(desk, solution, words(f"{solution.problem.side}.layers"), drawings, remarks)


def _polygons(desk: Desk, side: str, stretches: list[Stretch]) -> Iterator[Block]:
    """Of each wedge, at a scale of its own. A prime marks a force that is not the one in the table."""
    words, across = desk.words, desk.width // len(stretches) - sheet.GAP
    for number, stretch in enumerate(stretches if len(stretches) <= _MOST_NAMED else (), 1):
        symbol = words(f"{side}.face_symbol", number=number)
        caption = words("layers.polygon", number=stretch.layer + 1)
        if not math.isclose(stretch.force, stretch.whole_force, rel_tol=_SAME_FORCE):
            caption = words("layers.polygon_differs", number=stretch.layer + 1, symbol=symbol)
            symbol = words("layers.wedge_force", symbol=symbol)
        if stretch.wedge:
            yield force_polygon(desk, side, stretch.wedge, across, caption, symbol)


def _paint(desk: Desk, problem: Problem, side: str, stretches: list[Stretch], scale: float) -> Canvas:
    canvas, view, words, height = desk.canvas(), View(scale), desk.words, problem.wall.height
    named = len(stretches) <= min(_MOST_NAMED, height * view.mm / _ROOM_FOR_NAMES)
    record = _marked(words, problem, side, stretches, named=named)
    shown = {n: one.wedge for n, one in enumerate(stretches, 1) if one.wedge and f"wedge{n}" in record}
    back = max(corner.real for corner in problem.wall.corners)
    reach = max([back, *(wedge.exit.real for wedge in shown.values())])
    past = _LESS_GROUND if desk.width < sheet.NARROW else _GROUND_PAST_WEDGES
    right = max(reach + past / view.mm, height / 2)
    names = [set_text(literal(printable(soil.name)), SMALL).advance for soil in problem.soils if soil.name]
    if names and side == "active" and desk.width >= sheet.COLUMN:  # passive wedges hold the names themselves
        room = min(max(names) + _ROUND_NAME, _WIDEST_NAME, _NAME_SHARE * desk.width)
        right = max(right, max(reach, back + _FORCES_AND_ANGLES / view.mm) + room / view.mm)
    section = site.wall(canvas, view, problem)
    terrain.draw(canvas, view, words, problem, right, -height)
    for number, wedge in shown.items():
        slip_line.open_crack(canvas, view, record, wedge, str(number))
    ink(canvas, view, record, size=height / 2, cramped=not named)
    _diagrams(desk, canvas, view, stretches, right * view.mm + _DIAGRAM_GAP)
    site.wall_height(canvas, words, section, height)
    quake.draw(canvas, words, problem, side)
    return canvas


def _diagrams(desk: Desk, canvas: Canvas, view: View, stretches: list[Stretch], axis: float) -> None:
    """The two components side by side, at one scale, from `axis` to the right. A narrow sheet has one."""
    largest = max(abs(p) for stretch in stretches for _, p in stretch.ordinates) or 1.0
    mm = min(_DIAGRAM_WIDTH, _DIAGRAM_SHARE * desk.width) / largest
    for name, part in [("horizontal", math.cos), ("vertical", math.sin)][: 1 + (desk.width >= sheet.NARROW)]:
        leaning = ((depth, p, math.radians(one.lean)) for one in stretches for depth, p in one.ordinates)
        ordinates = [(-depth * view.mm, p * part(lean)) for depth, p, lean in leaning]
        sizes = [0, *(p * mm for _, p in ordinates)]
        axis += _ROOM_FOR_TENSION - min(sizes) if min(sizes) < 0 else 0
        diagram.diagram(canvas, desk.words, axis, ordinates, mm)
        diagram.caption(canvas, desk.words(f"layers.{name}"), axis, 0)
        axis += max(max(sizes) + _ROOM_FOR_VALUES, _NARROWEST_DIAGRAM)


def _marked(words: Words, problem: Problem, side: str, stretches: list[Stretch], named: bool) -> Construction:
    """Each wedge with its force on the wall. They are `named` if the wall has room for that."""
    c, height = Construction(), problem.wall.height

    def rising(name: str, lower: complex, upper: complex, *styles: str) -> None:
        if upper.imag > lower.imag + _SAME_LEVEL * height:
            join(c, name, unseen(c, f"{name} 1", lower), unseen(c, f"{name} 2", upper), "dashed", *styles)

    for n, stretch in enumerate(stretches, 1):
        wedge, depth = stretch.wedge, stretch.depth_of_action
        if wedge and wedge.exit.real < _LONGEST_SHOWN * height:
            with c.unlettered():
                critical_wedge(c, wedge, unseen(c, f"B{n}", wedge.line[0]), str(n))
            slip_line.mark(c, wedge, str(n), *["blue"] * (stretch.layer % 2), slides=bool(stretch.force))
            if named:
                slip_line.measure(c, words, wedge, str(n))
            rising(f"face produced {n}", problem.wall.corners[stretch.face], wedge.outline[1], "strong")
            ground = complex(wedge.exit.real, problem.ground.level(wedge.exit.real))
            rising(f"edge of the soil on {n}", wedge.exit, ground, "black", "light")
        if named and depth is not None and 0 <= depth <= height:
            on_wall = unseen(c, f"on wall {n}", problem.wall.at_height(height - depth))
            c.style(force := c.line_at(f"force {n}", through=on_wall, angle=stretch.lean + 180), "push")
            c.label(force, words(f"{side}.face_symbol", number=n))
    return c


def _values(desk: Desk, side: str, result: SideResult) -> list[Block]:
    words, names = desk.words, ("layer", "angle", "friction", "cohesion")
    rows = [[(), *(words(f"layers.column-{name}") for name in names), words("column.force")]]
    for number, stretch in enumerate(stretches_of(result), 1):
        soil, theta = stretch.equation.soil, stretch.slip_angle
        symbol, cohesion = words(f"{side}.face_symbol", number=number), float(soil.cohesions.at(theta))
        angles = (words("value.degrees", value=float(angle)) for angle in (theta, soil.frictions.at(theta)))
        sizes = (words("value.number", value=size) for size in (cohesion, stretch.force))
        rows.append([symbol, literal(str(stretch.layer + 1)), *angles, *sizes])
    table = tables.within(rows, (0, 0.5, 1, 1, 1, 1), desk.width, 2 if desk.width < sheet.COLUMN else 4)
    return [table, notes.checks_column(desk, result.checks)] if result.checks and desk.has_notes else [table]
