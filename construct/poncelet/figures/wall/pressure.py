"""The `pressure` figure: each face's resultant on the wall, and beside it the diagram and the total."""

import math
from functools import partial
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from poncelet.figures.layout import notes
from poncelet.figures.layout.arranging import roomiest
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.view import View
from poncelet.figures.parts import diagram, site, terrain
from poncelet.figures.parts.loads import ELASTIC_INK, elastic_reach
from poncelet.figures.wall import pressure_notes
from poncelet.figures.wall.dimensions import measure
from poncelet.figures.wall.resultants import on_wall
from poncelet.problem.model import SIGNS, Problem
from poncelet.sheet import blocks, drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import Sheet, bearing, polar
from poncelet.sheet.style import ACCENT, BODY, DIMENSION, FORCE, LETTER, SMALL, THIN
from poncelet.sheet.text.glyphs import set_text
from poncelet.statics.rest.method import RestWorking
from poncelet.statics.results import ElasticPart, SideResult, Solution, elastic_part, sides_of, soil_part
from poncelet.statics.water import flooded_depth, water_diagram, water_thrust
from poncelet.words import Words
from poncelet.words.text import Text

# Millimetres on the sheet.
_TALLEST = 105
_NARROWED = 8.0  # off the roomy widths of the ground and the diagrams, to make room for the water
_NARROWEST_GROUND, _NARROWEST_DIAGRAMS = 26.0, 20.0
_ROW_GAP = 3
_ARROW, _UNNAMED_ARROW, _WATER_ARROW = 20, 12, 9
_TIP_GAP = 0.25  # keeps an arrow's tip off the outline
_WIDEST_CRACK = 1.4
_DIMENSION_ROOM = 5.0

# With more faces than these, the marks would crowd one another.
_MOST_LEVEL_LINES, _MOST_NAMED_FORCES, _MOST_FRICTION_ANGLES = 11, 6, 3

_SAME_ANGLE = 1e-6  # degrees: a force that leans so near the wall friction is marked with it
_SAME_LEVEL = 1e-9  # metres: a layer that begins so near a face's top leaves none of it to the layer above
_CRACK_FOOT = 1e-3  # of the wall's height: pressure so near the crack's foot is under it
_LEAST_MARKED_LEAN = 0.05  # degrees: less would be printed as 0.0°
_FARTHEST = 1.2  # heights of the wall, to which the ground is shown for the sake of its loads and corners


class _Way(NamedTuple):
    """An arrangement of one side."""

    ground: float  # mm shown before the wall
    diagrams: float  # mm that their ordinates take together
    rows: tuple[tuple[str, ...], ...]  # the parts, which in a row stand level with one another


_ONE_ROW = (("wall", "diagrams", "total"),)
_WAYS = (
    (_Way(42, 36, _ONE_ROW), 50),
    (_Way(26, 20, _ONE_ROW), 32),
    (_Way(42, 36, (("wall",), ("diagrams", "total"))), 30),
    (_Way(30, 24, (("wall",), ("diagrams", "total"))), 25),
    (_Way(26, 26, (("wall", "total"), ("diagrams",))), 20),
    (_Way(26, 20, (("wall",), ("diagrams",), ("total",))), 0),
)


def figure(composer: Composer, solution: Solution) -> Sheet:
    problem, words, sides = solution.problem, composer.words, sides_of(solution)

    def paint(way: _Way, scale: float) -> list[Canvas]:
        return [_paint(composer, solution, side, View(scale), way, row) for side in sides for row in way.rows]

    way = roomiest(composer, _ways(composer), paint, problem.wall.height)
    rows = composer.fit(partial(paint, way), problem.wall.height, height=composer.tallest(_TALLEST))
    count = len(way.rows)
    drawings = [blocks.stack(rows[first : first + count], _ROW_GAP) for first in range(0, len(rows), count)]
    width = composer.notes_width if len(sides) == 1 else composer.width
    columns = {
        side: pressure_notes.columns(composer, side, result, water_thrust(problem, result), width)
        for side, result in sides.items()
    }
    heading, given = words(f"{problem.side}.pressure"), notes.given_columns(composer, problem)
    remarks = pressure_notes.remarks(composer, solution)
    if len(sides) == 1:
        return composer.sheet(drawings[0], heading, [*given, *columns[problem.side]], remarks)
    panels = [
        composer.panel(block, words(f"{side}.name"), columns[side])
        for side, block in zip(sides, drawings, strict=True)
    ]
    return composer.sheet(blocks.stack(panels, 6), heading, given, remarks)


