"""Each measure of stability beside its limit, and the static case beside an earthquake."""

from poncelet.figures.wall.stability_notes import also_missed, named, said
from poncelet.report.content.note import Cell, Note
from poncelet.statics.results import StabilityResult, StabilityVerdict
from poncelet.statics.stability.verdicts import conclusion, is_factor, paired, tried, value_and_limit
from poncelet.statics.stability.working import StabilityWorking
from poncelet.words import Phrase, listed

# By whether the limit is the least allowed, and whether it is met.
_SIGNS = {(True, True): "≥", (True, False): "<", (False, True): "≤", (False, False): ">"}


def table(note: Note, result: StabilityResult) -> None:
    words = note.words
    rows: list[list[Cell]] = []
    for own, *static in (pairs := paired(result)):
        rows.append([named(words, f"verdict.{own.name}", own), words(f"report.measure-{own.name}")])
        rows[-1] += [cell for verdict in (own, *static) for cell in _judged(note, verdict)]
    cases = ("shaken", "met", "unshaken", "met") if len(pairs[0]) > 1 else ("against-limit", "met")
    note.table(note.columns("check", "measure", *cases), rows, words("report.limits"), left=(0, 1))
    for line in also_missed(words, result):
        note.paragraph(line, caution=True)


def conclude(note: Note, result: StabilityResult) -> None:
    """In a note of several cases it says which it is of, lest it be taken for the whole."""
    whole = conclusion(result)
    phrase = Phrase("verdict.in-case", {"name": note.case, "reason": whole}) if note.case else whole
    note.paragraph(said(note.words, phrase), caution=result.outcome != "passed")


def trials(note: Note, working: StabilityWorking) -> None:
    """Those that the wall survives. The others are in the conclusion."""
    if survived := [tried(trial) for trial in working.trials if trial.passed]:
        note.say("report.tried")
        note.items(said(note.words, one) for one in survived)


def places(note: Note, working: StabilityWorking) -> None:
    """The sums at each place of the moving loads that is the worst for some verdict."""
    if not working.places:
        return
    note.heading("report.places", 2)
    note.say("report.places-said")
    rows: list[list[Cell]] = []
    for offsets, result in working.places.items():
        own = StabilityWorking.of(result)
        balance, tipping = own.balance, own.tipping
        rows.append([listed(note.words, *map(note.number, offsets)), balance.driving, balance.resisting])
        peak = own.hardest.bearing.peak if own.hardest.bearing.stands else None
        rows[-1] += [
            tipping.holding_moment,
            tipping.turning_moment,
            balance.remotest.bearing.eccentricity,
            peak,
        ]
    header = note.columns("offset", "driving", "resisting", "holding", "turning", "eccentricity", "peak")
    note.table(header, rows, note.words("report.places-table"))


def _judged(note: Note, verdict: StabilityVerdict) -> list[Cell]:
    met = note.words("stability.met" if verdict.passed else "stability.missed")
    if verdict.value is None or verdict.limit is None:
        return [note.words(value_and_limit(verdict)[0].key), met]
    sign = _SIGNS[is_factor(verdict), verdict.passed]
    return [note.words("report.compared", value=verdict.value, sign=sign, limit=verdict.limit), met]
