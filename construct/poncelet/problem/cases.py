"""Reading ``[[case]]``: the same problem with some of its keys changed."""

import json
from collections.abc import Callable, Mapping
from typing import Any

from poncelet.errors import InputError, within
from poncelet.problem.keys import SCHEMA, key_of
from poncelet.problem.model import Case, Problem
from poncelet.problem.table import Table, tidy_key

# These hold for the whole file, and a case may not change them.
_OF_THE_FILE = (
    "format",
    "units",
    "title",
    "case",
    "drawing",
    "report",
    "chart",
    "measured",
    "answers",
    "observed",
)
_SCHEMA = {**SCHEMA, "case": (*SCHEMA["case"], *SCHEMA[""])}
_NOT_INHERITED = ("case", "measured", "answers", "observed", "chart")


def read_cases(top: Table, read: Callable[[object], Problem]) -> tuple[Case, ...]:
    """`top` has been read but for its cases. `read` validates a whole problem."""
    inherited = {name: top.raw(name) for name in SCHEMA[""] if name in top and name not in _NOT_INHERITED}
    cases: list[Case] = []
    for table in top.with_schema(_SCHEMA).tables("case"):
        name = table.text("name")
        if not name:
            raise InputError("missing-key", table.field("name"))
        if name.casefold() in (case.name.casefold() for case in cases):
            raise InputError("case-named-twice", table.field("name"), name=name)
        changes, left_out = _changes(table), table.lines("without")
        try:
            problem = read(_without(_merged(inherited, changes, ""), left_out))
        except InputError as error:
            raise within(error, "case", name=name) from None
        saved = {"name": name} | ({"without": left_out} if left_out else {}) | changes
        cases.append(Case(name, problem, json.dumps(saved, ensure_ascii=False, default=_as_json)))
    top.clean["case"] = [json.loads(case.changes) for case in cases]
    return tuple(cases)


def _as_json(value: Any) -> Any:
    return value.tolist() if hasattr(value, "tolist") else float(value)


def _changes(table: Table) -> dict[str, Any]:
    for name in _OF_THE_FILE:
        if name in table:
            raise InputError("not-in-case", table.field(name), key=name)
    return {name: _tidied(table.raw(name), name) for name in SCHEMA[""] if name in table}


def _tidied(value: Any, field: str) -> Any:
    """With each key spelled as it is declared."""
    if isinstance(value, list | tuple):
        return [_tidied(item, field) for item in value]
    if not isinstance(value, Mapping) or field not in SCHEMA:
        return value
    table = Table(value, path=field)
    return {name: _tidied(table.raw(name), f"{field}.{name}") for name in SCHEMA[field] if name in table}


def _merged(base: Any, changes: Any, field: str) -> Any:
    """A table is merged key by key, and anything else is replaced. A key also displaces its rivals."""
    if not isinstance(changes, Mapping):
        return changes
    if isinstance(base, list | tuple) and base and isinstance(base[0], Mapping):
        if len(base) > 1:
            raise InputError("case-over-list", field, count=len(base))
        base = base[0]
    merged = {tidy_key(name): value for name, value in base.items()} if isinstance(base, Mapping) else {}
    for name, value in changes.items():
        inner = f"{field}.{name}".lstrip(".")
        declared = key_of(inner)
        for rival in declared.rivals if declared else ():
            if rival not in changes:
                merged.pop(rival, None)
        merged[name] = _merged(merged.get(name), value, inner)
    return merged


def _without(document: dict[str, Any], names: tuple[str, ...]) -> dict[str, Any]:
    """Less the loads of these names. Several loads may share one."""
    if not names:
        return document
    top = Table(document)
    typed = document.get("load", [])
    named = [table.text("name") for table in top.tables("load")]
    for name in names:
        if name.casefold() not in map(str.casefold, named):
            raise InputError("no-such-load", "case.without", name=name)
    unwanted = {name.casefold() for name in names}
    loads = zip(typed if isinstance(typed, list | tuple) else [typed], named, strict=True)
    return document | {"load": [load for load, name in loads if name.casefold() not in unwanted]}
