"""What an unknown key was meant to be: by its meaning first, and only then by one slip of the fingers."""

import re
from collections.abc import Collection, Mapping

from poncelet.errors import InputError, reworded
from poncelet.problem.numbers import shown
from poncelet.problem.spelling.choices import folded, tidy
from poncelet.words import Phrase

Schema = Mapping[str, Collection[str]]

_LONGEST_KEY = 60
# A slip in a shorter word too often makes another word: kv and kh, stem and step.
_SHORTEST_MISTYPED, _SHORTEST_MISTYPED_AND_MISPLACED = 4, 6
_FILLERS = {"of", "the", "deg", "degrees", "m", "ft", "kpa", "kn", "m2", "m3", "psf", "pcf"}
_DELTA = "delta|δ|дельта"
_ANY_ANGLE = "alpha|alfa|α|альфа|theta|θ|angle|угол|inclination|наклон|угол наклона"
_DENSITY = "density|bulk density|rho|ρ|плотность"
# Of several keys, the one in the table at hand is meant, or else the first.
_MEANINGS = {
    "soil.friction stability.base_friction": "phi|φ|ɸ|ф|fi|фи",
    "soil.friction": "internal friction|internal friction angle|shearing resistance angle"
    "|угол внутреннего трения|внутреннее трение",
    "soil.friction wall.friction silo.wall_friction stability.base_friction": "friction|friction angle"
    "|трение|угол трения",
    "wall.friction soil.wall_friction silo.wall_friction": "wall friction|wall friction angle|phi0|φ0|ф0|fi0"
    "|phi w|roughness|interface friction|трение о стену|угол трения о стену",
    "soil.unit_weight water.unit_weight stability.unit_weight": "unit weight|gamma|gama|γ|ɣ|гамма|weight"
    f"|specific weight|bulk unit weight|dry unit weight|удельный вес|объемный вес|вес|{_DENSITY}",
    "soil.saturated_unit_weight": "gamma sat|γsat|γ sat|sat unit weight|saturated|saturated weight",
    "water.unit_weight": "gamma w|γw|γ w|удельный вес воды",
    "stability.unit_weight": "gamma c|gamma concrete|concrete unit weight|удельный вес бетона",
    "soil.cohesion stability.base_cohesion": "cohesion|c|cu|su|сцепление|удельное сцепление",
    "soil.ocr": "overconsolidation|overconsolidation ratio|коэффициент переуплотнения",
    "soil.rest_coefficient": "k0|ko|k 0|λ0|at rest coefficient|коэффициент давления покоя",
    "wall.adhesion": "ca|cw|c a|c w|адгезия",
    "wall.height wall.face.height soil.thickness silo.depth drawing.height": "height|h|высота",
    "wall.height": "высота стены|высота стенки",
    "wall.batter wall.face.batter silo.batter": "batter|epsilon|eps|ε|rake|наклон грани|наклон стены",
    "ground.slope": "beta|β|бета|i|slope angle|backfill slope|backfill angle|backslope|уклон|откос"
    "|уклон засыпки|угол откоса",
    "ground.surcharge load.pressure silo.surcharge": "surcharge|q|udl|uniform load|surcharge load|нагрузка"
    "|пригрузка",
    "load.force": "p|line load|сила",
    "load.offset": "distance|x|расстояние",
    "load.width silo.width stability.base_width drawing.width": "width|b|ширина",
    "silo.width": "diameter|диаметр",
    "water.depth soil.thickness silo.depth stability.embedment": "depth|глубина",
    "soil.thickness": "толщина|мощность",
    "water.depth": "water table|water level|gwl|gwt|угв|уровень воды",
    "stability.base_coefficient": "mu|μ|friction coefficient|коэффициент трения",
    "stability.crest_width": "top width|crest|ширина поверху",
    "seismic.kh": "k h",
    "seismic.kv": "k v",
    "title soil.name": "title|name|название|имя",
    "side": "сторона|давление|state",
    "method": "метод|theory",
    "units": "единицы",
    "wall": "стена|стенка",
    "soil": "грунт|засыпка|backfill|fill|layer|layers|слой",
    "ground": "поверхность|surface|terrain",
    "water": "вода|groundwater",
    "seismic": "earthquake|сейсмика",
    "stability": "устойчивость",
    "silo": "силос",
    "drawing": "чертеж|рисунок",
    "report": "отчет|записка|title block",
    "report.project": "job|проект|объект",
    "report.number": "job number|document number|шифр",
    "report.revision": "rev|редакция",
    "report.date": "дата",
    "report.author": "prepared by|engineer|автор|разработал",
    "report.checker": "checked by|проверил",
    "report.remarks": "comments|примечания",
    "drawing.lang": "language|язык",
    "drawing.scale measured.scale": "scale|масштаб",
}


