"""Styled text, and the small markup in which the catalogues write it.

``$K_a$``      symbols: letters italic; digits, function names and subscripts upright; ``^2`` is a power
``@BE′@``      point letters: italic, each with the subscript of its wall face
``**bold**``
``<length>``   a unit, which the current system supplies: a key of ``[units-si]``
``{n:ratio}``  a scale, 1:n
``{n:column}`` a force in a table, with the decimals that its unit needs
``{name:.1f}`` a value. Values are put in after the markup is read, so users' text is never markup.
"""

import re
import unicodedata
from typing import NamedTuple

from poncelet.words.spelling import current


class Run(NamedTuple):
    """A stretch of text in one style."""

    text: str
    italic: bool = False
    bold: bool = False
    subscript: bool = False
    superscript: bool = False


Text = tuple[Run, ...]


class Named(tuple[Run, ...]):
    """Text that knows what it says, by a catalogue's key or a point's letter. Labels are named from it."""

    key: str
    suffix: str  # tells it from its like: the number of its face or layer


def named(text: Text, key: str, suffix: str = "") -> Text:
    known = Named(text)
    known.key, known.suffix = key, suffix
    return known


class Slot(NamedTuple):
    """Where a template takes a value."""

    name: str
    spec: str
    style: Run


UNIT = re.compile(r"(m|mm|kN|kPa|ft|lb|psf|pcf|tf|м|мм|кН|кПа|фут|фунт|тс)(?![^\W\d²³])")
FACE_SLOT = "_face"
_TOKEN = re.compile(r"\*\*|[$@]|\{(\w+)(?::([^}]*))?\}|[^*$@{]+|.", re.DOTALL)
_UNPRINTABLE = re.compile("[\0-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_USERS_SYMBOL = re.compile(r"\$([^\s$](?:[^$]*[^\s$])?)\$(?!\d)")
_SYMBOL = re.compile(
    r"([_^])(?:\(([^)]*)\)|\{([^}]*)\}|((?<=\^)[-−]?\d+(?:\.\d+)?|\w))"
    r"|(sin|cos|tan|cot|tg|ctg|exp|ln|max|min)|([^\W\d_⁰¹²³⁴-⁹])|(.)"
)
_RAISED_DIGITS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def literal(text: str, *, bold: bool = False) -> Text:
    return (Run(composed(text), bold=bold),) if text else ()


def bold(text: Text) -> Text:
    heavy = tuple([Run(words, italic, True, below, above) for words, italic, _, below, above in text])
    return named(heavy, text.key, text.suffix) if isinstance(text, Named) else heavy


def with_symbols(text: str) -> Text:
    """A user's text as it is, but for symbols between dollar signs: ``$P_a$``. Prices stay prices."""
    runs: list[Run] = []
    for index, part in enumerate(_USERS_SYMBOL.split(printable(text))):
        runs += _symbols(part, bold=False) if index % 2 else [Run(part)]
    return merged(runs)


def with_units_attached(text: Text) -> Text:
    """With a no-break space between each number and its unit, for writers that break their own lines."""
    gap = rf"(?<=\d) (?={UNIT.pattern})"
    return tuple(run._replace(text=re.sub(gap, "\N{NO-BREAK SPACE}", run.text)) for run in text)


def plain(text: Text) -> str:
    return "".join([run.text for run in text])


def merged(runs: list[Run]) -> Text:
    """Join neighbours of one style, so that the font can kern across them."""
    joined: list[Run] = []
    last_style = None
    for run in runs:
        style = run[1:]
        if style == last_style:
            joined[-1] = Run(joined[-1].text + run.text, *style)
        elif run.text:
            joined.append(run)
            last_style = style
    return tuple(joined)


def parse(template: str, letters: tuple[tuple[str, str], ...] = ()) -> tuple[Run | Slot, ...]:
    """`letters` pairs each point that is renamed with the letter shown for it."""
    parts: list[Run | Slot] = []
    bold, mode = False, ""
    for token in _TOKEN.finditer(template):
        word = token.group()
        if word == "**":
            bold = not bold
        elif word in ("$", "@"):
            mode = "" if mode else word
        elif token.group(1):
            # In a symbol, "_{n}" makes the value a subscript.
            below = mode == "$" and template[token.start() - 1] == "_"
            parts.append(Slot(token.group(1), token.group(2) or "", Run("", False, bold, below)))
        elif mode == "$":
            parts += _symbols(word.removesuffix("_"), bold)
        elif mode == "@":
            for letter, primes in re.findall(r"(.)(′*)", word):
                shown = dict(letters).get(letter, letter)
                parts += [Run(shown[0], True, bold), Run(shown[1:] + primes, False, bold)]
                parts.append(Slot(FACE_SLOT, "", Run("", False, bold, True)))
        else:
            parts.append(Run(word, False, bold))
    return tuple(parts)


def _symbols(source: str, bold: bool) -> list[Run]:
    runs = []
    for sign, *script, function, letter, other in _SYMBOL.findall(source):
        if sign == "^":
            runs += _power("".join(script).replace("-", "−"), bold)
        else:
            runs.append(Run("".join(script) or function or letter or other, bool(letter), bold, bool(sign)))
    return runs


def _power(exponent: str, bold: bool) -> list[Run]:
    """Whole numbers have signs of their own, which match those of the units."""
    if exponent.isascii() and exponent.isdigit():
        return [Run(exponent.translate(_RAISED_DIGITS), bold=bold)]
    return [run._replace(subscript=False, superscript=True) for run in _symbols(exponent, bold)]


def point_letter(name: str, face: str = "") -> Text:
    """A point's name as it is printed: ``B`` italic, the digits of ``B1`` or the face below the line."""
    match = re.fullmatch(r"([^\W\d_])([′']*)_?(\d*)", composed(name))
    if not match:
        return named(literal(printable(name)), printable(name))
    letter, primes, digits = match.groups()
    shown, primes = current().letter(letter), "′" * len(primes)
    runs = [Run(shown[0], True), Run(shown[1:] + primes), Run(digits + face, subscript=True)]
    return named(merged(runs), letter + primes, digits + face)


def printable(text: str) -> str:
    """A user's text on one line, without the characters that XML and terminals cannot take."""
    return " ".join(composed(text).split())


def composed(text: str) -> str:
    """With each accent joined to its letter, and a space for each character that XML cannot take."""
    if text.isascii() and text.isprintable():
        return text
    return unicodedata.normalize("NFC", _UNPRINTABLE.sub(" ", text))
