"""The summary of a wall's stability."""

from poncelet.report.summary.rows import FORCE, CheckRow, Row, StabilitySummary, formatted
from poncelet.statics.results import StabilityResult
from poncelet.statics.stability.verdicts import comparison, label, overall
from poncelet.statics.stability.working import StabilityWorking
from poncelet.words import Phrase, Words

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
    if result.virtual_back:
        weight = formatted(words, result.virtual_back.soil_weight, "4s")
        soil = Row("soil_weight", words.say("summary.soil_weight"), (weight,), words.say(f"summary.{FORCE}"))
        rows = (rows[0], soil, *rows[1:])
    verdicts = [_judged(words, label(one), comparison(one), one.passed) for one in result.verdicts]
    bearing = StabilityWorking.of(result).balance.remotest
    outcome = overall(result) if bearing.stands else Phrase(f"contact.{bearing.contact}")
    whole = _judged(words, Phrase("verdict.overall"), outcome, result.passed)
    if result.passed and result.reservations:  # marked as a failure is, so that it is not overlooked
        whole = whole._replace(verdict=words.say("summary.reserved"), passed=False)
    return StabilitySummary(words.say("summary.stability"), rows, (*verdicts, whole))


def _judged(words: Words, name: Phrase, found: Phrase, passed: bool) -> CheckRow:
    outcome = words.say("summary.safe" if passed else "summary.unsafe")
    return CheckRow(words.say(name.key, **name.values), words.say(found.key, **found.values), outcome, passed)
