"""Rows that sum up the others, such as Min, Max or Total. Their numbers tell, whatever their language."""

import math
import re
import statistics
from array import array
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cache

from poncelet.batch.sheets.grids import text_of

Line = tuple[str, Sequence[object]]  # a row's label, and its cells in the columns of quantities
_MOST = 8  # rows with words for labels, among numbered variants, that may all be summaries
_ENOUGH = 3  # columns
_TOTAL = re.compile(r"(totals?|sum|average|mean|итого|всего|сумма|среднее):?", re.IGNORECASE)
_EXTREME = re.compile(r"(min|max|мин|макс)(imum|имум)?[.:]?", re.IGNORECASE)  # Max may be a student
_STATISTICS: tuple[Callable[[Sequence[float]], float], ...] = (
    min,
    max,
    math.fsum,
    statistics.fmean,
    statistics.median,
    statistics.stdev,
    len,
)


def summaries(labels: Sequence[str], lines: Callable[[], Iterable[Line]]) -> set[int]:
    """Their places among the rows. `lines` reads the table again, and is called only where one may be."""
    totals = {at for at, label in enumerate(labels) if _TOTAL.fullmatch(label)}
    suspects = {at for at, label in enumerate(labels) if label and not re.search(r"\d", label)}
    if len(suspects) > _MOST or len(labels) - len(suspects) < 2:
        suspects = {at for at in suspects if _EXTREME.fullmatch(labels[at])}
    if not suspects - totals:
        return totals
    columns: dict[int, array[float]] = defaultdict(lambda: array("d"))
    held = {}
    for at, (_, cells) in enumerate(lines()):
        if at in suspects:
            held[at] = list(_numbers(cells))
        elif at not in totals:
            for column, number, _ in _numbers(cells):
                columns[column].append(number)

    @cache
    def of_column(statistic: int, column: int) -> float:
        return _STATISTICS[statistic](columns[column]) if len(columns[column]) > 1 else math.nan

    def sums_up(numbers: list[tuple[int, float, float]], statistic: int) -> bool:
        return all(abs(of_column(statistic, column) - value) <= error for column, value, error in numbers)

    varied = any(min(column) < max(column) for column in columns.values())
    for at, numbers in held.items():
        # A variant may match a few columns by chance, and matches them all where every wall is the same.
        is_telling = _EXTREME.fullmatch(labels[at]) or (varied and len(numbers) >= min(len(columns), _ENOUGH))
        if numbers and is_telling and any(sums_up(numbers, way) for way in range(len(_STATISTICS))):
            totals.add(at)
    return totals


def _numbers(cells: Sequence[object]) -> Iterator[tuple[int, float, float]]:
    """Each with its column, and how far it may have been rounded."""
    for column, cell in enumerate(cells):
        with suppress(ValueError):
            text = text_of(cell).replace(",", ".")
            decimals = len(text.partition(".")[2])
            if abs(number := float(text)) < 1e100:
                yield column, number, 1e-9 + (0.5 / 10 ** min(decimals, 15) if decimals else 0)
