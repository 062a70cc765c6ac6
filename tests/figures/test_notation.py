"""Figures in symbols alone, and in the author's own symbols."""

import io
import re
import unicodedata
from pathlib import Path
from xml.etree import ElementTree

import pytest

import poncelet
from poncelet.figures.drawing import encoded, sheet_of
from poncelet.figures.table import figures_for
from poncelet.geometry import Construction
from poncelet.sheet.marks import Label
from poncelet.words.text import Run, with_symbols
from support.readback import SVG, Figure
from support.walls import ASSIGNMENT, HANDBOOK

EXAMPLES = Path(__file__).parents[2] / "figures"
# A value has decimals, a unit or an equals sign. 45° and 90° belong to formulas.
VALUE = re.compile(
    r"\d[.,]\d|(?<![\d.,])(?!45°|90°)\d+°|\d\s?(m|kN|kPa|м|кН|кПа)\b|= −?\d+(?![\w°]| [−+] )|1:\d"
)
SUBJECTS = "handbook-active assignment clay-and-water culmann-line-load mohr spiral strip-wide hodograph"
SUBJECTS += " layers-earthquake cantilever at-rest elastic-loads earthquake silo-converging cell"


def texts(problem, **options):
    return Figure(poncelet.draw(problem, **options).svg()).texts


def symbols(problem, **options):
    """Each italic letter, with the subscript after it."""
    labels = [
        mark.text for mark in sheet_of(poncelet.draw(problem, **options)).marks if isinstance(mark, Label)
    ]
    return {
        letter + (after.text if after.subscript and letter == run.text[-1] else "")
        for text in labels
        for run, after in zip(text, (*text[1:], Run("")), strict=True)
        if run.italic
        for letter in run.text
    }


@pytest.mark.parametrize("name", SUBJECTS.split())
def test_no_figure_keeps_a_value_or_a_blank_step(name):
    solution = poncelet.solve(poncelet.load(EXAMPLES / f"{name}.toml"))
    lang = "ru" if len(name) % 2 else "en"
    names = figures_for(solution)
    for figure in (
        names if name in ("handbook-active", "cantilever") else {names[0], "steps", "pressure"} & {*names}
    ):
        drawing = poncelet.draw(solution, figure=figure, values=False, lang=lang)
        shown = Figure(drawing.svg())
        said = [
            text
            for text in (*shown.texts, shown.root.find(f"{SVG}desc").text)
            if text != solution.problem.title
        ]
        assert (figure, [text for text in said if VALUE.search(text)]) == (figure, [])
        assert not [caption for caption in sheet_of(drawing).captions if not caption or caption.endswith(" ")]


def test_the_same_figure_with_values_has_them():
    assert sum(bool(VALUE.search(text)) for text in texts(HANDBOOK)) > 10


def test_symbols_stay_when_their_values_go():
    assert {"h", "ε", "φ", "δ", "θ", "ψ", "Pa"} <= set(texts(HANDBOOK, values=False, notes="none"))


@pytest.mark.parametrize(
    ("changes", "written", "absent"),
    [
        ({}, {"Kaγh", "h/3"}, set()),
        ({"ground": {"surcharge": 10}}, {"Kaq", "Ka(γh + q)", "y"}, {"h/3"}),
        # On a battered wall under a slope the load counts for cos ε cos β / cos(ε − β) of itself.
        ({"ground": {"surcharge": 10, "slope": 10}}, {"y"}, {"Kaq", "Ka(γh + q)"}),
    ],
)
def test_ordinates_get_the_textbook_s_formulas_only_where_they_hold(changes, written, absent):
    shown = set(texts(HANDBOOK | changes, figure="pressure", values=False))
    assert written <= shown
    assert not absent & shown


BOOK = {"batter": "α", "force": "E_a", "height": "H", "wall-friction": "φ_0", "unit-weight": "ρ"}


@pytest.mark.parametrize("figure", ["poncelet", "steps", "pressure", "forces", "rebhann", "culmann", "task"])
def test_a_symbol_is_renamed_in_labels_captions_and_notes(figure):
    shown = symbols(HANDBOOK, figure=figure, symbols=BOOK)
    assert {"α", "Ea", "H", "φ0", "ρ"} <= shown
    assert not {"ε", "Pa", "h", "δ", "γ"} & shown


def test_the_note_has_the_author_s_symbols(tmp_path):
    poncelet.write_report(HANDBOOK | {"drawing": {"symbols": BOOK}}, tmp_path / "note.html")
    note = (tmp_path / "note.html").read_text("utf-8").split("<body")[1]
    assert "α" in note
    assert not set("εδγ") & set(note)


