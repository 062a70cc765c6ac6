"""One wedge weighed by shapely and balanced by a force polygon: the second road to the equation's force."""

import cmath
import math
from itertools import pairwise
from typing import Any

import numpy as np
import shapely
from msgspec import Struct

from poncelet.geometry import Construction
from poncelet.problem.model import Problem, Seismic, Soil
from poncelet.statics.wedge.trials.equation import Equation

Outline = tuple[complex, ...]


class Slice(Struct, frozen=True):
    """The part of a wedge over one soil. The forces on it are vectors, x into the soil and y up."""

    layer: int
    outline: Outline  # from the near end of its base, up and along the top, to the far end
    friction: float
    known: dict[str, complex]  # of weight, overburden, loads, inertia, cohesion and adhesion, those not zero
    reaction: complex  # of the soil under the plane
    thrust: complex  # of the wall


class Wedge(Struct, frozen=True):
    outline: Outline  # B, A, along the top, C
    area: float
    slices: tuple[Slice, ...]
    force: float


def weigh(equation: Equation, height: float, theta: float, length: float) -> Wedge:
    fill = equation.backfill
    foot, ahead = fill.top + equation.foot(height), cmath.rect(1, theta)
    stations = _stations(fill.problem, foot, ahead, length) if fill.own_layer is None else [0.0, length]
    advance = ahead.real + fill.shear * ahead.imag
    spans, shares = fill.locate(np.array(stations[1:-1]) * advance)
    tops = [
        fill.top,
        *(fill.top + fill.knots[spans] + shares * fill.spans[spans]).tolist(),
        foot + length * ahead,
    ]
    knots = (fill.top + fill.knots[1:-1]).tolist()

    def outline(near: float, far: float, left: complex, right: complex) -> Outline:
        between = (knot for knot in knots if left.real < knot.real < right.real)
        return tuple(dict.fromkeys((foot + near * ahead, left, *between, right, foot + far * ahead)))

    slices = []
    for (near, far), (left, right) in zip(pairwise(stations), pairwise(tops), strict=True):
        layer = (
            _layer_at(fill.problem, foot + (near + far) / 2 * ahead)
            if fill.own_layer is None
            else fill.own_layer
        )
        soil, shape = fill.problem.soils[layer], outline(near, far, left, right)
        known = _weights(equation, shape, left.real, right.real, first=not near, last=far == length)
        known["cohesion"] = fill.sign * float(soil.cohesions.at(math.degrees(theta))) * (far - near) * ahead
        known["adhesion"] = 0 if near else fill.sign * fill.problem.wall.adhesion * (fill.top - foot)
        slices.append(
            _balanced(equation, layer, shape, theta, {name: force for name, force in known.items() if force})
        )
    whole = outline(0.0, length, tops[0], tops[-1])
    force = sum((piece.thrust / cmath.rect(1, equation.lean)).real for piece in slices)
    return Wedge(whole, polygon(whole).area, tuple(slices), force)


def polygon(outline: Outline) -> Any:
    return (
        shapely.make_valid(shapely.Polygon([(point.real, point.imag) for point in outline]))
        if len(outline) > 2
        else shapely.Polygon()
    )


def _layer_at(problem: Problem, point: complex) -> int:
    below = (point.imag < soil.boundary(point.real) for soil in problem.soils[1:])
    return next((index for index, under in enumerate(below) if not under), len(problem.soils) - 1)


def _stations(problem: Problem, foot: complex, ahead: complex, length: float) -> list[float]:
    """The distances along the plane at which it passes from one soil to another, and its ends."""
    found = {0.0, length}
    for soil in problem.soils[1:]:
        closing = ahead.imag - ahead.real * math.tan(math.radians(soil.dip))
        if (
            closing
            and 1e-9 * length
            < (reach := (soil.boundary(foot.real) - foot.imag) / closing)
            < (1 - 1e-9) * length
        ):
            found.add(reach)
    return sorted(found)


def _weights(
    equation: Equation, shape: Outline, left: float, right: float, *, first: bool, last: bool
) -> dict[str, complex]:
    fill, problem = equation.backfill, equation.backfill.problem
    effective, total = _soil_weight(problem, polygon(shape), fill.soils)
    carried = carried_total = 0.0
    if fill.own_layer:
        floor = shape[1:]
        column = polygon((*problem.ground.between(left, right), *floor[::-1]))
        carried, carried_total = _soil_weight(problem, column, problem.soils[: fill.own_layer])
    parts = [(problem.ground.surcharge * (right - left), problem.ground.surcharge_tilt)]
    for load in problem.loads:
        # The critical plane often ends just past a line load, or just short of one.
        stands_on = (left <= load.offset if first else left < load.offset) and (
            load.offset < right if last else load.offset <= right
        )
        covered = max(min(load.end, right) - max(load.offset, left), 0)
        parts.append((load.force * stands_on + load.pressure * covered, load.tilt))
    quake = problem.seismic or Seismic()
    shaken = total + carried_total + sum(size for size, _ in parts)
    return {
        "weight": -1j * effective,
        "overburden": -1j * carried,
        "loads": sum(cmath.rect(size, math.radians(-90 - tilt)) for size, tilt in parts),
        "inertia": shaken * complex(-fill.sign * quake.kh, quake.kv),
    }


def _soil_weight(problem: Problem, region: Any, soils: tuple[Soil, ...]) -> tuple[float, float]:
    """Less the buoyancy, and whole."""
    if region.is_empty:
        return 0.0, 0.0
    left, bottom, right, _ = (
        region.buffer(0).bounds if region.geom_type == "GeometryCollection" else region.bounds
    )
    left, right = left - 1, right + 1

    def under(level_left: float, level_right: float) -> Any:
        floor = min(bottom, level_left, level_right) - 1
        return shapely.Polygon([(left, level_left), (right, level_right), (right, floor), (left, floor)])

    water, areas = problem.water, []
    for index, soil in enumerate(soils):
        region = region.intersection(under(soil.boundary(left), soil.boundary(right))) if index else region
        areas.append(
            (
                region.area,
                region.intersection(under(-water.depth, -water.depth)).area if water and region.area else 0.0,
            )
        )
    total = 0.0
    for soil, ((area, wet), (lower, lower_wet)) in zip(soils, pairwise([*areas, (0.0, 0.0)]), strict=True):
        total += soil.unit_weight * (area - lower) + (soil.saturated_unit_weight - soil.unit_weight) * (
            wet - lower_wet
        )
    return total - (water.unit_weight * areas[0][1] if water else 0.0), total


def _balanced(
    equation: Equation, layer: int, outline: Outline, theta: float, known: dict[str, complex]
) -> Slice:
    """Lay the known forces head to tail, and close the polygon along the two known directions."""
    friction = float(equation.backfill.problem.soils[layer].frictions.at(math.degrees(theta)))
    c, total = Construction(), sum(known.values(), 0j)
    start, head = c.point("start", 0, 0), c.point("head", total.real, total.imag)
    of_soil = c.line_at("reaction", through=head, angle=90 + math.degrees(theta) - equation.sign * friction)
    of_wall = c.line_at("thrust", through=start, angle=math.degrees(equation.lean))
    corner = complex(c.intersect("corner", of_wall, of_soil))
    return Slice(layer, outline, friction, known, corner - total, -corner)
