"""The general wedge's force against the other roads to it."""

from collections.abc import Iterator

from poncelet.problem.model import Problem
from poncelet.statics.results import Check, SideResult, compare
from poncelet.statics.wedge import culmann, strip
from poncelet.statics.wedge.working import Stretch, stretches_of

_TOLERANCE = 1e-8
# A force that is smaller is judged against these shares of the wedge's weight and of γh².
_LEAST_OF_WEIGHT, _LEAST_OF_WALL = 1e-2, 1e-6


def checks(problem: Problem, result: SideResult) -> tuple[Check, ...]:
    found = [check for stretch in stretches_of(result) for check in _of_stretch(problem, stretch)]
    if result.zones:
        found.append(strip.check(problem, result))
    return tuple(found)


def _of_stretch(problem: Problem, stretch: Stretch) -> Iterator[Check]:
    trial = culmann.critical_trial(stretch)
    if trial is None:
        return
    number = stretch.face + 1 if len(problem.wall.faces) > 1 else None
    floor = _LEAST_OF_WEIGHT * trial.weight
    floor += _LEAST_OF_WALL * stretch.equation.soil.unit_weight * stretch.bottom**2
    yield compare("polygon", trial.force, stretch.whole_force, _TOLERANCE, floor, number)
    if culmann.by_weights(problem) and stretch.equation.backfill.own_layer is None and trial.force > 0:
        start, end = culmann.Diagram(stretch, 1.0).ordinate(trial)
        yield compare("culmann", abs(end - start), stretch.whole_force, _TOLERANCE, floor, number)
