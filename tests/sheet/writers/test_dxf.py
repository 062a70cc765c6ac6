"""The DXF as a CAD program meets it: where the wall is, what its dimensions measure, and how it shows."""

import io
import math
import re
import tomllib
from functools import cache
from pathlib import Path

import ezdxf
import numpy as np
import pytest
import shapely
from ezdxf.render import hatching
from ezdxf.tools.text import plain_mtext

import poncelet
from poncelet.figures.drawing import encoded
from poncelet.figures.table import FIGURES

ROOT = Path(__file__).parents[3]
WALL = {"wall": {"height": 8, "batter": 15, "friction": 10}, "soil": {"unit_weight": 20, "friction": 25}}
DARK, LIGHT = np.array([33, 40, 48]), np.array([255, 255, 255])  # AutoCAD's model space, and paper
LINEAR, ANGULAR = 0, 5

EXAMPLE_OF = {
    "thrust": "assignment-stability",
    "limit": "handbook-active",
    "poncelet": "three-faces",
    "layers": "layers-earthquake",
    "steps": "handbook-steps",
    "rebhann": "handbook-rebhann",
    "forces": "handbook-forces",
    "pressure": "assignment-pressure",
    "stability": "assignment-stability",
    "culmann": "culmann",
    "spiral": "spiral",
    "mohr": "mohr",
    "zones": "strip-flume",
    "task": "task-site",
}
WITH_NO_WALL = {"hodograph", "cell", "silo"}


def example(name):
    return tomllib.loads((ROOT / "figures" / f"{name}.toml").read_text(encoding="utf-8"))


def dxf(problem, **options):
    document = ezdxf.read(io.StringIO(encoded(poncelet.draw(problem, **options), ".dxf").decode()))
    auditor = document.audit()
    assert not auditor.errors and not auditor.fixes
    return document


@cache
def dxf_of(name):
    return dxf(example(name))


def first_foot(problem):
    """Of the first face, by trigonometry."""
    face = problem["wall"].get("faces", problem["wall"].get("face", [problem["wall"]]))[0]
    return face["height"] * complex(math.tan(math.radians(face.get("batter", 0))), -1)


def wall_lines(document):
    space = document.modelspace()
    lines = [[line.dxf.start.vec2, line.dxf.end.vec2] for line in space.query('LINE[layer=="WALL"]')]
    for outline in space.query('LWPOLYLINE[layer=="WALL"]'):
        corners = outline.get_points("xy")
        lines.append(corners + corners[:1] if outline.closed else corners)
    return [[complex(*corner) for corner in line] for line in lines]


def assert_back_from_origin(document, foot):
    def has(line, point):
        return min(abs(corner - point) for corner in line) < 1e-6

    assert any(has(line, 0) and has(line, foot) for line in wall_lines(document))


def dimensions(document, kind):
    return [one for one in document.modelspace().query("DIMENSION") if one.dimtype == kind]


def reading(dimension):
    factor = dimension.override()["dimlfac"] if dimension.dimtype == LINEAR else 1
    return dimension.get_measurement() * factor


def printed(dimension):
    return " ".join(text.plain_text() for text in dimension.get_geometry_block().query("MTEXT"))


def test_every_figure_is_accounted_for():
    assert set(EXAMPLE_OF) | WITH_NO_WALL | {"chart", "assignment"} == set(FIGURES)


def test_the_sheet_to_hand_in_has_a_wall_at_the_origin():
    problem = example("handbook-active")
    assert_back_from_origin(dxf(problem, figure="assignment"), first_foot(problem))


@pytest.mark.parametrize("size", [{}, {"paper": "slide"}, {"width": 90}])
@pytest.mark.parametrize("figure", EXAMPLE_OF)
def test_the_wall_hangs_from_the_origin_at_true_size(figure, size):
    problem = example(EXAMPLE_OF[figure]) | {"drawing": {}}
    assert_back_from_origin(dxf(problem, figure=figure, **size), first_foot(problem))


@pytest.mark.parametrize("figure", ["poncelet", "steps", "rebhann", "forces", "pressure", "culmann"])
@pytest.mark.parametrize("name", ["assignment", "special-far-triangle", "special-far-d"])
def test_so_it_does_with_faces_sides_close_ups_and_cuts(name, figure):
    problem = example(name) | {"drawing": {}}
    assert_back_from_origin(dxf(problem, figure=figure), first_foot(problem))


def test_so_it_does_in_feet():
    assert_back_from_origin(dxf_of("us-units"), first_foot(example("us-units")))


def test_of_two_sides_the_first_has_the_origin():
    tops = [max(corner.imag for corner in line) for line in wall_lines(dxf_of("assignment-pressure"))]
    assert len(tops) == 2 and tops[0] == 0 > tops[1]


@pytest.mark.parametrize("step", [1, 3, 7])
def test_so_it_does_in_one_step(step):
    problem = example("special-far-triangle")
    assert_back_from_origin(dxf(problem, figure="steps", step=step), first_foot(problem))


@pytest.mark.parametrize("figure", ["stability", "poncelet", "pressure", "task", "forces", "rebhann"])
def test_a_cantilevers_figures_overlay(figure):
    document = dxf(example("cantilever") | {"drawing": {}}, figure=figure)
    heel = 2.6 - 6j  # the problem's heel and height
    assert min(abs(corner - heel) for line in wall_lines(document) for corner in line) < 1e-6


