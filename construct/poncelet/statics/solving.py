"""Choosing the method, and gathering its results into a `Solution`."""

from collections.abc import Collection, Mapping
from typing import Any

from msgspec import structs

from poncelet.errors import NoEquilibrium, Notice, Refusal
from poncelet.problem.model import Problem
from poncelet.problem.schema import read_problem
from poncelet.statics import methods, poncelet
from poncelet.statics.results import SeismicResult, SideResult, SiloResult, Solution
from poncelet.statics.stability import assess
from poncelet.words import Phrase


def solve(problem: Problem | Mapping[str, Any]) -> Solution:
    """Solve a `Problem`, or a dict shaped like the problem file. Raises `InputError` or `NoEquilibrium`."""
    if not isinstance(problem, Problem):
        problem = read_problem(problem)
    if problem.silo:
        from poncelet.statics import silo

        fill = silo.solve(problem, problem.silo)
        return Solution(problem, _warnings([fill]), silo=fill)
    # Stability rests on the active force, whichever side is asked for.
    needed = dict.fromkeys(problem.sides + (("active",) if problem.stability else ()))
    sides = {side: _solve_side(problem, side) for side in needed}
    stability = assess(problem, problem.stability, sides["active"]) if problem.stability else None
    warnings = _warnings(sides.values()) + (stability._warnings if stability else ())
    active, passive = (sides[side] if side in problem.sides else None for side in ("active", "passive"))
    return Solution(problem, warnings, active, passive, stability)


def _warnings(results: Collection[SideResult | SiloResult]) -> tuple[Notice, ...]:
    """Each once, and one for every failed check."""
    warnings = [warning for result in results for warning in result._warnings]
    warnings += [
        Notice("check-failed", name=check.name, value=check.value, expected=check.expected)
        for result in results
        for check in result.checks
        if not check.passed
    ]
    return tuple({warning.message: warning for warning in warnings}.values())


def _solve_side(problem: Problem, side: str) -> SideResult:
    method = methods.choose(problem)
    result = _by_method(problem, side, method)
    if method == "layers" and not methods.layers_are_exact(problem):
        result = structs.replace(
            result, _warnings=(_layers_warning(problem, side, result), *result._warnings)
        )
    if method == "culmann" and side == "passive":
        from poncelet.statics import strip

        result = strip.with_zones(problem, result) if strip.applies(problem) else result
    if water := problem.water:
        head = max(problem.wall.height - water.depth, 0.0)
        result = structs.replace(result, water_force=water.unit_weight * head**2 / 2)
    if problem.seismic:
        result = structs.replace(result, seismic=_seismic(problem, side, result, problem.seismic.angle))
    return result


def _by_method(problem: Problem, side: str, method: str) -> SideResult:
    if method == "poncelet":
        return poncelet.solve_side(problem, side)
    from poncelet.statics.wedge.method import solve_side

    if not methods.beyond_poncelet(problem):
        # The formula still holds, and gives its coefficients and its exact refusals.
        formula = poncelet.solve_side(problem, side)
        known = {"coefficient": formula.coefficient, "curved_coefficient": formula.curved_coefficient}
        return structs.replace(solve_side(problem, side, method), **known, _warnings=formula._warnings)
    try:
        return solve_side(problem, side, method)
    except NoEquilibrium as error:
        if error.code == "endless-slope-slides" and problem.seismic and _static(problem, side, method):
            raise NoEquilibrium("slope-slides-shaken", "seismic.kh", value=problem.seismic.kh) from None
        raise


def _static(problem: Problem, side: str, method: str) -> SideResult | None:
    """Without the earthquake, if that has an answer."""
    try:
        return _by_method(structs.replace(problem, seismic=None), side, method)
    except Refusal:
        return None


def _layers_warning(problem: Problem, side: str, result: SideResult) -> Notice:
    try:
        other = Phrase("value.force", {"value": _by_method(problem, side, "culmann").force})
    except Refusal:
        other = Phrase("value.no_answer")
    return Notice("layers-unsafe", layers=result.force, culmann=other)


def _seismic(problem: Problem, side: str, result: SideResult, angle: float) -> SeismicResult:
    static = _static(problem, side, result.method)
    if static is None or not result.horizontal:
        return SeismicResult(angle, static.force if static else None, None)
    moment = static.horizontal * (static.height_of_action or 0)
    moment += (result.horizontal - static.horizontal) * 0.6 * problem.wall.height
    return SeismicResult(angle, static.force, moment / result.horizontal)
