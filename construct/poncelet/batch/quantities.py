"""What a column can give: the quantities that have a name in a table, and any other key of a problem."""

import re

from msgspec import structs

from poncelet.batch.classwork.readings import read_reading
from poncelet.problem.keys import KEYS, Key, key_of

# By their short names. A broken back is given by the height of its upper face and the batter of its lower.
QUANTITIES = {key.column: key for key in KEYS.values() if key.column} | {
    "upper_height": structs.replace(KEYS["wall.face.height"], field="wall.face[1].height", letters="h1"),
    "lower_batter": structs.replace(KEYS["wall.face.batter"], field="wall.face[2].batter", letters="ε2"),
}
REQUIRED = ("height", "unit_weight", "friction")
NAMING = ("name", "number", "title")
LABELS = (*NAMING, "student", "side")  # columns that hold no quantity
IGNORE = "ignore"
# Letters that books use for different angles.
DELTA, LOWER_DELTA, ALPHA = "delta", "lower delta", "alpha"
_NAME_OF_FIELD = {quantity.field: name for name, quantity in QUANTITIES.items()} | {
    "wall.face[1].batter": "batter",
    "wall.face[1].back_angle": "back_angle",
    "wall.face[2].height": "height",
}
_NOT_FOR_A_ROW = re.compile(  # these have flags, or headings of their own, or no sense in a row
    r"format|units|(measured|answers|chart)\b.*|drawing\.(figure|lang|step|page|note\b.*|labels|symbols)"
)


def field_of(meaning: str) -> str:
    return QUANTITIES[meaning].field if meaning in QUANTITIES else meaning


def declared(meaning: str) -> Key | None:
    return QUANTITIES.get(meaning) or key_of(meaning)


def meaning_of(field: str) -> str:
    field = re.sub(r"\b(soil|load|force|case)\[1\]", r"\1", field)
    return _NAME_OF_FIELD.get(field, field)


def is_key(field: str) -> bool:
    """Whether a row can set it. Layers and loads are numbered, as in soil[2].friction."""
    key = key_of(field)
    numbered = (key_of(field[: found.start()]) for found in re.finditer(r"\[", field))
    is_repeatable = all(table and table.kind == "table" and table.most for table in numbered)
    is_ours = is_repeatable and not _NOT_FOR_A_ROW.fullmatch(field) and not re.search(r"face\[|\[0", field)
    return bool(key and key.kind != "table" and is_ours)


def named(name: str) -> str | None:
    """The meaning of a table's own name, a problem's key, or a key's last part if only one ends so."""
    if name in (*QUANTITIES, *LABELS, IGNORE):
        return name
    if name in _NAME_OF_FIELD or is_key(name):
        return meaning_of(name)
    if reading := read_reading(name):
        return reading.meaning
    endings = [field for field, key in KEYS.items() if key.name == name and is_key(field)]
    endings = [field for field in endings if not field.startswith(("drawing.", "report."))] or endings
    return meaning_of(endings[0]) if len(endings) == 1 else None
