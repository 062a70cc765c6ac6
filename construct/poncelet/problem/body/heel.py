"""The soil on a heel, for callers that have not moved to `structure`."""

from poncelet.problem.body.structure import structure_of
from poncelet.problem.body.virtual_back import VirtualBack


def heel_outline(back: VirtualBack) -> tuple[complex, ...]:
    return tuple(corner + back.origin for corner in structure_of(back).carried)
