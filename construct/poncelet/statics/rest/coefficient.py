"""K₀, the ratio of the horizontal effective stress to the vertical in soil that has not moved sideways."""

import math
from typing import NamedTuple

from poncelet.problem.model import Soil


class Coefficient(NamedTuple):
    """How a soil's K₀ was found."""

    found: float  # given, or by the formula
    level: float  # under level ground, and no more than the passive value
    value: float  # under the problem's slope

    @property
    def is_capped(self) -> bool:
        return self.level < self.found


def passive_limit(friction: float) -> float:
    """Rankine's tan²(45° + φ/2). Under a greater ratio the soil would fail."""
    sine = math.sin(math.radians(friction))
    return (1 + sine) / (1 - sine)


def coefficient(soil: Soil, slope: float) -> Coefficient:
    """K₀ = (1 − sin φ)·OCR^sin φ, after Jáky (1944) and Mayne and Kulhawy (1982), unless it is given.

    Under ground that rises at β degrees, EN 1997-1 multiplies it by 1 + sin β.
    """
    sine = math.sin(math.radians(soil.friction))
    found = soil.rest_coefficient or (1 - sine) * math.pow(soil.ocr or 1.0, sine)
    level = min(found, passive_limit(soil.friction))
    return Coefficient(found, level, level * (1 + math.sin(math.radians(slope))))
