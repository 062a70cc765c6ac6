import re

import pytest
from msgspec import structs

import poncelet

# By hand: a crack of 10/3 m, with 32.7 kPa of water at its foot; 64 + 54.5 kN/m in all, at 2.22 m.
CLAY = {"wall": {"height": 6}, "soil": {"unit_weight": 18, "friction": 0, "cohesion": 30}}
FLOODED = CLAY | {"flooded_crack": True}


def lettering(subject, figure):
    return re.sub("<[^>]*>", "", poncelet.draw(subject, figure=figure, text="live").svg().split("</desc>")[1])


def test_the_water_in_the_crack_has_its_diagram():
    assert "32.7" in lettering(FLOODED, "pressure")
    assert "32.7" not in lettering(CLAY, "pressure")


@pytest.mark.parametrize("figure", ["pressure", "culmann", "stability"])
def test_the_notes_give_the_whole_load_and_the_flooding(figure):
    text = lettering(FLOODED | {"stability": {"crest_width": 3, "base_friction": 30}}, figure)
    assert [
        words for words in ("soil and water", "118.5", "2.22", "flooded crack") if words not in text
    ] == []


def test_a_crack_deeper_than_the_empty_top_of_the_diagram_is_dimensioned():
    solution = poncelet.solve(CLAY)
    deep = structs.replace(solution, active=structs.replace(solution.active, crack_depth=4.8))
    assert "= 4.80 m" in lettering(deep, "pressure")
