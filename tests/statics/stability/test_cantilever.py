import math
import random

import pytest
from pytest import approx

import poncelet
from support.cantilevers import by_hand, random_cantilever, rankine, tan

# Stem 0.5 × 5.5 and slab 4.5 × 0.5 at 25 kN/m³, and 3 × 5.5 of soil at 18 kN/m³. Rankine's force is 108 at 2.
BODY = {"crest_width": 0.5, "toe": 1, "heel": 3, "slab": 0.5}
SAND = {"unit_weight": 18, "friction": 30}
WEIGHTS = 68.75 + 56.25 + 297
HOLDING = 68.75 * 1.25 + 56.25 * 2.25 + 297 * 3


def wall(body=(), **tables):
    return {"wall": {"height": 6}, "soil": SAND, "stability": BODY | dict(body)} | tables


def solved(body=(), **tables):
    return poncelet.solve(wall(body, **tables))


def verdict(solution, name):
    return next(one for one in solution.stability.verdicts if one.name == name)


def codes(solution):
    return [warning.code for warning in solution.warnings]


@pytest.mark.parametrize("seed", range(120))
def test_random_walls_agree_with_a_calculation_by_polygons(seed):
    problem = random_cantilever(random.Random(seed), general=seed % 3 == 0)
    solution, expected = poncelet.solve(problem), by_hand(problem)
    found, worst, mean = solution.stability, expected.pop("worst"), expected.pop("mean_pressure")
    assert {name: getattr(found, name) for name in expected} == approx(expected, rel=1e-5, abs=1e-6)
    assert verdict(solution, "eccentricity").value == approx(worst, abs=1e-5)
    assert found.passed == (
        min(expected["sliding_factor"], expected["overturning_factor"]) >= 1.5 and worst <= 1 / 6
    )
    if worst < 1 / 6:
        assert found.toe_pressure == approx(
            mean * (1 + 6 * expected["eccentricity"] / found.base_width), rel=1e-5
        )
    assert "check-failed" not in codes(solution)


@pytest.mark.parametrize("method", ["poncelet", "culmann", "layers", "rankine"])
def test_each_method_solves_the_virtual_back(method):
    height = 6 + 3 * tan(15)
    solution = solved(ground={"slope": 15}, method=method)
    assert solution.active.force == approx(9 * height**2 * rankine(30, 15), rel=1e-6)
    assert solution.stability.virtual_back.to_dict() == approx(
        {"x": 3, "height": height, "wall_friction": 15, "soil_weight": 297 + 81 * tan(15)}
    )


def test_results_are_in_the_real_walls_axes():
    solution, rise = solved(ground={"slope": 15}), 3 * tan(15)
    points, diagram = solution.active.faces[0].points, solution.active.diagram
    assert (*points["A"], *points["B"]) == approx((3, rise, 3, -6))
    assert points["C"][1] == approx(points["C"][0] * tan(15))
    assert (diagram[0][0], diagram[-1][0]) == approx((-rise, 6))
    assert solution.problem == poncelet.solve(solution.problem.to_dict()).problem
    assert solution.problem.wall.height == 6


def test_a_load_on_the_heel_bears_on_the_base_and_holds_nothing():
    solution = solved(load=[{"offset": 2.5, "force": 60}])
    found = solution.stability
    assert (found.driving, found.overturning_factor) == approx((108, HOLDING / 216))
    assert found.sliding_factor == approx(WEIGHTS * tan(30) / 108)
    assert found.eccentricity == approx(2.25 - (HOLDING - 216 + 60 * 4) / (WEIGHTS + 60))
    assert verdict(solution, "eccentricity").value == approx((2.25 - (HOLDING - 216) / WEIGHTS) / 4.5)


def test_the_eccentricity_takes_the_worst_choice_of_loads():
    solution = solved(load=[{"offset": 0.1, "force": 200}, {"offset": 2.9, "force": 50}])
    worst = 2.25 - (HOLDING - 216 + 200 * 1.6) / (WEIGHTS + 200)
    assert verdict(solution, "eccentricity").value == approx(worst / 4.5)


@pytest.mark.parametrize(("horizontal", "push"), [(20, 20), (-20, 0)])
def test_a_load_on_the_heel_may_push_the_wall_and_never_pulls_it_back(horizontal, push):
    found = solved(load=[{"offset": 1, "vertical": 50, "horizontal": horizontal}]).stability
    assert (found.driving, found.overturning_factor) == approx((108 + push, HOLDING / (216 + 6 * push)))
    assert found.eccentricity == approx(2.25 - (HOLDING - 216 + 125 - 6 * horizontal) / (WEIGHTS + 50))


def test_a_strip_is_split_at_the_virtual_back():
    solution = solved(load=[{"offset": 2, "width": 3, "pressure": 30}])
    beyond = {"wall": {"height": 6}, "soil": SAND, "load": [{"offset": 0, "width": 2, "pressure": 30}]}
    thrust = poncelet.solve(beyond).active
    assert solution.active.force == approx(thrust.force)
    turning = thrust.force * thrust.height_of_action
    assert solution.stability.eccentricity == approx(2.25 - (HOLDING - turning + 30 * 4) / (WEIGHTS + 30))


