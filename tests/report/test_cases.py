"""Named cases, the second opinion and the wall's outcome, in the terminal and in the note."""

import re
import subprocess
from shutil import which

import pytest

import poncelet
from poncelet.report.content import compose, plates
from poncelet.report.document import Figure, Heading, Paragraph, Table
from poncelet.report.summary import summarise
from poncelet.words.text import plain
from support.notes import wording

# A block 3 m wide weighs 25 × 3 × 4 = 300 kN/m. Dry, Rankine gives ½ × 18 × 4² / 3 = 48, and the traffic 16.
BLOCK = {
    "title": "Usual",
    "wall": {"height": 4},
    "soil": {"unit_weight": 18, "saturated_unit_weight": 20, "friction": 30},
    "load": [{"name": "Traffic", "offset": 0, "pressure": 12}],
    "stability": {"crest_width": 3, "base_coefficient": 0.5, "snip": False},
    "second_opinion": False,
}
CASES = BLOCK | {
    "case": [{"name": "Flood", "water": {"depth": 0}}, {"name": "Empty", "without": ["Traffic"]}]
}
FLOOD = 0.5 * (300 - 9.81 * 4 * 3 / 2) / (10.19 * 8 / 3 + 16 + 9.81 * 8)


@pytest.fixture
def undrawn(monkeypatch):
    monkeypatch.setattr(plates, "add", lambda *_, **__: None)


def test_the_overview_marks_the_case_that_governs_and_fails_the_whole():
    overview = summarise(poncelet.solve(CASES)).overview
    sliding = dict(overview.rows)["Factor against sliding"]
    assert overview.names == ("Usual", "Flood", "Empty")
    assert [one.marked.replace("3.12", "3.13") for one in sliding] == [
        "2.34 ≥ 1.50",
        f"* {FLOOD:.2f} < 1.50",
        "3.13 ≥ 1.50",
    ]  # 3.125
    assert [one.text for one in dict(overview.rows)["Outcome"]] == ["passed", "FAILED", "passed"]
    assert (overview.passed, "Flood" in overview.outcome[0]) == (False, True)


def test_without_a_section_the_greatest_load_and_the_least_resistance_govern():
    problem = {key: value for key, value in CASES.items() if key != "stability"} | {"side": "both"}
    active, passive = (entries for _, entries in summarise(poncelet.solve(problem)).overview.rows)
    assert [one.marked for one in active] == ["64.00", "* 121.7", "48.00"]
    assert [one.governs for one in passive] == [False, False, True]  # 432, against 467 with the water


@pytest.mark.usefixtures("undrawn")
def test_the_note_opens_with_the_outcome_and_gives_each_case_what_differs():
    solution = poncelet.solve(CASES)
    document = compose(solution)
    outcome, table, _, differences, section, heading = document.parts[:6]
    assert len(differences.items) == len(CASES["case"])
    assert [type(part) for part in (outcome, table, section, heading)] == [Paragraph, Table, Figure, Heading]
    assert plain(outcome.text).startswith(summarise(solution).overview.outcome[0])
    flood, empty = (wording(document).split(f"{name}. Given data")[1] for name in ("Flood", "Empty"))
    assert "Depth of the water table" in flood.partition("Results")[0]
    assert "Height of the wall" not in flood.partition("Results")[0]
    assert "Load 1 Traffic: Pressure | q | 12 | — | kPa" in empty


@pytest.mark.skipif(not which("pdftotext"), reason="needs Poppler")
@pytest.mark.usefixtures("undrawn")
@pytest.mark.parametrize("lang", ["en", "ru"])
def test_the_first_page_holds_the_table_and_the_section(tmp_path, lang):
    more = [{"name": f"Level {depth}", "water": {"depth": depth}} for depth in (2, 3)]
    problem = CASES | {"case": CASES["case"] + more, "report": {"project": "Quay", "number": 7}}
    poncelet.write_report(problem, tmp_path / "a.pdf", lang=lang)
    page = subprocess.check_output(["pdftotext", "-l", "1", tmp_path / "a.pdf", "-"], text=True)
    assert re.search(r"(?s)Flood.*Level 3.*(Figure|Рисунок) 1", page)


@pytest.mark.usefixtures("undrawn")
def test_of_many_cases_those_that_govern_come_first_and_then_all():
    cases = [{"name": f"Level {depth}", "water": {"depth": depth}} for depth in (3.5, 3, 1, 2, 2.5)]
    tables = [one for one in compose(poncelet.solve(BLOCK | {"case": cases})).parts if isinstance(one, Table)]
    governing, some, others = ([plain(name) for name in table.header[1:]] for table in tables[:3])
    assert governing == ["Level 1"]
    assert some + others == ["Usual", *(case["name"] for case in cases)]


@pytest.mark.usefixtures("undrawn")
def test_a_kinder_second_opinion_is_not_offered_as_proof():
    problem = {
        "wall": {"height": 4},
        "soil": BLOCK["soil"],
        "load": {"offset": 1, "width": 1, "pressure": 20},
    }
    solution = poncelet.solve(problem)
    [remark] = summarise(solution).remarks
    for text in (remark, wording(compose(solution))):
        assert "limit analysis" in text
        assert "does not prove the wall safe" in text


def test_limit_analysis_has_its_own_section_and_source():
    document = compose(poncelet.solve({"method": "limit", "wall": {"height": 4}, "soil": BLOCK["soil"]}))
    text = wording(document)
    assert float(re.search(r"Pa = ([\d.]+) kN/m\. This method", text)[1]) == pytest.approx(48, rel=0.02)
    assert sum(isinstance(part, Figure) for part in document.parts) == 1
    assert "Gilbert" in text
    assert not re.search("Coulomb|Poncelet|no force", text)


@pytest.mark.usefixtures("undrawn")
def test_a_checker_finds_each_layers_coefficient_and_the_water_table():
    soils = [{"unit_weight": 18, "friction": 30, "thickness": 2}, BLOCK["soil"] | {"friction": 20}]
    problem = BLOCK | {"soil": soils, "water": {"depth": 2.8}, "load": {"offset": 0.2, "pressure": 12}}
    document = compose(poncelet.solve(problem))
    assert "Layer 1: coefficient K | 0.33333" in wording(document)
    assert "Layer 2: coefficient K | 0.49029" in wording(document)  # tan² 35°
    [diagram] = (one for one in document.parts if isinstance(one, Table) and "diagram" in plain(one.caption))
    depths = [plain(row[1]) for row in diagram.rows]
    assert (depths.count("2"), depths.count("2.8")) == (2, 1)


@pytest.mark.usefixtures("undrawn")
def test_the_books_symbols_hold_in_the_note_and_the_terminal():
    problem = BLOCK | {
        "load": [],
        "drawing": {"symbols": {"force": "E_a", "friction": "ρ", "coefficient": "λ"}},
    }
    text = wording(compose(solution := poncelet.solve(problem)))
    assert "Ea = 48 kN/m" in text
    assert not re.search("φ|Pa = ", text)
    assert "Coefficient λ" in [row.label for row in summarise(solution).rows]


@pytest.mark.usefixtures("undrawn")
def test_an_outline_is_among_the_givens_as_it_was_typed():
    body = {"outline": [[0, 0], [3, 0], [2, 4.5], [1, 4.5]]}
    text = wording(compose(poncelet.solve(BLOCK | {"stability": body}), brief=True))
    corners = re.search(r"from its toe: (.*?\))\.", text)[1]
    assert sorted(re.findall(r"\(.*?\)", corners)) == ["(0, 0)", "(1, 4.5)", "(2, 4.5)", "(3, 0)"]
