"""Every word that a user reads, from one catalogue a language: ``<code>.toml`` in this folder."""

import math
import tomllib
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from poncelet.words.text import FACE_SLOT, Run, Slot, Text, bold, merged, parse, plain

_FOLDER = Path(__file__).parent
_FIXED: dict[tuple[str, str], Text] = {}  # entries that take no values, by template and face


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
        template = catalogue(self.lang)[key]
        if values:
            return self._filled(template, values)
        if (template, self.face) not in _FIXED:
            _FIXED[template, self.face] = self._filled(template, {})
        return _FIXED[template, self.face]

    def _filled(self, template: str, values: dict[str, object]) -> Text:
        values[FACE_SLOT] = self.face
        runs: list[Run] = []
        for part in parse(template):
            runs += self._fill(part, values[part.name]) if isinstance(part, Slot) else (part,)
        return merged(runs)

    def say(self, key: str, /, **values: object) -> str:
        """An entry as plain text for a terminal, with minus signs that can be typed back in."""
        return plain(self(key, **values)).replace("−", "-").replace("\N{NO-BREAK SPACE}", " ")

    def number(self, value: float, spec: str = "") -> str:
        """Format by a Python `spec`, or by ``4s``: at least four figures, one of them a decimal."""
        if spec.endswith("s") and not value:
            spec = ".0f"
        elif spec.endswith("s"):
            digits = math.floor(math.log10(abs(value))) + 1
            spec = f".{min(max(int(spec[:-1]) - digits, 1), 9)}f"
        text = format(value, "z" + (spec or ".12g"))
        return text.replace(".", catalogue(self.lang)["language.decimal_mark"]).replace("-", "−")

    def _fill(self, slot: Slot, value: Any) -> Text:
        if isinstance(value, Phrase):
            value = self(value.key, **value.values)
        if isinstance(value, tuple):
            return bold(value) if slot.style.bold else value
        text = self.number(value, slot.spec) if isinstance(value, int | float) else str(value)
        return (Run(text, *slot.style[1:]),)


@cache
def languages() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in _FOLDER.glob("*.toml")))


@cache
def catalogue(lang: str) -> Mapping[str, str]:
    """Every entry of a language, by ``section.key``."""
    sections = tomllib.loads((_FOLDER / f"{lang}.toml").read_text(encoding="utf-8"))
    return {f"{name}.{key}": text for name, entries in sections.items() for key, text in entries.items()}


def listed(words: Words, *items: Text) -> Text:
    """On one line, parted as the language parts a list."""
    separator = Run(words.say("language.list_separator"))
    return tuple(run for item in items for run in (separator, *item))[1:]
