"""The virtual back of a wall with treads: the vertical through the heel's end, which takes the thrust."""

import math
from typing import Any

from msgspec import structs

from poncelet.problem.model import Face, Ground, Load, Problem, Soil, Wall

# Of the wall's height. A corner of the ground, or the edge of a load, this near the virtual back is on it.
_ON_THE_BACK = 1e-6


class VirtualBack(Problem, frozen=True, kw_only=True):
    """The problem of a plane, vertical wall in that place, which any method can solve.

    Its own axes start at its top, which is the point `origin` of the `real` problem.
    """

    real: Problem
    origin: complex


def carries_soil(problem: Problem) -> bool:
    return bool(problem.stability and problem.stability.carries_soil)


def as_given(problem: Problem) -> Problem:
    return problem.real if isinstance(problem, VirtualBack) else problem


def origin_of(problem: Problem) -> complex:
    """Of its axes, in those of the real wall."""
    return problem.origin if isinstance(problem, VirtualBack) else 0j


def on_virtual_back(problem: Problem) -> Problem:
    """What the methods solve. A wall that carries no soil is solved as it stands."""
    if isinstance(problem, VirtualBack) or not (problem.stability and problem.stability.carries_soil):
        return problem
    x = max(problem.stability.shape.heel.real, 0.0)
    origin = complex(x, problem.ground.level(x))
    height = problem.wall.height + origin.imag
    slope = min(mean_slopes(problem.ground, origin, height))
    soils = tuple(_carried(soil, origin, slope, is_top=soil is problem.soil) for soil in problem.soils)
    clear = x + _ON_THE_BACK * height
    corners = tuple(corner - origin for corner in problem.ground.profile if corner.real > clear)
    water = problem.water
    changed: dict[str, Any] = {
        "wall": Wall((Face(height, 0.0),), soils[0].wall_friction),
        "ground": structs.replace(problem.ground, profile=corners),
        "soils": soils,
        "loads": _beyond(problem.loads, x, height),
        "elastic_loads": _beyond(problem.elastic_loads, x, height),
        "water": water and structs.replace(water, depth=water.depth + origin.imag),
    }
    return VirtualBack(**structs.asdict(problem) | changed, real=problem, origin=origin)


def is_on_heel(load: Load, back: float, height: float) -> bool:
    """Wholly. A line load on the virtual back itself, at x = `back`, pushes the wall and is not."""
    if load.force:
        return load.offset < back - _ON_THE_BACK * height
    return load.end <= back + _ON_THE_BACK * height


def _beyond(loads: tuple[Load, ...], back: float, height: float) -> tuple[Load, ...]:
    """As far as they lie behind the virtual back, and measured from it."""
    found = []
    for load in loads:
        if not is_on_heel(load, back, height):
            start = max(load.offset, back)
            found.append(structs.replace(load, offset=start - back, width=load.width and load.end - start))
    return tuple(found)


def mean_slopes(ground: Ground, top: complex, height: float) -> tuple[float, float]:
    """Of the ground over the heel, and over one `height` behind it, in degrees.

    In Rankine's state the thrust has the ground's slope. Where these two differ it takes the lesser, since
    a steeper thrust holds the wall down.
    """
    if not ground.profile:
        return ground.slope, ground.slope
    behind = math.degrees(math.atan2(ground.level(top.real + height) - top.imag, height))
    over_heel = math.degrees(math.atan2(top.imag, top.real)) if top.real else ground.first_slope
    return over_heel, behind


def _carried(soil: Soil, origin: complex, slope: float, *, is_top: bool) -> Soil:
    """Soil rubs on soil there, with no more than its own friction."""
    most = float(soil.frictions.at(90.0))
    top = 0j if is_top else 1j * (soil.boundary(origin.real) - origin.imag)
    return structs.replace(soil, top=top, wall_friction=max(min(slope, most), -most))
