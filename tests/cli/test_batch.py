import csv
import json
import sys
from pathlib import Path

import openpyxl
import pytest

from poncelet.batch import answers, pool

EXAMPLE = Path(__file__).parents[2] / "figures" / "variants.csv"
HEADINGS = "name,height,batter,wall friction,unit weight,friction,slope"
# The worked example of Tsimbelman's handbook (2010): E = 315.13 kN/m.
WALL = "8,15,10,20,25,0"


def write_table(*rows, name="t.csv"):
    Path(name).write_text("\n".join([HEADINGS, *rows]), encoding="utf-8")


def key(folder, delimiter=","):
    with Path(folder, "answers.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=delimiter))


def test_json_alone_solves_the_assignment_and_writes_nothing(run):
    code, out, err = run(f"batch '{EXAMPLE}' --json --side both")
    first = json.loads(out)[0]
    assert (code, first["name"]) == (0, "1")
    # Coulomb's formula for each face, the forces added as vectors.
    assert first["result"]["active"]["force"] == pytest.approx(134.1069)
    assert first["result"]["passive"]["force"] == pytest.approx(1550.183)
    assert "lower face, of height h - h1, is vertical" in err
    assert [path.name for path in Path().iterdir()] == ["quay.toml"]


def test_bad_rows_are_reported_and_the_rest_go_on(run):
    write_table("a,8,15,10,heavy,25,0", "b,8,15,10,20,25,40", f"c,{WALL}")
    code, out, err = run("batch t.csv -o out --json")
    typo, steep, good = json.loads(out)
    assert code == 1
    assert typo["error"]["message"].startswith("row 2, column E (unit weight): ")
    assert steep["error"]["code"] == "slope-slides"
    assert "row 3, column G (slope)" in err
    assert good["result"]["active"]["force"] == pytest.approx(315.13, abs=0.005)
    assert [(line["File"], line["Errors and warnings"][:5]) for line in key("out")] == [
        ("", "row 2"),
        ("", "row 3"),
        ("c.svg", ""),
    ]
    assert sorted(path.name for path in Path("out").iterdir()) == ["answers.csv", "answers.xlsx", "c.svg"]


def test_the_side_column_rules_unless_the_flag_is_given_and_an_empty_cell_is_remarked(run):
    Path("t.csv").write_text("h;gamma;phi;side;slope\n6;20;30;Passive;\n6;20;30;;")
    _, out, err = run("batch t.csv --json")
    passive, active = (row["result"] for row in json.loads(out))
    # Rankine: ½ · 20 · 6² times 3, and times ⅓.
    assert (passive["passive"]["force"], active["active"]["force"]) == pytest.approx((1080, 120))
    assert "row 2, column E (slope): the cell is empty" in err
    assert "passive" not in json.loads(run("batch t.csv --json --side active").out)[0]["result"]


def test_the_key_holds_numbers_as_numbers_and_names_as_text(run):
    names = ["=1+1", "@A1;=A2", "<r><t>x</t></r>", "{=A1}"]
    write_table(*(f"{name},{WALL}" for name in names))
    assert run("batch t.csv --lang ru").code == 0
    lines = key("t-answers", ";")
    assert [line["Вариант"] for line in lines] == ["'=1+1", "'@A1;'=A2", *names[2:]]
    assert lines[0]["Активное: сила, кН/м"].startswith("315,13")
    columns = {
        column[0].value: column[1:]
        for column in openpyxl.load_workbook("t-answers/answers.xlsx").active.columns
    }
    assert [(cell.data_type, cell.value.strip()) for cell in columns["Вариант"]] == [
        ("s", name) for name in names
    ]
    assert columns["Активное: сила, кН/м"][0].value == pytest.approx(315.13, abs=0.005)


def test_without_the_extra_the_csv_is_still_written(run, monkeypatch):
    monkeypatch.setitem(sys.modules, "xlsxwriter", None)
    write_table(f"a,{WALL}")
    code, _, err = run("batch t.csv -o out")
    assert (code, len(key("out"))) == (0, 1)
    assert "answers.xlsx is not written" in err


def test_several_processes_give_the_same_files_as_one(run, monkeypatch):
    monkeypatch.setattr(pool, "_PARCELS_A_WORKER", 1)
    write_table(*(f"wall,{height},15,10,20,25,0" for height in range(17)))
    files = []
    for cores in (1, 2):
        monkeypatch.setattr(pool, "cores", lambda cores=cores: cores)
        assert run(f"batch t.csv -o {cores}").code == 1
        files.append({path.name: path.read_bytes() for path in Path(str(cores)).glob("*.[sc][vs][gv]")})
    assert len(files[0]) == 17
    assert files[0] == files[1]


def test_ctrl_c_leaves_the_old_key_and_no_draft(run, monkeypatch):
    write_table(f"a,{WALL}")
    run("batch t.csv -o out")
    before = {path: path.read_bytes() for path in Path("out").iterdir()}

    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(answers, "solve", interrupt)
    assert run("batch t.csv -o out --json")[:2] == (130, "")
    assert {path: path.read_bytes() for path in Path("out").iterdir()} == before


@pytest.mark.parametrize(
    ("option", "file", "start"),
    [("--format pdf", "a.pdf", b"%pdf"), ("--report html", "a.html", b"<!doctype")],
)
def test_a_row_can_be_another_format_or_a_report(run, option, file, start):
    write_table(f"a,{WALL}")
    assert run(f"batch t.csv -o out {option}").code == 0
    assert Path("out", file).read_bytes().lower().startswith(start)


@pytest.mark.parametrize(
    ("options", "code"),
    [
        ("-o .", "output-is-input"),
        ("-o quay.toml", "unwritable-file"),
        ("-o out --format bmp", "unknown-choice"),
        ("-o out --format pdf --report pdf", "both-given"),
        ("--report pdf", "needs-other"),
    ],
)
def test_a_request_that_cannot_be_met_is_refused(run, options, code):
    write_table(f"a,{WALL}", name="answers.csv")
    outcome = run(f"batch answers.csv --json {options}")
    assert (outcome.code, json.loads(outcome.out)["error"]["code"]) == (2, code)
    assert Path("answers.csv").read_text().startswith(HEADINGS)


def test_a_method_column_chooses_the_spiral_and_gets_none_of_poncelets_lengths(run):
    Path("t.csv").write_text(
        "side;method;h;gamma;phi;phi0\npassive;spiral;4;18;30;20\npassive;auto;4;18;30;20"
    )
    assert run("batch t.csv -o key")[0] == 0
    spiral, plane = csv.DictReader(Path("key/answers.csv").read_text(encoding="utf-8-sig").splitlines())
    assert float(spiral["Passive: coefficient K"]) == pytest.approx(5.26049, rel=1e-5)
    assert (spiral["Passive: BD, m"], plane["Passive: BD, m"]) == ("", "8")
