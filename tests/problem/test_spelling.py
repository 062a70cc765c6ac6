"""Keys, choices and signs as people type them."""

import pytest

import poncelet
from poncelet.problem.reading import load_with_flags, parse_document
from poncelet.problem.schema import read_problem

WALL = "[wall]\nheight = 8\nbatter = -5\n[soil]\nunit_weight = 20\nfriction = 30\n"


def read(text):
    return read_problem(parse_document(text))


def refusal(text):
    with pytest.raises(poncelet.InputError) as caught:
        read(text)
    return caught.value


MEANINGS = {
    ("soil", "soil.friction"): "phi,φ,ϕ,fi,φ',phi_deg,angle of friction,угол внутреннего трения,frcition",
    ("soil", "soil.unit_weight"): "gamma,γ,Gamma,density,weight,удельный вес,объёмный вес,unitweight",
    ("soil", "soil.saturated_unit_weight"): "gamma_sat,γsat",
    ("soil", "soil.cohesion"): "c,с,c',сцепление,cohesian",
    ("soil", "soil.thickness"): "h,depth",
    ("soil", "ground.slope"): "beta,β,slope,уклон",
    ("soil", "ground.surcharge"): "q,surcharge,surchage",
    ("soil", "side"): "side",
    ("wall", "wall.height"): "H,Н,высота,hieght,height_m,wall height",
    ("wall", "wall.friction"): "wall_friction,angle of friction,φ0",
    ("wall", "soil.friction"): "phi",
    ("wall", "soil.unit_weight"): "weight",
    ("water", "water.unit_weight"): "gamma,gamma_w",
    ("silo", "silo.surcharge"): "q",
}


@pytest.mark.parametrize(
    ("table", "typed", "meant"),
    [(table, typed, meant) for (table, meant), words in MEANINGS.items() for typed in words.split(",")],
)
def test_a_key_is_suggested_by_its_meaning(table, typed, meant):
    text = "[soil]\n" if table == "silo" else WALL
    text += "" if f"[{table}]" in text else f"[{table}]\n"
    error = refusal(text.replace(f"[{table}]\n", f"[{table}]\n{typed} = 1\n"))
    assert error.code == "unknown-key"
    assert f"Did you mean {meant}?" in error.message


@pytest.mark.parametrize(
    "typed", ["unsaturated_unit_weight", "submerged_unit_weight", "nu", "dilation", "stem"]
)
def test_a_like_spelling_of_another_meaning_is_not_suggested(typed):
    message = refusal(f"{WALL}{typed} = 1").message
    assert "Did you mean" not in message
    assert "unit_weight, friction" in message


@pytest.mark.parametrize("typed", ["δ", "Delta", "α", "alpha", "угол"])
def test_an_ambiguous_symbol_is_explained(typed):
    message = refusal(f"{WALL}{typed} = 1").message
    assert "ambiguous" in message
    assert "wall.batter" in message


@pytest.mark.parametrize(
    ("old", "new"),
    [
        *(("-5", f"{dash}5") for dash in "−–—‑"),
        *(("-5", f'"{dash}5"') for dash in "−–—‑"),
        *((" = ", f"{space}={space}") for space in "\u00a0\u202f\u2009\u200b"),
        ("friction", "friсtiоn"),
        ("[soil]", "[sоil]"),
        ("unit_weight", "Unit weight"),
        ("unit_weight", "unit–weight"),
    ],
)
def test_look_alikes_are_read(old, new):
    assert read(WALL.replace(old, new)).to_dict() == read(WALL).to_dict()


def test_mending_leaves_texts_alone():
    problem = read('title = """A — B\nφ = 3""" # it\'s\n' + WALL.replace("-", "−"))
    assert (problem.title, problem.wall.faces[0].batter) == ("A — B φ = 3", -5)


def test_a_minus_sign_in_json():
    assert parse_document('{"title": "—", "wall": {"batter": −5}}') == {"title": "—", "wall": {"batter": -5}}


def test_a_sign_that_cannot_be_read_is_named():
    assert "U+FF1D FULLWIDTH EQUALS SIGN" in refusal(WALL.replace("height =", "height ＝")).message


@pytest.mark.parametrize("word", ["пассивное", " Пассивное", "PASSIVE", "pаssive"])
def test_a_choice_is_the_same_in_a_file_and_a_flag(word):
    flags = {"height": "8", "unit_weight": "20", "friction": "30", "side": word}
    assert read(f'side = "{word}"\n{WALL}').side == load_with_flags(None, flags).side == "passive"


def test_paper_typed_on_a_russian_keyboard():
    assert read(f'{WALL}[drawing]\npaper = "А4"').drawing.paper == "A4"


def test_quotes_are_not_advised_for_what_they_would_not_mend():
    error = refusal(WALL.replace("= 8", "= tall").replace("= 30", "= 30°"))
    assert (error.code, error.field) == ("not-a-number", "wall.height")
    assert "line 2" in error.message


@pytest.mark.parametrize("text", [WALL, '{"wall": {"height": 8}}\n'])
def test_a_markdown_fence_is_dropped(text):
    assert parse_document(f"```toml\n{text}```\n") == parse_document(text)
