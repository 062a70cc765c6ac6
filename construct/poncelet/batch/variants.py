"""A table of variants: checked as a whole at once, then given out a row at a time."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from poncelet.batch.body import find_table
from poncelet.batch.classwork.readings import is_from_key
from poncelet.batch.columns import Chosen, require_columns
from poncelet.batch.layout import Layout, cell_at
from poncelet.batch.quantities import field_of
from poncelet.batch.sheets.grids import read_grids, text_of
from poncelet.batch.text.constants import constants_among
from poncelet.batch.text.quotes import MOST_AT_ONCE, Remark, unused_columns, unused_sheets, unused_text
from poncelet.batch.text.sorting import Sorted
from poncelet.batch.variant import Variant
from poncelet.errors import InputError, Notice, within
from poncelet.problem.model import SIDE_CHOICES
from poncelet.problem.spelling.choices import read_choice
from poncelet.words.text import printable


class Variants:
    """A `side` replaces the table's own. Raises `InputError` for a fault that spoils every row.

    Every cell is used or quoted. `warnings` quotes them for the terminal, and each variant's `left_out` for
    its line of the key: that has its own unused cells, and `of_all`, what is said of the whole sheet.
    """

    def __init__(self, path: Path, side: str | None = None, chosen: Chosen | None = None) -> None:
        grids = read_grids(path)
        self.path, self._side, chosen = path, side, chosen or {}
        first = find_table(grids, chosen)
        self._rows = rows = Sorted(first, chosen)
        self.count, self.sides = rows.count, set[str]()
        self.has_one_face = False  # in any row
        layouts: dict[int, Layout] = {}
        for layout, _, cells in rows.variants():
            layouts[id(layout.header)] = layout
            self.has_one_face = self.has_one_face or layout.has_one_face(cells)
            self.sides.add(self._side_of(layout, cells))
        self.is_marked = any(one.is_marked for one in layouts.values())
        self.meanings = list(dict.fromkeys(name for one in layouts.values() for name in one.columns))
        constants = constants_among(rows.remarks, self.count, self.meanings) if rows.blocks == 1 else []
        self._constants = {one.meaning: one.value for one in constants}
        self.meanings += self._constants
        self.has_walls = any(field_of(name).startswith("stability.") for name in self.meanings)
        self.has_water = any(name.startswith(("flooded_crack", "water.")) for name in self.meanings)
        for layout in layouts.values() or [Layout(first)]:
            require_columns(layout.header, {*layout.columns, *self._constants})
        if not self.count:
            raise InputError("no-variants")
        for heading in chosen:
            if not any(heading in layout.header.matched for layout in layouts.values()):
                headings = "; ".join(str(first.column(at)) for at in sorted(first.headed))
                raise InputError("no-such-column", "--column", value=printable(heading), columns=headings)

        grid, used = first.grid, [one.remark for one in constants]
        quoted = [(remark.after, remark.quoted(grid)) for remark in rows.remarks if remark not in used]
        quoted[:0] = [(0, f"“{printable(text)}”") for text in grid.comments]
        self.of_all = [
            *unused_text([text for _, text in quoted[:MOST_AT_ONCE]]),
            *unused_sheets(grid, grids),
            *(
                Notice("constant", text=one.remark.quoted(grid), field=field_of(one.meaning))
                for one in constants
            ),
            *rows.notices[:MOST_AT_ONCE],
            *grid.notices,
        ]
        # Where there is too much text to repeat on every line, the rest goes with the variant above it.
        self._further: dict[int, list[str]] = defaultdict(list)
        for after, text in quoted[MOST_AT_ONCE:]:
            self._further[max(after, 1)].append(text)
        unused = {column: texts for one in layouts.values() for column, texts in one.unused().items()}
        self.warnings = [*unused_columns(unused), *self.of_all]
        self.warnings += unused_text([text for _, text in quoted[MOST_AT_ONCE:]])
        if any(is_from_key(column.heading) for column in unused):
            self.warnings.append(Notice("key-as-table"))
        if "upper_height" in self.meanings and "lower_batter" not in self.meanings:
            self.warnings.append(Notice("upper-face"))

    def __iter__(self) -> Iterator[Variant]:
        for ordinal, (layout, row, cells) in enumerate(self._rows.variants(), 1):
            given = {name: cell_at(cells, column.at) for name, column in layout.columns.items()}
            name = (layout.naming and layout.label(cells)) or str(ordinal)
            title, side = text_of(given.get("title", "")), self._side_of(layout, cells)
            misfit = self._rows.doubts.get(row) or layout.misfit(cells)
            if misfit:  # none of its cells is used
                misfit = within(misfit, "holds", text="; ".join(Remark(row, cells).texts()))
            own = (*unused_columns(layout.unused(cells)), *unused_text(self._further.get(ordinal, ())))
            left_out = (*own, *self.of_all)
            yield Variant(
                row,
                name,
                title,
                side,
                given,
                layout.columns,
                misfit,
                left_out,
                self.is_marked,
                self._constants,
            )

    def _side_of(self, layout: Layout, cells: Sequence[object]) -> str:
        if self._side or "side" not in layout.columns:
            return self._side or layout.usual_side
        word = text_of(cell_at(cells, layout.columns["side"].at)).casefold()
        with suppress(InputError):  # the row's own problem says what is wrong with it
            return read_choice(word, "side", SIDE_CHOICES)
        return word or layout.usual_side
