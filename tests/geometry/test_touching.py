"""Shapes that touch in theory meet in one point, at any size and however far from the origin."""

import cmath
import math
from random import Random

import pytest

from poncelet.geometry import Construction, GeometryError

FRAMES = [(size, size * away) for size in (1e-9, 1e-3, 1, 7e4, 1e12) for away in (0, 30, 1e4, 3e6)]
ROUNDS = 60


def sheets(size, away):
    """Fresh constructions, each with a way to put a point at a place of a turned and shifted unit square."""
    dice = Random(f"{size} {away}")
    for _ in range(ROUNDS):
        c = Construction()
        origin, unit = (cmath.rect(length, dice.uniform(0, 7)) for length in (away, size))

        def put(name, place, c=c, origin=origin, unit=unit):
            return c.point(name, (origin + unit * place).real, (origin + unit * place).imag)

        yield c, put, dice


@pytest.mark.parametrize(("size", "away"), FRAMES)
def test_a_triangles_incircle_touches_each_side(size, away):
    for c, put, dice in sheets(size, away):
        A, B, C = (
            put("A", 0),
            put("B", 1),
            put("C", complex(dice.uniform(-1, 2), 10 ** dice.uniform(-1.5, 0.3))),
        )
        sides = c.line("AB", A, B), c.line("BC", B, C), c.line("CA", C, A)

        def bisector(name, corner, leaving, arriving, c=c):
            ends = (
                c.lay_off(f"{name}{n}", side, start=corner, length=n * size)
                for side, n in ((leaving, 1), (arriving, -1))
            )
            return c.line(name, corner, c.midpoint(f"{name} middle", *ends))

        centre = c.intersect("I", bisector("a", A, sides[0], sides[2]), bisector("b", B, sides[1], sides[0]))
        ring = c.circle("ring", centre, through=c.foot("F", centre, sides[0]))
        for side in sides:
            contact = c.intersect(f"on {side.name}", side, ring)
            assert contact.distance(c.foot(f"foot {side.name}", centre, side)) <= 1e-6 * size


@pytest.mark.parametrize(("size", "away"), FRAMES)
def test_circles_through_a_point_of_their_line_of_centres_touch(size, away):
    for c, put, dice in sheets(size, away):
        T = put("T", dice.choice([0.1, -0.7, 0.3, 9.1]))
        first, second = (c.circle(f"k{x}", put(f"O{x}", x), through=T) for x in (0, 0.5))
        assert c.intersect("X", first, second).distance(T) <= 1e-6 * size


@pytest.mark.parametrize(("size", "away"), FRAMES)
def test_a_tangent_touches_and_a_near_miss_does_not(size, away):
    for c, put, dice in sheets(size, away):
        ring = c.circle("ring", put("O", 0), radius=size)
        tangent = c.tangent("t", ring, through=put("P", 1 + 10 ** dice.uniform(-2, 3)), side="left")
        assert c.intersect("T", tangent, ring).distance(ring.centre) == pytest.approx(size, rel=1e-6)
        with pytest.raises(GeometryError, match="do not meet"):
            c.intersect("X", c.line("out", put("A", 1.0001j), put("B", 1 + 1.0001j)), ring)
        with pytest.raises(GeometryError, match="two intersections"):
            c.intersect("X", c.line("in", put("C", 0.9999j), put("D", 1 + 0.9999j)), ring)


@pytest.mark.parametrize(("size", "away"), FRAMES)
def test_lines_that_are_parallel_but_for_rounding_do_not_meet(size, away):
    for c, put, _ in sheets(size, away):
        first, second = (c.line(f"l{y}", put(f"A{y}", y * 1j), put(f"B{y}", 0.3 + y * 1j)) for y in (0, 0.7))
        with pytest.raises(GeometryError, match="parallel"):
            c.intersect("X", first, second)


@pytest.mark.parametrize(("size", "away"), FRAMES[::3])
def test_curves_are_touched_by_their_own_tangents(size, away):
    for number, (c, put, dice) in enumerate(sheets(size, away)):
        if number % 6:
            continue
        axis = c.line("axis", put("A", 0), put("B", 1))
        arch = c.curve(
            "arch",
            *(put(f"P{n}", complex(n / 5, math.sin(n * 0.6) * dice.uniform(0.95, 1))) for n in range(6)),
        )
        spiral = c.spiral("spiral", c["A"], through=c["B"], angle=20, sweep=170)
        for curve in (arch, spiral):
            top = c.touch(f"T {curve.name}", curve, parallel=axis)
            tangent = c.parallel(f"t {curve.name}", axis, through=top)
            assert c.intersect(f"X {curve.name}", tangent, curve).distance(top) <= 1e-4 * size
        ladders = [c.line(f"l{n}", put(f"U{n}", n / 6), put(f"V{n}", (1 - n / 6) * 1j)) for n in range(1, 6)]
        parabola = c.envelope("parabola", *ladders)
        for ladder in ladders:
            c.intersect(f"on {ladder.name}", ladder, parabola)
        assert c["on l3"].distance(put("middle", 0.25 + 0.25j)) <= 1e-4 * size
