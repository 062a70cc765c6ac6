"""The range that each kind of quantity may take."""

from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from typing import NamedTuple

from poncelet.words.units import SI, current_system

KIND_OF_UNIT = {"m": "length", "kN/m": "force_run", "kPa": "pressure", "kN/m³": "unit_weight"}


class Range(NamedTuple):
    low: float
    high: float
    unit: str = ""  # by its name in SI
    in_si: bool = False  # the bounds are physical ones, and not numbers of the problem

    def restated(self) -> "Range":
        """In the units in use, rounded outward, so that a wall allowed in SI is allowed in them all."""
        system = current_system()
        if not self.in_si or system == SI:
            return self
        low, high = (system.from_si(bound, KIND_OF_UNIT[self.unit]) for bound in (self.low, self.high))
        return Range(_round_bound(low, ROUND_FLOOR), _round_bound(high, ROUND_CEILING), self.unit)

    def __contains__(self, value: object) -> bool:
        return isinstance(value, float) and self.low <= value <= self.high


def _round_bound(bound: float, rounding: str) -> float:
    return float(Context(prec=2, rounding=rounding).create_decimal(repr(bound)))


SIZE = Range(0.001, 1000, "m", in_si=True)
INCLINATION = Range(-89, 89, "°")
FRICTION = Range(0, 89, "°")
UNIT_WEIGHT = Range(0.001, 1000, "kN/m³", in_si=True)
PRESSURE = Range(0, 100_000, "kPa", in_si=True)
FORCE = Range(0, 1e7, "kN/m", in_si=True)
COORDINATE = Range(-100_000, 100_000, "m", in_si=True)
SCALE = Range(0.001, 100_000)
USUAL_RANGES = {
    "length": SIZE,
    "degrees": INCLINATION,
    "unit_weight": UNIT_WEIGHT,
    "pressure": PRESSURE,
    "force_run": FORCE,
    "points": COORDINATE,
    "point": COORDINATE,
    "lengths": COORDINATE,
    "mm": Range(0, 2000, "mm"),
}
