"""Text that is nearly TOML or JSON: mended where it can mean one thing only, and explained elsewhere."""

import json
import re
import unicodedata
from typing import NamedTuple

from poncelet.errors import InputError, reworded, within
from poncelet.problem.numbers import shown
from poncelet.words import Phrase

_LONGEST_LINE = 400
_SIGNS = {
    **dict.fromkeys(map(ord, "\u2010\u2011\u2012\u2013\u2014\u2212\uff0d"), "-"),
    **dict.fromkeys([*range(0x2000, 0x200B), 0x202F, 0x205F, 0x3000], " "),
    **dict.fromkeys(map(ord, "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff")),
}
_LONG_TEXT = r'"{3}[\s\S]*?(?:"{3}|\Z)' r"|'{3}[\s\S]*?(?:'{3}|\Z)"
_TEXT_OR_COMMENT = _LONG_TEXT + r"""|"(?:[^"\\\n]|\\.)*+"?|'[^'\n]*+'?|#.*"""
_KEY = r"""^[ \t]*+(?P<key>[^\W\d][^=#"\n\[{]{0,80})(?==)"""
_HEADING = r"^[ \t]*+\[\[?(?P<heading>[^\W\d][\w .-]{0,80})(?=\])"
_TOKEN = re.compile(rf"{_KEY}|{_HEADING}|{_TEXT_OR_COMMENT}|(?P<sign>[^\0-\x7f])", re.MULTILINE)
_WHOLE_VALUE = re.compile(r"""[^=]*=\s*([^\s\[{#][^#]*?)\s*(?:#.*)?$""")
# In a list, an inline table or JSON, where a comma ends the value unless digits stand on both its sides.
_MEMBER = re.compile(r"""(?:=|"\s*:)\s*([^\s"'\[{](?:[^,\]}#]|(?<=\d),(?=\d))*)""")
_ITEM = re.compile(r"""[\[,]\s*([-+.\d][^,\]}#=]*)""")
_PLAIN = re.compile(r"[-+]?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null")
_IN_QUOTES = re.compile(r"""[“”«„‘’"](.*)[“”»‘’"]|'(.*)'""")
_FENCE = re.compile(r"^```\w*[ \t]*$", re.MULTILINE)
_DECIMAL_COMMA = re.compile(r"[-+]?\d+,\d+")


class Fault(NamedTuple):
    """A line that cannot be read. If quotes are all it lacks, `with_quotes` is the whole text with them."""

    error: InputError
    line: int
    key: str | None
    with_quotes: str | None = None


def without_fence(text: str) -> str:
    """Text copied from a page in Markdown keeps its fence. The lines keep their numbers."""
    return _FENCE.sub("", text) if text.lstrip().startswith("```") else text


def mended(text: str) -> str:
    """With plain minus signs and spaces, and with keys such as φ or `unit weight` in quotes."""
    return _TOKEN.sub(_mended_token, text)


def _mended_token(token: re.Match[str]) -> str:
    if token["sign"]:
        return token[0].translate(_SIGNS)
    if not (key := token["key"] or token["heading"]):
        return token[0]
    parts = (json.dumps(part.strip(), ensure_ascii=False) for part in key.translate(_SIGNS).split("."))
    return token[0].removesuffix(key) + ".".join(parts)


def find_fault(text: str, reason: str) -> Fault:
    """From the parser's `reason`, which names a line."""
    lines = text.rstrip("\n").split("\n")
    place = re.search(r"line (\d+)", reason)
    number = min(int(place[1]), len(lines)) if place else len(lines)
    line = lines[number - 1]
    named = re.match(r'\s*"?([\w.]+)', line)
    key = named[1] if named else None
    where = {"line": number, "text": shown(line.strip())}
    if key and reason.startswith("Cannot overwrite"):
        return Fault(within(InputError("duplicate-key", key), "line", line=number), number, key)
    if reason.startswith("Cannot declare"):
        return Fault(reworded(InputError("bad-syntax"), Phrase("mistyped.table-twice", where)), number, key)
    about_value = re.match(
        "Invalid (value|date)|Expect(ed newline|ing (value|',|prop))|Un(closed|escaped)", reason
    )
    bare = _bare_value(line) if about_value and len(line) <= _LONGEST_LINE else None
    if not bare:
        error = InputError("bad-syntax", key, **where, reason=re.split(r" \(at |: line ", reason)[0])
        return Fault(_naming_odd_sign(error, line), number, key)

    value = bare[1].rstrip()
    after = line[bare.start(1) + len(value) :]
    if quoted := _IN_QUOTES.fullmatch(value):
        value = quoted[1] or quoted[2] or ""
    literal = json.dumps(value, ensure_ascii=False)
    lines[number - 1] = line[: bare.start(1)] + literal + after
    if _DECIMAL_COMMA.fullmatch(value):
        error = InputError("decimal-comma", key, **where, point=value.replace(",", "."), quoted=value)
    else:
        error = InputError("needs-quotes", key, **where, quoted=literal[1:-1])
    return Fault(error, number, key, "\n".join(lines))


def _bare_value(line: str) -> re.Match[str] | None:
    if whole := _WHOLE_VALUE.match(line):
        half_quoted = whole[1][0] in "\"'" and not _IN_QUOTES.fullmatch(whole[1])
        return None if half_quoted or _PLAIN.fullmatch(whole[1]) else whole
    values = (*_MEMBER.finditer(line), *_ITEM.finditer(line))
    return next((value for value in values if not _PLAIN.fullmatch(value[1].rstrip())), None)


def _naming_odd_sign(error: InputError, line: str) -> InputError:
    """A sign that only looks like ours cannot be told from it in a quotation."""
    for token in _TOKEN.finditer(line[:_LONGEST_LINE]):
        if (sign := token["sign"]) and not sign.isalpha():
            return within(error, "odd-sign", sign=f"U+{ord(sign):04X} {unicodedata.name(sign, '')}".strip())
    return error
