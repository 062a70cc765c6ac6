"""Simulated students, who draw with plain trigonometry and none of the package's geometry.

Every stroke and reading has an error of its own. Lengths are mm on paper, from the foot B.
"""

import cmath
import math
from typing import NamedTuple

MISTAKES = (
    "wall-friction-omitted",
    "batter-reversed",
    "slope-ignored",
    "signs-not-reversed",
    "slope-line-from-ground",
    "base-line-from-vertical",
    "frictions-swapped",
    "midpoint-for-mean",
    "side-for-height",
    "half-omitted",
    "unit-weight-omitted",
    "surcharge-omitted",
    "wrong-scale",
)
ASTRAY = ("slope-line-angle", "base-line-angle", "ground-angle", "friction-misread")  # by 5° to 15°
UNLISTED = (
    "wall-friction-reversed",
    "slope-reversed",
    "batter-ignored",
    "parallel-askew",
    "compass-slipped",
    "ruler-misread",
    "weight-misread",
    "cosine-for-sine",
    "angle-from-vertical",
)
SEVEN = ("BD", "BH", "BJ", "BE", "CE", "slip_angle", "force")
# How errors enter: lines miss their points; points are pricked beside their crossings; or only the
# directions and the readings err, and the base line is set off from the horizontal.
HABITS = ("lines", "points", "protractor")


class Hand(NamedTuple):
    """Standard deviations, and the steps to which the ruler and the protractor are read."""

    mm: float
    degrees: float
    step: float = 0.5


EXACT, CAREFUL, ROUGH = Hand(0, 0, 1e-9), Hand(0.25, 0.3), Hand(0.4, 0.5)


class Sheet(NamedTuple):
    measured: dict
    points: dict
    astray: float = 0  # degrees, by which a line was set off wrongly


def wall(dice):
    friction = dice.uniform(22, 38)
    return {
        "side": dice.choice(["active", "passive"]),
        "wall": {
            "height": dice.uniform(4, 10),
            "batter": dice.uniform(-15, 20),
            "friction": min(friction * dice.uniform(0, 0.6), 20),
        },
        "ground": {
            "slope": min(friction * dice.uniform(-0.4, 0.6), 15),
            "surcharge": dice.choice([0, 0, 10, 25]),
        },
        "soil": {"unit_weight": dice.uniform(16, 22), "friction": friction},
    }


def scale_for(problem, dice):
    """One at which the wall stands 30 to 160 mm high."""
    return dice.choice(
        [n for n in (50, 75, 100, 150, 200) if 30 <= 1000 * problem["wall"]["height"] / n <= 160]
    )


def _meet(line, other):
    (point, direction), (other_point, other_direction) = line, other
    steps = ((other_point - point) / other_direction).imag / (direction / other_direction).imag
    return point + direction * steps


def _degrees(vector):
    return math.degrees(cmath.phase(vector))


class _Pencil:
    def __init__(self, dice, hand, habit):
        self.dice, self.hand, self.habit = dice, hand, habit

    def error(self, deviation):
        while abs(draw := self.dice.gauss(0, 1)) > 2:
            pass
        return draw * deviation

    def line(self, through, degrees):
        direction = cmath.rect(1, math.radians(degrees + self.error(self.hand.degrees)))
        return through + 1j * direction * self.error(self.hand.mm * (self.habit == "lines")), direction

    def prick(self, point):
        deviation = self.hand.mm * (self.habit == "points")
        return point + complex(self.error(deviation), self.error(deviation))

    def lay_off(self, length):
        return length + self.error(self.hand.mm)

    def read(self, value, deviation=None):
        deviation = self.hand.mm if deviation is None else deviation
        return round((value + self.error(deviation)) / self.hand.step) * self.hand.step

    def mean(self, one, other):
        """J: a semicircle on the longer of two rays from B, and a perpendicular at the end of the shorter."""
        near, far = sorted((one, other), key=abs)
        centre, radius = self.prick(far / 2), self.lay_off(abs(far) / 2)
        start, direction = self.line(near, _degrees(far) - 90)
        local = (centre - start) / direction
        return self.prick(start + direction * (local.real + math.sqrt(max(radius**2 - local.imag**2, 0))))


def _as_understood(problem, mistake, astray):
    """The sign, φ, the wall friction, the batter and the ground's slope that the student works from."""
    sign = 1 if problem["side"] == "active" or mistake == "signs-not-reversed" else -1
    friction, wall_friction = problem["soil"]["friction"], problem["wall"]["friction"]
    if mistake == "frictions-swapped":
        friction, wall_friction = wall_friction, friction
    if mistake == "friction-misread":
        friction += astray
    wall_friction *= {"wall-friction-omitted": 0, "wall-friction-reversed": -1}.get(mistake, 1)
    batter = problem["wall"]["batter"] * {"batter-reversed": -1, "batter-ignored": 0}.get(mistake, 1)
    slope = problem["ground"]["slope"] * {"slope-ignored": 0, "slope-reversed": -1}.get(mistake, 1)
    return sign, friction, wall_friction, batter, slope + astray * (mistake == "ground-angle")


