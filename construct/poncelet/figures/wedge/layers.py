"""The `layers` figure: a wedge for each layer, and the diagrams of the horizontal and vertical components."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from typing import cast

from poncelet.figures.ink import ink
from poncelet.figures.layout import notes, tables
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Item, Panel, Section, Sketch
from poncelet.figures.layout.view import View
from poncelet.figures.parts import diagram, quake, site, terrain
from poncelet.figures.wedge import room, slip_line
from poncelet.figures.wedge.force_polygon import ROOM, force_polygon
from poncelet.geometry import Construction, Point
from poncelet.problem.model import Problem
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.style import SMALL
from poncelet.sheet.text.glyphs import set_text
from poncelet.statics.results import SideResult, Solution, sides_of
from poncelet.statics.wedge.culmann.steps import critical_wedge, is_cracked
from poncelet.statics.wedge.working import Stretch, stretches_of
from poncelet.words import Words
from poncelet.words.text import Text, literal, printable

_DIAGRAM_WIDTH, _DIAGRAM_SHARE = 24.0, 0.15  # mm, and no more than this share of the sheet
_SAME_FORCE = 1e-4  # of itself: the wedge's force is the layer's, unless tension was cut or the face produced
_SAME_LEVEL = 1e-4  # of the wall's height
_MOST_NAMED = 5
_NAME_SHARE = 0.26  # of the sheet, the most that is given to the names of soils
_LONGEST_SHOWN = 8  # wall heights of a wedge

# In mm of paper.
_TALLEST = 120
_GROUND_PAST_WEDGES, _LESS_GROUND = 16, 6
_WIDEST_NAME, _ROUND_NAME = 36, 6
_FORCES_AND_ANGLES = 24  # from the wall, which their labels take
_ROOM_FOR_NAMES = 6  # of the wall, for each wedge's force and angle
_POLYGON_ROOM, _POLYGON_GAP = 53, 2
_DIAGRAM_GAP, _ROOM_FOR_TENSION, _ROOM_FOR_VALUES, _NARROWEST_DIAGRAM = 5, 9, 11, 16


def figure(desk: Desk, solution: Solution) -> Iterator[Figure]:
    """With the polygons and the table under the drawing; or on a small sheet with less."""
    problem, words, sides = solution.problem, desk.words, sides_of(solution)
    values = [*notes.given_columns(desk, problem), *(notes.total(desk, *side) for side in sides.items())]
    remarks = [*_remarks(words, solution), *notes.approximate(desk, solution)]
    if not room.is_short(desk):
        remarks.insert(0, words("layers.method_horizontal" if desk.width < room.NARROW else "layers.method"))
    panels = [
        Panel("wedges", partial(_paint, desk, solution, side), desk.tallest(_TALLEST)) for side in sides
    ]
    ways = list(zip(*(_under(desk, *side) for side in sides.items()), strict=True))
    for way in ways if desk.frame.promised and len(sides) == 1 else ways[:1]:
        items = [
            Section(side, [panel, *under], words(f"{side}.name") if len(sides) > 1 else ())
            for side, panel, under in zip(sides, panels, way, strict=True)
        ]
        yield Figure(words(f"{problem.side}.layers"), items, problem.wall.height, values, remarks, gap=6)


def _under(desk: Desk, side: str, result: SideResult) -> list[list[Item]]:
    """What may stand under a drawing, from the most to the least."""
    if not desk.has_notes and not desk.options.part:
        return [[]]
    values = _values(desk, side, result) if desk.options.values else []
    polygons = _polygons(desk, side, stretches_of(result))
    if desk.options.part:
        return [
            [Sketch("polygon", lambda _: blocks.flow(polygons, desk.width, _POLYGON_GAP))] if polygons else []
        ]
    choices = [[*polygons, *values], values, values[:1]]
    return [[blocks.flow(parts, desk.width, _POLYGON_GAP)] if parts else [] for parts in choices]


def _polygons(desk: Desk, side: str, stretches: list[Stretch]) -> list[Block]:
    """Of each wedge, at a scale of its own. A prime marks a force that is not the one in the table."""
    if len(stretches) > _MOST_NAMED:
        return []
    words, polygons = desk.words, []
    across = min(max(desk.width // len(stretches) - _POLYGON_GAP, _POLYGON_ROOM), ROOM)
    for number, stretch in enumerate(stretches, 1):
        if stretch.wedge:
            symbol = words(f"{side}.face_symbol", number=number)
            caption = words("layers.polygon", number=stretch.layer + 1)
            if not math.isclose(stretch.force, stretch.whole_force, rel_tol=_SAME_FORCE):
                caption = words("layers.polygon_differs", number=stretch.layer + 1, symbol=symbol)
                symbol = words("layers.wedge_force", symbol=symbol)
            polygons.append(force_polygon(desk, side, stretch.wedge, across, caption, symbol))
    return polygons


def _remarks(words: Words, solution: Solution) -> list[Text]:
    stretches = [s for result in sides_of(solution).values() for s in stretches_of(result) if s.wedge]
    applies = {
        "cracked": any(is_cracked(stretch.wedge) for stretch in stretches),
        "stands": any(not stretch.force for stretch in stretches),
    }
    return [words(f"layers.{key}") for key, holds in applies.items() if holds]


def _paint(desk: Desk, solution: Solution, side: str, scale: float) -> Canvas:
    problem, words, canvas, view = solution.problem, desk.words, desk.canvas(), View(scale)
    stretches, height = stretches_of(sides_of(solution)[side]), problem.wall.height
    wedges = [s for s in stretches if s.wedge and s.wedge.exit.real < _LONGEST_SHOWN * height]
    reach = max(
        [corner.real for corner in problem.wall.corners] + [s.wedge.exit.real for s in wedges if s.wedge]
    )
    past = _LESS_GROUND if desk.width < room.NARROW else _GROUND_PAST_WEDGES
    right = max(reach + past / view.mm, 0.5 * height)
    names = _room_for_names(problem, desk.width)
    if names and side == "active":  # passive wedges are wide, and hold the names themselves
        back = max(corner.real for corner in problem.wall.corners)
        free = max(reach, back + _FORCES_AND_ANGLES / view.mm)
        right = max(right, free + names / view.mm)
    section = site.wall(canvas, view, problem)
    terrain.draw(canvas, view, words, problem, right, -height)
    named = len(stretches) <= min(_MOST_NAMED, height * view.mm / _ROOM_FOR_NAMES)
    for stretch in wedges:
        slip_line.open_crack(canvas, view, stretch.wedge)
    ink(
        canvas,
        view,
        _marked(words, problem, side, stretches, named=named),
        size=height / 2,
        cramped=not named,
    )
    _diagrams(desk, canvas, view, stretches, right * view.mm + _DIAGRAM_GAP)
    site.wall_height(canvas, words, section, height)
    quake.draw(canvas, words, problem, side)
    return canvas


def _room_for_names(problem: Problem, width: float) -> float:
    """In mm, on a sheet of this `width`: for the longest of the soils' names, broken into lines."""
    names = [printable(soil.name) for soil in problem.soils if soil.name]
    if not names or width < room.COLUMN:
        return 0.0
    longest = max(set_text(literal(name), SMALL).advance for name in names)
    return min(longest + _ROUND_NAME, _WIDEST_NAME, _NAME_SHARE * width)


