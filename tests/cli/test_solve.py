import json
import re
from pathlib import Path

import pytest

import poncelet
from poncelet.cli import main
from poncelet.statics.coulomb import formula as coulomb

FLAGS = "--height 8 --batter 15 --wall-friction 10 --unit-weight 20 --friction 25"


def test_table_gives_the_handbook_values_with_units_and_checks(run):
    code, out, err = run(f"solve {FLAGS} --side both")
    assert code == 0
    assert re.search(r"Force +315\.1 +1628\.7 +kN/m", out)
    assert re.search(r"60\.6 +31\.6 +°", out)
    assert out.count("passed") == 4
    assert err == ""
    assert "Warning" not in out


def test_json_is_the_whole_result_at_full_precision(run):
    result = json.loads(run("solve quay.toml --json").out)
    assert result == poncelet.solve(poncelet.load("quay.toml")).to_dict()


def test_a_warning_leaves_json_clean(run):
    _, out, err = run("solve quay.toml --side passive --slope 15 --json")
    assert [warning["code"] for warning in json.loads(out)["warnings"]] == ["curved-surface"]
    assert "can overrate" in err


def test_flags_replace_the_file_and_take_commas_and_signs(run):
    flags = "--height 4,5 --batter 0 --wall-friction -0 --unit-weight '19,5' --friction 30° --surcharge 10"
    force = json.loads(run(f"solve quay.toml {flags} --json").out)["active"]["force"]
    assert force == pytest.approx((19.5 * 4.5**2 / 2 + 10 * 4.5) / 3)  # Rankine


def test_a_negative_value_is_not_an_option(run):
    result = json.loads(run("solve quay.toml --batter -45 --json").out)
    assert result["active"]["faces"][0]["points"]["B"] == pytest.approx([-8, -8])


def test_a_title_is_not_markup(run, write_wall):
    write_wall("odd.toml", 'title = "[/b] [red]Quay[/red] :smile: {x} **$a$**"')
    assert run("solve odd.toml").out.startswith("[/b] [red]Quay[/red] :smile: {x} **$a$**\n")


def test_a_wall_that_stands_by_itself_has_no_slip_plane(run):
    code, out, err = run("solve quay.toml --batter -70")
    assert code == 0
    assert re.search(r"Force +0\.0 +kN/m", out)
    assert "Slip" not in out
    assert "no active force" in err


def test_a_failed_check_is_never_silent(run, monkeypatch):
    monkeypatch.setattr(coulomb, "coefficient", lambda angles: 0.5)
    assert "FAILED" in run("solve quay.toml").out
    for line in ("solve quay.toml", "solve quay.toml --json", "draw quay.toml"):
        assert "Do not rely" in run(line).err


@pytest.mark.parametrize(
    ("arguments", "status", "code", "field", "said"),
    [
        ("", 2, "missing-key", "wall.height", "--height"),
        ("--height 8 --friction 30", 2, "missing-key", "soil.unit_weight", "is --unit-weight"),
        ("quay.toml --height tall", 2, "not-a-number", "wall.height", "--height"),
        ("quay.toml --height ''", 2, "not-a-number", "wall.height", "--height"),
        ("quay.toml --height -8", 2, "out-of-range", "wall.height", "-8"),
        ("quay.toml --friction nan", 2, "not-finite", "soil.friction", "--friction"),
        ("quay.toml --wall-friction 30", 2, "wall-friction-too-large", "wall.friction", "--wall-friction"),
        ("quay.toml --side up", 2, "unknown-choice", "side", "--side"),
        ("quay.toml --lang xx", 2, "unknown-choice", "drawing.lang", "--lang"),
        ("quay.toml --slope 40", 3, "slope-slides", "ground.slope", "quay.toml"),
        ("absent.toml", 2, "unreadable-file", None, "absent.toml"),
        (".", 2, "unreadable-file", None, "cannot be read"),
        ("--hieght 8", 2, "usage", "--hieght", "--height"),
        ("quay.toml --height", 2, "usage", "--height", "--help"),
        ("quay.toml other.toml", 2, "usage", None, "other.toml"),
    ],
)
def test_errors_as_text_and_as_json(run, arguments, status, code, field, said):
    as_text, as_json = run(f"solve {arguments}"), run(f"solve --json {arguments}")
    error = json.loads(as_json.out)["error"]
    assert (as_text.code, as_json.code, error["code"], error["field"]) == (status, status, code, field)
    assert said in error["message"]
    assert (as_text.out, as_text.err) == ("", f"Error: {error['message']}\n")


def test_a_fault_of_the_file_is_not_blamed_on_a_flag(run):
    Path("comma.toml").write_text("[wall]\nheight = 8,5\n")
    err = run("solve comma.toml --height 8").err
    assert "decimal comma" in err
    assert "--height" not in err


def test_the_assignment_shows_faces_and_stability(run):
    Path("task.toml").write_text(run("new assignment").out)
    code, out, _ = run("solve task.toml")
    assert code == 0
    assert re.search(r"Face 2: force +93\.0 +1206\.9 +kN/m", out)
    assert re.search(r"Passive, face 2: area ABC .* passed", out)
    assert re.search(r"against sliding +1\.89 \(at least 1\.50\) +passed", out)
    assert re.search(r"132\.4 kN/m \(at most 217\.2 kN/m\) +passed", out)
    assert re.search(r"as a whole +limits met: 4 of 4 +passed", out)


def test_a_wall_that_overturns_has_no_pressure_in_the_table(run, write_wall):
    write_wall("thin.toml", "stability = {crest_width = 0.2}")
    code, out, err = run("solve thin.toml")
    assert code == 0
    assert re.search(r"under the toe +— ", out)
    assert re.search(r"as a whole +limits met: 0 of 4 +FAILED", out)
    assert "THE WALL FAILS" in out
    assert "overturns" in err
    assert "Face 1" not in out


@pytest.mark.parametrize("command", ["solve", "draw -o a.svg", "report -o a.html"])
@pytest.mark.parametrize("offset", [1e-300, 1e-12, 1e-8])
def test_a_strip_a_hair_from_the_wall_is_shown(command, offset, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    load = {"offset": offset, "pressure": 20, "width": 2}
    site = {"side": "passive", "wall": {"height": 6}, "soil": {"unit_weight": 18, "friction": 30}}
    (tmp_path / "site.json").write_text(json.dumps(site | {"load": [load]}))
    assert main([*command.split(), "site.json"]) == 0
