"""The verdicts on a wall, the outcome that they make, and the one wording of both."""

import math
from collections.abc import Iterable, Sequence
from functools import reduce
from typing import NamedTuple

from msgspec import structs

from poncelet.problem.foundation import Stratum
from poncelet.statics.results import StabilityResult, StabilityVerdict, loading_of
from poncelet.statics.stability.working import Balance, StabilityWorking, State, Trial
from poncelet.words import Phrase, Words

STATIC = "static-"  # begins the name of a verdict on the same wall without its earthquake
GOVERNING = "governing-"  # begins that of a verdict under the force that governs, if a lesser was asked for
OUTCOMES = ("passed", "doubtful", "failed")
# When the soil has no equilibrium without the earthquake, nothing shows that the wall stands then.
NO_STATIC_ANSWER = StabilityVerdict(f"{STATIC}equilibrium", None, None, passed=False)

_FACTORS = ("sliding", "overturning", "bearing", "deep-sliding")
_FORMATS = {"eccentricity": "ratio", "pressure": "pressure", "snip": "force", "checks": "count"}


class Limits(NamedTuple):
    factor: float  # the least, against sliding and against overturning
    eccentricity: float  # the most, as |e|/b


# Those of common practice, and of no one code.
USUAL, IN_AN_EARTHQUAKE = Limits(1.5, 1 / 6), Limits(1.1, 1 / 3)


def with_verdicts(
    result: StabilityResult, verdicts: Sequence[StabilityVerdict], reservations: Sequence[str] = ()
) -> StabilityResult:
    """With these in place of its own, and the outcome to match."""
    passed = all(verdict.passed for verdict in verdicts)
    outcome = "failed" if not passed else "doubtful" if reservations else "passed"
    codes = tuple(dict.fromkeys(reservations))
    return structs.replace(
        result, passed=passed, verdicts=tuple(verdicts), reservations=codes, outcome=outcome
    )


def doubts_the_force(verdict: StabilityVerdict) -> bool:
    """Such a verdict is given only when it fails."""
    return verdict.name == "checks" or verdict.name.startswith(GOVERNING)


def kind_of(verdict: StabilityVerdict) -> str:
    """What it measures, with or without the earthquake."""
    return verdict.name.removeprefix(GOVERNING).removeprefix(STATIC)


def paired(result: StabilityResult) -> list[tuple[StabilityVerdict, ...]]:
    """Each usual verdict, and in an earthquake that without it too."""
    static = {kind_of(one): one for one in result.verdicts if one.name.startswith(STATIC)}
    own = [one for one in result.verdicts if not (one.name.startswith(STATIC) or doubts_the_force(one))]
    return [(one, static.get(one.name, NO_STATIC_ANSWER)) if static else (one,) for one in own]


def is_factor(verdict: StabilityVerdict) -> bool:
    """Whether its limit is the least allowed, and not the most."""
    return kind_of(verdict) in _FACTORS


def usage(verdict: StabilityVerdict) -> float:
    """The share of its limit that it takes: over 1, it fails."""
    if verdict.value is None or verdict.limit is None:
        return 0.0 if verdict.passed else math.inf
    demand, supply = (verdict.limit, verdict.value) if is_factor(verdict) else (verdict.value, verdict.limit)
    return demand / supply if supply > 0 else 0.0 if verdict.passed else math.inf


def severity(result: StabilityResult) -> tuple[int, float]:
    """The worse wall has the worse outcome, or else the verdict nearest to failing."""
    return OUTCOMES.index(result.outcome), max(map(usage, result.verdicts))


def joined(key: str, phrases: Iterable[Phrase]) -> Phrase:
    return reduce(lambda first, second: Phrase(f"verdict.{key}", {"first": first, "second": second}), phrases)


def loading_name(balance: Balance, state: State) -> Phrase | None:
    """Which of the loads over the heel are in place. None if there are none to choose from."""
    if not balance.loads:
        return None
    if len(state.chosen) in (0, len(balance.loads)):
        return Phrase("verdict.loaded" if state.chosen else "verdict.unloaded")
    names = (
        Phrase("stability.load", {"face": str(number)})
        for number in sorted(one.face or 0 for one in state.chosen)
    )
    return Phrase("verdict.partly-loaded", {"loads": joined("comma", names)})


def soil_name(soil: Stratum, loading: Phrase | None = None) -> Phrase | None:
    """Of a listed layer, with how the wall is loaded."""
    names = [Phrase("verdict.on-layer", {"number": soil.layer})] if soil.layer else []
    names += [loading] if loading else []
    return joined("comma", names) if names else None


