"""A size that is asked for is a promise."""

import io
from pathlib import Path

import pypdf
import pytest
from pytest import approx

import poncelet
from poncelet.figures.drawing import encoded
from support.readback import Figure
from support.walls import ASSIGNMENT, HANDBOOK

PROBLEMS = Path(__file__).parents[3] / "figures"
RULER = [step * power for power in (1, 10, 100, 1000) for step in (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5)]
SIZES = [(80, 120), (120, 190), (170, 240), (260, 150), (594, 841)]
POINTS_IN_MM = 72 / 25.4
FAILING = HANDBOOK | {"wall": {"height": 8}, "stability": {"crest_width": 0.8}}


def drawn(problem=HANDBOOK, **options):
    return Figure(poncelet.draw(problem, **options).svg())


def lettering(figure):
    return " ".join(" ".join(figure.texts).split())


def type_height(figure):
    """Of the letter B."""
    _, top, _, bottom = figure.label_boxes()[figure.texts.index("B")].bounds
    return bottom - top


def pdf_sizes(drawing):
    pages = pypdf.PdfReader(io.BytesIO(encoded(drawing, ".pdf"))).pages
    return [(page.mediabox.width / POINTS_IN_MM, page.mediabox.height / POINTS_IN_MM) for page in pages]


@pytest.mark.parametrize("notes", ["none", "brief", "full"])
@pytest.mark.parametrize(("width", "height"), SIZES)
def test_the_size_is_kept_and_so_is_the_type(width, height, notes):
    figure = drawn(width=width, height=height, notes=notes)
    assert figure.width <= width
    assert figure.height <= height
    assert figure.faults() == []
    assert type_height(figure) == approx(type_height(drawn()), abs=0.01)
    assert (figure.point("B") - figure.point("A")).imag == approx(8000 / figure.scale, abs=0.01)


@pytest.mark.parametrize(("width", "height"), SIZES)
def test_the_next_larger_scale_does_not_fit(width, height):
    options = {"width": width, "height": height, "notes": "none"}
    larger = RULER[RULER.index(drawn(**options).scale) - 1]
    try:
        pages = poncelet.draw(HANDBOOK, scale=larger, **options).page_count
    except poncelet.InputError:
        return
    assert pages > 1


def test_each_kind_of_notes_says_more_than_the_last():
    bare, brief, full = (lettering(drawn(notes=notes)) for notes in ("none", "brief", "full"))
    assert "Scale 1:" in bare
    assert "315.1" not in bare
    assert "315.1" in brief
    assert "Given" not in brief
    assert "Given" in full


@pytest.mark.parametrize("name", ["stability", "pressure", "poncelet"])
def test_a_brief_figure_says_that_the_wall_fails(name):
    assert "fail" in lettering(drawn(FAILING, figure=name, notes="brief")).lower()


def test_a_slide_has_larger_type_and_a_true_scale():
    slide = drawn(paper="slide")
    assert slide.width / slide.height == approx(16 / 9, abs=0.002)
    assert type_height(slide) == approx(1.6 * type_height(drawn()), rel=0.01)
    assert (slide.point("B") - slide.point("A")).imag == approx(8000 / slide.scale, abs=0.01)
    assert f"1:{slide.scale:g}" in lettering(slide)
    assert slide.scale in RULER


def test_pages_are_numbered_and_each_with_a_wall_has_its_scale():
    options = {"figure": "pressure", "width": 85, "height": 120}
    drawing = poncelet.draw(ASSIGNMENT, **options)
    count = drawing.page_count
    assert count == len(pdf_sizes(drawing)) > 1
    for page in range(1, count + 1):
        texts = drawn(ASSIGNMENT, page=page, **options).texts
        assert f"Page {page} of {count}" in texts
        has_wall = any(text.startswith("p, ") for text in texts)
        assert any(text.startswith("Scale") for text in texts) == has_wall
        if "Passive pressure" in texts:  # a heading stays with its drawing
            assert any(text.startswith("h") for text in texts)
    with pytest.raises(poncelet.InputError, match=f"the figure ends on page {count}"):
        poncelet.draw(ASSIGNMENT, page=count + 1, **options)


