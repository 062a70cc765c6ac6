"""Wrong angles, several drawings in one file, and measurements too few to judge."""

import random

import pytest

import poncelet
from poncelet.checking.verdict import overlay_of
from support import hand_drawings
from support.hand_drawings import ASTRAY, EXACT, SEVEN, hand_drawing
from support.readback import Figure
from support.walls import ASSIGNMENT, HANDBOOK

SLOPING = {
    "side": "active",
    "wall": {"height": 6, "batter": 0, "friction": 15},
    "ground": {"slope": 10},
    "soil": {"unit_weight": 18, "friction": 30},
}


def checked(measured, problem=SLOPING, **options):
    return poncelet.check(problem | {"measured": measured}, **options)


# Simulated drawings at 1:100, read to 0.5 mm.
@pytest.mark.parametrize(
    ("values", "diagnosis", "angle"),
    [
        ((140, 43, 77.5, 77.5, 32, 58.5, 91.3), "slope-line-angle", 35),
        ((173, 54, 97, 97, 36.5, 52.5, 110.1), "base-line-angle", 55),
        ((135, 48.5, 80.5, 80.5, 31.5, 58.5, 85.9), "friction-misread", 36),
    ],
)
def test_wrong_angle_is_named_and_measured(values, diagnosis, angle):
    verdict = checked({"scale": 100, **dict(zip(SEVEN, values, strict=True))})
    assert (verdict.passed, verdict.outcome) == (False, "failed")
    assert (verdict.diagnosis, verdict.later_steps_follow) == (diagnosis, True)
    assert verdict.drawn_angle == pytest.approx(angle, abs=0.5)
    assert f"{angle}°" in verdict.advice


def test_slope_line_three_degrees_steep_has_no_second_mistake():
    steep = HANDBOOK | {"side": "active", "ground": {"slope": 0}, "soil": {"unit_weight": 20, "friction": 28}}
    measured = hand_drawing(
        steep | {"wall": HANDBOOK["wall"] | {"friction": 7}}, random.Random(0), hand=EXACT
    )
    verdict = checked(measured, HANDBOOK)
    assert (verdict.diagnosis, verdict.later_steps_follow) == ("slope-line-angle", True)
    assert "28°" in verdict.advice


@pytest.mark.parametrize("side", ["active", "passive"])
@pytest.mark.parametrize("mistake", ASTRAY)
def test_drawn_angle_is_that_which_the_student_set_off(side, mistake):
    problem = SLOPING | {"side": side}
    sheet = hand_drawings.draw(problem, random.Random(3), mistake, EXACT)
    right = {"base-line-angle": 45, "ground-angle": 10}.get(mistake, 30)
    verdict = checked(sheet.measured, problem, lang="ru")
    assert verdict.drawn_angle == pytest.approx(right + sheet.astray, abs=0.5)


def test_wrong_angle_and_then_the_half_left_out():
    verdict = checked(
        {"scale": 100, "BD": 140, "BH": 43, "BE": 77.5, "CE": 32, "slip_angle": 58.5, "force": 183}
    )
    assert (verdict.diagnosis, verdict.later_steps_follow) == ("slope-line-angle", False)
    assert [item.name for item in verdict.items if item.follows is False] == ["force"]


def test_classic_mistake_tells_its_angle_too():
    verdict = checked(hand_drawing(SLOPING, random.Random(0), "wall-friction-omitted", EXACT))
    assert (verdict.diagnosis, round(verdict.drawn_angle)) == ("wall-friction-omitted", 30)


@pytest.mark.parametrize("seed", range(20))
def test_force_alone_a_tenth_high_never_passes(seed):
    dice = random.Random(seed)
    problem = hand_drawings.wall(dice)
    right = hand_drawing(problem, dice, hand=EXACT, scale=hand_drawings.scale_for(problem, dice))
    assert not checked({"scale": right["scale"], "force": 1.1 * right["force"]}, problem).passed
    assert checked({"scale": right["scale"], "force": right["force"]}, problem).passed


def test_the_measurement_that_is_asked_for_settles_it():
    # ½γ·CE² without sin 65° is 7% over a force that was drawn 3% low.
    problem = HANDBOOK | {"side": "active", "ground": {"slope": 0}}
    verdict = checked({"scale": 100, "force": 338}, problem)
    assert (verdict.passed, verdict.outcome, verdict.first_wrong) == (False, "too-coarse", None)
    assert ("side-for-height" in verdict.candidates, verdict.to_measure) == (True, "CE")
    assert verdict.advice.endswith("CE.")
    assert checked({"scale": 100, "force": 338, "CE": 58.1}, problem).outcome == "failed"
    assert checked({"scale": 100, "force": 338, "CE": 61.1}, problem).first_wrong is None


def forces_of(side):
    return [face.force for face in getattr(poncelet.solve(ASSIGNMENT | {"side": side}), side).faces]


def test_one_file_holds_each_side_and_face_in_any_order():
    (upper, lower), (resisting, _) = forces_of("active"), forces_of("passive")
    measured = [
        {"side": "passive", "face": 1, "force": 2 * resisting},
        {"side": "active", "face": 2, "force": lower},
        {"side": "active", "face": 1, "force": upper},
    ]
    verdict = checked(measured, ASSIGNMENT | {"side": "both"})
    assert [(part.section, part.face, part.outcome) for part in verdict.parts] == [
        ("active", 1, "passed"),
        ("active", 2, "passed"),
        ("passive", 1, "failed"),
    ]
    assert (verdict.side, verdict.face, verdict.first_wrong) == ("passive", 1, "force")
    assert verdict.advice.startswith("Passive side, face 1.")
    assert Figure(overlay_of(verdict).svg()).faults() == []


def test_points_are_placed_for_their_own_side():
    sheet = hand_drawings.draw(SLOPING | {"side": "passive"}, random.Random(1))
    points = {name: [at.real, at.imag] for name, at in sheet.points.items() if name != "C"}
    assert checked([{"side": "passive", "points": points}], SLOPING | {"side": "both"}).passed


@pytest.mark.parametrize(
    ("side", "measured", "code", "mended"),
    [
        ("both", [{"face": 1, "force": 41.5}], "which-side", [{"side": "active", "face": 1, "force": 41.5}]),
        ("active", [{"force": 41.5}], "measured-count", [{"face": 1, "force": 41.5}]),
        ("active", [{"face": 1, "force": 41.5}] * 2, "measured-twice", [{"face": 1, "force": 41.5}]),
        ("active", [{"face": 3, "force": 41.5}], "out-of-range", [{"face": 1, "force": 41.5}]),
        ("active", [{"side": "passive", "face": 1, "force": 9}], "not-solved", [{"face": 1, "force": 41.5}]),
    ],
)
def test_refusals_and_their_advice(side, measured, code, mended):
    with pytest.raises(poncelet.InputError) as caught:
        checked(measured, ASSIGNMENT | {"side": side})
    assert caught.value.code == code
    assert checked(mended, ASSIGNMENT | {"side": side}).passed
