"""Expected values are hydrostatics and Rankine's pressures, worked by hand."""

import math

import pytest

import poncelet
from poncelet.statics.water import water_thrust

# The crack is 2c/γ = 10/3 m deep, and the soil's 64 kN/m acts 8/9 m above the base.
CLAY = {"wall": {"height": 6}, "soil": {"unit_weight": 18, "friction": 0, "cohesion": 30}}
FLOODED = CLAY | {"flooded_crack": True}
SAND = {"wall": {"height": 5, "friction": 20}, "soil": {"unit_weight": 15.3, "friction": 30}}


def test_soil_and_water_together():
    result = poncelet.solve(SAND | {"water": {"depth": 0}}).active
    assert (result.total_horizontal, result.total_height_of_action) == pytest.approx((141.798, 5 / 3), 1e-5)


def test_a_dry_wall_carries_only_the_soil():
    result = poncelet.solve(SAND).active
    assert (result.total_horizontal, result.total_height_of_action) == pytest.approx((53.432, 5 / 3), 1e-4)


def test_a_flooded_crack_loads_the_active_side_alone():
    solution = poncelet.solve(FLOODED | {"side": "both"})
    active = solution.active
    assert (active.force, active.water_force, active.total_horizontal) == pytest.approx(
        (64, 54.5, 118.5), 1e-4
    )
    assert active.total_height_of_action == pytest.approx((64 * 8 / 9 + 54.5 * 34 / 9) / 118.5, 1e-4)
    assert solution.passive.water_force == 0
    assert "no-crack" not in [warning.code for warning in solution.warnings]


@pytest.mark.parametrize("table", [0, 2, 5, 6, 9])
def test_water_counts_once_on_a_broken_back(table):
    faces = [{"height": 2.5, "batter": 10}, {"height": 3.5, "batter": -5}]
    solution = poncelet.solve(
        FLOODED | {"wall": {"face": faces}, "water": {"depth": table, "unit_weight": 10}}
    )
    crack, step = solution.active.crack_depth, 1e-3
    depths = [(n + 0.5) * step for n in range(6000)]
    strips = [(z, 10 * step * (z if z < crack else max(z - table, 0))) for z in depths]
    force = sum(part for _, part in strips)
    vertical = sum(part * math.tan(math.radians(10 if z < 2.5 else -5)) for z, part in strips)
    thrust = water_thrust(solution.problem, solution.active)
    assert crack > 1
    assert solution.active.water_force == pytest.approx(force, 1e-3)
    assert thrust.vertical == pytest.approx(vertical, abs=0.01)
    assert thrust.arm.imag == pytest.approx(6 - sum(z * part for z, part in strips) / force, 1e-3)


@pytest.mark.parametrize(("height", "driving", "uplift"), [(6, 118.5, 0), (3, 44.145, 29.43)])
def test_a_flooded_crack_drives_the_wall_and_lifts_a_base_that_it_reaches(height, driving, uplift):
    body = {"crest_width": 2, "base_friction": 45}
    result = poncelet.solve(FLOODED | {"wall": {"height": height}, "stability": body}).stability
    assert (result.driving, result.resisting) == pytest.approx((driving, 50 * height - uplift), 1e-4)


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"side": "passive"}, "only the active side"),
        (SAND, "without cohesion"),
        ({"tension_cutoff": False}, "tension_cutoff"),
        ({"ground": {"surcharge": 100}}, "from the very top"),
    ],
)
def test_no_crack_to_flood_is_said(change, reason):
    messages = {warning.code: warning.message for warning in poncelet.solve(FLOODED | change).warnings}
    assert reason in messages["no-crack"]


def test_a_silo_refuses_a_flooded_crack():
    silo = {"shape": "circle", "width": 4, "depth": 10, "wall_friction": 20}
    with pytest.raises(poncelet.InputError) as caught:
        poncelet.solve({"silo": silo, "soil": SAND["soil"], "flooded_crack": True})
    assert (caught.value.code, caught.value.field) == ("not-in-silo", "flooded_crack")
