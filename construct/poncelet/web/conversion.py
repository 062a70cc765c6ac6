"""The same problem in another system of units."""

import math
from typing import Any

from poncelet.problem.model import Problem
from poncelet.web.form import row_of
from poncelet.words.units import KINDS, System

# Relative. A value this near a short one is that one, come back from other units: 8 m, and not 7.99…9.
_ROUND_TRIP = 2e-14
_MEASURED_AS_THEY_ARE = ("scale", "slip_angle", "length_tolerance", "angle_tolerance", "points")


def converted(problem: Problem, system: System) -> dict[str, Any]:
    """Its table. Text, such as "2/3" or a number with its unit, means the same in every system."""
    old, table = problem.system, problem.to_dict()
    if system == old:
        return table

    def number(value: Any, kind: str) -> Any:
        return value if isinstance(value, str) else _tidy(system.from_si(old.to_si(value, kind), kind))

    def pairs(rows: list[Any], first: str | None, second: str) -> list[Any]:
        return [[number(x, first) if first else x, number(y, second)] for x, y in rows]

    def restated(value: Any, field: str) -> Any:
        found = row_of(field)
        kind = found[1].kind if found else ""
        if kind == "points":
            return pairs(value, "length", "length")
        if kind in KINDS and isinstance(value, list):  # a strength at each angle
            return pairs(value, None, kind)
        if kind in KINDS and isinstance(value, dict):  # or along and across a bedding
            return value | {key: number(value[key], kind) for key in ("along", "across")}
        if kind in KINDS:
            return number(value, kind)
        for inner in _tables(value):
            inner.update({key: restated(item, f"{field}.{key}".lstrip(".")) for key, item in inner.items()})
        return value

    # Each system rounds these defaults in its own way, so they are written out.
    for name, usual in (("water", old.water), ("stability", old.concrete)):
        if name in table:
            table[name].setdefault("unit_weight", usual)
    restated(table, "")

    # What the form has no row for.
    if "observed" in table:
        table["observed"]["forces"] = pairs(table["observed"]["forces"], "length", "force_run")
    for note in _tables(table.get("drawing", {}).get("note")):
        if isinstance(note.get("at"), list):
            note["at"] = [number(value, "length") for value in note["at"]]
    for measured in _tables(table.get("measured")):
        for key, value in measured.items():
            if key == "force":
                measured[key] = number(value, "force_run")
            elif key not in _MEASURED_AS_THEY_ARE and "scale" not in measured and not isinstance(value, dict):
                measured[key] = number(value, "length")
    return table | {"units": system.name}


def _tables(value: Any) -> list[dict[str, Any]]:
    return [item for item in (value if isinstance(value, list) else [value]) if isinstance(item, dict)]


def _tidy(value: float) -> float:
    short = float(f"{value:.10g}")
    return short if math.isclose(short, value, rel_tol=_ROUND_TRIP) else value
