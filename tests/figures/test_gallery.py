import math
import os
import re
import runpy
import subprocess
import sys
from pathlib import Path

import pytest
import shapely

import poncelet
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


def script(name):
    return redraw["subject"](ROOT / "figures" / f"{name}.py")


def coulomb(phi, delta, batter, slope):
    """The textbook's active coefficient."""
    phi, delta, batter, slope = map(math.radians, (phi, delta, batter, slope))
    ratio = (
        math.sin(phi + delta) * math.sin(phi - slope) / math.cos(batter + delta) / math.cos(batter - slope)
    )
    return (math.cos(phi - batter) / math.cos(batter) / (1 + math.sqrt(ratio))) ** 2 / math.cos(
        batter + delta
    )


def test_the_lecturers_scripts_find_the_right_numbers():
    half_gamma_h2 = 18 * 6**2 / 2
    batter = math.degrees(math.atan(0.8 / 6))
    assert script("engesser")["P"].size == pytest.approx(
        half_gamma_h2 * coulomb(30, 20, batter, 10), rel=3e-3
    )
    assert script("force-polygons")["P"].size == pytest.approx(
        half_gamma_h2 * coulomb(30, 15, 0, 0), rel=3e-3
    )
    section = shapely.Polygon([(0, 0), (8, 0), (8, 1), (3.6, 1), (3.6, 6), (2.2, 6), (0.4, 1), (0, 1)])
    assert complex(script("centroid")["G"]) == pytest.approx(complex(*section.centroid.coords[0]))


@pytest.mark.parametrize("name", ["engesser", "force-polygons", "centroid"])
def test_a_lecturers_script_is_short_public_and_clean_in_a_column(name):
    source = (ROOT / "figures" / f"{name}.py").read_text(encoding="utf-8")
    assert len(source.splitlines()) <= 60
    assert set(re.findall(r"^(?:from|import) (\S+)", source, re.MULTILINE)) == {
        "poncelet",
        "poncelet.geometry",
    }
    assert Figure(poncelet.draw(script(name), width=85).svg()).faults() == []


def test_mono_has_no_colour():
    colours = re.findall(r'"#(..)(..)(..)"', saved(ROOT / "figures" / "mono.toml"))
    assert colours
    assert all(red == green == blue for red, green, blue in colours)


def test_another_process_draws_the_same_bytes(tmp_path):
    command = [sys.executable, "-m", "poncelet", "draw", SOURCES[0], "-o", tmp_path / "again.svg"]
    subprocess.run(command, check=True, env=os.environ | {"PYTHONHASHSEED": "7", "LC_ALL": "C"})
    assert (tmp_path / "again.svg").read_bytes() == saved(SOURCES[0]).encode()
