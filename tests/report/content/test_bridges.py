"""Where one number of a note gives way to another, the note says why."""

import pytest

import poncelet
from poncelet.report.content import compose, plates
from support.notes import wording

SAND = {"unit_weight": 18, "friction": 30}
SITE = {"wall": {"height": 6}, "second_opinion": False}


@pytest.fixture
def note(monkeypatch):
    monkeypatch.setattr(plates, "add", lambda *_, **__: None)
    return lambda **tables: wording(compose(poncelet.solve(SITE | tables)))


def test_a_wedge_whose_tension_is_cut_off(note):
    """The clay's pressure runs from 36 − 60 to 116 − 60 kPa: 64 kN/m in all, and 56²/40 without the pull."""
    clay = {"unit_weight": 20, "friction": 0, "cohesion": 30}
    text = note(soil=[SAND | {"thickness": 2}, clay], method="layers")
    assert "use 78.4 kN/m from a depth of 2 to 6 m, not this 64 kN/m. The wedge counts" in text
    assert text.count("The tables below use") == 1


def test_a_wedge_on_a_face_that_is_produced(note):
    """Rankine's ½ · 18 · 6² / 3, less the 12 kN/m of the upper 2 m, which the upper face bears instead."""
    faces = [{"height": 2, "batter": 10}, {"height": 4}]
    text = note(wall={"face": faces}, soil=SAND, method="culmann")
    assert "use 96 kN/m from a depth of 2 to 6 m, not this 108 kN/m. That is the area" in text


def test_the_first_page_says_what_each_case_changes_and_what_a_failure_leaves_unjudged(note):
    loads = [{"name": "Traffic", "offset": 0, "pressure": 12}, {"name": "Crane", "offset": 2, "force": 20}]
    cases = [{"name": "Loose", "soil": {"friction": 25}}, {"name": "Idle", "without": ["Traffic"]}]
    text = note(soil=SAND, load=loads, stability={"crest_width": 1}, case=cases).partition("Given data")[0]
    assert "THE WALL FAILS" in text
    assert "Not judged: " in text
    assert "Loose. Angle of internal friction φ = 25°" in text
    assert "Idle. Load 1 Traffic is left out.\n" in text
