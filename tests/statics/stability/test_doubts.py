"""Three outcomes, the doubts that are tried, loads that move, and several cases."""

import pytest
from pytest import approx

import poncelet
from poncelet.report.summary import summary_in
from poncelet.statics.stability.verdicts import conclusion
from poncelet.words import Words
from support.printed_note import body_of
from support.readback import Figure

CLAY = {
    "wall": {"height": 4},
    "soil": {"unit_weight": 19, "friction": 25, "cohesion": 20},
    "stability": {"crest_width": 0.5},
}
WET = {
    "wall": {"height": 5},
    "ground": {"surcharge": 10},
    "soil": {"unit_weight": 19, "friction": 30, "saturated_unit_weight": 20},
    "water": {"depth": 3.8},
    "stability": {"crest_width": 0.35, "toe": 0.6, "heel": 2.3, "slab": 0.5, "embedment": 1.2}
    | {"front_coefficient": 3, "base_friction": 25},
}
FOOTING = {
    "second_opinion": False,
    "wall": {"height": 4.5, "friction": 20},
    "soil": {"unit_weight": 19, "friction": 34},
    "load": [{"offset": 4.5, "pressure": 150, "width": 1}],
    "stability": {"crest_width": 1.75, "unit_weight": 22},
}
TEE = {
    "second_opinion": False,
    "wall": {"height": 5},
    "ground": {"slope": 5, "surcharge": 10},
    "soil": {"unit_weight": 18, "friction": 32},
    "stability": {
        "crest_width": 0.3,
        "front_batter": 2,
        "toe": 0.8,
        "heel": 3,
        "slab": 0.5,
        "base_friction": 30,
    },
}


def loaded(problem, **load):
    return problem | {"load": [{"force": 50} | load]}


def in_front(level):
    return WET | {"stability": WET["stability"] | {"front_water": level}}


def modelled(model):
    return FOOTING | {"load": [FOOTING["load"][0] | {"model": model}]}


def said(result, lang="en"):
    phrase = conclusion(result)
    return Words(lang).say(phrase.key, **phrase.values)


DOUBTS = [
    ("dry-crack", CLAY, CLAY | {"flooded_crack": True}, CLAY | {"flooded_crack": False}, "flooded_crack"),
    ("dry-front", WET, in_front(1.2), in_front(0), "front_water"),
    ("load-beyond-wedge", FOOTING, modelled("elastic"), modelled("wedge"), "model"),
    (
        "load-over-heel",
        loaded(TEE, offset=2.99),
        loaded(TEE, offset=3),
        loaded(TEE, offset=2.99, model="wedge"),
        "offset_range",
    ),
]


@pytest.mark.parametrize(
    ("code", "silent", "worse", "settled", "key"), DOUBTS, ids=[one[0] for one in DOUBTS]
)
def test_a_doubt_gives_the_number_of_the_worse_file_and_the_key_that_settles_it(
    code, silent, worse, settled, key
):
    solution, sunk = poncelet.solve(silent), poncelet.solve(worse).stability
    result = solution.stability
    assert (result.outcome, result.passed, result.reservations) == ("doubtful", True, (code,))
    assert [warning.code for warning in solution.warnings].count(code) == 1
    assert sunk.outcome == "failed"
    assert key in said(result)
    missed = [one.value for one in sunk.verdicts if not one.passed]
    assert any(f": {value:.{places}f} (" in said(result) for value in missed for places in (2, 3))
    again = poncelet.solve(poncelet.solve(settled).problem.to_dict()).stability
    assert (again.outcome, again.reservations) == ("passed", ())


def test_a_doubt_that_the_wall_survives_is_no_reservation():
    solution = poncelet.solve(CLAY | {"stability": {"crest_width": 3.5}})
    assert [trial.code for trial in solution.stability._working.trials] == ["dry-crack"]
    assert (solution.stability.outcome, solution.warnings) == ("passed", ())


