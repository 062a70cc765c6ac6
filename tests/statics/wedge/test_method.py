"""Changes that must change nothing, the choice of method, and what has no answer."""

import json
import math

import pytest

import poncelet
from support.walls import general_site, solved

SAND = {"unit_weight": 18, "friction": 30}
WALL = {"wall": {"height": 6, "batter": 5, "friction": 12}, "soil": SAND}
TWO = [SAND | {"thickness": 3}, SAND | {"friction": 34}]
BERM = {"profile": [[2, 2]]}
LOAD = [{"offset": 1, "force": 20}]


def numbers(solution):
    result = solution.active or solution.passive
    return result.horizontal, result.vertical, result.horizontal * (result.height_of_action or 0)


def check_same(solution, changed):
    before, after = numbers(solution), numbers(poncelet.solve(changed))
    # A tension crack's end comes from the diagram, which is less exact than the search.
    close = 1e-4 if (solution.active and solution.active.diagram[0][1] == 0) and cohesive(solution) else 1e-7
    assert after[:2] == pytest.approx(before[:2], rel=close, abs=1e-6)
    assert after[2] == pytest.approx(before[2], rel=2e-4, abs=1e-6)


def cohesive(solution):
    return solution.problem.wall.adhesion or any(soil.cohesive for soil in solution.problem.soils)


def by_culmann(dice):
    return general_site(dice) | {"method": "culmann"}


@pytest.mark.parametrize("seed", range(12))
def test_splitting_any_soil_changes_nothing_under_culmann(seed):
    solution = solved(by_culmann, seed)
    problem = solution.problem.to_dict()
    last = problem["soil"].pop()
    problem["soil"] += [last | {"thickness": 0.09 * solution.problem.wall.height}, last]
    check_same(solution, problem)


@pytest.mark.parametrize("side", ["active", "passive"])
@pytest.mark.parametrize(
    ("slope", "dip", "method"), [(0, 0, "layers"), (15, 15, "layers"), (20, 0, "culmann")]
)
def test_splitting_dry_sand_changes_nothing_under_auto(side, slope, dip, method):
    whole = WALL | {"side": side, "ground": {"slope": slope, "surcharge": 15}}
    split = whole | {"soil": [SAND | {"thickness": 3}, SAND | {"dip": dip}]}
    check_same(poncelet.solve(whole), split)
    assert getattr(poncelet.solve(split), side).method == method


# The reader drops a change of size 0; a vanishing one reaches the solver.
@pytest.mark.parametrize("size", [0, 1e-9])
@pytest.mark.parametrize("seed", range(20, 26))
def test_an_idle_load_ground_point_and_hodograph_change_nothing(seed, size):
    solution = solved(by_culmann, seed)
    problem = solution.problem.to_dict()
    idle = [{"offset": 1.3, "force": size}, {"offset": 0.7, "width": 2, "pressure": size}]
    problem["load"] = [*problem.get("load", []), *idle]
    ground = problem["ground"]
    x, y = ground["profile"][-1]
    ground["profile"].append([x + 1, y + math.tan(math.radians(ground.get("slope", 0))) + size])
    for soil in problem["soil"]:
        if isinstance(friction := soil["friction"], int | float):
            soil["friction"] = [[10, friction], [55, friction + size]]
    check_same(solution, problem)


@pytest.mark.parametrize("side", ["active", "passive"])
@pytest.mark.parametrize("site", [{}, {"soil": TWO}, {"seismic": {"kh": 0.1}}, {"ground": BERM}])
def test_an_endless_strip_from_the_wall_is_a_surcharge(side, site):
    problem = WALL | site | {"side": side}
    surcharged = problem | {"ground": problem.get("ground", {}) | {"surcharge": 25}}
    check_same(poncelet.solve(surcharged), problem | {"load": [{"offset": 0, "pressure": 25}]})


def leaves(value):
    if isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from leaves(item)
    else:
        yield value


@pytest.mark.parametrize("seed", range(40, 55))
def test_results_are_plain_json_and_problems_round_trip(seed):
    solution = solved(general_site, seed)
    result = solution.to_dict()
    for leaf in leaves(result):
        assert type(leaf) in (float, int, bool, str, type(None))
        assert repr(leaf) not in ("nan", "inf", "-inf", "-0.0")
    assert "check-failed" not in [warning["code"] for warning in result["warnings"]]
    assert poncelet.solve(json.loads(json.dumps(solution.problem.to_dict()))).to_dict() == result


