"""Writing lines of cells as CSV and as XLSX, one at a time, so that text never becomes a formula."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from poncelet.extras import require
from poncelet.words import Words

Cell = str | float | None
WriteLine = Callable[[Sequence[Cell]], object]
_NUMBER_WIDTH, _LINE_HEIGHT, _MOST_LINES = 14, 15, 20
# Also after either delimiter, since Excel in another language parts the line at the other one.
_FORMULA_START = re.compile(r"(?:^|(?<=[,;]))(?=[-=+@＝＋－＠])")


class KeyColumn(NamedTuple):
    heading: str
    decimals: int | None = None  # shown in a workbook, which holds them all
    text_width: int = 0  # none for a column of numbers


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
def xlsx_lines(path: Path, columns: Sequence[KeyColumn], words: Words) -> Iterator[WriteLine]:
    options = {"constant_memory": True, "tmpdir": path.parent}
    with require("xlsxwriter", "tables").Workbook(path, options) as book:
        sheet = book.add_worksheet(words.say("batch.sheet"))
        sheet.set_row(0, 66)
        for at, column in enumerate(columns):
            style: dict[str, object] = {
                "text_wrap": True,
                "valign": "top",
                "align": "left" if column.text_width else "right",
            }
            style["indent"] = 1 if column.text_width else 0
            digits = {"num_format": "0." + "0" * column.decimals} if column.decimals else {}
            sheet.set_column(at, at, column.text_width or _NUMBER_WIDTH, book.add_format(style | digits))
            sheet.write_string(0, at, column.heading, book.add_format(style | {"bold": True, "bottom": 1}))
        sheet.freeze_panes(1, 1)
        sheet.set_landscape()
        sheet.repeat_rows(0)
        sheet.repeat_columns(0)
        row = 0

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

        yield write


def _lines_taken(cell: Cell, column: KeyColumn) -> int:
    return len(cell) // (column.text_width - 4) + 1 if isinstance(cell, str) and column.text_width else 1
