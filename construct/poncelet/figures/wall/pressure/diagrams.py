"""The diagrams of the soil's pressure, the elastic loads' and the water's, side by side at one scale."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from poncelet.figures.layout.view import View
from poncelet.figures.parts import diagram
from poncelet.figures.parts.loads import ELASTIC_INK
from poncelet.figures.wall.dimensions import measure
from poncelet.figures.wall.pressure import coefficients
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
from poncelet.words.spelling import current
from poncelet.words.text import Text

# Millimetres on the sheet.
NARROWED = 8.0  # off the roomy widths of the ground and the diagrams, to make room for the water
_NARROWEST_DIAGRAMS = 20.0
_ARROW, _SHORT_ARROW = 9, 6
_BETWEEN, _FOR_COEFFICIENT = 2, 4
_DIMENSION_ROOM = 5.0

_CRACK_FOOT = 1e-3  # of the wall's height: pressure so near the crack's foot is under it


class Diagrams(NamedTuple):
    canvas: Canvas
    view: View
    words: Words
    problem: Problem
    side: str
    result: SideResult
    narrow: bool  # with short arrows, and the values at the foot under it

    def draw(self, axis: float, width: float, *, by_wall: bool) -> float:
        """The soil's, from the x `axis`, the loads' and the water's. Returns the x for the whole load."""
        canvas, view, words, problem, _, result, _ = self
        height, soil, elastic = problem.wall.height, soil_part(result), elastic_part(result)
        lowest, highest = min(0, *(p for _, p in soil.diagram)), max(0, *(p for _, p in soil.diagram))
        peak = max(p for _, p in elastic.diagram) if elastic else 0.0
        head = max((u for _, u in water_diagram(problem, result)), default=0.0)
        if head and (problem.seismic or elastic):
            width = max(width - NARROWED, min(width, _NARROWEST_DIAGRAMS))
        per_kpa = width / ((highest - lowest + peak + head) or 1)
        if lowest:  # tension is drawn left of the axis
            axis += 7 - lowest * per_kpa
        crack_is_loaded = _presses_within_crack(soil, height)
        axis += _DIMENSION_ROOM * crack_is_loaded
        self._soil(soil, axis, per_kpa)
        if result.crack_depth:
            foot = view(problem.wall.at_height(height - result.crack_depth))
            if by_wall:
                canvas.line((foot + 1, complex(axis, foot.imag)), DIMENSION.dashed)
            _crack_depth(canvas, words, result.crack_depth, complex(axis, foot.imag), beside=crack_is_loaded)
        right = axis + max(highest * per_kpa, 4) + (3 if self.narrow else 12)
        raised = on_wall(result.seismic.height_of_action, height) if result.seismic else None
        if raised is not None:
            foot = complex(right + 2 * self.narrow, -height * view.mm)
            top = foot + 2 + 1j * raised * view.mm
            measure(canvas, foot + 2, top, words("pressure.seismic_height", value=raised))
            canvas.lines([(top - 2, top + 2), (foot, foot + 2)], DIMENSION)
            right = foot.real + 5
        if elastic:
            if len(result.faces) > 1:  # the arrows on the wall are then the faces' whole forces
                self._soil_force(soil, axis, per_kpa)
            self._elastic(elastic, per_kpa)
        if result.water_force:
            self._water(per_kpa)
        return canvas.bounds().right + 2 if elastic or result.water_force else right

    def _on_paper(self, points: Sequence[tuple[float, float]]) -> diagram.Ordinates:
        return [(-depth * self.view.mm, pressure) for depth, pressure in points]

    def _soil(self, soil: SideResult, axis: float, per_kpa: float) -> None:
        canvas, view, words, problem, side, result, narrow = self
        depths = [-layer.top.imag for layer in problem.soils[1:]] + [
            -corner.imag for corner in problem.wall.corners[1:-1]
        ]
        depths += [problem.water.depth] if problem.water else []
        diagram.diagram(
            canvas,
            words,
            axis,
            self._on_paper(soil.diagram),
            per_kpa,
            boundaries=[-depth * view.mm for depth in depths],
            formulas=coefficients.formulas(words, problem, side, soil),
            narrow=narrow,
        )
        diagram.caption(canvas, words("figure.pressure_axis"), axis, 0)
        for layer in coefficients.of_layers(words, problem, side, result):
            top, foot = (complex(axis, -depth * view.mm) for depth in (layer.top, layer.bottom))
            if not current().values:  # no ordinates stand beside the diagram, so there is room
                depth = (layer.top + layer.bottom) / 2
                edge = (top + foot) / 2 + per_kpa * _ordinate(soil.diagram, depth)
                canvas.label(layer.text, spots.around(edge, 1, 2), SMALL)
                canvas.make_room(edge + 2 * _FOR_COEFFICIENT)
            elif abs(top - foot) > set_text(layer.text, SMALL).advance + 2:  # the notes have them all
                canvas.label(layer.text, spots.along(foot, top, 0.6, leader=False), SMALL)
                canvas.make_room(top - _FOR_COEFFICIENT)

    def _arrow(
        self,
        points: Sequence[tuple[float, float]],
        depth: float,
        axis: float,
        per_kpa: float,
        lean: float,
        name: Text,
        ink: str,
    ) -> None:
        """Onto the edge of the diagram of these `points`, which stands on the x `axis`."""
        tip = complex(axis + _ordinate(points, depth) * per_kpa, -depth * self.view.mm)
        tail = tip + polar(_SHORT_ARROW if self.narrow else _ARROW, lean)
        drafting.arrow(self.canvas, tail, tip, FORCE._replace(ink=ink))
        self.canvas.label(name, spots.around(tail - 2, 1j, 1.5), BODY if self.narrow else LETTER, ink)
        self.canvas.make_room(tail + (not self.narrow) * 2)

    def _soil_force(self, soil: SideResult, axis: float, per_kpa: float) -> None:
        height, lean = self.problem.wall.height, lean_of(soil.horizontal, soil.vertical)
        level = on_wall(soil.height_of_action, height)
        if level is not None and soil.horizontal > 0:
            self._arrow(
                soil.diagram, height - level, axis, per_kpa, lean, self.words("elastic.soil-symbol"), "black"
            )

    def _elastic(self, elastic: ElasticPart, per_kpa: float) -> None:
        """Right of the soil's diagram, and at its scale. Its ordinates are horizontal."""
        canvas, words, axis = self.canvas, self.words, self.canvas.bounds().right + _BETWEEN
        ordinates = self._on_paper(elastic.diagram)
        diagram.diagram(
            canvas,
            words,
            axis,
            ordinates,
            per_kpa,
            "pale-green",
            ELASTIC_INK,
            smooth=True,
            narrow=self.narrow,
        )
        diagram.caption(canvas, words("elastic.axis"), axis, 0)
        if elastic.height_of_action is not None:
            depth = self.problem.wall.height - elastic.height_of_action
            self._arrow(elastic.diagram, depth, axis, per_kpa, 0, words("elastic.symbol"), ELASTIC_INK)

    def _water(self, per_kpa: float) -> None:
        """Likewise."""
        canvas, view, words, problem, _, result, narrow = self
        thrust, points = water_thrust(problem, result), water_diagram(problem, result)
        assert thrust
        axis, lean = canvas.bounds().right + _BETWEEN, lean_of(thrust.horizontal, thrust.vertical)
        diagram.diagram(canvas, words, axis, self._on_paper(points), per_kpa, "white", narrow=narrow)
        canvas.line((complex(axis), complex(axis, -problem.wall.height * view.mm)), THIN)
        diagram.caption(canvas, words("pressure.water_axis"), axis, 0)
        self._arrow(points, -thrust.at.imag, axis, per_kpa, lean, words("pressure.water_symbol"), "blue")


def _ordinate(points: Sequence[tuple[float, float]], depth: float) -> float:
    depths, pressures = zip(*points, strict=True)
    return max(float(np.interp(depth, depths, pressures)), 0)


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
