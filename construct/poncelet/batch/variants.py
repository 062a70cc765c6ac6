"""A table of variants: checked as a whole at once, then given out a row at a time."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from poncelet.batch import limits
from poncelet.batch.body import Remark, find_table, table_parts
from poncelet.batch.cells import doubtful_point, has_decimal_comma, says_none
from poncelet.batch.classwork.readings import is_from_key, reading_of
from poncelet.batch.columns import Chosen, Column, Header, assign_columns
from poncelet.batch.quantities import IGNORE, NAMING
from poncelet.batch.sheets.grids import is_blank, read_grids, text_of
from poncelet.batch.variant import Variant
from poncelet.errors import InputError, Notice
from poncelet.problem.model import SIDE_CHOICES
from poncelet.problem.spelling.choices import read_choice
from poncelet.words.text import printable

_TOTALS = ("total", "totals", "sum", "average", "mean", "итого", "всего", "сумма", "среднее")
_DIGIT = re.compile(r"\d")
_STATES_A_VALUE = re.compile(r"=\s*-?\d|\d\s*(°|%|k[PN]|к[ПН]|deg|град|p[sc]f)")
_MOST_REMARKS, _LONGEST_REMARK = 5, 150


class _Layout:
    """The columns under one header, and what the rows were found to hold."""

    def __init__(self, header: Header) -> None:
        self.header, self.columns = header, assign_columns(header)
        self.last_used = max(column.at for column in self.columns.values())
        self.last_headed = max(self.last_used, *header.headed)
        self.naming = [name for name in NAMING if name in self.columns]
        readings = [one for one in map(reading_of, self.columns) if one and one.is_measurement]
        self.is_marked, self.usual_side = bool(readings), _usual_side({one.side for one in readings})
        self.last_needed = max(column.at for name, column in self.columns.items() if not reading_of(name))
        self.narrowest, self._decimal_commas = limits.COLUMNS, False
        ignored = {at for at, heading in header.headings.items() if heading.meaning == IGNORE}
        self._known = ignored | {column.at for column in self.columns.values()}
        self._filled, self._numeric = header.headed - self._known, set[int]()
        if "name" in self.columns and "number" in self.columns:
            self._filled.add(self.columns["number"].at)

    def survey(self, cells: Sequence[object]) -> None:
        # A row may end where its measurements would start.
        if len(cells) > self.last_used or not self.is_marked:
            self.narrowest = min(self.narrowest, len(cells))
        self._decimal_commas = self._decimal_commas or any(map(has_decimal_comma, cells))
        # Under commas, cells past the headings are their rows' errors.
        end = self.last_headed + 1 if self.header.grid.delimiter == "," else None
        for at, cell in enumerate(cells[:end]):
            if at not in self._known and at not in self._numeric and not is_blank(cell):
                self._filled.add(at)
                if _DIGIT.search(str(cell)):
                    self._numeric.add(at)

    def has_one_face(self, cells: Sequence[object]) -> bool:
        upper = _cell(cells, self.columns["upper_height"].at) if "upper_height" in self.columns else ""
        return is_blank(upper) or says_none(upper) or upper in (0, "0")

    def unused(self, *, of_numbers: bool = False) -> list[str]:
        return [str(self.header.column(at)) for at in sorted(self._numeric if of_numbers else self._filled)]

    def misfit(self, cells: Sequence[object]) -> InputError | None:
        """A row that is no wall, or whose values may stand under the wrong headings."""
        first = next(cell for cell in cells if not is_blank(cell))
        if (label := text_of(first)).casefold().rstrip(":") in _TOTALS:
            return InputError("row-of-totals", value=label)
        counts = {"count": len(cells), "expected": self.last_headed + 1}
        if len(cells) <= self.last_used and len(cells) != self.last_needed + 1:
            return InputError("short-row", **counts)
        longer = len(cells) > max(self.narrowest, self.header.width)
        spills = not all(map(is_blank, cells[self.last_headed + 1 :]))
        if self.header.grid.delimiter == "," and (longer or spills):
            return InputError("ambiguous-comma", **counts)
        if not self._decimal_commas:
            return None
        doubts = (doubtful_point(_cell(cells, column.at), name) for name, column in self.columns.items())
        return next(filter(None, doubts), None)


class Variants:
    """A `side` replaces the table's own. Raises `InputError` for a fault that spoils every row."""

    def __init__(self, path: Path, side: str | None = None, chosen: Chosen | None = None) -> None:
        grids = read_grids(path)
        self.path, self._side, self._chosen = path, side, chosen or {}
        self._first = find_table(grids, self._chosen)
        self._layouts: dict[tuple[Column, ...], _Layout] = {}  # a header repeated for a new page counts once
        self._remarks: list[Notice] = []
        self.count, self.sides = 0, set[str]()
        self.has_one_face = False  # in any row
        self._survey()
        self.meanings = list(dict.fromkeys(name for one in self._layouts.values() for name in one.columns))
        self.warnings = [*_unused([name for one in self._layouts.values() for name in one.unused()])]
        self.warnings += self._remarks
        self.is_marked = any(one.is_marked for one in self._layouts.values())
        if any(
            is_from_key(name.partition("(")[2]) for one in self._layouts.values() for name in one.unused()
        ):
            self.warnings.append(Notice("key-as-table"))
        sheet = self._first.grid.sheet
        if others := [printable(grid.sheet) for grid in grids if grid.sheet != sheet]:
            self.warnings.append(Notice("unused-sheets", sheet=printable(sheet), others=", ".join(others)))
        if "upper_height" in self.meanings and "lower_batter" not in self.meanings:
            self.warnings.append(Notice("upper-face"))

    def __iter__(self) -> Iterator[Variant]:
        left_out = {
            layout: (*_unused(layout.unused(of_numbers=True)), *self._remarks)
            for layout in self._layouts.values()
        }
        for ordinal, (layout, row, cells) in enumerate(self._rows([]), 1):
            given = {name: _cell(cells, column.at) for name, column in layout.columns.items()}
            names = (text_of(given[name]) for name in layout.naming)
            name = next(filter(None, names), str(ordinal))
            title, side = text_of(given.get("title", "")), self._side_of(layout, cells)
            misfit = layout.misfit(cells)
            yield Variant(
                row, name, title, side, given, layout.columns, misfit, left_out[layout], self.is_marked
            )

    def _survey(self) -> None:
        for layout, _, cells in self._rows(self._remarks):
            self.count += 1
            if self.count > limits.ROWS:
                raise InputError("table-too-long", limit=limits.ROWS)
            if len(cells) > limits.COLUMNS:
                raise InputError("table-too-wide", limit=limits.COLUMNS)
            layout.survey(cells)
            self.has_one_face = self.has_one_face or layout.has_one_face(cells)
            self.sides.add(self._side_of(layout, cells))
        for heading in self._chosen:
            if not any(heading in layout.header.matched for layout in self._layouts.values()):
                headings = "; ".join(str(self._first.column(at)) for at in sorted(self._first.headed))
                raise InputError("no-such-column", "--column", value=printable(heading), columns=headings)
        if not self.count:
            raise InputError("no-variants")

    def _rows(self, remarks: list[Notice]) -> Iterator[tuple[_Layout, int, Sequence[object]]]:
        """Each row under its own header. Text that states a value is added to `remarks`."""
        layout = self._layout(self._first)
        for part in table_parts(self._first, self._chosen):
            if isinstance(part, Header):
                layout = self._layout(part)
            elif not isinstance(part, Remark):
                yield layout, *part
            elif _STATES_A_VALUE.search(part.text) and len(remarks) < _MOST_REMARKS:
                remarks.append(Notice("unused-remark", text=part.text[:_LONGEST_REMARK]))

    def _layout(self, header: Header) -> _Layout:
        columns = tuple(map(header.column, sorted(header.headed)))
        if columns not in self._layouts:
            self._layouts[columns] = _Layout(header)
        return self._layouts[columns]

    def _side_of(self, layout: _Layout, cells: Sequence[object]) -> str:
        if self._side or "side" not in layout.columns:
            return self._side or layout.usual_side
        word = text_of(_cell(cells, layout.columns["side"].at)).casefold()
        with suppress(InputError):  # the row's own problem says what is wrong with it
            return read_choice(word, "side", SIDE_CHOICES)
        return word or layout.usual_side


def _usual_side(measured: set[str]) -> str:
    """Where nothing else names the side, the headings of the measurements may."""
    if measured == {"active", "passive"}:
        return "both"
    return "passive" if measured == {"passive"} else "active"


def _unused(columns: Sequence[str]) -> list[Notice]:
    return [Notice("unused-columns", columns="; ".join(dict.fromkeys(columns)))] if columns else []


def _cell(cells: Sequence[object], at: int) -> object:
    return cells[at] if at < len(cells) else ""
