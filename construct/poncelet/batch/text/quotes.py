"""Showing back what a sheet holds and the answers take no account of."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby, islice
from typing import NamedTuple

from poncelet.batch.columns import Column
from poncelet.batch.sheets.grids import Grid, column_letters, text_of
from poncelet.errors import Notice
from poncelet.words.text import printable

MOST_AT_ONCE = 40  # quotations in one warning


class Remark(NamedTuple):
    """A row that is no variant, or a part of a heading."""

    row: int
    cells: Sequence[object]
    after: int = 0  # how many variants stand above it

    def texts(self) -> list[str]:
        """A merged cell repeats its words, which are given once."""
        runs = ((text, len(list(run))) for text, run in groupby(map(text_of, self.cells)) if text)
        return [text for text, count in runs for _ in range(count if text[-1].isdigit() else 1)]

    def quoted(self, grid: Grid) -> str:
        """After the address of its first cell."""
        start = next(at for at, cell in enumerate(self.cells) if text_of(cell))
        column, row = (self.row - 1, start + 1) if grid.across else (start, self.row)
        return (
            f"{column_letters(column)}{row} “{(', ' if grid.delimiter == ',' else '; ').join(self.texts())}”"
        )


def unused_text(quotations: Sequence[str]) -> list[Notice]:
    return [Notice("unused-remark", text="; ".join(quotations))] if quotations else []


def unused_columns(held: Mapping[Column, Iterable[str]]) -> list[Notice]:
    """Each column, with the texts that it holds."""
    columns = [
        f"{one} {_first(f'“{text}”' for text in texts if text)}".strip() for one, texts in held.items()
    ]
    return [Notice("unused-columns", columns="; ".join(columns))] if columns else []


def unused_sheets(used: Grid, grids: Sequence[Grid]) -> list[Notice]:
    sheets = []
    for grid in (grid for grid in grids if grid.sheet != used.sheet):
        rows = (Remark(row, cells).quoted(grid) for row, cells in grid.rows() if any(map(text_of, cells)))
        sheets.append(f"“{printable(grid.sheet)}” ({_first(rows)})")
    return [Notice("unused-sheets", sheet=printable(used.sheet), others="; ".join(sheets))] if sheets else []


def _first(quotations: Iterable[str]) -> str:
    some = list(islice(quotations, MOST_AT_ONCE + 1))
    return ", ".join(some[:MOST_AT_ONCE]) + " …" * (len(some) > MOST_AT_ONCE)
