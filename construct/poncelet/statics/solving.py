"""Solving each side by its method, and gathering the results into a `Solution`."""

from collections.abc import Collection, Mapping
from typing import Any

from msgspec import structs

from poncelet.errors import NoEquilibrium, Notice, Refusal
from poncelet.problem.body.virtual_back import on_virtual_back
from poncelet.problem.model import GravityWall, Problem
from poncelet.problem.schema import read_problem
from poncelet.problem.values.unusual import unusual_values, with_likely_cause
from poncelet.statics import methods
from poncelet.statics.layer_forces import layer_forces
from poncelet.statics.method import Method
from poncelet.statics.results import (
    SeismicResult,
    SideResult,
    SiloResult,
    Solution,
    StabilityResult,
    WarnedWorking,
    sides_of,
    static_side,
    with_sides,
)
from poncelet.statics.stability import verdicts
from poncelet.statics.stability.cantilever import published
from poncelet.statics.stability.gravity_wall import INCREMENT_HEIGHT, assess, with_verdicts
from poncelet.statics.water import unflooded, water_thrust
from poncelet.words.units import measured_in

# The warnings by which a method that was asked for by name admits that another finds a worse force.
_OUTDONE = ("bent-line", "layers-unsafe")


def solve(problem: Problem | Mapping[str, Any]) -> Solution:
    """Solve a `Problem`, or a dict shaped like the problem file. Raises `InputError` or `NoEquilibrium`."""
    if not isinstance(problem, Problem):
        problem = read_problem(problem)
    if problem.silo:
        from poncelet.statics.silo import fill

        with measured_in(problem.system):
            silo = fill.solve(problem, problem.silo)
            warnings = unusual_values(problem) + _warnings([silo]) + _unplotted(problem, None)
            return Solution(problem, warnings, silo=silo)
    with measured_in(problem.system):
        return solve_by(methods.choose(on_virtual_back(problem)), problem)


def solve_by(method: Method, problem: Problem) -> Solution:
    """A wall's problem, by a method that can take it."""
    with measured_in(problem.system):
        try:
            solution = published(_solve_wall(method, on_virtual_back(problem)))
        except NoEquilibrium as error:
            raise with_likely_cause(methods.pointing_to_spiral(error, problem), problem.to_dict()) from None
    warnings = tuple(methods.pointing_to_spiral(warning, problem) for warning in solution.warnings)
    return structs.replace(solution, warnings=warnings)


def _solve_wall(method: Method, problem: Problem) -> Solution:
    # Stability needs the side that loads the wall, whichever is asked for.
    needed = dict.fromkeys(problem.sides + ((problem.loading_side,) if problem.stability else ()))
    sides = {side: _solve_side(*_posed(method, problem, side), side) for side in needed}
    warnings, stability = unusual_values(problem) + _warnings(sides.values()), None
    warnings += unflooded(problem, sides.get("active"))
    warnings += _unplotted(problem, sides.get("passive"))
    if problem.all_loads:
        from poncelet.statics.elastic.cautions import cautions

        warnings += tuple(cautions(problem, sides))
    if problem.stability:
        stability = _stability(problem, problem.stability, sides[problem.loading_side])
        warnings += WarnedWorking.of(stability).warnings
    asked = {side: sides[side] for side in problem.sides}
    return with_sides(Solution(problem, warnings, stability=stability), asked)


def _stability(problem: Problem, body: GravityWall, loading: SideResult) -> StabilityResult:
    """Under the force that was asked for. The wall passes only if it stands the one that governs too."""
    result = assess(problem, body, loading)
    more = verdicts.on_checks(loading.checks)
    if _may_fall_short(problem, loading):
        safe = structs.replace(problem, method="auto", tension_cutoff=True)
        try:
            governing = assess(safe, body, _solve_side(methods.choose(safe), safe, "active")).verdicts
        except NoEquilibrium:
            governing = None
        more += verdicts.missed_only_by(governing, result.verdicts)
    warned = {warning.code for warning in _warnings([loading])}
    reservations = tuple(code for code in verdicts.RESERVATIONS if code in warned)
    return structs.replace(with_verdicts(result, more), reservations=reservations)


def _may_fall_short(problem: Problem, loading: SideResult) -> bool:
    """Whether the soil's tension may be holding the wall back, or its method may have missed a mechanism."""
    if problem.side == "rest":
        return False
    pulls = not problem.tension_cutoff and any(soil.cohesive for soil in problem.soils)
    return pulls or any(warning.code in _OUTDONE for warning in WarnedWorking.of(loading).warnings)


