import math
import random

import pytest

import poncelet
from poncelet.figures.drawing import sheet_of
from poncelet.sheet.marks import Dot, Fill, Stroke
from support.cantilevers import random_cantilever
from support.readback import Figure


@pytest.mark.parametrize(("width", "height"), [(120, 190), (170, 240)])
@pytest.mark.parametrize("seed", range(6))
def test_random_figures_keep_their_labels_clear(seed, width, height):
    general = seed % 3 == 0
    solution = poncelet.solve(random_cantilever(random.Random(seed), general=general))
    for figure in ("stability", "culmann" if general else "poncelet", "pressure", "task"):
        drawing = poncelet.draw(
            solution, figure=figure, width=width, height=height, lang=("en", "ru")[seed % 2]
        )
        assert Figure(drawing.svg()).faults() == [], figure


@pytest.mark.parametrize("figure", ["stability", "poncelet", "steps", "culmann", "pressure", "task"])
def test_the_body_is_a_true_t_in_the_real_walls_axes(figure):
    problem = {
        "wall": {"height": 6},
        "ground": {"slope": 10},
        "soil": {"unit_weight": 18, "friction": 30},
        "stability": {"crest_width": 0.5, "toe": 1, "heel": 3, "slab": 0.5},
    }
    marks = sheet_of(poncelet.draw(problem, figure=figure)).marks
    body = next(mark for mark in marks if isinstance(mark, Fill) and mark.axes)
    origin, along = body.axes
    corners = [0, -5.5j, 3 - 5.5j, 3 - 6j, -1.5 - 6j, -1.5 - 5.5j, -0.5 - 5.5j, -0.5]
    assert [(at - origin) / (along - origin) for at in body.points] == pytest.approx(corners, abs=1e-6)


L_WALL = {
    "wall": {"height": 6},
    "ground": {"slope": 10},
    "soil": {"unit_weight": 18, "friction": 32},
    "stability": {"crest_width": 0.5, "toe": 0, "heel": 4, "slab": 0.6},
}


@pytest.mark.parametrize("figure", ["poncelet", "steps", "rebhann"])
def test_the_virtual_back_is_named_on_the_drawing(figure):
    assert 'data-label="virtual-back"' in poncelet.draw(L_WALL, figure=figure).svg()


@pytest.mark.parametrize("figure", ["poncelet", "rebhann"])
def test_the_dimension_of_the_virtual_back_spans_its_height(figure):
    marks = sheet_of(poncelet.draw(L_WALL, figure=figure, scale=200)).marks
    foot = min(mark.at.real for mark in marks if isinstance(mark, Dot) and mark.name == "B")
    lines = [path for mark in marks if isinstance(mark, Stroke) for path in mark.paths if len(path) == 2]
    uprights = [
        abs(end - start) for start, end in lines if abs((end - start).real) < 1e-6 and end.real < foot - 1
    ]
    assert max(uprights) == pytest.approx((6 + 4 * math.tan(math.radians(10))) * 1000 / 200, abs=0.05)


def test_the_first_step_says_what_the_virtual_back_is():
    first, second, *_ = sheet_of(poncelet.draw(L_WALL, figure="steps")).captions
    assert "is the virtual back" in first
    assert "virtual" not in second
