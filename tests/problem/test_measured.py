"""The reading of [measured]. Points are worked out by hand for a plumb, smooth wall under level ground."""

import cmath
import json
import math

import pytest

import poncelet
from poncelet import InputError
from poncelet.problem.schema import read_problem

WALL = {"wall": {"height": 6}, "soil": {"unit_weight": 18, "friction": 30}}
ROOT3 = math.sqrt(3)
# Rankine's slip plane rises at 60°. BD = h / sin φ, BH = h sin φ, and their mean BE = h.
ACTIVE = {"A": 0j, "B": -6j, "C": 2 * ROOT3, "D": 6 * ROOT3, "E": 3 * ROOT3 - 3j, "H": 1.5 * ROOT3 - 4.5j}
PASSIVE = {"A": 0j, "B": -6j, "C": 6 * ROOT3, "D": -6 * ROOT3, "E": 3 * ROOT3 - 9j}


def read(measured, **more):
    return read_problem(WALL | more | {"measured": measured})


def refusal(measured, **more):
    with pytest.raises(InputError) as caught:
        read(measured, **more)
    return caught.value


def pictured(points, names=None, *, mirrored=False, turn=0):
    move = cmath.rect(37.5, math.radians(turn))
    moved = {name: complex(points[name]) * move + (400 + 900j) for name in names or points}
    return {name: [at.real, -at.imag if mirrored else at.imag] for name, at in moved.items()}


@pytest.mark.parametrize(
    ("key", "name"),
    [("EC", "CE"), ("db", "BD"), ("ВН", "BH"), ("ес", "CE"), ("ВД", "BD"), ("BH'", "BH′"), ("e′b", "BE′")],
)
def test_a_length_is_read_from_either_end_in_any_case_and_alphabet(key, name):
    assert read({key: 3}).measured[0].values == {name: 3}


@pytest.mark.parametrize(
    ("letters", "typed", "values"),
    [
        ("venkatramaiah", {"BE": 3, "BG": 6, "gc": 4, "BF'": 5}, {"BH": 3, "BJ′": 5, "BE": 6, "CE": 4}),
        ({"H": "e"}, {"Be": 3, "BE": 6}, {"BH": 3, "BE": 6}),
        ({"B": "Б", "H": "E′", "E": "G"}, {"бe'": 3}, {"BH": 3}),
    ],
)
def test_keys_are_in_the_students_letters_and_stay_so_when_saved(letters, typed, values):
    problem = read(typed, drawing={"letters": letters})
    assert problem.measured[0].values == values
    assert read_problem(problem.to_dict()).measured == problem.measured


def test_our_letters_are_refused_under_another_lettering():
    error = refusal({"BJ": 6}, drawing={"letters": "venkatramaiah"})
    assert error.code == "unknown-key"
    assert "bg" in error.message


def test_a_figure_drawn_in_other_letters_saves_the_same_measurements(tmp_path):
    problem = read({"BH": 3, "points": pictured(ACTIVE, "ABCE")})
    poncelet.draw(problem, letters="venkatramaiah").save(tmp_path / "a.svg")
    assert poncelet.load(tmp_path / "a.svg").measured == problem.measured


@pytest.mark.parametrize(
    ("typed", "scale"),
    [
        ("1:100", 100),
        ("М 1:50", 50),
        ("1/200", 200),
        ("1 in = 10 ft", 120),
        ("1/4\" = 1'", 48),
        ("1:1 000", 1000),
    ],
)
def test_a_scale_as_it_is_written_on_a_sheet(typed, scale):
    assert read({"scale": typed, "BD": 120}).measured[0].scale == scale


@pytest.mark.parametrize("mirrored", [False, True])
@pytest.mark.parametrize("turn", [0, 97, 180])
def test_points_are_carried_onto_the_wall(mirrored, turn):
    problem = read({"points": pictured(ACTIVE, mirrored=mirrored, turn=turn), "force": 108})
    (measured,) = problem.measured
    assert measured.points == pytest.approx(ACTIVE)
    expected = {"BD": 12, "BH": 3, "BE": 6, "CE": 2 * ROOT3, "slip_angle": 60, "force": 108}
    assert measured.values == pytest.approx(expected)
    assert read_problem(json.loads(json.dumps(problem.to_dict()))).measured == problem.measured
    assert poncelet.check(problem).passed


