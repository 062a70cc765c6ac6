from pathlib import Path

import pytest

import poncelet
from support.cases import check_case, each_case


@each_case(Path(__file__).with_name("silo.json"))
def test_worked_case(case):
    check_case(case)


# Integral (3) of Sharkov and Karnaukhov (2014). Their printed table departs from it: see docs/validation.md.
@pytest.mark.parametrize(
    ("ratio", "corner", "mean", "over_janssen"),
    [
        (0.5, 1.118, 1.040, 1.560),
        (1, 1.414, 1.148, 1.148),
        (2, 2.236, 1.479, 1.109),
        (3, 3.162, 1.884, 1.256),
        (4, 4.123, 2.323, 1.452),
        (5, 5.099, 2.781, 1.668),
    ],
)
@pytest.mark.parametrize(("side", "other"), [("length", "width"), ("width", "length")])
def test_a_deep_cell(ratio, corner, mean, over_janssen, side, other):
    silo = {"shape": "rectangle", side: 4 * ratio, other: 4, "depth": 1000, "wall_friction": 20}
    cell = poncelet.solve({"silo": silo, "soil": {"unit_weight": 18, "friction": 30}}).silo.cell
    wall = getattr(cell, f"along_{side}")
    assert wall.middle == pytest.approx(18 * 4 / 4)
    found = wall.corner / wall.middle, wall.mean / wall.middle, wall.mean / wall.janssen
    assert found == pytest.approx((corner, mean, over_janssen), abs=5e-4)
