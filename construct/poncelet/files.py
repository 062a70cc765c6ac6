"""Reading users' text files and writing results, safely."""

import codecs
import os
import re
import stat
from pathlib import Path

from poncelet.errors import InputError

MEGABYTE = 1_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# Read as Windows-1251, Western accents become Cyrillic letters inside Latin words, and East Asian text
# becomes Cyrillic strewn with signs.
_MIXED_WORD = re.compile(r"[A-Za-z]{2}[Ѐ-ӿ]|[Ѐ-ӿ][A-Za-z]{2}|[¶®±¬¤¦µ][Ѐ-ӿ]")


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise InputError("unreadable-file", reason=error.strerror) from None
    if len(data) > limit:
        raise InputError("file-too-large", limit=limit / MEGABYTE)
    return data


def decode(data: bytes) -> str:
    """Text with plain newlines, from UTF-8, UTF-16, UTF-32 or Windows-1251."""
    try:
        text = _decode(data)
    except UnicodeError:
        raise InputError("unknown-encoding") from None
    if "\0" in text:
        raise InputError("unknown-encoding")
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def _decode(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    if b"\0" in data:
        return data.decode("utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        text = data.decode("cp1251")
    if _MIXED_WORD.search(re.sub(r"(?m)^\s*#.*", "", text)):
        raise UnicodeError
    return text


def write_atomically(path: Path, data: bytes) -> None:
    """Replace `path` whole or not at all."""
    try:
        mode = _mode(path)
        if mode is None or stat.S_ISREG(mode):
            _replace(Path(os.path.realpath(path)) if path.is_symlink() else path, data, mode)
        else:
            path.write_bytes(data)  # a pipe or a device, which must not be replaced
    except OSError as error:
        raise InputError("unwritable-file", "output", path=str(path), reason=error.strerror) from None


def _mode(path: Path) -> int | None:
    try:
        return path.stat().st_mode
    except OSError:
        return None


def _replace(path: Path, data: bytes, mode: int | None) -> None:
    if mode is None:
        path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{os.urandom(6).hex()}.tmp")
    try:
        draft.write_bytes(data)
        if mode is not None:
            draft.chmod(stat.S_IMODE(mode))
        draft.replace(path)
    except BaseException:
        draft.unlink(missing_ok=True)
        raise
