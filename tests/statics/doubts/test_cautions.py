"""The warnings of a plane wedge: when they speak, and what they say."""

import math
import re

import numpy as np
import pytest

import poncelet
from support.opinion import without_second_opinion  # noqa: F401

SAND = {"unit_weight": 18, "friction": 30}


def said(code, side, wall, soil=SAND, **rest):
    solution = poncelet.solve({"side": side, "wall": wall, "soil": soil, **rest})
    return [warning.message for warning in solution.warnings if warning.code == code]


def forces(wall, soil=SAND, **rest):
    """On the plane and on the curve, from the side's one warning."""
    (message,) = said("curved-surface", "passive", wall, soil, **rest)
    return tuple(float(number) for number in re.findall(r"([\d.]+)\skN/m", message))


@pytest.mark.parametrize(("surcharge", "area"), [(0, 144), (10, 184)])
def test_both_forces_are_given(surcharge, area):
    """Coulomb's 6.105 and Lancellotta's 4.930, times ½γh² + qh."""
    found = forces({"height": 4, "friction": 20}, ground={"surcharge": surcharge})
    assert found == pytest.approx((6.105 * area, 4.930 * area), rel=1e-3)


@pytest.mark.parametrize(
    ("wall", "rest"),
    [
        ({"height": 4}, {"ground": {"slope": 20}}),
        ({"height": 4}, {"ground": {"slope": 35}}),
        ({"height": 4, "batter": -20}, {}),
        ({"height": 4, "friction": 20}, {"seismic": {"kh": 0.2}}),
        ({"height": 4, "friction": -30}, {}),
        ({"friction": 20, "face": [{"height": 2, "batter": 10}, {"height": 2, "batter": -5}]}, {}),
    ],
)
def test_every_cause_is_heard(wall, rest):
    plane, curved = forces(wall, **rest)
    result = poncelet.solve({"side": "passive", "wall": wall, "soil": SAND, **rest}).passive
    assert plane == pytest.approx(result.force, rel=1e-3)
    assert 1.05 * curved < plane


def test_a_small_overhang_at_the_top_does_not_speak_for_the_wall():
    wall = {"face": [{"height": 0.5, "batter": -20}, {"height": 6, "batter": 0}]}
    assert said("curved-surface", "passive", wall) == []


@pytest.mark.parametrize(
    "rest",
    [
        {},
        {"seismic": {"kh": 0.5}},
        {"water": {"depth": 1}, "seismic": {"kh": 0.2}},
        {"load": [{"offset": 1, "width": 2, "pressure": 80}]},
        {"soil": {"unit_weight": 18, "friction": 0, "cohesion": 30}},
        {"soil": [SAND | {"thickness": 2}, {"unit_weight": 19, "friction": 15, "cohesion": 20}]},
    ],
)
def test_a_smooth_vertical_wall_under_level_ground_is_quiet(rest):
    assert said("curved-surface", "passive", {"height": 4}, **rest) == []


@pytest.mark.parametrize("method", ["culmann", "layers"])
@pytest.mark.parametrize("rest", [{"ground": {"slope": 10, "surcharge": 15}}, {"seismic": {"kh": 0.2}}])
def test_splitting_a_soil_changes_nothing(method, rest):
    wall, dip = {"height": 4, "friction": 20}, {"dip": rest.get("ground", {}).get("slope", 0)}
    split = [SAND | {"thickness": 1}, SAND | dip | {"thickness": 2}, SAND | dip]
    assert forces(wall, split, method=method, **rest) == pytest.approx(forces(wall, **rest), rel=2e-3)


def test_adhesion_in_undrained_clay():
    """½γh² + 2√2·ch on a plane, and ½γh² + (1 + π/2)ch on a fan."""
    found = forces({"height": 2, "adhesion": 50}, {"unit_weight": 18, "friction": 0, "cohesion": 50})
    assert found == pytest.approx((36 + 282.84, 36 + 257.08), rel=1e-3)


def test_the_slope_that_counts_is_the_one_on_the_wedge():
    wall = {"height": 4}
    assert said("curved-surface", "passive", wall, ground={"profile": [[0.1, 0.05]]}) == []
    assert said("curved-surface", "passive", wall, ground={"profile": [[20, 0]], "slope": 25}) == []
    bank = forces(wall, ground={"profile": [[100, 100 * math.tan(math.radians(20))]]})
    assert bank == pytest.approx(forces(wall, ground={"slope": 20}), rel=1e-3)


def worst_outer_plane(friction, kh, slope):
    """Two wedges meet on a vertical through the heel: the batter of the outer plane where both balance.

    At each inclination of the force between them, each wedge takes its most unfavourable plane.
    The true inclination is that at which the two push equally.
    """
    f, rise = math.radians(friction), math.tan(math.radians(slope))
    lean = np.radians(np.linspace(-friction, friction, 601))[:, None]
    theta = np.radians(np.linspace(friction / 2 + abs(slope), 89, 1500))

    def push(toward):
        weight = 1 / (2 * (np.tan(theta) - toward * rise))
        return (
            weight * (np.sin(theta - f) + toward * kh * np.cos(theta - f)) / np.cos(theta - f - toward * lean)
        )

    inner, outer = push(1), push(-1)
    balanced = np.argmin(np.abs(inner.max(axis=1) - outer.max(axis=1)))
    return 90 - math.degrees(theta[outer[balanced].argmax()])


@pytest.mark.parametrize(
    ("friction", "kh", "slope"), [(30, 0, 0), (30, 0.2, 0), (35, 0.1, 10), (40, 0.3, -10)]
)
@pytest.mark.parametrize("layered", [False, True])
def test_the_second_plane_is_that_of_two_wedges(friction, kh, slope, layered):
    limit, soil = worst_outer_plane(friction, kh, slope), SAND | {"friction": friction}
    soil = [soil | {"thickness": 2}, soil | {"dip": slope}] if layered else soil

    def warnings(batter):
        wall = {"height": 6, "batter": batter, "friction": 20}
        return said("second-slip-plane", "active", wall, soil, ground={"slope": slope}, seismic={"kh": kh})

    assert warnings(limit - 0.3) == []
    (message,) = warnings(limit + 0.3)
    assert "unsafe side" in message


def test_many_faces_and_layers_give_one_warning_for_the_worst():
    wall = {"face": [{"height": 2, "batter": batter} for batter in (35, 45, 40)]}
    for soil in (SAND, [SAND | {"thickness": 1}, SAND | {"friction": 32}]):
        (message,) = said("second-slip-plane", "active", wall, soil)
        assert "45" in message
