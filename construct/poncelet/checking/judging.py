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
_WORST_FIT, _MARGIN, _FREE_FACTOR = 6.0, 0.7, 0.8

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


def judge(problem: Problem, sign: int, index: int, measured: Measured) -> Judgement:
    values, keys = measured.on_the_ground(), list(measured.values)
    numbers = np.array([values[key] for key in keys])
    tolerances = measured.length_tolerance * (measured.scale or 100) / 1000, measured.angle_tolerance

    def fitted(attempt: Attempt) -> tuple[float, Attempt, Allowance] | None:
        """On a broken back the force may be the real face's, or that of the whole fictitious wall."""
        shares = dict.fromkeys((attempt.share if "force" in keys else 1.0, 1.0))
        options = [structs.replace(attempt, force_factor=attempt.force_factor * share) for share in shares]
        found = [(option, allowance(option, keys, *tolerances)) for option in options]
        fits = [
            (allowed.misfit(numbers), option, allowed) for option, allowed in found if allowed is not None
        ]
        return min(fits, key=lambda fit: fit[0], default=None)

    right = Attempt.on(problem, sign, index)
    if (best := fitted(right)) is None:
        missing = next(key for key in keys if key not in right.draw().values)
        raise InputError("not-on-this-drawing", f"measured.{missing}")
    compared = _compared(keys, numbers, best[2])
    wrong = next((item.key for item in compared if not item.passed), None)
    if wrong is None:
        return Judgement(compared, None, [], None, right, right, values)

    explaining: dict[str, tuple[float, Attempt]] = {}
    for code, attempt in mistakes(problem, sign, index, right, values):
        if (
            (fit := fitted(attempt))
            and fit[0] <= _WORST_FIT
            and all(item.passed for item in _compared(keys, numbers, fit[2]))
        ):
            misfit = fit[0] + _FREE_FACTOR * (attempt.size != 1)
            if misfit < explaining.get(code, (np.inf,))[0]:
                explaining[code] = misfit, fit[1]
    least = min((misfit for misfit, _ in explaining.values()), default=0)
    candidates = [code for code, (misfit, _) in explaining.items() if misfit < least + _MARGIN]
    follows = None if wrong == keys[-1] else bool(candidates) or _follows(best[1], compared, wrong, best[2])
    theirs = explaining[candidates[0]][1] if len(candidates) == 1 else right
    return Judgement(compared, wrong, candidates, follows, right, theirs, values)


def _compared(keys: list[str], numbers: Any, allowed: Allowance) -> list[Compared]:
    rows: list[Compared] = []
    whole = zip(keys, numbers.tolist(), allowed.expected.tolist(), allowed.tolerances.tolist(), strict=True)
    for row, expected, own in zip(whole, *allowed.in_turn(numbers), strict=True):
        outright, in_step = Compared(*row), Compared(*row[:2], float(expected), _OUT_OF_STEP * float(own))
        rows.append(
            in_step if all(item.passed for item in (*rows, outright)) and not in_step.passed else outright
        )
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
