"""All that the commands print, on a console of any encoding or into a pipe that may have closed."""

import codecs
import io
import json
import math
import os
import sys
import unicodedata
from collections.abc import Iterable
from typing import TextIO

from poncelet.errors import InputError, Notice, Refusal, say
from poncelet.words import Phrase, Words

_SPELL_OUT = "poncelet-spell-out"
_ASCII = {"°": "deg", "×": "x", "·": "*", "—": "-", "–": "-", "′": "'", "“": '"', "”": '"', "½": "1/2"}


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
                stream.reconfigure(errors=_SPELL_OUT)

    def printable(self, text: str) -> str:
        """The text as standard output will show it, for laying out columns."""
        encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
        return text.encode(encoding, _SPELL_OUT).decode(encoding)

    def write(self, text: str) -> None:
        # A reader that has left, as `head` does, is no failure.
        if (error := _print(text, sys.stdout)) and not isinstance(error, BrokenPipeError):
            self.as_json = False
            raise InputError(
                "unwritable-file", "output", path=Phrase("cli.standard-output"), reason=error.strerror
            )

    def say(self, key: str, /, **values: object) -> None:
        self.write(Words(self.lang).say(key, **values))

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
