import json
from pathlib import Path

import pytest

import poncelet
from support.cases import check_case, each_case, value_at
from support.opinion import without_second_opinion  # noqa: F401

CASES = Path(__file__).with_name("general-wedge.json")
PAGE = Path(__file__).parents[2] / "docs" / "validation.md"


def by_wedge(case, method):
    """Only Poncelet's construction has named points and a Rebhann triangle."""
    case = case | {"problem": case["problem"] | {"method": method}}
    if "expect" in case:
        own = ("rebhann_area", *(f"points.{name}" for name in "DEFHJ"))
        kept = {path: value for path, value in case["expect"].items() if not any(key in path for key in own)}
        case["expect"] = kept
    return case


@each_case(CASES)
def test_worked_case(case):
    check_case(case)


@pytest.mark.parametrize("method", ["culmann", "layers"])
@each_case(CASES.with_name("plane-wall.json"))
def test_plane_wall_by_the_wedge(case, method):
    check_case(by_wedge(case, method))


@pytest.mark.parametrize("method", ["culmann", "layers"])
@each_case(CASES.with_name("broken-wall.json"))
def test_broken_wall_by_the_wedge(case, method):
    check_case(by_wedge(case, method))


def table_rows():
    for case in json.loads(CASES.read_text(encoding="utf-8")):
        if case["origin"].startswith("Das"):
            result = poncelet.solve(case["problem"]).to_dict()
            for path, published in case["expect"].items():
                name = case["name"].split(";")[0]
                yield f"| {name} | `{path}` | {published:g} | {value_at(result, path):.5g} |"


def test_the_page_has_our_values_beside_the_published_ones():
    assert "\n".join(table_rows()) in PAGE.read_text(encoding="utf-8")
