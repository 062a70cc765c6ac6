"""The check of a student's work: of the one drawing that was chosen, or of all of it."""

from typing import Any

from poncelet.errors import InputError, Refusal
from poncelet.problem.measured_answers import field_of
from poncelet.problem.schema import read_problem
from poncelet.statics.results import Solution, sides_of
from poncelet.statics.solving import solve_at_once
from poncelet.web.asking import Ask, Table, as_typed, read, without_work
from poncelet.web.messages import refusal_for_page, worded


def fields(solution: Solution, lang: str) -> Table:
    """Why no drawing of this problem can be checked, if so; and the results that a student may give."""
    from poncelet.checking.answers import askable  # all of `checking` loads numpy
    from poncelet.checking.verdict import require_measurable

    try:
        require_measurable(solution.problem)
        reason = None
    except InputError as error:
        reason = worded(error, lang)
    asked = askable(solution, lang) if solution.silo or sides_of(solution) else []
    return {"cannot_measure": reason, "answers": [(path, field_of(path), *said) for path, *said in asked]}


def chosen_work(ask: Ask, table: Table) -> Table:
    """The problem with the work that is to be judged, each drawing under its side and face."""
    problem = read(table)[0]
    typed = as_typed(table, problem)
    side = ask.side if problem.side == "both" else problem.side
    drawings = typed.get("measured", [])
    if isinstance(drawings, dict):
        drawings = [drawings]
    if not (side and isinstance(drawings, list) and all(isinstance(each, dict) for each in drawings)):
        return table
    placed = [
        {"side": side, "face": _face_of(number, drawings)} | each for number, each in enumerate(drawings)
    ]
    if ask.check != "drawing":
        return typed | {"measured": placed} if placed else typed
    chosen = [each for each in placed if (each["side"], each["face"]) == (side, ask.face)]
    return without_work(typed) | {"measured": chosen}


def _face_of(number: int, drawings: list[Table]) -> int:
    """Where none is named, the drawings of a side go from the top down."""
    return sum(each.get("side") == drawings[number].get("side") for each in drawings[: number + 1])


def judged(ask: Ask, work: Table) -> Table:
    from poncelet.checking.verdict import checked, has_drawings, overlay_of, rows_of

    problem = read_problem(work)
    verdict = checked(problem, ask.lang, solve_at_once(problem))
    rows = zip(rows_of(verdict), verdict.items, strict=True)
    return {
        "passed": verdict.passed,
        "outcome": verdict.outcome,
        "advice": verdict.advice,
        "rows": [{"cells": cells, "passed": item.passed} for cells, item in rows],
        "svg": overlay_of(verdict, **ask.styled()).svg() if has_drawings(verdict) else None,
    }


def slip_for_page(error: Refusal, work: Table, lang: str) -> Table:
    """With the side and face of the drawing at fault, since the page shows one at a time."""
    drawings: Any = work.get("measured")
    for number, each in enumerate(drawings if isinstance(drawings, list) else [], 1):
        if isinstance(each, dict) and (error.field or "").startswith(f"measured[{number}]"):
            return refusal_for_page(error, lang) | {"side": each.get("side"), "face": each.get("face")}
    return refusal_for_page(error, lang)
