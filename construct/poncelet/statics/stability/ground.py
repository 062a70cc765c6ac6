"""The ground under a wall: whether it bears, and whether the wall slides on a layer in it."""

import math
from itertools import pairwise

from msgspec import structs

from poncelet.errors import InputError, NoEquilibrium
from poncelet.problem.body.virtual_back import as_given
from poncelet.problem.foundation import Stratum, strata
from poncelet.problem.model import Face, GravityWall, Problem, Seismic
from poncelet.statics.results import SideResult
from poncelet.statics.sides import solve_side
from poncelet.statics.stability import capacity, front
from poncelet.statics.stability.working import Balance, Capacity, DeepSliding, State
from poncelet.statics.water import water_unit_weight

_DEEPEST = 2  # widths of the base, to the top of a layer that is still tried


def asks_bearing(body: GravityWall) -> bool:
    """Otherwise the soil just under the base is not known: the backfill is no evidence of it."""
    return bool(body.foundation or body.required_bearing)


def listed_layers(problem: Problem, body: GravityWall) -> list[Stratum]:
    """Those that begin at the base or near under it, with a strength that differs from the soil's above."""
    return [
        lower
        for upper, lower in pairwise(strata(as_given(problem), body))
        if -_DEEPEST * body.shape.base_width <= lower.top <= 0
        and (lower.friction, lower.cohesion) != (upper.friction, upper.cohesion)
    ]


def soil_under(problem: Problem, body: GravityWall) -> Stratum:
    soils = strata(as_given(problem), body)
    return soils[0] if body.foundation else [soil for soil in soils if soil.top >= 0][-1]


def tried_for_bearing(problem: Problem, body: GravityWall) -> list[Stratum]:
    under = soil_under(problem, body)
    return list(dict.fromkeys([under] * asks_bearing(body) + listed_layers(problem, body)))


def bearing_on(problem: Problem, body: GravityWall, soil: Stratum, state: State, uplift: float) -> Capacity:
    """On B′ = b − 2|e|. A soil t under the base takes B′ + t, and what lies between adds to V and to q.

    V is net of the `uplift`. With φ = 0 the stresses are total, so the water goes back into σ and into q.
    """
    real, depth = as_given(problem), max(-soil.top, 0.0)
    effective = body.shape.base_width - 2 * abs(state.bearing.eccentricity or 0.0)
    width, above = effective + depth, front.bands(real, body, depth)
    between = math.fsum(band.weight for band in above if band.top <= 0)
    surcharge, vertical = math.fsum(band.weight for band in above), state.vertical + between * width
    # Water within one width under the soil's top lightens it in proportion.
    level = front.level_in_front(real, body)
    wet = min(max(1 + (level + depth) / width, 0.0), 1.0)
    buoyant = max(soil.saturated_unit_weight - water_unit_weight(real), 0.0)
    weight = wet * buoyant + (1 - wet) * soil.unit_weight
    method = capacity.METHODS[body.bearing_method]
    factors = method(soil, width, body.embedment + depth, vertical, abs(state.horizontal))
    pressure = vertical / width
    if body.bearing_method == "general":
        pressure = state.bearing.peak * effective / width + between
    beside = under = 0.0
    if capacity.is_undrained(soil):
        at_toe, beside = (water_unit_weight(real) * max(level + down, 0.0) for down in (0.0, depth))
        under = beside + (uplift / body.shape.base_width - at_toe) * effective / width
    most = capacity.capacity(factors, soil.cohesion, surcharge + beside, weight, width)
    loading = soil, depth, state, width, between, vertical, surcharge, beside, under
    return Capacity(*loading, weight, factors, most, pressure + under)


def sliding_on(
    problem: Problem, body: GravityWall, soil: Stratum, active: SideResult, balance: Balance
) -> DeepSliding:
    """Under the active force down to the layer's top, and with Rankine's passive force in front."""
    real, depth, width = as_given(problem), -soil.top + 0.0, balance.width
    passive = front.bands(real, body, depth, rankine=True)
    under, quake = [band for band in passive if band.top <= 0], problem.seismic or Seismic()
    level, wet = front.level_in_front(real, body), water_unit_weight(real)
    water = wet * (max(level + depth, 0) ** 2 - max(level, 0) ** 2) / 2
    effective = width * math.fsum(band.weight for band in under)
    whole = effective + width * wet * min(max(level + depth, 0), depth)
    between, inertia = effective - quake.kv * whole, quake.kh * whole
    try:
        thrust = (solved_again(_deepened(problem, depth)) if depth else active).total_horizontal
    except NoEquilibrium:
        thrust = None
    driving = balance.driving - active.total_horizontal + (thrust or 0.0) - water + inertia
    pressing = balance.vertical + between
    grip = pressing * math.tan(math.radians(soil.friction)) + width * soil.cohesion if pressing > 0 else 0.0
    resisting = grip + math.fsum(band.force for band in passive)
    return DeepSliding(soil, depth, between, thrust, water, inertia, passive, driving, resisting)


def _deepened(problem: Problem, depth: float) -> Problem:
    """With the back carried straight down. No soil rubs there with more than its own friction."""
    *faces, last = problem.wall.faces
    faces += [last, Face(depth, 0.0)] if last.batter else [Face(last.height + depth, 0.0)]
    soils = tuple(
        structs.replace(soil, wall_friction=math.copysign(most, soil.wall_friction))
        for soil in problem.soils
        for most in [min(abs(soil.wall_friction), float(soil.frictions.at(90.0)))]
    )
    return structs.replace(problem, wall=structs.replace(problem.wall, faces=tuple(faces)), soils=soils)


def solved_again(problem: Problem) -> SideResult:
    """The loading side of an altered problem: by its own method where that still applies."""
    if problem.method != "auto":
        try:
            return solve_side(problem, problem.loading_side, checked=False)
        except InputError:
            pass
    return solve_side(structs.replace(problem, method="auto"), problem.loading_side, checked=False)
