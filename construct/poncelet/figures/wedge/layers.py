"""The `layers` figure: a wedge for each layer, and the diagrams of the horizontal and vertical components."""

import math
from collections.abc import Callable

from poncelet.figures.layout import notes
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.view import View
from poncelet.figures.parts import diagram, site, terrain
from poncelet.figures.wedge import room, slip_line
from poncelet.figures.wedge.force_polygon import ROOM, force_polygon
from poncelet.problem.model import Problem
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import Sheet
from poncelet.sheet.style import DIMENSION, SLIP, SMALL
from poncelet.sheet.text.glyphs import set_text
from poncelet.statics.results import SideResult, Solution, sides_of
from poncelet.statics.wedge.working import Stretch, stretches_of
from poncelet.words import Words
from poncelet.words.text import Text, literal, printable

_DIAGRAM_WIDTH, _DIAGRAM_SHARE = 24.0, 0.15  # mm, and no more than this share of the sheet
_SAME_FORCE = 1e-4  # of itself: the wedge's force is the layer's, unless tension was cut or the face produced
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
_SAME_LEVEL = 0.01  # a wedge whose top is higher than this stands on the face produced


def figure(composer: Composer, solution: Solution) -> Sheet:
    problem, words, sides = solution.problem, composer.words, sides_of(solution)
    drawings = composer.fit(
        lambda scale: [_paint(composer, solution, side, View(scale)) for side in sides],
        problem.wall.height,
        height=composer.tallest(_TALLEST),
    )
    columns = [
        *notes.given_columns(composer, problem),
        *(notes.total(composer, *side) for side in sides.items()),
    ]
    method = words("layers.method_horizontal" if composer.width < room.NARROW else "layers.method")
    remarks = [*_remarks(words, solution), *notes.approximate(composer, solution)]
    if not room.is_short(composer):
        remarks.insert(0, method)

    def sheet(body: Block) -> Sheet:
        return composer.sheet(body, words(f"{problem.side}.layers"), columns, remarks)

    choices = [_under(composer, side, result) for side, result in sides.items()]
    if len(sides) == 1:
        return sheet(blocks.stack([*drawings, *room.affordable(composer, choices[0], sheet)], room.GAP))
    panels = [
        composer.panel(blocks.stack([drawing, *under[0]], room.GAP), words(f"{side}.name"))
        for side, drawing, under in zip(sides, drawings, choices, strict=True)
    ]
    return sheet(blocks.stack(panels, 6))


def _under(composer: Composer, side: str, result: SideResult) -> list[list[Block]]:
    """What may stand under a drawing, from the most to the least."""
    if not composer.shows_values:
        return [[]]
    values = _values(composer, side, result)
    polygons = _polygons(composer, side, stretches_of(result))
    choices = [[*polygons, *values], values, values[:1]]
    return [[blocks.flow(parts, composer.width, _POLYGON_GAP)] for parts in choices]


