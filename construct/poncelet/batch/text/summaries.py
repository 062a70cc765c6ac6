"""Rows that sum up the others, such as Min, Max or Total. Their numbers tell, whatever their language."""

import math
import re
import statistics
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence

from poncelet.batch.sheets.grids import text_of

_MOST = 8  # rows with words for labels, among numbered variants, that may all be summaries
_ENOUGH = 3  # numbers for a wall, or for a match that is no accident
_TOTAL = re.compile(r"(totals?|sum|average|mean|итого|всего|сумма|среднее):?", re.IGNORECASE)
_EXTREME = re.compile(r"(min|max|мин|макс)(imum|имум)?[.:]?", re.IGNORECASE)  # Max may be a student
_NUMBER = re.compile(r"(-?\d{1,15}(?:\.(\d*))?) ?(?:[^\d\s,.–—-].*)?")  # perhaps with its unit, but no range
_STATISTICS = (math.fsum, statistics.fmean, min, max, statistics.median, statistics.stdev, len)


def summaries(labels: Sequence[str], rows: Callable[[], Iterable[Sequence[object]]]) -> set[int]:
    """Their places among the rows. `rows` reads the cells of values again, and is called only if need be."""
    totals = {at for at, label in enumerate(labels) if _TOTAL.fullmatch(label)}
    suspects = {at for at, label in enumerate(labels) if not re.search(r"\d", label)}
    is_numbered = len(suspects) <= _MOST and len(labels) - len(suspects) > 1
    suspects = {at for at in suspects - totals if is_numbered or _EXTREME.fullmatch(labels[at])}
    columns: dict[int, list[float]] = defaultdict(list)
    held = {}
    for at, cells in enumerate(rows() if suspects else ()):
        found = (_NUMBER.fullmatch(text_of(cell).replace(",", ".")) for cell in cells)
        numbers = {column: one for column, one in enumerate(found) if one}
        if at in suspects:
            held[at] = numbers
        elif at not in totals:
            for column, number in numbers.items():
                columns[column].append(float(number[1]))

    def gives(statistic: Callable[[list[float]], float], column: int, number: re.Match[str]) -> bool:
        is_rounded = number[2] or statistic is statistics.fmean
        error = 1e-9 + (0.5 / 10 ** len(number[2] or "") if is_rounded else 0)
        return len(columns[column]) > 1 and abs(statistic(columns[column]) - float(number[1])) <= error

    # Where every wall is the same, any variant matches them all.
    varied, enough = any(min(one) < max(one) for one in columns.values()), min(len(columns), _ENOUGH)
    for at, numbers in held.items():
        is_named = _EXTREME.fullmatch(labels[at])
        tried = () if not (varied or is_named) else _STATISTICS if labels[at] else _STATISTICS[:1]
        if len(numbers) < enough:
            totals |= {at} if labels[at] else set()  # such as ranges, or a note with a number or two
        elif any(all(gives(statistic, *one) for one in numbers.items()) for statistic in tried):
            totals.add(at)
    return totals
