"""What a silo's pressure is set beside: Janssen's limit, Coulomb's line, the same silo at other batters."""

import math

from msgspec import structs

from poncelet.problem.model import Problem
from poncelet.statics.silo.fill import Fill, fill_of

Curve = list[tuple[float, float]]
"""Depths with their wall pressures."""


def janssen_limit(fill: Fill) -> float | None:
    """The pressure that vertical walls approach; smooth ones approach none."""
    friction = math.tan(math.radians(fill.silo.wall_friction))
    return fill.unit_weight * fill.silo.hydraulic_radius / friction if friction else None


def coulomb_line(fill: Fill) -> Curve:
    return [
        (z, fill.lateral_ratio * (fill.unit_weight * z + fill.silo.surcharge)) for z in (0, fill.silo.depth)
    ]


def other_batters(problem: Problem, fill: Fill) -> dict[float, Curve]:
    """Each as deep as this silo, or as its own walls allow."""
    family = {}
    for times in (0, 0.5, 1.5, 2) if fill.silo.batter >= 0.1 else ():
        other = structs.replace(fill.silo, batter=float(f"{times * fill.silo.batter:.3g}"))
        if other.batter + other.wall_friction < 89:
            other = structs.replace(other, depth=min(other.depth, other.apex * (1 - 1e-9)))
            varied = fill_of(problem, other)
            family[other.batter] = [(z, varied.lateral_ratio * varied.stress(z)) for z in varied.depths()]
    return family
