"""What a sheet shows beyond its stored values: merged cells, telling formats, and formulas that failed."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from poncelet.batch.sheets.formats import is_rounded, show

Place = tuple[int, int]  # row and column, from 0
UNSAVED_FORMULA = "=…"


class Merge(NamedTuple):
    rows: range
    columns: range


@dataclass
class Appearance:
    merges: list[Merge] = field(default_factory=list)
    formats: dict[Place, str] = field(default_factory=dict)
    texts: dict[Place, str] = field(default_factory=dict)
    comments: list[str] = field(default_factory=list)
    rounded: list[Place] = field(default_factory=list)  # cells that hold more digits than they show

    def apply(self, rows: list[list[object]]) -> list[list[object]]:
        height = max([len(rows), *(row + 1 for row, _ in self.texts)])
        width = max([0, *map(len, rows[:1]), *(column + 1 for _, column in self.texts)])
        rows.extend([] for _ in range(height - len(rows)))
        for cells in rows:
            cells.extend([""] * (width - len(cells)))
        for (row, column), code in self.formats.items():
            if row < height and column < width:
                if is_rounded(rows[row][column], code):
                    self.rounded.append((row, column))
                rows[row][column] = show(rows[row][column], code)
        for (row, column), text in self.texts.items():
            rows[row][column] = text
        self._fill_merges(rows, width)
        return rows

    def _fill_merges(self, rows: list[list[object]], width: int) -> None:
        """Each cell of a merge gets its value. A row or column that only widens its neighbour stays empty."""
        copies, lower_copies, room = Counter[int](), Counter[int](), len(rows) * width
        for merge in self.merges:
            down = range(merge.rows.start, min(merge.rows.stop, len(rows)))
            across = range(merge.columns.start, min(merge.columns.stop, width))
            room -= len(down) * len(across)
            if room < 0:
                raise ValueError("merges overlap")
            if down and across and (value := rows[down[0]][across[0]]) != "":
                for row in down:
                    rows[row][across.start : across.stop] = [value] * len(across)
                copies.update(dict.fromkeys(across[1:], len(down)))
                lower_copies.update(dict.fromkeys(down[1:], len(across)))
        only_copies = [row for row, count in lower_copies.items() if count == width - rows[row].count("")]
        for column, count in copies.items():
            if count == sum(cells[column] != "" for cells in rows):
                for cells in rows:
                    cells[column] = ""
        for row in only_copies:
            rows[row] = [""] * width
