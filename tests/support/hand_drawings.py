"""Simulated hand drawings, made with plain trigonometry and none of the package's geometry.

Run this file for the figures in the manual: `python tests/support/hand_drawings.py 2000`.
"""

import cmath
import math
import random
import sys
from collections import Counter

import poncelet

MISTAKES = (
    "wall-friction-omitted",
    "batter-reversed",
    "slope-ignored",
    "signs-not-reversed",
    "midpoint-for-mean",
    "side-for-height",
    "unit-weight-omitted",
    "wrong-scale",
)
NOISE = 0.4  # mm


def wall(dice):
    friction = dice.uniform(22, 38)
    return {
        "side": dice.choice(["active", "passive"]),
        "wall": {
            "height": dice.uniform(4, 10),
            "batter": dice.uniform(-15, 20),
            "friction": friction * dice.uniform(0, 0.6),
        },
        "ground": {"slope": friction * dice.uniform(-0.4, 0.5)},
        "soil": {"unit_weight": dice.uniform(16, 22), "friction": friction},
    }


def _meet(point, direction, other_point, other_direction):
    return (
        point
        + direction * ((other_point - point) / other_direction).imag / (direction / other_direction).imag
    )


def hand_drawing(problem, dice, mistake=None, noise=NOISE):
    """At 1:100. Each point is put down, and each length read off, up to `noise` mm astray."""

    def astray():
        return dice.uniform(-noise, noise)

    def aimed(degrees):
        """By a protractor of 60 mm radius."""
        return cmath.rect(1, math.radians(degrees) + astray() / 60)

    sign = 1 if problem["side"] == "active" or mistake == "signs-not-reversed" else -1
    friction, wall_friction = (
        problem["soil"]["friction"],
        problem["wall"]["friction"] * (mistake != "wall-friction-omitted"),
    )
    batter = problem["wall"]["batter"] * (-1 if mistake == "batter-reversed" else 1)
    height = (
        problem["wall"]["height"]
        * 10
        * (dice.choice([0.5, 2 / 3, 0.8, 1.25, 2]) if mistake == "wrong-scale" else 1)
    )
    A = height * complex(-math.tan(math.radians(batter)), 1)  # from B
    ground = cmath.rect(1, math.radians(problem["ground"]["slope"] * (mistake != "slope-ignored")))
    slope, base = aimed(sign * friction), aimed(90 + batter + sign * (friction + wall_friction))

    BD, BH = (abs(_meet(0, slope, A, direction)) + astray() for direction in (ground, base))
    BJ = math.sqrt(BD * BH) + astray()
    BE = ((BD + BH) / 2 if mistake == "midpoint-for-mean" else BJ) + astray()
    C = _meet(BE * slope, base, A, ground) + astray() * ground
    CE = abs(C - BE * slope) + astray()
    triangle_height = CE if mistake == "side-for-height" else CE * abs((base / slope).imag) + astray()
    weight = 1 if mistake == "unit-weight-omitted" else problem["soil"]["unit_weight"]
    lengths = {"BD": BD + astray(), "BH": BH + astray(), "BJ": BJ + astray(), "BE": BE + astray(), "CE": CE}
    angle = math.degrees(cmath.phase(C) + astray() / 60)
    return {"scale": 100, **lengths, "slip_angle": angle, "force": weight * CE * triangle_height / 200}


def honest_passes(count):
    dice, passed = random.Random(1), 0
    for _ in range(count):
        problem = wall(dice)
        passed += poncelet.check(problem | {"measured": hand_drawing(problem, dice)}).passed
    return passed


def diagnoses(count):
    """Outcomes of `count` drawings, each with one mistake that moved a measurement past its tolerance."""
    dice, outcomes = random.Random(2), Counter()
    while outcomes.total() < count:
        problem, mistake = wall(dice), dice.choice(MISTAKES)
        verdict = poncelet.check(problem | {"measured": hand_drawing(problem, dice, mistake)})
        if not verdict.passed:
            named = (
                "right"
                if verdict.diagnosis == mistake
                else "wrong"
                if verdict.diagnosis
                else "several"
                if verdict.candidates
                else "none"
            )
            outcomes[mistake, named] += 1
    return outcomes


if __name__ == "__main__":
    count = int(sys.argv[1])
    print(f"honest drawings passed: {honest_passes(count)} of {count}")
    found = diagnoses(count)
    for outcome in ("right", "several", "none", "wrong"):
        each = {mistake: found[mistake, outcome] for mistake in MISTAKES if found[mistake, outcome]}
        print(f"{outcome}: {sum(each.values())} of {count} {each}")