def label(verdict: StabilityVerdict) -> Phrase:
    name = Phrase(f"verdict.{kind_of(verdict)}")
    if verdict.name.removeprefix(GOVERNING).startswith(STATIC):
        name = Phrase("verdict.static", {"name": name})
    return Phrase("verdict.governing", {"name": name}) if verdict.name.startswith(GOVERNING) else name


def circumstance(verdict: StabilityVerdict) -> Phrase | None:
    """The layer, the loads and their places that a verdict is the worst of, where there was a choice."""
    said = [when] if (when := loading_of(verdict)) else []
    if verdict.offsets:
        offsets = joined("comma", (Phrase("verdict.offset", {"value": one}) for one in verdict.offsets))
        said.append(Phrase("verdict.placed", {"offsets": offsets}))
    return joined("comma", said) if said else None


def value_and_limit(verdict: StabilityVerdict) -> tuple[Phrase, Phrase]:
    """With the digits to tell them apart, if the verdict fails."""
    if verdict.limit is None:
        return Phrase("verdict.no-answer"), Phrase("summary.none")
    key, english = f"verdict.as-{_FORMATS.get(kind_of(verdict), 'factor')}", Words("en")
    if verdict.value is None:
        reason = "verdict.nothing-drives" if verdict.passed else "verdict.no-bearing"
        return Phrase(reason), Phrase(key, {"value": verdict.limit})
    if not verdict.passed and english(key, value=verdict.value) == english(key, value=verdict.limit):
        key += "-finely"
    return Phrase(key, {"value": verdict.value}), Phrase(key, {"value": verdict.limit})


def comparison(verdict: StabilityVerdict) -> Phrase:
    said, limit = value_and_limit(verdict)
    if verdict.limit is not None:
        said = Phrase(
            "verdict.at-least" if is_factor(verdict) else "verdict.at-most", {"value": said, "limit": limit}
        )
    return joined("comma", [said, when]) if (when := circumstance(verdict)) else said


def failure_of(verdict: StabilityVerdict) -> Phrase:
    return Phrase("verdict.failure", {"name": label(verdict), "comparison": comparison(verdict)})


def tried(trial: Trial) -> Phrase:
    """What was tried, and the verdict that came out worst."""
    what = Phrase(f"tried.{trial.code}", trial.values)
    values = {"what": what, "worst": failure_of(_worst(trial)), "advice": Phrase(f"settled.{trial.code}")}
    return Phrase("verdict.survives" if trial.passed else "verdict.sunk", values)


def _worst(trial: Trial) -> StabilityVerdict:
    """A factor of safety says more to a reader than the eccentricity of a wall that has toppled."""
    return max(
        trial.verdicts, key=lambda one: (not one.passed, not one.passed and is_factor(one), usage(one))
    )


def reasons(result: StabilityResult) -> list[Phrase]:
    """Why the wall fails or is in doubt. With cases, each doubt is given once, for its worst case."""
    cases = StabilityWorking.of(result).cases
    if failed := [Phrase("verdict.case", {"name": name}) for name, case in cases if not case.passed]:
        return [Phrase("verdict.missed-in", {"cases": joined("comma", failed)})]
    if missed := [verdict for verdict in result.verdicts if not verdict.passed]:
        return [Phrase("verdict.some-missed", {"failed": len(missed), "count": len(result.verdicts)})]
    found = []
    for code in result.reservations:
        doubted = [
            (name, _sunk(case, code)) for name, case in cases or [("", result)] if code in case.reservations
        ]
        name, trial = max(doubted, key=lambda pair: usage(_worst(pair[1])) if pair[1] else 0.0)
        reason = tried(trial) if trial else Phrase(f"verdict.{code}")
        key = "verdict.in-cases" if len(doubted) > 1 else "verdict.in-case"
        found.append(
            Phrase(key, {"name": name, "more": len(doubted) - 1, "reason": reason}) if cases else reason
        )
    return found


def _sunk(result: StabilityResult, code: str) -> Trial | None:
    """None for a doubt that cannot be tried."""
    return next((trial for trial in StabilityWorking.of(result).trials if trial.code == code), None)


def headline(result: StabilityResult) -> Phrase:
    """The outcome and its reasons, in whole sentences."""
    opening = f"verdict.{result.outcome}" + ("-cases" if StabilityWorking.of(result).cases else "")
    return joined("space", [Phrase(opening), *reasons(result)])


def not_judged(result: StabilityResult) -> Phrase:
    left = joined("comma", (Phrase(f"not-judged.{name}") for name in result.not_judged))
    return Phrase("verdict.not-judged", {"list": left})


def conclusion(result: StabilityResult) -> Phrase:
    """What the terminal, the figure, the note, the table and the page all say of a wall."""
    return joined("space", [headline(result), not_judged(result)]) if result.passed else headline(result)
