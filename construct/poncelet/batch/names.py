"""A file name for each row, safe on every platform and never another row's."""

import os
import re
import unicodedata
from collections import Counter
from contextlib import suppress
from pathlib import Path

_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)
_LONGEST = 120  # bytes, which leaves room for systems that store accents apart


class FileNames:
    """Rows that want the same name get NAME, NAME-2, NAME-3 and so on."""

    def __init__(self, folder: Path, extension: str, table: Path) -> None:
        self._folder, self._extension = folder, extension
        self._taken = {_folded(table.name), _folded(Path(os.path.realpath(table)).name)}
        self._asked = Counter[str]()

    def claim(self, name: str) -> Path:
        stem = _safe(name)
        while True:
            wanted = _folded(stem)
            self._asked[wanted] += 1
            suffix = f"-{self._asked[wanted]}" if self._asked[wanted] > 1 else ""
            path = self._folder / f"{stem}{suffix}{self._extension}"
            # A link left in the folder could lead out of it. Unlike Path's test, this one never raises.
            if _folded(path.name) not in self._taken and not os.path.islink(path):  # noqa: PTH114
                self._taken.add(_folded(path.name))
                return path


def versions(folder: Path, endings: tuple[str, ...]) -> set[tuple[str, int, int]]:
    """The files of these kinds, each with what changes when it is written again."""
    found = set()
    with suppress(OSError), os.scandir(folder) as entries:
        for entry in entries:
            if entry.name.endswith(endings) and entry.is_file():
                found.add((entry.name, entry.inode(), entry.stat().st_mtime_ns))
    return found


def _safe(name: str) -> str:
    kept = (
        letter if unicodedata.category(letter)[0] in "LMN" or letter in ".-" else " "
        for letter in unicodedata.normalize("NFKC", name[:_LONGEST])
    )
    stem = re.sub(r"\.+", ".", "_".join("".join(kept).split())).lstrip("._-")
    stem = stem.encode()[:_LONGEST].decode(errors="ignore").rstrip("._") or "variant"
    return f"_{stem}" if _DEVICE.match(stem) else stem


def _folded(name: str) -> str:
    # Windows compares names in upper case, where the dotless ı is an I.
    return unicodedata.normalize("NFKD", name.upper().casefold())
