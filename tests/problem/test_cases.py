import pytest

import poncelet
from poncelet.problem.schema import read_problem

SAND = {"unit_weight": 18, "saturated_unit_weight": 20, "friction": 30}
TRAFFIC, CRANE = {"name": "Traffic", "offset": 0, "pressure": 10}, {"name": "Crane", "offset": 1, "force": 50}
WALL = {"wall": {"height": 6, "batter": 5}, "soil": SAND, "water": {"depth": 4, "unit_weight": 10}}


def case(changes, **more):
    (only,) = read_problem(WALL | more | {"case": [{"name": "Other"} | changes]}).cases
    return only.problem


def test_a_table_is_merged_key_by_key_and_a_list_is_replaced():
    water = case({"Water": {"Depth": 0}}).water
    assert (water.depth, water.unit_weight) == (0, 10)
    assert [load.name for load in case({"load": [CRANE]}, load=[TRAFFIC]).loads] == ["Crane"]
    assert case({"soil": {"friction": 20}}, soil=[SAND]).soil.unit_weight == 18


def test_a_key_displaces_the_one_that_it_stands_for():
    assert case({"wall": {"back_angle": 80}}).wall.faces[0].batter == 10


def test_named_loads_are_left_out():
    loads = case({"without": ["traffic"]}, load=[TRAFFIC, CRANE, TRAFFIC]).loads
    assert [load.name for load in loads] == ["Crane"]


def test_cases_are_saved_whole_even_where_they_go_back_to_a_default():
    changes = [{"name": "Bare", "ground": {"surcharge": 0}}, {"name": "Quiet", "without": ["Crane"]}]
    problem = read_problem(WALL | {"ground": {"surcharge": 10}, "load": [CRANE], "case": changes})
    assert problem.to_dict()["case"] == changes
    assert read_problem(problem.to_dict()) == problem


@pytest.mark.parametrize(
    ("cases", "code", "said"),
    [
        ([{"water": {"depth": 0}}], "missing-key", "case[1].name"),
        ([{"name": "A"}, {"name": "a"}], "case-named-twice", "case[2].name"),
        ([{"name": "A", "units": "us"}], "not-in-case", "case[1].units"),
        ([{"name": "A", "without": "Trafic"}], "no-such-load", "Trafic"),
        ([{"name": "A", "soil": {"friction": 20}}], "case-over-list", "[[case.soil]]"),
        ([{"name": "Wet", "water": {"depth": -1}}], "out-of-range", "Wet"),
        ([{"name": "Wet", "water": {"dept": 1}}], "unknown-key", "water.depth"),
        ([{"name": str(n)} for n in range(31)], "too-many", "30"),
    ],
)
def test_a_case_that_cannot_be_read_is_named(cases, code, said):
    with pytest.raises(poncelet.InputError) as refusal:
        read_problem(WALL | {"soil": [SAND | {"thickness": 2}, SAND], "load": [TRAFFIC], "case": cases})
    assert (refusal.value.code, said in refusal.value.message) == (code, True)
