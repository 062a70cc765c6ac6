import math

import pytest

import poncelet
from poncelet.report.content import compose
from poncelet.report.document import Figure as Plate
from support.readback import Figure
from support.walls import ASSIGNMENT, HANDBOOK, broken_wall, solved

ACTIVE = ASSIGNMENT | {"side": "active"}
# One face is so near the passive limit that its triangle is hundreds of metres wide.
TOO_WIDE = {6, 37}
# A face would be a speck beside the wall, or the wall beside its triangles.
IN_PANELS = {16, 21, 27}
SEEDS = [seed for seed in range(40) if seed not in TOO_WIDE]


def drawn(problem, **options):
    return Figure(poncelet.draw(problem, **options).svg())


def pages(problem, **options):
    count = poncelet.draw(problem, **options).page_count
    return [drawn(problem, page=page, **options) for page in range(1, count + 1)]


def walls(figure):
    """Each drawing of the wall has a diagram of its own."""
    return sum(text in ("p, kPa", "p, кПа") for text in figure.texts)


def with_faces(*faces):
    return HANDBOOK | {"wall": {"face": [{"height": height, "batter": batter} for height, batter in faces]}}


@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize("seed", [seed for seed in SEEDS if seed not in IN_PANELS])
def test_up_to_three_faces_are_one_drawing_on_a_page_of_a_book(seed, lang):
    (figure,) = pages(solved(broken_wall, seed), width=170, height=240, lang=lang)
    assert walls(figure) == 1
    assert figure.width <= 170
    assert figure.height <= 240
    assert figure.faults() == []


@pytest.mark.parametrize("seed", SEEDS)
def test_small_pages_hold_every_face(seed):
    solution, style = solved(broken_wall, seed), ("colour", "mono")[seed % 3 == 0]
    sheets = pages(solution, width=120, height=190, lang=("ru", "en")[seed % 2], style=style)
    assert all(sheet.width <= 120 and sheet.height <= 190 for sheet in sheets)
    assert [fault for sheet in sheets for fault in sheet.faults()] == []
    assert sum(len(sheet.areas("rebhann-triangle")) for sheet in sheets) == len(solution.problem.wall.faces)


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_the_assignment_prints_on_one_a4_page_at_1_to_100(lang):
    (figure,) = pages(ACTIVE, scale=100, paper="A4", lang=lang)
    assert sorted((figure.width, figure.height)) == [210, 297]
    assert figure.faults() == []
    # The lower face is upright and 3 m high.
    (upper,), (lower,) = figure.all_points("B1"), figure.all_points("B2")
    assert abs(upper - lower) == pytest.approx(30, abs=0.01)


@pytest.mark.parametrize("height", [200, 240])
def test_a_page_breaks_between_the_sides(height):
    first, second = pages(ASSIGNMENT, width=170, height=height)
    assert {"Pa1", "Pa2"} <= set(first.texts)
    assert first.texts.count("Passive pressure") == 0
    assert {"Passive pressure", "Pp1", "Pp2"} <= set(second.texts)


def test_the_table_and_the_diagram_give_the_values_of_rankine():
    # Two smooth upright faces, K = 1/3: p = 6z, and the forces are 3 × 2² and 3 × (5² − 2²).
    problem = with_faces((2, 0), (3, 0)) | {"soil": {"unit_weight": 18, "friction": 30}}
    figure = drawn(problem)
    assert {"12.0", "30.0", "12.00", "75.00", "63.00", "0.3333", "60.0"} <= set(figure.texts)
    assert f"{5 / math.sqrt(3):.2f}" in figure.texts  # CE
    assert "A1 = A2" in figure.texts
    assert figure.all_points("A1") == figure.all_points("A2")


@pytest.mark.parametrize(
    "problem", [with_faces((0.2, 10), (8, 0)), with_faces((2, 15), (2, 10), (2, 5), (2, 0))]
)
def test_a_tiny_face_or_many_go_into_panels_unless_one_drawing_is_asked_for(problem):
    assert walls(drawn(problem)) == len(problem["wall"]["face"])
    forced = drawn(problem, panels=False)
    assert walls(forced) == 1
    assert forced.faults() == []


def test_panels_share_one_scale():
    figure = drawn(ASSIGNMENT | {"drawing": {"panels": True}})
    assert walls(figure) == 4
    assert not any("enlarged" in text for text in figure.texts)


def test_a_saved_figure_remembers_that_it_is_not_in_panels(tmp_path):
    poncelet.draw(with_faces((0.2, 10), (8, 0)), panels=False).save(tmp_path / "wall.svg")
    assert walls(drawn(poncelet.load(tmp_path / "wall.svg"))) == 1


@pytest.mark.parametrize("options", [{"panels": "some"}, {"panels": False, "figure": "steps"}])
def test_panels_that_cannot_be_honoured_are_refused(options):
    with pytest.raises(poncelet.InputError, match="panels"):
        poncelet.draw(ACTIVE, **options)


def test_the_report_follows_the_key():
    def plates(problem):
        return sum(isinstance(part, Plate) for part in compose(poncelet.solve(problem), "en").parts)

    assert plates(ACTIVE | {"drawing": {"panels": True}}) == plates(ACTIVE) + 1


@pytest.mark.parametrize("seed", sorted(TOO_WIDE))
def test_a_huge_triangle_meets_the_size_under_a_close_up_of_the_wall(seed):
    figures = pages(solved(broken_wall, seed), width=170, height=240)
    texts = [text for figure in figures for text in figure.texts]
    assert any(text.startswith("The wall, enlarged") for text in texts)
    assert {"Pp1", "Pp2", "C1", "C2", "F1", "F2"} <= set(texts)
    for figure in figures:
        assert figure.width <= 170
        assert figure.height <= 240
        assert figure.faults() == []


def test_the_search_for_pages_ends_where_an_enlarged_panel_is_too_tall_for_any():
    assert poncelet.draw(solved(broken_wall, 6)).page_count <= 3


@pytest.mark.parametrize(
    "size", [{"width": 85, "height": 120, "notes": "none"}, {"width": 120, "height": 190}]
)
def test_the_steps_of_a_huge_triangle_meet_a_narrow_size(size):
    problem = {
        "side": "passive",
        "wall": {"height": 5, "friction": 25},
        "ground": {"slope": 15},
        "soil": {"unit_weight": 18, "friction": 40},
    }
    figures = pages(problem, figure="steps", **size)
    assert {"A", "B", "D", "H", "J"} <= {text for figure in figures for text in figure.texts}
    for figure in figures:
        assert figure.width <= size["width"]
        assert figure.height <= size["height"]
        assert figure.faults() == []
