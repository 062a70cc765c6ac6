"""Passive problems for the logarithmic spiral."""


def wall(friction=30, wall_friction=20, batter=0, slope=0, cohesion=0, adhesion=0, surcharge=0, **rest):
    return {
        "side": "passive",
        "method": "spiral",
        "wall": {"height": 4, "batter": batter, "friction": wall_friction, "adhesion": adhesion},
        "ground": {"slope": slope, "surcharge": surcharge},
        "soil": {"unit_weight": 18, "friction": friction, "cohesion": cohesion},
    } | rest


def random_wall(dice):
    """With the edges: no friction, ground at its limit either way, and full or reversed wall friction."""
    friction = dice.choice([0, *(dice.randint(15, 42) for _ in range(7))])
    cohesion = dice.choice([0, 0, dice.randint(2, 40)]) if friction else 25
    return wall(
        friction,
        friction * dice.choice([1, 0, 0.5, 0.5, 0.75, 0.25, -0.25]),
        dice.choice([0, dice.randint(-25, 25)]),
        friction * dice.choice([0, 0, 0, 0.25, 0.5, 0.75, 1, -0.25, -0.5, -1]),
        cohesion,
        cohesion * dice.choice([0, 0.5, 1]),
        dice.choice([0, dice.randint(5, 60)]),
    )
