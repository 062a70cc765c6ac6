"""A student's construction, drawn over the right one."""

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple, cast

from poncelet.figures.ink import Layer, ink
from poncelet.figures.layout import notes
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Panel
from poncelet.figures.layout.view import View
from poncelet.figures.parts import site
from poncelet.geometry import Construction, Line, Point
from poncelet.geometry.plane import distance_along
from poncelet.problem.model import Problem
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import polar
from poncelet.sheet.style import ACCENT, CONSTRUCTION, HEAVY, MEDIUM, SMALL, THIN
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.words.text import Run, Text, literal, point_letter

_THEIRS = ACCENT._replace(width=MEDIUM).dashed
_APART = 1.5  # mm, from which a student's point gets a letter of its own
_FARTHEST = 6  # times the right construction's size; a wilder one would dwarf it, and is left out
_SAME_DIRECTION = 0.6  # degrees, within which two lines are drawn as one
_SAME_PLACE = 1e-9  # of a construction's size
_BASE = 0.45  # of the face: the length of the base line
_TALLEST, _GROUND_OVERRUN = 140, 7  # mm


class Pair(NamedTuple):
    """Two constructions from one foot B."""

    name: str
    heading: Text
    right: Construction
    theirs: Construction
    working: FaceWorking


def figure(
    desk: Desk, problem: Problem, pairs: Sequence[Pair], rows: Sequence[Sequence[str]], advice: str
) -> Figure:
    words = desk.words
    panels = [
        Panel(pair.name, partial(_paint, desk, problem, pair), desk.tallest(_TALLEST), heading=pair.heading)
        for pair in pairs
    ]
    header = [(), *(words(f"checking.{name}") for name in ("measured", "expected", "tolerance")), (), ()]
    cells = [header, *([*map(literal, row)] for row in rows)]
    return Figure(
        words("checking.heading"),
        [*panels, _key(desk)],
        problem.wall.height,
        values=[notes.given(desk, problem), blocks.table(cells, (0, 1, 1, 1, 0, 0), SMALL, 3)],
        remarks=[literal(paragraph) for paragraph in advice.splitlines()],
    )


def _paint(desk: Desk, problem: Problem, pair: Pair, scale: float) -> Canvas:
    canvas, view = desk.canvas(), View(scale)
    right, face = _points(pair.right), str(pair.working.number or "")
    site.wall(canvas, view, problem)
    ground = polar(1, problem.ground.slope)
    reaches = [0, *(distance_along(right[name], ground) for name in "ABCD" if name in right)]
    site.plane_ground(canvas, view, desk.words, problem, ground * (max(reaches) + _GROUND_OVERRUN / view.mm))
    canvas.lines([view.path(0j, ground * min(reaches)), view.path(pair.working.top, right["A"])], THIN.dashed)

    ours = _finished(pair.right, "blue", "strong")
    ours.style([ours["face"], ours["ground"]], "hidden")
    if "F" in ours:
        corners = (ours.points[name] for name in "CEF")
        ours.style(ours.polygon("rebhann-triangle", *corners), "blue", "tint")
    layers = [Layer(ours, suffix=face)]
    if _extent(pair.theirs) <= _FARTHEST * _extent(pair.right):
        layers.append(Layer(_where_it_differs(pair, _APART / view.mm, face), _THEIRS, f"{face}*", "accent"))
    ink(canvas, view, *layers, size=problem.wall.height)
    return canvas


def _points(construction: Construction) -> dict[str, complex]:
    return {name: complex(point) for name, point in construction.points.items()}


def _extent(construction: Construction) -> float:
    points = _points(construction)
    return max(abs(point - points["B"]) for point in points.values())


def _finished(construction: Construction, *styles: str) -> Construction:
    """With its slip plane and the sides of its triangle brought out."""
    c, P = construction.copy(), construction.points
    if "base" in c:
        end = complex(P["B"]) + polar(_BASE * P["B"].distance(P["A"]), cast(Line, c["base"]).angle)
        c.trim(c["base"], P["B"], Point(end.real, end.imag))
    if "slip" in c:
        c.style(c["slip"], *styles)
    for one, other in ("CE", "EF", "FC") if "F" in c else ():
        if P[one].distance(P[other]) > _SAME_PLACE * _extent(c):
            c.style(c.segment(f"side {one}{other}", P[one], P[other]), *styles)
    return c


def _where_it_differs(pair: Pair, apart: float, face: str) -> Construction:
    """Only the strokes that miss the right ones are shown, so that the eye goes to where the two part."""
    c, right = _finished(pair.theirs, "accent", "dashed"), _points(pair.right)
    strays = {name for name, at in _points(c).items() if abs(at - right.get(name, math.inf)) > apart}
    c.style([c["face"], c["ground"]], "accent", "light", "dashed")
    for record in c.records:
        shape, other = c[record.name], (pair.right if record.name in pair.right else c)[record.name]
        turned = isinstance(shape, Line) and abs(shape.angle - cast(Line, other).angle) > _SAME_DIRECTION
        if record.name in strays:
            c.label(shape, (*point_letter(record.name, face), Run("*")))
        elif isinstance(shape, Point) or not (turned or strays.intersection(record.parents)):
            c.style(shape, "hidden")
    return c


def _key(desk: Desk) -> Block:
    entries = []
    for name, pen in (("right_one", CONSTRUCTION), ("yours", _THEIRS)):
        canvas = desk.canvas()
        canvas.line((0j, 12 + 0j), pen._replace(width=HEAVY))
        canvas.text(desk.words(f"checking.{name}"), 14, SMALL, -1)
        entries.append(canvas.finish(0))
    return blocks.row(entries, 10, 0.5)
