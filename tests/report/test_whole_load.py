"""With water, what a reader meets first is the whole load."""

import re

import pytest

import poncelet
from poncelet.report.content import compose
from poncelet.report.document import Formula
from poncelet.report.summary import summarise
from support.arithmetic import evaluate

# By hand: 64 kN/m of soil at 8/9 m, and 54.5 kN/m of water at 34/9 m.
FLOODED = {
    "wall": {"height": 6},
    "soil": {"unit_weight": 18, "friction": 0, "cohesion": 30},
    "flooded_crack": True,
}


def test_the_summary_opens_with_the_total():
    rows = summarise(poncelet.solve(FLOODED), "en").rows
    assert [row.values for row in rows[:2]] == [("118.5",), ("2.22",)]
    assert rows[2].label == "Soil: force"


@pytest.mark.parametrize("figure", ["pressure", "culmann", "steps"])
def test_a_figure_is_described_by_the_total(figure):
    description = re.search("<desc>(.*?)</desc>", poncelet.draw(FLOODED, figure=figure).svg())[1]
    assert description.index("118.5 kN/m horizontally, 2.22 m") < description.index("64.00")


@pytest.mark.parametrize(
    "change",
    [
        {},
        {"water": {"depth": 2}},
        {"water": {"depth": 4}},
        {"water": {"depth": 2}, "flooded_crack": False},
        {"wall": {"height": 3}, "stability": {"crest_width": 2, "base_friction": 30}},
    ],
)
def test_the_report_s_formulas_give_the_solver_s_numbers(change):
    parts = compose(poncelet.solve(FLOODED | change), "ru").parts
    formulas = [
        part for part in parts if isinstance(part, Formula) and re.search("gammaw|Pw|zw|zc", part.expression)
    ]
    assert len(formulas) >= 4
    for formula in formulas:
        assert evaluate(formula) == pytest.approx(formula.result.value, 1e-4)
