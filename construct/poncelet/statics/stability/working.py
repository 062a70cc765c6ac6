"""How a wall's stability was found, kept for figures and reports."""

from collections.abc import Mapping

from msgspec import Struct

from poncelet.problem.foundation import Stratum
from poncelet.problem.section import Section
from poncelet.statics.results import SideResult, StabilityResult, StabilityVerdict, WarnedWorking
from poncelet.statics.stability.base import Bearing, remoteness

# The names of the forces that come through the soil on the back, and of the weights that are shaken.
EARTH_FORCES = ("earth", "rest", "elastic", "increment")
WEIGHTS = ("weight", "part", "toe-soil")


class WallForce(Struct, frozen=True):
    """One force on the body of a wall."""

    name: str
    horizontal: float  # positive away from the retained soil
    vertical: float  # positive downward
    at: complex
    arm: complex  # from the toe: its real part is the arm of `vertical`, its imaginary part of `horizontal`
    face: int | None = None  # its number among its like
    part: str = ""  # that it is the weight of: the wall, or its stem or its slab, or the soil behind it
    lightened: bool = False  # by an earthquake

    @property
    def holding_moment(self) -> float:
        return 0.0 if self.name == "uplift" else self.vertical * self.arm.real

    @property
    def turning_moment(self) -> float:
        """That of the uplift counts here, and is not taken off the holding ones."""
        return -self.vertical * self.arm.real if self.name == "uplift" else self.horizontal * self.arm.imag

    @property
    def net_moment(self) -> float:
        return self.holding_moment - self.turning_moment


class Sliding(Struct, frozen=True):
    """A strength of the base, and the resisting force that follows from it."""

    friction: float
    cohesion: float
    resisting: float


class State(Struct, frozen=True):
    """The base under one choice of the loads over the heel. A load that is taken away takes its push."""

    chosen: tuple[WallForce, ...]
    vertical: float
    horizontal: float
    moment: float  # net, about the toe
    bearing: Bearing


class Balance(Struct, frozen=True):
    """The equilibrium of the wall under one set of forces, with moments about the toe."""

    forces: tuple[WallForce, ...]  # all that count in the moments, the weights first
    width: float
    driving: float
    vertical: float
    holding_moment: float
    turning_moment: float
    resisting: float
    capped: Sliding  # for the SNiP check
    snip_allowed: float
    # Loads over the heel may be taken away, so they hold nothing: `forces` has only their push.
    loads: tuple[WallForce, ...]  # the rest of each
    states: tuple[State, ...]  # with all of them, and then with each choice that may be the worst

    @property
    def bearing(self) -> Bearing:
        """With every load in place."""
        return self.states[0].bearing

    @property
    def remotest(self) -> State:
        """That with the greatest eccentricity, and so with the least length in contact."""
        return max(self.states, key=lambda state: remoteness(state.bearing))

    @property
    def hardest(self) -> State:
        """That with the greatest pressure on the base."""
        return max(self.states, key=lambda state: state.bearing.peak)

    @property
    def telling(self) -> list[State]:
        """Those that a result or a verdict is of, each once."""
        return list(dict.fromkeys((self.states[0], self.remotest, self.hardest)))

    @property
    def sliding_factor(self) -> float | None:
        return self.resisting / self.driving if self.driving > 0 else None

    @property
    def overturning_factor(self) -> float | None:
        return self.holding_moment / self.turning_moment if self.turning_moment > 0 else None

    @property
    def is_raised(self) -> bool:
        """Whether the earthquake's increment stands apart from the static force, at 0.6 h."""
        return bool(self.named("increment"))

    def weighing(self, *parts: str) -> list[WallForce]:
        return [force for force in self.forces if force.part in parts]

    def named(self, *names: str) -> list[WallForce]:
        return [force for force in self.forces if force.name in names]


class Band(Struct, frozen=True):
    """A stretch of the ground in front with one soil, wholly dry or wholly under water."""

    soil: Stratum
    top: float  # above the base
    thickness: float
    unit_weight: float  # buoyant under water
    stress: float  # effective and vertical, at its top
    coefficient: float
    cohesion: float

    @property
    def weight(self) -> float:
        return self.unit_weight * self.thickness

    @property
    def force(self) -> float:
        """With which it resists the wall."""
        pressure = (
            self.coefficient * (self.stress + self.weight / 2) + 2 * self.cohesion * self.coefficient**0.5
        )
        return float(pressure * self.thickness)


class Capacity(Struct, frozen=True):
    """The bearing of one soil, whose top is `depth` under the base."""

    soil: Stratum
    depth: float
    state: State
    width: float  # effective, and spread by the depth
    between: float  # the effective stress of the soil between the base and it
    vertical: float
    surcharge: float  # q′
    water_beside: float  # its pressure at that level, added to q′ where φ = 0
    water_under: float  # and that under the wall, added to the pressure
    unit_weight: float
    factors: dict[str, float]  # N, i and d, each with the index c, q or g
    capacity: float
    pressure: float

    @property
    def factor(self) -> float:
        return self.capacity / self.pressure


class DeepSliding(Struct, frozen=True):
    """The wall and the soil under it as one block, on the top of a layer `depth` under the base."""

    soil: Stratum
    depth: float
    between: float  # the effective weight of that soil
    thrust: float | None  # of soil and water behind, down to that level; None if the soil has no equilibrium
    water: float  # in front, under the level of the base
    inertia: float
    front: tuple[Band, ...]
    driving: float
    resisting: float

    @property
    def factor(self) -> float | None:
        return self.resisting / self.driving if self.driving > 0 and self.thrust is not None else None


class Course(Struct, frozen=True):
    """The part of the wall above a joint, as a wall of its own."""

    section: Section
    loads: tuple[WallForce, ...]  # all its forces that do not come through the back
    state: State

    @property
    def moment(self) -> float:
        """About the joint's middle, toward the toe."""
        return self.state.vertical * self.section.base_width / 2 - self.state.moment


class Trial(Struct, frozen=True):
    """A doubt that was tried, and the verdicts that the wall gets then."""

    code: str
    values: dict[str, object]  # for its words
    verdicts: tuple[StabilityVerdict, ...]

    @property
    def passed(self) -> bool:
        return all(verdict.passed for verdict in self.verdicts)


class StabilityWorking(WarnedWorking, frozen=True):
    active: SideResult  # solved even if only the passive side was asked for
    front: WallForce | None  # counts in sliding only
    bands: tuple[Band, ...]  # of which it is the sum
    balance: Balance  # of an earthquake's two, that with the greater eccentricity
    tipping: Balance  # that with the smaller factor against overturning
    placings: tuple[Balance, ...]  # the earth force at its centroid, and then with any increment raised
    capacities: tuple[Capacity, ...]  # one for each soil that was tried, the weakest first
    slides: tuple[DeepSliding, ...]  # likewise
    courses: tuple[Course, ...] = ()  # one for each of the result's joints
    trials: tuple[Trial, ...] = ()
    # By the offsets of the moving loads, where they are worst. The first is the one that is worked.
    places: Mapping[tuple[float, ...], StabilityResult] = {}
    cases: tuple[tuple[str, StabilityResult], ...] = ()  # those that the outcome speaks for

    @property
    def hardest(self) -> State:
        return max(self.balance.hardest, self.tipping.hardest, key=lambda state: state.bearing.peak)
