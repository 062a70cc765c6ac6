"""Telling the variants from the rows of text among them. Every row ends as one or the other."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence

from poncelet.batch import limits
from poncelet.batch.body import is_legend, table_parts
from poncelet.batch.cells import is_value
from poncelet.batch.columns import Chosen, Column, Header
from poncelet.batch.layout import Layout, cell_at, follows
from poncelet.batch.sheets.grids import Row, is_blank, text_of
from poncelet.batch.text.quotes import Remark
from poncelet.batch.text.summaries import summaries
from poncelet.errors import InputError, Notice


class Sorted:
    """Reads the table once. `variants` reads it again, so that only the text is kept in memory."""

    def __init__(self, first: Header, chosen: Chosen) -> None:
        self._first, self._chosen = first, chosen
        self.layouts: dict[tuple[Column, ...], Layout] = {}  # a header repeated for a new page counts once
        self.remarks: list[Remark] = []
        self.notices: list[Notice] = []  # of the rows of units that are used
        self.doubts: dict[int, InputError] = {}  # by row
        self.blocks = 0  # of variants, each under a header
        self._plan: list[Layout | None] = []  # for each row that is no heading; None for text
        self._labels: list[str] = []  # of the variants
        self._header: Header | None = None
        self._begin(None)
        for part in table_parts(first, chosen):
            if isinstance(part, Header):
                self._end()
                self._begin(part)
            else:
                self._plan.append(self._sort(*part))
        self._end()
        self._set_summaries_aside()

    def variants(self) -> Iterator[tuple[Layout, int, Sequence[object]]]:
        rows = (part for part in table_parts(self._first, self._chosen) if not isinstance(part, Header))
        return ((layout, *row) for layout, row in zip(self._plan, rows, strict=True) if layout)

    def _begin(self, header: Header | None) -> None:
        self._header, self._start, self._variants_before = header, len(self._plan), len(self._labels)
        self._layout: Layout | None = (
            None  # made for the first row of numbers, since a legend may be no header
        )
        self._units: list[Row] = []  # rows of them, since the last variant
        self._had_units = False
        self._worded = set[int]()  # the columns that hold words, since the last variant
        self._foreign = 0  # the row that begins another table
        self._last_text = 0

    def _sort(self, row: int, cells: Sequence[object]) -> Layout | None:
        if max(len(self._labels), len(self.remarks)) >= limits.ROWS:
            raise InputError("table-too-long", limit=limits.ROWS)
        if len(cells) > limits.COLUMNS:
            raise InputError("table-too-wide", limit=limits.COLUMNS)
        if (
            self._header
            and not self._layout
            and (self._header.row == self._first.row or any(map(is_value, cells)))
        ):
            key = tuple(map(self._header.column, sorted(self._header.headed)))
            self._layout = self.layouts[key] = self.layouts.get(key) or Layout(self._header)
        if self._layout and self._layout.units_in(cells):
            self._units.append((row, cells))
        elif self._layout and self._is_variant(self._layout, row, cells):
            if self._units:
                self._layout = self._use_units(self._layout, "units-below")
            self._layout.survey(cells)
            self._labels.append(self._layout.label(cells))
            self._worded.clear()
            return self._layout
        else:
            self._quote(row, cells)
        return None

    def _is_variant(self, layout: Layout, row: int, cells: Sequence[object]) -> bool:
        """A row that goes on with the numbering is one, whatever is wrong with it."""
        begun = len(self._labels) > self._variants_before
        is_wall = layout.holds_a_wall(cells)
        if is_wall and self._worded and begun and not self._foreign:
            numbers = {at for at in layout.of_values if is_value(cell_at(cells, at))}
            self._foreign = self._last_text if numbers <= self._worded else 0
        if is_wall and not self._foreign:
            return True
        in_turn = begun and bool(layout.naming) and follows(layout.label(cells), self._labels[-1])
        if in_turn and is_wall:
            self.doubts[row] = InputError("unknown-headings", row=self._foreign)
        return in_turn and (is_wall or self._plan[-1] is not None)

    def _quote(self, row: int, cells: Sequence[object]) -> None:
        if any(map(text_of, cells)):  # or else it holds nothing but control characters
            self.remarks.append(Remark(row, cells, len(self._labels)))
        if len(set(map(text_of, cells)) - {""}) > 1 and not is_legend(cells):
            self._worded |= {at for at, cell in enumerate(cells) if not is_blank(cell)}
            self._last_text = row

    def _use_units(self, layout: Layout, wording: str) -> Layout:
        for row in self._units:
            layout = layout.in_units(layout.units_in(row[1]))
            self.notices.append(Notice(wording, text=Remark(*row).quoted(self._first.grid)))
        self._units, self._had_units = [], True
        return layout

    def _end(self) -> None:
        """Of a header's rows. Units at their foot are theirs, unless something else says otherwise."""
        header, layout = self._header, self._layout
        if header and layout and len(self._labels) > self._variants_before:
            self.blocks += 1
            self.remarks += (Remark(*row, self._variants_before) for row in header.unread())
            is_sole = len(self._units) == 1 and not self._had_units and not self._foreign
            if is_sole and not layout.contradicts(layout.units_in(self._units[0][1])):
                restated = self._use_units(layout, "units-above")
                self._plan[self._start :] = [one and restated for one in self._plan[self._start :]]
        elif header:
            self._units += header.rows
        self.remarks += (Remark(*row, len(self._labels)) for row in self._units)

    def _set_summaries_aside(self) -> None:
        found = summaries(
            self._labels,
            lambda: ([cell_at(cells, at) for at in one.of_values] for one, _, cells in self.variants()),
        )
        self.count = len(self._labels) - len(found)
        if found:
            rows = [(at, row, cells) for at, (_, row, cells) in enumerate(self.variants()) if at in found]
            self.remarks += (Remark(row, cells, at) for at, row, cells in rows)
            places = [place for place, layout in enumerate(self._plan) if layout]
            for at in found:
                self._plan[places[at]] = None
            self.remarks = [
                one._replace(after=one.after - bisect_left(rows, (one.after,))) for one in self.remarks
            ]
        self.remarks.sort(key=lambda remark: (remark.after, remark.row))
