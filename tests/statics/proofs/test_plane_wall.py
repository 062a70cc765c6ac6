import itertools

import pytest
from msgspec import structs

import poncelet
from poncelet.geometry.construction import replay
from poncelet.statics.coulomb import formula as coulomb
from poncelet.statics.coulomb import steps as poncelet_steps
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.coulomb.steps import Case, classify
from poncelet.statics.proofs import plane_wall as proofs
from poncelet.statics.proofs import prove_all
from poncelet.statics.proofs.symbolic_wall import SAMPLES, SymbolicWall
from poncelet.words import Words, languages
from support.scan import plane_wall

CLASSIC = {sample.angles.sign: sample for sample in reversed(SAMPLES) if sample.case is Case.CLASSIC}


def spoiled(construction, name, **changes):
    return replay(structs.replace(r, **changes) if r.name == name else r for r in construction.records)


def outline(construction):
    """The records without their numbers."""
    return tuple(
        (r.name, r.operation, r.parents, *(a for a in r.arguments if isinstance(a, str)))
        for r in construction.records
    )


def test_every_proof_holds_and_has_a_statement_of_its_own():
    found = list(prove_all())
    assert [proof.statement for proof in found if not proof.holds] == []
    for lang in languages():
        said = {Words(lang).say(proof.statement.key, **proof.statement.values) for proof in found}
        assert len(said) == len(found) > len(SAMPLES)


def test_each_sample_lies_in_its_case():
    for case, angles in SAMPLES:
        coulomb.require_equilibrium(angles)
        assert classify(angles) is (Case.CLASSIC if case is Case.MEAN_ON_FACE else case)


def test_the_samples_cover_every_sequence_of_steps_that_a_solve_draws():
    met = set()
    grid = (1, -1), (0, 30, 40), (-30, 0, 30), (-60, 0, 19, 21, 20, 50, 60), (-30, -29, 0, 29, 30, 39)
    for angles in [*itertools.product(*grid), (1, 40, 30, 57, 38)]:
        try:
            solution = poncelet.solve(plane_wall(*angles))
        except (poncelet.InputError, poncelet.NoEquilibrium):
            continue
        working = FaceWorking.of((solution.active or solution.passive).faces[0])
        if working.case is not Case.SELF_SUPPORTING:
            met.add((angles[0], working.case, outline(working.construction)))
    assert met == {(sample.angles.sign, sample.case, outline(sample.record())) for sample in SAMPLES}


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("ground", {"arguments": (5.001,)}),
        ("AH", {"parents": ("face", "A")}),
        ("arc JE", {"parents": ("B", "H")}),
        ("E", {"arguments": ("behind",)}),
        ("EC", {"parents": ("face", "E")}),
        ("slip", {"parents": ("B", "E")}),
        ("arc CF", {"parents": ("E", "B")}),
        ("F", {"arguments": ("ahead",)}),
        ("F", {"parents": ("slope", "arc CF", "B"), "arguments": ()}),
    ],
)
def test_one_spoiled_step_fails_the_proof(sign, name, changes):
    sample = CLASSIC[sign]
    assert not proofs.steps_hold(sample, spoiled(sample.record(), name, **changes))


def test_prove_all_reads_the_steps_that_a_solve_carries_out(monkeypatch):
    carry_out = poncelet_steps.carry_out
    monkeypatch.setattr(
        poncelet_steps, "carry_out", lambda *given: spoiled(carry_out(*given), "arc JE", parents=("B", "H"))
    )
    assert [proof.holds for proof in itertools.islice(prove_all(), 3)] == [True, True, False]


def test_a_wrong_base_line_fails_the_theorem_of_equal_areas(monkeypatch):
    carry_out = poncelet_steps.carry_out
    monkeypatch.setattr(
        poncelet_steps,
        "carry_out",
        lambda *given: spoiled(carry_out(*given), "base", arguments=(43.0,)),
    )
    assert not proofs.equal_areas_mark_the_extremum(CLASSIC[1])


def test_a_wrong_formula_fails(monkeypatch):
    right = coulomb.from_tangents
    monkeypatch.setattr(coulomb, "from_tangents", lambda *given: right(*given) * 1_000_001 / 1_000_000)
    assert not proofs.formula_is_coulombs(CLASSIC[1])


def test_a_sign_that_changes_within_the_case_is_not_accepted():
    wall = SymbolicWall(CLASSIC[1])
    batter = wall.tangents[2]
    assert wall.signs_hold()
    assert wall.numbers.sqrt(batter * batter) == batter
    assert not wall.signs_hold()
