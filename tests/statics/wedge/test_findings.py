import math
from random import Random

import pytest

import poncelet

CLAY = {"wall": {"height": 6}, "soil": {"unit_weight": 18, "friction": 0, "cohesion": 30}}


@pytest.mark.parametrize(
    ("site", "depth"),
    [
        # An undrained slope fails where γ z sin β cos β = c, and shaken level ground where kh γ z = c.
        ({"ground": {"slope": 10}}, 30 / (18 * math.sin(math.radians(20)) / 2)),
        ({"seismic": {"kh": 0.15}}, 30 / (18 * 0.15)),
        ({"ground": {"slope": 2}}, None),
        ({}, None),
    ],
)
def test_a_slope_that_fails_under_the_wall_is_warned_of(site, depth):
    messages = [w.message for w in poncelet.solve(CLAY | site).warnings if w.code == "deep-slide"]
    assert [f"{depth:.3g} m" in message for message in messages] == ([True] if depth else [])


def test_a_bent_line_does_not_run_for_miles_under_a_dipping_clay():
    crust = {"unit_weight": 17.8, "friction": 11, "cohesion": 17, "thickness": 3.19}
    clay = {"unit_weight": 18.4, "friction": 0, "cohesion": 50, "dip": -1}
    solution = poncelet.solve({"wall": {"height": 6.5}, "soil": [crust, clay], "seismic": {"kh": 0.1}})
    # Even a fluid of that weight, shaken, would push less than γh²(1 + kh)/2.
    assert solution.active.force < 18.4 * 6.5**2 * 1.1 / 2
    assert all(check.passed for check in solution.active.checks)


def test_many_thin_layers_under_a_line_load_show_no_false_dips():
    """A line that the search misses at some depths looks like tension, and cutting it would add force."""
    soils = [{"unit_weight": 18 + n % 2, "friction": 28 + n % 5, "thickness": 0.15} for n in range(40)]
    del soils[-1]["thickness"]
    noise = Random(1)
    profile = [[x / 2, 0.075 * x + 0.4 * math.sin(0.4 * x) + noise.uniform(-1, 1) / 30] for x in range(1, 31)]
    loads = [{"offset": 1.5, "width": 1.5, "pressure": 30}, {"offset": 3.5, "force": 60}]
    loads.append({"offset": 5, "width": 3, "pressure": 50})
    site = {"soil": soils, "ground": {"profile": profile}, "load": loads}
    result = poncelet.solve(site | {"wall": {"height": 6.5, "batter": 5, "friction": 15}}).active
    assert result.checks
    assert all(check.relative_error < 1e-3 for check in result.checks)
