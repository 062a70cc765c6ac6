"""One row of a table, and the problem that it states."""

import datetime
import re
from collections.abc import Mapping
from typing import Any, NamedTuple, TypeVar

from poncelet.batch.columns import REQUIRED, Column
from poncelet.batch.grids import column_letters, is_blank
from poncelet.batch.headings import QUANTITIES
from poncelet.errors import InputError, Notice, Refusal, within
from poncelet.problem.numbers import SIZE, read_number, shown
from poncelet.words import Words

_Message = TypeVar("_Message", Refusal, Notice)
_MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек"
_DATE = re.compile(rf"\d\d?[-. ](?:{_MONTHS})|(?:{_MONTHS})[-. ]\d|\d+([-./])\d\d?\1\d", re.IGNORECASE)
_MEANING_OF_FIELD = {quantity.field: name for name, quantity in QUANTITIES.items()} | {
    "wall.face[1].batter": "batter",
    "wall.face[2].height": "height",
    "side": "side",
}


class Variant(NamedTuple):
    row: int
    name: str
    title: str
    side: str
    cells: Mapping[str, object]  # by meaning
    columns: Mapping[str, Column]
    misfit: InputError | None

    def numbers(self) -> dict[str, float]:
        """The quantities whose cells are filled."""
        if self.misfit:
            raise self.misfit
        numbers = {}
        for name, cell in self.cells.items():
            if name in QUANTITIES and not is_blank(cell):
                numbers[name] = _number(name, cell)
            elif name in REQUIRED:
                raise InputError("missing-key", QUANTITIES[name].field)
        return numbers

    def problem(self, numbers: Mapping[str, float], lang: str) -> dict[str, Any]:
        """Shaped like a problem file."""
        title = Words(lang).say("batch.title", name=self.name) if self.name.isdigit() else self.name
        problem: dict[str, Any] = {"title": self.title or title, "side": self.side}
        for name, number in numbers.items():
            if name != "upper_height":
                table, key = QUANTITIES[name].field.split(".")
                problem.setdefault(table, {})[key] = number
        if upper := numbers.get("upper_height"):
            wall = problem["wall"]
            height, batter = wall.pop("height"), wall.pop("batter", 0)
            lower = round(height - upper, 12)  # so that 5.3 − 2.1 is saved as 3.2, without binary noise
            if lower < SIZE.low:
                field = QUANTITIES["upper_height"].field
                raise InputError("upper-face-too-high", field, value=upper, height=height)
            wall["face"] = [{"height": upper, "batter": batter}, {"height": lower}]
        return problem

    def empty_cells(self) -> list[Notice]:
        """A merged cell and a formula that failed also read as empty, so none passes unremarked."""
        return [
            self._at(Notice("empty-cell"), name)
            for name, cell in self.cells.items()
            if name in QUANTITIES and name != "upper_height" and is_blank(cell)
        ]

    def locate(self, message: _Message) -> _Message:
        """Add the row, and the column if one is at fault."""
        return self._at(message, _MEANING_OF_FIELD.get(getattr(message, "field", ""), ""))

    def _at(self, message: _Message, meaning: str) -> _Message:
        if column := self.columns.get(meaning):
            return within(
                message, "cell", row=self.row, column=column_letters(column.at), heading=column.heading
            )
        return within(message, "row", row=self.row)


def _number(name: str, cell: object) -> float:
    field, allowed, _ = QUANTITIES[name]
    if isinstance(cell, str):
        # An apostrophe, or ="…", is how a spreadsheet is told to keep a number as text.
        cell = re.sub(r"""^'|^="(.*)"$""", r"\1", cell.strip()).replace("⁰", "°")
    if isinstance(cell, datetime.date | datetime.time | datetime.timedelta) or _DATE.match(str(cell)):
        raise InputError("date-for-number", field, value=shown(str(cell)))
    return read_number(cell, field, allowed)
