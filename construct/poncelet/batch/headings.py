"""What one heading means: a name, words or a symbol, and perhaps a unit."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from poncelet.batch.classwork.readings import is_from_key, read_reading
from poncelet.batch.quantities import ALPHA, DELTA, LOWER_DELTA, QUANTITIES, is_key, meaning_of
from poncelet.batch.vocabulary import ideas_of, meaning_of_ideas
from poncelet.problem.keys import KEYS, keys_of
from poncelet.problem.values.units import find_unit

_NAMES = {
    "name": "variant|variant no|variant number|var|вариант|варианты|вар|номер варианта|№ варианта|№ вар"
    "|вариант №|имя|фио|фамилия|student|student name|студент|case|problem"
    "|шифр|цифра шифра|последняя цифра шифра",
    "number": "№|№ п/п|№ пп|#|id|номер|no|nr|n°|s no|sl no|sr no|roll no|problem no|case no",
    "title": "название",
    "side": "сторона|давление",
    "method": "метод|способ",
    "flooded_crack": "water in crack|water in the crack|вода в трещине",
    "tension_cutoff": "no tension|без растяжения",
}
_SYMBOLS = {
    **{key.column or key.field: key.letters for key in KEYS.values()},
    **{name: key.letters for name, key in QUANTITIES.items()},
    DELTA: "δ delta дельта δ1",
    LOWER_DELTA: "δ2",
    ALPHA: "α alpha альфа θ theta",
}
# What a symbol adds to words that name no quantity alone, as in "Wall γ".
_IDEA_OF_SYMBOL = {
    "unit_weight": "unit weight",
    "friction": "friction",
    "cohesion": "cohesion",
    "height": "height",
}
# Words, and a symbol that narrows them, as in "Friction angle δ".
_NARROWED = {
    ("friction", "wall_friction"): "wall_friction",
    ("friction", DELTA): "wall_friction",
    ("friction", "base_friction"): "base_friction",
    ("height", "upper_height"): "upper_height",
    ("slope", "batter"): "batter",
    ("slope", DELTA): DELTA,
    ("batter", "lower_batter"): "lower_batter",
    ("batter", LOWER_DELTA): "lower_batter",
    ("unit_weight", "soil.saturated_unit_weight"): "soil.saturated_unit_weight",
}
_VAGUE = {"unit", "wall", "soil", "surface", "lean", "back", "face"}  # these leave a symbol its meaning
_OTHER_MATTERS = {"water", "base", "front"}
_DEGREES = re.compile(r"°|0|[oо]|deg(ree)?s?|гр|град(ус(ы|ов|ах)?)?", re.IGNORECASE)
_UNIT = re.compile(
    r"[mcdk]?m|met(er|re)s?|ft|feet|in|inch(es)?|rad|radians?|gon|%|percent|pct|[pkt][cs][fi]|([kmg] ?)?pa"
    r"|[мсд]?м|метр\w*|рад|([км] ?)?па|([kк] )?\w+ ?/ ?[\w^. ]+|[hv] ?: ?[hv]|1 ?: ?[mn]",
    re.IGNORECASE,
)
_NEWTONS = re.compile(r"[(\[]?([кk][нh]/|н/.+[23])", re.IGNORECASE)  # which look like the symbols kh and h
_SHARE_OF_FRICTION = re.compile(
    r".*?(?:δ|delta|[φф]0) ?/ ?(?:φ|ф|phi)'?\)?|wall friction ratio", re.IGNORECASE
)
_LOOK_ALIKES = str.maketrans("abcehkmoptxyһ", "авсенкмортхун")
# Done before Unicode's own folding, which would turn a raised zero, typed for degrees, into a digit.
_SIGNS = str.maketrans(
    {"⁰": "°", "º": "°", "˚": "°", "ß": "β", "′": "'", "’": "'", "\ufeff": "", "\u200b": "", "\xad": ""}
)
_HUMP = re.compile(r"(?<=[a-zа-я]{2})(?=[A-ZА-Я])")  # in FrictionAngle, but not in kN
_UNIT_WITHOUT_STROKE = re.compile(r"[ _](kn|t|kg|lb|кн|т)[ _]?(?:per[ _]?)?(m|ft|м)_?([23])$", re.IGNORECASE)
_LONGEST = 150


class Heading(NamedTuple):
    meaning: str
    unit: str = ""


def tidy(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text.translate(_SIGNS)).split())


def skeleton(name: str) -> str:
    """The same whatever the case, the spacing, and the alphabet of the letters that look alike."""
    return re.sub(r"[\s_.:*$'-]", "", tidy(name).casefold()).translate(_LOOK_ALIKES)


_BY_SYMBOL = {skeleton(symbol): name for name, symbols in _SYMBOLS.items() for symbol in symbols.split()}
_BY_NAME = {
    skeleton(spelling): meaning
    for meaning, spellings in (
        *((name, (name, *others.split("|"))) for name, others in _NAMES.items()),
        *((name, (name, quantity.field)) for name, quantity in QUANTITIES.items()),
        *((key.field, [key.name]) for key in keys_of("stability") if is_key(key.field) and not key.column),
    )
    for spelling in spellings
}


def read_stacked(texts: Sequence[str]) -> tuple[Heading | None, list[str]]:
    """Headings one over another: words over a symbol over a unit, or a group's name over its members.

    Also gives those of the texts that the reading leaves out, wholly or in part.
    """
    parts = [split_unit(text) for text in texts]
    unit = next((unit for _, unit in reversed(parts) if unit), "")
    for start in (at for at, (name, _) in enumerate(parts) if name):
        if found := read_heading(" ".join(name for name, _ in parts[start:] if name)):
            unit = found.unit or unit
            overruled = [own and own != unit and find_unit(own) != (find_unit(unit) or 0) for _, own in parts]
            unread = [text for at, text in enumerate(texts) if overruled[at] or (at < start and parts[at][0])]
            return found._replace(unit=unit), unread
        if _is_another_matter(parts[start][0]):
            break
    return None, []


def _is_another_matter(group: str) -> bool:
    """Under "Water" or "Foundation" a symbol loses its usual meaning."""
    ideas = [ideas_of(word) for word in group.casefold().split()]
    return None not in ideas and any(idea & _OTHER_MATTERS for idea in ideas if idea)


@lru_cache(4096)
def read_heading(text: str) -> Heading | None:
    if len(text) > _LONGEST:
        return None
    text = tidy(text)
    if _SHARE_OF_FRICTION.fullmatch(text):
        return Heading("wall_friction", "φ")
    if is_from_key(text):
        return None
    name, unit = split_unit(text)
    if meaning := _meaning(name):
        return Heading(meaning, unit)
    # What follows a comma or stands in brackets may be a unit that is not known. It must not be dropped.
    parted = re.fullmatch(r"(.+)[,(\[] ?([^\d ;|][^;|)]*?)[)\]]?", text)
    if parted and (meaning := _meaning(parted[1])):
        return Heading(meaning, parted[2].strip())
    return None


def split_unit(text: str) -> tuple[str, str]:
    """A heading's name and its unit. Either may be empty."""
    text = tidy(text[: _LONGEST + 1])
    is_name = skeleton(text) in _BY_NAME or skeleton(text) in _BY_SYMBOL or is_key(text)
    if is_name or _SHARE_OF_FRICTION.fullmatch(text):
        return text, ""
    if " " not in text:  # as a programmer writes it
        text = _UNIT_WITHOUT_STROKE.sub(r" \1/\2\3", _HUMP.sub(" ", text))
    if text == "0" or (looks_like_unit(text) and not _holds_symbol(text)):
        return "", _unit(text)
    for gap in re.finditer(r" (?:in|в) |[ _/,(\[]+|(?=[°%])", text):
        name, unit = text[: gap.start()], text[gap.end() :]
        if name and (looks_like_unit(unit) or (unit == "0" and "," in gap[0])) and not _holds_symbol(unit):
            return name, _unit(unit)
    return text, ""


