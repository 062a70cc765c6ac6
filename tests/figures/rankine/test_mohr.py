import cmath
import math
import random
import re

import pytest

import poncelet
from poncelet.figures.drawing import sheet_of
from poncelet.sheet.marks import Dot, Label, Stroke
from poncelet.words.text import plain
from support import rankine
from support.readback import Figure
from support.seeds import seeds
from support.units import restated

SLOPING = {
    "method": "rankine",
    "wall": {"height": 6},
    "ground": {"slope": 20},
    "soil": {"unit_weight": 18, "friction": 30},
}
SIZES = [
    {"width": 120, "height": 190},
    {"width": 170, "height": 240},
    {"width": 85, "height": 120, "notes": "none"},
]


def marks(drawing, kind):
    return [mark for mark in sheet_of(drawing).marks if isinstance(mark, kind)]


def slip_plane(drawing):
    paths = (path for mark in marks(drawing, Stroke) if mark.pen.layer == "slip-plane" for path in mark.paths)
    return max(paths, key=lambda path: abs(path[-1] - path[0]))


def wording(drawing):
    return " ".join(plain(label.text) for label in marks(drawing, Label)).replace("\N{NO-BREAK SPACE}", " ")


@pytest.mark.parametrize("size", SIZES, ids=lambda size: str(size["width"]))
@pytest.mark.parametrize("make", [rankine.sloping, rankine.layered, rankine.on_any_back])
@pytest.mark.parametrize("seed", seeds(2, 6))
def test_random_figures_are_clear(seed, make, size):
    dice = random.Random(seed)
    problem = restated(make(dice), dice.choice(["si", "us", "tonne"]))
    options = size | {"lang": dice.choice(["en", "ru"]), "style": dice.choice(["colour", "mono"])}
    for page in range(1, poncelet.draw(problem, **options).page_count + 1):
        drawing = poncelet.draw(problem, page=page, **options)
        assert Figure(drawing.svg()).faults() == []
        assert sheet_of(drawing).width <= size["width"]


@pytest.mark.parametrize("options", [{}, {"paper": "slide"}])
def test_the_pole_read_with_the_stated_scale_gives_the_stress(options):
    drawing = poncelet.draw(SLOPING, **options)
    at = {dot.name: dot.at for dot in marks(drawing, Dot)}
    per_cm = float(re.search(r"1 cm = ([\d.]+) kPa", wording(drawing))[1])
    assert abs(at["P"] - at["O"]) / 10 * per_cm == pytest.approx(2 * 134.203 / 6, rel=1e-4)


def test_the_slip_plane_behind_the_wall_is_parallel_to_the_chord_from_the_pole():
    drawing = poncelet.draw(SLOPING)
    at = {dot.name: dot.at for dot in marks(drawing, Dot)}
    foot, end = slip_plane(drawing)
    # 45° + φ/2 + β/2 − asin(sin β / sin φ)/2
    angle = math.radians(70) - math.asin(math.sin(math.radians(20)) / 0.5) / 2
    assert (cmath.phase(end - foot), cmath.phase(at["T"] - at["P"])) == pytest.approx((angle, angle))


@pytest.mark.parametrize(("side", "slope"), [("active", 20), ("active", 0), ("passive", 0), ("passive", 12)])
def test_the_slip_plane_is_drawn_up_to_the_ground(side, slope):
    drawing = poncelet.draw(SLOPING | {"side": side, "ground": {"slope": slope}})
    foot, end = slip_plane(drawing)
    scale = float(re.search(r"Scale 1:([\d.]+)", wording(drawing))[1])
    run = end - foot
    assert run.imag == pytest.approx(6000 / scale + run.real * math.tan(math.radians(slope)))


def test_the_steps_of_a_small_circle_keep_the_points_that_their_captions_name():
    problem = SLOPING | {"ground": {"slope": 5}, "soil": {"unit_weight": 18, "friction": 9}}
    drawing = poncelet.draw(problem, step=5, width=85, notes="none")
    assert {"V", "N", "Z′", "C"} <= {dot.name for dot in marks(drawing, Dot)}


def test_the_trial_circle_is_explained_only_where_it_is_drawn():
    assert "trial circle" in wording(poncelet.draw(SLOPING))
    assert "trial circle" not in wording(poncelet.draw(SLOPING | {"side": "both"}))


def test_it_says_that_the_force_leans_though_no_friction_is_given():
    assert "although no wall friction" in wording(poncelet.draw(SLOPING))
    assert "although" not in wording(poncelet.draw(SLOPING | {"wall": {"height": 6, "friction": 20}}))
    assert "δ = 0" not in wording(poncelet.draw(SLOPING, figure="pressure"))


def test_both_sides_share_a_plot_unless_the_active_circle_would_be_lost():
    def origins(problem):
        return [dot.name for dot in marks(poncelet.draw(problem | {"side": "both"}), Dot)].count("O")

    assert origins(SLOPING) == 1
    assert origins(SLOPING | {"soil": {"unit_weight": 18, "friction": 50}}) == 2


def test_another_methods_problem_is_drawn_by_rankines_and_compared():
    said = wording(poncelet.draw(SLOPING | {"method": "auto"}, figure="mohr"))
    assert "134.2" in said
    assert "“poncelet”" in said
    with pytest.raises(poncelet.InputError, match="Rankine’s state"):
        poncelet.draw(SLOPING | {"method": "auto", "wall": {"height": 6, "friction": 10}}, figure="mohr")


@pytest.mark.parametrize(("slope", "count"), [(20, 9), (0, 8), (30, 7)])
def test_each_step_has_a_caption_and_a_frame(slope, count, tmp_path):
    problem = SLOPING | {"ground": {"slope": slope}}
    drawing = poncelet.draw(problem, figure="steps")
    assert len(sheet_of(drawing).captions) == count
    assert Figure(drawing.svg()).faults() == []
    assert "P" not in [dot.name for dot in marks(poncelet.draw(problem, step=2), Dot)]
    drawing.save(tmp_path / "steps.html")
    assert (tmp_path / "steps.html").read_text(encoding="utf-8").count("<svg") >= count


def test_the_bar_of_stress_fits_a_column_in_units_with_long_names():
    problem = restated(SLOPING | {"wall": {"height": 11}}, "us")
    drawing = poncelet.draw(problem, step=3, lang="ru", width=85, height=120, notes="none")
    assert Figure(drawing.svg()).faults() == []


def test_a_small_wall_does_not_part_the_two_circles():
    problem = SLOPING | {"side": "both", "wall": {"height": 5}, "ground": {"slope": 12, "surcharge": 15}}
    assert [dot.name for dot in marks(poncelet.draw(problem), Dot)].count("O") == 1
