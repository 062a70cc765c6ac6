"""Limit analysis as a second opinion on a construction, and what is made of it.

It is a bound. A worse force shows the construction unsafe by at least so much; a kinder one shows nothing.
"""

import cmath
import math
from collections.abc import Iterator

from msgspec import structs

from poncelet.errors import Notice, Refusal
from poncelet.problem.model import SIGNS, Problem
from poncelet.statics.findings import Outdone, WorseMechanism
from poncelet.statics.limit import method, request
from poncelet.statics.limit.mechanism import NoOpinion, Opinion, Outline
from poncelet.statics.results import (
    FaceResult,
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
_SPIRAL_PIECES = 24
_ENDLESS = 100  # wall heights: the length that is given to a slip plane which never comes out


def seconded(problem: Problem, side: str, result: SideResult) -> tuple[SideResult, tuple[Notice, ...]]:
    """The side with its opinion, and what that shows."""
    if result.method == "limit":
        return _against_construction(problem, side, result)
    try:
        opinion = request.opinion(problem, SIGNS[side], request.SECOND_OPINION)
    except NoOpinion as none:
        return result, (_not_had(none.reason),)
    return _with_opinion(result, opinion), tuple(_findings(problem, side, result, opinion))


def with_mechanisms(solution: Solution) -> Solution:
    """A solution `as_worked`, with an opinion on every side, due or not. Refused if there is none."""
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
    return tuple(
        _slip_line(face) for face in result.faces if face.slip_angle is not None and "B" in face.points
    )


def _slip_line(face: FaceResult) -> Outline:
    """From B to C: straight, or along a spiral about the pole O as far as D. An endless wedge has no C."""
    points = {name: complex(*at) for name, at in face.points.items()}
    B = points["B"]
    if face.wedge_area is None:
        return B, B + cmath.rect(_ENDLESS * abs(B), math.radians(face.slip_angle or 0))
    if "O" not in points:
        return B, points["C"]
    pole = points["O"]
    growth = (points["D"] - pole) / (B - pole)
    arc = (pole + (B - pole) * growth ** (n / _SPIRAL_PIECES) for n in range(_SPIRAL_PIECES + 1))
    return *arc, points["C"]
