"""Plates, single parts of a figure, and the sheet to hand in."""

import pytest

import poncelet
from support.readback import SVG, Figure
from support.walls import ASSIGNMENT, HANDBOOK

LOWER = HANDBOOK | {"title": "A lower wall", "wall": HANDBOOK["wall"] | {"height": 6}}
SILO = {"silo": {"shape": "circle", "width": 9, "depth": 90, "wall_friction": 20}, "soil": HANDBOOK["soil"]}
BODY = {"stability": {"crest_width": 1.8, "front_batter": 8}, "side": "both"}


def plate(*drawings, **options):
    figure = Figure(poncelet.plate(drawings, **options).svg())
    assert figure.faults() == []
    return figure


def test_two_walls_share_a_scale_and_a_ground_level():
    figure = plate(poncelet.draw(HANDBOOK), poncelet.draw(LOWER), width=150)
    assert figure.width <= 150
    assert {"(a)", "(b) A lower wall"} <= set(figure.texts)
    assert sum(text.startswith("Scale") for text in figure.texts) == 1
    tops, feet = figure.all_points("A"), figure.all_points("B")
    assert tops[0].imag == pytest.approx(tops[1].imag, abs=0.01)
    heights = sorted((foot.imag - tops[0].imag) * figure.scale / 1000 for foot in feet)
    assert heights == pytest.approx([6, 8], rel=1e-3)


def test_a_figure_that_cannot_share_the_scale_states_its_own_and_can_still_be_measured():
    figure = plate(poncelet.draw(SILO, part="section"), poncelet.draw(HANDBOOK))
    assert len({text for text in figure.texts if text.startswith("Scale")}) == 2
    assert figure.areas("rebhann-triangle") == pytest.approx([315.13 / 20], rel=1e-3)  # the handbook's force


def test_type_is_as_large_in_a_plate_as_alone():
    def sizes(drawing):
        return {span.get("font-size") for span in Figure(drawing.svg()).root.iter(f"{SVG}tspan")}

    drawings = [poncelet.draw(HANDBOOK, text="live", paper="slide"), poncelet.draw(LOWER, width=60)]
    assert sizes(poncelet.plate(drawings, width=120)) <= sizes(poncelet.draw(HANDBOOK, text="live")) | {"2.5"}


def test_each_figure_keeps_its_words_units_and_symbols():
    feet = poncelet.draw(HANDBOOK | {"units": "us", "soil": {"unit_weight": 120, "friction": 25}})
    figure = plate(
        poncelet.draw(HANDBOOK, lang="ru"), feet, poncelet.draw(LOWER, symbols="height=H", values=False)
    )
    assert {"а)", "б)", "h = 8 м", "h = 8 ft", "H"} <= set(figure.texts)


def test_a_long_plate_goes_on_pages_and_a_promised_height_is_kept():
    drawing = poncelet.draw(HANDBOOK, figure="pressure")
    assert poncelet.plate([drawing] * 8, columns=1, paper="A4").page_count > 1
    assert plate(*[drawing] * 4, height=130).height <= 130


def test_a_warning_names_its_figure():
    (warning,) = poncelet.plate(
        [poncelet.draw(HANDBOOK), poncelet.draw(LOWER, labels={"nosuch": False})]
    ).warnings
    assert warning.code == "unknown-label"
    assert "(b)" in warning.message


@pytest.mark.parametrize(
    ("code", "wrong"),
    [
        ("plate-needs-drawings", {"drawings": []}),
        ("plate-needs-drawings", {"drawings": [HANDBOOK]}),
        ("columns-too-narrow", {"columns": 4}),
        ("too-large-for-plate", {"drawings": [poncelet.draw(HANDBOOK, scale=50)] * 2}),
        ("out-of-range", {"columns": 0}),
        ("both-given", {"paper": "A4"}),
    ],
)
def test_a_bad_plate_is_refused(code, wrong):
    right = {"drawings": [poncelet.draw(HANDBOOK, figure="pressure")] * 4, "columns": 2, "width": 120}
    with pytest.raises(poncelet.InputError) as refusal:
        poncelet.plate(**right | wrong)
    assert refusal.value.code == code
    assert plate(*right.pop("drawings"), **right).width == 120


def test_a_part_is_one_drawing_of_several():
    def texts(part):
        return set(
            Figure(
                poncelet.draw(HANDBOOK | {"side": "both"}, figure="pressure", part=part, notes="none").svg()
            ).texts
        )

    assert {"h = 8 m", "p, kPa", "Pp"} <= texts("passive")
    assert "Pa" not in texts("passive")
    assert "p, kPa" not in texts("wall")
    assert {"p, kPa", "Pa = 315.1 kN/m"} <= texts("active diagram")
    assert not {"h = 8 m", "Passive pressure"} & texts("active diagram")


def test_a_wrong_part_or_option_is_refused_with_those_that_would_do():
    with pytest.raises(poncelet.InputError, match="section, slice") as refusal:
        poncelet.draw(SILO, part="plan")
    assert refusal.value.code == "no-such-part"
    with pytest.raises(poncelet.InputError, match="one of these figures: task") as refusal:
        poncelet.draw(HANDBOOK, find="the force")
    assert refusal.value.code == "not-for-figure"
    assert "the force" in Figure(poncelet.draw(HANDBOOK, find="the force", figure="task").svg()).texts


@pytest.mark.parametrize(("paper", "size"), [("A3", (420, 297)), ("A2", (594, 420)), ("A1", (841, 594))])
def test_the_sheet_to_hand_in_has_every_view_at_one_true_scale(paper, size):
    report = {"project": "Course 2", "author": "Student 7", "number": "V-14"}
    drawing = poncelet.draw(ASSIGNMENT | BODY | {"report": report}, figure="assignment", paper=paper)
    figure = Figure(drawing.svg())
    assert (figure.width, figure.height, drawing.page_count, figure.faults()) == (*size, 1, [])
    assert {*report.values(), paper, f"1:{figure.scale:g}"} <= set(figure.texts)
    said = " ".join(figure.texts).lower()
    assert all(word in said for word in ("poncelet’s construction", "diagram of passive", "sliding"))
    assert figure.texts.count("Given") == 1
    lower_faces = [
        abs((B1 - B2).imag) for B1, B2 in zip(figure.all_points("B1"), figure.all_points("B2"), strict=True)
    ]
    assert lower_faces == pytest.approx([3000 / figure.scale] * 2, abs=0.01)


def test_the_sheet_s_paper_follows_its_scale():
    def size(**options):
        return Figure(poncelet.draw(ASSIGNMENT | BODY, figure="assignment", **options).svg()).width

    assert size(scale=200) < size(scale=75)
    with pytest.raises(poncelet.InputError, match="It fits A1 paper"):
        size(scale=75, paper="A3")
    with pytest.raises(poncelet.InputError, match="set paper to one of A3"):
        size(width=400)


def test_steps_have_frames_and_no_parts():
    with pytest.raises(poncelet.InputError, match="set step") as refusal:
        poncelet.draw(HANDBOOK, figure="steps", part="wall")
    assert refusal.value.code == "no-parts"
    assert not poncelet.draw(HANDBOOK, step=2).warnings
