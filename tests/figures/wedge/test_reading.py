"""What a reader needs to repeat a construction, and labels that could be taken for another thing's."""

import re
from pathlib import Path

import pytest

import poncelet
from support.readback import Figure
from support.walls import HANDBOOK

PROBLEMS = Path(__file__).parents[3] / "figures"


def gallery(name, **options):
    return Figure(poncelet.draw(poncelet.load(PROBLEMS / f"{name}.toml"), **options).svg())


def lettering(figure):
    return " ".join(" ".join(figure.texts).split())


@pytest.mark.parametrize("paper", [None, "A4"])
def test_the_force_polygon_measures_true_at_its_stated_scale(paper):
    figure = Figure(poncelet.draw(HANDBOOK, figure="culmann", paper=paper).svg())
    (scale,) = (found[1] for text in figure.texts if (found := re.fullmatch(r"([\d.]+) kN/m to 1 cm", text)))
    (polygon,) = figure.polygons("force-polygon")
    thrust = abs(polygon[-1] - polygon[0]) * float(scale) / 10
    assert thrust == pytest.approx(315.13, rel=1e-3)  # the handbook's


def test_the_base_line_has_its_angle():
    assert "φ + δ" in lettering(gallery("culmann"))
    # φ = 10° and δ = 0 on an upright face.
    assert "axis at 10.0°, base line at 100.0°" in lettering(gallery("culmann-crack"))


def test_the_step_that_lays_off_the_weights_gives_them():
    table, step = gallery("culmann").texts, lettering(gallery("culmann-steps", step=3))
    first = table[table.index("W with loads") + 1]
    assert f"In order: {first}," in step


def test_a_dashed_curve_hidden_under_the_full_one_is_not_named():
    far_load = HANDBOOK | {"load": [{"offset": 60, "width": 2, "pressure": 10}]}
    assert "no local loads" not in Figure(poncelet.draw(far_load, figure="culmann").svg()).texts
    assert "no local loads" in gallery("culmann-passive").texts


def test_a_table_has_no_column_of_cracks_that_are_all_nothing():
    assert "crack, m" not in gallery("culmann-layers").texts
    assert "crack, m" in gallery("culmann-crack").texts


def test_the_values_at_a_jump_stand_by_their_own_layers():
    figure = gallery("clay-and-water")
    levels = {text: box.centroid.y for text, box in zip(figure.texts, figure.label_boxes(), strict=True)}
    downward = levels["40.0"] - levels["p, kPa"]
    assert (levels["24.4"] - levels["20.4"]) * downward > 0
    assert "30.0" in levels  # at the water table


@pytest.mark.parametrize("width", [120, 170])
def test_the_section_of_layers_makes_room_for_long_names(width):
    names = ["ИГЭ-1 Песок пылеватый", "ИГЭ-2 Суглинок тугопластичный с гравием", "ИГЭ-3 Глина"]
    soils = [{"name": name, "unit_weight": 16, "friction": 33 + n} for n, name in enumerate(names)]
    soils = [soil | {"thickness": 2} for soil in soils[:-1]] + soils[-1:]
    problem = {"method": "layers", "wall": {"height": 6, "friction": 6}, "soil": soils}
    assert "…" not in lettering(Figure(poncelet.draw(problem, lang="ru", width=width).svg()))
