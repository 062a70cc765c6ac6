"""The checks are of the published force: they pass on right answers, and fail when the solver is spoiled."""

import ast
from pathlib import Path

import numpy as np
import pytest
from msgspec.structs import replace

import poncelet
from poncelet.statics.coulomb import poncelet as construction
from poncelet.statics.wedge import checks, mechanisms, pressure, search
from poncelet.statics.wedge.checks import scan
from poncelet.statics.wedge.trials.backfill import Backfill
from support.walls import general_site, solved

SAND = {"unit_weight": 18, "friction": 30}
CLAY = {"unit_weight": 19, "friction": 12, "cohesion": 15}
PLANE = {"wall": {"height": 6}, "soil": SAND}
BROKEN = PLANE | {"wall": {"friction": 10, "face": [{"height": 2, "batter": 20}, {"height": 4, "batter": 0}]}}
LOADED = PLANE | {"load": [{"offset": 1.5, "force": 60}]}
CRACKED = PLANE | {"soil": CLAY, "load": [{"offset": 0.5, "width": 1, "pressure": 60}]}
LAYERS = PLANE | {"soil": [SAND | {"thickness": 2}, CLAY], "water": {"depth": 3}}
BENT = LAYERS | {"load": [{"offset": 1, "width": 2, "pressure": 30}]}
GENERAL = [LOADED, LOADED | {"side": "passive"}, CRACKED, LAYERS, BENT]


def side(solution):
    return solution.active or solution.passive


def codes(solution):
    return {warning.code for warning in solution.warnings}


def failed(problem):
    solution = poncelet.solve(problem)
    names = {check.name for check in side(solution).checks if not check.passed}
    assert ("check-failed" in codes(solution)) == bool(names)
    return names


def spoil(monkeypatch, owner, name, change):
    right = getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *given, **named: change(right(*given, **named)))


@pytest.mark.parametrize(
    ("problem", "names"),
    [
        (LOADED, ["polygon", "culmann", "diagram"]),
        (LAYERS, ["polygon", "rankine", "diagram"]),
        (BROKEN | {"method": "culmann"}, ["polygon", "culmann", "coulomb", "diagram"]),
        (PLANE | {"method": "layers", "seismic": {"kh": 0.2, "kv": 0.1}}, ["polygon", "coulomb", "diagram"]),
        (PLANE | {"soil": CLAY | {"cohesion": 90}}, ["polygon", "rankine", "diagram"]),
        (PLANE | {"wall": {"height": 6, "batter": -40}, "soil": SAND | {"friction": 55}}, ["force"]),
        (CRACKED, ["polygon", "diagram"]),
        (BENT, ["polygon", "diagram"]),
    ],
)
def test_each_check_shows_the_published_force(problem, names):
    result = side(poncelet.solve(problem))
    assert [(c.name, c.value, c.passed) for c in result.checks] == [(n, result.force, True) for n in names]


def test_a_broken_back_is_checked_face_by_face_and_as_a_whole():
    result = poncelet.solve(BROKEN).active
    forces = [check.value for check in result.checks if check.name != "equal-areas"]
    assert forces == [*(face.force for face in result.faces), result.force]


@pytest.mark.parametrize("seed", range(25))
def test_no_false_alarm_on_random_ground(seed):
    assert not codes(solved(general_site, seed)) & {"check-failed", "unchecked"}


@pytest.mark.parametrize("offset", [0, 1e-300, 1e-6])
@pytest.mark.parametrize("soil", [SAND, CLAY])
def test_no_false_alarm_under_a_line_load_at_the_wall(soil, offset):
    assert failed(PLANE | {"soil": soil, "load": [{"offset": offset, "force": 100}]}) == set()


