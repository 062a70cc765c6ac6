"""What a problem consists of. Numbers are in its `units`, forces a unit run of wall, angles in degrees.

The top of the wall's back face is the origin; x runs into the soil and y up.
"""

from typing import Any

from msgspec import Struct

from poncelet.problem.model.measurements import (
    ALL_LENGTHS,
    FACE_LENGTHS,
    LENGTHS,
    Answers,
    Measured,
    Observed,
)
from poncelet.problem.model.options import (
    LETTERINGS,
    ChartOptions,
    DrawingNote,
    DrawingOptions,
    LabelEdit,
    ReportOptions,
)
from poncelet.problem.model.site import Face, Ground, Load, Seismic, Soil, Wall, Water
from poncelet.problem.model.structures import GravityWall, Silo
from poncelet.words.units import SYSTEMS, System

__all__ = [
    "ALL_LENGTHS",
    "FACE_LENGTHS",
    "FORMAT",
    "LENGTHS",
    "LETTERINGS",
    "SIDES",
    "SIDE_CHOICES",
    "SIGNS",
    "Case",
    "DrawingNote",
    "DrawingOptions",
    "Face",
    "GravityWall",
    "Ground",
    "LabelEdit",
    "Load",
    "Measured",
    "Observed",
    "Problem",
    "ReportOptions",
    "Seismic",
    "Silo",
    "Soil",
    "Wall",
    "Water",
    "Written",
]


FORMAT = 1
SIGNS = {"active": 1, "passive": -1}  # of the sides on which the soil slides
SIDES = (*SIGNS, "rest")  # each is a field of a solution, and a section of the catalogues
SIDE_CHOICES = {"active": ("active",), "passive": ("passive",), "both": tuple(SIGNS), "rest": ("rest",)}
# Of the wall's height. A layer whose top is this close to a depth starts at it, not above it.
_BOUNDARY_ROUNDING = 1e-9


class Written(Struct, frozen=True):
    """What the user wrote, kept beside the model only to be saved again."""

    document: str = "{}"  # as JSON
    meaning: tuple[tuple[str, Any], ...] = ()  # the problem's fields as they were read from it


class Problem(Struct, frozen=True):
    """A validated problem. Get one from `poncelet.load`; to vary it, edit `to_dict()` and solve that."""

    title: str
    side: str
    wall: Wall
    ground: Ground
    soils: tuple[Soil, ...]
    loads: tuple[Load, ...]  # those that the wedge carries
    water: Water | None
    seismic: Seismic | None
    method: str
    tension_cutoff: bool
    stability: GravityWall | None
    silo: (
        Silo | None
    )  # with one there are no sides; `wall` and `ground` then only echo it, and are never read
    measured: tuple[Measured, ...]
    drawing: DrawingOptions
    _written: Written
    flooded_crack: bool = False
    observed: Observed | None = None
    units: str = "si"
    elastic_loads: tuple[Load, ...] = ()  # no method sees them: their pressure is added to its result
    report: ReportOptions = ReportOptions()
    answers: Answers | None = None
    chart: ChartOptions | None = None
    second_opinion: bool = True
    crack_stated: bool = False  # `flooded_crack` was given, whether true or false
    cases: tuple["Case", ...] = ()  # the further ones; the problem itself is the first
    unusual: tuple[tuple[str, float], ...] = ()  # numbers that are valid but hardly meant, by field

    @property
    def system(self) -> System:
        return SYSTEMS[self.units]

    @property
    def soil(self) -> Soil:
        """The top layer."""
        return self.soils[0]

    def layer_at(self, depth: float) -> int:
        """The layer that the wall meets just above a depth."""
        return sum(-soil.top.imag < depth - _BOUNDARY_ROUNDING * self.wall.height for soil in self.soils[1:])

    def soil_at(self, depth: float) -> Soil:
        return self.soils[self.layer_at(depth)]

    def adhesion(self, soil: Soil, face: int) -> float:
        """Between a face and a soil. It cannot pass the soil's cohesion, or the soil would shear first."""
        if not self.wall.adhesion:
            return 0.0
        return min(self.wall.adhesion, float(soil.cohesions.at(90 + self.wall.faces[face].batter)))

    @property
    def sides(self) -> tuple[str, ...]:
        if self.silo:
            return ()
        return SIDE_CHOICES[self.side]

    @property
    def loading_side(self) -> str:
        """That on which the soil loads the wall. Stability is judged under it, and elastic loads join it."""
        return "rest" if self.side == "rest" else "active"

    @property
    def all_loads(self) -> tuple[Load, ...]:
        """In the order in which they were given."""
        return tuple(sorted(self.loads + self.elastic_loads, key=lambda load: load.number))

    def to_dict(self) -> dict[str, Any]:
        """The problem in the shape of its file, without the keys that are at their defaults."""
        from poncelet.problem.writing import as_document

        return as_document(self, self._written)


class Case(Struct, frozen=True):
    name: str
    problem: Problem
    changes: str  # its table as JSON, kept only to be saved again
