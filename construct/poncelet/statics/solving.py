"""Solving each side, doubting it, and gathering the results into a `Solution`."""

from collections.abc import Iterable, Mapping
from itertools import chain
from typing import Any

from msgspec import structs

from poncelet.errors import NoEquilibrium, Notice, Refusal, within
from poncelet.problem.body.virtual_back import on_virtual_back
from poncelet.problem.model import Problem, Silo
from poncelet.problem.schema import read_problem
from poncelet.problem.values.unusual import unusual_values, with_likely_cause
from poncelet.statics.doubts import in_doubt, stage
from poncelet.statics.doubts.alternatives import offering_spiral
from poncelet.statics.results import (
    SideResult,
    Solution,
    WarnedWorking,
    sides_of,
    static_side,
    with_sides,
)
from poncelet.statics.sides import completed, solve_side
from poncelet.statics.stability.axes import published
from poncelet.statics.stability.cases import with_cases
from poncelet.statics.water import unflooded
from poncelet.words import Words
from poncelet.words.units import measured_in

_NO_PLANE_FAILS = ("no-plane-failure", "no-plane-fails")  # refusals that the spiral may overcome


def solve(problem: Problem | Mapping[str, Any]) -> Solution:
    """Solve a `Problem`, or a dict shaped like the problem file. Raises `InputError` or `NoEquilibrium`."""
    return _solve(problem if isinstance(problem, Problem) else read_problem(problem), waits=True)


def solve_at_once(problem: Problem | Mapping[str, Any]) -> Solution:
    """Without the second opinion. `awaits_opinion` tells whether `solve` would have sought it."""
    return _solve(problem if isinstance(problem, Problem) else read_problem(problem), waits=False)


def awaits_opinion(solution: Solution) -> bool:
    """Of a solution from `solve_at_once`."""
    problems = (on_virtual_back(case.problem) for case in solution.cases or (solution,))
    return any(in_doubt.is_due(problem, side) for problem in problems for side in _needed_sides(problem))


def _solve(problem: Problem, *, waits: bool) -> Solution:
    """With cases, the whole has the first one's warnings, and those that each of the others adds."""
    first = _solve_case(problem, waits=waits)
    if not problem.cases:
        return first
    solved = [(problem.title or Words("en").say("within.first-case"), first)]
    warnings, said = first.warnings, {warning.message for warning in first.warnings}
    for case in problem.cases:
        try:
            solution = _solve_case(case.problem, waits=waits)
        except Refusal as error:
            raise within(error, "case", name=case.name) from None
        solved.append((case.name, solution))
        added = (warning for warning in solution.warnings if warning.message not in said)
        warnings += tuple(within(warning, "case", name=case.name) for warning in added)
    return structs.replace(with_cases(solved), warnings=warnings)


def _solve_case(problem: Problem, *, waits: bool) -> Solution:
    def as_placed(placed: Problem) -> Solution:
        return published(_solve_wall(on_virtual_back(placed), waits=waits))

    with measured_in(problem.system):
        if problem.silo:
            return _solve_silo(problem, problem.silo)
        try:
            if not any(load.offset_range for load in problem.all_loads):
                return as_placed(problem)
            from poncelet.statics.stability.moving import at_worst_places

            return at_worst_places(problem, as_placed)
        except NoEquilibrium as error:
            advised = offering_spiral(error, problem) if error.code in _NO_PLANE_FAILS else error
            raise with_likely_cause(advised, problem.unusual) from None


def _solve_silo(problem: Problem, silo: Silo) -> Solution:
    from poncelet.statics.silo import fill

    result = fill.solve(problem, silo)
    warnings = (*unusual_values(problem), *WarnedWorking.of(result).warnings, *stage.of_checks(result))
    return Solution(problem, (*warnings, *_unplotted(problem, None)), silo=result)


def _solve_wall(problem: Problem, *, waits: bool) -> Solution:
    sides = {side: solve_side(problem, side) for side in _needed_sides(problem)}
    findings = {side: tuple(stage.examine(problem, side, result)) for side, result in sides.items()}
    for side, result in sides.items():
        if result.method == "limit" or (waits and in_doubt.is_due(problem, side)):
            from poncelet.statics.doubts.second_opinion import seconded

            sides[side], more = seconded(problem, side, result)
            findings[side] += more
    warnings = unusual_values(problem) + _each_once(chain(*findings.values()))
    warnings += unflooded(problem, sides.get("active")) + _unplotted(problem, sides.get("passive"))
    stability = None
    if problem.stability:
        from poncelet.statics.stability.outcome import judged

        stability = judged(problem, sides[problem.loading_side], findings[problem.loading_side])
        warnings += WarnedWorking.of(stability).warnings
    asked = {side: sides[side] for side in problem.sides}
    return with_sides(Solution(problem, warnings, stability=stability), asked)


def _needed_sides(problem: Problem) -> Iterable[str]:
    """Stability needs the side that loads the wall, whichever is asked for."""
    return dict.fromkeys(problem.sides + ((problem.loading_side,) if problem.stability else ()))


def _unplotted(problem: Problem, passive: SideResult | None) -> tuple[Notice, ...]:
    """Observed forces are plotted only over the curve of a strip load's zones."""
    return (Notice("observed-unused"),) if problem.observed and not (passive and passive.zones) else ()


def _each_once(warnings: Iterable[Notice]) -> tuple[Notice, ...]:
    return tuple({warning.message: warning for warning in warnings}.values())


def without_earthquake(solution: Solution) -> Solution:
    """The static case of a solution `as_worked`: those sides that have one, and the stability under it."""
    from poncelet.statics.stability.assessment import assess

    problem = structs.replace(solution.problem, seismic=None)
    statics = {name: side.seismic and static_side(side.seismic) for name, side in sides_of(solution).items()}
    sides = {name: completed(problem, side, None) for name, side in statics.items() if side}
    loading = sides.get(problem.loading_side)
    stability = assess(problem, loading) if problem.stability and loading else None
    return with_sides(Solution(problem, (), stability=stability), sides)
