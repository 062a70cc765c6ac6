"""What a problem consists of. Lengths are in m, forces in kN per metre run, angles in degrees.

The top of the wall's back face is the origin; x runs into the soil and y up.
"""

import json
import math
from itertools import pairwise
from typing import Any

from msgspec import Struct

FORMAT = 1
SIGNS = {"active": 1, "passive": -1}


class Face(Struct, frozen=True):
    height: float
    batter: float


class Wall(Struct, frozen=True):
    faces: tuple[Face, ...]
    friction: float

    @property
    def height(self) -> float:
        return math.fsum(face.height for face in self.faces)

    @property
    def corners(self) -> tuple[complex, ...]:
        """The back of the wall, from the top down."""
        corners = [0j]
        for face in self.faces:
            corners.append(corners[-1] + face.height * complex(math.tan(math.radians(face.batter)), -1))
        return tuple(corners)

    def at_height(self, height: float) -> complex:
        """The point of the back at a height above the base."""
        corners = self.corners
        level = corners[-1].imag + height
        top, foot = next(((a, b) for a, b in pairwise(corners) if b.imag <= level), corners[-2:])
        return top + (foot - top) * (level - top.imag) / (foot.imag - top.imag)

    def face_field(self, number: int, key: str) -> str:
        """Where the file has a key of a face. Faces count from 1."""
        return f"wall.face[{number}].{key}" if len(self.faces) > 1 else f"wall.{key}"

    @property
    def is_plane(self) -> bool:
        return len({face.batter for face in self.faces}) == 1


class Ground(Struct, frozen=True):
    slope: float
    surcharge: float


class Soil(Struct, frozen=True):
    name: str
    unit_weight: float
    friction: float


class GravityWall(Struct, frozen=True):
    """The ``[stability]`` table."""

    crest_width: float
    front_batter: float
    unit_weight: float
    base_friction: float
    base_cohesion: float
    embedment: float
    front_coefficient: float
    condition_factor: float
    reliability_factor: float

    def section(self, wall: Wall) -> tuple[complex, ...]:
        """Down the back, then the toe, then the front of the crest."""
        corners, spread = wall.corners, wall.height * math.tan(math.radians(self.front_batter))
        return (*corners, complex(-self.crest_width - spread, corners[-1].imag), complex(-self.crest_width))


class DrawingOptions(Struct, frozen=True):
    figure: str | None = None
    style: str = "colour"
    lang: str = "en"
    scale: float | None = None
    paper: str | None = None
    step: int | None = None


class Problem(Struct, frozen=True):
    """A validated problem. Get one from `poncelet.load`; to vary it, edit `to_dict()` and solve that."""

    title: str
    side: str
    wall: Wall
    ground: Ground
    soil: Soil
    stability: GravityWall | None
    drawing: DrawingOptions
    _document: str

    @property
    def sides(self) -> tuple[str, ...]:
        return tuple(SIGNS) if self.side == "both" else (self.side,)

    def to_dict(self) -> dict[str, Any]:
        """The problem in the shape of its file, without the keys that are at their defaults."""
        document: dict[str, Any] = json.loads(self._document)
        return document
