"""The force that one trial surface needs: Terzaghi's (1943) spiral, or Coulomb's plane.

φ is the soil's friction, c its cohesion and γ its unit weight; q is the surcharge, ε the batter and β the
slope of the ground. Points and forces are complex numbers, with A at the origin. Angles are in radians.
"""

import cmath
import math
from itertools import pairwise
from typing import NamedTuple

from poncelet.geometry.plane import crossing, distance_along, distance_left
from poncelet.problem.model import Problem

# Shares of the height above the foot at which the two parts of the wall's force act.
WEIGHT_LEVEL, UNIFORM_LEVEL = 1 / 3, 1 / 2
CLEAR_OF_GROUND = 1e-7  # a line nearer to parallel with the ground would lose its exit to rounding
_INTERVALS = 16  # of Simpson's rule down DF
_SIMPSON = (1, *(4 if n % 2 else 2 for n in range(1, _INTERVALS)), 1)


class Site(NamedTuple):
    foot: complex  # B
    friction: float
    wall_friction: float
    batter: float
    slope: float
    unit_weight: float
    surcharge: float
    cohesion: float
    adhesion: float

    @classmethod
    def of(cls, problem: Problem) -> "Site":
        soil, ground, wall = problem.soil, problem.ground, problem.wall
        return cls(
            foot=wall.corners[-1],
            friction=math.radians(soil.friction),
            wall_friction=math.radians(soil.wall_friction),
            batter=math.radians(wall.faces[0].batter),
            slope=math.radians(ground.slope),
            unit_weight=soil.unit_weight,
            surcharge=ground.surcharge,
            cohesion=soil.cohesions.extremes[1],
            adhesion=problem.adhesion(soil, 0),
        )

    def _on_mohr_circle(self, obliquity: float) -> float:
        """Δ(x) = asin(sin x / sin φ)."""
        if not self.friction:
            return 0.0
        return math.asin(max(-1.0, min(math.sin(obliquity) / math.sin(self.friction), 1.0)))

    @property
    def dip(self) -> float:
        """α, of Rankine's slip line AD below the horizontal."""
        return math.pi / 4 - self.friction / 2 - (self.slope + self._on_mohr_circle(self.slope)) / 2

    @property
    def rise(self) -> float:
        """Of Rankine's other slip line, DC, above the horizontal."""
        return math.pi / 2 - self.friction - self.dip

    @property
    def opening(self) -> float:
        """The angle BAD."""
        return math.pi / 2 - self.batter - self.dip

    @property
    def fan(self) -> float:
        """ν of EN 1997-1, annex C: how far the slip lines turn between the wall and Rankine's zone."""
        roughness = (self.wall_friction + self._on_mohr_circle(self.wall_friction)) / 2
        return self.opening - (math.pi / 4 + self.friction / 2 - roughness)

    @property
    def push(self) -> complex:
        """The direction of the wall's force on the soil."""
        return cmath.rect(1, self.batter - self.wall_friction)

    @property
    def along_ground(self) -> complex:
        return cmath.rect(1, self.slope)

    def on_wall(self, level: float) -> complex:
        """The point of the back at a share of its height above the foot."""
        return self.foot * (1 - level)

    @property
    def rankine_coefficient(self) -> float:
        """K in p = K(q + γz), the passive stress on a vertical plane, parallel to the ground."""
        cosine = math.cos(self.slope)
        root = math.sqrt(max(cosine**2 - math.cos(self.friction) ** 2, 0.0))
        return cosine * (cosine + root) / (cosine - root)

    def cohesive_stress(self, depth: float) -> float:
        """What cohesion adds to that stress (Mazindrani and Ganjali, 1997); 2c√K under level ground."""
        cosine, sine = math.cos(self.friction), math.sin(self.friction)
        tilt = math.cos(self.slope)
        load, strength = (self.surcharge + self.unit_weight * depth) * tilt, self.cohesion * cosine
        frictional = load**2 * max(tilt**2 - cosine**2, 0.0)
        whole = frictional + strength**2 + 2 * strength * load * tilt * sine
        return 2 * tilt * (strength * sine + math.sqrt(whole) - math.sqrt(frictional)) / cosine**2


