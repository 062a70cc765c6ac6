"""The `pressure` figure: each face's resultant on the wall, and beside it the diagram and the total."""

import math

from poncelet.figures.layout import notes
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.view import View
from poncelet.figures.parts import diagram, site, terrain
from poncelet.figures.wall import pressure_notes
from poncelet.figures.wall.resultants import on_wall, water_thrust
from poncelet.problem.model import SIGNS, Problem
from poncelet.sheet import blocks, drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import Sheet, bearing, polar
from poncelet.sheet.style import ACCENT, BODY, DIMENSION, FORCE, LETTER, SMALL, THIN
from poncelet.sheet.text.glyphs import set_text
from poncelet.statics.results import SideResult, Solution, sides_of
from poncelet.statics.stability.gravity_wall import water_pressure
from poncelet.words import Words

# Millimetres on the sheet.
_TALLEST = 105
_SOIL_WIDTH, _DIAGRAM_WIDTH = 42.0, 36.0  # of the ground shown before the wall, and of the diagrams together
_NARROWED = 8.0  # off each of these, to make room for the water
_ARROW, _UNNAMED_ARROW, _WATER_ARROW = 20, 12, 9
_TIP_GAP = 0.25  # keeps an arrow's tip off the outline
_WIDEST_CRACK = 1.4

# With more faces than these, the marks would crowd one another.
_MOST_LEVEL_LINES, _MOST_NAMED_FORCES, _MOST_FRICTION_ANGLES = 11, 6, 3

_SAME_ANGLE = 1e-6  # degrees: a force that leans so near the wall friction is marked with it
_SAME_LEVEL = 1e-9  # metres: a layer that begins so near a face's top leaves none of it to the layer above
_LEAST_MARKED_LEAN = 0.05  # degrees: less would be printed as 0.0°
_FARTHEST = 1.2  # heights of the wall, to which the ground is shown for the sake of its loads and corners


def figure(composer: Composer, solution: Solution) -> Sheet:
    problem, words, sides = solution.problem, composer.words, sides_of(solution)
    drawings = composer.fit(
        lambda scale: [_paint(composer, solution, side, View(scale)) for side in sides],
        problem.wall.height,
        height=_TALLEST,
    )
    water = water_thrust(problem)
    columns = {side: pressure_notes.columns(composer, side, result, water) for side, result in sides.items()}
    heading, given = words(f"{problem.side}.pressure"), notes.given_columns(composer, problem)
    remarks = pressure_notes.remarks(composer, solution, water)
    if len(sides) == 1:
        return composer.sheet(drawings[0], heading, [*given, *columns[problem.side]], remarks)
    panels = [
        composer.panel(block, words(f"{side}.name"), columns[side])
        for side, block in zip(sides, drawings, strict=True)
    ]
    return composer.sheet(blocks.stack(panels, 6), heading, given, remarks)


def _paint(composer: Composer, solution: Solution, side: str, view: View) -> Canvas:
    """One side, left to right: the wall and its ground, the diagram, the total force, the water."""
    problem, result, words, canvas = (
        solution.problem,
        sides_of(solution)[side],
        composer.words,
        composer.canvas(),
    )
    section = site.wall(canvas, view, problem)
    back, height = view.path(*problem.wall.corners), problem.wall.height
    right = _ground(canvas, view, words, problem)
    _face_forces(composer, canvas, solution, side, view)

    axis, base = max(right, canvas.bounds().right - 2) + 5, back[-1].imag
    for corner in back[1:] if len(problem.wall.faces) <= _MOST_LEVEL_LINES else back[-1:]:
        canvas.line((corner + 1, complex(axis, corner.imag)), DIMENSION.dashed)
    lowest, highest = min(0, *(p for _, p in result.diagram)), max(0, *(p for _, p in result.diagram))
    head = water_pressure(problem, -height)
    width = _DIAGRAM_WIDTH - _NARROWED if head and problem.seismic else _DIAGRAM_WIDTH
    per_kpa = width / ((highest - lowest + head) or 1)
    if lowest:  # tension is drawn left of the axis
        axis += 7 - lowest * per_kpa
    diagram.diagram(canvas, words, axis, [(-depth * view.mm, p) for depth, p in result.diagram], per_kpa)
    diagram.caption(canvas, words("figure.pressure_axis"), axis, 0)
    if result.crack_depth:
        _crack(canvas, view, words, problem, result.crack_depth, axis)
    foot = complex(axis + max(highest * per_kpa, 4) + 12, base)
    raised = on_wall(result.seismic.height_of_action, height) if result.seismic else None
    if raised is not None:
        top = foot + 2 + 1j * raised * view.mm
        drafting.dimension(canvas, foot + 2, top, words("pressure.seismic_height", value=raised))
        canvas.lines([(top - 2, top + 2), (foot, foot + 2)], DIMENSION)
        foot += 5
    level = on_wall(result.height_of_action, height)
    if level is not None:
        _total(composer, canvas, side, result, foot, level, view)
    _water(canvas, view, words, problem, per_kpa)
    site.wall_height(canvas, words, section, height)
    return canvas


