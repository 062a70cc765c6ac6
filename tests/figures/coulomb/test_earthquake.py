import cmath
import math

import pytest
from pytest import approx

import poncelet
from poncelet.statics.coulomb import trial_planes
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.results import sides_of
from support.readback import Figure
from support.walls import broken_wall, plane_wall, solved

SHAKEN = {
    "wall": {"height": 6, "friction": 15},
    "soil": {"unit_weight": 18, "friction": 30},
    "seismic": {"kh": 0.18, "kv": 0.1},
}
OMEGA = math.degrees(math.atan(0.2))


def shaken_wall(dice):
    quake = {"kh": round(dice.uniform(0, 0.3), 2), "kv": dice.choice([0, round(dice.uniform(-0.1, 0.15), 2)])}
    return dice.choice([plane_wall] * 4 + [broken_wall])(dice) | {"seismic": quake}


def text_of(problem, figure):
    return " ".join(" ".join(Figure(poncelet.draw(problem, figure=figure).svg()).texts).split())


@pytest.mark.parametrize("seed", range(40))
def test_shaken_figures_are_legible(seed):
    solution = solved(shaken_wall, seed)
    figure = ("poncelet", "forces", "rebhann", "poncelet", "forces")[seed % 5]
    faces = [face for side in sides_of(solution).values() for face in side.faces]
    if not any(trial_planes.has_wedge(FaceWorking.of(face)) for face in faces):
        figure = "poncelet"
    assert Figure(poncelet.draw(solution, figure=figure, lang=("en", "ru")[seed % 2]).svg()).faults() == []


@pytest.mark.parametrize("figure", ["poncelet", "rebhann"])
def test_the_slope_line_and_the_check_are_named_for_the_earthquake(figure):
    text = text_of(SHAKEN, figure)
    assert f"φ − ω = {30 - OMEGA:.4g}°" in text
    assert "Mononobe–Okabe" in text
    assert "Coulomb" not in text
    assert f"δ = {15 + OMEGA:.4g}°" not in text


def test_a_slope_line_below_the_horizontal_is_said_to_be_so():
    problem = SHAKEN | {
        "wall": {"height": 6},
        "soil": {"unit_weight": 18, "friction": 8},
        "ground": {"slope": -20},
    }
    assert f"{OMEGA - 8:.4g}° below the horizontal" in text_of(problem, "steps")


@pytest.mark.parametrize(("side", "sign"), [("active", 1), ("passive", -1)])
def test_the_shaken_wedge_is_in_equilibrium_at_the_true_angles(side, sign):
    solution = poncelet.solve(SHAKEN | {"side": side, "ground": {"surcharge": 12}})
    (face,) = getattr(solution, side).faces
    wedge = trial_planes.critical_wedge(face, 18, solution.problem.seismic)
    weight = (18 * 6 / 2 + 12) * face.points["C"][0]
    assert wedge.at_rest == approx(weight)
    assert wedge.weight.vector == approx(weight * complex(-sign * 0.18, -0.9))
    assert wedge.wall.vector == approx(cmath.rect(face.force, math.radians(sign * 15)))
    assert wedge.wall.at.imag + 6 == approx(face.height_of_action)
    assert math.degrees(cmath.phase(wedge.soil.vector)) == approx(90 + face.slip_angle - sign * 30)
    three = wedge.weight, wedge.wall, wedge.soil
    assert sum(force.vector for force in three) == approx(0, abs=1e-7)
    assert sum((force.at.conjugate() * force.vector).imag for force in three) == approx(0, abs=1e-6)
