"""A logarithmic spiral, solved and checked, in its dearest form: cohesion under a loaded slope."""

from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

import matplotlib_baseline
from measuring import side_by_side

import poncelet


def site(random):
    return {
        "side": "passive",
        "method": "spiral",
        "second_opinion": False,  # which has a benchmark of its own
        "wall": {"height": random.uniform(3, 6), "batter": 5, "friction": 20, "adhesion": 4},
        "ground": {"slope": 10, "surcharge": 15},
        "soil": {"unit_weight": 19, "friction": random.uniform(28, 34), "cohesion": 8},
    }


def measure(rounds):
    random = Random(1)
    with TemporaryDirectory() as folder:

        def solve():
            poncelet.solve(site(random))

        def baseline():
            matplotlib_baseline.draw(Path(folder, "wall.svg"))

        yield side_by_side("spiral", solve, baseline, against="matplotlib", target=1, rounds=2 * rounds)
