"""Sorting a sheet's rows into headings, remarks and variants."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, islice, pairwise
from typing import NamedTuple

from poncelet.batch import limits
from poncelet.batch.columns import Chosen, Header
from poncelet.batch.headings import has_known_word, looks_like_unit, read_heading
from poncelet.batch.quantities import LABELS, REQUIRED
from poncelet.batch.sheets.grids import Grid, Row, is_blank, text_of, turned
from poncelet.errors import InputError

_ROWS_SEARCHED = 100
_MOST_STACKED = 4  # a group's name, words, a symbol and a unit
_NUMBER_START = re.compile(r"""[\s'="(+−–-]*[.,]?\d""")
_COLUMN_NUMBER = re.compile(r"[-(\[]?(\d\d?)[.)\]]?")
_WIDEST_GAP = 3  # between column numbers, where columns have been deleted


class Remark(NamedTuple):
    """A title, a caption or a footnote."""

    row: int
    text: str


class _Units(NamedTuple):
    """A row of them among the variants, which holds from there on."""

    row: Row


def find_table(grids: Sequence[Grid], chosen: Chosen) -> Header:
    """The first header that names all that a wall needs, or failing that the one that names the most."""
    best, most, fault = None, 0, InputError("no-header")
    for grid in chain(grids, map(turned, grids)):
        try:
            for part in _parts(grid, islice(grid.rows(), _ROWS_SEARCHED), chosen):
                if isinstance(part, Header):
                    if part.meanings().issuperset(REQUIRED):
                        return part
                    if len(part.meanings()) > most:
                        best, most = part, len(part.meanings())
        except InputError as error:  # a wrong delimiter, too, can leave a quote open
            fault = error
    if best is None:
        raise fault
    return best


def table_parts(first: Header, chosen: Chosen) -> Iterator[Header | Remark | Row]:
    """The first header and all that follows it. What stands above it comes as remarks."""
    begun, header = False, first
    for part in _parts(first.grid, first.grid.rows(), chosen):
        begun = begun or (isinstance(part, Header) and part.row == first.row)
        if isinstance(part, Header):
            header = part
        if isinstance(part, _Units):
            if begun:
                yield Header(header.grid, [*header.rows, part.row], chosen)
        elif begun or isinstance(part, Remark):
            yield part
        elif not isinstance(part, Header):
            yield Remark(part[0], " ".join(_texts(part[1])))


def _parts(grid: Grid, rows: Iterator[Row], chosen: Chosen) -> Iterator[Header | Remark | _Units | Row]:
    wordy: list[Row] = []
    for row, cells in rows:
        blank = all(map(is_blank, cells))
        if not blank and _numbers_the_columns(cells, _WIDEST_GAP if wordy else 1):
            continue
        if not blank and _is_wordy(cells):
            wordy.append((row, cells))
            if len(wordy) > _ROWS_SEARCHED:
                yield _plain(wordy.pop(0))
        elif not blank:
            if wordy:
                yield from _sorted_out(grid, wordy, chosen)
                wordy = []
            yield row, cells
    yield from _sorted_out(grid, wordy, chosen)


def _sorted_out(grid: Grid, rows: list[Row], chosen: Chosen) -> Iterator[Header | Remark | _Units | Row]:
    """Rows of words, among which a header may stand."""
    end = max((at + 1 for at, (_, cells) in enumerate(rows) if _may_head(cells, chosen)), default=0)
    start = end
    while start > max(0, end - _MOST_STACKED) and not _is_caption(rows[start - 1][1]):
        start -= 1
    header = Header(grid, rows[start:end], chosen) if start < end else None
    if header and len(header.meanings()) > 1:
        yield from (Remark(row, " ".join(_texts(cells))) for row, cells in rows[:start])
        yield from (
            Remark(row, text) for row, cells in rows[start:end] for text in _texts(cells) if "=" in text
        )
        yield header
        rows = rows[end:]
    yield from map(_plain, rows)


def _plain(row: Row) -> Remark | _Units | Row:
    texts = _texts(row[1])
    if texts and all(map(looks_like_unit, texts)):
        return _Units(row)
    return Remark(row[0], texts[0]) if len(texts) == 1 and " " in texts[0] else row


def _texts(cells: Sequence[object]) -> list[str]:
    """Each once, since a merged cell repeats its text."""
    return list(dict.fromkeys(filter(None, map(text_of, cells[: limits.COLUMNS]))))


def _is_caption(cells: Sequence[object]) -> bool:
    """One text, from the first column on. Further along it is a group's name or a unit."""
    texts = _texts(cells)
    return len(texts) == 1 and not is_blank(cells[0]) and not looks_like_unit(texts[0])


def _may_head(cells: Sequence[object], chosen: Chosen) -> bool:
    texts = _texts(cells)
    if len(texts) == 1 and ("=" in texts[0] or _is_caption(cells)):
        return False
    return any(
        text in chosen or read_heading(text) or looks_like_unit(text) or has_known_word(text)
        for text in texts
    )


def _is_wordy(cells: Sequence[object]) -> bool:
    """A wall takes three numbers. A row of headings may hold a stray one, and a row of units 0 for °."""
    numbers = zeros = 0
    for cell in cells:
        if cell in ("0", 0):
            zeros += 1
        elif not isinstance(cell, str) or _NUMBER_START.match(cell):
            numbers += 1
            if numbers == len(REQUIRED):
                return False
    if not numbers:
        return not zeros or any(map(looks_like_unit, _texts(cells)))
    texts = _texts(cells)
    meanings = {found.meaning for found in map(read_heading, texts) if found}
    return len(meanings.difference(LABELS)) > 1 or (len(texts) == 1 and " " in texts[0])


def _numbers_the_columns(cells: Sequence[object], widest_gap: int) -> bool:
    """1, 2, 3 and so on, perhaps after a letter for the column of names. No wall has such values."""
    numbers: list[int] = []
    for cell in cells:
        text = cell.strip() if isinstance(cell, str) else text_of(cell)
        if match := _COLUMN_NUMBER.fullmatch(text):
            numbers.append(int(match[1]))
            if numbers[0] > 2 or numbers[-1] > widest_gap * len(numbers) + 1:
                return False
        elif text and (numbers or len(text) > 1):
            return False
    gaps = [after - before for before, after in pairwise(numbers)]
    return len(numbers) >= len(REQUIRED) and all(0 < gap <= widest_gap for gap in gaps)