def _posed(method: Method, problem: Problem, side: str) -> tuple[Method, Problem]:
    """A method for the passive side alone leaves the active one to `auto`."""
    if side != "active" or method.finds_active:
        return method, problem
    automatic = structs.replace(problem, method="auto")
    return methods.choose(automatic), automatic


def _unplotted(problem: Problem, passive: SideResult | None) -> tuple[Notice, ...]:
    """Observed forces are plotted only over the curve of a strip load's zones."""
    return (Notice("observed-unused"),) if problem.observed and not (passive and passive.zones) else ()


def _warnings(results: Collection[SideResult | SiloResult]) -> tuple[Notice, ...]:
    """Each once, and one for every failed check or unchecked result."""
    warnings = [warning for result in results for warning in WarnedWorking.of(result).warnings]
    warnings += [
        Notice("check-failed", name=check.name, value=check.value, expected=check.expected)
        for result in results
        for check in result.checks
        if not check.passed
    ]
    if not all(result.checks for result in results):
        warnings.append(Notice("unchecked"))
    return tuple({warning.message: warning for warning in warnings}.values())


def _solve_side(method: Method, problem: Problem, side: str) -> SideResult:
    try:
        result = method.solve(problem, side)
    except NoEquilibrium as error:
        if error.code == "endless-slope-slides" and problem.seismic and _static(method, problem, side):
            raise NoEquilibrium("slope-slides-shaken", "seismic.kh", value=problem.seismic.kh) from None
        raise
    result = structs.replace(result, checks=method.verify(problem, side, result))
    static = _static(method, problem, side) if problem.seismic else None
    soil = _completed(problem, result, static)
    if not problem.elastic_loads or side != problem.loading_side:
        return soil
    from poncelet.statics.elastic.checks import by_integration
    from poncelet.statics.elastic.superposition import superposed

    whole = superposed(problem, soil)
    whole = structs.replace(whole, checks=(*soil.checks, by_integration(problem, whole)))
    return _completed(problem, whole, static and superposed(problem, static))


def _completed(problem: Problem, result: SideResult, static: SideResult | None) -> SideResult:
    """With its layers, the water, and its comparison with the `static` side if there is an earthquake."""
    result = _with_totals(problem, structs.replace(result, layers=layer_forces(result)))
    if not problem.seismic:
        return result
    seismic = _seismic(problem.seismic.angle, problem.wall.height, static, result)
    return structs.replace(result, seismic=seismic)


def _with_totals(problem: Problem, soil: SideResult) -> SideResult:
    """Adds the water. The total's height is that of the two, weighted by their horizontal forces."""
    water = water_thrust(problem, soil)
    if water is None:
        return structs.replace(
            soil, total_horizontal=soil.horizontal, total_height_of_action=soil.height_of_action
        )
    total = soil.horizontal + water.horizontal
    moment = soil.horizontal * (soil.height_of_action or 0) + water.turning_moment
    height = moment / total if total else None
    return structs.replace(
        soil, water_force=water.horizontal, total_horizontal=total, total_height_of_action=height
    )


def _static(method: Method, problem: Problem, side: str) -> SideResult | None:
    """Without the earthquake, if that has an answer."""
    try:
        return method.solve(structs.replace(problem, seismic=None), side)
    except Refusal:
        return None


def without_earthquake(solution: Solution) -> Solution:
    """The static case of a solution `as_worked`: those sides that have one, and the stability under it."""
    problem = structs.replace(solution.problem, seismic=None)
    statics = {name: side.seismic and static_side(side.seismic) for name, side in sides_of(solution).items()}
    sides = {name: _completed(problem, side, None) for name, side in statics.items() if side}
    loading = sides.get(problem.loading_side)
    stability = assess(problem, problem.stability, loading) if problem.stability and loading else None
    return with_sides(Solution(problem, (), stability=stability), sides)


def _seismic(angle: float, height: float, static: SideResult | None, shaken: SideResult) -> SeismicResult:
    if static is None:
        return SeismicResult(angle, None, None)
    if not shaken.horizontal:
        return SeismicResult(angle, static.force, None, static)
    moment = static.horizontal * (static.height_of_action or 0)
    moment += (shaken.horizontal - static.horizontal) * INCREMENT_HEIGHT * height
    return SeismicResult(angle, static.force, moment / shaken.horizontal, static)
