"""What holds the soil: the body of a wall, or a silo."""

import math

from msgspec import Struct

from poncelet.problem.model.site import Wall
from poncelet.problem.section import Section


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
