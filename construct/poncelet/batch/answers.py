"""Solving each row, checking what was measured, and writing its figure or its report."""

from collections.abc import Generator, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from poncelet.batch.cells import Value
from poncelet.batch.classwork import marking
from poncelet.batch.classwork.printed_key import lines_of
from poncelet.batch.key_formats import Cell
from poncelet.batch.names import FileNames
from poncelet.batch.pool import in_order
from poncelet.batch.quantities import declared
from poncelet.batch.sheets.grids import text_of
from poncelet.batch.variant import Variant
from poncelet.batch.variants import Variants
from poncelet.errors import InputError, Notice, Refusal
from poncelet.files import write_atomically
from poncelet.problem.model import Problem
from poncelet.problem.numbers import read_number
from poncelet.problem.schema import read_problem
from poncelet.statics.results import Solution
from poncelet.statics.solving import solve
from poncelet.statics.stability.verdicts import conclusion
from poncelet.words import Words
from poncelet.words.units import SI, System, measured_in

if TYPE_CHECKING:
    from poncelet.sheet.marks import Sheet

HANDOUT_NAME, PRINTED_KEY_NAME = "tasks.pdf", "key.pdf"
_NOT_THE_ROWS_FAULT = ("unwritable-file", "missing-extra")


class Order(NamedTuple):
    """What to make of each row. Without a folder, it is only solved."""

    folder: Path | None
    extension: str
    report: bool
    lang: str
    drawing: Mapping[str, str]
    as_json: bool
    system: System = SI
    sets_tasks: bool = False  # the figure is the task
    handout: Path | None = None  # of all the tasks
    brief: bool = False  # the report is the worked solution
    paper: str | None = None  # of the reports


class Answer(NamedTuple):
    name: str
    given: Mapping[str, Cell]
    result: dict[str, Any] | None = None
    error: Refusal | None = None
    warnings: tuple[Notice, ...] = ()
    file: str = ""
    left_out: tuple[Notice, ...] = ()  # said of the whole table, and repeated in the key
    student: str = ""
    verdicts: Mapping[str, dict[str, Any]] = {}  # by side
    slips: tuple["Sheet", ...] = ()  # for the handout
    marks: Mapping[str, Cell] = {}  # its line in the sheet of marks
    printed: Sequence[Sequence[Cell]] = ()  # its lines of the key to print
    outcome: str = ""  # of its wall, in the words of the terminal and the note

    def to_dict(self) -> dict[str, Any]:
        row: dict[str, Any] = {"name": self.name}
        if self.student:
            row["student"] = self.student
        if self.error:
            row["error"] = self.error.to_dict()
            return row | {"warnings": [one.to_dict() for one in self.left_out]} if self.left_out else row
        row["result"] = self.result
        if self.verdicts:
            row["verdicts"] = self.verdicts
        return row


class _Task(NamedTuple):
    variant: Variant
    target: Path | None
    second_target: Path | None  # for the passive overlay, where both sides are checked


def answers(variants: Variants, order: Order) -> Generator[Answer, None, None]:
    """In the table's order."""
    return in_order(partial(_answer, order), _tasks(variants, order), variants.count, _rows_at_a_time(order))


def _tasks(variants: Variants, order: Order) -> Iterator[_Task]:
    if not order.folder:
        yield from (_Task(variant, None, None) for variant in variants)
        return
    names = FileNames(order.folder, order.extension, variants.path)
    if order.handout:
        names.claim(order.handout.stem)
        names.claim(Path(PRINTED_KEY_NAME).stem)
    for variant in variants:
        name = f"{variant.name} {variant.student}".strip()
        yield _Task(variant, names.claim(name), names.claim(f"{name}-passive") if variant.is_marked else None)


def _rows_at_a_time(order: Order) -> int:
    """About a tenth of a second's work, or one report."""
    if not order.folder:
        return 200
    return 1 if order.report else 8


def _answer(order: Order, task: _Task) -> Answer:
    """A row that fails keeps what it had reached: its data, its task sheet, its right answer."""
    variant = task.variant
    answer = Answer(variant.name, {}, left_out=variant.left_out, student=variant.student)
    with measured_in(order.system):  # a process of the pool starts in SI
        try:
            for reached in _stages(order, task, answer):
                answer = reached
        except Refusal as error:
            if error.code in _NOT_THE_ROWS_FAULT:
                raise
            return answer._replace(error=variant.locate(error))
    return answer


