"""A scale bar is true of its page, or absent."""

import re
from pathlib import Path

import pytest

import poncelet
from poncelet.figures import drawing
from poncelet.sheet.marks import Label
from poncelet.words.text import plain

PROBLEMS = Path(__file__).parents[3] / "figures"


@pytest.fixture
def pages(monkeypatch):
    """Draws a problem, and gives the text of each page with the scale on its bar."""
    monkeypatch.setattr(drawing, "encode_pages", list)

    def read(problem, **options):
        sheets = drawing.encoded(poncelet.draw(problem, **options), ".pdf")
        labels = [[plain(mark.text) for mark in sheet.marks if isinstance(mark, Label)] for sheet in sheets]
        texts = [" ".join(" ".join(page).split()) for page in labels]
        return [(text, re.findall(r"Scale 1:(\d+) 0", text)) for text in texts]

    return read


def test_a_page_of_stress_circles_has_no_bar_of_the_wall(pages):
    found = pages(poncelet.load(PROBLEMS / "mohr-layers.toml"), width=90, height=110, notes="none")
    with_wall = [bool(re.search(r"h\s*=\s*\d", text)) for text, _ in found]
    assert set(with_wall) == {True, False}
    assert [bool(bar) for _, bar in found] == with_wall


def test_a_page_of_enlarged_panels_has_their_bar(pages):
    faces = [{"height": 1.5, "batter": 10}, {"height": 8}]
    problem = {"wall": {"face": faces}, "soil": {"unit_weight": 18, "friction": 30}}
    found = pages(problem, figure="steps", width=170, height=120)
    (text, bar), sheets = found[0], found[-2][1]
    assert bar == re.findall(r"1:(\d+)", text)[:1]
    assert int(bar[0]) < int(sheets[0])


@pytest.mark.parametrize("name", ["silo", "cell"])
def test_a_figure_without_a_wall_keeps_the_bar_with_its_drawing(pages, name):
    first, *rest = pages(poncelet.load(PROBLEMS / f"{name}.toml"), width=100, height=120)
    assert first[1]
    assert rest
    assert not any(bar for _, bar in rest)
