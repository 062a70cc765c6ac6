import pytest
import shapely

import poncelet
from poncelet.figures.parts.site import wall_section
from poncelet.problem.schema import read_problem
from support.readback import Figure

BACKS = [[(6, batter)] for batter in range(-80, 81, 10)] + [
    [(3, upper), (3, lower)] for upper in (-30, 0, 40) for lower in (-40, -10, 25) if upper != lower
]


@pytest.mark.parametrize("back", BACKS, ids=str)
def test_wall_with_no_section_given_could_stand(back):
    faces = [{"height": height, "batter": batter} for height, batter in back]
    problem = read_problem({"wall": {"face": faces}, "soil": {"unit_weight": 18, "friction": 30}})
    section = wall_section(problem)
    body = shapely.Polygon([(corner.real, corner.imag) for corner in section.outline])
    assert body.is_valid
    assert section.toe.real <= section.crest.real < 0
    assert 0.14 < (body.centroid.x - section.toe.real) / section.base_width < 0.9


def test_the_angle_of_falling_loaded_ground_stays_on_the_ground_that_is_drawn():
    problem = {
        "wall": {"height": 4.6, "batter": 0.6},
        "ground": {"slope": -5, "surcharge": 12.4},
        "soil": {"unit_weight": 21, "friction": 32.2},
        "stability": {"crest_width": 0.9, "base_width": 3.2},
    }
    drawing = poncelet.draw(problem, figure="stability", width=85, height=120, notes="none", lang="ru")
    assert not Figure(drawing.svg()).faults()
