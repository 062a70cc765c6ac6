"""Expected values are Rankine's pressures on a smooth vertical wall."""

import pytest

import poncelet


def test_a_layer_is_summed_over_the_faces_and_one_under_the_base_is_left_out():
    soils = [
        {"unit_weight": 18, "friction": 30, "thickness": 3},
        {"unit_weight": 20, "friction": 20, "thickness": 5},
        {"unit_weight": 20, "friction": 40},
    ]
    layers = poncelet.solve({"wall": {"face": [{"height": 2}, {"height": 4}]}, "soil": soils}).active.layers
    assert [layer.force for layer in layers] == pytest.approx([27, 0.490291 * (54 * 3 + 90)], 1e-4)
    assert [layer.slip_angle for layer in layers] == pytest.approx([60, 55], 1e-3)


@pytest.mark.parametrize("method", ["poncelet", "culmann", "layers"])
def test_one_soil_is_one_layer(method):
    problem = {"method": method, "wall": {"height": 6}, "soil": {"unit_weight": 18, "friction": 30}}
    expected = {"force": 108, "horizontal": 108, "vertical": 0, "slip_angle": 60, "coefficient": 1 / 3}
    assert poncelet.solve(problem).to_dict()["active"]["layers"] == [pytest.approx(expected, abs=1e-3)]
