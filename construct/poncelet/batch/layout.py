"""The columns under one header, and what a row under them is."""

import copy
import re
from collections.abc import Sequence

from poncelet.batch import limits
from poncelet.batch.cells import doubtful_point, has_decimal_comma, is_bare, is_value, says_none
from poncelet.batch.classwork.readings import reading_of
from poncelet.batch.columns import Column, Header, assign_columns, unit_to_apply
from poncelet.batch.headings import is_unit, split_unit
from poncelet.batch.quantities import IGNORE, LABELS, NAMING, REQUIRED
from poncelet.batch.sheets.grids import is_blank, text_of
from poncelet.batch.text.quotes import MOST_AT_ONCE
from poncelet.errors import InputError


class Layout:
    def __init__(self, header: Header) -> None:
        self.header, self.columns = header, assign_columns(header)
        self.last_used = max((column.at for column in self.columns.values()), default=0)
        self.last_headed = max(self.last_used, *header.headed)
        self.naming = [name for name in NAMING if name in self.columns]
        self.of_values = [column.at for name, column in self.columns.items() if name not in LABELS]
        readings = [one for one in map(reading_of, self.columns) if one and one.is_measurement]
        self.is_marked, self.usual_side = bool(readings), _usual_side({one.side for one in readings} - {""})
        self.last_needed = max(
            (one.at for name, one in self.columns.items() if not reading_of(name)), default=0
        )
        self.narrowest, self._decimal_commas = limits.COLUMNS, False
        ignored = {at for at, heading in header.headings.items() if heading.meaning == IGNORE}
        self._known = ignored | {column.at for column in self.columns.values()}
        if "name" in self.columns and "number" in self.columns:
            self._known.remove(self.columns["number"].at)
        self._unused: dict[int, dict[str, None]] = {at: {} for at in header.headed - self._known}

    def label(self, cells: Sequence[object]) -> str:
        """A row's name, or in a table without names its first cell."""
        places = [self.columns[name].at for name in self.naming] or [0]
        return next(filter(None, (text_of(cell_at(cells, at)) for at in places)), "")

    def holds_a_wall(self, cells: Sequence[object]) -> bool:
        """Two numbers, or one in a full row. Anything less, or one cell merged across, is text."""
        values = (at for at in self.of_values if is_value(cell_at(cells, at)))
        is_merged = (
            len(cells) > 1 and len({*cells} - {""}) == 1 and (self.naming or not is_bare(self.label(cells)))
        )
        if is_merged or next(values, None) is None:
            return False
        needed = (cell_at(cells, self.columns[name].at) for name in REQUIRED if name in self.columns)
        return next(values, None) is not None or not any(map(is_blank, needed))

    def units_in(self, cells: Sequence[object]) -> dict[str, str]:
        """By meaning, if the row is one of units."""
        texts = {
            name: text_of(cell_at(cells, one.at)) for name, one in self.columns.items() if name not in LABELS
        }
        texts = {name: text for name, text in texts.items() if text and not says_none(text)}
        is_row_of_units = all(map(is_unit, texts.values()))
        return {name: split_unit(text)[1] for name, text in texts.items()} if is_row_of_units else {}

    def in_units(self, units: dict[str, str]) -> "Layout":
        other = copy.copy(self)
        other.columns = dict(self.columns)
        for name, unit in units.items():
            column = self.columns[name]._replace(unit=unit)
            other.columns[name] = column._replace(unit=unit_to_apply(name, column))
        return other

    def contradicts(self, units: dict[str, str]) -> bool:
        """Whether a heading has another unit."""
        restated = self.in_units(units).columns
        return any(
            self.header.column(one.at).unit and one != restated[name] for name, one in self.columns.items()
        )

    def survey(self, cells: Sequence[object]) -> None:
        # A row may end where its measurements would start.
        if len(cells) > self.last_used or not self.is_marked:
            self.narrowest = min(self.narrowest, len(cells))
        self._decimal_commas = self._decimal_commas or any(map(has_decimal_comma, cells))
        for at, cell in enumerate(cells):
            if at not in self._known and not is_blank(cell):
                texts = self._unused.setdefault(at, {})
                # Numbers make way for words, which may be a note on one variant among thousands.
                if len(texts) <= MOST_AT_ONCE * (1 if is_value(cell) else 2):
                    texts[text_of(cell)] = None

    def has_one_face(self, cells: Sequence[object]) -> bool:
        upper = cell_at(cells, self.columns["upper_height"].at) if "upper_height" in self.columns else ""
        return is_blank(upper) or says_none(upper) or upper in (0, "0")

    def unused(self, cells: Sequence[object] | None = None) -> dict[Column, list[str]]:
        """What the other columns hold: in one row, or with words first in them all."""
        held = {}
        for at, texts in sorted(self._unused.items()):
            own = sorted(texts, key=is_value) if cells is None else [text_of(cell_at(cells, at))]
            if at in self.header.headed or any(own):
                held[self.header.column(at)] = own
        return held

    def misfit(self, cells: Sequence[object]) -> InputError | None:
        """A row whose values may stand under the wrong headings."""
        counts = {"count": len(cells), "expected": self.last_headed + 1}
        if len(cells) <= self.last_used and len(cells) != self.last_needed + 1:
            return InputError("short-row", **counts)
        if self.header.grid.delimiter == "," and self._is_shifted(cells):
            return InputError("ambiguous-comma", **counts)
        if not self._decimal_commas:
            return None
        doubts = (doubtful_point(cell_at(cells, column.at), name) for name, column in self.columns.items())
        return next(filter(None, doubts), None)

    def _is_shifted(self, cells: Sequence[object]) -> bool:
        """By a decimal comma, which pushes the last cell past the headings. Words there are a note."""
        beyond = [cell for cell in cells[self.last_headed + 1 :] if not is_blank(cell)]
        if not beyond:
            return len(cells) > max(self.narrowest, self.header.width)
        return is_value(beyond[0]) or says_none(beyond[0]) or self.last_headed not in self.of_values


def cell_at(cells: Sequence[object], at: int) -> object:
    return cells[at] if at < len(cells) else ""


def follows(label: str, before: str) -> bool:
    """Whether it is the next number: 8 after 7, or V-8 after V-7."""
    this, last = (re.fullmatch(r"(\D*)(\d{1,9})\.?", text) for text in (label, before))
    return bool(this and last and this[1] == last[1] and int(this[2]) == int(last[2]) + 1)


def _usual_side(measured: set[str]) -> str:
    """Where nothing else names the side, the headings of the measurements may."""
    if measured == {"active", "passive"}:
        return "both"
    return "passive" if measured == {"passive"} else "active"