def test_the_handbooks_dimensions_measure_its_height_and_angles():
    document = dxf(WALL)
    (height,) = dimensions(document, LINEAR)
    assert height.get_measurement() == pytest.approx(8)
    assert plain_mtext(height.dxf.text) == "h = <> m" and printed(height) == "h = 8 m"
    assert len(height.get_geometry_block().query("LINE")) == 3
    angles = sorted(angle.get_measurement() for angle in dimensions(document, ANGULAR))
    assert angles == pytest.approx([10, 15, 25, 35, 60.6, 65], abs=0.05)  # δ, ε, φ, φ + δ, θ, ψ


@pytest.mark.parametrize(
    "name",
    [*EXAMPLE_OF.values(), "cantilever", "panels", "slide", "special-far-triangle", "silo", "us-units"],
)
def test_each_dimension_measures_the_number_that_it_prints(name):
    checked = 0
    for dimension in dxf_of(name).modelspace().query("DIMENSION"):
        if number := re.search(r"(\d+(?:\.(\d+))?)(?:°|\s(?:m|ft))$", printed(dimension)):
            half_unit = 0.5001 * 10 ** -len(number[2] or "")
            assert reading(dimension) == pytest.approx(float(number[1]), abs=half_unit), printed(dimension)
            assert "<>" in dimension.dxf.text
            checked += 1
    assert checked


def test_a_dimension_drawn_again_from_its_style_reads_the_same():
    (height,) = dimensions(dxf(WALL | {"wall": {"height": 6.25}}, lang="ru"), LINEAR)
    before = printed(height)
    height.render()
    assert printed(height) == before and "6,25" in before


def test_an_authors_label_on_a_dimension_stays_text():
    (height,) = dimensions(dxf(WALL, labels={"height": {"text": "8 <> 9"}}), LINEAR)
    assert "<>" not in height.dxf.text and plain_mtext(height.dxf.text) == "8 <> 9"


def test_the_wall_is_hatched_by_a_pattern_that_spares_its_labels():
    document = dxf(WALL, scale=100)
    (hatch,) = document.modelspace().query('HATCH[layer=="HATCH"]')
    assert not hatch.dxf.solid_fill
    (line,) = hatch.pattern.lines
    assert (line.angle, line.offset.magnitude) == pytest.approx((45, 0.15))  # 1.5 mm at 1:100
    strokes = shapely.MultiLineString([[start.vec2, end.vec2] for start, end in hatching.hatch_entity(hatch)])
    (body,) = [shapely.Polygon([(at.real, at.imag) for at in line]) for line in wall_lines(document)]
    assert body.buffer(1e-6).contains(strokes)
    assert 0.8 < strokes.length * 0.15 / body.area < 0.99


def luminance(rgb):
    """WCAG 2's."""
    share = np.asarray(rgb) / 255
    linear = np.where(share <= 0.04045, share / 12.92, ((share + 0.055) / 1.055) ** 2.4)
    return linear @ [0.2126, 0.7152, 0.0722]


def contrast(one, other):
    low, high = sorted([luminance(one), luminance(other)])
    return (high + 0.05) / (low + 0.05)


@pytest.mark.parametrize(("ground", "foreground"), [(DARK, LIGHT), (LIGHT, np.zeros(3))])
@pytest.mark.parametrize(
    "name", ["three-faces", "handbook-steps", "handbook-passive", "clay-and-water", "mono"]
)
def test_inks_show_on_the_background_and_lines_on_the_tints(name, ground, foreground):
    document, tints = dxf_of(name), 0
    for entity in document.modelspace():
        layer = document.layers.get(entity.dxf.layer)
        rgb = None if entity.dxf.color == 7 else entity.rgb or layer.rgb
        ink = foreground if rgb is None else np.array(rgb)
        if entity.transparency:
            tints += 1
            assert contrast(foreground, ink + entity.transparency * (ground - ink)) > 7
        else:
            assert contrast(ink, ground) > 3, entity.dxf.layer
    assert tints


def test_the_manual_lists_every_layer_of_lines_and_none_that_is_unused():
    table = (ROOT / "docs" / "exports.md").read_text(encoding="utf-8").split("| layer |")[1].split("\n\n")[0]
    listed = {
        name for row in table.splitlines() for name in re.findall(r"`(\w[\w-]*)`", row[1:].split("|")[0])
    }
    names = [*EXAMPLE_OF.values(), "cantilever", "handbook-russian-a4", "clay-and-water", "culmann-crack"]
    documents = [dxf_of(name) for name in (*names, "panels", "silo", "cell", "hodograph")]
    documents.append(dxf(example("assignment-stability") | {"water": {"depth": 2}, "side": "active"}))
    documents.append(dxf(example("three-faces"), panels=True))
    chart = {"x": "soil.friction", "range": [20, 40], "y": "active.force"}
    documents.append(dxf(example("handbook-active"), chart=chart))
    documents.append(dxf(example("at-rest"), figure="assignment"))
    used = {layer.dxf.name.removesuffix("-DASHED") for one in documents for layer in one.layers}
    assert listed - used == set()
    of_lines = {
        entity.dxf.layer.removesuffix("-DASHED")
        for one in documents
        for entity in one.modelspace()
        if entity.dxftype() != "HATCH"
    }
    assert of_lines - listed == set()
