"""Random stepped and battered walls, and their statics summed in thin slices, apart from the package."""

import math

import numpy as np

WATER = 9.81
_SLICES = 20_000

# The cantilever of Das's Principles of Foundation Engineering.
TAPERED = {
    "wall": {"height": 6.7},
    "ground": {"slope": 10},
    "soil": {"unit_weight": 18, "friction": 30},
    "stability": {
        "outline": [[0, 0], [4, 0], [4, 0.7], [1.4, 0.7], [1.4, 6.7], [0.9, 6.7], [0.7, 0.7], [0, 0.7]],
        "unit_weight": 23.58,
        "base_friction": 13.3333,
        "base_cohesion": 26.6667,
        "embedment": 1.5,
        "front_coefficient": "rankine",
        "bearing_method": "general",
    },
    "foundation": {"unit_weight": 19, "friction": 20, "cohesion": 40},
}


def random_section(dice, *, stepped):
    """Under level sand. A stepped back has treads; a battered one is a single rough face."""

    def between(low, high):
        return round(dice.uniform(low, high), 2)

    top, count = between(2.5, 8), dice.randint(2, 4)
    width, levels = between(0.55 * top, 0.8 * top), [round(top * n / count, 2) for n in range(count + 1)]
    height = dice.choice([top, top, between(0.85 * top, top)])
    front, back = [[0, 0]], [[width, 0]]
    for n, level in enumerate(levels[1:], 1):
        lean = dice.choice([0, between(0, 0.15 * width / count)])
        front.append([round(front[-1][0] + lean, 2), level])
        if stepped:
            back.append([round(back[-1][0] - dice.choice([0, lean]), 2), level])
        if n < count and dice.random() < 0.5:
            front.append([round(front[-1][0] + 0.15 * width / count, 2), level])
        if n < count and stepped:
            back.append([round(back[-1][0] - between(0.3, 0.45) * width / count, 2), level])
    if not stepped:
        back.append([between(0.6 * width, width), top])
    corners = front + back[::-1]
    turn = dice.randrange(len(corners))
    corners = (corners[turn:] + corners[:turn])[:: dice.choice([1, -1])]
    body = {"outline": corners, "unit_weight": 23, "base_friction": dice.randint(25, 35)}
    problem = {
        "second_opinion": False,
        "wall": {"height": height, "friction": 0 if stepped else dice.randint(0, 20)},
        "soil": {"unit_weight": dice.randint(17, 20), "friction": dice.randint(28, 38)},
        "stability": body,
    }
    if dice.random() < 0.5:
        body |= {"embedment": between(0.1 * top, 0.3 * top), "toe_soil": dice.random() < 0.5}
        body["front_coefficient"] = dice.choice([1, 2, "rankine"])
    if dice.random() < 0.5:
        problem["soil"]["saturated_unit_weight"] = 21
        problem["water"] = {"depth": between(0.4 * height, 0.9 * height)}
        body["front_water"] = between(0, 0.5 * top)
    if dice.random() < 0.4:
        at = [round((front[-1][0] + back[-1][0]) / 2, 2), top]
        body["force"] = [{"vertical": dice.randint(0, 60), "horizontal": dice.randint(-5, 12), "at": at}]
    return problem


def _edges_at(corners, levels):
    """The x of the front and of the back at each level."""
    crossings = []
    for (x1, y1), (x2, y2) in zip(corners, [*corners[1:], corners[0]], strict=True):
        if y1 != y2:
            within = (levels > min(y1, y2)) & (levels <= max(y1, y2))
            crossings.append(np.where(within, x1 + (x2 - x1) * (levels - y1) / (y2 - y1), np.nan))
    return np.nanmin(crossings, axis=0), np.nanmax(crossings, axis=0)


def coulomb(friction, wall_friction, batter):
    phi, delta, eps = map(math.radians, (friction, wall_friction, batter))
    root = math.sqrt(math.sin(phi + delta) * math.sin(phi) / (math.cos(eps + delta) * math.cos(eps)))
    return math.cos(phi - eps) ** 2 / (math.cos(eps) ** 2 * math.cos(eps + delta) * (1 + root) ** 2)


