"""--units, on the commands that take it."""

import json
import tomllib
from pathlib import Path

import pytest

import poncelet
from poncelet.cli.commands.new import TEMPLATES
from support.units import foreign_units, size


def load_on_the_wall(solution):
    if solution.silo:
        return solution.silo.wall_pressure * size(solution.units, 1, -2)
    return solution.active.total_horizontal * size(solution.units, 1, -1)


@pytest.mark.parametrize("units", ["us", "tonne"])
@pytest.mark.parametrize("kind", TEMPLATES)
def test_a_template_is_the_same_wall_in_round_numbers(run, kind, units):
    text = run(f"new {kind} --units {units}").out
    assert foreign_units(text, units) == []
    solution = poncelet.solve(tomllib.loads(text))
    assert solution.units == units
    metric = poncelet.solve(poncelet.load(TEMPLATES[kind]))
    assert load_on_the_wall(solution) == pytest.approx(load_on_the_wall(metric), rel=0.1)


def test_solve_speaks_in_pounds(run):
    text = run("solve --units us --height 30 --unit-weight 120 --friction 30").out
    assert "18000  lb/ft" in text
    assert foreign_units(text, "us") == []


def test_a_table_is_read_and_answered_in_the_units_asked_for(run):
    Path("t.csv").write_text("name,height,unit weight,friction\na,30,120,30\n", encoding="utf-8")
    (answer,) = json.loads(run("batch t.csv --units us --json -o key").out)
    assert (answer["result"]["units"], answer["result"]["active"]["force"]) == ("us", pytest.approx(18000))
    key = Path("key/answers.csv").read_text(encoding="utf-8")
    assert "force, lb/ft" in key
    assert foreign_units(key, "us") == []
