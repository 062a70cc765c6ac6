"""Judging the measurements of one face, as a whole."""

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from poncelet.checking.allowance import Allowance, Steadiness, most_misfit
from poncelet.checking.faces import naming
from poncelet.checking.faces.attempt import Attempt, Values
from poncelet.checking.faces.coarse import doubt
from poncelet.checking.faces.evidence import READ_LENGTHS, Evidence, directions
from poncelet.checking.faces.mistakes import Mistake, mistakes, squares_the_side
from poncelet.checking.faces.slips import Slips
from poncelet.errors import InputError
from poncelet.geometry import GeometryError
from poncelet.problem.model import FACE_LENGTHS, SIGNS, Measured, Problem
from poncelet.statics.coulomb.steps import Case

# In standard deviations: how far a value may be from the right one, and from what the earlier values give.
_ASTRAY = 3.2
_ASTRAY_IF_TELLING = 1.8  # for a force that is ½γ′·CE² to the last figure
# For a few values the joint test is the only one, and may be stricter for the same share of false alarms.
_RARITY = {1: 2.15, 2: 2.35, 3: 2.55}
_WIDEST = 30  # of a logarithm: keeps a tolerance finite where two lines all but fail to meet
_BY_FORMULA = 0.005  # a force this near the right one is right, whatever the drawing gives
_ALIKE = 2  # degrees
_NO_FORCE = 1e-9  # kN/m: the tolerance where the soil stands by itself
_USUAL_SCALE = 100  # for the tolerance of lengths that are given at full size


class Compared(NamedTuple):
    """In metres, degrees and kN/m."""

    key: str
    measured: float
    expected: float
    tolerance: float
    follows: bool | None = None  # from the first wrong value, if it comes after that

    @property
    def passed(self) -> bool:
        return abs(self.measured - self.expected) <= self.tolerance


class Judgement(NamedTuple):
    compared: list[Compared]
    right: Attempt
    theirs: Attempt  # the best account of what the student did
    values: Values
    candidates: tuple[str, ...] = ()  # the mistakes that explain every measurement
    diagnosis: str | None = None  # the one of them that the evidence singles out
    to_measure: tuple[str, ...] = ()  # the values that would settle it
    angle: naming.WrongAngle | None = None  # of the line that is surely at fault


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


def judge(problem: Problem, measured: Measured) -> Judgement:
    """Ask whether small errors explain a face's drawing, and which mistakes would."""
    sign, index = SIGNS[measured.side], measured.face - 1
    right = Attempt.on(problem, sign, index, on_face=bool(measured.values.keys() & FACE_LENGTHS))
    exact = right.draw().values
    for key in measured.values:
        if key not in right.measurable(exact):
            raise InputError("not-on-this-drawing", f"measured.{key}")
    if right.case is Case.SELF_SUPPORTING:
        return Judgement([Compared("force", measured.values["force"], 0.0, _NO_FORCE)], right, right, {})

    evidence = _evidence(problem, right, measured, exact)
    honest = _best_honest(right, evidence)
    classic = mistakes(problem, sign, index, honest.attempt, evidence)
    return (_diagnosed if honest.wrong else _doubted)(honest, evidence, classic, exact)


def _doubted(honest: _Honest, evidence: Evidence, classic: Iterable[Mistake], exact: Values) -> Judgement:
    """The values fit the right drawing, and pass unless a further one would rule out a likely mistake."""
    right, last = honest.attempt, honest.compared[-1]
    judgement = Judgement(honest.compared, right, right, evidence.values)
    further = {key: exact[key] for key in naming.SUGGESTED if key in exact and key not in evidence.keys}
    further.pop("force", None)  # it tells nothing of the drawing that CE does not
    by_formula = last.key == "force" and math.isclose(last.measured, last.expected, rel_tol=_BY_FORMULA)
    if further and not by_formula and (found := doubt(classic, right, honest.share, evidence, further)):
        return judgement._replace(candidates=found.rivals, to_measure=(found.to_measure,))
    return judgement


