import math
import random
from itertools import pairwise

import numpy as np
import pytest
from msgspec.structs import replace

import poncelet
from poncelet.problem.schema import read_problem
from poncelet.statics.wedge import strip
from poncelet.statics.wedge.strip import Strip, applies
from support.strips import random_strip, strip_problem

KINDS = ["endless", "wide", "narrow"]


def scan(problem, depth):
    """The least G tan(θ + φ) of many planes, and the zone in which that plane comes out."""
    load, friction = problem.loads[0], math.radians(problem.soil.friction)
    angles = np.linspace(0, math.pi / 2 - friction, 40_001)[1:-1]
    reach = np.append(depth / np.tan(angles), load.offset)
    reach = reach[reach > depth * math.tan(friction)]
    weight = problem.soil.unit_weight * depth * reach / 2
    weight += load.pressure * (np.clip(reach, load.offset, load.end) - load.offset)
    forces = weight * np.tan(np.arctan2(depth, reach) + friction)
    best = reach[forces.argmin()]
    return forces.min(), 1 + int(best >= load.offset) + int(best > load.offset) + int(best > load.end)


@pytest.mark.parametrize("kind", KINDS)
def test_each_zone_agrees_with_a_scan_for_light_and_heavy_strips(kind):
    rng = random.Random(kind)
    for _ in range(30):
        problem = read_problem(random_strip(rng, kind, decades=2.5))
        strip = Strip.of(problem)
        for zone in strip.zones():
            for share in (0.05, 0.95):
                depth = zone.top + share * (min(zone.bottom, 3 * zone.top + 5) - zone.top)
                force, number = scan(problem, depth)
                assert strip.force(zone.zone, depth) == pytest.approx(force, rel=1e-6)
                assert zone.zone == number


@pytest.mark.parametrize("kind", KINDS)
def test_the_wedge_solver_agrees_and_the_zones_fill_the_wall(kind):
    rng = random.Random(kind)
    for _ in range(15):
        problem = random_strip(rng, kind, decades=2.5)
        result = poncelet.solve(problem).passive
        assert [check.passed for check in result.checks if check.name == "strip"] == [True]
        assert (result.zones[0].top, result.zones[-1].bottom) == (0, problem["wall"]["height"])
        assert all(upper.bottom == lower.top for upper, lower in pairwise(result.zones))


@pytest.mark.parametrize("pressure", [0.01, 30, 1e4])
def test_the_third_zone_vanishes_at_the_critical_width(pressure):
    strip = Strip.of(read_problem(strip_problem(pressure=pressure)))
    for factor, numbers in ((0.999, [1, 2, 4]), (1.001, [1, 2, 3, 4])):
        assert [zone.zone for zone in strip._replace(width=factor * strip.critical_width).zones()] == numbers


def test_a_wrong_force_fails_the_check():
    solution = poncelet.solve(strip_problem())
    wrong = replace(solution.passive, force=solution.passive.force * (1 + 1e-7), checks=())
    assert not strip.check(solution.problem, wrong).passed


@pytest.mark.parametrize(
    "change",
    [
        {"wall": {"height": 8, "friction": 5}},
        {"wall": {"height": 8, "batter": 5}},
        {"ground": {"slope": 5}},
        {"ground": {"profile": [[2, 1]]}},
        {"ground": {"surcharge": 5}},
        {"soil": {"unit_weight": 18, "friction": 0}},
        {"soil": {"unit_weight": 18, "friction": 20, "cohesion": 5}},
        {"soil": {"unit_weight": 18, "friction": {"along": 20, "across": 25}}},
        {"water": {"depth": 3}},
        {"seismic": {"kh": 0.1}},
        {"load": [{"offset": 0, "pressure": 30}]},
        {"load": [{"offset": 3, "pressure": 0}]},
        {"load": [{"offset": 3, "pressure": 30, "tilt": 5}]},
        {"load": [{"offset": 3, "force": 30}]},
        {"load": [{"offset": 3, "pressure": 30}] * 2},
    ],
    ids=str,
)
def test_it_does_not_apply_outside_its_assumptions(change):
    assert applies(read_problem(strip_problem()))
    assert not applies(read_problem(strip_problem() | change))
