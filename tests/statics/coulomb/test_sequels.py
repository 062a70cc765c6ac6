import pytest

import poncelet
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.coulomb.sequels import equal_diagram, with_point_k
from poncelet.statics.results import sides_of
from support.walls import HANDBOOK, broken_wall, plane_wall, solved


def faces(solution):
    return [(face, FaceWorking.of(face)) for side in sides_of(solution).values() for face in side.faces]


@pytest.mark.parametrize("seed", range(60))
def test_the_diagram_gives_the_result(seed):
    solution = solved(broken_wall if seed % 2 else plane_wall, seed)
    for face, working in faces(solution):
        diagram = equal_diagram(solution.problem, working)
        assert (diagram.force if diagram else 0) == pytest.approx(face.force)
        if diagram:
            level = diagram.construction.points["action"].y
            assert level + solution.problem.wall.height == pytest.approx(face.height_of_action)


@pytest.mark.parametrize(("kv", "times"), [(0, 1), (0.1, 0.9)])
def test_a_smooth_wall_under_a_load_by_hand(kv, times):
    # K = 1/3: p runs from 36/3 = 12 to (36 + 18 × 6)/3 = 48 kPa; the arm is 6 (24 + 48) / (3 × 60).
    problem = {"wall": {"height": 6}, "soil": {"unit_weight": 18, "friction": 30}}
    solution = poncelet.solve(problem | {"ground": {"surcharge": 36}, "seismic": {"kh": 0, "kv": kv}})
    diagram = equal_diagram(solution.problem, faces(solution)[0][1])
    assert [diagram.pressure("edge"), diagram.pressure("base")] == pytest.approx([12 * times, 48 * times])
    assert (diagram.load_height, diagram.force, diagram.arm) == pytest.approx((2, 180 * times, 2.4))


@pytest.mark.parametrize("side", ["active", "passive"])
def test_k_completes_the_parallelogram(side):
    ((face, working),) = faces(poncelet.solve(HANDBOOK | {"side": side}))
    A, K, E, C = (complex(with_point_k(working).points[name]) for name in "AKEC")
    assert abs((K - A) - (E - C)) < 1e-9
    assert "K" not in face.points
