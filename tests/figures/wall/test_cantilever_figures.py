import random

import pytest

import poncelet
from poncelet.figures.drawing import sheet_of
from poncelet.sheet.marks import Fill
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
