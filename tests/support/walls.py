"""Problems for the figure tests."""

import random

import poncelet

HANDBOOK = {"wall": {"height": 8, "batter": 15, "friction": 10}, "soil": {"unit_weight": 20, "friction": 25}}


def plane_wall(dice):
    friction = round(dice.uniform(8, 46), 1)
    steepness = dice.choice(
        [0, dice.uniform(-1, 1), dice.uniform(-1, 1), dice.choice([-1, 1]) * dice.uniform(0.9, 1)]
    )
    return {
        "side": dice.choice(["active", "passive"]),
        "wall": {
            "height": round(dice.uniform(1, 20), 2),
            "batter": dice.choice([0, round(dice.uniform(-30, 40), 1), round(dice.uniform(-15, 20))]),
            "friction": round(friction * dice.choice([0, dice.random(), dice.uniform(-0.5, 1)]), 1),
        },
        "ground": {
            "slope": round(friction * steepness, 1),
            "surcharge": dice.choice([0, 0, dice.randint(1, 80)]),
        },
        "soil": {"unit_weight": round(dice.uniform(14, 23), 1), "friction": friction},
    }


def solved(make, seed):
    """The first problem that `make` gives for this seed which has an answer."""
    dice = random.Random(seed)
    while True:
        try:
            return poncelet.solve(make(dice))
        except (poncelet.NoEquilibrium, poncelet.InputError):
            continue


def broken_wall(dice):
    problem = plane_wall(dice)
    faces = [
        {"height": round(dice.uniform(1, 6), 1), "batter": dice.choice([0, dice.randint(-20, 30), dice.randint(-10, 20)])}
        for _ in range(dice.choice([2, 3]))
    ]
    return problem | {"wall": {"friction": problem["wall"]["friction"], "face": faces}}


ASSIGNMENT = {
    "side": "both",
    "wall": {"friction": 6, "face": [{"height": 3.2, "batter": 10}, {"height": 3}]},
    "ground": {"slope": 5},
    "soil": {"unit_weight": 19.5, "friction": 30},
    "stability": {"crest_width": 1.2, "front_batter": 8},
}
