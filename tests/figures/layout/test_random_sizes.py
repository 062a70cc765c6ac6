"""The figures that carry tables and charts pass the label test on every page, at every size."""

import pytest

import poncelet
from support.readback import Figure
from support.silos import random_silo
from support.walls import general_gravity_wall, general_site, solved

MAKERS = {
    "pressure": general_site,
    "stability": general_gravity_wall,
    "silo": random_silo,
    "cell": lambda dice: random_silo(dice, ["rectangle"]),
}
SIZES = {
    "column": {"width": 85, "height": 120, "notes": "none"},
    "narrow": {"width": 80, "height": 200},
    "small": {"width": 120, "height": 190},
    "block": {"width": 170, "height": 240},
    "slide": {"paper": "slide"},
}


@pytest.mark.parametrize("seed", [1, *(pytest.param(n, marks=pytest.mark.sweep) for n in (0, 2, 3))])
@pytest.mark.parametrize("size", SIZES)
@pytest.mark.parametrize("name", MAKERS)
def test_every_page_is_clear_and_inside_the_size(name, size, seed):
    solution = solved(MAKERS[name], seed)
    options = SIZES[size] | {"figure": name, "lang": ("en", "ru")[seed % 2]}
    for page in range(1, poncelet.draw(solution, **options).page_count + 1):
        figure = Figure(poncelet.draw(solution, page=page, **options).svg())
        assert figure.width <= options.get("width", 339)
        assert figure.height <= options.get("height", 191)
        assert figure.faults() == []