def _stages(order: Order, task: _Task, answer: Answer) -> Iterator[Answer]:
    """The answer so far, after each stage."""
    variant, target = task.variant, task.target
    values = variant.values()
    given = _as_numbers(values, variant)
    yield (answer := answer._replace(given=given))

    stated = variant.problem(values, order.lang, with_name=order.sets_tasks)
    stated["drawing"] = {**order.drawing, **stated.get("drawing", {})}
    if order.paper:
        stated["report"] = {"paper": order.paper, **stated.get("report", {})}
    problem = read_problem(stated)
    notices: list[Notice] = []
    if target and order.sets_tasks:
        slips = _write_task(problem, target, order, notices)
        yield (answer := answer._replace(file=target.name, slips=slips))

    solution = solve(problem)
    if "wall_friction" in given:  # perhaps a share of φ
        given["wall_friction"] = problem.wall.friction
    result = solution.to_dict()
    if order.folder:
        answer = answer._replace(printed=lines_of(solution, order.lang))
    if order.folder and solution.stability:
        said = conclusion(solution.stability)
        answer = answer._replace(outcome=Words(order.lang).say(said.key, **said.values))
    yield answer._replace(result=result)

    scaled = variant._replace(scale=problem.drawing.scale)
    verdicts, marks = marking.marked(scaled, stated, solution, order.lang)
    file = answer.file
    if target and not order.sets_tasks:
        file = _write_overlays(verdicts, task, order, notices) or _write(solution, target, order, notices)
    remarks = [*variant.remarks(), *map(variant.locate, marking.doubts(variant, verdicts))]
    result["warnings"] += [notice.to_dict() for notice in (*remarks, *variant.left_out)]
    yield answer._replace(
        result=result,
        warnings=(*remarks, *map(variant.locate, (*solution.warnings, *notices))),
        file=file,
        marks=marks,
        verdicts={side: marking.described(verdict) for side, verdict in verdicts.items()},
    )


def _as_numbers(values: Mapping[str, Value], variant: Variant) -> dict[str, Cell]:
    """For the key, in its own units. What is no number stays as it was typed."""
    given: dict[str, Cell] = {}
    for name, value in values.items():
        given[name] = text_of(variant.cells[name]) if isinstance(value, list) else value
        if isinstance(value, str) and (key := declared(name)):
            with suppress(InputError):
                given[name] = read_number(value, key.field, key.allowed)
    return given


def _write(solution: Solution, target: Path, order: Order, notices: list[Notice]) -> str:
    """Gives the file's name. Like the other writers, it adds the figure's warnings to `notices`."""
    if order.report:
        from poncelet.report.content import compose
        from poncelet.report.writers.formats import cautions, encode

        document = compose(solution, order.lang, brief=order.brief)
        write_atomically(target, encode(document, order.extension))
        notices += cautions(document, order.extension)
        return target.name
    from poncelet.figures.drawing import draw

    drawing = draw(solution)
    drawing.save(target)
    notices += drawing.warnings
    return target.name


def _write_task(problem: Problem, target: Path, order: Order, notices: list[Notice]) -> tuple["Sheet", ...]:
    from poncelet.batch.classwork.handout import slips_of
    from poncelet.figures.drawing import draw, sheet_of
    from poncelet.sheet.writers.formats import cautions

    drawing = draw(problem)
    drawing.save(target)
    notices += drawing.warnings
    if not order.handout:
        return ()
    if order.extension != ".pdf":
        notices += cautions(sheet_of(drawing), ".pdf")
    return slips_of(drawing, problem)


def _write_overlays(verdicts: marking.Verdicts, task: _Task, order: Order, notices: list[Notice]) -> str:
    """Gives the files' names. There are none if nothing was handed in, or something else is asked for."""
    handed_in = marking.drawn(verdicts)
    if not handed_in or order.report or "figure" in order.drawing or order.extension == ".html":
        return ""
    from poncelet.checking.verdict import overlay_of

    names = []
    for verdict, target in zip(handed_in, filter(None, (task.target, task.second_target)), strict=False):
        drawing = overlay_of(verdict)
        drawing.save(target)
        notices += drawing.warnings
        names.append(target.name)
    return ", ".join(names)
