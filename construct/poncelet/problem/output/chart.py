"""Reading the [chart] table, and setting one of its keys in a problem."""

import re
from collections.abc import Mapping
from copy import deepcopy
from typing import Any

from poncelet.errors import InputError
from poncelet.problem.keys import KEYS, SCHEMA, Key
from poncelet.problem.model import SIDES
from poncelet.problem.model.options import ChartOptions
from poncelet.problem.numbers import read_number, shown
from poncelet.problem.table import Table, tidy_key

_MOST_CURVES = 12
_NUMERIC = ("length", "degrees", "unit_weight", "pressure", "force_run", "number")
_NOT_SOLVED = ("drawing", "report", "chart", "measured", "answers", "observed", "case")
_NOT_VARIED = (*_NOT_SOLVED, "format", "title", "units", "side")
_RESULTS = (*SIDES, "stability", "silo")
_STEP = re.compile(r"(\w+)(?:\[(\d+)\])?")
_LIKE_NAMED = 6


def read_chart(table: Table) -> ChartOptions:
    x = _field(_required(table, "x"), table.field("x"), _NUMERIC)
    y = ".".join(map(tidy_key, _required(table, "y").split(".")))
    if y.partition(".")[0] not in _RESULTS or "." not in y or not all(map(_STEP.fullmatch, y.split("."))):
        raise InputError(
            "not-a-result", table.field("y"), value=y, options="active.coefficient, active.force"
        )
    curves = _curves(table, x) if "curves" in table else None
    y_range = _range(table, "y_range", KEYS["chart.y_range"]) if "y_range" in table else None
    return ChartOptions(x, _range(table, "range", declared(x)), y, curves, y_range)


def declared(field: str) -> Key:
    return KEYS[re.sub(r"\[\d+\]", "", field)]


def _required(table: Table, key: str) -> str:
    if not (text := table.text(key)):
        raise InputError("missing-key", table.field(key))
    return text


def _field(typed: str, at: str, kinds: tuple[str, ...]) -> str:
    """A key of the problem that can be varied, as a message would name it."""
    field = ".".join(map(tidy_key, typed.split(".")))
    known = [
        name for name, key in KEYS.items() if key.kind in kinds and name.split(".")[0] not in _NOT_VARIED
    ]
    if re.sub(r"\[[1-9]\d*\]", "", field) not in known:
        from difflib import get_close_matches

        like = [name for name in known if name.endswith(f".{field}")]
        like = like or get_close_matches(field, known, _LIKE_NAMED, 0)
        raise InputError("cannot-vary", at, value=typed, options=", ".join(like))
    return field


def _range(table: Table, name: str, key: Key) -> tuple[float, float]:
    raw, field = _listed(table.raw(name)), table.field(name)
    if not isinstance(raw, list) or len(raw) != 2:
        raise InputError("not-two-numbers", field, value=shown(raw))
    low, high = table.clean[name] = sorted(read_number(end, field, key.allowed) for end in raw)
    if low == high:
        raise InputError("empty-range", field, value=low)
    return low, high


def _curves(table: Table, x: str) -> tuple[str, tuple[float | str | bool, ...]]:
    """The values stay as they are typed, since "2/3 φ" means something else at each point."""
    raw, at, path = table.raw("curves"), table.field("curves"), []
    while isinstance(raw, Mapping) and len(raw) == 1:  # without its quotes, a key is a table in a table
        ((name, raw),) = raw.items()
        path.append(str(name))
    values = _listed(raw)
    is_list = isinstance(values, list) and all(isinstance(value, int | float | str) for value in values)
    if not path or not is_list or not values:
        raise InputError("bad-curves", at, value=shown(table.raw("curves")))
    if len(values) > _MOST_CURVES:
        raise InputError("too-many", at, count=len(values), limit=_MOST_CURVES)
    field = _field(".".join(path), at, (*_NUMERIC, "choice", "flag"))
    key, along = declared(field), declared(x)
    if field == x or (key.table == along.table and key.name in along.rivals):
        raise InputError("both-given", at, other=table.field("x"))
    for value in values:
        if key.kind in _NUMERIC and not isinstance(value, str):
            read_number(value, at, key.allowed)
    table.clean["curves"] = {field: values}
    return field, tuple(dict.fromkeys(values))


def _listed(raw: Any) -> Any:
    return raw.tolist() if hasattr(raw, "tolist") else list(raw) if isinstance(raw, tuple | range) else raw


def varied(document: Mapping[str, Any], changes: Mapping[str, object]) -> dict[str, Any]:
    """A problem's file with other values at some keys, and without the tables that no method reads."""
    result = {name: deepcopy(value) for name, value in document.items() if name not in _NOT_SOLVED}
    for field, value in changes.items():
        *steps, name = field.split(".")
        table = result
        for depth, step in enumerate(steps, 1):
            table = _inner(table, step, ".".join(steps[:depth]), field)
        for rival in declared(field).rivals:
            if f"{declared(field).table}.{rival}" not in SCHEMA:  # faces are not given up for one batter
                table.pop(rival, None)
        table[name] = value
    return result


def _inner(table: dict[str, Any], step: str, path: str, field: str) -> dict[str, Any]:
    parts = _STEP.fullmatch(step)
    assert parts
    name, number = parts[1], int(parts[2] or 0)
    if not isinstance(table.get(name), dict | list):
        table[name] = {}
    tables: list[dict[str, Any]] = table[name] if isinstance(table[name], list) else [table[name]]
    if number > len(tables) or (not number and len(tables) > 1):
        example = f"{path.removesuffix(step)}{name}[1]{field.removeprefix(path)}"
        raise InputError("which-of-several", "chart", value=field, count=len(tables), example=example)
    return tables[max(number - 1, 0)]
