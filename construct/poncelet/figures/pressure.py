"""The `pressure` figure: each face's resultant on the wall, and beside it the diagram and the total."""

import math

from poncelet.figures import diagram, notes, site
from poncelet.figures.page import Page
from poncelet.figures.view import View
from poncelet.sheet import blocks, drafting, spots
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import Sheet, bearing, polar
from poncelet.sheet.style import ACCENT, DIMENSION, LETTER, SMALL
from poncelet.statics.results import SideResult, Solution

_SOIL_WIDTH = 42.0  # mm of ground shown before the wall
_DIAGRAM_WIDTH = 36.0
_MOST_NAMED_FORCES = 6


def figure(page: Page, solution: Solution) -> Sheet:
    problem, words, sides = solution.problem, page.words, solution._sides
    drawings = page.fit(
        lambda scale: [_paint(page, solution, side, View(scale)) for side in sides], problem.wall.height, height=105
    )
    tables = {side: _table(page, side, result) for side, result in sides.items()}
    heading, remarks = words(f"{problem.side}.pressure"), [words("figure.ordinates"), *notes.approximate(page, solution)]
    if len(sides) == 1:
        return page.sheet(drawings[0], heading, [notes.given(page, problem), *tables.values()], remarks)
    panels = [page.panel(block, words(f"{side}.name"), [tables[side]]) for side, block in zip(sides, drawings, strict=True)]
    return page.sheet(blocks.stack(panels, 6), heading, [notes.given(page, problem)], remarks)


def _paint(page: Page, solution: Solution, side: str, view: View) -> Canvas:
    problem, result, words, canvas = solution.problem, solution._sides[side], page.words, page.canvas()
    section = site.wall(canvas, view, problem)
    back = view.path(*problem.wall.corners)
    right = max(corner.real for corner in back) + _SOIL_WIDTH
    site.plane_ground(canvas, view, words, problem, polar(min(right / math.cos(math.radians(problem.ground.slope)), 1.3 * right), problem.ground.slope) / view.mm)
    site.slope_angle(canvas, words, problem, right)
    _face_forces(page, canvas, solution, side, view)

    axis, base = right + 5, back[-1].imag
    for corner in back[1:] if len(back) <= 12 else back[-1:]:
        canvas.line((corner + 1, complex(axis, corner.imag)), DIMENSION.dashed)
    lowest, highest = min(0, *(p for _, p in result.diagram)), max(0, *(p for _, p in result.diagram))
    per_kpa = _DIAGRAM_WIDTH / ((highest - lowest) or 1)
    axis -= lowest * per_kpa
    diagram.diagram(canvas, words, axis, [(-depth * view.mm, p) for depth, p in result.diagram], per_kpa)
    diagram.caption(canvas, words("figure.pressure_axis"), axis, 0)
    if result.height_of_action is not None:
        _total(page, canvas, side, result, complex(axis + highest * per_kpa + 12, base), view)
    site.wall_height(canvas, words, section, problem.wall.height)
    return canvas


def _face_forces(page: Page, canvas: Canvas, solution: Solution, side: str, view: View) -> None:
    wall, faces, words = solution.problem.wall, solution._sides[side].faces, page.words
    for number, (face, shape) in enumerate(zip(faces, wall.faces, strict=True), 1):
        if face.height_of_action is None:
            continue
        at, lean = view(wall.at_height(face.height_of_action)), bearing(complex(face.horizontal, face.vertical))
        if len(faces) > _MOST_NAMED_FORCES:
            drafting.arrow(canvas, at + polar(12, lean), at, site.FORCE)
            continue
        name = words(f"{side}.face_symbol", number=number) if len(faces) > 1 else words(f"{side}.symbol")
        site.thrust(canvas, at, lean, name, 20)
        if len(faces) <= 3:
            site.wall_friction_angle(canvas, words, at, shape.batter, lean, 1 if side == "active" else -1, 18)


def _total(page: Page, canvas: Canvas, side: str, result: SideResult, foot: complex, view: View) -> None:
    """The whole force, level with its point of action and at its true inclination."""
    words, height = page.words, float(result.height_of_action or 0)
    at, lean = foot + 1j * height * view.mm, bearing(complex(result.horizontal, result.vertical))
    drafting.dimension(canvas, foot, at, words("value.metres_found", value=height), side=-1)
    canvas.line((foot - 3, foot + 6), DIMENSION)
    tail = at + polar(22, lean)
    drafting.arrow(canvas, tail, at, ACCENT)
    canvas.label(words(f"{side}.symbol"), spots.around(tail, 1j if lean >= 0 else -1j), LETTER, "accent")
    canvas.label(words("value.force", value=result.force), spots.along(at + polar(2, lean), tail, 0.6, 1 if lean >= 0 else -1), SMALL, "accent")
    if abs(lean) > 0.05:
        drafting.angle(canvas, at, 0, lean, words("value.degrees", value=abs(lean)), (16, 19, 13), arm=0, beside=True)
    canvas.make_room(tail + 3)


def _table(page: Page, side: str, result: SideResult) -> blocks.Block:
    words = page.words
    named = [(words(f"{side}.face_symbol", number=n), face) for n, face in enumerate(result.faces, 1)]
    rows = [[(), *(words(f"column.{name}") for name in ("force", "horizontal", "vertical", "height"))]]
    for name, part in [*(named if len(named) > 1 else []), (words(f"{side}.total_symbol"), result)]:
        forces = [words("value.number", value=value) for value in (part.force, part.horizontal, part.vertical)]
        height = words("value.length", value=part.height_of_action) if part.height_of_action is not None else words("value.none")
        rows.append([name, *forces, height])
    return blocks.table(rows, (0, 1, 1, 1, 1), SMALL)
