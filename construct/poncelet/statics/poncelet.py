"""Poncelet's method: the force from the area of the Rebhann triangle, checked against Coulomb's formula."""

import math

import shapely
from msgspec import Struct

from poncelet.geometry import Construction
from poncelet.problem.model import SIGNS, Problem
from poncelet.statics import coulomb
from poncelet.statics.coulomb import Angles
from poncelet.statics.poncelet_steps import Case, construct
from poncelet.statics.results import Check, FaceResult, SideResult, compare

_TOLERANCE = 1e-9


class Working(Struct, frozen=True):
    """How one face was solved."""

    case: Case
    construction: Construction
    angles: Angles
    height: float
    unit_weight: float  # γ′, which carries the surcharge
    coefficient: float  # by the formula
    constructed_force: float
    formula_force: float
    checks: tuple[Check, ...]
    ordinates: tuple[float, float]  # of the pressure diagram, at A and at B


def solve_side(problem: Problem, side: str) -> SideResult:
    wall = problem.wall
    angles = Angles(
        SIGNS[side], problem.soil.friction, wall.friction, wall.faces[0].batter, problem.ground.slope
    )
    coulomb.require_equilibrium(angles)
    face = _solve_face(problem, angles, *wall.corners)
    working: Working = face._working
    return SideResult(
        "poncelet",
        face.force,
        face.horizontal,
        face.vertical,
        face.height_of_action,
        face.slip_angle,
        working.coefficient,
        ((0.0, working.ordinates[0]), (wall.height, working.ordinates[1])),
        working.checks,
        (face,),
        curved_coefficient=coulomb.curved_coefficient(angles),
        _warnings=tuple(coulomb.cautions(angles)),
    )


def _solve_face(problem: Problem, angles: Angles, top: complex, foot: complex) -> FaceResult:
    case, construction = construct(top, foot, angles)
    points = {name: (point.x, point.y) for name, point in construction.points.items()}
    height = (top - foot).imag
    batter, slope, lean = map(math.radians, (angles.batter, angles.slope, angles.lean))
    surcharge = problem.ground.surcharge * math.cos(batter) * math.cos(slope) / math.cos(batter - slope)
    unit_weight = problem.soil.unit_weight + 2 * surcharge / height
    coefficient = coulomb.coefficient(angles)
    formula_force = unit_weight * height**2 * coefficient / 2

    triangle = _area(points, "CEF") if "F" in points else 0.0
    wedge = _area(points, "ABC") if "slip" in construction else None
    force = unit_weight * triangle
    checks = []
    if wedge is not None:
        tolerance = _TOLERANCE + _rounding_error(angles)
        checks.append(compare("equal-areas", wedge, _area(points, "BCE"), tolerance, 1e-3 * height**2))
    if "F" in points:
        checks.append(compare("force", force, formula_force, _TOLERANCE, 1e-6 * unit_weight * height**2))

    measured_coefficient = 2 * triangle / height**2
    at_top = measured_coefficient * surcharge
    at_foot = at_top + measured_coefficient * problem.soil.unit_weight * height
    working = Working(
        case,
        construction,
        angles,
        height,
        unit_weight,
        coefficient,
        force,
        formula_force,
        tuple(checks),
        (at_top, at_foot),
    )
    return FaceResult(
        force,
        force * math.cos(lean),
        force * math.sin(lean),
        height * (2 * at_top + at_foot) / (3 * (at_top + at_foot)) if force else None,
        _slip_angle(case, points, angles),
        points,
        wedge,
        triangle,
        working,
    )


def _area(points: dict[str, tuple[float, float]], corners: str) -> float:
    return float(shapely.area(shapely.polygons([points[name] for name in corners])))


def _rounding_error(angles: Angles) -> float:
    """As D runs off to infinity the wedge grows without bound, and floats lose its far corner."""
    return 1e-12 / angles.slope_reserve if angles.slope_reserve > coulomb.ROUNDING else 0.0


def _slip_angle(case: Case, points: dict[str, tuple[float, float]], angles: Angles) -> float | None:
    if case is Case.SELF_SUPPORTING:
        return None
    if case is Case.PARALLEL_GROUND:
        return float(angles.slope)
    (bx, by), (cx, cy) = points["B"], points["C"]
    return math.degrees(math.atan2(cy - by, cx - bx))
