import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from msgspec import structs

from poncelet.geometry import Construction, GeometryError, Point
from poncelet.geometry.construction import replay


def geometric_mean(first, second):
    """Euclid VI.13: the height GJ is the mean of AG and GB."""
    c = Construction()
    A, G, B = c.point("A", -first, 0), c.point("G", 0, 0), c.point("B", second, 0)
    c.step("semicircle")
    ring = c.circle_on("ring", A, B)
    c.step("height")
    c.intersect("J", c.perpendicular("upright", c.line("AB", A, B), through=G), ring, side="ahead")
    return c


@pytest.fixture
def c():
    """Circles of radius 5 about O and P, which meet at (3, ±4), and the line through their centres."""
    c = Construction()
    origin, P, Q = c.point("O", 0, 0), c.point("P", 6, 0), c.point("Q", 3, 4)
    c.line("axis", origin, P)
    c.circle("first", origin, through=Q)
    c.circle("second", P, through=Q)
    return c


@given(st.floats(0.01, 100), st.floats(0.01, 100))
def test_geometric_mean(first, second):
    assert complex(geometric_mean(first, second)["J"]) == pytest.approx(1j * math.sqrt(first * second))


def test_steps_hold_their_records_and_parents():
    c = geometric_mean(4, 9)
    assert [(step.number, step.caption, [r.name for r in step.records]) for step in c.steps] == [
        (1, "semicircle", ["ring"]),
        (2, "height", ["AB", "upright", "J"]),
    ]
    assert c.records[-1].parents == ("upright", "ring")
    assert list(c.points) == ["A", "G", "B", "J"]
    assert "ring" in c
    assert "K" not in c


def test_replay_follows_a_changed_given():
    first, *rest = geometric_mean(4, 9).records
    again = replay([structs.replace(first, arguments=(-16, 0)), *rest])
    assert complex(again["J"]) == pytest.approx(12j)


@pytest.mark.parametrize(
    ("first", "second", "side", "expected"),
    [
        ("first", "second", "left", 3 + 4j),
        ("first", "second", "right", 3 - 4j),
        ("second", "first", "left", 3 - 4j),
        ("axis", "second", "ahead", 11),
        ("second", "axis", "behind", 1),
    ],
)
def test_side_chooses_the_intersection(c, first, second, side, expected):
    assert complex(c.intersect("X", c[first], c[second], side=side)) == pytest.approx(expected)


def test_near_chooses_the_intersection(c):
    assert complex(c.intersect("X", c["axis"], c["second"], near=c["O"])) == pytest.approx(1)


def test_a_tangent_needs_no_choice(c):
    tangent = c.parallel("tangent", c["axis"], through=c.point("T", -2, 5))
    assert complex(c.intersect("X", tangent, c["first"])) == pytest.approx(5j)


def test_lines_midpoints_and_measures(c):
    diagonal = c.line_at("diagonal", through=c["P"], angle=135)
    assert complex(c.intersect("X", diagonal, c.parallel("top", c["axis"], through=c["Q"]))) == pytest.approx(
        2 + 4j
    )
    assert c.turn("turned", diagonal, through=c["O"], angle=-100).angle == pytest.approx(35)
    assert complex(c.midpoint("M", c["P"], c["Q"])) == 4.5 + 2j
    assert c["first"].radius == c["P"].distance(c["Q"]) == 5


@given(st.floats(-720, 720))
def test_a_line_points_at_its_angle(angle):
    c = Construction()
    line = c.line_at("line", through=c.point("O", 0, 0), angle=angle)
    expected = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    assert (line.dx, line.dy) == pytest.approx(expected, abs=1e-14)


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda c: c.point("O", 1, 1), "name of its own"),
        (lambda c: c.point("X", math.nan, 1), "finite"),
        (lambda c: c.line("X", c["O"], c["O"]), "coincide"),
        (lambda c: c.line("X", c["O"], c["axis"]), "cannot take a Line"),
        (lambda c: c.line("X", c["O"], Point(1, 1, "P")), "not part of this construction"),
        (lambda c: c.intersect("X", c["axis"], c.line_at("l", through=c["Q"], angle=180)), "parallel"),
        (lambda c: c.intersect("X", c["first"], c.line_at("l", through=c["P"], angle=90)), "do not meet"),
        (lambda c: c.intersect("X", c["first"], c.circle("k", c["O"], through=c["P"])), "share their centre"),
        (lambda c: c.intersect("X", c["first"], c["second"]), "two intersections"),
        (lambda c: c.intersect("X", c["first"], c["second"], side="ahead"), "side='left'"),
        (lambda c: c.intersect("X", c["first"], c["second"], near=c["O"]), "equally near O"),
    ],
)
def test_an_impossible_step_is_explained_and_not_recorded(c, mistake, message):
    with pytest.raises(GeometryError, match=message):
        mistake(c)
    assert "X" not in c