def test_a_load_well_on_the_heel_is_not_moved():
    assert poncelet.solve(loaded(TEE, offset=1.9)).stability.outcome == "passed"


@pytest.mark.parametrize(("width", "outcome"), [(4.3, "doubtful"), (5.5, "passed")])
def test_a_worse_mechanism_is_tried_on_the_wall(width, outcome):
    overhang = {
        "wall": {"height": 6, "batter": -25, "friction": 30},
        "soil": {"unit_weight": 18, "friction": 30},
    }
    body = {
        "crest_width": width,
        "front_batter": 25,
        "base_friction": 6.2,
        "eccentricity_limit": 0.5,
        "snip": False,
    }
    solution = poncelet.solve(overhang | {"stability": body})
    result, (trial,) = solution.stability, solution.stability._working.trials
    assert trial.verdicts[0].value == approx(result.resisting / solution.active.limit_horizontal)
    assert "worse-mechanism" in [warning.code for warning in solution.warnings]
    assert result.outcome == outcome


@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize("problem", [TEE, CLAY, in_front(1.2)], ids=["passed", "doubtful", "failed"])
def test_the_terminal_the_figure_and_the_note_say_the_same(problem, lang, tmp_path):
    solution = poncelet.solve(problem)
    poncelet.write_report(solution, tmp_path / "note.html", lang=lang)
    shown = [
        str(summary_in(Words(lang), solution).stability),
        " ".join(Figure(poncelet.draw(solution, figure="stability", lang=lang).svg()).texts),
        body_of((tmp_path / "note.html").read_text(encoding="utf-8")).text,
    ]
    letters = [
        [letter for letter in text if letter.isalnum()] for text in (said(solution.stability, lang), *shown)
    ]
    assert all("".join(letters[0]) in "".join(text) for text in letters[1:])


def test_each_loading_of_the_base_is_named_and_the_worse_is_drawn():
    problem = TEE | {"stability": TEE["stability"] | {"allowable_pressure": 200, "heel": 2}, "ground": {}}
    solution = poncelet.solve(loaded(problem, force=20, offset=1.9, model="wedge"))
    without = poncelet.solve(problem).stability.toe_pressure
    assert solution.stability.toe_pressure < without - 5
    summary = summary_in(Words("en"), solution).stability
    rows = {row.label: float(row.values[0]) for row in summary.rows if row.name.startswith("toe_pressure")}
    assert {label.partition(", ")[2]: value for label, value in rows.items()} == {
        "with the load over the heel": approx(solution.stability.toe_pressure, abs=0.06),
        "without the load over the heel": approx(without, abs=0.06),
    }
    assert summary.verdicts[3].comparison.endswith("without the load over the heel")
    texts = [
        " ".join(text.split()) for text in Figure(poncelet.draw(solution, figure="stability").svg()).texts
    ]
    assert {f"σ = {without:.2f} kPa", "without the load over the heel"} <= set(texts)


@pytest.mark.parametrize(
    "load", [{"force": 50}, {"force": 50, "model": "elastic"}, {"pressure": 40, "width": 1.5}]
)
def test_no_place_in_a_range_is_worse_than_those_found(load):
    site = TEE | {"stability": TEE["stability"] | {"allowable_pressure": 200}}
    found = poncelet.solve(site | {"load": [load | {"offset_range": [0.2, 7]}]}).stability

    def at(offset):
        return poncelet.solve(
            site | {"load": [{"model": "wedge"} | load | {"offset": offset}]}
        ).stability.verdicts

    scan = [at(0.2 + 0.4 * step) for step in range(17)] + [at(5.2)]
    for index, verdict in enumerate(found.verdicts[:4]):
        values = [verdicts[index].value for verdicts in scan]
        assert verdict.value <= min(values) * 1.0005 if index < 2 else verdict.value >= max(values) * 0.9995
        assert at(*verdict.offsets)[index].value == approx(verdict.value)
    assert (found.sliding_factor, found.overturning_factor) == tuple(one.value for one in found.verdicts[:2])


