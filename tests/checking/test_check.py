import json
import random

import pytest

import poncelet
from poncelet.checking.verdict import overlay_of
from poncelet.cli import main
from support import hand_drawings
from support.hand_drawings import EXACT, MISTAKES, hand_drawing
from support.readback import Figure
from support.walls import ASSIGNMENT, HANDBOOK, broken_wall, solved

# The handbook's construction at 1:100: BD = 80 / sin 25°, BH = AB sin 35° / sin 65°, and BE their mean.
RIGHT = {
    "scale": 100,
    "BD": 189.3,
    "BH": 52.4,
    "BJ": 99.6,
    "BE": 99.6,
    "CE": 59.0,
    "slip_angle": 60.6,
    "force": 315,
}
SLOPING = {
    "side": "passive",
    "wall": {"height": 6, "batter": 18, "friction": 5},
    "ground": {"slope": 8, "surcharge": 20},
    "soil": {"unit_weight": 18, "friction": 30},
}


def checked(measured, problem=HANDBOOK, **options):
    return poncelet.check(problem | {"measured": measured}, **options)


def test_right_drawing_passes():
    result = checked(RIGHT).to_dict()
    assert (result["passed"], result["first_wrong"], result["diagnosis"]) == (True, None, None)
    assert {item["name"]: item["expected"] for item in result["items"]} == pytest.approx(
        {key: value for key, value in RIGHT.items() if key != "scale"}, rel=1e-3
    )


def test_without_a_scale_lengths_are_metres_with_the_tolerance_of_1_to_100():
    (in_metres,), (on_paper,) = checked({"be": "9,96"}).items, checked({"scale": 100, "BE": 99.6}).items
    assert in_metres.passed
    assert 10 * in_metres.tolerance == pytest.approx(on_paper.tolerance)


def test_slope_line_a_degree_out_is_carried_through_and_passes():
    tilted = HANDBOOK | {"side": "active", "ground": {"slope": 0}}
    tilted |= {"soil": {"unit_weight": 20, "friction": 25.9}, "wall": HANDBOOK["wall"] | {"friction": 9.1}}
    measured = hand_drawing(tilted, random.Random(0), hand=EXACT)
    assert measured["BD"] < RIGHT["BD"] - 6
    assert checked(measured).passed
    assert not checked(measured | {"angle_tolerance": 0.2}).passed


@pytest.mark.parametrize(
    ("mistake", "first"),
    [
        ("wall-friction-omitted", "BH"),
        ("slope-ignored", "BD"),
        ("signs-not-reversed", "BD"),
        ("slope-line-from-ground", "BD"),
        ("base-line-from-vertical", "BH"),
        ("frictions-swapped", "BD"),
        ("midpoint-for-mean", "BE"),
        ("half-omitted", "force"),
        ("surcharge-omitted", "force"),
        ("unit-weight-omitted", "force"),
        ("wrong-scale", "BD"),
    ],
)
def test_first_wrong_step_and_advice(mistake, first):
    measured = hand_drawing(SLOPING, random.Random(0), mistake, hand=EXACT)
    verdict = checked(measured, SLOPING, lang="ru")
    assert (verdict.first_wrong, verdict.diagnosis) == (first, mistake)
    assert verdict.later_steps_follow is (None if first == "force" else True)
    assert "Похоже" in verdict.advice or mistake == "wrong-scale"


def test_stray_value_gets_no_name():
    verdict = checked(RIGHT | {"BH": 70})
    assert (verdict.first_wrong, verdict.diagnosis, verdict.candidates) == ("BH", None, ())
    assert verdict.later_steps_follow is False
    assert "No classic mistake" in verdict.advice


def test_unnamed_slip_carried_through_rightly():
    verdict = checked({"scale": 100, "BD": 189.3, "BH": 70, "BJ": 115.1, "BE": 115.1})
    assert (verdict.first_wrong, verdict.diagnosis, verdict.later_steps_follow) == ("BH", None, True)


