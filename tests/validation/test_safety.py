import json
from pathlib import Path

import pytest

import poncelet
from support.cases import check_case, each_case
from support.opinion import without_second_opinion  # noqa: F401
from support.sites import assert_sound
from support.thin_slices import governing_force

CASES = Path(__file__).with_name("safety.json")
NAMED = {case["name"]: case for case in json.loads(CASES.read_text(encoding="utf-8"))}
BRACKETED = [name for name, case in NAMED.items() if {"at_least", "at_most"} <= case.keys()]


@each_case(CASES)
def test_worked_case(case):
    check_case(case)


@each_case(CASES)
def test_the_diagram_is_one_that_a_wall_can_feel(case):
    assert_sound(poncelet.solve(case["problem"]), case["problem"]["side"])


@pytest.mark.parametrize("name", BRACKETED)
def test_the_thin_slices_fall_within_the_bounds(name):
    case = NAMED[name]
    path = f"{case['problem']['side']}.force"
    assert case["at_least"][path] <= governing_force(case["problem"]) <= case["at_most"][path]


def test_a_ridge_gives_few_warnings():
    assert len(poncelet.solve(NAMED["passive under a ridge: no flood of warnings"]["problem"]).warnings) <= 3


def test_a_vanishing_offset_is_no_offset():
    problem = NAMED["a vanishing offset"]["problem"]
    at_the_wall = problem | {"load": [problem["load"][0] | {"offset": 0}]}
    assert poncelet.solve(problem).passive.force == pytest.approx(governing_force(at_the_wall), rel=1e-4)
