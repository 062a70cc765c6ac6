import math

import pytest

import poncelet
from support.readback import Figure
from support.seeds import seeds
from support.walls import ASSIGNMENT, HANDBOOK, broken_wall, plane_wall, solved


def triangle_area(friction, wall_friction, batter, slope, sign, height):
    """½h²K, with the textbook's K."""
    phi, delta, eps, beta = map(math.radians, (sign * friction, sign * wall_friction, batter, slope))
    root = math.sqrt(
        math.sin(phi + delta) * math.sin(phi - beta) / (math.cos(eps + delta) * math.cos(eps - beta))
    )
    return (
        height**2 / 2 * (math.cos(phi - eps) / math.cos(eps) / (1 + sign * root)) ** 2 / math.cos(eps + delta)
    )


@pytest.mark.parametrize(("lang", "panels"), [("en", None), ("ru", None), ("ru", True)])
@pytest.mark.parametrize("seed", seeds(30, 70))
def test_random_broken_wall_is_clear_and_its_triangles_are_true(seed, lang, panels):
    solution = solved(broken_wall, seed)
    figure = Figure(poncelet.draw(solution, lang=lang, panels=panels).svg())
    assert figure.faults() == []

    given, result = solution.problem.to_dict(), solution.active or solution.passive
    angles = given["soil"]["friction"], given["wall"].get("friction", 0)
    slope, sign = given.get("ground", {}).get("slope", 0), 1 if solution.active else -1
    expected = [
        triangle_area(*angles, shape.get("batter", 0), slope, sign, face.points["A"][1] - face.points["B"][1])
        for shape, face in zip(given["wall"]["face"], result.faces, strict=True)
    ]
    assert sorted(figure.areas("rebhann-triangle")) == pytest.approx(sorted(expected), rel=1e-4)


@pytest.mark.parametrize("seed", seeds(40, 100))
def test_random_pressure_figure_is_clear(seed):
    solution = solved(plane_wall if seed % 4 == 0 else broken_wall, seed)
    assert (
        Figure(poncelet.draw(solution, figure="pressure", lang=("en", "ru")[seed % 2]).svg()).faults() == []
    )


def test_both_sides_share_a_sheet_and_letters_carry_their_face():
    figure = Figure(poncelet.draw(ASSIGNMENT).svg())
    assert len(figure.areas("rebhann-triangle")) == 4
    assert len(figure.all_points("B1")) == len(figure.all_points("C2")) == 2
    assert {"Pa = 134.1 kN/m", "Pp = 1550.2 kN/m", "E2"} <= set(figure.texts)


def test_pressure_figure_gives_the_ordinates():
    # γzK at the foot: 20 × 8 × 0.4924.
    assert {"78.8", "Pa = 315.1 kN/m", "2.67 m", "25.0°"} <= set(
        Figure(poncelet.draw(HANDBOOK, figure="pressure").svg()).texts
    )


@pytest.mark.parametrize("name", ["poncelet", "pressure"])
def test_fifty_faces(name):
    faces = [{"height": 0.2, "batter": 30 - n} for n in range(50)]
    assert Figure(poncelet.draw(HANDBOOK | {"wall": {"face": faces}}, figure=name).svg()).faults() == []


@pytest.mark.parametrize("name", ["poncelet", "pressure", "steps"])
def test_face_that_carries_nothing(name):
    faces = [{"height": 3, "batter": 10}, {"height": 1, "batter": -70}]
    assert Figure(poncelet.draw(HANDBOOK | {"wall": {"face": faces}}, figure=name).svg()).faults() == []