def unknown_key(typed: object, path: str, schema: Schema) -> InputError:
    """For a key that the table at `path`, such as ``soil[2]``, does not have."""
    key, table = tidy(typed), re.sub(r"\[\d+\]", "", path)
    name = key if key.isprintable() and len(key) <= _LONGEST_KEY else shown(key)
    field, known = f"{path}.{name}".lstrip("."), ", ".join(schema[table])
    gist = _gist(key[:_LONGEST_KEY])
    if gist in _gists(_DELTA):
        return InputError("ambiguous-delta", field)

    def worded(wording: str, **values: object) -> InputError:
        phrase = Phrase(f"mistyped.{wording}", {"field": field, "known": known, **values})
        return reworded(InputError("unknown-key", field), phrase)

    if gist in _gists(_ANY_ANGLE):
        return worded("which-angle")
    meant = _meant(gist, table, schema)
    if meant is None:
        return worded("no-such-key")
    home, _, right = meant.rpartition(".")
    nearest = f"{path}.{right}".lstrip(".") if home == table else meant
    if gist in _gists(_DENSITY):
        return worded("density", nearest=nearest)
    if home == table:
        return InputError("unknown-key", field, nearest=nearest, known=known)
    if meant in schema and not home:
        return worded("own-table", nearest=nearest)
    return worded("other-table" if home else "top-of-file", nearest=nearest, key=right, table=home)


def _gist(key: str) -> str:
    """Without word order, primes and units: "angle of friction" is "friction_angle_deg"."""
    words = re.split(r"[_.,()]", re.sub("['′’]", "", key).replace("ё", "е"))
    return "_".join(sorted(folded(word) for word in words if word and word not in _FILLERS))


def _gists(spellings: str) -> list[str]:
    return [_gist(tidy(spelling)) for spelling in spellings.split("|")]


def _table_of(field: str) -> str:
    return field.rpartition(".")[0]


def _vocabulary(schema: Schema) -> dict[str, list[str]]:
    """The keys that each word may stand for, the likeliest first."""
    fields = [f"{table}.{key}".lstrip(".") for table in schema for key in schema[table]]
    vocabulary: dict[str, list[str]] = {}
    for meanings, spellings in _MEANINGS.items():
        for gist in _gists(spellings):
            vocabulary.setdefault(gist, []).extend(field for field in meanings.split() if field in fields)
    for field in fields:
        vocabulary.setdefault(_gist(field.rpartition(".")[2]), []).append(field)
    for gist, meant in list(vocabulary.items()):
        for field in meant:  # with its table's name: soil_phi, wall_height
            vocabulary.setdefault(_gist(f"{_table_of(field)}_{gist}"), [field])
    return {gist: meant for gist, meant in vocabulary.items() if meant}


def _meant(gist: str, table: str, schema: Schema) -> str | None:
    vocabulary = _vocabulary(schema)

    def likeliest(word: str) -> str:
        return min(vocabulary[word], key=lambda field: _table_of(field) != table)

    if gist in vocabulary:
        return likeliest(gist)
    near = {likeliest(word) for word in vocabulary if one_slip_apart(gist, word)}
    here = {field for field in near if _table_of(field) == table}
    if here or len(gist) < _SHORTEST_MISTYPED_AND_MISPLACED:
        near = here
    return near.pop() if len(near) == 1 else None


def one_slip_apart(typed: str, word: str) -> bool:
    """A letter dropped, added, changed, or swapped with the next."""
    if min(len(typed), len(word)) < _SHORTEST_MISTYPED:
        return False
    while typed and word and typed[0] == word[0]:
        typed, word = typed[1:], word[1:]
    swapped = typed[:2][::-1] + typed[2:]
    return word in (typed[1:], swapped) or word[1:] in (typed, typed[1:])
