"""A class's tasks and drawings. The wall is the worked example of Tsimbelman's handbook (2010)."""

import csv
import json
import re
import shutil
import subprocess
from pathlib import Path

import openpyxl
import pytest

from poncelet import draw
from poncelet.batch.classwork.handout import slips_of
from poncelet.batch.headings import read_heading
from poncelet.cli import main
from poncelet.problem.schema import read_problem

DATA, WALL = "h,γ,φ,φ0,ε", "8,20,25,10,15"
MEASURED = "scale,BD,BH,BE,CE,slip angle,force"
RIGHT, AVERAGED = "1:100,189,52.5,99.5,59,60.5,315", "100,189,52.5,121,45,45,184"
# A plumb, smooth wall of 6 m in soil of 18 kN/m³ and 30° has Rankine's forces, 108 and 972 kN/m.
RANKINE = "6,18,30,0,0"


@pytest.fixture
def batch(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def running(lines, *flags):
        Path("t.csv").write_text("\n".join(lines), encoding="utf-8")
        code = main(["batch", "t.csv", "--json", *flags])
        out, err = capsys.readouterr()
        return code, json.loads(out), err

    return running


def key():
    with Path("out/answers.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def outcomes(row):
    return {side: verdict["outcome"] for side, verdict in row["verdicts"].items()}


def test_each_student_gets_a_verdict_and_a_failure_is_no_fault_of_the_run(batch):
    lines = [f"a,1,{WALL},{RIGHT}", f"b,1,{WALL},{AVERAGED}", f"c,2,{WALL},100,,,,,,", f"d,2,{WALL}"]
    code, rows, _ = batch([f"Student,Variant,{DATA},{MEASURED}", *lines], "-o", "out")
    assert code == 0
    assert [row["student"] for row in rows] == ["a", "b", "c", "d"]
    assert [row["verdicts"]["active"]["passed"] for row in rows] == [True, False, None, None]
    assert [line["Verdict"] for line in key()] == ["passed", "failed", "not handed in", "not handed in"]
    assert key()[1]["Diagnosis"] == "midpoint-for-mean"
    assert key()[1]["Advice"] == rows[1]["verdicts"]["active"]["advice"]
    assert "failed" in [cell.value for cell in openpyxl.load_workbook("out/answers.xlsx").active[3]]
    assert "halfway" in Path("out", key()[1]["File"]).read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("heading", "meaning"),
    [
        ("EC, mm", "measured.CE"),
        ("ВН, мм", "measured.BH"),
        ("BE'", "measured.BE′"),
        ("measured.bd", "measured.BD"),
        ("Passive, lower face BD", "measured.passive.lower.BD"),
        ("Active: measured BD, m", "measured.active.BD"),
        ("Угол скольжения θ, °", "measured.slip_angle"),
        ("Force E (kN/m)", "measured.force"),
        ("Масштаб 1:m", "measured.scale"),
        ("Active: BD, m", None),
        ("E", None),
        ("Ec, MPa", None),
        ("Horizontal force", None),
    ],
)
def test_headings(heading, meaning):
    found = read_heading(heading)
    assert (found and found.meaning) == meaning


def test_each_side_has_its_own_verdict_and_overlay(batch):
    _, rows, _ = batch(
        [f"{DATA},active force,passive force", f"{RANKINE},108,108", f"{RANKINE},,972"], "-o", "out"
    )
    assert outcomes(rows[0]) == {"active": "passed", "passive": "failed"}
    assert outcomes(rows[1]) == {"active": "not-handed-in", "passive": "passed"}
    assert key()[0]["File"] == "1.svg, 1-passive.svg"


def test_faces_are_checked_one_by_one(batch):
    # BD = depth / sin φ, for the foot of each face.
    _, rows, _ = batch([f"{DATA},h1,upper BD,lower BD", f"{RANKINE},4,8,12", f"{RANKINE},4,8,8"])
    assert [row["verdicts"]["active"]["face"] for row in rows] == [None, 2]


def test_a_length_in_metres_is_at_full_size_whatever_the_scale(batch):
    _, (row,), _ = batch([f"{DATA},scale,BD (m)", f"{RANKINE},50,12"])
    assert row["verdicts"]["active"]["items"][0]["measured"] == 240


@pytest.mark.parametrize(
    ("headings", "cells", "flags", "code"),
    [
        ("BD", "12", ("--side", "both"), "column-needs-side"),
        ("passive BD", "12", ("--side", "active"), "side-not-solved"),
        ("h1,BD", "4,12", (), "column-needs-face"),
        ("lower BD", "12", (), "no-lower-face"),
        ("BD (mm)", "120", (), "paper-needs-scale"),
        ("scale,BD", "0.11,120", (), "scale-as-time"),
        ("c,BD", "5,12", (), "cannot-check"),
    ],
)
def test_a_drawing_that_cannot_be_checked_keeps_its_answer(batch, headings, cells, flags, code):
    status, (row,), _ = batch([f"{DATA},{headings}", f"{RANKINE},{cells}"], "-o", "out", *flags)
    assert (status, row["error"]["code"]) == (1, code)
    assert "not checked" in key()[0].values()
    assert float(key()[0]["Active: force, kN/m"]) > 0


def test_the_key_does_not_pass_for_a_students_work(batch):
    batch([DATA, WALL], "-o", "out")
    lines = Path("out/answers.csv").read_text(encoding="utf-8-sig").splitlines()
    _, (row,), err = batch(lines)
    assert "verdicts" not in row
    assert "not checked as students' work" in err
    _, (row,), _ = batch([lines[0].replace("Active: ", ""), lines[1]])
    assert "same-as-key" in [warning["code"] for warning in row["result"]["warnings"]]


def test_a_bare_letter_is_a_measurement_only_when_it_is_said_to_be(batch):
    lines = [f"{DATA},E,θ", f"{RANKINE},108,60"]
    assert batch(lines)[1]["error"]["code"] == "alpha-column"
    _, (row,), _ = batch(lines, "--column", "E=force", "--column", "θ=slip_angle")
    assert [item["name"] for item in row["verdicts"]["active"]["items"]] == ["slip_angle", "force"]


def test_a_task_has_no_answer_and_needs_no_equilibrium(batch):
    lines = [f"name,title,{DATA},β,force", f"tasks,Quay,{WALL},0,315", f"steep,,{WALL},40,"]
    code, rows, _ = batch(lines, "-o", "out", "--figure", "task")
    assert (code, rows[1]["error"]["code"]) == (1, "slope-slides")
    first, steep = (Path("out", line["File"]).read_text(encoding="utf-8") for line in key())
    words = " ".join(re.findall(r"<(?:title|desc|metadata)[^>]*>(.*?)</", first, re.S))
    assert "tasks. Quay" in words
    assert "315" not in words
    assert "steep" in steep


@pytest.mark.parametrize(("units", "wall", "points"), [("si", WALL, 595), ("us", "20,120,30,10,15", 612)])
def test_the_handout_has_several_tasks_to_a_page(batch, units, wall, points):
    batch([DATA, *[wall] * 14], "-o", "out", "--figure", "task", "--units", units)
    pdf = Path("out/tasks.pdf").read_bytes()
    widths = re.findall(rb"/MediaBox\s*\[0 0 (\d+)", pdf)
    assert 5 <= len(widths) <= 7
    assert set(map(int, widths)) == {points}
    offsets = re.findall(rb"(\d{10}) 00000 n", pdf)
    assert all(pdf.startswith(b"%d 0 obj" % number, int(at)) for number, at in enumerate(offsets, 1))
    assert max(map(int, re.findall(rb"(\d+) 0 R\b", pdf))) <= len(offsets)
    if shutil.which("pdftoppm"):
        drawn = subprocess.run(
            ["pdftoppm", "-r", "20", "out/tasks.pdf", "p"], capture_output=True, check=True
        )
        assert (drawn.stderr, len(list(Path().glob("p-*")))) == (b"", len(widths))


def test_a_task_too_large_for_the_paper_is_laid_out_again():
    given = {
        "wall": {"height": 6},
        "soil": {"unit_weight": 18, "friction": 30},
        "drawing": {"figure": "task"},
    }
    problem = read_problem(given)
    (slip,) = slips_of(draw(problem, width=400, scale=20), problem)
    assert slip.width < 210
    assert slip.height < 297


ASSIGNMENT = "Student,Variant,h,γ,φ,crest width,active BD,active BG,active CG,active force,passive CG"
ASSIGNMENT += ",Answer: active height of action (m),stability.weight,Ответ: запас на сдвиг"
ASSIGNMENT += ",answers.stability.overturning_factor"
BLOCK = "1,5,18,30,2.6"  # 75 kN/m at 5/3 m, on 325 kN/m


def marks():
    with Path("out/marks.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_a_whole_assignment_gets_a_sheet_of_marks(batch):
    lines = [
        f"right,{BLOCK},100,50,29,75.5,86.5,1.67,325,2.5,3.4",
        f"=mid-height,{BLOCK},100,50,29,75,86.5,2.5,325,2.5,2.25",
        f"force alone,{BLOCK},,,,81,,,,,",
        f"absent,{BLOCK},,,,,,,,,",
        f"typo,{BLOCK},100,50,29,75,86.5,1.67,325,2.5,x",
    ]
    code, rows, _ = batch([ASSIGNMENT, *lines], "-o", "out", "--letters", "venkatramaiah", "--scale", "100")
    assert code == 1
    assert outcomes(rows[1]) == {"active": "failed", "passive": "passed", "stability": "failed"}
    names = ("Student", "Verdict", "Right", "Follow from a mistake", "Wrong", "Left empty")
    assert [[line[name] for name in names] for line in marks()] == [
        ["right", "passed", "9", "0", "0", "0"],
        ["'=mid-height", "failed", "7", "1", "1", "0"],
        ["force alone", "too few measurements", "1", "0", "0", "8"],
        ["absent", "not handed in", "", "", "", ""],
        ["typo", "not checked", "", "", "", ""],
    ]
    assert marks()[1]["Answer: factor against overturning"] == "follows"


def test_another_book_s_letters_need_its_name(batch):
    _, rows, _ = batch(["h,γ,φ,scale,CG", "5,18,30,100,29"])
    assert rows[0]["error"]["code"] == "other-letters"
    _, rows, _ = batch(["h,γ,φ,scale,CG", "5,18,30,100,29"], "--letters", "venkatramaiah")
    assert rows[0]["verdicts"]["active"]["items"][0]["passed"]


def test_a_force_by_another_method_is_an_answer(batch):
    # Bell's: a crack of 2c/(γ√K) = 1.92 m, and ½ · 4.08 m · 24.45 kPa under it.
    _, rows, _ = batch(["h,γ,φ,c,force", "6,18,30,10,49.8", "6,18,30,10,108"])
    assert [row["verdicts"]["active"]["first_wrong"] for row in rows] == [None, "active.force"]
