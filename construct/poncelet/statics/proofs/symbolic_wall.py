"""A wall whose angles are symbols, on which the steps recorded for a sample wall are carried out again.

The height of the face is the unit of length.
"""

import math
from collections.abc import Iterable
from typing import Any, NamedTuple

import sympy
from msgspec import structs
from sympy import cos, sin

from poncelet.geometry import Construction, GeometryError, Record
from poncelet.geometry.construction import replay
from poncelet.statics.coulomb import steps as poncelet_steps
from poncelet.statics.coulomb.formula import Angles
from poncelet.statics.coulomb.steps import Case
from poncelet.statics.proofs.exact import Angle, Exact, ExactArithmetic

FRICTION, WALL_FRICTION, BATTER, SLOPE, PLANE = sympy.symbols("friction wall_friction batter slope plane")
_NAMES = (FRICTION, WALL_FRICTION, BATTER, SLOPE)
# A symbol, taken at the sample's angles, stands for a recorded number if they differ by no more than this.
_SAME_GIVEN = 1e-9


class Sample(NamedTuple):
    """Stands for every wall drawn by the same steps. Its angles are related only as `case` asks."""

    case: Case
    angles: Angles

    def record(self) -> Construction:
        foot = complex(math.tan(math.radians(self.angles.batter)), -1)
        return poncelet_steps.carry_out(self.case, 0j, foot, self.angles)


SAMPLES = (
    Sample(Case.CLASSIC, Angles(1, 31, 13, 7, 5)),
    Sample(Case.H_BEYOND_D, Angles(1, 41, 29, 23, -11)),
    Sample(Case.MEAN_ON_FACE, Angles(1, 31, 13, 7, 29)),
    # The base line meets the ground at a glancing angle, and C is found through M.
    Sample(Case.CLASSIC, Angles(1, 41, 29, 23, 5)),
    Sample(Case.H_BEYOND_D, Angles(1, 41, 29, 23, 2)),
    Sample(Case.MEAN_ON_FACE, Angles(1, 41, 29, 53, 35)),
    Sample(Case.H_AT_D, Angles(1, 41, 29, 23, 3)),
    Sample(Case.H_AT_B, Angles(1, 31, -31, 7, 5)),
    Sample(Case.PARALLEL_GROUND, Angles(1, 31, 13, 7, 31)),
    Sample(Case.FLUID, Angles(1, 0, 0, 7, 0)),
    Sample(Case.CLASSIC, Angles(-1, 31, 13, 7, 5)),
    Sample(Case.H_BEYOND_D, Angles(-1, 41, 13, 59, 5)),
    Sample(Case.MEAN_ON_FACE, Angles(-1, 31, 13, 7, -29)),
    Sample(Case.H_AT_D, Angles(-1, 41, 13, 49, 5)),
    Sample(Case.H_AT_B, Angles(-1, 31, -31, 7, 5)),
    Sample(Case.PARALLEL_GROUND, Angles(-1, 31, 13, 7, -31)),
    Sample(Case.FLUID, Angles(-1, 0, 0, 7, 0)),
)


class SymbolicWall:
    """Every wall of the sample's case. The symbol `free` is a trial plane's tangent or E's abscissa."""

    def __init__(self, sample: Sample, free: float = 1.0) -> None:
        self.case, self.sign = sample.case, sample.angles.sign
        witness = {
            str(name): math.tan(math.radians(x)) for name, x in zip(_NAMES, sample.angles[1:], strict=True)
        }
        self.numbers = ExactArithmetic(witness | {"free": free})
        soil, wall, batter, slope, self.free = self.numbers.symbols.values()
        match self.case:
            case Case.FLUID:
                soil = wall = slope = self.numbers.number(0)
            case Case.PARALLEL_GROUND:
                slope = self.sign * soil
            case Case.H_AT_B:
                wall = -soil
            case Case.H_AT_D if self.sign > 0:  # β = φ + φ₀ + ε − 90°
                x, y = self.numbers.direction(Angle(soil, wall, batter))
                slope = -x / y
            case Case.H_AT_D:  # ε = 90° − φ
                batter = soil.inverse()
        self.tangents = soil, wall, batter, slope

    def evaluate(self, formula: Any) -> Exact:
        return self.numbers.evaluate(
            formula, dict(zip(_NAMES, self.tangents, strict=True)) | {PLANE: self.free}
        )

    def replay(self, records: Iterable[Record], then: Iterable[Record] = ()) -> Construction:
        """The recorded steps, with symbols in place of the given numbers and nothing else changed."""
        return replay([*map(self._with_symbols, records), *then], self.numbers)

    def signs_hold(self, *, whole_side: bool = False) -> bool:
        """Whether the signs taken so far hold for every wall of the case or, if asked, of the whole side.

        Each domain is convex in the angles, so what does not vanish inside it keeps its sign. Where the case
        makes one of these zero throughout, it has no factors and allows nothing.
        """
        never_zero = [
            sin(FRICTION + WALL_FRICTION),  # |φ₀| < φ
            sin(FRICTION - self.sign * SLOPE),  # the slope stands
            cos(BATTER + self.sign * WALL_FRICTION),  # 0 < ψ < 180°
            cos(BATTER - SLOPE),  # there is soil behind the wall
        ]
        # One of these two bounds the side. The other vanishes where H passes D, which bounds the case.
        face_to_slope = cos(FRICTION - self.sign * BATTER)
        base_to_ground = cos(FRICTION + WALL_FRICTION + self.sign * (BATTER - SLOPE))
        bounds = [face_to_slope, base_to_ground][:: self.sign]
        never_zero += bounds[:1] if whole_side else bounds
        secants = [1 + tangent * tangent for tangent in self.tangents]
        return self.numbers.signs_follow_from([*secants, *map(self._without_secants, never_zero)])

    def _without_secants(self, formula: Any) -> Exact:
        cosines = sympy.Mul(*map(cos, formula.free_symbols))
        return self.evaluate(formula / cosines)

    def _with_symbols(self, record: Record) -> Record:
        if record.operation == "intersect" and len(record.parents) > 2:
            raise GeometryError(f"{record.name}: which intersection is nearer may change with the angles")
        if all(isinstance(argument, str) for argument in record.arguments):
            return record
        soil, wall, batter, slope = self.tangents
        zero, sign = self.numbers.number(0), self.sign
        givens: dict[tuple[str, str], tuple[Exact | Angle, ...]] = {
            ("point", "A"): (zero, zero),
            ("point", "B"): (batter, zero - 1),
            ("line_at", "ground"): (Angle(slope),),
            ("line_at", "slope"): (Angle(sign * soil),),
            ("turn", "base"): (Angle(sign * soil, sign * wall),),
        }
        if self.case is Case.PARALLEL_GROUND:  # any point of the slope line
            givens["lay_off", "E"] = ((self.free - batter) * self.numbers.sqrt(1 + soil * soil),)
        symbols = givens.get((record.operation, record.name), ())
        if not symbols or not all(
            math.isclose(float(symbol), recorded, abs_tol=_SAME_GIVEN)
            for symbol, recorded in zip(symbols, record.arguments, strict=True)
        ):
            raise GeometryError(f"{record.name}: {record.arguments} is not what the wall gives")
        return structs.replace(record, arguments=symbols)
