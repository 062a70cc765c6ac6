"""A pass under a force that may be too low is never shown as a plain pass."""

import csv
import subprocess
import sys

import pytest

import poncelet
from poncelet.statics.coulomb.poncelet import Poncelet
from support.readback import Figure

WIDE = {"crest_width": 6, "front_batter": 20}
PLAIN = {
    "wall": {"height": 5, "friction": 10},
    "soil": {"unit_weight": 18, "friction": 30},
    "stability": WIDE,
}
FLAT_BACK = PLAIN | {"wall": {"height": 5, "batter": 50, "friction": 25}}
STEEP_CLAY = PLAIN | {"ground": {"slope": 20}, "soil": {"unit_weight": 18, "friction": 10, "cohesion": 30}}
DOUBTED = [
    (FLAT_BACK, "second-slip-plane", "the soil may slide on a second plane"),
    (STEEP_CLAY, "deep-slide", "a deeper slide is not tried"),
]


def test_a_sound_pass_has_no_reservation():
    solution = poncelet.solve(PLAIN)
    assert solution.stability.passed
    assert solution.to_dict()["stability"]["reservations"] == []
    assert "RESERVATION" not in solution._repr_html_()


def test_an_unchecked_force_is_a_reservation(monkeypatch):
    monkeypatch.setattr(Poncelet, "verify", lambda *_: ())
    assert poncelet.solve(PLAIN).stability.reservations == ("unchecked",)


@pytest.mark.parametrize(("problem", "code", "reason"), DOUBTED)
def test_the_result_the_table_and_the_report_give_the_reason(problem, code, reason, tmp_path):
    solution = poncelet.solve(problem)
    assert solution.stability.passed
    assert solution.stability.reservations == (code,)
    poncelet.write_report(solution, tmp_path / "note.html")
    for shown in (solution._repr_html_(), (tmp_path / "note.html").read_text(encoding="utf-8")):
        assert "WITH A RESERVATION" in shown
        assert reason in shown
        assert "The wall passes<" not in shown


@pytest.mark.parametrize("notes", ["full", "brief"])
@pytest.mark.parametrize(("lang", "words"), [("en", "may be too low"), ("ru", "может быть занижено")])
def test_the_figure_says_so(notes, lang, words):
    figure = Figure(poncelet.draw(FLAT_BACK, figure="stability", notes=notes, lang=lang, width=120).svg())
    assert words in " ".join(" ".join(figure.texts).split())
    assert not figure.faults()


def test_a_line_of_results_carries_the_warning_in_any_figure():
    figure = Figure(poncelet.draw(FLAT_BACK, notes="brief").svg())
    assert "on the unsafe side" in " ".join(" ".join(figure.texts).split())


def test_the_key_of_a_batch_says_so(tmp_path):
    table = tmp_path / "walls.csv"
    heading = "height,batter,wall_friction,unit_weight,friction,stability.crest_width,stability.front_batter"
    table.write_text(f"{heading}\n5,0,10,18,30,6,20\n5,50,25,18,30,6,20\n")
    subprocess.run([sys.executable, "-m", "poncelet", "batch", table, "-o", tmp_path / "key"], check=True)
    with (tmp_path / "key" / "answers.csv").open(encoding="utf-8-sig") as key:
        sound, doubted = csv.DictReader(key)
    assert sound["All stability checks"] == "passes"
    assert doubted["All stability checks"].startswith("with a reservation")
    assert any("second plane" in cell and "RESERVATION" in cell for cell in doubted.values())
