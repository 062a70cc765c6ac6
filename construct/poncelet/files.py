"""Reading users' text files and writing results, safely."""

import codecs
import os
import re
import stat
import sys
import time
from pathlib import Path

from poncelet.errors import InputError, within
from poncelet.words import Phrase

MEGABYTE = 1_000_000
_WRITABLE = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH
# Seconds. On Windows a virus scanner or a previewer holds a file for a moment after it is written.
_WAITS_FOR_RELEASE = (0.05, 0.2, 0.5)
# Windows takes these for devices whatever their extension, and what follows a colon for a hidden stream.
_NOT_ON_WINDOWS = re.compile(r'(?i)^(con|prn|aux|nul|com[1-9]|lpt[1-9]) *\.|[<>:"|?*]')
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


def identity(path: Path) -> tuple[int, int] | str | None:
    """The same for every name and link of one file, and None if there is no such file."""
    try:
        status = path.stat()
    except OSError:
        return None
    if status.st_ino:
        return status.st_dev, status.st_ino
    # Network and cloud drives on Windows number every file 0, and ignore letter case.
    return os.path.realpath(path).casefold()


def is_same_file(first: Path, second: Path) -> bool:
    return identity(first) is not None and identity(first) == identity(second)


def on_windows() -> bool:
    return sys.platform == "win32"


def write_atomically(path: Path, data: bytes) -> None:
    """Replace `path` whole or not at all."""
    if on_windows() and _NOT_ON_WINDOWS.search(path.name):
        raise InputError("reserved-name", "output", path=str(path))
    mode = _mode(path)
    # Renaming would replace it all the same, since that asks only for leave to write in its folder.
    if mode is not None and stat.S_ISREG(mode) and not mode & _WRITABLE:
        raise within(
            InputError("unwritable-file", "output", path=str(path), reason=Phrase("cli.read-only")),
            "read-only",
        )
    try:
        if mode is None or stat.S_ISREG(mode):
            _replace(Path(os.path.realpath(path)) if path.is_symlink() else path, data, mode)
        else:
            path.write_bytes(data)  # a pipe or a device, which must not be replaced
    except OSError as error:
        refusal = InputError("unwritable-file", "output", path=str(path), reason=error.strerror)
        held = on_windows() and isinstance(error, PermissionError) and mode is not None
        raise (within(refusal, "held-open") if held else refusal) from None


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
        if mode is not None and not on_windows():
            draft.chmod(stat.S_IMODE(mode))
        _rename(draft, path)
    except BaseException:
        draft.unlink(missing_ok=True)
        raise


def _rename(draft: Path, path: Path) -> None:
    for wait in _WAITS_FOR_RELEASE if on_windows() else ():
        try:
            draft.replace(path)
        except PermissionError:
            time.sleep(wait)
        else:
            return
    draft.replace(path)
