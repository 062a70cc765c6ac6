"""The methods that a problem may name, and what each name says before anything is solved."""

from typing import NamedTuple


class Premises(NamedTuple):
    curved_slip: bool = False  # the soil slides on a curve, and not on a plane
    force_along_ground: bool = False  # the ground's slope sets the force's lean, and not the wall friction


METHODS = {
    "poncelet": Premises(),
    "culmann": Premises(),
    "layers": Premises(),
    "spiral": Premises(curved_slip=True),
    "limit": Premises(curved_slip=True),
    "rankine": Premises(force_along_ground=True),
}


def premises(method: str) -> Premises:
    """Those of "auto" are the usual ones."""
    return METHODS.get(method, Premises())
