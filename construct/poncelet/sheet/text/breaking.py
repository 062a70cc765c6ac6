"""Breaking text into lines."""

import re
from collections.abc import Callable, Iterator, Sequence

from poncelet.sheet.text.glyphs import set_text
from poncelet.words.text import UNIT, Run, Text, merged, plain

_OPERATORS = tuple("=×·+−/<>≤≥≈±")
_FUNCTIONS = ("sin", "cos", "tan", "cot", "tg", "ctg")
_LONGEST_FORMULA = 16  # type sizes: a longer one may break, rather than leave a line half empty

_Bond = Callable[[str, str], bool]
"""Whether a word and the next stay on one line."""


def broken(text: Text, width: float, size: float) -> list[Text]:
    """At spaces, but not within a short formula. A word longer than the line is broken anywhere."""
    lines: list[list[Run]] = [[]]
    used = 0.0
    for word in _unbreakable(text, width, size):
        if lines[-1] and used + _width(word, size) > width:
            lines.append([])
            used = 0.0
        lines[-1] += word
        used += set_text(word, size).advance
    return [_trimmed(line) for line in lines]


def _trimmed(runs: Sequence[Run]) -> Text:
    return merged([*runs[:-1], *(run._replace(text=run.text.rstrip(" ")) for run in runs[-1:])])


def _width(word: Text, size: float) -> float:
    return set_text(_trimmed(word), size).advance


def _unbreakable(text: Text, width: float, size: float) -> Iterator[Text]:
    for formula in _groups(text, _in_formula):
        if _width(formula, size) <= min(width, _LONGEST_FORMULA * size):
            yield formula
            continue
        for term in _groups(formula, _in_term):
            if _width(term, size) <= width:
                yield term
            else:
                yield from _words_or_letters(term, width, size)


def _words_or_letters(text: Text, width: float, size: float) -> Iterator[Text]:
    for word in _words(text):
        if _width(word, size) <= width:
            yield word
        else:
            yield from ((run._replace(text=letter),) for run in word for letter in run.text)


def _words(text: Text) -> list[Text]:
    """Each with the spaces after it."""
    words: list[list[Run]] = [[]]
    for run in text:
        for piece in re.findall(r"[^ ]+ *| +", run.text):
            if words[-1] and words[-1][-1].text.endswith(" ") and not piece.startswith(" "):
                words.append([])
            words[-1].append(run._replace(text=piece))
    return [tuple(word) for word in words if word]


def _groups(text: Text, bond: _Bond) -> list[Text]:
    groups: list[Text] = []
    before = ""
    for word in _words(text):
        letters = plain(word).strip(" ")
        if groups and bond(before, letters):
            groups[-1] += word
        else:
            groups.append(word)
        before = letters
    return groups


def _in_term(before: str, word: str) -> bool:
    """Even a long formula holds at a product, before a sign, and between a number and its unit."""
    has_unit = before[-1:].isdigit() and bool(UNIT.match(word))
    return has_unit or word in _OPERATORS or before in ("×", "·") or before in _FUNCTIONS


def _in_formula(before: str, word: str) -> bool:
    return _in_term(before, word) or before in _OPERATORS or word in _FUNCTIONS
