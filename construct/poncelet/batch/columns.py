"""Finding the row of headings, and deciding which column gives what."""

import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from poncelet.batch import limits
from poncelet.batch.grids import Grid, column_letters, is_blank
from poncelet.batch.headings import DELTA, QUANTITIES, looks_like_unit, read_heading, spells
from poncelet.errors import InputError
from poncelet.words.text import printable

REQUIRED = ("height", "unit_weight", "friction")
_ROWS_SEARCHED = 100
_LOST_LETTER = re.compile(r"\?[0?]? *[,(\[]|\?0")


class Column(NamedTuple):
    at: int
    heading: str

    def __str__(self) -> str:
        return column_letters(self.at) + (f" ({self.heading})" if self.heading else "")


class Header(NamedTuple):
    grid: Grid
    row: int
    cells: Sequence[object]

    def column(self, at: int) -> Column:
        return Column(at, printable(str(self.cells[at])[:100]) if at < len(self.cells) else "")


def find_header(grids: Sequence[Grid]) -> Header:
    """The first row that names all that a wall needs, or failing that the row that names the most."""
    best, most = None, 0
    for grid in grids:
        # A wrong delimiter can leave a quote open; under the right one that is found again later.
        with suppress(InputError):
            for row, cells in islice(grid.rows(), _ROWS_SEARCHED):
                meanings = {found.meaning for found in map(read_heading, cells[: limits.COLUMNS]) if found}
                if meanings.issuperset(REQUIRED):
                    return Header(grid, row, cells)
                if len(meanings) > most:
                    best, most = Header(grid, row, cells), len(meanings)
    if best is None:
        raise InputError("no-header")
    return best


def assign_columns(header: Header) -> dict[str, Column]:
    """The columns that are used, by meaning."""
    if len(header.cells) > limits.COLUMNS:
        raise InputError("table-too-wide", limit=limits.COLUMNS)
    headings = {at: found for at, cell in enumerate(header.cells) if (found := read_heading(cell))}
    meanings = {heading.meaning for heading in headings.values()}
    unused = [
        header.column(at) for at, cell in enumerate(header.cells) if at not in headings and not is_blank(cell)
    ]
    for column in unused:
        if _LOST_LETTER.match(column.heading) or (column.heading == "?" and not meanings >= {*REQUIRED}):
            raise InputError("lost-letters", column=str(column))
        if header.grid.delimiter == "," and column.at - 1 in headings and looks_like_unit(column.heading):
            raise InputError("comma-in-heading", column=str(column))
    columns: dict[str, Column] = {}
    for at, (meaning, unit) in headings.items():
        column = header.column(at)
        meaning = _delta(meanings, column) if meaning == DELTA else meaning
        if meaning not in columns:
            columns[meaning] = column
            require_unit(meaning, unit, column)
        elif meaning not in ("name", "number", "title"):
            field = QUANTITIES[meaning].field if meaning in QUANTITIES else meaning
            raise InputError("duplicate-column", field, first=str(columns[meaning]), second=str(column))
    for name in REQUIRED:
        if name not in columns:
            field, _, symbol = QUANTITIES[name]
            others = "; ".join(map(str, unused)) or "—"
            raise InputError("missing-column", field, row=header.row, name=name, symbol=symbol, unused=others)
    return columns


def require_unit(meaning: str, unit: str, column: Column) -> None:
    quantity = QUANTITIES.get(meaning)
    if unit and quantity and not spells(unit, quantity.allowed.unit):
        ours = quantity.allowed.unit
        raise InputError("column-unit", quantity.field, column=str(column), value=printable(unit), unit=ours)


def _delta(meanings: set[str], column: Column) -> str:
    if "wall_friction" in meanings:
        return "batter"
    if "batter" in meanings:
        return "wall_friction"
    raise InputError("delta-column", "δ", column=str(column))
