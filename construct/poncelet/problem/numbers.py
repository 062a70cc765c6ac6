"""Numbers as people type them, and the range that each quantity may take."""

import math
import re
import unicodedata
from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from numbers import Real
from typing import NamedTuple

from poncelet.errors import InputError
from poncelet.words import Phrase
from poncelet.words.units import SI, current_system

_SPELLINGS = {
    "m": ("m", "м"),
    "mm": ("mm", "мм"),
    "°": ("°", "o", "̊", "deg", "degree", "degrees", "град"),
    "kN/m³": ("kn/m3", "кн/м3"),
    "kN/m": ("kn/m", "кн/м"),
    "kPa": ("kpa", "kn/m2", "кпа", "кн/м2"),
}
KIND_OF_UNIT = {"m": "length", "kN/m": "force_run", "kPa": "pressure", "kN/m³": "unit_weight"}
_NUMBER = re.compile(r"([-+]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:e[-+]?[0-9]+)?)\s*([^-+0-9.,].*)?")
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2},[0-9]{3}")
_LONGEST = 60
# Degrees. Two typed angles that are meant to differ by 90° may miss it by this much.
RIGHT_ANGLE_ROUNDING = 1e-9


class Range(NamedTuple):
    low: float
    high: float
    unit: str = ""  # by its name in SI
    in_si: bool = False  # the bounds are physical ones, and not numbers of the problem

    def restated(self) -> "Range":
        """In the units in use, rounded outward, so that a wall allowed in SI is allowed in them all."""
        system = current_system()
        if not self.in_si or system == SI:
            return self
        low, high = (system.from_si(bound, KIND_OF_UNIT[self.unit]) for bound in (self.low, self.high))
        return Range(_round_bound(low, ROUND_FLOOR), _round_bound(high, ROUND_CEILING), self.unit)

    def __contains__(self, value: object) -> bool:
        return isinstance(value, float) and self.low <= value <= self.high


def _round_bound(bound: float, rounding: str) -> float:
    return float(Context(prec=2, rounding=rounding).create_decimal(repr(bound)))


SIZE = Range(0.001, 1000, "m", in_si=True)
INCLINATION = Range(-89, 89, "°")
FRICTION = Range(0, 89, "°")
UNIT_WEIGHT = Range(0.001, 1000, "kN/m³", in_si=True)
PRESSURE = Range(0, 100_000, "kPa", in_si=True)
FORCE = Range(0, 1e7, "kN/m", in_si=True)
SCALE = Range(0.001, 100_000)


def read_number(value: object, field: str, allowed: Range) -> float:
    """A number, or text such as "19,5", "15°" or "8 m"."""
    allowed = allowed.restated()
    if isinstance(value, str):
        number = _parse(value, field, allowed)
    elif isinstance(value, Real) and not isinstance(value, bool):
        number = math.inf if isinstance(value, int) and value.bit_length() > 1000 else float(value)
    else:
        raise InputError("not-a-number", field, value=shown(value))
    if not math.isfinite(number):
        raise InputError("not-finite", field, value=shown(value))
    if number not in allowed:
        raise out_of_range(field, number, allowed)
    return number + 0.0  # no negative zero


def out_of_range(field: str, number: float, allowed: Range) -> InputError:
    allowed = allowed.restated()
    unit: object = allowed.unit if allowed.unit in ("", "°") else f" {allowed.unit}"
    if allowed.unit in KIND_OF_UNIT:
        name = Phrase(f"units-{current_system().name}.{KIND_OF_UNIT[allowed.unit]}")
        unit = Phrase("within.unit", {"unit": name})
    return InputError("out-of-range", field, value=number, low=allowed.low, high=allowed.high, unit=unit)


def is_unit(text: str, unit: str) -> bool:
    spelling = re.sub(r"[\s^.]", "", unicodedata.normalize("NFKC", text)).casefold()
    return spelling in _SPELLINGS.get(unit, ())


def shown(value: object) -> str:
    """A user's value, short and printable, for a message."""
    if isinstance(value, int) and abs(value) > 10**_LONGEST:
        return f"~1e{math.log10(abs(value)):.0f}"
    if value is None:
        return "null"
    text = str(value).lower() if isinstance(value, bool) else repr(value)
    return text if len(text) <= _LONGEST else text[:_LONGEST] + "…"


def _parse(typed: str, field: str, allowed: Range) -> float:
    text = re.sub("[−–]", "-", typed.strip().casefold())
    if text.lstrip("+-") in ("nan", "inf", "infinity"):
        return math.nan
    match = _NUMBER.fullmatch(text) if len(text) <= _LONGEST else None
    if not match or (match.group(2) and not allowed.unit) or (match.group(2) or "").strip()[:1].isdigit():
        raise InputError("not-a-number", field, value=shown(typed))
    digits, unit = match.groups()
    if unit and not is_unit(unit, allowed.unit):
        raise InputError("wrong-unit", field, value=shown(typed), unit=allowed.unit)
    number = float(digits.replace(",", "."))
    whole = digits.replace(",", "")
    if _GROUPED.fullmatch(digits) and float(whole) in allowed:
        raise InputError("ambiguous-number", field, value=shown(typed), decimal=f"{number:g}", whole=whole)
    return number
