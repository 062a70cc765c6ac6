"""`poncelet draw` from the start of the process to its end."""

import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from measuring import USERS_ENVIRONMENT, Measurement, side_by_side

DRAW = "draw --height 8 --batter 15 --wall-friction 10 --unit-weight 20 --friction 25 -o"
BASELINE = Path(__file__).parents[1] / "matplotlib_baseline.py"


def peak_megabytes(*arguments):
    process = subprocess.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL, env=USERS_ENVIRONMENT)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, process.args)
    return usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6


def measure(rounds):
    ours, theirs = [], []
    with TemporaryDirectory() as folder:
        path = Path(folder, "wall.svg")
        yield side_by_side(
            "cold draw",
            lambda: ours.append(peak_megabytes("-m", "poncelet", *DRAW.split(), path)),
            lambda: theirs.append(peak_megabytes(BASELINE, path)),
            against="matplotlib",
            target=0.55,
            rounds=rounds,
        )
    yield Measurement("cold draw, peak memory", f"{max(theirs):.0f} MB for matplotlib", max(ours), 80, "MB")
