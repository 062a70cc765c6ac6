import json
from pathlib import Path

import pytest

import poncelet
from support.cases import check_case, each_case, value_at

CASES = Path(__file__).with_name("rankine.json")
PAGE = Path(__file__).parents[2] / "docs" / "validation.md"


def published():
    """Das's examples of a smooth wall without an earthquake."""
    for name in ("plane-wall.json", "general-wedge.json"):
        for case in json.loads(CASES.with_name(name).read_text(encoding="utf-8")):
            problem = case["problem"]
            if case["origin"].startswith("Das") and not (
                problem["wall"].get("friction") or "seismic" in problem
            ):
                yield case | {"problem": problem | {"method": "rankine"}}


@each_case(CASES)
def test_worked_case(case):
    check_case(case)


@pytest.mark.parametrize("case", list(published()), ids=lambda case: case["name"])
def test_published_example(case):
    check_case(case)


def table_rows():
    for case in published():
        result = poncelet.solve(case["problem"]).to_dict()
        path, value = next(iter(case["expect"].items()))
        yield f"| {case['name'].split(';')[0]} | `{path}` | {value:g} | {value_at(result, path):.5g} |"


def test_the_page_has_our_values_beside_the_published_ones():
    rows = list(table_rows())
    assert len(rows) >= 3
    assert "\n".join(rows) in PAGE.read_text(encoding="utf-8")
