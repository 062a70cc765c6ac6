"""Loads that would lower the active force, and so are left out.

No load lowers the force of a wedge. But where tension is cut, the force is a sum of differences of E(z), and
a load can raise what is taken off by more than what is added. The wall is not to be credited with that.
"""

import math
from collections.abc import Callable

from msgspec import structs

from poncelet.errors import Notice, Refusal
from poncelet.problem.model import Problem
from poncelet.statics.results import SideResult, SideWorking, with_warnings
from poncelet.statics.wedge import mechanisms
from poncelet.statics.wedge.mechanisms import Search

_MOST_TRIED = 48  # loads times stretches; each load costs a rough solve without it
_MOST_SUSPECTS = 3  # each costs a full solve without it
# Of the force:
_RELIEVES = 1e-3  # less is within the sampling of the diagram
_ROUGH_ERROR = 0.05  # a load that seems to add less than this in rough solves may in truth relieve
_UNFELT = 1e-6  # a load that changes no more than this stands beyond every critical wedge


def without_relief(problem: Problem, search: Search, solve: Callable[[Problem], SideResult]) -> SideResult:
    """The result of `solve`, leaving out one by one the loads without which it is greater."""
    first = result = solve(problem)
    cuts_tension = search.sign > 0 and problem.tension_cutoff and any(soil.cohesive for soil in problem.soils)
    if not cuts_tension or len(problem.loads) * mechanisms.most_stretches(problem) > _MOST_TRIED:
        return result
    kept = dict(enumerate(problem.loads, 1))
    suspects = _suspects(problem, search, list(kept))
    while suspects:
        number = suspects.pop(0)
        rest = {other: load for other, load in kept.items() if other != number}
        try:
            lighter = solve(structs.replace(problem, loads=tuple(rest.values())))
        except Refusal:
            continue
        if lighter.force > result.force * (1 + _RELIEVES):
            kept, result = rest, lighter
            suspects = _suspects(problem, search, list(kept))
    if result is first:
        return result
    numbers = ", ".join(str(load.number) for load in problem.loads if load not in kept.values())
    notice = Notice("load-left-out", numbers=numbers, loaded=first.force, force=result.force)
    return with_warnings(result, (notice, *SideWorking.of(result).warnings))


def _suspects(problem: Problem, search: Search, numbers: list[int]) -> list[int]:
    """The loads that may relieve, the likeliest first. One tilted away truly pulls, and is kept."""
    pressing = [number for number in numbers if problem.loads[number - 1].tilt >= 0]
    if not pressing:
        return []
    loaded = _rough_force(problem, search, numbers)
    without = {
        suspect: _rough_force(problem, search, [number for number in numbers if number != suspect])
        for suspect in pressing
    }
    felt = [number for number in pressing if not math.isclose(without[number], loaded, rel_tol=_UNFELT)]
    doubtful = [number for number in felt if without[number] > loaded * (1 - _ROUGH_ERROR)]
    return sorted(doubtful, key=lambda number: -without[number])[:_MOST_SUSPECTS]


def _rough_force(problem: Problem, search: Search, numbers: list[int]) -> float:
    loaded = structs.replace(problem, loads=tuple(problem.loads[number - 1] for number in numbers))
    try:
        return mechanisms.total(mechanisms.solve_faces(loaded, search._replace(rough=True)))
    except Refusal:
        return 0.0
