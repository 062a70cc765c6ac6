"""A file as rows of cells, in each way that it can be read: a sheet each, or a delimiter each."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from poncelet.batch import limits
from poncelet.batch.workbook import read_sheets
from poncelet.errors import InputError
from poncelet.files import decode, read_bytes

Row = tuple[int, Sequence[object]]  # its number, from 1, and its cells
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SPREADSHEET_ROWS = 2**20  # a program may save them all, empty


class Grid(NamedTuple):
    rows: Callable[[], Iterator[Row]]
    sheet: str = ""
    delimiter: str = ""


def read_grids(path: Path) -> list[Grid]:
    data = read_bytes(path, limits.FILE_SIZE)
    if data.startswith(_OLD_EXCEL):
        raise InputError("bad-workbook")
    if data.startswith(_ZIP):
        return [Grid(partial(_numbered, rows), sheet=name) for name, rows in read_sheets(data)]
    text = decode(data)
    if text.count("\n") > _SPREADSHEET_ROWS:
        raise InputError("table-too-long", limit=limits.ROWS)
    declared = re.match(r'"?sep=([^"\n])', text, re.IGNORECASE)
    delimiters = declared.group(1) if declared else "\t;,|"
    return [Grid(partial(_delimited, text, delimiter), delimiter=delimiter) for delimiter in delimiters]


def is_blank(cell: object) -> bool:
    return isinstance(cell, str) and not cell.strip()


def column_letters(index: int) -> str:
    """As a spreadsheet names the column: A for 0, AA for 26."""
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _numbered(rows: Sequence[Sequence[object]]) -> Iterator[Row]:
    return enumerate(rows, 1)


def _delimited(text: str, delimiter: str) -> Iterator[Row]:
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
