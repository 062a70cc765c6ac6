"""The systems of units. Each is consistent, so the mechanics need not know which one is in use.

One system is current inside `with measured_in(...)`: it names the units in all that is said there.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

FOOT = 0.3048  # m
GRAVITY = 9.80665  # m/s², and so the kN in a tonne-force
POUND = 0.45359237 * GRAVITY / 1000  # kN
INCHES_IN_FOOT = 12
# An architect's scale ruler: the N of 1:N, and the inches that stand for a foot.
ARCHITECTS_SCALES = {
    4: "3", 8: "1 1/2", 12: "1", 16: "3/4", 24: "1/2", 32: "3/8",
    48: "1/4", 64: "3/16", 96: "1/8", 128: "3/32", 192: "1/16",
}  # fmt: skip

# Each kind of quantity, with the powers of force and of length in it. "A run" is a unit length of wall.
KINDS = {
    "length": (0, 1),
    "area": (0, 2),
    "per_length": (0, -1),
    "force": (1, 0),
    "force_run": (1, -1),
    "moment_run": (1, 0),
    "pressure": (1, -2),
    "unit_weight": (1, -3),
}


class System(NamedTuple):
    name: str
    metres: float  # in its unit of length
    kilonewtons: float  # in its unit of force
    # Unit weights, as the system's own books round them.
    water: float
    concrete: float
    force_decimals: int = 1  # that a column of forces or moments needs
    paper_unit: float = 10.0  # mm; a force scale is so much to this

    @property
    def in_feet(self) -> bool:
        """Its drawings then take the scales and the paper of American practice."""
        return self.metres == FOOT

    @property
    def millimetres(self) -> float:
        """In its unit of length."""
        return 1000 * self.metres

    @property
    def least_decimals(self) -> int:
        """Of a result. In pounds the whole part alone has all the figures that mean anything."""
        return min(self.force_decimals, 1)

    def size(self, kind: str) -> float:
        """Of its unit of a kind, in m and kN."""
        force, length = KINDS[kind]
        return self.kilonewtons**force * self.metres**length

    def from_si(self, value: float, kind: str) -> float:
        return value / self.size(kind)

    def to_si(self, value: float, kind: str) -> float:
        return value * self.size(kind)


SI = System("si", 1.0, 1.0, water=9.81, concrete=25.0)
US = System("us", FOOT, POUND, water=62.4, concrete=150.0, force_decimals=0, paper_unit=25.4)
TONNE = System("tonne", 1.0, GRAVITY, water=1.0, concrete=2.5, force_decimals=2)
SYSTEMS = {system.name: system for system in (SI, US, TONNE)}

_CURRENT = ContextVar("units", default=SI)


def current_system() -> System:
    return _CURRENT.get()


@contextmanager
def measured_in(system: System) -> Iterator[None]:
    token = _CURRENT.set(system)
    try:
        yield
    finally:
        _CURRENT.reset(token)
