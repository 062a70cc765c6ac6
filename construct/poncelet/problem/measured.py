"""Reading ``[measured]``: what a student found on a drawing, in the student's own letters."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any

from msgspec import structs

from poncelet.errors import InputError
from poncelet.problem import measured_points
from poncelet.problem.model import ALL_LENGTHS, SIGNS, DrawingOptions, Measured, Problem
from poncelet.problem.numbers import Range, read_number, shown
from poncelet.problem.spelling.choices import folded
from poncelet.problem.spelling.keys import Schema
from poncelet.problem.table import Table

_RESULTS = ("slip_angle", "force")
_COORDINATE = Range(-1e12, 1e12)
_POINTS = ("A", "B", "C", "D", "E", "F", "H", "J", "K", "M", "H′", "J′", "E′")
_PRIMES = str.maketrans(dict.fromkeys("'’‘ʹʼ`´", "′"))


class Letters:
    """The names of points and lengths as a student has them. "Ours" are the handbook's."""

    def __init__(self, options: DrawingOptions) -> None:
        self._renaming = dict(options.renaming)
        self._lengths = [
            (self.theirs(ends), name) for name in ALL_LENGTHS for ends in (name, name[1:] + name[0])
        ]

    def theirs(self, ours: str) -> str:
        return "".join(self._renaming.get(letter, letter) for letter in ours)

    def point(self, typed: object) -> str | None:
        return matching(typed, [(self.theirs(name), name) for name in _POINTS])

    def length(self, typed: object) -> str | None:
        """From either end."""
        return matching(typed, self._lengths)

    def key(self, length: str) -> str:
        """As it is saved: in small letters, like any key, unless the case tells two points apart."""
        theirs = self.theirs(length)
        return theirs.casefold() if self.length(theirs.casefold()) == length else theirs


def matching(typed: object, spellings: Iterable[tuple[str, str]]) -> str | None:
    """Exactly, or else in any case and alphabet, if that leaves no doubt."""
    text, names = str(typed).strip().translate(_PRIMES), dict(spellings)
    if text in names:
        return names[text]
    loose = _loosely(text)
    alike = {name for spelling, name in names.items() if _loosely(spelling) == loose}
    return alike.pop() if len(alike) == 1 else None


@lru_cache(256)
def _loosely(name: str) -> str:
    return folded(name).replace("_", "").replace("д", "d")  # a Russian keyboard has no look-alike for D


def read_measured(top: Table, problem: Problem, schema: Schema) -> tuple[Measured, ...]:
    """A table names its side and its face. Without faces, those of a side go from the top down."""
    raw = top.raw("measured")
    listed = isinstance(raw, list | tuple)
    entries = {f"measured[{n}]": entry for n, entry in enumerate(raw, 1)} if listed else {"measured": raw}
    if not entries:
        return ()
    letters, most = Letters(problem.drawing), len(SIGNS) * len(problem.wall.faces)
    if len(entries) > most:
        raise InputError("measured-count", "measured", count=len(entries), faces=len(problem.wall.faces))
    others = [key for key in schema["measured"] if key.upper() not in ALL_LENGTHS]
    schema = {**schema, "measured": (*map(letters.key, ALL_LENGTHS), *others)}
    parted = {path: _parted(entry, path, letters) for path, entry in entries.items()}
    tables = [Table(rest, schema, path) for path, (_, rest) in parted.items()]
    readings = tuple(
        _measured(table, lengths, letters, problem, place)
        for table, (lengths, _), place in zip(tables, parted.values(), _places(tables, problem), strict=True)
    )
    top.clean["measured"] = [table.clean for table in tables] if listed else tables[0].clean
    return readings


def _places(tables: Sequence[Table], problem: Problem) -> list[tuple[str, int]]:
    """The side and the face of each table."""
    faces, usual = len(problem.wall.faces), "" if problem.side == "both" else problem.side
    sides = [table.choice("side") if "side" in table else usual for table in tables]
    places: list[tuple[str, int]] = []
    for index, (table, side) in enumerate(zip(tables, sides, strict=True)):
        if "face" in table:
            face = table.whole_number("face", Range(1, faces))
        elif sides.count(side) == faces:
            face = sides[: index + 1].count(side)
        else:
            raise InputError("measured-count", "measured", count=sides.count(side), faces=faces)
        if (side, face) in places:
            raise InputError("measured-twice", table.field("face"), face=face)
        places.append((side, face))
    return places


