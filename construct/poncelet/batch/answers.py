"""Solving each row, checking what was measured, and writing its figure or its report."""

from collections.abc import Generator, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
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
from poncelet.problem.model import Problem
from poncelet.problem.numbers import read_number
from poncelet.problem.schema import read_problem
from poncelet.statics.results import Solution
from poncelet.statics.solving import solve
from poncelet.statics.stability.verdicts import conclusion
from poncelet.words import Words
from poncelet.words.units import SI, System, measured_in

if TYPE_CHECKING:
    from poncelet.figures.drawing import Drawing
    from poncelet.sheet.marks import Sheet

HANDOUT_NAME, PRINTED_KEY_NAME = "tasks.pdf", "key.pdf"
_NOT_THE_ROWS_FAULT = ("unwritable-file", "missing-extra")


class Order(NamedTuple):
    """What to make of each row. Without a folder, it is only solved."""

    folder: Path | None
    extension: str
    lang: str
    drawing: Mapping[str, str]
    system: System = SI
    sets_tasks: bool = False  # the figure is the task
    handout: Path | None = None  # of all the tasks
    report: bool = False  # in place of the figure
    brief: bool = False  # the report is the worked solution
    paper: str | None = None  # of the reports


@dataclass
class Answer:
    """Filled in stage by stage, so that a row that fails keeps its data, its task and its right answer."""

    name: str
    student: str
    left_out: tuple[Notice, ...]  # said of the table, and repeated in the key
    given: dict[str, Cell] = field(default_factory=dict)
    result: dict[str, Any] | None = None
    error: Refusal | None = None
    warnings: list[Notice] = field(default_factory=list)
    file: str = ""
    verdicts: dict[str, dict[str, Any]] = field(default_factory=dict)  # by side
    slips: tuple["Sheet", ...] = ()  # for the handout
    marks: Mapping[str, Cell] = field(default_factory=dict)  # its line in the sheet of marks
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


_Task = tuple[Variant, list[Path]]  # with its file and, where both sides may be checked, a second one


def answers(variants: Variants, order: Order) -> Generator[Answer, None, None]:
    """In the table's order. A process takes about a tenth of a second's work at a time, or one report."""
    parcel = 200 if not order.folder else 1 if order.report else 8
    return in_order(partial(_answer, order), _tasks(variants, order), variants.count, parcel)


def _tasks(variants: Variants, order: Order) -> Iterator[_Task]:
    names = order.folder and FileNames(order.folder, order.extension, variants.path)
    for taken in (HANDOUT_NAME, PRINTED_KEY_NAME):
        if names and order.handout:
            names.claim(Path(taken).stem)
    for variant in variants:
        name = f"{variant.name} {variant.student}".strip()
        wanted = [name, f"{name}-passive"] if variant.is_marked else [name]
        yield variant, list(map(names.claim, wanted)) if names else []


def _answer(order: Order, task: _Task) -> Answer:
    variant, targets = task
    answer = Answer(variant.name, variant.student, variant.left_out)
    with measured_in(order.system):  # a process of the pool starts in SI
        try:
            _fill_in(answer, order, variant, targets)
        except Refusal as error:
            if error.code in _NOT_THE_ROWS_FAULT:
                raise
            answer.error, answer.warnings = variant.locate(error), []
    return answer


def _fill_in(answer: Answer, order: Order, variant: Variant, targets: list[Path]) -> None:
    values = variant.values()
    answer.given = {name: _as_number(name, value, variant) for name, value in values.items()}
    stated = variant.problem(values, order.lang, with_name=order.sets_tasks)
    stated["drawing"] = {**order.drawing, **stated.get("drawing", {})}
    if order.paper:
        stated["report"] = {"paper": order.paper, **stated.get("report", {})}
    problem = read_problem(stated)
    if order.sets_tasks:
        _write_task(answer, problem, targets[0], order)

    solution = solve(problem)
    if "wall_friction" in values:  # perhaps a share of φ
        answer.given["wall_friction"] = problem.wall.friction
    answer.result = solution.to_dict()
    if targets:
        answer.printed = lines_of(solution, order.lang)
    if targets and solution.stability:
        said = conclusion(solution.stability)
        answer.outcome = Words(order.lang).say(said.key, **said.values)

    verdicts, answer.marks = marking.marked(
        variant._replace(scale=problem.drawing.scale), stated, solution, order.lang
    )
    if targets and not order.sets_tasks:
        _write(answer, solution, verdicts, targets, order)
    remarks = [*variant.remarks(), *map(variant.locate, marking.doubts(variant, verdicts))]
    answer.result["warnings"] += [notice.to_dict() for notice in (*remarks, *variant.left_out)]
    answer.warnings = [*remarks, *map(variant.locate, (*solution.warnings, *answer.warnings))]
    answer.verdicts = {side: marking.described(verdict) for side, verdict in verdicts.items()}


def _as_number(name: str, value: Value, variant: Variant) -> Cell:
    """For the key, in its own units. What is no number stays as it was typed."""
    if isinstance(value, str) and (key := declared(name)):
        with suppress(InputError):
            return read_number(value, key.field, key.allowed)
    return text_of(variant.cells[name]) if isinstance(value, list) else value


def _write(
    answer: Answer, solution: Solution, verdicts: marking.Verdicts, targets: list[Path], order: Order
) -> None:
    """The report; or the student's drawings over the right ones, unless another figure is asked for."""
    from poncelet.figures.drawing import draw

    if order.report:
        from poncelet.report.saving import saved

        answer.warnings += saved(solution, targets[0], order.lang, brief=order.brief)
        answer.file = targets[0].name
    elif (
        (handed_in := marking.drawn(verdicts))
        and "figure" not in order.drawing
        and order.extension != ".html"
    ):
        from poncelet.checking.verdict import overlay_of

        for verdict, target in zip(handed_in, targets, strict=False):
            _save(answer, overlay_of(verdict), target)
    else:
        _save(answer, draw(solution), targets[0])


def _save(answer: Answer, drawing: "Drawing", target: Path) -> None:
    drawing.save(target)
    answer.warnings += drawing.warnings
    answer.file += f", {target.name}" if answer.file else target.name


def _write_task(answer: Answer, problem: Problem, target: Path, order: Order) -> None:
    from poncelet.batch.classwork.handout import slips_of
    from poncelet.figures.drawing import draw, sheet_of
    from poncelet.sheet.writers.formats import cautions

    drawing = draw(problem)
    _save(answer, drawing, target)
    if order.handout:
        answer.warnings += cautions(sheet_of(drawing), ".pdf") if order.extension != ".pdf" else ()
        answer.slips = slips_of(drawing, problem)