def draw(problem, dice, mistake=None, hand=CAREFUL, *, scale=100, habit="lines", on_face=False):
    """None if the mistake leaves lines that do not meet where the construction needs them."""
    pencil = _Pencil(dice, hand, habit)
    astray = dice.choice([-1, 1]) * dice.uniform(5, 15) if mistake in ASTRAY else 0
    sign, friction, wall_friction, batter, slope = _as_understood(problem, mistake, astray)

    def blunder(name, least, most):
        return dice.choice([-1, 1]) * dice.uniform(least, most) if mistake == name else 0

    size = dice.choice([0.5, 2 / 3, 0.8, 1.25, 2]) if mistake == "wrong-scale" else 1
    height = problem["wall"]["height"]
    face = pencil.line(0, 90 + batter)[1]
    A = pencil.prick(face * pencil.lay_off(1000 * height * size / scale / math.cos(math.radians(batter))))
    ground = pencil.line(A, slope)
    more = {"slope-line-from-ground": slope, "slope-line-angle": sign * astray}.get(mistake, 0)
    slope_line = pencil.line(0, sign * friction + more)
    start = 90 + batter if habit == "protractor" else _degrees(face)
    start += sign * astray * (mistake == "base-line-angle")
    if mistake == "base-line-from-vertical":
        start = 90
    base = _degrees(pencil.line(0, start + sign * (friction + wall_friction))[1])

    along = slope_line[1]
    D, H = (pencil.prick(_meet(slope_line, line)) for line in (ground, pencil.line(A, base)))
    if min(sign * (D / along).real, sign * (H / along).real) <= 0 or abs(D) > 1500:
        return None
    points = {"A": A, "B": pencil.prick(0j), "D": D, "H": H}
    if on_face:
        points["H′"] = pencil.prick(_meet((0, face), pencil.line(H, _degrees(ground[1]))))
        points["J′"] = pencil.mean(A, points["H′"])
        reach = (abs(A) + abs(points["H′"])) / 2 if mistake == "midpoint-for-mean" else abs(points["J′"])
        points["E′"] = pencil.prick(sign * face * pencil.lay_off(reach))
        E = _meet(slope_line, pencil.line(points["E′"], _degrees(ground[1])))
    else:
        points["J"] = pencil.mean(D, H)
        reach = (abs(D) + abs(H)) / 2 if mistake == "midpoint-for-mean" else abs(points["J"])
        E = slope_line[0] + along * pencil.lay_off(reach)
    E = pencil.prick(E * (1 + blunder("compass-slipped", 0.08, 0.3)))
    C = pencil.prick(_meet(ground, pencil.line(E, base + blunder("parallel-askew", 5, 15))))
    if C.imag <= 0 or ((C - E) / along).imag <= 0:
        return None
    F = pencil.prick(E - along * pencil.lay_off(abs(C - E)))
    points |= {"E": E, "C": C, "F": F}

    read = {"B" + name: pencil.read(abs(at)) for name, at in points.items() if name[0] in "DHJE"}
    read["CE"] = pencil.read(abs(C - E))
    read["slip_angle"] = pencil.read(_degrees(C), hand.degrees)
    if mistake == "angle-from-vertical":
        read["slip_angle"] = 90 - read["slip_angle"]
    if mistake == "ruler-misread":
        read[dice.choice([key for key in read if key != "slip_angle"])] *= 1 + blunder(mistake, 0.1, 0.3)

    psi = math.radians(90 - batter - sign * wall_friction)
    altitude = pencil.read(abs(((C - E) / along).imag))
    side = read["CE"]
    twice_area = dice.choice([side**2 * math.sin(psi), side * altitude, pencil.read(abs(F - E)) * altitude])
    twice_area = {"side-for-height": side**2, "cosine-for-sine": side**2 * abs(math.cos(psi))}.get(
        mistake, twice_area
    )
    weight = problem["soil"]["unit_weight"] * (1 + blunder("weight-misread", 0.1, 0.3))
    if mistake != "surcharge-omitted":
        e, b = math.radians(batter), math.radians(slope)
        weight += (
            2 * problem["ground"].get("surcharge", 0) * math.cos(e) * math.cos(b) / math.cos(e - b) / height
        )
    force = twice_area * (scale / 1000) ** 2 * (1 if mistake == "half-omitted" else 0.5)
    force *= 1 if mistake == "unit-weight-omitted" else weight
    read["force"] = force if hand is EXACT else float(f"{force:.3g}")
    return Sheet({"scale": scale, **read}, points, astray)


def hand_drawing(problem, dice, mistake=None, hand=CAREFUL, **how):
    """The `[measured]` table of such a drawing."""
    sheet = draw(problem, dice, mistake, hand, **how)
    return sheet and sheet.measured
