import random

import pytest

import poncelet
from support.readback import Figure
from support.strips import random_strip, strip_problem


def drawn(problem, **options):
    return Figure(poncelet.draw(problem, figure="zones", **options).svg())


@pytest.mark.parametrize("seed", range(40))
@pytest.mark.parametrize("kind", ["endless", "wide", "narrow"])
def test_labels_are_clear(kind, seed):
    rng = random.Random(f"{kind} {seed}")
    options = {"lang": rng.choice(["en", "ru"]), "style": rng.choice(["colour", "mono"])}
    assert drawn(random_strip(rng, kind), **options).faults() == []


@pytest.mark.parametrize(
    ("width", "kind", "depths"), [(None, "an endless", "01"), (6, "a wide", "012"), (1.5, "a narrow", "02")]
)
def test_it_names_the_kind_of_strip_and_the_depths_that_occur(width, kind, depths):
    texts = drawn(strip_problem(width=width)).texts
    assert f"Passive slip planes under {kind} strip load" in texts
    assert "".join(sorted(text[1] for text in texts if text[0] == "h" and text[1].isdigit())) == depths
    assert ("no slip planes" in texts) == (width is not None)


@pytest.mark.parametrize(
    "sizes", [{"offset": 500, "width": 2}, {"width": 900}, {"offset": 0.01, "width": 0.05}]
)
def test_an_awkward_strip_stays_in_the_text_block(sizes):
    figure = drawn(strip_problem(**sizes))
    assert figure.width == 170
    assert figure.faults() == []
