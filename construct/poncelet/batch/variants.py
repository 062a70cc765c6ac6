"""A table of variants: checked as a whole at once, then given out a row at a time."""

from collections.abc import Iterator, Sequence
from itertools import chain, islice
from pathlib import Path

from poncelet.batch import limits
from poncelet.batch.columns import assign_columns, find_header, require_unit
from poncelet.batch.grids import Row, is_blank, read_grids
from poncelet.batch.headings import QUANTITIES, looks_like_unit
from poncelet.batch.variant import Variant
from poncelet.errors import InputError, Notice
from poncelet.words.text import printable

SIDES = ("active", "passive", "both")
_TOTALS = ("total", "totals", "sum", "average", "итого", "всего", "сумма", "среднее")
_RUSSIAN_SIDES = {"активное": "active", "пассивное": "passive", "оба": "both", "обе": "both"}


class Variants:
    """A `side` replaces the table's own. Raises `InputError` for a fault that spoils every row."""

    def __init__(self, path: Path, side: str | None = None) -> None:
        grids = read_grids(path)
        self.path, self._side, self._header = path, side, find_header(grids)
        self.columns = assign_columns(self._header)
        self._headed = {at for at, cell in enumerate(self._header.cells) if not is_blank(cell)}
        self._last_used, self._last_headed = max(at for at, _ in self.columns.values()), max(self._headed)
        self._naming = [name for name in ("name", "number", "title") if name in self.columns]
        self.count, self.sides, self.warnings = 0, set[str](), list[Notice]()
        self._narrowest = limits.COLUMNS
        self._survey()
        sheet = self._header.grid.sheet
        if others := [printable(grid.sheet) for grid in grids if grid.sheet != sheet]:
            self.warnings.append(Notice("unused-sheets", sheet=printable(sheet), others=", ".join(others)))
        if "upper_height" in self.columns:
            self.warnings.append(Notice("upper-face"))

    def __iter__(self) -> Iterator[Variant]:
        for ordinal, (row, cells) in enumerate(self._rows(), 1):
            given = {name: _cell(cells, column.at) for name, column in self.columns.items()}
            names = (_text(given[name]) for name in self._naming)
            name = next(filter(None, names), str(ordinal))
            title = _text(given.get("title", ""))
            yield Variant(row, name, title, self._side_of(cells), given, self.columns, self._misfit(cells))

    def _survey(self) -> None:
        filled = set(self._headed)
        for _, cells in self._rows():
            self.count += 1
            if self.count > limits.ROWS:
                raise InputError("table-too-long", limit=limits.ROWS)
            if len(cells) > limits.COLUMNS:
                raise InputError("table-too-wide", limit=limits.COLUMNS)
            self._narrowest = min(self._narrowest, len(cells))
            self.sides.add(self._side_of(cells))
            filled.update(at for at, cell in enumerate(cells) if at not in filled and not is_blank(cell))
        if not self.count:
            raise InputError("no-variants")
        spare = self.columns.get("number") if "name" in self.columns else None
        used = {column.at for column in self.columns.values() if column != spare}
        if self._header.grid.delimiter == ",":  # cells past the headings are their rows' errors
            filled = {at for at in filled if at <= self._last_headed}
        if unused := [str(self._header.column(at)) for at in sorted(filled - used)]:
            self.warnings.append(Notice("unused-columns", columns="; ".join(unused)))

    def _rows(self) -> Iterator[Row]:
        """Without empty rows, headings repeated for a new page, and a row of units under the headings."""
        rows = (
            (row, cells)
            for row, cells in islice(self._header.grid.rows(), self._header.row, None)
            if not all(map(is_blank, cells)) and cells != self._header.cells
        )
        return chain([first for first in islice(rows, 1) if not self._are_units(first[1])], rows)

    def _are_units(self, cells: Sequence[object]) -> bool:
        units = {
            name: _text(_cell(cells, at)) for name, (at, _) in self.columns.items() if name in QUANTITIES
        }
        if any(unit[:1].isdigit() and unit not in "0⁰" for unit in units.values()):
            return False
        if not any(map(looks_like_unit, units.values())):
            return False
        for name, unit in units.items():
            require_unit(name, unit, self.columns[name])
        return True

    def _side_of(self, cells: Sequence[object]) -> str:
        if self._side or "side" not in self.columns:
            return self._side or "active"
        word = _text(_cell(cells, self.columns["side"].at)).casefold()
        return _RUSSIAN_SIDES.get(word, word or "active")

    def _misfit(self, cells: Sequence[object]) -> InputError | None:
        """A row that is no wall, or whose values may stand under the wrong headings."""
        if (label := _text(cells[0])).casefold().rstrip(":") in _TOTALS:
            return InputError("row-of-totals", value=label)
        counts = {"count": len(cells), "expected": self._last_headed + 1}
        if len(cells) <= self._last_used:
            return InputError("short-row", **counts)
        longer = len(cells) > max(self._narrowest, len(self._header.cells))
        spills = not all(map(is_blank, cells[self._last_headed + 1 :]))
        if self._header.grid.delimiter == "," and (longer or spills):
            return InputError("ambiguous-comma", **counts)
        return None


def _cell(cells: Sequence[object], at: int) -> object:
    return cells[at] if at < len(cells) else ""


def _text(cell: object) -> str:
    return format(cell, ".15g") if isinstance(cell, float) else printable(str(cell))
