"""What the inker makes of a record, read back from the SVG and from the sheet's marks."""

import math
import re
from contextlib import suppress
from pathlib import Path
from random import Random

import pytest
import shapely
from pytest import approx

import poncelet
from poncelet.figures.drawing import sheet_of
from poncelet.geometry import Construction, GeometryError
from poncelet.sheet.marks import Arc, Fill, Label, Stroke
from poncelet.words.text import plain
from support.readback import Figure


def drawn(c, **options):
    return Figure(poncelet.draw(c, **options).svg())


def marks(c, kind, **options):
    sheet = sheet_of(poncelet.draw(c, notes="none", values=False, **options))
    return [mark for mark in sheet.marks if isinstance(mark, kind)]


def triangle(**options):
    """3, 4 and 5, with the right angle at A."""
    c = Construction(**options)
    A, B, C = c.point("A", 0, 0), c.point("B", 4, 0), c.point("C", 0, 3)
    return c, c.line("AB", A, B), c.line("BC", B, C), c.line("CA", C, A)


def test_a_line_runs_as_far_as_it_is_used():
    c, AB, BC, _ = triangle()
    c.intersect("D", AB, c.parallel("far", BC, through=c.point("P", 0, 6)))
    lengths = sorted(
        abs(path[-1] - path[0]) for stroke in marks(c, Stroke, scale=100) for path in stroke.paths
    )
    assert lengths[-4:] == approx([30, 50, 80, 100])  # CA, BC, AD and PD, in mm


@pytest.mark.parametrize(("first", "second", "value"), [("BC", "AB", "36.9°"), ("CA", "BC", "53.1°")])
def test_an_angle_is_marked_inside_the_lines_whichever_way_they_point(first, second, value):
    c, *_ = triangle()
    c.mark_angle(c[first], c[second])
    figure = drawn(c)
    inside = shapely.Polygon([(p.real, p.imag) for p in map(figure.point, "ABC")])
    assert inside.contains(figure.label_boxes()[figure.texts.index(value)])


def test_a_right_angle_gets_a_square_and_no_arc():
    c, AB, _, CA = triangle()
    before = len(marks(c, Stroke))
    c.mark_angle(AB, CA)
    assert (len(marks(c, Stroke)), marks(c, Arc)) == (before + 1, [])


@pytest.mark.parametrize(("angle", "value"), [(None, "5.00 m"), (0, "4.00 m"), (90, "3.00 m")])
def test_a_dimension_measures_along_its_angle(angle, value):
    c, *_ = triangle()
    c.mark_length(c["B"], c["C"], angle=angle)
    figure = drawn(c)
    assert value in figure.texts
    assert figure.faults() == []


def test_a_hidden_dimension_takes_its_lines_and_arrows_along():
    c, *_ = triangle()
    bare = len(marks(c, Stroke)), len(marks(c, Fill))
    c.mark_length(c["A"], c["B"], "$b$")
    assert len(marks(c, Fill)) == bare[1] + 2
    hidden = {"labels": {"length": False}}
    assert (len(marks(c, Stroke, **hidden)), len(marks(c, Fill, **hidden))) == bare


def test_a_compass_draws_only_its_swing_and_a_circle_with_a_tangent_is_whole():
    c, AB, *_ = triangle()
    c.intersect("D", AB, c.circle("swing", c["A"], through=c["C"]), side="ahead")
    (arc,) = marks(c, Arc)
    assert 90 < arc.sweep < 103
    c.tangent("tangent", c["swing"], through=c["B"], side="left")
    assert [arc.sweep for arc in marks(c, Arc)] == [360]


def test_a_force_measured_with_its_bar_gives_its_size():
    c = Construction(force_scale=20, force_unit="kN")
    W = c.force("W", c.point("A", 0, 0), size=120, angle=270)
    c.point("B", W.end.x, W.end.y)
    figure = drawn(c, lang="ru")
    (bar,), (whole,) = figure.polygons("force-scale"), [text for text in figure.texts if text.endswith("кН")]
    per_mm = float(whole.split()[0]) / abs(bar[1] - bar[0])
    assert abs(figure.point("A") - figure.point("B")) * per_mm == approx(120, rel=1e-3)
    assert "W" in figure.texts


