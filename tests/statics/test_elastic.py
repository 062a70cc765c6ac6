import math
import random

import numpy as np
import pytest
from msgspec import structs

import poncelet
from poncelet.statics.elastic.checks import by_integration
from support import rigid_walls
from support.opinion import without_second_opinion  # noqa: F401

WALL = {"wall": {"height": 5}, "soil": {"unit_weight": 18, "friction": 30}}
STRIP = {"offset": 0.75, "width": 1.5, "pressure": 105, "model": "elastic"}


def test_the_shoring_manuals_strip():
    """Caltrans, Trenching and Shoring Manual: 300 psf from 3 to 15 ft. The soil adds 40 psf a foot."""
    load = {"offset": 3, "width": 12, "pressure": 300, "model": "elastic"}
    soil = {"unit_weight": 120, "friction": 30}
    active = poncelet.solve({"units": "us", "wall": {"height": 10}, "soil": soil, "load": [load]}).active
    found = [np.interp(depth, *zip(*active.diagram, strict=True)) - 40 * depth for depth in (2, 4, 10)]
    assert found == pytest.approx([150.1, 171.5, 96.4], abs=0.06)


def test_a_strip_is_twice_the_sum_of_flamants_line_loads():
    x, z = np.meshgrid(0.75 + (np.arange(500) + 0.5) * 0.003, (np.arange(2000) + 0.5) * 0.0025)
    forces = 2 * (2 * 105 / math.pi) * x**2 * z / (x**2 + z**2) ** 2 * 0.003 * 0.0025
    active = poncelet.solve(WALL | {"load": [STRIP]}).active
    assert active.elastic_force == pytest.approx(forces.sum(), rel=1e-5)
    moment = 75 * 5 / 3 + (forces * (5 - z)).sum()
    assert active.horizontal * active.height_of_action == pytest.approx(moment, rel=1e-5)


@pytest.mark.parametrize("method", ["auto", "poncelet", "culmann", "layers"])
def test_every_method_takes_it(method):
    active = poncelet.solve(WALL | {"method": method, "load": [STRIP]}).active
    assert active.method == method.replace("auto", "poncelet")
    assert active.force == pytest.approx(75 + 91.5657, rel=1e-5)


@pytest.mark.parametrize("seed", range(16))
def test_it_is_added_to_everything(seed):
    problem = rigid_walls.loaded(random.Random(seed))
    solution, unloaded = poncelet.solve(problem), poncelet.solve(problem | {"load": []})
    whole, soil, added = solution.active, unloaded.active, solution.active.elastic_force
    assert all(check.passed for check in whole.checks)
    assert whole.total_horizontal == pytest.approx(soil.total_horizontal + added)
    assert whole.force == pytest.approx(math.hypot(soil.horizontal + added, soil.vertical))
    for parts in (whole.faces, whole.layers):
        assert sum(part.horizontal for part in parts) == pytest.approx(whole.horizontal)
    areas = [np.trapezoid(*reversed(list(zip(*side.diagram, strict=True)))) for side in (whole, soil)]
    assert areas[0] - areas[1] == pytest.approx(added, rel=2e-3)
    if solution.stability:
        assert solution.stability.driving == pytest.approx(unloaded.stability.driving + added)
    if whole.seismic:
        assert whole.seismic.static_force > soil.seismic.static_force


@pytest.mark.parametrize("offset", [0, 1e-9, 1e-3, 2, 1e3, 1e5])
@pytest.mark.parametrize("size", [{"force": 50}, {"pressure": 50}, {"pressure": 50, "width": 0.001}])
def test_the_closed_form_meets_the_integral_near_and_far(offset, size):
    active = poncelet.solve(WALL | {"load": [{"offset": offset, "model": "elastic"} | size]}).active
    assert active.checks[-1].name == "elastic"
    assert active.checks[-1].passed
    assert 0 < active.height_of_action < 5


def test_the_check_fails_on_a_wrong_force():
    solution = poncelet.solve(WALL | {"load": [STRIP]})
    assert not by_integration(solution.problem, structs.replace(solution.active, elastic_force=91.6)).passed


def test_loads_beyond_the_wedge_share_one_warning_and_keep_their_numbers():
    loads = [STRIP, {"offset": 8, "force": 40}, {"offset": 9, "force": 40}]
    (warning,) = poncelet.solve(WALL | {"load": loads}).warnings
    assert "(load 2, 3)" in warning.message
