"""`poncelet batch` on a class of 200, with a drawing and answers each, against a cold baseline.

Every fourth student has made a mistake. The run writes the marks, and an overlay for each student.
"""

import math
import subprocess
import sys
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from measuring import USERS_ENVIRONMENT, side_by_side

sys.path.insert(0, str(Path(__file__).parents[2]))

from support.hand_drawings import ASTRAY, MISTAKES, SEVEN, hand_drawing

BASELINE = Path(__file__).parents[1] / "matplotlib_baseline.py"
ANSWERS = ("active.height_of_action", "stability.weight", "stability.sliding_factor")
HEADINGS = ("student", "h", "γ", "φ", "wall friction", "crest width", "scale", *SEVEN, *ANSWERS)


def table(count):
    dice, lines = Random(1), [HEADINGS]
    while len(lines) <= count:
        height, friction = dice.randint(5, 9), dice.randint(26, 36)
        problem = {
            "side": "active",
            "wall": {"height": height, "batter": 0, "friction": 10},
            "ground": {"slope": 0},
            "soil": {"unit_weight": 18, "friction": friction},
        }
        mistake = None if len(lines) % 4 else dice.choice(MISTAKES + ASTRAY)
        if drawn := hand_drawing(problem, dice, mistake):
            weight = 25 * height**2 / 2
            across, down = (drawn["force"] * part(math.radians(10)) for part in (math.cos, math.sin))
            sliding = (weight + down) * math.tan(math.radians(friction)) / across
            answers = (round(height / 3, 2), weight, round(sliding, 2))
            lines.append(
                (len(lines), height, 18, friction, 10, height / 2, 100, *map(drawn.get, SEVEN), *answers)
            )
    return "\n".join(",".join(map(str, line)) for line in lines)


def run(*arguments):
    subprocess.run([sys.executable, *arguments], check=True, capture_output=True, env=USERS_ENVIRONMENT)


def measure(rounds):
    with TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "class.csv").write_text(table(200), encoding="utf-8")
        yield side_by_side(
            "marking a class of 200",
            lambda: run("-m", "poncelet", "batch", folder / "class.csv", "-o", folder / "marked"),
            lambda: run(BASELINE, folder / "wall.svg"),
            against="a cold baseline",
            target=10,
            rounds=max(rounds // 5, 1),
        )
        assert len((folder / "marked" / "marks.csv").read_text(encoding="utf-8").splitlines()) == 201
