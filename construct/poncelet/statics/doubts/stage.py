"""All that is to be said of one solved side."""

from collections.abc import Iterator

from poncelet.errors import Notice
from poncelet.problem.model import SIGNS, Problem
from poncelet.statics import methods
from poncelet.statics.doubts import alternatives, planes
from poncelet.statics.findings import CheckFailed, Reservation
from poncelet.statics.results import SideResult, SiloResult, WarnedWorking, soil_part


def examine(problem: Problem, side: str, result: SideResult) -> Iterator[Notice]:
    """The method's own warnings, with what is found by trying the alternatives."""
    soil = soil_part(result)
    if side in SIGNS:
        yield from alternatives.findings(problem, side, soil)
    yield from WarnedWorking.of(result).warnings
    if side == "active":
        yield from planes.deep_slide(problem)
    if methods.named(result.method).slides_on_planes(soil):
        yield from planes.findings(problem, SIGNS[side], soil)
    if problem.all_loads:
        from poncelet.statics.doubts import loads

        yield from loads.findings(problem, side, result)
    yield from of_checks(result)


def of_checks(result: SideResult | SiloResult) -> Iterator[Notice]:
    for check in result.checks:
        if not check.passed:
            yield CheckFailed("check-failed", name=check.name, value=check.value, expected=check.expected)
    if not result.checks:
        yield Reservation("unchecked")
