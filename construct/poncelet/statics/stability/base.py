"""How a wall's base bears on the ground. It takes no tension."""

import math
from enum import StrEnum

from msgspec import Struct

# Of the base's width. A resultant this near the edge of the middle third, or of the base, is on that edge.
_ON_THE_EDGE = 1e-12


class Contact(StrEnum):
    FULL = "full"
    PARTIAL = "partial"
    OVERTURNS = "overturns"
    LIFTS = "lifts"


class Bearing(Struct, frozen=True):
    contact: Contact
    eccentricity: float | None  # toward the toe
    length: float = 0.0  # in contact
    pressure: tuple[tuple[float, float], ...] = ()  # by distance from the toe

    @property
    def stands(self) -> bool:
        return self.contact in (Contact.FULL, Contact.PARTIAL)

    @property
    def peak(self) -> float:
        return max((pressure for _, pressure in self.pressure), default=math.inf)


def remoteness(bearing: Bearing) -> float:
    """Of the resultant from the middle of the base. A wall that lifts is the worst."""
    return math.inf if bearing.eccentricity is None else abs(bearing.eccentricity)


def bearing_of(vertical: float, moment: float, width: float) -> Bearing:
    """Under a force N, in kN/m, whose net `moment` about the toe is M, on a base b wide.

    The resultant lands e = b/2 − M/N from the middle. Within the middle third the pressures are
    N/b·(1 ± 6e/b), in kPa. Past it they form a triangle 3(b/2 − |e|) long.
    """
    if vertical <= 0:
        return Bearing(Contact.LIFTS, None)
    eccentricity = width / 2 - moment / vertical
    offset = abs(eccentricity) / width
    if offset >= 1 / 2 - _ON_THE_EDGE:
        return Bearing(Contact.OVERTURNS, eccentricity)
    if offset <= 1 / 6 + _ON_THE_EDGE:
        mean = vertical / width
        bending = max(min(6 * eccentricity / width, 1), -1)
        trapezium = (0.0, mean * (1 + bending)), (width, mean * (1 - bending))
        return Bearing(Contact.FULL, eccentricity, width, trapezium)
    length = 3 * (width / 2 - abs(eccentricity))
    peak = 2 * vertical / length
    at_toe = (0.0, peak), (length, 0.0), (width, 0.0)
    at_heel = (0.0, 0.0), (width - length, 0.0), (width, peak)
    return Bearing(Contact.PARTIAL, eccentricity, length, at_toe if eccentricity > 0 else at_heel)
