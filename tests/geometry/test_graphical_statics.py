"""Expected values are from school geometry and from the curves' own equations."""

import cmath
import math

import pytest
from msgspec import structs

from poncelet.geometry import Construction, GeometryError, Point
from poncelet.geometry.construction import replay


@pytest.fixture
def c():
    """The 3-4-5 triangle OAB, the axes, and a circle of radius 3 about O."""
    c = Construction("", force_scale=20)
    origin, A, B = c.point("O", 0, 0), c.point("A", 4, 0), c.point("B", 0, 3)
    c.line("x", origin, A)
    c.line("y", origin, B)
    c.segment("AB", A, B)
    c.circle("ring", origin, radius=3)
    return c


def at(point, expected, within=1e-12):
    return abs(complex(point) - expected) <= within


def through(c, name, *places):
    return [c.point(f"{name}{n}", z.real, z.imag) for n, z in enumerate(places)]


def test_lengths_and_feet(c):
    assert c["AB"].length == 5
    assert at(c.lay_off("L", c["AB"], start=c["A"], length=-10), 12 - 6j)
    assert at(c.foot("F", c["O"], c["AB"]), 1.44 + 1.92j)


@pytest.mark.parametrize(("side", "y"), [("left", -2.4), ("right", 2.4)])
def test_a_tangent_passes_on_its_side(c, side, y):
    tangent = c.tangent("t", c["ring"], through=c.point("P", 5, 0), side=side)
    assert at(c.intersect("T", tangent, c["ring"]), complex(1.8, y))


def test_a_point_on_the_circle_has_one_tangent(c):
    assert c.tangent("t", c["ring"], through=c["B"]).dy == 0


def test_the_other_intersection(c):
    assert at(c.intersect("X", c["AB"], c["ring"], other=c["B"]), 2.88 + 0.84j)
    assert at(c.intersect("Y", c.circle("k", c["A"], through=c["B"]), c["ring"], other=c["B"]), -3j)


def test_a_polygon_has_area_and_a_centroid_to_build_on(c):
    ell = c.polygon("L", *through(c, "L", 0, 3j, 1 + 3j, 1 + 1j, 4 + 1j, 4))
    assert ell.area == 6
    assert at(c.foot("F", ell.centroid, c["x"]), 1.5)
    assert at(c["L.centroid"], 1.5 + 1j)
    assert "L.centroid" not in c.points


def test_a_polygon_of_forces_closes(c):
    weight = c.force("W", start=c["O"], size=80, angle=270)
    push = c.force("H", start=weight.end, size=60, angle=0)
    closing = c.force("R", start=push.end, end=c["O"])
    assert (weight.angle, closing.size, closing.angle) == pytest.approx((270, 100, 126.8698976))
    assert closing.end == c["O"]
    assert at(c.intersect("X", push, c["y"]), -4j)


def test_a_computed_force_follows_its_parents(c):
    wedge = c.polygon("wedge", c["O"], c["A"], c["B"])
    weight = c.force("W", start=wedge.centroid, size=18 * wedge.area + 12, angle=270)
    c.midpoint("M", weight.start, weight.end)
    assert c.records[-3].measured_on == ("wedge",)
    again = replay(structs.replace(r, arguments=(8, 0)) if r.name == "A" else r for r in c.records)
    assert again["W"].size == pytest.approx(18 * 12 + 12)
    assert at(again["M"], complex(8 / 3, 1 - 228 / 40))


def test_a_curve_is_smooth_and_is_cut_and_touched(c):
    arch = c.curve("arch", *through(c, "P", *(complex(x / 2, 4 - (x / 2 - 1) ** 2) for x in range(-3, 8))))
    assert at(c.touch("T", arch, parallel=c["x"]), 1 + 4j, 1e-3)
    assert at(c.intersect("X", c["x"], arch, side="behind"), -1)
    assert at(c.intersect("Y", arch, c["x"], other=c["X"]), 3)
    assert at(c.intersect("Z", c.parallel("top", c["x"], through=c["T"]), arch), complex(c["T"]), 1e-9)


def test_the_greatest_may_sit_on_a_jump(c):
    pieces = through(c, "P", 0, 1 + 1j, 2 + 1.2j, 3 + 0.8j), through(c, "Q", 3 + 2j, 4 + 1.5j, 5)
    curve = c.curve("curve", *pieces)
    assert len(curve.pieces) == 2
    assert at(c.touch("T", curve, parallel=c["x"]), 3 + 2j)


