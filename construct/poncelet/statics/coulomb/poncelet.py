"""Poncelet's method: the force from the area of the Rebhann triangle, checked against Coulomb's formula."""

import math
from collections.abc import Iterator

import shapely

from poncelet.errors import NoEquilibrium, Notice, within
from poncelet.geometry import Construction
from poncelet.problem.model import SIGNS, Problem, Seismic
from poncelet.statics.coulomb import formula as coulomb
from poncelet.statics.coulomb.formula import Angles
from poncelet.statics.coulomb.steps import Case, construct
from poncelet.statics.method import Method
from poncelet.statics.results import (
    Check,
    FaceResult,
    SideResult,
    SideWorking,
    Working,
    compare,
    side_from_faces,
)

_TOLERANCE = 1e-9
_OF_A_FACE = ("self-supporting", "second-slip-plane")


class FaceWorking(Working, frozen=True):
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


class PonceletWorking(SideWorking, frozen=True):
    """Each face has a `FaceWorking`."""


class Poncelet(Method):
    """Poncelet (1840). A broken back is solved face by face, each produced to the ground."""

    name = "poncelet"
    working = PonceletWorking

    def obstacles(self, problem: Problem) -> list[str]:
        ground, water = problem.ground, problem.water
        parts = {
            "layers": len(problem.soils) > 1,
            "profile": ground.profile,
            "loads": problem.loads,
            "tilt": ground.surcharge_tilt,
            "cohesion": problem.wall.adhesion or any(soil.cohesive for soil in problem.soils),
            "anisotropy": any(soil.anisotropic for soil in problem.soils),
            # Under falling ground a plane may dip below the foot.
            "water": water and (water.depth < problem.wall.height or ground.slope < 0),
        }
        return [name for name, present in parts.items() if present]

    def solve(self, problem: Problem, side: str) -> SideResult:
        faces = [solve_face(problem, SIGNS[side], index) for index in range(len(problem.wall.faces))]
        workings = [FaceWorking.of(face) for face in faces]
        diagram: list[tuple[float, float]] = []
        warnings: list[Notice] = []
        curved = problem.wall.is_plane and not (problem.seismic and problem.seismic.kh)
        for working, foot in zip(workings, problem.wall.corners[1:], strict=True):
            diagram += [(0.0 - working.top.imag, working.ordinates[1]), (-foot.imag, working.ordinates[2])]
            warnings += _cautions(working, compare_curved=curved)
        lowest = workings[-1]
        return side_from_faces(
            self.name,
            faces,
            PonceletWorking(tuple(warnings)),
            coefficient=lowest.coefficient if problem.wall.is_plane else None,
            diagram=tuple(diagram),
            curved_coefficient=coulomb.curved_coefficient(lowest.given) if curved else None,
        )

    def verify(self, problem: Problem, result: SideResult) -> tuple[Check, ...]:
        return tuple(check for face in result.faces for check in FaceWorking.of(face).checks)


def _cautions(working: FaceWorking, *, compare_curved: bool) -> Iterator[Notice]:
    for warning in coulomb.cautions(working.given, compare_curved=compare_curved):
        if warning.code == "self-supporting" and working.case is not Case.SELF_SUPPORTING:
            continue  # an earthquake brings it down
        if working.number and warning.code in _OF_A_FACE:
            yield within(warning, "face", number=working.number)
        else:
            yield warning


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
            within(error, "face", number=number) if number and error.field != "ground.slope" else error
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
    working = FaceWorking(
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
