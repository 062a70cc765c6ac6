"""The same problem in another system of units."""

import math
from typing import Any

from poncelet.problem.keys import key_of, keys_of
from poncelet.problem.measured import Letters
from poncelet.problem.measured_answers import unit_of
from poncelet.problem.numbers import KIND_OF_UNIT, Range, read_number
from poncelet.problem.schema import read_problem
from poncelet.web.asking import Table, as_typed
from poncelet.words.units import System, measured_in

# Relative. A value this near a short one is that one, come back from other units: 8 m, and not 7.99…9.
_ROUND_TRIP = 2e-14
# The unit of a student's answer that no key has: as that of a key, times a length.
_TIMES_LENGTH = {"m²": "m", "kN": "kN/m", "kN·m/m": "kN/m"}
_UNIT_OF_KIND = {kind: unit for unit, kind in KIND_OF_UNIT.items()}


def converted(typed: Table, system: System) -> Table:
    """Text such as "2/3" of the friction, or a number with its unit, means the same in every system."""
    problem = read_problem(typed)
    old, letters = problem.system, Letters(problem.drawing)
    if system == old:
        return typed

    def number(value: Any, unit: str) -> Any:
        if isinstance(value, list):
            return [number(item, unit) for item in value]
        if unit in _TIMES_LENGTH:
            return number(number(value, "m"), _TIMES_LENGTH[unit])
        if unit not in KIND_OF_UNIT:
            return value
        before, after = (
            measured_in(each)(read_number)(value, "", Range(-math.inf, math.inf, unit))
            for each in (old, system)
        )
        kind = KIND_OF_UNIT[unit]
        return _tidy(system.from_si(old.to_si(before, kind), kind)) if before == after else value

    def in_table(table: Table, field: str) -> Table:
        if field == "measured":  # millimetres of paper stay, and so do points, which have no unit
            units = {key: "m" for key in table if letters.length(key) and "scale" not in table} | {
                "force": "kN/m"
            }
            return {key: number(value, units.get(key, "")) for key, value in table.items()}
        if field == "chart":
            curves = {key: restated(values, key) for key, values in table.get("curves", {}).items()}
            changed = {"range": restated(table.get("range"), table["x"]), "curves": curves}
            return table | {key: value for key, value in changed.items() if key in table}
        name = field.removeprefix("case.")
        if name == field or name not in typed:  # each system rounds these defaults in its own way
            table = {key.name: getattr(old, key.customary) for key in keys_of(name) if key.customary} | table
        return {key: restated(value, f"{field}.{key}".lstrip(".")) for key, value in table.items()}

    def restated(value: Any, field: str) -> Any:
        key = key_of(field)
        unit = (
            unit_of(field)
            if field.startswith("answers.")
            else _UNIT_OF_KIND.get((key and key.measures) or "", "")
        )
        if isinstance(value, dict):
            return in_table(value, field)
        if not isinstance(value, list):
            return value if key and key.kind == "point" else number(value, unit)  # a point may be a letter
        if field == "observed.forces":
            return [[number(depth, "m"), number(force, "kN/m")] for depth, force in value]
        if key and key.kind == "pressure" and isinstance(value[0], list):  # a strength at each angle
            return [[angle, number(strength, unit)] for angle, strength in value]
        return number(value, unit) if unit else [restated(item, field) for item in value]

    return in_table(as_typed(typed, problem), "") | {"units": system.name}


def _tidy(value: float) -> float:
    short = float(f"{value:.10g}")
    return short if math.isclose(short, value, rel_tol=_ROUND_TRIP) else value
