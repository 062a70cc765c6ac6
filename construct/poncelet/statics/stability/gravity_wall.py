"""A gravity wall under the active force: sliding, overturning, and the pressure on its base."""

import math

from msgspec import structs

from poncelet.errors import Notice
from poncelet.problem.model import GravityWall, Problem, Wall
from poncelet.problem.section import Section
from poncelet.statics.results import SideResult, StabilityResult
from poncelet.statics.stability.working import Contact, Sliding, StabilityWorking, WallForce
from poncelet.statics.water import pressure_at_heel, water_thrusts
from poncelet.words import Phrase

# The most that the design guide to SNiP 2.09.03-85 credits a base with: degrees, kPa.
_FRICTION_CAP, _COHESION_CAP = 30.0, 5.0
# Of the base's width. A resultant this near the edge of the middle third, or of the base, is on that edge.
_ON_THE_EDGE = 1e-12


class _Uplift(WallForce, frozen=True):
    """Water under the base. Its moment counts as turning, and is not taken off the holding ones."""

    @property
    def holding_moment(self) -> float:
        return 0.0

    @property
    def turning_moment(self) -> float:
        return -self.vertical * self.arm.real


def assess(problem: Problem, body: GravityWall, active: SideResult) -> StabilityResult:
    """The equilibrium of the wall's body, a metre long, with moments about the toe.

    Forces are in kN/m, moments in kN·m/m and pressures in kPa. With N the sum of the vertical forces and b
    the base's width, the base resists sliding with N tan φb + b·cb, helped by the soil in front. The
    resultant meets the base e = b/2 − (holding − turning) / N from its middle, toward the toe. The SNiP
    check is that of the design guide to SNiP 2.09.03-85: driving ≤ γc·resisting / γn, with φb and cb capped.
    """
    section = body.section(problem.wall)
    toe, crest, width = section.toe, section.crest, section.base_width
    weight = _weight(section, body.unit_weight)
    shaken_weight, *inertia = _shaken(problem, weight)
    forces = (
        shaken_weight,
        *_earth_forces(problem.wall, active, toe),
        *water_thrusts(problem, active, toe),
        *inertia,
    )
    forces += _uplift(pressure_at_heel(problem, active), toe, width)
    front = _front_soil(body, problem.soil_at(problem.wall.height).unit_weight, toe, crest)

    driving = math.fsum(force.horizontal for force in forces)
    vertical = math.fsum(force.vertical for force in forces)
    holding = math.fsum(force.holding_moment for force in forces)
    turning = math.fsum(force.turning_moment for force in forces)

    def sliding(friction: float, cohesion: float) -> Sliding:
        on_base = vertical * math.tan(math.radians(friction)) + width * cohesion if vertical > 0 else 0.0
        return Sliding(friction, cohesion, on_base - (front.horizontal if front else 0))

    resisting = sliding(body.base_friction, body.base_cohesion).resisting
    capped = sliding(min(body.base_friction, _FRICTION_CAP), min(body.base_cohesion, _COHESION_CAP))
    allowed = body.condition_factor * capped.resisting / body.reliability_factor
    eccentricity = width / 2 - (holding - turning) / vertical if vertical > 0 else None
    contact = _contact(eccentricity, width)
    pressure = _base_pressure(contact, vertical, eccentricity or 0, width)
    return StabilityResult(
        weight=weight.vertical,
        base_width=width,
        driving=driving,
        resisting=resisting,
        sliding_factor=resisting / driving if driving > 0 else None,
        overturning_factor=holding / turning if turning > 0 else None,
        eccentricity=eccentricity,
        toe_pressure=pressure[0][1] if pressure else None,
        heel_pressure=pressure[-1][1] if pressure else None,
        snip_allowed=allowed,
        snip_passed=driving <= allowed,
        _working=StabilityWorking(
            warnings=_warnings(contact, vertical, eccentricity or 0, width),
            active=active,
            forces=forces,
            front=front,
            vertical=vertical,
            holding_moment=holding,
            turning_moment=turning,
            capped=capped,
            contact=contact,
            pressure=pressure,
        ),
    )


