import math
from pathlib import Path

import pytest
import shapely

import poncelet
from support.readback import Figure

PROBLEMS = Path(__file__).parents[3] / "figures"
SMOOTH = {"wall": {"height": 6}, "soil": {"unit_weight": 18, "friction": 30}}
CLAY = {"unit_weight": 18, "friction": 0, "cohesion": 60}


def test_the_tinted_soil_is_rankines_wedge():
    figure = Figure(poncelet.draw(SMOOTH | {"method": "limit"}).svg())
    (outline,) = figure.polygons("mechanism 1")
    soil = shapely.Polygon([(corner.real, corner.imag) for corner in outline])
    _, bottom, _, top = soil.bounds
    assert soil.area / (top - bottom) ** 2 == pytest.approx(math.tan(math.radians(30)) / 2, rel=0.06)


def test_it_sets_the_mechanism_against_the_construction():
    """The sand above the seam slides out on it, at well under Rankine's 1,329 kN/m."""
    texts = Figure(poncelet.draw(poncelet.load(PROBLEMS / "limit-seam.toml")).svg()).texts
    assert {"the construction’s plane", "2. seam"} <= set(texts)
    assert any(text.startswith("the mechanism resists 4") for text in texts)


def test_a_kinder_mechanism_is_never_called_safe():
    said = " ".join(Figure(poncelet.draw(SMOOTH, figure="limit").svg()).texts)
    assert "harder" not in said
    assert "does not show that" in said


@pytest.mark.parametrize(
    "size", [{"lang": "ru"}, {"width": 85, "height": 120, "notes": "none"}], ids=["ru", "85"]
)
@pytest.mark.parametrize(
    "change",
    [
        {"side": "both", "wall": {"height": 4, "friction": 15}},
        {"soil": CLAY},
        {"soil": CLAY | {"cohesion": 15}, "load": [{"offset": 1, "width": 2, "pressure": 40}]},
        {"wall": {"friction": 20, "face": [{"height": 3, "batter": 0}, {"height": 3, "batter": -30}]}},
        {
            "seismic": {"kh": 0.15},
            "water": {"depth": 3},
            "soil": SMOOTH["soil"] | {"saturated_unit_weight": 20},
        },
        {"stability": {"crest_width": 0.4, "toe": 1, "heel": 2.5, "slab": 0.5, "base_friction": 30}},
    ],
    ids=["both", "stands", "cracked", "overhang", "shaken", "cantilever"],
)
def test_awkward_sites_are_clear(change, size):
    assert Figure(poncelet.draw(SMOOTH | change, figure="limit", **size).svg()).faults() == []


def test_an_endless_mechanism_is_cut_off_and_says_so():
    steepest = SMOOTH | {"wall": {"height": 5, "friction": 30}, "ground": {"slope": 30}}
    figure = Figure(poncelet.draw(steepest, figure="limit").svg())
    assert figure.width == pytest.approx(170)
    assert "goes on far beyond" in " ".join(figure.texts)
