"""Symbolic proofs of the constructions. Importing this package loads sympy, which is slow."""

from collections.abc import Iterator

from poncelet.statics.proofs import plane_wall, rankine, silo
from poncelet.statics.proofs.proof import Proof

__all__ = ["Proof", "prove_all"]


def prove_all() -> Iterator[Proof]:
    """Every proof, each as soon as it is settled."""
    yield from plane_wall.prove()
    yield from rankine.prove()
    yield from silo.prove()
