"""Which classic mistakes explain a drawing that is off, and whether the evidence singles one out."""

import math
from collections.abc import Iterable
from itertools import combinations
from typing import NamedTuple

import numpy as np

from poncelet.checking.allowance import Allowance, Evidence, most_misfit
from poncelet.checking.attempt import Attempt
from poncelet.checking.mistakes import Mistake
from poncelet.checking.pencil import NO_ERRORS, READ_LENGTHS, readings
from poncelet.checking.slips import Slips

_RIVAL = 1 / 12  # a mistake at least this likely, beside the likeliest, is offered with it
# By the number of values: how many times likelier than all nameless slips a mistake must be, to be named.
# The fewer the values, the more slips there are that `Slips` does not know and that would look the same.
_ODDS = {1: math.inf, 2: 150, 3: 150, 4: 100, 5: 40}
_ODDS_WITH_MORE = 15
_TELLS_APART = 3  # tolerances between what two mistakes give for a value
_USUAL_SHARE = 0.03  # of a length or a force, that drafting error takes up besides
_SUGGESTED = ("BD", "BH", "BE", "CE", "slip_angle", "force")


class Fit(NamedTuple):
    mistake: Mistake
    force_factor: float
    allowed: Allowance
    likelihood: float  # exp(−χ²/2), times the mistake's frequency

    @property
    def density(self) -> float:
        """A mistake that spreads the values widely fits more easily, and counts for less."""
        return self.likelihood / float(np.prod(np.diag(self.allowed.lower)))


def fitting(mistakes: Iterable[Mistake], evidence: Evidence, right: Attempt, honest: Allowance) -> list[Fit]:
    """The best form of each mistake that explains all the values about as well as any, likeliest first."""
    fits: list[Fit] = []
    for mistake in mistakes:
        drawn = honest if mistake.attempt is right else evidence.allowance(mistake.attempt)
        if drawn is None:
            continue
        for factor in mistake.force_factors:
            allowed = evidence.with_force(drawn, factor)
            misfit = allowed.misfit(evidence.numbers)
            if misfit <= most_misfit(len(evidence.keys)):
                fits.append(Fit(mistake, factor, allowed, mistake.frequency * math.exp(-misfit / 2)))
    best: dict[str, Fit] = {}
    for fit in sorted(fits, key=lambda fit: -fit.density):
        best.setdefault(fit.mistake.code, fit)
    likeliest = max((fit.density for fit in fits), default=0)
    return [fit for fit in best.values() if fit.density >= _RIVAL * likeliest]


def singled_out(fit: Fit, evidence: Evidence, slips: Slips, honest: Allowance) -> bool:
    """Whether the mistake is far likelier than a nameless slip, or than a hand that is merely very rough."""
    count = len(evidence.keys)
    if count == 1:
        return False
    otherwise = slips.likelihood(fit.allowed) + math.exp(-honest.misfit(evidence.numbers) / 2)
    return fit.likelihood > _ODDS.get(count, _ODDS_WITH_MORE) * otherwise


def worth_measuring(fits: list[Fit], evidence: Evidence, available: Iterable[str]) -> list[str]:
    """The values not yet given that would best tell the mistakes apart; for a lone mistake, any of them."""
    keys = [key for key in _SUGGESTED if key in available and key not in evidence.keys]
    if len(fits) < 2:
        return keys
    drawings = [readings(fit.mistake.attempt, NO_ERRORS) for fit in fits]
    for drawing, fit in zip(drawings, fits, strict=True):
        drawing["force"] *= fit.force_factor

    def gap(key: str, one: dict[str, float], other: dict[str, float]) -> float:
        if key not in one or key not in other:
            return math.inf
        usual = evidence.angle if key == "slip_angle" else _USUAL_SHARE * abs(one[key])
        return abs(one[key] - other[key]) / max(usual, evidence.length if key in READ_LENGTHS else 1e-9)

    chosen = set()
    for pair in combinations(drawings, 2):
        gaps = {key: gap(key, *pair) for key in keys}
        if gaps and max(gaps.values()) > _TELLS_APART:
            chosen.add(max(gaps, key=gaps.__getitem__))
    return [key for key in keys if key in chosen]
