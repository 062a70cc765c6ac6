"""No valid input gives a traceback, however small a value; and a vanishing value gives the answer of none."""

import json
import random

import pytest

import poncelet
from poncelet.errors import Refusal

SAND = {"unit_weight": 18, "friction": 30}
LOAM = {"unit_weight": 19, "saturated_unit_weight": 20, "friction": 20, "cohesion": 10}
STRIP = {"offset": 2, "width": 2, "pressure": 30}
GENERAL = {
    "wall": {"face": [{"height": 2, "batter": 8}, {"height": 3, "batter": 3}], "friction": 10, "adhesion": 4},
    "ground": {"profile": [[2, 0.3], [5, 0.6]], "slope": 3, "surcharge": 10, "surcharge_tilt": 4},
    "soil": [SAND | {"thickness": 1.5, "cohesion": 2}, LOAM | {"dip": -3}],
    "load": [STRIP | {"tilt": 5}, {"offset": 1, "force": 15}],
    "water": {"depth": 3, "unit_weight": 10},
    "seismic": {"kh": 0.05, "kv": 0.02},
}
PLAIN = {
    "wall": {"height": 5, "batter": 5, "friction": 15},
    "ground": {"slope": 8, "surcharge": 10},
    "soil": SAND,
}
SMOOTH = {"wall": {"height": 5}, "ground": {"surcharge": 10}, "water": {"depth": 3}}
SITES = {
    "plain": PLAIN | {"side": "both", "seismic": {"kh": 0.1, "kv": 0.05}},
    "strip": {"side": "passive", "wall": {"height": 5}, "soil": SAND, "load": [STRIP]},
    "general": GENERAL,
    "general, passive": GENERAL | {"side": "passive"},
    "layers": SMOOTH | {"side": "both", "soil": [SAND | {"thickness": 2}, LOAM]},
    "rankine": SMOOTH | {"side": "both", "method": "rankine", "soil": [SAND | {"thickness": 2}, LOAM]},
    "spiral": PLAIN
    | {"side": "passive", "method": "spiral", "soil": LOAM, "wall": PLAIN["wall"] | {"adhesion": 4}},
    "rest": SMOOTH | {"side": "rest", "soil": [SAND | {"thickness": 2}, LOAM]},
    "elastic": PLAIN
    | {"load": [STRIP | {"model": "elastic"}, {"offset": 1, "force": 15, "model": "elastic"}]},
    "anisotropic": PLAIN
    | {
        "soil": SAND | {"friction": {"along": 25, "across": 30, "bedding": 10}, "cohesion": [[0, 2], [90, 5]]}
    },
}
TINY = (1e-7, 1e-13, 1e-40, 1e-170, 1e-310, 5e-324)


def places(value, path=()):
    if isinstance(value, dict | list):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from places(inner, (*path, key))
    elif not isinstance(value, str):
        yield path


def outcome(site, path, value, **more):
    """The solution, or None if it is refused in words."""
    changed = table = json.loads(json.dumps(site))
    for key in path[:-1]:
        table = table[key]
    table[path[-1]] = value
    try:
        solution = poncelet.solve(changed | {"second_opinion": False} | more)
    except Refusal as refusal:
        assert refusal.message
        return None
    json.dumps(solution.to_dict(), allow_nan=False)
    return solution


EVERY = [(name, path) for name, site in SITES.items() for path in places(site)]


def assert_vanishes(name, path, values):
    none = outcome(SITES[name], path, 0)
    for value in values:
        found = outcome(SITES[name], path, value)
        for side in found.problem.sides if found and none else ():
            expected = getattr(none, side).total_horizontal
            assert getattr(found, side).total_horizontal == pytest.approx(expected, rel=5e-3), value


@pytest.mark.parametrize(("name", "path"), [case for case in EVERY if "general" not in case[0]], ids=str)
def test_a_vanishing_value_gives_the_answer_of_none(name, path):
    assert_vanishes(name, path, (random.Random(str(path)).choice(TINY), TINY[-1]))


@pytest.mark.sweep
@pytest.mark.parametrize(("name", "path"), EVERY, ids=str)
def test_however_small(name, path):
    assert_vanishes(name, path, TINY)


@pytest.mark.sweep
@pytest.mark.parametrize("path", list(places(GENERAL)), ids=str)
def test_the_second_opinion_takes_them_too(path):
    for value in (0, TINY[0], TINY[-2]):
        outcome(GENERAL, path, value, second_opinion=True)
