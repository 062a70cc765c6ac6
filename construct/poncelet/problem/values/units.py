"""The usual units in English and Russian spelling: what each measures, and how large it is."""

import math
import re
import unicodedata
from typing import NamedTuple

from poncelet.words.units import FOOT, GRAVITY, POUND

INCH = FOOT / 12


class Unit(NamedTuple):
    kind: str
    size: float  # in m, kN and degrees
    american: bool = False


def _by_name(sizes: dict[str, float]) -> dict[str, float]:
    return {name: size for names, size in sizes.items() for name in names.split()}


_METRIC_LENGTHS = _by_name(
    {
        "mm мм millimetre millimetres millimeter millimeters": 0.001,
        "cm см centimetre centimetres centimeter centimeters": 0.01,
        "dm дм": 0.1,
        "m м metre metres meter meters метр метра метров": 1.0,
    }
)
_US_LENGTHS = _by_name(
    {
        "in inch inches \" '' дюйм дюйма дюймов": INCH,
        "ft foot feet ' фут фута футов": FOOT,
        "yd yard yards": 3 * FOOT,
    }
)
_LENGTHS = _METRIC_LENGTHS | _US_LENGTHS
# A mass stands for its weight under standard gravity.
_FORCES = _by_name(
    {
        "n н": 0.001,
        "kn кн": 1.0,
        "mn мн": 1000.0,
        "g gf gm г гс": GRAVITY / 1e6,
        "kg kgf kp кг кгс": GRAVITY / 1000,
        "t tf mg ton tons tonf tonne tonnes т тс": GRAVITY,
        "lb lbs lbf pound pounds # фунт фунта фунтов": POUND,
        "k kip kips": 1000 * POUND,
    }
)
_TONS, _SHORT_TON = ("t", "ton", "tons", "tonf"), 2000 * POUND  # over feet or inches, a ton is the US one
_ANGLES = _by_name(
    {
        "° o ̊ deg degs degree degrees град градус градуса градусов": 1.0,
        "rad radian radians рад радиан радиана": math.degrees(1),
    }
)
_ABBREVIATIONS = {
    **dict.fromkeys(("pa", "па"), "n/m2"),
    **dict.fromkeys(("kpa", "кпа"), "kn/m2"),
    **dict.fromkeys(("mpa", "мпа"), "mn/m2"),
    "psf": "lb/ft2",
    "ksf": "kip/ft2",
    "tsf": "ton/ft2",
    "psi": "lb/in2",
    "ksi": "kip/in2",
    "pcf": "lb/ft3",
    "kcf": "kip/ft3",
    "pci": "lb/in3",
    "plf": "lb/ft",
    "klf": "kip/ft",
    "g/cc": "g/cm3",
}
_BAR = Unit("pressure", 100.0)
_KIND_BY_POWER = {1: "force_run", 2: "pressure", 3: "unit_weight"}  # of the length under a force
# Each way of writing a divisor, and the same as "/m3".
_DIVISORS = (
    (r"^(.+?)[·⋅*×]?(mm|cm|m|ft|мм|см|м)-([123])$", r"\1/\2\3"),
    (r"per|на", "/"),
    (r"/cf$", "/ft3"),
    (r"/sf$", "/ft2"),
    (r"/lf$", "/ft"),
    (r"/(?:cubic|cu|куб)(.+)", r"/\g<1>3"),
    (r"/(?:square|sq|кв)(.+)", r"/\g<1>2"),
    (r"/(?:linear|lin|пог|п)(.+)", r"/\1"),
    (r"(?:run|пог|п)$", ""),
)
_AS_CYRILLIC = str.maketrans("HKkMmTtaceBp", "НКкМмТтасеВр")
_MARKS = str.maketrans("′’‘´″”“−–\u2010\u2011\u2012\u2014", "''''\"\"\"------", "\u200b\u2060\ufeff")


def plain_marks(text: str) -> str:
    """With the primes and minus signs of a keyboard."""
    return text.translate(_MARKS)


def find_unit(text: str) -> Unit | None:
    """Russian units are often typed with a Latin letter that looks the same, so that is tried too."""
    return _spelt(text) or _spelt(text.translate(_AS_CYRILLIC))


def _spelt(text: str) -> Unit | None:
    name = plain_marks(unicodedata.normalize("NFKC", plain_marks(text))).casefold()
    name = re.sub(r"[\s^.]|\*\*", "", name)
    if name in _ANGLES:
        return Unit("angle", _ANGLES[name])
    if name in _LENGTHS:
        return Unit("length", _LENGTHS[name], name in _US_LENGTHS)
    if name in _FORCES:
        return Unit("force", _FORCES[name])
    if name in ("bar", "бар"):
        return _BAR
    return _quotient(_ABBREVIATIONS.get(name, name))


def _quotient(name: str) -> Unit | None:
    """A force over a power of a length."""
    for pattern, plain in _DIVISORS:
        name = re.sub(pattern, plain, name)
    match = re.fullmatch(r"(.+)/(\D+)([123]?)", name)
    if not match or match[1] not in _FORCES or match[2] not in _LENGTHS:
        return None
    force, length, power = match[1], match[2], int(match[3] or 1)
    weight = _SHORT_TON if force in _TONS and length in _US_LENGTHS else _FORCES[force]
    return Unit(_KIND_BY_POWER[power], weight / _LENGTHS[length] ** power, length in _US_LENGTHS)
