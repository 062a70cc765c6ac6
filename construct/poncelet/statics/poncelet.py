"""Poncelet's method: the force from the area of the Rebhann triangle, checked against Coulomb's formula."""

import math

import shapely
from msgspec import Struct

from poncelet.errors import NoEquilibrium
from poncelet.geometry import Construction
from poncelet.problem.model import SIGNS, Problem, Seismic
from poncelet.statics import coulomb
from poncelet.statics.coulomb import Angles
from poncelet.statics.poncelet_steps import Case, construct
from poncelet.statics.results import Check, FaceResult, SideResult, compare, side_from_faces

_TOLERANCE = 1e-9
_OF_A_FACE = ("self-supporting", "second-slip-plane")


class Working(Struct, frozen=True):
    """How one face was solved."""

    case: Case
    construction: Construction
    angles: Angles  # as the construction takes them: in an earthquake, φ − ω and the wall friction + ω
    given: Angles
    height: float
    unit_weight: float  # γ′, which carries the surcharge and the earthquake
    coefficient: float  # by the formula: Coulomb's, or Mononobe–Okabe's as in ½γh²(1 − kv)K
    constructed_force: float  # on the whole of AB, real or not
    formula_force: float
    checks: tuple[Check, ...]
    ordinates: tuple[float, float, float]  # of the diagram: at A, at the top of the real face, at B
    top: complex  # of the real face; A is on the ground line
    point_of_action: complex
    number: int | None  # of the face, if the back is broken


def solve_side(problem: Problem, side: str) -> SideResult:
    """A broken back is solved face by face, each produced to the ground as a fictitious wall."""
    faces = [solve_face(problem, SIGNS[side], index) for index in range(len(problem.wall.faces))]
    workings: list[Working] = [face._working for face in faces]
    diagram, warnings = [], []
    curved = problem.wall.is_plane and not (problem.seismic and problem.seismic.kh)
    for working, foot in zip(workings, problem.wall.corners[1:], strict=True):
        diagram += [(0.0 - working.top.imag, working.ordinates[1]), (-foot.imag, working.ordinates[2])]
        warnings += [
            warning._within("face", number=working.number)
            if working.number and warning.code in _OF_A_FACE
            else warning
            for warning in coulomb.cautions(working.given, compare_curved=curved)
            if warning.code != "self-supporting" or working.case is Case.SELF_SUPPORTING
        ]
    plane, lowest = problem.wall.is_plane, workings[-1]
    return side_from_faces(
        "poncelet",
        faces,
        coefficient=lowest.coefficient if plane else None,
        diagram=tuple(diagram),
        checks=tuple(check for working in workings for check in working.checks),
        curved_coefficient=coulomb.curved_coefficient(lowest.given) if curved else None,
        _warnings=tuple(warnings),
    )


def solve_face(problem: Problem, sign: int, index: int) -> FaceResult:
    wall, soil = problem.wall, problem.soil
    number = index + 1 if len(wall.faces) > 1 else None
    quake = problem.seismic or Seismic()
    given = Angles(sign, soil.friction, soil.wall_friction, wall.faces[index].batter, problem.ground.slope)
    angles = given.shaken(quake.angle)
    try:
        coulomb.require_equilibrium(given, wall.face_field(index + 1, "batter"))
        coulomb.require_equilibrium_when_shaken(given, quake)
    except NoEquilibrium as error:
        raise (
            error._within("face", number=number) if number and error.field != "ground.slope" else error
        ) from None
    batter, slope, lean = map(math.radians, (angles.batter, angles.slope, given.lean))
    top, foot = wall.corners[index : index + 2]
    spread = math.cos(batter) * math.cos(slope) / math.cos(batter - slope)
    fictitious = (top.real * math.tan(slope) - top.imag) * spread  # the height added to reach the ground
    height = fictitious + wall.faces[index].height
    case, construction = construct(top + fictitious * complex(-math.tan(batter), 1), foot, angles)
    points = {name: (point.x, point.y) for name, point in construction.points.items()}

    surcharge = problem.ground.surcharge * spread
    gravity = math.hypot(quake.kh, 1 - quake.kv)  # (1 − kv) / cos ω
    unit_weight = gravity * (soil.unit_weight + 2 * surcharge / height)
    coefficient = coulomb.coefficient(angles)
    triangle = _area(points, "CEF") if "F" in points else 0.0
    wedge = _area(points, "ABC") if "slip" in construction else None
    whole_force, formula_force = unit_weight * triangle, unit_weight * height**2 * coefficient / 2
    checks = []
    if wedge is not None:
        tolerance = _TOLERANCE + _rounding_error(angles)
        checks.append(
            compare("equal-areas", wedge, _area(points, "BCE"), tolerance, 1e-3 * height**2, number)
        )
    if "F" in points:
        checks.append(
            compare("force", whole_force, formula_force, _TOLERANCE, 1e-6 * unit_weight * height**2, number)
        )

    # The diagram whose area is the triangle's weight; only its part on the real face counts.
    gradient = 2 * gravity * triangle / height**2
    at_a, upper, lower = (
        gradient * (surcharge + soil.unit_weight * depth) for depth in (0, fictitious, height)
    )
    force = (upper + lower) / 2 * wall.faces[index].height
    acts_at = foot + (top - foot) * ((2 * upper + lower) / (3 * (upper + lower)) if force else 0)
    working = Working(
        case,
        construction,
        angles,
        given,
        height,
        unit_weight,
        coefficient / math.cos(math.radians(quake.angle)),
        whole_force,
        formula_force,
        tuple(checks),
        (at_a, upper, lower),
        top,
        acts_at,
        number,
    )
    return FaceResult(
        force,
        force * math.cos(lean),
        force * math.sin(lean) + 0.0,
        (acts_at - wall.corners[-1]).imag if force else None,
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
