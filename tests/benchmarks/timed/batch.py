"""`poncelet batch` with a figure a row, from the start of the process to its end, and its memory.

From 15 rounds up the table has 1,000 rows; fewer rounds shrink it.
"""

import subprocess
import sys
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from time import perf_counter

import matplotlib_baseline
from measuring import USERS_ENVIRONMENT, Measurement

# A child's peak memory starts from its parent's, so a small process stands between. The peak is that of
# the largest process, the command's own or a worker's.
LAUNCHER = """import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"""
RANGES = {
    "height": (3, 12),
    "batter": (-10, 20),
    "wall friction": (0, 15),
    "slope": (-5, 12),
    "unit weight": (16, 22),
    "friction": (22, 38),
}


def seconds_and_megabytes(folder, rows):
    random, table, output = Random(rows), folder / f"{rows}.csv", folder / str(rows)
    walls = (
        [random.choice(("active", "passive")), *(f"{random.uniform(*span):.2f}" for span in RANGES.values())]
        for _ in range(rows)
    )
    table.write_text("\n".join(",".join(line) for line in (["side", *RANGES], *walls)))
    command = [sys.executable, "-m", "poncelet", "batch", table, "-o", output]
    start = perf_counter()
    peak = int(subprocess.check_output([sys.executable, "-c", LAUNCHER, *command], env=USERS_ENVIRONMENT))
    seconds = perf_counter() - start
    assert len(list(output.glob("*.svg"))) == rows
    return seconds, peak * (1 if sys.platform == "darwin" else 1024) / 1e6


def baseline_seconds(folder, count):
    start = perf_counter()
    for number in range(count):
        matplotlib_baseline.draw(folder / f"{number}.svg")
    return perf_counter() - start


def measure(rounds):
    rows = min(1000, 10 * (100 * rounds // 15))
    with TemporaryDirectory() as name:
        folder = Path(name)
        baseline_seconds(folder, 1)
        _, small = seconds_and_megabytes(folder, rows // 10)
        # Half before and half after, so that a machine whose load drifts slows both alike.
        theirs = baseline_seconds(folder, rows // 2)
        ours, large = seconds_and_megabytes(folder, rows)
        theirs += baseline_seconds(folder, rows // 2)
    yield Measurement(
        f"batch, {rows} rows", f"{ours:.1f} s against {theirs:.1f} s for matplotlib", ours / theirs, 0.3
    )
    detail = f"{large:.0f} MB against {small:.0f} MB for {rows // 10} rows"
    yield Measurement("batch, peak memory", detail, large / small, 1.15)
