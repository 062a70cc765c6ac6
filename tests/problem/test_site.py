import pytest

import poncelet
from poncelet.problem.schema import read_problem

SAND = {"unit_weight": 18, "friction": 30}
WALL = {"wall": {"height": 6}, "soil": SAND}
BATTERED = {"wall": {"height": 6, "batter": 30}}


@pytest.mark.parametrize(
    ("site", "code", "field"),
    [
        ({"ground": {"profile": [[2, 0], [1, 1]]}}, "ground-doubles-back", "ground.profile[2]"),
        ({"ground": {"profile": [[2, 0], [2, 1]]}}, "ground-doubles-back", "ground.profile[2]"),
        ({"ground": {"profile": [[0, -7], [3, -7]]}}, "ground-doubles-back", "ground.profile[1]"),
        (BATTERED | {"ground": {"profile": [[1, 0], [2, -7]]}}, "ground-cuts-wall", "ground.profile"),
        ({"ground": {"profile": [1, 2]}}, "not-pairs", "ground.profile[1]"),
        ({"ground": {"surcharge_tilt": 5}}, "needs-other", "ground.surcharge_tilt"),
        ({"load": [{"offset": 1, "pressure": 5, "width": -1}]}, "negative-width", "load[1].width"),
        ({"load": [{"offset": -1, "force": 5}]}, "out-of-range", "load[1].offset"),
        ({"load": [{"offset": 1}]}, "load-without-size", "load[1].pressure"),
        ({"load": [{"offset": 1, "force": 5, "width": 1}]}, "both-given", "load[1].width"),
        ({"soil": [SAND, SAND]}, "missing-key", "soil[1].thickness"),
        ({"soil": [SAND | {"thickness": 2}] * 2}, "soil-too-thin", "soil[2].thickness"),
        ({"soil": SAND | {"dip": 5}}, "dip-of-top-layer", "soil.dip"),
        ({"soil": SAND | {"wall_friction": 31}}, "wall-friction-too-large", "soil.wall_friction"),
        ({"soil": SAND | {"friction": [[0, 30], [180, 31]]}}, "hodograph-not-periodic", "soil.friction"),
        (
            {"soil": SAND | {"unit_weight": 9}, "water": {"depth": 1}},
            "soil-floats",
            "soil.saturated_unit_weight",
        ),
        ({"seismic": {"kh": 0.1, "intensity": 0.1}}, "both-given", "seismic.kh"),
    ],
)
def test_bad_input_names_its_cause(site, code, field):
    with pytest.raises(poncelet.InputError) as caught:
        read_problem(WALL | site)
    assert (caught.value.code, caught.value.field) == (code, field)


@pytest.mark.parametrize(
    ("most", "site"),
    [
        (2000, lambda count: {"ground": {"profile": [[n + 1, n % 2] for n in range(count)]}}),
        (100, lambda count: {"load": [{"offset": n, "force": 1} for n in range(count)]}),
        (50, lambda count: {"soil": [SAND | {"thickness": 1}] * count}),
    ],
)
def test_limits(most, site):
    problem = read_problem(WALL | site(most))
    assert max(map(len, (problem.ground.profile, problem.loads, problem.soils))) == most
    with pytest.raises(poncelet.InputError, match=str(most)) as caught:
        read_problem(WALL | site(most + 1))
    assert caught.value.code == "too-many"


def test_an_earthquake_may_be_given_by_intensity_and_direction():
    quake = read_problem(WALL | {"seismic": {"intensity": 0.2, "direction": 30}}).seismic
    assert (quake.kh, quake.kv) == pytest.approx((0.1 * 3**0.5, 0.1))


@pytest.mark.parametrize(
    ("friction", "expected"),
    [
        ({"along": 24, "across": 32, "bedding": 10}, {10: 24, 40: 26, 100: 32, -80: 32}),
        ([[30, 24], [120, 33]], {30: 24, 60: 27, 180: 27, -60: 33}),
    ],
)
def test_hodographs_repeat_every_half_turn(friction, expected):
    hodograph = read_problem(WALL | {"soil": SAND | {"friction": friction}}).soil.frictions
    assert {angle: hodograph.at(angle) for angle in expected} == pytest.approx(expected)
