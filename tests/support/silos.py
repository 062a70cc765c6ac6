"""Random silos."""

SAND = {"unit_weight": 20, "friction": 30}


def random_silo(dice, shapes=("slot", "circle", "rectangle")):
    shape, width = dice.choice(shapes), round(10 ** dice.uniform(-0.5, 1.3), 1)
    table = {"shape": shape, "width": width, "depth": round(width * 10 ** dice.uniform(-0.7, 1.5), 1) + 0.1}
    table |= {"wall_friction": dice.choice([0, 5, 12, 20, 28]), "surcharge": dice.choice([0, 0, 25])}
    if shape == "rectangle":
        table["length"] = round(width * dice.choice([1, 10 ** dice.uniform(-0.5, 1.3)]), 1)
    else:
        table["batter"] = dice.choice([0, 0.01, 2, 6, 15, 40])
    return {"silo": table | dice.choice([{}, {}, {"lateral_ratio": 0.8}]), "soil": SAND}