class Load(NamedTuple):
    """A force on the free body: its size, its direction, and a point of its line."""

    size: float
    direction: complex
    at: complex

    def arm(self, pole: complex) -> float:
        """Positive where the force turns the body against the wall."""
        return distance_left(self.at - pole, self.direction)

    def moment(self, pole: complex) -> float:
        return self.size * self.arm(pole)


class Trial(NamedTuple):
    """The free body ABDF over one spiral, and Rankine's wedge DFC beyond it."""

    sweep: float  # the angle BOD
    pole: complex  # O
    joint: complex  # D
    above_joint: complex  # F
    exit: complex  # C
    area: float  # of ABDF
    weight: Load
    surcharge: Load
    weight_thrust: Load  # Rankine's on DF, from the soil's weight
    uniform_thrust: Load  # and from the surcharge and the cohesion
    adhesion: Load
    cohesion_moment: float
    weight_part: float  # of the wall's force
    uniform_part: float

    @property
    def force(self) -> float:
        return self.weight_part + self.uniform_part

    @property
    def thrust(self) -> Load:
        """The whole of Rankine's thrust."""
        first, second = self.weight_thrust, self.uniform_thrust
        size = first.size + second.size
        at = (first.size * first.at + second.size * second.at) / size if size else first.at
        return Load(size, first.direction, at)

    def point(self, site: Site, share: float) -> complex:
        """On the spiral, a share of the sweep from B."""
        growth = complex(math.tan(site.friction), 1)
        return self.pole + (site.foot - self.pole) * cmath.exp(growth * share * self.sweep)


class Plane(NamedTuple):
    """The wedge ABC over one plane."""

    angle: float
    exit: complex  # C
    area: float
    weight_part: float  # of the wall's force
    uniform_part: float

    @property
    def force(self) -> float:
        return self.weight_part + self.uniform_part


def wall_load(site: Site, surface: Trial | Plane) -> Load:
    """The wall's whole force, at the centroid of its two parts."""
    moment = surface.weight_part * WEIGHT_LEVEL + surface.uniform_part * UNIFORM_LEVEL
    return Load(surface.force, site.push, site.on_wall(moment / surface.force if surface.force else 0.0))


def widest_sweep(site: Site) -> float:
    """Past this the spiral would leave B through the wall. Zero if AD itself runs through the wall."""
    return min(math.pi / 2 - site.friction + site.opening, math.pi) if site.opening > 0 else 0.0


