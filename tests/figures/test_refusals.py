"""Requests for a drawing that are refused in words, and succeed once the advice is taken."""

import pytest

import poncelet
from poncelet.geometry import Construction

WALL = {"wall": {"height": 6}, "soil": {"unit_weight": 20, "friction": 30}}
CHART = {"x": "soil.friction", "range": [20, 40], "y": "active.coefficient"}


def code_of(call, *arguments, **options):
    with pytest.raises(poncelet.InputError) as refusal:
        call(*arguments, **options)
    return refusal.value.code


def test_steps_need_a_step():
    c = Construction()
    start, end = c.point("A", 0, 0), c.point("B", 4, 3)
    assert code_of(poncelet.draw, c, figure="steps") == "no-steps"
    c.step("Join them.")
    c.segment("AB", start, end)
    assert 'data-step="1"' in poncelet.draw(c, figure="steps").svg()


def test_too_many_shapes_can_be_traced_as_a_locus():
    c, traced = Construction(), Construction()
    for number in range(5001):
        c.point(f"P{number}", number, number % 7)
    assert code_of(poncelet.draw, c) == "too-many-shapes"
    traced.point("O", 0, 0)
    traced.locus("curve", lambda x: traced.point("P", x / 500, (x / 2000) ** 2), range(5001))
    assert poncelet.draw(traced).page_count == 1


def test_a_record_is_of_a_face_that_the_wall_has():
    assert code_of(poncelet.construction, WALL, face=2) == "no-such-record"
    assert "C" in poncelet.construction(WALL, face=1)


@pytest.mark.parametrize(
    ("code", "options", "extra"),
    [
        ("chart-has-no-scale", {"chart": CHART}, {"scale": 100}),
        ("assignment-needs-paper", {"figure": "assignment"}, {"width": 170}),
    ],
)
def test_an_option_that_cannot_apply_is_not_ignored(code, options, extra):
    assert code_of(poncelet.draw, WALL, **options, **extra) == code
    assert poncelet.draw(WALL, **options).page_count == 1