def test_the_search_finds_a_bent_line_behind_a_corner_that_is_hard_to_aim_at():
    problem = {
        "wall": {"friction": 19, "face": [{"height": 2.72, "batter": -8}, {"height": 4.08, "batter": 0}]},
        "soil": [
            {"unit_weight": 20.2, "friction": 39, "thickness": 4.29},
            {"unit_weight": 16.7, "friction": 21, "cohesion": 12, "dip": 1},
        ],
        "ground": {"surcharge": 15, "profile": [[1.51, -0.3]]},
        "load": [{"offset": 2.64, "force": 120, "tilt": 20}],
    }
    assert poncelet.solve(problem).active.checks[0].relative_error < 1e-5


@pytest.mark.parametrize("problem", [PLANE, BROKEN])
def test_a_doubled_force_of_the_construction_fails(monkeypatch, problem):
    spoil(monkeypatch, construction, "_ordinates", lambda found: tuple(2 * p for p in found))
    assert "force" in failed(problem)


@pytest.mark.parametrize("problem", [PLANE, BROKEN])
def test_a_wrong_resultant_of_right_faces_fails(monkeypatch, problem):
    spoil(monkeypatch, construction, "side_from_faces", lambda found: replace(found, force=2 * found.force))
    assert failed(problem) == {"coulomb"}


def test_a_wrong_slip_angle_of_the_construction_fails(monkeypatch):
    spoil(monkeypatch, construction, "_slip_angle", lambda angle: angle + 1)
    assert failed(PLANE) == {"plane"}


@pytest.mark.parametrize("problem", GENERAL)
def test_a_doubled_force_of_the_general_wedge_fails(monkeypatch, problem):
    spoil(monkeypatch, pressure, "pressure", lambda found: found._replace(force=2 * found.force))
    assert failed(problem) >= {"polygon", "diagram"}


@pytest.mark.parametrize("problem", GENERAL)
def test_a_plane_that_is_not_the_extreme_fails(monkeypatch, problem):
    right = search._scores

    def blind_to_steep_lines(equation, heights, parts, thetas):
        steepest = np.radians(40 if equation.sign > 0 else 15)
        return np.where(thetas < steepest, right(equation, heights, parts, thetas), -np.inf)

    monkeypatch.setattr(search, "_scores", blind_to_steep_lines)
    assert "polygon" in failed(problem)


def test_forgotten_bent_lines_fail(monkeypatch):
    monkeypatch.setattr(mechanisms, "bent_families", lambda *_: [])
    assert failed(BENT) == {"polygon"}


def test_a_load_that_the_search_weighs_wrongly_fails(monkeypatch):
    spoil(monkeypatch, Backfill, "_load", lambda load: 1.01 * load)
    assert "polygon" in failed(LOADED)


def test_a_wrong_diagram_fails(monkeypatch):
    spoil(monkeypatch, pressure, "_fewest", lambda points: tuple((z, 1.02 * p) for z, p in points))
    assert failed(LOADED) == {"diagram"}


def test_past_its_budget_the_scan_coarsens_and_then_gives_up(monkeypatch):
    monkeypatch.setattr(scan, "_BUDGET", 250_000)
    assert failed(LOADED) == set()
    assert "unchecked" not in codes(poncelet.solve(LOADED))
    monkeypatch.setattr(scan, "_BUDGET", 0)
    solution = poncelet.solve(LOADED)
    assert solution.active.checks == ()
    assert "unchecked" in codes(solution)
    assert "unchecked" not in codes(poncelet.solve(LAYERS))  # it has a closed form


@pytest.mark.parametrize("name", ["site", "wedges", "scan"])
def test_the_second_road_takes_nothing_from_the_search(name):
    nodes = list(ast.walk(ast.parse(Path(checks.__file__).with_name(f"{name}.py").read_text("utf-8"))))
    modules = {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
    modules |= {alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names}
    allowed = ("poncelet.problem.", "poncelet.statics.wedge.checks.", "poncelet.statics.wedge.working")
    assert [m for m in modules if m.startswith("poncelet") and not m.startswith(allowed)] == []
    # A stretch also carries the search's own equation, wedge and forces.
    read = {node.attr for node in nodes if isinstance(node, ast.Attribute)}
    assert not read & {"equation", "wedge", "whole_force", "ordinates"}
