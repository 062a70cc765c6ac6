"""A second opinion on ordinary sites, from the start of the process."""

import json
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from measuring import side_by_side
from timed.cold_draw import BASELINE, peak_megabytes

CASES = Path(__file__).parents[2] / "validation" / "second-opinion.json"
WHOLE_SOLVE = ("-m", "poncelet", "solve", "--json")
# For a site whose search of wedges takes many times longer than its opinion.
OPINION_ALONE = (
    "-c",
    "import sys, poncelet; from poncelet.statics.limit import request;"
    "request.opinion(poncelet.load(sys.argv[1]), 1, request.SECOND_OPINION)",
)
SITES = {
    "opinion, strip load": ("a strip behind the wedge", WHOLE_SOLVE),
    "opinion, passive strip": ("an endless strip, passive", WHOLE_SOLVE),
    "opinion alone, 5 layers": ("four faces in five layers", OPINION_ALONE),
}


def measure(rounds):
    problems = {case["name"]: case["problem"] for case in json.loads(CASES.read_text(encoding="utf-8"))}
    with TemporaryDirectory() as folder:
        problem, picture = Path(folder, "site.json"), Path(folder, "wall.svg")
        baseline = partial(peak_megabytes, BASELINE, picture)
        for name, (case, command) in SITES.items():
            problem.write_text(json.dumps(problems[case]), encoding="utf-8")
            ours = partial(peak_megabytes, *command, problem)
            yield side_by_side(name, ours, baseline, against="cold matplotlib", target=3, rounds=rounds)
