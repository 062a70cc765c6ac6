"""The `pressure` figure: each face's resultant on the wall, and beside it the diagram and the total."""

import math

from poncelet.figures.layout import notes
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.view import View
from poncelet.figures.parts import diagram, site, terrain
from poncelet.problem.model import SIGNS, Problem
from poncelet.sheet import blocks, drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import Sheet, bearing, polar
from poncelet.sheet.style import ACCENT, BODY, DIMENSION, FORCE, LETTER, SMALL, THIN
from poncelet.sheet.text.glyphs import set_text
from poncelet.statics.results import FaceResult, SideResult, Solution, sides_of
from poncelet.statics.stability.gravity_wall import water_pressure, water_thrusts
from poncelet.statics.stability.working import WallForce
from poncelet.words import Words
from poncelet.words.text import Text

_SOIL_WIDTH = 42.0  # mm of ground shown before the wall
_DIAGRAM_WIDTH = 36.0
_NARROWED = 8.0  # mm off each of these, to make room for the water
_MOST_NAMED_FORCES = 6
_FARTHEST = 1.2  # heights of the wall, to which the ground is shown for the sake of its loads and corners


def figure(page: Composer, solution: Solution) -> Sheet:
    problem, words, sides = solution.problem, page.words, sides_of(solution)
    drawings = page.fit(
        lambda scale: [_paint(page, solution, side, View(scale)) for side in sides],
        problem.wall.height,
        height=105,
    )
    water = _water_thrust(problem)
    columns = {
        side: [_table(page, side, result, water), *_earthquake(page, result)]
        for side, result in sides.items()
    }
    heading, given = words(f"{problem.side}.pressure"), notes.given_columns(page, problem)
    remarks = [words("figure.ordinates"), *notes.approximate(page, solution)]
    remarks += [
        words("pressure.cracked", value=result.crack_depth) for result in sides.values() if result.crack_depth
    ]
    remarks += [words("pressure.water")] if water else []
    heights = (face.height_of_action for result in sides.values() for face in result.faces)
    if any(level and _on_wall(level, problem.wall.height) is None for level in heights):
        remarks.append(words("pressure.misses"))
    if len(sides) == 1:
        return page.sheet(drawings[0], heading, [*given, *columns[problem.side]], remarks)
    panels = [
        page.panel(block, words(f"{side}.name"), columns[side])
        for side, block in zip(sides, drawings, strict=True)
    ]
    return page.sheet(blocks.stack(panels, 6), heading, given, remarks)


def _paint(page: Composer, solution: Solution, side: str, view: View) -> Canvas:
    problem, result, words, canvas = solution.problem, sides_of(solution)[side], page.words, page.canvas()
    section = site.wall(canvas, view, problem)
    back, height = view.path(*problem.wall.corners), problem.wall.height
    right = _ground(canvas, view, words, problem)
    _face_forces(page, canvas, solution, side, view)

    axis, base = max(right, canvas.bounds().right - 2) + 5, back[-1].imag
    for corner in back[1:] if len(back) <= 12 else back[-1:]:
        canvas.line((corner + 1, complex(axis, corner.imag)), DIMENSION.dashed)
    lowest, highest = min(0, *(p for _, p in result.diagram)), max(0, *(p for _, p in result.diagram))
    head = water_pressure(problem, -height)
    per_kpa = (_DIAGRAM_WIDTH - _NARROWED * bool(head and problem.seismic)) / ((highest - lowest + head) or 1)
    axis += 7 - lowest * per_kpa if lowest else 0
    diagram.diagram(canvas, words, axis, [(-depth * view.mm, p) for depth, p in result.diagram], per_kpa)
    diagram.caption(canvas, words("figure.pressure_axis"), axis, 0)
    if result.crack_depth:
        _crack(canvas, view, words, problem, result.crack_depth, axis)
    foot = complex(axis + max(highest * per_kpa, 4) + 12, base)
    if result.seismic and (raised := _on_wall(result.seismic.height_of_action, height)) is not None:
        top = foot + 2 + 1j * raised * view.mm
        drafting.dimension(canvas, foot + 2, top, words("pressure.seismic_height", value=raised))
        canvas.lines([(top - 2, top + 2), (foot, foot + 2)], DIMENSION)
        foot += 5
    if (level := _on_wall(result.height_of_action, height)) is not None:
        _total(page, canvas, side, result, foot, level, view)
    _water(canvas, view, words, problem, per_kpa)
    site.wall_height(canvas, words, section, height)
    return canvas


