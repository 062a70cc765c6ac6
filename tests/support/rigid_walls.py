"""Seeded random walls at rest, and under elastic loads."""

import random


def _soils(dice, height, **more):
    count = dice.choice([1, 1, 2, 3])
    soils = []
    for _ in range(count):
        soil = {"unit_weight": dice.randint(16, 20), "friction": dice.randint(22, 38)}
        soil |= {"saturated_unit_weight": 21, "thickness": round(height * dice.uniform(0.2, 0.45), 2)}
        soils.append(soil | {key: dice.choice(values) for key, values in more.items() if dice.random() < 0.4})
    del soils[-1]["thickness"]
    return soils


def elastic_load(dice, height):
    load = {"offset": round(height * dice.choice([0, 0.1, 0.3, 0.6, 1.1]), 2), "model": "elastic"}
    strip = {"pressure": dice.randint(10, 120)}
    return load | dice.choice(
        [{"force": dice.randint(10, 150)}, strip, strip | {"width": dice.randint(1, 4)}]
    )


def _site(dice, height):
    site = {"ground": {"slope": dice.choice([0, 0, 12]), "surcharge": dice.choice([0, 15])}}
    if dice.random() < 0.35:
        site["water"] = {"depth": round(height * dice.uniform(0, 0.8), 1)}
    if dice.random() < 0.3:
        site["stability"] = {"crest_width": 1, "base_width": 0.6 * height + 1}
    return site


def at_rest(dice):
    height = dice.randint(3, 10)
    more = dice.choice([{"ocr": [1.5, 4, 200]}, {"rest_coefficient": [0.5, 0.9]}])
    loads = [elastic_load(dice, height) for _ in range(dice.choice([0, 0, 1, 2]))]
    wall = {"side": "rest", "wall": {"height": height}, "soil": _soils(dice, height, **more), "load": loads}
    return wall | _site(dice, height)


def loaded(dice):
    """On the active side."""
    height = dice.randint(3, 10)
    broken = {"face": [{"height": height / 2, "batter": 0}, {"height": height / 2, "batter": 10}]}
    back = dice.choice([{"height": height}, {"height": height, "batter": 8}, broken])
    problem = {
        "wall": back | {"friction": dice.choice([0, 15])},
        "soil": _soils(dice, height, cohesion=[0, 8]),
        "load": [elastic_load(dice, height) for _ in range(dice.randint(1, 2))],
    }
    if dice.random() < 0.2:
        problem["seismic"] = {"kh": 0.1}
    return problem | _site(dice, height)


def any_wall(seed):
    return (at_rest, loaded)[seed % 2](random.Random(seed))
