"""Where a plane wedge gives an answer that should be read with care. A side gets one warning of a kind."""

import cmath
import math
from collections.abc import Iterator, Sequence

from poncelet.errors import Notice, within
from poncelet.problem.model import Problem, Seismic
from poncelet.statics.coulomb.formula import ROUNDING
from poncelet.statics.doubts import likeness
from poncelet.statics.doubts.alternatives import offering_spiral
from poncelet.statics.doubts.likeness import Part
from poncelet.statics.findings import Reservation
from poncelet.statics.results import SideResult
from poncelet.words import Phrase

# A plane's passive force may be this share above the curved surface's without a warning.
_TOLERATED_EXCESS = 0.05
# Degrees. The outer slip plane comes out of a square root, which magnifies rounding near its zero.
_ROOT_ROUNDING = 1e-6
_DEEPEST_SLIDE = 3  # wall heights; of the soil deeper down the problem is not taken to know


def findings(problem: Problem, sign: int, result: SideResult) -> Iterator[Notice]:
    parts = list(likeness.parts(problem, sign, result))
    yield from _steep_ground(problem, parts[0])
    if sign > 0:
        yield from _self_supporting(problem, parts)
        yield from _second_slip_plane(problem, parts)
    else:
        yield from _curved_surface(problem, parts, result)


def deep_slide(problem: Problem) -> Iterator[Notice]:
    """Cohesion holds an endless slope steeper than φ only to a depth. No trial line goes so deep.

    On a plane parallel to the slope at depth z: γ′·z·cos β·sin(β + ω − φ) = c·cos φ, γ′ being shaken.
    """
    soil, slope = problem.soil_at(problem.wall.height), problem.ground.slope
    quake = problem.seismic or Seismic()
    friction, cohesion = (float(strength.at(slope)) for strength in (soil.frictions, soil.cohesions))
    weight = soil.unit_weight * math.hypot(quake.kh, 1 - quake.kv)
    driving = weight * math.cos(math.radians(slope)) * math.sin(math.radians(slope + quake.angle - friction))
    holding = cohesion * math.cos(math.radians(friction))
    if 0 < holding < driving * _DEEPEST_SLIDE * problem.wall.height:
        yield Reservation("deep-slide", depth=holding / driving)


def _steep_ground(problem: Problem, top: Part) -> Iterator[Notice]:
    """For an endless slope without cohesion."""
    slope, friction = problem.ground.slope, top.ground.angles.friction
    if abs(slope) > friction + ROUNDING and not (problem.ground.profile or problem.soil.cohesive):
        yield Notice("steep-ground", slope=slope, friction=friction)


def _self_supporting(problem: Problem, parts: Sequence[Part]) -> Iterator[Notice]:
    """Names the highest such face. An earthquake or a tilted load may bring the soil down all the same."""
    for part in parts:
        angles = part.ground.angles
        alike = (other for other in parts if other.face == part.face and other.ground.angles.self_supporting)
        if angles.self_supporting and not any(other.force for other in alike):
            notice = Notice("self-supporting", face=90 + angles.batter, friction=angles.friction)
            yield _on_face(problem, part, notice)
            return


def _second_slip_plane(problem: Problem, parts: Sequence[Part]) -> Iterator[Notice]:
    """Names the face that is farthest past its limit."""

    def excess(part: Part) -> float:
        return float(part.ground.angles.batter - part.ground.outer_slip_batter())

    worst = max((part for part in parts if part.force > 0), key=excess, default=None)
    if worst and excess(worst) > _ROOT_ROUNDING:
        batter, limit = worst.ground.angles.batter, worst.ground.outer_slip_batter()
        yield _on_face(problem, worst, Reservation("second-slip-plane", batter=batter, limit=limit))


def _curved_surface(problem: Problem, parts: Sequence[Part], result: SideResult) -> Iterator[Notice]:
    """Each part's force is cut to its curved share, and the two resultants are compared."""
    on_plane = on_curve = 0j
    for part in parts:
        force = cmath.rect(part.force, math.radians(part.ground.angles.lean))
        on_plane += force
        on_curve += force * part.ground.curved_share() if part.force > 0 else force
    if abs(on_plane) <= (1 + _TOLERATED_EXCESS) * abs(on_curve):
        return
    forces = (abs(result.force), abs(result.force * on_curve / on_plane))
    plane, curved = (Phrase("value.force", {"value": force}) for force in forces)
    warning = Notice("curved-surface", plane=plane, curved=curved)
    if result.curved_coefficient:
        warning = within(warning, "curved", curved=result.curved_coefficient, plane=result.coefficient)
    yield offering_spiral(warning, problem)


def _on_face(problem: Problem, part: Part, warning: Notice) -> Notice:
    return within(warning, "face", number=part.face + 1) if len(problem.wall.faces) > 1 else warning
