import itertools

import numpy as np
import pytest

import poncelet
from poncelet import InputError, NoEquilibrium, active_coefficient, passive_coefficient
from support.scan import plane_wall, textbook_coefficient

SIDES = pytest.mark.parametrize(("sign", "coefficient"), [(1, active_coefficient), (-1, passive_coefficient)])


def test_numbers_give_a_float():
    assert type(active_coefficient(30)) is float
    assert (active_coefficient(30), passive_coefficient(30)) == pytest.approx((1 / 3, 3))


@SIDES
def test_arrays_broadcast_and_give_the_textbook_values(sign, coefficient):
    frictions, slopes = [20, 30, 40], [-15, 0, 5, 20]
    found = coefficient(np.array(frictions)[:, None], 10, [7], slopes)
    expected = [[textbook_coefficient(sign, f, 10, 7, b) for b in slopes] for f in frictions]
    np.testing.assert_allclose(found, expected, rtol=1e-12)


def test_a_long_array_is_right_throughout_and_left_unchanged():
    friction = np.linspace(0, 60, 200_001)
    np.testing.assert_allclose(
        active_coefficient(friction), np.tan(np.radians(45 - friction / 2)) ** 2, 1e-12
    )
    assert np.array_equal(friction, np.linspace(0, 60, 200_001))


def test_the_first_bad_index_is_named():
    slope = np.zeros((3, 50_000))
    slope[2, 7] = slope[2, 9] = slope[2, -1] = 31
    with pytest.raises(NoEquilibrium, match=r"index 2, 7: .*slope = 31") as caught:
        active_coefficient(30, slope=slope)
    assert caught.value.field == "slope"
    assert np.array_equal(np.isnan(active_coefficient(30, slope=slope, invalid="nan")), slope > 0)


@pytest.mark.parametrize("bad", [np.nan, np.inf, -np.inf])
@pytest.mark.parametrize("name", ["friction", "wall_friction", "batter", "slope"])
@SIDES
def test_a_value_that_is_not_finite(sign, coefficient, name, bad):
    given = {"friction": 30, name: [10, bad]}
    with pytest.raises(InputError, match="index 1") as caught:
        coefficient(**given)
    assert (caught.value.code, caught.value.field) == ("not-finite", name)
    assert np.isnan(coefficient(**given, invalid="nan")).tolist() == [False, True]


def test_a_mask_is_kept_and_what_it_hides_is_not_read():
    friction = np.ma.masked_array([30, -999, 40], [False, True, False])
    found = passive_coefficient(friction, slope=np.ma.masked_array([[0], [0]], [[False], [True]]))
    assert found.mask.tolist() == [[False, True, False], [True, True, True]]
    assert found[0, 0] == pytest.approx(3)
    with pytest.raises(NoEquilibrium, match="index 2"):
        active_coefficient(friction, slope=[0, 50, 50])


def test_an_empty_array_keeps_its_shape():
    assert active_coefficient(np.empty((0, 3)), 10).shape == (0, 3)


@pytest.mark.parametrize(
    ("given", "code"),
    [
        ({"friction": [30, 35], "slope": [0, 1, 2]}, "shapes-differ"),
        ({"friction": [30, None]}, "not-a-number"),
        ({"friction": [[30], [30, 35]]}, "not-a-number"),
        ({"friction": 30j}, "not-a-number"),
        ({"friction": True}, "not-a-number"),
        ({"friction": 30, "invalid": "skip"}, "unknown-choice"),
    ],
)
def test_malformed_arguments(given, code):
    with pytest.raises(InputError) as caught:
        active_coefficient(**given)
    assert caught.value.code == code


@SIDES
def test_answers_and_refusals_are_those_of_solve(sign, coefficient):
    grid = (-1, 0, 30, 40, 89, 90), (-30, 0, 30, 41), (-90, -60, 0, 20, 50, 60, 89), (-40, -30, 0, 30, 90)
    walls = list(itertools.product(*grid))
    for wall, found in zip(walls, coefficient(*np.transpose(walls), invalid="nan"), strict=True):
        try:
            solution = poncelet.solve(plane_wall(sign, *wall))
        except (InputError, NoEquilibrium) as refusal:
            with pytest.raises(type(refusal)) as caught:
                coefficient(*wall)
            assert caught.value.code == refusal.code, wall
            assert np.isnan(found), wall
        else:
            assert found == pytest.approx((solution.active or solution.passive).force, rel=1e-9), wall
