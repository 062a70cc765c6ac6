"""Which classic mistakes explain a drawing that is off, and whether the evidence singles one out."""

import math
from collections.abc import Iterable
from itertools import combinations
from typing import NamedTuple

import numpy as np

from poncelet.checking.allowance import Allowance, most_misfit
from poncelet.checking.faces.attempt import Attempt
from poncelet.checking.faces.evidence import READ_LENGTHS, Evidence, readings
from poncelet.checking.faces.mistakes import Mistake
from poncelet.checking.faces.slips import WRONG_ANGLES, Slips

_RIVAL = 1 / 12  # a mistake at least this likely, beside the likeliest, is offered with it
# By the number of values: how many times likelier than all nameless slips a mistake must be, to be named.
# The fewer the values, the more slips there are that `Slips` does not know and that would look the same.
_ODDS = {1: math.inf, 2: 150, 3: 150, 4: 100, 5: 40}
_ODDS_WITH_MORE = 15
_TELLS_APART = 3  # tolerances between what two mistakes give for a value
_USUAL_SHARE = 0.03  # of a length or a force, that drafting error takes up besides
_ODDS_OF_AN_ANGLE = 3  # over all other slips
_ODDS_OVER_CLASSIC = 0.2  # over the classic mistakes that draw the same line at about that angle
_FAR_OFF = 7  # standard deviations of the right drawing
_FEWEST_FOR_AN_ANGLE = 3  # values: any two can be met by turning one line or another
SUGGESTED = ("BD", "BH", "BE", "CE", "slip_angle", "force")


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
        if _is_far_off(mistake.attempt, evidence, honest):
            continue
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


def _is_far_off(attempt: Attempt, evidence: Evidence, honest: Allowance) -> bool:
    """A quick test, by values that no mistake makes much less certain. It spares most of the replays."""
    if attempt.size != 1 or attempt.midpoint_at or evidence.pinned:  # its record does not give those values
        return False
    exact = attempt.values_of(attempt.working.construction)
    return any(
        abs(evidence.levelled(key, exact[key]) - number) > _FAR_OFF * deviation
        for key, number, deviation in zip(evidence.keys, evidence.numbers, honest.deviations, strict=True)
        if key in ("BH", "slip_angle") and key in exact
    )


def singled_out(fit: Fit, evidence: Evidence, slips: Slips, honest: Allowance) -> bool:
    """Whether the mistake is far likelier than a nameless slip, or than a hand that is merely very rough."""
    count = len(evidence.keys)
    if count == 1:
        return False
    otherwise = slips.likelihood(fit.allowed) + math.exp(-honest.misfit(evidence.numbers) / 2)
    return fit.likelihood > _ODDS.get(count, _ODDS_WITH_MORE) * otherwise


class WrongAngle(NamedTuple):
    code: str
    turn: float  # degrees, anticlockwise
    attempt: Attempt
    drawn: Allowance
    certain: bool  # that this line is at fault
    has_no_cause: bool  # among the classic mistakes


def wrong_angle(
    fits: list[Fit], evidence: Evidence, slips: Slips, right: Attempt, honest: Allowance, first: int
) -> WrongAngle | None:
    """The line whose angle best explains the drawing, or its earlier steps if no one slip explains them all.

    `first` is the row of the first value that is off.
    """
    counts = range(evidence.on_paper, max(first + 1, _FEWEST_FOR_AN_ANGLE - 1), -1)
    for count in [evidence.on_paper] if fits or not counts else counts:
        code, turn = guess = slips.likeliest_angle(honest, count)
        spread = evidence.allowance(right.askew(**dict.fromkeys(WRONG_ANGLES[code], turn)))
        if spread is None:
            return None
        code, turn = slips.likeliest_angle(spread, count)  # its own errors differ from the right drawing's
        attempt = right.askew(**dict.fromkeys(WRONG_ANGLES[code], turn))
        drawn = spread if (code, turn) == guess else evidence.allowance(attempt)
        if drawn and drawn.misfit(evidence.numbers, count) <= most_misfit(count):
            own = slips.likelihood(drawn, count, code)
            others = (
                slips.likelihood(drawn, count) - own + math.exp(-honest.misfit(evidence.numbers, count) / 2)
            )
            classic = sum(
                fit.mistake.frequency * math.exp(-fit.allowed.misfit(evidence.numbers, count) / 2)
                for fit in fits
            )
            certain = count >= _FEWEST_FOR_AN_ANGLE and own > _ODDS_OF_AN_ANGLE * others
            return WrongAngle(code, turn, attempt, drawn, certain, own > _ODDS_OVER_CLASSIC * classic)
        if slips.least_misfit(spread, count) <= most_misfit(count):
            break
    return None


def worth_measuring(fits: list[Fit], evidence: Evidence, available: Iterable[str]) -> list[str]:
    """The values not yet given that would best tell the mistakes apart; for a lone mistake, any of them."""
    keys = [key for key in SUGGESTED if key in available and key not in evidence.keys]
    if len(fits) < 2:
        return keys
    drawings = [readings(fit.mistake.attempt, {}) for fit in fits]
    for drawing, fit in zip(drawings, fits, strict=True):
        drawing["force"] *= fit.force_factor

    def gap(key: str, one: dict[str, float], other: dict[str, float]) -> float:
        if key not in one or key not in other:
            return math.inf
        usual = evidence.steadiness.angle if key == "slip_angle" else _USUAL_SHARE * abs(one[key])
        return abs(one[key] - other[key]) / max(
            usual, evidence.steadiness.length if key in READ_LENGTHS else 1e-9
        )

    chosen = set()
    for pair in combinations(drawings, 2):
        gaps = {key: gap(key, *pair) for key in keys}
        if gaps and max(gaps.values()) > _TELLS_APART:
            chosen.add(max(gaps, key=gaps.__getitem__))
    return [key for key in keys if key in chosen]
