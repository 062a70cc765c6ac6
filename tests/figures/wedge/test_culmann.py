import math
import re

import pytest

import poncelet
from support.readback import Figure
from support.seeds import seeds
from support.walls import HANDBOOK, general_site, solved

LANGS = ("en", "ru")


def measured_force(figure):
    """The critical ordinate, by the force scale that the figure states."""
    (scale,) = re.findall(r"Force scale: ([\d.]+) kN/m to 1 cm", " ".join(figure.texts))
    return abs(figure.point("K") - figure.point("G")) * float(scale) / 10


@pytest.mark.parametrize("seed", seeds(14, 100))
def test_random_culmann_figure_is_clear(seed):
    drawing = poncelet.draw(solved(general_site, seed), figure="culmann", lang=LANGS[seed % 2])
    assert Figure(drawing.svg()).faults() == []


@pytest.mark.parametrize("seed", seeds(4, 12))
def test_random_steps_are_clear(seed):
    solution = solved(lambda dice: general_site(dice) | {"method": "culmann"}, seed)
    options = {"step": 2} if seed % 3 == 0 else {"figure": "steps"}
    assert Figure(poncelet.draw(solution, lang=LANGS[seed % 2], **options).svg()).faults() == []


@pytest.mark.parametrize("seed", seeds(6, 30))
def test_random_layers_figure_is_clear(seed):
    def layered(dice):
        problem = general_site(dice)
        return problem | {"method": "layers", "load": [], "ground": {"slope": problem["ground"]["slope"]}}

    assert Figure(poncelet.draw(solved(layered, seed), lang=LANGS[seed % 2]).svg()).faults() == []


@pytest.mark.parametrize(("side", "force"), [("active", 315.13), ("passive", 1628.70)])
def test_ordinate_on_the_paper_is_the_handbook_s_force(side, force):
    figure = Figure(poncelet.draw(HANDBOOK | {"side": side}, figure="culmann").svg())
    assert measured_force(figure) == pytest.approx(force, rel=2e-4)


def test_ordinate_with_cohesion_is_das_example_13_5():
    clay = {"unit_weight": 16.5, "friction": 0, "cohesion": 10}
    figure = Figure(poncelet.draw({"wall": {"height": 6}, "soil": clay}).svg())
    assert measured_force(figure) == pytest.approx(189.12, rel=2e-4)
    assert "crack, 1.21 m" in figure.texts
    crack, height = (abs(figure.point(top) - figure.point(foot)) for top, foot in ("CD", "AB"))
    assert 6 * crack / height == pytest.approx(2 * 10 / 16.5, rel=1e-3)


def test_without_the_cutoff_the_wedge_is_whole():
    clay = {"unit_weight": 16.5, "friction": 0, "cohesion": 10}
    figure = Figure(poncelet.draw({"wall": {"height": 6}, "soil": clay, "tension_cutoff": False}).svg())
    assert measured_force(figure) == pytest.approx(177.0, rel=2e-4)  # Das, example 13.5, before the crack
    assert not any("crack" in text for text in figure.texts)


def test_bent_line_has_rankine_s_angles_and_force():
    soils = [{"unit_weight": 18, "friction": 40, "thickness": 3}, {"unit_weight": 18, "friction": 20}]
    problem = {"wall": {"height": 6}, "soil": soils, "load": [{"offset": 1000, "force": 1e-6}]}
    figure = Figure(poncelet.draw(problem).svg())
    upper, lower = (math.tan(math.radians(45 - friction / 2)) ** 2 for friction in (40, 20))
    assert measured_force(figure) == pytest.approx(81 * upper + 243 * lower, rel=1e-3)
    assert sorted(re.findall(r"θ\S+ = (\d+\.\d)°", " ".join(set(figure.texts))))[-1] == "65.0"
    assert any(text.endswith("55.0°") for text in figure.texts)
    assert figure.faults() == []


def test_clay_that_stands_has_no_curve_and_says_so():
    clay = {"unit_weight": 18, "friction": 0, "cohesion": 30}
    text = " ".join(Figure(poncelet.draw({"wall": {"height": 3}, "soil": clay}).svg()).texts)
    assert "No wedge through B slides" in text
    assert "−99.00" in text  # γh²/2 − 2ch
    assert "Force scale" not in text


def test_cut_diagram_is_explained_with_its_numbers():
    """Sand over a clay that would pull: the wall takes the sand's γh²/6, and the clay takes back nothing."""
    sand, clay = {"friction": 30, "thickness": 4}, {"friction": 0, "cohesion": 50}
    soils = [soil | {"unit_weight": 18} for soil in (sand, clay)]
    problem = {"wall": {"height": 5}, "soil": soils, "load": [{"offset": 1000, "force": 1e-6}]}
    text = " ".join(Figure(poncelet.draw(problem).svg()).texts)
    assert re.search(r"The wall takes 48\.\d\d kN/m, which is [\d.]+ more than", text)


