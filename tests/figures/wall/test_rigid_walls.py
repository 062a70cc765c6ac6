"""The figures of a wall at rest, and of one under elastic loads."""

import random

import pytest

import poncelet
from poncelet.figures.table import figures_for
from support import rigid_walls
from support.readback import Figure
from support.units import restated

WALL = {"wall": {"height": 5}, "soil": {"unit_weight": 18, "friction": 30}}
LOADED = WALL | {"load": [{"offset": 0.75, "width": 1.5, "pressure": 105, "model": "elastic"}]}


def written(problem, **options):
    return "".join(poncelet.draw(problem, text="live", **options).svg().split("</metadata>")[1:])


@pytest.mark.parametrize("seed", range(20))
def test_labels_are_clear(seed):
    dice = random.Random(seed)
    problem = restated(rigid_walls.any_wall(seed), dice.choice(["si", "us", "tonne"]))
    solution = poncelet.solve(problem)
    size = dice.choice([{}, {}, {"width": 84}, {"paper": "slide"}])
    sizes = {
        figures_for(solution)[0]: {},
        "pressure": size,
        "stability" if solution.stability else "task": size,
    }
    for figure, own_size in sizes.items():
        drawing = poncelet.draw(solution, figure=figure, lang=dice.choice(["en", "ru"]), **own_size)
        assert Figure(drawing.svg()).faults() == [], figure


@pytest.mark.parametrize("figure", ["poncelet", "rebhann", "forces", "steps", "culmann", "pressure"])
def test_each_figure_gives_the_soils_part_the_elastic_part_and_the_sum(figure):
    text = written(LOADED, figure=figure)
    assert "75.0" in text
    assert "91.57" in text or "91.6" in text
    assert "166.6" in text
    assert "Boussinesq" in text


def test_a_brief_construction_gives_the_sum():
    assert "166.6" in written(LOADED, notes="brief")


def test_at_rest_there_is_the_diagram_with_its_coefficient_and_no_construction():
    problem = WALL | {"side": "rest"}
    assert figures_for(poncelet.solve(problem)) == ["pressure", "task", "assignment"]
    assert "0.500" in written(problem)
    with pytest.raises(poncelet.InputError, match="no wedge slides"):
        poncelet.draw(problem, figure="culmann")


@pytest.mark.parametrize("wall", [{"height": 5}, {"face": [{"height": 2, "batter": 10}, {"height": 3}]}])
def test_the_pressure_figure_names_each_force_once_and_gives_the_loads_offset(wall):
    figure = Figure(poncelet.draw(LOADED | {"wall": wall}, figure="pressure", notes="none").svg())
    names = [text.split()[0] for text in figure.texts if text.startswith("P")]
    assert {"Psoil", "Pe", "Pa"} <= set(names)
    assert len(names) == len(set(names))
    assert "0.75 m" in [" ".join(text.split()) for text in figure.texts]
    assert figure.faults() == []
