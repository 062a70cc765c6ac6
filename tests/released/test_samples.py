"""Files that earlier versions saved still open, whole, and give the results that they gave.

`samples/` is what version 0.1.0 wrote (commit 4852517), and `samples-0.2.0/` what 0.2.0 wrote (3dbac14).
Neither is ever edited or written again. Each has every kind of `poncelet new`, some figures of its gallery,
a table of variants, and the results of them all.
"""

import csv
import json
import math
import re
import tomllib
from pathlib import Path
from unittest.mock import ANY
from xml.etree import ElementTree

import numpy as np
import pytest

import poncelet
from poncelet.cli import main
from support.surface import hooks
from support.thin_slices import Site, governing_force, mechanisms

SAMPLES = Path(__file__).with_name("samples")
SECOND = Path(__file__).with_name("samples-0.2.0")
PROBLEMS = sorted(
    path for folder in (SAMPLES, SECOND) for kind in ("toml", "svg") for path in folder.glob(f"*.{kind}")
)

# Of general.toml, by support/thin_slices.py. The force leans by the batter and the wall friction.
BENT_FORCE, BENT_LEAN = 156.148, math.radians(5 + 10)


def published(name, side, folder=SAMPLES):
    return json.loads((folder / name).read_bytes())[side]


class SameCurve:
    """Equal to a diagram that is sampled at other depths, but has the same ends, area and centroid."""

    def __init__(self, diagram):
        self.measures = self.of(diagram)

    @staticmethod
    def of(diagram):
        depths, ordinates = np.array(diagram).T
        fine = np.linspace(depths[0], depths[-1], 20_001)
        curve = np.interp(fine, depths, ordinates)
        return [
            depths[0],
            depths[-1],
            ordinates[-1],
            np.trapezoid(curve, fine),
            np.trapezoid(curve * fine, fine),
        ]

    def __eq__(self, diagram):
        return self.of(diagram) == pytest.approx(self.measures, rel=2e-3)


def resampled(active):
    """A diagram now breaks exactly at the water table, and has one ordinate a side at each boundary."""
    return {
        "active.diagram": SameCurve(active["diagram"]),
        "active.checks.diagram.expected": pytest.approx(active["force"], rel=2e-3),
        "active.checks.diagram.relative_error": pytest.approx(0, abs=2e-3),
    }


CLAY_FORCE = published("clay-and-water.solve.json", "active")["force"]

# Results that were wrong as released: (the result's file, the field) -> the right value, with its origin.
# A field is spelled as a failure prints it, such as "active.force", and may be a whole list or table.
CORRECTED = {
    # The tolerances left out the errors of the wall, the ground and the parallels, and accused a quarter of
    # rough drawings. tests/checking/test_fairness.py holds them to simulated students.
    **{
        ("check.check.json", f"items.{name}.tolerance"): ANY
        for name in ("BD", "BH", "BE", "CE", "slip_angle", "force")
    },
    # The plane is within 0.1% of EN 1997-1, annex C, so `curved-surface` was a false alarm.
    ("variants.batch.json", "handbook.result.warnings"): [],
    # A line bent at the boundary asks 156.15 kN/m where the worst plane asks 153.04. It is another wedge,
    # with another diagram: the two tests of the general sample, below, hold what is left open here.
    **{
        ("general.solve.json", f"active.{field}"): value
        for part in ("", "faces.0.")
        for field, value in (
            (f"{part}force", pytest.approx(BENT_FORCE, rel=1e-4)),
            (f"{part}horizontal", pytest.approx(BENT_FORCE * math.cos(BENT_LEAN), rel=1e-4)),
            (f"{part}vertical", pytest.approx(BENT_FORCE * math.sin(BENT_LEAN), rel=1e-4)),
            (f"{part}height_of_action", ANY),
            (f"{part}slip_angle", ANY),
        )
    },
    ("general.solve.json", "active.diagram"): ANY,
    ("general.solve.json", "active.faces.0.wedge_area"): ANY,
    ("general.solve.json", "active.checks.polygon.value"): pytest.approx(BENT_FORCE, rel=1e-4),
    ("general.solve.json", "active.checks.polygon.expected"): pytest.approx(BENT_FORCE, rel=1e-4),
    # These checks were of a fictitious wall's force. They are of the force that the same file publishes.
    **{
        (name, f"{side}.checks.force+.{number}"): published(name, side)["faces"][1]["force"]
        for name, sides in (
            ("broken.solve.json", ["active"]),
            ("assignment.solve.json", ["active", "passive"]),
            ("assignment-stability.solve.json", ["active", "passive"]),
        )
        for side in sides
        for number in ("value", "expected")
    },
    ("clay-and-water.solve.json", "active.diagram.11.0"): 5.0,  # the water table, which was at 5.000006
    ("clay-and-water.solve.json", "active.checks"): [
        {"name": "polygon", "value": CLAY_FORCE, "expected": CLAY_FORCE, "passed": True}
    ],
}

