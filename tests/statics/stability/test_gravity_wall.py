import json
import math
from random import Random

import numpy as np
import pytest
from pytest import approx

import poncelet
from poncelet.statics.stability.working import StabilityWorking
from support.gravity import LIFTED, UNLOADED, block, random_gravity_wall

TAN_30 = 1 / math.sqrt(3)


def codes(solution):
    return [warning.code for warning in solution.warnings]


def test_a_block_by_hand():
    # W = 25·6·3 = 450 at 1.5 m; moments 675 and 216; e = 1.5 − 459/450.
    result = poncelet.solve(block(3)).to_dict()["stability"]
    assert result.pop("verdicts") == [
        {"name": "sliding", "value": approx(450 * TAN_30 / 108), "limit": 1.5, "passed": True},
        {"name": "overturning", "value": approx(675 / 216), "limit": 1.5, "passed": True},
        {"name": "eccentricity", "value": approx(0.16), "limit": approx(1 / 6), "passed": True},
        {"name": "snip", "value": approx(108), "limit": approx(450 * TAN_30 / 1.15), "passed": True},
    ]
    assert result.pop("reservations") == result.pop("joints") == []
    assert result.pop("not_judged") == ["bearing", "overall-slip", "settlement", "strength"]
    assert [result.pop(name) for name in ("bearing_capacity", "bearing_factor", "deep_sliding_factor")] == [
        None
    ] * 3
    assert result.pop("outcome") == "passed"
    assert result == approx(
        {
            "weight": 450,
            "base_width": 3,
            "driving": 108,
            "resisting": 450 * TAN_30,
            "sliding_factor": 450 * TAN_30 / 108,
            "overturning_factor": 675 / 216,
            "eccentricity": 0.48,
            "toe_pressure": 150 * 1.96,
            "heel_pressure": 150 * 0.04,
            "snip_allowed": 450 * TAN_30 / 1.15,
            "snip_passed": True,
            "passed": True,
        }
    )


def test_past_the_middle_third_the_pressure_is_a_triangle():
    # W = 300 lands (300 − 216)/300 = 0.28 m from the toe.
    result = poncelet.solve(block(2)).stability
    assert (result.toe_pressure, result.heel_pressure) == approx((2 * 300 / 0.84, 0))


def test_a_resultant_behind_the_middle_loads_the_heel():
    # A right triangle, 6 m by 6 m: W = 450 at 4 m, so e = 3 − (1800 − 216)/450.
    result = poncelet.solve(block(0, front_batter=45)).stability
    assert result.eccentricity == approx(-0.52)
    assert (result.toe_pressure, result.heel_pressure) == approx((75 * 0.48, 75 * 1.52))


@pytest.mark.parametrize(
    ("problem", "edge"),
    [
        (block(1.2), "0.600 m in front of the toe"),
        (block(math.sqrt(2.88)), "toe"),  # 75 b² = 216: exactly on the edge
        (block(2, {"wall": {"height": 6, "batter": -45}}, front_batter=45), "behind the heel"),
    ],
)
def test_a_resultant_outside_the_base_is_overturning_and_no_pressure(problem, edge):
    solution = poncelet.solve(problem)
    assert (solution.stability.toe_pressure, solution.stability.heel_pressure) == (None, None)
    assert codes(solution) == ["overturning", "unstable"]
    assert edge in solution.warnings[0].message


def test_front_soil_resists_sliding_only():
    bare = poncelet.solve(block(3)).stability
    buried = poncelet.solve(block(3, embedment=2, front_coefficient=1.5)).stability
    assert buried.resisting - bare.resisting == approx(18 * 4 / 2 * 1.5)
    for name in ("driving", "overturning_factor", "eccentricity"):
        assert getattr(buried, name) == getattr(bare, name)


def test_only_the_snip_check_caps_the_base():
    factors = {"condition_factor": 0.9, "reliability_factor": 1.2}
    result = poncelet.solve(block(3, base_friction=45, base_cohesion=20, **factors)).stability
    assert result.resisting == approx(450 + 60)
    assert result.snip_allowed == approx(0.9 * (450 * TAN_30 + 15) / 1.2)


