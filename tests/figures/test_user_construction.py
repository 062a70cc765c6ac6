import re
from pathlib import Path

import pytest

import poncelet
from poncelet.geometry import Construction
from support.readback import Figure


def test_the_manual_s_example_draws_the_geometric_mean(tmp_path, monkeypatch):
    page = (Path(__file__).parents[2] / "docs" / "python.md").read_text(encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    exec(re.search(r"## Your own constructions.*?```python\n(.*?)```", page, re.DOTALL).group(1), {})
    svg = (tmp_path / "mean.svg").read_text(encoding="utf-8")
    figure = Figure(svg)
    assert abs(figure.point("M") - figure.point("P")) * figure.scale / 1000 == pytest.approx(6, rel=1e-4)
    assert figure.faults() == []
    current = svg == (Path(__file__).parents[2] / "docs" / "mean.svg").read_text(encoding="utf-8")
    assert current, "save the example's output as docs/mean.svg"


def test_circles_loose_lines_and_odd_names():
    c = Construction("<b>Bisector</b>\0")
    A, B = c.point("A1", 0, 0), c.point("far end", 3, 1)
    left, right = c.circle("a", A, through=B), c.circle("b", B, through=A)
    up, down = c.intersect("P", left, right, side="left"), c.intersect("Q", left, right, side="right")
    c.line("PQ", up, down)
    c.line_at("loose", through=A, angle=200)
    c.circle("unused", up, through=A)
    figure = Figure(poncelet.draw(c).svg())
    assert figure.faults() == []
    assert {"A1", "far end", "<b>Bisector</b>"} <= set(figure.texts)


def test_nothing_to_draw():
    with pytest.raises(poncelet.InputError, match="no points"):
        poncelet.draw(Construction())