def _ways(composer: Composer) -> list[tuple[_Way, float]]:
    """On a poster the ground and the diagrams grow with the sheet."""
    times = composer.frame.enlargement
    if times == 1:
        return list(_WAYS)
    usual, height = _WAYS[0]
    return [(usual._replace(ground=usual.ground * times, diagrams=usual.diagrams * times), height), *_WAYS]


def _paint(
    composer: Composer, solution: Solution, side: str, view: View, way: _Way, parts: tuple[str, ...]
) -> Canvas:
    """A row of one side, left to right: the wall and its ground, the diagrams, the whole load."""
    problem, result, words = solution.problem, sides_of(solution)[side], composer.words
    canvas, height = composer.canvas(), problem.wall.height
    section, right = None, 0.0
    if "wall" in parts:
        section = site.wall(canvas, view, problem)
        right = _ground(canvas, view, words, problem, way.ground)
        if result.crack_depth:
            _crack(canvas, view, problem, result)
        _face_forces(composer, canvas, solution, side, view)
        right = max(right, canvas.bounds().right - 2) + 5
        if len(parts) > 1:
            _levels(canvas, view, problem, right)
    if "diagrams" in parts:
        right = _diagrams(canvas, view, words, problem, result, right, way.diagrams, by_wall=bool(section))
    if "total" in parts:
        _whole_load(canvas, view, words, side, result, height, complex(right, -height * view.mm))
    if section:
        site.wall_height(canvas, words, section, height)
    return canvas


def _levels(canvas: Canvas, view: View, problem: Problem, right: float) -> None:
    """From the foot of each face across to what stands beside the wall."""
    back = view.path(*problem.wall.corners)
    for corner in back[1:] if len(problem.wall.faces) <= _MOST_LEVEL_LINES else back[-1:]:
        canvas.line((corner + 1, complex(right, corner.imag)), DIMENSION.dashed)


def _diagrams(
    canvas: Canvas,
    view: View,
    words: Words,
    problem: Problem,
    result: SideResult,
    axis: float,
    width: float,
    *,
    by_wall: bool,
) -> float:
    """The soil's, from the x `axis`, the loads' and the water's. Returns the x for the whole load."""
    height, soil, elastic = problem.wall.height, soil_part(result), elastic_part(result)
    lowest, highest = min(0, *(p for _, p in soil.diagram)), max(0, *(p for _, p in soil.diagram))
    peak = max(p for _, p in elastic.diagram) if elastic else 0.0
    head = max((u for _, u in water_diagram(problem, result)), default=0.0)
    if head and (problem.seismic or elastic):
        width = max(width - _NARROWED, _NARROWEST_DIAGRAMS)
    per_kpa = width / ((highest - lowest + peak + head) or 1)
    if lowest:  # tension is drawn left of the axis
        axis += 7 - lowest * per_kpa
    crack_is_loaded = _presses_within_crack(soil, height)
    if crack_is_loaded:
        axis += _DIMENSION_ROOM
    diagram.diagram(canvas, words, axis, [(-depth * view.mm, p) for depth, p in soil.diagram], per_kpa)
    diagram.caption(canvas, words("figure.pressure_axis"), axis, 0)
    if problem.side == "rest":
        _rest_coefficients(
            canvas, view, words, RestWorking.of(result), axis, sloping=bool(problem.ground.slope)
        )
    if result.crack_depth:
        foot = view(problem.wall.at_height(height - result.crack_depth))
        if by_wall:
            canvas.line((foot + 1, complex(axis, foot.imag)), DIMENSION.dashed)
        _crack_depth(canvas, words, result.crack_depth, complex(axis, foot.imag), beside=crack_is_loaded)
    right = axis + max(highest * per_kpa, 4) + 12
    raised = on_wall(result.seismic.height_of_action, height) if result.seismic else None
    if raised is not None:
        foot = complex(right, -height * view.mm)
        top = foot + 2 + 1j * raised * view.mm
        measure(canvas, foot + 2, top, words("pressure.seismic_height", value=raised))
        canvas.lines([(top - 2, top + 2), (foot, foot + 2)], DIMENSION)
        right += 5
    if elastic:
        _elastic(canvas, view, words, height, elastic, per_kpa)
        right = canvas.bounds().right + 2
    if result.water_force:
        _water(canvas, view, words, problem, result, per_kpa)
        right = canvas.bounds().right + 2
    return right


