"""The summary of a wall's stability."""

from poncelet.report.summary.rows import FORCE, CheckRow, Row, StabilitySummary, formatted
from poncelet.statics.results import StabilityResult
from poncelet.statics.stability.verdicts import comparison, conclusion, label, loading_name
from poncelet.statics.stability.working import StabilityWorking
from poncelet.words import Phrase, Words

# The unit and the format of each value. A factor has none, and two decimals.
_FORMS = dict.fromkeys(
    ("weight", "soil_weight", "driving", "resisting", "joint-vertical", "joint-horizontal"), (FORCE, "4s")
)
_FORMS |= dict.fromkeys(("toe_pressure", "heel_pressure", "bearing_capacity"), ("kilopascals", "4s"))
_FORMS |= {
    "base_width": ("metres", "3s"),
    "eccentricity": ("metres", ".3f"),
    "joint-moment": ("moment-run", "4s"),
}
_ALWAYS = ("weight", "base_width", "driving", "resisting", "sliding_factor", "overturning_factor")
_ON_THE_GROUND = ("bearing_capacity", "bearing_factor", "deep_sliding_factor")


def summarise_stability(words: Words, result: StabilityResult) -> StabilitySummary:
    def say(phrase: Phrase) -> str:
        return words.say(phrase.key, **phrase.values)

    def row(name: str, value: float | None, when: Phrase | None = None, suffix: str = "") -> Row:
        (unit, spec), text = _FORMS.get(name, ("", ".2f")), Phrase(f"summary.{name}")
        text = Phrase("verdict.when", {"name": text, "when": when}) if when else text
        return Row(
            name + suffix, say(text), (formatted(words, value, spec),), unit and words.say(f"summary.{unit}")
        )

    def judged(name: Phrase, found: Phrase, outcome: str) -> CheckRow:
        """A doubt is marked as a failure is, so that it is not overlooked."""
        return CheckRow(say(name), say(found), words.say(f"outcome.{outcome}"), outcome == "passed")

    working, rows = StabilityWorking.of(result), [row(name, getattr(result, name)) for name in _ALWAYS]
    if result.virtual_back:
        rows.insert(1, row("soil_weight", result.virtual_back.soil_weight))
    for number, state in enumerate(working.balance.telling):
        when, suffix = loading_name(working.balance, state), f".{number}" * bool(number)
        pressures: list[float | None] = [pressure for _, pressure in state.bearing.pressure] or [None]
        values = {
            "eccentricity": state.bearing.eccentricity,
            "toe_pressure": pressures[0],
            "heel_pressure": pressures[-1],
        }
        rows += [row(name, value, when, suffix) for name, value in values.items()]
    rows += [row(name, getattr(result, name)) for name in _ON_THE_GROUND if getattr(result, name) is not None]
    for number, joint in enumerate(result.joints):
        where = Phrase("summary.at-joint", {"height": joint.height})
        for name in ("joint-vertical", "joint-horizontal", "joint-moment", "eccentricity"):
            rows.append(row(name, getattr(joint, name.removeprefix("joint-")), where, f".joint-{number}"))
    verdicts = [
        judged(label(one), comparison(one), "passed" if one.passed else "failed") for one in result.verdicts
    ]
    count = {"met": sum(one.passed for one in verdicts), "count": len(verdicts)}
    extent = Phrase("verdict.all-cases" if working.cases else "verdict.count", count)
    verdicts.append(judged(Phrase("verdict.overall"), extent, result.outcome))
    return StabilitySummary(
        words.say("summary.stability"), tuple(rows), tuple(verdicts), (say(conclusion(result)),)
    )
