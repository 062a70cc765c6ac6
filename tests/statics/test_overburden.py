import pytest

from poncelet.problem.schema import read_problem
from poncelet.statics.overburden import courses


def test_stress_grows_through_layers_and_more_slowly_under_water():
    soils = [
        {"unit_weight": 16, "friction": 30, "thickness": 2},
        {"unit_weight": 18, "saturated_unit_weight": 20, "friction": 34},
    ]
    water = {"depth": 3, "unit_weight": 10}
    problem = read_problem(
        {"wall": {"height": 6}, "ground": {"surcharge": 10}, "soil": soils, "water": water}
    )
    found = courses(problem)
    assert [(c.layer, c.bottom, c.submerged) for c in found] == [(0, 2, False), (1, 3, False), (1, 6, True)]
    assert [c.bottom_stress for c in found] == pytest.approx([42, 60, 90])
