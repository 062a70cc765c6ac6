"""No answer on layers, clay, loads, banks and water is unsafe, and what is doubtful is warned of."""

import math
import random
from functools import cache

import pytest

import poncelet
from poncelet.errors import phrase_of
from support.sites import assert_sound, random_load, random_site
from support.thin_slices import governing_force, mechanisms

SIGNS = {"active": 1, "passive": -1}
SAND = {"unit_weight": 18, "friction": 35}
CLAY = {"unit_weight": 18, "friction": 0, "cohesion": 30}
STRIP = {"offset": 1, "pressure": 20, "width": 2}
CRUST = [CLAY | {"thickness": 1}, SAND]

each_side = pytest.mark.parametrize("side", SIGNS)


@cache
def solved(seed, side):
    return poncelet.solve(random_site(seed, side))


def force(problem):
    return getattr(poncelet.solve(problem), problem["side"]).force


def site(soil, side="active", **more):
    return {"side": side, "wall": {"height": 6}, "soil": soil} | more


def warned(solution, code):
    """The values of each warning with this code."""
    return [phrase_of(notice).values for notice in solution.warnings if notice.code == code]


@each_side
@pytest.mark.parametrize("seed", range(12))
def test_no_mechanism_beats_the_answer_and_its_diagram_is_sound(seed, side):
    solution = solved(seed, side)
    answer, worst = getattr(solution, side).force, governing_force(random_site(seed, side))
    assert SIGNS[side] * (worst - answer) <= 0.01 * answer
    if side == "passive":  # an active answer may be the cut diagram, which asks more than any one wedge
        assert answer == pytest.approx(worst, rel=0.01)
    assert_sound(solution, side)


@each_side
@pytest.mark.parametrize("seed", range(20, 26))
def test_a_negligible_load_or_corner_hardly_moves_the_answer(seed, side):
    plain = random_site(seed, side) | {"load": []}
    plain["ground"].pop("profile", None)
    plain["soil"] = [soil | {"dip": 0} if "dip" in soil else soil for soil in plain["soil"]]
    loaded = plain | {"load": [{"offset": 1000 if seed % 2 else 2, "force": 1e-6}]}
    cornered = plain | {"ground": plain["ground"] | {"profile": [[2, 1e-6]]}}
    assert [force(loaded), force(cornered)] == pytest.approx([force(plain)] * 2, rel=0.025, abs=1e-3)


@pytest.mark.parametrize("seed", range(2, 8))
def test_a_real_load_never_lowers_the_active_force(seed):
    problem = random_site(seed, "active")
    problem["load"].append(random_load(random.Random(seed)))
    assert force(problem) >= solved(seed, "active").active.force * (1 - 2e-3)


@each_side
@pytest.mark.parametrize("seed", range(30, 36))
def test_every_force_acts_on_a_battered_or_broken_wall(seed, side):
    problem, chance = random_site(seed, side), random.Random(seed)
    wall, count = problem["wall"], 1 + seed % 3
    height = wall.pop("height") / count
    wall["face"] = [{"height": height, "batter": chance.uniform(-15, 20)} for _ in range(count)]
    assert_sound(poncelet.solve(problem), side)


@each_side
@pytest.mark.parametrize(
    "change",
    [
        {"load": [STRIP | {"offset": 1e5}]},
        {"load": [STRIP | {"width": 1e-300}]},
        {"ground": {"profile": [[1e-300, 0]]}},
        {"water": {"depth": 0}},
        {"soil": SAND | {"cohesion": 1e-300}},
        {"soil": [SAND | {"thickness": 6}, CLAY]},
        {"soil": [{"unit_weight": 18, "friction": 0, "thickness": 2}, SAND]},
        {"load": [STRIP | {"tilt": 30}], "seismic": {"kh": 0.1, "kv": 0.05}},
    ],
    ids=str,
)
@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_extreme_input_agrees_with_thin_slices(change, side):
    problem = site(SAND, side, load=[STRIP]) | change
    solution = poncelet.solve(problem)
    assert getattr(solution, side).force == pytest.approx(governing_force(problem), rel=0.01)
    assert_sound(solution, side)


def test_culmann_by_name_keeps_to_planes_and_warns_of_the_bent_line():
    problem = site(CRUST, "passive", wall={"height": 3}, ground={"profile": [[5, 2]]})
    forces = mechanisms(problem)
    straight, bent = forces["straight", "whole"], forces["bent", "whole"]
    by_name, auto = poncelet.solve(problem | {"method": "culmann"}), poncelet.solve(problem)
    assert (by_name.passive.force, auto.passive.force) == pytest.approx((straight, bent), rel=1e-3)
    assert warned(by_name, "bent-line") == [pytest.approx({"straight": straight, "bent": bent}, rel=1e-3)]
    assert not warned(auto, "bent-line")


