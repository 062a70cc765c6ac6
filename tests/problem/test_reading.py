import json

import pytest

import poncelet
from poncelet.problem.reading import load_with_flags

WALL = 'title = "Стена"\n[wall]\nheight = 8\nbatter = 15\n[soil]\nunit_weight = 19.5\nfriction = 25\n'
DOCUMENT = {
    "format": 1,
    "title": "Стена",
    "wall": {"height": 8, "batter": 15},
    "soil": {"unit_weight": 19.5, "friction": 25},
}
JSON = json.dumps(DOCUMENT, ensure_ascii=False, indent=1)


@pytest.fixture
def load(tmp_path):
    def load(text, encoding="utf-8", **flags):
        (tmp_path / "wall.toml").write_bytes(text.encode(encoding))
        return load_with_flags(tmp_path / "wall.toml", flags)

    return load


@pytest.mark.parametrize("text", [WALL, JSON], ids=["toml", "json"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
def test_encodings_and_line_ends(load, text, newline, encoding):
    assert load(text.replace("\n", newline), encoding).to_dict() == DOCUMENT


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("[wall]\nheight", "[WALL]\nHeight"),
        ("unit_weight", "Unit-Weight"),
        ("19.5", '"19,5"'),
        ("15", '"15°"'),
        (" = ", "\N{NO-BREAK SPACE}= "),
    ],
)
def test_other_spellings(load, old, new):
    assert load(WALL.replace(old, new)).to_dict() == DOCUMENT


def test_a_flag_replaces_a_key_in_any_letter_case(load):
    assert load(WALL.replace("[wall]\nheight", "[Wall]\nHEIGHT"), height="6,5").wall.height == 6.5


@pytest.mark.parametrize(
    ("text", "code", "field", "said"),
    [
        ("", "missing-key", "wall.height", "missing"),
        (WALL.replace("friction = 25", ""), "missing-key", "soil.friction", "missing"),
        (WALL.replace("height", "hieght"), "unknown-key", "wall.hieght", "mean wall.height"),
        (WALL + "slope = 5", "unknown-key", "soil.slope", "mean ground.slope"),
        (WALL + "Friction = 30", "duplicate-key", "soil.friction", "twice"),
        (WALL.replace("= 8", '= "tall"'), "not-a-number", "wall.height", "tall"),
        (WALL.replace("= 8", "= 2020-01-08"), "not-a-number", "wall.height", "2020"),
        (WALL.replace("= 8", "= nan"), "not-finite", "wall.height", "nan"),
        (WALL.replace("= 8", "= inf"), "not-finite", "wall.height", "inf"),
        (WALL.replace("= 8", "= 0"), "out-of-range", "wall.height", "0.001 to 1000 m"),
        (WALL.replace("19.5", "19,5"), "decimal-comma", "unit_weight", "Write 19.5"),
        (WALL.replace("15", "15°"), "needs-quotes", "batter", '"15°"'),
        (WALL.replace("batter", "delta"), "ambiguous-delta", "wall.delta", "wall.batter"),
        (WALL.replace("batter", "δ"), "ambiguous-delta", "wall.δ", "wall.friction"),
        (WALL.replace("[soil]", "[soil"), "bad-syntax", None, "line 5"),
        (WALL + "[ground]\nslope = -80", "no-soil", "ground.slope", "90°"),
        (WALL.replace("Стена", "x" * 301), "text-too-long", "title", "300"),
        ("format = 2\n" + WALL, "newer-format", "format", "Upgrade"),
        ("wall = 8", "not-a-table", "wall", "8"),
        (JSON.replace("19.5", "19,5"), "decimal-comma", "unit_weight", "Write 19.5"),
        (JSON.replace("19.5", "NaN"), "not-finite", "soil.unit_weight", "nan"),
        (JSON.replace("19.5", "null"), "not-a-number", "soil.unit_weight", "= null"),
        (JSON.replace("batter", "height"), "duplicate-key", "height", "twice"),
        (WALL + "#" * 1_000_000, "file-too-large", None, "1 MB"),
        ("a" + ".a" * 400_000 + " = 1", "too-intricate", None, "line 1"),
        ("title = 0x" + "f" * 5000, "too-intricate", None, "500 digits"),
        ("title = " + "[" * 100_000, "bad-syntax", "title", "line 1"),
        ('{"title":' * 100_000, "bad-syntax", None, "line 1"),
    ],
    ids=lambda value: value if value and len(value) < 25 else "",
)
def test_bad_files(load, text, code, field, said):
    with pytest.raises(poncelet.InputError) as caught:
        load(text)
    assert (caught.value.code, caught.value.field) == (code, field)
    assert "wall.toml" in caught.value.message
    assert said in caught.value.message
    assert len(caught.value.message) < 500
