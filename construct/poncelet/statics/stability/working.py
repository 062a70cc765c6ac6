"""How a wall's stability was found, kept for figures and reports."""

from enum import StrEnum

from msgspec import Struct

from poncelet.statics.results import SideResult, WarnedWorking


class WallForce(Struct, frozen=True):
    """One force on the body of a gravity wall."""

    name: str
    horizontal: float  # positive away from the retained soil
    vertical: float  # positive downward
    at: complex
    arm: complex  # from the toe: its real part is the arm of `vertical`, its imaginary part of `horizontal`
    face: int | None = None

    @property
    def holding_moment(self) -> float:
        return self.vertical * self.arm.real

    @property
    def turning_moment(self) -> float:
        return self.horizontal * self.arm.imag


class Sliding(Struct, frozen=True):
    """A strength of the base, and the resisting force that follows from it."""

    friction: float
    cohesion: float
    resisting: float


class Contact(StrEnum):
    """How the base bears on the ground."""

    FULL = "full"
    PARTIAL = "partial"
    OVERTURNS = "overturns"
    LIFTS = "lifts"


class StabilityWorking(WarnedWorking, frozen=True):
    active: SideResult  # solved even if only the passive side was asked for
    forces: tuple[WallForce, ...]  # all that count in the moments, the weight first
    front: WallForce | None  # counts in sliding only
    vertical: float
    holding_moment: float
    turning_moment: float
    capped: Sliding  # for the SNiP check
    contact: Contact
    pressure: tuple[tuple[float, float], ...]  # under the base, by distance from the toe
