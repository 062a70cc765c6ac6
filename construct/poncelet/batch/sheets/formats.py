"""What a number shows under its format (ECMA-376, part 1, 18.8.31), where that changes its meaning.

A format that only rounds changes nothing: the stored digits are kept.
"""

import datetime
import re
from fractions import Fraction
from functools import lru_cache

_BUILT_IN = {9: "0%", 10: "0.00%", 12: "# ?/?", 13: "# ??/??"}
_TOKEN = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|General|E[-+]|.', re.IGNORECASE)
_DIGITS = re.compile(r"[0#?.,]|General|E[-+]", re.IGNORECASE)
_FRACTION = re.compile(r"[?#0]/([?#0]+(?!\d)|[1-9]\d*)")
_NUMBER = "\0"
_LONGEST = 255  # Excel's own limit


def telling_format(number: int, own_formats: dict[int, str]) -> str:
    """The format's code if it shows more than digits, or else nothing."""
    code = own_formats.get(number, _BUILT_IN.get(number, ""))[:_LONGEST]
    return code if _pattern(code).strip(_NUMBER + " @") else ""


def show(value: object, code: str) -> object:
    if isinstance(value, datetime.time | datetime.timedelta) and re.search("[°º˚⁰]", code):
        return _degrees_and_minutes(value)
    if isinstance(value, bool) or not isinstance(value, int | float):
        return value
    pattern, first = _pattern(code), code.partition(";")[0]
    sign, size = "-" if value < 0 else "", abs(value)
    if fraction := _FRACTION.search(first):
        unit = _pattern("0" + first[fraction.end() :]).lstrip(_NUMBER)
        return sign + _fraction(size, fraction[1]) + unit
    if "%" in _TOKEN.findall(first):
        size *= 100
    if pattern.count(_NUMBER) > 1:
        return sign + _spread(size, first)
    return sign + pattern.replace(_NUMBER, f"{size:.15g}")


@lru_cache(256)
def _pattern(code: str) -> str:
    """The text that the format puts round a positive number, with a mark for each run of digits."""
    parts = []
    for token in _TOKEN.findall(code):
        if token == ";":
            break
        parts.append(_NUMBER if _DIGITS.fullmatch(token) else _literal(token))
    return re.sub(f"{_NUMBER}( *{_NUMBER})*", _NUMBER, "".join(parts)).strip()


def _literal(token: str) -> str:
    if token[0] in "_*[":  # padding, a colour or a locale
        return ""
    return token[1:] if token[0] == "\\" else token.strip('"')


def _fraction(size: float, denominator: str) -> str:
    largest = 10 ** len(denominator) - 1 if denominator[0] in "?#0" else int(denominator)
    exact = Fraction(size).limit_denominator(largest)
    return str(exact) if size < 1 else f"{size:.15g}"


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