def test_other_forces_take_the_letter_and_keep_their_subscripts():
    wet = ASSIGNMENT | {"side": "both", "water": {"depth": 2}}
    shown = symbols(wet, figure="pressure", symbols={"force": "E_a"})
    assert {"Ea1", "Ep2", "Ew", "Etot"} <= shown
    assert not [symbol for symbol in shown if symbol.startswith("P")]


def test_a_bare_letter_is_the_symbol_of_the_problem_s_side():
    assert "F = 1628.7 kN/m" in texts(HANDBOOK | {"side": "passive"}, figure="pressure", symbols="force=F")


def test_two_symbols_can_change_places():
    assert {"δ = 15°", "ε = 10°"} <= set(texts(HANDBOOK, symbols={"batter": "δ", "wall_friction": "ε"}))


def test_the_batter_s_name_serves_a_back_angle():
    given = HANDBOOK | {"wall": {"height": 8, "back_angle": 75}}
    assert "η = 75°" in texts(given, symbols={"batter": "η"})


def test_russian_has_other_symbols_to_rename():
    """There δ is the batter, and φ₀ the wall's friction, which must not follow φ."""
    shown = texts(HANDBOOK, lang="ru", symbols={"batter": "α", "friction": "ρ"})
    assert {"α = 15°", "ρ = 25°", "φ0 = 10°"} <= set(shown)


def test_a_saved_figure_keeps_its_options(tmp_path):
    drawing = poncelet.draw(HANDBOOK, symbols=BOOK, values=False, figure="pressure", part="wall")
    drawing.save(tmp_path / "a.svg")
    assert poncelet.draw(poncelet.load(tmp_path / "a.svg")).svg() == drawing.svg()


def test_a_symbol_that_is_taken_is_warned_of_until_the_other_is_renamed():
    assert [one.code for one in poncelet.draw(HANDBOOK, symbols={"batter": "θ"}).warnings] == ["symbol-clash"]
    assert not poncelet.draw(HANDBOOK, symbols={"batter": "θ", "θ": "ρ"}).warnings
    assert not poncelet.draw(HANDBOOK, symbols={"batter": "θ"}, figure="pressure").warnings


@pytest.mark.parametrize(
    ("code", "wrong", "advised"),
    [
        ("unknown-symbol", {"thrusst": "E"}, {"P_w": "U"}),
        ("not-a-symbol", {"force": "{value}"}, {"force": "E_a"}),
        ("not-a-symbol", {"friction": 30}, {"friction": "φ'"}),
        ("symbol-twice", {"slope": "α", "batter": "α"}, {"slope": "i", "batter": "α"}),
    ],
)
def test_bad_symbols_are_refused_with_advice_that_works(code, wrong, advised):
    with pytest.raises(poncelet.InputError) as refusal:
        poncelet.draw(HANDBOOK, symbols=wrong)
    assert refusal.value.code == code
    assert not poncelet.draw(HANDBOOK, symbols=advised).warnings


def test_powers_are_set():
    assert with_symbols("$γH^2$") == (Run("γH", italic=True), Run("²"))
    assert with_symbols("$e^(n+1)$")[1:] == (Run("n", True, superscript=True), Run("+1", superscript=True))
    drawing = poncelet.draw(HANDBOOK, labels={"force": "$e^(n+1)$"}, text="live")
    spans = {span.text: span for span in Figure(drawing.svg()).root.iter(f"{SVG}tspan")}
    assert float(spans["n"].get("dy")) < -1
    assert r"^{\scalebox" in encoded(drawing, ".tex").decode()


def test_decomposed_letters_reach_tikz_whole(tmp_path):
    title = unicodedata.normalize("NFD", "Café, подпорной")
    drawing = poncelet.draw(HANDBOOK | {"title": title}, labels={"force": title})
    drawing.save(tmp_path / "a.tex")
    assert not drawing.warnings
    assert (tmp_path / "a.tex").read_text("utf-8").count("подпорной") == 2


def test_control_characters_leave_the_svg_well_formed():
    made = Construction("a\x01title")
    corners = [made.point(name, x, y) for name, x, y in (("A\x02", 0, 0), ("B\x1b", 4, 0), ("C", 0, 3))]
    made.style(made.polygon("ar\x0bea", *corners), "tint")
    assert ElementTree.fromstring(poncelet.draw(made).svg()).find(f"{SVG}title").text == "a title"


def test_a_pretty_file_has_no_space_between_the_spans_of_a_label():
    file = io.StringIO()
    poncelet.draw(HANDBOOK, text="live").svgwrite().write(file, pretty=True)
    assert "\n<path" in file.getvalue()
    labels = Figure(file.getvalue().encode()).label_groups
    assert labels
    assert all("".join(label.find(f"{SVG}text").itertext()) == label.get("aria-label") for label in labels)
