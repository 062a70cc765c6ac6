"""Writing lines of cells as CSV and as XLSX, one at a time, so that text never becomes a formula."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from poncelet.errors import InputError
from poncelet.extras import require
from poncelet.files import write_atomically
from poncelet.words import Words

Cell = str | float | None
WriteLine = Callable[[Sequence[Cell]], object]
_NUMBER_WIDTH, _PRINTED_WIDTH, _LINE_HEIGHT, _MOST_LINES, _NOTE_LINES = 14, 11, 15, 20, 4
_WRAPPED: dict[str, object] = {"text_wrap": True, "valign": "top"}
# Also after either delimiter, since Excel in another language parts the line at the other one.
_FORMULA_START = re.compile(r"(?:^|(?<=[,;]))(?=[-=+@＝＋－＠])")


class KeyColumn(NamedTuple):
    heading: str
    decimals: int | None = None  # shown in a workbook, which holds them all
    text_width: int = 0  # none for a column of numbers


class KeySheet(NamedTuple):
    name: str
    columns: Sequence[KeyColumn]
    note: str = ""  # over the headings of a sheet that is to print on a page's width


@contextmanager
def saved(stem: Path, sheets: Sequence[KeySheet], words: Words) -> Iterator[Callable[..., None]]:
    """A CSV of the first sheet and, if its extra is there, an XLSX of them all. They change only at the end.

    Gives a function that takes a line, and its sheet's place if that is not the first.
    """
    with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        as_text, as_book = (Path(scratch, stem.name + extension) for extension in (".csv", ".xlsx"))
        with ExitStack() as stack:
            writers = [(0, stack.enter_context(csv_lines(as_text, sheets[0].columns, words)))]
            with suppress(InputError):
                writers += enumerate(stack.enter_context(xlsx_lines(as_book, sheets)))

            def write(line: Sequence[Cell], sheet: int = 0) -> None:
                for at, write_line in writers:
                    if at == sheet:
                        write_line(line)

            yield write
        for path in filter(Path.exists, (as_text, as_book)):
            write_atomically(stem.with_name(path.name), path.read_bytes())


@contextmanager
def csv_lines(path: Path, columns: Sequence[KeyColumn], words: Words) -> Iterator[WriteLine]:
    """As Excel expects it: a byte-order mark, and semicolons where the comma marks decimals."""
    mark = words.say("language.decimal_mark")

    def typed(cell: Cell) -> str | None:
        if isinstance(cell, int | float):
            return format(cell, "z.8g").replace(".", mark)
        return cell and _FORMULA_START.sub("'", cell)

    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file, delimiter=";" if mark == "," else ",")
        writer.writerow(typed(column.heading) for column in columns)
        yield lambda line: writer.writerow(map(typed, line))


@contextmanager
def xlsx_lines(path: Path, sheets: Sequence[KeySheet]) -> Iterator[list[WriteLine]]:
    """A writer for each sheet. Nothing is saved after an error."""
    xlsxwriter = require("xlsxwriter", "tables")
    packed = BytesIO()  # so that a full disk is met by a plain write
    book = xlsxwriter.Workbook(packed, {"constant_memory": True, "tmpdir": path.parent})
    try:
        yield [_sheet_writer(book, sheet) for sheet in sheets]
        book.close()
    except xlsxwriter.exceptions.FileCreateError as error:
        raise error.args[0] from None
    finally:
        for sheet in book.worksheets():
            with suppress(OSError):
                sheet.row_data_fh.close()
    path.write_bytes(packed.getvalue())


def _sheet_writer(book: Any, table: KeySheet) -> WriteLine:
    sheet, columns, row = book.add_worksheet(table.name), table.columns, 0
    width = _PRINTED_WIDTH if table.note else _NUMBER_WIDTH
    if table.note:
        sheet.set_row(row, _LINE_HEIGHT * _NOTE_LINES)
        sheet.merge_range(row, 0, row, len(columns) - 1, "", book.add_format(_WRAPPED))
        sheet.write_string(row, 0, table.note, book.add_format(_WRAPPED))
        sheet.fit_to_pages(1, 0)
        row += 1
    sheet.set_row(row, 66)
    for at, column in enumerate(columns):
        style = _WRAPPED | ({"align": "left", "indent": 1} if column.text_width else {"align": "right"})
        digits = {"num_format": "0." + "0" * column.decimals} if column.decimals else {}
        sheet.set_column(at, at, column.text_width or width, book.add_format(style | digits))
        sheet.write_string(row, at, column.heading, book.add_format(style | {"bold": True, "bottom": 1}))
    sheet.freeze_panes(row + 1, 1)
    sheet.set_landscape()
    sheet.repeat_rows(row)
    sheet.repeat_columns(0)

    def write(line: Sequence[Cell]) -> None:
        nonlocal row
        row += 1
        # Not every reader makes a row taller for its wrapped text.
        if (height := max(map(_lines_taken, line, columns))) > 1:
            sheet.set_row(row, _LINE_HEIGHT * min(height, _MOST_LINES))
        for at, cell in enumerate(line):
            if isinstance(cell, int | float):
                sheet.write_number(row, at, cell)
            elif cell:
                # XlsxWriter takes text between <r> and </r> for its own XML, and does not escape it.
                sheet.write_string(row, at, f"{cell} " if cell.endswith("</r>") else cell)

    return write


def _lines_taken(cell: Cell, column: KeyColumn) -> int:
    return len(cell) // (column.text_width - 4) + 1 if isinstance(cell, str) and column.text_width else 1
