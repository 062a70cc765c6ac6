"""Figures in US units and in tonnes."""

import io
import re
from functools import partial

import ezdxf
import numpy as np
import pytest

import poncelet
from poncelet.figures.drawing import encoded, sheet_of
from poncelet.figures.table import figures_for
from poncelet.sheet.marks import Fill
from support import gravity, silos, walls
from support.readback import Figure
from support.units import foreign_units, restated

WALL = {"units": "us", "wall": {"height": 20}, "soil": {"unit_weight": 120, "friction": 30}}


def gravity_wall(dice):
    return gravity.random_gravity_wall(dice, 2)


@pytest.mark.parametrize(("seed", "units", "lang"), [(0, "us", "en"), (1, "us", "ru"), (2, "tonne", "ru")])
@pytest.mark.parametrize("make", [walls.plane_wall, walls.general_site, gravity_wall, silos.random_silo])
def test_labels_are_clear_and_in_the_problems_units(make, seed, units, lang):
    solution = poncelet.solve(restated(walls.solved(make, seed).problem.to_dict(), units))
    for name in figures_for(solution):
        try:
            figure = Figure(poncelet.draw(solution, figure=name, lang=lang).svg())
        except poncelet.NoEquilibrium:
            assert name == "limit"  # random ground may fail by itself, and then it has no mechanism
            continue
        assert figure.faults() == [], name
        assert foreign_units("\n".join(figure.texts), units) == [], name


@pytest.mark.parametrize(
    ("scale", "said"),
    [
        (120, "1:120 (1 in = 10 ft)"),
        (48, "1:48 (1/4 in = 1 ft)"),
        (100, "1:100 0"),
        (60, "1:60 (1 in = 5 ft)"),
    ],
)
def test_a_scale_is_a_true_ratio_and_is_named_as_on_the_ruler(scale, said):
    figure = Figure(poncelet.draw(WALL, scale=scale).svg())
    assert abs(figure.point("A") - figure.point("B")) == pytest.approx(20 * 304.8 / scale, abs=0.01)
    assert said in " ".join(" ".join(figure.texts).split())


@pytest.mark.parametrize("height", [2, 7, 13, 30, 55, 140])
def test_the_chosen_scale_is_an_engineers_or_an_architects(height):
    texts = Figure(poncelet.draw(WALL | {"wall": {"height": height}}).svg()).texts
    assert re.search(r"\((1 in = [\d.]+|[\d /]+ in = 1) ft\)", " ".join(texts))


@pytest.mark.parametrize(
    "make", [walls.general_site, gravity_wall, partial(silos.random_silo, shapes=["rectangle"])]
)
def test_at_one_scale_a_wall_is_as_large_in_feet_as_in_metres(make):
    metric = walls.solved(make, 0)
    in_feet = poncelet.solve(restated(metric.problem.to_dict(), "us"))
    for name in figures_for(metric):
        sheets = [sheet_of(poncelet.draw(one, figure=name, scale=100)) for one in (metric, in_feet)]
        assert tallest_wall(sheets[1]) == pytest.approx(tallest_wall(sheets[0]), abs=0.01), name


def tallest_wall(sheet):
    walls = [mark.points for mark in sheet.marks if isinstance(mark, Fill) and mark.ink == "wall-tint"]
    return max((np.ptp(np.imag(points)) for points in walls), default=0)


def test_the_svg_names_its_units():
    assert Figure(poncelet.draw(WALL).svg()).root.get("data-units") == "us"


def test_pounds_have_no_decimals():
    texts = " ".join(Figure(poncelet.draw(WALL | {"wall": {"height": 31}}, figure="pressure").svg()).texts)
    assert "19220" in texts  # 120 × 31² / 6
    assert not re.search(r"\d{4}\.\d", texts)


def test_the_dxf_is_in_feet():
    document = ezdxf.read(io.StringIO(encoded(poncelet.draw(WALL), ".dxf").decode()))
    assert document.header["$INSUNITS"] == 2
    points = [circle.dxf.center for circle in document.modelspace().query("CIRCLE")]
    assert any(point.isclose((0, -20, 0), abs_tol=1e-6) for point in points)
