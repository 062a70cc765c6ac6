"""Random cantilever walls, and their statics worked out apart from the package."""

import math
from itertools import pairwise


def tan(degrees):
    return math.tan(math.radians(degrees))


def random_cantilever(rng, *, general=False):
    """With `general`, on level ground with two layers and a water table."""
    height = round(rng.uniform(3, 9), 1)

    def share(low, high):
        return round(height * rng.uniform(low, high), 2)

    problem = {
        "second_opinion": False,
        "wall": {"height": height, "batter": rng.choice([0, 0, 4, -2])},
        "ground": {"slope": rng.choice([0, 8, 18, -10]), "surcharge": rng.choice([0, 10, 40])},
        "soil": [{"unit_weight": rng.randint(16, 20), "friction": rng.randint(27, 38)}],
        "stability": {
            "crest_width": share(0.06, 0.09),
            "front_batter": rng.choice([0, 2]),
            "toe": rng.choice([0, share(0.05, 0.3), share(0.05, 0.3)]),
            "heel": share(0.1, 0.8),
            "slab": share(0.07, 0.12),
            "unit_weight": 24,
            "base_friction": rng.randint(22, 30),
        },
    }
    if general:
        problem["ground"]["slope"] = 0
        problem["soil"][0] |= {"thickness": share(0.2, 0.7), "saturated_unit_weight": 21}
        problem["soil"].append(
            {"unit_weight": 19, "saturated_unit_weight": 22, "friction": rng.randint(24, 36)}
        )
        problem["water"] = {"depth": share(0.3, 1.1), "unit_weight": 10}
    return problem


def area_and_centroid(corners):
    """By the shoelace formula."""
    area = x = y = 0.0
    for (x1, y1), (x2, y2) in zip(corners, [*corners[1:], corners[0]], strict=True):
        cross = x1 * y2 - x2 * y1
        area, x, y = area + cross / 2, x + (x1 + x2) * cross / 6, y + (y1 + y2) * cross / 6
    return abs(area), x / area, y / area


def rankine(friction, slope):
    cos, root = math.cos(math.radians(slope)), math.cos(math.radians(friction))
    root = math.sqrt(cos**2 - root**2)
    return cos * (cos - root) / (cos + root)


def by_hand(problem):
    """With the origin at the toe, from Rankine's pressure, taken in bands between the changes of soil."""
    wall, ground, body, soils = (problem[key] for key in ("wall", "ground", "stability", "soil"))
    h, t, toe, slope, q = wall["height"], body["slab"], body["toe"], ground["slope"], ground["surcharge"]
    crest = toe + (h - t) * tan(body["front_batter"])
    top = crest + body["crest_width"]
    foot = top + (h - t) * tan(wall["batter"])
    b = foot + body["heel"]
    high = h + (b - top) * tan(slope)
    table = h - problem["water"]["depth"] if "water" in problem else -1
    boundary = h - soils[0].get("thickness", 2 * h)

    concrete = [(0, 0), (b, 0), (b, t), (foot, t), (top, h), (crest, h), (toe, t), (0, t)]
    area, x, _ = area_and_centroid(concrete)
    weight = body["unit_weight"] * area
    down, holding, across, turning, stress = weight, weight * x, 0.0, 0.0, q
    levels = sorted({high, t, 0, *(y for y in (table, boundary) if y > 0)}, reverse=True)
    for upper, lower in pairwise(levels):
        soil, wet = soils[0 if upper > boundary else 1], upper <= table
        gamma = soil["saturated_unit_weight" if wet else "unit_weight"]
        if lower >= t:
            left = h if upper == high else upper
            on_stem = [(top + (h - y) * tan(wall["batter"]), y) for y in (left, lower)]
            area, x, _ = area_and_centroid([*on_stem, (b, lower), (b, upper)])
            down, holding = down + gamma * area, holding + gamma * area * x
        depth, k = upper - lower, rankine(soil["friction"], slope) * math.cos(math.radians(slope))
        added = (gamma - 10 * wet) * depth
        for force, y in ((k * stress * depth, lower + depth / 2), (k * added * depth / 2, lower + depth / 3)):
            across, turning = across + force, turning + force * y
            down, holding = down + force * tan(slope), holding + force * tan(slope) * b
        stress += added
    if table > 0:
        thrust, uplift = 10 * table**2 / 2, 10 * table * b / 2
        across, down = across + thrust, down - uplift
        turning += thrust * table / 3 + uplift * 2 * b / 3
    load = q * (b - top)
    loaded = b / 2 - (holding - turning + load * (b + top) / 2) / (down + load)
    return {
        "weight": weight,
        "base_width": b,
        "driving": across,
        "sliding_factor": down * tan(body["base_friction"]) / across,
        "overturning_factor": holding / turning,
        "eccentricity": loaded,
        "worst": max(abs(loaded), abs(b / 2 - (holding - turning) / down)) / b,
        "mean_pressure": (down + load) / b,
    }
