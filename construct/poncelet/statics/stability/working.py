"""How a wall's stability was found, kept for figures and reports."""

from msgspec import Struct

from poncelet.statics.results import SideResult, WarnedWorking
from poncelet.statics.stability.base import Bearing, remoteness

# The names of the forces that come through the soil on the back.
EARTH_FORCES = ("earth", "rest", "elastic", "increment")


class WallForce(Struct, frozen=True):
    """One force on the body of a wall."""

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

    @property
    def net_moment(self) -> float:
        return self.holding_moment - self.turning_moment


class Sliding(Struct, frozen=True):
    """A strength of the base, and the resisting force that follows from it."""

    friction: float
    cohesion: float
    resisting: float


class Balance(Struct, frozen=True):
    """The equilibrium of the wall under one set of forces, with moments about the toe."""

    forces: tuple[WallForce, ...]  # all that count in the moments, the weight first
    width: float
    driving: float
    vertical: float
    holding_moment: float
    turning_moment: float
    bearing: Bearing
    resisting: float
    capped: Sliding  # for the SNiP check
    snip_allowed: float
    # Loads over a cantilever's heel may be taken away, so they hold nothing: `forces` has only their push.
    loads: tuple[WallForce, ...]  # the rest of each, which `bearing` includes
    bearings: tuple[Bearing, ...]  # with all of them, with none, and with the worst choices
    choices: tuple[tuple[WallForce, ...], ...]  # the loads in each of `bearings`, with their push

    @property
    def remotest(self) -> Bearing:
        """That with the greatest eccentricity, and so with the least length in contact."""
        return max(self.bearings, key=remoteness)

    @property
    def load_vertical(self) -> float:
        return sum(load.vertical for load in self.loads)

    @property
    def load_moment(self) -> float:
        return sum(load.net_moment for load in self.loads)

    @property
    def sliding_factor(self) -> float | None:
        return self.resisting / self.driving if self.driving > 0 else None

    @property
    def overturning_factor(self) -> float | None:
        return self.holding_moment / self.turning_moment if self.turning_moment > 0 else None

    @property
    def snip_passed(self) -> bool:
        return self.driving <= self.snip_allowed

    @property
    def is_raised(self) -> bool:
        """Whether the earthquake's increment stands apart from the static force, at 0.6 h."""
        return any(force.name == "increment" for force in self.forces)


class StabilityWorking(WarnedWorking, frozen=True):
    active: SideResult  # solved even if only the passive side was asked for
    front: WallForce | None  # counts in sliding only
    balance: Balance  # of an earthquake's two, that with the greater eccentricity
    tipping: Balance  # that with the smaller factor against overturning
    placings: tuple[Balance, ...]  # the earth force at its centroid, and then with any increment raised