def _on_wall(level: float | None, height: float) -> float | None:
    """Where soil takes tension, the resultant may miss the wall. Then only the table has it."""
    return level if level is not None and 0 <= level <= height else None


def _ground(canvas: Canvas, view: View, words: Words, problem: Problem) -> float:
    """Returns the x at which the room for the soil ends, in mm."""
    height, ground = problem.wall.height, problem.ground
    back = max(corner.real for corner in problem.wall.corners)
    features = [point.real for point in ground.profile]
    features += [x for load in problem.loads for x in (load.offset, load.end)]
    farthest = max((x for x in features if x < _FARTHEST * height), default=0)
    right = max(back + (_SOIL_WIDTH - _NARROWED * bool(problem.water)) / view.mm, farthest + 4 / view.mm)
    end = terrain.within_reach(problem, right, max(0.6 * height, 40 / view.mm))
    terrain.draw(canvas, view, words, problem, end, -height)
    if not ground.profile:
        site.slope_angle(canvas, words, problem, end * view.mm)
    return right * view.mm


def _face_forces(page: Composer, canvas: Canvas, solution: Solution, side: str, view: View) -> None:
    problem, faces, words = solution.problem, sides_of(solution)[side].faces, page.words
    wall = problem.wall
    for number, (face, shape) in enumerate(zip(faces, wall.faces, strict=True), 1):
        if (level := _on_wall(face.height_of_action, wall.height)) is None:
            continue
        at, lean = view(wall.at_height(level)), _lean(face.horizontal, face.vertical)
        name = words(f"{side}.face_symbol", number=number) if len(faces) > 1 else words(f"{side}.symbol")
        named = len(faces) <= _MOST_NAMED_FORCES
        end = at + polar(20 if named else 12, lean)
        drafting.arrow(canvas, *((end, at + polar(0.25, lean)) if face.horizontal > 0 else (at, end)), FORCE)
        if named:
            canvas.label(name, spots.around(end, polar(1, lean), 0.8), LETTER)
        # Adhesion, or layers that differ in wall friction, leave the force at no given angle.
        frictions = _wall_frictions(problem, *wall.corners[number - 1 : number + 1])
        if (
            len(faces) <= 3
            and all(math.isclose(SIGNS[side] * (lean - shape.batter), one, abs_tol=1e-6) for one in frictions)
            and any(frictions)
        ):
            site.wall_friction_angle(canvas, words, at, shape.batter, lean, SIGNS[side], 18)


def _wall_frictions(problem: Problem, top: complex, foot: complex) -> list[float]:
    depths = [-soil.top.imag for soil in problem.soils if foot.imag < soil.top.imag < top.imag - 1e-9]
    return [problem.soil_at(depth).wall_friction for depth in (*depths, -foot.imag)]


def _lean(horizontal: float, vertical: float) -> float:
    """Of a force's line, on the soil's side of the wall, whether it pushes or pulls."""
    return bearing(complex(horizontal, vertical) * math.copysign(1, horizontal))


def _crack(canvas: Canvas, view: View, words: Words, problem: Problem, depth: float, axis: float) -> None:
    """A gap between wall and soil, and its depth beside the empty part of the diagram."""
    wall, level = problem.wall, -depth * view.mm
    corners = [
        *(corner for corner in wall.corners if corner.imag > -depth),
        wall.at_height(wall.height - depth),
    ]
    back, mouth = view.path(*corners), polar(min(1.4, -level / 3), problem.ground.first_slope)
    canvas.fill(
        (*back, *(point + mouth * (1 - point.imag / level) for point in back[-2::-1])),
        "black",
        layer="ground",
        name="crack",
    )
    canvas.line((back[-1] + 1, complex(axis, level)), DIMENSION.dashed)
    ends = complex(axis + 4, level), complex(axis + 4)
    text = words("pressure.crack", value=depth)
    if -level > set_text(text, BODY).advance + 2:
        drafting.dimension(canvas, *ends, text, (ends[0] - 4, ends[1] - 4), side=-1)
    else:
        canvas.label(text, spots.around(complex(axis, level / 2), 1, 2), SMALL)


