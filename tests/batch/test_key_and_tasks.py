"""The key answers the task, and a row may hold any key of a problem."""

import re
import subprocess
from pathlib import Path
from shutil import which

import openpyxl
import pytest

import poncelet
from poncelet.report.summary import summarise
from support.class_tables import key

# 108 kN/m at 2 m, on blocks of 150 kN/m a metre of width. At 2.2 m wide only the eccentricity is too great.
BLOCKS = "h;γ;φ;crest width;base friction\n6;18;30;2.2;30\n6;18;30;1.2;30"


def test_the_printed_key_answers_what_the_task_asks_and_no_more(batch):
    batch(BLOCKS, "-o", "out", "--figure", "task")
    book = openpyxl.load_workbook("out/answers.xlsx")
    sheet = book["To print"]
    _, _, safe, unsafe = sheet.iter_rows(values_only=True)
    assert safe[2:4] == pytest.approx((108, 2))
    assert safe[4:] == ("0 at 0; 36.00 at 6", "1.76 ≥ 1.50, safe", "1.68 ≥ 1.50, safe")
    assert unsafe[5:] == ("0.96 < 1.50, NOT safe", "0.50 < 1.50, NOT safe")
    assert sheet.sheet_properties.pageSetUpPr.fitToPage
    assert book.active.title == "Answers"
    assert key()[0]["All stability checks"] == "fails"
    if which("pdftotext"):
        printed = subprocess.check_output(["pdftotext", "out/key.pdf", "-"], text=True)
        assert "1.68 ≥ 1.50, safe" in printed
        assert not re.search("SNiP|ccentricity", printed)


def test_the_paper_is_the_flags_and_the_scale_the_rows_own(batch):
    table = "No;h;γ;φ;drawing.scale\n1;6;18;30;1:200\n2;6;18;30;-"
    assert batch(table, "-o", "out", "--paper", "A3", "--scale", "100")[0] == 0
    drawn = [poncelet.load(f"out/{name}.svg").drawing for name in "12"]
    assert [(one.paper, one.scale) for one in drawn] == [("A3", 200), ("A3", 100)]


def test_another_books_letters_head_the_lengths(batch):
    batch("h;γ;φ\n6;18;30", "-o", "out", "--letters", "H=N")
    assert float(key()[0]["Active: BN, m"]) == pytest.approx(3)


def test_each_variant_gets_a_brief_solution(batch):
    assert batch("No;h;γ;φ\n1;6;18;30", "-o", "out", "--brief", "--paper", "Letter")[0] == 0
    pdf = Path("out/1.pdf").read_bytes()
    assert len(re.findall(rb"/Type\s*/Page\b", pdf)) == 2
    assert re.search(rb"MediaBox ?\[0 0 612", pdf)


@pytest.mark.parametrize(
    "outline",
    ["[[0, 0], [2.5, 0], [2.5, 4], [0, 4]]", "(0; 0) (2,5; 0) (2,5; 4) (0; 4)", "0 0; 2.5 0; 2.5 4; 0 4"],
)
def test_an_outline_is_typed_in_one_cell(batch, outline):
    [row] = batch(f"h\tγ\tφ\toutline\n4\t18\t30\t{outline}")[1]
    assert row["result"]["stability"]["weight"] == pytest.approx(25 * 2.5 * 4)


def test_the_foundations_friction_is_the_bases_unless_its_soil_is_given(batch):
    table = "h;γ;φ;crest width;Foundation friction{}\n4;18;30;3;20{}"
    alone, with_soil = (
        batch(table.format(*more))[1][0] for more in (("", ""), (";foundation unit weight", ";19"))
    )
    assert alone["result"]["stability"]["resisting"] == pytest.approx(300 * 0.36397, rel=1e-4)  # tan 20°
    assert (
        alone["result"]["stability"]["bearing_factor"],
        with_soil["result"]["stability"]["bearing_factor"] > 0,
    ) == (None, True)


def test_a_row_takes_the_front_the_foundation_and_forces_and_says_what_the_terminal_says(batch):
    columns = {
        "h": 4,
        "γ": 18,
        "φ": 30,
        "crest width": 3,
        "front water": 1,
        "snip": "нет",
        "joints": "[1, 2]",
        "foundation.unit_weight": 19,
        "foundation.friction": 32,
        "stability.force.vertical": 40,
        "stability.force.at": "1.5 4",
        "stability.force[2].horizontal": 5,
        "stability.force[2].at": "[3, 4]",
    }
    [row] = batch(";".join(columns) + "\n" + ";".join(map(str, columns.values())), "-o", "out")[1]
    forces = [{"vertical": 40, "at": [1.5, 4]}, {"horizontal": 5, "at": [3, 4]}]
    body = {"crest_width": 3, "front_water": 1, "snip": False, "joints": [1, 2], "force": forces}
    site = {"wall": {"height": 4}, "soil": {"unit_weight": 18, "friction": 30}}
    solution = poncelet.solve(site | {"stability": body, "foundation": {"unit_weight": 19, "friction": 32}})
    assert row["result"]["stability"] == solution.to_dict()["stability"]
    [line] = key()
    assert float(line["Factor against bearing failure"]) == pytest.approx(solution.stability.bearing_factor)
    said = summarise(solution).stability
    assert line["Outcome"] in (*said.remarks, said.verdicts[-1].comparison)
