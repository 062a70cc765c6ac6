"""All that the commands print, on a console of any encoding or into a pipe that may have closed."""

import codecs
import errno
import io
import json
import math
import os
import sys
import unicodedata
from collections.abc import Iterable
from typing import TextIO

from poncelet.errors import InputError, Notice, Refusal, say
from poncelet.files import on_windows
from poncelet.words import Phrase, Words

_SPELL_OUT = "poncelet-spell-out"
_ASCII = {"°": "deg", "×": "x", "·": "*", "—": "-", "–": "-", "′": "'", "“": '"', "”": '"', "½": "1/2"}
_RUSSIAN = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя"
_ROMANISED = "a b v g d e yo zh z i y k l m n o p r s t u f kh ts ch sh shch ' y ' e yu ya"
_ASCII |= dict(zip(_RUSSIAN, _ROMANISED.split(), strict=True))
_ASCII |= dict(zip(_RUSSIAN.upper(), _ROMANISED.title().split(), strict=True))
_ASCII |= {"«": '"', "»": '"', "’": "'"}


def _spelt_out(character: str) -> str:
    name = unicodedata.name(character, "")
    if name.startswith("GREEK") and "LETTER" in name:
        return name.rpartition(" ")[2].lower()
    plain = _ASCII.get(character) or unicodedata.normalize("NFKC", character)
    return plain.encode("ascii", "backslashreplace").decode()


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(map(_spelt_out, error.object[error.start : error.end])), error.end


codecs.register_error(_SPELL_OUT, _spell_out)


class Terminal:
    """Results go to standard output, warnings and errors to standard error. A command may set `lang`."""

    def __init__(self, *, as_json: bool) -> None:
        self.as_json = as_json
        self.lang = "en"
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(encoding=_encoding_for(stream), errors=_SPELL_OUT)

    def printable(self, text: str) -> str:
        """The text as standard output will show it, for laying out columns."""
        encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
        return text.encode(encoding, _SPELL_OUT).decode(encoding)

    def write(self, text: str) -> None:
        if (error := _print(text, sys.stdout)) and not _reader_has_left(error):
            self.as_json = False
            raise InputError(
                "unwritable-file", "output", path=Phrase("cli.standard-output"), reason=error.strerror
            )

    def say(self, key: str, /, **values: object) -> None:
        self.write(Words(self.lang).say(key, **values))

    def say_saved(self, path: object, *, replaced: bool) -> None:
        self.say("cli.replaced" if replaced else "cli.wrote", path=path)

    def write_json(self, document: object) -> None:
        """ASCII, so that it is the same JSON in any encoding. NaN and infinity become null."""
        self.write(json.dumps(without_infinities(document), indent=2, allow_nan=False))

    def warn(self, notices: Iterable[Notice]) -> None:
        for notice in notices:
            _print(Words(self.lang).say("cli.warning", message=say(notice, self.lang)), sys.stderr)

    def refuse(self, error: Refusal) -> int:
        """Show an error, and return its exit code."""
        if self.as_json:
            try:
                self.write_json({"error": error.to_dict()})
            except InputError:
                return self.refuse(error)
        else:
            _print(Words(self.lang).say("cli.error", message=say(error, self.lang)), sys.stderr)
        return error.exit_code


def without_infinities(value: object) -> object:
    if isinstance(value, dict):
        return {key: without_infinities(item) for key, item in value.items()}
    if isinstance(value, list):
        return [without_infinities(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _encoding_for(stream: io.TextIOWrapper) -> str:
    """UTF-8 for a file or a pipe, where the system would choose a code page that loses letters."""
    chosen_by_user = os.environ.get("PYTHONIOENCODING", "").partition(":")[0]
    if chosen_by_user or stream.isatty():
        return stream.encoding
    holds_russian = bool(_RUSSIAN.encode(stream.encoding, "ignore"))
    return stream.encoding if holds_russian and not on_windows() else "utf-8"


def _reader_has_left(error: OSError) -> bool:
    """As `head` does, which is no failure. Windows calls a closed pipe an invalid argument."""
    return isinstance(error, BrokenPipeError) or (on_windows() and error.errno == errno.EINVAL)


def _print(text: str, stream: TextIO | None) -> OSError | None:
    if stream is None:
        return None
    try:
        print(text, file=stream, flush=True)
    except OSError as error:
        # Otherwise Python tries to flush the stream again at exit, and complains.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        return error
    return None
