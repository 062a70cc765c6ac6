"""Reading ``[answers]``: a student's own results, in the shape of the result.

Only a solution knows which names it has, so `checking` is what refuses an unknown one.
"""

import re
from collections.abc import Mapping
from typing import Any

from poncelet.errors import InputError
from poncelet.problem.model.measurements import Answer, Answers
from poncelet.problem.numbers import Range, read_number, shown
from poncelet.problem.spelling.choices import read_choice
from poncelet.problem.table import Table, tidy_key

_MOST, _DEEPEST, _LONGEST_NAME = 1000, 8, 60
_LARGEST = 1e12
_LOOSEST = 0.3  # of a value: a wider tolerance would pass most mistakes
_WORDS = {"outcome": ("passed", "doubtful", "failed")}
# The SI unit of a result, by how its name ends. The first that fits is taken.
_UNITS = {
    "°": r"angle|wall_friction",
    "m²": r"area",
    "kN·m/m": r"moment",
    "kPa": r"pressure|stress|shear|capacity|middle|corner|mean|janssen",
    "m": r"height(_of_action)?|depth|width|eccentricity|top|bottom|\bx",
    "kN": r"silo\.(thrust|friction_force)",
    "kN/m": r"force|horizontal|vertical|weight|driving|resisting|snip_allowed",
}


def unit_of(path: str) -> str:
    """Of the result at a path such as "active.faces.0.force". Empty for a plain number."""
    return next((unit for unit, ending in _UNITS.items() if re.search(f"(?:{ending})$", path)), "")


def field_of(path: str) -> str:
    """As messages name a key, with lists counted from 1."""
    return "answers." + re.sub(r"\.(\d{1,9})(?=\.|$)", lambda found: f"[{int(found[1]) + 1}]", path)


def read_answers(top: Table) -> Answers | None:
    if "answers" not in top:
        return None
    raw = top.raw("answers")
    if not isinstance(raw, Mapping):
        raise InputError("not-a-table", "answers", value=shown(raw))
    values: dict[str, Answer] = {}
    top.clean["answers"] = _gathered(raw, (), values)
    tolerance = values.pop("tolerance", None)
    return Answers(values) if tolerance is None else Answers(values, float(tolerance))


def _gathered(raw: Any, parts: tuple[str, ...], values: dict[str, Answer]) -> Any:
    """Adds each value to `values` by its path, and gives the same tree as it is to be saved."""
    path = ".".join(parts)
    if len(parts) > _DEEPEST:
        raise InputError("not-a-number", field_of(path), value="…")
    if parts != ("tolerance",) and isinstance(raw, Mapping):
        return {_name(key): _gathered(item, (*parts, _name(key)), values) for key, item in raw.items()}
    if parts != ("tolerance",) and isinstance(raw, list | tuple):
        return [_gathered(item, (*parts, str(index)), values) for index, item in enumerate(raw)]
    if path in values:
        raise InputError("duplicate-key", field_of(path))
    if len(values) == _MOST:
        raise InputError("too-many", "answers", count=_MOST + 1, limit=_MOST)
    values[path] = _value(raw, path)
    return values[path]


def _name(key: object) -> str:
    name = tidy_key(key)
    return name if name.isprintable() and len(name) <= _LONGEST_NAME else shown(name)


def _value(raw: object, path: str) -> Answer:
    field, name = field_of(path), path.rpartition(".")[2]
    if path == "tolerance":
        return _tolerance(raw, field)
    if name in _WORDS:
        return read_choice(raw, field, _WORDS[name])
    if name.endswith("passed"):
        return read_choice(raw, field, ("true", "false")) == "true"
    return read_number(raw, field, Range(-_LARGEST, _LARGEST, unit_of(path)))


def _tolerance(raw: object, field: str) -> float:
    """A share, as 0.05, or per cent, as "5%". No share is 1 or more, so a bare 5 is per cent too."""
    typed = raw.strip().removesuffix("%") if isinstance(raw, str) else raw
    number = read_number(typed, field, Range(-_LARGEST, _LARGEST))
    share = number / 100 if number >= 1 or str(raw).strip().endswith("%") else number
    if not 0 < share <= _LOOSEST:
        raise InputError("bad-tolerance", field, value=shown(raw), most=100 * _LOOSEST)
    return share
