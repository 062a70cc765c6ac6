"""Judging the measurements of one face, as a whole."""

import math
from typing import NamedTuple

import numpy as np
from msgspec import structs

from poncelet.checking import naming
from poncelet.checking.allowance import Allowance, Evidence, most_misfit
from poncelet.checking.attempt import Attempt, Values
from poncelet.checking.mistakes import mistakes, squares_the_side
from poncelet.checking.pencil import READ_LENGTHS, directions
from poncelet.checking.slips import Slips
from poncelet.errors import InputError
from poncelet.geometry import GeometryError
from poncelet.problem.model import FACE_LENGTHS, Measured, Problem
from poncelet.statics.coulomb.steps import Case

# In standard deviations: how far a value may be from the right one, and from what the earlier values give.
_ASTRAY = 3.2
_ASTRAY_IF_TELLING = 1.8  # for a force that is ½γ′·CE² to the last figure
# For a few values the joint test is the only one, and may be stricter for the same share of false alarms.
_RARITY = {1: 2.15, 2: 2.35, 3: 2.55}
_WIDEST = 30  # of a logarithm: keeps a tolerance finite where two lines all but fail to meet
_BY_FORMULA = 0.005  # a force this near the right one is right, whatever the drawing gives
_NO_FORCE = 1e-9  # kN/m: the tolerance where the soil stands by itself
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
    right: Attempt
    theirs: Attempt  # the best account of what the student did
    values: Values
    first_wrong: str | None = None
    follows: bool | None = None  # whether the later steps follow from the first wrong one, if there are any
    candidates: tuple[str, ...] = ()  # the mistakes that explain every measurement
    diagnosis: str | None = None  # the one of them that the evidence singles out
    to_measure: tuple[str, ...] = ()  # the values that would settle it


class _Honest(NamedTuple):
    """One right way to draw the face and work out its force, set against the measurements."""

    attempt: Attempt
    drawn: Allowance  # with the weight of the whole triangle for the force
    share: float
    allowed: Allowance
    compared: list[Compared]

    @property
    def wrong(self) -> str | None:
        return next((item.key for item in self.compared if not item.passed), None)


def judge(problem: Problem, sign: int, index: int, measured: Measured) -> Judgement:
    """Ask whether small errors explain face `index`, and if not, which classic mistake does."""
    right = Attempt.on(problem, sign, index, on_face=bool(measured.values.keys() & FACE_LENGTHS))
    exact = right.draw().values
    for key in measured.values:
        if key not in right.measurable(exact):
            raise InputError("not-on-this-drawing", f"measured.{key}")
    if right.case is Case.SELF_SUPPORTING:
        item = Compared("force", measured.values["force"], 0.0, _NO_FORCE)
        return Judgement([item], right, right, measured.values, None if item.passed else "force")

    evidence = _evidence(problem, right, measured, exact)
    honest = _best_honest(right, evidence)
    right, wrong = honest.attempt, honest.wrong
    if wrong is None:
        return Judgement(honest.compared, right, right, evidence.values)

    fits = naming.fitting(mistakes(problem, sign, index, right, evidence), evidence, right, honest.drawn)
    named = len(fits) == 1 and naming.singled_out(
        fits[0], evidence, Slips(evidence, right, honest.allowed, honest.share), honest.allowed
    )
    follows = None
    if wrong != evidence.keys[-1]:
        follows = bool(fits) or _follows(honest, evidence)
    return Judgement(
        honest.compared,
        right,
        fits[0].mistake.attempt if named else right,
        evidence.values,
        first_wrong=wrong,
        follows=follows,
        candidates=tuple(fit.mistake.code for fit in fits),
        diagnosis=fits[0].mistake.code if named else None,
        to_measure=() if named else tuple(naming.worth_measuring(fits, evidence, exact)),
    )


def _evidence(problem: Problem, right: Attempt, measured: Measured, exact: Values) -> Evidence:
    values, points = measured.on_the_ground(), measured.points
    if points and "BH" in exact:
        # Points also tell which way each line runs. The force stays last.
        force = {"force": values.pop("force")} if "force" in values else {}
        values |= {key: float(angle) for key, angle in directions(points).items()}
        if {"E", "F"} <= points.keys():
            values["EF"] = abs(points["F"] - points["E"])
        values |= force
    length = measured.length_tolerance * (measured.scale or _USUAL_SCALE) / problem.system.millimetres
    return Evidence(values, length, measured.angle_tolerance, right.face if points else None)


