"""What a checker looks for first in a diagram: each layer's K, and one ordinate a side at each break."""

import math
from collections import Counter

import pytest

import poncelet

SITE = {
    "wall": {"height": 6},
    "ground": {"surcharge": 10},
    "soil": [
        {"unit_weight": 18, "friction": 30, "thickness": 2.5},
        {"unit_weight": 19, "saturated_unit_weight": 21, "friction": 20, "cohesion": 7},
    ],
    "water": {"depth": 3.8, "unit_weight": 10},
    "second_opinion": False,
}
KA = math.tan(math.radians(35)) ** 2


def test_level_layers_have_the_five_ordinates_of_a_hand_calculation():
    result = poncelet.solve(SITE).active
    lower = [KA * stress - 14 * math.sqrt(KA) for stress in (55, 55 + 19 * 1.3, 55 + 19 * 1.3 + 11 * 2.2)]
    depths, ordinates = zip(*result.diagram, strict=True)
    assert depths == (0, 2.5, 2.5, 3.8, 6)
    assert ordinates == pytest.approx((10 / 3, 55 / 3, *lower), rel=1e-5)
    assert [layer.coefficient for layer in result.layers] == pytest.approx([1 / 3, KA])


@pytest.mark.parametrize(
    "change",
    [
        {"side": "passive"},
        {"wall": {"height": 6, "batter": 8, "friction": 15}},
        {"ground": {"slope": 8}},
        {"seismic": {"kh": 0.1}},
        {"method": "culmann"},
    ],
)
def test_only_the_boundary_has_two_ordinates_and_the_table_has_one(change):
    solution = poncelet.solve(SITE | change)
    counts = Counter(round(depth, 3) for depth, _ in (solution.active or solution.passive).diagram)
    assert {depth: count for depth, count in counts.items() if count > 1} == {2.5: 2}
    assert 3.8 in dict((solution.active or solution.passive).diagram)


def test_broken_ground_has_no_coefficient():
    result = poncelet.solve(SITE | {"ground": {"profile": [[2, 0], [4, 1]]}}).active
    assert [layer.coefficient for layer in result.layers] == [None, None]
