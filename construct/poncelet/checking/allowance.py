"""Honest drafting error: what it does to all the measurements of a drawing together."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from poncelet.checking.attempt import Attempt, Values
from poncelet.checking.pencil import DIRECTIONS, READ_LENGTHS, SHIFTS, TURNS, Errors, readings

_SOURCES = (*TURNS, *SHIFTS)
_SMALL = 1e-4  # of a standard deviation: the step of a derivative
_STEPS = np.hstack([np.zeros((len(_SOURCES), 1)), _SMALL * np.eye(len(_SOURCES))])
_SHORT = 10  # length tolerances. The error of a length under this does not shrink with it.
_LEAST_FORCE = 1e-9  # keeps the logarithm of a zero force finite
_FORCE_ROUNDING = 0.003  # of the force: three figures, in γ′, sin ψ and the result
_COARSEST_ROUNDING = 0.015  # of the force: the most that a whole number is taken to hide
_FLOOR = 1e-4  # the least deviation of any value, so that the matrix can always be inverted
_FARTHEST = 3.5  # standard deviations: errors beyond these are not honest, and the model is not taken there
_HOPELESS = 150  # a misfit that no curvature of the model could account for
_REFITS = 2
_RARE = 2.75  # standard deviations: 3 drawings in 1,000


def most_misfit(count: int, rarity: float = _RARE) -> float:
    """The χ² of `count` values as rare as `rarity` standard deviations (Wilson and Hilferty, 1931)."""
    spread = 2 / (9 * count)
    return count * (1 - spread + rarity * math.sqrt(spread)) ** 3


class Allowance(NamedTuple):
    """What an attempt should give for the measured keys, as `Evidence.levelled`, and how errors spread it."""

    exact: Any
    centre: Any  # `exact`, but for the model's curvature between no errors and the likeliest ones
    lower: Any  # the Cholesky factor of the covariance

    @property
    def deviations(self) -> Any:
        return np.linalg.norm(self.lower, axis=1)

    def surprises(self, values: Any) -> Any:
        """How far each value is from what those before it give, in its own standard deviations."""
        return np.linalg.solve(self.lower, values - self.centre)

    def misfit(self, values: Any) -> float:
        """The least sum of squared errors, in standard deviations, that accounts for all the values: χ²."""
        return float(np.sum(self.surprises(values) ** 2))


class Evidence:
    """One face's measurements, in metres and degrees, and the steadiness that is asked of the hand."""

    def __init__(self, values: Values, length: float, angle: float, pinned: complex | None) -> None:
        self.values, self.keys, self.pinned = values, list(values), pinned
        self.length, self.angle = length, angle
        self.numbers = np.array([self.levelled(key, value) for key, value in values.items()])
        turns, shifts = np.array([*TURNS.values()]), np.array([*SHIFTS.values()])
        self._deviations = np.concatenate([angle * turns, length * shifts])[:, None]
        self._floors = np.diag([self._floor(key) ** 2 for key in self.keys])

    def levelled(self, key: str, value: Any) -> Any:
        """Lengths and forces as logarithms, in which the construction is nearly linear."""
        if key == "force":
            return np.log(np.maximum(value, _LEAST_FORCE))
        if key in DIRECTIONS:  # a line at 179° is next to one at 1°
            return (value - self.values[key] + 90) % 180 - 90 + self.values[key]
        return np.arcsinh(value / (_SHORT * self.length)) if key in READ_LENGTHS else value

    def plain(self, key: str, levelled: float) -> float:
        if key == "force":
            return float(np.exp(levelled))
        return float(np.sinh(levelled) * _SHORT * self.length if key in READ_LENGTHS else levelled)

    def drawn(self, attempt: Attempt, errors: Errors) -> Any:
        """A row for each key, and a column for each drawing. None if the attempt lacks a key."""
        values = readings(attempt, errors, self.pinned)
        if not values.keys() >= set(self.keys):
            return None
        return np.array(np.broadcast_arrays(*(self.levelled(key, values[key]) for key in self.keys)))

    def with_force(self, allowed: Allowance, factor: float) -> Allowance:
        """The same drawing, with the force worked out `factor` times as large."""
        shift = np.array([self.levelled(key, factor) if key == "force" else 0 for key in self.keys])
        return Allowance(allowed.exact + shift, allowed.centre + shift, allowed.lower)

    def allowance(self, attempt: Attempt) -> Allowance | None:
        """Linearised at no errors, then again at the likeliest ones, which matters where lines glance.

        The force takes no part in finding those, so that one allowance serves every way of working it out.
        """
        errors, found = np.zeros(len(_SOURCES)), None
        drawn = [row for row, key in enumerate(self.keys) if key != "force"]
        for _ in range(1 + _REFITS):
            columns: Mapping[str, Any] = dict(
                zip(_SOURCES, (errors[:, None] + _STEPS) * self._deviations, strict=True)
            )
            table = self.drawn(attempt, columns)
            if table is None or not np.isfinite(table).all():
                break
            slopes = (table[:, 1:] - table[:, :1]) / _SMALL
            covariance = slopes @ slopes.T + self._floors
            covariance *= 1 + np.eye(len(self.keys)) * _SMALL**2  # keeps it positive where slopes are huge
            centre = table[:, 0] - slopes @ errors
            found = Allowance(found.exact if found else centre, centre, np.linalg.cholesky(covariance))

            gap = (self.numbers - centre)[drawn]
            weights = np.linalg.solve(covariance[np.ix_(drawn, drawn)], gap)
            likeliest, misfit = slopes[drawn].T @ weights, gap @ weights
            if misfit > _FARTHEST**2:
                likeliest *= _FARTHEST / np.sqrt(misfit)
            if misfit > _HOPELESS or np.linalg.norm(likeliest - errors) < 1:
                break
            errors = likeliest
        return found

    def _floor(self, key: str) -> float:
        if key != "force":
            return _FLOOR
        force = self.values[key]
        whole = min(0.3 / force, _COARSEST_ROUNDING) if force and force == round(force) else 0
        return float(np.hypot(_FORCE_ROUNDING, whole))
