"""The drawing as a whole: what is forgiven, what is caught, and when a mistake gets its name."""

import cmath
import math
import random

import pytest

import poncelet
from checking.rates import TRIALS, accused, outcomes, share
from poncelet.checking.faces.attempt import Attempt
from poncelet.checking.faces.evidence import readings
from poncelet.checking.verdict import rows_of
from support import hand_drawings
from support.hand_drawings import EXACT, hand_drawing
from support.walls import HANDBOOK


def wall(height, batter, wall_friction, slope, unit_weight, friction, surcharge=0, side="active"):
    return {
        "side": side,
        "wall": {"height": height, "batter": batter, "friction": wall_friction},
        "ground": {"slope": slope, "surcharge": surcharge},
        "soil": {"unit_weight": unit_weight, "friction": friction},
    }


def checked(problem, lang=None, **measured):
    return poncelet.check(problem | {"measured": {"scale": 100} | measured}, lang=lang)


# The sweep holds the rates that the manual states. The few drawings of the usual run have some slack.
RATES = pytest.mark.parametrize(
    ("count", "slack"), [(60, 0.05), pytest.param(1000, 0, marks=pytest.mark.sweep)]
)


@RATES
@pytest.mark.parametrize("trial", [name for name in TRIALS if "mistakes" not in TRIALS[name]])
def test_honest_drawings_are_seldom_accused(trial, count, slack):
    assert accused(outcomes(count, **TRIALS[trial])) <= (0.01 if "careful" in trial else 0.03) + slack


