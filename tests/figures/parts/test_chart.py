import pytest

from poncelet.figures.parts.chart import Axis, Chart
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import Label
from poncelet.sheet.style import ACCENT
from poncelet.words import Words
from poncelet.words.text import literal, plain


def test_a_depth_chart_runs_downward_and_clips_its_curve():
    canvas = Canvas()
    x, y = Axis(literal("p"), 0, 0.95, 60), Axis(literal("z"), 0, 8, 40)
    chart = Chart(canvas, Words("ru"), x, y, downward=True)
    (piece,) = chart.curve([(0, 0), (2, 8)], ACCENT)
    assert piece == pytest.approx((0, 60 - 20j), abs=1e-4)
    labels = {plain(mark.text) for mark in canvas.finish(0).marks if isinstance(mark, Label)}
    assert {"0,2", "1,0", "8", "p", "z"} <= labels
