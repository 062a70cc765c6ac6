"""The note's formulas are evaluated on their own, and must come to the solver's values."""

import random
from pathlib import Path

import pytest

import poncelet
from poncelet.report.content import compose, plates
from poncelet.report.document import Figure, Formula, Heading, Table
from poncelet.words.text import plain
from support import rankine, rigid_walls, silos, spirals, walls
from support.arithmetic import evaluate
from support.cantilevers import random_cantilever
from support.notes import wording
from support.units import foreign_units, restated

GALLERY = Path(__file__).parents[3] / "figures"


@pytest.fixture
def undrawn(monkeypatch):
    monkeypatch.setattr(plates, "add", lambda *_, **__: None)
    monkeypatch.setattr(plates, "section", lambda *_: None)


def of_kind(document, kind):
    return [part for part in document.parts if isinstance(part, kind)]


def assert_sound(solution, slack=1e-8):
    for lang in ("en", "ru"):
        document = compose(solution, lang)
        assert "nan" not in wording(document).split()
        for formula in of_kind(document, Formula):
            assert evaluate(formula) == pytest.approx(formula.result.value, rel=1e-8, abs=slack), (
                formula.expression
            )


@pytest.mark.usefixtures("undrawn")
@pytest.mark.parametrize("seed", range(30))
def test_formulas_at_rest_and_of_elastic_loads_recompute(seed):
    assert_sound(poncelet.solve(rigid_walls.any_wall(seed)), slack=1e-6)


def shaken_wall(dice):
    make = dice.choice([walls.plane_wall, walls.broken_wall])
    return make(dice) | {"seismic": {"kh": dice.choice([0, 0.05, 0.2]), "kv": dice.choice([0, 0.1, -0.05])}}


def gravity_wall(dice):
    body = {
        "crest_width": dice.choice([0.5, 2, 5]),
        "front_batter": dice.randint(0, 20),
        "base_friction": dice.randint(20, 38),
        "base_cohesion": dice.choice([0, 3, 20]),
        "embedment": dice.choice([0, 0.8]),
    }
    return dice.choice([walls.broken_wall, shaken_wall, walls.general_site])(dice) | {"stability": body}


def strip_load(dice):
    load = {"offset": dice.uniform(0.5, 8), "pressure": dice.uniform(5, 200)}
    return {
        "side": "passive",
        "wall": {"height": dice.uniform(0.5, 8)},
        "soil": {"unit_weight": 18, "friction": dice.uniform(15, 40)},
        "load": [load | dice.choice([{}, {"width": 0.2}, {"width": dice.uniform(1, 10)}])],
    }


def silo(dice):
    shape = dice.choice(["slot", "circle", "rectangle"])
    sizes = (
        {"length": dice.uniform(1, 9)} if shape == "rectangle" else {"batter": dice.choice([0, 2, 10, 25])}
    )
    sizes |= {"width": dice.uniform(1, 9), "depth": dice.uniform(1, 30), "surcharge": dice.choice([0, 20])}
    sizes |= dice.choice([{}, {"lateral_ratio": 0.45}])
    return {
        "silo": {"shape": shape, "wall_friction": dice.choice([0, 12, 25])} | sizes,
        "soil": {"unit_weight": 9, "friction": dice.uniform(25, 40)},
    }


@pytest.mark.usefixtures("undrawn")
@pytest.mark.parametrize("path", sorted(GALLERY.glob("*.toml")), ids=lambda path: path.stem)
def test_formulas_of_the_gallery_come_to_their_results(path):
    assert_sound(poncelet.solve(poncelet.load(path)))


@pytest.mark.usefixtures("undrawn")
@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize(
    "make",
    [walls.plane_wall, walls.broken_wall, shaken_wall, walls.general_site, gravity_wall, strip_load, silo],
)
def test_formulas_of_random_problems_come_to_their_results(make, seed):
    assert_sound(walls.solved(make, seed))


