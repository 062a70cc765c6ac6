"""Measurements that fit the right drawing, but would fit a mistaken one as well."""

import math
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

import numpy as np

from poncelet.checking.allowance import Allowance
from poncelet.checking.faces.attempt import Attempt, Values
from poncelet.checking.faces.evidence import Evidence
from poncelet.checking.faces.mistakes import Mistake
from poncelet.checking.faces.slips import WRONG_ANGLES

_ASKEW = (-8, -5, 5, 8)  # degrees: lines as far astray as this are mistakes
_ASKEW_FREQUENCY = 0.2  # beside a classic mistake
_RIVAL = 0.3  # a mistake at least this likely, beside the right drawing, is not ruled out
# A mistake that moves no given value by this much is not one that those values speak of.
_TELLING_SHARE, _TELLING_DEGREES = 0.04, 2
_SETTLED = 3.5  # standard deviations between the right drawing and the mistaken one


class Doubt(NamedTuple):
    rivals: tuple[str, ...]  # likeliest first
    to_measure: str


def doubt(
    mistakes: Iterable[Mistake], right: Attempt, share: float, evidence: Evidence, further: Values
) -> Doubt | None:
    """`further` are the right values of what was not measured. None unless one of them would settle it."""
    values = dict(sorted({**further, **evidence.values}.items(), key=lambda item: item[0] == "force"))
    whole = Evidence(values, evidence.steadiness, evidence.pinned)
    drawn = whole.allowance(right)
    if drawn is None:
        return None
    allowed = whole.with_force(drawn, share)
    given = [whole.keys.index(key) for key in evidence.keys]
    least = np.array([_TELLING_DEGREES if "angle" in key else _TELLING_SHARE for key in evidence.keys])
    gaps = whole.numbers - allowed.exact
    # A force that is some way off, with no triangle to account for it, is suspect of any mistake.
    is_bare = "CE" in further and "force" in evidence.keys and abs(gaps[-1]) > _TELLING_SHARE
    rivals = []
    for code, frequency, shift in _shifts([*mistakes, *_askew(right)], whole, allowed):
        gain = _misfit(allowed, gaps, given) - _misfit(allowed, gaps - shift, given)
        odds = math.log(frequency) + gain / 2
        if (gain / 2 if is_bare else odds) > math.log(_RIVAL) and np.any(abs(shift[given]) > least):
            apart = {
                key: math.sqrt(_misfit(allowed, shift, [*given, whole.keys.index(key)])) for key in further
            }
            if max(apart.values()) > _SETTLED:
                rivals.append((odds, code, apart))
    if not rivals:
        return None
    rivals.sort(key=lambda rival: -rival[0])

    def worth(key: str) -> tuple[float, float]:
        """The odds of the mistakes that it settles, and how surely it settles the likeliest."""
        settled = (math.exp(odds - rivals[0][0]) for odds, _, apart in rivals if apart[key] > _SETTLED)
        return sum(settled), rivals[0][2][key]

    return Doubt(tuple(dict.fromkeys(code for _, code, _ in rivals)), max(further, key=worth))


def _askew(right: Attempt) -> Iterator[Mistake]:
    for code, lines in WRONG_ANGLES.items():
        for turn in _ASKEW:
            yield Mistake(code, right.askew(**dict.fromkeys(lines, turn)), right.shares(), _ASKEW_FREQUENCY)


def _shifts(
    mistakes: Iterable[Mistake], whole: Evidence, allowed: Allowance
) -> Iterator[tuple[str, float, Any]]:
    """How far each mistake, drawn exactly, moves every value."""
    for mistake in mistakes:
        exact = whole.drawn(mistake.attempt, {})
        for factor in mistake.force_factors if exact is not None and np.isfinite(exact).all() else ():
            worked = whole.with_force(allowed._replace(exact=exact.ravel()), factor).exact
            yield mistake.code, mistake.frequency, worked - allowed.exact


def _misfit(allowed: Allowance, gaps: Any, rows: list[int]) -> float:
    lower = allowed.lower[rows]
    return float(gaps[rows] @ np.linalg.solve(lower @ lower.T, gaps[rows]))
