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
_OF_A_SILO = ("vertical_stress", "wall_pressure")


def overview(words: Words, solution: Solution) -> Overview:
    """A problem without named cases is its own only case."""
    cases = solution.cases or (solution,)
    names = tuple(case.name for case in solution.cases)
    walls = [case.stability for case in cases]
    rows = [*_loads(words, solution.cases), *_checks(words, walls)]
    if names and any(walls):
        outcomes = (wall and Entry(outcome_word(words, wall), passed=_is_sure(wall)) for wall in walls)
        rows.append((words.say("summary.outcome"), tuple(one or _absent(words) for one in outcomes)))
    said = (words.say(line.key, **line.values) for line in outcome_of(solution))
    return Overview(names, tuple(rows), tuple(said), all(map(_is_sure, filter(None, walls))))


def outcome_word(words: Words, wall: StabilityResult) -> str:
    return words.say(f"summary.outcome-{_outcome(wall)}")


def outcome_of(solution: Solution) -> list[Phrase]:
    """The verdict, its doubts and what was not judged: the same wherever they are shown."""
    walls = [(case.name, case.stability) for case in solution.cases if case.stability]
    if not walls:
        return [verdicts.conclusion(solution.stability)] if solution.stability else []
    worst = min((_outcome(wall) for _, wall in walls), key=("failed", "doubtful", "passed").index)
    count = sum(_outcome(wall) == worst for _, wall in walls)
    lines = [Phrase(f"summary.cases-{worst}", {"count": count, "of": len(walls)})]
    for name, wall in walls:
        if not _is_sure(wall):
            lines.append(Phrase("summary.in-case", {"name": name, "said": verdicts.conclusion(wall)}))
    return lines


def _outcome(wall: StabilityResult) -> str:
    return "failed" if not wall.passed else "doubtful" if wall.reservations else "passed"


def _is_sure(wall: StabilityResult) -> bool:
    return _outcome(wall) == "passed"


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

    def ranked(value: float, sign: int = 1) -> _Ranked:
        return Entry(formatted(words, value, "4s")), sign * value

    sides = [sides_of(case) for case in cases]
    for name in dict.fromkeys(name for own in sides for name in own):
        label = words.say("summary.whole-load", side=words(f"summary.{name}"), unit=words(f"summary.{FORCE}"))
        sign = -1 if name == "passive" else 1
        yield _line(
            words, label, [ranked(own[name].total_horizontal, sign) if name in own else None for own in sides]
        )
    for name in _OF_A_SILO if cases and cases[0].silo else ():
        label = f"{words.say(f'summary.silo-{name}')}, {words.say('summary.kilopascals')}"
        yield _line(words, label, [case.silo and ranked(getattr(case.silo, name)) for case in cases])


def _checks(words: Words, walls: Sequence[StabilityResult | None]) -> Iterator[_Line]:
    judged = [{one.name: one for one in wall.verdicts} if wall else {} for wall in walls]
    for name, sample in {name: one for own in judged for name, one in own.items()}.items():
        label = verdicts.label(sample)
        ranked = [_ranked(words, own[name]) if name in own else None for own in judged]
        yield _line(words, words.say(label.key, **label.values), ranked)


def _ranked(words: Words, verdict: StabilityVerdict) -> _Ranked:
    """By the share of its limit that it uses."""
    value, limit = verdicts.value_and_limit(verdict)
    if verdict.value is None or verdict.limit is None:
        return Entry(
            words.say(value.key, **value.values), passed=verdict.passed
        ), 0 if verdict.passed else math.inf
    is_least = verdicts.is_factor(verdict)
    demand, supply = (verdict.limit, verdict.value) if is_least else (verdict.value, verdict.limit)
    bare = words.say(value.key, **value.values).partition(" ")[0]  # the limit has the unit
    text = words.say("summary.against", value=bare, sign=_SIGNS[is_least, verdict.passed], limit=limit)
    return Entry(text, passed=verdict.passed), demand / supply if supply > 0 else math.inf
