"""The form's table, and the conversions, messages and examples that rest on it."""

import re

import pytest

import poncelet
from poncelet.problem.keys import keys_of
from poncelet.web import answers
from poncelet.web.form import GROUPS, label_of
from poncelet.web.messages import worded
from poncelet.words import Words, catalogue, languages
from support.walls import HANDBOOK

LB_PER_KN, FEET_PER_METRE = 224.80894309971, 3.2808398950131
EXAMPLES = {example["name"]: example for example in answers.wording("en")["examples"]}


def in_units(problem, units):
    return answers.restated(answers.Ask(problem=problem, units=units))["problem"]


@pytest.mark.parametrize("lang", languages())
def test_every_field_has_a_label(lang):
    keys = [key for group in GROUPS for key in keys_of(group.path) if key.in_form and key.kind != "table"]
    assert [key.field for key in keys if not label_of(key, Words(lang))] == []


def test_cases_charts_corners_and_answers_are_converted_too():
    foot = 0.3048
    feet = in_units(
        HANDBOOK
        | {
            "wall": {"height": 20 * foot},
            "stability": {"outline": [[0, 0], [10 * foot, 0], [10 * foot, 20 * foot], [0, 20 * foot]]},
            "case": [{"name": "Wet", "water": {"depth": "3.048 m"}, "ground": {"surcharge": "0,5"}}],
            "chart": {"x": "ground.surcharge", "range": [0, 1], "y": "active.force"},
            "answers": {"tolerance": 0.05, "active": {"height_of_action": foot, "slip_angle": 60}},
        },
        "us",
    )
    psf = LB_PER_KN / FEET_PER_METRE**2
    assert feet["stability"]["outline"] == [[0, 0], [10, 0], [10, 20], [0, 20]]
    assert feet["case"][0]["water"] == {"depth": "3.048 m", "unit_weight": pytest.approx(9.81 * psf * foot)}
    assert feet["case"][0]["ground"]["surcharge"] == pytest.approx(psf / 2)
    assert feet["chart"]["range"] == pytest.approx([0, psf])
    assert feet["answers"] == {"tolerance": 0.05, "active": {"height_of_action": 1, "slip_angle": 60}}


@pytest.mark.parametrize(
    "name", ["assignment-stability", "clay-and-water", "culmann", "hodograph", "task-site", "strip-flume"]
)
def test_in_feet_it_is_the_same_wall(name):
    problem = EXAMPLES[name]["problem"]
    before, after = poncelet.solve(problem), poncelet.solve(in_units(problem, "us"))
    was, now = before.active or before.passive, after.active or after.passive
    assert now.total_horizontal == pytest.approx(was.total_horizontal * LB_PER_KN / FEET_PER_METRE, rel=1e-6)
    if before.stability:
        assert [v.value for v in after.stability.verdicts[:2]] == pytest.approx(
            [v.value for v in before.stability.verdicts[:2]]
        )


@pytest.mark.parametrize("name", EXAMPLES)
def test_there_and_back_leaves_the_numbers_as_typed(name):
    problem = EXAMPLES[name]["problem"]
    own = problem.get("units", "si")
    assert in_units(in_units(in_units(problem, "tonne"), "si" if own == "us" else "us"), own) == problem


def test_notes_and_measurements_are_converted_but_not_millimetres_of_paper():
    extra = {"drawing": {"width": 90, "note": [{"text": "x", "at": [0.3048, -3.048]}]}}
    feet = in_units(HANDBOOK | extra | {"measured": {"BD": 30.48, "slip_angle": 60}}, "us")
    assert feet["drawing"] == {"width": 90, "note": [{"text": "x", "at": [1, -10]}]}
    assert feet["measured"] == {"bd": 100, "slip_angle": 60}
    assert in_units(HANDBOOK | {"measured": {"scale": 100, "BD": 189}}, "us")["measured"]["bd"] == 189


@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize(
    "change",
    [
        {},
        {"measured": {"BD": "x"}},
        {"measured": {"BD": 1}, "water": {"depth": 1}},
        {"ground": {"slope": 40}},
        {"ground": {"surcharge_tilt": 5}},
        {"ground": {"profile": [[2, 0], [1, 0]]}},
        {"method": "poncelet", "water": {"depth": 1}},
        {"stability": {"crest_width": 0, "front_batter": -30}},
        {"stability": {"crest_width": 2, "base_coefficient": 30}},
        {"wall": {"height": 8, "batter": 95}},
        {"soil": {"unit_weight": 1.8, "friction": 30}, "water": {"depth": 1}},
        {"soil": [{"unit_weight": 18, "friction": 30, "thickness": 2}, {"unit_weight": 18, "friction": 5}]},
    ],
)
def test_messages_speak_of_no_key_table_or_command(change, lang):
    attempt = poncelet.check if "measured" in change or not change else poncelet.solve
    with pytest.raises((poncelet.InputError, poncelet.NoEquilibrium)) as caught:
        attempt(HANDBOOK | change)
    text = worded(caught.value, lang)
    assert not re.search(r"[a-z][._][a-z]|\[[a-z]|`|--|units =", text)
    assert lang == "en" or not re.search("[a-z]{3}", text)


def test_a_rewording_asks_only_for_values_that_its_message_has():
    entries, slots = catalogue("en"), lambda text: set(re.findall(r"\{(\w+)", text))
    for key, text in entries.items():
        if key.startswith("page-message.") and key != "page-message.label":
            original = key.removeprefix("page-message.").replace("-", ".", 1)
            assert slots(text) <= slots(entries[original]) | {"field"}, key


def test_russian_examples_hold_no_english():
    for example in answers.wording("ru")["examples"]:
        said = re.findall(r'^(?:title|name|text|source) = "(.*)"', example["text"], re.MULTILINE)
        assert said
        assert [text for text in said if re.search("[a-z]{3}", text)] == []


def test_rankines_state_opens_on_mohrs_circle():
    soil = {"unit_weight": 18, "friction": 30}
    problem = {"method": "rankine", "wall": {"height": 6}, "ground": {"slope": 20}, "soil": soil}
    answer = answers.solved(answers.Ask(problem=problem, lang="ru"))
    assert (answer["figure"], answer["summary"]["rows"][0]["values"]) == ("mohr", ["134,2"])
