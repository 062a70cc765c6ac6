"""`Drawing.svgwrite()`, as a user who adds to a figure meets it."""

from io import BytesIO
from xml.etree import ElementTree

import pytest
import resvg_py
import svgwrite
from PIL import Image

import poncelet

SVG = "{http://www.w3.org/2000/svg}"
TITLE = 'Стена "A" <b> &amp; </title>'
WALL = {
    "title": TITLE,
    "wall": {"height": 8, "friction": 10},
    "soil": [{"unit_weight": 20, "friction": 25}],
}


def test_it_is_the_figure_that_is_saved():
    drawing = poncelet.draw(WALL)
    assert isinstance(drawing.svgwrite(), svgwrite.Drawing)
    assert drawing.svgwrite().tostring() == drawing.svg()


def test_a_user_adds_to_it_and_the_saved_file_still_opens_as_a_problem(tmp_path):
    figure = poncelet.draw(WALL).svgwrite()
    figure.add(figure.text("a < b", insert=(5, 20), data_mine="yes"))
    figure.defs.add(figure.marker(id="tip"))
    figure.saveas(tmp_path / "mine.svg")
    root = ElementTree.parse(tmp_path / "mine.svg").getroot()
    assert (root[-1].text, root[-1].get("data-mine")) == ("a < b", "yes")
    assert root.find(f"{SVG}defs/{SVG}marker").get("id") == "tip"
    assert root.find(f"{SVG}title").text == TITLE
    assert poncelet.load(tmp_path / "mine.svg").title == TITLE


def test_each_call_gives_a_drawing_that_shares_nothing():
    def paint(element):
        if hasattr(element, "attribs"):
            element["stroke"] = "pink"
            for child in element.elements:
                paint(child)

    drawing = poncelet.draw(WALL)
    before, first = drawing.svg(), drawing.svgwrite()
    paint(first)
    assert "pink" in first.tostring()
    assert drawing.svgwrite().tostring() == before
    assert drawing.svg() == before


def test_a_user_draws_in_millimetres_from_the_top_left_corner():
    figure = poncelet.draw(WALL).svgwrite()
    figure.add(figure.rect((10, 20), (5, 3), fill="#ff00ff"))
    png = resvg_py.svg_to_bytes(svg_string=figure.tostring(), dpi=254)  # 10 pixels a millimetre
    picture = Image.open(BytesIO(bytes(png))).convert("RGB")
    magenta = Image.new("1", picture.size)
    magenta.putdata([pixel == (255, 0, 255) for pixel in picture.get_flattened_data()])
    assert magenta.getbbox() == pytest.approx((100, 200, 150, 230), abs=1)


def test_at_one_to_a_hundred_a_metre_is_ten_units():
    figure = poncelet.draw(WALL, scale=100).svgwrite()
    levels = {dot.get("data-point"): float(dot.get("cy")) for dot in figure.get_xml().iter("circle")}
    assert figure["data-scale"] == "100"
    assert abs(levels["A"] - levels["B"]) == pytest.approx(80, abs=0.002)


def test_live_text_is_honoured():
    assert "<text" in poncelet.draw(WALL, text="live").svgwrite().tostring()
    assert "<text" not in poncelet.draw(WALL).svgwrite().tostring()
