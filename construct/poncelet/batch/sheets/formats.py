"""What a number shows under its format (ECMA-376, part 1, 18.8.31), where that changes its meaning.

A format that only rounds changes nothing: the stored digits are kept.
"""

import datetime
import operator
import re
from fractions import Fraction
from functools import lru_cache

_BUILT_IN = {1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%", 12: "# ?/?", 13: "# ??/??"}
_BUILT_IN |= {37: "#,##0", 38: "#,##0", 39: "#,##0.00", 40: "#,##0.00"}
_TOKEN = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|General|E[-+]|.', re.IGNORECASE)
_DIGITS = re.compile(r"[0#?.,]|General|E[-+]", re.IGNORECASE)
_FRACTION = re.compile(r"[?#0]/([?#0]+(?!\d)|[1-9]\d*)")
_CONDITION = re.compile(r"\[([<>=]{1,2}) *(-?\d+\.?\d*)\]")
_COMPARE = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq}
_THOUSANDS = re.compile(r"[0#?]\.?(,+)(?![0#?,])")  # each comma after the digits divides by 1,000
_NUMBER = "\0"
_LONGEST = 255  # Excel's own limit


class Unclear(str):
    """A stored value that its format hides, or shows as another. It is refused wherever it is used."""


def telling_format(number: int, own_formats: dict[int, str]) -> str:
    """The format's code, or nothing for one that shows a cell as it is stored."""
    code = own_formats.get(number, _BUILT_IN.get(number, ""))[:_LONGEST]
    return "" if code.casefold() in ("general", "@") else code


def show(value: object, code: str) -> object:
    if isinstance(value, datetime.time | datetime.timedelta) and re.search("[°º˚⁰]", code):
        return _degrees_and_minutes(value)
    if isinstance(value, str) and value and "@" in (tokens := _TOKEN.findall(_sections(code)[-1])):
        return "".join(value if token == "@" else _literal(token) for token in tokens).strip()
    if isinstance(value, bool) or not isinstance(value, int | float):
        return value
    section, is_signed = _section_for(value, code)
    pattern, size = _pattern(section), _scaled(value, section)
    if _NUMBER not in pattern:
        return Unclear(f"{value:.15g}") if value else value
    if value < 0 and not is_signed:  # the section's own mark stands for the minus
        pattern, marks = re.subn(r"^[-−–] ?|-$|^\((.*)\)$", r"\1", pattern)
        if not marks and "[red]" not in section.casefold():
            return Unclear(f"{value:.15g}")
    sign = "-" if value < 0 else ""
    if fraction := _FRACTION.search(_unquoted(section)):
        return sign + _fraction(size, fraction) + pattern.rpartition("/" + _NUMBER)[2]
    if pattern.count(_NUMBER) > 1:
        return sign + _spread(size, section)
    return (
        value
        if pattern == _NUMBER and size == abs(value)
        else sign + pattern.replace(_NUMBER, f"{size:.15g}")
    )


def is_rounded(value: object, code: str) -> bool:
    if isinstance(value, bool) or not isinstance(value, int | float):
        return False
    section = _section_for(value, code)[0]
    digits, size = _unquoted(section), _scaled(value, section)
    if re.search("General|E[-+]|/", digits, re.IGNORECASE) or not re.search("[0#?]", digits):
        return False
    return abs(round(size, len(re.findall("[0#?]", digits.partition(".")[2]))) - size) > 1e-9 * size


@lru_cache(256)
def _sections(code: str) -> list[str]:
    return "".join(_NUMBER if token == ";" else token for token in _TOKEN.findall(code)).split(_NUMBER)


def _section_for(value: float, code: str) -> tuple[str, bool]:
    """The part of the format that shows this value, and whether a minus is put before it."""
    sections = [one for one in _sections(code)[:3] if "@" not in _unquoted(one)] or ["General"]
    conditions = [_CONDITION.search(section) for section in sections]
    if not any(conditions):
        at = 1 if value < 0 else 2 if value == 0 else 0
        return (sections[at], False) if 0 < at < len(sections) else (sections[0], True)
    for section, condition in zip(sections, conditions, strict=True):
        if not condition or _COMPARE.get(condition[1], operator.ne)(value, float(condition[2])):
            return section, not re.match(r"[-−–(]", _pattern(section))
    return "General", True


@lru_cache(256)
def _unquoted(section: str) -> str:
    return "".join(token for token in _TOKEN.findall(section) if token[0] not in '"\\_*[')


def _scaled(value: float, section: str) -> float:
    digits = _unquoted(section)
    thousands = sum(map(len, _THOUSANDS.findall(digits)))
    return float(abs(value) * 100 ** digits.count("%") / 1000**thousands)


@lru_cache(256)
def _pattern(section: str) -> str:
    """The text that it puts round a number, with a mark for each run of digits."""
    tokens = _TOKEN.findall(re.sub(r"(?<=[?#0]/)\d+", "?", section))
    parts = (_NUMBER if _DIGITS.fullmatch(token) else _literal(token) for token in tokens)
    return re.sub(f"{_NUMBER}( *{_NUMBER})*", _NUMBER, "".join(parts)).strip()


def _literal(token: str) -> str:
    if token.startswith("[$"):  # a currency's sign, which may be any unit, and then a locale
        return re.sub(r"-[\w-]*$", "", token[2:-1])
    if token[0] in "_*[":  # padding, a colour or a condition
        return ""
    return token[1:] if token[0] == "\\" else token.strip('"')


def _fraction(size: float, code: re.Match[str]) -> str:
    denominator = code[1]
    if denominator[0] in "?#0":
        exact = Fraction(size).limit_denominator(10 ** len(denominator) - 1)
    else:
        exact = Fraction(int(size * int(denominator) + 0.5), int(denominator))
        size = float(exact)
    has_whole_part = re.search(r"[#0] +[?#0]+/", code.string)
    return f"{size:.15g}" if has_whole_part and size >= 1 else str(exact)


def _spread(size: float, code: str) -> str:
    """Digits dealt among signs from the right: 1230 under 0°00' is 12°30'."""
    tokens = _TOKEN.findall(code)
    decimals = sum(token in "0#?" for token in tokens[tokens.index(".") :]) if "." in tokens else 0
    places = [at for at, token in enumerate(tokens) if token in "0#?"] or [0]
    digits = list(f"{size:.{decimals}f}".replace(".", "").zfill(len(places)))
    shown = [_literal(token) for token in tokens]
    for at in reversed(places[1:]):
        shown[at] = digits.pop()
    shown[places[0]] = "".join(digits)
    return "".join(shown)


def _degrees_and_minutes(value: datetime.time | datetime.timedelta) -> str:
    """Surveyors keep an angle as a time, whose hours are its degrees."""
    if isinstance(value, datetime.time):
        value = datetime.timedelta(hours=value.hour, minutes=value.minute, seconds=value.second)
    return f"{value.total_seconds() / 3600:.15g}°"
