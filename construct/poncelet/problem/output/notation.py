"""Reading [drawing.symbols], and the spelling that a problem's figures and notes share."""

import re
import unicodedata
from collections.abc import Mapping

from poncelet.errors import InputError
from poncelet.problem.model import DrawingOptions, Problem
from poncelet.problem.numbers import shown
from poncelet.words import catalogue, languages
from poncelet.words.notation import Symbols, joined, split, symbols_named
from poncelet.words.spelling import Spelling

_MOST_SYMBOLS = 60
_SYMBOL = re.compile(r"([^\W\d_]{1,3})(′{0,2})(?:_[({]?([\w,]{1,8})[)}]?|(\d{1,2}))?(′{0,2})")
_TYPED = str.maketrans("'’₀₁₂₃₄₅₆₇₈₉ₐₚ", "′′0123456789ap", "$ ")
_SIDES = {"a": "active", "а": "active", "p": "passive", "п": "passive", "0": "rest"}  # by a subscript
_NEVER_TOGETHER = ({"batter", "back-angle"}, {"force", "active-force"}, {"force", "passive-force"})
_OF_A_SIDE = ("force", "coefficient")


def read_symbols(raw: object, field: str) -> dict[str, str]:
    """A table, or as a flag has it, "batter=α,force=E_a"."""
    if isinstance(raw, str) and "=" in raw:
        pairs = [part.partition("=")[::2] for part in re.split(r"[,;](?=[^=,;]*=)", raw)]
    elif isinstance(raw, Mapping):
        pairs = list(raw.items())
    else:
        raise InputError("not-a-table", field, value=shown(raw))
    if len(pairs) > _MOST_SYMBOLS:
        raise InputError("too-many", field, count=len(pairs), limit=_MOST_SYMBOLS)
    symbols: dict[str, str] = {}
    for typed, value in pairs:
        name = _name(str(typed).strip(), field)
        if name in symbols:
            raise InputError("duplicate-key", f"{field}.{name}")
        symbol = _symbol(value, f"{field}.{name}")
        twin = next((other for other, taken in symbols.items() if taken == symbol), None)
        if twin and {twin, name} not in _NEVER_TOGETHER:
            raise InputError("symbol-twice", field, first=twin, second=name, symbol=value)
        symbols[name] = symbol
    return symbols


def _name(typed: str, field: str) -> str:
    """A label's name, or one of our symbols."""
    name = re.sub("[_ ]", "-", typed.lower())
    for each in (name, typed) if len(typed.partition("_")[0]) > 1 else (typed,):
        if each and any(symbols_named(each, catalogue(lang)) for lang in languages()):
            return each
    names = [key.removeprefix("notation.") for key in catalogue("en") if key.startswith("notation.")]
    raise InputError("unknown-symbol", field, value=shown(typed), options=", ".join(names))


def _symbol(value: object, field: str) -> str:
    text = re.sub("(?<![_₀-₉])(?=[₀-₉ₐₚ])", "_", unicodedata.normalize("NFC", str(value)))
    parts = _SYMBOL.fullmatch(text.translate(_TYPED))
    if not isinstance(value, str) or not parts:
        raise InputError("not-a-symbol", field, value=shown(value))
    letters, primes, index, digits, late_primes = parts.groups("")
    symbol = joined(letters, primes + late_primes, index + digits)
    return re.sub(r"\((.)\)", r"\1", symbol)


def spelling_of(problem: Problem | None, options: DrawingOptions | None = None) -> Spelling:
    """For a text about the problem or, given the `options` of one, for a figure."""
    own = options or (problem.drawing if problem else DrawingOptions())
    side = "silo" if problem and problem.silo else problem.side if problem else "active"
    symbols = dict(_by_side(own.symbols, side))
    if "batter" in symbols and problem and all(face.by_back_angle for face in problem.wall.faces):
        symbols.setdefault("back-angle", symbols.pop("batter"))  # whose label is named so too
    spelling = Spelling(own.renaming, own.terms, symbols=tuple(symbols.items()))
    return spelling._replace(digits=own.digits, rounds_given=True, values=own.values) if options else spelling


def _by_side(symbols: Symbols, side: str) -> Symbols:
    """A force's symbol is that of one side. The other forces take its letter, and keep their subscripts."""
    found = {}
    for name, symbol in symbols:
        if name in _OF_A_SIDE and side != "silo":
            letters, primes, index = split(symbol)
            found[name] = letters + primes
            owner = _SIDES.get(index, "active" if index and side == "both" else side)
            if owner != "both":
                found.setdefault(f"{owner}-{name}", symbol)
        else:
            found[f"{side}-{name}" if f"notation.{side}-{name}" in catalogue("en") else name] = symbol
    return tuple(found.items())