def _best_honest(right: Attempt, evidence: Evidence) -> _Honest:
    """Without a point of either semicircle, the mean may have been taken on the slope line or on the face.

    On a broken back the force may be the real face's, or that of the whole fictitious wall.
    """
    attempts = [right]
    if not right.on_face and "BJ" not in evidence.keys and right.case is Case.CLASSIC:
        on_face = structs.replace(right, on_face=True)
        if right.working.case is Case.MEAN_ON_FACE:
            attempts = [on_face, right]
        elif "BE" in evidence.keys:  # the rougher way is no excuse for a drawing that does not show its E
            attempts = [right, on_face]
    failed: list[_Honest] = []
    for attempt in attempts:
        drawn = evidence.allowance(attempt)
        if drawn is None:
            raise InputError("not-on-this-drawing", f"measured.{evidence.keys[0]}")
        ways = {share: evidence.with_force(drawn, share) for share in attempt.shares()}
        share = min(ways, key=lambda share: ways[share].misfit(evidence.numbers))
        honest = _Honest(attempt, drawn, share, ways[share], _compared(attempt, evidence, ways[share]))
        if honest.wrong is None:
            return honest
        failed.append(honest)
    return failed[0]


def _compared(right: Attempt, evidence: Evidence, allowed: Allowance) -> list[Compared]:
    """Each value against the right one and, until one is off, against what the values before it give.

    That second test draws on one budget of χ² for the whole drawing, so all pass only if it does.
    """
    rows: list[Compared] = []
    count = len(evidence.keys)
    budget = most_misfit(count, _RARITY[count]) if count in _RARITY else most_misfit(count)
    outright = min(_ASTRAY, math.sqrt(budget))
    surprises, deviations = allowed.surprises(evidence.numbers), allowed.deviations
    for row, key in enumerate(evidence.keys):
        exact, centre = allowed.exact[row], allowed.centre[row]
        item = _item(evidence, key, exact, centre, outright * deviations[row])

        telling = key == "force" and squares_the_side(right, evidence)
        limit = min(_ASTRAY_IF_TELLING if telling else _ASTRAY, math.sqrt(max(budget, 0)))
        by_formula = key == "force" and not telling and abs(evidence.numbers[row] - exact) < _BY_FORMULA
        right_so_far = all(earlier.passed for earlier in (*rows, item))
        if right_so_far and abs(surprises[row]) > limit and not by_formula:
            own = allowed.lower[row, row]
            in_step = evidence.numbers[row] - own * surprises[row]
            item = _item(evidence, key, in_step, in_step, limit * own)
        budget -= surprises[row] ** 2
        rows.append(item)
    return rows


def _item(evidence: Evidence, key: str, exact: float, centre: float, reach: float) -> Compared:
    """What is allowed lies within `reach` of `centre`; the tolerance is that on the measured value's side."""
    measured, expected = evidence.values[key], evidence.plain(key, exact)
    edge = centre + math.copysign(min(reach, _WIDEST), measured - expected)
    return Compared(key, measured, expected, abs(evidence.plain(key, edge) - expected))


def _follows(honest: _Honest, evidence: Evidence) -> bool:
    """Replay the construction from the student's own lengths, and see whether each later value comes out."""
    keys, allowed = evidence.keys, honest.allowed
    for row in range(keys.index(str(honest.wrong)) + 1, len(keys)):
        given = {key: evidence.values[key] for key in keys[:row] if key in READ_LENGTHS}
        try:
            expected = honest.attempt.draw(given).values.get(keys[row])
        except (GeometryError, ZeroDivisionError):
            return False
        if expected is None:
            continue
        expected *= honest.share if keys[row] == "force" else 1
        gap = evidence.numbers[row] - evidence.levelled(keys[row], expected)
        if np.abs(gap) > _ASTRAY * allowed.deviations[row]:
            return False
    return True
