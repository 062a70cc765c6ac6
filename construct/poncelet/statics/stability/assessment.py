"""A wall under one earth force: each measure of its stability, against its limit."""

import math

from msgspec import structs

from poncelet.problem.body.virtual_back import as_given, origin_of
from poncelet.problem.model import GravityWall, Problem
from poncelet.statics.results import (
    SideResult,
    StabilityResult,
    StabilityVerdict,
    VirtualBackResult,
    static_side,
)
from poncelet.statics.sides import completed
from poncelet.statics.stability import forces, front, ground
from poncelet.statics.stability import verdicts as judging
from poncelet.statics.stability.balance import is_shaken, least_stable, placings
from poncelet.statics.stability.capacity import USUAL_FACTORS
from poncelet.statics.stability.working import StabilityWorking
from poncelet.words import Phrase

NOT_JUDGED = ("bearing", "overall-slip", "settlement", "strength")
_ON_THE_LIMIT = 1e-12  # relative. A value that is on its limit but for rounding meets it.


def assess(problem: Problem, active: SideResult, excess: float = 0.0) -> StabilityResult:
    """`problem` is as the methods see it. `excess` is a horizontal force to add to the earth's.

    In an earthquake each verdict takes the worse of two places for the earth force, and the wall must meet
    the usual limits without the earthquake too.
    """
    body = problem.stability
    assert body
    working = _working(problem, body, active, excess)
    balance, pressure = working.balance, working.balance.bearing.pressure
    verdicts = _on_the_wall(body, judging.IN_AN_EARTHQUAKE if is_shaken(problem) else judging.USUAL, working)
    verdicts += _on_the_ground(problem, body, working)
    by_name = {verdict.name: verdict for verdict in verdicts}
    weakest = next(iter(working.capacities), None)
    weights, back = forces.weights(problem, body), None
    if body.carries_soil:
        x, wall = origin_of(problem).real, problem.wall
        soil = math.fsum(one.vertical for one in weights if one.part == "soil")
        back = VirtualBackResult(x, wall.height, wall.friction, soil)
    result = StabilityResult(
        weight=math.fsum(one.vertical for one in weights if one.part in body.parts),
        base_width=balance.width,
        driving=balance.driving,
        resisting=balance.resisting,
        sliding_factor=balance.sliding_factor,
        overturning_factor=working.tipping.overturning_factor,
        eccentricity=balance.bearing.eccentricity,
        toe_pressure=pressure[0][1] if pressure else None,
        heel_pressure=pressure[-1][1] if pressure else None,
        snip_allowed=balance.snip_allowed if body.snip else None,
        snip_passed=by_name["snip"].passed if body.snip else None,
        passed=False,
        verdicts=(),
        virtual_back=back,
        not_judged=NOT_JUDGED[ground.asks_bearing(body) :],
        bearing_capacity=weakest.capacity if weakest else None,
        bearing_factor=weakest.factor if weakest else None,
        deep_sliding_factor=by_name["deep-sliding"].value if working.slides else None,
        _working=working,
    )
    return judging.with_verdicts(result, verdicts + _unshaken(problem, active))


def _working(problem: Problem, body: GravityWall, active: SideResult, excess: float) -> StabilityWorking:
    balances = placings(problem, body, active, excess)
    balance = least_stable(balances)
    tipping = min([balance, *balances], key=lambda one: _or_endless(one.overturning_factor))
    states = [state for one in balances for state in one.states]
    uplift = -math.fsum(force.vertical for force in balance.forces if force.name == "uplift")
    capacities = [
        min(
            (ground.bearing_on(problem, body, soil, state, uplift) for state in states),
            key=lambda one: one.factor,
        )
        for soil in (ground.tried_for_bearing(problem, body) if balance.remotest.bearing.stands else ())
    ]
    slides = [
        ground.sliding_on(problem, body, soil, active, balance)
        for soil in ground.listed_layers(problem, body)
    ]
    capacities.sort(key=lambda one: one.factor)
    slides.sort(key=lambda one: (one.thrust is not None, _or_endless(one.factor)))
    bands = front.bands(as_given(problem), body)
    in_front = front.resistance(body, bands)
    return StabilityWorking(
        (), active, in_front, bands, balance, tipping, balances, tuple(capacities), tuple(slides)
    )


def _or_endless(factor: float | None) -> float:
    return math.inf if factor is None else factor


def _at_least(name: str, factor: float | None, limit: float, when: Phrase | None = None) -> StabilityVerdict:
    passed = _or_endless(factor) >= limit * (1 - _ON_THE_LIMIT)
    return StabilityVerdict(name, factor, limit, passed, _when=when)


def _on_the_wall(
    body: GravityWall, usual: judging.Limits, working: StabilityWorking
) -> list[StabilityVerdict]:
    balance, remotest, hardest = working.balance, working.balance.remotest, working.hardest
    stands, eccentricity = remotest.bearing.stands, remotest.bearing.eccentricity

    def at_most(name: str, value: float | None, limit: float, when: Phrase | None) -> StabilityVerdict:
        passed = stands and value is not None and value <= limit * (1 + _ON_THE_LIMIT)
        return StabilityVerdict(name, value, limit, passed, _when=when)

    offset = None if eccentricity is None else abs(eccentricity) / balance.width
    most_offset = body.eccentricity_limit or usual.eccentricity
    verdicts = [
        _at_least("sliding", balance.sliding_factor, body.required_sliding or usual.factor),
        _at_least(
            "overturning", working.tipping.overturning_factor, body.required_overturning or usual.factor
        ),
        at_most("eccentricity", offset, most_offset, judging.loading_name(balance, remotest)),
    ]
    if body.allowable_pressure:
        peak = hardest.bearing.peak if stands else None
        verdicts.append(
            at_most("pressure", peak, body.allowable_pressure, judging.loading_name(balance, hardest))
        )
    if body.snip:
        allowed = balance.snip_allowed
        verdicts.append(StabilityVerdict("snip", balance.driving, allowed, balance.driving <= allowed))
    return verdicts


def _on_the_ground(problem: Problem, body: GravityWall, working: StabilityWorking) -> list[StabilityVerdict]:
    """A layer that is only listed need not have more than a factor of 1, unless more is asked."""
    verdicts = []
    usual = USUAL_FACTORS[body.bearing_method] if body.foundation else 1.0
    if working.capacities:
        weakest = working.capacities[0]
        when = judging.soil_name(weakest.soil, judging.loading_name(working.balance, weakest.state))
        verdicts.append(_at_least("bearing", weakest.factor, body.required_bearing or usual, when))
    elif ground.tried_for_bearing(problem, body):  # the wall has toppled
        verdicts.append(StabilityVerdict("bearing", None, body.required_bearing or usual, passed=False))
    for slide in working.slides[:1]:
        verdict = _at_least(
            "deep-sliding", slide.factor, body.required_sliding or 1.0, judging.soil_name(slide.soil)
        )
        verdicts.append(
            structs.replace(verdict, limit=None, passed=False) if slide.thrust is None else verdict
        )
    return verdicts


def _unshaken(problem: Problem, active: SideResult) -> list[StabilityVerdict]:
    if not is_shaken(problem):
        return []
    static = static_side(active.seismic) if active.seismic else None
    if static is None:
        return [judging.NO_STATIC_ANSWER]
    quiet = structs.replace(problem, seismic=None)
    verdicts = assess(quiet, completed(quiet, static, None)).verdicts
    return [structs.replace(verdict, name=judging.STATIC + verdict.name) for verdict in verdicts]
