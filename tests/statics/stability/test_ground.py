"""Bearing, weak layers, and the joints of a stem."""

import math

import pytest
from pytest import approx

import poncelet
from poncelet.problem.foundation import Stratum
from poncelet.statics.stability import capacity
from support.cantilevers import tan

SAND = {"unit_weight": 18, "friction": 30}
# A smooth block 4 m wide and 6 m high: V = 600 and T = 108, so e = 216/600.
V, T, WIDTH = 600, 108, 4 - 2 * 0.36
NQ, NC, NGAMMA = 18.401, 30.140, 20.093  # annex D at 30°


def solved(body=(), **tables):
    problem = {
        "wall": {"height": 6},
        "soil": SAND,
        "stability": {"crest_width": 4, "base_friction": 30} | dict(body),
    }
    return poncelet.solve(problem | {"second_opinion": False} | tables).stability


def verdict(result, name):
    return next(one for one in result.verdicts if one.name == name)


def over(layer, depth):
    return {"soil": [SAND | {"thickness": 6 + depth}, layer]}


@pytest.mark.parametrize(
    ("friction", "expected"),
    [(20, (6.400, 14.835, 3.930)), (30, (NQ, NC, NGAMMA)), (40, (64.195, 75.313, 106.054))],
)
def test_the_factors_of_annex_d(friction, expected):
    """As the Designers' Guide to EN 1997-1 is quoted to tabulate them."""
    found = capacity.en1997(Stratum(0, 18, 18, friction, 0), 1, 0, 1, 0)
    assert (found["Nq"], found["Nc"], found["Ng"]) == approx(expected, rel=2e-4)


def test_drained_bearing_by_hand():
    result = solved({"embedment": 1}, foundation={"unit_weight": 20, "friction": 30, "cohesion": 10})
    k = 1 - T / (V + WIDTH * 10 / tan(30))
    expected = 10 * NC * (k**2 - (1 - k**2) / (NQ - 1)) + 20 * NQ * k**2 + 10 * WIDTH * NGAMMA * k**3
    assert (result.bearing_capacity, result.bearing_factor) == approx(
        (expected, expected * WIDTH / V), rel=1e-4
    )
    assert verdict(result, "bearing").limit == 2
    assert result.not_judged == ("overall-slip", "settlement", "strength")


@pytest.mark.parametrize(
    ("method", "expected", "limit"),
    [
        ("en1997", 5.1416 * 80 * (1 + math.sqrt(1 - T / (WIDTH * 80))) / 2 + 20, 2),
        (
            "general",
            (5.1416 * 80 * (1 + 0.4 / WIDTH) + 20) * (1 - math.degrees(math.atan(T / V)) / 90) ** 2,
            3,
        ),
    ],
)
def test_undrained_bearing_by_hand(method, expected, limit):
    clay = {"unit_weight": 20, "friction": 0, "cohesion": 80}
    result = solved({"embedment": 1, "bearing_method": method}, foundation=clay)
    assert (result.bearing_capacity, verdict(result, "bearing").limit) == (approx(expected, rel=1e-4), limit)


@pytest.mark.parametrize(("under", "weight"), [(0, 10.19), (WIDTH / 2, 14.095), (WIDTH, 18), (20, 18)])
def test_water_under_the_base_lightens_the_soil_that_bears(under, weight):
    result = solved(foundation=SAND | {"saturated_unit_weight": 20}, water={"depth": 6 + under})
    assert result.bearing_capacity == approx(weight / 2 * WIDTH * NGAMMA * (1 - T / V) ** 3, rel=1e-4)


@pytest.mark.parametrize(("front", "depth"), [(0, 0), (3, 0), (1, 2)])
def test_undrained_bearing_is_in_total_stresses(front, depth):
    """With 3 m of water behind. At rest on both sides, its pressure under the base is 30 kPa throughout."""
    sand, clay = SAND | {"saturated_unit_weight": 20}, {"unit_weight": 20, "friction": 0, "cohesion": 80}
    result = solved(
        {"front_water": front} if front else {},
        soil=[sand | {"thickness": 6 + depth}, clay],
        water={"depth": 3, "unit_weight": 10},
    )
    shear = (18 * 3**2 / 2 + 54 * 3 + 10 * 3**2 / 2) / 3 + 45 - 5 * front**2
    strip, water = 4 - 2 * abs(result.eccentricity), (30 + 10 * front) / 2
    width, beside = strip + depth, 10 * front + 20 * depth
    on_the_strip = V - water * (4 - strip)  # the rest of the base is borne by water alone
    pressure = beside + (on_the_strip - 10 * front * strip) / width
    most = (math.pi + 2) * 80 * (1 + math.sqrt(1 - shear / (width * 80))) / 2 + beside
    assert (result.bearing_capacity, result.bearing_factor) == approx((most, most / pressure), rel=1e-5)


@pytest.mark.parametrize(
    ("body", "advice"),
    [
        ({}, "stability.base_cohesion"),
        ({"base_cohesion": 60}, "snip = false"),
        ({"base_cohesion": 60, "snip": False}, None),
        ({"base_cohesion": 20}, "widening"),
        ({"base_cohesion": 60, "reliability_factor": 1.2, "condition_factor": 0.5}, "widening"),
    ],
)
def test_the_advice_on_sliding_over_clay_leads_to_a_pass(body, advice):
    site = {"wall": {"height": 6}, "soil": SAND, "second_opinion": False}
    clay = {"unit_weight": 20, "friction": 0, "cohesion": 100}
    solution = poncelet.solve(site | {"foundation": clay, "stability": {"crest_width": 4} | body})
    said = [one.message for one in solution.warnings if one.code == "unstable"]
    assert advice in said[0] if advice else solution.stability.passed


