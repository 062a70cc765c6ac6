"""One side of a wall, whole: by its method, with the water, the elastic loads and the earthquake's part."""

from msgspec import structs

from poncelet.errors import NoEquilibrium, Refusal
from poncelet.problem.model import SIGNS, Problem
from poncelet.statics import methods
from poncelet.statics.adhesion import drags
from poncelet.statics.layer_forces import layer_forces, with_coefficients
from poncelet.statics.method import Method
from poncelet.statics.results import SeismicResult, SideResult, drags_of
from poncelet.statics.water import water_thrust

# Of the wall's height: where the force that an earthquake adds acts (Seed and Whitman, 1970).
INCREMENT_HEIGHT = 0.6


def solve_side(problem: Problem, side: str, *, checked: bool = True) -> SideResult:
    """Nothing is doubted here, so the doubts themselves may call it. A trial need not be `checked`."""
    method = methods.choose(problem)
    if side == "active" and not method.finds_active:
        return solve_side(structs.replace(problem, method="auto"), side, checked=checked)
    try:
        result = _by_method(method, problem, side)
    except NoEquilibrium as error:
        if error.code == "endless-slope-slides" and problem.seismic and _static(method, problem, side):
            raise NoEquilibrium("slope-slides-shaken", "seismic.kh", value=problem.seismic.kh) from None
        raise
    if checked:
        result = structs.replace(result, checks=method.verify(problem, side, result))
    static = _static(method, problem, side) if problem.seismic else None
    soil = completed(problem, result, static)
    if not problem.elastic_loads or side != problem.loading_side:
        return soil
    from poncelet.statics.elastic.checks import by_integration
    from poncelet.statics.elastic.superposition import superposed

    whole = superposed(problem, soil)
    if checked:
        whole = structs.replace(whole, checks=(*soil.checks, by_integration(problem, whole)))
    return completed(problem, whole, static and superposed(problem, static))


def _by_method(method: Method, problem: Problem, side: str) -> SideResult:
    result = method.solve(problem, side)
    if side not in SIGNS:
        return result
    layers = with_coefficients(problem, SIGNS[side], result)
    return structs.replace(result, layers=layers, _drags=tuple(drags(problem, SIGNS[side], result)))


def completed(problem: Problem, result: SideResult, static: SideResult | None) -> SideResult:
    """With its layers, the water, and its comparison with the `static` side if there is an earthquake."""
    result = _with_totals(problem, structs.replace(result, layers=layer_forces(result)))
    if not problem.seismic:
        return result
    seismic = _seismic(problem.seismic.angle, problem.wall.height, static, result)
    return structs.replace(result, seismic=seismic)


def _with_totals(problem: Problem, soil: SideResult) -> SideResult:
    """Adds the water and the adhesion. The total's height is theirs, weighted by the horizontal forces."""
    water = water_thrust(problem, soil)
    added = [(drag.horizontal, drag.height) for drag in drags_of(soil) if drag.horizontal]
    if water:
        added.append((water.horizontal, water.arm.imag))
    total, height = soil.horizontal + sum(force for force, _ in added), soil.height_of_action
    if added and soil.diagram:
        moment = soil.horizontal * (height or 0) + sum(force * level for force, level in added)
        height = moment / total if total else None
    water_force = water.horizontal if water else 0.0
    return structs.replace(
        soil, water_force=water_force, total_horizontal=total, total_height_of_action=height
    )


def _static(method: Method, problem: Problem, side: str) -> SideResult | None:
    """Without the earthquake, if that has an answer."""
    try:
        return _by_method(method, structs.replace(problem, seismic=None), side)
    except Refusal:
        return None


def _seismic(angle: float, height: float, static: SideResult | None, shaken: SideResult) -> SeismicResult:
    if static is None:
        return SeismicResult(angle, None, None)
    if not (shaken.horizontal and shaken.diagram):
        return SeismicResult(angle, static.force, None, static)
    moment = static.horizontal * (static.height_of_action or 0)
    moment += (shaken.horizontal - static.horizontal) * INCREMENT_HEIGHT * height
    return SeismicResult(angle, static.force, moment / shaken.horizontal, static)