def _whole_load(
    canvas: Canvas, view: View, words: Words, side: str, result: SideResult, height: float, foot: complex
) -> None:
    if result.water_force:
        force, text = complex(result.total_horizontal), words("water.force", value=result.total_horizontal)
    else:
        force, text = complex(result.horizontal, result.vertical), words(f"{side}.force", value=result.force)
    level = on_wall(result.total_height_of_action, height)
    if level is not None:
        _total(canvas, view, words, force, text, foot, level)
    else:
        canvas.make_room(foot)  # a row of its own is then empty


def _ground(canvas: Canvas, view: View, words: Words, problem: Problem, width: float) -> float:
    """Returns the x at which the room for the soil ends, in mm."""
    height, ground = problem.wall.height, problem.ground
    back = max(corner.real for corner in problem.wall.corners)
    features = [point.real for point in ground.profile]
    features += [x for load in problem.all_loads for x in (load.offset, load.end)]
    farthest = max((x for x in features if x < _FARTHEST * height), default=0)
    if problem.water or problem.flooded_crack:
        width = max(width - _NARROWED, _NARROWEST_GROUND)
    right = max(back + width / view.mm, farthest + 4 / view.mm, elastic_reach(problem))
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
        if side not in SIGNS:  # at rest the wall friction has no part
            continue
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


def _presses_within_crack(result: SideResult, height: float) -> bool:
    """The crack behind a loaded wedge may be deeper than the empty top of the diagram."""
    foot = result.crack_depth - _CRACK_FOOT * height
    return foot > 0 and any(
        top < foot and (upper or lower) for (top, upper), (_, lower) in pairwise(result.diagram)
    )


def _crack(canvas: Canvas, view: View, problem: Problem, result: SideResult) -> None:
    """A gap between wall and soil, blue if water stands in it."""
    wall, depth = problem.wall, result.crack_depth
    level = -depth * view.mm
    corners = [
        *(corner for corner in wall.corners if corner.imag > -depth),
        wall.at_height(wall.height - depth),
    ]
    back, mouth = view.path(*corners), polar(min(_WIDEST_CRACK, -level / 3), problem.ground.first_slope)
    canvas.fill(
        (*back, *(point + mouth * (1 - point.imag / level) for point in back[-2::-1])),
        "blue" if flooded_depth(problem, result) else "black",
        layer="ground",
        name="crack",
    )


def _crack_depth(canvas: Canvas, words: Words, depth: float, foot: complex, *, beside: bool) -> None:
    """In the empty top of the diagram, or else `beside` it, on the left. `foot` is on the diagram's axis."""
    axis, level, way = foot.real, foot.imag, -1 if beside else 1
    on_axis = complex(axis, level), complex(axis)
    offset = -2.5 if beside else 4
    text = words("pressure.crack", value=depth)
    if -level > set_text(text, BODY).advance + 2:
        drafting.dimension(canvas, on_axis[0] + offset, on_axis[1] + offset, text, on_axis, side=-way)
    else:
        canvas.label(text, spots.around(complex(axis, level / 2), way, 2), SMALL)


