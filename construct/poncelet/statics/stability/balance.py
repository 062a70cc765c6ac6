"""A wall's body as a free body: the sums of its forces, and its resistance to sliding."""

import math
from collections.abc import Sequence

from msgspec import structs

from poncelet.problem.body.virtual_back import as_given, origin_of
from poncelet.problem.model import GravityWall, Problem
from poncelet.statics.results import SideResult, static_side
from poncelet.statics.stability import forces, front
from poncelet.statics.stability.base import bearing_of, remoteness
from poncelet.statics.stability.working import Balance, Sliding, State, WallForce

# The most that the design guide to SNiP 2.09.03-85 credits a base with: degrees, kPa.
_FRICTION_CAP, _COHESION_CAP = 30.0, 5.0


def is_shaken(problem: Problem) -> bool:
    return bool(problem.seismic and (problem.seismic.kh or problem.seismic.kv))


def placings(
    problem: Problem, body: GravityWall, active: SideResult | None, excess: float = 0.0
) -> tuple[Balance, ...]:
    """With the earth force at the centroid of its diagram, and in an earthquake with its increment at 0.6 h.

    All in front of the back of `problem` is the free body. Above the fill there is no `active` force.
    `excess` is a horizontal force to add to that, at its height.
    """
    if active is None:
        return (_balance(problem, body, None, []),)
    toe = body.shape.toe - origin_of(problem)
    ways = [forces.earth(problem, active, toe)]
    if is_shaken(problem):
        ways.append(
            forces.raised(problem, active, static_side(active.seismic) if active.seismic else None, toe)
        )
    others = forces.adhesion_and_water(problem, active, toe)
    if excess:
        at = problem.wall.at_height(active.height_of_action or problem.wall.height / 3)
        others.append(WallForce("excess", excess, 0.0, at, at - toe))
    return tuple(_balance(problem, body, active, earth + others) for earth in ways)


def least_stable(balances: Sequence[Balance]) -> Balance:
    """They have the same forces, so the greater eccentricity is the worse for the base and for sliding."""
    return max(balances, key=lambda balance: remoteness(balance.remotest.bearing))


def _balance(
    problem: Problem, body: GravityWall, active: SideResult | None, on_back: list[WallForce]
) -> Balance:
    """With V the sum of the vertical forces and b′ the length of the base in contact, the base resists
    sliding with V tan φb + b′·cb, helped by the soil in front. The SNiP check is that of the design guide to
    SNiP 2.09.03-85: driving ≤ γc·resisting / γn, with φb and cb capped, and cb on the whole width.
    """
    real, toe, width = as_given(problem), body.shape.toe, body.shape.base_width
    weights, inertia = forces.shaken(problem, forces.weights(problem, body))
    acting = [
        *weights,
        *(structs.replace(force, at=toe + force.arm) for force in on_back),
        *inertia,
        *forces.given(body),
        *front.water_forces(real, body),
        *forces.uplift(body, *forces.heads(problem, body, active)),
    ]
    loads = forces.heel_loads(problem, toe)
    states = tuple(_state(acting, chosen, width) for chosen in _choices(loads))
    acting += [structs.replace(load, name="push", vertical=0.0) for load in loads if load.horizontal > 0]
    vertical = math.fsum(force.vertical for force in acting)
    in_front = math.fsum(band.force for band in front.bands(real, body))

    def sliding(friction: float, cohesion: float, length: float) -> Sliding:
        on_base = vertical * math.tan(math.radians(friction)) + length * cohesion if vertical > 0 else 0.0
        return Sliding(friction, cohesion, on_base + in_front)

    in_contact = max((state.bearing for state in states), key=remoteness).length
    cohesion_cap = problem.system.from_si(_COHESION_CAP, "pressure")
    capped = sliding(min(body.base_friction, _FRICTION_CAP), min(body.base_cohesion, cohesion_cap), width)
    return Balance(
        forces=tuple(acting),
        width=width,
        driving=math.fsum(force.horizontal for force in acting),
        vertical=vertical,
        holding_moment=math.fsum(force.holding_moment for force in acting),
        turning_moment=math.fsum(force.turning_moment for force in acting),
        resisting=sliding(body.base_friction, body.base_cohesion, in_contact).resisting,
        capped=capped,
        snip_allowed=body.condition_factor * capped.resisting / body.reliability_factor,
        loads=tuple(structs.replace(load, horizontal=min(load.horizontal, 0.0)) for load in loads),
        states=states,
    )


def _choices(loads: list[WallForce]) -> list[list[WallForce]]:
    """All the `loads` first, and then each choice of them that may be the worst.

    A load draws the resultant toward the point where its own line meets the base. So the resultant lies
    farthest out under all the loads on one side of some point.
    """
    ordered = sorted(loads, key=lambda load: load.net_moment / load.vertical if load.vertical else 0.0)
    choices = [ordered[count:] for count in range(len(ordered) + 1)]
    return choices + [ordered[:count] for count in range(1, len(ordered))]


def _state(always: list[WallForce], chosen: list[WallForce], width: float) -> State:
    vertical, horizontal, moment = (
        math.fsum(getattr(force, part) for force in (*always, *chosen))
        for part in ("vertical", "horizontal", "net_moment")
    )
    return State(tuple(chosen), vertical, horizontal, moment, bearing_of(vertical, moment, width))
