"""From a file and flags to a solution, with errors that say which of them is at fault."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import poncelet
from poncelet.cli.options import Flags, flag
from poncelet.cli.progress import bar_for_long_solves
from poncelet.cli.terminal import Terminal
from poncelet.errors import Refusal, within
from poncelet.problem.model import Problem
from poncelet.problem.reading import FLAG_KEYS, load_with_flags
from poncelet.problem.schema import read_drawing_options

if TYPE_CHECKING:
    from poncelet.statics.results import Solution

_NAMES = {".".join(keys): name for name, keys in FLAG_KEYS.items()}
_FLAGS_NAMED_OTHERWISE = {"drawing.height": "sheet_height"}
_FAULTS_OF_THE_FILE = ("unknown-key", "duplicate-key", "bad-syntax", "decimal-comma", "needs-quotes")


def accept_options(terminal: Terminal, options: Flags) -> None:
    """Validate the flags that replace keys of [drawing], and speak their language from here on."""
    with _naming_flags(None, options):
        if "lang" in options:
            terminal.lang = read_drawing_options({"lang": options["lang"]}).lang
        read_drawing_options(options)


def read_request(terminal: Terminal, path: Path | None, flags: Flags, options: Flags) -> Problem:
    with _naming_flags(path, flags):
        problem = load_with_flags(path, flags)
    if "lang" not in options:
        terminal.lang = problem.drawing.lang
    return problem


def solve_request(terminal: Terminal, path: Path | None, flags: Flags, options: Flags) -> "Solution":
    problem = read_request(terminal, path, flags, options)
    with blaming(path, flags), bar_for_long_solves(terminal.lang):
        return poncelet.solve(problem)


@contextmanager
def blaming(path: Path | None, flags: Flags) -> Iterator[None]:
    """Add the file and the flag to an error raised after the problem was read."""
    with _naming_flags(path, flags):
        try:
            yield
        except Refusal as error:
            raise (within(error, "file", path=str(path)) if path else error) from None


@contextmanager
def _naming_flags(path: Path | None, flags: Flags) -> Iterator[None]:
    try:
        yield
    except Refusal as error:
        field = error.field or ""
        name = _NAMES.get(field) or field.removeprefix("drawing.")
        if name in flags and error.code not in _FAULTS_OF_THE_FILE:
            name = _FLAGS_NAMED_OTHERWISE.get(field, name)
            raise within(error, "flag-given", flag=flag(name)) from None
        if field in _NAMES and error.code == "missing-key":
            raise within(error, "flag-sets" if path else "flag-required", flag=flag(name)) from None
        if field in _NAMES and not path:
            raise within(error, "flag-sets", flag=flag(name)) from None
        raise
