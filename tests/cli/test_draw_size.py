from pathlib import Path

import pytest

import poncelet
from support.readback import Figure


def wall_height():
    return poncelet.load("a.svg").wall.height


@pytest.mark.parametrize("flag", ["--sheet-height", "--height"])
def test_the_sheet_s_height_leaves_the_wall_alone(run, flag):
    assert run(f"draw quay.toml --width 85 {flag} 70 --notes none -o a.svg").code == 0
    assert Figure(Path("a.svg").read_text(encoding="utf-8")).height <= 70
    assert wall_height() == 8


@pytest.mark.parametrize(("flags", "height"), [("--height 6", 6), ("--height 45 --sheet-height 190", 45)])
def test_a_wall_s_height_is_the_wall_s(run, flags, height):
    assert "--sheet-height" not in run(f"draw quay.toml --width 120 {flags} -o a.svg").err
    assert wall_height() == height


def test_a_height_that_may_be_meant_for_the_sheet_is_queried(run):
    assert "--sheet-height" in run("draw quay.toml --height 120 -o a.svg").err
    assert wall_height() == 120


def test_the_player_refuses_a_size(run):
    assert "--width" in run("draw quay.toml --width 85 -o a.html").err.replace("drawing.", "--")
    assert not Path("a.html").exists()