def relettered(saved: Any, old: DrawingOptions, new: DrawingOptions) -> Any:
    """A saved [measured] table, or a list of them, for the same problem under other letters."""
    if isinstance(saved, list):
        return [relettered(table, old, new) for table in saved]
    before, after = Letters(old), Letters(new)
    keys = {before.key(name): after.key(name) for name in ALL_LENGTHS}
    table = {keys.get(key, key): value for key, value in saved.items()}
    if "points" in table:
        names = {before.theirs(name): after.theirs(name) for name in _POINTS}
        table["points"] = {names[name]: place for name, place in table["points"].items()}
    return table


def _parted(entry: object, path: str, letters: Letters) -> tuple[dict[str, object], dict[object, object]]:
    """The lengths by our names, and the other keys as they were typed."""
    if not isinstance(entry, Mapping):
        raise InputError("not-a-table", path, value=shown(entry))
    keys: dict[str, object] = {}
    others = {}
    for typed, value in entry.items():
        name = letters.length(typed)
        if name is None:
            others[typed] = value
        elif name in keys:
            raise InputError("length-twice", path, first=shown(keys[name]), second=shown(typed))
        else:
            keys[name] = typed
    return {name: entry[typed] for name, typed in keys.items()}, others


def _measured(
    table: Table, lengths: Mapping[str, object], letters: Letters, problem: Problem, place: tuple[str, int]
) -> Measured:
    side, face = place
    problem = structs.replace(problem, side=side or problem.side)
    scale = table.optional_number("scale")
    allowed = Range(0, 1e6, "mm" if scale else "m")
    values: dict[str, float] = {}
    for name in filter(lengths.__contains__, ALL_LENGTHS):
        key = letters.key(name)
        values[name] = read_number(lengths[name], table.field(key), allowed)
        table.clean[key] = int(values[name]) if values[name].is_integer() else values[name]
    values |= {key: table.number(key) for key in _RESULTS if key in table}

    points: dict[str, complex] = {}
    mirror_assumed = False
    if "points" in table:
        points, mirror_assumed = measured_points.on_the_wall(_points(table, letters), problem, face - 1)
        to_paper = problem.system.millimetres / scale if scale else 1.0
        for name, value in measured_points.values_of(points, problem).items():
            is_length = name in ALL_LENGTHS
            if name in values:
                key, ends = (letters.key(name), name) if is_length else (name, "BC")
                pair = f"{letters.theirs(ends[0])}, {letters.theirs(ends[1:])}"
                raise InputError("given-by-points", table.field(key), points=pair)
            values[name] = value * to_paper if is_length else value
    return Measured(
        scale,
        {name: values[name] for name in (*ALL_LENGTHS, *_RESULTS) if name in values},
        table.number("length_tolerance"),
        table.number("angle_tolerance"),
        points,
        mirror_assumed,
        side,
        face,
    )


def _points(table: Table, letters: Letters) -> dict[str, complex]:
    """By our letters, in the student's own axes."""
    raw, field = table.raw("points"), table.field("points")
    if not isinstance(raw, Mapping):
        raise InputError("not-a-table", field, value=shown(raw))
    points: dict[str, complex] = {}
    for typed, place in raw.items():
        name = letters.point(typed)
        if name is None:
            known = ", ".join(map(letters.theirs, _POINTS))
            raise InputError("unknown-point", field, value=shown(typed), known=known)
        own_field = f"{field}.{letters.theirs(name)}"
        if name in points:
            raise InputError("duplicate-key", own_field)
        points[name] = read_place(place, own_field)
    ends = {"top": letters.theirs("A"), "foot": letters.theirs("B")}
    measuring = list(dict.fromkeys(re.findall("[^B]′?", "".join(ALL_LENGTHS))))
    if not {"A", "B"} <= points.keys() or points.keys().isdisjoint(measuring):
        raise InputError("too-few-points", field, others=", ".join(map(letters.theirs, measuring)), **ends)
    if not measured_points.fix_a_scale(points):
        raise InputError("points-coincide", field, **ends)
    table.clean["points"] = {letters.theirs(name): [at.real, at.imag] for name, at in points.items()}
    return points


def read_place(place: Any, field: str) -> complex:
    pair = place.tolist() if hasattr(place, "tolist") else place
    if not isinstance(pair, list | tuple) or len(pair) != 2:
        raise InputError("not-a-place", field, value=shown(pair))
    return complex(*(read_number(number, field, _COORDINATE) for number in pair))
