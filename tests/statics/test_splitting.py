"""How a site is typed moves neither the answer nor its reservations, and nor does the method."""

import copy
import random

import pytest

import poncelet
from poncelet.errors import Refusal
from poncelet.statics.findings import Reservation
from poncelet.statics.results import drags_of
from support.sites import random_site

SAND = {"unit_weight": 18, "friction": 30}


def site_of(seed, side):
    site, chance = random_site(seed, side), random.Random(seed)
    site["wall"] |= {"batter": chance.choice((0, 0, 12, 26, -8)), "adhesion": chance.choice((0, 0, 5))}
    if chance.random() < 0.4:
        site["load"] = []
    return site


def with_split_face(site, share):
    wall = dict(site["wall"])
    height, batter = wall.pop("height"), wall.pop("batter", 0)
    faces = [{"height": height * part, "batter": batter} for part in (share, 1 - share)]
    return site | {"wall": wall | {"face": faces}}


def with_split_layer(site, share, index=0):
    soils = copy.deepcopy(site["soil"])
    index %= len(soils)
    upper, lower = soils[index], soils[index] | {"dip": soils[-1].get("dip", 0)}
    thickness = upper.get("thickness", site["wall"]["height"] / 2)
    if "thickness" in upper:
        lower["thickness"] = thickness * (1 - share)
    upper["thickness"] = thickness * share
    soils.insert(index + 1, lower)
    return site | {"soil": soils}


def answer(site):
    try:
        solution = poncelet.solve(site)
    except Refusal as refusal:
        return (), refusal.code
    result = solution.active or solution.passive
    numbers = result.total_horizontal, result.vertical, result.total_height_of_action, result.limit_horizontal
    reservations = sorted(warning.code for warning in solution.warnings if isinstance(warning, Reservation))
    return [number or 0 for number in numbers], reservations


def assert_unmoved(site, seed):
    share = random.Random(seed).uniform(0.1, 0.9)
    numbers, reservations = answer(site)
    for other in (with_split_face(site, share), with_split_layer(site, share, seed)):
        assert answer(other) == (pytest.approx(numbers, rel=5e-3, abs=0.01), reservations)


@pytest.mark.parametrize("side", ["active", "passive"])
@pytest.mark.parametrize(
    "seed", [*range(8), *(pytest.param(n, marks=pytest.mark.sweep) for n in range(8, 60))]
)
def test_splitting_a_face_or_a_layer_moves_nothing(seed, side):
    assert_unmoved(site_of(seed, side), seed)


@pytest.mark.parametrize(("seed", "side"), [(8, "active"), (6, "passive"), (19, "active")])
def test_nor_the_second_opinion(seed, side):
    assert_unmoved(site_of(seed, side) | {"second_opinion": True}, seed)


@pytest.mark.parametrize("bend", [0, 1e-4, -1e-4])
def test_faces_almost_in_line_give_the_force_of_one(bend):
    site = {
        "soil": {"unit_weight": 18, "friction": 20, "cohesion": 25},
        "ground": {"profile": [[2.5, 0], [4.5, 1.5]]},
        "wall": {"face": [{"height": 6}, {"height": 2, "batter": bend}]},
        "second_opinion": False,
    }
    assert poncelet.solve(site).active.force == pytest.approx(81.8, rel=2e-3)


@pytest.mark.parametrize("method", ["auto", "culmann"])
def test_a_steep_back_under_a_bank_is_doubted_in_one_soil_as_in_two(method):
    site = {
        "method": method,
        "wall": {"height": 10, "batter": 26, "friction": 22},
        "ground": {"profile": [[5, 2]]},
        "soil": [SAND | {"friction": 22}],
        "second_opinion": False,
    }
    assert answer(site)[1] == answer(with_split_layer(site, 0.4))[1] == ["second-slip-plane"]


def test_a_cohesive_spiral_that_keeps_the_plane_warns_as_the_plane_does():
    site = {"side": "passive", "wall": {"height": 4, "friction": -30}, "soil": SAND | {"cohesion": 1}}
    for method in ("auto", "spiral"):
        solution = poncelet.solve(site | {"method": method})
        assert "O" not in solution.passive.faces[0].points
        assert [warning.code for warning in solution.warnings] == ["curved-surface"]


@pytest.mark.parametrize(("side", "sign"), [("active", 1), ("passive", -1)])
def test_adhesion_drags_along_a_battered_face(side, sign):
    """10 kPa on a face of 6 m / cos 20°, which the surcharge keeps in contact all the way up."""
    site = {
        "side": side,
        "wall": {"height": 6, "batter": 20, "adhesion": 10},
        "ground": {"surcharge": 80},
        "soil": {"unit_weight": 20, "friction": 0, "cohesion": 20},
        "second_opinion": False,
    }
    result = getattr(poncelet.solve(site), side)
    (drag,) = drags_of(result)
    assert (drag.vertical, drag.height) == pytest.approx((sign * 60, 3))
    assert result.total_horizontal - result.horizontal == pytest.approx(-sign * 60 * 0.36397, rel=1e-4)