def test_the_snip_check_fails_inside_its_margin():
    result = poncelet.solve(block(3, base_friction=14)).stability  # 112.2 kN/m against 108
    assert result.sliding_factor > 1
    assert result.snip_passed is False


def test_the_passive_side_alone_still_rests_on_the_active_force():
    result = poncelet.solve(block(3, {"side": "passive"})).to_dict()
    assert "active" not in result
    assert result["stability"]["driving"] == approx(108)


def test_without_a_force_there_are_no_factors():
    result = poncelet.solve(UNLOADED).stability
    assert (result.driving, result.sliding_factor, result.overturning_factor) == (0, None, None)
    assert result.snip_passed


def test_a_lifted_wall_has_no_grip_and_no_pressure():
    solution = poncelet.solve(LIFTED)
    result = json.loads(json.dumps(solution.to_dict(), allow_nan=False))["stability"]
    assert "wall-lifts" in codes(solution)
    assert (result["resisting"], result["snip_passed"]) == (0, False)
    assert result["eccentricity"] is result["toe_pressure"] is result["heel_pressure"] is None


def test_no_table_no_stability():
    problem = block(3)
    del problem["stability"]
    assert "stability" not in poncelet.solve(problem).to_dict()


@pytest.mark.parametrize("seed", range(30))
def test_the_base_pressure_balances_the_wall(seed):
    """The wall is summed in level slices, and moments are taken about the top of the back."""
    problem = random_gravity_wall(Random(seed), 1 + seed % 3)
    solution, faces, body = poncelet.solve(problem), problem["wall"]["face"], problem["stability"]
    depths = np.cumsum([0, *(face["height"] for face in faces)])
    backs = np.cumsum([0, *(face["height"] * math.tan(math.radians(face["batter"])) for face in faces)])
    height, shares = depths[-1], (np.arange(4000) + 0.5) / 4000
    spread = height * math.tan(math.radians(body["front_batter"]))
    back, front = np.interp(shares * height, depths, backs), -body["crest_width"] - spread * shares
    slices = 25 * (back - front) * height / shares.size
    down, moment = slices.sum(), slices @ (back + front) / 2
    for face in solution.active.faces:
        depth = height - face.height_of_action
        down += face.vertical
        moment += face.vertical * np.interp(depth, depths, backs) - face.horizontal * face.height_of_action
    toe, result = -body["crest_width"] - spread, solution.stability
    width, lands = backs[-1] - toe, moment / down - toe
    assert result.eccentricity == approx(width / 2 - lands, abs=1e-5)
    if not 0 < lands < width:
        assert result.toe_pressure is None
        return
    pressures = np.interp(
        shares * width, *zip(*StabilityWorking.of(result).balance.bearing.pressure, strict=True)
    )
    assert (
        StabilityWorking.of(result).balance.bearing.pressure[0][1],
        StabilityWorking.of(result).balance.bearing.pressure[-1][1],
    ) == (
        result.toe_pressure,
        result.heel_pressure,
    )
    assert pressures.min() >= 0
    assert pressures.mean() * width == approx(down, rel=1e-3)
    assert pressures @ shares * width / pressures.sum() == approx(lands, rel=1e-3)


def test_water_pushes_and_lifts_by_hand():
    # Rankine: 12 kPa at the table, 2 m down, and 12 + 4·10/3 at the foot. Water 80 at 4/3 m, uplift 60 at 2.
    wet = {"soil": {"unit_weight": 18, "saturated_unit_weight": 20, "friction": 30}}
    result = poncelet.solve(block(3, wet | {"water": {"depth": 2, "unit_weight": 10}})).stability
    earth, earth_moment = 12 + 48 + 80 / 3, 12 * (4 + 2 / 3) + 48 * 2 + 80 / 3 * 4 / 3
    turning = earth_moment + 80 * 4 / 3 + 60 * 2
    assert result.driving == approx(earth + 80)
    assert result.resisting == approx((450 - 60) * TAN_30)
    assert result.overturning_factor == approx(675 / turning, rel=1e-4)
    assert result.eccentricity == approx(1.5 - (675 - turning) / 390, rel=1e-4)


