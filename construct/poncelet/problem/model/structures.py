"""What holds the soil: the body of a wall, or a silo."""

import math

from msgspec import Struct

from poncelet.problem.model.site import Wall
from poncelet.problem.section import Outline, Section


class Foundation(Struct, frozen=True):
    """The soil under the base and in front of it."""

    unit_weight: float
    saturated_unit_weight: float
    friction: float
    cohesion: float = 0.0
    name: str = ""


class GivenForce(Struct, frozen=True):
    """A force on the wall itself."""

    vertical: float  # downward
    horizontal: float  # toward the toe
    at: complex  # from the toe


class GravityWall(Struct, frozen=True, kw_only=True):
    """The ``[stability]`` table. `shape` is the wall; the sizes after it only describe that."""

    shape: Section
    carries_soil: bool  # between its back and the vertical through the heel's end, which takes the thrust
    is_outlined: bool = False  # whether the file lists its corners
    crest_width: float
    front_batter: float = 0.0
    # A stem may stand on a slab of this thickness, which reaches so far each way from the stem's foot.
    toe: float = 0.0
    heel: float = 0.0
    slab: float = 0.0

    unit_weight: float
    base_friction: float
    base_coefficient: float | None = None  # μ, if it was given: `base_friction` is then its arctangent
    base_cohesion: float
    foundation: Foundation | None = None
    embedment: float
    front_coefficient: float | None  # None for Rankine's passive pressure
    front_water: float | None = None  # its height above the base, if the file says
    toe_soil: bool = False
    forces: tuple[GivenForce, ...] = ()
    joints: tuple[float, ...] = ()  # heights above the base

    snip: bool = True
    condition_factor: float
    reliability_factor: float
    bearing_method: str = "en1997"
    # The limits. Without one, that of common practice holds; the pressure is then not judged.
    required_sliding: float | None = None
    required_overturning: float | None = None
    required_bearing: float | None = None
    eccentricity_limit: float | None = None  # |e|/b
    allowable_pressure: float | None = None

    @property
    def parts(self) -> dict[str, Outline]:
        """Those that are weighed apart, by name."""
        toe, heel, rise = self.shape.toe, self.shape.heel, 1j * self.slab
        if not self.slab:
            return {"wall": self.shape.outline}
        return {"stem": self.stem().outline, "slab": (toe, toe + rise, heel + rise, heel)}

    @property
    def has_sizes_at_corners(self) -> bool:
        """Whether it is dimensioned from corner to corner, and not by its crest and batters alone."""
        return self.is_outlined or self.carries_soil

    def stem(self, wall: Wall | None = None) -> Section:
        """What stands on the slab: of a wall without one, the whole."""
        if not self.slab:
            return self.shape
        ledge = min(corner.imag for corner in self.shape.outline if corner.imag > self.shape.toe.imag)
        return self.shape.above(ledge)

    def section(self, wall: Wall | None = None) -> Section:
        """`shape`. Older programs pass the wall, which it no longer depends on."""
        return self.shape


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
