"""One table of a problem file, read key by key."""

import re
from collections.abc import Collection, Mapping
from typing import Any

from poncelet.errors import InputError
from poncelet.problem.keys import SCHEMA, Key, key_of
from poncelet.problem.numbers import Range, read_number, shown, states_unit
from poncelet.problem.spelling.choices import folded
from poncelet.problem.spelling.choices import read_choice as read_choice
from poncelet.problem.spelling.keys import unknown_key
from poncelet.problem.values.doubts import doubt_about, is_settled_by_unit

_LONGEST_TEXT, _LONGEST_LINES = 300, 5000
_UNDECLARED = Key("")
_TIDY = re.compile("[a-z]+(?:_[a-z]+)*")  # as nearly every key is typed
_UNPRINTABLE = re.compile("[\0-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def tidy_key(key: object) -> str:
    """Every key is in Latin letters, so a Cyrillic letter that looks like one stands for it."""
    return key if isinstance(key, str) and _TIDY.fullmatch(key) else folded(key)


def _on_one_line(text: str) -> str:
    return " ".join(_UNPRINTABLE.sub(" ", text).split())


class Table:
    """Reads each key as it is declared, unless a method is given a range that depends on other keys.

    It refuses unknown keys, and two keys that say one thing. It gathers in `clean` the keys that are not at
    their defaults, and in `unusual`, by field, the numbers that are valid but hardly meant.
    """

    def __init__(self, raw: object, schema: Mapping[str, Collection[str]] = SCHEMA, path: str = "") -> None:
        if not isinstance(raw, Mapping):
            raise InputError("not-a-table", path or "problem", value=shown(raw))
        self._schema, self._path = schema, path
        self._values: dict[str, Any] = {}
        self.clean: dict[str, Any] = {}
        self.unusual: dict[str, float] = {}
        known = schema[path if path in schema else re.sub(r"\[\d+\]", "", path)]
        for typed, value in raw.items():
            key = tidy_key(typed)
            if key not in known:
                raise unknown_key(typed, path, schema)
            if key in self._values:
                raise InputError("duplicate-key", self.field(key))
            self._values[key] = value
        for key in self._values:
            self.exclude(key, *self._declared(key).replaces)

    def with_schema(self, schema: Mapping[str, Collection[str]]) -> "Table":
        """The same values, whose inner tables may have other keys."""
        return Table(self._values, schema, self._path)

    def _declared(self, key: str) -> Key:
        return key_of(self.field(key)) or _UNDECLARED

    def _inner(self, raw: object, path: str) -> "Table":
        inner = Table(raw, self._schema, path)
        inner.unusual = self.unusual
        return inner

    def __contains__(self, key: str) -> bool:
        return key in self._values

    def field(self, key: str) -> str:
        return f"{self._path}.{key}" if self._path else key

    def raw(self, key: str) -> Any:
        if key not in self:
            raise InputError("missing-key", self.field(key))
        return self._values[key]

    def number(self, key: str, allowed: Range | None = None) -> float:
        """Without a default the key is required."""
        default = self._declared(key).usual
        if key not in self and isinstance(default, float):
            return default
        return self._number(key, allowed, default)

    def _number(self, key: str, allowed: Range | None, unsaid: object) -> float:
        field, typed = self.field(key), self.raw(key)
        number = read_number(typed, field, allowed or self._declared(key).allowed)
        if states_unit(typed) and is_settled_by_unit(field, number):
            self.clean[key] = typed  # the unit says that the value is meant, so it is saved too
        elif number != unsaid:
            self.clean[key] = int(number) if number.is_integer() else number
            if doubt_about(field, number):
                self.unusual[field] = number
        return number

    def exclude(self, key: str, *others: str) -> None:
        """Refuse the keys whose place `key` takes, if it is given too."""
        for other in others:
            if key in self and other in self:
                name = f"[[{self.field(key)}]]" if self._declared(key).kind == "table" else self.field(key)
                raise InputError("both-given", self.field(other), other=name)

    def optional_number(self, key: str, allowed: Range | None = None) -> float | None:
        """None if it is absent, whatever its default."""
        return self._number(key, allowed, None) if key in self else None

    def whole_number(self, key: str, allowed: Range | None = None) -> int:
        if not (number := self.number(key, allowed)).is_integer():
            raise InputError("not-whole", self.field(key), value=number)
        return int(number)

    def choice(self, key: str, options: Collection[str] = (), default: str | None = None) -> str:
        declared = self._declared(key)
        if default is None and isinstance(declared.default, str):
            default = declared.default
        if key not in self and default is not None:
            return default
        word = read_choice(self.raw(key), self.field(key), options or declared.options)
        if word != default or declared.settles:
            self.clean[key] = word
        return word

    def flag(self, key: str) -> bool:
        declared = self._declared(key)
        if key not in self:
            return bool(declared.default)
        value = read_choice(self.raw(key), self.field(key), ("true", "false")) == "true"
        if value != declared.default or declared.settles:
            self.clean[key] = value
        return value

    def optional_flag(self, key: str) -> bool | None:
        """For a key whose absence means neither true nor false."""
        return self.flag(key) if key in self else None

    def points(self, key: str) -> list[complex]:
        """A list of [x, y]. One that is absent is empty."""
        allowed = self._declared(key).allowed
        return [complex(*pair) for pair in self.pairs(key, allowed, allowed)] if key in self else []

    def numbers(self, key: str, *, two: bool = False) -> list[float]:
        """A list of numbers."""
        raw, declared = self.raw(key), self._declared(key)
        typed = raw.tolist() if hasattr(raw, "tolist") else raw
        if not isinstance(typed, list | tuple) or not typed or (two and len(typed) != 2):
            raise InputError("not-two-numbers" if two else "not-numbers", self.field(key), value=shown(typed))
        self._require_few(key, len(typed))
        self.clean[key] = [read_number(value, self.field(key), declared.allowed) for value in typed]
        return list(self.clean[key])

    def _require_few(self, key: str, count: int, limit: int = 0) -> None:
        limit = limit or self._declared(key).most
        if limit and count > limit:
            raise InputError("too-many", self.field(key), count=count, limit=limit)

    def pairs(self, key: str, first: Range, second: Range) -> list[tuple[float, float]]:
        """A list of pairs of numbers, such as [[0, 26], [45, 31]]."""
        raw = self.raw(key)
        rows = raw.tolist() if hasattr(raw, "tolist") else raw
        if not isinstance(rows, list | tuple) or not rows:
            raise InputError("not-pairs", self.field(key), value=shown(rows))
        self._require_few(key, len(rows))
        pairs = []
        for number, row in enumerate(rows, 1):
            field = f"{self.field(key)}[{number}]"
            if not isinstance(row, list | tuple) or len(row) != 2:
                raise InputError("not-pairs", field, value=shown(row))
            pairs.append((read_number(row[0], field, first), read_number(row[1], field, second)))
        self.clean[key] = pairs
        return pairs

    def text(self, key: str) -> str:
        text = _on_one_line(self._as_text(key, self._values.get(key, "")))
        if len(text) > _LONGEST_TEXT:
            raise InputError("text-too-long", self.field(key), limit=_LONGEST_TEXT)
        if text:
            self.clean[key] = text
        return text

    def lines(self, key: str) -> tuple[str, ...]:
        """Text of several lines, or a list of them."""
        value = self._values.get(key, "")
        texts = [self._as_text(key, item) for item in (value if isinstance(value, list | tuple) else [value])]
        lines = tuple(filter(None, map(_on_one_line, "\n".join(texts).splitlines())))
        if sum(map(len, lines)) > _LONGEST_LINES:
            raise InputError("text-too-long", self.field(key), limit=_LONGEST_LINES)
        if lines:
            self.clean[key] = "\n".join(lines)
        return lines

    def _as_text(self, key: str, value: object) -> str:
        if isinstance(value, bool) or not isinstance(value, str | int | float):
            raise InputError("not-text", self.field(key), value=shown(value))
        return str(value)

    def table(self, key: str) -> "Table":
        """A table that is absent reads as an empty one."""
        inner = self._inner(self._values.get(key, {}), self.field(key))
        self.clean[key] = inner.clean
        return inner

    def tables(self, key: str, limit: int = 0) -> list["Table"]:
        """A list of tables, numbered from 1 in messages. A lone table is a list of one."""
        raw = self._values.get(key, [])
        if key not in self:
            return []
        if not isinstance(raw, list | tuple):
            return [self.table(key)]
        if not raw:
            return []
        self._require_few(key, len(raw), limit)
        inner = [self._inner(item, f"{self.field(key)}[{n}]") for n, item in enumerate(raw, 1)]
        self.clean[key] = [table.clean for table in inner]
        return inner