def test_a_stem_has_the_moment_of_its_own_worst_place():
    site = TEE | {"stability": TEE["stability"] | {"joints": [0.5]}}
    moving, on_the_stem = (
        poncelet.solve(loaded(site, **place)) for place in ({"offset_range": [0, 6]}, {"offset": 0})
    )
    assert moving.problem.all_loads[0].offset == approx(3)
    assert moving.stability.joints[0].moment == approx(on_the_stem.stability.joints[0].moment)


def test_a_wall_fails_wherever_in_the_range_it_would():
    solution = poncelet.solve(loaded(TEE, offset_range=[0, 6], name="Crane"))
    assert solution.stability.outcome == "failed"
    assert solution.problem.all_loads[0].offset == approx(3)
    assert [warning.code for warning in solution.warnings].count("unstable") == 1
    assert solution.problem.to_dict()["load"] == [{"force": 50, "offset_range": [0, 6], "name": "Crane"}]


@pytest.mark.parametrize(("side", "worst"), [("active", 1), ("passive", 30)])
def test_without_a_section_the_load_stands_where_the_force_is_worst(side, worst):
    site = {"wall": {"height": 4}, "soil": TEE["soil"], "side": side, "second_opinion": False}
    moving, fixed = (
        getattr(poncelet.solve(loaded(site, **place)), side)
        for place in ({"offset_range": [1, 30]}, {"offset": worst})
    )
    assert moving.force == approx(fixed.force)
    with pytest.raises(poncelet.InputError) as refusal:
        poncelet.solve(loaded(site, offset_range=[1, 30]) | {"side": "both"})
    assert refusal.value.code == "range-on-both-sides"


@pytest.mark.parametrize(
    ("at", "warned"),
    [([25, 5], True), ([1, -1], True), ([1, 50], True), ([1, 6.1], False), ([0, 0.5], False)],
)
def test_a_force_off_the_wall_is_pointed_out(at, warned):
    solution = poncelet.solve(TEE | {"stability": TEE["stability"] | {"force": [{"vertical": 10, "at": at}]}})
    assert ("force-off-wall" in [warning.code for warning in solution.warnings]) == warned


def test_a_doubt_of_several_cases_is_given_once_for_the_worst():
    cases = [
        {"name": "Traffic", "ground": {"surcharge": 10.5}},
        {"name": "Drained", "stability": {"front_water": 0}},
    ]
    words = said(poncelet.solve(WET | {"case": cases}).stability)
    assert words.count("stability.front_water") == 1
    assert "Case “Traffic” (and 1 more)" in words


def test_the_worst_case_speaks_for_all_and_is_drawn():
    solution = poncelet.solve(
        TEE
        | {
            "case": [
                {"name": "Blocked drain", "water": {"depth": 0}},
                {"name": "Bare", "ground": {"surcharge": 0}},
            ]
        }
    )
    assert [case.stability.outcome for case in solution.cases] == ["passed", "failed", "passed"]
    assert (solution.stability.outcome, solution.stability.passed) == ("failed", False)
    assert "Blocked drain" in said(solution.stability)
    texts = " ".join(" ".join(Figure(poncelet.draw(solution, figure="stability").svg()).texts).split())
    assert "in the case that governs: Blocked drain" in texts
    assert f"{solution.cases[1].stability.sliding_factor:.2f}" in texts


@pytest.mark.parametrize(
    "body", [{"toe_soil": True}, {"bearing_method": "general"}, {"snip": False, "condition_factor": 0.9}]
)
def test_a_key_that_does_nothing_is_named(body):
    solution = poncelet.solve(TEE | {"stability": TEE["stability"] | body})
    assert any(
        f"stability.{list(body)[-1]} has no effect" in warning.message for warning in solution.warnings
    )
