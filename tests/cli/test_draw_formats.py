"""`poncelet draw`: formats, their options, and redrawing."""

import json
from pathlib import Path

import pytest
from PIL import Image


def text(name):
    return Path(name).read_text(encoding="utf-8")


def test_folder_takes_the_chosen_format(run, write_wall):
    write_wall("dock.toml")
    assert run("draw quay.toml dock.toml -o out/ --format PNG --dpi 40").code == 0
    assert sorted(path.name for path in Path("out").iterdir()) == ["dock.png", "quay.png"]
    assert round(Image.open("out/dock.png").info["dpi"][0]) == 40


@pytest.mark.parametrize(
    ("flags", "named"),
    [
        ("--dpi 100", "--dpi"),
        ("-o a.pdf --dpi 100", "--dpi"),
        ("-o a.png --dpi 0", "--dpi"),
        ("-o a.png --text live", "--text live"),
        ("-o a.dxf --text outlines", "--text outlines"),
        ("-o a.svg --format pdf", "--format"),
        ("--format jpg", "dxf"),
    ],
)
def test_flag_that_cannot_be_honoured_is_refused(run, flags, named):
    outcome = run(f"draw quay.toml {flags}")
    assert outcome.code == 2 and named in outcome.err
    assert [path.name for path in Path().iterdir()] == ["quay.toml"]


def test_keys_of_the_file_serve_the_formats_that_they_suit(run, write_wall):
    write_wall("dock.toml", 'drawing = {text = "live", dpi = 40}')
    assert run("draw dock.toml").code == run("draw dock.toml -o dock.png").code == 0
    assert "<text" in text("dock.svg")
    assert round(Image.open("dock.png").info["dpi"][0]) == 40
    run("draw dock.toml --text outlines")
    assert "<text" not in text("dock.svg")


def test_missing_letters_are_warned_of(run, write_wall):
    write_wall("dock.toml", 'title = "墙"')
    outcome = run("draw dock.toml -o dock.tex")
    assert outcome.code == 0 and "墙" in outcome.err


def test_drawing_is_replaced_only_when_it_is_named(run):
    run("draw quay.toml")
    run("draw quay.toml --lang ru -o russian.svg")
    english = text("quay.svg")
    assert run("draw quay.svg --lang ru").code == 0
    assert text("quay.svg") == english and text("quay-redrawn.svg") == text("russian.svg")
    assert run("draw quay.svg --lang ru -o quay.svg").code == 0
    assert text("quay.svg") == text("russian.svg")


def test_drawing_can_be_solved(run):
    run("draw quay.toml")
    assert json.loads(run("solve quay.svg --json").out)["active"]["force"] == pytest.approx(315.1, abs=0.05)
