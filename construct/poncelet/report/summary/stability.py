"""The summary of a wall's stability."""

from poncelet.report.summary.rows import FORCE, CheckRow, Row, StabilitySummary, formatted
from poncelet.statics.results import StabilityResult
from poncelet.statics.stability.verdicts import comparison, conclusion, label, loading_name
from poncelet.statics.stability.working import StabilityWorking
from poncelet.words import Phrase, Words

_SHOWN = {
    "weight": (FORCE, "4s"),
    "soil_weight": (FORCE, "4s"),
    "base_width": ("metres", "3s"),
    "driving": (FORCE, "4s"),
    "resisting": (FORCE, "4s"),
    "sliding_factor": (None, ".2f"),
    "overturning_factor": (None, ".2f"),
    "eccentricity": ("metres", ".3f"),
    "toe_pressure": ("kilopascals", "4s"),
    "heel_pressure": ("kilopascals", "4s"),
    "bearing_capacity": ("kilopascals", "4s"),
    "bearing_factor": (None, ".2f"),
    "deep_sliding_factor": (None, ".2f"),
}
_ALWAYS = ("weight", "base_width", "driving", "resisting", "sliding_factor", "overturning_factor")
_ON_THE_GROUND = ("bearing_capacity", "bearing_factor", "deep_sliding_factor")
_AT_A_JOINT = {"vertical": (FORCE, "4s"), "horizontal": (FORCE, "4s"), "moment": ("moment-run", "4s")}


def summarise_stability(words: Words, result: StabilityResult) -> StabilitySummary:
    def row(name: str, value: float | None, when: Phrase | None = None, suffix: str = "") -> Row:
        (unit, spec), text = (_SHOWN | _AT_A_JOINT)[name], Phrase(f"summary.{name}")
        if name in _AT_A_JOINT:
            text = Phrase(f"summary.joint-{name}")
        said = words.say("verdict.when", name=text, when=when) if when else words.say(text.key)
        return Row(
            name + suffix,
            said,
            (formatted(words, value, spec),),
            words.say(f"summary.{unit}") if unit else "",
        )

    working, rows = StabilityWorking.of(result), [row(name, getattr(result, name)) for name in _ALWAYS]
    if result.virtual_back:
        rows.insert(1, row("soil_weight", result.virtual_back.soil_weight))
    balance = working.balance
    hardest = max(balance.states, key=lambda state: state.bearing.peak)
    for number, state in enumerate(dict.fromkeys((balance.states[0], balance.remotest, hardest))):
        when, suffix, pressure = (
            loading_name(balance, state),
            f".{number}" * bool(number),
            state.bearing.pressure,
        )
        rows.append(row("eccentricity", state.bearing.eccentricity, when, suffix))
        rows.append(row("toe_pressure", pressure[0][1] if pressure else None, when, suffix))
        rows.append(row("heel_pressure", pressure[-1][1] if pressure else None, when, suffix))
    rows += [row(name, getattr(result, name)) for name in _ON_THE_GROUND if getattr(result, name) is not None]
    for number, joint in enumerate(result.joints):
        where = Phrase("summary.at-joint", {"height": joint.height})
        rows += [
            row(name, getattr(joint, name), where, f".joint-{number}")
            for name in (*_AT_A_JOINT, "eccentricity")
        ]
    verdicts = [
        _judged(words, label(one), comparison(one), "passed" if one.passed else "failed")
        for one in result.verdicts
    ]
    whole = _judged(words, Phrase("verdict.overall"), conclusion(result), result.outcome)
    return StabilitySummary(words.say("summary.stability"), tuple(rows), (*verdicts, whole))


def _judged(words: Words, name: Phrase, found: Phrase, outcome: str) -> CheckRow:
    """A doubt is marked as a failure is, so that it is not overlooked."""
    said = (words.say(phrase.key, **phrase.values) for phrase in (name, found, Phrase(f"outcome.{outcome}")))
    return CheckRow(next(said), next(said), next(said), outcome == "passed")
