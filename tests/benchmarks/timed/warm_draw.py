"""Solving, drawing and saving in a running process. Every wall is new, so that no cache flatters it."""

from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

import matplotlib_baseline
from measuring import side_by_side

import poncelet


def random_wall(random):
    between = random.uniform
    return {
        "side": random.choice(("active", "passive")),
        "wall": {"height": between(3, 12), "batter": between(-10, 20), "friction": between(0, 15)},
        "ground": {"slope": between(-5, 12)},
        "soil": {"unit_weight": between(16, 22), "friction": between(22, 38)},
    }


def measure(rounds):
    random = Random(1)
    with TemporaryDirectory() as folder:
        path = Path(folder, "wall.svg")
        yield side_by_side(
            "warm solve and draw",
            lambda: poncelet.draw(poncelet.solve(random_wall(random))).save(path),
            lambda: matplotlib_baseline.draw(path),
            against="matplotlib",
            target=0.65,
            rounds=4 * rounds,
        )
