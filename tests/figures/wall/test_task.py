import pytest

import poncelet
from support.readback import Figure
from support.walls import ASSIGNMENT, HANDBOOK

SLIDING = HANDBOOK | {"ground": {"slope": 35}}


@pytest.mark.parametrize("notes", ["full", "brief", "none"])
def test_no_answer_is_given_away(notes):
    solution = poncelet.solve(HANDBOOK | {"measured": {"force": 315.13}})
    drawing = poncelet.draw(solution, figure="task", notes=notes, text="live")
    words = " ".join(Figure(drawing.svg()).root.itertext())
    # The handbook's force, its height and the slip angle.
    assert not [answer for answer in ("315", "2.67", "60.6", "kN/m ", "kN/m.") if answer in words]
    assert "8 m" in words.replace("\xa0", " ")


def test_a_task_needs_no_solution():
    with pytest.raises(poncelet.NoEquilibrium):
        poncelet.solve(SLIDING)
    assert "β = 35°" in Figure(poncelet.draw(SLIDING, figure="task").svg()).texts


def test_the_bare_drawing_carries_the_dimensions():
    loaded = ASSIGNMENT | {"load": [{"offset": 1.25, "width": 2.5, "pressure": 20}], "water": {"depth": 4.4}}
    texts = Figure(poncelet.draw(loaded, figure="task", notes="none").svg()).texts
    assert {"3.2", "3", "1.25", "2.5", "4.4", "h = 6.2 m", "ε1 = 10°", "β = 5°"} <= set(texts)


def test_a_silo_is_refused():
    silo = {
        "silo": {"shape": "circle", "width": 5, "depth": 20, "wall_friction": 20},
        "soil": HANDBOOK["soil"],
    }
    with pytest.raises(poncelet.InputError, match="not a silo"):
        poncelet.draw(silo, figure="task")


def test_it_asks_for_the_factors_and_gives_their_limits_and_data():
    body = {"crest_width": 1.8, "base_coefficient": 0.45, "required_sliding": 1.3}
    said = " ".join(Figure(poncelet.draw(ASSIGNMENT | {"stability": body}, figure="task").svg()).texts)
    assert "sliding, and whether it is at least 1.3" in said
    assert "overturning, and whether it is at least 1.5" in said
    assert "μ = 0.45" in said
    assert "1.15" not in said  # a factor of SNiP's check, which is not asked for
