"""A wall's body under the earth force: sliding, overturning, and the pressure on its base."""

import math

from msgspec import structs

from poncelet.problem.body.virtual_back import VirtualBack, as_given, origin_of
from poncelet.problem.foundation import unit_weight_in_front
from poncelet.problem.model import GravityWall, Problem
from poncelet.problem.section import Section
from poncelet.statics.results import (
    SideResult,
    StabilityResult,
    StabilityVerdict,
    VirtualBackResult,
    elastic_part,
    soil_part,
    static_side,
)
from poncelet.statics.stability import cantilever, verdicts
from poncelet.statics.stability.base import Bearing, bearing_of, remoteness
from poncelet.statics.stability.working import Balance, Sliding, StabilityWorking, WallForce
from poncelet.statics.water import pressure_at_heel, water_thrusts

# The most that the design guide to SNiP 2.09.03-85 credits a base with: degrees, kPa.
_FRICTION_CAP, _COHESION_CAP = 30.0, 5.0
# Of the wall's height: where the force that an earthquake adds acts (Seed and Whitman, 1970).
INCREMENT_HEIGHT = 0.6


class _Uplift(WallForce, frozen=True):
    """Water under the base. Its moment counts as turning, and is not taken off the holding ones."""

    @property
    def holding_moment(self) -> float:
        return 0.0

    @property
    def turning_moment(self) -> float:
        return -self.vertical * self.arm.real


def assess(problem: Problem, body: GravityWall, active: SideResult) -> StabilityResult:
    """The wall's equilibrium, and the verdicts on it.

    In an earthquake each verdict takes the worse of two places for the earth force: the centroid of its
    diagram, or the static force at its own and the increment at 0.6 h. The forces are the same in both, so
    the greater eccentricity is also the worse for the base pressure and for sliding. The wall must meet
    the usual limits without the earthquake too.

    A cantilever's `problem` is that of its virtual back, and all in front of that back is the free body.
    """
    toe, quake = _toe(problem, body), problem.seismic
    balances = [_balance(problem, body, active, _earth_forces(problem, active, toe))]
    limits = verdicts.USUAL
    unshaken: tuple[StabilityVerdict, ...] = ()
    if quake and (quake.kh or quake.kv):
        static = static_side(active.seismic) if active.seismic else None
        balances.append(_balance(problem, body, active, _raised(problem, active, static, toe)))
        limits = verdicts.IN_AN_EARTHQUAKE
        unshaken = _without_earthquake(problem, body, static)
    balance = max(balances, key=_remoteness)
    tipping = min([balance, *balances], key=_safety_against_overturning)
    judged = verdicts.judge(body, limits, balance, tipping) + unshaken
    pressure, warnings = balance.bearing.pressure, verdicts.warnings(balance, judged)
    weights = [weight.vertical for weight in _weights(problem, body)]
    concrete, soil = weights[: cantilever.FIRST_SOIL - 1], weights[cantilever.FIRST_SOIL - 1 :]
    back = None
    if isinstance(problem, VirtualBack):
        back = VirtualBackResult(
            problem.origin.real, problem.wall.height, problem.wall.friction, math.fsum(soil)
        )
        warnings = cantilever.warnings(problem, body) + warnings
    return StabilityResult(
        weight=math.fsum(concrete),
        base_width=balance.width,
        driving=balance.driving,
        resisting=balance.resisting,
        sliding_factor=balance.sliding_factor,
        overturning_factor=tipping.overturning_factor,
        eccentricity=balance.bearing.eccentricity,
        toe_pressure=pressure[0][1] if pressure else None,
        heel_pressure=pressure[-1][1] if pressure else None,
        snip_allowed=balance.snip_allowed,
        snip_passed=balance.snip_passed,
        passed=all(verdict.passed for verdict in judged),
        verdicts=judged,
        virtual_back=back,
        _working=StabilityWorking(
            warnings=warnings,
            active=active,
            front=_front_soil(as_given(problem), body),
            balance=balance,
            tipping=tipping,
            placings=tuple(balances),
        ),
    )


def with_verdicts(result: StabilityResult, more: tuple[StabilityVerdict, ...]) -> StabilityResult:
    """With these after its own, and the outcome and its warning to match."""
    working, judged = StabilityWorking.of(result), result.verdicts + more
    outcome = verdicts.warnings(working.balance, judged)
    replaced = {warning.code for warning in outcome}
    kept = tuple(warning for warning in working.warnings if warning.code not in replaced)
    return structs.replace(
        result,
        passed=all(verdict.passed for verdict in judged),
        verdicts=judged,
        _working=structs.replace(working, warnings=kept + outcome),
    )