def test_with_a_scale_the_lengths_are_those_on_paper():
    (measured,) = read({"scale": "1:50", "points": pictured(ACTIVE, "ABD")}).measured
    assert measured.values == pytest.approx({"BD": 240})
    assert measured.on_the_ground() == pytest.approx({"BD": 12})


@pytest.mark.parametrize("mirrored", [False, True])
@pytest.mark.parametrize(
    ("side", "points", "names", "assumed"),
    [
        ("active", ACTIVE, "ABD", False),
        ("passive", PASSIVE, "ABDC", False),
        ("passive", PASSIVE, "ABDE", False),
        ("passive", PASSIVE, "ABD", True),
    ],
)
def test_mirroring_without_c(side, points, names, assumed, mirrored):
    problem = read({"points": pictured(points, names, mirrored=mirrored)}, side=side)
    assert problem.measured[0].points == pytest.approx({name: points[name] for name in names})
    assert ("mirror-assumed" in [notice.code for notice in poncelet.check(problem).warnings]) == assumed


def test_the_active_construction_is_not_mirrored_into_a_passive_one():
    problem = read({"points": pictured(ACTIVE, "ABCD")}, side="passive")
    assert problem.measured[0].points["D"] == pytest.approx(ACTIVE["D"])
    assert not poncelet.check(problem).passed


def test_a_lower_face_starts_where_it_meets_the_ground():
    wall = {"face": [{"height": 2, "batter": 45}, {"height": 4}]}
    measured = read([{}, {"points": pictured(ACTIVE)}], wall=wall, ground={"slope": 10}).measured
    assert measured[1].points["A"] == pytest.approx(complex(2, 2 * math.tan(math.radians(10))))
    assert measured[1].points["B"] == pytest.approx(2 - 6j)


def test_under_ground_parallel_to_the_slope_line_any_e_passes():
    # The base line stands at 120°, so EC is h cos φ long, wherever E is.
    E = -6j + cmath.rect(9, math.radians(30))
    points = {"A": 0, "B": -6j, "E": E, "C": E + cmath.rect(3 * ROOT3, math.radians(120))}
    problem = read({"points": pictured(points)}, ground={"slope": 30})
    assert list(problem.measured[0].values) == ["CE"]
    assert poncelet.check(problem).passed


@pytest.mark.parametrize(
    ("measured", "code"),
    [
        ({"CE": 3, "EC": 3}, "length-twice"),
        ({"scale": "1:0"}, "not-a-number"),
        ({"scale": "1 in = 10"}, "not-a-number"),
        ({"BD": 12, "points": pictured(ACTIVE)}, "given-by-points"),
        ({"slip_angle": 60, "points": pictured(ACTIVE)}, "given-by-points"),
        ({"points": pictured(ACTIVE, "AB")}, "too-few-points"),
        ({"points": pictured(ACTIVE, "BCD")}, "too-few-points"),
        ({"points": {"A": [1, 1], "B": [1, 1], "C": [5, 1]}}, "points-coincide"),
        ({"points": {"A": [1, 1], "B": [1, 1], "C": [1, 1]}}, "points-coincide"),
        ({"points": {"A": [0, 0], "a": [1, 1]}}, "duplicate-key"),
        ({"points": {"Z": [0, 0]}}, "unknown-point"),
        ({"points": {"A": [0, 0, 0]}}, "not-a-place"),
        ({"points": {"A": [0, math.nan]}}, "not-finite"),
        ({"points": [[0, 0]]}, "not-a-table"),
    ],
)
def test_what_cannot_be_read_gets_a_message(measured, code):
    assert refusal(measured).code == code
