import re
from pathlib import Path

import pytest

import poncelet
from poncelet.report.content import compose
from poncelet.report.document import Figure
from poncelet.report.writers.formats import encode
from support import walls
from support.notes import wording

GALLERY = Path(__file__).parents[2] / "figures"


def pages(name, lang):
    document = compose(poncelet.solve(poncelet.load(GALLERY / f"{name}.toml")), lang, brief=True)
    assert any(isinstance(part, Figure) for part in document.parts)
    return len(re.findall(rb"/Type\s*/Page\b", encode(document, ".pdf")))


def test_it_has_the_data_each_step_with_its_numbers_and_the_answer():
    text = wording(compose(poncelet.solve(walls.HANDBOOK | {"side": "active"}), brief=True))
    # The worked example of Tsimbelman's handbook (2010).
    in_order = ["h = 8 m", "BD = 18.930 m", "= 20 · 15.757 = 315.13 kN/m", "Answer", "Pa = 315.13 kN/m"]
    assert re.search(".*".join(map(re.escape, in_order)), text, re.DOTALL)


@pytest.mark.parametrize(("name", "lang"), [("assignment", "ru"), ("cantilever", "en"), ("culmann", "ru")])
def test_it_takes_two_pages(name, lang):
    assert pages(name, lang) == 2


@pytest.mark.sweep
@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize("name", sorted(path.stem for path in GALLERY.glob("*.toml")))
def test_no_problem_of_the_gallery_takes_more(name, lang):
    assert pages(name, lang) <= 2
