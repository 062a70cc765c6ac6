"""The soil that a wall's body stands on, and the soil in front of it."""

import cmath
import math
from collections.abc import Sequence
from itertools import pairwise, takewhile
from typing import NamedTuple

from poncelet.geometry.plane import crossing
from poncelet.problem.model import GravityWall, Problem, Soil
from poncelet.problem.section import Section

# Of the wall's height. A boundary this close to the base is at the base, which then rests on the lower layer.
_AT_THE_BASE = 1e-9


def friction_under(section: Section, soils: Sequence[Soil]) -> float:
    """Of the soil just under the foot, on a level plane, in degrees.

    A dipping boundary may bring other layers up to the base. The weakest of them then counts.
    """
    toe, heel = section.toe, section.heel
    just_under = heel.imag - _AT_THE_BASE * (section.top - heel).imag
    cuts = [
        crossing(soil.top, cmath.rect(1, math.radians(soil.dip)), heel, 1).real
        for soil in soils[1:]
        if soil.dip
    ]
    ends = sorted({toe.real, heel.real, *(x for x in cuts if toe.real < x < heel.real)})
    places = [heel.real, *((left + right) / 2 for left, right in pairwise(ends))]
    return min(_layer_at(soils, complex(x, just_under)).friction for x in places)


def _layer_at(soils: Sequence[Soil], point: complex) -> Soil:
    begun = takewhile(lambda soil: soil.boundary(point.real) > point.imag, soils[1:])
    return [soils[0], *begun][-1]


class Stratum(NamedTuple):
    """A soil in front of the wall or under it, taken level and at its weakest."""

    top: float  # above the base
    unit_weight: float
    saturated_unit_weight: float
    friction: float
    cohesion: float
    layer: int | None = None  # from 1; None for the `[foundation]`


def strata(problem: Problem, body: GravityWall) -> list[Stratum]:
    """From the top down. The foundation takes the place of every layer that begins above the base.

    Such a layer begins where it meets the back, and one under the base where it comes nearest to that.
    """
    height, toe, heel = problem.wall.height, body.shape.toe.real, body.shape.heel.real
    found: list[Stratum] = []
    for number, soil in enumerate(problem.soils, 1):
        top = height + soil.top.imag if number > 1 else math.inf
        if top <= _AT_THE_BASE * height:
            top = height + max(soil.boundary(toe), soil.boundary(heel))
            top = top if top < -_AT_THE_BASE * height else 0.0
        strength = soil.frictions.extremes[0], soil.cohesions.extremes[0]
        found = [upper for upper in found if upper.top > top]  # a lower layer cuts off those that it crosses
        found.append(Stratum(top, soil.unit_weight, soil.saturated_unit_weight, *strength, number))
    if not (own := body.foundation):
        return found
    first = Stratum(math.inf, own.unit_weight, own.saturated_unit_weight, own.friction, own.cohesion)
    return [first, *(soil for soil in found if soil.top <= 0)]
