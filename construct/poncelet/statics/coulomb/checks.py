"""The published forces of a plane problem against the formula, with nothing taken from the construction.

ε is a face's batter, β the slope of the ground, θ that of the slip plane; s is +1 on the active side.
"""

import cmath
import math
from collections.abc import Iterator

from poncelet.problem.model import Problem, Seismic
from poncelet.statics.coulomb import formula
from poncelet.statics.coulomb.formula import Angles
from poncelet.statics.results import Check, SideResult, compare

# Relative. The construction is exact, so it may differ from the formula by rounding alone.
TOLERANCE = 1e-9
FORCE_FLOOR = 1e-6  # of γ′h²: a smaller force is too near zero to divide an error by
_PLANE_TOLERANCE = 1e-6
_SINGULAR = 1e-4  # a sine so small leaves the force on a plane at the mercy of the rounding of its angle


def signed_size(force: complex) -> float:
    """Negative if it pulls on the wall."""
    return math.copysign(abs(force), force.real)


class FaceFormula:
    """One face by Coulomb, or Mononobe–Okabe: its force is K times `load`, in kN/m."""

    def __init__(self, problem: Problem, sign: int, index: int) -> None:
        wall, soil, ground, quake = problem.wall, problem.soil, problem.ground, problem.seismic or Seismic()
        face = wall.faces[index]
        given = Angles(sign, soil.friction, soil.wall_friction, face.batter, ground.slope)
        self.angles, self.lean = given.shaken(quake.angle), math.radians(given.lean)
        self.number = index + 1 if len(wall.faces) > 1 else None

        # The pressure is K(q + γd) / (1 + tan ε tan β), at a plumb depth d under the ground.
        gradient = math.tan(math.radians(ground.slope))
        opening = 1 + math.tan(math.radians(face.batter)) * gradient
        middle = sum(wall.corners[index : index + 2]) / 2
        stress = ground.surcharge + soil.unit_weight * (middle.real * gradient - middle.imag)
        self.load = math.hypot(quake.kh, 1 - quake.kv) * stress / opening * face.height
        self.force = formula.coefficient(self.angles) * self.load

    def check(self, force: float) -> Check:
        return compare("force", force, self.force, TOLERANCE, 2 * FORCE_FLOOR * abs(self.load), self.number)

    def on_plane(self, slip_angle: float) -> float | None:
        """What the wedge on this plane asks of the face. None if the wedge is endless, empty or locked."""
        angles = self.angles
        theta, batter, slope = map(math.radians, (slip_angle, angles.batter, angles.slope))
        tilt = theta - angles.sign * math.radians(angles.friction)
        to_face, to_ground = math.cos(theta - batter), math.sin(theta - slope)
        closing = math.cos(tilt - math.radians(angles.lean))
        if min(abs(to_face), abs(to_ground), abs(closing)) < _SINGULAR:
            return None
        area = to_face * math.cos(batter - slope) / (math.cos(batter) ** 2 * to_ground)  # over h²/2
        return self.load * area * math.sin(tilt) / closing


def side_force(problem: Problem, sign: int) -> float:
    faces = (FaceFormula(problem, sign, index) for index in range(len(problem.wall.faces)))
    return signed_size(sum((cmath.rect(face.force, face.lean) for face in faces), 0j))


def of_face(problem: Problem, sign: int, result: SideResult, index: int) -> Iterator[Check]:
    """Its force; and its slip plane, if that does not give the force and so is not the extreme."""
    face, by_formula = result.faces[index], FaceFormula(problem, sign, index)
    yield by_formula.check(face.force)
    on_plane = None if face.slip_angle is None else by_formula.on_plane(face.slip_angle)
    if on_plane is not None:
        floor = FORCE_FLOOR * abs(by_formula.load)
        plane = compare("plane", face.force, on_plane, _PLANE_TOLERANCE, floor, by_formula.number)
        if not plane.passed:
            yield plane


def of_side(problem: Problem, sign: int, result: SideResult) -> Iterator[Check]:
    """The resultant, unless it only repeats the force of the one face."""
    if len(result.faces) > 1 or not math.isclose(result.force, result.faces[0].force, rel_tol=TOLERANCE):
        floor = FORCE_FLOOR * problem.soil.unit_weight * problem.wall.height**2
        yield compare("coulomb", result.force, side_force(problem, sign), TOLERANCE, floor)