def _toe(problem: Problem, body: GravityWall) -> complex:
    """In the axes of the back that takes the thrust."""
    return body.section(as_given(problem).wall).toe - origin_of(problem)


def _remoteness(balance: Balance) -> float:
    return abs(balance.remotest.eccentricity or 0.0)


def _safety_against_overturning(balance: Balance) -> float:
    return math.inf if balance.overturning_factor is None else balance.overturning_factor


def _without_earthquake(
    problem: Problem, body: GravityWall, static: SideResult | None
) -> tuple[StabilityVerdict, ...]:
    if static is None:
        return (verdicts.NO_STATIC_ANSWER,)
    earth = _earth_forces(problem, static, _toe(problem, body))
    balance = _balance(structs.replace(problem, seismic=None), body, static, earth)
    return verdicts.judge(body, verdicts.USUAL, balance, balance, verdicts.STATIC)


def _balance(problem: Problem, body: GravityWall, active: SideResult, earth: list[WallForce]) -> Balance:
    """The equilibrium of the wall's body, a metre long, with the `active` force placed as in `earth`.

    Forces are in kN/m, moments in kN·m/m and pressures in kPa. With N the sum of the vertical forces and b′
    the length of the base in contact, the base resists sliding with N tan φb + b′·cb, helped by the soil in
    front. The SNiP check is that of the design guide to SNiP 2.09.03-85, on the plane of the base:
    driving ≤ γc·resisting / γn, with φb and cb capped, and cb on the whole width.
    """
    section = body.section(as_given(problem).wall)
    toe, width = section.toe, section.base_width
    weights, inertia = _shaken(problem, _weights(problem, body))
    on_back = (*earth, *water_thrusts(problem, active, _toe(problem, body)))
    forces = (*weights, *(structs.replace(one, at=one.at + origin_of(problem)) for one in on_back), *inertia)
    forces += _uplift(pressure_at_heel(problem, active), toe, width)
    front = _front_soil(as_given(problem), body)
    loads = cantilever.heel_loads(problem, toe) if isinstance(problem, VirtualBack) else ()
    choices = _choices(loads)
    bearings = tuple(_bearing((*forces, *chosen), width) for chosen in choices)
    forces += tuple(structs.replace(load, name="push", vertical=0.0) for load in loads if load.horizontal > 0)

    vertical = math.fsum(force.vertical for force in forces)
    holding = math.fsum(force.holding_moment for force in forces)
    turning = math.fsum(force.turning_moment for force in forces)
    in_contact = max(bearings, key=remoteness).length

    def sliding(friction: float, cohesion: float, length: float) -> Sliding:
        on_base = vertical * math.tan(math.radians(friction)) + length * cohesion if vertical > 0 else 0.0
        return Sliding(friction, cohesion, on_base - (front.horizontal if front else 0))

    cohesion_cap = problem.system.from_si(_COHESION_CAP, "pressure")
    capped = sliding(min(body.base_friction, _FRICTION_CAP), min(body.base_cohesion, cohesion_cap), width)
    return Balance(
        forces=forces,
        width=width,
        driving=math.fsum(force.horizontal for force in forces),
        vertical=vertical,
        holding_moment=holding,
        turning_moment=turning,
        bearing=bearings[0],
        bearings=bearings,
        choices=choices,
        loads=tuple(structs.replace(load, horizontal=min(load.horizontal, 0.0)) for load in loads),
        resisting=sliding(body.base_friction, body.base_cohesion, in_contact).resisting,
        capped=capped,
        snip_allowed=body.condition_factor * capped.resisting / body.reliability_factor,
    )


def _choices(loads: tuple[WallForce, ...]) -> tuple[tuple[WallForce, ...], ...]:
    """All the `loads` first, and then each choice of them that may be the worst.

    A load draws the resultant toward the point where its own line meets the base. So the resultant lies
    farthest out under all the loads on one side of some point.
    """
    ordered = sorted(loads, key=lambda load: load.net_moment / load.vertical)
    choices = [ordered[count:] for count in range(len(ordered) + 1)]
    choices += [ordered[:count] for count in range(1, len(ordered))]
    return tuple(map(tuple, choices))