@pytest.mark.parametrize(
    "change",
    [
        {"ground": {"slope": 25}},
        {"wall": {"height": 4, "batter": -70}},
        {"soil": {"unit_weight": 18, "friction": 20, "cohesion": 200}},
        {"soil": {"unit_weight": 18, "friction": 0}, "wall": {"height": 4}},
        {"load": [{"offset": 0, "force": 500}]},
        {"load": [{"offset": n / 5, "force": 5} for n in range(100)]},
        {"ground": {"profile": [[n / 100, n % 7 / 100] for n in range(1, 2001)]}},
        {"ground": {"profile": [[3, 0], [3.01, -6], [9, -6]]}},
    ],
    ids=lambda change: str(change)[:50],
)
def test_awkward_ground_is_still_clear(change):
    solution = poncelet.solve(HANDBOOK | change | {"method": "culmann"})
    for name in ("culmann", "steps"):
        assert Figure(poncelet.draw(solution, figure=name).svg()).faults() == []


def test_figure_that_does_not_apply_names_those_that_do():
    with pytest.raises(poncelet.InputError, match="culmann, steps, pressure"):
        poncelet.draw(HANDBOOK | {"load": [{"offset": 1, "force": 9}]}, figure="poncelet")


LINE_LOAD = {
    "wall": {"height": 6},
    "soil": {"unit_weight": 18, "friction": 30},
    "load": [{"offset": 2, "force": 100}],
}


def test_unloaded_force_and_the_limit_of_a_line_load_are_drawn():
    """Rankine's γh²/6, and the root of (54x + 100)(6 − x tan φ) = 108(x + 6 tan φ)."""
    figure = Figure(poncelet.draw(LINE_LOAD).svg())
    assert {"P0 = 108.0 kN/m, no line load", "no line load", "x0 = 6.24 m"} <= set(figure.texts)
    reach, height = (abs(figure.point(point) - figure.point("A")) for point in ("limit", "B"))
    assert 6 * reach / height == pytest.approx(6.238, rel=1e-3)


@pytest.mark.parametrize("size", [{}, {"paper": "slide"}, {"width": 85, "height": 120, "notes": "none"}])
def test_both_extreme_ordinates_are_named_at_any_size(size):
    assert {"Pa", "P0"} <= set(Figure(poncelet.draw(LINE_LOAD, **size).svg()).texts)


def test_force_scale_is_true_on_a_slide():
    figure = Figure(poncelet.draw(HANDBOOK, figure="culmann", paper="slide").svg())
    assert measured_force(figure) == pytest.approx(315.13, rel=2e-4)


def test_bare_figure_has_its_force_scale_and_no_table():
    texts = Figure(poncelet.draw(LINE_LOAD, width=85, height=120, notes="none").svg()).texts
    assert any(text.startswith("Force scale") for text in texts)
    assert "plane" not in texts


def test_each_layer_has_its_force_polygon_with_rankine_s_force():
    soils = [{"unit_weight": 18, "friction": 30, "thickness": 3}, {"unit_weight": 20, "friction": 30}]
    figure = Figure(poncelet.draw({"wall": {"height": 6}, "soil": soils}, figure="layers").svg())
    assert len(figure.polygons("force-polygon")) == 2
    assert {"Pa1 = 27.00", "Pa2 = 84.00"} <= set(figure.texts)


PLAIN = {"wall": {"height": 6}, "soil": {"unit_weight": 18, "friction": 30}, "method": "culmann"}


def planes(figure):
    return [float(text[:-1]) for text in figure.texts if re.fullmatch(r"\d+\.\d°", text)]


@pytest.mark.parametrize("side", ["active", "passive"])
@pytest.mark.parametrize("count", [2, 5, 9])
def test_as_many_planes_are_drawn_as_are_asked_for(count, side):
    figure = Figure(poncelet.draw(PLAIN | {"side": side}, trials=count).svg())
    assert len(set(planes(figure))) == count
    assert figure.faults() == []


def test_planes_are_drawn_at_the_angles_asked_for():
    figure = Figure(poncelet.draw(PLAIN, trials=[45, 75, 35]).svg())
    assert planes(figure) == [75, 45, 35]
    assert f"{324 * math.tan(math.radians(15)):.1f}" in figure.texts  # W tan(θ − φ), at 45°
    run = figure.point("E3") - figure.point("B")
    assert abs(run.imag / run.real) == pytest.approx(math.tan(math.radians(35)), rel=1e-3)


@pytest.mark.parametrize("angle", [20, 95])
def test_a_plane_that_cuts_off_no_wedge_is_refused(angle):
    with pytest.raises(poncelet.InputError, match=r"nearer to the critical plane’s 60\.0°") as refusal:
        poncelet.draw(PLAIN, trials=[50, angle])
    assert refusal.value.code == "no-such-trial"
    poncelet.draw(PLAIN, trials=[50, 65])


@pytest.mark.parametrize("method", ["culmann", "layers"])
def test_an_earthquake_shows_without_the_notes(method):
    drawing = poncelet.draw(PLAIN | {"method": method, "seismic": {"kh": 0.15}}, notes="none")
    assert "kh = 0.15" in Figure(drawing.svg()).texts
