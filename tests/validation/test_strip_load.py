import csv
import json
from pathlib import Path

import pytest

import poncelet
from support.cases import check_case, each_case
from support.opinion import without_second_opinion  # noqa: F401
from support.strips import strip_problem

CASES = Path(__file__).with_name("strip-load.json")
PAGE = Path(__file__).parents[2] / "docs" / "validation.md"


@each_case(CASES)
def test_worked_case(case):
    check_case(case)


def flume(depth, width, offset=3.5):
    return poncelet.solve(strip_problem(depth, 0.762, 22, offset, 7.89, width)).passive


def table_rows(width):
    lines = CASES.with_name("strip-load-experiment.csv").read_text(encoding="utf-8").splitlines()[1:]
    measured = {
        int(row["depth_cm"]): row for row in csv.DictReader(lines) if row["width_cm"] == str(width or "")
    }
    for case in json.loads(CASES.read_text(encoding="utf-8")):
        paper, depth = case["expect"].get("passive.force"), case["problem"]["wall"]["height"]
        if paper and case["problem"]["load"][0].get("width") == width and depth in (6, 10, 14):
            forces = flume(depth, width).force, paper, float(measured[depth]["force_g"])
            cells = [f"{width} cm" if width else "endless", depth, *(f"{force:.2f}" for force in forces)]
            yield "| " + " | ".join(map(str, cells)) + " |"


@pytest.mark.parametrize("width", [None, 7.5])
def test_the_page_has_our_values_beside_the_published_ones(width):
    rows = list(table_rows(width))
    assert len(rows) == 3
    assert "\n".join(rows) in PAGE.read_text(encoding="utf-8")
