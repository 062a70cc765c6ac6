"""Random problems that Rankine's state can take."""


def sloping(dice):
    friction = dice.randint(15, 45)
    return {
        "method": "rankine",
        "side": dice.choice(["active", "passive", "both"]),
        "wall": {"height": dice.randint(20, 120) / 10},
        "ground": {"slope": dice.randint(-friction, friction), "surcharge": dice.choice([0, 0, 10, 40])},
        "soil": {"unit_weight": dice.randint(15, 22), "friction": friction},
    }


def layered(dice):
    """Level ground, with any of cohesion, water and a surcharge."""
    height, count = dice.randint(30, 120) / 10, dice.randint(1, 3)
    soils = [
        {
            "unit_weight": dice.randint(15, 20),
            "saturated_unit_weight": dice.randint(20, 22),
            "friction": dice.choice([0, *range(10, 42, 3)]),
            "cohesion": dice.choice([0, 5, 12, 30]),
            "thickness": round(height / count * dice.uniform(0.6, 1.3), 1),
        }
        for _ in range(count)
    ]
    del soils[-1]["thickness"]
    problem = {
        "method": "rankine",
        "side": dice.choice(["active", "active", "passive", "both"]),
        "tension_cutoff": dice.random() < 0.8,
        "flooded_crack": dice.random() < 0.2,
        "wall": {"height": height},
        "ground": {"surcharge": dice.choice([0, 0, 10, 40])},
        "soil": soils,
    }
    if dice.random() < 0.5:
        problem["water"] = {"depth": round(height * dice.random(), 1)}
    return problem


def on_any_back(dice):
    """A battered or broken back, under a slope of sand or clay or behind level layers."""
    problem = dice.choice([sloping, sloping, layered])(dice)
    count, height = dice.choice([1, 1, 2, 3]), problem["wall"]["height"]
    faces = [{"height": height / count, "batter": dice.choice([0, -15, -5, 8, 20, 30])} for _ in range(count)]
    problem["wall"] = {"face": faces}
    if isinstance(problem["soil"], dict):
        problem["soil"]["cohesion"] = dice.choice([0, 0.5, 8, 25])
        problem["tension_cutoff"] = dice.random() < 0.8
    return problem
