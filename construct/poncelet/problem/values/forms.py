"""Values written as more than one number: 12'6", 33°42', 2H:1V, 2φ/3. Other text reads as None."""

import math
import re
import unicodedata
from fractions import Fraction

from poncelet.errors import InputError

_SIGN = r"(?P<sign>[-+]?)\s*"
_DECIMAL = r"(?:[0-9]+(?:[.,][0-9]+)?|[.,][0-9]+)"
_FRACTION = r"[0-9]+/0*[1-9][0-9]*"
_MIXED = rf"(?:[0-9]+[\s-]+{_FRACTION}|{_FRACTION}|{_DECIMAL})"
_FEET = r"(?:'|ft\.?|feet|foot|фут(?:а|ов)?)"
_INCHES = r"""(?:"|''|in\.?|inch(?:es)?|дюйм(?:а|ов)?)"""
_FEET_AND_INCHES = (
    rf"{_SIGN}(?P<feet>[0-9]+)\s*{_FEET}[\s-]*(?P<inches>{_MIXED})\s*{_INCHES}?",
    rf"{_SIGN}(?P<inches>{_MIXED})\s*{_INCHES}",
    rf"{_SIGN}(?P<feet>{_MIXED})\s*{_FEET}",
)
_SEXAGESIMAL = (
    rf"{_SIGN}(?P<degrees>[0-9]+)\s*(?:[°º˚⁰d]|deg|град\.?)\s*(?P<minutes>{_DECIMAL})\s*(?:'|min|мин\.?)"
    rf"""(?:\s*(?P<seconds>{_DECIMAL})\s*(?:"|''|sec|сек\.?))?"""
)
_RUN = r"(?:h|hor|horiz|horizontal|н|г|гор|гориз)\.?"  # the Cyrillic н is typed for the H that it resembles
_RISE = r"(?:v|ver|vert|vertical|в|верт)\.?"
_TO = r"\s*(?::|/|to|on|in|к|на)\s*"
_LETTERED_RATIOS = (
    rf"{_SIGN}(?P<run>{_MIXED})\s*\(?{_RUN}\)?{_TO}(?P<rise>{_MIXED})\s*\(?{_RISE}\)?",
    rf"{_SIGN}(?P<rise>{_MIXED})\s*\(?{_RISE}\)?{_TO}(?P<run>{_MIXED})\s*\(?{_RUN}\)?",
    rf"{_SIGN}(?P<run>{_MIXED}){_TO}(?P<rise>{_MIXED})\s*\(?{_RUN}:{_RISE}\)?",
    rf"{_SIGN}(?P<rise>{_MIXED}){_TO}(?P<run>{_MIXED})\s*\(?{_RISE}:{_RUN}\)?",
)
_BARE_RATIO = rf"{_SIGN}(?P<first>{_DECIMAL})(?P<to>{_TO})(?P<second>{_DECIMAL})"
# "1 in n" is 1 up in n along for ground, and 1 across in n up for a wall. Some call an earth slope a batter
# too, so a batter is taken only where that other reading would be too flat for any wall.
_LEAST_BATTER_IN = 3
_PARTS = {"%": 100, "‰": 1000}
_PHI = r"(?:φ|ϕ|ф|phi|фи)'?"
_SHARE = (
    rf"{_SIGN}\(?(?P<times>{_DECIMAL})?(?P<percent>%)?(?:/(?P<over>{_DECIMAL}))?\)?"
    rf"(?:(?:[*·⋅×x]|of)?(?P<phi>{_PHI})(?:/(?P<under>{_DECIMAL}))?)?"
)


def with_plain_fractions(text: str) -> str:
    """6½ as 6 1/2."""
    spelt = re.sub("[¼-¾⅐-⅞]", lambda found: " " + unicodedata.normalize("NFKC", found[0]), text)
    return spelt.replace("⁄", "/").strip()


def feet(text: str) -> float | None:
    """Feet and inches, in feet."""
    match = _first_match(_FEET_AND_INCHES, text)
    if not match:
        return None
    whole, inches = (_exact(match.groupdict().get(part) or "0") for part in ("feet", "inches"))
    if whole and inches >= 12:
        return None
    return _sign(match) * float(whole + inches / 12)


