"""Doubts about the ground itself, whichever method found the force."""

import math
from collections.abc import Iterator

from poncelet.errors import Notice
from poncelet.problem.model import Problem, Seismic
from poncelet.statics.findings import Reservation

_DEEPEST_SLIDE = 3  # wall heights; of the soil deeper down the problem is not taken to know


def deep_slide(problem: Problem) -> Iterator[Notice]:
    """Cohesion holds an endless slope steeper than φ only to a depth. No trial line goes so deep.

    On a plane parallel to the slope at depth z: γ′·z·cos β·sin(β + ω − φ) = c·cos φ, γ′ being shaken.
    """
    soil, quake, slope = (
        problem.soil_at(problem.wall.height),
        problem.seismic or Seismic(),
        problem.ground.slope,
    )
    friction, cohesion = (float(strength.at(slope)) for strength in (soil.frictions, soil.cohesions))
    weight = soil.unit_weight * math.hypot(quake.kh, 1 - quake.kv)
    driving = weight * math.cos(math.radians(slope)) * math.sin(math.radians(slope + quake.angle - friction))
    holding = cohesion * math.cos(math.radians(friction))
    if 0 < holding < driving * _DEEPEST_SLIDE * problem.wall.height:
        yield Reservation("deep-slide", depth=holding / driving)
