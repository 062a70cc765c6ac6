"""Telling Windows-1252 from Windows-1251. Excel saves a CSV in either, and marks neither."""

import re
from contextlib import suppress

from poncelet.files import decode

_SAMPLE = 200_000  # bytes
_WORD = re.compile(rb"[A-Za-z\xc0-\xff]+|\xb9")  # the last is №
_WESTERN_WORDS = {letter.encode("cp1252") for letter in "ßØøàé×"}  # alone; the first three stand for β and φ


def decode_table(data: bytes) -> str:
    if _is_western(data):
        with suppress(UnicodeError):
            data = data.decode("cp1252").encode()
    return decode(data)


def _is_western(data: bytes) -> bool:
    """A Russian word is all high bytes, while an accent stands among plain letters."""
    if b"\0" in data or _is_utf8(data):
        return False
    russian = western = 0
    for word in _WORD.findall(data[:_SAMPLE]):
        high = sum(byte > 127 for byte in word)
        if 2 * high > len(word) and word not in _WESTERN_WORDS:
            russian += high
        else:
            western += high
    return not russian or western > russian


def _is_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeError:
        return False
    return True