# The same for version 0.2.0.
CORRECTED_SECOND = {
    **{
        (f"{name}.solve.json", field): value
        for name in ("culmann-bent", "general", "task-site", "us-units")
        for field, value in resampled(published(f"{name}.solve.json", "active", SECOND)).items()
    },
    # The hand's errors are now put into a replay of the record, which moves an allowance by up to 5%.
    **{
        ("check.check.json", f"items.{item['name']}.tolerance"): pytest.approx(item["tolerance"], rel=0.06)
        for item in published("check.check.json", "items", SECOND)
    },
}

WORDING = ("message", "advice")
# Wide enough for another machine's rounding in the search for a flat maximum.
RELATIVE, ABSOLUTE = 1e-6, 1e-8

each_problem = pytest.mark.parametrize("sample", PROBLEMS, ids=lambda path: f"{path.parent.name}/{path.name}")
each_release = pytest.mark.parametrize("folder", [SAMPLES, SECOND], ids=lambda path: path.name)


def problem_inside(svg):
    return json.loads(ElementTree.parse(svg).find("{*}metadata").text)


def saved_result(name, folder=SAMPLES):
    return json.loads((folder / name).read_bytes())


def parts(value):
    """A table or a list, by key. Checks and warnings go by their names, so that more may join them."""
    if isinstance(value, dict):
        return value
    found = {}
    for index, item in enumerate(value):
        key = item.get("code", item.get("name", index)) if isinstance(item, dict) else index
        while str(key) in found:
            key = f"{key}+"
        found[str(key)] = item
    return found


def differences(saved, fresh, corrected, field=""):
    """What `fresh` has lost or changed of `saved`. Each correction that is used leaves `corrected`."""
    saved = corrected.pop(field, saved)
    if isinstance(saved, dict | list) and isinstance(fresh, type(saved)):
        plain_list = isinstance(saved, list) and saved and not isinstance(saved[0], dict)
        if plain_list and len(fresh) != len(saved):
            yield f"{field}: {len(saved)} items became {len(fresh)}"
            return
        present = parts(fresh)
        for key, value in parts(saved).items():
            inner = f"{field}.{key}" if field else key
            if key in present:
                yield from differences(value, present[key], corrected, inner)
            else:
                yield f"{inner}: missing"
    elif not agrees(saved, fresh, field):
        yield f"{field}: {saved!r} became {fresh!r}"


def agrees(saved, fresh, field):
    if field.endswith(WORDING) and saved:
        return isinstance(fresh, str) and fresh != ""
    if isinstance(saved, float):
        return fresh == pytest.approx(saved, rel=RELATIVE, abs=ABSOLUTE)
    return fresh == saved


def assert_as_released(folder, name, fresh):
    table = CORRECTED if folder == SAMPLES else CORRECTED_SECOND
    corrected = {field: value for (file, field), value in table.items() if file == name}
    assert list(differences(saved_result(name, folder), fresh, corrected)) == []
    assert not corrected, "these corrections name no released field"


def test_no_sample_is_lost():
    assert [len(list(folder.glob("*.solve.json"))) for folder in (SAMPLES, SECOND)] == [13, 27]
    assert len(PROBLEMS) == 40
    assert all((SAMPLES / name).exists() for name, _ in CORRECTED)


def test_the_comparison_sees_losses_and_changes_and_allows_additions():
    saved = {"force": 1.0, "angle": 2.0, "diagram": [0.0], "warnings": [{"code": "a", "message": "old"}]}
    more = saved | {"units": "si", "warnings": [{"code": "b"}, {"code": "a", "message": "new"}]}
    assert list(differences(saved, more, {})) == []
    assert list(differences(saved, saved | {"force": 1.5}, {"force": 1.5})) == []
    assert list(differences(saved, {"force": 1.001, "diagram": [0.0, 1.0], "warnings": []}, {})) == [
        "force: 1.0 became 1.001",
        "angle: missing",
        "diagram: 1 items became 2",
        "warnings.a: missing",
    ]