def spiral(site: Site, sweep: float) -> Trial | None:
    """Moments about the pole, which the reaction on the spiral passes through.

    None if the wall's force cannot turn the body about that pole.
    """
    foot, ground, rankine_line = site.foot, site.along_ground, cmath.rect(1, -site.dip)
    first_radius = -distance_left(foot, rankine_line) / math.sin(sweep)
    pole = foot - cmath.rect(first_radius, -site.dip - sweep)
    weight_arm, uniform_arm = (
        -distance_left(site.on_wall(level) - pole, site.push) for level in (WEIGHT_LEVEL, UNIFORM_LEVEL)
    )
    is_uniformly_loaded = bool(site.surcharge or site.cohesion)
    growth = math.tan(site.friction)
    joint = pole + first_radius * math.exp(growth * sweep) * rankine_line
    if weight_arm <= 0 or (is_uniformly_loaded and uniform_arm <= 0):
        return None
    if distance_along(joint, rankine_line) <= 0:
        return None
    above = complex(joint.real, joint.real * math.tan(site.slope))

    # The sector OBD is (r₁² − r₀²) / (4 tan φ), which for φ = 0 is a circle's.
    sector = first_radius**2 * (math.expm1(2 * growth * sweep) / (4 * growth) if growth else sweep / 2)
    area, centroid = _free_body(growth, sector, pole, (joint, above, 0j, foot))
    weight = Load(site.unit_weight * area, -1j, centroid)
    surcharge = Load(site.surcharge * above.real, -1j, above / 2)
    weight_thrust, uniform_thrust = _rankine_thrusts(site, joint, above)
    adhesion = Load(site.adhesion * abs(foot), foot / abs(foot), foot / 2)
    cohesion_moment = 2 * site.cohesion * sector

    of_weight = weight.moment(pole) + weight_thrust.moment(pole)
    of_rest = cohesion_moment + sum(load.moment(pole) for load in (surcharge, uniform_thrust, adhesion))
    if of_weight <= 0 or of_rest < 0:
        return None
    return Trial(
        sweep=sweep,
        pole=pole,
        joint=joint,
        above_joint=above,
        exit=crossing(joint, cmath.rect(1, max(site.rise, site.slope + CLEAR_OF_GROUND)), 0j, ground),
        area=area,
        weight=weight,
        surcharge=surcharge,
        weight_thrust=weight_thrust,
        uniform_thrust=uniform_thrust,
        adhesion=adhesion,
        cohesion_moment=cohesion_moment,
        weight_part=of_weight / weight_arm,
        uniform_part=of_rest / uniform_arm if is_uniformly_loaded else 0.0,
    )


def _free_body(
    growth: float, sector: float, pole: complex, corners: tuple[complex, ...]
) -> tuple[float, complex]:
    """Area and centroid: the sector, and a signed triangle from the pole on each side from D round to B."""
    radii = [corner - pole for corner in corners]
    last, first = radii[0], radii[-1]
    area = sector
    moment = (last * abs(last) ** 2 - first * abs(first) ** 2) / (3 * complex(3 * growth, 1))
    for start, end in pairwise(radii):
        triangle = (start.conjugate() * end).imag / 2
        area += triangle
        moment += triangle * (start + end) / 3
    return area, pole + moment / area


def _rankine_thrusts(site: Site, joint: complex, above: complex) -> tuple[Load, Load]:
    """On DF, parallel to the ground: from the weight, and from the surcharge and the cohesion."""
    depth, toward_wall = max((above - joint).imag, 0.0), -site.along_ground
    coefficient = site.rankine_coefficient
    of_weight = Load(site.unit_weight * depth**2 * coefficient / 2, toward_wall, joint + 1j * depth / 3)
    force = site.surcharge * depth * coefficient
    moment = force * depth / 2  # about F
    if site.cohesion:
        for n, factor in enumerate(_SIMPSON):
            root = n / _INTERVALS  # z = DF·root², as under the steepest ground the stress grows with √z
            z = depth * root**2
            part = site.cohesive_stress(z) * 2 * depth * root * factor / (3 * _INTERVALS)
            force += part
            moment += part * z
    return of_weight, Load(force, toward_wall, above - 1j * (moment / force if force else depth / 2))


def steepest_plane(site: Site) -> float:
    """A steeper one is locked by friction, or lies in the wall."""
    return math.pi / 2 + site.batter - max(site.friction + site.wall_friction, 0.0)


def plane(site: Site, angle: float) -> Plane:
    """Forces resolved square to the reaction on the plane, which leans φ from its normal."""
    exit = crossing(site.foot, cmath.rect(1, angle), 0j, site.along_ground)
    area = (site.foot.conjugate() * exit).imag / 2
    square = cmath.rect(1, angle + site.friction)
    weight = -1j * site.unit_weight * area
    rest = -1j * site.surcharge * exit.real + site.cohesion * (site.foot - exit) + site.adhesion * site.foot
    driving = distance_along(site.push, square)
    weight_part, uniform_part = (-distance_along(load, square) / driving for load in (weight, rest))
    return Plane(angle, exit, area, weight_part, uniform_part + 0.0)
