"""The diagrams of the soil's pressure, the elastic loads' and the water's, side by side at one scale."""

from itertools import pairwise

import numpy as np

from poncelet.figures.layout.view import View
from poncelet.figures.parts import diagram
from poncelet.figures.parts.loads import ELASTIC_INK
from poncelet.figures.wall.dimensions import measure
from poncelet.figures.wall.pressure.forces import lean_of
from poncelet.figures.wall.resultants import on_wall
from poncelet.problem.model import Problem
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import polar
from poncelet.sheet.style import BODY, DIMENSION, FORCE, LETTER, SMALL, THIN
from poncelet.sheet.text.glyphs import set_text
from poncelet.statics.results import ElasticPart, SideResult, elastic_part, soil_part
from poncelet.statics.water import water_diagram, water_thrust
from poncelet.words import Words

# Millimetres on the sheet.
NARROWED = 8.0  # off the roomy widths of the ground and the diagrams, to make room for the water
_NARROWEST_DIAGRAMS = 20.0
_WATER_ARROW = 9
_DIMENSION_ROOM = 5.0

_CRACK_FOOT = 1e-3  # of the wall's height: pressure so near the crack's foot is under it


def draw_diagrams(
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
        width = max(width - NARROWED, _NARROWEST_DIAGRAMS)
    per_kpa = width / ((highest - lowest + peak + head) or 1)
    if lowest:  # tension is drawn left of the axis
        axis += 7 - lowest * per_kpa
    crack_is_loaded = _presses_within_crack(soil, height)
    if crack_is_loaded:
        axis += _DIMENSION_ROOM
    diagram.diagram(canvas, words, axis, [(-depth * view.mm, p) for depth, p in soil.diagram], per_kpa)
    diagram.caption(canvas, words("figure.pressure_axis"), axis, 0)
    if problem.side == "rest":
        from poncelet.figures.wall.pressure import at_rest

        at_rest.label_axis(canvas, view, words, problem, result, axis)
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
        if len(result.faces) > 1:  # the arrows on the wall are then the faces' whole forces
            _soil_force(canvas, view, words, height, soil, axis, per_kpa)
        _elastic(canvas, view, words, height, elastic, per_kpa)
        right = canvas.bounds().right + 2
    if result.water_force:
        _water(canvas, view, words, problem, result, per_kpa)
        right = canvas.bounds().right + 2
    return right


def _presses_within_crack(result: SideResult, height: float) -> bool:
    """The crack behind a loaded wedge may be deeper than the empty top of the diagram."""
    foot = result.crack_depth - _CRACK_FOOT * height
    return foot > 0 and any(
        top < foot and (upper or lower) for (top, upper), (_, lower) in pairwise(result.diagram)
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


def _soil_force(
    canvas: Canvas, view: View, words: Words, height: float, soil: SideResult, axis: float, per_kpa: float
) -> None:
    """On the edge of the soil's diagram, which stands on the x `axis`."""
    level = on_wall(soil.height_of_action, height)
    if level is None or soil.horizontal <= 0:
        return
    depths, pressures = zip(*soil.diagram, strict=True)
    edge = max(float(np.interp(height - level, depths, pressures)), 0)
    tip = complex(axis + edge * per_kpa, (level - height) * view.mm)
    tail = tip + polar(_WATER_ARROW, lean_of(soil.horizontal, soil.vertical))
    drafting.arrow(canvas, tail, tip, FORCE)
    canvas.label(words("elastic.soil-symbol"), spots.around(tail - 2, 1j, 1.5), LETTER)
    canvas.make_room(tail + 2)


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
    tail = tip + polar(_WATER_ARROW, lean_of(thrust.horizontal, thrust.vertical))
    drafting.arrow(canvas, tail, tip, FORCE._replace(ink="blue"))
    canvas.label(words("pressure.water_symbol"), spots.around(tail - 2, 1j, 1.5), LETTER, "blue")
    canvas.make_room(tail + 2)
