"""An SI problem restated in other units, by factors that owe nothing to the package's."""

import re

# In m and kN: the international foot and pound, and standard gravity (NIST SP 811).
SIZES = {"si": (1, 1), "us": (0.3048, 4.4482216152605e-3), "tonne": (1, 9.80665)}
_LENGTH, _RUN, _PRESSURE, _WEIGHT = (0, 1), (1, -1), (1, -2), (1, -3)
_POWERS = (
    dict.fromkeys(("height", "width", "length", "depth", "thickness", "offset", "profile"), _LENGTH)
    | dict.fromkeys(("crest_width", "embedment"), _LENGTH)
    | dict.fromkeys(("surcharge", "pressure", "cohesion", "adhesion", "base_cohesion"), _PRESSURE)
    | dict.fromkeys(("unit_weight", "saturated_unit_weight"), _WEIGHT)
    | {"force": _RUN}
)
_LETTER = r"[^\W\d²³]"
_FOREIGN = {
    "us": r"kN|kPa|кН|кПа|tf|тс|metres?|метр(?:у|ах)?|(?<=[\d,]\s)(?:m|м|cm|см)(?! =)",
    "tonne": r"kN|kPa|кН|кПа|ft|lb|psf|pcf|фут|фунт",
}


def size(units, force, length):
    metres, kilonewtons = SIZES[units]
    return kilonewtons**force * metres**length


def restated(problem, units):
    """The same physical problem. The defaults, which each system rounds its own way, are spelt out."""
    given = dict(problem)
    for table, weight in (("water", 9.81), ("stability", 25)):
        if table in given:
            given[table] = {"unit_weight": weight} | given[table]
    return _restated(given, units, (0, 0)) | {"units": units}


def _restated(value, units, powers):
    if isinstance(value, dict):
        inherited = {"along": powers, "across": powers}
        return {
            key: _restated(one, units, (_POWERS | inherited).get(key, (0, 0))) for key, one in value.items()
        }
    if isinstance(value, list):
        return [_restated(one, units, powers) for one in value]
    return value if powers == (0, 0) else value / size(units, *powers)


def foreign_units(text, units):
    """Each with the words before it. An unfilled ``<kind>`` is foreign to every system."""
    return re.findall(rf".{{0,20}}(?:(?<!{_LETTER})(?:{_FOREIGN[units]})(?!{_LETTER})|<[a-z_]+>)", text)