def by_slices(problem, *, stepped, joint=0.0):
    """The part above the level `joint`, with moments about its front edge."""
    body, soil, height = problem["stability"], problem["soil"], problem["wall"]["height"]
    corners, dry, wet = body["outline"], soil["unit_weight"], soil.get("saturated_unit_weight")
    top = max(y for _, y in corners)
    step = (top - joint) / _SLICES
    y = joint + step * (np.arange(_SLICES) + 0.5)
    front, back = _edges_at(corners, y)
    (toe,), (heel,) = _edges_at(corners, np.array([joint + 1e-12]))
    table = height - problem["water"]["depth"] if "water" in problem else -1
    level, depth = body.get("front_water", 0), body.get("embedment", 0)

    def under(limit):
        """The share of each slice."""
        return np.clip((limit - y) / step + 0.5, 0, 1)

    def weighs(limit, water):
        return dry * under(limit) + (wet - dry) * under(min(water, limit)) if wet else dry * under(limit)

    buried = depth * body.get("toe_soil", False)
    strips = [(front, back, body["unit_weight"]), (toe, front, weighs(buried, level))]
    strips.append((toe, front, WATER * (under(level) - under(min(level, buried)))))
    if stepped:
        strips.append((back, heel, weighs(height, table)))
    down = sum(np.sum((right - left) * weight) * step for left, right, weight in strips)
    holding = sum(
        np.sum((right - left) * weight * ((left + right) / 2 - toe)) * step for left, right, weight in strips
    )

    def stress(surface, water):
        submerged = np.clip(min(water, surface) - y, 0, None)
        return dry * np.clip(surface - y, 0, None) + ((wet or dry) - WATER - dry) * submerged

    batter = 0 if stepped else math.degrees(math.atan2(back[0] - back[-1], y[-1] - y[0]))
    lean, arms = math.radians(batter + problem["wall"]["friction"]), (heel if stepped else back) - toe
    earth = coulomb(soil["friction"], problem["wall"]["friction"], batter) * stress(height, table) * step
    behind, before = (WATER * np.clip(limit - y, 0, None) * step for limit in (table, level))
    pushes = earth * math.cos(lean) + behind - before
    presses = earth * math.sin(lean) + behind * math.tan(math.radians(batter))
    across, turning = pushes.sum(), pushes @ (y - joint)
    down, holding = down + presses.sum(), holding + np.sum(presses * arms)

    width = heel - toe
    at_toe, at_heel = (WATER * max(limit - joint, 0) for limit in (level, table))
    down -= (at_toe + at_heel) * width / 2
    turning += (at_toe / 6 + at_heel / 3) * width**2
    for force in body.get("force", []):
        down, across = down + force["vertical"], across + force["horizontal"]
        holding += force["vertical"] * (force["at"][0] - toe)
        turning += force["horizontal"] * (force["at"][1] - joint)
    coefficient = body.get("front_coefficient", 1)
    if coefficient == "rankine":
        coefficient = (1 + math.sin(math.radians(soil["friction"]))) / (
            1 - math.sin(math.radians(soil["friction"]))
        )
    resisting = (
        down * math.tan(math.radians(body["base_friction"])) + coefficient * stress(depth, level).sum() * step
    )
    eccentricity = width / 2 - (holding - turning) / down
    if joint:
        return {"width": width, "vertical": down, "horizontal": across, "moment": down * eccentricity}
    return {
        "base_width": width,
        "driving": across,
        "resisting": resisting,
        "overturning_factor": holding / turning,
        "eccentricity": eccentricity,
    }


def fifty_corners(dice):
    """A wall of twelve steps each side, in clay, with every doubt to try."""
    rises = [round(n * 0.5, 2) for n in range(13)]
    front = [[round(0.08 * n, 2), y] for n in range(12) for y in rises[n : n + 2]]
    back = [[round(6.5 - 0.38 * n, 2), y] for n in range(12) for y in rises[n : n + 2]]
    return {
        "second_opinion": False,
        "wall": {"height": 5.8},
        "soil": {
            "unit_weight": 19,
            "saturated_unit_weight": 20,
            "friction": dice.uniform(27, 30),
            "cohesion": 8,
        },
        "water": {"depth": 5},
        "load": [{"offset": 3.6, "force": 20}, {"offset": 12, "width": 2, "pressure": 60}],
        "stability": {"outline": [*front, [1.3, 6.2], [1.9, 6.2], *back[::-1]], "embedment": 1},
        "foundation": {"unit_weight": 20, "friction": 36},
    }
