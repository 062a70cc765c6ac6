"""The horizontal pressure of a vertical load on a rigid vertical wall under level ground.

These are twice Boussinesq's free-field stresses, since the wall does not yield as soil in its place would.
After Terzaghi (1954), as the Caltrans Trenching and Shoring Manual gives them. x is a distance from the wall,
z a depth and h the wall's height, in m. A line load Q is in kN/m, and a strip q and pressures in kPa.

    line:   σ = c·(Q/h)·n/(m² + n²)²,  with n = z/h, m = x/h and c = 1.28 m²;  m = 0.4 and c = 0.20 if nearer
    strip:  σ = (2q/π)·(b − sin b·cos 2a),  where it subtends the angle b, whose bisector leans a from plumb
"""

import math
from collections.abc import Iterable
from typing import NamedTuple

from poncelet.problem.model import Load

NEAREST = 0.4  # m. A line load nearer than this share of the height presses as it would from there
FAR_FACTOR, NEAR_FACTOR = 1.28, 0.20


class Thrust(NamedTuple):
    """The area of a part of the diagram, and its moment about the wall's top."""

    force: float
    moment: float

    def height_above(self, base: float) -> float | None:
        """Of its line of action over the depth `base`."""
        return base - self.moment / self.force if self.force else None


def is_near(load: Load, height: float) -> bool:
    return load.offset <= NEAREST * height


def _line_constants(load: Load, height: float) -> tuple[float, float]:
    """c and m."""
    if is_near(load, height):
        return NEAR_FACTOR, NEAREST
    m = load.offset / height
    return FAR_FACTOR * m**2, m


def edge_angle(x: float, depth: float) -> float:
    """θ, in radians from the vertical, at which an edge of a strip is seen from a depth."""
    return math.atan2(x, depth)


def pressure(load: Load, height: float, depth: float) -> float:
    if load.force:
        c, m = _line_constants(load, height)
        n = depth / height
        return c * load.force / height * n / (m**2 + n**2) ** 2
    near, far = edge_angle(load.offset, depth), edge_angle(load.end, depth)
    subtended, bisector = far - near, (far + near) / 2
    return 2 * load.pressure / math.pi * (subtended - math.sin(subtended) * math.cos(2 * bisector))


def _down_to(load: Load, height: float, depth: float) -> Thrust:
    """The integrals of σ and of σ·z from the top."""
    if load.force:
        c, m = _line_constants(load, height)
        n = depth / height
        area = n**2 / (2 * m**2 * (m**2 + n**2))
        moment = (math.atan(n / m) / m - n / (m**2 + n**2)) / 2
        return Thrust(c * load.force * area, c * load.force * height * moment)
    subtended = edge_angle(load.end, depth) - edge_angle(load.offset, depth)
    moment = (depth**2 * subtended + _edge_moment(load.end, depth) - _edge_moment(load.offset, depth)) / 2
    factor = 2 * load.pressure / math.pi
    return Thrust(factor * depth * subtended, factor * moment)


def _edge_moment(x: float, depth: float) -> float:
    """x²·atan(z/x) − xz, which vanishes for an endless strip."""
    return 0.0 if math.isinf(x) else x**2 * math.atan2(depth, x) - x * depth


def thrust(loads: Iterable[Load], height: float, top: float, bottom: float) -> Thrust:
    """Of some loads together, between two depths."""
    ends = [(_down_to(load, height, top), _down_to(load, height, bottom)) for load in loads]
    force = math.fsum(lower.force - upper.force for upper, lower in ends)
    moment = math.fsum(lower.moment - upper.moment for upper, lower in ends)
    # Rounding could put the centroid of a very remote load's diagram outside it.
    return Thrust(force, min(max(moment, force * top), force * bottom))
