"""Gravity walls for the tests of stability."""

import math


def block(width, top=None, **stability):
    """A smooth upright back, 6 m high, in sand: by Rankine 108 kN/m acts 2 m above the base."""
    return {
        "wall": {"height": 6},
        "soil": {"unit_weight": 18, "friction": 30},
        "stability": {"crest_width": width, **stability},
    } | (top or {})


# Overhangs at 25° to the horizontal, flatter than the soil stands: there is no active force.
UNLOADED = block(20, {"wall": {"height": 6, "batter": -65}})
# The soil drags upward on a wall that weighs next to nothing.
LIFTED = block(1, {"wall": {"height": 6, "friction": -20}}, unit_weight=1)


def random_gravity_wall(random, count):
    faces = [
        {"height": round(random.uniform(1, 4), 1), "batter": random.choice([0, random.randint(-15, 25)])}
        for _ in range(count)
    ]
    height = sum(face["height"] for face in faces)
    overhang = sum(face["height"] * math.tan(math.radians(max(-face["batter"], 0))) for face in faces)
    return {
        "wall": {"friction": random.randint(0, 20), "face": faces},
        "ground": {"slope": random.choice([0, random.randint(-20, 20)]), "surcharge": random.choice([0, 20])},
        "soil": {"unit_weight": random.randint(16, 21), "friction": random.randint(24, 38)},
        "stability": {
            "crest_width": round(overhang + random.uniform(0.1, 0.5) * height, 2),
            "front_batter": random.choice([0, random.randint(2, 20)]),
            "embedment": random.choice([0, round(random.uniform(0.05, 0.4) * height, 1)]),
            "base_cohesion": random.choice([0, 3, 12]),
        },
    }
