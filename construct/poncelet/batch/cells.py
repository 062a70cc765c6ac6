"""One cell as a value of a problem file, so that it gets the same reading."""

import datetime
import re
from fractions import Fraction

from poncelet.batch.quantities import QUANTITIES, declared, field_of
from poncelet.batch.sheets.formats import Unclear
from poncelet.batch.sheets.grids import text_of
from poncelet.errors import InputError
from poncelet.problem.numbers import shown

Value = float | str | list["Value"]
_NONE = re.compile(r"[-‐‑‒–—―−]+|none|nil|нет", re.IGNORECASE)
_BARE = re.compile(r"[-+−–]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?", re.IGNORECASE)
_PLAIN = re.compile(r"-?[0-9]{1,9}(?:[.,][0-9]{1,2})?")  # 1,250 is left to the reader, which knows its doubt
_GROUPED = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")
_FRACTION = re.compile(r"(?:(\d{1,9}) )?(\d{1,9})/([1-9]\d{0,8})")
_FAILED = re.compile(r"#[\w/]+[!?]?|(?:Err|Ошибка):\d+")
_MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек"
_DATE = re.compile(rf"\d\d?[-. ](?:{_MONTHS})|(?:{_MONTHS})[-. ]\d|\d+([-./])\d\d?\1\d", re.IGNORECASE)
_DAY_AND_MONTH = re.compile(r"0?([1-4])[-. ](\w{3})")
_NUMBER_START = re.compile(r"""[\s'="(\[+−–-]*[.,]?\d|\s*[#=]\S+\s*$""")
_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_WORD = re.compile(r"[^\W\d]{3,}")
_FIRST_MONTHS = {"jan": 1, "feb": 2, "mar": 3, "apr": 4, "янв": 1, "фев": 2, "мар": 3, "апр": 4}
_USUAL_SHARES = ("1/2", "1/3", "2/3", "3/4")  # of φ. Any other date may as well have been 10.5


def is_value(cell: object) -> bool:
    """Whether it is meant for a number, be it mistyped or a failed formula. “1. No water here” is not."""
    return not isinstance(cell, str) or bool(_NUMBER_START.match(cell) and len(_WORD.findall(cell)) < 2)


def is_bare(text: str) -> bool:
    return bool(_BARE.fullmatch(text.strip()))


def has_decimal_comma(cell: object) -> bool:
    return isinstance(cell, str) and "," in cell and is_bare(cell)


def doubtful_point(cell: object, meaning: str) -> InputError | None:
    """Where commas mark the decimals, 1.200 may be a thousand and two hundred."""
    if meaning not in QUANTITIES or not isinstance(cell, str) or not _GROUPED.fullmatch(cell.strip()):
        return None
    whole = cell.strip().replace(".", "")
    if float(whole) not in QUANTITIES[meaning].allowed.restated():
        return None
    decimal = f"{float(cell):g}".replace(".", ",")
    return InputError("ambiguous-number", field_of(meaning), value=shown(cell), decimal=decimal, whole=whole)


def says_none(cell: object) -> bool:
    return isinstance(cell, str) and bool(_NONE.fullmatch(cell.strip()))


def share_from_date(cell: object) -> str | None:
    """The wall friction that a spreadsheet took for a date, whether its day or its month comes first."""
    if isinstance(cell, datetime.date):
        pair = cell.day, cell.month
    elif isinstance(cell, str) and (match := _DAY_AND_MONTH.fullmatch(cell.strip().casefold())):
        pair = int(match[1]), _FIRST_MONTHS.get(match[2], 0)
    else:
        return None
    share = f"{min(pair)}/{max(pair)}"
    return share if share in _USUAL_SHARES else None


def read_cell(cell: object, meaning: str, unit: str) -> Value:
    """The heading's `unit` goes to a number that has none of its own."""
    kind = key.kind if (key := declared(meaning)) else ""
    if kind in ("flag", "text", "lines", "choice"):
        return text_of(cell)
    if kind in ("points", "point", "lengths"):
        return _lengths(text_of(cell) if kind != "points" else str(cell), kind, unit)
    if isinstance(cell, int | float) and not isinstance(cell, bool) and ":" not in unit:
        return f"{cell:.15g} {unit}" if unit not in ("", "°") else cell
    if isinstance(cell, Unclear):
        raise InputError("unclear-format", field_of(meaning), value=cell)
    if meaning == "wall_friction" and (share := share_from_date(cell)):
        return share
    if isinstance(cell, datetime.time) and ":" in unit:
        cell = f"{cell.hour}:{cell.minute}"
    text = str(cell).strip()
    if not unit and _PLAIN.fullmatch(text):
        return float(text.replace(",", "."))
    if not _BARE.fullmatch(text):
        text = _typed(cell, text, meaning)
    if ":" in unit:
        return _ratio(text, unit)
    lacks_unit = _BARE.fullmatch("".join(text.split()))  # thousands may be set apart by spaces
    return f"{text} {unit}" if unit not in ("", "°") and lacks_unit else text


def _lengths(text: str, kind: str, unit: str) -> Value:
    """A list as it is typed in one cell: [[0, 0], [2.5, 0]], (0; 0) (2,5; 0) or 0 0; 2.5 0."""
    if kind == "points":
        bracketed = _BRACKETED.findall(text)
        if bracketed and re.search(r"\w", _BRACKETED.sub("", text)):
            return text  # for the reader to refuse
        points = bracketed or re.split(r"[;\n]", text)
        return [_lengths(point, "point", unit) for point in points if point.strip()]
    bare = text.strip().strip("[]()")
    comma_parts = kind == "point" or bare != text.strip() or bare.count(",") > 1
    gap = next(
        filter(lambda gap: re.search(gap, bare), (";", ", ", r" (?=[-−]?\d)")), "," if comma_parts else ";"
    )
    return [read_cell(part, "", unit) for part in re.split(gap, bare) if part.strip()]


def _typed(cell: object, text: str, meaning: str) -> str:
    field = field_of(meaning)
    # An apostrophe, or ="…", is how a spreadsheet is told to keep a number as text.
    text = re.sub(r"""^'|^="(.*)"$""", r"\1", text).replace("⁰", "°")
    if isinstance(cell, datetime.date | datetime.time | datetime.timedelta) or _DATE.match(text):
        raise InputError("date-for-number", field, value=shown(text))
    if _FAILED.fullmatch(text):
        raise InputError("failed-formula", field, value=shown(text))
    if text.startswith("="):
        raise InputError("unsaved-formula", field)
    match = _FRACTION.fullmatch(text) if meaning in QUANTITIES else None
    # Under an angle, a fraction alone is a share of φ or a gradient.
    if match and (match[1] or QUANTITIES[meaning].allowed.unit != "°"):
        return f"{float(int(match[1] or 0) + Fraction(int(match[2]), int(match[3]))):.15g}"
    return text


def _ratio(text: str, unit: str) -> str:
    """2:1 under a heading that says H:V is 2H:1V."""
    if unit[0] == "1":  # as in 1:m, where the cell is m or the whole ratio
        text, unit = text if ":" in text else f"1:{text}", "V:H"
    first, _, second = (part.strip() for part in text.partition(":"))
    if not (_BARE.fullmatch(first) and _BARE.fullmatch(second or "1")):
        return text
    return f"{first}{unit[0]}:{second or 1}{unit[-1]}"