@pytest.mark.usefixtures("undrawn")
@pytest.mark.parametrize("side", ["active", "passive"])
@pytest.mark.parametrize(
    ("wall", "slope", "friction"),
    [
        ({"friction": -30}, 0, 30),
        ({"batter": 60}, 0, 30),
        ({"batter": 10}, 0, 0),
        ({"batter": -5}, 30, 30),
        ({}, -30, 30),
    ],
)
def test_formulas_hold_in_the_special_cases(side, wall, slope, friction):
    soil = {"unit_weight": 18, "friction": friction}
    assert_sound(
        poncelet.solve({"side": side, "wall": {"height": 5} | wall, "ground": {"slope": slope}, "soil": soil})
    )


@pytest.mark.usefixtures("undrawn")
@pytest.mark.parametrize(("ratio", "depth"), [(2, 1), (1, 1), (1, 2), (3, 2)])
def test_formulas_hold_for_exponents_of_one_and_zero_and_at_the_apex(ratio, depth):
    sizes = {
        "shape": "slot",
        "width": 4,
        "depth": depth,
        "batter": 45,
        "wall_friction": 0,
        "lateral_ratio": ratio,
    }
    assert_sound(poncelet.solve({"silo": sizes, "soil": {"unit_weight": 9, "friction": 30}}))


@pytest.mark.usefixtures("undrawn")
@pytest.mark.parametrize(
    ("lang", "expected"),
    [
        (
            "en",
            [
                "ψ = 90° − ε − δ = 90° − 15° − 10° = 65°",
                "= 0.49239",
                "= 315.13 kN/m",
                "= 60.585°",
                "= 1628.7 kN/m",
            ],
        ),
        ("ru", ["ψ = 90° − δ − φ0 = 90° − 15° − 10° = 65°", "= 0,49239", "= 315,13 кН/м", "= 1628,7 кН/м"]),
    ],
)
def test_the_handbook_problem_shows_its_numbers(lang, expected):
    """Tsimbelman (2010) gives the problem; the values are those of a separate search over planes."""
    text = wording(compose(poncelet.solve(walls.HANDBOOK | {"side": "both"}), lang))
    assert [part for part in expected if part not in text] == []


@pytest.mark.usefixtures("undrawn")
def test_only_the_sources_used_are_cited():
    plain_wall, assignment = (
        wording(compose(poncelet.solve(one))) for one in (walls.HANDBOOK, walls.ASSIGNMENT)
    )
    assert "Tsimbelman" in plain_wall
    assert [name for name in ("Стройиздат", "EN 1997", "Janssen", "Shkola") if name in plain_wall] == []
    assert "Стройиздат" in assignment


@pytest.mark.usefixtures("undrawn")
def test_stability_brings_the_active_working_with_it():
    document = compose(poncelet.solve(walls.ASSIGNMENT | {"side": "passive"}))
    assert "Active pressure" in [plain(heading.text) for heading in of_kind(document, Heading)]


@pytest.mark.usefixtures("undrawn")
def test_names_stay_text():
    name = "**$x$** {y} @A@"
    soil = walls.HANDBOOK["soil"] | {"name": name}
    assert wording(compose(poncelet.solve(walls.HANDBOOK | {"title": name, "soil": soil}))).count(name) == 2


@pytest.mark.usefixtures("undrawn")
@pytest.mark.parametrize(
    "large",
    [
        {"wall": {"face": [{"height": 0.2, "batter": n % 7} for n in range(50)]}},
        {"soil": [{"unit_weight": 18, "friction": 25 + n % 7, "thickness": 0.16} for n in range(50)]},
        {"ground": {"profile": [[n / 100, n % 2 / 1000] for n in range(2000)]}},
    ],
    ids=["faces", "layers", "points"],
)
def test_a_large_problem_gives_a_short_note(large):
    document = compose(poncelet.solve(walls.HANDBOOK | large))
    assert len(document.parts) < 100
    assert max(len(table.rows) for table in of_kind(document, Table)) <= 91