def _holds_symbol(unit: str) -> bool:
    """As "h/m" does in "Height h/m"."""
    return "/" in unit and not _NEWTONS.match(unit) and bool(_meaning(unit.partition("/")[0]))


def _unit(text: str) -> str:
    word = text.strip("()[]., ")
    if _DEGREES.fullmatch(word):
        return "°"
    if word.casefold() in ("percent", "pct"):
        return "%"
    if word[:2].casefold() in ("k ", "к "):
        word = word[0] + word[2:]
    is_russian = re.search("[а-я]", word)
    return word.casefold().translate(_LOOK_ALIKES) if is_russian and re.search("[A-Za-z]", word) else word


def looks_like_unit(text: str) -> bool:
    word = tidy(text).strip("()[]., ")
    return word != "0" and bool(_DEGREES.fullmatch(word) or _UNIT.fullmatch(word))


def is_unit(text: str) -> bool:
    """Unlike “n/a”, which only looks like one."""
    name, unit = split_unit(text)
    return text != "0" and not name and ("/" not in unit or bool(find_unit(unit)))


def has_known_word(text: str) -> bool:
    return any(ideas_of(word) for word in re.findall(r"\w+", text[:_LONGEST].casefold()))


def _meaning(name: str) -> str | None:
    if meaning := _BY_NAME.get(skeleton(name)) or _BY_SYMBOL.get(skeleton(name)):
        return meaning
    if is_key(name.casefold()):
        return meaning_of(name.casefold())
    if reading := read_reading(name):
        return reading.meaning
    words = [word for word in re.split(r"[\s,.:;()\[\]*$–—-]+|_(?=\w{3})", name.casefold()) if word]
    if len(words) < 2:
        return _worded(words, None)
    for symbol, others in ((words[-1], words[:-1]), (words[0], words[1:])):
        if _is_symbol(symbol) and (meaning := _worded(others, _BY_SYMBOL.get(skeleton(symbol)))):
            return meaning
    whole = _BY_NAME.get(skeleton(" ".join(words[:-1]))) if _is_symbol(words[-1]) else None
    return whole or _worded(words, None)


def _is_symbol(word: str) -> bool:
    """A known one, or any single letter. A figure after the letter may mean a layer, so it must be 0."""
    return skeleton(word) in _BY_SYMBOL or bool(re.fullmatch(r"[^\W\d]0?'?|\?", word))


def _worded(words: Sequence[str], symbol: str | None) -> str | None:
    """The words decide, since books differ in their letters."""
    ideas = set[str]()
    for word in words:
        if (found := ideas_of(word)) is None:
            return None
        ideas |= found
    if meaning := meaning_of_ideas(ideas):
        return _NARROWED.get((meaning, symbol or ""), meaning)
    if symbol in _IDEA_OF_SYMBOL:
        return meaning_of_ideas(ideas.union(_IDEA_OF_SYMBOL[symbol].split()))
    if symbol == "base_coefficient" and ideas <= {"friction", "coefficient"}:
        return symbol
    return symbol if ideas <= _VAGUE else None
