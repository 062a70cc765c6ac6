"""An entry of a catalogue in an author's notation, or with its symbols alone."""

import re
from collections.abc import Mapping

Symbols = tuple[tuple[str, str], ...]
"""Pairs of a label's name, or of our symbol, and the symbol to show for it."""

_NOT_OF_THEIR_LETTER = ("wall-friction", "crack", "conditions-factor", "reliability-factor")
_LETTER = r"[^\W\d_²³]"
# Function names and values are matched only to be passed over.
_TOKEN = re.compile(
    rf"\{{[^}}]*\}}|_\([^)]*\)|_\w|sin|cos|tan|cot|c?tg|exp|ln|max|min|({_LETTER})(′*)(_\([^)]*\)|_\w)?"
)
_PARTS = re.compile(r"([^_′]+)(′*)(?:_\(?([^)]*)\)?)?")
_FORMULA = re.compile(r"(@?)\$([^$]*)\$")
_LEADING_SYMBOL = re.compile(rf"\$({_LETTER}′*(?:_\([^)]*\)|_\w)?)(?:_\{{\w+\}})?\$(?: = |$)")

_NUMBER = r"\{\w+:[^}]+\}"
_VALUE = rf"(?:\*\*{_NUMBER}(?:°|\s<\w+>)?\*\*|{_NUMBER}(?:°|\s<\w+>)?)"
_STATED = re.compile(rf"\s=\s{_VALUE}")
_MEASURED = re.compile(rf"(?:[:;]|,(?: \w+)?) @[^@]+@ = {_VALUE}(?=\.$)")  # a caption's closing length
_LAST_VALUE = re.compile(rf"[:,]?\s*{_VALUE}$")
_AXIS_UNIT = re.compile(r", (?:<\w+>|°)$")


def symbols_named(name: str, entries: Mapping[str, str]) -> list[str]:
    """Ours for a label's name: that of ``[notation]``, or else the one with which such a label starts."""
    if f"notation.{name}" in entries:
        return [entries[f"notation.{name}"]]
    labels = (
        text
        for key, text in entries.items()
        if key.rpartition(".")[2].replace("_", "-").removesuffix("-symbol") == name
        and not key.startswith("report")
    )
    found = [start[1] for text in labels if (start := _LEADING_SYMBOL.match(text))]
    return found or [name] * any(name in symbols_in(text) for text in entries.values() if name in text)


def symbols_in(template: str) -> list[str]:
    formulas = [source for in_name, source in _FORMULA.findall(template) if not in_name]
    return [token[0] for source in formulas for token in _TOKEN.finditer(source) if token[1]]


def renamings(symbols: Symbols, entries: Mapping[str, str]) -> dict[str, str]:
    """From ours to theirs. A few symbols are kept from following their bare letter."""
    apart = [entries[f"notation.{name}"] for name in _NOT_OF_THEIR_LETTER]
    asked = {ours: theirs for name, theirs in symbols for ours in symbols_named(name, entries)}
    return {symbol: symbol for symbol in apart} | asked


def renamed(symbol: str, table: Mapping[str, str]) -> str:
    """A subscript or a prime goes along with its letter: γ_sat follows γ."""
    if symbol in table:
        return table[symbol]
    letter, primes, index = split(symbol)
    if letter not in table:
        return symbol
    new, own_primes, own_index = split(table[letter])
    return joined(new, max(primes, own_primes), own_index + index)


def split(symbol: str) -> tuple[str, str, str]:
    """Its letters, its primes and its subscript."""
    parts = _PARTS.fullmatch(symbol)
    assert parts
    return parts[1], parts[2], parts[3] or ""


def joined(letters: str, primes: str, index: str) -> str:
    return letters + primes + (f"_({index})" if index else "")


def in_notation(template: str, table: Mapping[str, str]) -> str:
    """A formula that follows a point's letter is part of a segment's name, and stays."""

    def token(found: re.Match[str]) -> str:
        return renamed(found[0], table) if found[1] else found[0]

    return _FORMULA.sub(lambda found: found[0] if found[1] else f"${_TOKEN.sub(token, found[2])}$", template)


def without_values(template: str) -> str:
    """Nothing is left of an entry that is only a number, or of a sentence that needs its numbers."""
    for pattern in (_MEASURED, _STATED, _LAST_VALUE, _AXIS_UNIT):
        template = pattern.sub("", template)
    return "" if re.search(_NUMBER, template) or not template.strip("* ") else template
