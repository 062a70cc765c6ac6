"""The cases of a problem against its checks, with those that govern, and the outcome of them all."""

import math
from collections.abc import Iterator, Sequence

from poncelet.report.summary.rows import FORCE, Entry, Overview, formatted
from poncelet.statics.results import Solution, StabilityResult, StabilityVerdict, sides_of
from poncelet.statics.stability import verdicts
from poncelet.words import Phrase, Words

_Line = tuple[str, tuple[Entry, ...]]
_Ranked = tuple[Entry, float] | None  # with how bad it is; None in a case that has no such check
_SIGNS = {(True, True): "≥", (True, False): "<", (False, True): "≤", (False, False): ">"}


def overview(words: Words, solution: Solution) -> Overview:
    """A problem without named cases is its own only case."""
    cases = solution.cases or (solution,)
    names = tuple(case.name for case in solution.cases)
    walls = [case.stability for case in cases]
    rows = list(_checks(words, walls) if any(walls) else _loads(words, cases))
    if names and any(walls):
        outcomes = (
            Entry(words.say(f"outcome.{wall.outcome}"), passed=wall.outcome == "passed")
            if wall
            else _absent(words)
            for wall in walls
        )
        rows.append((words.say("summary.outcome"), tuple(outcomes)))
    whole = solution.stability
    outcome = (_said(words, verdicts.conclusion(whole)),) if whole else ()
    legend = [words.say("summary.governs")] * bool(names) + _circumstances(words, walls)
    return Overview(names, tuple(rows), outcome, " ".join(legend), not whole or whole.outcome == "passed")


def _said(words: Words, phrase: Phrase) -> str:
    return words.say(phrase.key, **phrase.values)


def _circumstances(words: Words, walls: Sequence[StabilityResult | None]) -> list[str]:
    """Of each check's worst verdict, if a load or a layer had to be chosen for it."""
    every = sorted((one for wall in walls if wall for one in wall.verdicts), key=verdicts.usage)
    checks: dict[str, list[str]] = {}
    for verdict in {one.name: one for one in every}.values():
        if when := verdicts.circumstance(verdict):
            label = _said(words, verdicts.label(verdict))
            checks.setdefault(_said(words, when), []).append(label[0].lower() + label[1:])
    return [words.say("summary.worst-when", when=when, checks=", ".join(own)) for when, own in checks.items()]


def _absent(words: Words) -> Entry:
    return Entry(words.say("summary.none"))


def _line(words: Words, label: str, ranked: Sequence[_Ranked]) -> _Line:
    """Where every case is the same, none governs."""
    badness = [one[1] for one in ranked if one]
    differ = len(badness) > 1 and not math.isclose(min(badness), max(badness))
    entries = (
        one[0]._replace(governs=differ and math.isclose(one[1], max(badness))) if one else _absent(words)
        for one in ranked
    )
    return label, tuple(entries)


def _loads(words: Words, cases: Sequence[Solution]) -> Iterator[_Line]:
    """The greatest load governs, but the least resistance."""

    sides = [sides_of(case) for case in cases]
    for name in dict.fromkeys(name for own in sides for name in own):
        label = words.say("summary.whole-load", side=words(f"summary.{name}"), unit=words(f"summary.{FORCE}"))
        sign = -1 if name == "passive" else 1
        loads = (own[name].total_horizontal if name in own else None for own in sides)
        ranked = [None if one is None else (Entry(formatted(words, one, "4s")), sign * one) for one in loads]
        yield _line(words, label, ranked)


def _checks(words: Words, walls: Sequence[StabilityResult | None]) -> Iterator[_Line]:
    judged = [{one.name: one for one in wall.verdicts} if wall else {} for wall in walls]
    for name, sample in {name: one for own in judged for name, one in own.items()}.items():
        ranked = [
            (_entry(words, own[name]), verdicts.usage(own[name])) if name in own else None for own in judged
        ]
        unit = _said(words, verdicts.value_and_limit(sample)[1]).partition(" ")[2]
        yield _line(words, ", ".join(filter(None, [_said(words, verdicts.label(sample)), unit])), ranked)


def _entry(words: Words, verdict: StabilityVerdict) -> Entry:
    value, limit = (_said(words, phrase) for phrase in verdicts.value_and_limit(verdict))
    if verdict.value is not None and verdict.limit is not None:
        sign = _SIGNS[verdicts.is_factor(verdict), verdict.passed]
        value = " ".join([value.partition(" ")[0], sign, limit.partition(" ")[0]])
    return Entry(value, passed=verdict.passed)
