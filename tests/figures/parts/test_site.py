import pytest
import shapely

from poncelet.figures.parts.site import wall_section
from poncelet.problem.schema import read_problem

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
