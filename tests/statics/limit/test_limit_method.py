"""Limit analysis against exact solutions, which it may miss only on the side of its bound."""

import math

import pytest
from msgspec import structs

import poncelet
from poncelet.statics.limit import request
from poncelet.statics.limit.checks import balance_of_work
from poncelet.statics.limit.mechanism import Opinion

SAND = {"unit_weight": 18, "friction": 30}
LOAM = {"unit_weight": 18, "friction": 20, "cohesion": 20}
CLAY = {"unit_weight": 20, "friction": 0, "cohesion": 20}
ROOT = math.tan(math.radians(35))  # √Ka of the loam


def solved(side="active", soil=SAND, wall=None, **rest):
    wall = {"height": 6} | (wall or {})
    return poncelet.solve({"side": side, "method": "limit", "wall": wall, "soil": soil, **rest})


def rankine_under_slope(slope):
    cos, root = math.cos(math.radians(slope)), math.sqrt(math.cos(math.radians(slope)) ** 2 - 3 / 4)
    return 324 * cos * cos * (cos - root) / (cos + root)


EXACT = {
    "Rankine, passive": ({"side": "passive"}, 972),
    "Rankine, under a slope": ({"wall": {"friction": 20}, "ground": {"slope": 20}}, rankine_under_slope(20)),
    "Rankine, the slope at φ": ({"wall": {"friction": 30}, "ground": {"slope": 30}}, 324 * 3 / 4),
    "Rankine, falling": ({"wall": {"friction": -15}, "ground": {"slope": -15}}, rankine_under_slope(15)),
    "Rankine, half under water": (
        {"soil": SAND | {"saturated_unit_weight": 20}, "water": {"depth": 3, "unit_weight": 10}},
        (81 + 162 + 45) / 3,
    ),
    "Rankine, two layers": (
        {"soil": [SAND | {"thickness": 3}, SAND | {"friction": 20}]},
        81 / 3 + 243 * ROOT**2,
    ),
    "Bell, cracked": ({"soil": LOAM}, 9 * ROOT**2 * (6 - 40 / (18 * ROOT)) ** 2),
    "Bell, undrained": ({"soil": CLAY}, 10 * 4**2),
    "Bell, with tension": ({"soil": CLAY, "tension_cutoff": False}, 360 - 240),
    "Bell, passive": ({"side": "passive", "soil": LOAM}, 324 / ROOT**2 + 240 / ROOT),
    "Prandtl, passive": (
        {"side": "passive", "soil": CLAY, "wall": {"adhesion": 20}},
        360 + 120 * (1 + math.pi / 2),
    ),
    # K = 5.24 for φ = 30° and δ = 20°, as in `validation/second-opinion.json`.
    "Sokolovskii": ({"side": "passive", "wall": {"friction": 20}}, 324 * 5.24 * math.cos(math.radians(20))),
}


@pytest.mark.parametrize("name", EXACT)
def test_exact_solutions_are_met_within_two_per_cent(name):
    given, exact = EXACT[name]
    solution, sign = solved(**given), -1 if given.get("side") == "passive" else 1
    result = solution.active or solution.passive
    assert -0.02 <= sign * (result.horizontal / exact - 1) <= 1e-6
    assert result.limit_horizontal == result.horizontal
    assert [check.passed for check in result.checks] == [True]
    assert not solution.warnings


def test_an_earthquake_on_a_smooth_wall_is_close_to_mononobe_okabe():
    """φ = 30°, kh = 0.2: K = cos²(φ − ω) / (cos²ω · (1 + √(sin φ sin(φ − ω) / cos ω))²) = 0.4733."""
    result = solved(seismic={"kh": 0.2}).active
    assert result.coefficient == pytest.approx(0.4733, rel=0.02)
    assert result.seismic.static_force == pytest.approx(108, rel=0.01)


def test_the_force_leans_by_the_wall_friction_and_has_no_height():
    result = solved(wall={"batter": 10, "friction": 15}, water={"depth": 0, "unit_weight": 10}).active
    assert math.degrees(math.atan2(result.vertical, result.horizontal)) == pytest.approx(25, abs=0.1)
    assert result.total_horizontal == pytest.approx(result.horizontal + 180)
    assert (result.height_of_action, result.total_height_of_action, result.diagram) == (None, None, ())


