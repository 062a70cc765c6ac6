"""What a solve returns. Each result is a thin public view of a private `Working`."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, Self

from msgspec import Struct, structs

from poncelet.errors import Notice
from poncelet.problem.model import FORMAT, SIDES, Problem
from poncelet.views import AS_HTML
from poncelet.words import Phrase


class Result(Struct, frozen=True):
    def to_dict(self) -> dict[str, Any]:
        """Plain lists, dicts, numbers and text, ready for JSON."""
        return {name: _plain(getattr(self, name)) for name in self._public()}

    def _public(self) -> list[str]:
        return [name for name in self.__struct_fields__ if not name.startswith("_")]

    def __repr__(self) -> str:
        fields = ", ".join(f"{name}={getattr(self, name)!r}" for name in self._public())
        return f"{type(self).__name__}({fields})"


def _plain(value: Any) -> Any:
    if type(value) is float:  # most are, and a table of variants has millions
        return value
    if isinstance(value, Result | Notice):
        return value.to_dict()
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    return [_plain(item) for item in value] if isinstance(value, tuple) else value


class Working(Struct, frozen=True):
    """How a result was reached. Figures and reports read it, and choose what to show by its type."""

    @classmethod
    def of(cls, result: "FaceResult | SideResult | StabilityResult | SiloResult") -> Self:
        working = result._working
        if not isinstance(working, cls):
            raise TypeError(f"expected a {cls.__name__}, and this result has a {type(working).__name__}")
        return working


class WarnedWorking(Working, frozen=True):
    warnings: tuple[Notice, ...]


class SideWorking(WarnedWorking, frozen=True):
    """Each method has its own kind."""


class Check(Result, frozen=True):
    """One number reached by two independent roads."""

    name: str
    value: float
    expected: float
    relative_error: float
    passed: bool
    _face: int | None = None


def checked_face(check: Check) -> int | None:
    """The number of the face that a check is of, if the back is broken."""
    return check._face


def compare(
    name: str, value: float, expected: float, tolerance: float, floor: float, face: int | None = None
) -> Check:
    """`floor` is the size that is as good as zero; the error of a smaller quantity is taken against it."""
    error = abs(value - expected) / max(abs(expected), floor)
    return Check(name, value, expected, error, error <= tolerance, face)


class FaceResult(Result, frozen=True):
    force: float
    horizontal: float
    vertical: float
    height_of_action: float | None
    slip_angle: float | None
    points: dict[str, tuple[float, float]]
    wedge_area: float | None
    rebhann_area: float | None
    _working: Working


class LayerResult(Result, frozen=True):
    """What one soil puts on the wall, over all faces. The slip angle is that at its lowest point there."""

    force: float
    horizontal: float
    vertical: float
    slip_angle: float | None
    coefficient: float | None = None


class Zone(Result, frozen=True):
    """Depths whose plane comes out 1 before a strip, 2 at its near edge, 3 under it or 4 beyond it."""

    zone: int
    top: float
    bottom: float


class SeismicResult(Result, frozen=True):
    """`height_of_action` is the whole force's, with the increment over `static_force` placed at 0.6 h."""

    angle: float
    static_force: float | None
    height_of_action: float | None
    _static: "SideResult | None" = None


def static_side(seismic: SeismicResult) -> "SideResult | None":
    """The same side without the earthquake, if that has an answer."""
    return seismic._static


class ElasticPart(Struct, frozen=True):
    """What the elastic loads add to a side, and the side as its method found it, without them."""

    soil: "SideResult"
    height_of_action: float | None
    diagram: tuple[tuple[float, float], ...]


class Drag(Struct, frozen=True):
    """The adhesion along one face: positive away from the soil, and downward."""

    face: int  # from 0
    horizontal: float
    vertical: float
    height: float  # above the base


class SideResult(Result, frozen=True):
    method: str
    force: float
    horizontal: float
    vertical: float
    height_of_action: float | None
    slip_angle: float | None
    coefficient: float | None
    diagram: tuple[tuple[float, float], ...]
    checks: tuple[Check, ...]
    faces: tuple[FaceResult, ...]
    _working: SideWorking
    water_force: float = 0.0
    crack_depth: float = 0.0
    curved_coefficient: float | None = None
    zones: tuple[Zone, ...] | None = None
    critical_width: float | None = None
    seismic: SeismicResult | None = None
    total_horizontal: float = 0.0  # soil and water together
    total_height_of_action: float | None = None
    layers: tuple[LayerResult, ...] = ()
    elastic_force: float = 0.0  # part of `horizontal`
    _elastic: ElasticPart | None = None
    limit_horizontal: float | None = None  # by limit analysis, where that was sought
    _opinion: Working | None = None  # that analysis
    _drags: tuple[Drag, ...] = ()  # in `total_horizontal`, and not in `horizontal`


def drags_of(result: SideResult) -> tuple[Drag, ...]:
    return result._drags


def opinion_of(result: SideResult) -> Working | None:
    return result._opinion


def elastic_part(result: SideResult) -> ElasticPart | None:
    return result._elastic


def soil_part(result: SideResult) -> SideResult:
    """Without the elastic loads: what a construction shows, and its checks are of."""
    return result._elastic.soil if result._elastic else result


def with_warnings(result: SideResult, warnings: Sequence[Notice]) -> SideResult:
    """With these in place of its own."""
    working = structs.replace(SideWorking.of(result), warnings=tuple(warnings))
    return structs.replace(result, _working=working)


