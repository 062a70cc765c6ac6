"""What follows from the one declaration of keys: the reader, the givens, and writing a problem back."""

import tomllib
from pathlib import Path

import pytest
from msgspec import structs

import poncelet
from poncelet.problem.givens import givens
from poncelet.problem.keys import KEYS, key_of
from poncelet.problem.model import Written
from poncelet.problem.schema import read_problem
from poncelet.words import catalogue, languages

FIGURES = sorted((Path(__file__).parents[2] / "figures").glob("*.toml"))
WALL = {"wall": {"height": 8, "batter": 15, "friction": "2/5"}, "soil": {"unit_weight": 20, "friction": 25}}


@pytest.mark.parametrize("lang", languages())
def test_each_declared_name_and_symbol_is_in_the_catalogue(lang):
    wanted = {f"report-given.{key.given}" for key in KEYS.values() if key.given}
    wanted |= {f"report-symbol.{key.symbol}" for key in KEYS.values() if key.symbol and key.symbol != "b_0"}
    assert wanted - catalogue(lang).keys() == set()


def test_rivals_and_defaults_agree_with_the_declarations():
    for key in KEYS.values():
        assert all(key_of(f"{key.table}.{name}".lstrip(".")) for name in (*key.replaces, *key.when)), key
        if key.kind == "choice" and key.default:
            assert key.default in key.options
    assert key_of("case[2].soil[1].friction") is KEYS["soil.friction"]
    assert KEYS["wall.batter"].rivals == ("back_angle", "face")


def test_what_was_typed_is_saved_until_the_model_is_changed():
    problem = read_problem(WALL)
    assert problem.to_dict()["wall"]["friction"] == "2/5"
    other = structs.replace(problem, side="passive", ground=structs.replace(problem.ground, slope=5.0))
    assert other.to_dict() == problem.to_dict() | {"side": "passive", "ground": {"slope": 5}}
    taller = structs.replace(problem.wall, faces=(structs.replace(problem.wall.faces[0], height=9.0),))
    saved = structs.replace(problem, wall=taller).to_dict()
    assert saved["wall"] == {"height": 9, "batter": 15, "friction": 10}


@pytest.mark.parametrize("path", FIGURES, ids=lambda path: path.stem)
def test_a_problem_written_from_its_model_alone_reads_as_the_same_model(path):
    document = tomllib.loads(path.read_text(encoding="utf-8"))
    problem = read_problem(
        {key: value for key, value in document.items() if key not in ("measured", "chart")}
    )
    again = read_problem(structs.replace(problem, _written=Written()).to_dict())
    for name in ("title", "side", "method", "wall", "ground", "loads", "elastic_loads", "water", "seismic"):
        assert getattr(again, name) == getattr(problem, name)
    assert (again.silo, again.drawing, again.report) == (problem.silo, problem.drawing, problem.report)
    assert [soil.top for soil in again.soils] == pytest.approx([soil.top for soil in problem.soils])
    assert [soil.frictions for soil in again.soils] == [soil.frictions for soil in problem.soils]
    if problem.stability:
        factors = [poncelet.solve(one).stability.sliding_factor for one in (again, problem)]
        assert factors[0] == pytest.approx(factors[1])


def test_a_default_that_settles_a_doubt_is_saved():
    typed = WALL | {"flooded_crack": False, "load": [{"offset": 9, "force": 5, "model": "wedge"}]}
    saved = read_problem(typed).to_dict()
    assert (saved["flooded_crack"], saved["load"][0]["model"]) == (False, "wedge")
    assert "flooded_crack" not in read_problem(WALL).to_dict()


def test_the_givens_are_what_was_given():
    problem = read_problem(WALL | {"load": {"name": "Crane", "offset": 2, "force": 50}})
    listed = {one.field: one.value for part in givens(problem) for one in part.givens}
    assert listed == {
        "wall.height": 8,
        "wall.batter": 15,
        "ground.slope": 0,
        "soil.unit_weight": 20,
        "soil.friction": 25,
        "soil.wall_friction": 10,
        "load.offset": 2,
        "load.force": 50,
    }
    assert givens(problem)[-1].name == "Crane"


@pytest.mark.parametrize("name", ["silo", "silo-converging", "cell"])
def test_nothing_takes_a_silo_for_a_wall(name, tmp_path):
    problem = poncelet.load(FIGURES[0].with_name(f"{name}.toml"))
    without = poncelet.solve(structs.replace(problem, wall=None, ground=None))
    assert without.to_dict() == poncelet.solve(problem).to_dict()
    assert poncelet.draw(without).svg().count("<path") == poncelet.draw(problem).svg().count("<path")
    poncelet.write_report(without, tmp_path / "note.html")