def test_water_is_normal_to_each_face():
    faces = [{"height": 2, "batter": 45}, {"height": 4}]
    problem = block(3, {"wall": {"face": faces}, "water": {"depth": 1, "unit_weight": 10}})
    upper, lower = (
        force
        for force in StabilityWorking.of(poncelet.solve(problem).stability).balance.forces
        if force.name == "water"
    )
    assert (upper.horizontal, upper.vertical, upper.arm) == approx((5, 5, 3 + 5 / 3 + 13j / 3))
    assert (lower.horizontal, lower.vertical, lower.arm) == approx((120, 0, 5 + 4j * 70 / 180))


def test_water_under_the_base_changes_nothing():
    dry, wet = (poncelet.solve(block(3, top)).stability for top in ({}, {"water": {"depth": 6}}))
    assert [one.value for one in wet.verdicts] == approx([one.value for one in dry.verdicts], rel=1e-6)
    assert (wet.toe_pressure, wet.heel_pressure) == approx((dry.toe_pressure, dry.heel_pressure), rel=1e-6)


def test_an_earthquake_shakes_the_wall_too():
    omega, friction = math.atan(0.1 / 0.95), math.radians(30)
    root = math.sqrt(math.sin(friction) * math.sin(friction - omega) / math.cos(omega))
    earth = 324 * 0.95 * (math.cos(friction - omega) / math.cos(omega) / (1 + root)) ** 2  # Mononobe–Okabe
    result = poncelet.solve(block(3, {"seismic": {"kh": 0.1, "kv": 0.05}})).stability
    assert result.weight == approx(450)
    assert result.driving == approx(earth + 45)
    assert result.resisting == approx(0.95 * 450 * TAN_30)
    assert result.overturning_factor == approx(0.95 * 675 / (216 + (earth - 108) * 3.6 + 3 * 45))


def test_the_soil_in_front_is_that_at_the_foot():
    soils = [{"unit_weight": 15, "friction": 30, "thickness": 3}, {"unit_weight": 20, "friction": 30}]
    result = poncelet.solve(block(3, {"soil": soils}, embedment=1)).stability
    assert result.resisting == approx(450 * TAN_30 + 10)


def test_the_soil_in_front_weighs_layer_by_layer():
    # σ is 15 kPa at the boundary and 75 at the toe: 7.5 + 135 kN/m.
    soils = [{"unit_weight": 15, "friction": 30, "thickness": 3}, {"unit_weight": 20, "friction": 30}]
    result = poncelet.solve(block(3, {"soil": soils}, embedment=4)).stability
    assert result.resisting == approx(450 * TAN_30 + 142.5)


@pytest.mark.parametrize(
    ("thickness", "lower", "friction"),
    [
        (6.01, {"friction": 20}, 30),
        (6, {"friction": 20}, 20),
        (6, {"friction": 40}, 40),
        (5.99, {"friction": 40}, 40),
        (6.5, {"friction": 20, "dip": -20}, 20),  # comes up 1.37 m in front of the heel
        (7.5, {"friction": 20, "dip": -20}, 30),  # comes up beyond the toe
        (5.5, {"friction": 40, "dip": 20}, 30),  # sinks under the base, and leaves the toe on the upper layer
        (4.5, {"friction": 40, "dip": 20}, 40),
        (6, {"friction": {"along": 20, "across": 28, "bedding": 30}}, 22),  # 20 + 8 sin² 30°
    ],
)
def test_the_base_has_the_friction_of_the_weakest_soil_that_it_touches(thickness, lower, friction):
    soils = [{"unit_weight": 18, "friction": 30, "thickness": thickness}, {"unit_weight": 18} | lower]
    result = poncelet.solve(block(3, {"soil": soils})).stability
    assert result.resisting == approx(450 * math.tan(math.radians(friction)))


def test_cohesion_holds_on_the_contact_but_snip_keeps_the_whole_width():
    result = poncelet.solve(block(2, base_cohesion=4)).stability  # 0.84 m bears
    assert result.resisting == approx(300 * TAN_30 + 0.84 * 4)
    assert result.snip_allowed == approx((300 * TAN_30 + 2 * 4) / 1.15)
