import math
from random import Random

import pytest
from pytest import approx

import poncelet
from poncelet.report.summary import summarise
from support.gravity import LIFTED, UNLOADED, block, measures_by_slices, random_gravity_wall

LENIENT = {"required_sliding": 1, "required_overturning": 1, "eccentricity_limit": 0.5}


def failing(problem):
    solution = poncelet.solve(problem)
    names = [verdict.name for verdict in solution.stability.verdicts if not verdict.passed]
    assert solution.stability.passed is (not names)
    assert ("unstable" in [warning.code for warning in solution.warnings]) is bool(names)
    return names


@pytest.mark.parametrize(
    ("limits", "names"),
    [
        # By hand: factors of 2.406 and 3.125, e/b = 0.16, and 294 kPa under the toe.
        ({"required_sliding": 2.4, "required_overturning": 3.125}, []),
        ({"eccentricity_limit": 0.16, "allowable_pressure": 294}, []),
        ({"required_sliding": 2.41}, ["sliding"]),
        ({"required_overturning": 3.13}, ["overturning"]),
        ({"eccentricity_limit": 0.159}, ["eccentricity"]),
        ({"allowable_pressure": "293 kPa"}, ["pressure"]),
        ({"reliability_factor": 2.5}, ["snip"]),
    ],
)
def test_each_limit_alone_fails_the_wall(limits, names):
    assert failing(block(3, **limits)) == names


@pytest.mark.parametrize(
    "limit", [{"required_sliding": 0.9}, {"eccentricity_limit": 6}, {"allowable_pressure": 0}]
)
def test_a_senseless_limit_is_refused(limit):
    with pytest.raises(poncelet.InputError, match=next(iter(limit))):
        poncelet.solve(block(3, **limit))


@pytest.mark.parametrize(
    "problem",
    [block(math.sqrt(2.88)), block(2, {"wall": {"height": 6, "batter": -45}}, front_batter=45), LIFTED],
    ids=["on the toe's edge", "behind the heel", "lifted"],
)
def test_no_limit_lets_a_fallen_wall_pass(problem):
    propped = LENIENT | {"embedment": 6, "front_coefficient": 3}
    assert "eccentricity" in failing(problem | {"stability": problem["stability"] | propped})


def test_a_factor_with_nothing_to_resist_is_met():
    assert not {"sliding", "overturning"} & set(failing(UNLOADED))


def test_a_slight_earthquake_does_not_excuse_a_wall():
    # e/b = 1.44/b² = 0.23, between the two limits.
    assert failing(block(2.5)) == ["eccentricity"]
    assert failing(block(2.5, {"seismic": {"kh": 0}})) == ["eccentricity"]
    assert failing(block(2.5, {"seismic": {"kh": 0.001}})) == ["static-eccentricity"]


def test_without_a_static_answer_the_whole_force_is_raised_and_the_wall_cannot_pass(monkeypatch):
    monkeypatch.setattr("poncelet.statics.sides._static", lambda *_: None)
    problem = block(6, {"seismic": {"kh": 0.1}})
    solution = poncelet.solve(problem)
    assert solution.stability.overturning_factor == approx(2700 / (3.6 * solution.active.force + 270))
    assert failing(problem) == ["static-equilibrium"]
    assert poncelet.draw(solution, figure="stability").svg()


def test_the_warning_and_the_summary_give_each_value_beside_its_limit():
    solution = poncelet.solve(block(3, required_sliding=2.41, allowable_pressure=200))
    (warning,) = solution.warnings
    assert "sliding: 2.405626 (at least 2.41)" in warning.message
    assert "294.0 kPa (at most 200.0 kPa)" in warning.message
    assert "overturning" not in warning.message
    *rows, whole = summarise(solution).stability.verdicts
    assert [row.passed for row in rows] == [False, True, True, False, True]
    assert (whole.comparison, whole.verdict) == ("limits met: 3 of 5", "FAILED")


def on_faces(side):
    return [(face.horizontal, face.vertical, face.height_of_action) for face in side.faces]


@pytest.mark.parametrize("seed", range(60))
def test_verdicts_agree_with_a_wall_summed_in_slices(seed):
    dice = Random(seed)
    problem, kh = random_gravity_wall(dice, 1 + seed % 3), dice.choice([0, 0.02, 0.06])
    problem["stability"]["allowable_pressure"] = 250
    problem["stability"]["front_batter"] += dice.choice([0, 30])  # so that some lean on the heel
    static = poncelet.solve(problem).active
    solution = poncelet.solve(problem | {"seismic": {"kh": kh}})
    still = measures_by_slices(problem, on_faces(static))
    situations = {"": ([still], 1.5, 1 / 6)}
    if kh:
        shaken, height = solution.active, solution.problem.wall.height
        added = (shaken.horizontal - static.horizontal, shaken.vertical - static.vertical, 0.6 * height)
        both = [
            measures_by_slices(problem, earth, kh) for earth in (on_faces(shaken), [*on_faces(static), added])
        ]
        situations = {"": (both, 1.1, 1 / 3), "static-": situations[""]}
    verdicts = {verdict.name: verdict for verdict in solution.stability.verdicts}
    met = {}
    for prefix, (measures, factor, offset) in situations.items():
        limits = {
            "sliding": factor,
            "overturning": factor,
            "eccentricity": offset,
            "pressure": 250,
            "snip": 1,
        }
        for name, limit in limits.items():
            values, verdict = [measure[name] for measure in measures], verdicts[prefix + name]
            is_factor = name in ("sliding", "overturning")
            worst = min(values) if is_factor else max(values)
            met[prefix + name] = worst >= limit if is_factor else worst <= limit
            found = verdict.value / verdict.limit if name == "snip" else verdict.value
            assert found == (None if worst == math.inf else approx(worst, rel=1e-4, abs=1e-5)), verdict
    assert {name: verdict.passed for name, verdict in verdicts.items()} == met
    assert solution.stability.passed is all(met.values())
