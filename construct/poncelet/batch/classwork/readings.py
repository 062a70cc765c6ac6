"""Columns of what students measured: their headings, and a row's cells as [measured] tables."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from poncelet.errors import InputError
from poncelet.problem.measured import Letters
from poncelet.problem.model import ALL_LENGTHS, SIGNS, DrawingOptions
from poncelet.problem.numbers import SCALE, Range, read_number, states_unit

FACES = ("upper", "lower")
_SETTINGS = ("scale", "length_tolerance", "angle_tolerance")  # which are no measurements
_PREFIX = "measured"
_QUALIFIERS = {
    "active": r"active|акт(ивн\w+)?",
    "passive": r"passive|пасс(ивн\w+)?",
    "upper": r"upper|верх(н\w+)?",
    "lower": r"lower|ниж(н\w+)?",
    _PREFIX: r"measured|student(['’]?s)?|измер\w*|студента",
    "": r"face|side|length|of|the|on|paper|грань|грани|длина|отрезок",
}
_SYMBOL = r"( (?:[θϑαρ]|theta|[epеэр][apапр]?))?"  # the words decide
_WORDED = {
    "slip_angle": rf"((slip|rupture|failure)( plane)? angle|угол (наклона )?(плоскости )?"
    rf"(скольжения|обрушения|сползания)){_SYMBOL}",
    "force": rf"(force|thrust|сила( давления)?|равнодействующая){_SYMBOL}|давление [eе][apапр]?",
    "scale": r"(drawing )?scale( 1)?|масштаб( чертежа)?( 1)?",
    "length_tolerance": r"tolerance",
    "angle_tolerance": r"angle tolerance",
}
# The answer key heads its own results "Active pressure: BD", and so on.
_OF_THE_KEY = re.compile(r"(active|passive|активн|пассивн)[\w ]*: ", re.IGNORECASE)
_LETTERS = Letters(DrawingOptions())
_MILLIMETRES = Range(0, 1e9, "mm")
_LONGEST_ON_PAPER = 1000  # mm
_AT_FULL_SIZE = re.compile(r"[\d\s](m|м|ft|feet|met(er|re)s?|метр\w*)$", re.IGNORECASE)
_ON_PAPER = re.compile(r"[\d\s]([mc]m|[мс]м|in|inch(es)?)$", re.IGNORECASE)


class Reading(NamedTuple):
    """What a column holds. Without a side or a face it is of the only one, or if a setting, of them all."""

    side: str
    face: str
    key: str

    @property
    def meaning(self) -> str:
        return ".".join(filter(None, (_PREFIX, *self)))

    @property
    def is_measurement(self) -> bool:
        return self.key not in _SETTINGS


@lru_cache(256)
def reading_of(meaning: str) -> Reading | None:
    first, *parts = meaning.split(".")
    if first != _PREFIX or not parts:
        return None
    side, face = (next((part for part in parts if part in group), "") for group in (SIGNS, FACES))
    return Reading(side, face, parts[-1])


def is_from_key(heading: str) -> bool:
    """Whether it heads a right answer in a key of ours, which must not pass for a student's."""
    return bool(_OF_THE_KEY.match(heading)) and not re.search(_QUALIFIERS[_PREFIX], heading.casefold())


def read_reading(name: str) -> Reading | None:
    """From a heading without its unit, as "Passive BD", "угол скольжения" or "measured.lower.force"."""
    qualifiers, words = set(), []
    for word in re.findall(r"[\w'’′]+", name.replace("_", " ")):
        found = [idea for idea, pattern in _QUALIFIERS.items() if re.fullmatch(pattern, word.casefold())]
        qualifiers.update(found)
        if not found:
            words.append(word)
    sides, faces = qualifiers & {*SIGNS}, qualifiers & {*FACES}
    key = _key(words)
    if key is None or len(sides) > 1 or len(faces) > 1:
        return None
    return Reading("".join(sides), "".join(faces), key)


def _key(words: list[str]) -> str | None:
    # Ec and Eb are moduli, and no lengths.
    if len(words) == 1 and (words[0].isupper() or words[0].islower()) and _LETTERS.length(words[0]):
        return _LETTERS.length(words[0])
    text = " ".join(words).casefold()
    return next((key for key, pattern in _WORDED.items() if re.fullmatch(pattern, text)), None)


def measured_tables(
    values: Mapping[Reading, float | str], sides: tuple[str, ...], faces: int
) -> dict[str, list[dict[str, float | str]]]:
    """For each side of which anything was measured, a [measured] table a face."""
    tables: dict[str, list[dict[str, float | str]]] = {}
    for reading, value in values.items():
        if reading.is_measurement:
            side, face = _place(reading, sides, faces)
            table = tables.setdefault(side, [{} for _ in range(faces)])[face]
            if reading.key in table:
                raise InputError("duplicate-key", reading.meaning)
            table[reading.key] = value
    # A setting of one side or face comes last, to replace that of them all.
    settings = sorted(reading for reading in values if not reading.is_measurement)
    for side, of_side in tables.items():
        for face_name, table in zip(FACES, of_side, strict=False):
            own = [one for one in settings if one.side in ("", side) and one.face in ("", face_name)]
            table |= {one.key: values[one] for one in own}
            _settle_lengths(table)
    return tables


def _place(reading: Reading, sides: tuple[str, ...], faces: int) -> tuple[str, int]:
    if not reading.side and len(sides) > 1:
        raise InputError("column-needs-side", reading.meaning, key=reading.key)
    if reading.side and reading.side not in sides:
        raise InputError("side-not-solved", reading.meaning)
    if not reading.face and faces > 1:
        raise InputError("column-needs-face", reading.meaning, key=reading.key)
    if reading.face == "lower" and faces == 1:
        raise InputError("no-lower-face", reading.meaning)
    return reading.side or sides[0], int(reading.face == "lower")


def _settle_lengths(table: dict[str, float | str]) -> None:
    """In a table a length's unit tells whether it is on paper, whatever the column of scales says."""
    scale = read_number(table["scale"], "measured.scale", SCALE) if "scale" in table else None
    if scale is not None and scale < 1:  # a spreadsheet takes 1:100 for 2 h 40 min, a ninth of a day
        raise InputError("scale-as-time", "measured.scale", value=scale)
    for key in ALL_LENGTHS:
        typed = table.get(key)
        if not isinstance(typed, str) or not states_unit(typed):
            continue
        millimetres = read_number(typed, f"measured.{key}", _MILLIMETRES)
        if scale and _AT_FULL_SIZE.search(typed):
            table[key] = millimetres / scale
        elif not scale and _ON_PAPER.search(typed) and 0 < millimetres < _LONGEST_ON_PAPER:
            raise InputError("paper-needs-scale", f"measured.{key}", value=typed)