def test_tangents_of_a_circle_have_it_as_their_envelope(c):
    places = through(c, "P", *(cmath.rect(3, math.radians(a)) for a in (10, 25, 55, 70, 110)))
    arc = c.envelope("arc", *(c.tangent(f"t{P.name}", c["ring"], through=P) for P in places))
    assert all(abs(complex(point)) == pytest.approx(3, rel=1e-5) for point in arc.pieces[0])
    assert at(arc.start, complex(places[0]))


@pytest.mark.parametrize("sweep", [100, -100])
def test_a_spiral_keeps_to_its_equation(c, sweep):
    spiral = c.spiral("s", c["O"], through=c["A"], angle=30, sweep=sweep)
    theta = math.copysign(math.radians(37.3), sweep)
    ray = c.line_at("ray", through=c["O"], angle=math.degrees(theta))
    assert at(c.intersect("X", spiral, ray), cmath.rect(4 * math.exp(theta / math.sqrt(3)), theta), 1e-8)


def test_curves_meet_circles_and_curves(c):
    spiral = c.spiral("s", c["O"], through=c.point("P", 1, 0), angle=45, sweep=90)
    arc = c.spiral("arc", c["O"], through=c["B"], angle=0, sweep=-90)
    for name, other in (("X", c["ring"]), ("Y", arc)):
        assert at(c.intersect(name, spiral, other), cmath.rect(3, math.log(3)), 1e-8)


def test_a_locus_repeats_steps_without_letters(c):
    def trace(angle):
        return c.foot("F", c["A"], c.line_at("ray", through=c["O"], angle=angle)) if angle else None

    thales = c.locus("Thales", trace, range(-80, 81, 5))
    assert len(thales.pieces) == 2
    assert at(c.touch("T", thales, parallel=c["x"], side="left"), 2 + 2j, 1e-4)
    assert list(c.points) == ["O", "A", "B", "T"]
    assert replay(c.records)["T"] == c["T"]


def test_a_copy_grows_apart(c):
    twin = c.copy()
    twin.step("more")
    twin.midpoint("M", c["A"], c["B"])
    assert ("M" in c, c.steps, twin.force_scale) == (False, (), 20)


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda c: c.circle("X", c["O"]), "either through= or radius="),
        (lambda c: c.circle("X", c["O"], radius=-1), "more than 0"),
        (lambda c: c.lay_off("X", c["x"], start=c["O"], length="3"), "length must be a number"),
        (lambda c: c.foot("X", c["x"], c["O"]), r"cannot take a Line \(x\) where it needs a Point"),
        (lambda c: c.tangent("X", c["ring"], through=c["A"]), "ring and A: there are two tangents"),
        (lambda c: c.tangent("X", c["ring"], through=c.point("P", 1, 1), side="left"), "inside"),
        (lambda c: c.intersect("X", c["x"], c["ring"], other=c["A"]), "not where x and ring meet"),
        (lambda c: c.intersect("X", c["x"], c["ring"], near=c["A"], side="ahead"), "only one"),
        (lambda c: c.force("X", start=c["O"], size=1), "size= and angle="),
        (lambda c: c.force("X", start=c["O"], size=-1, angle=0), "add 180"),
        (lambda c: c.polygon("X", c["O"], c["A"]), "three corners"),
        (lambda c: c.curve("X", c["O"], c["O"]), "two different points"),
        (lambda c: c.curve("X", c["O"], Point(1, 1)), "not part of this"),
        (lambda c: c.envelope("X", c["x"], c["x"], c["y"]), "x and x are parallel"),
        (lambda c: c.spiral("X", c["O"], through=c["A"], angle=89.9, sweep=90), "too far"),
        (lambda c: c.touch("X", c.curve("k", c["A"], c["B"]), parallel=c["x"]), "k and x: the curve ends"),
    ],
)
def test_an_error_names_the_step_and_the_shapes(c, mistake, message):
    c.step("Try it")
    with pytest.raises(GeometryError, match=rf"^X.*{message}.*step 1: Try it"):
        mistake(c)
    assert "X" not in c


def test_crossed_sides_have_no_area(c):
    bow = c.polygon("bow", c["O"], c["A"], c["B"], c.point("C", 5, 3))
    with pytest.raises(GeometryError, match="sides of bow cross"):
        _ = bow.area
