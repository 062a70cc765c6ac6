"""What stands in front of a wall and on it: the ground, the soil on the toe, water, and given forces."""

import math

import shapely

from poncelet.figures.layout.view import View
from poncelet.figures.parts import site, terrain
from poncelet.figures.parts.layer_names import soil_name
from poncelet.figures.wall.dimensions import ROW, measure
from poncelet.problem.model import GravityWall, Problem
from poncelet.problem.section import up_to
from poncelet.sheet import drafting
from poncelet.sheet.canvas import LETTERS, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import unit
from poncelet.sheet.style import BODY, DIMENSION, FORCE, WATER
from poncelet.statics.stability.front import toe_pieces
from poncelet.words import Words

# Millimetres on the sheet.
_REACH, _ARROW, _TIP_GAP = 18.0, 12.0, 0.25
_NAME_UNDER_GROUND, _SIGN_INSET = 5, 3
_MOST_VALUED = 3  # given forces; more carry their symbols alone


def draw(
    canvas: Canvas, view: View, words: Words, problem: Problem, reach: float = _REACH, *, valued: bool = True
) -> float:
    """`problem` is as the file gives it. Returns the x on the paper from which the open side is free."""
    body = problem.stability
    assert body
    section = body.shape.mapped(view)
    left = min(corner.real for corner in section.outline)
    if body.embedment or body.front_water:
        left -= reach
    if body.front_water:
        front = view.path(*up_to(body.shape.from_toe, body.shape.toe.imag + body.front_water))
        surface, bed = front[-1].imag, section.toe.imag + body.embedment * view.mm
        if surface > bed:
            under = (complex(left, surface), *up_to(front[::-1], bed), complex(left, bed))
            canvas.fill(under, "pale-blue", name="front-water")
        canvas.line((complex(left, surface), front[-1]), WATER)
        terrain.water_sign(canvas, complex(left + _SIGN_INSET, surface))
    for piece in toe_pieces(problem, body):
        canvas.fill(view.path(*piece.corners), "pale-green", name="soil-on-toe")
    if body.embedment or body.front_water:
        start = view(body.shape.on_front(body.shape.toe.imag + body.embedment))
        site.earth(canvas, (complex(left, start.imag), start))
        if body.foundation and body.foundation.name:
            at = complex(left + reach / 2, section.toe.imag - _NAME_UNDER_GROUND)
            canvas.name(
                soil_name(body.foundation.name), spots.among([at, at - 2j, at - 4j], leader=False), "earth"
            )
    _given_forces(canvas, view, words, body, valued=valued and len(body.forces) <= _MOST_VALUED)
    return left


def depths(canvas: Canvas, view: View, words: Words, problem: Problem, left: float) -> float:
    """The dimensions of the soil and the water in front, outward from the x `left`. Returns the last x."""
    body = problem.stability
    assert body
    x, base = left - 3, view(body.shape.toe).imag
    named = {body.front_water or 0.0: "water-height", body.embedment: "embedment"}
    for depth in sorted(filter(None, named)):
        start, end = complex(x, base), complex(x, base + depth * view.mm)
        feet = start, complex(left, end.imag)
        measure(canvas, start, end, words(f"stability.{named[depth]}", value=depth), feet)
        x -= ROW
    return min(x + ROW, left - 1)


def _given_forces(canvas: Canvas, view: View, words: Words, body: GravityWall, *, valued: bool) -> None:
    """Each ends at its point, or starts there if its shaft would lie in the wall."""
    solid = shapely.Polygon([(at.real, at.imag) for at in body.shape.mapped(view).outline]).buffer(_TIP_GAP)
    for number, force in enumerate(body.forces, 1):
        size, at = math.hypot(force.horizontal, force.vertical), view(body.shape.toe + force.at)
        if not size:
            continue
        backward = unit(complex(force.horizontal, force.vertical))
        behind, ahead = (
            solid.contains(shapely.Point(end.real, end.imag)) for end in (at + backward, at - backward)
        )
        way = -backward if behind and not ahead else backward
        free = at + _ARROW * way
        drafting.arrow(canvas, *((free, at + _TIP_GAP * way) if way == backward else (at, free)), FORCE)
        if (summit := view(body.shape.summit)).imag < at.imag - 1:  # on a post or a railing
            canvas.line((complex(at.real, summit.imag), at), DIMENSION.dashed)
        text = words("stability.given", face=str(number) if len(body.forces) > 1 else "")
        text = words("stability.given-force", symbol=text, value=size) if valued else text
        canvas.label(text, spots.around(free, way, 0.8), BODY, rank=LETTERS)
        canvas.make_room(free + 4 * way)
