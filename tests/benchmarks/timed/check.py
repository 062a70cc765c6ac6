"""Checking a drawing in a running process. Each has a mistake, so that every diagnosis is tried."""

from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

import matplotlib_baseline
from measuring import side_by_side

import poncelet


def mistaken_drawing(random):
    """E halfway between H and D, on nearly the handbook's wall."""
    return {
        "wall": {"height": random.uniform(7.98, 8.02), "batter": 15, "friction": 10},
        "ground": {"slope": random.uniform(0.01, 0.1), "surcharge": 0.1},
        "soil": {"unit_weight": 20, "friction": 25},
        "measured": {
            "scale": 100,
            "BD": 189,
            "BH": 52.5,
            "BJ": 99.5,
            "BE": 121,
            "CE": 45,
            "slip_angle": 45,
            "force": 184,
        },
    }


def measure(rounds):
    random = Random(1)
    with TemporaryDirectory() as folder:
        yield side_by_side(
            "check of a drawing",
            lambda: poncelet.check(mistaken_drawing(random)),
            lambda: matplotlib_baseline.draw(Path(folder, "wall.svg")),
            against="matplotlib",
            target=2,
            rounds=4 * rounds,
        )
