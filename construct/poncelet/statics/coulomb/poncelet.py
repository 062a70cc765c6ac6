"""Poncelet's method: the force from the area of the Rebhann triangle, checked against Coulomb's formula."""

import math
from typing import NamedTuple

from poncelet.geometry import Construction
from poncelet.problem.model import SIGNS, Problem, Seismic
from poncelet.statics.coulomb import checks, plain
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

# An area under this share of h² is too near zero to divide an error by.
_AREA_FLOOR = 1e-3
# The wedge's relative error when the ground is 1° short of sliding. It grows as that reserve shrinks.
_FAR_CORNER_ERROR = 1e-12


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
        return plain.complications(problem)

    def slides_on_planes(self, result: SideResult) -> bool:
        return True

    def solve(self, problem: Problem, side: str) -> SideResult:
        faces = [solve_face(problem, SIGNS[side], index) for index in range(len(problem.wall.faces))]
        workings = [FaceWorking.of(face) for face in faces]
        diagram: list[tuple[float, float]] = []
        for working, foot in zip(workings, problem.wall.corners[1:], strict=True):
            _, at_top, at_foot = working.ordinates
            diagram += [(0.0 - working.top.imag, at_top), (-foot.imag, at_foot)]
        coefficients = plain.coefficients(problem, SIGNS[side])
        return side_from_faces(self.name, faces, PonceletWorking(()), diagram=tuple(diagram), **coefficients)

    def verify(self, problem: Problem, side: str, result: SideResult) -> tuple[Check, ...]:
        found: list[Check] = []
        for index, face in enumerate(result.faces):
            found += [check for check in FaceWorking.of(face).checks if check.name == "equal-areas"]
            found += checks.of_face(problem, SIGNS[side], result, index)
        return (*found, *checks.of_side(problem, SIGNS[side], result))


class _ProducedFace(NamedTuple):
    """A face produced upward until it meets the ground at A. Lengths are in m."""

    top: complex  # of the real face
    foot: complex  # B
    on_ground: complex  # A
    added_height: float  # from the real top up to A
    height: float  # h, of the whole of AB
    surcharge: float  # q cos ε cos β / cos(ε − β), kPa: what the load adds to γz along this face


def solve_face(problem: Problem, sign: int, index: int) -> FaceResult:
    """The force on one face, in kN/m. `sign` is +1 on the active side and −1 on the passive.

    The face is produced to the ground and the construction is carried out on the whole of AB, h high. By
    Rebhann (1871) the force on AB is γ′ times the area of CEF, where γ′ = γ + 2q′/h in kN/m³ carries the
    surcharge. The real face takes its own part of the pressure diagram that has this area.
    """
    wall, soil = problem.wall, problem.soil
    number = index + 1 if len(wall.faces) > 1 else None
    quake = problem.seismic or Seismic()
    given = plain.face_angles(problem, sign, index)
    angles = given.shaken(quake.angle)

    face = _produce_to_ground(problem, index)
    case, construction = construct(face.on_ground, face.foot, angles)
    points = {name: (point.x, point.y) for name, point in construction.points.items()}
    triangle = _area(points, "CEF") if "F" in points else 0.0
    wedge = _area(points, "ABC") if "slip" in construction else None

    gravity = math.hypot(quake.kh, 1 - quake.kv)  # (1 − kv) / cos ω
    unit_weight = gravity * (soil.unit_weight + 2 * face.surcharge / face.height)
    coefficient = coulomb.coefficient(angles)
    constructed_force = unit_weight * triangle
    formula_force = unit_weight * face.height**2 * coefficient / 2

    at_a, at_top, at_foot = _ordinates(face, gravity * triangle, soil.unit_weight)
    force = (at_top + at_foot) / 2 * wall.faces[index].height
    acts_at = face.foot + (face.top - face.foot) * (_centroid_share(at_top, at_foot) if force else 0)
    lean = math.radians(given.lean)

    shown = []  # beside the construction
    if wedge is not None:
        shown.append(_equal_areas(wedge, _area(points, "BCE"), angles, face.height, number))
    if "F" in points:
        shown.append(checks.FaceFormula(problem, sign, index).check(force))
    working = FaceWorking(
        case=case,
        construction=construction,
        angles=angles,
        given=given,
        height=face.height,
        unit_weight=unit_weight,
        coefficient=coefficient / math.cos(math.radians(quake.angle)),
        constructed_force=constructed_force,
        formula_force=formula_force,
        checks=tuple(shown),
        ordinates=(at_a, at_top, at_foot),
        top=face.top,
        point_of_action=acts_at,
        number=number,
    )
    horizontal = force * math.cos(lean)
    vertical = force * math.sin(lean) + 0.0  # adding zero turns −0.0 into 0.0
    height_of_action = (acts_at - wall.corners[-1]).imag if force else None
    slip_angle = _slip_angle(case, points, angles)
    return FaceResult(
        force, horizontal, vertical, height_of_action, slip_angle, points, wedge, triangle, working
    )


