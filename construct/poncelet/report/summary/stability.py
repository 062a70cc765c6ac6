"""The summary of a wall's stability."""

from poncelet.report.summary.rows import (
    FORCE,
    CheckRow,
    Row,
    StabilitySummary,
    formatted,
)
from poncelet.statics.results import (
    StabilityResult,
)
from poncelet.statics.stability.working import Contact, StabilityWorking
from poncelet.words import Words

_STABILITY = (
    ("weight", FORCE, "4s"),
    ("base_width", "metres", "3s"),
    ("driving", FORCE, "4s"),
    ("resisting", FORCE, "4s"),
    ("sliding_factor", None, ".2f"),
    ("overturning_factor", None, ".2f"),
    ("eccentricity", "metres", ".3f"),
    ("toe_pressure", "kilopascals", "4s"),
    ("heel_pressure", "kilopascals", "4s"),
)


def summarise_stability(words: Words, result: StabilityResult) -> StabilitySummary:
    rows = tuple(
        Row(
            name,
            words.say(f"summary.{name}"),
            (formatted(words, getattr(result, name), spec),),
            words.say(f"summary.{unit}") if unit else "",
        )
        for name, unit, spec in _STABILITY
    )
    sliding = words.say("summary.sliding-compared", driving=result.driving, allowed=result.snip_allowed)
    contact = StabilityWorking.of(result).contact
    stands = contact in (Contact.FULL, Contact.PARTIAL)
    verdicts = (
        _judged(words, words.say("summary.sliding"), sliding, result.snip_passed),
        _judged(words, words.say("summary.overturning"), words.say(f"contact.{contact}"), stands),
    )
    return StabilitySummary(words.say("summary.stability"), rows, verdicts)


def _judged(words: Words, label: str, comparison: str, passed: bool) -> CheckRow:
    return CheckRow(label, comparison, words.say(f"summary.{'safe' if passed else 'unsafe'}"), passed)
