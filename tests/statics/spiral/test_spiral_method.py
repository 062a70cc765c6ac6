import cmath
import math
from random import Random

import pytest
from msgspec import structs

import poncelet
from poncelet.errors import say
from poncelet.statics.spiral import search
from poncelet.statics.spiral.method import Spiral
from poncelet.web.messages import worded
from support.spirals import random_wall, wall

BODY = {"crest_width": 2, "base_friction": 30}


def passive(problem):
    return poncelet.solve(problem).passive


def failed(solution, result):
    return {check.name for check in Spiral().verify(solution.problem, "passive", result) if not check.passed}


def test_the_worked_surface():
    """Computed apart from this project, in heights of the wall."""
    side = passive(wall())
    points = {name: complex(*point) / 4 for name, point in side.faces[0].points.items()}
    assert points["O"] == pytest.approx(-0.811 + 0.468j, abs=1e-3)
    assert points["D"] == pytest.approx(1.176 - 0.679j, abs=1e-3)
    assert points["C"] == pytest.approx(2 * 1.176, abs=2e-3)
    sweep = cmath.phase((points["D"] - points["O"]) / (points["B"] - points["O"]))
    assert math.degrees(sweep) == pytest.approx(31.09, abs=0.01)
    assert side.slip_angle == pytest.approx(30 - 31.09, abs=0.01)
    assert side.height_of_action == pytest.approx(4 / 3)
    assert side.vertical == pytest.approx(-side.force * math.sin(math.radians(20)))
    assert (side.layers[0].force, side.total_horizontal) == (side.force, side.horizontal)


def test_undrained_clay_with_full_adhesion_has_prandtls_fan():
    side = passive(wall(0, 0, cohesion=30, adhesion=30))
    assert side.force == pytest.approx(18 * 4**2 / 2 + (1 + math.pi / 2) * 30 * 4)
    assert side.coefficient is None


def test_a_surcharge_comes_near_the_exact_field_of_weightless_soil():
    """EN 1997-1, annex C, is exact there: K = 4.930 for these angles. A mechanism lies above it."""
    assert 4.930 < passive(wall(surcharge=1e4)).diagram[0][1] / 1e4 < 1.03 * 4.930


@pytest.mark.parametrize(
    "problem",
    [wall(30, 0, 10), wall(30, -10), wall(30, 5, slope=-20, surcharge=15), wall(25, 0, 15, cohesion=10)],
)
def test_without_a_fan_the_planes_answer_stands(problem):
    side, plane = passive(problem), passive(problem | {"method": "auto"})
    assert side.force == pytest.approx(plane.force, rel=1e-6)
    assert side.slip_angle == pytest.approx(plane.slip_angle, abs=0.01)
    assert set(side.faces[0].points) == set("ABC")


def test_random_walls_pass_their_checks_and_never_exceed_the_plane():
    dice = Random(1)
    for problem in (random_wall(dice) for _ in range(80)):
        side = passive(problem)
        assert all(check.passed for check in side.checks), problem
        (_, top), (_, foot) = side.diagram
        assert 2 * (top + foot) == pytest.approx(side.force)
        assert side.height_of_action == pytest.approx(4 * (2 * top + foot) / (3 * (top + foot)))
        try:
            plane = passive(problem | {"method": "auto"})
        except poncelet.NoEquilibrium:
            continue
        assert side.force <= plane.force * (1 + 1e-4), problem


def test_a_surface_that_never_comes_out_has_no_exit():
    face = passive(wall(35, 35, -25, -35)).faces[0]
    assert (set(face.points), face.wedge_area) == (set("ABDFO"), None)


@pytest.mark.parametrize("problem", [wall(), wall(25, 15, 10, 10, 15, 8, 20), wall(30, 0, 10)])
def test_a_doubled_force_fails_every_check(problem):
    solution = poncelet.solve(problem)
    side = solution.passive
    assert failed(solution, structs.replace(side, force=2 * side.force)) == {c.name for c in side.checks}


def test_a_wrong_height_fails_the_balance():
    solution = poncelet.solve(wall())
    assert "free-body" in failed(solution, structs.replace(solution.passive, height_of_action=2))


def test_a_pole_that_is_not_the_least_is_caught(monkeypatch):
    monkeypatch.setattr(search, "least_spiral", lambda site: search.spiral_or_none(site, math.radians(38)))
    solution = poncelet.solve(wall())
    assert failed(solution, solution.passive) == {"least"}
    assert [warning.code for warning in solution.warnings] == ["check-failed"]


