"""One row of a table, and the problem that it states."""

import datetime
from collections.abc import Mapping
from typing import Any, NamedTuple, TypeVar

from poncelet.batch.cells import Value, read_cell, says_none, share_from_date
from poncelet.batch.classwork.readings import Reading, reading_of
from poncelet.batch.columns import Column
from poncelet.batch.quantities import LABELS, QUANTITIES, REQUIRED, declared, field_of, meaning_of
from poncelet.batch.sheets.grids import column_letters, is_blank, text_of
from poncelet.errors import InputError, Notice, Refusal, within
from poncelet.problem.numbers import SIZE, read_number
from poncelet.words import Words
from poncelet.words.units import current_system

_Message = TypeVar("_Message", Refusal, Notice)
_DERIVED = ("toe", "heel", "slab", "toe_soil")  # empty, these do not mean 0
_OF_FACES = ("upper_height", "lower_batter")


class Variant(NamedTuple):
    row: int
    name: str
    title: str
    side: str
    cells: Mapping[str, object]  # by meaning
    columns: Mapping[str, Column]
    misfit: InputError | None
    left_out: tuple[Notice, ...] = ()  # what the table says of this row, and is not used
    is_marked: bool = False  # the table has measured columns
    constants: Mapping[str, Value] = {}  # given once for all the rows
    scale: float | None = None  # of a drawing for which no column of measurements gives one

    @property
    def student(self) -> str:
        return text_of(self.cells["student"]) if "student" in self.cells else ""

    def values(self) -> dict[str, Value]:
        """The quantities whose cells are filled."""
        if self.misfit:
            raise self.misfit
        values = dict(self.constants)
        for name, cell in self.cells.items():
            key = declared(name)
            if (
                key and key.kind == "flag" and text_of(cell).isalnum()
            ):  # «нет» is an answer, and no empty cell
                values[name] = text_of(cell)
            elif name not in LABELS and _is_filled(cell) and not reading_of(name):
                values[name] = read_cell(cell, name, self.columns[name].unit)
            elif name in REQUIRED:
                raise InputError("missing-key", QUANTITIES[name].field)
        return values

    def readings(self) -> dict[Reading, Any]:
        """What the student measured."""
        values: dict[Reading, Any] = {Reading("", "", "scale"): self.scale} if self.scale else {}
        for name, cell in self.cells.items():
            reading = reading_of(name)
            says_no = reading and reading.key.endswith("passed") and text_of(cell).isalpha()
            if not reading or not (_is_filled(cell) or says_no):
                continue
            if reading.key == "scale" and isinstance(cell, datetime.time) and cell.hour == 1:
                values[reading] = cell.minute  # 1:50, which a spreadsheet took for a time of day
            else:
                values[reading] = read_cell(cell, name, self.columns[name].unit)
        return values

    def unmeasured(self) -> list[str]:
        """The headings of the measurements that were left empty. A dash is meant."""
        empty = (name for name, cell in self.cells.items() if is_blank(cell))
        return [
            self.columns[name].heading for name in empty if (one := reading_of(name)) and one.is_measurement
        ]

    def _heading(self, lang: str, *, with_name: bool) -> str:
        """Of its figure. A title stands in place of the name, but a sheet to hand out needs both."""
        name = Words(lang).say("batch.title", name=self.name) if self.name.isdigit() else self.name
        parts = [self.title or name, self.student]
        if with_name and self.title not in ("", self.name):
            parts.insert(0, name)
        return ". ".join(filter(None, parts))

    def problem(self, values: Mapping[str, Value], lang: str, *, with_name: bool = False) -> dict[str, Any]:
        """Shaped like a problem file."""
        problem: dict[str, Any] = {
            "title": self._heading(lang, with_name=with_name),
            "side": self.side,
            "units": current_system().name,
        }
        for name, value in values.items():
            if name not in _OF_FACES:
                _put(problem, field_of(name), value)
        _list_numbered(problem)
        _break_back(problem["wall"], values)
        return problem

    def remarks(self) -> list[Notice]:
        """What was assumed of its cells. An empty one may be an oversight, while a dash is meant."""
        notices = []
        for name, cell in self.cells.items():
            if is_blank(cell) and name not in (*LABELS, "upper_height") and not reading_of(name):
                is_zero = name in QUANTITIES and QUANTITIES[name].default == 0 and name not in _DERIVED
                notices.append(self._at(Notice("empty-cell" if is_zero else "empty-cell-default"), name))
            elif name == "wall_friction" and (share := share_from_date(cell)):
                notices.append(self._at(Notice("date-as-share", share=share), name))
        return notices

    def locate(self, message: _Message) -> _Message:
        """Add the row, and the column if one is at fault."""
        meaning = meaning_of(getattr(message, "field", None) or "")
        if meaning.startswith("measured") and meaning not in self.columns:
            # The reader knows the key, but not the side and face that the heading adds to it.
            ending = "." + meaning.rpartition(".")[2].casefold()
            alike = [name for name in self.columns if reading_of(name) and name.casefold().endswith(ending)]
            meaning = alike[0] if len(alike) == 1 else meaning
        return self._at(message, meaning)

    def _at(self, message: _Message, meaning: str) -> _Message:
        column = self.columns.get(meaning)
        if next(iter(self.columns.values())).across:
            letters = column_letters(self.row - 1)
            if column:
                return within(message, "cell", row=column.label, column=letters, heading=column.heading)
            return within(message, "table-column", column=letters)
        if column:
            return within(message, "cell", row=self.row, column=column.label, heading=column.heading)
        return within(message, "row", row=self.row)


def _is_filled(cell: object) -> bool:
    return not is_blank(cell) and not says_none(cell)


def _put(problem: dict[str, Any], field: str, value: Value) -> None:
    *tables, key = field.split(".")
    for name in tables:
        problem = problem.setdefault(name, {})
        if not isinstance(problem, dict):
            raise InputError("both-given", field, other=name)
    if key in problem:
        raise InputError("duplicate-key", field)
    problem[key] = value


def _list_numbered(problem: dict[str, Any]) -> None:
    """soil and soil[2] become a list of layers, and loads, forces and cases likewise."""
    for table in problem.values():
        if isinstance(table, dict):
            _list_numbered(table)
    for name in sorted((name for name in problem if name.endswith("]")), key=lambda name: (len(name), name)):
        table = name.partition("[")[0]
        earlier = problem.get(table, [])
        problem[table] = [*(earlier if isinstance(earlier, list) else [earlier]), problem.pop(name)]


def _break_back(wall: dict[str, Any], values: Mapping[str, Value]) -> None:
    field = QUANTITIES["upper_height"].field
    upper = read_number(values.get("upper_height", 0), field, SIZE._replace(low=0))
    if not upper:
        if values.get("lower_batter") not in (None, 0):
            raise InputError("lower-face-alone", QUANTITIES["lower_batter"].field)
        return
    height = read_number(wall.pop("height"), QUANTITIES["height"].field, SIZE)
    lower = round(height - upper, 12)  # so that 5.3 − 2.1 is saved as 3.2, without binary noise
    if lower < SIZE.low:
        raise InputError("upper-face-too-high", field, value=upper, height=height)
    lean = {key: wall.pop(key) for key in ("batter", "back_angle") if key in wall}
    wall["face"] = [{"height": upper, **lean}, {"height": lower, "batter": values.get("lower_batter", 0)}]
