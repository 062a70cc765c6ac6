"""What a bare number was probably meant to be, when it is hardly meant as it stands."""

import math
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from poncelet.problem.keys import key_of
from poncelet.problem.values.units import find_unit
from poncelet.words import Phrase
from poncelet.words.units import current_system


class Doubt(NamedTuple):
    cause: Phrase  # with the way out
    unit: str = ""  # that settles the doubt, if the number is written with it


class _Habit(NamedTuple):
    """Sizes are in m and kN."""

    kind: str
    credible: tuple[float, float]  # a value within these is left alone
    typical: tuple[float, float]  # another unit is suggested if it brings the value within these


_FILL = _Habit("unit_weight", credible=(4, 50), typical=(11, 27))  # from expanded clay to steel shot
_WATER = _Habit("unit_weight", credible=(9, 20), typical=(9.5, 10.5))
_STRENGTH = _Habit("pressure", credible=(0.45, 999), typical=(1, 500))
_LOADING = _Habit("pressure", credible=(0.1, 4999), typical=(2, 100))
_BEARING = _Habit("pressure", credible=(10, 20_000), typical=(50, 5000))
_HEIGHT = _Habit("length", credible=(0, 99), typical=(1, 20))
_CREST = _Habit("length", credible=(0, 19), typical=(0.15, 6))

# The system's own unit, and then those that are typed for it, the likeliest first.
# Foam fill does weigh 1 or 2 pcf and 0.15 kN/m³, so t/m³ is not suspected in US units, nor kcf in the others.
_UNITS = {
    "si": {
        "unit_weight": ("kN/m³", "t/m³", "pcf", "kg/m³", "N/m³"),
        "pressure": ("kPa", "MPa", "Pa", "psf"),
        "length": ("m", "mm", "cm"),
    },
    "us": {
        "unit_weight": ("pcf", "kN/m³", "kcf", "kg/m³"),
        "pressure": ("psf", "ksf"),
        "length": ("ft", "in", "mm"),
    },
    "tonne": {
        "unit_weight": ("t/m³", "kN/m³", "pcf", "kg/m³"),
        "pressure": ("t/m²", "MPa", "kg/m²"),
        "length": ("m", "mm", "cm"),
    },
}
_SYSTEM_OF = {"kN/m³": "si", "pcf": "us", "t/m³": "tonne"}
_HARDLY_AN_ANGLE = (0.05, 1)  # degrees: no source gives these, but they are usual as tangents and shares
_STEEP_BATTER = 60  # degrees: likelier to be measured from the horizontal
_FLAT_BACK = 20  # degrees: likelier to be measured from the vertical
_GREATEST_COEFFICIENT = 1.5  # of friction
_STRONGEST_SHAKING = 0.7  # of g


def doubt_about(field: str, number: float) -> Doubt | None:
    """`number` is in the current system of units."""
    key = key_of(field)
    return _RULES[key.habit](number) if key and key.habit and number else None


def is_settled_by_unit(field: str, number: float) -> bool:
    """Whether a number is doubted bare, and believed with its unit."""
    doubt = doubt_about(field, number)
    return bool(doubt and doubt.unit)


def written(number: float, unit: str) -> Phrase:
    """As it can be typed back in."""
    if unit == "°":
        return Phrase("likely.degrees", {"typed": f"{number:g}"})
    return Phrase("likely.quantity", {"typed": f"{number:g}", "unit": _named(unit)})


def _named(unit: str) -> Phrase:
    return Phrase(f"typed-unit.{unit}")


def _in_another_unit(habit: _Habit, number: float) -> Doubt | None:
    system = current_system()
    own, *others = _UNITS[system.name][habit.kind]
    size = system.to_si(number, habit.kind)
    if number < 0 or habit.credible[0] <= size <= habit.credible[1]:
        return None
    for name in others:
        unit = find_unit(name)
        assert unit
        if habit.typical[0] <= number * unit.size <= habit.typical[1]:
            values = {"unit": _named(name), "typed": written(number, name), "system": _SYSTEM_OF.get(name)}
            return Doubt(Phrase("likely.system" if name in _SYSTEM_OF else "likely.unit", values), own)
    # What is merely small may be a light fill or a laboratory model.
    return Doubt(Phrase("likely.too-large", {"unit": _named(own)}), own) if size > habit.credible[1] else None


def _small_angle(cause: str, number: float) -> Doubt | None:
    if not _HARDLY_AN_ANGLE[0] <= abs(number) < _HARDLY_AN_ANGLE[1]:
        return None
    readings = {
        "typed": f"{number:g}",
        "percent": f"{100 * number:g}",
        "arctangent": f"{math.degrees(math.atan(number)):.4g}",
    }
    return Doubt(Phrase(f"likely.{cause}", readings), "°")


def _base_friction(number: float) -> Doubt | None:
    if number == 1:
        return Doubt(Phrase("likely.base-coefficient", {"typed": "1"}), "°")
    return _small_angle("base-coefficient", number)


def _base_coefficient(number: float) -> Doubt | None:
    if number <= _GREATEST_COEFFICIENT:
        return None
    return Doubt(Phrase("likely.base-angle", {"typed": f"{number:g}"}))


def _batter(number: float) -> Doubt | None:
    if _STEEP_BATTER <= number < 180 - _STEEP_BATTER:
        return Doubt(Phrase("likely.back-angle", {"typed": f"{number:g}"}))
    return _small_angle("gradient", number)


def _back_angle(number: float) -> Doubt | None:
    if 90 < number < 180:
        readings = {"other": f"{180 - number:g}", "batter": f"{90 - number:g}"}
        return Doubt(Phrase("likely.other-side", readings))
    if abs(number) <= _FLAT_BACK:
        return Doubt(Phrase("likely.batter", {"typed": f"{number:g}"}))
    return None


def _shaking(number: float) -> Doubt | None:
    if abs(number) <= _STRONGEST_SHAKING:
        return None
    return Doubt(Phrase("likely.percent", {"typed": f"{number:g}"}), "g")


_RULES: dict[str, Callable[[float], Doubt | None]] = {
    "fill": partial(_in_another_unit, _FILL),
    "water": partial(_in_another_unit, _WATER),
    "strength": partial(_in_another_unit, _STRENGTH),
    "loading": partial(_in_another_unit, _LOADING),
    "bearing": partial(_in_another_unit, _BEARING),
    "height": partial(_in_another_unit, _HEIGHT),
    "crest": partial(_in_another_unit, _CREST),
    "radians": partial(_small_angle, "radians"),
    "share": partial(_small_angle, "share"),
    "gradient": partial(_small_angle, "gradient"),
    "base-friction": _base_friction,
    "base-coefficient": _base_coefficient,
    "batter": _batter,
    "back-angle": _back_angle,
    "shaking": _shaking,
}
