"""The problem's givens: as tables, as what differs in a further case, or as one paragraph."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from msgspec import structs

from poncelet.problem.body.structure import structure_of
from poncelet.problem.givens import Given, Part, givens
from poncelet.problem.hodograph import Hodograph
from poncelet.problem.model import Problem
from poncelet.report.content.note import Cell, Note
from poncelet.report.document import Table
from poncelet.words import listed
from poncelet.words.text import Text, literal, plain, printable

_UNITS = {"length": "m", "degrees": "degrees", "unit_weight": "kN-m3", "pressure": "kPa", "force_run": "kN-m"}


def write(note: Note, problem: Problem) -> None:
    problem = structure_of(problem).given
    parts = _parts(problem)
    single = _each(part for part in parts if not part.number)
    rows = [
        [_name(note, part, one), note.symbol(one.symbol), *_value_and_unit(note, one)] for part, one in single
    ]
    header = note.columns("quantity", "symbol", "value", "unit")
    note.table(header, rows, note.words("report.main-data"), left=(0, 1, 3))
    for table, alike in groupby((part for part in parts if part.number), lambda part: part.table):
        _several(note, table, list(alike))
    if profile := problem.ground.profile if not problem.silo else ():
        corners: list[list[Cell]] = [[n, at.real, at.imag] for n, at in enumerate(profile, 1)]
        note.table(note.columns("corner", "x", "y"), corners, note.words("report.profile"))
    if remarks := list(_remarks(note, problem, parts)):
        note.items(remarks)


def differences(note: Note, first: Problem, problem: Problem) -> None:
    """What `write` would add to the first case's data, and what it would leave out."""
    before, after = (note.aside(lambda one=one: write(note, one)) for one in (first, problem))  # type: ignore[misc]
    known = {(part.header, row) for part in before if isinstance(part, Table) for row in part.rows}
    fresh = []
    for part in after:
        if isinstance(part, Table) and (
            rows := [row for row in part.rows if (part.header, row) not in known]
        ):
            fresh.append(structs.replace(part, rows=tuple(rows)))
    note.say("report.case-differs" if fresh else "report.case-alike")
    note.parts += [*fresh, *(part for part in after if not isinstance(part, Table))]
    kept = _names(note, problem)
    if gone := [name for key, name in _names(note, first).items() if key not in kept]:
        note.say("report.case-without", names=listed(note.words, *gone))


def in_a_paragraph(note: Note, problem: Problem) -> None:
    problem, words = structure_of(problem).given, note.words
    parts, lines = _parts(problem), []
    for label, alike in groupby(parts, lambda part: _label(note, part) if part.number else ()):
        said = []
        for part, one in _each(alike):
            name, (value, unit) = plain(_name(note, part, one)), _value_and_unit(note, one)
            size = (*value, *literal(" " * (one.kind != "degrees" and bool(unit))), *unit)
            said.append(
                words(
                    "brief.value", name=name[0].lower() + name[1:], symbol=note.symbol(one.symbol), size=size
                )
            )
        lines.append(
            words("brief.givens-of" if label else "brief.givens", name=label, givens=note.joined(said))
        )
    if not problem.silo and problem.ground.profile:
        lines.append(
            words(
                "brief.givens-of", name=words("report.profile"), givens=note.points(*problem.ground.profile)
            )
        )
    lines = [(line[0]._replace(text=line[0].text[0].upper() + line[0].text[1:]), *line[1:]) for line in lines]
    note.paragraph(note.joined([*lines, *_remarks(note, problem, parts)], " "))


def _parts(problem: Problem) -> list[Part]:
    """A soil that has a name is listed as a layer, even if it is the only one."""
    return [
        one._replace(number=one.number or int(one.table == "soil" and bool(one.name)))
        for one in givens(problem)
    ]


def _each(parts: Iterable[Part]) -> list[tuple[Part, Given]]:
    return [(part, one) for part in parts for one in part.givens]


def _names(note: Note, problem: Problem) -> dict[object, Text]:
    """Of each load or layer, and of each quantity that belongs to none."""
    names: dict[object, Text] = {}
    for part in _parts(structure_of(problem).given):
        if part.number:
            names[part.table, part.name or part.number] = _label(note, part)
        else:
            names |= {one.field: _name(note, part, one) for one in part.givens}
    return names


def _name(note: Note, part: Part, given: Given) -> Text:
    name = note.words(f"report-given.{given.name}")
    return note.words("report.of-foundation", name=name) if part.table == "foundation" else name


def _label(note: Note, part: Part) -> Text:
    kind = note.words(f"report-column.{part.table}")
    return note.words(
        "report.named" if part.name else "report.numbered",
        kind=kind,
        number=part.number,
        name=printable(part.name),
    )


def _value_and_unit(note: Note, given: Given) -> tuple[Text, Text]:
    unit = note.unit(_UNITS.get(given.kind, ""))
    if isinstance(given.value, Hodograph):
        least, most = given.value.extremes
        return note.words("report.between", least=least, most=most), unit
    return note.number(given.value), unit


def _several(note: Note, table: str, parts: Sequence[Part]) -> None:
    """Faces, layers, loads or forces: a row for each."""
    columns = {one.field: one for part in parts for one in part.givens}
    header = note.columns(table)
    for one in columns.values():
        name, unit = note.words(f"report-given.{one.name}"), _value_and_unit(note, one)[1]
        header.append(
            note.joined(filter(None, [(*name, *literal(" "), *note.symbol(one.symbol)), unit]), ", ")
        )
    rows: list[list[Cell]] = []
    for part in parts:
        values = {one.field: _value_and_unit(note, one)[0] for one in part.givens}
        rows.append([literal(f"{part.number} {printable(part.name)}".strip()), *map(values.get, columns)])
    note.table(header, rows, note.words(f"report-table.{table}"))


def _remarks(note: Note, problem: Problem, parts: Sequence[Part]) -> Iterator[Text]:
    """What is given and is no single number."""
    words = note.words
    for part, one in _each(parts):
        if isinstance(one.value, Hodograph):
            yield words(
                "report.directed", number=part.number or 1, values=_by_direction(note, one.name, one.value)
            )
    for load in () if problem.silo else problem.all_loads:
        if load.width is None:
            yield words("report.load-endless", number=load.number)
        if load.elastic:
            yield words("report.load-elastic", number=load.number)
        if load.offset_range:
            yield words(
                "report.load-moves", number=load.number, near=load.offset_range[0], far=load.offset_range[1]
            )
    if problem.flooded_crack:
        yield words("water.report-given")


def _by_direction(note: Note, name: str, strength: Hodograph) -> Text:
    if strength.rows:
        least, most = strength.extremes
        span = note.words(f"given.{name}_range", least=least, most=most)
        return note.words("report.tabled", range=span, count=len(strength.rows))
    return note.words(
        f"given.{name}_bedded", along=strength.along, across=strength.across, bedding=strength.bedding
    )