@pytest.mark.parametrize(("unit", "mm"), [(None, 1000), ("cm", 10), ("mm", 1), ("ft", 304.8), ("in", 25.4)])
def test_a_length_is_to_a_true_scale_in_any_unit(unit, mm):
    figure = drawn(triangle(unit=unit)[0])
    assert abs(figure.point("A") - figure.point("B")) * figure.scale == approx(4 * mm, rel=1e-4)


def test_a_plot_of_stress_has_axes_and_a_bar_in_its_unit():
    c = Construction(unit="kPa")
    c.circle_on("circle", c.point("P", 100, 0), c.point("Q", 300, 0))
    figure = drawn(c)
    (stated,) = [text for text in figure.texts if text.startswith("1 cm = ")]
    assert abs(figure.point("P") - figure.point("Q")) / 10 * float(stated.split()[3]) == approx(200, rel=1e-4)
    assert {"σ", "τ"} <= set(figure.texts)


def test_what_is_optional_yields_on_a_small_drawing_without_a_warning():
    c, AB, *_ = triangle()
    c.label(AB, "the base", optional=True)
    small = poncelet.draw(c, scale=200)
    assert "the base" in drawn(c).texts
    assert "the base" not in Figure(small.svg()).texts
    assert small.warnings == ()


def test_marks_appear_in_their_own_step_or_in_the_one_that_is_resumed():
    c, AB, BC, _ = triangle()
    c.step("One")
    M = c.midpoint("M", c["A"], c["B"])
    c.step("Two")
    c.label(AB, "late")
    with c.during(M):
        c.label(BC, "early")
    steps = {plain(label.text): label.step for label in marks(c, Label)}
    assert (steps["A"], steps["M"], steps["early"], steps["late"]) == (0, 1, 1, 2)


def test_any_record_is_played_with_its_symbols_set(tmp_path):
    c, AB, *_ = triangle()
    c.step("Halve $AB$ at $M_1$.")
    c.midpoint("M1", c["A"], c["B"])
    c.step("Raise a perpendicular.")
    c.perpendicular("upright", AB, through=c["M1"])
    assert sheet_of(poncelet.draw(c, step=1)).captions == ("Halve AB at M1.", "Raise a perpendicular.")
    assert drawn(c, figure="steps", width=85).texts.count("M1") == 2
    poncelet.draw(c).save(tmp_path / "steps.html")
    assert (tmp_path / "steps.html").read_text(encoding="utf-8").count("<figure>") == 2


def scattered(count):
    c, random = Construction(), Random(1)
    for n in range(count):
        c.point(f"P{n}", random.uniform(0, 16), random.uniform(0, 12))
    return c


def test_every_letter_is_drawn_or_counted_as_left_out():
    drawing = poncelet.draw(scattered(400))
    lettered = sum(text.startswith("P") for text in Figure(drawing.svg()).texts)
    (warning,) = drawing.warnings
    assert warning.code == "marks-left-out"
    assert f"no room for {400 - lettered} of" in warning.message
    assert poncelet.draw(scattered(400), scale=10).warnings == ()  # as it advises


def test_too_many_shapes_are_refused_and_a_locus_takes_them():
    with pytest.raises(poncelet.InputError, match="5000"):
        poncelet.draw(scattered(5001))
    c = Construction()
    c.locus("wave", lambda n: c.point("P", n / 500, math.sin(n / 500)), range(5001))
    assert drawn(c).faults() == []


def test_a_record_without_steps_is_not_played_until_it_has_one():
    c, *_ = triangle()
    with pytest.raises(poncelet.InputError, match="no steps"):
        poncelet.draw(c, figure="steps")
    c.step("Look.")
    assert poncelet.draw(c, figure="steps").page_count == 1


