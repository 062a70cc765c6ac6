"""Two references for a plane wall that use nothing of the package: the textbook formula and trial planes.

`sign` is +1 on the active side and −1 on the passive; angles are in degrees.
"""

import mpmath
import numpy as np


def plane_wall(sign, friction, wall_friction=0, batter=0, slope=0, *, height=1, unit_weight=2, surcharge=0):
    """A problem whose force, with these defaults, equals its coefficient."""
    return {
        "side": "active" if sign > 0 else "passive",
        "wall": {"height": height, "batter": batter, "friction": wall_friction},
        "ground": {"slope": slope, "surcharge": surcharge},
        "soil": {"unit_weight": f"{unit_weight} kN/m³", "friction": friction},
    }


def textbook_coefficient(sign, friction, wall_friction=0, batter=0, slope=0):
    """Coulomb's K to 80 digits, which is enough to step just past the passive 0/0."""
    with mpmath.workdps(80):
        sin, cos = mpmath.sin, mpmath.cos
        f, w, e, b = (mpmath.radians(float(angle)) for angle in (friction, wall_friction, batter, slope))
        e += mpmath.mpf("1e-30")
        root = mpmath.sqrt(max(0, sin(f + w) * sin(f - sign * b) / (cos(e + sign * w) * cos(e - b))))
        return float(cos(f - sign * e) ** 2 / (cos(e) ** 2 * cos(e + sign * w) * (1 + sign * root) ** 2))


def scan_planes(sign, friction, wall_friction=0, batter=0, slope=0, *, height=1, unit_weight=2, surcharge=0):
    """The extreme force over trial planes, and the angle of its plane."""
    f, w, e, b = np.radians([friction, wall_friction, batter, slope])
    foot_x, foot_y = height * np.tan(e), -height

    def force(plane):
        reach = (foot_x * np.sin(plane) - foot_y * np.cos(plane)) / np.sin(plane - b)  # from A to C
        x, y = reach * np.cos(b), reach * np.sin(b)
        weight = unit_weight * (foot_x * y - foot_y * x) / 2 + surcharge * x
        return weight * np.sin(plane - sign * f) / np.cos(plane - sign * (f + w) - e)

    low, high = max(b, sign * f), np.pi / 2 + e + min(0, sign * (f + w))
    for _ in range(4):
        planes = np.linspace(low, high, 201)
        forces = force(planes[1:-1])
        best = np.argmax(sign * forces)
        low, high = planes[best], planes[best + 2]
    return float(forces[best]), float(np.degrees(planes[best + 1]))
