"""An SVG of ours as a problem file."""

import re
from html import escape, unescape
from pathlib import Path
from xml.etree import ElementTree

import pytest

import poncelet

GALLERY = Path(__file__).parents[2] / "gallery"
WALL = {
    "title": 'Стена "A" <b> &amp; </metadata> \\ }',
    "wall": {"height": 8},
    "soil": {"unit_weight": 20, "friction": 25},
}
RDF = '<rdf:RDF xmlns:rdf="urn:rdf"><rdf:li>Quay</rdf:li></rdf:RDF>'


def in_metadata(change):
    return lambda svg: re.sub(
        "(?<=<metadata>).*(?=</metadata>)", lambda found: change(found[0]), svg
    ).encode()


RESAVED = {
    "prefixes and references": lambda svg: ElementTree.tostring(ElementTree.fromstring(svg), "us-ascii"),
    "utf-16": lambda svg: svg.encode("utf-16"),
    "windows-1251": lambda svg: ElementTree.tostring(ElementTree.fromstring(svg), "windows-1251"),
    "another metadata": lambda svg: svg.replace(
        "<metadata>", f'<metadata>{RDF}</metadata><metadata\nid="m">'
    ).encode(),
    "added to": in_metadata(lambda text: f"{RDF}\n {text}\n{RDF}"),
    "quotes escaped": in_metadata(lambda text: text.replace('"', "&quot;")),
    "escaped twice": in_metadata(lambda text: escape(escape(unescape(text)))),
    "wrapped": in_metadata(lambda text: text.replace(" ", "\n   ")),
    "large": lambda svg: svg.replace("</svg>", f"<!--{'я' * 1_500_000}--></svg>").encode(),
}


@pytest.fixture(scope="module")
def svg():
    return poncelet.draw(WALL, style="mono").svg()


@pytest.fixture
def load(tmp_path):
    def from_bytes(data):
        (tmp_path / "old.svg").write_bytes(data)
        return poncelet.load(tmp_path / "old.svg")

    return from_bytes


# The rest of the gallery is drawn by scripts, and holds no problem.
OF_PROBLEMS = [GALLERY / f"{path.stem}.svg" for path in sorted(GALLERY.with_name("figures").glob("*.toml"))]


@pytest.mark.parametrize("path", OF_PROBLEMS, ids=lambda path: path.stem)
def test_gallery_figure_redraws_to_the_same_bytes(path):
    same = poncelet.draw(poncelet.load(path)).svg() == path.read_text(encoding="utf-8")
    assert same


@pytest.mark.parametrize("editor", RESAVED)
def test_problem_survives_an_editor(editor, svg, load):
    problem = load(RESAVED[editor](svg))
    assert (problem.title, problem.wall.height, problem.drawing.style) == (WALL["title"], 8, "mono")


def test_problem_is_read_from_cdata(load):
    problem = (
        '{"format": 1, "title": "&lt;", "wall": {"height": 8}, "soil": {"unit_weight": 20, "friction": 25}}'
    )
    assert load(f"<svg><metadata><![CDATA[{problem}]]></metadata></svg>".encode()).title == "&lt;"


def test_entities_are_not_expanded(svg, load):
    declared = '<!DOCTYPE svg [<!ENTITY name "expanded">]>' + svg.replace("Стена", "&name;")
    assert load(declared.encode()).title.startswith("&name;")


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("<svg><rect/></svg>", "foreign-svg"),
        (f"<svg><metadata>{RDF}</metadata></svg>", "foreign-svg"),
        ('<svg><metadata>{"format": 1, "wall": </metadata></svg>', "damaged-svg"),
        ('<svg><metadata>{"format": 2}</metadata></svg>', "newer-format"),
    ],
)
def test_other_svg_is_refused(text, code, load):
    with pytest.raises(poncelet.InputError, match=r"old\.svg") as caught:
        load(text.encode())
    assert caught.value.code == code
