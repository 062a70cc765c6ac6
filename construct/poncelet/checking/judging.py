"""Judging the measurements of one face."""

from typing import Any, NamedTuple

import numpy as np
from msgspec import structs

from poncelet.checking.allowance import Allowance, allowance
from poncelet.checking.attempt import Attempt, Values
from poncelet.checking.mistakes import mistakes
from poncelet.errors import InputError
from poncelet.geometry import GeometryError
from poncelet.problem.model import LENGTHS, Measured, Problem

# A value inside its tolerance is still off if it is this many narrow ones from what the earlier values give.
_OUT_OF_STEP = 2.0
# Misfits are in squared tolerances. A mistake is named only if the next best is worse by the margin.
_WORST_FIT, _MARGIN = 6.0, 0.7
_FREE_FACTOR = 0.8  # added to the misfit of a wrong scale, which fits more easily for its free factor
_USUAL_SCALE = 100  # for the tolerance of lengths that are given at full size

Row = tuple[str, str, str, str, str, str]
"""A comparison as text: its name, the two values, the tolerance, the unit and the outcome."""


class Compared(NamedTuple):
    """In metres, degrees and kN/m."""

    key: str
    measured: float
    expected: float
    tolerance: float

    @property
    def passed(self) -> bool:
        return abs(self.measured - self.expected) <= self.tolerance


class Judgement(NamedTuple):
    compared: list[Compared]
    first_wrong: str | None
    candidates: list[str]  # the mistakes that explain every measurement
    follows: bool | None  # whether the later steps follow from the first wrong one; None if there are none
    right: Attempt
    theirs: Attempt  # the best account of what the student did
    values: Values


class _Fit(NamedTuple):
    misfit: float
    attempt: Attempt
    allowed: Allowance


def judge(problem: Problem, sign: int, index: int, measured: Measured) -> Judgement:
    """Compare face `index` with the right construction, and if it is off, with each classic mistake."""
    values, keys = measured.on_the_ground(), list(measured.values)
    numbers = np.array([values[key] for key in keys])
    on_the_ground = measured.length_tolerance * (measured.scale or _USUAL_SCALE) / problem.system.millimetres
    tolerances = on_the_ground, measured.angle_tolerance

    def fitted(attempt: Attempt) -> _Fit | None:
        """On a broken back the force may be the real face's, or that of the whole fictitious wall."""
        shares = dict.fromkeys((attempt.share if "force" in keys else 1.0, 1.0))
        options = [structs.replace(attempt, force_factor=attempt.force_factor * share) for share in shares]
        found = [(option, allowance(option, keys, *tolerances)) for option in options]
        fits = [
            _Fit(allowed.misfit(numbers), option, allowed) for option, allowed in found if allowed is not None
        ]
        return min(fits, key=lambda fit: fit.misfit, default=None)

    right = Attempt.on(problem, sign, index)
    best = fitted(right)
    if best is None:
        missing = next(key for key in keys if key not in right.draw().values)
        raise InputError("not-on-this-drawing", f"measured.{missing}")
    compared = _compared(keys, numbers, best.allowed)
    wrong = next((item.key for item in compared if not item.passed), None)
    if wrong is None:
        return Judgement(compared, None, [], None, right, right, values)

    explaining: dict[str, _Fit] = {}
    for code, attempt in mistakes(problem, sign, index, right, values):
        fit = fitted(attempt)
        if fit is None or not _explains(fit, keys, numbers):
            continue
        if attempt.size != 1:
            fit = fit._replace(misfit=fit.misfit + _FREE_FACTOR)
        if code not in explaining or fit.misfit < explaining[code].misfit:
            explaining[code] = fit
    least = min((fit.misfit for fit in explaining.values()), default=0)
    candidates = [code for code, fit in explaining.items() if fit.misfit < least + _MARGIN]
    follows = None
    if wrong != keys[-1]:
        follows = bool(candidates) or _follows(best.attempt, compared, wrong, best.allowed)
    theirs = explaining[candidates[0]].attempt if len(candidates) == 1 else right
    return Judgement(compared, wrong, candidates, follows, right, theirs, values)


def _explains(fit: _Fit, keys: list[str], numbers: Any) -> bool:
    return fit.misfit <= _WORST_FIT and all(item.passed for item in _compared(keys, numbers, fit.allowed))


def _compared(keys: list[str], numbers: Any, allowed: Allowance) -> list[Compared]:
    rows: list[Compared] = []
    whole = zip(keys, numbers.tolist(), allowed.expected.tolist(), allowed.tolerances.tolist(), strict=True)
    for row, expected, own in zip(whole, *allowed.in_turn(numbers), strict=True):
        outright, in_step = Compared(*row), Compared(*row[:2], float(expected), _OUT_OF_STEP * float(own))
        right_so_far = all(item.passed for item in (*rows, outright))
        rows.append(in_step if right_so_far and not in_step.passed else outright)
    return rows


def _follows(right: Attempt, compared: list[Compared], wrong: str, allowed: Allowance) -> bool:
    """Replay the construction from the student's own lengths, and see whether each later value comes out."""
    keys = [item.key for item in compared]
    for position in range(keys.index(wrong) + 1, len(keys)):
        item, given = compared[position], {earlier.key: earlier.measured for earlier in compared[:position]}
        try:
            expected = right.draw(
                given={key: value for key, value in given.items() if key in LENGTHS}
            ).values[item.key]
        except (GeometryError, ZeroDivisionError):
            return False
        growth = max(abs(expected / allowed.expected[position]), 1) if item.key == "force" and expected else 1
        if abs(item.measured - expected) > allowed.tolerances[position] * growth:
            return False
    return True
