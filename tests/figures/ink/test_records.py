"""`poncelet.construction`: a built-in figure's record in an author's hands."""

import math

import pytest
from pytest import approx

import poncelet
from support.readback import Figure
from support.walls import ASSIGNMENT, HANDBOOK

SMOOTH = {"wall": {"height": 6}, "soil": {"unit_weight": 18, "friction": 30}}


def test_the_record_gives_the_handbooks_force_and_reads_as_words():
    c = poncelet.construction(HANDBOOK)
    assert 20 * c["rebhann-triangle"].area == approx(315.13, abs=0.01)  # by a search over trial wedges
    assert c.steps[2].caption == "Draw a semicircle on $BD$."
    assert set(c.points) == set("ABCDEFHJ")


def test_it_is_a_copy_that_can_be_added_to():
    solution = poncelet.solve(SMOOTH)
    before = poncelet.draw(solution).svg()
    c = poncelet.construction(solution)
    c.step("Drop the height $CN$ of the triangle.")
    N = c.foot("N", c["C"], c["slope"])
    assert N.distance(c["C"]) == approx(6 / math.sqrt(3))  # BC sin 30°, with BC = 6 / sin 60°
    assert "E = N" in Figure(poncelet.draw(c, step=9).svg()).texts
    assert poncelet.draw(solution).svg() == before


@pytest.mark.parametrize("width", [85, 170])
@pytest.mark.parametrize(
    ("problem", "asked"),
    [
        (HANDBOOK, {}),
        (ASSIGNMENT, {"side": "passive", "face": 2}),
        (HANDBOOK, {"figure": "culmann"}),
        (SMOOTH, {"figure": "mohr"}),
        (SMOOTH | {"stability": {"crest_width": 1, "base_width": 3}}, {"figure": "thrust"}),
        (SMOOTH | {"side": "passive", "wall": {"height": 4, "friction": 20}}, {"figure": "spiral"}),
        (SMOOTH | {"units": "us", "drawing": {"lang": "ru"}}, {}),
    ],
)
def test_every_record_draws_by_itself(problem, asked, width):
    c = poncelet.construction(problem, **asked)
    assert all(" " in step.caption for step in c.steps)
    assert Figure(poncelet.draw(c, width=width).svg()).faults() == []


@pytest.mark.parametrize(
    ("asked", "offered"),
    [({"side": "passive"}, "active"), ({"face": 2}, 1), ({"figure": "pressure"}, "poncelet")],
)
def test_what_is_not_there_is_refused_with_what_is(asked, offered):
    with pytest.raises(poncelet.InputError, match=f"Choose from: {offered}"):
        poncelet.construction(HANDBOOK, **asked)
    assert poncelet.construction(HANDBOOK, **dict.fromkeys(asked, offered)).steps


def test_pressure_at_rest_has_no_record():
    with pytest.raises(poncelet.InputError) as caught:
        poncelet.construction(SMOOTH | {"side": "rest"})
    assert caught.value.code == "no-record"
