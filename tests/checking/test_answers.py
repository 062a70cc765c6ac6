"""A student's own results. The right values, and those that follow from a wrong one, are worked by hand."""

import json
import math

import pytest

import poncelet
from poncelet.checking.answers import askable
from poncelet.checking.verdict import overlay_of, rows_of
from poncelet.checking.wall_sums import flattened
from poncelet.cli import main

SAND = {"unit_weight": 18, "friction": 30}
# Rankine's 75 kN/m at 5/3 m, on a block of 2.6 m × 5 m × 25 kN/m³ = 325 kN/m with tan 30° under it.
BLOCK = {"wall": {"height": 5}, "soil": SAND, "stability": {"crest_width": 2.6}}
LINE_LOAD = {"wall": {"height": 6, "friction": 15}, "soil": SAND, "load": [{"offset": 2, "force": 60}]}
TAN_30 = math.tan(math.radians(30))


def checked(problem=BLOCK, lang=None, **answers):
    return poncelet.check(problem | {"answers": answers}, lang=lang)


def marks(verdict):
    return [row[-1] for row in rows_of(verdict)]


def block(force=75, height=5 / 3, weight=325):
    """The rest of the assignment, from these three."""
    offset = force * height / weight
    return {
        "active": {"force": force, "height_of_action": height},
        "stability": {
            "weight": weight,
            "driving": force,
            "resisting": weight * TAN_30,
            "sliding_factor": weight * TAN_30 / force,
            "overturning_factor": weight * 1.3 / (force * height),
            "eccentricity": offset,
            "toe_pressure": weight / 2.6 * (1 + 6 * offset / 2.6)
            if offset < 2.6 / 6
            else 2 * weight / (3 * (1.3 - offset)),
        },
    }


@pytest.mark.parametrize(
    ("problem", "active", "stability", "first", "follow"),
    [
        (BLOCK, (75.5, 1.67), (325, 2.5, 3.4), None, None),
        (BLOCK, (75, 2.5), (325, 2.5, 2.25), "active.height_of_action", True),
        (BLOCK, (75,), (260, 3.1), "stability.weight", False),
        (LINE_LOAD, (131,), (), None, None),  # read from a simulated drawing
        (LINE_LOAD, (98,), (), "active.force", None),  # Coulomb's, without the load
    ],
)
def test_first_wrong_answer(problem, active, stability, first, follow):
    verdict = checked(
        problem,
        stability=dict(zip(("weight", "sliding_factor", "overturning_factor"), stability, strict=False)),
        active=dict(zip(("force", "height_of_action"), active, strict=False)),
    )
    assert (verdict.passed, verdict.first_wrong, verdict.later_steps_follow) == (not first, first, follow)
    json.dumps(verdict.to_dict(), allow_nan=False)


@pytest.mark.parametrize(
    ("slip", "first"),
    [
        ({"force": 100}, "active.force"),
        ({"height": 2.5}, "active.height_of_action"),
        ({"weight": 260}, "stability.weight"),
    ],
)
def test_one_mistake_is_carried_through_the_whole_wall(slip, first):
    verdict = checked(**block(**slip))
    assert (verdict.first_wrong, verdict.later_steps_follow) == (first, True)
    assert marks(verdict).count("OFF") == 1


@pytest.mark.parametrize("path", [(table, name) for table, values in block().items() for name in values])
def test_a_wrong_value_never_hides_behind_right_ones(path):
    answers = block()
    answers[path[0]][path[1]] *= 1.06
    assert checked(**answers).first_wrong == ".".join(path)


def test_pressures_follow_from_a_wrong_eccentricity():
    own = {"eccentricity": 0.2, "toe_pressure": 125 * (1 + 1.2 / 2.6), "heel_pressure": 125 * (1 - 1.2 / 2.6)}
    assert marks(checked(stability=own)) == ["OFF", "follows", "follows"]


def test_the_vertical_part_holds_at_its_own_place_on_a_battered_back():
    # A triangle on a base of 3 m, 5 m high: 187.5 kN/m at 1 m from the toe, with a crest of 1 cm besides.
    wall = {"wall": {"height": 5, "batter": math.degrees(math.atan(0.6))}, "soil": SAND}
    force = {"horizontal": 60, "vertical": 90, "height_of_action": 2.5}
    own = {"overturning_factor": (188.75 + 90 * 1.5) / (60 * 2.5)}
    assert (
        marks(checked(wall | {"stability": {"crest_width": 0.01}}, active=force, stability=own))[-1]
        == "follows"
    )


