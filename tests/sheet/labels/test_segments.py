"""The plain-Python geometry of the sheet, against shapely's."""

from itertools import pairwise
from random import Random

import pytest
import shapely

from poncelet.sheet.hatching import hatch, overlap
from poncelet.sheet.labels.segments import Frame, Segments, Shadows, coordinates, first_hit
from poncelet.sheet.marks import polar


def scatter(random, count, size=20):
    return tuple(complex(random.uniform(-size, size), random.uniform(-size, size)) for _ in range(count))


def random_frame(random):
    half = complex(random.uniform(1, 8), random.uniform(1, 3))
    return Frame(scatter(random, 1)[0], half, polar(1, random.uniform(0, 360)))


def area(corners):
    return shapely.polygons(coordinates(corners))


def line(points):
    return shapely.linestrings(coordinates(points))


def test_frame_meets_the_lines_that_shapely_says():
    random, verdicts = Random(1), set()
    for _ in range(300):
        path, frame, lines = scatter(random, random.choice((2, 3, 12))), random_frame(random), Segments()
        lines.add([path])
        shadows = Shadows(frame.half, frame.turn)
        for start, end in pairwise(path):
            shadows.add(start, end)
        meets = area(frame.corners).intersects(line(path))
        assert bool(first_hit(lines.near(frame.centre, frame.reach), *frame)) == meets
        assert (frame.centre in shadows) == meets
        verdicts.add(meets)
    assert verdicts == {True, False}


def test_answers_hold_as_a_box_wanders_and_lines_are_added():
    random, lines, paths, centre, verdicts = Random(2), Segments(), [], 0j, set()
    for move in range(400):
        centre = 0.95 * centre + scatter(random, 1, 4)[0]
        if move % 10 == 0:
            paths.append(tuple(centre + point for point in scatter(random, 2, 6)))
            lines.add(paths[-1:])
        meets = any(area(Frame(centre, 2 + 1j).corners).intersects(line(path)) for path in paths)
        assert lines.touch(centre, 2 + 1j) == meets
        verdicts.add(meets)
    assert verdicts == {True, False}


def test_crossings_are_counted_along_a_long_path():
    random = Random(2)
    for _ in range(50):
        path, leader, lines = scatter(random, 20), scatter(random, 2), Segments()
        lines.add([path])
        assert lines.crossings(*leader) == sum(line(leader).crosses(line(side)) for side in pairwise(path))


@pytest.mark.parametrize("angle", [0, 45, 100])
def test_hatching_covers_a_concave_outline_but_for_its_holes(angle):
    outline = (-20 - 20j, 20 - 20j, 20 + 20j, -5j, -20 + 20j)
    random = Random(angle)
    holes = [random_frame(random).corners for _ in range(8)]
    region = area(outline).difference(shapely.union_all([area(hole) for hole in holes]))
    strokes = shapely.multilinestrings(coordinates(hatch(outline, angle, 0.2, holes)))
    assert region.buffer(1e-6).contains(strokes)
    assert strokes.length * 0.2 == pytest.approx(region.area, rel=0.01)


def test_overlap_of_triangles():
    random, shared = Random(3), 0
    for _ in range(100):
        one, other = scatter(random, 3), scatter(random, 3)
        expected = area(one).intersection(area(other)).area
        if expected > 0.1:
            assert area(overlap(one, other)).area == pytest.approx(expected)
            shared += 1
        else:
            assert overlap(one, other) == ()
    assert 10 < shared < 90
