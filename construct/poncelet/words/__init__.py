"""Every word that a user reads, from one catalogue a language: ``<code>.toml`` in this folder."""

import math
import re
from collections.abc import Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import rtoml

from poncelet.words import notation
from poncelet.words.spelling import Spelling, current
from poncelet.words.text import FACE_SLOT, Named, Run, Slot, Text, bold, composed, merged, named, parse, plain
from poncelet.words.units import ARCHITECTS_SCALES, INCHES_IN_FOOT, current_system

_FOLDER = Path(__file__).parent
_LINES = ("slope", "base", "slip")  # that another author's terms rename
_SUBJECT = re.compile(r"\{(\w+)\} = ")  # an entry that starts so is known by the symbol put in
_UNIT = re.compile(r"<([a-z_]+)>")
_TYPED_FIGURES = 8  # a value with more, and no format, was computed and is rounded
_NUMBERING = ("number", "face")  # the values that tell one of several like entries from the rest


class Phrase(NamedTuple):
    """Something to say once the language is known. It can be a value in another phrase."""

    key: str
    values: Mapping[str, object] = {}


class Words:
    """One language. With a `face`, point letters carry it as a subscript."""

    def __init__(self, lang: str, face: str = "") -> None:
        self.lang, self.face = lang, face

    def __contains__(self, key: str) -> bool:
        return key in catalogue(self.lang)

    def __call__(self, key: str, /, **values: object) -> Text:
        """The styled text of an entry."""
        entries, spelling = catalogue(self.lang), current()
        template = entries[key] if spelling.values else entries.get(f"symbolic.{key}", entries[key])
        entry = _entry(template, self.lang, current_system().name, spelling)
        values[FACE_SLOT] = self.face
        runs: list[Run] = []
        for part in entry.parts:
            runs += self._fill(part, values[part.name]) if isinstance(part, Slot) else (part,)
        if entry.subject and isinstance(symbol := values[entry.subject], Named):
            return named(merged(runs), symbol.key, symbol.suffix)
        for name in _NUMBERING:
            if isinstance(values.get(name), int):
                return named(merged(runs), key, f"-{values[name]}")
        return named(merged(runs), key)

    def say(self, key: str, /, **values: object) -> str:
        """An entry as plain text for a terminal, with minus signs that can be typed back in."""
        return plain(self(key, **values)).replace("−", "-").replace("\N{NO-BREAK SPACE}", " ")

    def number(self, value: float, spec: str = "") -> str:
        """Format by a Python `spec`, or by ``4s``: at least four figures, one of them a decimal."""
        spelling = current()
        if spec.endswith("s") and spelling.digits:
            value, spec = spelling.computed(value)
        elif spec.endswith("s") and not value:
            spec = ".0f"
        elif spec.endswith("s"):
            digits = math.floor(math.log10(abs(value))) + 1
            spec = f".{min(max(int(spec[:-1]) - digits, current_system().least_decimals), 9)}f"
        text = format(value, "z" + (spec or ".12g"))
        return text.replace(".", catalogue(self.lang)["language.decimal_mark"]).replace("-", "−")

    def result(self, value: float, spec: str) -> str:
        """A computed value by a `spec` with fixed decimals, unless the author has chosen the figures."""
        return self.number(*current().computed(value)) if current().digits else self.number(value, spec)

    def _quantity(self, value: float, spec: str) -> str:
        """In a catalogue, given values have a ``g`` format, and computed ones ``s`` or decimals."""
        if spec == "column":
            spec = f".{current_system().force_decimals}f"
            return self.result(value, spec) if math.isfinite(value) else self.number(value, spec)
        if not math.isfinite(value):
            return self.number(value, spec)
        if not spec and float(f"{value:.{_TYPED_FIGURES}g}") != float(f"{value:.12g}"):
            return self.number(round(value) if abs(value) >= 1000 else float(f"{value:.4g}"))
        if spec.endswith("g") and current().rounds_given:
            return self.number(*current().given(value, int(spec[1:-1])))
        if spec.endswith("f") and spec != ".0f":
            return self.result(value, spec)
        return self.number(value, spec)

    def _ratio(self, scale: float) -> str:
        """1:`scale`, and in feet also as a scale ruler names it, if one does."""
        ratio, feet = self.number(scale), scale / INCHES_IN_FOOT
        if current_system().in_feet and scale in ARCHITECTS_SCALES:
            return plain(self("units-us.scale", ratio=ratio, inches=ARCHITECTS_SCALES[int(scale)], feet=1))
        if current_system().in_feet and math.isclose(feet, round(feet, 1)):
            return plain(self("units-us.scale", ratio=ratio, inches=1, feet=feet))
        return f"1:{ratio}"

    def _fill(self, slot: Slot, value: Any) -> Text:
        if slot.spec == "ratio":
            value = self._ratio(value)
        if isinstance(value, Phrase):
            value = self(value.key, **value.values)
        if isinstance(value, tuple):
            return bold(value) if slot.style.bold else value
        text = self._quantity(value, slot.spec) if isinstance(value, int | float) else composed(str(value))
        return (Run(text, *slot.style[1:]),)


class _Entry(NamedTuple):
    """An entry of a catalogue, ready for its values."""

    parts: tuple[Run | Slot, ...]
    subject: str  # the value by whose symbol it is known, if any


@lru_cache(maxsize=4096)
def _entry(template: str, lang: str, system: str, spelling: Spelling) -> _Entry:
    subject = _SUBJECT.match(template)
    if not spelling.values:
        template = notation.without_values(template)
    template = _in_units(template, lang, system)
    if spelling.terms:
        template = _in_terms(template, lang, spelling.terms)
    if spelling.symbols:
        template = notation.in_notation(template, renamings(spelling.symbols, lang))
    return _Entry(parse(template, spelling.letters), subject[1] if subject else "")


@lru_cache(maxsize=16)
def renamings(symbols: notation.Symbols, lang: str) -> Mapping[str, str]:
    return notation.renamings(symbols, catalogue(lang))


def _in_units(template: str, lang: str, system: str) -> str:
    """With the system's unit in place of each ``<kind>``. Other words in angle brackets stay."""
    entries = catalogue(lang)
    return _UNIT.sub(lambda found: entries.get(f"units-{system}.{found[1]}", found[0]), template)


def _in_terms(template: str, lang: str, terms: str) -> str:
    """With the lines under another author's names. The catalogue has a pattern for each of ours."""
    entries = catalogue(lang)
    for line in _LINES:
        ours, theirs = entries[f"{terms}.{line}-ours"], entries[f"{terms}.{line}"]

        def renamed(found: re.Match[str], theirs: str = theirs) -> str:
            name = found.expand(theirs)
            return name[0].upper() + name[1:] if found[0][0].isupper() else name

        template = re.sub(ours, renamed, template, flags=re.IGNORECASE)
    return template


@cache
def languages() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in _FOLDER.glob("*.toml")))


@cache
def catalogue(lang: str) -> Mapping[str, str]:
    """Every entry of a language, by ``section.key``."""
    sections = rtoml.loads((_FOLDER / f"{lang}.toml").read_text(encoding="utf-8"))
    return {f"{name}.{key}": text for name, entries in sections.items() for key, text in entries.items()}


def listed(words: Words, *items: Text) -> Text:
    """On one line, parted as the language parts a list."""
    separator = Run(words.say("language.list_separator"))
    return tuple(run for item in items if item for run in (separator, *item))[1:]
