"""A solve with its diagram for uneven ground under three loads, and how it grows with the ground's points."""

import math
import tracemalloc
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

import matplotlib_baseline
from measuring import Measurement, side_by_side

import poncelet


def site(random, points):
    """A rolling slope 15 m long, surveyed with a little noise."""
    xs = [15 * n / points for n in range(1, points + 1)]
    profile = [[x, 0.15 * x + 0.4 * math.sin(0.8 * x) + random.uniform(-1, 1) / points] for x in xs]
    return {
        "second_opinion": False,
        "wall": {"height": random.uniform(6, 8), "batter": 5, "friction": 15},
        "ground": {"profile": profile},
        "soil": {"unit_weight": 19, "friction": random.uniform(28, 34)},
        "load": [
            {"offset": 1.5, "width": 1.5, "pressure": 30},
            {"offset": 3.5, "force": 60},
            {"offset": 5, "width": 3, "pressure": 50},
        ],
    }


def peak_kilobytes(problem):
    tracemalloc.start()
    poncelet.solve(problem)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1000


def measure(rounds):
    random = Random(1)
    few, many = (lambda points=points: poncelet.solve(site(random, points)) for points in (30, 300))
    with TemporaryDirectory() as folder:

        def baseline():
            matplotlib_baseline.draw(Path(folder, "wall.svg"))

        yield side_by_side(
            "wedge, 30 points", few, baseline, against="matplotlib", target=1, rounds=2 * rounds
        )
    yield side_by_side("wedge, 300 points", many, few, against="30 points", target=12, rounds=rounds)
    small, large = (peak_kilobytes(site(random, points)) for points in (30, 300))
    yield Measurement(
        "wedge, 300 points, memory", f"{large:.0f} kB against {small:.0f} kB for 30", large / small, 12
    )
