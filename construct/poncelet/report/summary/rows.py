"""What a summary is made of, and how its numbers are written."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from poncelet.statics.results import Check
from poncelet.words import Words
from poncelet.words.units import current_system

FORCE = "kilonewtons-per-metre"
_MOST_DECIMALS = 12
_MOST_SIDE_BY_SIDE = 5


class Row(NamedTuple):
    name: str
    label: str
    values: tuple[str, ...]  # one a side
    unit: str


class CheckRow(NamedTuple):
    label: str
    comparison: str
    verdict: str
    passed: bool


class StabilitySummary(NamedTuple):
    heading: str
    rows: tuple[Row, ...]
    verdicts: tuple[CheckRow, ...]
    remarks: tuple[str, ...] = ()  # sentences under them


class CellSummary(NamedTuple):
    headings: tuple[str, ...]
    rows: tuple[Row, ...]


class Entry(NamedTuple):
    """One check in one case."""

    text: str
    governs: bool = False  # no case is worse in this check
    passed: bool = True

    @property
    def marked(self) -> str:
        return "* " * self.governs + self.text


class Overview(NamedTuple):
    """The cases against the checks."""

    names: tuple[str, ...]
    rows: tuple[tuple[str, tuple[Entry, ...]], ...]  # a label, and an entry for each case
    outcome: tuple[str, ...]  # sentences on the whole
    legend: str  # on the marks, and on how the wall is loaded where it is worst
    passed: bool  # beyond doubt

    def in_groups(self) -> list["Overview"]:
        """Of equal size, and few enough cases to stand side by side."""
        count = max(len(self.names), 1)
        size = math.ceil(count / math.ceil(count / _MOST_SIDE_BY_SIDE))
        return [self._of(range(start, min(start + size, count))) for start in range(0, count, size)]

    def governing(self) -> "Overview":
        """The first case to govern each check."""
        marks = ([one.governs for one in entries] for _, entries in self.rows)
        return self._of(sorted({row.index(True) for row in marks if any(row)}) or [0])

    def _of(self, cases: Sequence[int]) -> "Overview":
        rows = tuple((label, tuple(entries[at] for at in cases)) for label, entries in self.rows)
        return self._replace(names=tuple(self.names[at] for at in cases if self.names), rows=rows)


class Summary(NamedTuple):
    title: str
    sides: tuple[str, ...]
    rows: tuple[Row, ...]
    checks: tuple[CheckRow, ...]
    stability: StabilitySummary | None
    cell: CellSummary | None = None
    remarks: tuple[str, ...] = ()  # sentences under the rows
    cases: tuple["Summary", ...] = ()  # each under its name. All the fields above are of the first alone
    overview: Overview | None = None  # of those cases


def formatted(words: Words, value: float | None, spec: str) -> str:
    if value is None:
        return words.say("summary.none")
    return words.number(value, spec).replace("−", "-")


def decimals_for(size: float) -> str:
    """Four significant figures, and never fewer decimals than the units need."""
    exponent = int(f"{size:.3e}".partition("e")[2]) if size else 2
    return f".{min(max(3 - exponent, current_system().least_decimals), _MOST_DECIMALS)}f"


def compared(words: Words, label: str, check: Check, unit: str) -> CheckRow:
    # A failed check may differ only far down its digits.
    spec, words = (decimals_for(check.expected), words) if check.passed else ("", Words(words.lang))
    comparison = words.say(
        "summary.compared",
        value=words.number(check.value, spec),
        expected=words.number(check.expected, spec),
        unit=unit,
    ).rstrip()
    return CheckRow(
        label, comparison, words.say(f"summary.{'passed' if check.passed else 'failed'}"), check.passed
    )
