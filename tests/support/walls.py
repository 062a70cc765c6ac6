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
    for _ in range(1000):
        problem = make(dice)
        try:
            return poncelet.solve(problem if "silo" in problem else {"second_opinion": False} | problem)
        except (poncelet.NoEquilibrium, poncelet.InputError):
            continue
    raise AssertionError("every problem was refused")


def broken_wall(dice):
    problem = plane_wall(dice)
    faces = [
        {
            "height": round(dice.uniform(1, 6), 1),
            "batter": dice.choice([0, dice.randint(-20, 30), dice.randint(-10, 20)]),
        }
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


def general_site(dice):
    """Any mixture of what the general wedge takes, in sizes that an engineer might meet."""

    def sometimes(chance, **values):
        return values if dice.random() < chance else {}

    def between(low, high):
        return round(dice.uniform(low, high), 2)

    def soil():
        friction = between(22, 38)
        bedded = {"along": friction, "across": friction + between(1, 7), "bedding": between(-30, 30)}
        tabled = [[angle, friction + between(0, 6)] for angle in (0, 40, 65, 120)]
        return (
            {"unit_weight": between(15, 20), "friction": dice.choice([friction] * 6 + [bedded, tabled])}
            | sometimes(0.3, cohesion=dice.choice([between(1, 12), {"along": 3, "across": between(4, 9)}]))
            | sometimes(0.5, saturated_unit_weight=between(20, 22))
            | sometimes(0.15, wall_friction=between(0, 18))
        )

    def load():
        strip = {"pressure": between(5, 80)} | sometimes(
            0.8, width=dice.choice([0.05, between(0.5, 5), between(0.5, 5)])
        )
        size = dice.choice([strip, strip, {"force": between(10, 150)}])
        return {"offset": between(0.3, 1.2 * height)} | size | sometimes(0.2, tilt=between(-15, 15))

    faces = [
        {"height": between(2, 6), "batter": dice.choice([0, between(-12, 20)])}
        for _ in range(dice.choice([1, 1, 1, 2]))
    ]
    height, layers = sum(face["height"] for face in faces), dice.choice([1, 1, 2, 3])
    soils = [soil() | ({"dip": dice.choice([0, between(-10, 10)])} if n else {}) for n in range(layers)]
    soils = [layer | {"thickness": between(0.25, 0.45) * height} for layer in soils[:-1]] + soils[-1:]
    profile = [[0, 0]]
    for _ in range(dice.choice([0, 0, 1, 3, 6])):
        run = between(0.5, 3)
        profile.append([profile[-1][0] + run, profile[-1][1] + run * dice.choice([0, between(-0.4, 0.7)])])
    ground = {"slope": dice.choice([0, between(-10, 12)]), "profile": profile}
    return (
        {
            "side": dice.choice(["active", "active", "passive"]),
            "wall": {"face": faces, "friction": between(0, 18)} | sometimes(0.1, adhesion=between(1, 5)),
            "ground": ground
            | sometimes(0.3, surcharge=between(5, 30), surcharge_tilt=dice.choice([0, 0, 8])),
            "soil": soils,
            "load": [load() for _ in range(dice.choice([0, 1, 1, 2, 3]))],
        }
        | sometimes(0.3, water={"depth": between(0, height)})
        | sometimes(0.25, seismic={"kh": between(0.02, 0.2), "kv": between(-0.05, 0.08)})
    )


def general_gravity_wall(dice):
    problem = general_site(dice)
    height = sum(face["height"] for face in problem["wall"]["face"])
    body = {"crest_width": dice.uniform(0.3, 0.5) * height, "front_batter": dice.choice([0, 12])}
    return problem | {"side": "active", "stability": body | {"embedment": dice.choice([0, 0.8])}}
