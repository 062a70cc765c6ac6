import math
import re
from random import Random

import pytest

import poncelet
from poncelet.figures.drawing import encoded, sheet_of
from poncelet.figures.table import figures_for
from poncelet.sheet.marks import Label
from poncelet.words.text import plain
from support.readback import Figure
from support.seeds import seeds
from support.spirals import random_wall, wall

SIZES = [
    {"width": 120, "height": 190},
    {"width": 170, "height": 240},
    {"width": 85, "height": 120, "notes": "none"},
]


@pytest.mark.parametrize("size", SIZES, ids=lambda size: str(size["width"]))
@pytest.mark.parametrize("seed", seeds(4, 12))
def test_random_figures_pass_the_label_test(seed, size):
    dice = Random(seed)
    drawing = poncelet.draw(random_wall(dice), lang=dice.choice(["en", "ru"]), **size)
    assert Figure(drawing.svg()).faults() == []
    assert drawing.page_count == 1


def test_the_drawn_points_are_the_results():
    solution = poncelet.solve(wall(25, 15, 10, 10, 15, 8, 20))
    figure = Figure(poncelet.draw(solution).svg())
    found = {name: complex(*point) for name, point in solution.passive.faces[0].points.items()}
    exit = figure.point("C")  # only the upper drawing has it
    drawn = {name: min(figure.all_points(name), key=lambda at: abs(at.imag - exit.imag)) for name in "ABCDO"}
    for name in "CDO":
        ratio = abs(drawn[name] - drawn["A"]) / abs(drawn["B"] - drawn["A"])
        assert ratio == pytest.approx(abs(found[name] / found["B"]), rel=2e-3)


def printed(drawing):
    labels = [mark for mark in sheet_of(drawing).marks if isinstance(mark, Label)]
    return [" ".join(plain(label.text).split()) for label in labels]


def adhesive(batter):
    return {
        "side": "passive",
        "method": "spiral",
        "wall": {"height": 5, "friction": 22, "batter": batter, "adhesion": 4},
        "ground": {"surcharge": 12},
        "soil": {"unit_weight": 18, "friction": 33, "cohesion": 8},
    }


@pytest.mark.parametrize("batter", [8, -35])
def test_the_printed_equations_hold_for_the_printed_numbers(batter):
    lines = printed(poncelet.draw(adhesive(batter)))
    said = " ".join(lines)

    def value(name):
        return float(re.search(rf"\b{name} = ([\d.]+)", said)[1])

    left, right = next(line for line in lines if line.startswith("Pp l1 =")).split(" = ")
    moments = [
        (-1 if sign == "−" else 1) * math.prod(map(value, term.split()))
        for sign, term in re.findall(r"([+−]?) ?([^+−]+)", right)
    ]
    assert len(moments) == 5
    assert sum(moments) == pytest.approx(math.prod(map(value, left.split())), rel=2e-3)
    growth = math.exp(math.radians(value("BOD")) * math.tan(math.radians(33)))
    assert value("OD") == pytest.approx(value("OB") * growth, rel=2e-3)


def test_every_arm_that_is_listed_is_drawn():
    svg = poncelet.draw(adhesive(8)).svg()
    for number in range(1, 6):
        assert f'data-label="arm{number}"' in svg


def test_labels_have_their_names():
    svg = poncelet.draw(wall(), labels={"coulomb": False}).svg()
    for name in ("O", "O1", "arm1", "weight", "thrust", "reaction", "force", "least"):
        assert f'data-label="{name}"' in svg
    assert 'data-label="coulomb"' not in svg


def test_it_is_drawn_for_a_problem_that_another_method_solved():
    solution = poncelet.solve(wall(method="auto"))
    assert figures_for(solution)[0] == "poncelet"
    svg = poncelet.draw(solution, figure="spiral", text="live").svg()
    assert "757.5" in svg
    assert "879.2" in svg
    with pytest.raises(poncelet.InputError, match="the passive side alone"):
        poncelet.draw(wall(side="active", method="auto"), figure="spiral")


@pytest.mark.parametrize(
    ("problem", "count"), [(wall(), 9), (wall(40, 35, slope=25), 8), (wall(30, 0, 10), 7)]
)
def test_steps_have_captions_and_play(problem, count):
    drawing = poncelet.draw(problem, figure="steps")
    assert len(sheet_of(drawing).captions) == count
    assert encoded(drawing, ".html").count(b"<svg") == count


@pytest.mark.parametrize("units", ["si", "us", "tonne"])
def test_every_figure_that_is_offered_is_drawn(units):
    solution = poncelet.solve(
        wall(cohesion=10, units=units, stability={"crest_width": 2, "base_friction": 30})
    )
    assert figures_for(solution)[0] == "spiral"
    for name in figures_for(solution):
        assert Figure(poncelet.draw(solution, figure=name, notes="brief", style="mono").svg()).faults() == []


def test_its_record_gives_the_results_points():
    solution = poncelet.solve(wall(25, 15, 10, 10, 15, 8, 20))
    record = poncelet.construction(solution)
    for name, place in solution.passive.faces[0].points.items():
        assert complex(record[name]) == pytest.approx(complex(*place), abs=1e-7)
