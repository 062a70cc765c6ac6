"""What a chart's axes and curves are called, and what stays the same along them."""

import re

from poncelet.figures.layout import data
from poncelet.problem.givens import givens
from poncelet.problem.keys import Key
from poncelet.problem.model import Problem
from poncelet.problem.output.chart import declared
from poncelet.statics.sweep import Sweep
from poncelet.words import Words
from poncelet.words.text import Text, literal, named, printable

# By a word in a result's name, the first that it has: the kind of its unit.
_RESULT_KINDS = {
    "coefficient|factor|ratio|error": "number",
    "angle|friction$": "degrees",
    "area": "area",
    "height|depth|width$|eccentricity|top|bottom|^x$": "length",
    "pressure|stress|shear|capacity|middle|corner|mean|janssen": "pressure",
    "moment": "moment",
    "": "force_run",
}


def heading(words: Words, problem: Problem) -> Text:
    assert problem.chart
    return words("chart.heading", y=_y_name(words, problem), x=_symbol(words, declared(problem.chart.x)))


def x_title(words: Words, problem: Problem) -> Text:
    assert problem.chart
    key, number = declared(problem.chart.x), re.search(r"\[(\d+)\]", problem.chart.x)
    entries = f"chart.{key.field}", f"report-given.{key.given}", f"page.{key.label or key.name}"
    name = next((words(entry) for entry in entries if entry in words), literal(key.field))
    if key.symbol:
        name = words("chart.named", name=name, symbol=_symbol(words, key))
    if number:
        name = words(f"chart.of-{key.table.rpartition('.')[2]}", name=name, index=number[1])
    return named(_with_unit(words, name, key.kind), "chart.x-axis")


def y_title(words: Words, problem: Problem) -> Text:
    assert problem.chart
    last = problem.chart.y.rpartition(".")[2]
    kind = next(kind for pattern, kind in _RESULT_KINDS.items() if re.search(pattern, last))
    if problem.silo and kind == "force_run" and problem.silo.shape != "slot":
        kind = "force"
    return named(_with_unit(words, _y_name(words, problem), kind), "chart.y-axis")


def _y_name(words: Words, problem: Problem) -> Text:
    """The words of the summary, where it has the result; and otherwise its path."""
    assert problem.chart
    part, *path = problem.chart.y.split(".")
    name = "-".join([part, *path] if part == "silo" else path)
    if f"chart.{part}-{name}" in words:
        return words(f"chart.{part}-{name}")
    if f"summary.{name}" not in words:
        return literal(problem.chart.y)
    if f"{part}.name" not in words or part in ("stability", "silo"):
        return words(f"summary.{name}")
    return words("figure.within", name=words(f"{part}.name"), caption=words(f"summary.{name}"))


def _with_unit(words: Words, name: Text, kind: str) -> Text:
    return words(f"chart.in-{kind}", name=name) if f"chart.in-{kind}" in words else name


def _symbol(words: Words, key: Key) -> Text:
    return data.symbol_of(words, key.symbol) if key.symbol else literal(key.name)


def curve_name(words: Words, problem: Problem, number: int, value: float | str | bool) -> Text:
    assert problem.chart
    assert problem.chart.curves
    key = declared(problem.chart.curves[0])
    if key.kind == "choice":
        known = [
            entry for section in ("chart", "summary") if (entry := f"{section}.{key.name}-{value}") in words
        ]
        name = words(known[0]) if known else literal(str(value))
    elif isinstance(value, str | bool):
        name = words("chart.typed", symbol=_symbol(words, key), value=_typed(words, value))
    else:
        name = data.stated(words, _symbol(words, key), value, key.kind)
    return named(name, "chart.curve", f"-{number}")


def _typed(words: Words, value: str | bool) -> Text:
    """A share of the soil's friction shows that angle's own symbol."""
    first, *rest = re.split("φ|phi|ф", printable(str(value).lower()))
    friction = words("report-symbol.phi")
    return (*literal(first), *(run for part in rest for run in (*friction, *literal(part))))


def fixed(words: Words, sweep: Sweep) -> list[Text]:
    """The givens that hold all over the chart, a line for each table. One that follows a key does not."""
    first, *others = map(givens, sweep.solved)
    stated = [{(part.number, given) for part in parts for given in part.givens} for parts in others]
    lines = []
    for part in first:
        kept = tuple(given for given in part.givens if all((part.number, given) in one for one in stated))
        lines += [data.line(words, part._replace(givens=kept))] if kept else []
    return lines


def remarks(words: Words, sweep: Sweep) -> list[Text]:
    top = sweep.y_range[1]
    applies = {
        "stops": any(curve.stops for curve in sweep.curves),
        "leaves": any(y > 2 * top > 0 for curve in sweep.curves for piece in curve.pieces for _, y in piece),
    }
    return [words(f"chart.{name}") for name, holds in applies.items() if holds]
