"""Rankine's (1857) force by formula, with Bell's (1915) cohesion. It shares nothing with the circles."""

import math
from collections.abc import Callable
from typing import Any

from poncelet.problem.model import Problem
from poncelet.statics.wedge.checks import rankine as level_ground


def ratio(sign: int, tan_friction: Any, tan_slope: Any, sqrt: Callable[[Any], Any]) -> Any:
    """K / cos β = (1 − s·r)/(1 + s·r), where r = √(cos²β − cos²φ) / cos β. It takes exact numbers too."""
    root = sqrt((tan_friction - tan_slope) * (tan_friction + tan_slope) / (1 + tan_friction * tan_friction))
    return (1 - sign * root) / (1 + sign * root)


def coefficient(sign: int, friction: float, slope: float) -> float:
    """K, for angles in degrees. The stress on a vertical plane is K·σv, parallel to the ground."""
    tan_friction, tan_slope = math.tan(math.radians(friction)), math.tan(math.radians(slope))
    over_cosine: float = ratio(sign, tan_friction, tan_slope, lambda square: math.sqrt(max(square, 0.0)))
    return over_cosine * math.cos(math.radians(slope))


def force(problem: Problem, sign: int) -> float:
    """In kN/m. Under a slope it is K·(γh²/2 + qh)."""
    soil, ground, height = problem.soil, problem.ground, problem.wall.height
    if not ground.slope:
        return level_ground.force(problem, sign)
    load = soil.unit_weight * height**2 / 2 + ground.surcharge * height
    return coefficient(sign, soil.friction, ground.slope) * load
