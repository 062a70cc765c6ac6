"""Where a plane wedge gives an answer that should be read with care. A side gets one warning of a kind."""

import cmath
import math
from collections.abc import Sequence
from typing import NamedTuple

from poncelet.errors import Notice, within
from poncelet.statics.coulomb.formula import ROUNDING, Angles, coefficient, curved_coefficient
from poncelet.statics.coulomb.uniform_ground import UniformGround
from poncelet.words import Phrase

# A plane's passive force may be this share above the curved surface's without a warning.
_TOLERATED_EXCESS = 0.05
# Degrees. The outer slip plane comes out of a square root, which magnifies rounding near its zero.
_ROOT_ROUNDING = 1e-6


class Part(NamedTuple):
    """A face, or a stretch of one, with the uniform ground that stands for what is behind it."""

    ground: UniformGround
    force: float  # kN/m
    number: int | None  # of the face, if the back is broken


def steep_ground(angles: Angles) -> list[Notice]:
    """For an endless slope without cohesion."""
    if abs(angles.slope) <= angles.friction + ROUNDING:
        return []
    return [Notice("steep-ground", slope=angles.slope, friction=angles.friction)]


def of_parts(parts: Sequence[Part], annex: Angles | None = None) -> list[Notice]:
    """For one whole side. With `annex`, the angles of a plain wall, its coefficients are quoted too."""
    if parts[0].ground.angles.sign > 0:
        return _self_supporting(parts) + _second_slip_plane(parts)
    return _curved_surface(parts, annex)


def _self_supporting(parts: Sequence[Part]) -> list[Notice]:
    """Names the highest such face. An earthquake or a tilted load may bring the soil down all the same."""
    for part in parts:
        angles = part.ground.angles
        if angles.self_supporting and not part.force:
            return [_on(part, Notice("self-supporting", face=90 + angles.batter, friction=angles.friction))]
    return []


def _second_slip_plane(parts: Sequence[Part]) -> list[Notice]:
    """Names the face that is farthest past its limit."""

    def excess(part: Part) -> float:
        return float(part.ground.angles.batter - part.ground.outer_slip_batter())

    worst = max((part for part in parts if part.force > 0), key=excess, default=None)
    if worst is None or excess(worst) <= _ROOT_ROUNDING:
        return []
    batter, limit = worst.ground.angles.batter, worst.ground.outer_slip_batter()
    return [_on(worst, Notice("second-slip-plane", batter=batter, limit=limit))]


def _curved_surface(parts: Sequence[Part], annex: Angles | None) -> list[Notice]:
    """Each part's force is cut to its curved share, and the two resultants are compared."""
    on_plane = on_curve = 0j
    for part in parts:
        force = cmath.rect(part.force, math.radians(part.ground.angles.lean))
        on_plane += force
        on_curve += force * part.ground.curved_share() if part.force > 0 else force
    if abs(on_plane) <= (1 + _TOLERATED_EXCESS) * abs(on_curve):
        return []
    plane, curved = (Phrase("value.force", {"value": abs(force)}) for force in (on_plane, on_curve))
    warning = Notice("curved-surface", plane=plane, curved=curved)
    if annex and (by_annex := curved_coefficient(annex)):
        warning = within(warning, "curved", curved=by_annex, plane=coefficient(annex))
    return [warning]


def _on(part: Part, warning: Notice) -> Notice:
    return within(warning, "face", number=part.number) if part.number else warning