def test_only_a_file_that_lacks_pages_is_warned_of(tmp_path):
    drawing = poncelet.draw(ASSIGNMENT, figure="pressure", width=85, height=120)
    for name, warned in (("a.pdf", False), ("a.svg", True)):
        drawing.save(tmp_path / name)
        assert ("more-pages" in [warning.code for warning in drawing.warnings]) == warned


def test_with_no_size_an_svg_holds_everything_and_a_pdf_has_pages():
    drawing = poncelet.draw(ASSIGNMENT, figure="steps")
    assert Figure(drawing.svg()).height > 240
    assert "more-pages" not in [warning.code for warning in drawing.warnings]
    assert all(width <= 170.01 and height <= 240.01 for width, height in pdf_sizes(drawing))


@pytest.mark.parametrize(
    "options",
    [
        {"width": 80},
        {"height": 150},
        {"paper": "slide"},
        {"paper": "slide", "scale": 200, "notes": "brief"},
        {"paper": "A3", "notes": "none"},
        {"width": 85, "height": 120, "page": 2},
    ],
)
def test_a_saved_figure_is_drawn_again_byte_for_byte(options, tmp_path):
    drawing = poncelet.draw(ASSIGNMENT, figure="pressure", **options)
    drawing.save(tmp_path / "a.svg")
    assert poncelet.draw(poncelet.load(tmp_path / "a.svg")).svg() == drawing.svg()


@pytest.mark.parametrize("size", [{"width": 85}, {"width": 120, "height": 90}, {"paper": "slide"}])
def test_the_scale_that_a_refusal_offers_fits(size):
    with pytest.raises(poncelet.InputError, match="It fits at a scale of 1:") as caught:
        poncelet.draw(HANDBOOK, scale=20, **size)
    offered = float(caught.value.message.split("1:")[1].split()[0].rstrip("."))
    assert drawn(scale=offered, **size).scale == offered


@pytest.mark.parametrize("option", [{"width": 85}, {"height": 200}, {"page": 1}])
def test_the_player_takes_no_size(option, tmp_path):
    with pytest.raises(poncelet.InputError, match="size, page or paper"):
        poncelet.draw(HANDBOOK, **option).save(tmp_path / "a.html")


@pytest.mark.parametrize("source", sorted(PROBLEMS.glob("*.toml")), ids=lambda path: path.stem)
def test_every_gallery_problem_prints_on_a4(source):
    for size in pdf_sizes(poncelet.draw(poncelet.load(source), paper="A4")):
        assert sorted(size) == approx([210, 297], abs=0.01)


def test_a_line_of_values_parts_between_its_statements():
    texts = drawn(paper="slide").texts
    assert "force 2.67 m above the base" in texts


@pytest.mark.parametrize("name", ["cantilever", "assignment-stability"])
def test_a_small_stability_figure_sheds_dimensions_and_keeps_its_wall(name):
    problem = poncelet.load(PROBLEMS / f"{name}.toml")
    figure = drawn(problem, width=100, height=75, notes="none")
    assert 1000 * problem.wall.height / figure.scale >= 25
    assert figure.faults() == []


def test_a_cantilever_under_a_berm_keeps_to_one_page_and_still_gives_its_crest():
    body = {"crest_width": 0.4, "toe": 1, "heel": 3, "slab": 0.7}
    problem = poncelet.load(PROBLEMS / "culmann.toml").to_dict() | {"wall": {"height": 7}, "stability": body}
    drawing = poncelet.draw(problem, figure="stability", width=170, height=240)
    assert drawing.page_count == 1
    assert "0.4 m" in lettering(Figure(drawing.svg()))
