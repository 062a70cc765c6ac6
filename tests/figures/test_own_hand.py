"""Letters, digits, labels and notes, read back from the SVG."""

import re
from pathlib import Path

import pytest

import poncelet
from poncelet.problem.output.hand import POINTS
from poncelet.report.content import compose
from poncelet.sheet.text.breaking import broken
from poncelet.words import catalogue
from poncelet.words.text import literal, plain, with_symbols
from support.readback import Figure

FIGURES = Path(__file__).parents[2] / "figures"
# The handbook's wall: Coulomb's formula gives 315.1 kN/m.
WALL = {"wall": {"height": 8, "batter": 15, "friction": 10}, "soil": {"unit_weight": 20, "friction": 25}}


def drawn(problem=WALL, **options):
    return Figure(poncelet.draw(problem, **options).svg())


def labels(figure):
    return {g.get("data-label"): g.get("aria-label") for g in figure.label_groups if g.get("data-label")}


def place(figure, name):
    (group,) = (group for group in figure.label_groups if group.get("data-label") == name)
    x, y = re.findall(r"[-\d.]+", group.get("transform"))[:2]
    return complex(float(x), -float(y))


def codes(**options):
    return [notice.code for notice in poncelet.draw(WALL, **options).warnings]


def test_venkatramaiah_changes_what_is_shown_and_no_hook():
    figure = drawn(letters="venkatramaiah")
    shown = labels(figure)
    assert [shown[ours] for ours in "HJEFB"] == list("EFGLB")
    lines = [shown[name] for name in ("slope-line", "base-line", "slip-plane")]
    assert lines == ["φ-line", "ψ-line", "rupture plane"]
    assert figure.all_points("J")
    assert "area CGL" in " ".join(figure.texts)
    assert labels(drawn())["H"] == "H"


@pytest.mark.parametrize(("lang", "ours"), [("en", "slope line|base line"), ("ru", "откоса|сновн\\w+ лини")])
def test_letters_reach_the_player_and_the_report(lang, ours, tmp_path):
    solution = poncelet.solve(WALL | {"drawing": {"letters": "venkatramaiah", "lang": lang}})
    poncelet.draw(solution).save(tmp_path / "steps.html")
    captions = re.findall("<figcaption>(.*?)<", (tmp_path / "steps.html").read_text(encoding="utf-8"))
    items = [plain(item) for part in compose(solution, lang).parts for item in getattr(part, "items", ())]
    for text in (" ".join(captions), " ".join(items)):
        assert "CGL" in text
        assert not re.search(rf"\bB?J\b|{ours}", text)


def test_mohrs_points_can_be_renamed():
    problem = {"method": "rankine", "wall": {"height": 6}, "soil": {"unit_weight": 18, "friction": 30}}
    texts = Figure(poncelet.draw(problem, letters={"Z": "Q"}).svg()).texts
    assert "Q" in texts
    assert not any("Z" in text for text in texts)


def test_every_point_in_the_catalogue_can_be_renamed():
    named = "".join(re.findall("@([^@]*)@", " ".join(catalogue("en").values())))
    assert set(named) - {"′"} <= set(POINTS)


@pytest.mark.parametrize(
    ("options", "code"),
    [
        ({"letters": {"H": "E"}}, "letter-twice"),
        ({"letters": "A=E'"}, "letter-twice"),
        ({"letters": {"Q": "Q"}}, "unknown-choice"),
        ({"letters": {"Z": "P"}}, "letter-twice"),
        ({"letters": {"H": "top"}}, "not-a-letter"),
        ({"digits": 0}, "out-of-range"),
        ({"labels": {"B": 3}}, "bad-label"),
        ({"labels": {"B": {"shift": [1]}}}, "not-a-pair"),
        ({"labels": {"B": {"move": [1, 1]}}}, "unknown-key"),
        ({"note": [{"text": "x"}]}, "missing-key"),
    ],
)
def test_bad_input_is_refused(options, code):
    with pytest.raises(poncelet.InputError) as refusal:
        poncelet.draw(WALL, **options)
    assert refusal.value.code == code


