"""Gravity walls for the tests of stability."""

import math

import numpy as np


def block(width, top=None, **stability):
    """A smooth upright back, 6 m high, in sand: by Rankine 108 kN/m acts 2 m above the base."""
    return {
        "second_opinion": False,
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
        "second_opinion": False,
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


def measures_by_slices(problem, earth, kh=0.0):
    """Of a dry wall in one soil, summed in level slices. `earth` holds (horizontal, vertical, height)."""
    faces, body = problem["wall"]["face"], problem["stability"]
    depths = np.cumsum([0, *(face["height"] for face in faces)])
    backs = np.cumsum([0, *(face["height"] * math.tan(math.radians(face["batter"])) for face in faces)])
    height, shares = depths[-1], (np.arange(4000) + 0.5) / 4000
    spread = height * math.tan(math.radians(body["front_batter"]))
    toe = -body["crest_width"] - spread
    back, front = np.interp(shares * height, depths, backs), -body["crest_width"] - spread * shares
    slices = 25 * (back - front) * height / shares.size
    down, holding = slices.sum(), slices @ ((back + front) / 2 - toe)
    push, turning = kh * down, kh * slices @ (1 - shares) * height
    for horizontal, vertical, level in earth:
        down, push = down + vertical, push + horizontal
        holding += vertical * (np.interp(height - level, depths, backs) - toe)
        turning += horizontal * level
    width, lands = backs[-1] - toe, (holding - turning) / down
    contact = np.clip(3 * min(lands, width - lands), 0, width)
    offset = abs(0.5 - lands / width)
    friction, buried = (
        problem["soil"]["friction"],
        problem["soil"]["unit_weight"] * body["embedment"] ** 2 / 2,
    )
    grip = down * math.tan(math.radians(friction)) + contact * body["base_cohesion"] + buried
    capped = down * math.tan(math.radians(min(friction, 30))) + width * min(body["base_cohesion"], 5) + buried
    peak = down / width * (1 + 6 * offset)
    if contact < width:
        peak = 2 * down / contact if contact else math.inf
    return {
        "sliding": grip / push,
        "overturning": holding / turning,
        "eccentricity": offset,
        "pressure": peak,
        "snip": push * 1.15 / capped,  # at most 1
    }
