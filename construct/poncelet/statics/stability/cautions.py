"""The warnings about a wall's body: keys that do nothing, a rough virtual back, and a wall that fails."""

import math
from collections.abc import Iterator

from poncelet.errors import Notice
from poncelet.problem.body.virtual_back import VirtualBack, mean_slopes
from poncelet.problem.model import GravityWall, Problem
from poncelet.statics.results import StabilityResult
from poncelet.statics.stability.base import Contact
from poncelet.statics.stability.ground import soil_under, tried_for_bearing
from poncelet.statics.stability.verdicts import failure_of, joined, kind_of
from poncelet.statics.stability.working import StabilityWorking
from poncelet.words import Phrase

_ROUNDING_UP = 1.005  # so that a least length is still enough when it is printed to three figures
_SAME_ANGLE, _ROUGH_MEAN = 1e-9, 5.0  # degrees
_BESIDE = 0.01  # of the wall's width: a force no farther beside it is on it
_GRAZES = 1e-9  # of the wall's height: a plane that cuts no deeper into the wall clears it


def of_the_body(problem: Problem, body: GravityWall) -> Iterator[Notice]:
    if body.toe_soil and not body.embedment:
        yield Notice("key-unused", field="stability.toe_soil", other="stability.embedment")
    if body.bearing_method != "en1997" and not tried_for_bearing(problem, body):
        yield Notice("key-unused", field="stability.bearing_method", other="[foundation]")
    for key, usual in (("condition_factor", 1), ("reliability_factor", 1.15)):
        if not body.snip and getattr(body, key) != usual:
            yield Notice("key-unused", field=f"stability.{key}", other="stability.snip = true")
    yield from _forces_off_the_wall(body)
    if isinstance(problem, VirtualBack):
        yield from _unused_friction(problem, body)
        yield from _short_heel(problem, body)
        over_heel, behind = mean_slopes(problem.real.ground, problem.origin, problem.wall.height)
        if behind - over_heel > _ROUGH_MEAN:
            yield Notice("rough-profile", over=over_heel, behind=behind)


def _forces_off_the_wall(body: GravityWall) -> Iterator[Notice]:
    """One may act on a railing over the wall. Beside it, under it or far above, it is likelier a slip."""
    corners = [corner - body.shape.toe for corner in body.shape.outline]
    left, right = min(at.real for at in corners), max(at.real for at in corners)
    top = max(at.imag for at in corners)
    slack = _BESIDE * (right - left)
    for number, force in enumerate(body.forces, 1):
        x, y = force.at.real, force.at.imag
        if not (left - slack <= x <= right + slack and 0 <= y <= 2 * top):
            yield Notice("force-off-wall", number=number, x=x, y=y, left=left, right=right, top=top)


def _unused_friction(back: VirtualBack, body: GravityWall) -> Iterator[Notice]:
    """One for each strength that is given between the concrete and the soil, which do not slide there."""
    real, fields = back.real, []
    if real.wall.friction and abs(real.wall.friction - back.wall.friction) > _SAME_ANGLE:
        fields.append("wall.friction")
    for number, (own, used) in enumerate(zip(real.soils, back.soils, strict=True), 1):
        if own.own_friction and abs(own.wall_friction - used.wall_friction) > _SAME_ANGLE:
            fields.append(f"soil[{number}].wall_friction" if len(real.soils) > 1 else "soil.wall_friction")
    if real.wall.adhesion:
        fields.append("wall.adhesion")
    for field in () if body.joints else fields:  # above a joint the soil may rub on the wall itself
        yield Notice("friction-unused", field=field, angle=back.wall.friction)


def _short_heel(back: VirtualBack, body: GravityWall) -> Iterator[Notice]:
    """Rankine's second slip plane rises from the heel's end toward the wall, at η from the vertical:

    η = 45° − φ/2 − (Δ − β)/2, with sin Δ = sin β / sin φ. Of several layers the flattest plane counts.
    """
    if back.side == "rest":  # nothing slips
        return
    leans = []
    for soil in back.soils[: back.layer_at(back.wall.height) + 1]:
        friction, slope = math.radians(soil.frictions.extremes[0]), math.radians(soil.wall_friction)
        ratio = math.sin(slope) / math.sin(friction) if friction else 0.0
        turn = math.asin(max(min(ratio, 1), -1))
        leans.append(math.pi / 4 - friction / 2 - (turn - slope) / 2)
    end, corners = body.shape.heel, body.shape.back
    corners = tuple(at for at in corners if at.real < end.real) or corners
    lacking = max(at.real - end.real + (at - end).imag * math.tan(max(leans)) for at in corners)
    if lacking > _GRAZES * back.wall.height:
        yield Notice("short-heel", angle=math.degrees(max(leans)), more=_ROUNDING_UP * lacking)


def of_failure(problem: Problem, result: StabilityResult) -> Iterator[Notice]:
    failures = [failure_of(verdict) for verdict in result.verdicts if not verdict.passed]
    if not failures:
        return
    balance = StabilityWorking.of(result).balance
    bearing = balance.remotest.bearing
    if bearing.eccentricity is None:
        yield Notice("wall-lifts", vertical=balance.vertical)
    elif bearing.contact is Contact.OVERTURNS:
        edge = Phrase("stability.beyond-toe" if bearing.eccentricity > 0 else "stability.beyond-heel")
        yield Notice("overturning", distance=max(abs(bearing.eccentricity) - balance.width / 2, 0), edge=edge)
    yield Notice("unstable", failures=joined("and", failures), advice=_advice(problem, result))


def _advice(problem: Problem, result: StabilityResult) -> Phrase:
    """A wider base is the usual remedy, but not for strength that the base has and is not credited with."""
    body, balance = problem.stability, StabilityWorking.of(result).balance
    assert body
    missed = {kind_of(verdict) for verdict in result.verdicts if not verdict.passed}
    if "sliding" in missed and not body.base_cohesion and (cohesion := soil_under(problem, body).cohesion):
        return Phrase("verdict.give-cohesion", {"cohesion": cohesion})
    capped = balance.capped
    uncapped = body.condition_factor * balance.resisting / body.reliability_factor
    if missed == {"snip"} and capped.resisting < balance.resisting and balance.driving <= uncapped:
        return Phrase("verdict.snip-caps", {"friction": capped.friction, "cohesion": capped.cohesion})
    return Phrase("verdict.widen")
