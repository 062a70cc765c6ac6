"""Coulomb's (1776) coefficient for a plane face and plane ground, and where it holds.

φ is the soil's friction, δ the wall's, ε the batter and β the slope of the ground. K has no unit.
"""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

from poncelet.errors import NoEquilibrium
from poncelet.problem.model import Seismic

# Degrees. Sums of typed decimals miss a limit that they are meant to hit by less than this.
ROUNDING = 1e-11
# An angle that comes out of asin or acos carries more rounding than a sum, and misses its limit by this.
_ARC_ROUNDING = 1e-9


def _signed(sign: int, value: Any) -> Any:
    """`sign * value`, without a pass over an array that changes nothing."""
    return value if sign > 0 else -value


class Angles(NamedTuple):
    """In degrees; numbers, or arrays of them. `sign` is +1 on the active side and −1 on the passive."""

    sign: int
    friction: Any
    wall_friction: Any
    batter: Any
    slope: Any

    def shaken(self, omega: float) -> "Angles":
        """An earthquake turns gravity by ω. Mononobe–Okabe is Coulomb with these two frictions."""
        return self._replace(friction=self.friction - omega, wall_friction=self.wall_friction + omega)

    @property
    def lean(self) -> Any:
        """Of the force from the horizontal, downward on the wall."""
        return self.batter + _signed(self.sign, self.wall_friction)

    @property
    def psi(self) -> Any:
        """Between the force and the vertical, and between the base line and the slope line."""
        return 90 - self.lean

    @property
    def slope_reserve(self) -> Any:
        """How much steeper the ground could be before it slides."""
        return self.friction - _signed(self.sign, self.slope)

    @property
    def base_to_ground(self) -> Any:
        """Between the base line and the ground; zero when they are parallel."""
        return 90 - self.friction - self.wall_friction - _signed(self.sign, self.batter - self.slope)

    @property
    def self_supporting(self) -> Any:
        return self.sign > 0 and self.friction - self.batter >= 90 - ROUNDING


class Limit(NamedTuple):
    code: str
    field: str
    passed: Callable[[Angles], Any]


LIMITS = (
    Limit("slope-slides", "ground.slope", lambda a: a.slope_reserve < -ROUNDING),
    Limit("face-too-flat", "wall.batter", lambda a: a.lean >= 90 - ROUNDING),
    Limit("no-plane-failure", "wall.friction", lambda a: a.sign < 0 and a.base_to_ground <= ROUNDING),
)


def require_equilibrium(angles: Angles, batter_field: str = "wall.batter") -> None:
    for limit in LIMITS:
        if limit.passed(angles):
            total = 90 - angles.base_to_ground
            field = batter_field if limit.field == "wall.batter" else limit.field
            raise NoEquilibrium(limit.code, field, **angles._asdict(), lean=angles.lean, total=total)


def require_equilibrium_when_shaken(given: Angles, quake: Seismic) -> None:
    shaken = given.shaken(quake.angle)
    if shaken.slope_reserve < -ROUNDING:
        raise NoEquilibrium("slope-slides-shaken", "seismic.kh", value=quake.kh)
    if shaken.lean >= 90 - ROUNDING or shaken.wall_friction >= 90:
        raise NoEquilibrium("no-wedge-shaken", "seismic.kh", value=quake.kh)


def from_tangents(
    sign: int, soil: Any, wall: Any, batter: Any, slope: Any, sqrt: Callable[[Any], Any]
) -> Any:
    """Coulomb's K from the tangents of the four angles. The proofs show that it is the textbook formula.

    It needs four trigonometric calls where the textbook needs seven, and has no 0/0 at φ + ε = 90°.
    `soil`, `wall`, `batter` and `slope` are tan φ, tan δ, tan ε and tan β.
    """
    batter_secant2 = 1 + batter * batter  # 1 / cos² ε
    opening = 1 + batter * slope  # cos(ε − β) / (cos ε cos β)
    frictions = soil + wall  # sin(φ + δ) / (cos φ cos δ)
    roots = sqrt((1 + soil * soil) * (1 - _signed(sign, batter * wall)))
    roots = roots + sqrt(batter_secant2 * frictions / opening * (soil - _signed(sign, slope)))
    if sign > 0:
        ratio = (1 + soil * batter) / roots
    else:
        ratio = roots * opening / ((1 - soil * wall) * opening - frictions * (slope - batter))
    return ratio * ratio * sqrt((1 + wall * wall) * batter_secant2)


def coefficient(angles: Angles) -> float:
    """K in E = ½γh²K, for angles that have passed `require_equilibrium`."""
    if angles.self_supporting:
        return 0.0
    soil, wall, batter, slope = (math.tan(math.radians(angle)) for angle in angles[1:])
    # The construction takes these edges as reached, and the root would turn a miss of 1e-15 into 1e-7.
    if angles.slope_reserve <= ROUNDING:
        slope = angles.sign * soil
    if angles.friction + angles.wall_friction <= ROUNDING:
        wall = -soil
    return float(from_tangents(angles.sign, soil, wall, batter, slope, lambda x: math.sqrt(max(x, 0.0))))


def curved_coefficient(angles: Angles) -> float | None:
    """Passive K on a curved surface (EN 1997-1, annex C), comparable with Coulomb's; None if it has none."""
    friction, wall, batter, slope = map(math.radians, angles[1:])
    if angles.sign > 0 or friction == 0 or max(abs(slope), abs(wall)) > friction:
        return None
    at_ground = math.acos(-math.sin(slope) / math.sin(friction)) - slope  # 2·mt + φ
    at_wall = math.acos(math.sin(wall) / math.sin(friction)) - wall  # 2·mw + φ
    fan = (at_ground - at_wall) / 2 + slope - batter
    if fan < -_ARC_ROUNDING:
        return None
    normal = (1 + math.sin(friction) * math.sin(at_wall)) / (1 - math.sin(friction) * math.sin(at_ground))
    normal *= math.exp(2 * fan * math.tan(friction))
    # The annex measures along the face, h / cos ε long, and the thrust grows as the square of that.
    return normal * math.cos(slope) * math.cos(slope - batter) / (math.cos(wall) * math.cos(batter) ** 2)
