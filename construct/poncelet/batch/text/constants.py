"""A value that is given once for all the variants, as in “Surcharge (kPa); 10” or “q = 10 kPa”."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from typing import NamedTuple

from poncelet.batch.cells import Value, is_value, read_cell
from poncelet.batch.headings import looks_like_unit, read_heading, split_unit
from poncelet.batch.quantities import QUANTITIES, declared, is_key
from poncelet.batch.text.quotes import Remark
from poncelet.errors import InputError
from poncelet.problem.numbers import read_number


class Constant(NamedTuple):
    meaning: str
    value: Value
    remark: Remark


def constants_among(remarks: Sequence[Remark], variants: int, columns: Collection[str]) -> list[Constant]:
    """Those that can only be meant for every row.

    Such a one stands above all the `variants` or below them all, no column or other remark gives the same
    quantity, and no line just over it, such as “For variants 5 to 8:”, could narrow it. A title does not.
    """
    stated = [_constant(remark) for remark in remarks]
    times = Counter(one.meaning for one in stated if one)
    found, narrowed_row = [], 0
    for remark, one in zip(remarks, stated, strict=True):
        if not one:
            is_title = remark.row == 1 and not remark.texts()[-1].endswith(":")
            narrowed_row = 0 if is_title else remark.row + 1
        elif remark.row == narrowed_row:
            narrowed_row += 1
        elif remark.after in (0, variants) and times[one.meaning] == 1 and one.meaning not in columns:
            found.append(one)
    return found


def _constant(remark: Remark) -> Constant | None:
    texts = remark.texts()
    if len(texts) == 1:
        texts = [part.strip() for part in re.split("[=:]", texts[0].rstrip(".;"), maxsplit=1)]
    unit = split_unit(texts.pop())[1] if len(texts) > 2 and looks_like_unit(texts[-1]) else ""
    *names, cell = texts
    heading = read_heading(" ".join(names).rstrip("=: "))
    if not heading or not is_value(cell) or (unit and heading.unit):
        return None
    key = declared(heading.meaning)
    if not key or not (heading.meaning in QUANTITIES or is_key(heading.meaning)):
        return None
    try:
        value = read_cell(cell, heading.meaning, unit or heading.unit)
        if heading.meaning != "wall_friction":  # which may be a share of φ
            read_number(value, key.field, key.allowed)
    except InputError:
        return None
    return Constant(heading.meaning, value, remark)
