"""The warning `unusual-value`, for a problem that is valid but hardly meant."""

from collections.abc import Iterable, Iterator

from poncelet.errors import Notice, Refusal, within
from poncelet.problem.model import Problem
from poncelet.problem.values.doubts import Doubt, doubt_about, written
from poncelet.words import Phrase
from poncelet.words.units import measured_in


def unusual_values(problem: Problem) -> tuple[Notice, ...]:
    with measured_in(problem.system):
        doubts = (*_doubted(problem.unusual), *_lighter_when_wet(problem))
        return (*(_notice(*doubted) for doubted in doubts), *_unknown_mirroring(problem), *_idle(problem))


def _unknown_mirroring(problem: Problem) -> Iterator[Notice]:
    if any(measured.mirror_assumed for measured in problem.measured):
        yield Notice("mirror-assumed", point=dict(problem.drawing.renaming).get("C", "C"))


def _idle(problem: Problem) -> Iterator[Notice]:
    """Keys that do nothing without another, which has probably been forgotten."""
    if not problem.water and any(soil.saturated_unit_weight != soil.unit_weight for soil in problem.soils):
        yield Notice("key-unused", field="soil.saturated_unit_weight", other="water.depth")
    body = problem.stability
    if body and body.front_coefficient not in (0, 1) and not body.embedment:
        yield Notice("key-unused", field="stability.front_coefficient", other="stability.embedment")


def with_likely_cause(error: Refusal, unusual: Iterable[tuple[str, float]]) -> Refusal:
    """A refusal, followed by the first of a problem's `unusual` values, which may be behind it."""
    for field, number, doubt in _doubted(unusual):
        return within(error, "unusual", field=field, value=number, cause=doubt.cause)
    return error


def _notice(field: str, number: float, doubt: Doubt) -> Notice:
    notice = Notice("unusual-value", field=field, value=number, cause=doubt.cause)
    if not doubt.unit:
        return notice
    return within(notice, "if-meant", typed=written(number, doubt.unit))


def _doubted(unusual: Iterable[tuple[str, float]]) -> Iterator[tuple[str, float, Doubt]]:
    for field, number in unusual:
        if doubt := doubt_about(field, number):
            yield field, number, doubt


def _lighter_when_wet(problem: Problem) -> Iterator[tuple[str, float, Doubt]]:
    for number, soil in enumerate(problem.soils, 1):
        if problem.water and soil.saturated_unit_weight < soil.unit_weight:
            table = f"soil[{number}]" if len(problem.soils) > 1 else "soil"
            with_water = soil.saturated_unit_weight + problem.water.unit_weight
            cause = Phrase("likely.submerged", {"sum": f"{with_water:g}"})
            yield f"{table}.saturated_unit_weight", soil.saturated_unit_weight, Doubt(cause)
