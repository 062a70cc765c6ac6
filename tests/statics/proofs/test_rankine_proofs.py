import pytest
from msgspec import structs

from poncelet.statics.proofs import rankine
from poncelet.statics.rankine import formula
from poncelet.statics.rankine.steps import State, construct

SLOPING, LEVEL = State(1, 1, 30, 0, 20), State(1, 1, 30, 0.1, 0)


def spoiled(state, name, **changes):
    return [structs.replace(one, **changes) if one.name == name else one for one in construct(state).records]


def test_every_proof_holds():
    assert [proof.holds for proof in rankine.prove()] == [True] * 6


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("Z′", {"arguments": ("behind",)}),
        ("P", {"parents": ("ray", "circle"), "arguments": ("ahead",)}),
        ("circle", {"parents": ("C", "V")}),
        ("chord", {"parents": ("ray", "Z")}),
        ("Z", {"parents": ("V", "axis")}),
    ],
)
def test_a_spoiled_step_under_a_slope_fails(name, changes):
    assert not rankine.holds_under_a_slope(spoiled(SLOPING, name, **changes), 1, 1)


def test_a_spoiled_step_on_level_ground_fails():
    assert not rankine.holds_on_level_ground(spoiled(LEVEL, "T", parents=("chord", "lower")), 1)
    assert not rankine.holds_on_level_ground(
        spoiled(LEVEL, "P", parents=("ray", "circle"), arguments=("ahead",)), 1
    )


def test_a_spoiled_step_at_the_steepest_slope_fails():
    assert not rankine.holds_at_the_steepest(
        spoiled(SLOPING._replace(slope=30), "P", parents=("C", "axis")), 1
    )


def test_a_wrong_formula_fails(monkeypatch):
    true = formula.ratio
    monkeypatch.setattr(formula, "ratio", lambda sign, *rest: true(-sign, *rest))
    assert not rankine.holds_under_a_slope(construct(SLOPING).records, 1, 1)
