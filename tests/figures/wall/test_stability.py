from random import Random

import pytest
from pytest import approx

import poncelet
from support.gravity import LIFTED, UNLOADED, block, random_gravity_wall
from support.readback import Figure
from support.sections import fifty_corners, random_section
from support.walls import general_gravity_wall, solved


def drawn(problem, **options):
    return Figure(poncelet.draw(problem, figure="stability", **options).svg())


def says(figure, words):
    return any(words in " ".join(text.split()) for text in figure.texts)


@pytest.mark.parametrize("seed", range(12))
def test_random_walls_are_legible(seed):
    figure = drawn(random_gravity_wall(Random(seed), 1 + seed % 3), lang=("en", "ru")[seed % 2])
    assert figure.faults() == []
    assert figure.width == 170


def test_the_centroid_and_the_resultant_are_at_their_true_points():
    figure = drawn(block(3), scale=100)
    assert figure.point("centroid") - figure.point("O") == approx(15 - 30j, abs=0.02)
    assert figure.point("R") - figure.point("O") == approx(10.2, abs=0.02)
    for words in (
        "= 108.0 kN/m",
        "ya = 2.00 m",
        "e = 0.48 m",
        "σ = 294.0 kPa",
        "σ = 6.000 kPa",
        "2.41",
        "≥ 1.50",
        "The wall passes",
    ):
        assert says(figure, words), words


def test_the_pressure_diagram_has_its_centroid_under_the_resultant():
    figure = drawn(block(2))
    ((toe, peak, zero, *_),) = figure.polygons("base-pressure")
    assert (toe + peak + zero).real / 3 == approx(figure.point("R").real, abs=0.02)


@pytest.mark.parametrize(
    ("problem", "verdict"),
    [
        (block(1.2), "THE WALL OVERTURNS"),
        (block(0.1), "THE WALL OVERTURNS"),
        (LIFTED, "THE WALL DOES NOT STAND"),
    ],
)
def test_a_wall_that_falls_has_no_pressure_diagram(problem, verdict):
    figure = drawn(problem, style="mono")
    assert says(figure, verdict)
    assert figure.polygons("base-pressure") == []
    assert figure.faults() == []


@pytest.mark.parametrize(
    "problem",
    [
        UNLOADED,
        block(0, front_batter=45),
        block(4, front_batter=-10, embedment=6),
        block(3, {"side": "passive"}, embedment=1, front_coefficient=0),
        block(3, {"wall": {"face": [{"height": 0.15, "batter": n % 7} for n in range(50)]}}),
    ],
    ids=["unloaded", "no crest", "buried overhang", "passive", "fifty faces"],
)
def test_awkward_walls_are_legible(problem):
    assert drawn(problem).faults() == []


@pytest.mark.parametrize("seed", range(8))
def test_walls_on_general_sites_are_legible(seed):
    assert drawn(solved(general_gravity_wall, seed), lang=("en", "ru")[seed % 2]).faults() == []


@pytest.mark.parametrize("figure", ["stability", "thrust"])
@pytest.mark.parametrize("seed", range(10))
def test_any_section_is_legible_and_keeps_its_width(seed, figure):
    problem = random_section(Random(seed), stepped=seed % 4 > 1) if seed else fifty_corners(Random(0))
    width, lang = (170, 85)[seed % 2], ("en", "ru")[seed % 3 == 1]
    sheet = Figure(poncelet.draw(problem, figure=figure, width=width, lang=lang).svg())
    assert (sheet.faults(), sheet.width) == ([], width)


def test_the_front_and_a_given_force_are_drawn():
    body = {"front_water": 2, "embedment": 1, "toe_soil": True, "front_batter": 20}
    figure = drawn(block(3, force=[{"vertical": 40, "horizontal": 30, "at": [3, 6]}], **body), scale=100)
    (water,), (soil,) = figure.polygons("front-water"), figure.polygons("soil-on-toe")
    assert min(at.imag for at in water) - figure.point("O").imag == approx(-20, abs=0.02)
    assert max(at.real for at in soil) - figure.point("O").real == approx(3.64, abs=0.02)
    for symbol in ("Pwf", "Ww", "Wt", "Pf", "Pg = 50 kN/m"):
        assert says(figure, symbol), symbol


@pytest.mark.parametrize("seed", range(8))
def test_the_funicular_polygon_cuts_each_joint_where_the_moments_put_the_resultant(seed):
    problem = random_section(Random(seed), stepped=bool(seed % 2))
    top = max(y for _, y in problem["stability"]["outline"])
    problem["stability"]["joints"] = [0.97 * top, 0.6 * top, 0.2 * top, 0]
    solution = poncelet.solve(problem)
    figure, shape = (
        Figure(poncelet.draw(solution, figure="thrust", scale=100).svg()),
        solution.problem.stability.shape,
    )
    for number, joint in enumerate(solution.stability.joints, 1):
        x = (
            (shape.above(shape.toe.imag + joint.height).toe - shape.toe).real
            + joint.width / 2
            - joint.eccentricity
        )
        from_last = figure.point(f"S{number}") - figure.point("S4")
        landing = solution.stability.base_width / 2 - solution.stability.eccentricity
        assert from_last == approx(10 * complex(x - landing, -joint.height), abs=0.03)


@pytest.mark.parametrize(
    ("problem", "finding"),
    [
        (block(3), "stays in the middle third"),
        (block(2), "leaves the middle third"),
        (block(1), "leaves the section"),
        (LIFTED, "Nothing presses"),
    ],
)
def test_the_line_of_thrust_says_whether_masonry_cracks(problem, finding):
    figure = Figure(poncelet.draw(problem, figure="thrust").svg())
    assert says(figure, finding)
    assert figure.faults() == []


def test_water_and_inertia_are_on_the_free_body():
    figure = drawn(block(4, {"water": {"depth": 2, "unit_weight": 10}, "seismic": {"kh": 0.1, "kv": 0.05}}))
    for symbol in ("Pw", "U", "khW", "(1 − kv)W"):
        assert figure.texts.count(symbol) == 2, symbol  # at its arrow, and in the table
    assert says(figure, "40.0 kPa")


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_a_shaken_wall_with_every_limit_is_legible(lang):
    problem = block(2.6, {"seismic": {"kh": 0.1}}, allowable_pressure=300, base_cohesion=8, embedment=1)
    figure = drawn(problem, lang=lang)
    assert figure.faults() == []
    assert figure.width == 170


def test_a_wall_that_stands_short_of_its_limits_reads_as_failing():
    figure = drawn(block(2))
    for words in ("1.39", "≥ 1.50", "0.360", "≤ 0.167", "THE WALL FAILS"):
        assert says(figure, words), words
    assert figure.texts.count("NO") == 2
    assert not says(figure, "passe")


def test_other_figures_of_a_failing_wall_say_that_it_fails():
    assert says(Figure(poncelet.draw(block(2), figure="poncelet").svg()), "fails its stability check")
    assert not says(drawn(block(2)), "fails its stability check")  # its table does