def test_small_errors_that_add_up_are_not_a_mistake():
    assert checked(**block(force=77, height=1.71, weight=317)).passed


def test_but_they_may_not_creep():
    answers = {"active": {"force": 77}, "stability": {"driving": 79}}
    assert checked(**answers).first_wrong == "stability.driving"


def test_a_value_that_is_only_miscopied():
    answers = block()
    answers["stability"]["weight"] = 235
    verdict = checked(**answers)
    assert (verdict.later_steps_follow, marks(verdict).count("OFF")) == (False, 1)
    assert "miscopied" in verdict.advice


def test_coefficient_force_and_parts():
    rough = {"wall": {"height": 6, "friction": 20}, "soil": SAND}
    force = 0.5 * 18 * 36 * 0.4
    parts = {"horizontal": force * math.cos(math.radians(20)), "vertical": force * math.sin(math.radians(20))}
    verdict = checked(rough, active={**parts, "force": force, "coefficient": 0.4})
    assert (verdict.first_wrong, marks(verdict)) == ("active.coefficient", ["OFF", *["follows"] * 3])


def test_faces_come_before_their_sum():
    # One plane back, cut at 3 m: 27 kN/m at 4 m above the base, and 81 kN/m at 4/3 m.
    cut = {"wall": {"face": [{"height": 3}, {"height": 3}]}, "soil": SAND}
    whole = {"force": 135, "height_of_action": (27 * 4 + 108 * 4 / 3) / 135}
    verdict = checked(cut, active={**whole, "faces": [{"force": 27}, {"force": 108}]})
    assert (verdict.first_wrong, verdict.face, verdict.later_steps_follow) == (
        "active.faces.1.force",
        2,
        True,
    )


def test_water_left_out_of_the_total():
    wet = {"wall": {"height": 6}, "soil": SAND | {"saturated_unit_weight": 19.81}, "water": {"depth": 0}}
    verdict = checked(
        wet, active={"force": 60, "water_force": 0, "total_horizontal": 60, "total_height_of_action": 2}
    )
    assert marks(verdict) == ["right", "OFF", "follows", "right"]


def test_soil_on_the_heel_left_out():
    # A stem of 0.4 m × 4.5 m on a slab of 3 m × 0.5 m weighs 82.5 kN/m.
    wall = BLOCK | {"stability": {"crest_width": 0.4, "toe": 0.6, "heel": 2, "slab": 0.5}}
    own = {"weight": 82.5, "virtual_back": {"soil_weight": 0}, "sliding_factor": 82.5 * TAN_30 / 75}
    verdict = checked(wall, stability=own)
    assert (verdict.first_wrong, verdict.later_steps_follow) == ("stability.virtual_back.soil_weight", True)


def test_verdict_follows_from_the_student_s_own_factor():
    verdict = checked(stability={"sliding_factor": 1.2, "passed": False, "outcome": "failed"})
    assert marks(verdict) == ["OFF", "follows", "follows"]


def test_answers_go_on_from_the_drawing():
    problem = BLOCK | {"measured": {"CE": 2.89, "force": 150}}
    verdict = checked(problem, **block(force=150) | {"stability": {"sliding_factor": 1.25}})
    assert (verdict.first_wrong, verdict.diagnosis, verdict.later_steps_follow) == (
        "force",
        "half-omitted",
        True,
    )


@pytest.mark.parametrize("lean", [0, 10])
def test_wall_friction_left_out_of_the_drawing_or_throughout(lean):
    # Rankine's construction for δ = 10°, on a block of 375 kN/m.
    drawing = {"scale": 100, "BD": 120, "BH": 30, "BE": 60, "CE": 34.5, "slip_angle": 60, "force": 107}
    problem = {"wall": {"height": 6, "friction": 10}, "soil": SAND, "stability": {"crest_width": 2.5}}
    across, down = (107 * part(math.radians(lean)) for part in (math.cos, math.sin))
    own = {
        "sliding_factor": (375 + down) * TAN_30 / across,
        "overturning_factor": (468.75 + 2.5 * down) / (2 * across),
    }
    verdict = checked(problem | {"measured": drawing}, stability=own)
    assert (verdict.diagnosis, verdict.later_steps_follow) == ("wall-friction-omitted", True)


