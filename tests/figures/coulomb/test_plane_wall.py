"""The plane wall's figure at the sizes that an author asks for."""

import random
from pathlib import Path

import pytest
import shapely

import poncelet
from support.readback import SVG, Figure
from support.seeds import seeds
from support.walls import HANDBOOK, plane_wall, solved

SIZES = [(85, 120, "none"), (120, 190, "full"), (170, 240, "full")]
SPECIAL = sorted((Path(__file__).parents[3] / "figures").glob("special-*.toml"))
LARGE_KP = {
    "side": "passive",
    "wall": {"height": 6, "friction": 23},
    "ground": {"slope": 10},
    "soil": {"unit_weight": 18, "friction": 35},
}


def sometimes_shaken(dice):
    problem = plane_wall(dice)
    return (
        problem | {"seismic": {"kh": round(dice.uniform(0.02, 0.2), 2)}} if dice.random() < 0.25 else problem
    )


def on_one_page(solution, width, height, notes, **options):
    drawing = poncelet.draw(solution, width=width, height=height, notes=notes, **options)
    figure = Figure(drawing.svg())
    assert drawing.page_count == 1
    assert figure.width <= width
    assert figure.height <= height
    assert figure.faults() == []
    return figure


def wall_on_paper(figure, height):
    """In mm, from the close-up if there is one."""
    enlarged = [text for text in figure.texts if text.startswith(("The wall, enlarged", "Стена увеличена"))]
    scale = float(enlarged[0].split("1:")[1].replace(",", ".")) if enlarged else figure.scale
    return 1000 * height / scale


@pytest.mark.parametrize(("width", "height", "notes"), SIZES)
@pytest.mark.parametrize("seed", seeds(25, 40))
def test_random_wall_is_legible_on_one_page(seed, width, height, notes):
    solution, dice = solved(sometimes_shaken, seed), random.Random(seed)
    options = {"lang": dice.choice(["en", "ru"]), "style": dice.choice(["colour", "mono"])}
    figure = on_one_page(solution, width, height, notes, **options)
    assert wall_on_paper(figure, solution.problem.wall.height) >= 25 * width / 170 - 1e-6


@pytest.mark.parametrize(("width", "height", "notes"), SIZES)
@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize("source", SPECIAL, ids=lambda path: path.stem)
def test_special_case_is_legible_on_one_page(source, lang, width, height, notes):
    problem = poncelet.load(source)
    figure = on_one_page(problem, width, height, notes, lang=lang)
    assert wall_on_paper(figure, problem.wall.height) >= 25 * width / 170 - 1e-6


def test_hooks_under_a_close_up_are_at_the_sheets_scale():
    figure = on_one_page(LARGE_KP, 85, 120, "none")
    assert any(text.startswith("The wall, enlarged") for text in figure.texts)
    assert abs(figure.point("A") - figure.point("B")) * figure.scale / 1000 == pytest.approx(6, rel=1e-3)
    (area,) = figure.areas("rebhann-triangle")
    assert 18 * area == pytest.approx(poncelet.solve(LARGE_KP).passive.force, rel=1e-4)


def test_passive_triangle_does_not_tint_the_wall():
    figure = Figure(poncelet.draw(HANDBOOK | {"side": "passive"}).svg())
    B, F = figure.point("B"), figure.point("F")
    spot = (B + F) / 2 - 1j  # in the wall, and just inside the triangle's side FE
    covering = [
        shape
        for shape in figure.root.iter(f"{SVG}polygon")
        if shapely.Polygon(
            [tuple(map(float, pair.split(","))) for pair in shape.get("points").split()]
        ).contains(shapely.Point(spot.real, spot.imag))
    ]
    assert "rebhann-triangle" in [shape.get("data-name") for shape in covering]
    assert covering[-1].get("fill") == covering[0].get("fill")


@pytest.mark.parametrize("friction", [20, 25, 30, 35])
@pytest.mark.parametrize("side", ["active", "passive"])
def test_base_line_is_named(side, friction):
    problem = {"side": side, "wall": {"height": 6}, "soil": {"unit_weight": 18, "friction": friction}}
    assert "base line" in Figure(poncelet.draw(problem).svg()).texts
