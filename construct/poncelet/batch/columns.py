"""Deciding which column gives what."""

import math
import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from poncelet.batch import limits
from poncelet.batch.classwork.readings import reading_of
from poncelet.batch.headings import Heading, looks_like_unit, read_stacked, skeleton, split_unit, tidy
from poncelet.batch.quantities import (
    ALPHA,
    DELTA,
    IGNORE,
    LABELS,
    LOWER_DELTA,
    NAMING,
    QUANTITIES,
    REQUIRED,
    field_of,
    is_key,
    named,
)
from poncelet.batch.sheets.grids import Grid, Row, column_letters, text_of
from poncelet.errors import InputError, reworded
from poncelet.problem.keys import KEYS
from poncelet.problem.numbers import Range, read_number
from poncelet.problem.spelling.keys import one_slip_apart
from poncelet.problem.table import tidy_key
from poncelet.words import Phrase
from poncelet.words.text import printable

Chosen = Mapping[str, str]  # meanings by heading, from --column
_LOST_LETTER = re.compile(r"\?[0?]? *[,(\[]|\?0")
_CORNER = re.compile("$|парам|велич|показат|наимен|обознач|исходн|данн|param|quantit|item|data|symbol", re.I)
_VARIANT = re.compile(r"\b(var|вар|case|problem|шифр)", re.I)
_LONGEST_SHOWN = 100


class Column(NamedTuple):
    at: int
    heading: str
    unit: str = ""
    across: bool = False  # in a table whose variants run across, it is a row of the sheet

    @property
    def label(self) -> str:
        return str(self.at + 1) if self.across else column_letters(self.at)

    def __str__(self) -> str:
        return self.label + (f" ({self.heading})" if self.heading else "")


def read_chosen(flags: Iterable[str]) -> Chosen:
    chosen: dict[str, str] = {}
    for flag in flags:
        heading, _, name = (tidy(part) for part in flag.rpartition("="))
        if not heading or not name:
            raise InputError("column-flag", "--column", value=printable(flag))
        if not (meaning := named(tidy_key(name))):
            raise _unknown_meaning(name)
        if chosen.setdefault(heading, meaning) != meaning:
            raise InputError("duplicate-key", f"--column {printable(heading)}")
    return chosen


class Header:
    """One row of headings, or a few that stand one over another."""

    def __init__(self, grid: Grid, rows: Sequence[Row], chosen: Chosen) -> None:
        self.grid, self.row = grid, rows[-1][0]
        self.rows = rows
        self.width = max(len(cells) for _, cells in rows)
        self._stacks: dict[int, list[str]] = {}
        for _, cells in rows:
            for at, text in enumerate(map(text_of, cells[: limits.COLUMNS])):
                if text and text not in self._stacks.setdefault(at, []):
                    self._stacks[at].append(text)
        self.headed = set(self._stacks)
        self._unread: dict[int, list[str]] = {}
        self.headings = {at: found for at in sorted(self._stacks) if (found := self._read(at, rows[0][1]))}
        self.matched = {heading for heading in chosen if self._choose(heading, chosen[heading])}
        if grid.across and self.headings and self.meanings().isdisjoint(NAMING):
            self._name_by_top_row()

    def column(self, at: int) -> Column:
        heading = " ".join(self._stacks.get(at, ()))
        unit = self.headings[at].unit if at in self.headings else ""
        return Column(at, heading, unit, self.grid.across)

    def meanings(self) -> set[str]:
        return {heading.meaning for heading in self.headings.values()}

    def unread(self) -> Iterator[Row]:
        """Its rows, with only those texts over used columns that say more than is understood."""
        texts = {text for of_column in self._unread.values() for text in of_column}
        for row, cells in self.rows:
            if texts.intersection(map(text_of, cells)):
                yield row, [cell if text_of(cell) in texts else "" for cell in cells]

    def _read(self, at: int, top: Sequence[object]) -> Heading | None:
        stack = self._stacks[at]
        found, self._unread[at] = read_stacked(stack)
        if found and found.unit and found.meaning in LABELS:  # as in “Variant (all in feet)”
            self._unread[at] = stack
        # A CSV keeps a merged heading in its first column alone.
        group = next(filter(None, map(text_of, reversed(top[: at + 1]))), "")
        if group in stack:
            return found
        if not found:
            found, self._unread[at] = read_stacked([group, *stack])
        elif not found.unit and found.meaning in QUANTITIES and (unit := split_unit(group)[1]):
            with suppress(InputError):
                unit_to_apply(found.meaning, Column(at, group, unit))
                return found._replace(unit=unit)
        return found

    def _name_by_top_row(self) -> None:
        """Variants that run across have their names over them, beside a corner cell that names none."""
        above = min(self.headings) - 1
        corner = self.column(above).heading if above >= 0 else None
        if corner is not None and _CORNER.match(corner):
            self.headings[above] = Heading("name")

    def _choose(self, heading: str, meaning: str) -> bool:
        """By the heading as typed, so that H differs from h; then loosely; then by the column's letter."""
        names = {at: self._names(at) for at in self._stacks}
        places = (
            [at for at in names if heading in names[at]]
            or [at for at in names if skeleton(heading) in map(skeleton, names[at])]
            or [at for at in range(min(self.width, limits.COLUMNS)) if self.column(at).label == heading]
        )
        for at in places:
            units = [split_unit(text)[1] for text in self._stacks.get(at, ())]
            unit = self.column(at).unit or next(filter(None, reversed(units)), "")
            self.headings[at] = Heading(meaning, unit)
            self._unread.pop(at, None)
        return bool(places)

    def _names(self, at: int) -> set[str]:
        texts = [*self._stacks[at], self.column(at).heading]
        names = {tidy(text) for text in texts} | {split_unit(text)[0] for text in texts}
        symbols = {name.rpartition(" ")[2] for name in names}
        return names | {symbol for symbol in symbols if len(symbol) <= len("φ0")}


