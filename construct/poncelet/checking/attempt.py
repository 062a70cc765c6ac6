"""The recorded construction replayed as a hand would draw it: with small errors, or with a mistake."""

import math
from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

from msgspec import Struct, structs

from poncelet.geometry import Construction, Point, Record
from poncelet.geometry.construction import replay
from poncelet.geometry.shapes import Shape
from poncelet.problem.model import Problem
from poncelet.statics.coulomb.poncelet import FaceWorking, solve_face
from poncelet.statics.coulomb.steps import Case, carry_out, classify

Values = Mapping[str, float]
"""By measured key, in metres, degrees and kN/m; or by source of error, in metres and degrees."""
_NONE: Values = MappingProxyType({})


class Drawn(NamedTuple):
    construction: Construction
    values: dict[str, float]


class Attempt(Struct, frozen=True):
    """One way to go about a face. The defaults are the right way."""

    working: FaceWorking
    case: Case
    records: tuple[Record, ...]
    share: float  # of the triangle's weight, that falls on the real face
    force_factor: float = 1.0
    size: float = 1.0  # of the drawing, over its stated scale
    midpoint_at: str = ""  # the points laid off at the average of BD and BH
    side_for_height: bool = False

    @classmethod
    def on(cls, problem: Problem, sign: int, index: int) -> "Attempt":
        """Always with the semicircle on the slope line, as it is taught, however far off D lies."""
        face = solve_face(problem, sign, index)
        working = FaceWorking.of(face)
        case, points = classify(working.angles), working.construction.points
        records = carry_out(case, complex(points["A"]), complex(points["B"]), working.angles).records
        return cls(working, case, records, face.force / working.constructed_force if face.force else 1.0)

    def draw(self, errors: Values = _NONE, given: Values = _NONE) -> Drawn:
        """Each error is carried into the later steps; so is each length `given` in place of the true one."""
        records = [
            structs.replace(record, arguments=(record.arguments[0] + errors[record.name],))
            if record.name in errors and record.name in ("slope", "base")
            else record
            for record in self.records
        ]
        construction = replay(records, adjust=lambda shape, made: self._placed(shape, made, errors, given))
        return Drawn(construction, self._read(construction, errors))

    def _placed(self, shape: Shape, made: Construction, errors: Values, given: Values) -> Shape:
        if not isinstance(shape, Point) or shape.name not in ("D", "H", "J", "E", "C"):
            return shape
        at, points = complex(shape), made.points
        if shape.name == "C":
            at = self._on_ground(at, complex(points["E"]), errors.get("C", 0), given.get("CE"))
        elif reach := shape.distance(points["B"]):
            foot, length = complex(points["B"]), reach
            if shape.name in self.midpoint_at and {"D", "H"} <= points.keys():
                length = (points["B"].distance(points["D"]) + points["B"].distance(points["H"])) / 2
            length = given.get("B" + shape.name, length * self.size) / self.size + errors.get(shape.name, 0)
            at = foot + (at - foot) * length / reach
        return Point(at.real, at.imag, shape.name)

    def _on_ground(self, at: complex, E: complex, error: float, length: float | None) -> complex:
        """C slides along the ground, as far as it must to be `length` from E."""
        slope = math.radians(self.working.angles.slope)
        along = complex(math.cos(slope), math.sin(slope))
        if length is None:
            return at + error * along
        offset = (at - E) / along
        slack = (length / self.size) ** 2 - offset.imag**2
        if slack < 0:  # too short to reach the ground
            return E + (at - E) * length / self.size / abs(offset)
        return E + along * complex(math.copysign(math.sqrt(slack), offset.real), offset.imag)

    def _read(self, construction: Construction, errors: Values) -> dict[str, float]:
        points = {name: complex(point) for name, point in construction.points.items()}
        if "F" not in points:
            return {"force": 0.0}
        B, C, E, F = (points[name] for name in "BCEF")
        values = {"B" + name: abs(points[name] - B) * self.size for name in "DHJE" if name in points}
        if self.case is Case.PARALLEL_GROUND:
            del values["BE"]  # any length is right
        elif "BH" in values:
            values.setdefault("BJ", values["BE"])
        values["CE"] = side = abs(C - E) * self.size + errors.get("CE", 0)
        slip = C - B if "slip" in construction else E - B
        values["slip_angle"] = math.degrees(math.atan2(slip.imag, slip.real)) + errors.get("slip_angle", 0)
        sine = 1.0 if self.side_for_height else abs(((C - E) / (F - E)).imag)
        area = side * (side * sine + errors.get("height", 0)) / 2
        values["force"] = self.force_factor * self.working.unit_weight * area
        return values
