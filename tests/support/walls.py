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
