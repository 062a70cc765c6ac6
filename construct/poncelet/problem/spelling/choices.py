"""Words from a fixed list. Files, flags and tables all read them here."""

import re
import unicodedata
from collections.abc import Collection

from poncelet.errors import InputError
from poncelet.problem.numbers import shown

_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufeff]")
_GAPS = re.compile(r"[\s\u2010-\u2015\u2212_-]+")
# Cyrillic letters that pass for Latin ones, as capitals or as small letters.
_LOOK_ALIKES = str.maketrans("авекмнорстухіј", "abekmhopctyxij")
_OTHER_SPELLINGS = {
    "active": "активное|активная|активный|акт|активное давление|active pressure",
    "passive": "пассивное|пассивная|пассивный|пасс|отпор|пассивное давление|passive pressure",
    "both": "оба|обе|обе стороны|активное и пассивное|active and passive",
    "rest": "at rest|pressure at rest|покой|покоя|в покое|давление покоя|состояние покоя|в состоянии покоя",
    "elastic": "boussinesq|упругая|упругий|упругость|буссинеск",
    "wedge": "призма|клин",
    "true": "yes|да|истина",
    "false": "no|нет|ложь",
    "auto": "авто",
    "poncelet": "понселе",
    "culmann": "кульман",
    "spiral": "log spiral|logarithmic spiral|terzaghi|спираль|логарифмическая спираль|терцаги",
    "mohr": "мор|круг мора",
    "rebhann": "ребхан",
    "rankine": "ренкин|рэнкин",
    "layers": "слои",
    "slot": "щель",
    "circle": "circular|круг",
    "rectangle": "rectangular|прямоугольник",
    "colour": "color|цвет|цветной",
    "mono": "monochrome|чб|ч/б",
    "en": "english|английский",
    "ru": "russian|русский",
    "si": "си",
}


def tidy(typed: object) -> str:
    """In small letters, with "_" for spaces and dashes, and without what cannot be seen."""
    return _GAPS.sub("_", _INVISIBLE.sub("", str(typed)).strip().casefold())


def folded(typed: object) -> str:
    """The same for words that look the same, whichever keyboard they were typed on."""
    return tidy(unicodedata.normalize("NFKC", str(typed))).translate(_LOOK_ALIKES)


def read_choice(value: object, field: str, options: Collection[str]) -> str:
    if isinstance(value, str) and value in options:
        return str(value)
    word = folded(value)
    for option in options:
        if word == folded(option):
            return option
    for option in options:
        if word and word in map(folded, _OTHER_SPELLINGS.get(option, "").split("|")):
            return option
    raise InputError("unknown-choice", field, value=shown(value), options=", ".join(options))
