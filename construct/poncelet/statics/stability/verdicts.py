"""Each measure of a wall's stability against its limit, and the words for the outcome."""

from collections.abc import Sequence
from typing import NamedTuple

from msgspec import structs

from poncelet.errors import Notice
from poncelet.problem.model import GravityWall
from poncelet.statics.results import Check, StabilityResult, StabilityVerdict
from poncelet.statics.stability.base import Contact
from poncelet.statics.stability.working import Balance
from poncelet.words import Phrase, Words

STATIC = "static-"  # begins the name of a verdict on the same wall without its earthquake
GOVERNING = "governing-"  # begins that of a verdict under the force that governs, if a lesser was asked for
# Warnings that the force may be too low, by an amount that is not known. A pass is never shown without them.
RESERVATIONS = ("second-slip-plane", "deep-slide", "unchecked")
# Relative. A value that is on its limit but for rounding meets it.
_ON_THE_LIMIT = 1e-12


class Limits(NamedTuple):
    factor: float  # the least, against sliding and against overturning
    eccentricity: float  # the most, as |e|/b


# Those of common practice, and of no one code.
USUAL, IN_AN_EARTHQUAKE = Limits(1.5, 1 / 6), Limits(1.1, 1 / 3)
# When the soil has no equilibrium without the earthquake, nothing shows that the wall stands then.
NO_STATIC_ANSWER = StabilityVerdict(f"{STATIC}equilibrium", None, None, passed=False)

_FORMATS = {
    "sliding": "factor",
    "overturning": "factor",
    "eccentricity": "ratio",
    "pressure": "pressure",
    "snip": "force",
    "checks": "count",
}


def judge(
    body: GravityWall, defaults: Limits, balance: Balance, tipping: Balance, prefix: str = ""
) -> tuple[StabilityVerdict, ...]:
    """`tipping` gives the factor against overturning, and `balance` the rest."""

    def at_least(name: str, factor: float | None, given: float | None) -> StabilityVerdict:
        limit = given or defaults.factor
        passed = factor is None or factor >= limit * (1 - _ON_THE_LIMIT)
        return StabilityVerdict(prefix + name, factor, limit, passed)

    def at_most(name: str, value: float | None, limit: float) -> StabilityVerdict:
        passed = bearing.stands and value is not None and value <= limit * (1 + _ON_THE_LIMIT)
        return StabilityVerdict(prefix + name, value, limit, passed)

    bearing = balance.remotest
    offset = None if bearing.eccentricity is None else abs(bearing.eccentricity) / balance.width
    verdicts = [
        at_least("sliding", balance.sliding_factor, body.required_sliding),
        at_least("overturning", tipping.overturning_factor, body.required_overturning),
        at_most("eccentricity", offset, body.eccentricity_limit or defaults.eccentricity),
    ]
    if body.allowable_pressure:
        bearings = (*balance.bearings, *tipping.bearings) if bearing.stands else ()
        peak = max((pressure for one in bearings for _, pressure in one.pressure), default=None)
        verdicts.append(at_most("pressure", peak, body.allowable_pressure))
    snip = StabilityVerdict(f"{prefix}snip", balance.driving, balance.snip_allowed, balance.snip_passed)
    return (*verdicts, snip)


def missed_only_by(
    governing: Sequence[StabilityVerdict] | None, own: Sequence[StabilityVerdict]
) -> tuple[StabilityVerdict, ...]:
    """The limits that the wall meets under its `own` force, and misses under the one that governs.

    `governing` is None if the soil then has no equilibrium.
    """
    if governing is None:
        return (StabilityVerdict(f"{GOVERNING}equilibrium", None, None, passed=False),)
    known = {verdict.name for verdict in own if not verdict.passed}
    missed = (verdict for verdict in governing if not verdict.passed and verdict.name not in known)
    return tuple(structs.replace(verdict, name=GOVERNING + verdict.name) for verdict in missed)


def on_checks(checks: Sequence[Check]) -> tuple[StabilityVerdict, ...]:
    """A wall does not pass under a force that has failed its own checks."""
    failed = sum(not check.passed for check in checks)
    return (StabilityVerdict("checks", float(failed), 0.0, passed=False),) if failed else ()


