"""Columns of what students handed in: their headings, and a row's cells as [[measured]] and [answers]."""

import re
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any, NamedTuple

from poncelet.errors import InputError
from poncelet.problem.measured import Letters
from poncelet.problem.model import LETTERINGS, SIDES, DrawingOptions, Problem
from poncelet.problem.numbers import SCALE, Range, read_number, states_unit
from poncelet.words import catalogue, languages

FACES = ("upper", "lower")
_SETTINGS = ("scale", "length_tolerance", "angle_tolerance", "tolerance")  # which are no measurements
_PREFIX, _ANSWERS = "measured", "answers"
_QUALIFIERS = {
    "active": r"active|акт(ивн\w+)?",
    "passive": r"passive|пасс(ивн\w+)?",
    "upper": r"upper|верх(н\w+)?",
    "lower": r"lower|ниж(н\w+)?",
    "rest": r"rest|поко[йя]",
    _ANSWERS: r"answers?|ответы?",
    _PREFIX: r"measured|student(['’]?s)?|измер\w*|студента",
    "": r"face|side|length|of|the|on|at|paper|грань|грани|длина|отрезок",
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
_LETTERINGS = [Letters(DrawingOptions(letters=name)) for name in LETTERINGS]
_PATH = re.compile(r"(?:answers\.)?((?:active|passive|rest|stability|silo|cases)(?:\.\w+|\[[1-9]\d?\])+)")
_OF_STABILITY = re.compile(
    r"weight|base_width|driving|resisting|\w+_factor|eccentricity|(toe|heel)_pressure|snip_\w+|bearing_\w+|passed"
)
_ALSO_ANSWERS = ("force", "slip_angle")  # where Poncelet's construction does not apply
_MILLIMETRES = Range(0, 1e9, "mm")
_LONGEST_ON_PAPER = 1000  # mm
_AT_FULL_SIZE = re.compile(r"[\d\s](m|м|ft|feet|met(er|re)s?|метр\w*)$", re.IGNORECASE)
_ON_PAPER = re.compile(r"[\d\s]([mc]m|[мс]м|in|inch(es)?)$", re.IGNORECASE)


class Reading(NamedTuple):
    """What a column holds. Without a side or a face it is of the only one, or if a setting, of them all."""

    side: str
    face: str
    key: str  # a length is in the student's letters; an answer is by its path after the side and the face
    is_answer: bool = False

    @property
    def meaning(self) -> str:
        return ".".join(
            filter(None, (_ANSWERS if self.is_answer else _PREFIX, self.side, self.face, self.key))
        )

    @property
    def is_measurement(self) -> bool:
        return self.key not in _SETTINGS


@lru_cache(256)
def reading_of(meaning: str) -> Reading | None:
    first, *parts = meaning.split(".")
    if first not in (_PREFIX, _ANSWERS) or not parts:
        return None
    side, face = (parts.pop(0) if parts[1:] and parts[0] in group else "" for group in (SIDES, FACES))
    return Reading(side, face, ".".join(parts), first == _ANSWERS)


def is_from_key(heading: str) -> bool:
    """Whether it heads a right answer in a key of ours, which must not pass for a student's."""
    return bool(_OF_THE_KEY.match(heading)) and not re.search(_QUALIFIERS[_PREFIX], heading.casefold())


def read_reading(name: str) -> Reading | None:
    """From a heading without its unit, as "Passive BD", "угол скольжения" or "Answer: height of action"."""
    if (path := _PATH.fullmatch(name.casefold())) and name.casefold().startswith(_ANSWERS):
        counted = re.sub(r"\[(\d+)\]", lambda found: f".{int(found[1]) - 1}", path[1])
        return reading_of(
            f"{_ANSWERS}." + re.sub(r"\.faces\.([01])\.", lambda found: f".{FACES[int(found[1])]}.", counted)
        )
    qualifiers, words = _parted(name)
    sides, faces = qualifiers & {*SIDES}, qualifiers & {*FACES}
    key = None if _ANSWERS in qualifiers else _key(words)
    is_answer = key is None and bool(path or qualifiers & {_ANSWERS, _PREFIX})
    if is_answer:
        key = _answer_names().get(" ".join(words).casefold())
    if key is None or len(sides) > 1 or len(faces) > 1:
        return None
    return Reading("".join(sides), "".join(faces), key, is_answer)


def _parted(name: str) -> tuple[set[str], list[str]]:
    """What a heading says of the side, the face and whose value it is; and its other words."""
    qualifiers, words = set(), []
    for word in re.findall(r"[\w'’′]+", name.replace("_", " ")):
        found = [idea for idea, pattern in _QUALIFIERS.items() if re.fullmatch(pattern, word.casefold())]
        qualifiers.update(found)
        if not found:
            words.append(word)
    return qualifiers, words


def _key(words: list[str]) -> str | None:
    # Ec and Eb are moduli, and no lengths. Another book's lengths are known only in capitals.
    if len(words) == 1 and (words[0].isupper() or words[0].islower()):
        for letters in _LETTERINGS if words[0].isupper() else _LETTERINGS[:1]:
            if ours := letters.length(words[0]):
                return letters.theirs(ours)
    text = " ".join(words).casefold()
    return next((key for key, pattern in _WORDED.items() if re.fullmatch(pattern, text)), None)


@cache
def _answer_names() -> dict[str, str]:
    """By its key, or by what the check calls it in any language."""
    names = {
        "tolerance": "tolerance",
        "допуск": "tolerance",
        "wall weight": "stability.weight",
        "сила": "force",
    }
    for lang in languages():
        for entry, text in catalogue(lang).items():
            section, _, key = entry.partition(".")
            if section == "answer" and key != "at" and not key.startswith("is-"):
                path = f"stability.{key}" if _OF_STABILITY.fullmatch(key) else key
                path = "stability.virtual_back.soil_weight" if key == "soil_weight" else path
                names |= {" ".join(_parted(name)[1]).casefold(): path for name in (key, path, text)}
    return names


class Work(NamedTuple):
    """A row's cells, shaped like a problem file's."""

    measured: list[dict[str, Any]]
    answers: dict[str, Any]
    columns: dict[
        tuple[str | None, int | None, str], str
    ]  # each column's meaning, by what its item is called


def work_of(values: Mapping[Reading, Any], problem: Problem, *, is_drawn: bool) -> Work:
    """`is_drawn` if Poncelet's construction applies to the problem."""
    tables: dict[tuple[str, int], dict[str, Any]] = {}
    work, letters = Work([], {}, {}), Letters(problem.drawing)
    for reading, value in values.items():
        if reading.is_answer or (reading.key in _ALSO_ANSWERS and not is_drawn):
            path = _path(reading, problem)
            if path in work.answers:
                raise InputError("duplicate-key", reading.meaning)
            work.answers[path] = value  # the reader takes a whole path for a key
            work.columns[None, None, path] = reading.meaning
        elif reading.is_measurement:
            side, face = _side(reading, problem), _face(reading, problem)
            if not (ours := letters.length(reading.key) or (reading.key in _ALSO_ANSWERS and reading.key)):
                raise InputError("other-letters", reading.meaning, key=reading.key)
            if (side, face, ours) in work.columns:
                raise InputError("duplicate-key", reading.meaning)
            tables.setdefault((side, face), {})[reading.key] = value
            work.columns[side, face, ours] = reading.meaning
    # A setting of one side or face comes last, to replace that of them all.
    settings = sorted(one for one in values if not one.is_measurement and not one.is_answer)
    for (side, face), table in tables.items():
        own = [one for one in settings if one.side in ("", side) and one.face in ("", FACES[face - 1])]
        table |= {one.key: values[one] for one in own}
        _settle_lengths(table)
        work.measured.append({"side": side, "face": face, **table})
    return work


def _side(reading: Reading, problem: Problem) -> str:
    if not reading.side and len(problem.sides) != 1:
        raise InputError("column-needs-side", reading.meaning, key=reading.key)
    if reading.side and reading.side not in problem.sides:
        raise InputError("side-not-solved", reading.meaning)
    return reading.side or problem.sides[0]


def _face(reading: Reading, problem: Problem) -> int:
    if not reading.face and len(problem.wall.faces) > 1:
        raise InputError("column-needs-face", reading.meaning, key=reading.key)
    if reading.face == "lower" and len(problem.wall.faces) == 1:
        raise InputError("no-lower-face", reading.meaning)
    return 2 if reading.face == "lower" else 1


def _path(reading: Reading, problem: Problem) -> str:
    """An answer that names no face is of the whole side."""
    if reading.key.partition(".")[0] in ("tolerance", "stability", "silo", "cases"):
        return reading.key
    face = f"faces.{_face(reading, problem) - 1}." if reading.face else ""
    return f"{_side(reading, problem)}.{face}{reading.key}"


def _settle_lengths(table: dict[str, float | str]) -> None:
    """In a table a length's unit tells whether it is on paper, whatever the column of scales says."""
    scale = read_number(table["scale"], "measured.scale", SCALE) if "scale" in table else None
    if scale is not None and scale < 1:  # a spreadsheet takes 1:100 for 2 h 40 min, a ninth of a day
        raise InputError("scale-as-time", "measured.scale", value=scale)
    for key, typed in table.items():
        if not key.isupper() or not isinstance(typed, str) or not states_unit(typed):
            continue
        millimetres = read_number(typed, f"measured.{key}", _MILLIMETRES)
        if scale and _AT_FULL_SIZE.search(typed):
            table[key] = millimetres / scale
        elif not scale and _ON_PAPER.search(typed) and 0 < millimetres < _LONGEST_ON_PAPER:
            raise InputError("paper-needs-scale", f"measured.{key}", value=typed)