def _produce_to_ground(problem: Problem, index: int) -> _ProducedFace:
    """For the face's batter ε, and ground that leaves the origin at the slope β under a surcharge q."""
    face = problem.wall.faces[index]
    top, foot = problem.wall.corners[index : index + 2]
    batter, slope = math.radians(face.batter), math.radians(problem.ground.slope)
    # Turns a plumb depth under the ground into the height climbed along the face to reach the ground.
    obliquity = math.cos(batter) * math.cos(slope) / math.cos(batter - slope)
    added_height = (top.real * math.tan(slope) - top.imag) * obliquity
    return _ProducedFace(
        top=top,
        foot=foot,
        on_ground=top + added_height * complex(-math.tan(batter), 1),
        added_height=added_height,
        height=added_height + face.height,
        surcharge=problem.ground.surcharge * obliquity,
    )


def _equal_areas(wedge: float, bce: float, angles: Angles, height: float, number: int | None) -> Check:
    """Rebhann's condition for the critical plane: the wedge ABC is as large as the triangle BCE, in m²."""
    tolerance = checks.TOLERANCE + _rounding_error(angles)
    return compare("equal-areas", wedge, bce, tolerance, _AREA_FLOOR * height**2, number)


def _ordinates(face: _ProducedFace, triangle: float, unit_weight: float) -> tuple[float, ...]:
    """p = K(q′ + γz) in kPa, at A, at the top of the real face and at B, with z measured down from A.

    K = 2·CEF / h², so the diagram's area is the triangle's weight. `triangle` is CEF in m², times the
    earthquake's factor on gravity.
    """
    coefficient = 2 * triangle / face.height**2
    depths = (0, face.added_height, face.height)
    return tuple(coefficient * (face.surcharge + unit_weight * depth) for depth in depths)


def _centroid_share(at_top: float, at_foot: float) -> float:
    """How far up a trapezoid of pressure its centroid stands, as a share of its height."""
    return (2 * at_top + at_foot) / (3 * (at_top + at_foot))


def _area(points: dict[str, tuple[float, float]], corners: str) -> float:
    """Of a triangle: half the cross product of two sides."""
    (x0, y0), (x1, y1), (x2, y2) = (points[name] for name in corners)
    return abs((x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0)) / 2


def _rounding_error(angles: Angles) -> float:
    """As D runs off to infinity the wedge grows without bound, and floats lose its far corner."""
    return _FAR_CORNER_ERROR / angles.slope_reserve if angles.slope_reserve > coulomb.ROUNDING else 0.0


def _slip_angle(case: Case, points: dict[str, tuple[float, float]], angles: Angles) -> float | None:
    if case is Case.SELF_SUPPORTING:
        return None
    if case is Case.PARALLEL_GROUND:
        return float(angles.slope)
    (bx, by), (cx, cy) = points["B"], points["C"]
    return math.degrees(math.atan2(cy - by, cx - bx))