def _total(
    canvas: Canvas, view: View, words: Words, force: complex, text: Text, foot: complex, height: float
) -> None:
    """The whole load, level with its point of action. The parts of `force` are horizontal and vertical."""
    at, lean = foot + 1j * height * view.mm, _lean(force.real, force.imag)
    up = 1 if lean >= 0 else -1
    drafting.dimension(canvas, foot, at, words("value.metres_found", value=height), side=-1)
    canvas.line((foot - 3, foot + 3), DIMENSION)
    tail = at + polar(_ARROW, lean)
    drafting.arrow(canvas, *((tail, at) if force.real > 0 else (at, tail)), ACCENT)
    # The value stands over the arrow and its horizontal, and the angle under them.
    half = set_text(text, BODY).advance / 2
    place = complex(at.real + half + 0.5, max(at.imag, tail.imag) + 3.2)
    canvas.label(text, spots.among([place]), BODY, "accent")
    canvas.make_room(place + half + 2j, tail + 2 - 4j * up)
    if abs(lean) > _LEAST_MARKED_LEAN:
        drafting.angle(
            canvas, at, 0, lean, words("value.degrees", value=abs(lean)), (17, 14, 11), arm=0, beside=True
        )


def _rest_coefficients(
    canvas: Canvas, view: View, words: Words, working: RestWorking, axis: float, *, sloping: bool
) -> None:
    """Along the diagram's axis, for each layer that is thick enough. The notes have them all."""
    for _, own in groupby(working.trapezoids, key=lambda part: part.course.layer):
        parts = list(own)
        top, foot = (complex(axis, -z * view.mm) for z in (parts[0].course.top, parts[-1].course.bottom))
        text = words("rest.found-sloping" if sloping else "rest.found", value=parts[0].coefficient)
        if abs(top - foot) > set_text(text, SMALL).advance + 2:
            canvas.label(text, spots.along(foot, top, 0.6), SMALL)


def _elastic(
    canvas: Canvas, view: View, words: Words, height: float, elastic: ElasticPart, per_kpa: float
) -> None:
    """Right of the soil's diagram, and at its scale. Its ordinates are horizontal."""
    axis, ordinates = canvas.bounds().right + 3, [(-depth * view.mm, p) for depth, p in elastic.diagram]
    diagram.diagram(canvas, words, axis, ordinates, per_kpa, "pale-green", ELASTIC_INK, smooth=True)
    diagram.caption(canvas, words("elastic.axis"), axis, 0)
    if elastic.height_of_action is None:
        return
    depth = height - elastic.height_of_action
    depths, pressures = zip(*elastic.diagram, strict=True)
    tip = complex(axis + float(np.interp(depth, depths, pressures)) * per_kpa, -depth * view.mm)
    tail = tip + _WATER_ARROW
    drafting.arrow(canvas, tail, tip, FORCE._replace(ink=ELASTIC_INK))
    canvas.label(words("elastic.symbol"), spots.around(tail - 2, -1j, 1.5), LETTER, ELASTIC_INK)
    canvas.make_room(tail + 2)


def _water(
    canvas: Canvas, view: View, words: Words, problem: Problem, result: SideResult, per_kpa: float
) -> None:
    """Right of the soil's diagram, and at its scale."""
    thrust, points = water_thrust(problem, result), water_diagram(problem, result)
    assert thrust
    height, axis = problem.wall.height, canvas.bounds().right + 3
    diagram.diagram(canvas, words, axis, [(-depth * view.mm, u) for depth, u in points], per_kpa, "white")
    canvas.line((complex(axis), complex(axis, -height * view.mm)), THIN)
    diagram.caption(canvas, words("pressure.water_axis"), axis, 0)
    depths, pressures = zip(*points, strict=True)
    edge = float(np.interp(-thrust.at.imag, depths, pressures))
    tip = complex(axis + edge * per_kpa, view(thrust.at).imag)
    tail = tip + polar(_WATER_ARROW, _lean(thrust.horizontal, thrust.vertical))
    drafting.arrow(canvas, tail, tip, FORCE._replace(ink="blue"))
    canvas.label(words("pressure.water_symbol"), spots.around(tail - 2, 1j, 1.5), LETTER, "blue")
    canvas.make_room(tail + 2)
