"""What an unknown key was meant to be: by its meaning first, and only then by one slip of the fingers."""

import re
from collections.abc import Collection, Mapping

from poncelet.errors import InputError, reworded
from poncelet.problem.keys import KEYS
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
    """The keys that each word may stand for. The one in the table at hand is meant, or else the first."""
    fields = [f"{table}.{key}".lstrip(".") for table in schema for key in schema[table]]
    vocabulary: dict[str, list[str]] = {}
    declared = [KEYS[field] for field in fields if field in KEYS]
    names = [(key.field, key.also) for key in declared]
    names += [(field, field.rpartition(".")[2]) for field in fields]
    names += [(key.field, key.also_here) for key in declared]
    for field, spellings in names:
        for gist in filter(None, _gists(spellings)):
            vocabulary.setdefault(gist, []).append(field)
    for gist, meant in list(vocabulary.items()):
        for field in meant:  # with its table's name: soil_phi, wall_height
            vocabulary.setdefault(_gist(f"{_table_of(field)}_{gist}"), [field])
    return vocabulary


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
