"""Problem files, TOML, JSON or an SVG of ours, and the flags that can be laid over them."""

import json
import re
import tomllib
from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from poncelet.errors import InputError, within
from poncelet.files import MEGABYTE, decode
from poncelet.problem.embedded import embedded_problem, is_markup
from poncelet.problem.model import Problem
from poncelet.problem.schema import read_problem
from poncelet.problem.spelling.syntax import Fault, find_fault, mended, without_fence
from poncelet.problem.table import tidy_key

FILE_LIMIT = MEGABYTE
FLAG_KEYS = {
    "units": ("units",),
    "side": ("side",),
    "height": ("wall", "height"),
    "batter": ("wall", "batter"),
    "back_angle": ("wall", "back_angle"),
    "wall_friction": ("wall", "friction"),
    "slope": ("ground", "slope"),
    "surcharge": ("ground", "surcharge"),
    "unit_weight": ("soil", "unit_weight"),
    "friction": ("soil", "friction"),
    "cohesion": ("soil", "cohesion"),
}
_SAME_THING = {"batter": "back_angle", "back_angle": "batter"}  # a flag replaces the file's other key too
# Each fault that is looked past costs one more reading of the text.
_MOST_FAULTS, _LONGEST_REREAD = 30, 20_000
# The TOML parser's time and memory grow with the square of a key's parts, and Python prints no huge integer.
_KEY_PARTS, _DIGITS = 20, 500
_TOO_INTRICATE = re.compile(
    rf"""(?:\.[ \t]*+(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')[ \t]*+){{{_KEY_PARTS}}}"""
    rf"|\b0[xob][0-9a-fA-F_]{{{_DIGITS + 1}}}"
)


def load(path: str | PathLike[str]) -> Problem:
    """Read and validate a problem file, or an SVG that `draw` wrote. Raises `InputError`."""
    return load_with_flags(Path(path), {})


def load_with_flags(path: Path | None, flags: Mapping[str, object]) -> Problem:
    """The problem in a file, in the flags, or in both: a flag replaces the file's value."""
    try:
        raw = parse_bytes(_head(path)) if path else {}
        for flag, value in flags.items():
            twin = _SAME_THING.get(flag)
            _put(raw, _key_of(flag, raw), value, None if twin in flags else twin)
        return read_problem(raw)
    except InputError as error:
        raise (within(error, "file", path=str(path)) if path else error) from None


def is_drawing(path: Path) -> bool:
    return is_markup(_head(path))


def parse_bytes(head: bytes) -> dict[str, Any]:
    """A problem file, or at least the top of a drawing."""
    if is_markup(head):
        return parse_document(embedded_problem(head))
    if len(head) > FILE_LIMIT:
        raise InputError("file-too-large", limit=FILE_LIMIT / MEGABYTE)
    return parse_document(decode(head))


def _key_of(flag: str, raw: Mapping[str, Any]) -> tuple[str, ...]:
    """A silo keeps its batter, wall friction and surcharge in its own table, and has no height or slope."""
    if FLAG_KEYS[flag][0] not in ("wall", "ground") or "silo" not in map(tidy_key, raw):
        return FLAG_KEYS[flag]
    if flag in ("height", "slope", "back_angle"):
        raise InputError("flag-not-for-silo", f"--{flag}")
    return "silo", flag


def _head(path: Path) -> bytes:
    """A drawing may be of any size, since its problem stands at the top."""
    try:
        with path.open("rb") as file:
            return file.read(FILE_LIMIT + 1)
    except OSError as error:
        raise InputError("unreadable-file", reason=error.strerror) from None


def parse_document(text: str) -> dict[str, Any]:
    # Word processors and web pages leave no-break spaces where TOML and JSON allow only plain ones.
    text = text.replace("\N{NO-BREAK SPACE}", " ")
    text = without_fence(text)
    parsed = _parsed(text)
    if isinstance(parsed, str):
        parsed = _parsed(mended(text))
    if isinstance(parsed, str):
        raise _syntax_error(text, parsed)
    return parsed


def _parsed(text: str) -> dict[str, Any] | str:
    """The document, or the parser's reason for refusing it."""
    try:
        if text.lstrip().startswith("{"):
            document: dict[str, Any] = json.loads(text, object_pairs_hook=_without_duplicates)
            return document
        if found := _TOO_INTRICATE.search(text):
            line = text.count("\n", 0, found.start()) + 1
            raise InputError("too-intricate", line=line, parts=_KEY_PARTS, digits=_DIGITS)
        return tomllib.loads(text)
    except InputError:
        raise
    except (ValueError, RecursionError) as error:
        return str(error)


def _without_duplicates(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    table: dict[str, Any] = {}
    for key, value in pairs:
        if key in table:
            raise InputError("duplicate-key", key)
        table[key] = value
    return table


def _syntax_error(text: str, reason: str) -> InputError:
    """Quotes are advised only for a value that they would make acceptable."""
    fault = find_fault(text, reason)
    try:
        if document := _with_quotes(fault):
            read_problem(document)
    except InputError as error:
        if fault.key and tidy_key(error.field).endswith(tidy_key(fault.key)):
            return within(error, "bare-value", line=fault.line)
    return fault.error


def _with_quotes(fault: Fault) -> dict[str, Any] | None:
    """The document as it would be with every bare value in quotes."""
    for _ in range(_MOST_FAULTS):
        if fault.with_quotes is None or len(fault.with_quotes) > _LONGEST_REREAD:
            break
        parsed = _parsed(mended(fault.with_quotes))
        if not isinstance(parsed, str):
            return parsed
        fault = find_fault(fault.with_quotes, parsed)
    return None


def _put(table: Any, keys: tuple[str, ...], value: object, displaced: str | None) -> None:
    key = next((typed for typed in table if tidy_key(typed) == keys[0]), keys[0])
    if len(keys) == 1:
        table[key] = value
        for typed in [typed for typed in table if tidy_key(typed) == displaced]:
            del table[typed]
        return
    inner = table.setdefault(key, {})
    if isinstance(inner, list) and len(inner) == 1:
        inner = inner[0]
    if not isinstance(inner, dict):
        raise InputError("flag-over-list", ".".join(keys), table=keys[0])
    _put(inner, keys[1:], value, displaced)
