"""The recorded construction with a mistake in it, or from a student's own lengths."""

import cmath
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from types import MappingProxyType
from typing import NamedTuple

from msgspec import structs

from poncelet.checking.hand import Hand
from poncelet.geometry import Construction, GeometryError, Point, Record
from poncelet.geometry.construction import replay
from poncelet.geometry.shapes import Shape
from poncelet.problem.model import FACE_LENGTHS, Problem
from poncelet.statics.coulomb.formula import Angles
from poncelet.statics.coulomb.poncelet import FaceWorking, solve_face
from poncelet.statics.coulomb.steps import Case, carry_out, classify

Values = Mapping[str, float]
"""By measured key, in metres, degrees and kN/m."""
_NONE: Values = MappingProxyType({})
_SET_OFF = ("A", "B", "ground", "base", "slope")
_FROM_B = ("D", "H", "H′", "J", "J′", "E′", "E")


class Drawn(NamedTuple):
    construction: Construction
    values: dict[str, float]


@dataclass(frozen=True)
class Attempt:
    """One way to go about a face. The defaults are the right way."""

    working: FaceWorking
    angles: Angles  # at which the lines are set off
    share: float  # of the triangle's weight, that falls on the real face
    on_face: bool = False  # where the semicircle stands, if not on the slope line
    size: float = 1.0  # of the drawing, over its stated scale
    midpoint_at: str = ""  # the points laid off at the average of BD and BH

    @classmethod
    def on(cls, problem: Problem, sign: int, index: int, on_face: bool = False) -> "Attempt":
        face = solve_face(problem, sign, index)
        working = FaceWorking.of(face)
        share = face.force / working.constructed_force if face.force else 1.0
        return cls(working, working.angles, share, on_face)

    def askew(self, slope: float = 0, base: float = 0, ground: float = 0) -> "Attempt":
        """With these lines turned anticlockwise by so many degrees."""
        sign, friction, wall_friction, batter, rise = self.angles
        turned = Angles(
            sign, friction + sign * slope, wall_friction + sign * (base - slope), batter, rise + ground
        )
        return replace(self, angles=turned)

    @property
    def case(self) -> Case:
        """That the angles force, however far off D lies."""
        return classify(self.angles)

    def point(self, name: str) -> complex:
        """From B, in the right drawing."""
        construction = self.working.construction
        return complex(construction.points[name]) - complex(construction.points["B"])

    @property
    def sine(self) -> float:
        return math.sin(math.radians(self.angles.psi))

    def shares(self, times: float = 1.0) -> tuple[float, ...]:
        """Of the triangle's weight, that may be given as the force: the real face's, or all of it."""
        return (times,) if math.isclose(self.share, 1) else (times * self.share, times)

    def measurable(self, exact: Values) -> set[str]:
        """The keys of its `exact` values, and those of the mean on the face wherever there is a mean."""
        return {*exact, *FACE_LENGTHS} if "BH" in exact else set(exact)

    def _construction(self, case: Case, foot: complex | None = None) -> Construction:
        """Drawn exactly, from the `foot` of the face."""
        case = Case.MEAN_ON_FACE if self.on_face and case is Case.CLASSIC else case
        working, own_foot = self.working, complex(self.working.construction.points["B"])
        foot = own_foot if foot is None else foot
        if (case, self.angles, self.size, foot) == (working.case, working.angles, 1, own_foot):
            return working.construction
        return carry_out(case, foot + self.point("A") * self.size, foot, self.angles)

    @cached_property
    def hand(self) -> Hand:
        """No hand finds H exactly at D, so there too it takes the mean."""
        try:
            records = list(
                self._construction(Case.CLASSIC if self.case is Case.H_AT_D else self.case).records
            )
        except GeometryError:  # lines so far askew give no drawing
            return Hand([])
        if self.on_face and self.case is Case.H_BEYOND_D:  # the same strokes as where it is short of D
            given = {record.name: record for record in records if record.name in _SET_OFF}
            usual = carry_out(Case.MEAN_ON_FACE, 1j, 0j, Angles(self.angles.sign, 30, 0, 0, 0))
            records = [given.get(record.name, record) for record in usual.records]
        return Hand(self._as_a_hand_goes(records))

    def _as_a_hand_goes(self, records: list[Record]) -> Iterator[Record]:
        """The semicircle stands on whichever of its two points comes out the farther from B."""
        named = {record.name: record for record in records}
        for record in records:
            if record.name == "upright":
                ends = (named["semicircle"].parents[1], record.parents[1])
                yield from (Record(which, which, ("B", *ends), (), 0) for which in ("nearer", "farther"))
                yield structs.replace(named["semicircle"], parents=("B", "farther"))
                yield structs.replace(record, parents=(record.parents[0], "nearer"))
                if self.midpoint_at:
                    yield Record("average", "midpoint", ends, (), 0)
            elif record.name in ("J", "J′") and "J" in self.midpoint_at:
                yield Record(record.name, "midpoint", ends, (), 0)
            elif record.name == "arc JE" and self.midpoint_at:
                yield structs.replace(record, parents=("B", "average"))
            elif record.name != "semicircle":
                yield record

    def draw(self, given: Values = _NONE, foot: complex | None = None) -> Drawn:
        """Each length `given` in place of the true one is carried into the later steps."""
        construction = self._construction(self.case, foot)
        if given or self.midpoint_at:
            construction = replay(
                construction.records, adjust=lambda shape, made: self._placed(shape, made, given)
            )
        return Drawn(construction, self.values_of(construction))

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
            at = foot + (at - foot) * given.get("B" + shape.name, length) / reach
        return Point(at.real, at.imag, shape.name)

    def _on_ground(self, at: complex, E: complex, length: float | None) -> complex:
        """C slides along the ground, as far as it must to be `length` from E."""
        if length is None:
            return at
        along = cmath.rect(1, math.radians(self.angles.slope))
        offset = (at - E) / along
        slack = length**2 - offset.imag**2
        if slack < 0:  # too short to reach the ground
            return E + (at - E) * length / abs(offset)
        return E + along * complex(math.copysign(math.sqrt(slack), offset.real), offset.imag)

    def values_of(self, construction: Construction) -> dict[str, float]:
        points = {name: complex(point) for name, point in construction.points.items()}
        if "F" not in points:
            return {"force": 0.0}
        B, C, E = (points[name] for name in "BCE")
        values = {"B" + name: abs(points[name] - B) for name in _FROM_B if name in points}
        if self.case is Case.PARALLEL_GROUND:
            del values["BE"]  # any length is right
        elif "BH" in values:
            values.setdefault("BJ", values["BE"])
        values["CE"] = side = abs(C - E)
        values["slip_angle"] = math.degrees(cmath.phase(C - B if "slip" in construction else E - B))
        values["force"] = self.working.unit_weight * side**2 * self.sine / 2
        return values
