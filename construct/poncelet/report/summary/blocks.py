"""A summary as tables and sentences, in the order in which the terminal and a notebook show them."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from poncelet.report.summary.rows import CheckRow, Row, Summary
from poncelet.words import Words


class Grid(NamedTuple):
    rows: Sequence[Sequence[str]]
    numeric: range = range(0)  # its columns of numbers; such a table's first row is its header
    failed: Sequence[int] = ()  # its rows of checks that are not met


def blocks(summary: Summary, words: Words) -> Iterator[Grid | str]:
    """With cases, each in turn and then all together, where the eye ends. Some may be empty."""
    yield summary.title
    if summary.overview:
        for case in summary.cases:
            yield from blocks(case._replace(title=words.say("summary.case", name=case.title)), words)
        yield words.say("summary.all-cases")
        for some in summary.overview.in_groups():
            rows = [(label, *(one.marked for one in entries)) for label, entries in some.rows]
            yield Grid([("", *some.names), *rows], range(1, len(some.names) + 1))
        yield from (summary.overview.legend, *summary.overview.outcome)
        return
    yield _values(summary.sides, summary.rows)
    yield from summary.remarks
    if summary.cell:
        yield _values(summary.cell.headings, summary.cell.rows)
    yield _checks(summary.checks)
    if wall := summary.stability:
        yield from (_values([wall.heading], wall.rows), _checks(wall.verdicts), *wall.remarks)


def _values(headings: Sequence[str], rows: Sequence[Row]) -> Grid:
    cells = [("", *headings, ""), *((row.label, *row.values, row.unit) for row in rows)]
    return Grid(cells, range(1, len(headings) + 1))


def _checks(checks: Sequence[CheckRow]) -> Grid | str:
    failed = [at for at, check in enumerate(checks) if not check.passed]
    return Grid([check[:3] for check in checks], failed=failed) if checks else ""
