"""A chart of five curves on a plane wall, from the start of the process to its end."""

from pathlib import Path
from tempfile import TemporaryDirectory

from measuring import side_by_side
from timed.cold_draw import BASELINE, peak_megabytes

PROBLEM = """
wall = { height = 6, friction = 15 }
soil = { unit_weight = 18, friction = 30 }

[chart]
x = "soil.friction"
range = [20, 45]
y = "{side}.coefficient"
curves = { "ground.slope" = [-10, 0, 10, 20, 30] }
"""


def measure(rounds):
    with TemporaryDirectory() as folder:
        problem, figure = Path(folder, "chart.toml"), Path(folder, "chart.svg")
        for side in ("active", "passive"):
            problem.write_text(PROBLEM.replace("{side}", side), encoding="utf-8")
            yield side_by_side(
                f"cold chart of 5 curves, {side}",
                lambda: peak_megabytes("-m", "poncelet", "draw", problem, "-o", figure),
                lambda: peak_megabytes(BASELINE, figure),
                against="matplotlib",
                target=2,
                rounds=rounds,
            )
