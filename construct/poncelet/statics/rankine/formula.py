"""Rankine's (1857) state by formula, with cohesion after Bell (1915). It uses no circle."""

import cmath
import math
from collections.abc import Callable
from itertools import pairwise
from typing import Any

from poncelet.problem.model import Problem
from poncelet.statics.overburden import courses

_GAUSS = ((0.5 - math.sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + math.sqrt(0.15), 5 / 18))  # on 0 to 1
_CURVED_PANELS = 40


def ratio(sign: int, tan_friction: Any, tan_slope: Any, sqrt: Callable[[Any], Any]) -> Any:
    """K / cos β = (1 − s·r)/(1 + s·r), where r = √(cos²β − cos²φ) / cos β. It takes exact numbers too."""
    root = sqrt((tan_friction - tan_slope) * (tan_friction + tan_slope) / (1 + tan_friction * tan_friction))
    return (1 - sign * root) / (1 + sign * root)


def coefficient(sign: int, friction: float, slope: float) -> float:
    """K, for angles in degrees. Without cohesion the stress on a vertical plane is K·σv."""
    tan_friction, tan_slope = math.tan(math.radians(friction)), math.tan(math.radians(slope))
    over_cosine: float = ratio(sign, tan_friction, tan_slope, lambda square: math.sqrt(max(square, 0.0)))
    return over_cosine * math.cos(math.radians(slope))


def pressure(sign: int, stress: float, friction: float, cohesion: float, slope: float) -> float:
    """On a vertical plane and parallel to the ground, under the vertical `stress` σv."""
    if not cohesion:
        return coefficient(sign, friction, slope) * stress
    phi, beta = math.radians(friction), math.radians(slope)
    normal, strength = stress * math.cos(beta) ** 2, cohesion * math.cos(phi)
    frictional = stress * normal * math.sin(phi + beta) * math.sin(phi - beta)
    root = math.sqrt(max(frictional + 2 * normal * strength * math.sin(phi) + strength**2, 0.0))
    centre = (normal + strength * math.sin(phi) - sign * root) / math.cos(phi) ** 2
    return (2 * centre - stress) * math.cos(beta)


def greatest_stress(friction: float, cohesion: float, slope: float) -> float:
    """The σv at which the slope itself slides, on a plane parallel to the ground."""
    phi, beta = math.radians(friction), math.radians(abs(slope))
    return cohesion * math.cos(phi) / (math.cos(beta) * math.sin(beta - phi)) if beta > phi else math.inf


def thrust(problem: Problem, sign: int) -> complex:
    """Horizontal + i × downward: the thrust on a vertical, and the weight of the soil over the back."""
    wall, ground, total = problem.wall, problem.ground, 0j
    for course in courses(problem, [-corner.imag for corner in wall.corners]):
        soil = problem.soils[course.layer]
        friction, cohesion = soil.friction, soil.cohesions.along
        upper, lower = (wall.at_height(wall.height - depth).real for depth in (course.top, course.bottom))
        first = course.top_stress + course.unit_weight * ground.level(upper)
        last = course.bottom_stress + course.unit_weight * ground.level(lower)
        total += 1j * (first + last) / 2 * (lower - upper)

        cracking = 2 * sign * cohesion / math.sqrt(coefficient(sign, friction, 0))
        start, end = (max(stress, cracking if problem.tension_cutoff else 0.0) for stress in (first, last))
        panels = _CURVED_PANELS if cohesion and ground.slope else 1
        # Closer together at the ends, where a curved diagram may go as a square root.
        edges = [start + (end - start) * math.sin(math.pi / 2 * n / panels) ** 2 for n in range(panels + 1)]
        for low, high in pairwise(edges):
            for share, weight in _GAUSS:
                ordinate = pressure(sign, low + share * (high - low), friction, cohesion, ground.slope)
                total += cmath.rect(
                    ordinate * weight * (high - low) / course.unit_weight, math.radians(ground.slope)
                )
    return total