def _total(
    page: Composer, canvas: Canvas, side: str, result: SideResult, foot: complex, height: float, view: View
) -> None:
    """The whole force, level with its point of action and at its true inclination."""
    words = page.words
    at, lean = foot + 1j * height * view.mm, _lean(result.horizontal, result.vertical)
    up = 1 if lean >= 0 else -1
    drafting.dimension(canvas, foot, at, words("value.metres_found", value=height), side=-1)
    canvas.line((foot - 3, foot + 3), DIMENSION)
    tail = at + polar(20, lean)
    drafting.arrow(canvas, *((tail, at) if result.horizontal > 0 else (at, tail)), ACCENT)
    # The value stands over the arrow and its horizontal, and the angle under them.
    text = words(f"{side}.force", value=result.force)
    half = set_text(text, BODY).advance / 2
    place = complex(at.real + half + 0.5, max(at.imag, tail.imag) + 3.2)
    canvas.label(text, spots.among([place]), BODY, "accent")
    canvas.make_room(place + half + 2j, tail + 2 - 4j * up)
    if abs(lean) > 0.05:
        drafting.angle(
            canvas, at, 0, lean, words("value.degrees", value=abs(lean)), (17, 14, 11), arm=0, beside=True
        )


def _water_thrust(problem: Problem) -> WallForce | None:
    """On the whole back. The imaginary part of its arm is its height above the base."""
    foot = problem.wall.corners[-1]
    if not (parts := water_thrusts(problem, foot)):
        return None
    horizontal, vertical = sum(part.horizontal for part in parts), sum(part.vertical for part in parts)
    at = problem.wall.at_height(sum(part.turning_moment for part in parts) / horizontal)
    return WallForce("water", horizontal, vertical, at, at - foot)


def _water(canvas: Canvas, view: View, words: Words, problem: Problem, per_kpa: float) -> None:
    """Right of everything, at the scale of the soil's diagram."""
    if not (problem.water and (thrust := _water_thrust(problem))):
        return
    height, axis = problem.wall.height, canvas.bounds().right + 3
    head, table = water_pressure(problem, -height), -problem.water.depth * view.mm
    diagram.diagram(canvas, words, axis, [(table, 0), (-height * view.mm, head)], per_kpa, "white")
    canvas.line((complex(axis), complex(axis, table)), THIN)
    diagram.caption(canvas, words("pressure.water_axis"), axis, 0)
    tip = complex(axis + 2 / 3 * head * per_kpa, view(thrust.at).imag)
    tail = tip + polar(9, _lean(thrust.horizontal, thrust.vertical))
    drafting.arrow(canvas, tail, tip, FORCE._replace(ink="blue"))
    canvas.label(words("pressure.water_symbol"), spots.around(tail - 2, 1j, 1.5), LETTER, "blue")
    canvas.make_room(tail + 2)


def _earthquake(page: Composer, result: SideResult) -> list[blocks.Block]:
    if not result.seismic or result.seismic.static_force is None:
        return []
    lines = [page.words("pressure.seismic", static=result.seismic.static_force)]
    if result.seismic.height_of_action is not None:
        lines.append(page.words("pressure.seismic_acts", value=result.seismic.height_of_action))
    return [page.column("pressure.earthquake", lines)]


def _table(page: Composer, side: str, result: SideResult, water: WallForce | None) -> blocks.Block:
    words = page.words

    def row(name: Text, force: float, horizontal: float, vertical: float, height: float | None) -> list[Text]:
        forces = [words("value.number", value=value) for value in (force, horizontal, vertical)]
        return [name, *forces, words("value.none") if height is None else words("value.length", value=height)]

    named: list[tuple[Text, FaceResult | SideResult]] = [
        (words(f"{side}.face_symbol", number=n), face) for n, face in enumerate(result.faces, 1)
    ]
    rows = [[(), *(words(f"column.{name}") for name in ("force", "horizontal", "vertical", "height"))]]
    for name, part in [*(named if len(named) > 1 else []), (words(f"{side}.total_symbol"), result)]:
        rows.append(row(name, part.force, part.horizontal, part.vertical, part.height_of_action))
    if water:
        size = math.hypot(water.horizontal, water.vertical)
        rows.append(row(words("pressure.water_row"), size, water.horizontal, water.vertical, water.arm.imag))
    return blocks.table(rows, (0, 1, 1, 1, 1), SMALL)
