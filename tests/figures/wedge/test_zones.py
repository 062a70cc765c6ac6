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


def test_observed_forces_stand_at_their_depths_and_in_proportion():
    observed = {"forces": [[0, 0], [4, 500], [8, 2000]], "source": "$a$ test"}
    figure = drawn(strip_problem(width=6) | {"observed": observed})
    origin, middle, foot = (sum(square[:4]) / 4 for square in figure.polygons("observed"))
    assert (foot - origin).real / (middle - origin).real == pytest.approx(4, rel=1e-3)
    assert abs((foot - origin).imag) == pytest.approx(8000 / figure.scale, rel=1e-3)
    assert "The black squares are observed forces: $a$ test" in figure.texts


def test_observed_forces_that_cannot_be_plotted_are_reported():
    problem = strip_problem() | {"observed": {"forces": [[4, 500]]}}
    assert "observed-unused" not in [warning.code for warning in poncelet.solve(problem).warnings]
    assert "observed-unused" in [w.code for w in poncelet.solve(problem | {"side": "active"}).warnings]
    with pytest.raises(poncelet.InputError, match=r"observed\.forces\[1\]"):
        poncelet.solve(problem | {"observed": {"forces": [[9, 500]]}})
