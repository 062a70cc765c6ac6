"""`poncelet solve` with every limit of the input reached at once, from the start of the process."""

import json
import math
from pathlib import Path
from random import Random
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

from measuring import Measurement
from timed.cold_draw import BASELINE, peak_megabytes

FACES, LAYERS, POINTS, LOADS = 50, 50, 2000, 100


def site(random):
    """A 20 m wall in sands and loams, with water, under a rolling slope that is loaded all the way."""
    xs = [40 * n / POINTS for n in range(1, POINTS + 1)]
    soils = [
        {"unit_weight": random.uniform(17, 20), "friction": random.uniform(22, 36), "thickness": 0.39}
        | {"cohesion": random.uniform(0, 10) if n % 2 else 0}
        for n in range(LAYERS)
    ]
    del soils[-1]["thickness"]
    lines = [{"offset": 0.8 + 0.6 * n, "force": random.uniform(2, 10)} for n in range(LOADS // 2)]
    strips = [{"offset": 0.5 + 0.6 * n, "pressure": 20, "width": 0.2} for n in range(LOADS // 2)]
    faces = [{"height": 0.4, "batter": random.uniform(-5, 12)} for _ in range(FACES)]
    profile = [[x, 0.1 * x + 0.4 * math.sin(0.8 * x) + random.uniform(-0.002, 0.002)] for x in xs]
    return {
        "wall": {"face": faces, "friction": 12},
        "ground": {"profile": profile},
        "soil": soils,
        "load": lines + strips,
        "water": {"depth": 9},
    }


def timed(*arguments):
    start = perf_counter()
    megabytes = peak_megabytes(*arguments)
    return perf_counter() - start, megabytes


def measure(rounds):
    """One solve, between two sets of baselines."""
    with TemporaryDirectory() as folder:
        problem, picture = Path(folder, "limits.json"), Path(folder, "wall.svg")
        problem.write_text(json.dumps(site(Random(1))), encoding="utf-8")
        baselines = [timed(BASELINE, picture)[0] for _ in range(3)]
        seconds, megabytes = timed("-m", "poncelet", "solve", problem, "--json")
        baselines += [timed(BASELINE, picture)[0] for _ in range(3)]
    baseline = median(baselines)
    detail = f"{seconds:.1f} s against {baseline:.2f} s for cold matplotlib"
    yield Measurement("all limits at once", detail, seconds / baseline, 40)
    yield Measurement("all limits, peak memory", "", megabytes, 500, "MB")
