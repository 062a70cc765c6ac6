"""Results in columns. This is the one module that loads rich."""

import io
from collections.abc import Collection, Sequence

from rich.console import Console
from rich.table import Column, Table
from rich.text import Text

from poncelet.cli.terminal import Terminal
from poncelet.report.summary import Summary

# Wider than any table: a narrow window then wraps a line, and never cuts a number short.
_WIDTH = 1000


def write_summary(terminal: Terminal, summary: Summary) -> None:
    results = [("", *summary.sides, ""), *((row.label, *row.values, row.unit) for row in summary.rows)]
    checks = [(check.label, check.comparison, check.verdict) for check in summary.checks]
    blocks = (
        summary.title,
        _columns(terminal, results, numeric=range(1, len(summary.sides) + 1)),
        _columns(terminal, checks) if checks else "",
    )
    terminal.write("\n\n".join(filter(None, blocks)))


def _columns(terminal: Terminal, rows: Sequence[Sequence[str]], numeric: Collection[int] = ()) -> str:
    columns = (Column(justify="right" if index in numeric else "left") for index in range(len(rows[0])))
    table = Table.grid(*columns, padding=(0, 2))
    for row in rows:
        table.add_row(*(Text(terminal.printable(cell)) for cell in row))
    page = io.StringIO()
    Console(file=page, width=_WIDTH, color_system=None, force_jupyter=False).print(table)
    return "\n".join(line.rstrip() for line in page.getvalue().splitlines())
