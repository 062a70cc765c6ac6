import math

import pytest
import shapely

import poncelet
from poncelet.statics.coulomb import trial_planes
from poncelet.statics.coulomb.poncelet import FaceWorking
from support.walls import HANDBOOK, plane_wall, solved


def cross(one, other):
    return (one.conjugate() * other).imag


def only_face(solution):
    return (solution.active or solution.passive).faces[0]


def test_a_smooth_wall_has_rankines_wedge():
    # φ = 30°: the plane rises at 60°, E = γh²/6, G = γh² tan 30° / 2, and R = 2E at a third of BC.
    face = only_face(poncelet.solve({"wall": {"height": 6}, "soil": {"unit_weight": 18, "friction": 30}}))
    wedge, top = trial_planes.critical_wedge(face, 18), 6 / math.sqrt(3)
    assert wedge.wall == pytest.approx((108, -4j))
    assert wedge.weight == pytest.approx((-54j * top, top / 3 - 2j))
    assert abs(wedge.soil.vector) == pytest.approx(216)
    assert wedge.soil.at == pytest.approx(top / 3 - 4j)
    assert wedge.meeting == pytest.approx(top / 3 - 4j)


def test_a_trial_plane_worked_by_hand():
    # At 45° the top of the wedge is 8 + 8 tan 15° = 10.144 m; G = 811.5, E = G sin 20° / cos 5°.
    working = only_face(poncelet.solve(HANDBOOK))._working
    assert trial_planes.trial_forces(working, 45) == pytest.approx((811.5, 278.6, 738.3), abs=0.06)


@pytest.mark.parametrize("seed", range(60))
def test_the_critical_wedge_is_extreme_and_in_equilibrium(seed):
    solution = solved(plane_wall, seed)
    face, problem = only_face(solution), solution.problem
    sign = FaceWorking.of(face).angles.sign
    forces = [sign * force for _, force in trial_planes.force_curve(FaceWorking.of(face))]
    assert max(forces) <= sign * face.force + 1e-9 * face.force
    assert sign * max(forces) == pytest.approx(face.force, rel=0.01)
    if not trial_planes.has_wedge(FaceWorking.of(face)):
        return
    wedge = trial_planes.critical_wedge(face, problem.soil.unit_weight)
    body = shapely.Polygon([face.points[name] for name in "ABC"])
    soil, load = problem.soil.unit_weight * body.area, problem.ground.surcharge * face.points["C"][0]
    assert abs(wedge.weight.vector) == pytest.approx(soil + load)
    centre = (soil * body.centroid.x + load * face.points["C"][0] / 2) / (soil + load)
    assert wedge.weight.at.real == pytest.approx(centre)
    assert wedge.wall.at.imag + problem.wall.height == pytest.approx(face.height_of_action)
    three = wedge.weight, wedge.wall, wedge.soil
    assert abs(sum(force.vector for force in three)) < 1e-9 * (soil + load + face.force)
    moment = sum(cross(force.at, force.vector) for force in three)
    assert (abs(moment) < 1e-7 * face.force * problem.wall.height) == (wedge.meeting is not None)
    assert wedge.check.passed
