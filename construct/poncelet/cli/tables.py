"""Results in columns. This is the one module that loads rich."""

import io
import textwrap
from collections.abc import Collection, Sequence

from rich.console import Console
from rich.table import Column, Table
from rich.text import Text

from poncelet.cli.terminal import Terminal
from poncelet.report.summary import Summary
from poncelet.report.summary.blocks import Grid, blocks
from poncelet.words import Words

# Wider than any table: a narrow window then wraps a line, and never cuts a number short.
_WIDTH = 1000
_TEXT_WIDTH = 100


def write_summary(terminal: Terminal, summary: Summary) -> None:
    shown = (
        _columns(terminal, one.rows, one.numeric)
        if isinstance(one, Grid)
        else textwrap.fill(one, _TEXT_WIDTH)
        for one in filter(None, blocks(summary, Words(terminal.lang)))
    )
    terminal.write("\n\n".join(shown))


def write_verdict(terminal: Terminal, rows: Sequence[Sequence[str]], advice: str) -> None:
    words = Words(terminal.lang)
    header = ("", *(words.say(f"checking.{name}") for name in ("measured", "expected", "tolerance")), "", "")
    paragraphs = (textwrap.fill(one, _TEXT_WIDTH) for one in advice.splitlines())
    terminal.write("\n\n".join([_columns(terminal, [header, *rows], numeric=(1, 2, 3)), *paragraphs]))


def _columns(terminal: Terminal, rows: Sequence[Sequence[str]], numeric: Collection[int] = ()) -> str:
    columns = (Column(justify="right" if index in numeric else "left") for index in range(len(rows[0])))
    table = Table.grid(*columns, padding=(0, 2))
    for row in rows:
        table.add_row(*(Text(terminal.printable(cell)) for cell in row))
    page = io.StringIO()
    Console(file=page, width=_WIDTH, color_system=None, force_jupyter=False).print(table)
    return "\n".join(line.rstrip() for line in page.getvalue().splitlines())
