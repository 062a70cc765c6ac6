import cmath
import math

import pytest

import poncelet
from poncelet.statics.results import sides_of
from support.readback import Figure
from support.walls import HANDBOOK, broken_wall, plane_wall, solved

LEVEL = {"wall": {"height": 6}, "soil": {"unit_weight": 18, "friction": 30}}


def drawn(problem, **options):
    return Figure(poncelet.draw(problem, figure="forces", **options).svg())


# The handbook's problem; the forces and planes are those of a search over trial wedges.
@pytest.mark.parametrize(
    ("side", "force", "lean", "tilt"),
    [("active", 315.13, 25, 60.58 - 25), ("passive", 1628.70, 5, 31.64 + 25)],
)
def test_the_triangle_measured_with_its_own_bar_gives_the_force(side, force, lean, tilt):
    figure = drawn(HANDBOOK | {"side": side})
    ((top, foot, tip),), (bar,) = figure.polygons("force-triangle"), figure.polygons("force-scale")
    (whole,) = (float(text.split()[0]) for text in figure.texts if text[0].isdigit() and "kN/m" in text)
    per_mm = whole / abs(bar[1] - bar[0])
    assert abs(tip - foot) * per_mm == pytest.approx(force, rel=1e-3)
    assert (foot - top) * per_mm == pytest.approx(20j * figure.areas("wedge")[0], rel=1e-3)
    assert -math.degrees(cmath.phase(tip - foot)) == pytest.approx(lean, abs=0.05)
    assert -math.degrees(cmath.phase((tip - top) / (foot - top))) == pytest.approx(tilt, abs=0.05)
    heads = [shape.get("points").split()[0] for shape in figure.root.iter() if shape.get("points")]
    for corner in (top, foot, tip):  # the fill has a first corner too, so count the arrows' tips beside it
        arriving = sum(abs(complex(*map(float, head.split(","))) - corner) < 0.01 for head in heads)
        assert arriving == 1 + (corner == top)
    assert figure.width == 170


def test_the_curve_names_its_extremum_in_each_language():
    assert "Pa = max P = 315.1 kN/m" in drawn(HANDBOOK).texts
    assert "Eп = min E = 1628,7 кН/м" in drawn(HANDBOOK | {"side": "passive"}, lang="ru").texts


def test_the_weight_carries_the_surcharge():
    # The top of the wedge is 6 tan 30° = 3.464 m: 187.1 of soil and 34.64 of load.
    assert "W = 221.7 kN/m" in drawn(LEVEL | {"ground": {"surcharge": 10}}).texts


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"ground": {"slope": 30}}, "no end"),
        ({"wall": {"height": 6, "friction": -30}}, "no area"),
        ({"wall": {"height": 6, "batter": -60}}, "stands by itself"),
    ],
)
def test_without_a_wedge_the_figure_is_refused(change, reason):
    with pytest.raises(poncelet.InputError, match=reason):
        drawn(LEVEL | change)


def test_a_side_without_a_wedge_gets_a_note_beside_the_other():
    figure = drawn(LEVEL | {"side": "both", "ground": {"slope": 30}})
    assert len(figure.polygons("wedge")) == 1
    assert any("no end" in text for text in figure.texts)


@pytest.mark.parametrize("seed", range(50))
def test_random_walls_are_drawn_cleanly(seed):
    solution = solved(broken_wall if seed % 4 > 1 else plane_wall, seed)
    wedges = [
        face.wedge_area for side in sides_of(solution).values() for face in side.faces if face.wedge_area
    ]
    if not wedges:
        with pytest.raises(poncelet.InputError, match="no wedge"):
            drawn(solution)
        return
    figure = drawn(solution, lang=("en", "ru")[seed % 2])
    assert figure.faults() == []
    assert figure.areas("wedge") == pytest.approx(wedges, rel=0.01)
