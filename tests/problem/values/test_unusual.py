import re
from pathlib import Path

import pytest

import poncelet
from poncelet.errors import say
from poncelet.problem.values.unusual import unusual_values

ROOT = Path(__file__).parents[3]
ORDINARY = {"si": (6, 18), "us": (20, 120), "tonne": (6, 1.8)}


def wall(units, field, value):
    height, weight = ORDINARY[units]
    problem = {"units": units, "wall": {"height": height}, "soil": {"unit_weight": weight, "friction": 30}}
    table, key = field.split(".")
    needs = {"stability": {"crest_width": height / 2}, "water": {"depth": 2}}
    problem.setdefault(table, needs.get(table, {}))[key] = value
    return problem


def doubts(problem):
    return [warning for warning in poncelet.solve(problem).warnings if warning.code == "unusual-value"]


@pytest.mark.parametrize(
    ("units", "field", "value", "fix"),
    [
        ("si", "soil.unit_weight", 1.8, '"1.8 t/m³"'),
        ("si", "soil.unit_weight", 115, '"115 pcf"'),
        ("us", "soil.unit_weight", 18, '"18 kN/m³"'),
        ("us", "soil.unit_weight", 0.12, '"0.12 kcf"'),
        ("us", "soil.unit_weight", 1800, '"1800 kg/m³"'),
        ("tonne", "soil.unit_weight", 18, '"18 kN/m³"'),
        ("si", "stability.unit_weight", 2.4, '"2.4 t/m³"'),
        ("si", "stability.unit_weight", 150, '"150 pcf"'),
        ("si", "water.unit_weight", 1, '"1 t/m³"'),
        ("us", "water.unit_weight", 9.81, '"9.81 kN/m³"'),
        ("si", "soil.cohesion", 0.015, '"0.015 MPa"'),
        ("us", "soil.cohesion", 0.5, '"0.5 ksf"'),
        ("us", "ground.surcharge", 0.25, '"0.25 ksf"'),
        ("si", "stability.allowable_pressure", 0.3, '"0.3 MPa"'),
        ("si", "wall.height", 600, '"600 cm"'),
        ("si", "stability.crest_width", 600, '"600 mm"'),
        ("si", "soil.friction", 0.52, '"0.52 rad"'),
        ("si", "wall.friction", 0.67, '"0.67φ"'),
        ("si", "ground.slope", 0.25, '"25%"'),
        ("si", "wall.batter", 0.1, '"10%"'),
        ("si", "stability.base_friction", 0.7, "base_coefficient = 0.7"),
        ("si", "wall.back_angle", 105, "back_angle = 75"),
        ("si", "wall.back_angle", 10, "batter = 10"),
        ("si", "wall.batter", 75, "back_angle = 75"),
    ],
)
def test_the_warning_names_a_fix_and_each_of_its_ways_out_works(units, field, value, fix):
    (warning,) = doubts(wall(units, field, value))
    assert field in warning.message
    assert fix in warning.message
    for lang in ("en", "ru"):
        for typed in re.findall(r'"(\d[^"]*)"', say(warning, lang)):
            assert not doubts(wall(units, field, typed))


@pytest.mark.parametrize(
    ("field", "value", "others", "fix"),
    [
        ("soil.unit_weight", 1800, {}, '"1800 kg/m³"'),
        ("wall.height", 6000, {}, '"6000 mm"'),
        ("seismic.kh", 15, {}, '"15%"'),
        ("water.unit_weight", 62.4, {}, '"62.4 pcf"'),
        ("stability.base_coefficient", 30, {}, "base_friction = 30"),
        ("soil.unit_weight", 1.8, {"water": {"depth": 2}}, '"1.8 t/m³"'),
        ("wall.batter", 100, {}, "back_angle = 100"),
        ("wall.batter", 75, {"ground": {"slope": -20}}, "back_angle = 75"),
        ("wall.friction", 20, {"wall": {"height": 6, "batter": 75, "friction": 20}}, "back_angle = 75"),
    ],
)
def test_a_refusal_names_the_likely_cause(field, value, others, fix):
    with pytest.raises((poncelet.InputError, poncelet.NoEquilibrium), match=re.escape(fix)):
        poncelet.solve(wall("si", field, value) | others)


@pytest.mark.parametrize(
    ("units", "field", "value"),
    [
        ("si", "soil.unit_weight", 0.15),  # foam blocks
        ("us", "soil.unit_weight", 1.8),
        ("si", "soil.unit_weight", 4.5),  # expanded clay
        ("us", "soil.unit_weight", 45),  # shredded tyres
        ("si", "soil.friction", 0),
        ("si", "wall.back_angle", 90),
        ("si", "water.unit_weight", 10.1),
        ("us", "wall.height", 120),
    ],
)
def test_real_values_pass(units, field, value):
    assert not doubts(wall(units, field, value))


def test_a_submerged_weight_given_as_the_saturated_one():
    (warning,) = doubts(wall("si", "soil.saturated_unit_weight", 10.2) | {"water": {"depth": 2}})
    assert "20.01" in warning.message


def test_a_silo_is_warned_too():
    silo = {"shape": "circle", "width": 6, "depth": 20, "wall_friction": 0.4}
    (warning,) = doubts({"silo": silo, "soil": {"unit_weight": 8, "friction": 28}})
    assert "21.8" in warning.message  # arctan 0.4


def test_no_example_is_unusual():
    paths = [*ROOT.glob("figures/*.toml"), *ROOT.glob("construct/poncelet/cli/templates/*.toml")]
    assert any("flume" in path.name for path in paths)
    assert [path.name for path in paths if unusual_values(poncelet.load(path))] == []


@pytest.mark.parametrize(("key", "millimetres"), [("toe", 800), ("heel", 4500)])
def test_a_cantilever_in_millimetres_is_doubted(key, millimetres):
    problem = wall("si", "stability.slab", 0.5)
    problem["stability"] |= {"crest_width": 0.3, "toe": 1, "heel": 3, key: millimetres}
    with_its_unit = f'"{millimetres} mm"'
    try:
        (message,) = (warning.message for warning in doubts(problem))
    except poncelet.InputError as error:
        message = str(error)
    assert with_its_unit in message


@pytest.mark.parametrize(
    ("field", "value", "table", "partner"),
    [
        ("soil.saturated_unit_weight", 21, "water", "depth"),
        ("stability.front_coefficient", 3, "stability", "embedment"),
    ],
)
def test_a_key_that_does_nothing_alone_names_its_partner(field, value, table, partner):
    def idle(problem):
        return [one.message for one in poncelet.solve(problem).warnings if one.code == "key-unused"]

    problem = wall("si", field, value)
    (message,) = idle(problem)
    assert f"{table}.{partner}" in message
    problem.setdefault(table, {})[partner] = 1
    assert idle(problem) == []