def _diagrams(desk: Desk, canvas: Canvas, view: View, stretches: list[Stretch], axis: float) -> None:
    """The two components side by side, at one scale, from `axis` to the right. A narrow sheet has one."""
    words, width = desk.words, min(_DIAGRAM_WIDTH, _DIAGRAM_SHARE * desk.width)
    largest = max(abs(p) for stretch in stretches for _, p in stretch.ordinates) or 1.0
    components: dict[str, Callable[[float], float]] = {"horizontal": math.cos, "vertical": math.sin}
    if desk.width < room.NARROW:
        del components["vertical"]
    for name, part in components.items():
        ordinates = [
            (-depth * view.mm, p * part(math.radians(s.lean))) for s in stretches for depth, p in s.ordinates
        ]
        sizes = [0, *(p * width / largest for _, p in ordinates)]
        if min(sizes) < 0:
            axis += _ROOM_FOR_TENSION - min(sizes)
        diagram.diagram(canvas, words, axis, ordinates, width / largest)
        diagram.caption(canvas, words(f"layers.{name}"), axis, 0)
        axis += max(max(sizes) + _ROOM_FOR_VALUES, _NARROWEST_DIAGRAM)


def _marked(
    words: Words, problem: Problem, side: str, stretches: list[Stretch], *, named: bool
) -> Construction:
    """Each wedge with its force on the wall. They are `named` if the wall has room for that."""
    c, height = Construction(), problem.wall.height

    def at(name: str, place: complex) -> Point:
        return c.point(name, place.real, place.imag)

    with c.unlettered():
        for n, stretch in enumerate(stretches, 1):
            wedge, upper = stretch.wedge, problem.wall.corners[stretch.face]
            if wedge and wedge.exit.real < _LONGEST_SHOWN * height:
                at(f"B{n}", wedge.line[0])
                critical_wedge(c, wedge, str(n))
                slip_line.mark(c, wedge, str(n), *["blue"] * (stretch.layer % 2), slides=bool(stretch.force))
                if named:
                    slip_line.measure(c, words, wedge, str(n))
                produced, ground = (
                    wedge.outline[1],
                    complex(wedge.exit.real, problem.ground.level(wedge.exit.real)),
                )
                if produced.imag > upper.imag + _SAME_LEVEL * height:
                    c.style(
                        c.segment(f"face {n}", at(f"U{n}", upper), at(f"A{n}", produced)), "strong", "dashed"
                    )
                if (
                    ground.imag > wedge.exit.imag + _SAME_LEVEL * height
                ):  # the edge of the soil that it carries
                    edge = c.segment(f"edge {n}", cast(Point, c[f"C{n}"]), at(f"G{n}", ground))
                    c.style(edge, "black", "light", "dashed")
            if named and stretch.depth_of_action is not None and 0 <= stretch.depth_of_action <= height:
                on_wall = at(f"on wall {n}", problem.wall.at_height(height - stretch.depth_of_action))
                c.style(force := c.line_at(f"force {n}", through=on_wall, angle=stretch.lean + 180), "push")
                c.label(force, words(f"{side}.face_symbol", number=n))
    return c


def _values(desk: Desk, side: str, result: SideResult) -> list[Block]:
    words = desk.words
    rows = [
        [
            (),
            *(words(f"layers.column-{name}") for name in ("layer", "angle", "friction", "cohesion")),
            words("column.force"),
        ]
    ]
    for number, stretch in enumerate(stretches_of(result), 1):
        soil = stretch.equation.soil
        friction, cohesion = (
            float(strength.at(stretch.slip_angle)) for strength in (soil.frictions, soil.cohesions)
        )
        angles = (words("value.degrees", value=angle) for angle in (stretch.slip_angle, friction))
        numbers = (words("value.number", value=value) for value in (cohesion, stretch.force))
        rows.append(
            [words(f"{side}.face_symbol", number=number), literal(str(stretch.layer + 1)), *angles, *numbers]
        )
    table = tables.within(rows, (0, 0.5, 1, 1, 1, 1), desk.width, 2 if desk.width < room.COLUMN else 4)
    if not result.checks:
        return [table]
    lines = [
        words(f"check.{check.name}", value=check.value, expected=check.expected) for check in result.checks
    ]
    return [table, notes.checks_column(desk, result.checks, lines)]