def degrees(text: str) -> float | None:
    """Degrees, minutes and perhaps seconds, in degrees."""
    match = re.fullmatch(_SEXAGESIMAL, text)
    if not match:
        return None
    whole, minutes, seconds = (_exact(match[part] or "0") for part in ("degrees", "minutes", "seconds"))
    if max(minutes, seconds) >= 60:
        return None
    return _sign(match) * float(whole + minutes / 60 + seconds / 3600)


def proportion(text: str) -> float | None:
    """Per cent or per mille, as a part of 1."""
    match = re.fullmatch(rf"{_SIGN}(?P<parts>{_DECIMAL})\s*(?P<of>[%‰])", text)
    return _sign(match) * float(_exact(match["parts"]) / _PARTS[match["of"]]) if match else None


def acceleration(text: str) -> float | None:
    """0.15g or 15%, as a part of g."""
    match = re.fullmatch(rf"{_SIGN}(?P<part>{_DECIMAL})\s*g", text)
    if match:
        return _sign(match) * float(_exact(match["part"]))
    return proportion(text.removesuffix("g").strip())


def fraction(text: str) -> float | None:
    return float(_exact(text)) if re.fullmatch(_FRACTION, text) else None


def gradient(text: str, field: str, *, from_vertical: bool) -> float | None:
    """A ratio or per cent, as degrees from the horizontal (rise over run) or the vertical (run over rise)."""
    if (tangent := proportion(text)) is not None:
        return math.degrees(math.atan(tangent))
    if match := _first_match(_LETTERED_RATIOS, text):
        run, rise = _exact(match["run"]), _exact(match["rise"])
        opposite, adjacent = (run, rise) if from_vertical else (rise, run)
        return _sign(match) * _angle(opposite, adjacent) if run or rise else None
    match = re.fullmatch(_BARE_RATIO, text)
    if not match:
        return None
    first, second = _exact(match["first"]), _exact(match["second"])
    if not first and not second:
        return None
    least = _LEAST_BATTER_IN if from_vertical else 1
    if first == second or (match["to"].strip() == "in" and second >= least * first):
        return _sign(match) * _angle(first, second)
    raise _both_readings(match, field, from_vertical=from_vertical)


def _both_readings(ratio: re.Match[str], field: str, *, from_vertical: bool) -> InputError:
    first, second = ratio["first"], ratio["second"]
    opposite, adjacent = "HV" if from_vertical else "VH"
    return InputError(
        "ambiguous-ratio",
        field,
        value=repr(ratio[0]),
        one=f"{ratio['sign']}{first}{opposite}:{second}{adjacent}",
        one_angle=_sign(ratio) * _angle(_exact(first), _exact(second)),
        other=f"{ratio['sign']}{first}{adjacent}:{second}{opposite}",
        other_angle=_sign(ratio) * _angle(_exact(second), _exact(first)),
    )


def share(text: str) -> Fraction | None:
    """A share of the soil's friction φ. A plain number is none: it is degrees."""
    if re.search(r"[0-9]\s+[0-9]", text):  # 1 1/2 is not 11/2
        return None
    match = re.fullmatch(_SHARE, "".join(text.split()))
    if not match or not (match["phi"] or (match["times"] and (match["over"] or match["percent"]))):
        return None
    divisor = _exact(match["over"] or "1") * _exact(match["under"] or "1") * (100 if match["percent"] else 1)
    return _sign(match) * _exact(match["times"] or "1") / divisor if divisor else None


def _first_match(patterns: tuple[str, ...], text: str) -> re.Match[str] | None:
    return next(filter(None, (re.fullmatch(pattern, text) for pattern in patterns)), None)


def _exact(number: str) -> Fraction:
    """A decimal, a fraction, or a whole number and a fraction."""
    return sum((Fraction(part) for part in re.split(r"[\s-]+", number.replace(",", "."))), Fraction(0))


def _sign(match: re.Match[str]) -> int:
    return -1 if match["sign"] == "-" else 1


def _angle(opposite: Fraction, adjacent: Fraction) -> float:
    return math.degrees(math.atan2(opposite, adjacent))
