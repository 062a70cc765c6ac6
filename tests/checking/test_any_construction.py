"""Any construction, against a student who draws with plain trigonometry. Lengths are in m, at 1:100."""

import cmath
import math
import random
import runpy
from pathlib import Path

import numpy as np
import pytest

import poncelet
from poncelet.checking.hand import Hand
from poncelet.geometry import Construction, Point
from poncelet.geometry.construction import replay
from poncelet.geometry.operations import OPERATIONS
from support import hand_drawings
from support.hand_drawings import EXACT, ROUGH, _degrees, _meet, _Pencil
from support.walls import HANDBOOK

FIGURES = Path(__file__).parents[2] / "figures"


def incircle():
    """A triangle on a base of 12 m with angles of 50° and 70°, its incircle, and a tangent parallel to AB."""
    c = Construction()
    A, B = c.point("A", 0, 0), c.point("B", 12, 0)
    base = c.line("base", A, B)
    c.step("Draw the sides.")
    left, right = c.turn("left", base, through=A, angle=50), c.turn("right", base, through=B, angle=110)
    c.intersect("C", left, right)
    c.step("Halve the angles at $A$ and $B$.")
    halves = c.turn("half A", base, through=A, angle=25), c.turn("half B", base, through=B, angle=145)
    centre = c.intersect("I", *halves)
    c.step("Draw the circle.")
    ring = c.circle("ring", centre, through=c.foot("T", centre, base))
    c.intersect("U", ring, left)
    top = c.parallel("top", base, through=c.touch("V", ring, parallel=base, side="left"))
    c.intersect("W", top, right)
    return c


def student(dice=None, hand=EXACT, half_a=25, right_side=110):
    """The same in mm of paper, turned and enlarged as a scanner might."""
    pencil = _Pencil(dice or random.Random(0), hand, "lines")
    A, B = 0j, complex(pencil.lay_off(120))
    left, right = pencil.line(A, 50), pencil.line(B, right_side)
    centre = _meet(pencil.line(A, half_a), pencil.line(B, 145))
    T = _meet(pencil.line(centre, 90), (A, 1))
    radius = pencil.lay_off(abs(T - centre))
    U = _meet(left, (centre, 1j * left[1])) + left[1] * pencil.error(6 * hand.mm)
    V = centre + cmath.rect(radius, math.radians(90 + pencil.error(4 * hand.degrees)))
    W = _meet(pencil.line(V, _degrees(B)), right)
    points = {"A": A, "B": B, "C": _meet(left, right), "I": centre, "T": T, "U": U, "V": V, "W": W}
    return {name: at * cmath.rect(4, 1) + 300 for name, at in points.items()}


def checked(c, points, **options):
    return poncelet.check(c, points={name: [at.real, at.imag] for name, at in points.items()}, **options)


def every_operation():
    c = Construction(force_scale=10)
    A, B, P = c.point("A", 0, 0), c.point("B", 9, 1), c.point("P", 3, 8)
    AB, side = c.line("AB", A, B), c.segment("side", B, P)
    M, ring = c.midpoint("M", A, B), c.circle_on("ring", A, B)
    small = c.circle("small", P, radius=side.length / 3)
    F = c.foot("F", P, AB)
    c.intersect("G", c.perpendicular("up", AB, through=M), ring, near=P)
    c.intersect("H", c.line("AP", A, P), ring, other=A)
    K = c.intersect("K", c.circle("wide", A, through=P), c.circle("other", B, through=M), side="right")
    c.intersect(
        "L", c.tangent("tangent", small, through=B, side="left"), c.line_at("level", through=P, angle=0)
    )
    weight = c.force("W", start=K, size=2 * c.polygon("body", A, B, P).area, angle=side.angle + 140)
    back = c.force("R", start=weight.end, end=c["body"].centroid)
    c.lay_off("N", c.parallel("along", back, through=F), start=F, length=back.size / 20)
    spiral = c.spiral("spiral", A, through=B, angle=10, sweep=100)
    c.touch("S", spiral, parallel=AB)
    c.touch("Q", small, parallel=side, side="right")
    c.intersect("X", c.curve("curve", A, P, B), c["up"])
    lines = [
        c.turn(f"line {n}", AB, through=c.lay_off(f"on {n}", AB, start=A, length=n), angle=20 * n)
        for n in (1, 2, 3, 4)
    ]
    c.touch("Y", c.envelope("envelope", *lines), parallel=c.turn("slant", AB, through=A, angle=50))
    return c


def exactly(c):
    return {name: complex(point) for name, point in c.points.items()}


def moved(c, name, shift):
    """The kernel's own drawing, with one point astray and all the rest built on it."""

    def adjust(shape, _):
        return Point(shape.x + shift.real, shape.y + shift.imag, name) if shape.name == name else shape

    return exactly(replay(c.records, adjust=adjust))


def test_a_steady_hand_draws_what_the_kernel_does_in_every_operation():
    c = every_operation()
    assert {record.operation for record in c.records} == set(OPERATIONS)
    drawn = Hand(c.records).draw({})
    assert {name: np.ravel(drawn[name])[0] for name in c.points} == pytest.approx(exactly(c))


@pytest.mark.parametrize("name", "PMFGHKLNSQXY")
def test_the_point_that_went_astray_is_named_and_carried(name):
    c = every_operation()
    shift = 1.2j if name != "Q" else 1.2
    verdict = checked(c, moved(c, name, shift), scale=100)
    assert (verdict.passed, verdict.first_wrong) == (False, name)
    assert verdict.later_steps_follow is not False


