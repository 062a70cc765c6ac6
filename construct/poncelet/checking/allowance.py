"""Honest drafting error, carried through the later steps."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from poncelet.checking.attempt import Attempt, Values
from poncelet.geometry import GeometryError

_SMALL = 1e-6  # of a tolerance: the step of a derivative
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
    # A floor, for a value that no error reaches, and so that the matrix can always be inverted.
    floors = [
        0.05 * angle
        if key == "slip_angle"
        else 0.002 * values[key] + 1e-9
        if key == "force"
        else 0.05 * length
        for key in keys
    ]
    own = [
        length * (key == "BJ" and not any(record.name == "J" for record in attempt.records)) for key in keys
    ]
    return Allowance(expected, shifts.T @ shifts + np.diag(np.square(floors) + np.square(own)))


def _shifts(attempt: Attempt, keys: list[str], expected: Any, length: float, angle: float) -> Iterator[Any]:
    def shift(errors: Values, times: float) -> Any:
        try:
            values = attempt.draw(errors).values
        except GeometryError:
            return np.zeros(len(keys))
        return (np.array([values[key] for key in keys]) - expected) * times

    # D runs off quickly as the slope line nears the ground, so there a derivative would allow too little.
    reserve = attempt.working.angles.slope_reserve
    turn = min(angle, reserve / 2) * -attempt.working.angles.sign
    yield (
        shift({"slope": turn}, 1)
        if 0 < reserve < 15 * angle
        else shift({"slope": _SMALL * angle}, 1 / _SMALL)
    )
    yield shift({"base": _SMALL * angle}, 1 / _SMALL)
    yield shift({"slip_angle": angle}, 1)
    for source in _LENGTH_SOURCES:
        # Toward B for H and away for D, which keeps a perpendicular inside its semicircle.
        yield shift({source: _SMALL * length * (-1 if source == "H" else 1)}, 1 / _SMALL)
