"""Solving each row, and writing its figure or its report."""

from collections.abc import Generator, Mapping
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from poncelet.batch.cells import Value
from poncelet.batch.names import FileNames
from poncelet.batch.pool import in_order
from poncelet.batch.quantities import QUANTITIES
from poncelet.batch.variant import Variant
from poncelet.batch.variants import Variants
from poncelet.errors import InputError, Notice, Refusal
from poncelet.files import write_atomically
from poncelet.problem.numbers import read_number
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
    given: Mapping[str, Value]
    result: dict[str, Any] | None = None
    error: Refusal | None = None
    warnings: tuple[Notice, ...] = ()
    file: str = ""
    left_out: tuple[Notice, ...] = ()  # said of the whole table, and repeated in the key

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
    with measured_in(order.system):  # a process of the pool starts in SI
        return _solved(order, *task)


def _solved(order: Order, variant: Variant, target: Path | None) -> Answer:
    values: dict[str, Value] = {}
    try:
        values = variant.values()
        solution = solve(variant.problem(values, order.lang) | {"drawing": order.drawing})
        notices = (*solution.warnings, *(_write(solution, target, order) if target else ()))
    except Refusal as error:
        if error.code in _NOT_THE_ROWS_FAULT:
            raise
        return Answer(variant.name, _as_numbers(values), error=variant.locate(error))
    given = _as_numbers(values)
    if "wall_friction" in given:  # perhaps a share of φ
        given["wall_friction"] = solution.problem.wall.friction
    remarks, result = variant.remarks(), solution.to_dict()
    result["warnings"] += [notice.to_dict() for notice in (*remarks, *variant.left_out)]
    warnings = (*remarks, *(variant.locate(notice) for notice in notices))
    return Answer(
        variant.name, given, result, None, warnings, target.name if target else "", variant.left_out
    )


def _as_numbers(values: Mapping[str, Value]) -> dict[str, Value]:
    """For the key, in its own units. What is no number stays as it was typed."""
    given = dict(values)
    for name, value in values.items():
        if isinstance(value, str) and name in QUANTITIES:
            with suppress(InputError):
                given[name] = read_number(value, QUANTITIES[name].field, QUANTITIES[name].allowed)
    return given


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
