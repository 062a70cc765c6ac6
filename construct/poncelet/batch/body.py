"""Finding the headings among a sheet's rows."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, islice, pairwise

from poncelet.batch import limits
from poncelet.batch.cells import is_value
from poncelet.batch.columns import Chosen, Header
from poncelet.batch.headings import has_known_word, looks_like_unit, read_heading
from poncelet.batch.quantities import LABELS, REQUIRED
from poncelet.batch.sheets.grids import Grid, Row, is_blank, text_of, turned
from poncelet.errors import InputError

_ROWS_SEARCHED = 100
_MOST_STACKED = 4  # a group's name, words, a symbol and a unit
_NUMBER_START = re.compile(r"""[\s'="(+−–-]*[.,]?\d""")
_COLUMN_NUMBER = re.compile(r"[-(\[]?(\d\d?)[.)\]]?")
_RULE = re.compile(r"[-‐‑‒–—―−─━═=_*~:+|.…\s]*")  # drawn across a table with a keyboard
_DEFINITION = re.compile(r"(\w+:? )?\S{1,4}( [-–—=] |: )[^\W\d]{3}")  # as in “where h – the height”
_WIDEST_GAP = 3  # between column numbers, where columns have been deleted


def find_table(grids: Sequence[Grid], chosen: Chosen) -> Header:
    """The first header over numbers that names all that a wall needs, or else the one that names the most."""
    best, most, fault = None, 0, InputError("no-header")
    for grid in chain(grids, map(turned, grids)):
        complete = None
        try:
            for part in _parts(grid, islice(grid.rows(), _ROWS_SEARCHED), chosen):
                if isinstance(part, Header):
                    complete = complete or (part if part.meanings().issuperset(REQUIRED) else None)
                    if len(part.meanings()) > most:
                        best, most = part, len(part.meanings())
                elif complete and sum(map(is_value, part[1])) > 1:
                    return complete
        except InputError as error:  # a wrong delimiter, too, can leave a quote open
            fault = fault if grid.across else error
    if best is None:
        raise fault
    return best


def table_parts(first: Header, chosen: Chosen) -> Iterator[Header | Row]:
    """Every row that holds anything. The first header, and any later one like it, come as a `Header`."""
    begun, needed = False, first.meanings().intersection(REQUIRED)
    for part in _parts(first.grid, first.grid.rows(), chosen):
        if not isinstance(part, Header):
            yield part
            continue
        begun = begun or part.row == first.row
        explains = is_legend(part.rows[-1][1]) and not is_legend(first.rows[-1][1])
        yield from [part] if begun and part.meanings() >= needed and not explains else part.rows


def is_legend(cells: Sequence[object]) -> bool:
    return any(map(_DEFINITION.match, _texts(cells)))


def _parts(grid: Grid, rows: Iterator[Row], chosen: Chosen) -> Iterator[Header | Row]:
    wordy: list[Row] = []
    for row, cells in rows:
        if all(isinstance(cell, str) and _RULE.fullmatch(cell) for cell in cells):
            continue
        if _numbers_the_columns(cells, _WIDEST_GAP if wordy else 1):
            continue
        if _is_wordy(cells):
            wordy.append((row, cells))
            if len(wordy) > _ROWS_SEARCHED:
                yield wordy.pop(0)
        else:
            if wordy:
                yield from _sorted_out(grid, wordy, chosen)
                wordy = []
            yield row, cells
    yield from _sorted_out(grid, wordy, chosen)


def _sorted_out(grid: Grid, rows: list[Row], chosen: Chosen) -> list[Header | Row]:
    """Rows of words, among which a header may stand: the last that is complete, or else the last."""
    ends = [at + 1 for at, (_, cells) in enumerate(rows) if _may_head(cells, chosen)]
    ends = [end for end in ends if not is_legend(rows[end - 1][1])] or ends
    headers = [(end, _header(grid, rows[:end], chosen)) for end in reversed(ends[-_MOST_STACKED:])]
    for end, header in sorted(headers, key=lambda one: not one[1].meanings().issuperset(REQUIRED)):
        if len(header.meanings()) > 1:
            return [*rows[: end - len(header.rows)], header, *rows[end:]]
    return [*rows]


def _header(grid: Grid, rows: list[Row], chosen: Chosen) -> Header:
    """That which ends with the last row. Once it is complete, an empty row parts it from other text."""
    start = len(rows) - 1
    while start > max(0, len(rows) - _MOST_STACKED) and not _is_caption(above := rows[start - 1][1]):
        is_apart = rows[start - 1][0] + 1 < rows[start][0] or is_legend(above)
        if is_apart and Header(grid, rows[start:], chosen).meanings().issuperset(REQUIRED):
            break
        start -= 1
    return Header(grid, rows[start:], chosen)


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
