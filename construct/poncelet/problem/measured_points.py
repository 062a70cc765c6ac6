"""Carrying the points of a student's drawing, in any unit, turned or mirrored, onto the wall."""

import cmath
import math
from collections.abc import Mapping

from poncelet.errors import NoEquilibrium
from poncelet.problem.model import ALL_LENGTHS, SIGNS, Problem

Points = Mapping[str, complex]

# In lengths of AB. No sheet holds a point farther off: A and B must then be one point, entered twice.
_FARTHEST = 1000
# In lengths of AB. A point nearer than this to the line AB may have strayed across it.
_CLEAR_OF_FACE = 0.02
_PARALLEL = 1e-9  # degrees: the rounding of two typed angles


def fix_a_scale(points: Points) -> bool:
    return max(abs(at - points["B"]) for at in points.values()) < _FARTHEST * abs(points["A"] - points["B"])


def on_the_wall(drawn: Points, problem: Problem, index: int) -> tuple[dict[str, complex], bool]:
    """The points in the wall's axes, A and B on the ends of face `index`; and if the mirroring is a guess."""
    # With B at 0 and A at 1, the soil of a drawing that is not mirrored lies below the real axis.
    along_face = {name: (at - drawn["B"]) / (drawn["A"] - drawn["B"]) for name, at in drawn.items()}
    mirrored, assumed = _mirroring(along_face, problem, index)
    if mirrored:
        along_face = {name: at.conjugate() for name, at in along_face.items()}
    top, foot = _ends(problem, index)
    return {name: foot + at * (top - foot) for name, at in along_face.items()}, assumed


def values_of(points: Points, problem: Problem) -> dict[str, float]:
    """The lengths at full size, and the slip angle in degrees, that the points give."""
    values = {
        name: abs(points[name[1:]] - points[name[0]])
        for name in ALL_LENGTHS
        if name[0] in points and name[1:] in points
    }
    if _any_e_will_do(problem):
        values.pop("BE", None)
    elif "C" in points:
        values["slip_angle"] = math.degrees(cmath.phase(points["C"] - points["B"]))
    return values


def _mirroring(along_face: Points, problem: Problem, index: int) -> tuple[bool, bool]:
    """Whether the drawing is mirrored, and whether that is only assumed.

    C is on the ground behind the wall whatever mistake led to it. Failing C, E is laid off from B toward the
    soil, and so are D and H of an active construction. Those of a passive one belong on the wall's side,
    where the mirror image of an active one has them too, so they prove nothing. J may go to either side.
    """
    clear = {name: at.imag > 0 for name, at in along_face.items() if abs(at.imag) > _CLEAR_OF_FACE}
    if "C" in clear and not _any_e_will_do(problem):  # a free E near B puts C in front of the wall
        return clear["C"], False
    passive = problem.side == "passive"
    # On a very flat back the passive slope line leaves B under the wall.
    under_wall = passive and _friction(problem) + problem.wall.faces[index].batter > 90
    for name in "E" if passive else "EDH":
        if name in clear:
            return clear[name] != under_wall, under_wall
    for name in "DH":
        if name in clear:
            return clear[name] == under_wall, True
    return False, bool(clear)


def _ends(problem: Problem, index: int) -> tuple[complex, complex]:
    """A and B. A lower face is produced upward to the ground line, which passes through the origin."""
    top, foot = problem.wall.corners[index : index + 2]
    ground = cmath.rect(1, math.radians(problem.ground.slope))
    top_level, foot_level = (top / ground).imag, (foot / ground).imag  # above the ground line
    if top_level <= foot_level or foot_level >= 0:
        raise NoEquilibrium("face-misses-ground", problem.wall.face_field(index + 1, "batter"))
    return top + (top - foot) * top_level / (foot_level - top_level), foot


def _friction(problem: Problem) -> float:
    """The slope line's angle, in degrees: φ, less an earthquake's ω."""
    return problem.soil.friction - (problem.seismic.angle if problem.seismic else 0)


def _any_e_will_do(problem: Problem) -> bool:
    """Under ground parallel to the slope line E is free, and BC is no slip plane. A fluid has its own E."""
    rise = SIGNS.get(problem.side, 1) * problem.ground.slope
    is_fluid = not problem.soil.friction and not problem.soil.wall_friction
    return abs(_friction(problem) - rise) <= _PARALLEL and not is_fluid
