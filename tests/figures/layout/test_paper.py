import re

import pytest

import poncelet
from support.readback import Figure
from support.walls import ASSIGNMENT, HANDBOOK


@pytest.mark.parametrize(
    ("paper", "size"), [("A4", {210, 297}), ("a3", {297, 420}), ("letter", {215.9, 279.4})]
)
def test_page_is_true_to_scale(paper, size):
    figure = Figure(poncelet.draw(HANDBOOK, scale=100, paper=paper).svg())
    assert {figure.width, figure.height} == size
    assert (figure.point("B") - figure.point("A")).imag == pytest.approx(80, abs=0.002)
    (bar,) = figure.polygons("control-bar")
    assert bar[1] - bar[0] == pytest.approx(100)
    assert figure.faults() == []


@pytest.mark.parametrize(("problem", "scale"), [(HANDBOOK, 75), (ASSIGNMENT | {"side": "active"}, 50)])
def test_the_way_out_of_a_misfit_works(problem, scale):
    with pytest.raises(poncelet.InputError, match="does not fit A4") as caught:
        poncelet.draw(problem, scale=scale, paper="A4")
    offered = float(re.search(r"1:([\d.]*\d)", caught.value.message).group(1))
    assert Figure(poncelet.draw(problem, scale=offered, paper="A4").svg()).scale == offered
    assert Figure(poncelet.draw(problem, paper="A4").svg()).scale == offered


def test_what_one_page_cannot_hold_goes_on_to_the_next():
    drawing = poncelet.draw(HANDBOOK, figure="steps", scale=150, paper="A4")
    assert drawing.page_count > 1
    assert [warning.code for warning in drawing.warnings] == ["more-pages"]


def test_a_larger_paper_is_offered():
    with pytest.raises(poncelet.InputError, match="fits A3"):
        poncelet.draw(HANDBOOK, scale=75, paper="A4")
