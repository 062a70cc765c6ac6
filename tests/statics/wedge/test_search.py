"""The critical plane against a brute-force scan, and against Poncelet's construction."""

import math

import numpy as np
import pytest

import poncelet
from poncelet.statics.wedge.working import stretches_of
from support.walls import general_site, plane_wall, solved
from support.wedge_scan import Scan

SAND = {"unit_weight": 18, "friction": 30}
WALL = {"wall": {"height": 6, "batter": 5, "friction": 12}, "soil": SAND}
CLAY = {"unit_weight": 20, "friction": 17, "cohesion": 8}
AWKWARD = {
    "a 5 cm strip": {"load": [{"offset": 5.31, "width": 0.05, "pressure": 1500}]},
    "line loads": {"load": [{"offset": x, "force": 70, "tilt": 10} for x in (0, 2.2, 5.9)]},
    "a narrow hollow": {"ground": {"profile": [[5, 0], [5.2, -2.5], [5.4, 0]]}},
    "a ridge behind a hollow": {"ground": {"profile": [[2, 0], [3, -1], [6, 4], [9, 0]]}},
    "a boundary that crops out": {"soil": [SAND | {"thickness": 2}, CLAY | {"dip": 35}]},
    "a weak direction": {"soil": SAND | {"friction": [[0, 34], [39, 34], [40, 15], [41, 34]]}},
    "a load that slides on the surface": {"load": [{"offset": 6, "force": 40, "tilt": 60}]},
    "a bank steeper than its friction": {"ground": {"profile": [[1, 0], [4, -3]]}},
    "fifty layers": {
        "soil": [SAND | {"friction": 26 + n % 7, "thickness": 0.12} for n in range(3)]
        + [SAND | {"friction": 25 + n % 9, "thickness": 6 if n == 0 else 0.1} for n in range(47)]
    },
}


def one_face(dice):
    problem = general_site(dice)
    faces = problem["wall"]["face"]
    problem["wall"]["face"] = [faces[0] | {"height": sum(face["height"] for face in faces)}]
    return problem | {"method": "culmann", "tension_cutoff": False}


def only_side(solution):
    return solution.active or solution.passive


def check_against_scan(solution, planes):
    scan, result = Scan(solution.problem.to_dict()), only_side(solution)
    ours, friction = stretches_of(result)[-1].whole_force, list(scan.stretches())[-1][2]
    best, _ = scan.critical(wall_friction=friction, planes=planes)
    assert scan.sign * (ours - best) >= -1e-8 * abs(best)
    assert ours == pytest.approx(best, rel=1e-6)
    assert scan.trial(result.slip_angle, wall_friction=friction) == pytest.approx(ours, rel=1e-9)


@pytest.mark.parametrize("side", ["active", "passive"])
@pytest.mark.parametrize("name", AWKWARD)
def test_no_scanned_plane_is_more_critical_on_awkward_ground(name, side):
    problem = WALL | AWKWARD[name] | {"side": side, "method": "culmann", "tension_cutoff": False}
    check_against_scan(poncelet.solve(problem), planes=100 if name == "fifty layers" else 700)


@pytest.mark.parametrize("seed", range(20))
def test_no_scanned_plane_is_more_critical_on_random_ground(seed):
    check_against_scan(solved(one_face, seed), planes=400)


@pytest.mark.parametrize("seed", range(20, 28))
def test_stretches_add_up_as_in_the_scan(seed):
    solution = solved(one_face, seed)
    result, thrust = only_side(solution), Scan(solution.problem.to_dict()).thrust(planes=200)
    assert complex(result.horizontal, result.vertical) == pytest.approx(thrust, rel=1e-6)


def shaken_wall(dice):
    quake = {"kh": dice.uniform(0, 0.3), "kv": dice.uniform(-0.1, 0.1)}
    return plane_wall(dice) | dice.choice([{}, {"seismic": quake}])


def check_against_poncelet(solution):
    drawn = only_side(solution)
    wedge = only_side(poncelet.solve(solution.problem.to_dict() | {"method": "culmann"}))
    assert (drawn.method, wedge.method) == ("poncelet", "culmann")
    assert wedge.force == pytest.approx(drawn.force, rel=1e-8)
    assert wedge.vertical == pytest.approx(drawn.vertical, rel=1e-8)
    assert wedge.height_of_action == pytest.approx(drawn.height_of_action, rel=1e-6)
    assert all(check.passed for check in wedge.checks)
    depths = np.linspace(0, solution.problem.wall.height, 7)
    ours, expected = (np.interp(depths, *zip(*side.diagram, strict=True)) for side in (wedge, drawn))
    assert ours == pytest.approx(expected, abs=1e-4 * expected.max())


@pytest.mark.parametrize("seed", range(60))
def test_agrees_with_poncelet(seed):
    check_against_poncelet(solved(shaken_wall, seed))


@pytest.mark.parametrize("gap", [1, 1e-2, 1e-4])
@pytest.mark.parametrize(
    "near_edge",
    [
        lambda gap: {"ground": {"slope": 30 - gap}},
        lambda gap: {"ground": {"slope": gap - 30}, "side": "passive"},
        lambda gap: {"ground": {"slope": 30 - math.degrees(math.atan(0.2)) - gap}, "seismic": {"kh": 0.2}},
        lambda gap: {"wall": {"height": 6, "batter": 60 - 10 * gap, "friction": 30}},
        lambda gap: {"wall": {"height": 6, "batter": 10 * gap**0.5 - 60}},
        lambda gap: {"wall": {"height": 6, "batter": 10 * gap - 30, "friction": 30}, "side": "passive"},
    ],
    ids=["slope", "passive slope", "shaken slope", "flat face", "overhang", "passive lock"],
)
def test_agrees_with_poncelet_near_the_edges_of_the_domain(near_edge, gap):
    check_against_poncelet(poncelet.solve(WALL | near_edge(gap)))


@pytest.mark.parametrize(("side", "s"), [("active", 1), ("passive", -1)])
@pytest.mark.parametrize(
    ("batter", "slope", "kh", "kv"), [(0, 0, 0.2, 0), (10, 8, 0.15, 0.1), (-12, -6, 0.25, -0.1)]
)
def test_an_earthquake_gives_mononobe_and_okabe(side, s, batter, slope, kh, kv):
    phi, rough, e, b = map(math.radians, (30, 12, batter, slope))
    w = math.atan(kh / (1 - kv))
    lean = math.cos(rough + s * e + w)
    root = math.sqrt(math.sin(phi + rough) * math.sin(phi - s * b - w) / (lean * math.cos(b - e)))
    k = math.cos(phi - s * e - w) ** 2 / (math.cos(w) * math.cos(e) ** 2 * lean * (1 + s * root) ** 2)
    wall = {"height": 6, "batter": batter, "friction": 12}
    site = {"ground": {"slope": slope}, "seismic": {"kh": kh, "kv": kv}}
    result = only_side(poncelet.solve({"side": side, "wall": wall, "soil": SAND} | site))
    assert result.method == "poncelet"
    assert result.coefficient == pytest.approx(k, rel=1e-10)
    assert result.force == pytest.approx(18 * 6**2 / 2 * (1 - kv) * k, rel=1e-9)
