"""The published force of the general wedge against other roads to it, none of which calls the search."""

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from poncelet.problem.model import Problem
from poncelet.statics.coulomb import checks as coulomb
from poncelet.statics.coulomb.plain import complications, in_rankines_state
from poncelet.statics.rankine import formula as rankine
from poncelet.statics.results import Check, SideResult, compare
from poncelet.statics.wedge import culmann, strip
from poncelet.statics.wedge.checks.scan import COARSE, THOROUGH, USUAL, Scan
from poncelet.statics.wedge.working import LayersWorking, Stretch, WedgeWorking, stretches_of

_FORMULA_TOLERANCE = 1e-4  # the search places the foot of a tension zone only so well
_DIAGRAM_TOLERANCE = 1e-2  # a diagram is a polyline through samples of a curve
# The search may miss a cracked wedge that has only begun to slide, or a narrow peak among bent lines.
_ROUGH_TOLERANCE = 5e-3
_LEAST_FORCE = 1e-3  # of γh²: the error of a smaller force is judged against this
_LEAST_AREA = 0.2  # of γh²: a diagram is sampled to a share of the largest E, however little tension leaves
_SAME_DEPTH = 1e-12  # relative


def checks(problem: Problem, sign: int, result: SideResult) -> tuple[Check, ...]:
    """Empty if there is no closed form and the scan would take too long."""
    scale = problem.soil.unit_weight * problem.wall.height**2
    floor = _LEAST_FORCE * scale
    found = [*_scanned(sign, result, floor), *_closed_forms(problem, sign, result, floor)]
    area = compare("diagram", result.force, _area(result), _DIAGRAM_TOLERANCE, _LEAST_AREA * scale)
    # The diagram comes from the search too: it can show a force wrong, but not right.
    return (*found, area) if found or not area.passed else ()


def _scanned(sign: int, result: SideResult, floor: float) -> list[Check]:
    working, stretches = WedgeWorking.of(result), stretches_of(result)
    scan = Scan(working, stretches, sign)
    bent = working.bends and len({soil.mean_friction for soil in working.problem.soils}) > 1
    least = _ROUGH_TOLERANCE if bent or any(stretch.cracked for stretch in stretches) else 0.0
    found: list[Check] = []
    for efforts in ((USUAL, THOROUGH), (COARSE,)):
        # A narrow peak can slip through a fan, so a disagreement is looked at again, more closely.
        for effort in efforts:
            extremes = scan.extremes(effort)
            if extremes is None:
                break
            roads = {"polygon": extremes, "culmann": _by_ordinates(working, stretches, extremes)}
            found = [
                compare(name, result.force, _composed(working, values), max(effort.tolerance, least), floor)
                for name, values in roads.items()
                if values is not None
            ]
            if found[0].passed:
                break
        if found:
            break
    return found


def _composed(working: WedgeWorking, extremes: Sequence[float]) -> float:
    terms = (reading.factor * force for reading, force in zip(working.readings, extremes, strict=True))
    return coulomb.signed_size(sum(terms, 0j))


def _by_ordinates(
    working: WedgeWorking, stretches: Sequence[Stretch], extremes: Sequence[float]
) -> list[float] | None:
    """With the ordinate of Culmann's construction for each wedge that is drawn; None if there is none."""
    if isinstance(working, LayersWorking) or not culmann.by_weights(working.problem):
        return None
    measured = {}
    for index, reading in enumerate(working.readings):
        stretch = stretches[reading.stretch]
        trial = culmann.critical_trial(stretch)
        drawn = stretch.wedge and math.isclose(reading.depth, stretch.bottom, rel_tol=_SAME_DEPTH)
        if drawn and trial and trial.force > 0:
            measured[index] = culmann.measured_force(stretch, trial)
    return [measured.get(index, force) for index, force in enumerate(extremes)] if measured else None


def _closed_forms(problem: Problem, sign: int, result: SideResult, floor: float) -> Iterator[Check]:
    working = WedgeWorking.of(result)
    # One plane through soils of different friction is not Rankine's mechanism.
    may_turn = working.bends or isinstance(working, LayersWorking)
    one_friction = len({soil.friction for soil in problem.soils}) == 1
    if result.zones:
        yield strip.check(problem, result)
    elif not complications(problem):
        yield compare("coulomb", result.force, coulomb.side_force(problem, sign), _FORMULA_TOLERANCE, floor)
    elif in_rankines_state(problem) and (may_turn or one_friction):
        yield compare("rankine", result.force, rankine.thrust(problem, sign).real, _FORMULA_TOLERANCE, floor)


def _area(result: SideResult) -> float:
    """Of the published diagram, with the concentrated forces; each part acts as on its stretch."""
    total, start = 0j, 0
    for stretch in stretches_of(result):
        points = result.diagram[start : start + len(stretch.ordinates)]
        start += len(points)
        area = math.fsum((z1 - z0) * (p0 + p1) / 2 for (z0, p0), (z1, p1) in pairwise(points))
        total += cmath.rect(area + stretch.concentrated, math.radians(stretch.lean))
    return coulomb.signed_size(total)
