"""Numbers as people type them."""

import math
import re
from numbers import Real

from poncelet.errors import InputError, reworded, within
from poncelet.problem.keys import KEYS
from poncelet.problem.keys.ranges import FRICTION as FRICTION
from poncelet.problem.keys.ranges import INCLINATION as INCLINATION
from poncelet.problem.keys.ranges import KIND_OF_UNIT as KIND_OF_UNIT
from poncelet.problem.keys.ranges import SCALE as SCALE
from poncelet.problem.keys.ranges import SIZE as SIZE
from poncelet.problem.keys.ranges import Range as Range
from poncelet.problem.values import forms
from poncelet.problem.values.doubts import doubt_about
from poncelet.problem.values.units import Unit, find_unit, plain_marks
from poncelet.words import Phrase
from poncelet.words.units import FOOT, current_system

_NUMBER = re.compile(r"([-+]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:e[-+]?[0-9]+)?)\s*([^-+0-9.,].*)?", re.I)
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2},[0-9]{3}")
# Thousands that can be nothing else: 1,200.5 and 1,200,000, or 1 800 before a unit.
_THOUSANDS = re.compile(
    r"^[-+]?[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+(?=\.[0-9])|(?:,[0-9]{3}){2,}(?![0-9,])"
    r"|(?:\s[0-9]{3})+(?=(?:[.,][0-9]+)?\s*[^\W\d]))"
)
_SCALE_WORD = re.compile(r"^(?:scale|масштаб|[mм])[\s.:=]*")
_ZERO_OR_DEGREES = ("o", "O", "о", "О")  # Latin and Cyrillic
_LONGEST = 60
_FIGURES = 15  # of a converted value, so that 10 ft is 3.048 m and not its neighbour among the floats
_SPECIAL_FORMS = {key.name: key.typed for key in KEYS.values() if key.typed}
# Degrees. Two typed angles that are meant to differ by 90° may miss it by this much.
RIGHT_ANGLE_ROUNDING = 1e-9


def read_number(value: object, field: str, allowed: Range) -> float:
    """A number, or text such as "19,5", "33°42'" or "8 ft", in the current system of units."""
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
        error = out_of_range(field, number, allowed)
        doubt = None if states_unit(value) else doubt_about(field, number)
        raise within(error, "likely", cause=doubt.cause) if doubt else error
    return number + 0.0  # no negative zero


def out_of_range(field: str, number: float, allowed: Range) -> InputError:
    allowed = allowed.restated()
    unit: object = allowed.unit if allowed.unit in ("", "°") else f" {allowed.unit}"
    if allowed.unit in KIND_OF_UNIT:
        name = Phrase(f"units-{current_system().name}.{KIND_OF_UNIT[allowed.unit]}")
        unit = Phrase("within.unit", {"unit": name})
    return InputError("out-of-range", field, value=number, low=allowed.low, high=allowed.high, unit=unit)


def states_unit(value: object) -> bool:
    """Whether a value that has been read is more than a bare number."""
    return isinstance(value, str) and not re.fullmatch(r"[-+0-9.,eE\s]*", plain_marks(value))


def tidied(typed: str) -> str:
    """As `forms` reads it."""
    return forms.with_plain_fractions(plain_marks(typed)).casefold() if len(typed) <= _LONGEST else ""


def shown(value: object) -> str:
    """A user's value, short and printable, for a message."""
    if isinstance(value, int) and abs(value) > 10**_LONGEST:
        return f"~1e{math.log10(abs(value)):.0f}"
    if value is None:
        return "null"
    text = str(value).lower() if isinstance(value, bool) else repr(value)
    return text if len(text) <= _LONGEST else text[:_LONGEST] + "…"