@pytest.mark.parametrize("script", ["centroid", "engesser", "force-polygons"])
def test_a_lecturer_s_constructions(script):
    c = runpy.run_path(str(FIGURES / f"{script}.py"))["c"]
    assert checked(c, exactly(c)).passed
    last = list(c.points)[-1]
    assert checked(c, moved(c, last, 0.8 + 0.8j)).first_wrong == last


def test_rough_drawings_are_seldom_accused():
    dice, c = random.Random(1), incircle()
    assert sum(not checked(c, student(dice, ROUGH), scale=100).passed for _ in range(150)) <= 4


def test_a_line_at_a_wrong_angle_is_found_from_the_points_on_it():
    verdict = checked(incircle(), student(right_side=125), scale=100)
    assert (verdict.first_wrong, verdict.later_steps_follow) == ("C", True)
    assert "“right”" in verdict.advice
    assert "step 1 again: Draw the sides." in verdict.advice


def test_two_mistakes():
    points = student(right_side=125)
    points["V"] += 40j * cmath.rect(1, 1)
    verdict = checked(incircle(), points, scale=100, lang="ru")
    assert (verdict.first_wrong, verdict.later_steps_follow) == ("C", False)
    assert [item.name for item in verdict.items if item.follows is False][:1] == ["V"]


def test_a_point_that_is_only_misread():
    points = student()
    points["I"] += 40
    verdict = checked(incircle(), points, scale=100)
    assert [item.name for item in verdict.items if not item.passed] == ["I"]
    assert (verdict.later_steps_follow, "misread" in verdict.advice) == (False, True)


def test_a_mirror_image_and_any_order_will_do():
    assert checked(incircle(), {name: at.conjugate() for name, at in reversed(student().items())}).passed


def test_the_scale_sets_what_a_pencil_may_miss():
    c = incircle()
    points = moved(c, "W", 0.15j)
    assert [checked(c, points, scale=scale).outcome for scale in (20, "1:100", 2000)] == [
        "failed",
        "passed",
        "too-coarse",
    ]


@pytest.mark.parametrize(
    ("mistake", "first"), [(None, None), ("midpoint-for-mean", "E"), ("wall-friction-omitted", "H")]
)
def test_poncelet_s_own_record(mistake, first):
    problem = HANDBOOK | {"side": "active", "ground": {"slope": 0}}
    points = hand_drawings.draw(problem, random.Random(0), mistake).points
    points["J"] = points["H"] - (points["J"] - points["H"])  # the semicircle over the slope line will do too
    verdict = checked(poncelet.construction(problem), points, scale=100)
    assert (verdict.first_wrong, verdict.later_steps_follow) == (first, first and True)


@pytest.mark.parametrize("name", ["T", "X"])
def test_shapes_that_only_touch_excuse_nothing(name):
    c = Construction()
    A, B = c.point("A", 0, 0), c.point("B", 0, 5)
    ring = c.circle("ring", B, through=A)
    c.intersect("T", ring, c.line_at("level", through=A, angle=0), side="ahead")
    c.lay_off("X", c.tangent("tangent", ring, through=A, side="right"), start=A, length=8)
    assert checked(c, exactly(c), scale=100).passed
    assert checked(c, moved(c, name, 2 if name == "T" else 1j), scale=100).first_wrong == name


@pytest.mark.parametrize("scale", [0.001, 1, 100_000])
def test_an_exact_copy_passes_at_any_scale(scale):
    c = every_operation()
    assert checked(c, {name: at * 3j + 5 for name, at in exactly(c).items()}, scale=scale).passed


def test_advice_calls_a_point_what_the_figure_does():
    c = incircle()
    c.label(c["W"], "$σ$ = 5")
    verdict = checked(c, moved(c, "W", 2j), scale=100)
    assert (verdict.first_wrong, "off is σ:" in verdict.advice) == ("W", True)


def test_a_part_may_be_given():
    c = Construction()
    c.force("W", start=c.point("A", 0, 0), size=6, angle=270)
    c.point("B", 8, 0)
    assert checked(c, {"A": 0j, "B": 8 + 0j, "W.end": -7j}).first_wrong == "W.end"


@pytest.mark.parametrize(
    ("options", "code"),
    [
        ({}, "points-needed"),
        ({"points": {"A": [0, 0], "B": [1, 0]}}, "points-needed"),
        ({"points": {"A": [0, 0], "B": [1, 0], "Z": [1, 1]}}, "unknown-point"),
        ({"points": {"A": [0, 0], "B": [0, 0], "C": [1, 1]}}, "anchors-coincide"),
        ({"points": {"A": [0, 0], "B": [1, 0], "C": [1]}}, "not-a-place"),
        ({"points": {"A": [0, 0], "B": [1, 0], "C": [1, math.nan]}}, "not-finite"),
        ({"points": {"A": [0, 0], "B": [1, 0], "C": [1, 1]}, "scale": 0}, "out-of-range"),
    ],
)
def test_refusals(options, code):
    with pytest.raises(poncelet.InputError) as caught:
        poncelet.check(incircle(), **options)
    assert caught.value.code == code


def test_a_problem_takes_its_points_in_its_table():
    points = {"A": [0, 0], "B": [0, -6], "C": [3.46, 0], "D": [10.4, 0], "E": [5.2, -3]}
    problem = {"wall": {"height": 6}, "soil": {"unit_weight": 18, "friction": 30}}
    with pytest.raises(poncelet.InputError) as caught:
        poncelet.check(problem, points=points)
    assert caught.value.code == "for-a-construction"
    assert poncelet.check(problem | {"measured": {"points": points}}).passed
