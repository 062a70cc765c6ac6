import math
import random
import subprocess
import sys

import pytest
from msgspec import structs

import poncelet
from poncelet.statics.rankine import method
from poncelet.statics.results import sides_of
from support import rankine

SAND = {"unit_weight": 18, "friction": 30}
CLAY = {"unit_weight": 18, "friction": 0, "cohesion": 20}
LAYERS = [SAND | {"thickness": 2}, SAND]


def wall(**tables):
    return {"method": "rankine", "wall": {"height": 6}, "soil": SAND} | tables


@pytest.mark.parametrize("seed", range(30))
def test_under_a_slope_it_is_coulombs_wedge_with_the_force_parallel_to_the_ground(seed):
    problem = rankine.sloping(random.Random(seed))
    slope = problem["ground"]["slope"]
    for side, result in sides_of(poncelet.solve(problem)).items():
        rough = problem["wall"] | {"friction": slope if side == "active" else -slope}
        wedge = sides_of(poncelet.solve(problem | {"method": "poncelet", "side": side, "wall": rough}))[side]
        for name in ("force", "horizontal", "vertical", "height_of_action", "coefficient", "slip_angle"):
            assert getattr(result, name) == pytest.approx(getattr(wedge, name), rel=1e-6, abs=1e-5), name
        assert [check.passed for check in result.checks] == [True]


@pytest.mark.parametrize("seed", range(25))
def test_on_level_ground_it_is_the_search_of_wedges_by_layers(seed):
    problem = rankine.layered(random.Random(seed))
    by_wedges = sides_of(poncelet.solve(problem | {"method": "layers"}))
    for side, result in sides_of(poncelet.solve(problem)).items():
        for name in ("force", "crack_depth", "water_force", "total_horizontal", "total_height_of_action"):
            assert getattr(result, name) == pytest.approx(
                getattr(by_wedges[side], name), rel=2e-3, abs=2e-3
            ), name
        forces = [layer.force for layer in by_wedges[side].layers]
        assert [layer.force for layer in result.layers] == pytest.approx(forces, rel=2e-3, abs=2e-3)
        assert [check.passed for check in result.checks] == [True]


@pytest.mark.parametrize("short_by", [0, 1e-12, -1e-10, 2e-9, 1e-7])
@pytest.mark.parametrize(("way", "angles"), [(1, (30, 90)), (-1, (90, -30))])
def test_at_the_steepest_slope_both_sides_have_one_force(way, angles, short_by):
    solution = poncelet.solve(wall(side="both", ground={"slope": way * (30 - short_by)}))
    for result, angle in zip((solution.active, solution.passive), angles, strict=True):
        assert result.force == pytest.approx(324 * math.cos(math.radians(30)), rel=1e-3)
        assert result.slip_angle == pytest.approx(angle, abs=0.01)
    assert not solution.warnings


@pytest.mark.parametrize("friction", [0, 1e-14, 1e-6])
def test_a_fluid_presses_with_its_weight(friction):
    solution = poncelet.solve(wall(side="both", soil=SAND | {"friction": friction}))
    for result in (solution.active, solution.passive):
        assert (result.force, result.slip_angle) == pytest.approx((324, 45), rel=1e-6)


def test_clay_cracks_to_twice_its_cohesion_over_its_weight():
    result = poncelet.solve(wall(soil=CLAY, flooded_crack=True)).active
    crack = 40 / 18
    assert (result.crack_depth, result.slip_angle) == pytest.approx((crack, 45))
    assert result.force == pytest.approx(68 * (6 - crack) / 2)
    assert result.water_force == pytest.approx(9.81 * crack**2 / 2)
    assert poncelet.solve(wall(soil=CLAY, tension_cutoff=False)).active.force == pytest.approx(324 - 240)


@pytest.mark.parametrize("tables", [{"ground": {"slope": 20}}, {"soil": CLAY}])
def test_a_wrong_published_force_fails_the_check(monkeypatch, tables):
    true = method.solve_side

    def doubled(*arguments):
        result = true(*arguments)
        return structs.replace(result, force=2 * result.force)

    monkeypatch.setattr(method, "solve_side", doubled)
    assert "check-failed" in [warning.code for warning in poncelet.solve(wall(**tables)).warnings]