def doubts_the_force(verdict: StabilityVerdict) -> bool:
    """Such a verdict is given only when it fails."""
    return verdict.name == "checks" or verdict.name.startswith(GOVERNING)


def kind_of(verdict: StabilityVerdict) -> str:
    """What it measures, with or without the earthquake."""
    return verdict.name.removeprefix(GOVERNING).removeprefix(STATIC)


def label(verdict: StabilityVerdict) -> Phrase:
    name = Phrase(f"verdict.{kind_of(verdict)}")
    if verdict.name.removeprefix(GOVERNING).startswith(STATIC):
        name = Phrase("verdict.static", {"name": name})
    return Phrase("verdict.governing", {"name": name}) if verdict.name.startswith(GOVERNING) else name


def is_factor(verdict: StabilityVerdict) -> bool:
    """Whether its limit is the least allowed, and not the most."""
    return kind_of(verdict) in ("sliding", "overturning")


def value_and_limit(verdict: StabilityVerdict) -> tuple[Phrase, Phrase]:
    """With the digits to tell them apart, if the verdict fails."""
    if verdict.limit is None:
        return Phrase("verdict.no-answer"), Phrase("summary.none")
    key, english = f"verdict.as-{_FORMATS[kind_of(verdict)]}", Words("en")
    if verdict.value is None:
        reason = "verdict.nothing-drives" if is_factor(verdict) else "verdict.no-bearing"
        return Phrase(reason), Phrase(key, {"value": verdict.limit})
    if not verdict.passed and english(key, value=verdict.value) == english(key, value=verdict.limit):
        key += "-finely"
    return Phrase(key, {"value": verdict.value}), Phrase(key, {"value": verdict.limit})


def comparison(verdict: StabilityVerdict) -> Phrase:
    value, limit = value_and_limit(verdict)
    if verdict.limit is None:
        return value
    key = "verdict.at-least" if is_factor(verdict) else "verdict.at-most"
    return Phrase(key, {"value": value, "limit": limit})


def overall(result: StabilityResult) -> Phrase:
    if failed := sum(not verdict.passed for verdict in result.verdicts):
        return Phrase("verdict.some-missed", {"failed": failed, "count": len(result.verdicts)})
    return met_but(result.reservations) if result.reservations else Phrase("verdict.all-met")


def met_but(reservations: Sequence[str]) -> Phrase:
    """That every limit is met, and why the force may be too low all the same."""
    reasons, *others = (Phrase(f"verdict.{code}") for code in reservations)
    for reason in others:
        reasons = Phrase("verdict.also", {"first": reasons, "second": reason})
    return Phrase("verdict.met-but", {"reasons": reasons})


def conclusion(result: StabilityResult) -> Phrase:
    """The verdict on the whole wall, as a sentence."""
    if not result.passed:
        return Phrase("verdict.unstable", {"count": overall(result)})
    return Phrase("verdict.reserved" if result.reservations else "verdict.stable", {"count": overall(result)})


def failure_of(verdict: StabilityVerdict) -> Phrase:
    return Phrase("verdict.failure", {"name": label(verdict), "comparison": comparison(verdict)})


def warnings(balance: Balance, verdicts: Sequence[StabilityVerdict]) -> tuple[Notice, ...]:
    failures = [failure_of(verdict) for verdict in verdicts if not verdict.passed]
    if not failures:
        return ()
    listed = failures[0]
    for failure in failures[1:]:
        listed = Phrase("verdict.and", {"first": listed, "second": failure})
    return (*_fall(balance), Notice("unstable", failures=listed))


def _fall(balance: Balance) -> tuple[Notice, ...]:
    contact, eccentricity = balance.remotest.contact, balance.remotest.eccentricity
    if eccentricity is None:
        return (Notice("wall-lifts", vertical=balance.vertical),)
    if contact is Contact.OVERTURNS:
        edge = Phrase("stability.beyond-toe" if eccentricity > 0 else "stability.beyond-heel")
        return (Notice("overturning", distance=max(abs(eccentricity) - balance.width / 2, 0), edge=edge),)
    return ()
