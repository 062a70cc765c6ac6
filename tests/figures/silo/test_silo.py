import pytest

import poncelet
from support.readback import Figure
from support.silos import SAND, random_silo
from support.walls import solved


@pytest.mark.parametrize("seed", range(60))
def test_random_silo_is_clear(seed):
    drawing = poncelet.draw(solved(random_silo, seed), figure="silo", lang=("en", "ru")[seed % 2])
    assert Figure(drawing.svg()).faults() == []


@pytest.mark.parametrize("seed", range(40))
def test_random_cell_is_clear(seed):
    solution = solved(lambda dice: random_silo(dice, ["rectangle"]), seed)
    assert Figure(poncelet.draw(solution, lang=("en", "ru")[seed % 2]).svg()).faults() == []


def test_deep_square_cell_shows_the_paper_s_values():
    table = {"shape": "rectangle", "width": 4, "length": 4, "depth": 400, "wall_friction": 20}
    texts = set(Figure(poncelet.draw({"silo": table, "soil": SAND}).svg()).texts)
    assert {"middle 20.0", "corner 28.3", "mean 23.0", "Janssen 20.0", "this cell: 1.148"} <= texts


def test_silo_shows_janssen_s_limit():
    # γR / tan φ₀ = 20 × 0.5 / tan 20°.
    table = {"shape": "slot", "width": 1, "depth": 5, "wall_friction": 20}
    assert {"Janssen’s limit 27.5", "Coulomb", "17.54 kPa"} <= set(
        Figure(poncelet.draw({"silo": table, "soil": SAND}).svg()).texts
    )


def test_wall_s_figure_is_refused_for_a_silo():
    table = {"shape": "slot", "width": 1, "depth": 5, "wall_friction": 20}
    with pytest.raises(poncelet.InputError, match=r"needs a \[wall\]"):
        poncelet.draw({"silo": table, "soil": SAND}, figure="pressure")
