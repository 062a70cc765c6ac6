"""The soil that a wall's body stands on, and the soil in front of it."""

import cmath
import math
from collections.abc import Sequence
from itertools import pairwise, takewhile

from poncelet.geometry.plane import crossing
from poncelet.problem.model import Soil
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


def unit_weight_in_front(soils: Sequence[Soil], height: float, embedment: float) -> float:
    """The γ with which ½γd² is the area of the diagram of vertical stress over the depth d of embedment.

    The layers are taken level, at the depths where they meet the back.
    """
    tops = [min(max(height + soil.top.imag, 0.0), embedment) for soil in soils]  # above the base
    layers = zip(soils, pairwise([*tops, 0.0]), strict=True)
    return sum(soil.unit_weight * (top**2 - bottom**2) for soil, (top, bottom) in layers) / embedment**2
