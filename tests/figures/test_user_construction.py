import re
from pathlib import Path

import pytest

import poncelet
from poncelet.geometry import Construction
from support.readback import Figure


def test_the_manual_s_examples_give_coulombs_force_and_clean_figures(tmp_path, monkeypatch):
    page = (Path(__file__).parents[2] / "docs" / "engine.md").read_text(encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    names = {}
    for example in re.findall(r"```python\n(.*?)```", page, re.DOTALL):
        exec(example, names)
    # Coulomb's formula for φ = 30°, δ = 20°, ε = 7.6° and β = 10° gives K = 0.412.
    assert names["c"]["P_a"].size == pytest.approx(18 * 36 / 2 * 0.412, rel=0.005)
    assert names["verdict"].first_wrong == "K"
    for name in ("steps.svg", "height.svg"):
        assert Figure((tmp_path / name).read_text(encoding="utf-8")).faults() == []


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