@pytest.mark.parametrize(("side", "friction"), [("active", 20), ("passive", -20), ("active", "2/3")])
def test_the_states_own_wall_friction_is_taken(side, friction):
    problem = wall(side=side, ground={"slope": 20})
    rough = problem | {"wall": {"height": 6, "friction": friction}}
    assert poncelet.solve(rough).to_dict() == poncelet.solve(problem).to_dict()


@pytest.mark.parametrize(
    ("tables", "field"),
    [
        ({"wall": {"height": 6, "friction": 15}}, "wall.friction"),
        ({"wall": {"height": 6, "friction": 15}, "ground": {"slope": 20}}, "wall.friction"),
        ({"wall": {"height": 6, "friction": 20}, "ground": {"slope": 20}, "side": "both"}, "wall.friction"),
        ({"soil": [LAYERS[0], SAND | {"wall_friction": 5}]}, "soil[2].wall_friction"),
    ],
)
def test_any_other_wall_friction_is_refused(tables, field):
    with pytest.raises(poncelet.InputError, match="parallel to the ground") as refusal:
        poncelet.solve(wall(**tables))
    assert (refusal.value.code, refusal.value.field) == ("rankine-friction", field)


@pytest.mark.parametrize(
    ("tables", "named"),
    [
        ({"wall": {"height": 6, "adhesion": 5}, "soil": CLAY}, "adhesion"),
        ({"ground": {"profile": [[2, 1]]}}, "broken ground"),
        ({"ground": {"surcharge": 10, "surcharge_tilt": 5}}, "tilted"),
        ({"load": {"offset": 1, "force": 10}}, "local loads"),
        ({"seismic": {"kh": 0.1}}, "earthquake"),
        ({"ground": {"slope": 10}, "soil": LAYERS}, "layers under a slope"),
        ({"ground": {"slope": 10}, "water": {"depth": 2}}, "water table under a slope"),
        ({"soil": [LAYERS[0], SAND | {"dip": 5}]}, "dip"),
    ],
)
def test_what_it_cannot_do_is_refused_by_name(tables, named):
    with pytest.raises(poncelet.InputError, match=named):
        poncelet.solve(wall(**tables))


@pytest.mark.parametrize("side", ["active", "passive"])
@pytest.mark.parametrize("slope", [31, -31])
def test_no_state_exists_under_ground_steeper_than_the_friction(side, slope):
    with pytest.raises(poncelet.NoEquilibrium):
        poncelet.solve(wall(side=side, ground={"slope": slope}))


def test_it_serves_stability():
    body = {"crest_width": 1, "base_width": 3, "unit_weight": 24, "base_friction": 30}
    found = poncelet.solve(wall(ground={"slope": 20}, stability=body)).stability
    # The wall weighs 288 kN/m, and the force of 134.203 has the parts 126.109 and 45.900.
    assert found.sliding_factor == pytest.approx(
        (288 + 45.900) * math.tan(math.radians(30)) / 126.109, rel=1e-4
    )


def test_a_plain_draw_does_not_load_it():
    script = (
        "import sys, poncelet;"
        f"poncelet.draw({wall(method='auto')}).svg();"
        "print([name for name in sys.modules if '.rankine' in name])"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "[]"


def test_a_force_under_a_slope_is_not_judged_against_a_smooth_walls():
    tables = {"ground": {"slope": 20}, "measured": {"force": 134.2}}
    with pytest.raises(poncelet.InputError, match="Rankine’s state implies"):
        poncelet.check(wall(**tables))
    (item,) = poncelet.check(wall(wall={"height": 6, "friction": 20}, **tables)).items
    assert item.expected == pytest.approx(0.4142 * 18 * 6**2 / 2, rel=1e-3)  # Rankine's K at φ = 30°, β = 20°
