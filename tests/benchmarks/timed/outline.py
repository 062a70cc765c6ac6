"""`poncelet draw` of a wall of 50 corners with its four doubts tried, from the start of the process."""

import json
import subprocess
import sys
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from measuring import USERS_ENVIRONMENT, side_by_side

sys.path.append(str(Path(__file__).parents[2]))
from support.sections import fifty_corners

BASELINE = Path(__file__).parents[1] / "matplotlib_baseline.py"


def run(*arguments):
    subprocess.run([sys.executable, *arguments], capture_output=True, env=USERS_ENVIRONMENT, check=True)


def measure(rounds):
    with TemporaryDirectory() as folder:
        problem, figure = Path(folder, "wall.json"), Path(folder, "wall.svg")
        problem.write_text(json.dumps(fifty_corners(Random(1))))
        yield side_by_side(
            "fifty corners, doubts tried",
            lambda: run("-m", "poncelet", "draw", problem, "--figure", "stability", "-o", figure),
            lambda: run(BASELINE, figure),
            against="matplotlib",
            target=2,
            rounds=rounds,
        )