def test_an_earthquake_shakes_the_soil_on_the_heel():
    solution = solved(seismic={"kh": 0.15, "kv": 0.1})
    omega = math.atan(0.15 / 0.9)
    root = math.sqrt(0.5 * math.sin(math.radians(30) - omega) / math.cos(omega))
    thrust = 324 * 0.9 * (math.cos(math.radians(30) - omega) / math.cos(omega) / (1 + root)) ** 2
    turning = 216 + (thrust - 108) * 3.6 + 0.15 * ((68.75 + 297) * 3.25 + 56.25 * 0.25)
    assert solution.stability.driving == approx(thrust + 0.15 * WEIGHTS)
    assert solution.stability.overturning_factor == approx(0.9 * HOLDING / turning)
    assert verdict(solution, "static-overturning").value == approx(HOLDING / 216)


def test_a_slope_that_ends_over_the_heel_does_not_tilt_the_thrust():
    solution = solved(ground={"profile": [[2, 1]]})
    assert (solution.active.horizontal, solution.active.vertical) == approx((3 * 7**2, 0))
    assert solution.stability.virtual_back.soil_weight == approx(297 + 18 * 2)


def test_dipping_layers_are_carried_to_the_virtual_back():
    lower = {"unit_weight": 20, "friction": 30, "dip": 10}
    solution = solved(soil=[SAND | {"thickness": 3}, lower], ground={"slope": 10})
    assert solution.stability.virtual_back.soil_weight == approx(18 * 9 + 20 * (7.5 + 4.5 * tan(10)))
    under = 3 + 3 * tan(10)
    assert solution.active.force == approx(rankine(30, 10) * (81 + 54 * under + 10 * under**2), rel=1e-6)


def test_cohesion_cracks_the_virtual_back_and_adhesion_is_said_to_be_unused():
    solution = solved(soil=SAND | {"cohesion": 10}, wall={"height": 6, "adhesion": 5})
    assert solution.active.force == approx(3 * (6 - 20 * math.sqrt(3) / 18) ** 2, rel=1e-5)
    assert any("wall.adhesion has no effect" in warning.message for warning in solution.warnings)


def test_a_wall_friction_is_said_to_be_unused():
    solution = solved(wall={"height": 6, "friction": 20})
    assert solution.active.force == approx(108)
    assert "friction-unused" in codes(solution)
    assert "friction-unused" in codes(solved(soil=SAND | {"wall_friction": 20}))
    assert "friction-unused" not in codes(solved(wall={"height": 6, "friction": 9}, ground={"slope": 9}))


@pytest.mark.parametrize(("heel", "warned"), [(0, True), (3.46, True), (3.47, False)])
def test_the_second_slip_plane_needs_a_heel_of_h_tan_30(heel, warned):
    assert ("short-heel" in codes(solved({"heel": heel}))) == warned


def test_at_rest_the_virtual_back_takes_jakys_pressure_and_nothing_slips():
    solution = solved(side="rest")
    assert (solution.rest.force, solution.stability.overturning_factor) == approx((162, HOLDING / 324))
    assert "short-heel" not in codes(solution)
    assert "rest-ignores" not in codes(solved(side="rest", ground={"slope": 10}))


def test_an_elastic_load_is_measured_from_the_virtual_back():
    loads = [{"offset": offset, "force": 50, "model": "elastic"} for offset in (1, 6)]
    solution, thrust = solved(load=loads), 0.64 * 50 / (0.5**2 + 1)  # Terzaghi's, with m = 3/6
    assert (solution.active.elastic_force, solution.stability.driving) == approx((thrust, 108 + thrust))


def test_a_wall_with_no_heel_carries_no_soil():
    found = solved({"heel": 0}, ground={"surcharge": 10}).stability
    assert (found.weight, found.virtual_back.soil_weight, found.passed) == (approx(68.75 + 18.75), 0, False)


def test_base_width_shapes_the_stem():
    assert solved({"base_width": 4.8}).stability.weight == approx(25 * (0.65 * 5.5 + 4.8 * 0.5))


@pytest.mark.parametrize(
    ("problem", "code"),
    [
        (wall(side="both"), "cantilever-passive"),
        (wall(wall={"face": [{"height": 3}, {"height": 3, "batter": 5}]}), "cantilever-broken"),
        (wall(measured={"force": 100}), "cantilever-measured"),
        (wall({"slab": 6}), "slab-too-thick"),
        (wall({"heel": 0.1, "crest_width": 1.5}, wall={"height": 6, "batter": -5}), "heel-under-stem"),
        (wall({"heel": 20}, ground={"slope": -20}), "heel-uncovered"),
        (wall(ground={"slope": -20}, water={"depth": 0.5}), "heel-flooded"),
        (wall(soil=[SAND | {"thickness": 1}, SAND | {"dip": 25}]), "layer-ends-on-heel"),
        (wall({"base_width": 3.9}), "base-too-narrow"),
        (wall({"crest_width": 0}), "no-section"),
        (wall(stability={"crest_width": 1, "heel": 2}), "missing-key"),
        (wall(stability={"crest_width": 1, "slab": 1}), "missing-key"),
        (wall(stability={"crest_width": 1, "slab": 1, "toe": 1, "base_width": 1.9}), "base-too-short"),
    ],
)
def test_what_cannot_be_done_is_refused_by_name(problem, code):
    with pytest.raises(poncelet.InputError) as refusal:
        poncelet.solve(problem)
    assert refusal.value.code == code
