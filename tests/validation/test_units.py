"""One physical problem has one physical answer, whichever system of units states it."""

from pathlib import Path

import pytest

import poncelet
from support import gravity, silos, walls
from support.cases import check_case, each_case, value_at
from support.opinion import without_second_opinion  # noqa: F401
from support.units import restated, size

OTHERS = pytest.mark.parametrize("units", ["us", "tonne"])
# Results, with the powers of force and length in each.
OF_A_SIDE = {
    "force": (1, -1),
    "vertical": (1, -1),
    "total_horizontal": (1, -1),
    "water_force": (1, -1),
    "total_height_of_action": (0, 1),
    "crack_depth": (0, 1),
    "slip_angle": (0, 0),
}
POWERS = {
    f"{side}.{name}": powers for side in ("active", "passive") for name, powers in OF_A_SIDE.items()
} | {
    "stability.weight": (1, -1),
    "stability.snip_allowed": (1, -1),
    "stability.eccentricity": (0, 1),
    "stability.sliding_factor": (0, 0),
    "stability.overturning_factor": (0, 0),
    "silo.wall_pressure": (1, -2),
    "silo.vertical_stress": (1, -2),
}


def cohesive_base(dice):
    problem = gravity.random_gravity_wall(dice, 2)
    return problem | {"stability": problem["stability"] | {"base_cohesion": 20}}


@each_case(Path(__file__).with_name("units.json"))
def test_worked_case(case):
    check_case(case)


@OTHERS
@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(
    "make",
    [walls.plane_wall, walls.general_site, walls.general_gravity_wall, cohesive_base, silos.random_silo],
)
def test_one_physical_answer(make, seed, units):
    metric = walls.solved(make, seed)
    expected = metric.to_dict()
    found = poncelet.solve(restated(metric.problem.to_dict(), units)).to_dict()
    assert found["units"] == units
    paths = [path for path in POWERS if path.partition(".")[0] in expected]
    assert paths
    for path in paths:
        value = value_at(found, path)
        in_si = value and value * size(units, *POWERS[path])
        assert in_si == pytest.approx(value_at(expected, path), rel=1e-4, abs=1e-6), path
    assert [one["code"] for one in found["warnings"]] == [one["code"] for one in expected["warnings"]]


@pytest.mark.parametrize(
    ("units", "water", "concrete"), [("si", 9.81, 25), ("us", 62.4, 150), ("tonne", 1, 2.5)]
)
def test_defaults_are_each_systems_own(units, water, concrete):
    soil = {"unit_weight": 2 * water, "friction": 0, "cohesion": 2 * water}  # cracks to 2c/γ = 2
    problem = {"units": units, "wall": {"height": 6}, "soil": soil}
    assert poncelet.solve(problem | {"water": {"depth": 2}}).active.water_force == pytest.approx(water * 8)
    assert poncelet.solve(problem | {"flooded_crack": True}).active.water_force == pytest.approx(
        water * 2, 1e-4
    )
    assert poncelet.solve(problem | {"stability": {"crest_width": 4}}).stability.weight == pytest.approx(
        concrete * 24
    )


def test_a_slots_thrust_is_for_a_foot_of_its_length():
    slot = {"silo": {"shape": "slot", "width": 3, "depth": 12, "wall_friction": 20}, "soil": silos.SAND}
    in_pounds = poncelet.solve(restated(slot, "us")).silo.thrust
    assert in_pounds * size("us", 1, -1) == pytest.approx(poncelet.solve(slot).silo.thrust)


def test_a_message_keeps_its_units_after_another_problem_is_solved():
    soil = {"unit_weight": 115, "friction": 20, "cohesion": 100}
    (warning,) = poncelet.solve(
        {"units": "us", "wall": {"height": 20, "adhesion": 300}, "soil": soil}
    ).warnings
    poncelet.solve(gravity.block(3))
    assert "300 psf" in warning.message


def test_limits_are_physical():
    sand = {"unit_weight": 115, "friction": 30}
    assert poncelet.solve({"units": "us", "wall": {"height": 3000}, "soil": sand}).active.force
    with pytest.raises(poncelet.InputError, match="to 3300 ft"):
        poncelet.solve({"units": "us", "wall": {"height": 4000}, "soil": sand})
    with pytest.raises(poncelet.InputError, match="to 20 ft"):
        poncelet.solve(
            {
                "units": "us",
                "wall": {"height": 20},
                "soil": sand,
                "stability": {"crest_width": 8, "embedment": 21},
            }
        )


@pytest.mark.parametrize(("scale", "length"), [({"scale": 120}, 101.6), ({}, 40)])
def test_measured_lengths_are_mm_on_paper_or_else_feet(scale, length):
    # BD = h / sin φ = 40 ft, which at 1 in = 10 ft is 4 in.
    problem = {"units": "us", "wall": {"height": 20}, "soil": {"unit_weight": 120, "friction": 30}}
    verdict = poncelet.check(problem | {"measured": scale | {"BD": length, "force": 8000}})
    assert verdict.passed
    assert verdict.items[0].expected == pytest.approx(length)
    assert verdict.to_dict()["units"] == "us"
    assert not poncelet.check(problem | {"measured": scale | {"BD": 1.2 * length}}).passed
