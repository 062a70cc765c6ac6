"""The figures of a lesson keep inside the size asked for, with clear labels on every page."""

import pytest

import poncelet
from poncelet.geometry import Construction
from support.readback import Figure
from support.walls import HANDBOOK, broken_wall, general_site, plane_wall, solved

SIZES = {
    "column": ({"width": 85, "height": 120, "notes": "none"}, 85, 120),
    "small": ({"width": 120, "height": 190}, 120, 190),
    "book": ({"width": 170, "height": 240}, 170, 240),
    "A4": ({"paper": "A4"}, 297, 297),
    "slide": ({"paper": "slide"}, 339, 191),
}
KINDS = {
    "steps": (plane_wall, {"figure": "steps"}),
    "broken-steps": (broken_wall, {"figure": "steps"}),
    "culmann-steps": (general_site, {"figure": "steps"}),
    "frame": (plane_wall, {"step": 1}),
    "rebhann": (plane_wall, {"figure": "rebhann"}),
    "forces": (plane_wall, {"figure": "forces"}),
    "task": (general_site, {"figure": "task"}),
    "broken-task": (broken_wall, {"figure": "task"}),
}
each_size = pytest.mark.parametrize("size", SIZES)


def drawable(make, seed):
    """The triangle is drawn at true size, and with a passive K over 50 it leaves no wall to see."""
    while True:
        solution = solved(make, seed)
        faces = solution.passive.faces if solution.passive else ()
        if all(2 * (face.rebhann_area or 0) < 50 * solution.problem.wall.height**2 for face in faces):
            return solution
        seed += 100


def clear_pages(subject, size, **options):
    asked, width, height = SIZES[size]
    drawing = poncelet.draw(subject, **asked, **options)
    pages = [Figure(drawing.svg())]
    for page in range(2, drawing.page_count + 1):
        pages.append(Figure(poncelet.draw(subject, page=page, **asked, **options).svg()))
    for figure in pages:
        assert figure.width <= width
        assert figure.height <= height
        assert figure.faults() == []
    return pages


@each_size
@pytest.mark.parametrize("kind", KINDS)
def test_random_figures_fit(kind, size):
    make, options = KINDS[kind]
    seed = list(SIZES).index(size) + len(SIZES) * list(KINDS).index(kind)
    clear_pages(drawable(make, seed), size, lang=("en", "ru")[seed % 2], **options)


@each_size
@pytest.mark.parametrize("figure", ["rebhann", "forces"])
@pytest.mark.parametrize("slope", [24, 24.95])
def test_long_wedges_fit(figure, size, slope):
    clear_pages(HANDBOOK | {"ground": {"slope": slope}}, size, figure=figure)


def test_bare_steps_keep_their_captions():
    texts = " ".join(text for page in clear_pages(HANDBOOK, "column", figure="steps") for text in page.texts)
    assert all(f"{number}. " in texts for number in range(1, 11))


@each_size
def test_a_user_s_construction_fits(size):
    c = Construction("Bisecting a segment")
    A, B = c.point("A", 0, 0), c.point("B", 4, 1)
    c.step("Swing an arc from each end through the other.")
    one, other = c.circle("one", A, through=B), c.circle("other", B, through=A)
    c.step("Join the points where they meet.")
    P, Q = c.intersect("P", one, other, side="left"), c.intersect("Q", one, other, side="right")
    c.intersect("M", c.line("PQ", P, Q), c.line("AB", A, B))
    assert len(clear_pages(c, size)) == 1


def test_a_triangle_that_would_leave_no_wall_to_see_is_refused():
    soil, wall = {"unit_weight": 18, "friction": 40}, {"height": 6, "batter": 24.2, "friction": 34}
    problem = {"side": "passive", "wall": wall, "soil": soil, "ground": {"slope": 40}}
    with pytest.raises(poncelet.InputError, match="does not fit"):
        poncelet.draw(problem, figure="steps", **SIZES["column"][0])