@pytest.mark.parametrize("name", ["A\0", "a\x1bb", "\ud800", "<&>", "￾"])
def test_any_name_gives_a_well_formed_file(name):
    c = Construction()
    corners = c.point(name, 0, 0), c.point("B", 1, 0), c.point("C", 0, 1)
    c.style(c.polygon(name + "!", *corners), "tint")
    c.label(c.segment(name + "?", *corners[1:]))
    assert drawn(c).faults() == []


@pytest.mark.parametrize(
    ("mark", "said"),
    [
        (lambda c: c.style(c["AB"], "bold"), "no style 'bold'"),
        (lambda c: c.style("AB", "strong"), "style"),
        (lambda c: c.style(c["A"], "ground"), "does not suit"),
        (lambda c: c.label(c["AB"], 5), "string"),
        (lambda c: c.label(c["AB"], "x", along=2), "from 0 to 1"),
        (lambda c: c.mark_angle(c["A"], c["AB"]), "Line"),
        (lambda c: c.mark_angle(0, 30), "needs a point"),
        (lambda c: c.mark_length(c["A"], c["AB"]), "needs a point"),
        (lambda c: c.mark_length(c["A"], c["B"], angle=math.nan), "finite"),
        (lambda c: c.label(triangle()[0].point("Z", 1, 1)), "not part"),
    ],
)
def test_a_bad_mark_is_refused_where_it_is_made(mark, said):
    with pytest.raises(GeometryError, match=said):
        mark(triangle()[0])


def random_record(seed):
    """Any mixture of operations and marks, sensible or not."""
    dice, c = (
        Random(seed),
        Construction("Random", force_scale=10, unit=Random(seed).choice([None, "kPa", "cm"])),
    )
    points = [c.point(name, dice.uniform(0, 9), dice.uniform(0, 6)) for name in "ABCD"]
    lines = [c.line("AB", *points[:2]), c.segment("CD", *points[2:])]

    def add(name):
        (P, Q, R), (one, other) = dice.sample(points, 3), dice.sample(lines, 2)
        makers = [
            lambda: points.append(c.foot(name, P, one)),
            lambda: points.append(c.midpoint(name, P, Q)),
            lambda: lines.append(c.parallel(name, one, through=P)),
            lambda: lines.append(c.perpendicular(name, one, through=P)),
            lambda: lines.append(c.force(name, P, size=20, angle=dice.uniform(0, 360))),
            lambda: c.style(c.polygon(name, P, Q, R), dice.choice(["tint", "accent", "wall", "hatched"])),
            lambda: c.label(c.curve(name, P, Q, R), "a curve"),
            lambda: c.label(c.circle(name, P, through=Q), "$k$"),
            lambda: c.mark_angle(one, other),
            lambda: c.mark_length(P, Q),
            lambda: c.label(one, "a line", along=dice.choice([0, 0.5, 1])),
            lambda: c.style(one, dice.choice(["strong", "dashed", "ground", "wall", "hidden"])),
        ]
        dice.choice(makers)()

    for n in range(12):
        if n % 4 == 0:
            c.step(f"Step $n_{n}$")
        with suppress(GeometryError):
            add(f"X{n}")
    return c


@pytest.mark.parametrize("seed", range(24))
def test_random_records_are_drawn_cleanly(seed):
    options = {"width": (85, 170)[seed % 2], "figure": "steps" if seed % 3 == 0 else None}
    figure = drawn(random_record(seed), style=("colour", "mono")[seed % 5 == 0], **options)
    assert figure.faults() == []
    assert figure.width <= options["width"]


def test_only_the_inker_says_what_belongs_to_which_step():
    package = Path(poncelet.__file__).parent
    sources = {path: path.read_text(encoding="utf-8") for path in package.rglob("*.py")}
    setting = {
        path.parent.name for path, source in sources.items() if re.search(r"canvas\.step \+?= ", source)
    }
    assert setting == {"ink"}
