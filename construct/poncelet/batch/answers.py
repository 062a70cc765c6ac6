"""Solving each row, and writing its figure or its report."""

from collections.abc import Generator, Mapping
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from poncelet.batch.names import FileNames
from poncelet.batch.pool import in_order
from poncelet.batch.variant import Variant
from poncelet.batch.variants import Variants
from poncelet.errors import Notice, Refusal
from poncelet.files import write_atomically
from poncelet.statics.results import Solution
from poncelet.statics.solving import solve
from poncelet.words.units import SI, System, measured_in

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


class Answer(NamedTuple):
    name: str
    given: Mapping[str, float]
    result: dict[str, Any] | None = None
    error: Refusal | None = None
    warnings: tuple[Notice, ...] = ()
    file: str = ""

    def to_dict(self) -> dict[str, Any]:
        return {"name": self.name} | (
            {"error": self.error.to_dict()} if self.error else {"result": self.result}
        )


def answers(variants: Variants, order: Order) -> Generator[Answer, None, None]:
    """In the table's order."""
    names = order.folder and FileNames(order.folder, order.extension, variants.path)
    tasks = ((variant, names.claim(variant.name) if names else None) for variant in variants)
    return in_order(partial(_answer, order), tasks, variants.count, _rows_at_a_time(order))


def _rows_at_a_time(order: Order) -> int:
    """About a tenth of a second's work, or one report."""
    if not order.folder:
        return 200
    return 1 if order.report else 8


def _answer(order: Order, task: tuple[Variant, Path | None]) -> Answer:
    variant, target = task
    given: dict[str, float] = {}
    try:
        with measured_in(order.system):  # a worker process starts in SI
            given = variant.numbers()
            problem = variant.problem(given, order.lang)
        solution = solve(problem | {"units": order.system.name, "drawing": order.drawing})
        notices = (*solution.warnings, *(_write(solution, target, order) if target else ()))
    except Refusal as error:
        if error.code in _NOT_THE_ROWS_FAULT:
            raise
        return Answer(variant.name, given, error=variant.locate(error))
    warnings = (*variant.empty_cells(), *(variant.locate(notice) for notice in notices))
    return Answer(variant.name, given, solution.to_dict(), None, warnings, target.name if target else "")


def _write(solution: Solution, target: Path, order: Order) -> tuple[Notice, ...]:
    if order.report:
        from poncelet.report.content import compose
        from poncelet.report.writers.formats import encode

        write_atomically(target, encode(compose(solution, order.lang), order.extension))
        return ()
    from poncelet.figures.drawing import draw

    drawing = draw(solution)
    drawing.save(target)
    return drawing.warnings
