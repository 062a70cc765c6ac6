import pytest
from sympy import Rational

from poncelet.statics.proofs import silo as proofs
from poncelet.statics.silo import cell
from poncelet.statics.silo import fill as silo


def test_every_proof_holds():
    assert [proof.holds for proof in proofs.prove()] == [True] * 8


@pytest.mark.parametrize(
    ("module", "formula", "proof", "given"),
    [
        (proofs, "published_stress", proofs.equation_is_satisfied, [1]),
        (proofs, "published_exponent", proofs.equation_is_satisfied, [2]),
        (silo, "vertical_stress", proofs.formula_is_the_solution, [1]),
        (silo, "decay_rate", proofs.formula_is_the_solution, [2]),
        (proofs, "published_stress", proofs.vertical_walls_give_janssen, [1]),
        (silo, "stretch", proofs.vertical_walls_give_janssen, [2]),
        (silo, "vertical_stress", proofs.distant_walls_give_coulomb, []),
        (cell, "mean_over_middle", proofs.cell_mean_is_the_integral, []),
    ],
)
def test_a_spoiled_formula_fails_its_proof(monkeypatch, module, formula, proof, given):
    right = getattr(module, formula)
    monkeypatch.setattr(module, formula, lambda *values: right(*values) * Rational(11, 10))
    assert not proof(*given)