@pytest.mark.parametrize(
    ("site", "method"),
    [
        ({"seismic": {"kh": 0.1}}, "poncelet"),
        ({"water": {"depth": 7}}, "poncelet"),
        ({"soil": TWO, "water": {"depth": 1}}, "layers"),
        ({"soil": TWO, "load": LOAD}, "culmann"),
        ({"soil": TWO, "ground": BERM}, "culmann"),
        ({"soil": [TWO[0], TWO[1] | {"dip": 5}], "ground": {"slope": 5}, "water": {"depth": 1}}, "culmann"),
    ],
)
def test_auto_chooses(site, method):
    assert poncelet.solve(WALL | site).active.method == method


def test_layers_by_name_warns_with_the_other_value():
    soils = [SAND | {"thickness": 3}, SAND]
    problem = {"wall": {"height": 6, "friction": 15}, "ground": {"slope": 20}, "soil": soils}
    (warning,) = poncelet.solve(problem | {"method": "layers"}).warnings
    assert warning.code == "layers-unsafe"
    assert "112.8" in warning.message
    assert "134.5" in warning.message


@pytest.mark.parametrize(
    ("method", "site", "what"),
    [
        ("poncelet", {"soil": TWO}, "several layers"),
        ("poncelet", {"ground": BERM}, "broken ground"),
        ("poncelet", {"load": LOAD}, "local loads"),
        ("poncelet", {"ground": {"surcharge": 5, "surcharge_tilt": 5}}, "tilted"),
        ("poncelet", {"soil": SAND | {"cohesion": 1}}, "cohesion"),
        ("poncelet", {"wall": {"height": 6, "adhesion": 1}}, "adhesion"),
        ("poncelet", {"soil": SAND | {"friction": {"along": 30, "across": 33}}}, "anisotropic"),
        ("poncelet", {"water": {"depth": 1}}, "water"),
        ("layers", {"ground": BERM}, "broken ground"),
        ("layers", {"load": LOAD}, "local loads"),
    ],
)
def test_a_named_method_refuses_what_it_cannot_do(method, site, what):
    with pytest.raises(poncelet.InputError, match=what) as caught:
        poncelet.solve(WALL | site | {"method": method})
    assert caught.value.code == "method-cannot"


@pytest.mark.parametrize(
    ("site", "code"),
    [
        ({"ground": {"slope": 30.1}, "load": LOAD}, "endless-slope-slides"),
        ({"ground": {"slope": -30.1}, "load": LOAD, "side": "passive"}, "endless-slope-slides"),
        ({"ground": {"slope": 35, "profile": [[50, 0]]}}, "endless-slope-slides"),
        ({"ground": {"slope": 25, "profile": [[50, 0]]}, "seismic": {"kh": 0.2}}, "slope-slides-shaken"),
        ({"ground": {"slope": 45}, "soil": SAND | {"cohesion": 2}}, "endless-slope-slides"),
        ({"ground": {"slope": 20}, "seismic": {"kh": 0.2}}, "slope-slides-shaken"),
        ({"ground": {"slope": 20}, "seismic": {"kh": 0.2}, "load": LOAD}, "slope-slides-shaken"),
        ({"ground": {"profile": [[1, 0], [41, -50]]}, "side": "passive"}, "ground-slides-away"),
        ({"ground": {"slope": 60}, "load": LOAD, "side": "passive"}, "no-plane-fails"),
        ({"wall": {"height": 6, "batter": 70, "friction": 25}, "load": LOAD}, "wedge-locks"),
    ],
)
def test_no_equilibrium(site, code):
    with pytest.raises(poncelet.NoEquilibrium) as caught:
        poncelet.solve(WALL | site)
    assert caught.value.code == code


@pytest.mark.parametrize(
    "site", [{"ground": BERM}, {"ground": {"slope": 33}, "soil": SAND | {"cohesion": 12}}]
)
def test_a_berm_or_cohesion_holds_a_slope_steeper_than_its_friction(site):
    assert 0 < poncelet.solve(WALL | site).active.force < 18 * 6**2


def test_a_low_steep_bank_on_the_passive_side_is_only_a_warning():
    solution = poncelet.solve(WALL | {"side": "passive", "ground": {"profile": [[0.5, -0.5]]}})
    assert "shallow-slide" in [warning.code for warning in solution.warnings]
    assert 0 < solution.passive.force < poncelet.solve(WALL | {"side": "passive"}).passive.force


@pytest.mark.parametrize("method", ["culmann", "layers"])
def test_boundaries_may_cross_only_outside_the_wedge(method):
    def crossing(dip):
        soils = [SAND | {"thickness": 2}, SAND | {"thickness": 0.5}, SAND | {"dip": dip}]
        return WALL | {"soil": soils, "method": method}

    assert poncelet.solve(crossing(0.5)).active.force > 0
    with pytest.raises(poncelet.InputError) as caught:
        poncelet.solve(crossing(30))
    assert caught.value.code == "boundaries-cross"
