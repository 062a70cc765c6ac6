import os
import re
import runpy
import subprocess
import sys
from pathlib import Path

import pytest

from support.readback import SVG, Figure

ROOT = Path(__file__).parents[2]
GALLERY = ROOT / "gallery"
redraw = runpy.run_path(str(ROOT / "figures" / "redraw.py"))
SOURCES = redraw["sources"]()
each_figure = pytest.mark.parametrize("source", SOURCES, ids=lambda path: path.stem)


def saved(source):
    return (GALLERY / f"{source.stem}.svg").read_text(encoding="utf-8")


@each_figure
def test_figure_is_not_stale(source):
    same = redraw["figure"](source) == saved(source)
    assert same, "run `make gallery`"


def test_report_is_not_stale():
    same = redraw["report"]() == redraw["REPORT"].read_bytes()
    assert same, "run `make gallery`"


def test_index_is_not_stale():
    assert (GALLERY / "README.md").read_text(encoding="utf-8") == redraw["index"]()
    assert redraw["EXAMPLES"].read_text(encoding="utf-8") == redraw["examples"]()
    assert {path.stem for path in GALLERY.glob("*.svg")} == {source.stem for source in SOURCES}


def test_each_problem_stands_under_one_subject():
    listed = " ".join(redraw["SUBJECTS"].values()).split()
    assert sorted(listed) == sorted(source.stem for source in SOURCES)


@pytest.mark.parametrize("name", redraw["SMALL"])
def test_small_picture_is_whole_clear_and_not_stale(name):
    svg = (GALLERY / "small" / f"{name}.svg").read_text(encoding="utf-8")
    same = redraw["small_figure"](name) == svg
    assert same, "run `make gallery`"
    assert Figure(svg).faults() == []
    assert "Page 1" not in svg


@each_figure
def test_figure_keeps_the_drawing_standard(source):
    figure = Figure(saved(source))
    assert figure.faults() == []
    assert figure.root.get("width") == f"{figure.width:g}mm"
    elements = list(figure.root.iter())
    portable = {"svg", "title", "desc", "metadata", "rect", "g", "path", "polygon", "circle"}
    assert {element.tag.removeprefix(SVG) for element in elements} <= portable
    assert not {"id", "style", "paint-order", "vector-effect"} & {key for e in elements for key in e.attrib}
    weights = {"0.8", "0.4", "0.24"} if source.stem == "slide" else {"0.5", "0.25", "0.15"}
    assert {element.get("stroke-width") for element in elements} <= {None, *weights}
    assert min(map(float, re.findall(r'transform="scale\((.*?)\)', saved(source)))) >= 0.0025


def test_mono_has_no_colour():
    colours = re.findall(r'"#(..)(..)(..)"', saved(ROOT / "figures" / "mono.toml"))
    assert colours
    assert all(red == green == blue for red, green, blue in colours)


def test_another_process_draws_the_same_bytes(tmp_path):
    command = [sys.executable, "-m", "poncelet", "draw", SOURCES[0], "-o", tmp_path / "again.svg"]
    subprocess.run(command, check=True, env=os.environ | {"PYTHONHASHSEED": "7", "LC_ALL": "C"})
    assert (tmp_path / "again.svg").read_bytes() == saved(SOURCES[0]).encode()
