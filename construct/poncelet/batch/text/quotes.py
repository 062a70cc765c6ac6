"""Showing back what a sheet holds and the answers take no account of."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby, islice
from typing import NamedTuple

from poncelet.batch.columns import Column
from poncelet.batch.sheets.grids import Grid, Row, column_letters, text_of
from poncelet.errors import Notice
from poncelet.words import Phrase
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

    def quoted(self, grid: Grid) -> Phrase:
        text = (", " if grid.delimiter == "," else "; ").join(self.texts())
        if grid.across:
            return Phrase("batch.in-column", {"column": column_letters(self.row - 1), "text": text})
        return Phrase("batch.in-row", {"row": self.row, "text": text})


def unused_text(quotations: Sequence[Phrase]) -> list[Notice]:
    return [Notice("unused-remark", text=_listed(quotations))] if quotations else []


def unused_columns(held: Mapping[Column, Iterable[str]]) -> list[Notice]:
    """Each column, with the texts that it holds."""
    columns = []
    for column, texts in held.items():
        quoted = [Phrase("batch.quoted", {"text": text}) for text in texts if text]
        values = {"column": str(column), "cells": _listed(_first(quoted), "batch.and-also")}
        columns.append(Phrase("batch.column-holds" if quoted else "batch.column-empty", values))
    return [Notice("unused-columns", columns=_listed(columns))] if columns else []


def unused_sheets(used: Grid, grids: Sequence[Grid]) -> list[Notice]:
    sheets = []
    for grid in grids:
        if grid.sheet != used.sheet:
            rows: Iterable[Row] = (row for row in grid.rows() if any(map(text_of, row[1])))
            quoted = [Remark(*row).quoted(grid) for row in islice(rows, MOST_AT_ONCE + 1)]
            sheet = Phrase("batch.quoted", {"text": printable(grid.sheet)})
            sheets.append(Phrase("batch.column-holds", {"column": sheet, "cells": _listed(_first(quoted))}))
    return [Notice("unused-sheets", sheet=printable(used.sheet), others=_listed(sheets))] if sheets else []


def _first(items: list[Phrase]) -> list[Phrase]:
    return items if len(items) <= MOST_AT_ONCE else [*items[:MOST_AT_ONCE], Phrase("batch.and-more")]


def _listed(items: Sequence[Phrase], joint: str = "batch.and-next") -> Phrase | str:
    """Joined by halves, so that a long list is not deeply nested."""
    if len(items) < 2:
        return items[0] if items else ""
    half = len(items) // 2
    return Phrase(joint, {"first": _listed(items[:half], joint), "second": _listed(items[half:], joint)})
