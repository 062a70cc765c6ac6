"""Every equality that is printed is true of the quantities that it names.

Each is measured here from the published points and diagram. That a formula's numbers give its result is in
content/test_content.py and content/test_by_hand.py.
"""

import cmath
import math
import re

import pytest

import poncelet
from poncelet.report.summary import summarise
from poncelet.statics.results import soil_part
from support import rankine, rigid_walls, spirals, walls

ASSIGNMENT = {
    "side": "both",
    "wall": {"friction": 6, "face": [{"height": 3.2, "batter": 10}, {"height": 3}]},
    "ground": {"slope": 5},
    "soil": {"unit_weight": 19.5, "friction": 30},
}
LINE = re.compile(r"(Active|Passive|At rest)(?:, face (\d+))?: (.+?) = .+?(, without the elastic loads)?")


def area(face, letters):
    a, b, c = (complex(*face.points[letter]) for letter in letters)
    return abs(((b - a).conjugate() * (c - a)).imag) / 2


def equivalent_weight(problem, face, batter):
    """γ′ = γ + 2q′/h, turned and scaled by an earthquake."""
    height = face.points["A"][1] - face.points["B"][1]
    load = problem.ground.surcharge / (
        1 + math.tan(math.radians(batter)) * math.tan(math.radians(problem.ground.slope))
    )
    quake = math.hypot(problem.seismic.kh, 1 - problem.seismic.kv) if problem.seismic else 1
    return (problem.soil.unit_weight + 2 * load / height) * quake


def named_quantity(solution, label):
    name, number, left, of_soil = LINE.fullmatch(label).groups()
    problem, side = solution.problem, getattr(solution, name.split()[-1].lower())
    index = int(number or 1) - 1
    face = side.faces[index]
    if left == "area ABC":
        return area(face, "ABC")
    if left == "γ × area CEF":
        return problem.soil.unit_weight * area(face, "CEF")
    if left == "γ′ × area CEF":
        return equivalent_weight(problem, face, problem.wall.faces[index].batter) * area(face, "CEF")
    if left == "its trapezium on the real face":
        if of_soil:  # the published diagram has the elastic loads too, but they press only horizontally
            lean = problem.wall.faces[index].batter + problem.soil.wall_friction
            return soil_part(side).faces[index].horizontal / math.cos(math.radians(lean))
        (top, upper), (foot, lower) = side.diagram[2 * index :][:2]
        return (upper + lower) / 2 * (foot - top)
    if left == "elastic force":
        return side.elastic_force
    assert left in ("force", "resultant", "force by Mohr’s circle"), label
    whole = complex(side.horizontal - (side.elastic_force if of_soil else 0), side.vertical)
    return math.copysign(cmath.polar(whole)[0], whole.real)


def assert_true(solution):
    for check in summarise(solution).checks:
        printed = [float(one) for one in re.findall(r"-?[\d.]+", check.comparison.replace("−", "-"))[:2]]
        value = named_quantity(solution, check.label)
        assert printed[0] == pytest.approx(value, rel=1e-3, abs=0.006), check
        assert printed[1] == pytest.approx(value, rel=1e-2, abs=0.3), check


def test_the_lower_face_shows_its_triangle_and_then_its_trapezium():
    solution = poncelet.solve(ASSIGNMENT)
    lower = [row[:2] for row in summarise(solution).checks if row.label.startswith("Active, face 2")]
    assert lower[1:] == [
        ("Active, face 2: γ × area CEF = formula", "127.5 and 127.5 kN/m"),
        ("Active, face 2: its trapezium on the real face = formula", "93.03 and 93.03 kN/m"),
    ]
    assert_true(solution)


def shaken(dice):
    return walls.broken_wall(dice) | {"seismic": {"kh": 0.1, "kv": 0.05}}


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize(
    "make",
    [walls.plane_wall, walls.broken_wall, shaken, walls.general_site, rankine.layered, spirals.random_wall],
)
def test_every_check_is_true_of_what_it_names(make, seed):
    assert_true(walls.solved(make, seed))


@pytest.mark.parametrize("seed", range(12))
def test_so_is_every_check_at_rest_and_with_elastic_loads(seed):
    assert_true(poncelet.solve(rigid_walls.any_wall(seed) | {"second_opinion": False}))