def test_names_are_pinned_and_the_same_in_every_language():
    pinned = {*"ABCDEFHJ", "height", "batter", "friction", "wall-friction", "psi", "force", "slip-angle"}
    for lang in ("en", "ru"):
        assert pinned | {"slope-line"} <= set(labels(drawn(lang=lang)))


def test_a_label_is_hidden_reworded_or_moved():
    before = drawn()
    after = drawn(labels={"psi": False, "slip-plane": "<b>&", "D": {"shift": [-4, 1]}})
    assert "psi" not in labels(after)
    assert labels(after)["slip-plane"] == "<b>&"
    moved = (place(after, "D") - place(after, "A")) - (place(before, "D") - place(before, "A"))
    assert moved == pytest.approx(-4 + 1j, abs=0.01)
    assert not after.faults()


def test_what_cannot_be_done_is_said():
    (notice,) = poncelet.draw(WALL, labels={"slip-plain": False}).warnings
    assert "are: slip-plane" in notice.message
    assert codes(labels={"C": {"shift": [6, -3]}}) == ["label-touches"]
    assert codes(note={"text": "x", "at": "Z"}) == codes(note={"text": "x", "at": [900, 0]})
    assert codes(note={"text": "x", "at": "Z"}) == ["note-left-out"]


def test_the_hand_survives_a_redraw_from_the_svg(tmp_path):
    options = {"letters": {"H": "N"}, "digits": 5, "labels": {"psi": False, "D": {"shift": [-4, 1]}}}
    first = poncelet.draw(WALL, note=[{"text": "a", "at": "N"}, {"text": "b", "at": [2, -1]}], **options)
    first.save(tmp_path / "a.svg")
    assert {"note-1", "note-2"} <= set(labels(Figure(first.svg())))
    assert poncelet.draw(poncelet.load(tmp_path / "a.svg")).svg() == first.svg()


@pytest.mark.parametrize(
    ("digits", "force", "height"), [(None, "315.1", "8.178"), (3, "315", "8.18"), (2, "320", "8.2")]
)
def test_digits(digits, force, height):
    assert f"= {force} kN/m" in " ".join(drawn(digits=digits).texts)
    odd = drawn({"wall": {"height": 8.17793}, "soil": {"unit_weight": 19.5, "friction": 30}}, digits=digits)
    assert labels(odd)["height"] == f"h = {height} m"
    assert "19.5 kN/m³" in " ".join(odd.texts)


def test_only_symbols_between_dollars_are_markup():
    assert plain(with_symbols("$5 and $6 {x} **y** @B@")) == "$5 and $6 {x} **y** @B@"
    assert [(run.text, run.subscript) for run in with_symbols("$P_a$")] == [("P", False), ("a", True)]


@pytest.mark.parametrize("width", range(20, 60, 3))
def test_no_line_breaks_in_a_short_formula(width):
    lines = [plain(line) for line in broken(literal("So the force is 20 × 15.76 and φ + δ too"), width, 2.8)]
    assert any("20 × 15.76" in line for line in lines)
    assert any("φ + δ" in line for line in lines)


def test_a_long_name_of_a_soil_is_whole():
    name = "ИГЭ-2 Суглинок тугопластичный с прослоями песка"
    problem = poncelet.load(FIGURES / "clay-and-water.toml").to_dict()
    problem["soil"][0]["name"] = name
    figure = drawn(problem, figure="pressure")
    lines = [g.get("aria-label") for g in figure.label_groups if g.get("data-label") == "layer-1"]
    assert name in " ".join(lines)
    assert not figure.faults()


@pytest.mark.parametrize("title", ["सक्रिय दाब", "الضغط"])
def test_a_script_that_a_pdf_cannot_shape_is_warned_of(title, tmp_path):
    drawing = poncelet.draw(WALL | {"title": title})
    drawing.save(tmp_path / "a.pdf")
    assert [notice.code for notice in drawing.warnings] == ["missing-letters"]