def assign_columns(header: Header) -> dict[str, Column]:
    """The columns that are used, by meaning."""
    if header.width > limits.COLUMNS:
        raise InputError("table-too-wide", limit=limits.COLUMNS)
    meanings = header.meanings()
    unused = [header.column(at) for at in sorted(header.headed - set(header.headings))]
    for column in unused:
        if _LOST_LETTER.match(column.heading) or (column.heading == "?" and not meanings >= {*REQUIRED}):
            raise InputError("lost-letters", column=str(column))
        follows_heading = column.at - 1 in header.headings
        if header.grid.delimiter == "," and follows_heading and looks_like_unit(column.heading):
            raise InputError("comma-in-heading", column=str(column))
    columns: dict[str, Column] = {}
    for at, heading in sorted(header.headings.items()):
        column = header.column(at)
        meaning = _settled(heading.meaning, meanings, column)
        if meaning in columns and meaning not in NAMING:
            first = str(columns[meaning])
            raise InputError("duplicate-column", field_of(meaning), first=first, second=str(column))
        if meaning != IGNORE:
            columns.setdefault(meaning, column._replace(unit=unit_to_apply(meaning, column)))
    readings = {name: reading for name in columns if (reading := reading_of(name))}
    if any(reading.is_measurement for reading in readings.values()):
        return columns | _variant_and_student(header)
    return {name: column for name, column in columns.items() if name not in readings}


def require_columns(header: Header, given: Collection[str]) -> None:
    for name in REQUIRED:
        if name not in given:
            field, symbol = QUANTITIES[name].field, QUANTITIES[name].letters[0]
            others = "; ".join(str(header.column(at)) for at in sorted(header.headed - {*header.headings}))
            raise InputError(
                "missing-column", field, row=header.row, name=name, symbol=symbol, unused=others or "—"
            )


def _variant_and_student(header: Header) -> dict[str, Column]:
    """Where a class's table has two columns of names, the one that is not the variant's is the student's."""
    naming = [header.column(at) for at, found in sorted(header.headings.items()) if found.meaning == "name"]
    variants = [column for column in naming if _VARIANT.search(column.heading)]
    students = [column for column in naming if column not in variants]
    return {"name": variants[0], "student": students[0]} if variants and students else {}


def unit_to_apply(meaning: str, column: Column) -> str:
    """None where it is that of bare numbers. A unit of the wrong kind spoils every row."""
    if (reading := reading_of(meaning)) and reading.key == "scale":
        return ""  # as in "Scale 1:n"
    quantity = QUANTITIES.get(meaning)
    is_ratio = column.unit in ("φ", "%", "‰") or ":" in column.unit  # the key decides what these mean
    is_ratio = is_ratio and (meaning == "slope" or not column.unit.startswith("1"))  # 1:m is for ground
    if not quantity or not column.unit or is_ratio:
        return column.unit
    try:
        size = read_number(f"1 {column.unit}", quantity.field, Range(0, math.inf, quantity.allowed.unit))
    except InputError:
        unit = printable(column.unit)
        raise InputError("column-unit", quantity.field, column=str(column), value=unit) from None
    return "" if size == 1 else column.unit


def _settled(meaning: str, meanings: set[str], column: Column) -> str:
    """δ is whichever of its two angles no other column gives. α is never guessed.

    The foundation's strength is that of its soil if the table describes one, and else that of the base.
    """
    strength = re.fullmatch("(?:base|foundation)_(friction|cohesion)", meaning)
    if strength and "foundation " in column.heading.casefold():
        return f"{'foundation' if 'foundation_unit_weight' in meanings else 'base'}_{strength[1]}"
    if meaning == DELTA and "wall_friction" in meanings:
        return "batter"
    if meaning == DELTA and meanings & {"batter", "back_angle"}:
        return "wall_friction"
    if meaning == LOWER_DELTA and "wall_friction" in meanings:
        return "lower_batter"
    name = split_unit(column.heading)[0] or column.heading
    if meaning in (DELTA, LOWER_DELTA):
        batter = "batter" if meaning == DELTA else "lower_batter"
        raise InputError("delta-column", "δ", column=str(column), heading=name, batter=batter)
    if meaning == ALPHA:
        raise InputError("alpha-column", "α", column=str(column), heading=name)
    return meaning


def _unknown_meaning(name: str) -> InputError:
    typed, shown = tidy_key(name)[:_LONGEST_SHOWN], printable(name)[:_LONGEST_SHOWN]
    for key in (*QUANTITIES, IGNORE, *filter(is_key, KEYS)):
        if one_slip_apart(typed, key):
            return InputError("column-key", "--column", value=shown, nearest=key)
    values = {"field": f"--column: {shown}", "known": ", ".join((*QUANTITIES, IGNORE))}
    return reworded(InputError("column-key", "--column"), Phrase("mistyped.no-such-key", values))
