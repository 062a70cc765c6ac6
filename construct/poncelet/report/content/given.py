"""The problem's givens: as tables, as what differs in a further case, or as one paragraph."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from poncelet.problem.body.virtual_back import as_given
from poncelet.problem.givens import givens
from poncelet.problem.hodograph import Hodograph
from poncelet.problem.model import Problem
from poncelet.report.content.note import Cell, Note
from poncelet.words.text import Text, literal, plain, printable

_MOST_CHANGES = 5
_UNITS = {"length": "m", "degrees": "degrees", "unit_weight": "kN-m3", "pressure": "kPa", "force_run": "kN-m"}


class _Datum(NamedTuple):
    table: str  # of several faces, layers, loads or forces; empty for a datum of the whole problem
    owner: str  # which of them, by its number and name
    key: tuple[object, ...]  # the same in another case, even one that leaves out an earlier load
    name: Text
    symbol: Text
    value: Text
    unit: Text


def write(note: Note, problem: Problem) -> None:
    data, words = list(_data(note, problem)), note.words
    rows = [[one.name, one.symbol, one.value, one.unit] for one in data if not one.table]
    note.table(
        note.columns("quantity", "symbol", "value", "unit"), rows, words("report.main-data"), (0, 1, 3)
    )
    for table, alike in groupby((one for one in data if one.table), attrgetter("table")):
        values: dict[str, dict[Text, Text]] = {}
        for one in alike:
            heading = words("report.heading" if one.unit else "report.bare-heading", **one._asdict())
            values.setdefault(one.owner, {})[heading] = one.value
        header = list(dict.fromkeys(heading for own in values.values() for heading in own))
        several: list[list[Cell]] = [[literal(owner), *map(own.get, header)] for owner, own in values.items()]
        note.table([*note.columns(table), *header], several, words(f"report-table.{table}"))
    if remarks := list(_remarks(note, problem)):
        note.items(remarks)


def differences(note: Note, first: Problem, problem: Problem) -> None:
    before, after = ({one.key: one for one in _data(note, each)} for each in (first, problem))
    rows: list[list[Cell]] = []
    for key, one in (before | after).items():
        was, now = (
            each[key].value if key in each else note.words("summary.none") for each in (before, after)
        )
        if was != now:
            rows.append([(*_owner(note, one), *one.name), one.symbol, was, now, one.unit])
    note.say("report.case-differs" if rows else "report.case-alike")
    if rows:
        note.table(
            note.columns("quantity", "symbol", "first-case", "this-case", "unit"), rows, left=(0, 1, 4)
        )
    if remarks := list(_remarks(note, problem)):
        note.items(remarks)


def in_a_few_words(note: Note, first: Problem, problem: Problem) -> Text:
    """The first few numbers that differ from those of the `first` case, and what is left out."""
    before, after = ({one.key: one for one in _data(note, each)} for each in (first, problem))
    kept = {(one.table, one.key[1]) for one in after.values()}
    gone = [one for key, one in before.items() if key not in after]
    whole = dict.fromkeys((one.table, one.owner) for one in gone if (one.table, one.key[1]) not in kept)
    changed = [one for key, one in after.items() if key not in before or before[key].value != one.value]
    none = note.words("summary.none")
    changed += [one._replace(value=none, unit=()) for one in gone if (one.table, one.owner) not in whole]
    said = [note.words("report.left-out", kind=note.columns(table)[0], owner=owner) for table, owner in whole]
    said += _sentences(note, changed[:_MOST_CHANGES])
    return note.joined(said + [note.words("report.more-changes")] * (len(changed) > _MOST_CHANGES), " ")


def in_a_paragraph(note: Note, problem: Problem) -> None:
    note.paragraph(note.joined([*_sentences(note, _data(note, problem)), *_remarks(note, problem)], " "))


def _sentences(note: Note, data: Iterable[_Datum]) -> Iterator[Text]:
    for owner, alike in groupby(data, lambda one: _owner(note, one)):
        said: list[Text] = []
        for one in alike:
            name, gap = plain(one.name), "" if plain(one.unit) in ("", "°") else " "
            name = name[0].lower() + name[1:] if said or owner else name
            said.append(note.words("brief.value", **one._asdict() | {"name": name, "gap": gap}))
        yield (*owner, *note.joined(said), *literal("."))


def _data(note: Note, problem: Problem) -> Iterator[_Datum]:
    """A soil that has a name is listed as a layer, even if it is the only one."""
    for part in givens(as_given(problem)):
        number = part.number or int(part.table == "soil" and bool(part.name))
        owner = f"{number} {printable(part.name)}".strip() if number else ""
        for one in part.givens:
            name = note.words(f"report-given.{one.name}")
            if part.table == "foundation":
                name = note.words("report.of-foundation", name=name)
            key = one.field, part.name if part.table == "load" and part.name else max(number, 1)
            size = _value(note, one.value), note.unit(_UNITS.get(one.kind, ""))
            yield _Datum(part.table * bool(number), owner, key, name, note.symbol(one.symbol), *size)


def _owner(note: Note, datum: _Datum) -> Text:
    if not datum.table:
        return ()
    return note.words("report.owner", kind=note.columns(datum.table)[0], owner=datum.owner)


def _value(note: Note, value: float | Hodograph) -> Text:
    if not isinstance(value, Hodograph):
        return note.number(value)
    if value.rows:
        least, most = value.extremes
        return note.words("report.tabled", least=least, most=most, count=len(value.rows))
    return note.words("report.bedded", along=value.along, across=value.across, bedding=value.bedding)


def _remarks(note: Note, problem: Problem) -> Iterator[Text]:
    """What is given and is no single number."""
    words, problem = note.words, as_given(problem)
    if problem.silo:
        return
    if problem.ground.profile:
        yield words("report.profile", corners=note.points(*problem.ground.profile))
    for load in problem.all_loads:
        if load.width is None:
            yield words("report.load-endless", number=load.number)
        if load.elastic:
            yield words("report.load-elastic", number=load.number)
        if load.offset_range:
            near, far = load.offset_range
            yield words("report.load-moves", number=load.number, near=near, far=far)
    if (body := problem.stability) and body.is_outlined:
        yield words(
            "report.outline", corners=note.points(*(one - body.shape.toe for one in body.shape.corners))
        )
    for number, force in enumerate(body.forces if body else (), 1):
        yield words("report.force-at", number=number, point=note.points(force.at))
    if problem.flooded_crack:
        yield words("water.report-given")