def test_several_explanations_are_not_guessed_between():
    # With γ = 4, leaving it out and halving the scale both give a quarter of the force.
    verdict = checked({"force": 15.76}, HANDBOOK | {"soil": {"unit_weight": 4, "friction": 25}})
    assert (verdict.diagnosis, set(verdict.candidates)) == (None, {"unit-weight-omitted", "wrong-scale"})
    assert "Several" in verdict.advice


@pytest.mark.parametrize("force", [93.0, 127.5])
def test_face_s_force_may_be_its_own_or_its_fictitious_wall_s(force):
    assert checked([{"force": 41.5}, {"force": force}], ASSIGNMENT | {"side": "active"}).passed


def test_mistake_on_the_second_face():
    verdict = checked([{}, {"CE": 3.63, "force": 6.54}], ASSIGNMENT | {"side": "active"})
    assert (verdict.face, verdict.diagnosis) == (2, "unit-weight-omitted")


@pytest.mark.parametrize(
    ("problem", "code"),
    [
        (HANDBOOK, "nothing-measured"),
        (HANDBOOK | {"measured": {"scale": 100}}, "nothing-measured"),
        (HANDBOOK | {"measured": RIGHT, "side": "both"}, "which-side"),
        (HANDBOOK | {"measured": [RIGHT, RIGHT]}, "measured-count"),
        (HANDBOOK | {"measured": {"BD": -1}}, "out-of-range"),
        (HANDBOOK | {"measured": {"BF": 1}}, "unknown-key"),
        (HANDBOOK | {"measured": RIGHT, "load": [{"offset": 1, "force": 5}]}, "cannot-check"),
        (HANDBOOK | {"measured": RIGHT, "ground": {"slope": 25}}, "not-on-this-drawing"),
    ],
)
def test_refusals(problem, code):
    with pytest.raises(poncelet.InputError) as caught:
        poncelet.check(problem)
    assert caught.value.code == code


@pytest.mark.parametrize("seed", range(40))
def test_overlay_is_clear(seed):
    dice = random.Random(seed)
    problem = hand_drawings.wall(dice)
    mistaken = hand_drawing(problem, dice, dice.choice([None, *MISTAKES]), on_face=seed % 5 == 0)
    verdict = checked(mistaken or hand_drawing(problem, dice), problem, lang=("en", "ru")[seed % 2])
    assert Figure(overlay_of(verdict).svg()).faults() == []


@pytest.mark.parametrize("seed", range(25))
def test_wild_numbers_get_a_verdict_and_a_figure(seed):
    dice, problem = random.Random(seed), solved(broken_wall, seed).problem.to_dict()
    keys = dice.sample(["BD", "BH", "BJ", "BE", "CE", "force"], 3)
    measured = [{key: dice.choice([0, 1e-9, 3, 40, 1e6]) for key in keys} for _ in problem["wall"]["face"]]
    verdict = checked(measured, problem)
    assert json.loads(json.dumps(verdict.to_dict(), allow_nan=False))["passed"] is False
    assert Figure(overlay_of(verdict).svg()).faults() == []


def test_command(tmp_path, capsys):
    assert main(["new", "check"]) == 0
    (source := tmp_path / "mine.toml").write_text(capsys.readouterr().out, encoding="utf-8")
    assert main(["check", str(source), "-o", str(tmp_path / "both.svg")]) == 1
    assert "halfway between H and D" in " ".join(capsys.readouterr().out.split())
    figure = Figure((tmp_path / "both.svg").read_text(encoding="utf-8"))
    assert abs(figure.point("E*") - figure.point("B")) * figure.scale / 100 == pytest.approx(121, abs=0.01)

    source.write_text(json.dumps(HANDBOOK | {"measured": RIGHT}))
    assert main(["check", str(source), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["passed"] is True
