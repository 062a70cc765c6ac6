"""What a silo's pressure is set beside: Janssen's limit, Coulomb's line, the same silo at other batters."""

import math

from msgspec import structs

from poncelet.problem.model import Problem
from poncelet.statics.silo.fill import Fill, fill_of

Curve = list[tuple[float, float]]
"""Depths with their wall pressures."""

_TIMES_THE_BATTER = (0, 0.5, 1.5, 2)
_LEAST_BATTER = 0.1  # degrees; under it the family's curves would lie on one another
_STEEPEST_LEAN = 89  # degrees, of the wall's reaction from the horizontal; at 90° Coulomb has no wedge
# Of the apex's depth. A curve stops this much short of it, where the stress may have no bound.
_SHORT_OF_APEX = 1e-9


def janssen_limit(fill: Fill) -> float | None:
    """γR / tan φ₀ in kPa, the pressure that vertical walls approach; smooth ones approach none."""
    friction = math.tan(math.radians(fill.silo.wall_friction))
    return fill.unit_weight * fill.silo.hydraulic_radius / friction if friction else None


def coulomb_line(fill: Fill) -> Curve:
    """λ(γz + q) in kPa: the pressure if the walls took no weight off the fill."""
    return [
        (z, fill.lateral_ratio * (fill.unit_weight * z + fill.silo.surcharge)) for z in (0, fill.silo.depth)
    ]


def other_batters(problem: Problem, fill: Fill) -> dict[float, Curve]:
    """Each as deep as this silo, or as its own walls allow."""
    if fill.silo.batter < _LEAST_BATTER:
        return {}
    family = {}
    for times in _TIMES_THE_BATTER:
        other = structs.replace(fill.silo, batter=float(f"{times * fill.silo.batter:.3g}"))
        if other.batter + other.wall_friction < _STEEPEST_LEAN:
            other = structs.replace(other, depth=min(other.depth, other.apex * (1 - _SHORT_OF_APEX)))
            varied = fill_of(problem, other)
            family[other.batter] = [(z, varied.lateral_ratio * varied.stress(z)) for z in varied.depths()]
    return family
