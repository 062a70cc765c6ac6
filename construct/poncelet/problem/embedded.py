"""The problem that one of our SVG files carries in its <metadata>.

The file's head is searched as text. No XML parser sees it, so no entity is expanded and nothing is fetched.
"""

import codecs
import json
import re
import sys
from contextlib import suppress

from poncelet.errors import InputError

_METADATA = re.compile(r"<(?:[\w.-]{1,40}:)?metadata\b")
_END = re.compile(r"</(?:[\w.-]{1,40}:)?metadata\s*>")
_DECLARED = re.compile(rb"""<\?xml[^>]{0,80}encoding=["']([\w-]{1,30})""")
_ESCAPED = re.compile(
    r"<!\[CDATA\[(.*?)(?:\]\]>|\Z)|&(amp|lt|gt|quot|apos|#\d{1,7}|#x[\da-fA-F]{1,6});", re.S
)
_SIGNS = {"amp": "&", "lt": "<", "gt": ">", "quot": '"', "apos": "'"}
_PROBLEM = re.compile(r'\{\s*"format"\s*:')
_TIMES_ESCAPED = 3


def is_markup(head: bytes) -> bool:
    """Neither TOML nor JSON can start with "<"."""
    return head.lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"<")


def embedded_problem(head: bytes) -> str:
    """The JSON, from among whatever an editor has put round it."""
    text, at = _decoded(head), 0
    while opening := _METADATA.search(text, at):
        closing = _END.search(text, opening.end())
        at = closing.end() if closing else len(text)
        content = text[opening.end() : at]
        for _ in range(_TIMES_ESCAPED):
            content = _ESCAPED.sub(_unescaped, content)
            if start := _PROBLEM.search(content):
                return _first_object(content[start.start() :])
    raise InputError("foreign-svg")


def _decoded(head: bytes) -> str:
    """The head may end in the middle of a letter."""
    if head.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return head.decode("utf-32", "replace")
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return head.decode("utf-16", "replace")
    if (declared := _DECLARED.match(head)) and re.match(rb"(?i)iso-|windows-|koi8|cp\d", declared[1]):
        with suppress(LookupError):
            return head.decode(declared[1].decode(), "replace")
    return head.decode("utf-8", "replace")


def _unescaped(found: re.Match[str]) -> str:
    verbatim, name = found.groups()
    if name is None:
        return str(verbatim)
    if name in _SIGNS:
        return _SIGNS[name]
    number = int(name[2:], 16) if name[1] == "x" else int(name[1:])
    return chr(number) if number <= sys.maxunicode else found[0]


def _first_object(content: str) -> str:
    content = re.sub(r"\s+", " ", content)  # an editor may have wrapped the lines
    try:
        return content[: json.JSONDecoder().raw_decode(content)[1]]
    except (ValueError, RecursionError):
        raise InputError("damaged-svg") from None
