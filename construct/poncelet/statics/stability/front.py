"""What stands in front of a wall: the soil that resists it, the soil on its toe, and the water."""

import math
from itertools import groupby, pairwise

from poncelet.problem.body.structure import Piece, parted_by_water
from poncelet.problem.foundation import strata
from poncelet.problem.model import GravityWall, Problem
from poncelet.problem.section import Outline, area_and_centroid, clipped, parted_at, up_to
from poncelet.statics.stability.working import Band, WallForce
from poncelet.statics.water import water_unit_weight

_SLIVER = 1e-10  # of the wall's height, or of its square


def table_height(problem: Problem) -> float:
    """Of the ground water behind the wall, above the base."""
    return problem.wall.height - problem.water.depth if problem.water else -math.inf


def level_in_front(problem: Problem, body: GravityWall) -> float:
    """Of the water there, above the base. A dry front has the ground water no higher than the base."""
    return body.front_water or min(table_height(problem), 0.0)


def bands(
    problem: Problem, body: GravityWall, depth: float = 0.0, *, rankine: bool = False
) -> tuple[Band, ...]:
    """The ground in front, from its surface to `depth` under the base."""
    soils, water = strata(problem, body), level_in_front(problem, body)
    breaks = {body.embedment, -depth, 0.0, water, *(soil.top for soil in soils)}
    levels = sorted((level for level in breaks if -depth <= level <= body.embedment), reverse=True)
    found, stress = [], 0.0
    for top, bottom in pairwise(levels):
        if top - bottom <= _SLIVER * problem.wall.height:
            continue
        soil = [soil for soil in soils if soil.top >= top][-1]
        buoyant = max(soil.saturated_unit_weight - water_unit_weight(problem), 0.0)
        coefficient, cohesion = body.front_coefficient, 0.0
        if rankine or coefficient is None:
            coefficient, cohesion = math.tan(math.radians(45 + soil.friction / 2)) ** 2, soil.cohesion
        weight = buoyant if top <= water else soil.unit_weight
        found.append(Band(soil, top, top - bottom, weight, stress, coefficient, cohesion))
        stress += found[-1].weight
    return tuple(found)


def resistance(body: GravityWall, front: tuple[Band, ...]) -> WallForce | None:
    """The bands' forces together, at the centroid of their pressure."""
    force = math.fsum(band.force for band in front)
    if not force:
        return None
    moment = math.fsum(
        band.force * (band.top - band.thickness / 2) - band.coefficient * band.weight * band.thickness**2 / 12
        for band in front
    )
    toe = body.shape.toe
    at = body.shape.on_front(toe.imag + moment / force)
    return WallForce("front", -force, 0.0, at, at - toe)


def over_toe(body: GravityWall, height: float) -> Outline:
    """Between the front and the vertical through the toe. Under an overhang its area is negative."""
    toe = body.shape.toe
    front = up_to(body.shape.from_toe, min(toe.imag + height, body.shape.summit.imag))
    upright = len(front) > 2 and front[1].real == toe.real  # the toe's own end bounds nothing
    return (complex(toe.real, front[-1].imag), *front[upright:][::-1])


def toe_pieces(problem: Problem, body: GravityWall) -> list[Piece]:
    """The soil that is counted on the toe, from the top down. The foundation is its layer −1."""
    if not body.toe_soil:
        return []
    toe, pieces = body.shape.toe, []
    rest = clipped(over_toe(body, body.embedment), lambda at: at.real - toe.real)
    water = toe.imag + body.front_water if body.front_water else None
    for soil, own in groupby(bands(problem, body), key=lambda band: band.soil):
        floor = toe.imag + min(band.top - band.thickness for band in own)
        layer, rest = parted_at(rest, floor)
        weights = soil.unit_weight, soil.saturated_unit_weight
        pieces += parted_by_water((soil.layer or 0) - 1, weights, layer, water, problem.wall.height)
    return pieces


def water_over_toe(body: GravityWall) -> Outline:
    """Above any soil that is counted there, whose saturated weight has its own water."""
    whole = over_toe(body, body.front_water or 0.0)
    toe = body.shape.toe
    if body.toe_soil and all(corner.real >= toe.real for corner in whole):
        return parted_at(whole, toe.imag + body.embedment)[0]
    return whole


def water_forces(problem: Problem, body: GravityWall) -> list[WallForce]:
    """Its thrust ½γw·hf², a third of the way up, and its weight where it stands over the wall."""
    height, toe, weight = body.front_water, body.shape.toe, water_unit_weight(problem)
    if not height:
        return []
    at = body.shape.on_front(toe.imag + height / 3)
    forces = [WallForce("front-water", -weight * height**2 / 2, 0.0, at, at - toe)]
    area, centroid = area_and_centroid(water_over_toe(body))
    if abs(area) > _SLIVER * problem.wall.height**2:
        forces.append(WallForce("water-weight", 0.0, weight * area, centroid, centroid - toe))
    return forces
