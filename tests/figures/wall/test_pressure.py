import math

import pytest
from pytest import approx

import poncelet
from support.readback import Figure
from support.walls import general_site, solved

SAND = {"wall": {"height": 6}, "soil": {"unit_weight": 18, "friction": 30}}
CLAY = {"wall": {"height": 6}, "soil": {"unit_weight": 20, "friction": 0, "cohesion": 15}}


def drawn(problem, **options):
    return Figure(poncelet.draw(problem, figure="pressure", **options).svg())


def says(figure, words):
    return any(words in " ".join(text.split()) for text in figure.texts)


@pytest.mark.parametrize("seed", range(40))
def test_random_sites_are_legible(seed):
    figure = drawn(solved(general_site, seed), lang=("en", "ru")[seed % 2])
    assert figure.faults() == []


def test_the_total_keeps_its_value_and_its_inclination():
    figure = drawn(SAND | {"wall": {"height": 6, "batter": 5, "friction": 12}})
    assert "17.0°" in figure.texts
    assert says(figure, "δ = 12°")


def test_the_crack_is_as_deep_as_rankine_has_it():
    figure = drawn(CLAY, scale=100)
    ((*crack,),) = figure.polygons("crack")
    levels = [corner.imag for corner in crack]
    assert max(levels) - min(levels) == approx(10 * 2 * 15 / 20, abs=0.02)


def test_tension_is_drawn_with_its_sign():
    figure = drawn(CLAY | {"tension_cutoff": False})
    assert {"−30.0", "90.0"} <= set(figure.texts)
    assert figure.polygons("crack") == []
    assert figure.faults() == []


def test_water_has_its_own_diagram_and_row():
    figure = drawn(SAND | {"water": {"depth": 2, "unit_weight": 10}})
    assert {"u, kPa", "40.0", "80.0", "1.33"} <= set(figure.texts)
    assert len(figure.polygons("water-table")) == 1


def test_a_face_with_two_wall_frictions_shows_no_angle():
    soil = SAND["soil"]
    figure = drawn(
        SAND | {"soil": [soil | {"thickness": 3, "wall_friction": 5}, soil | {"wall_friction": 20}]}
    )
    assert not any(text.startswith("δ") for text in figure.texts)
    assert says(figure, "δ = 5°")
    assert says(figure, "δ = 20°")


def test_a_layer_s_name_stays_text():
    figure = drawn(SAND | {"soil": [SAND["soil"] | {"thickness": 3, "name": "$<b>{x}**"}, SAND["soil"]]})
    assert "1. $<b>{x}**" in figure.texts


def test_a_crowded_site_is_summarised():
    crowded = SAND | {
        "ground": {"profile": [[n / 20, math.sin(n / 40)] for n in range(1, 200)]},
        "soil": [{"unit_weight": 18, "friction": 28 + n % 3, "thickness": 0.6} for n in range(10)],
        "load": [{"offset": 1 + n / 5, "width": 2, "pressure": 5} for n in range(12)],
    }
    figure = drawn(crowded)
    assert figure.faults() == []
    for words in ("layers 5 to 10", "and 8 more", "Σq up to"):
        assert says(figure, words), words


@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize("more", [{}, {"water": {"depth": 3}}, {"seismic": {"kh": 0.1}}, {"units": "us"}])
def test_in_a_column_the_diagram_stands_beside_its_wall(more, lang):
    problem = {"wall": {"height": 8, "batter": 10}, "soil": {"unit_weight": 90, "friction": 30}} | more
    figure = Figure(poncelet.draw(problem, figure="pressure", width=85, lang=lang).svg())
    boxes = {
        group.get("data-label"): box
        for group, box in zip(figure.label_groups, figure.label_boxes(), strict=True)
    }
    axis = boxes.get("pressure-axis") or boxes["pressure-axis-1"]  # a long unit takes a second line
    assert axis.centroid.y < boxes["height"].centroid.y
    assert (figure.width, figure.faults()) == (85, [])


def test_each_layer_has_its_coefficient_and_each_boundary_one_ordinate_a_side():
    soils = [{"unit_weight": 18, "friction": 30, "thickness": 3}, {"unit_weight": 20, "friction": 31}]
    problem = {"wall": {"height": 8}, "soil": soils, "water": {"depth": 5, "unit_weight": 10}}
    figure = Figure(poncelet.draw(problem, figure="pressure", notes="none").svg())
    # Rankine's 1/3 and 0.3201, on 54 kPa at the boundary, 94 at the water and 124 at the foot.
    assert {"Ka = 0.333", "Ka = 0.320"} <= set(figure.texts)
    assert sorted(text for text in figure.texts if text[0].isdigit() and " " not in text) == [
        "17.3",
        "18.0",
        "30.0",
        "30.1",
        "39.7",
    ]