SAND = {"unit_weight": 18, "friction": 30}


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"side": "active"}, "any side but the passive"),
        ({"side": "both"}, "any side but the passive"),
        ({"soil": [SAND | {"thickness": 2}, SAND]}, "several layers"),
        ({"water": {"depth": 4.1}}, "a water table"),
        ({"seismic": {"kh": 0.1}}, "an earthquake"),
        ({"seismic": {"kv": 0.1}}, "an earthquake"),
        ({"load": [{"offset": 1, "force": 10}]}, "local loads"),
        ({"ground": {"profile": [[2, 1]]}}, "broken ground"),
        ({"ground": {"surcharge": 10, "surcharge_tilt": 5}}, "a tilted surcharge"),
        ({"ground": {"slope": 31}}, "steeper than"),
        ({"wall": {"face": [{"height": 2, "batter": 0}, {"height": 2, "batter": 9}]}}, "a broken wall"),
        ({"soil": SAND | {"friction": {"along": 25, "across": 30, "bedding": 0}}}, "anisotropic"),
    ],
)
def test_what_it_cannot_take_is_refused_by_name(change, named):
    with pytest.raises(poncelet.InputError, match=named) as caught:
        poncelet.solve(wall() | change)
    assert caught.value.code == "method-cannot"


def test_ground_that_falls_too_steeply_slides():
    with pytest.raises(poncelet.NoEquilibrium) as caught:
        poncelet.solve(wall(slope=-31))
    assert caught.value.code == "slope-slides"


def test_stability_takes_its_active_force_from_another_method():
    by_spiral, active = (
        poncelet.solve(wall(stability=BODY, **rest)) for rest in ({}, {"side": "active", "method": "auto"})
    )
    assert by_spiral.stability.to_dict() == active.stability.to_dict()
    assert by_spiral.passive.method == "spiral"


def test_adhesion_is_capped_at_the_cohesion():
    capped = poncelet.solve(wall(cohesion=5, adhesion=9))
    assert [warning.code for warning in capped.warnings] == ["adhesion-capped"]
    assert capped.passive.force == passive(wall(cohesion=5, adhesion=5)).force


def test_the_warning_points_here_only_where_the_spiral_can_follow():
    def warning(**rest):
        return next(
            w for w in poncelet.solve(wall(method="auto", **rest)).warnings if w.code == "curved-surface"
        )

    assert warning().message.endswith("set method = “spiral”.")
    assert "side = “passive” and method" in warning(side="both").message
    assert "«spiral»" in say(warning(), "ru")
    assert "“log spiral”" in worded(warning(), "en")
    assert "spiral" not in warning(water={"depth": 1}).message


@pytest.mark.parametrize(("cohesion", "code"), [(0, "no-plane-failure"), (5, "no-plane-fails")])
def test_it_answers_where_no_plane_fails(cohesion, code):
    problem = wall(40, 35, slope=25, cohesion=cohesion)
    with pytest.raises(poncelet.NoEquilibrium, match="method = “spiral”") as caught:
        poncelet.solve(problem | {"method": "auto"})
    assert caught.value.code == code
    solution = poncelet.solve(problem)
    assert not solution.warnings
    assert solution.passive.force > passive(wall(40, 35, cohesion=cohesion)).force


def test_a_measured_force_is_not_judged_against_the_plane():
    with pytest.raises(poncelet.InputError, match="a curved slip surface"):
        poncelet.check(wall(measured={"force": 757}))


@pytest.mark.parametrize("cohesion", [0, 2])
def test_where_the_spiral_keeps_the_plane_it_is_not_offered_and_keeps_the_warning(cohesion):
    flat_face = {
        "side": "passive",
        "wall": {"height": 4, "batter": 50},
        "soil": {"unit_weight": 18, "friction": 40, "cohesion": cohesion},
        "second_opinion": False,
    }
    plane, spiral = poncelet.solve(flat_face), poncelet.solve(flat_face | {"method": "spiral"})
    assert spiral.passive.force == pytest.approx(plane.passive.force)
    for solution in (plane, spiral):
        (warning,) = solution.warnings
        assert warning.code == "curved-surface"
        if solution is spiral or not cohesion:  # with cohesion only a search shows that the plane stands
            assert "spiral" not in warning.message