def _polygons(composer: Composer, side: str, stretches: list[Stretch]) -> list[Block]:
    """Of each wedge, at a scale of its own. A prime marks a force that is not the one in the table."""
    if len(stretches) > _MOST_NAMED:
        return []
    words, polygons = composer.words, []
    across = min(max(composer.width // len(stretches) - _POLYGON_GAP, _POLYGON_ROOM), ROOM)
    for number, stretch in enumerate(stretches, 1):
        if stretch.wedge:
            symbol = words(f"{side}.face_symbol", number=number)
            caption = words("layers.polygon", number=stretch.layer + 1)
            if not math.isclose(stretch.force, stretch.whole_force, rel_tol=_SAME_FORCE):
                caption = words("layers.polygon_differs", number=stretch.layer + 1, symbol=symbol)
                symbol = words("layers.wedge_force", symbol=symbol)
            polygons.append(force_polygon(composer, side, stretch.wedge, across, caption, symbol))
    return polygons


def _remarks(words: Words, solution: Solution) -> list[Text]:
    stretches = [s for result in sides_of(solution).values() for s in stretches_of(result) if s.wedge]
    applies = {
        "cracked": any(slip_line.is_cracked(stretch.wedge) for stretch in stretches),
        "stands": any(not stretch.force for stretch in stretches),
    }
    return [words(f"layers.{key}") for key, holds in applies.items() if holds]


def _paint(composer: Composer, solution: Solution, side: str, view: View) -> Canvas:
    problem, words, canvas = solution.problem, composer.words, composer.canvas()
    stretches, height = stretches_of(sides_of(solution)[side]), problem.wall.height
    wedges = [s for s in stretches if s.wedge and s.wedge.exit.real < _LONGEST_SHOWN * height]
    reach = max(
        [corner.real for corner in problem.wall.corners] + [s.wedge.exit.real for s in wedges if s.wedge]
    )
    past = _LESS_GROUND if composer.width < room.NARROW else _GROUND_PAST_WEDGES
    right = max(reach + past / view.mm, 0.5 * height)
    names = _room_for_names(problem, composer.width)
    if names and side == "active":  # passive wedges are wide, and hold the names themselves
        back = max(corner.real for corner in problem.wall.corners)
        free = max(reach, back + _FORCES_AND_ANGLES / view.mm)
        right = max(right, free + names / view.mm)
    section = site.wall(canvas, view, problem)
    terrain.draw(canvas, view, words, problem, right, -height)
    named = len(stretches) <= min(_MOST_NAMED, height * view.mm / _ROOM_FOR_NAMES)
    for stretch in wedges:
        _wedge(composer, canvas, view, stretch, named)
    for number, stretch in enumerate(stretches, 1):
        if named and stretch.depth_of_action is not None and 0 <= stretch.depth_of_action <= height:
            at = view(problem.wall.at_height(height - stretch.depth_of_action))
            site.thrust(canvas, at, stretch.lean, words(f"{side}.face_symbol", number=number), 10)

    _diagrams(composer, canvas, view, stretches, right * view.mm + _DIAGRAM_GAP)
    site.wall_height(canvas, words, section, height)
    return canvas


def _room_for_names(problem: Problem, width: float) -> float:
    """In mm, on a sheet of this `width`: for the longest of the soils' names, broken into lines."""
    names = [printable(soil.name) for soil in problem.soils if soil.name]
    if not names or width < room.COLUMN:
        return 0.0
    longest = max(set_text(literal(name), SMALL).advance for name in names)
    return min(longest + _ROUND_NAME, _WIDEST_NAME, _NAME_SHARE * width)


def _diagrams(composer: Composer, canvas: Canvas, view: View, stretches: list[Stretch], axis: float) -> None:
    """The two components side by side, at one scale, from `axis` to the right. A narrow sheet has one."""
    words, width = composer.words, min(_DIAGRAM_WIDTH, _DIAGRAM_SHARE * composer.width)
    largest = max(abs(p) for stretch in stretches for _, p in stretch.ordinates) or 1.0
    components: dict[str, Callable[[float], float]] = {"horizontal": math.cos, "vertical": math.sin}
    if composer.width < room.NARROW:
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


def _wedge(composer: Composer, canvas: Canvas, view: View, stretch: Stretch, named: bool) -> None:
    assert stretch.wedge
    problem, outline = stretch.equation.backfill.problem, view.path(*stretch.wedge.outline)
    exit_, tint = view(stretch.wedge.exit), "blue-tint" if stretch.layer % 2 else "wedge-tint"
    slip_line.body(canvas, view, stretch.wedge, tint, slides=bool(stretch.force))
    upper = view(problem.wall.corners[stretch.face])
    if outline[1].imag > upper.imag + _SAME_LEVEL:
        canvas.line((upper, outline[1]), SLIP._replace(layer="wall").dashed)
    if stretch.layer:  # the edge of the ground that it carries
        canvas.line(
            (exit_, complex(exit_.real, problem.ground.level(exit_.real / view.mm) * view.mm)),
            DIMENSION.dashed,
        )
    if named:
        slip_line.angles(canvas, view, composer.words, stretch.wedge, (0.3, 0.55))
        slip_line.crack_depth(canvas, view, composer.words, stretch.wedge)


def _values(composer: Composer, side: str, result: SideResult) -> list[Block]:
    words = composer.words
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
    table = blocks.table(rows, (0, 0.5, 1, 1, 1, 1), SMALL, 2 if composer.width < room.COLUMN else 4)
    if not result.checks:
        return [table]
    lines = [
        words(f"check.{check.name}", value=check.value, expected=check.expected) for check in result.checks
    ]
    return [table, notes.checks_column(composer, result.checks, lines)]
