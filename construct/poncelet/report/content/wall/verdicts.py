"""Each measure of stability beside its limit, and the static case beside an earthquake."""

from poncelet.report.content.note import Cell, Note
from poncelet.statics.results import StabilityResult, StabilityVerdict
from poncelet.statics.stability.verdicts import (
    NO_STATIC_ANSWER,
    STATIC,
    conclusion,
    doubts_the_force,
    failure_of,
    is_factor,
    kind_of,
    value_and_limit,
)

# By whether the limit is the least allowed, and whether it is met.
_SIGNS = {(True, True): "≥", (True, False): "<", (False, True): "≤", (False, False): ">"}


def table(note: Note, result: StabilityResult) -> None:
    words = note.words
    static = {kind_of(one): one for one in result.verdicts if one.name.startswith(STATIC)}
    rows: list[list[Cell]] = []
    for one in (one for one in result.verdicts if not (one.name.startswith(STATIC) or doubts_the_force(one))):
        rows.append([words(f"verdict.{one.name}"), words(f"report.measure-{one.name}"), *_judged(note, one)])
        if static:
            rows[-1] += _judged(note, static.get(one.name, NO_STATIC_ANSWER))
    cases = ("shaken", "met", "unshaken", "met") if static else ("against-limit", "met")
    note.table(note.columns("check", "measure", *cases), rows, words("report.limits"), left=(0, 1))
    for one in filter(doubts_the_force, result.verdicts):
        note.paragraph(words("stability.also-missed", failure=failure_of(one)), caution=True)


def conclude(note: Note, result: StabilityResult) -> None:
    said = conclusion(result)
    in_doubt = not result.passed or bool(result.reservations)
    note.paragraph(note.words(said.key, **said.values), caution=in_doubt)


def _judged(note: Note, verdict: StabilityVerdict) -> list[Cell]:
    met = note.words("stability.met" if verdict.passed else "stability.missed")
    if verdict.value is None or verdict.limit is None:
        return [note.words(value_and_limit(verdict)[0].key), met]
    sign = _SIGNS[is_factor(verdict), verdict.passed]
    return [note.words("report.compared", value=verdict.value, sign=sign, limit=verdict.limit), met]