@each_problem
def test_it_opens_whole(sample):
    """Against the released `to_dict`, which is the file without the keys that are at their defaults."""
    assert_as_released(sample.parent, f"{sample.stem}.problem.json", poncelet.load(sample).to_dict())


@each_problem
def test_it_solves_as_released(sample, capsys):
    assert main(["solve", str(sample), "--json"]) == 0
    assert_as_released(sample.parent, f"{sample.stem}.solve.json", json.loads(capsys.readouterr().out))


@each_problem
def test_it_is_drawn_again_with_its_problem_and_its_hooks(sample, tmp_path):
    again = tmp_path / "again.svg"
    assert main(["draw", str(sample), "-o", str(again)]) == 0
    assert_as_released(sample.parent, f"{sample.stem}.problem.json", poncelet.load(again).to_dict())
    if sample.suffix == ".svg":
        assert list(differences(problem_inside(sample), problem_inside(again), {})) == []
        assert hooks(sample.read_bytes()) <= hooks(again.read_bytes())


def test_the_general_sample_is_corrected_to_what_thin_slices_give():
    problem = tomllib.loads((SAMPLES / "general.toml").read_text(encoding="utf-8"))
    forces, released = mechanisms(problem), saved_result("general.solve.json")["active"]
    assert forces["straight", "whole"] == pytest.approx(released["force"], rel=1e-4)
    assert forces["bent", "whole"] == pytest.approx(BENT_FORCE, rel=1e-5)

    result = poncelet.solve(problem).active
    at_its_angle = Site(problem).forces(np.radians([result.slip_angle]), bent=True, cracked=False)
    assert at_its_angle == pytest.approx(BENT_FORCE, rel=1e-4)
    # The centroid of dE/dz stands ∫E dz / E above the foot. The midpoint rule, on 24 steps of 0.25 m.
    cut_off = [problem | {"wall": problem["wall"] | {"height": z}} for z in np.arange(0.125, 6, 0.25)]
    centroid = 0.25 * sum(map(governing_force, cut_off)) / BENT_FORCE
    assert result.height_of_action == pytest.approx(centroid, rel=0.002)
    depths, ordinates = np.array(result.diagram).T
    assert np.trapezoid(ordinates, depths) == pytest.approx(BENT_FORCE, rel=1e-3)


def test_the_general_sample_by_planes_alone_is_as_released():
    problem = poncelet.load(SAMPLES / "general.toml").to_dict() | {"method": "culmann"}
    fresh = json.loads(json.dumps(poncelet.solve(problem).to_dict()))
    saved = saved_result("general.solve.json")
    assert list(differences(saved, fresh, {"active.diagram": SameCurve(saved["active"]["diagram"])})) == []


@each_release
def test_a_hand_construction_is_judged_as_released(folder, capsys):
    assert main(["check", str(folder / "check.toml"), "--json"]) == 1
    assert_as_released(folder, "check.check.json", json.loads(capsys.readouterr().out))


@each_release
def test_a_table_of_variants_solves_as_released(folder, capsys):
    assert main(["batch", str(folder / "variants.csv"), "--side", "both", "--json"]) == 0
    assert_as_released(folder, "variants.batch.json", json.loads(capsys.readouterr().out))


def read_key(path):
    """Without the column of errors and warnings, whose wording is free."""
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    return [
        {
            heading: float(cell) if re.fullmatch(r"-?[\d.]+", cell) else cell
            for heading, cell in row.items()
            if heading != "Errors and warnings"
        }
        for row in rows
    ]


@each_release
def test_the_answer_key_keeps_its_columns_and_values(folder, tmp_path):
    assert main(["batch", str(folder / "variants.csv"), "--side", "both", "-o", str(tmp_path)]) == 0
    saved = read_key(folder / "variants.key.csv")
    assert list(differences(saved, read_key(tmp_path / "answers.csv"), {})) == []
    assert all((tmp_path / row["File"]).exists() for row in saved)
