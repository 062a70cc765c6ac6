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

    def size(self, kind: str) -> float:
        """Of its unit of a kind, in m and kN."""
        force, length = KINDS[kind]
        return self.kilonewtons**force * self.metres**length

    def from_si(self, value: float, kind: str) -> float:
        return value / self.size(kind)

    def to_si(self, value: float, kind: str) -> float:
        return value * self.size(kind)


SI = System("si", 1.0, 1.0, water=9.81, concrete=25.0)
US = System("us", FOOT, POUND, water=62.4, concrete=150.0)
TONNE = System("tonne", 1.0, GRAVITY, water=1.0, concrete=2.5)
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