def side_from_faces(
    method: str, faces: Sequence[FaceResult], working: SideWorking, **rest: Any
) -> SideResult:
    """Forces add as vectors, and their heights are weighted by the horizontal components."""
    horizontal, vertical = (
        math.fsum(getattr(face, part) for face in faces) for part in ("horizontal", "vertical")
    )
    moment = math.fsum(face.horizontal * (face.height_of_action or 0) for face in faces)
    force = math.copysign(math.hypot(horizontal, vertical), horizontal)
    height = moment / horizontal if horizontal else None
    return SideResult(
        method,
        force,
        horizontal,
        vertical,
        height,
        faces[-1].slip_angle,
        checks=(),
        faces=tuple(faces),
        _working=working,
        **rest,
    )


class StabilityVerdict(Result, frozen=True):
    """One measure of stability against its limit. A factor must reach it, and the rest stay within it."""

    name: str
    value: float | None
    limit: float | None
    passed: bool
    offsets: tuple[float, ...] = ()  # of the loads that have an `offset_range`, where they are worst for it
    _when: Phrase | None = None  # which of several loadings it is the worst of

    def _public(self) -> list[str]:
        return [name for name in super()._public() if name != "offsets" or self.offsets]


def loading_of(verdict: StabilityVerdict) -> Phrase | None:
    return verdict._when


class VirtualBackResult(Result, frozen=True):
    """The vertical on which the earth force acts if the back has treads, and the soil's weight before it."""

    x: float
    height: float
    wall_friction: float
    soil_weight: float


class JointResult(Result, frozen=True):
    """What the part above a level joint puts on it. The moment is about its middle, toward the toe."""

    height: float
    width: float
    vertical: float
    horizontal: float
    eccentricity: float | None
    moment: float


class StabilityResult(Result, frozen=True):
    """The eccentricity is positive toward the toe. A factor with nothing to resist is None."""

    weight: float
    base_width: float
    driving: float
    resisting: float
    sliding_factor: float | None
    overturning_factor: float | None
    eccentricity: float | None
    toe_pressure: float | None
    heel_pressure: float | None
    snip_allowed: float | None
    snip_passed: bool | None
    passed: bool  # true of a doubtful wall too
    verdicts: tuple[StabilityVerdict, ...]
    _working: WarnedWorking
    virtual_back: VirtualBackResult | None = None
    reservations: tuple[str, ...] = ()  # the codes of the warnings that make a pass doubtful
    outcome: str = "passed"  # or "doubtful", or "failed"
    not_judged: tuple[str, ...] = ()
    bearing_capacity: float | None = None  # of the layer with the least factor
    bearing_factor: float | None = None
    deep_sliding_factor: float | None = None
    joints: tuple[JointResult, ...] = ()

    def _public(self) -> list[str]:
        return [name for name in super()._public() if name != "virtual_back" or self.virtual_back]


class CellWall(Result, frozen=True):
    middle: float
    corner: float
    mean: float
    janssen: float


class CellResult(Result, frozen=True):
    """The shear on the wall of each size, then the pressure."""

    along_length: CellWall
    along_width: CellWall
    pressure_along_length: CellWall
    pressure_along_width: CellWall


class SiloResult(Result, frozen=True):
    """Stresses at the silo's depth. The two forces are summed over all its walls; a slot's, a metre run."""

    lateral_ratio: float
    vertical_stress: float
    wall_pressure: float
    wall_shear: float
    thrust: float
    friction_force: float
    diagram: tuple[tuple[float, float], ...]  # the wall pressure, by depth
    checks: tuple[Check, ...]
    cell: CellResult | None
    _working: WarnedWorking


class Solution(Result, frozen=True):
    """The answer to a `Problem`. A side that was not asked for is None."""

    problem: Problem
    warnings: tuple[Notice, ...]
    active: SideResult | None = None
    passive: SideResult | None = None
    stability: StabilityResult | None = None
    silo: SiloResult | None = None
    rest: SideResult | None = None
    cases: tuple["CaseResult", ...] = ()  # if the problem has any; the first is the problem itself

    def _public(self) -> list[str]:
        left_out = ("problem",) if self.cases else ("problem", "cases")
        return [
            name for name in super()._public() if name not in left_out and getattr(self, name) is not None
        ]

    @property
    def units(self) -> str:
        """The system that every result is in: the problem's."""
        return self.problem.units

    def to_dict(self) -> dict[str, Any]:
        return {"format": FORMAT, "units": self.units} | super().to_dict()

    def _repr_html_(self) -> str:
        return AS_HTML["solution"](self)


class CaseResult(Solution, frozen=True, kw_only=True):
    """The whole answer to one named case of a problem."""

    name: str

    def to_dict(self) -> dict[str, Any]:
        return {"name": self.name} | super().to_dict()


def sides_of(solution: Solution) -> dict[str, SideResult]:
    """The sides that were asked for, by name."""
    sides = {name: getattr(solution, name) for name in SIDES}
    return {name: side for name, side in sides.items() if side}


def with_sides(solution: Solution, sides: Mapping[str, SideResult]) -> Solution:
    """With just these sides."""
    return structs.replace(solution, **{name: sides.get(name) for name in SIDES})


def without_elastic(solution: Solution) -> Solution:
    """Each side's `soil_part`. The problem keeps the loads, so that they are still drawn."""
    return with_sides(solution, {name: soil_part(side) for name, side in sides_of(solution).items()})
