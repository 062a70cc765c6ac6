"""The curves of a chart: one result of a problem, solved again along a range of one of its keys."""

import math
import re
from collections.abc import Callable, Iterator
from itertools import groupby, pairwise
from typing import Any, NamedTuple

from msgspec import structs

from poncelet.errors import InputError, Notice, Refusal, within
from poncelet.problem.body.virtual_back import as_given
from poncelet.problem.model import SIDES, Problem
from poncelet.problem.output.chart import varied
from poncelet.problem.schema import read_problem
from poncelet.statics.results import Result, Solution
from poncelet.statics.solving import solve, solve_at_once
from poncelet.words.units import measured_in

_FIRST_INTERVALS = 10  # so that the round values of a usual range are among the points
_MOST_HALVINGS, _HALVINGS_TO_AN_END = 6, 16
_TOLERANCE = 0.0015  # of the chart's height, by which a chord may miss its curve
_JUMP = 0.02  # of that height: a step that no halving removes, across which the curve is not joined
_OFF_THE_CHART = 5  # times the upper quartile: a result that grows without limit is cut off
_PLAIN_FROM_THE_CURVE = ("unstable",)

Point = tuple[float, float]
_Values = dict[float, float | None]


class Curve(NamedTuple):
    value: float | str | bool | None  # of the key that tells the curves apart
    pieces: list[list[Point]]
    stops: bool  # somewhere in the range it has no value


class Sweep(Solution, frozen=True, kw_only=True):
    """It has no results of its own."""

    curves: tuple[Curve, ...]
    y_range: tuple[float, float]
    solved: tuple[Problem, ...]  # at the first points of each curve; what they share is truly fixed


def swept(problem: Problem) -> Sweep:
    chart = problem.chart
    assert chart
    low, high = chart.range
    xs = [low + (high - low) * n / _FIRST_INTERVALS for n in range(_FIRST_INTERVALS)] + [high]
    with measured_in(problem.system):
        probes = [_Probe(problem, value) for value in (chart.curves[1] if chart.curves else (None,))]
        found = [{x: probe(x) for x in xs} for probe in probes]
        solved = tuple(one for probe in probes for one in probe.solved)
        for probe, values in zip(probes, found, strict=True):
            probe.require_any(values, must=len(probes) == 1 or probe.is_mistyped)
        ys = sorted(y for values in found for y in values.values() if y is not None)
        if not ys:
            probes[0].require_any({}, must=True)
        bottom, top = chart.y_range or _usual_range(ys)
        for probe, values in zip(probes, found, strict=True):
            for start, end in pairwise(xs):
                _refine(probe, values, start, end, (bottom, top))
        ys = sorted(y for values in found for y in values.values() if y is not None)
        if not chart.y_range and ys[-1] - bottom < 2 * (top - bottom):  # the ends of the curves are now known
            bottom, top = min(bottom, ys[0]), max(top, ys[-1])
        curves = [_curve(probe, values, top - bottom) for probe, values in zip(probes, found, strict=True)]
    warnings = {notice.code: notice for probe in reversed(probes) for notice in probe.warnings()}
    return Sweep(
        problem, tuple(warnings.values()), curves=tuple(curves), y_range=(bottom, top), solved=solved
    )


