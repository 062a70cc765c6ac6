import math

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
