"""What a check returns, and the few functions that read its private side."""

# ruff: noqa: SLF001

from collections.abc import Sequence
from itertools import groupby
from typing import Any

from msgspec import structs

from poncelet.checking.faces.judging import Judgement
from poncelet.errors import Notice
from poncelet.problem.model import FORMAT
from poncelet.problem.model.measurements import Answer
from poncelet.statics.results import Result, Solution
from poncelet.words import Words

FAILED, TOO_COARSE, PASSED = OUTCOMES = ("failed", "too-coarse", "passed")  # from the worst


class Item(Result, frozen=True, kw_only=True):
    """One value, in the units in which it was given. Of a point: mm on paper from its place."""

    name: str
    face: int | None = None
    measured: Answer
    expected: Answer
    tolerance: float
    passed: bool
    side: str | None = None
    follows: bool | None = None  # from the wrong values before it, if there are any
    _cells: tuple[str, str, str, str, str]  # as text: the name, the two values, the tolerance and the unit


class Part(Result, frozen=True, kw_only=True):
    """The verdict on one drawing, or on the answers in one section of the result."""

    section: str | None = None  # a side, or another field of the solution
    face: int | None = None  # of a drawing
    outcome: str
    first_wrong: str | None = None
    diagnosis: str | None = None
    candidates: tuple[str, ...] = ()  # every mistake that fits, likeliest first
    later_steps_follow: bool | None = None
    drawn_angle: float | None = None  # of the line that is at fault, as it should have been set off
    to_measure: str | None = None  # the further value that would settle it
    advice: str
    _items: tuple[Item, ...]
    _judgement: Judgement | None = None  # of a drawing of Poncelet's construction


class Verdict(Part, frozen=True, kw_only=True):
    """It speaks of the first of its `parts` that has the worst outcome, and gives the advice of them all."""

    passed: bool
    side: str | None
    items: tuple[Item, ...]
    parts: tuple[Part, ...]
    warnings: tuple[Notice, ...]
    _solution: Solution | None
    _lang: str

    def to_dict(self) -> dict[str, Any]:
        units = {"units": self._solution.units} if self._solution else {}
        return {"format": FORMAT} | units | super().to_dict()


def cells_of(item: Item) -> tuple[str, str, str, str, str]:
    return item._cells


def mark_of(item: Item) -> str:
    return "right" if item.passed else "follows" if item.follows else "off"


def judgement_of(part: Part) -> Judgement | None:
    return part._judgement


def setting_of(verdict: Verdict) -> tuple[Solution | None, Words]:
    return verdict._solution, Words(verdict._lang)


def first_wrong(items: Sequence[Item]) -> tuple[str | None, bool | None]:
    """The name of the first wrong item, and whether all the later ones follow, if there are any."""
    for row, item in enumerate(items):
        if not item.passed:
            return item.name, all(later.follows for later in items[row + 1 :]) if items[row + 1 :] else None
    return None, None


def gathered(parts: Sequence[Part], solution: Solution | None, lang: str) -> Verdict:
    """`parts` are in the order of working."""
    first = min(parts, key=lambda part: OUTCOMES.index(part.outcome))
    passed, follow = first.outcome == PASSED, first.later_steps_follow
    # One drawing does not build on another, but the answers build on them all.
    later = [part for part in parts[parts.index(first) + 1 :] if not part._judgement]
    if first.outcome == FAILED and later:
        follow = follow is not False and all(item.follows for part in later for item in part._items)
    said = dict.fromkeys(part.advice for part in parts if passed or part.outcome != PASSED)
    at_fault = next((item for item in first._items if not item.passed), first._items[0])
    whole: dict[str, Any] = {"advice": "\n".join(said), "later_steps_follow": follow, "face": at_fault.face}
    whole |= {"section": None, "face": None} if passed else {}
    return Verdict(
        **structs.asdict(first) | whole,
        passed=passed,
        side=None if passed else at_fault.side,
        items=tuple(item for part in parts for item in part._items),
        parts=tuple(parts),
        warnings=solution.warnings if solution else (),
        _solution=solution,
        _lang=lang,
    )


def by_section(verdict: Verdict) -> dict[str, Verdict]:
    sections = groupby(verdict.parts, lambda part: str(part.section))
    return {name: gathered(list(parts), verdict._solution, verdict._lang) for name, parts in sections}


def placed(words: Words, side: str | None, face: int | None) -> str:
    """Such as "passive side, face 2". Empty where there is only one of each."""
    named = [side and words.say(f"checking.side-{side}"), face and words.say("checking.face", number=face)]
    return ", ".join(name for name in named if name)


def sequel(words: Words, items: Sequence[Item]) -> str:
    """What became of the values after the first wrong one, as a sentence."""
    later = items[[item.passed for item in items].index(False) + 1 :]
    if another := next((item for item in later if mark_of(item) == "off"), None):
        return words.say("advice.another", name=another._cells[0])
    if not all(item.follows for item in later):
        return words.say("advice.stray")
    if not all(item.passed for item in later):
        return words.say("advice.carried")
    return words.say("advice.rest-right") if later else ""