def _diagnosed(honest: _Honest, evidence: Evidence, classic: Iterable[Mistake], exact: Values) -> Judgement:
    right, first = honest.attempt, evidence.keys.index(str(honest.wrong))
    fits = naming.fitting(classic, evidence, right, honest.drawn)
    slips = Slips(evidence, right, honest.allowed, honest.share)
    codes, theirs, angle = [fit.mistake.code for fit in fits], None, None
    if len(fits) == 1 and naming.singled_out(fits[0], evidence, slips, honest.allowed):
        theirs = fits[0].mistake.attempt
    if first < evidence.on_paper and (not theirs or theirs.angles != right.angles):
        angle = naming.wrong_angle(fits, evidence, slips, right, honest.allowed, first)
    if not theirs and angle and angle.has_no_cause:
        codes, theirs = [angle.code, *codes], angle.attempt if angle.certain else None

    if fits:
        following = [True] * len(evidence.keys)
    elif angle:
        following = _following_angle(angle, right, evidence)
    elif slips.least_misfit(honest.allowed) <= most_misfit(len(evidence.keys)):
        following = [True] * len(evidence.keys)
    else:
        following = [_follows(honest, evidence, row) for row in range(len(evidence.keys))]
    return Judgement(
        [
            item._replace(follows=following[row] if row > first else None)
            for row, item in enumerate(honest.compared)
        ],
        right,
        theirs or right,
        evidence.values,
        candidates=tuple(codes),
        diagnosis=codes[0] if theirs else None,
        to_measure=() if theirs else tuple(naming.worth_measuring(fits, evidence, exact)),
        angle=angle if angle and angle.certain and (not theirs or _alike(theirs, angle.attempt)) else None,
    )


def _alike(one: Attempt, other: Attempt) -> bool:
    """Whether they set off every line at about the same angle."""
    return all(abs(mine - its) < _ALIKE for mine, its in zip(one.angles, other.angles, strict=True))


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
    return Evidence(
        values, Steadiness(length, measured.angle_tolerance), right.point("A") if points else None
    )


def _best_honest(right: Attempt, evidence: Evidence) -> _Honest:
    """Without a point of either semicircle, the mean may have been taken on the slope line or on the face.

    On a broken back the force may be the real face's, or that of the whole fictitious wall.
    """
    attempts = [right]
    if not right.on_face and "BJ" not in evidence.keys and right.case is Case.CLASSIC:
        on_face = replace(right, on_face=True)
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


def _following_angle(angle: naming.WrongAngle, right: Attempt, evidence: Evidence) -> list[bool]:
    """The altitude was read off the sheet, or worked out from the true ψ."""
    factors = right.shares() + right.shares(right.sine / angle.attempt.sine)
    allowed = min(
        (evidence.with_force(angle.drawn, factor) for factor in factors),
        key=lambda way: way.misfit(evidence.numbers),
    )
    passed = [item.passed for item in _compared(angle.attempt, evidence, allowed)]
    # After a second mistake, the lengths themselves are carried on.
    theirs = _Honest(angle.attempt, angle.drawn, right.share, allowed, [])
    return [
        passed[row] if all(passed[:row]) else _follows(theirs, evidence, row) for row in range(len(passed))
    ]


def _follows(way: _Honest, evidence: Evidence, row: int) -> bool:
    """Replay the construction from the student's own earlier lengths, and see whether a value comes out."""
    key = evidence.keys[row]
    given = {earlier: evidence.values[earlier] for earlier in evidence.keys[:row] if earlier in READ_LENGTHS}
    try:
        drawn = way.attempt.draw(given).values
    except (GeometryError, ZeroDivisionError):
        return False
    drawn |= {"EF": drawn["CE"], "force": drawn["force"] * way.share}
    expected = evidence.levelled(key, drawn[key]) if key in drawn else way.allowed.exact[row]
    return bool(abs(evidence.numbers[row] - expected) <= _ASTRAY * way.allowed.deviations[row])
