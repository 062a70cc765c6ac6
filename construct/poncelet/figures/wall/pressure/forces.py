"""The arrows of each face's resultant, and of the whole load."""

import math

from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.view import View
from poncelet.figures.parts import site
from poncelet.figures.wall.resultants import on_wall
from poncelet.problem.model import SIGNS, Problem
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import bearing, polar
from poncelet.sheet.style import ACCENT, BODY, DIMENSION, FORCE, LETTER
from poncelet.sheet.text.glyphs import set_text
from poncelet.statics.results import SideResult, Solution, elastic_part, sides_of, soil_part
from poncelet.words import Words
from poncelet.words.spelling import current, spelt
from poncelet.words.text import named

# Millimetres on the sheet.
ARROW, SHORT_ARROW = 20, 11
_TIP_GAP = 0.25  # keeps an arrow's tip off the outline

# With more faces than these, the marks would crowd one another.
_MOST_NAMED_FORCES, _MOST_FRICTION_ANGLES = 6, 3

_SAME_ANGLE = 1e-6  # degrees: a force that leans so near the wall friction is marked with it
_SAME_LEVEL = 1e-9  # metres: a layer that begins so near a face's top leaves none of it to the layer above
_LEAST_MARKED_LEAN = 0.05  # degrees: less would be printed as 0.0°


def face_forces(desk: Desk, canvas: Canvas, solution: Solution, side: str, view: View, arrow: float) -> None:
    """A single face bears the soil's part alone: the elastic loads' and the sum have their own arrows."""
    problem, result, words = solution.problem, sides_of(solution)[side], desk.words
    wall, faces, symbol = problem.wall, result.faces, f"{side}.symbol"
    if elastic_part(result) and len(faces) == 1:
        faces, symbol = soil_part(result).faces, "elastic.soil-symbol"
    for number, (face, shape) in enumerate(zip(faces, wall.faces, strict=True), 1):
        level = on_wall(face.height_of_action, wall.height)
        if level is None:
            continue
        at, lean = view(wall.at_height(level)), lean_of(face.horizontal, face.vertical)
        name = words(f"{side}.face_symbol", number=number) if len(faces) > 1 else words(symbol)
        is_named = len(faces) <= _MOST_NAMED_FORCES
        end = at + polar(arrow if is_named else SHORT_ARROW, lean)
        if face.horizontal > 0:
            drafting.arrow(canvas, end, at + polar(_TIP_GAP, lean), FORCE)
        else:
            drafting.arrow(canvas, at, end, FORCE)
        if is_named:
            canvas.label(name, spots.around(end, polar(1, lean), 0.8), LETTER)
        # Adhesion, or layers that differ in wall friction, leave the force at no given angle.
        frictions = _wall_frictions(problem, *wall.corners[number - 1 : number + 1])
        if side not in SIGNS:  # at rest the wall friction has no part
            continue
        from_normal = SIGNS[side] * (lean - shape.batter)
        at_wall_friction = all(math.isclose(from_normal, one, abs_tol=_SAME_ANGLE) for one in frictions)
        if len(faces) <= _MOST_FRICTION_ANGLES and at_wall_friction and any(frictions):
            site.wall_friction_angle(canvas, words, at, shape.batter, lean, SIGNS[side], 0.9 * arrow)


def whole_load(
    canvas: Canvas,
    view: View,
    words: Words,
    side: str,
    result: SideResult,
    height: float,
    foot: complex,
    arrow: float,
) -> None:
    """Level with its point of action. A short arrow has only its symbol."""
    if result.water_force:
        force, text = complex(result.total_horizontal), words("water.force", value=result.total_horizontal)
    else:
        force, text = complex(result.horizontal, result.vertical), words(f"{side}.force", value=result.force)
    level = on_wall(result.total_height_of_action, height)
    if level is None:
        canvas.make_room(foot)  # a row of its own is then empty
        return
    at, lean = foot + 1j * level * view.mm, lean_of(force.real, force.imag)
    length = words("pressure.length", value=level)
    if not current().values and math.isclose(3 * level, height):
        length = named(words("pressure.third"), "pressure.length")
    drafting.dimension(canvas, foot, at, length, side=-1)
    canvas.line((foot - 2, foot + 2), DIMENSION)
    tail = at + polar(arrow, lean)
    drafting.arrow(canvas, *((tail, at) if force.real > 0 else (at, tail)), ACCENT)
    if arrow < ARROW:
        with spelt(current()._replace(values=False)):
            text = words("water.force" if result.water_force else f"{side}.force")
    # The value stands over the arrow and its horizontal, and the angle under them.
    half = set_text(text, BODY).advance / 2
    place = complex(at.real + max(half + 0.5, arrow / 2), max(at.imag, tail.imag) + 3.2)
    canvas.label(text, spots.among([place]), BODY, "accent")
    canvas.make_room(place + half + 2j, tail - math.copysign(4, lean) * 1j)
    if abs(lean) > _LEAST_MARKED_LEAN and arrow == ARROW:
        angle = words("value.degrees", value=abs(lean))
        drafting.angle(canvas, at, 0, lean, angle, (17, 14, 11), arm=0, beside=True)


def lean_of(horizontal: float, vertical: float) -> float:
    """Of a force's line, on the soil's side of the wall, whether it pushes or pulls."""
    return bearing(complex(horizontal, vertical) * math.copysign(1, horizontal))


def _wall_frictions(problem: Problem, top: complex, foot: complex) -> list[float]:
    """Of each soil that touches the face from `top` to `foot`."""
    depths = [-soil.top.imag for soil in problem.soils if foot.imag < soil.top.imag < top.imag - _SAME_LEVEL]
    return [problem.soil_at(depth).wall_friction for depth in (*depths, -foot.imag)]