@pytest.mark.parametrize(
    ("name", "count"), [("assignment", 6), ("layers-earthquake", 4), ("strip-wide", 4), ("cell", 2)]
)
def test_each_figure_fits_a_page(name, count):
    figures = of_kind(compose(poncelet.solve(poncelet.load(GALLERY / f"{name}.toml")), "ru"), Figure)
    assert len(figures) == count
    assert [plain(one.caption) for one in figures if one.sheet.width > 170.01 or one.sheet.height > 235] == []


@pytest.mark.usefixtures("undrawn")
@pytest.mark.parametrize(("surcharge", "depth"), [(0, "1.9245"), (9, "1.4245")])
def test_the_crack_behind_a_smooth_wall_is_rankines(surcharge, depth):
    """(2 × 10 × tan 60° − q) / 18."""
    soil = {"unit_weight": 18, "friction": 30, "cohesion": 10}
    solution = poncelet.solve({"wall": {"height": 6}, "ground": {"surcharge": surcharge}, "soil": soil})
    assert_sound(solution, slack=1e-6)  # m; the solver finds this depth by a search
    assert f"/18 = {depth} m" in wording(compose(solution))


CRUST = {"unit_weight": 18, "friction": 10, "cohesion": 20, "thickness": 4}
SAND = {"unit_weight": 19, "friction": 36}
STRIP = {"offset": 0.5, "width": 2, "pressure": 40}


@pytest.mark.parametrize(
    "problem",
    [
        {"wall": {"height": 4, "batter": 10, "adhesion": 8}, "soil": CRUST, "load": [STRIP]},
        {"wall": {"height": 7, "friction": 8}, "soil": [CRUST, SAND], "load": [STRIP]},
        {"wall": {"height": 7}, "soil": [CRUST, SAND], "method": "culmann"},
        {"wall": {"height": 7}, "soil": [CRUST, SAND], "method": "layers"},
        {"wall": {"height": 7}, "soil": [CRUST, SAND], "load": [STRIP], "side": "passive"},
        {"wall": {"height": 2}, "soil": CRUST},
    ],
    ids=["adhesion", "cracked-layers", "planes-only", "own-wedges", "bent-passive", "stands"],
)
def test_formulas_of_cracked_and_bent_wedges_come_to_their_results(problem):
    assert_sound(poncelet.solve(problem))


@pytest.mark.parametrize("units", ["us", "tonne"])
@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("make", [shaken_wall, gravity_wall, walls.general_gravity_wall, silos.random_silo])
def test_formulas_recompute_in_other_units(undrawn, make, seed, units):
    solution = poncelet.solve(restated(walls.solved(make, seed).problem.to_dict(), units))
    assert_sound(solution, slack=1e-5)
    for lang in ("en", "ru"):
        document = compose(solution, lang)
        of_formulas = [plain(formula.unit) for formula in of_kind(document, Formula)]
        assert foreign_units(", ".join([wording(document), *of_formulas]), units) == []
        assert document.paper == {"us": "Letter", "tonne": "A4"}[units]


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("make", [rankine.sloping, rankine.layered])
def test_rankines_formulas_give_what_the_circles_gave(undrawn, make, seed):
    dice = random.Random(seed)
    solution = poncelet.solve(restated(make(dice), dice.choice(["si", "us", "tonne"])))
    assert_sound(solution, slack=1e-5)
    assert "any wedge" not in wording(compose(solution))


@pytest.mark.usefixtures("undrawn")
@pytest.mark.parametrize("seed", range(12))
def test_a_cantilevers_formulas_recompute(seed):
    problem = random_cantilever(random.Random(seed), general=seed % 3 == 0)
    if seed % 2:
        problem["seismic"] = {"kh": 0.08, "kv": 0.04}
        problem["stability"] |= {"base_cohesion": 8, "embedment": 1}
    assert_sound(poncelet.solve(problem), slack=1e-5)


@pytest.mark.usefixtures("undrawn")
def test_the_spirals_formulas_recompute():
    dice = random.Random(3)
    for _ in range(40):
        assert_sound(poncelet.solve(spirals.random_wall(dice)))
    assert_sound(poncelet.solve(spirals.wall(stability={"crest_width": 2, "base_friction": 30})))
