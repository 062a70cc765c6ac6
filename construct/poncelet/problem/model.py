"""What a problem consists of. Numbers are in its `units`, forces a unit run of wall, angles in degrees.

The top of the wall's back face is the origin; x runs into the soil and y up.
"""

import cmath
import json
import math
from bisect import bisect_left
from itertools import pairwise
from typing import Any

from msgspec import Struct

from poncelet.problem.hodograph import Hodograph
from poncelet.problem.section import Section
from poncelet.words.units import SYSTEMS, System, current_system

FORMAT = 1
LENGTHS = ("BD", "BH", "BJ", "BE", "CE")
FACE_LENGTHS = ("BH′", "BJ′", "BE′")  # of the construction with the semicircle on the face
ALL_LENGTHS = ("BD", "BH", "BJ", *FACE_LENGTHS, "BE", "CE")  # in the order in which they are drawn
SIGNS = {"active": 1, "passive": -1}  # of the sides on which the soil slides
SIDES = (*SIGNS, "rest")  # each is a field of a solution, and a section of the catalogues
SIDE_CHOICES = {"active": ("active",), "passive": ("passive",), "both": tuple(SIGNS), "rest": ("rest",)}
LETTERINGS = {"handbook": (), "venkatramaiah": (("H", "E"), ("J", "F"), ("E", "G"), ("F", "L"))}
# Of the wall's height. A layer whose top is this close to a depth starts at it, not above it.
_BOUNDARY_ROUNDING = 1e-9


class Face(Struct, frozen=True):
    height: float
    batter: float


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
    # The limits. Without one, that of common practice holds; the pressure is then not judged.
    required_sliding: float | None = None
    required_overturning: float | None = None
    eccentricity_limit: float | None = None  # |e|/b
    allowable_pressure: float | None = None
    base_coefficient: float | None = None  # μ, if it was given: `base_friction` is then its arctangent
    # A cantilever has a slab of this thickness, which reaches so far each way from the stem's foot.
    toe: float = 0.0
    heel: float = 0.0
    slab: float = 0.0

    def stem(self, wall: Wall) -> Section:
        """What stands on the slab: of a gravity wall, the whole."""
        back = (0j, wall.at_height(self.slab)) if self.slab else wall.corners
        spread = (wall.height - self.slab) * math.tan(math.radians(self.front_batter))
        foot = complex(-self.crest_width - spread, back[-1].imag)
        return Section(back, (complex(-self.crest_width), foot))

    def section(self, wall: Wall) -> Section:
        stem = self.stem(wall)
        return stem.on_slab(self.toe, self.heel, self.slab) if self.slab else stem


class Silo(Struct, frozen=True):
    """Sizes are at the top of the fill. A slot is taken a metre long."""

    shape: str
    width: float
    length: float | None
    depth: float
    wall_friction: float
    batter: float
    lateral_ratio: float | None
    surcharge: float

    @property
    def area(self) -> float:
        return math.pi * self.width**2 / 4 if self.shape == "circle" else self.width * (self.length or 1.0)

    @property
    def perimeter(self) -> float:
        """Of the walls that rub on the fill: a slot has two, each a metre long, and no ends."""
        if self.shape == "circle":
            return math.pi * self.width
        return 2 * (self.width + self.length) if self.length else 2.0

    @property
    def hydraulic_radius(self) -> float:
        return self.area / self.perimeter

    @property
    def converging_directions(self) -> int:
        return 2 if self.shape == "circle" else 1

    @property
    def apex(self) -> float:
        """The depth at which the walls would meet."""
        lean = math.tan(math.radians(self.batter))
        return self.width / (2 * lean) if lean else math.inf


class Measured(Struct, frozen=True):
    """What was read off one face's construction. With a `scale`, lengths are mm on paper; else, true."""

    scale: float | None
    values: dict[str, float]  # in the order of the construction
    length_tolerance: float  # mm on paper
    angle_tolerance: float
    points: dict[str, complex] = {}  # by our letters, in the wall's axes; `values` holds what they give
    mirror_assumed: bool = False  # no point showed on which side of AB the soil was drawn

    def on_the_ground(self) -> dict[str, float]:
        times = self.scale / current_system().millimetres if self.scale else 1.0
        return {key: value * times if key in ALL_LENGTHS else value for key, value in self.values.items()}


class LabelEdit(Struct, frozen=True):
    name: str
    hidden: bool = False
    text: str = ""
    shift: complex = 0j  # mm


class DrawingNote(Struct, frozen=True):
    text: str
    at: str | complex  # a point's letter as it is shown, or a place


class Observed(Struct, frozen=True):
    """What a test found on a wall like this one."""

    forces: tuple[tuple[float, float], ...]  # a depth, and the force on the wall above it
    source: str


class DrawingOptions(Struct, frozen=True):
    figure: str | None = None
    style: str = "colour"
    lang: str = "en"
    scale: float | None = None
    paper: str | None = None
    step: int | None = None
    text: str = "outlines"
    dpi: int | None = None
    width: float | None = None  # mm
    height: float | None = None
    notes: str = "full"
    page: int | None = None
    panels: bool | None = None  # None: only where one drawing of a broken wall could not be read
    letters: str | tuple[tuple[str, str], ...] = "handbook"
    digits: int | None = None
    labels: tuple[LabelEdit, ...] = ()
    note: tuple[DrawingNote, ...] = ()

    @property
    def renaming(self) -> tuple[tuple[str, str], ...]:
        """Each of our letters that is shown as another, with that other."""
        return LETTERINGS[self.letters] if isinstance(self.letters, str) else self.letters

    @property
    def terms(self) -> str:
        """Whose names the lines take, if not ours."""
        return "venkatramaiah" if self.letters == "venkatramaiah" else ""


class ReportOptions(Struct, frozen=True):
    """The ``[report]`` table."""

    project: str = ""
    number: str = ""
    revision: str = ""
    date: str = ""
    author: str = ""
    checker: str = ""
    remarks: tuple[str, ...] = ()  # one a paragraph
    paper: str | None = None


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
    silo: Silo | None  # with one, `wall` is its wall and there are no sides
    measured: tuple[Measured, ...]
    drawing: DrawingOptions
    _document: str
    flooded_crack: bool = False
    observed: Observed | None = None
    units: str = "si"
    elastic_loads: tuple[Load, ...] = ()  # no method sees them: their pressure is added to its result
    report: ReportOptions = ReportOptions()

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
        document: dict[str, Any] = json.loads(self._document)
        return document