def _bearing(acting: tuple[WallForce, ...], width: float) -> Bearing:
    holding = math.fsum(force.holding_moment for force in acting)
    turning = math.fsum(force.turning_moment for force in acting)
    return bearing_of(math.fsum(force.vertical for force in acting), holding - turning, width)


def _weights(problem: Problem, body: GravityWall) -> list[WallForce]:
    if isinstance(problem, VirtualBack):
        return cantilever.weights(problem, body)
    return [_weight(body.section(problem.wall), body.unit_weight)]


def _weight(section: Section, unit_weight: float) -> WallForce:
    import shapely  # slow to load, and every solve imports this module

    shape = shapely.Polygon([(corner.real, corner.imag) for corner in section.outline])
    centroid = complex(shape.centroid.x, shape.centroid.y)
    return WallForce("weight", 0.0, unit_weight * shape.area, centroid, centroid - section.toe)


def _shaken(problem: Problem, weights: list[WallForce]) -> tuple[list[WallForce], list[WallForce]]:
    """The weights as the earthquake leaves them, and the inertia of them all toward the toe."""
    quake, first = problem.seismic, weights[0]
    if not quake:
        return weights, []
    total, at = first.vertical, first.at
    if len(weights) > 1:
        total, at = cantilever.combined([(weight.vertical, weight.at) for weight in weights])
    inertia = WallForce("inertia", quake.kh * total, 0.0, at, first.arm + (at - first.at))
    if quake.kv:
        name = "lightened" if len(weights) == 1 else "lightened-part"
        weights = [structs.replace(one, name=name, vertical=(1 - quake.kv) * one.vertical) for one in weights]
    return weights, [inertia] if quake.kh else []


def _uplift(at_heel: float, toe: complex, width: float) -> tuple[WallForce, ...]:
    """The water's pressure under the base falls evenly from `at_heel`, in kPa, to nothing at the toe."""
    if not at_heel:
        return ()
    at = toe + 2 / 3 * width
    return (_Uplift("uplift", 0.0, -at_heel * width / 2, at, at - toe),)


def _earth_forces(problem: Problem, active: SideResult, toe: complex) -> list[WallForce]:
    """Each acts on its own face, at its height of action. A face without a force has no entry."""
    wall, forces = problem.wall, []
    corners, name = wall.corners, "rest" if problem.side == "rest" else "earth"
    for number, face in enumerate(soil_part(active).faces, 1):
        if face.height_of_action is not None:
            at = _at_level(corners[number], corners[number - 1], toe.imag + face.height_of_action)
            named = number if len(wall.faces) > 1 else None
            forces.append(WallForce(name, face.horizontal, face.vertical, at, at - toe, named))
    elastic = elastic_part(active)
    if elastic and elastic.height_of_action is not None:
        at = wall.at_height(elastic.height_of_action)
        forces.append(WallForce("elastic", active.elastic_force, 0.0, at, at - toe))
    return forces


def _raised(problem: Problem, shaken: SideResult, static: SideResult | None, toe: complex) -> list[WallForce]:
    """The static force on each face, and what the earthquake adds to them all, on the back at 0.6 h.

    Without a static answer the whole force counts as added.
    """
    forces = _earth_forces(problem, static, toe) if static else []
    horizontal = shaken.horizontal - math.fsum(force.horizontal for force in forces)
    vertical = shaken.vertical - math.fsum(force.vertical for force in forces)
    if horizontal or vertical:
        at = problem.wall.at_height(INCREMENT_HEIGHT * problem.wall.height)
        forces.append(WallForce("increment", horizontal, vertical, at, at - toe))
    return forces


def _front_soil(problem: Problem, body: GravityWall) -> WallForce | None:
    """½γd²K on the depth d to which the toe is buried, a third of the way up it."""
    section = body.section(problem.wall)
    depth, toe = body.embedment, section.toe
    per_unit_weight = depth**2 / 2 * body.front_coefficient
    if not per_unit_weight:
        return None
    force = unit_weight_in_front(problem.soils, problem.wall.height, depth) * per_unit_weight
    at = section.on_front(toe.imag + depth / 3)
    return WallForce("front", -force, 0.0, at, at - toe)


def _at_level(foot: complex, top: complex, level: float) -> complex:
    return foot + (top - foot) * (level - foot.imag) / (top - foot).imag
