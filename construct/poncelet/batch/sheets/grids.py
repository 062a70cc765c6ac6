"""A file as rows of cells, in each way that it can be read: a sheet each, or a delimiter each."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from poncelet.batch import limits
from poncelet.batch.sheets.encoding import decode_table
from poncelet.batch.sheets.workbook import read_sheets
from poncelet.errors import InputError, Notice
from poncelet.files import read_bytes
from poncelet.words.text import printable

Row = tuple[int, Sequence[object]]  # its number, from 1, and its cells
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_MOST_NAMED = 10
_SPREADSHEET_ROWS = 2**20  # a program may save them all, empty


class Grid(NamedTuple):
    rows: Callable[[], Iterator[Row]]
    sheet: str = ""
    delimiter: str = ""
    across: bool = False  # its rows are the columns of the sheet
    comments: Sequence[str] = ()  # and text boxes, which stand in no cell
    notices: Sequence[Notice] = ()


def read_grids(path: Path) -> list[Grid]:
    data = read_bytes(path, limits.FILE_SIZE)
    if data.startswith(_OLD_EXCEL):
        raise InputError("bad-workbook")
    if data.startswith(_ZIP):
        return [
            Grid(partial(_numbered, rows), name, comments=looks.comments, notices=_of_rounding(looks.rounded))
            for name, rows, looks in read_sheets(data)
        ]
    text = decode_table(data)
    if text.count("\n") > _SPREADSHEET_ROWS:
        raise InputError("table-too-long", limit=limits.ROWS)
    declared = re.match(r'"?sep=([^"\n])', text, re.IGNORECASE)
    delimiters = declared.group(1) if declared else "\t;,|"
    return [Grid(partial(_delimited, text, delimiter), delimiter=delimiter) for delimiter in delimiters]


def turned(grid: Grid) -> Grid:
    """For a table whose variants run across."""
    return grid._replace(rows=partial(_columns, grid), across=True)


def text_of(cell: object) -> str:
    return format(cell, ".15g") if isinstance(cell, float) else printable(str(cell))


def is_blank(cell: object) -> bool:
    return isinstance(cell, str) and not cell.strip()


def column_letters(index: int) -> str:
    """As a spreadsheet names the column: A for 0, AA for 26."""
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _columns(grid: Grid) -> Iterator[Row]:
    """Block by block, where a long table goes on below. A cell keeps its row's place."""
    unread = grid.rows()
    rows = [cells for _, cells in islice(unread, limits.COLUMNS)]
    is_cut = any(not is_blank(cell) for _, cells in unread for cell in cells)
    if is_cut or len(rows) * max(map(len, rows), default=0) > limits.CELLS:
        raise InputError("table-too-wide", limit=limits.COLUMNS)
    labels = [text_of(cells[0]) if len(set(map(text_of, cells)) - {""}) > 1 else "" for cells in rows]
    first = next(filter(None, labels), None)
    # A label in consecutive rows is one merged cell.
    starts = [at for at, label in enumerate(labels) if label == first and first not in labels[at - 1 : at]]
    for start, end in zip([0, *starts[1:]], [*starts[1:], len(rows)], strict=True):
        block = rows[start:end]
        for at in range(max(map(len, block), default=0)):
            yield at + 1, [""] * start + [cells[at] if at < len(cells) else "" for cells in block]


def _of_rounding(places: Sequence[tuple[int, int]]) -> list[Notice]:
    cells = ", ".join(f"{column_letters(column)}{row + 1}" for row, column in places[:_MOST_NAMED])
    return [Notice("rounded-cells", cells=cells + "…" * (len(places) > _MOST_NAMED))] if places else []


def _numbered(rows: Sequence[Sequence[object]]) -> Iterator[Row]:
    return enumerate(rows, 1)


def _delimited(text: str, delimiter: str) -> Iterator[Row]:
    if delimiter == "|":  # Markdown, where stars make a cell bold
        text = re.sub(r"\*\*([^*|\n]+)\*\*", r"\1", text)
    # The empty line at the end comes out as a row of its own unless an open quote has swallowed it.
    lines = chain((line.group() for line in re.finditer(r".*\n|.+", text)), ["\n"])
    number, cells = 0, list[str]()
    try:
        for number, cells in enumerate(csv.reader(lines, delimiter=delimiter, skipinitialspace=True), 1):
            yield number, cells
    except csv.Error:
        raise InputError("open-quote", row=number + 1) from None
    if cells:
        raise InputError("open-quote", row=number)
