"""Every key of a problem file, declared once in the TOML files of this folder.

The reader, the advice on misspelt keys, a table's headings, the page's form, `poncelet new`, the list of
givens and the manual's reference all follow from these declarations.
"""

import re
from functools import lru_cache
from pathlib import Path
from pkgutil import resolve_name
from typing import Literal

import msgspec
import rtoml

from poncelet.problem.keys.ranges import USUAL_RANGES, Range
from poncelet.words.units import KINDS, current_system

Span = tuple[float, float, float]  # a slider's least, most and step: a convenience, and no limit
_Quantity = Literal["length", "degrees", "unit_weight", "pressure", "force_run", "mm", "number", "whole"]
_Lengths = Literal["point", "points", "lengths"]  # [x, y]; a list of those; a list of single lengths
_Other = Literal["text", "lines", "choice", "flag", "table", "other"]
_FILES = ("site", "stability", "measured", "output")


class Key(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """A key, or a table of keys."""

    field: str  # with its table before it, as in water.depth
    kind: _Quantity | _Lengths | _Other = "number"
    about: str = ""  # for the manual and `poncelet new`

    # What it may hold.
    bounds: tuple[float, float] | None = None  # in SI; by default those usual for its kind
    default: float | bool | str | None = None  # what its absence means, if that is a plain value
    customary: Literal["water", "concrete"] | None = None  # the default, if each system of units has its own
    otherwise: str = ""  # what its absence means, in words for the manual
    required: bool = False
    settles: bool = False  # giving the default is not the same as silence, so it is saved
    choices: tuple[str, ...] = ()
    choices_from: str = ""  # more of them: a collection or a function, by its name under `poncelet`
    most: int = 0  # items of a list, or tables of a kind that may be repeated
    replaces: tuple[str, ...] = ()  # keys of the same table, which may not be given with it
    in_silo: bool = False  # a silo's file may have it

    # How people write it. Alternatives are parted by "|".
    typed: Literal["", "slope", "batter", "acceleration", "fraction", "scale"] = ""  # its special forms
    habit: str = ""  # the rule in `values.doubts` by which a value is hardly meant
    also: str = ""  # other names for it, wherever they are typed
    also_here: str = ""  # names that mean it only in its own table
    column: str = ""  # its short name in a table of variants
    letters: str = ""  # its symbols there, parted by spaces, the usual one first
    ideas: tuple[tuple[str, str], ...] = ()  # what a heading in words must mention, and what it may

    # How it is shown.
    symbol: str = ""  # in the catalogues' [report-symbol]
    given: str = ""  # its name in their [report-given], if it is listed among the givens
    always: bool = False  # it is listed even at its default
    label: str = ""  # in their [page]; by default its name
    in_form: bool = True
    slider: Span | dict[str, Span] | None = None  # for every system of units, or for each that differs
    more: bool = False  # folded away until it is wanted or given
    when: tuple[str, ...] = ()  # shown only if its table has one of these keys
    empty: str = "automatic"  # the word in an empty field that has no plain default

    @property
    def name(self) -> str:
        return self.field.rpartition(".")[2]

    @property
    def table(self) -> str:
        return self.field.rpartition(".")[0]

    @property
    def allowed(self) -> Range:
        usual = USUAL_RANGES.get(self.kind, Range(0, 0))
        return usual._replace(low=self.bounds[0], high=self.bounds[1]) if self.bounds else usual

    @property
    def usual(self) -> float | bool | str | None:
        """Its default in the current system of units."""
        return float(getattr(current_system(), self.customary)) if self.customary else self.default

    @property
    def options(self) -> tuple[str, ...]:
        more = resolve_name(f"poncelet.{self.choices_from}") if self.choices_from else ()
        return (*self.choices, *(more() if callable(more) else more))

    @property
    def measures(self) -> str | None:
        """The kind of unit in which its numbers change with the system, if they do."""
        if self.kind in ("point", "points", "lengths"):
            return "length"
        return self.kind if self.kind in KINDS else None

    @property
    def rivals(self) -> tuple[str, ...]:
        """The keys of its table that may not be given with it."""
        return (*self.replaces, *(key.name for key in keys_of(self.table) if self.name in key.replaces))


def _declared() -> dict[str, Key]:
    """A declaration with `like` starts as a copy of an earlier one, but for the names that people give it."""
    entries: dict[str, dict[str, object]] = {}
    own = ("also", "also_here", "column", "letters", "ideas")
    for file in _FILES:
        text = Path(__file__).with_name(f"{file}.toml").read_text(encoding="utf-8")
        for field, entry in rtoml.loads(text).items():
            model = entries[entry.pop("like")] if "like" in entry else {}
            shared = {name: value for name, value in model.items() if name not in own}
            entries[field] = shared | entry | {"field": field}
    return msgspec.convert(entries, dict[str, Key])


def _by_table() -> dict[str, tuple[str, ...]]:
    tables: dict[str, tuple[str, ...]] = {}
    for key in KEYS.values():
        tables[key.table] = (*tables.get(key.table, ()), key.name)
    return tables


KEYS = _declared()
SCHEMA = _by_table()  # the names in each table; "" is the top of the file


def keys_of(table: str) -> list[Key]:
    return [KEYS[f"{table}.{name}".lstrip(".")] for name in SCHEMA.get(table, ())]


@lru_cache(1024)
def key_of(field: str) -> Key | None:
    """Of a field as a message names it, such as soil[2].friction or case[1].water.depth."""
    plain = re.sub(r"\[\d+\]", "", field)
    return KEYS.get(plain) or KEYS.get(plain.removeprefix("case."))


def problem_keys() -> list[str]:
    """The field of each key that holds a value."""
    return [field for field, key in KEYS.items() if key.kind != "table"]
