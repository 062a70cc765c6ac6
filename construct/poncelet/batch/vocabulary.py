"""The ordinary words of a heading, English and Russian, and the quantity that they name together.

A word that is not listed leaves the heading unread: "height of action" is no height.
"""

import re

from poncelet.problem.keys import KEYS

_IDEAS = {
    "": r"of|the|an?|to|on|at|in|from|with|and|between|against|for|per|angles?|ang|moist"
    r"|total|full|overall|effective|design|retaining|uniform(ly)?|distributed|intensity|value|internal|int"
    r"|угол|угл\w+|уг|о|об|по|на|к|у|от|с|со|и|в|между|общ\w+|полн\w+"
    r"|расч[её]тн\w+|нормативн\w+|подпорн\w+|равномерн\w+|распредел\w*|интенсивн\w+|внутр\w*|временн\w+",
    "unit": r"unit|specific|bulk|удельн\w+|уд|объ[её]мн\w+",
    "height": r"height|ht|высот\w|выс",
    "weight": r"weight|wt|density|вес|плотность",
    "friction": r"frictional|friction|frict?|shearing|resistance|трени\w|тр",
    "wall": r"walls?|interface|external|стен\w*|внешн\w+|контакт\w*",
    "soil": r"soils?|backfill|fill|ground|earth|sand|clay|retained|terrain|грунт\w*|засыпк\w|песк\w|песок",
    "surface": r"surface|поверхност\w+",
    "slope": r"slope|gradient|уклон\w?|откос\w?",
    "lean": r"inclination|tilt|lean|наклон\w?|отклонени\w",
    "batter": r"batter",
    "back": r"back|rear|задн\w+|тыл\w+|напорн\w+",
    "face": r"face|part|гран[ьи]|част[ьи]|участ\w+",
    "load": r"surcharge|loads?|loading|udl|нагрузк\w|пригрузк?\w?",
    "pressure": r"pressure",
    "cohesion": r"cohesion|undrained|сцеплени\w",
    "adhesion": r"adhesion|адгези\w",
    "upper": r"upper|верхн\w+",
    "lower": r"lower|нижн\w+",
    "width": r"width|ширин\w",
    "thickness": r"thickness|толщин\w",
    "crest": r"crest|top|верх[уа]?|поверху|гребн\w+",
    "base": r"base|bottom|foundation|footing|подошв\w+|основани\w+|низ[уа]?|понизу|фундамент\w*",
    "toe": r"toe|носо?к\w?",
    "heel": r"heel|пят\w+",
    "ledge": r"projection|length|консол\w+|вылет\w?|длин\w",
    "slab": r"slab|плит\w",
    "front": r"front|передн\w+|лицев\w+",
    "coefficient": r"coefficient|coeff?|коэффициент|коэфф?",
    "concrete": r"concrete|masonry|material|бетон\w?|кладк\w|материал\w?",
    "depth": r"depth|глубин\w",
    "embedment": r"embedment|заглублени\w|заложени\w",
    "water": r"water|groundwater|table|вод\w?|грунтовых",
    "saturated": r"saturated|sat|водонасыщ\w+|насыщ\w+",
    "vertical": r"vertical|вертикал\w+",
    "horizontal": r"horizontal|горизонт\w*",
}
# An earlier idea wins, so the word for groundwater is kept from the soil's.
_WORDS = [(idea, re.compile(_IDEAS[idea])) for idea in sorted(_IDEAS, key=lambda idea: idea == "soil")]
# A meaning, the ideas that it needs (one of each group), and those that may come with them.
_RULES = (
    *((key.column or key.field, *rule) for key in KEYS.values() for rule in key.ideas),
    ("upper_height", "height upper", "wall face back"),
    ("lower_batter", "batter|lean|slope lower", "wall back face vertical"),
)


def ideas_of(word: str) -> set[str] | None:
    """Nothing for a word that only joins others, and None for an unknown one."""
    return next(({idea} - {""} for idea, pattern in _WORDS if pattern.fullmatch(word)), None)


def meaning_of_ideas(ideas: set[str]) -> str | None:
    for meaning, needed, optional in _RULES:
        groups = [set(group.split("|")) for group in needed.split()]
        if all(ideas & group for group in groups) and ideas <= set(optional.split()).union(*groups):
            return meaning
    return None