def test_clay_slides_down_and_out_from_under_a_crack():
    result = solved(soil=CLAY, flooded_crack=True).active
    mechanism = Opinion.on(result).mechanism
    assert result.crack_depth == pytest.approx(2, abs=0.1)
    assert result.water_force == pytest.approx(9.81 * result.crack_depth**2 / 2)
    assert {line.kind for line in mechanism.lines} == {"soil", "wall", "crack"}
    assert all(block.velocity.real < 0 > block.velocity.imag for block in mechanism.blocks)


def test_the_check_notices_a_wrong_force():
    solution = solved()
    mechanism = Opinion.on(solution.active).mechanism
    wrong = structs.replace(mechanism, horizontal=1.01 * mechanism.horizontal)
    assert not balance_of_work(solution.problem, 1, wrong).passed


def test_an_awkward_site_passes_the_balance_of_work(monkeypatch):
    monkeypatch.setattr(request, "AS_METHOD", request.SECOND_OPINION)
    site = {
        "side": "both",
        "method": "limit",
        "wall": {"face": [{"height": 2, "batter": 20}, {"height": 4, "batter": -15}], "friction": 12},
        "ground": {"profile": [[2, -0.4], [6, 1]], "surcharge": 10, "surcharge_tilt": 5},
        "soil": [
            LOAM | {"thickness": 2.5},
            {"unit_weight": 20, "friction": {"along": 24, "across": 30}, "dip": 6},
        ],
        "load": [{"offset": 3, "width": 2, "pressure": 40, "tilt": 10}, {"offset": 1, "force": 20}],
        "water": {"depth": 4},
        "seismic": {"kh": 0.08, "kv": 0.03},
    }
    solution = poncelet.solve(site)
    assert [check.passed for check in solution.active.checks + solution.passive.checks] == [True, True]


@pytest.mark.parametrize(
    ("unsound", "mended"),
    [
        ({"ground": {"profile": [[2, 0], [6, 4]]}}, {"ground": {"profile": [[2, 0], [12, 4]]}}),
        (
            {"soil": CLAY, "load": [{"offset": 2, "width": 4, "pressure": 200}]},
            {"soil": CLAY, "load": [{"offset": 2, "width": 4, "pressure": 40}]},
        ),
    ],
    ids=["a steep bank", "a load that punches"],
)
def test_ground_that_fails_by_itself_is_refused(unsound, mended, monkeypatch):
    monkeypatch.setattr(request, "AS_METHOD", request.SECOND_OPINION)
    with pytest.raises(poncelet.NoEquilibrium, match="fails even while the wall stands still") as refused:
        solved(**unsound)
    assert refused.value.code == "no-mechanism"
    assert solved(**mended).active.force > 0


def test_a_site_too_large_is_refused_and_a_simpler_one_is_not():
    layers = [SAND | {"friction": 25 + n % 7, "thickness": 0.12} for n in range(49)] + [SAND]
    with pytest.raises(poncelet.InputError, match="fewer layers") as refused:
        solved(soil=layers)
    assert refused.value.code == "limit-not-run"
    assert solved(soil=[layers[0], SAND]).active.force > 0


def test_a_budget_that_runs_out_after_the_first_net_is_a_reservation(monkeypatch):
    monkeypatch.setattr(request, "AS_METHOD", request.AS_METHOD._replace(work=2_000_000))
    solution = solved("passive", wall={"friction": 20})
    assert [warning.code for warning in solution.warnings] == ["limit-coarse"]


def test_a_worse_construction_is_named():
    """Stiff clay under sand: the cut diagram counts more than any one mechanism can."""
    solution = solved(soil=[SAND | {"thickness": 2}, CLAY | {"cohesion": 48}])
    assert [warning.code for warning in solution.warnings] == ["limit-kinder"]
    assert Opinion.on(solution.active).construction == pytest.approx(12 + 10, rel=1e-3)


@pytest.mark.parametrize(
    "more", [{"stability": {"crest_width": 2}}, {"load": [{"offset": 1, "force": 20, "model": "elastic"}]}]
)
def test_what_needs_a_diagram_is_refused(more):
    with pytest.raises(poncelet.InputError) as refused:
        solved(**more)
    assert refused.value.code == "method-cannot"
