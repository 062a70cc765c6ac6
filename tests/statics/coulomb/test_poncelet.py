"""The construction over its whole domain, against references that share no code with it."""

import random

import pytest
from msgspec import structs

import poncelet
from poncelet.geometry.construction import replay
from poncelet.statics.coulomb import formula as coulomb
from poncelet.statics.coulomb import steps as poncelet_steps
from support.scan import plane_wall, scan_planes, textbook_coefficient

SIDES = pytest.mark.parametrize("sign", [1, -1], ids=["active", "passive"])

# Each edge moves a wall (s, φ, φ₀, ε, β) to `gap` degrees from it.
EDGES = {
    "slope-slides": lambda s, f, w, e, b, gap: (f, w, e, s * (f - gap)),
    "h-at-b": lambda s, f, w, e, b, gap: (f, gap - f, e, b),
    "roughest-wall": lambda s, f, w, e, b, gap: (f, f - gap, e, b),
    "h-at-d": lambda s, f, w, e, b, gap: (f, w, (90 - f - w + b if s > 0 else 90 - f) - gap, b),
    "h-past-d": lambda s, f, w, e, b, gap: (f, w, (90 - f - w + b if s > 0 else 90 - f) + gap, b),
    "no-friction": lambda s, f, w, e, b, gap: (gap, 0, e, -s * abs(b)),
    "fluid": lambda s, f, w, e, b, gap: (gap, gap * w / f, e, gap * b / 89),
    "face-too-flat": lambda s, f, w, e, b, gap: (f, w, 90 - s * w - gap, b),
    "no-soil": lambda s, f, w, e, b, gap: (f, w, b + 90 - gap, b),
    "overhang": lambda s, f, w, e, b, gap: (f, w, (f - 90 if s > 0 else f + w + b - 90) + gap, b),
}
# A point runs off to infinity at these, or the formula has a pole, so floats keep fewer digits beside them.
SINGULAR = ("fluid", "face-too-flat", "no-soil", "overhang")


def has_a_wedge(s, f, w, e, b):
    inside = abs(w) <= f <= 89 and max(abs(e), abs(b)) <= 89 and abs(e - b) < 90 and e + s * w < 90
    return inside and s * b <= f and (f - e if s > 0 else f + w + b - e) < 90


def walls(sign, count, edge=None, gap=0):
    draw = random.Random(f"{sign} {edge} {gap}").uniform
    while count:
        friction = draw(0, 89)
        angles = friction, draw(-friction, friction), draw(-89, 89), draw(-89, 89)
        angles = EDGES[edge](sign, *angles, gap) if edge else angles
        if has_a_wedge(sign, *angles):
            count -= 1
            yield sign, *angles


def solved(*angles, **sizes):
    solution = poncelet.solve(plane_wall(*angles, **sizes))
    return solution.active or solution.passive


def assert_gives_coulomb(angles):
    result, expected = solved(*angles), textbook_coefficient(*angles)
    assert result.force == pytest.approx(expected, rel=1e-9, abs=1e-15), angles
    assert result.coefficient == pytest.approx(expected, rel=1e-9, abs=1e-15), angles
    assert {check.passed for check in result.checks} == {True}, angles


@SIDES
def test_construction_gives_the_textbook_formula(sign):
    for angles in walls(sign, 400):
        assert_gives_coulomb(angles)


@SIDES
@pytest.mark.parametrize("edge", EDGES)
def test_on_and_beside_each_edge(sign, edge):
    gaps = [1e-1, 1e-3] + ([] if edge in SINGULAR else [1e-5, 0]) + ([0] if edge == "fluid" else [])
    for gap in gaps + ([1e-8, 1e-10, 1e-13] if edge in ("h-at-d", "h-past-d") else []):
        for angles in walls(sign, 15, edge, gap):
            assert_gives_coulomb(angles)


@SIDES
@pytest.mark.parametrize("edge", EDGES)
def test_where_floats_run_out_the_force_is_still_right_or_a_check_fails(sign, edge):
    for angles in walls(sign, 15, edge, 1e-8):
        result = solved(*angles)
        right = result.force == pytest.approx(textbook_coefficient(*angles), rel=1e-5, abs=1e-15)
        assert right or not all(check.passed for check in result.checks), angles


@SIDES
@pytest.mark.parametrize("edge", ["slope-slides", "h-at-b"])
def test_an_edge_missed_by_rounding_counts_as_reached(sign, edge):
    for angles in walls(sign, 15, edge, 1e-13):
        result, on_edge = solved(*angles), EDGES[edge](*angles, 0)
        assert result.force == pytest.approx(textbook_coefficient(sign, *on_edge), rel=1e-9)
        assert {check.passed for check in result.checks} == {True}


@SIDES
def test_a_scan_of_trial_planes_finds_the_same_force_and_plane(sign):
    draw = random.Random(sign).uniform
    for angles in walls(sign, 200):
        sizes = {"height": 10 ** draw(-2, 2), "unit_weight": draw(5, 25), "surcharge": max(0, draw(-50, 100))}
        result, (force, plane) = solved(*angles, **sizes), scan_planes(*angles, **sizes)
        assert result.force == pytest.approx(force, rel=1e-9), angles
        assert result.slip_angle == pytest.approx(plane, abs=1e-3), angles


def test_a_formula_that_disagrees_is_reported(monkeypatch):
    monkeypatch.setattr(coulomb, "coefficient", lambda _: (1 + 1e-8) / 3)
    solution = poncelet.solve(plane_wall(1, 30))
    assert [check.name for check in solution.active.checks if not check.passed] == ["force"]
    assert [warning.code for warning in solution.warnings] == ["check-failed"]


def test_a_spoiled_step_fails_every_check(monkeypatch):
    carry_out = poncelet_steps.carry_out

    def with_the_wrong_radius(*given):
        records = carry_out(*given).records
        return replay(structs.replace(r, parents=("B", "A")) if r.name == "arc JE" else r for r in records)

    monkeypatch.setattr(poncelet_steps, "carry_out", with_the_wrong_radius)
    solution = poncelet.solve(plane_wall(1, 30, 10, 5))
    assert [check.name for check in solution.active.checks if not check.passed] == [
        "equal-areas",
        "force",
        "plane",
    ]
    assert [warning.code for warning in solution.warnings] == ["check-failed"] * 3
