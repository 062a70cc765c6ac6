import re

import pytest

import poncelet
from poncelet.statics.results import sides_of
from support.readback import Figure
from support.walls import HANDBOOK, broken_wall, plane_wall, solved

LEVEL = {"wall": {"height": 6}, "soil": {"unit_weight": 18, "friction": 30}}


def drawn(problem, **options):
    return Figure(poncelet.draw(problem, figure="rebhann", **options).svg())


# The handbook's problem; the forces are those of a search over trial wedges.
@pytest.mark.parametrize(("side", "force"), [("active", 315.13), ("passive", 1628.70)])
def test_the_drawn_areas_are_those_written_on_them(side, force):
    figure = drawn(HANDBOOK | {"side": side})
    written = [
        float(found[1]) for text in figure.texts if (found := re.fullmatch(r"(?:\w+: )?(\S+) m²", text))
    ]
    wedge, other, triangle = (figure.areas(name)[0] for name in ("wedge", "equal-area", "rebhann-triangle"))
    assert sorted(written) == pytest.approx(sorted([wedge, other, triangle]), rel=1e-3)
    assert wedge == pytest.approx(other, rel=1e-3)
    assert 20 * triangle == pytest.approx(force, rel=1e-3)
    assert figure.width == 170


def test_an_endless_wedge_leaves_the_triangle_alone():
    figure = drawn(LEVEL | {"ground": {"slope": 30}})
    assert figure.polygons("wedge") == []
    assert figure.areas("rebhann-triangle") == pytest.approx([18 * 0.75], rel=1e-3)  # K = cos²φ


def test_a_face_that_carries_nothing_is_refused():
    with pytest.raises(poncelet.InputError, match="stands by itself"):
        drawn(LEVEL | {"wall": {"height": 6, "batter": -60}})


@pytest.mark.parametrize("seed", range(50))
def test_random_walls_are_drawn_cleanly(seed):
    solution = solved(broken_wall if seed % 4 > 1 else plane_wall, seed)
    faces = [face for side in sides_of(solution).values() for face in side.faces if face.force]
    figure = drawn(solution, lang=("en", "ru")[seed % 2])
    assert figure.faults() == []
    assert figure.areas("rebhann-triangle") == pytest.approx([face.rebhann_area for face in faces], rel=0.01)
    assert figure.areas("equal-area") == pytest.approx(figure.areas("wedge"), rel=0.01)
