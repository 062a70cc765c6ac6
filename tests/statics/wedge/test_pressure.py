"""The diagram against hand calculations. Behind a smooth vertical wall, Rankine's Ka is 1/3 for φ = 30°."""

import math
from itertools import pairwise

import numpy as np
import pytest

import poncelet
from poncelet.statics.wedge.working import stretches_of
from support.walls import general_site, solved
from support.wedge_scan import Scan

SAND = {"unit_weight": 18, "friction": 30}
SMOOTH = {"wall": {"height": 6}, "soil": SAND}


def jumps(diagram):
    return [(z, p, q) for (z, p), (below, q) in pairwise(diagram) if below == z and abs(q - p) > 1e-2]


def codes(solution):
    return [warning.code for warning in solution.warnings]


@pytest.mark.parametrize("seed", range(100, 130))
def test_area_and_centroid_give_force_and_height(seed):
    solution = solved(lambda dice: general_site(dice) | {"method": "culmann"}, seed)
    result, height = solution.active or solution.passive, solution.problem.wall.height
    horizontal = moment = 0
    for stretch in stretches_of(result):
        share = math.cos(math.radians(stretch.lean))
        for (z0, p0), (z1, p1) in pairwise(stretch.ordinates):
            assert z1 >= z0
            horizontal += share * (z1 - z0) * (p0 + p1) / 2
            moment += share * (z1 - z0) * (p0 * (2 * z0 + z1) + p1 * (z0 + 2 * z1)) / 6
    if "concentrated-force" in codes(solution):
        assert horizontal != pytest.approx(result.horizontal, rel=1e-4)
    else:
        assert horizontal == pytest.approx(result.horizontal, rel=1e-3)
        assert moment == pytest.approx(
            result.horizontal * (height - (result.height_of_action or 0)), rel=1e-3
        )


def test_the_height_of_action_is_the_mean_of_scanned_forces():
    # By parts, the moment about the foot is the integral of E(z).
    problem = SMOOTH | {"load": [{"offset": 1.5, "width": 1, "pressure": 60}]}
    scan, depths = Scan(problem), np.linspace(0, 6, 61)
    forces = [0, *(scan.critical(depth, planes=60)[0] for depth in depths[1:].tolist())]
    expected = np.trapezoid(forces, depths) / forces[-1]
    assert poncelet.solve(problem).active.height_of_action == pytest.approx(expected, rel=5e-4)


@pytest.mark.parametrize("method", ["layers", "culmann"])
def test_a_heavier_layer_bends_the_diagram(method):
    soils = [SAND | {"thickness": 2}, SAND | {"unit_weight": 21}]
    result = poncelet.solve(SMOOTH | {"soil": soils, "method": method}).active
    assert np.interp([1, 2, 6], *zip(*result.diagram, strict=True)) == pytest.approx([6, 12, 40], rel=1e-5)


def test_the_diagram_jumps_at_a_boundary():
    soils = [SAND | {"thickness": 2}, SAND | {"friction": 20}]
    (jump,) = jumps(poncelet.solve(SMOOTH | {"soil": soils}).active.diagram)
    assert jump == pytest.approx((2, 36 / 3, 36 * math.tan(math.radians(35)) ** 2), rel=1e-5)


def test_the_diagram_jumps_where_the_plane_through_a_line_load_takes_over():
    def through_load(z):
        return (18 * 2 * z / 2 + 50) * math.tan(math.atan(z / 2) - math.radians(30))

    low, high = 1.0, 3.0
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if through_load(middle) < 3 * middle**2 else (low, middle)
    after = (through_load(low + 1e-6) - through_load(low)) / 1e-6
    first = jumps(poncelet.solve(SMOOTH | {"load": [{"offset": 2, "force": 50}]}).active.diagram)[0]
    assert first == pytest.approx((low, 6 * low, after), rel=5e-4)


def test_a_line_load_at_the_wall_is_a_concentrated_force():
    solution = poncelet.solve(SMOOTH | {"load": [{"offset": 0, "force": 50}]})
    assert "concentrated-force" in codes(solution)
    # A sliver against the face carries the load alone.
    assert solution.active.force >= 50 * math.tan(math.radians(60))


def test_the_tension_crack():
    clay = SMOOTH | {"soil": SAND | {"cohesion": 10}}
    crack = 2 * 10 * math.sqrt(3) / 18
    cut = poncelet.solve(clay).active
    assert (cut.crack_depth, cut.force) == pytest.approx((crack, 3 * (6 - crack) ** 2), rel=1e-6)
    assert cut.height_of_action == pytest.approx((6 - crack) / 3, rel=1e-6)
    assert min(p for _, p in cut.diagram) == 0
    whole = poncelet.solve(clay | {"tension_cutoff": False}).active
    assert (whole.crack_depth, whole.force) == pytest.approx((0, 108 - 120 / math.sqrt(3)), rel=1e-8)


def test_cohesion_adds_to_the_passive_force():
    result = poncelet.solve(SMOOTH | {"soil": SAND | {"cohesion": 10}, "side": "passive"}).passive
    assert result.force == pytest.approx(972 + 120 * math.sqrt(3), rel=1e-8)


def test_stiff_clay_stands_unsupported():
    solution = poncelet.solve(SMOOTH | {"soil": SAND | {"cohesion": 50}})
    assert (solution.active.force, solution.active.crack_depth) == (0, 6)
    assert codes(solution) == ["stands-unsupported"]


def test_water_lightens_the_soil_and_pushes_apart_from_it():
    wet = {"soil": SAND | {"saturated_unit_weight": 20}, "water": {"depth": 2, "unit_weight": 10}}
    result = poncelet.solve(SMOOTH | wet).active
    assert result.force == pytest.approx((36 + 36 * 4 + 10 * 4**2 / 2) / 3, rel=1e-8)
    assert result.water_force == pytest.approx(80)
    assert result.diagram[-1] == pytest.approx((6, 76 / 3), rel=1e-5)


@pytest.mark.parametrize("method", ["poncelet", "culmann"])
def test_the_seismic_increment_acts_at_six_tenths_of_the_height(method):
    result = poncelet.solve(SMOOTH | {"seismic": {"kh": 0.2}, "method": method}).active
    assert result.seismic.static_force == pytest.approx(108, rel=1e-8)
    expected = (108 * 2 + (result.force - 108) * 3.6) / result.force
    assert result.seismic.height_of_action == pytest.approx(expected, rel=1e-6)
    assert result.height_of_action == pytest.approx(2, rel=1e-6)
