"""The figures of the general wedge on the pages that authors have."""

import random

import pytest

import poncelet
from support.readback import Figure
from support.strips import random_strip
from support.walls import general_site, solved

SIZES = {
    "column": ({"width": 85, "height": 120, "notes": "none"}, (85, 120)),
    "small": ({"width": 120, "height": 190}, (120, 190)),
    "book": ({"width": 170, "height": 240}, (170, 240)),
    "A4": ({"paper": "A4"}, (297, 297)),
    "slide": ({"paper": "slide"}, (338.72, 190.53)),
}


def layered(dice):
    problem = general_site(dice)
    return problem | {"method": "layers", "load": [], "ground": {"slope": problem["ground"]["slope"]}}


def bedded(dice):
    problem = layered(dice)
    friction = {
        "along": dice.randint(22, 30),
        "across": dice.randint(31, 38),
        "bedding": dice.randint(-90, 90),
    }
    return problem | {"soil": {"unit_weight": 18, "friction": friction, "cohesion": dice.choice([0, 5])}}


def strip(dice):
    return random_strip(dice, dice.choice(["endless", "wide", "narrow"]))


MAKERS = {"culmann": general_site, "layers": layered, "hodograph": bedded, "zones": strip}


@pytest.mark.parametrize("size", SIZES)
@pytest.mark.parametrize("name", MAKERS)
def test_every_page_is_clear_and_within_its_size(name, size):
    seed = len(name + size) % 2
    options, (width, height) = SIZES[size]
    solution = solved(MAKERS[name], random.Random(f"{name} {size} {seed}").random())
    options = options | {"figure": name, "lang": ("en", "ru")[seed % 2]}
    for page in range(1, poncelet.draw(solution, **options).page_count + 1):
        figure = Figure(poncelet.draw(solution, page=page, **options).svg())
        assert figure.faults() == []
        assert figure.width <= width + 0.01
        assert figure.height <= height + 0.01
