"""What one heading means: a flag's name, a word or a symbol, and perhaps a unit."""

import re
import unicodedata
from typing import NamedTuple

from poncelet.problem.numbers import FRICTION, INCLINATION, PRESSURE, SIZE, UNIT_WEIGHT, Range, is_unit


class Quantity(NamedTuple):
    field: str  # in a problem file
    allowed: Range
    symbol: str


QUANTITIES = {
    "height": Quantity("wall.height", SIZE, "h"),
    "upper_height": Quantity("wall.face[1].height", SIZE, "h1"),
    "unit_weight": Quantity("soil.unit_weight", UNIT_WEIGHT, "γ"),
    "batter": Quantity("wall.batter", INCLINATION, "ε"),
    "slope": Quantity("ground.slope", INCLINATION, "β"),
    "friction": Quantity("soil.friction", FRICTION, "φ"),
    "wall_friction": Quantity("wall.friction", INCLINATION, "φ0"),
    "surcharge": Quantity("ground.surcharge", PRESSURE, "q"),
}
DELTA = "delta"  # the batter or the wall friction, as the other columns decide
_OTHER_NAMES = {
    "name": "variant|variant no|вариант|вар|номер варианта|№ варианта|вариант №|имя|фио|student|студент",
    "number": "№|№ п/п|#|id|номер",
    "title": "название",
    "side": "сторона|давление",
    "height": "высота|высота стены|высота стенки",
    "unit_weight": "gamma|ɣ|гамма|удельный вес|удельный вес грунта",
    "batter": "epsilon|наклон грани",
    "slope": "beta|бета|уклон|уклон засыпки",
    "friction": "phi|ф|ɸ|фи|friction angle|угол трения|угол внутреннего трения",
    "wall_friction": "phi0|ф0|ɸ0|фи0|φo|фo|трение о стену|угол трения о стену",
    "surcharge": "нагрузка|пригрузка",
    DELTA: "δ|дельта",
}
_FOREIGN_UNIT = re.compile(
    r"mm|cm|dm|km|ft|feet|in|inch|rad|radians?|gon|%|pcf|psf|psi|ksf|[mg]?pa|мм|см|дм|рад|м?па|\w+/\w+",
    re.IGNORECASE,
)
_LOOK_ALIKES = str.maketrans("abcehkmoptxyһ", "авсенкмортхун")
# Done before Unicode's own folding, which would turn a raised zero, typed for degrees, into a digit.
_SIGNS = str.maketrans({"⁰": "°", "º": "°", "˚": "°", "ß": "β", "\ufeff": "", "\u200b": ""})
_LONGEST = 100


class Heading(NamedTuple):
    meaning: str
    unit: str


def _tidy(text: str) -> str:
    return unicodedata.normalize("NFKC", text.translate(_SIGNS)).strip()


def _skeleton(name: str) -> str:
    """The same whatever the case, the spacing, and the alphabet of the letters that look alike."""
    return re.sub(r"[\s_.:*$'-]", "", _tidy(name).casefold()).translate(_LOOK_ALIKES)


_MEANINGS = {
    _skeleton(spelling): meaning
    for meaning, spellings in (
        *((name, (name, *others.split("|"))) for name, others in _OTHER_NAMES.items()),
        *((name, (name, quantity.field, quantity.symbol)) for name, quantity in QUANTITIES.items()),
    )
    for spelling in spellings
}


def read_heading(cell: object) -> Heading | None:
    if not isinstance(cell, str) or len(cell) > _LONGEST:
        return None
    text = " ".join(_tidy(cell).split())
    if meaning := _meaning(text):
        return Heading(meaning, "")
    parted = re.fullmatch(r"(.+?)[,(\[](.*?)[)\]]?", text)
    if parted and (meaning := _meaning(parted[1])):
        return Heading(meaning, parted[2].strip())
    # Without a comma or a bracket, only what is plainly a unit is one: "height of action" is no height.
    for gap in re.finditer(r"[ _/]+|(?=°)", text):
        name, unit = text[: gap.start()], text[gap.end() :]
        if looks_like_unit(unit) and (meaning := _meaning(name)):
            return Heading(meaning, unit)
    return None


def _meaning(name: str) -> str | None:
    """A name, a symbol, or a name followed by its symbol."""
    if meaning := _MEANINGS.get(_skeleton(name)):
        return meaning
    words, _, symbol = name.strip().rpartition(" ")
    first, second = _MEANINGS.get(_skeleton(words)), _MEANINGS.get(_skeleton(symbol))
    return first if first == second or (second == DELTA and first in ("batter", "wall_friction")) else None


def spells(text: str, unit: str) -> bool:
    word = _tidy(text).casefold().strip("()[].")
    if unit == "°" and word in ("0", "о", "гр", "градус", "градусы", "градусов"):
        return True
    return is_unit(word, unit) or is_unit(word.translate(_LOOK_ALIKES), unit)


def looks_like_unit(text: str) -> bool:
    word = _tidy(text).strip("()[].")
    ours = any(spells(word, quantity.allowed.unit) for quantity in QUANTITIES.values())
    return word != "0" and (ours or bool(_FOREIGN_UNIT.fullmatch(word)))
