import pytest

from poncelet.geometry import GeometryError
from poncelet.geometry.plane import crossing, distance_along, distance_left


def test_the_diagonals_of_a_rectangle_cross_at_its_centre():
    assert crossing(0j, 4 + 2j, 2j, 2 - 1j) == 2 + 1j


def test_parallels_do_not_cross():
    with pytest.raises(GeometryError):
        crossing(0j, 1 + 1j, 1, -2 - 2j)


def test_a_vector_is_resolved_along_and_across():
    assert (distance_along(3 + 4j, 1j), distance_left(3 + 4j, 1j)) == (4, -3)
