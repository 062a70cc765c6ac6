"""Limit analysis as a second opinion on a construction: when it is sought, and what is made of it.

It is a bound. A worse force shows the construction unsafe by at least so much; a kinder one shows nothing.
"""

from collections.abc import Iterator

from msgspec import structs

from poncelet.errors import Notice, Refusal
from poncelet.problem.model import SIGNS, Problem
from poncelet.problem.model.methods import premises
from poncelet.statics.coulomb.plain import complications, in_rankines_state
from poncelet.statics.findings import Outdone, WorseMechanism
from poncelet.statics.limit.mechanism import NoOpinion, Opinion, Outline
from poncelet.statics.results import (
    SideResult,
    Solution,
    drags_of,
    elastic_part,
    sides_of,
    soil_part,
    with_sides,
)
from poncelet.statics.sides import solve_side
from poncelet.statics.wedge.working import stretches_of
from poncelet.words import Phrase

_WORSE = 0.05  # of the construction's force
_NEGLIGIBLE = 1e-3  # of γh²: a smaller difference is no cause for a warning, however small the force
_HARMLESS_OVERHANG = 5  # degrees
_SPIRAL_PIECES = 24
_UNEVEN = {"profile", "loads", "tilt", "anisotropy"}  # of the `complications`


def is_due(problem: Problem, side: str) -> bool:
    """Whether the construction is in doubt. It is not where it is exact, or has been measured to be close.

    On uniform ground the passive plane has its own measure, in the warning `curved-surface`.
    """
    own_premises = problem.method == "limit" or premises(problem.method).force_along_ground
    if not problem.second_opinion or side not in SIGNS or own_premises:
        return False
    if problem.wall.adhesion or _UNEVEN.intersection(complications(problem)):
        return True
    batters = [face.batter for face in problem.wall.faces]
    # Cracked clay that lies on a battered back can slide down it, which no wedge through the foot does.
    cracks_over_back = problem.tension_cutoff and problem.soil.cohesive and max(batters) > 0
    if side == "active" and (min(batters) < -_HARMLESS_OVERHANG or cracks_over_back):
        return True
    strengths = {(soil.frictions, soil.cohesions, soil.wall_friction) for soil in problem.soils}
    return len(strengths) > 1 and not in_rankines_state(problem)


def seconded(problem: Problem, side: str, result: SideResult) -> tuple[SideResult, tuple[Notice, ...]]:
    """The side with its opinion, if one is due, and what that shows."""
    if result.method == "limit":
        return _against_construction(problem, side, result)
    if not is_due(problem, side):
        return result, ()
    from poncelet.statics.limit import request

    try:
        opinion = request.opinion(problem, SIGNS[side], request.SECOND_OPINION)
    except NoOpinion as none:
        return result, (_not_had(none.reason),)
    return _with_opinion(result, opinion), tuple(_findings(problem, side, result, opinion))


def with_mechanisms(solution: Solution) -> Solution:
    """A solution `as_worked`, with an opinion on every side, due or not. Refused if there is none."""
    from poncelet.statics.limit import method, request

    sides = sides_of(solution)
    for name, side in sides.items():
        if not Opinion.on(side):
            sides[name] = _with_opinion(side, method.demanded(solution.problem, name, request.SECOND_OPINION))
    return with_sides(solution, sides)


def _findings(problem: Problem, side: str, result: SideResult, opinion: Opinion) -> Iterator[Notice]:
    found, own = opinion.mechanism.horizontal, _horizontal(result)
    if _is_worse(problem, side, found, than=own):
        limit, construction = found + result.elastic_force, own + result.elastic_force
        what = Phrase(f"no-opinion.worse-{side}", {"limit": limit, "construction": construction})
        yield WorseMechanism(limit, found - own, what=what)
    elif opinion.cut_short:
        yield _not_had(opinion.cut_short)


def _not_had(reason: str) -> Notice:
    return Notice("no-second-opinion", reason=Phrase(f"no-opinion.{reason}"))


def _is_worse(problem: Problem, side: str, force: float, *, than: float) -> bool:
    least = _NEGLIGIBLE * problem.soil.unit_weight * problem.wall.height**2
    return SIGNS[side] * (force - than) > max(_WORSE * abs(than), least)


def _against_construction(
    problem: Problem, side: str, result: SideResult
) -> tuple[SideResult, tuple[Notice, ...]]:
    """Where limit analysis is the method, the construction is the second opinion on it."""
    opinion = Opinion.on(result)
    try:
        construction = solve_side(structs.replace(problem, method="auto"), side, checked=False)
    except Refusal:
        return result, ()
    assert opinion
    force = _horizontal(construction)
    warning = Outdone("limit-kinder", limit=result.horizontal, construction=force)
    result = structs.replace(result, _opinion=_beside(opinion, construction))
    return result, (warning,) if _is_worse(problem, side, force, than=result.horizontal) else ()


def _with_opinion(result: SideResult, opinion: Opinion) -> SideResult:
    """Limit analysis does not see the elastic loads, so their force is added to its own."""
    opinion, elastic = _beside(opinion, result), elastic_part(result)
    soil = elastic and structs.replace(elastic, soil=_with_opinion(elastic.soil, opinion))
    horizontal = opinion.mechanism.horizontal + result.elastic_force
    return structs.replace(result, limit_horizontal=horizontal, _opinion=opinion, _elastic=soil)


def _beside(opinion: Opinion, construction: SideResult) -> Opinion:
    return structs.replace(opinion, construction=_horizontal(construction), planes=_planes(construction))


def _horizontal(result: SideResult) -> float:
    """As limit analysis finds it: with the adhesion, and without the water and the elastic loads."""
    return soil_part(result).horizontal + sum(drag.horizontal for drag in drags_of(result))


def _planes(result: SideResult) -> tuple[Outline, ...]:
    if stretches := stretches_of(soil_part(result)):
        wedges = (stretch.wedge for stretch in stretches if stretch.wedge and stretch.whole_force > 0)
        return tuple(tuple(dict.fromkeys((*wedge.line, wedge.exit))) for wedge in wedges)
    lettered = ({name: complex(*at) for name, at in face.points.items()} for face in result.faces)
    return tuple((*_arc(points), points["C"]) for points in lettered if "C" in points)


def _arc(points: dict[str, complex]) -> Outline:
    """From B: a spiral about the pole O as far as D, or just B if the slip line is straight."""
    if "O" not in points:
        return (points["B"],)
    B, D, pole = (points[name] for name in "BDO")
    growth = (D - pole) / (B - pole)
    return tuple(pole + (B - pole) * growth ** (n / _SPIRAL_PIECES) for n in range(_SPIRAL_PIECES + 1))