def _usual_range(ys: list[float]) -> tuple[float, float]:
    quartile = ys[3 * (len(ys) - 1) // 4]
    top = min(ys[-1], _OFF_THE_CHART * quartile) if quartile > 0 else ys[-1]
    if math.isclose(ys[0], top, abs_tol=1e-12):
        return (min(0, 2 * top), max(0, 2 * top)) if top else (0, 1)
    return ys[0], top


def _refine(
    probe: Callable[[float], float | None],
    values: _Values,
    start: float,
    end: float,
    shown: tuple[float, float],
    depth: int = 1,
) -> None:
    """Halve an interval until its chord is true, or the end of the curve in it is found."""
    first, last, (bottom, top) = values[start], values[end], shown
    if first is None and last is None:
        return
    middle = (start + end) / 2
    y = values[middle] = probe(middle)
    if first is None or last is None or y is None:
        goes_on = depth < _HALVINGS_TO_AN_END
    else:  # its halves miss the curve by a quarter as much as it does
        is_bent = abs(y - (first + last) / 2) > 4 * _TOLERANCE * (top - bottom)
        goes_on = is_bent and depth < _MOST_HALVINGS and min(first, last) < 2 * top - bottom
    if goes_on:
        _refine(probe, values, start, middle, shown, depth + 1)
        _refine(probe, values, middle, end, shown, depth + 1)


def _curve(probe: "_Probe", values: _Values, height: float) -> Curve:
    runs = groupby(sorted(values.items()), key=lambda point: point[1] is None)
    whole = [[(x, y) for x, y in points if y is not None] for is_gap, points in runs if not is_gap]
    pieces = [piece for points in whole for piece in _parted_at_jumps(points, height)]
    return Curve(probe.value, pieces, None in values.values())


def _parted_at_jumps(points: list[Point], height: float) -> Iterator[list[Point]]:
    """A jump is a step far steeper than those on both sides of it."""
    slopes = [abs((after[1] - before[1]) / (after[0] - before[0])) for before, after in pairwise(points)]
    start = 0
    for index in range(1, len(slopes) - 1):
        is_steep = slopes[index] > 2**_MOST_HALVINGS / 8 * max(slopes[index - 1], slopes[index + 1])
        if is_steep and abs(points[index + 1][1] - points[index][1]) > _JUMP * height:
            yield points[start : index + 1]
            start = index + 1
    yield points[start:]


class _Probe:
    """The result along one curve. It remembers the first refusal, and the first warning of each kind."""

    def __init__(self, problem: Problem, value: float | str | bool | None) -> None:
        assert problem.chart
        self._chart, self.value, self._document = problem.chart, value, problem.to_dict()
        self._changes: dict[str, object] = {self._chart.curves[0]: value} if self._chart.curves else {}
        varying = (self._chart.x, *self._changes)  # whose values are no slips of the pen
        self._unusual = tuple((field, typed) for field, typed in problem.unusual if field not in varying)
        part = self._chart.y.partition(".")[0]
        if not problem.silo:  # the other side may have no answer where this one has
            self._document["side"] = part if part in SIDES else problem.loading_side
        self._solve = solve if self._chart.y.endswith("limit_horizontal") else solve_at_once
        self.solved: list[Problem] = []
        self._refusal: Refusal | None = None
        self._warnings: dict[str, Notice] = {}

    def __call__(self, x: float) -> float | None:
        document = varied(self._document, {**self._changes, self._chart.x: x})
        try:
            solution = self._solve(structs.replace(read_problem(document), unusual=self._unusual))
        except Refusal as refusal:
            self._refusal = self._refusal or within(refusal, "chart", place=self._place(x))
            return None
        self.solved.append(as_given(solution.problem))
        for notice in solution.warnings:
            if notice.code not in (*self._warnings, *_PLAIN_FROM_THE_CURVE):
                self._warnings[notice.code] = within(notice, "chart", place=self._place(x))
        return _result(solution, self._chart.y)

    def _place(self, x: float) -> str:
        changes = {self._chart.x: f"{x:.4g}", **self._changes}
        return ", ".join(f"{field} = {value}" for field, value in changes.items())

    @property
    def is_mistyped(self) -> bool:
        """Its own value could not be read."""
        refusal = self._refusal
        return isinstance(self.value, str) and refusal is not None and refusal.code in _UNREADABLE

    def require_any(self, values: _Values, *, must: bool) -> None:
        """A curve with no value at all is refused if it `must` have one, and otherwise warned of."""
        if any(y is not None for y in values.values()):
            return
        if must:
            raise self._refusal or InputError("no-such-result", "chart.y", value=self._chart.y)
        self._warnings["empty-curve"] = Notice("empty-curve", key=next(iter(self._changes)), value=self.value)

    def warnings(self) -> list[Notice]:
        return list(self._warnings.values())


_UNREADABLE = ("not-a-number", "unknown-choice", "unknown-unit", "wrong-unit")


def _result(solution: Solution, path: str) -> float | None:
    """None where this solution has no such part."""
    found: Any = solution
    parts = path.split(".")
    for depth, step in enumerate(parts):
        name, *number = re.findall(r"\w+", step)
        if not isinstance(found, Result) or name not in found.__struct_fields__ or name.startswith("_"):
            raise _not_a_result(path, parts[:depth], found)
        found = getattr(found, name)
        if number and isinstance(found, tuple):
            found = found[int(number[0]) - 1] if 0 < int(number[0]) <= len(found) else None
        if found is None:
            return None
    if isinstance(found, bool) or not isinstance(found, int | float):
        raise _not_a_result(path, parts[:1], getattr(solution, parts[0]))
    return float(found) if math.isfinite(found) else None


def _not_a_result(path: str, known: list[str], part: object) -> InputError:
    values = part.to_dict() if isinstance(part, Result) else {}
    names = [".".join([*known, name]) for name, value in values.items() if isinstance(value, float)]
    return InputError("not-a-result", "chart.y", value=path, options=", ".join(names) or "active.force")