@RATES
@pytest.mark.parametrize("trial", [name for name in TRIALS if "mistakes" in TRIALS[name]])
def test_mistakes_are_named_and_seldom_misnamed(trial, count, slack):
    found = outcomes(count // 2 if slack else count, **TRIALS[trial])
    assert share(found, "misnamed") < 0.01 + slack
    if not trial.startswith("any"):
        assert share(found, "named", "by its cause") >= 0.9 - slack


def test_ground_a_little_steep_and_slope_line_a_little_flat_pass():
    problem = wall(6, 0, 10, 10, 18, 30)
    assert checked(problem, BD=182, BH=39, BE=84, CE=36.5, slip_angle=54, force=117).passed


def test_half_left_out():
    assert checked(HANDBOOK, CE=59, force=630).diagnosis == "half-omitted"


def test_one_value_names_no_mistake():
    verdict = checked(wall(6, 10, 10, 10, 18, 30, surcharge=10), force=142.8)
    assert (verdict.passed, verdict.diagnosis) == (False, None)
    assert "surcharge-omitted" in verdict.candidates
    assert "give these too" in verdict.advice


def test_two_mistakes_that_draw_alike_are_both_offered():
    problem = wall(8, 10, 10, 0, 20, 30)
    verdict = checked(problem, BD=160, BH=41.2, BE=81.2, CE=51.4, slip_angle=65, force=260)
    assert (verdict.passed, verdict.diagnosis) == (False, None)
    assert set(verdict.candidates) == {"wall-friction-omitted", "base-line-from-vertical"}
    assert "protractor" in verdict.advice


def test_advice_names_the_value_that_tells_two_mistakes_apart():
    problem = wall(6, 0, 10, 10, 18, 20)
    level = hand_drawing(problem, random.Random(0), "slope-ignored", EXACT)
    verdict = checked(problem, BD=level["BD"])
    assert {"slope-ignored", "wrong-scale"} <= set(verdict.candidates)
    suggested = verdict.advice.rpartition(": ")[2].rstrip(".").replace("slip angle", "slip_angle").split(", ")
    more = checked(problem, **{key: level[key] for key in ("BD", *suggested)})
    assert more.candidates == ("slope-ignored",)


def test_scale_as_a_ratio_and_letters_reversed():
    assert checked(HANDBOOK, scale="1:100", EC=59).passed


@pytest.mark.parametrize("batter", [10, 15, 25])
@pytest.mark.parametrize("keys", [("CE",), ("BD", "BH", "BJ", "BE", "CE", "slip_angle")])
def test_sine_left_out_fails(batter, keys):
    problem = wall(8, batter, 10, 0, 20, 25)
    right = hand_drawing(problem, random.Random(0), hand=EXACT)
    verdict = checked(problem, **{key: right[key] for key in keys}, force=20 * (right["CE"] / 10) ** 2 / 2)
    assert (verdict.first_wrong, verdict.candidates) == ("force", ("side-for-height",))
    assert verdict.diagnosis == "side-for-height" or len(keys) == 1


def test_values_that_pass_singly_may_fail_together():
    assert checked(HANDBOOK, BJ=97).items[0].passed
    assert checked(HANDBOOK, BE=102).items[0].passed
    verdict = checked(HANDBOOK, BJ=97, BE=102)
    assert [item.passed for item in verdict.items] == [True, False]


def test_force_by_the_formula_passes_beside_a_rough_triangle():
    assert checked(HANDBOOK, CE=57, force=315.1).passed


AWKWARD = {
    "D far off": wall(6, 0, 10, 26, 18, 30),
    "H near D": wall(6, 20, 20, 0, 18, 40),
    "H beyond D": wall(6, 30, 30, -15, 18, 38),
    "H near B": wall(8, 0, 0, -10, 18, 6),
    "passive, D near A": wall(6, 35, 5, 0, 18, 40, side="passive"),
}


@pytest.mark.parametrize("name", AWKWARD)
def test_careful_drawings_pass_where_lines_glance(name):
    dice, problem = random.Random(4), AWKWARD[name]
    drawings = filter(None, (hand_drawing(problem, dice) for _ in range(60)))
    verdicts = [checked(problem, **measured).passed for measured in drawings]
    assert len(verdicts) > 40
    assert verdicts.count(False) <= 1


@pytest.mark.parametrize("on_face", [False, True])
@pytest.mark.parametrize(
    "problem",
    [*AWKWARD.values(), wall(6, 5, 10, 30, 18, 30), wall(6, 20, 30, 0, 18, 40), wall(6, 5, 0, 0, 10, 0)],
)
def test_steady_pencil_gives_the_recorded_construction(problem, on_face):
    read = poncelet.solve(problem).problem
    attempt = Attempt.on(read, 1 if read.side == "active" else -1, 0, on_face)
    recorded, drawn = attempt.draw().values, readings(attempt, {})
    assert {key: drawn[key] for key in recorded} == pytest.approx(recorded, rel=1e-6)


@pytest.mark.parametrize("side", ["active", "passive"])
@pytest.mark.parametrize("mistake", [None, "midpoint-for-mean", "batter-reversed"])
def test_semicircle_on_the_face(side, mistake):
    problem = wall(8, 12, 8, 5, 20, 28, side=side)
    verdict = checked(problem, **hand_drawing(problem, random.Random(1), mistake, on_face=True))
    assert (verdict.passed, verdict.diagnosis) == (mistake is None, mistake)
    assert "BJ′" in [item.name for item in verdict.items]


def as_coordinates(points):
    turned = {name: at.conjugate() * cmath.rect(7, 1) + 40j for name, at in points.items()}
    return {name: [at.real, at.imag] for name, at in turned.items()}


@pytest.mark.parametrize("mistake", [None, "batter-reversed", "slope-ignored", "midpoint-for-mean"])
def test_points_are_judged_like_lengths(mistake):
    problem = wall(8, 12, 8, 10, 20, 28)
    sheet = hand_drawings.draw(problem, random.Random(2), mistake)
    verdict = checked(problem, points=as_coordinates(sheet.points))
    assert (verdict.passed, verdict.diagnosis) == (mistake is None, mistake)


@pytest.mark.parametrize(
    ("name", "move", "first"), [("H", cmath.rect(1, 0.12), "AH_angle"), ("F", 0.8, "EF")]
)
def test_points_show_what_no_length_from_b_does(name, move, first):
    points = hand_drawings.draw(wall(8, 15, 10, 0, 20, 25), random.Random(0), hand=EXACT).points
    points[name] *= move
    assert checked(HANDBOOK, points=as_coordinates(points)).first_wrong == first


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_advice_uses_the_student_s_letters(lang):
    problem = HANDBOOK | {"drawing": {"letters": "venkatramaiah"}}
    verdict = checked(problem, lang, BD=189, BE=52.5, BG=121, CG=45, slip_angle=45, force=184)
    assert (verdict.first_wrong, verdict.diagnosis) == ("BE", "midpoint-for-mean")
    assert "BG² = BD · BE" in verdict.advice
    assert [row[0] for row in rows_of(verdict)][:4] == ["BD", "BE", "BG", "CG"]


@pytest.mark.parametrize(
    ("units", "metres", "kilonewtons"), [("us", 0.3048, 0.00444822), ("tonne", 1, 9.80665)]
)
def test_same_sheet_in_other_units(units, metres, kilonewtons):
    problem = wall(8 / metres, 15, 10, 0, 20 * metres**3 / kilonewtons, 25) | {"units": units}
    force = 315.1 * metres / kilonewtons
    assert checked(problem, BD=190, BH=52, CE=59, force=force).passed
    verdict = checked(problem, BD=190, BH=52, CE=59, force=2 * force)
    assert verdict.diagnosis == "half-omitted"
    assert math.isclose(
        verdict.items[0].tolerance, checked(HANDBOOK, BD=190, BH=52, CE=59).items[0].tolerance
    )
