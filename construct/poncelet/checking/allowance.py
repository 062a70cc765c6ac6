"""Honest drafting error, carried through the later steps."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from poncelet.checking.attempt import Attempt, Values
from poncelet.geometry import GeometryError

_SMALL = 1e-6  # of a tolerance: the step of a derivative
# The least tolerances: for a value that no error reaches, and so that the matrix can always be inverted.
_FLOOR = 0.05  # of the tolerance of a length or an angle
_FORCE_FLOOR = 0.002  # of the force
_ZERO_FORCE_FLOOR = 1e-9  # kN/m
_NEARLY_PARALLEL = 15  # angle tolerances between the slope line and the ground
_LENGTH_SOURCES = ("D", "H", "J", "E", "C", "CE", "height")


class Allowance(NamedTuple):
    """What an attempt should give for the keys that were measured, and how their errors move together."""

    expected: Any
    covariance: Any  # with each source of error at its full tolerance, added in quadrature

    @property
    def tolerances(self) -> Any:
        return np.sqrt(np.diag(self.covariance))

    def in_turn(self, measured: Any) -> tuple[Any, Any]:
        """What each value should be, and within what, once the values before it are as they were measured."""
        lower = np.linalg.cholesky(self.covariance)
        own = np.diag(lower)
        return measured - own * np.linalg.solve(lower, measured - self.expected), own

    def misfit(self, measured: Any) -> float:
        """The least sum of squared errors, in tolerances, that accounts for all the values."""
        gap = measured - self.expected
        return float(gap @ np.linalg.solve(self.covariance, gap))


def allowance(attempt: Attempt, keys: list[str], length: float, angle: float) -> Allowance | None:
    """`length` is in metres on the ground. None if the attempt has no such values."""
    try:
        values = attempt.draw().values
    except GeometryError:
        return None
    if not values.keys() >= set(keys):
        return None
    expected = np.array([values[key] for key in keys])
    shifts = np.array([*_shifts(attempt, keys, expected, length, angle)])
    floors = [_floor(key, values[key], length, angle) for key in keys]
    # Where the record has no J, no error of its own has been carried to BJ.
    has_j = any(record.name == "J" for record in attempt.records)
    own = [length if key == "BJ" and not has_j else 0.0 for key in keys]
    return Allowance(expected, shifts.T @ shifts + np.diag(np.square(floors) + np.square(own)))


def _floor(key: str, value: float, length: float, angle: float) -> float:
    if key == "force":
        return _FORCE_FLOOR * value + _ZERO_FORCE_FLOOR
    return _FLOOR * (angle if key == "slip_angle" else length)


def _shifts(attempt: Attempt, keys: list[str], expected: Any, length: float, angle: float) -> Iterator[Any]:
    """How far all the values move, for each source of error at its full tolerance."""

    def shift(errors: Values, times: float) -> Any:
        try:
            values = attempt.draw(errors).values
        except GeometryError:
            return np.zeros(len(keys))
        return (np.array([values[key] for key in keys]) - expected) * times

    # D runs off quickly as the slope line nears the ground, so there a derivative would allow too little.
    reserve = attempt.working.angles.slope_reserve
    turn = min(angle, reserve / 2) * -attempt.working.angles.sign
    if 0 < reserve < _NEARLY_PARALLEL * angle:
        yield shift({"slope": turn}, 1)
    else:
        yield shift({"slope": _SMALL * angle}, 1 / _SMALL)
    yield shift({"base": _SMALL * angle}, 1 / _SMALL)
    yield shift({"slip_angle": angle}, 1)
    for source in _LENGTH_SOURCES:
        # Toward B for H and away for D, which keeps a perpendicular inside its semicircle.
        yield shift({source: _SMALL * length * (-1 if source == "H" else 1)}, 1 / _SMALL)