def test_clay_that_cannot_take_the_shear_bears_nothing():
    result = solved(foundation={"unit_weight": 17, "friction": 0, "cohesion": 30})
    assert (result.bearing_factor, result.outcome) == (0, "failed")


def test_a_toppled_wall_fails_in_bearing_without_a_number():
    result = solved({"crest_width": 1}, foundation=SAND)
    assert (result.bearing_factor, verdict(result, "bearing").passed) == (None, False)


def test_the_backfill_bears_only_when_that_is_asked():
    assert (solved().bearing_factor, solved().not_judged[0]) == (None, "bearing")
    asked = solved({"required_bearing": 1.5})
    assert asked.bearing_capacity == approx(9 * WIDTH * NGAMMA * (1 - T / V) ** 3, rel=1e-4)
    assert "bearing" not in asked.not_judged


def test_a_weak_layer_by_hand():
    result = solved({"embedment": 0.5}, **over({"unit_weight": 16, "friction": 0, "cohesion": 40}, 1))
    width = WIDTH + 1
    most = (math.pi + 2) * 40 * (1 + math.sqrt(1 - T / (width * 40))) / 2 + 18 * 1.5
    assert result.bearing_factor == approx(most / (V / width + 18), rel=1e-5)
    assert result.deep_sliding_factor == approx((4 * 40 + 3 * 9 * 1.5**2) / (3 * 7**2), rel=1e-5)
    assert [verdict(result, name).limit for name in ("bearing", "deep-sliding")] == [1, 1]


def test_sliding_on_a_layer_under_water_by_hand():
    soils = [SAND | {"thickness": 8, "saturated_unit_weight": 20}, {"unit_weight": 19, "friction": 15}]
    result = solved(
        {"front_water": 3, "required_sliding": 1.3}, soil=soils, water={"depth": 3, "unit_weight": 10}
    )
    active = (18 * 3**2 / 2 + 54 * 5 + 10 * 5**2 / 2) / 3  # the water is level, and cancels
    resisting = (V - 30 * 4 + 10 * 2 * 4) * tan(15) + 3 * 10 * 2**2 / 2
    assert result.deep_sliding_factor == approx(resisting / active, rel=1e-5)
    assert verdict(result, "deep-sliding").limit == 1.3


@pytest.mark.parametrize(("depth", "tried"), [(0, True), (7.99, True), (8.01, False)])
def test_layers_are_tried_to_twice_the_width(depth, tried):
    assert (solved(**over(SAND | {"friction": 20}, depth)).deep_sliding_factor is not None) == tried


def test_a_dipping_layer_is_tried_where_it_comes_nearest():
    result = solved(**over({"unit_weight": 16, "friction": 10, "dip": -45}, 10))
    assert result._working.slides[0].depth == approx(6)


def test_a_soil_typed_as_two_is_not_a_weak_layer():
    assert [one.name for one in solved(**over(SAND, 0.5)).verdicts] == [one.name for one in solved().verdicts]


def test_the_ground_is_judged_without_the_earthquake_too():
    site = over({"unit_weight": 16, "friction": 20}, 1)
    quiet, shaken = solved(**site), solved(seismic={"kh": 0.1}, **site)
    assert verdict(shaken, "static-deep-sliding").value == approx(quiet.deep_sliding_factor)
    assert verdict(shaken, "static-bearing").value == approx(quiet.bearing_factor)
    assert shaken.deep_sliding_factor < 0.7 * quiet.deep_sliding_factor


def test_adhesion_drags_along_a_battered_back():
    clay = {"soil": {"unit_weight": 18, "friction": 20, "cohesion": 6}, "tension_cutoff": False}
    solution = poncelet.solve(
        clay | {"wall": {"height": 6, "batter": 15, "adhesion": 5}, "stability": {"crest_width": 3}}
    )
    result, active = solution.stability, solution.active
    assert result.driving == approx(active.horizontal - 5 * 6 * tan(15))
    assert result.resisting == approx((result.weight + active.vertical + 5 * 6) * tan(20))


def test_the_joints_of_a_stem_are_its_shear_and_moment():
    corners = [[0, 0], [3, 0], [3, 0.5], [1, 0.5], [1, 5.5], [0.6, 5.5], [0.6, 0.5], [0, 0.5]]
    body = {"outline": corners, "joints": [0.5, 5, 0], "force": [{"horizontal": 2, "at": [0.8, 6.5]}]}
    site = {"wall": {"height": 4.5}, "ground": {"surcharge": 12}, "soil": SAND, "stability": body}
    result = poncelet.solve(site).stability
    foot, parapet, base = result.joints
    assert (foot.width, foot.vertical, foot.horizontal) == approx((0.4, 50, 48 + 16 + 2))
    assert foot.moment == approx(48 * 4 / 3 + 16 * 2 + 2 * 6)
    assert (parapet.vertical, parapet.horizontal, parapet.moment) == approx((5, 2, 3))
    assert abs(base.eccentricity) / 3 == approx(verdict(result, "eccentricity").value)