def _weight(section: Section, unit_weight: float) -> WallForce:
    import shapely  # slow to load, and every solve imports this module

    shape = shapely.Polygon([(corner.real, corner.imag) for corner in section.outline])
    centroid = complex(shape.centroid.x, shape.centroid.y)
    return WallForce("weight", 0.0, unit_weight * shape.area, centroid, centroid - section.toe)


def _shaken(problem: Problem, weight: WallForce) -> list[WallForce]:
    """The weight as the earthquake leaves it, and the wall's inertia toward the toe."""
    quake = problem.seismic
    if not quake:
        return [weight]
    name = "lightened" if quake.kv else "weight"
    lightened = structs.replace(weight, name=name, vertical=(1 - quake.kv) * weight.vertical)
    inertia = WallForce("inertia", quake.kh * weight.vertical, 0.0, weight.at, weight.arm)
    return [lightened, inertia] if quake.kh else [lightened]


def _uplift(at_heel: float, toe: complex, width: float) -> tuple[WallForce, ...]:
    """The water's pressure under the base falls evenly from `at_heel`, in kPa, to nothing at the toe."""
    if not at_heel:
        return ()
    at = toe + 2 / 3 * width
    return (_Uplift("uplift", 0.0, -at_heel * width / 2, at, at - toe),)


def _earth_forces(wall: Wall, active: SideResult, toe: complex) -> list[WallForce]:
    """Each acts on its own face, at its height of action. A face without a force has no entry."""
    forces, corners = [], wall.corners
    for number, face in enumerate(active.faces, 1):
        if face.height_of_action is not None:
            at = _at_level(corners[number], corners[number - 1], toe.imag + face.height_of_action)
            named = number if len(wall.faces) > 1 else None
            forces.append(WallForce("earth", face.horizontal, face.vertical, at, at - toe, named))
    return forces


def _front_soil(body: GravityWall, unit_weight: float, toe: complex, crest: complex) -> WallForce | None:
    """½γd²K on the depth d to which the toe is buried, a third of the way up it."""
    force = unit_weight * body.embedment**2 / 2 * body.front_coefficient
    at = _at_level(toe, crest, toe.imag + body.embedment / 3)
    return WallForce("front", -force, 0.0, at, at - toe) if force else None


def _at_level(foot: complex, top: complex, level: float) -> complex:
    return foot + (top - foot) * (level - foot.imag) / (top - foot).imag


def _contact(eccentricity: float | None, width: float) -> Contact:
    if eccentricity is None:
        return Contact.LIFTS
    offset = abs(eccentricity) / width
    if offset >= 1 / 2 - _ON_THE_EDGE:
        return Contact.OVERTURNS
    return Contact.PARTIAL if offset > 1 / 6 + _ON_THE_EDGE else Contact.FULL


def _base_pressure(
    contact: Contact, vertical: float, eccentricity: float, width: float
) -> tuple[tuple[float, float], ...]:
    """Distances from the toe, with their pressures. The base takes no tension.

    In full contact they are N/b·(1 ± 6e/b). Past the middle third they form a triangle 3(b/2 − |e|) long.
    """
    if contact is Contact.FULL:
        mean = vertical / width
        bending = max(min(6 * eccentricity / width, 1), -1)
        return (0.0, mean * (1 + bending)), (width, mean * (1 - bending))
    if contact is not Contact.PARTIAL:
        return ()
    bearing = 3 * (width / 2 - abs(eccentricity))
    peak = 2 * vertical / bearing
    if eccentricity > 0:
        return (0.0, peak), (bearing, 0.0), (width, 0.0)
    return (0.0, 0.0), (width - bearing, 0.0), (width, peak)


def _warnings(contact: Contact, vertical: float, eccentricity: float, width: float) -> tuple[Notice, ...]:
    if contact is Contact.LIFTS:
        return (Notice("wall-lifts", vertical=vertical),)
    if contact is Contact.OVERTURNS:
        edge = Phrase("stability.beyond-toe" if eccentricity > 0 else "stability.beyond-heel")
        return (Notice("overturning", distance=max(abs(eccentricity) - width / 2, 0), edge=edge),)
    return ()