def _ground(canvas: Canvas, view: View, words: Words, problem: Problem) -> float:
    """Returns the x at which the room for the soil ends, in mm."""
    height, ground = problem.wall.height, problem.ground
    back = max(corner.real for corner in problem.wall.corners)
    features = [point.real for point in ground.profile]
    features += [x for load in problem.loads for x in (load.offset, load.end)]
    farthest = max((x for x in features if x < _FARTHEST * height), default=0)
    width = _SOIL_WIDTH - _NARROWED if problem.water else _SOIL_WIDTH
    right = max(back + width / view.mm, farthest + 4 / view.mm)
    end = terrain.within_reach(problem, right, max(0.6 * height, 40 / view.mm))
    terrain.draw(canvas, view, words, problem, end, -height)
    if not ground.profile:
        site.slope_angle(canvas, words, problem, end * view.mm)
    return right * view.mm


def _face_forces(composer: Composer, canvas: Canvas, solution: Solution, side: str, view: View) -> None:
    problem, faces, words = solution.problem, sides_of(solution)[side].faces, composer.words
    wall = problem.wall
    for number, (face, shape) in enumerate(zip(faces, wall.faces, strict=True), 1):
        level = on_wall(face.height_of_action, wall.height)
        if level is None:
            continue
        at, lean = view(wall.at_height(level)), _lean(face.horizontal, face.vertical)
        name = words(f"{side}.face_symbol", number=number) if len(faces) > 1 else words(f"{side}.symbol")
        named = len(faces) <= _MOST_NAMED_FORCES
        end = at + polar(_ARROW if named else _UNNAMED_ARROW, lean)
        if face.horizontal > 0:
            drafting.arrow(canvas, end, at + polar(_TIP_GAP, lean), FORCE)
        else:
            drafting.arrow(canvas, at, end, FORCE)
        if named:
            canvas.label(name, spots.around(end, polar(1, lean), 0.8), LETTER)
        # Adhesion, or layers that differ in wall friction, leave the force at no given angle.
        frictions = _wall_frictions(problem, *wall.corners[number - 1 : number + 1])
        from_normal = SIGNS[side] * (lean - shape.batter)
        at_wall_friction = all(math.isclose(from_normal, one, abs_tol=_SAME_ANGLE) for one in frictions)
        if len(faces) <= _MOST_FRICTION_ANGLES and at_wall_friction and any(frictions):
            site.wall_friction_angle(canvas, words, at, shape.batter, lean, SIGNS[side], 18)


def _wall_frictions(problem: Problem, top: complex, foot: complex) -> list[float]:
    """Of each soil that touches the face from `top` to `foot`."""
    depths = [-soil.top.imag for soil in problem.soils if foot.imag < soil.top.imag < top.imag - _SAME_LEVEL]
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
    back, mouth = view.path(*corners), polar(min(_WIDEST_CRACK, -level / 3), problem.ground.first_slope)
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
    composer: Composer,
    canvas: Canvas,
    side: str,
    result: SideResult,
    foot: complex,
    height: float,
    view: View,
) -> None:
    """The whole force, level with its point of action and at its true inclination."""
    words = composer.words
    at, lean = foot + 1j * height * view.mm, _lean(result.horizontal, result.vertical)
    up = 1 if lean >= 0 else -1
    drafting.dimension(canvas, foot, at, words("value.metres_found", value=height), side=-1)
    canvas.line((foot - 3, foot + 3), DIMENSION)
    tail = at + polar(_ARROW, lean)
    drafting.arrow(canvas, *((tail, at) if result.horizontal > 0 else (at, tail)), ACCENT)
    # The value stands over the arrow and its horizontal, and the angle under them.
    text = words(f"{side}.force", value=result.force)
    half = set_text(text, BODY).advance / 2
    place = complex(at.real + half + 0.5, max(at.imag, tail.imag) + 3.2)
    canvas.label(text, spots.among([place]), BODY, "accent")
    canvas.make_room(place + half + 2j, tail + 2 - 4j * up)
    if abs(lean) > _LEAST_MARKED_LEAN:
        drafting.angle(
            canvas, at, 0, lean, words("value.degrees", value=abs(lean)), (17, 14, 11), arm=0, beside=True
        )


def _water(canvas: Canvas, view: View, words: Words, problem: Problem, per_kpa: float) -> None:
    """Right of everything, at the scale of the soil's diagram."""
    thrust = water_thrust(problem)
    if not (problem.water and thrust):
        return
    height, axis = problem.wall.height, canvas.bounds().right + 3
    head, table = water_pressure(problem, -height), -problem.water.depth * view.mm
    diagram.diagram(canvas, words, axis, [(table, 0), (-height * view.mm, head)], per_kpa, "white")
    canvas.line((complex(axis), complex(axis, table)), THIN)
    diagram.caption(canvas, words("pressure.water_axis"), axis, 0)
    tip = complex(axis + 2 / 3 * head * per_kpa, view(thrust.at).imag)
    tail = tip + polar(_WATER_ARROW, _lean(thrust.horizontal, thrust.vertical))
    drafting.arrow(canvas, tail, tip, FORCE._replace(ink="blue"))
    canvas.label(words("pressure.water_symbol"), spots.around(tail - 2, 1j, 1.5), LETTER, "blue")
    canvas.make_room(tail + 2)