def _parse(typed: str, field: str, allowed: Range) -> float:
    text = tidied(typed.strip())
    if text.lstrip("+-") in ("nan", "inf", "infinity"):
        return math.nan
    own = _own_unit(allowed)
    number = _in_special_form(text, field, own)
    if number is not None:
        return number
    plain = _THOUSANDS.sub(lambda found: re.sub(r"[,\s]", "", found[0]), plain_marks(typed.strip()))
    match = _NUMBER.fullmatch(plain) if text else None
    if match and (not match[2] or (own and find_unit(match[2]))):
        return _with_unit(typed, match[1], match[2] or "", field, allowed)
    length = forms.feet(text)
    if length is not None and own:
        return _converted(length, _factor(typed, Unit("length", FOOT), own, field))
    if match and own and not match[2].strip()[:1].isdigit():
        raise InputError("wrong-unit", field, value=shown(typed), wanted=Phrase(f"usual-units.{own.kind}"))
    raise InputError("not-a-number", field, value=shown(typed))


def _own_unit(allowed: Range) -> Unit | None:
    """That of a bare number. Angles and millimetres of paper are the same in every system."""
    unit = find_unit(allowed.unit)
    if unit is None or allowed.unit in ("°", "mm"):
        return unit
    return Unit(unit.kind, current_system().size(unit.kind), current_system().in_feet)


def _in_special_form(text: str, field: str, own: Unit | None) -> float | None:
    form = _SPECIAL_FORMS.get(field.rpartition(".")[2])
    if form in ("slope", "batter"):
        angle = forms.gradient(text, field, from_vertical=form == "batter")
        if angle is not None:
            return angle
    if own and own.kind == "angle":
        return forms.degrees(text)
    if form == "acceleration":
        return forms.acceleration(text)
    if form == "fraction":
        return forms.fraction(text)
    if form == "scale":
        return _scale(text, field)
    return None


def _scale(text: str, field: str) -> float | None:
    """100 for "1:100", "М 1:100" or "1 cm = 1 m"."""
    ratio = _SCALE_WORD.sub("", text)
    sides = re.split("[:=∶]", ratio) if re.search("[:=∶]", ratio) else ratio.split("/")
    if len(sides) != 2 or states_unit(sides[0]) != states_unit(sides[1]):
        return None
    bare = (re.sub(r"(?<=\d)\s(?=\d{3}\b)", "", side) for side in sides)  # as in 1:1 000
    on_paper, on_the_ground = (_parse(side, field, Range(0, math.inf, "mm")) for side in bare)
    return _converted(on_the_ground, 1 / on_paper) if on_paper > 0 and on_the_ground > 0 else None


def _with_unit(typed: str, digits: str, name: str, field: str, allowed: Range) -> float:
    unit, own = find_unit(name), _own_unit(allowed)
    factor = _factor(typed, unit, own, field) if unit and own else 1.0
    number, whole = float(digits.replace(",", ".")), digits.replace(",", "")
    # Thousands that are out of range show a comma to be decimal, but not in feet and pounds, which have none.
    stated = unit or own
    may_be_thousands = _converted(float(whole), factor) in allowed or (stated and stated.american)
    # A superscript o that has lost its formatting is a degree sign, and 30o can be nothing else. 3o can.
    if name in _ZERO_OR_DEGREES and digits.lstrip("+-").isdigit() and 10 * number in allowed and number:
        raise InputError("letter-for-digit", field, value=shown(typed), zero=f"{digits}0", degrees=digits)
    if _GROUPED.fullmatch(digits) and may_be_thousands:
        decimal, whole = (f'"{way} {name}"' if name else way for way in (f"{number:g}", whole))
        raise InputError("ambiguous-number", field, value=shown(typed), decimal=decimal, whole=whole)
    return _converted(number, factor)


def _factor(typed: str, unit: Unit, own: Unit, field: str) -> float:
    if unit.kind != own.kind:
        kinds = {"found": Phrase(f"kind.{unit.kind}"), "wanted": Phrase(f"usual-units.{own.kind}")}
        error = InputError("wrong-unit", field)
        raise reworded(error, Phrase("error.wrong-kind", {"field": field, "value": shown(typed), **kinds}))
    return unit.size / own.size


def _converted(number: float, factor: float) -> float:
    return number if math.isclose(factor, 1) else float(f"{number * factor:.{_FIGURES}g}")
