"""Results in columns. This is the one module that loads rich."""

import io
import textwrap
from collections.abc import Collection, Sequence

from rich.console import Console
from rich.table import Column, Table
from rich.text import Text

from poncelet.cli.terminal import Terminal
from poncelet.report.summary import CheckRow, Row, Summary
from poncelet.report.summary.rows import Overview
from poncelet.words import Words

# Wider than any table: a narrow window then wraps a line, and never cuts a number short.
_WIDTH = 1000
_TEXT_WIDTH = 100


def write_summary(terminal: Terminal, summary: Summary) -> None:
    """With cases, each in turn and then all together, where the eye ends."""
    blocks = [summary.title] if summary.cases else []
    for one in summary.cases:
        blocks += _of_case(
            terminal, one._replace(title=Words(terminal.lang).say("summary.case", name=one.title))
        )
    blocks += _overview(terminal, summary.overview) if summary.overview else _of_case(terminal, summary)
    terminal.write("\n\n".join(filter(None, blocks)))


def _of_case(terminal: Terminal, summary: Summary) -> list[str]:
    blocks = [
        summary.title,
        _results(terminal, summary.sides, summary.rows),
        _sentences(summary.remarks),
        _results(terminal, summary.cell.headings, summary.cell.rows) if summary.cell else "",
        _checks(terminal, summary.checks),
    ]
    if stability := summary.stability:
        blocks += [
            _results(terminal, [stability.heading], stability.rows),
            _checks(terminal, stability.verdicts),
            _sentences(stability.remarks),
        ]
    return blocks


def _overview(terminal: Terminal, overview: Overview) -> list[str]:
    words = Words(terminal.lang)
    blocks = [words.say("summary.all-cases")]
    for some in overview.in_groups():
        cells = [
            ("", *some.names),
            *(
                (label, *(one.marked.replace("\N{NO-BREAK SPACE}", " ") for one in entries))
                for label, entries in some.rows
            ),
        ]
        blocks.append(_columns(terminal, cells, numeric=range(1, len(some.names) + 1)))
    return [*blocks, _sentences([overview.legend]), _sentences(overview.outcome)]


def _sentences(texts: Sequence[str]) -> str:
    return "\n".join(textwrap.fill(text, _TEXT_WIDTH) for text in texts)


def write_verdict(terminal: Terminal, rows: Sequence[Sequence[str]], advice: str) -> None:
    words = Words(terminal.lang)
    header = ("", *(words.say(f"checking.{name}") for name in ("measured", "expected", "tolerance")), "", "")
    terminal.write(
        f"{_columns(terminal, [header, *rows], numeric=(1, 2, 3))}\n\n{textwrap.fill(advice, _TEXT_WIDTH)}"
    )


def _results(terminal: Terminal, headings: Sequence[str], rows: Sequence[Row]) -> str:
    cells = [("", *headings, ""), *((row.label, *row.values, row.unit) for row in rows)]
    return _columns(terminal, cells, numeric=range(1, len(headings) + 1))


def _checks(terminal: Terminal, checks: Sequence[CheckRow]) -> str:
    cells = [(check.label, check.comparison, check.verdict) for check in checks]
    return _columns(terminal, cells) if cells else ""


def _columns(terminal: Terminal, rows: Sequence[Sequence[str]], numeric: Collection[int] = ()) -> str:
    columns = (Column(justify="right" if index in numeric else "left") for index in range(len(rows[0])))
    table = Table.grid(*columns, padding=(0, 2))
    for row in rows:
        table.add_row(*(Text(terminal.printable(cell)) for cell in row))
    page = io.StringIO()
    Console(file=page, width=_WIDTH, color_system=None, force_jupyter=False).print(table)
    return "\n".join(line.rstrip() for line in page.getvalue().splitlines())
