"""Honest drafting error: what it does to all the measurements of a drawing together."""

import math
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np

from poncelet.checking.hand import Deviations, Errors, Source

_SMALL = 1e-4  # of a standard deviation: the step of a derivative
_FARTHEST = 3.5  # standard deviations: errors beyond these are not honest, and the model is not taken there
_HOPELESS = 150  # a misfit that no curvature of the model could account for
_REFITS = 2
_RARE = 2.75  # standard deviations: 3 drawings in 1,000

Model = Callable[[Errors], Any]
"""What drawings with these errors would measure: a row for each value, and a column for each drawing."""


def most_misfit(count: int, rarity: float = _RARE) -> float:
    """The χ² of `count` values as rare as `rarity` standard deviations (Wilson and Hilferty, 1931)."""
    spread = 2 / (9 * count)
    return count * (1 - spread + rarity * math.sqrt(spread)) ** 3


class Steadiness(NamedTuple):
    """The most that one stroke is honestly out, in the drawing's own unit of length and in degrees."""

    length: float
    angle: float

    def of(self, shares: Deviations) -> dict[Source, float]:
        return {
            key: share * (self.angle if key[1] == "turn" else self.length) for key, share in shares.items()
        }


class Allowance(NamedTuple):
    """What a drawing should measure, and how errors spread it."""

    exact: Any
    centre: Any  # `exact`, but for the model's curvature between no errors and the likeliest ones
    lower: Any  # the Cholesky factor of the covariance

    @property
    def deviations(self) -> Any:
        return np.linalg.norm(self.lower, axis=1)

    def surprises(self, values: Any) -> Any:
        """How far each value is from what those before it give, in its own standard deviations."""
        return np.linalg.solve(self.lower, values - self.centre)

    def misfit(self, values: Any, count: int | None = None) -> float:
        """The least sum of squared errors, in standard deviations, that accounts for the first values: χ²."""
        return float(np.sum(self.surprises(values)[:count] ** 2))


def linearised(model: Model, deviations: Mapping[Source, float], errors: Any) -> tuple[Any, Any] | None:
    """The values at these errors, and their slopes by each; errors are in standard deviations here."""
    steps = errors[:, None] + _SMALL * np.eye(len(errors), len(errors) + 1, 1)
    sizes = np.fromiter(deviations.values(), float)[:, None]
    table = model(dict(zip(deviations, steps * sizes, strict=True)))
    if table is None or not np.isfinite(table[:, 0]).all():
        return None
    return table[:, 0], np.nan_to_num((table[:, 1:] - table[:, :1]) / _SMALL, posinf=0, neginf=0)


def allowance(
    model: Model, deviations: Mapping[Source, float], values: Any, floors: Any, fitted: int
) -> Allowance | None:
    """Linearised at no errors, then again at the likeliest ones, which matters where lines glance.

    Those are found from the first `fitted` of the values. `floors` are the least deviations of the values.
    None if the model gives no such drawing.
    """
    errors, found = np.zeros(len(deviations)), None
    farthest = max(_FARTHEST**2, 1.5 * fitted)
    for _ in range(1 + _REFITS):
        if not (linear := linearised(model, deviations, errors)):
            break
        drawn, slopes = linear
        covariance = slopes @ slopes.T + np.diag(floors**2)
        covariance *= 1 + np.eye(len(values)) * _SMALL**2  # keeps it positive where slopes are huge
        centre = drawn - slopes @ errors
        found = Allowance(found.exact if found else centre, centre, np.linalg.cholesky(covariance))

        gap = (values - centre)[:fitted]
        weights = np.linalg.solve(covariance[:fitted, :fitted], gap)
        likeliest, misfit = slopes[:fitted].T @ weights, gap @ weights
        if misfit > farthest:
            likeliest *= math.sqrt(farthest / misfit)
        if misfit > _HOPELESS + farthest or np.linalg.norm(likeliest - errors) < 1:
            break
        errors = likeliest
    return found
