"""A face behind weightless soil that carries a uniform load: the measure of a plane wedge's error.

A plane wedge cannot tell the soil's weight from a load of its mean pressure, and for such a load the stress
field is known exactly (Sokolovskii, 1960; EN 1997-1, annex C). So the two can be compared in any soil.

σ, τ  normal and shear stress, kPa       p, R  centre and radius of Mohr's circle: R = p sin φ + c cos φ
"""

import cmath
import math
from typing import NamedTuple

from poncelet.statics.coulomb.formula import Angles

# Each step leaves at most two thirds of an interval of angles, and the last is under 1e-7 rad.
_STEPS = 44
# Stresses that turn backward bend the slip line without curving it. No table confirms the estimate there,
# and it runs low in soil with weight, so only a plane that is more than this share above it is doubted.
_BACKWARD_DOUBT = 0.15


class UniformGround(NamedTuple):
    """`load` is in kPa on a horizontal metre: downward in the real part, toward the wall in the imaginary."""

    angles: Angles
    load: complex
    cohesion: float = 0.0
    adhesion: float = 0.0

    def curved_share(self) -> float:
        """Passive: the part of the plane wedge's force that a curved surface leaves, from 0 to 1."""
        plane = self.plane_pressure()
        if not 0 < plane < math.inf:
            return 1.0
        curved, turn = self.stress_field()
        if turn < 0 and plane <= (1 + _BACKWARD_DOUBT) * curved:
            return 1.0
        return min(max(curved / plane, 0.0), 1.0)

    def plane_pressure(self) -> float:
        """Passive: the least force of a plane wedge on a metre of the face, kPa, without the adhesion."""
        friction, wall, batter, slope = map(math.radians, self.angles[1:])
        batter -= slope  # from here on the ground is the axis
        traction = self._traction()

        def force(theta: float) -> float:
            tilt = theta + friction
            loaded = traction.real * math.sin(tilt) + traction.imag * math.cos(tilt)
            on_top = loaded * math.cos(theta - batter) / math.sin(theta)
            on_plane = self.cohesion * math.cos(friction) * math.cos(batter) / math.sin(theta)
            on_face = self.adhesion * math.sin(tilt - batter)
            return (on_top + on_plane + on_face) / math.cos(tilt - batter + wall)

        low, high = 0.0, math.pi / 2 + batter - friction - wall
        if high <= low:
            return math.inf  # friction locks every plane
        for _ in range(_STEPS):
            third = (high - low) / 3
            if force(low + third) < force(high - third):
                high -= third
            else:
                low += third
        return force((low + high) / 2)

    def stress_field(self) -> tuple[float, float]:
        """Passive: the same force by the stresses, and their turn from the ground to the face in radians."""
        friction, wall, batter, slope = map(math.radians, self.angles[1:])
        traction = self._traction()
        centre, radius = self._circle(traction)
        # Each is the angle by which shear turns the principal stresses from their place on a smooth boundary.
        at_ground = math.atan2(traction.imag, centre - traction.real) / 2
        low, high = (wall - math.pi / 2) / 2, (wall + math.pi / 2) / 2
        for _ in range(_STEPS):
            at_wall = (low + high) / 2
            turn = at_ground + at_wall + slope - batter
            rise = radius * _rise(turn, friction)
            stress = centre + rise + cmath.rect(radius + rise * math.sin(friction), 2 * at_wall)  # σ + iτ
            if stress.imag < stress.real * math.tan(wall) + self.adhesion:
                low = at_wall
            else:
                high = at_wall
        return stress.real / math.cos(wall), turn

    def outer_slip_batter(self) -> float:
        """Active: the batter, in degrees, of the slip plane that leans toward the wall in Rankine's state.

        In sand it is 45° − φ/2 − (Δ − β′)/2 − ω, with the weight turned by ω, β′ = β + ω and
        sin Δ = sin β′ / sin φ.
        """
        traction = self._traction()
        centre, _ = self._circle(traction)
        turn = math.degrees(math.atan2(traction.imag, traction.real - centre)) / 2 if traction.imag else 0.0
        return float(45 - self.angles.friction / 2 + self.angles.slope - turn)

    def _traction(self) -> complex:
        """σ + iτ on the ground, τ toward the wall. Ground too steep to stand takes the most τ that it can."""
        friction, slope = math.radians(self.angles.friction), math.radians(self.angles.slope)
        traction = self.load * cmath.rect(math.cos(slope), slope)
        normal = max(traction.real, 0.0)
        strength = normal * math.tan(friction) + self.cohesion
        return complex(normal, min(max(traction.imag, -strength), strength))

    def _circle(self, traction: complex) -> tuple[float, float]:
        """p and R at failure, through the ground's stress: the small circle if active, else the large."""
        friction = math.radians(self.angles.friction)
        sin, cos = math.sin(friction), math.cos(friction)
        strength = traction.real * math.tan(friction) + self.cohesion
        reserve = math.sqrt(max(strength**2 - traction.imag**2, 0.0))
        centre = traction.real + (strength * sin - self.angles.sign * reserve) / cos
        return centre, centre * sin + self.cohesion * cos


def _rise(turn: float, friction: float) -> float:
    """The growth of p, in radii of the first circle, as the principal stresses turn by an angle in radians.

    They turn forward through Prandtl's fan, and backward across one line on which the stress jumps.
    """
    sin = math.sin(friction)
    if turn >= 0:
        return math.expm1(2 * turn * math.tan(friction)) / sin if sin else 2 * turn
    back = min(-turn, math.pi / 2)
    return -2 * math.sin(back) / (math.sqrt(1 - (sin * math.cos(back)) ** 2) + sin * math.sin(back))
