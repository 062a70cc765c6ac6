"""What the page sends, and its problem as a table of what the user typed."""

import json
from typing import Any, Literal, TypeVar

import msgspec

from poncelet import extras
from poncelet.errors import InputError
from poncelet.problem.model import Problem
from poncelet.problem.numbers import states_unit
from poncelet.problem.reading import parse_document
from poncelet.problem.schema import read_drawing_options, read_problem
from poncelet.problem.table import tidy_key
from poncelet.web.handles import Drag
from poncelet.web.pane import Pane

Table = dict[str, Any]
_STUDENTS_WORK = ("measured", "answers")


class Ask(msgspec.Struct, forbid_unknown_fields=True):
    """The problem comes as the `text` of a file or as its table, and never as a path."""

    problem: Table | None = None
    text: str | None = None
    lang: str = "en"
    style: str | None = None
    figure: str | None = None
    step: int | None = None  # 0 is all the steps on one sheet
    kind: str = "figure"
    format: str = "svg"
    check: Literal["drawing", "all"] | None = None  # the chosen drawing alone, or all of the student's work
    side: str | None = None  # of the chosen drawing
    face: int = 1
    checking: bool = False  # the fields of the check are on show
    measured: list[Table] | None = None  # in place of the problem's own
    units: str = "si"  # to convert to
    letters: str | dict[str, str] | None = None  # to convert to, in place of units
    pane: Pane | None = None  # the figure is for the screen
    drag: Drag | None = None  # to be made in the problem before it is solved
    at_once: bool = False  # without waiting for a second opinion

    def table(self) -> Table:
        read_drawing_options({"lang": self.lang})
        table = self.problem if self.text is None else parse_document(self.text)
        if table is None:
            raise InputError("missing-key", "problem")
        return table | {"measured": self.measured} if self.measured else table

    def styled(self) -> Table:
        """As keywords of `draw`."""
        return {"style": self.style} if self.style else {}


S = TypeVar("S")


def decoded(body: bytes, shape: type[S]) -> S:
    try:
        return msgspec.json.decode(body, type=shape)
    except (msgspec.MsgspecError, RecursionError, UnicodeError) as error:
        raise InputError("bad-request", reason=str(error)) from None


def without_work(table: Table) -> Table:
    return {key: value for key, value in table.items() if tidy_key(key) not in _STUDENTS_WORK}


def read(table: Table) -> tuple[Problem, InputError | None]:
    """A slip in the student's own numbers does not stop the wall from being drawn: it comes beside it."""
    try:
        return read_problem(table), None
    except InputError as slip:
        return read_problem(without_work(table)), slip


def as_typed(table: Table, problem: Problem) -> Table:
    """With its keys in our spelling and its numbers as numbers, but "3H:1V" or "8 ft" as it was typed."""

    def merged(raw: Any, clean: Any) -> Any:
        if isinstance(clean, dict) and isinstance(raw, dict):
            given = {tidy_key(key): value for key, value in raw.items()}
            return {key: merged(given.get(tidy_key(key)), value) for key, value in clean.items()}
        if isinstance(clean, list) and isinstance(raw, list) and len(clean) == len(raw):
            return [merged(*pair) for pair in zip(raw, clean, strict=True)]
        return raw if type(clean) in (int, float) and states_unit(raw) else clean

    unread = {key: table[key] for key in _STUDENTS_WORK if key in table}
    typed: Table = merged(table, problem.to_dict())
    return typed | {key: value for key, value in unread.items() if key not in typed}


def as_text(table: Table) -> str:
    try:
        text: str = extras.require("tomli_w", "web").dumps(table)
    except TypeError:  # JSON's null, which TOML lacks
        return json.dumps(table, ensure_ascii=False, indent=1)
    return text
