"""`poncelet solve` on ordinary sites that get a second opinion, from the start of the process."""

import json
from pathlib import Path
from tempfile import TemporaryDirectory

from measuring import side_by_side
from timed.cold_draw import BASELINE, peak_megabytes

CASES = Path(__file__).parents[2] / "validation" / "second-opinion.json"
SITES = {
    "opinion, strip load": "a strip behind the wedge",
    "opinion, passive strip": "an endless strip, passive",
    "opinion, five layers": "four faces in five layers",
}


def measure(rounds):
    problems = {case["name"]: case["problem"] for case in json.loads(CASES.read_text(encoding="utf-8"))}
    with TemporaryDirectory() as folder:
        problem, picture = Path(folder, "site.json"), Path(folder, "wall.svg")
        for name, case in SITES.items():
            problem.write_text(json.dumps(problems[case]), encoding="utf-8")
            yield side_by_side(
                name,
                lambda: peak_megabytes("-m", "poncelet", "solve", problem, "--json"),
                lambda: peak_megabytes(BASELINE, picture),
                against="cold matplotlib",
                target=3,
                rounds=rounds,
            )
