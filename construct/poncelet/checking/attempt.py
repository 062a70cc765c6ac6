"""The recorded construction replayed with a mistake, or from a student's own lengths."""

import math
from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

from msgspec import Struct

from poncelet.geometry import Construction, Point
from poncelet.geometry.construction import replay
from poncelet.geometry.shapes import Shape
from poncelet.problem.model import FACE_LENGTHS, Problem
from poncelet.statics.coulomb.poncelet import FaceWorking, solve_face
from poncelet.statics.coulomb.steps import Case, carry_out, classify

Values = Mapping[str, float]
"""By measured key, in metres, degrees and kN/m."""
_NONE: Values = MappingProxyType({})
_FROM_B = ("D", "H", "H′", "J", "J′", "E′", "E")


class Drawn(NamedTuple):
    construction: Construction
    values: dict[str, float]


class Attempt(Struct, frozen=True):
    """One way to go about a face. The defaults are the right way."""

    working: FaceWorking
    case: Case  # that the angles force, however far off D lies
    share: float  # of the triangle's weight, that falls on the real face
    on_face: bool = False  # where the semicircle stands, if not on the slope line
    size: float = 1.0  # of the drawing, over its stated scale
    midpoint_at: str = ""  # the points laid off at the average of BD and BH

    @classmethod
    def on(cls, problem: Problem, sign: int, index: int, on_face: bool = False) -> "Attempt":
        face = solve_face(problem, sign, index)
        working = FaceWorking.of(face)
        share = face.force / working.constructed_force if face.force else 1.0
        return cls(working, classify(working.angles), share, on_face)

    def point(self, name: str) -> complex:
        """From B, in the right drawing."""
        points = self.working.construction.points
        return complex(points[name]) - complex(points["B"])

    @property
    def face(self) -> complex:
        return self.point("A")

    @property
    def sine(self) -> float:
        return math.sin(math.radians(self.working.angles.psi))

    def shares(self, times: float = 1.0) -> tuple[float, ...]:
        """Of the triangle's weight, that may be given as the force: the real face's, or all of it."""
        return (times,) if math.isclose(self.share, 1) else (times * self.share, times)

    def measurable(self, exact: Values) -> set[str]:
        """The keys of its `exact` values, and those of the mean on the face wherever there is a mean."""
        return {*exact, *FACE_LENGTHS} if "BH" in exact else set(exact)

    def draw(self, given: Values = _NONE) -> Drawn:
        """Each length `given` in place of the true one is carried into the later steps."""
        points = self.working.construction.points
        case = Case.MEAN_ON_FACE if self.on_face and self.case is Case.CLASSIC else self.case
        records = carry_out(case, complex(points["A"]), complex(points["B"]), self.working.angles).records
        construction = replay(records, adjust=lambda shape, made: self._placed(shape, made, given))
        return Drawn(construction, self._read(construction))

    def _placed(self, shape: Shape, made: Construction, given: Values) -> Shape:
        if not isinstance(shape, Point) or shape.name not in (*_FROM_B, "C"):
            return shape
        at, points = complex(shape), made.points
        if shape.name == "C":
            at = self._on_ground(at, complex(points["E"]), given.get("CE"))
        elif reach := shape.distance(points["B"]):
            foot, length = complex(points["B"]), reach
            ends = ("A", "H′") if shape.name.endswith("′") else ("D", "H")
            if shape.name[0] in self.midpoint_at and set(ends) <= points.keys():
                length = sum(points["B"].distance(points[end]) for end in ends) / 2
            length = given.get("B" + shape.name, length * self.size) / self.size
            at = foot + (at - foot) * length / reach
        return Point(at.real, at.imag, shape.name)

    def _on_ground(self, at: complex, E: complex, length: float | None) -> complex:
        """C slides along the ground, as far as it must to be `length` from E."""
        slope = math.radians(self.working.angles.slope)
        along = complex(math.cos(slope), math.sin(slope))
        if length is None:
            return at
        offset = (at - E) / along
        slack = (length / self.size) ** 2 - offset.imag**2
        if slack < 0:  # too short to reach the ground
            return E + (at - E) * length / self.size / abs(offset)
        return E + along * complex(math.copysign(math.sqrt(slack), offset.real), offset.imag)

    def _read(self, construction: Construction) -> dict[str, float]:
        points = {name: complex(point) for name, point in construction.points.items()}
        if "F" not in points:
            return {"force": 0.0}
        B, C, E = (points[name] for name in "BCE")
        values = {"B" + name: abs(points[name] - B) * self.size for name in _FROM_B if name in points}
        if self.case is Case.PARALLEL_GROUND:
            del values["BE"]  # any length is right
        elif "BH" in values:
            values.setdefault("BJ", values["BE"])
        values["CE"] = side = abs(C - E) * self.size
        slip = C - B if "slip" in construction else E - B
        values["slip_angle"] = math.degrees(math.atan2(slip.imag, slip.real))
        values["force"] = self.working.unit_weight * side**2 * self.sine / 2
        return values
