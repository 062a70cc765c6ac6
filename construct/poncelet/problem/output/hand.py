"""Reading the author's own hand in [drawing]: `letters`, `labels` and `note`."""

import re
from collections.abc import Mapping
from typing import Any

from poncelet.errors import InputError
from poncelet.problem.model import LETTERINGS, DrawingNote, LabelEdit
from poncelet.problem.numbers import Range, read_number, shown
from poncelet.problem.spelling.choices import read_choice
from poncelet.problem.table import Table

# The points that can stand on one sheet.
_OF_PONCELET = (*"ABCDEFHJKM", "E′", "H′", "J′")
_OF_MOHR_AND_SPIRAL = (*"ABCDFNOPSTVXZ", "T′", "Z′")
POINTS = tuple(sorted({point[0] for point in (*_OF_PONCELET, *_OF_MOHR_AND_SPIRAL)}))
_LETTER = re.compile(r"[^\W\d_]′{0,2}")
_SHIFT, _PLACE = Range(-200, 200, "mm"), Range(-100_000, 100_000, "m")
_MOST_LABELS, _MOST_NOTES, _LONGEST_NAME = 200, 20, 60
_LABEL_KEYS = ("text", "shift")


def read_letters(table: Table) -> str | tuple[tuple[str, str], ...]:
    """A lettering's name, or renamings: as a table, or as a flag has them, "H=E,E=G"."""
    raw, field = table.raw("letters") if "letters" in table else "handbook", table.field("letters")
    if isinstance(raw, Mapping):
        pairs = list(raw.items())
    elif isinstance(raw, str) and "=" in raw:
        pairs = [part.partition("=")[::2] for part in raw.split(",")]
    else:
        return table.choice("letters", LETTERINGS, "handbook")
    renaming: dict[str, str] = {}
    for typed, value in pairs:
        ours = read_choice(typed, field, POINTS)
        if ours in renaming:
            raise InputError("duplicate-key", f"{field}.{ours}")
        renaming[ours] = _primed(str(value).strip())
        if not _LETTER.fullmatch(renaming[ours]):
            raise InputError("not-a-letter", field, point=ours, value=shown(value))
    _require_distinct(renaming, field)
    table.clean["letters"] = renaming
    return tuple(renaming.items())


def _primed(name: str) -> str:
    return name.replace("'", "′")


def _require_distinct(renaming: Mapping[str, str], field: str) -> None:
    """Mohr's letters are free for Poncelet's points, unless one of his own points is renamed too."""
    sheets: list[tuple[str, ...]] = [_OF_PONCELET]
    if any(point not in _OF_PONCELET for point in renaming):
        sheets.append(_OF_MOHR_AND_SPIRAL)
    for points in sheets:
        owners: dict[str, str] = {}
        for point in points:
            letter = renaming.get(point[0], point[0]) + point[1:]
            if letter in owners:
                raise InputError("letter-twice", field, first=owners[letter], second=point, letter=letter)
            owners[letter] = point


def read_labels(table: Table) -> tuple[LabelEdit, ...]:
    raw, field = table.raw("labels") if "labels" in table else {}, table.field("labels")
    if not isinstance(raw, Mapping):
        raise InputError("not-a-table", field, value=shown(raw))
    if len(raw) > _MOST_LABELS:
        raise InputError("too-many", field, count=len(raw), limit=_MOST_LABELS)
    edits: dict[str, LabelEdit] = {}
    for typed, value in raw.items():
        name = _primed(str(typed).strip()).replace("_", "-")
        if not name.isprintable() or not 0 < len(name) <= _LONGEST_NAME:
            raise InputError("bad-label", field, value=shown(typed))
        if name in edits:
            raise InputError("duplicate-key", f"{field}.{name}")
        edits[name] = _label(name, value, f"{field}.{name}")
    if edits:
        table.clean["labels"] = {name: label_entry(edit) for name, edit in edits.items()}
    return tuple(edits.values())


def _label(name: str, value: object, field: str) -> LabelEdit:
    if isinstance(value, bool):
        return LabelEdit(name, hidden=not value)
    entry = {"text": value} if isinstance(value, str) else value
    if not isinstance(entry, Mapping) or not entry:
        raise InputError("bad-label", field, value=shown(value))
    inner = Table(entry, {re.sub(r"\[\d+\]", "", field): _LABEL_KEYS}, field)
    text = inner.text("text")
    shift = _pair(inner, "shift", _SHIFT) if "shift" in inner else 0j
    return LabelEdit(name, "text" in inner and not text, text, shift)


def label_entry(edit: LabelEdit) -> Any:
    """As a problem file has it."""
    if edit.hidden or not edit.shift:
        return edit.text or not edit.hidden
    shift = {"shift": [edit.shift.real, edit.shift.imag]}
    return {"text": edit.text, **shift} if edit.text else shift


def read_notes(table: Table) -> tuple[DrawingNote, ...]:
    notes = []
    for inner in table.tables("note", _MOST_NOTES):
        if not (text := inner.text("text")):
            raise InputError("missing-key", inner.field("text"))
        by_letter = isinstance(inner.raw("at"), str) and _primed(inner.text("at"))
        notes.append(DrawingNote(text, by_letter or _pair(inner, "at", _PLACE)))
        inner.clean |= note_entry(notes[-1])
    return tuple(notes)


def note_entry(note: DrawingNote) -> dict[str, Any]:
    """As a problem file has it."""
    return {"text": note.text, "at": note.at if isinstance(note.at, str) else [note.at.real, note.at.imag]}


def _pair(table: Table, key: str, allowed: Range) -> complex:
    raw, field = table.raw(key), table.field(key)
    if not isinstance(raw, list | tuple) or len(raw) != 2:
        raise InputError("not-a-pair", field, value=shown(raw))
    return complex(read_number(raw[0], field, allowed), read_number(raw[1], field, allowed))
