"""The back of the wall, the ground behind it, and what acts on them."""

import cmath
import math
from bisect import bisect_left
from itertools import pairwise
from typing import Any

from msgspec import Struct

from poncelet.problem.hodograph import Hodograph


class Face(Struct, frozen=True):
    height: float
    batter: float
    by_back_angle: bool = False  # it was given from the horizontal, and is shown so


class Wall(Struct, frozen=True):
    faces: tuple[Face, ...]
    friction: float  # a share of φ is here that of the top layer; each soil has its `wall_friction`
    adhesion: float = 0.0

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
    slope: float  # beyond the profile
    surcharge: float
    surcharge_tilt: float = 0.0
    profile: tuple[complex, ...] = ()  # the corners after A, from left to right

    @property
    def first_slope(self) -> float:
        """At the wall. The ground is produced backward at this angle."""
        return math.degrees(cmath.phase(self.profile[0])) if self.profile else self.slope

    def level(self, x: float) -> float:
        points = (0j, *self.profile)
        after = max(bisect_left(points, x, key=lambda point: point.real), 1)
        if after == len(points):
            return points[-1].imag + (x - points[-1].real) * math.tan(math.radians(self.slope))
        start, span = points[after - 1], points[after] - points[after - 1]
        return start.imag + (x - start.real) * span.imag / span.real

    def between(self, left: float, right: float) -> tuple[complex, ...]:
        """The ground line from one x to another."""
        inner = (point for point in self.profile if left < point.real < right)
        return complex(left, self.level(left)), *inner, complex(right, self.level(right))


class Soil(Struct, frozen=True):
    name: str
    unit_weight: float
    saturated_unit_weight: float
    frictions: Hodograph
    cohesions: Hodograph
    wall_friction: float  # its own, or else the wall's
    top: complex  # where its upper boundary meets the wall, or passes under the foot
    dip: float  # of that boundary; the first layer's is the ground, and it has none
    ocr: float | None = None  # the overconsolidation ratio, if it was given
    rest_coefficient: float | None = None  # K₀ under level ground, if it was given
    own_friction: bool = False  # its `wall_friction` was given for this layer

    @property
    def friction(self) -> float:
        """On a level plane, and so on any plane if the soil is isotropic."""
        return float(self.frictions.at(0.0))

    @property
    def mean_friction(self) -> float:
        """Midway between its weakest direction and its strongest."""
        return sum(self.frictions.extremes) / 2

    @property
    def cohesive(self) -> bool:
        return self.cohesions.extremes[1] > 0

    @property
    def anisotropic(self) -> bool:
        return self.frictions.varies or self.cohesions.varies

    def boundary(self, x: Any) -> Any:
        """The level of its upper boundary."""
        return self.top.imag + (x - self.top.real) * math.tan(math.radians(self.dip))


class Load(Struct, frozen=True):
    """A strip of `pressure`, endless if its width is None, or a line load of `force`, whose width is 0."""

    offset: float
    tilt: float  # from the vertical, pushing toward the wall
    pressure: float = 0.0
    force: float = 0.0
    width: float | None = None
    elastic: bool = False
    number: int = 0  # among all the problem's loads, from 1
    name: str = ""
    model_stated: bool = False
    offset_range: tuple[float, float] | None = None  # of a load that moves; `offset` is one place in it

    @property
    def end(self) -> float:
        return math.inf if self.width is None else self.offset + self.width


class Water(Struct, frozen=True):
    depth: float
    unit_weight: float


class Seismic(Struct, frozen=True):
    kh: float = 0.0
    kv: float = 0.0  # positive lightens

    @property
    def angle(self) -> float:
        """ω, by which the shaken weight leans from the vertical."""
        return math.degrees(math.atan2(self.kh, 1 - self.kv))