def test_a_bent_line_that_hardly_matters_is_not_warned_of():
    problem = site([SAND | {"thickness": 3}, SAND | {"friction": 33}], method="culmann")
    assert not warned(poncelet.solve(problem), "bent-line")


@pytest.mark.parametrize(("adhesion", "capped"), [(30, False), (100, True)])
def test_adhesion_stops_at_the_cohesion(adhesion, capped):
    solution = poncelet.solve(site(CLAY, "passive", wall={"height": 6, "adhesion": adhesion}))
    # A plane wedge in undrained clay: γh²/2 + 2ch√(1 + ca/c), with ca = c.
    assert solution.passive.force == pytest.approx(18 * 36 / 2 + 2 * 30 * 6 * math.sqrt(2), rel=1e-4)
    assert bool(warned(solution, "adhesion-capped")) == capped


@pytest.mark.parametrize(("offset", "punches"), [(0.1, True), (2, False)])
def test_a_line_load_punches_when_it_asks_three_times_its_size(offset, punches):
    problem = site(CLAY, load=[{"offset": offset, "force": 100}])
    asked = governing_force(problem) - governing_force(site(CLAY))
    assert (asked > 300) == punches
    expected = [pytest.approx({"size": 100, "offset": offset, "force": asked}, rel=0.01)] if punches else []
    assert warned(poncelet.solve(problem), "load-punches") == expected


@pytest.mark.parametrize(
    "load",
    [{"offset": 1.38, "force": 73.6}, {"offset": 2.71, "pressure": 25.7, "width": 3.17}],
    ids=["by a tenth", "by less than a rough solve can see"],
)
def test_a_load_that_would_relieve_the_wall_is_left_out(load):
    clay = {"unit_weight": 21.43, "friction": 0, "cohesion": 40.64, "thickness": 4.84}
    loam = {"unit_weight": 19.39, "friction": 18.88, "cohesion": 3.26, "dip": 19.2}
    bare = site([clay, loam], wall={"height": 7.55, "batter": -14.35}, water={"depth": 0.26})
    solution = poncelet.solve(bare | {"load": [load]})
    (values,) = warned(solution, "load-left-out")
    assert values["loaded"] < values["force"] == solution.active.force == force(bare)


def test_jumps_at_several_depths_give_one_warning():
    lower = {"unit_weight": 19, "friction": 42.79, "dip": 10.34, "cohesion": 15}
    problem = site([SAND | {"friction": 39.85, "thickness": 3.47}, lower], "passive")
    problem["wall"] |= {"batter": -5.05, "friction": 24.71}
    problem["ground"] = {"profile": [[0.64, 1.66], [4.9, -1.86]]}
    solution = poncelet.solve(problem | {"load": [{"offset": 0, "pressure": 663.58, "width": 1}]})
    (notice,) = (notice for notice in solution.warnings if notice.code == "concentrated-force")
    assert "several depths" in notice.message
    assert_sound(solution, "passive")


def test_a_force_that_soars_near_a_lock_is_counted_once():
    problem = site(SAND | {"friction": 30}, "passive", load=[STRIP | {"pressure": 1e5}])
    assert_sound(poncelet.solve(problem), "passive")


@pytest.mark.parametrize("weak", [{"friction": 0}, {"friction": 0.5}, {"friction": 0, "cohesion": 2}])
def test_a_slope_that_slides_on_a_weak_layer_is_refused_until_it_is_flattened(weak):
    soils = [{"unit_weight": 18, "friction": 30, "thickness": 1}, {"unit_weight": 18} | weak]
    site = {"wall": {"height": 3}, "soil": soils}
    with pytest.raises(poncelet.NoEquilibrium) as refused:
        poncelet.solve(site | {"ground": {"slope": 8}})
    assert refused.value.code == "layer-slides"
    assert poncelet.solve(site).active.force <= 3 + 72 + 1e-3  # Rankine's, were the lower layer a fluid


def test_a_mechanism_that_wins_only_between_the_first_samples_is_not_lost():
    """Just under the sand the bent line governs. Without it E dips, and its rise is counted twice."""
    soils = [
        {"unit_weight": 18, "friction": 35, "thickness": 2},
        {"unit_weight": 18, "friction": 0, "cohesion": 26},
    ]
    site = {
        "wall": {"height": 4},
        "soil": soils,
        "load": [{"offset": 0.1, "force": 50}],
        "second_opinion": False,
    }
    result = poncelet.solve(site).active
    assert result.force == pytest.approx(306.88, rel=5e-4)  # by the independent scan
    assert all(check.passed for check in result.checks)