def test_janssen_s_ratio_is_carried():
    silo = {
        "silo": {"shape": "circle", "width": 4, "depth": 10, "wall_friction": 20, "lateral_ratio": 0.4},
        "soil": SAND,
    }
    rate = 0.6 * math.tan(math.radians(20))
    stress = 18 * (1 - math.exp(-10 * rate)) / rate
    verdict = checked(
        silo, silo={"lateral_ratio": 0.6, "vertical_stress": stress, "wall_pressure": 0.6 * stress}
    )
    assert marks(verdict) == ["OFF", "follows", "follows"]


@pytest.mark.parametrize(
    "more",
    [
        {"side": "both", "method": "rankine"},
        {"side": "rest"},
        {"method": "culmann", "seismic": {"kh": 0.1}},
        {"side": "passive", "method": "spiral"},
        {"soil": [SAND | {"thickness": 2}, SAND | {"cohesion": 10}], "water": {"depth": 3}},
        {"load": [{"offset": 1, "force": 20, "model": "elastic"}], "foundation": SAND},
        {"case": [{"name": "wet", "water": {"depth": 1}}], "stability": {"crest_width": 2.6, "joints": [2]}},
    ],
)
@pytest.mark.parametrize("lang", ["en", "ru"])
def test_any_result_may_be_answered(more, lang):
    problem = BLOCK | {"second_opinion": False} | more
    solution = poncelet.solve(problem)
    values = {path: value for path, value in flattened(solution.to_dict()) if value is not None}
    assert checked(problem, lang, **values).passed
    for path, label, _ in askable(solution, lang)[::3]:
        assert checked(problem, lang, **values | {path: values[path] * 1.5 + 10}).first_wrong == path
        assert "_" not in label


@pytest.mark.parametrize(("tolerance", "passed"), [(0.05, True), ("5%", True), (5, True), ("0.2%", False)])
def test_tolerance(tolerance, passed):
    assert checked(tolerance=tolerance, active={"force": 78.5}).passed is passed


def test_units_commas_and_saving():
    problem = poncelet.solve(BLOCK | {"answers": {"Active": {"Height of action": "166,7 cm"}}}).problem
    assert poncelet.check(problem.to_dict()).passed


def test_wrong_sign_is_told():
    assert "sign" in checked(stability={"eccentricity": -0.385}).advice


@pytest.mark.parametrize(
    ("answers", "code", "told"),
    [
        ({"active": {"forse": 75}}, "unknown-answer", "answers.active.force?"),
        ({"force": 75}, "unknown-answer", "answers.active.force?"),
        ({"active": {"sliding": 2.5}}, "unknown-answer", "answers.stability.sliding_factor?"),
        ({"stabilty": {"weight": 325}}, "unknown-answer", "answers.stability.weight?"),
        ({"active": {"faces": [{}, {"force": 1}]}}, "unknown-answer", "answers.active.faces[1].force?"),
        ({"tolerence": 0.1}, "unknown-answer", "answers.tolerance?"),
        ({"passive": {"force": 675}}, "not-solved", 'side = "both"'),
        ({"stability": {"bearing_factor": 2}}, "no-such-answer", "Remove it"),
        ({"tolerance": 0.5}, "bad-tolerance", "0.05"),
        ({"active": {"force": "75 m"}}, "wrong-unit", "answers.active.force"),
        ({"active": {"force": True}}, "not-a-number", "answers.active.force"),
        ({"active": {"force": 75, "Force": 76}}, "duplicate-key", "answers.active.force"),
        ({"tolerance": 0.05}, "nothing-measured", "[answers]"),
    ],
)
def test_refusals(answers, code, told):
    with pytest.raises(poncelet.InputError) as caught:
        checked(**answers)
    assert (caught.value.code, told in caught.value.message) == (code, True)


def test_answers_alone_have_no_overlay(tmp_path, capsys):
    with pytest.raises(poncelet.InputError) as caught:
        overlay_of(checked(active={"force": 75}))
    assert caught.value.code == "nothing-to-overlay"
    (source := tmp_path / "mine.json").write_text(json.dumps(BLOCK | {"answers": block(height=2.5)}))
    assert main(["check", str(source)]) == 1
    assert "height of action" in capsys.readouterr().out
