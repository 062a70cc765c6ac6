"""Reading what lies behind the wall: the ground, its loads, the soils, water and an earthquake."""

import math
from itertools import pairwise

from msgspec import structs

from poncelet.errors import InputError, within
from poncelet.problem.hodograph import Hodograph, read_hodograph
from poncelet.problem.model import Ground, Load, Seismic, Soil, Wall, Water
from poncelet.problem.numbers import (
    FORCE,
    FRICTION,
    INCLINATION,
    PRESSURE,
    RIGHT_ANGLE_ROUNDING,
    SIZE,
    UNIT_WEIGHT,
    Range,
    read_number,
)
from poncelet.problem.table import Table
from poncelet.problem.values.friction import read_friction
from poncelet.words.units import current_system

LOAD_MODELS = ("wedge", "elastic")
OCR, REST_COEFFICIENT = Range(1, 1000), Range(0.01, 100)
_MOST_POINTS, _MOST_LOADS, _MOST_LAYERS = 2000, 100, 50
_COORDINATE, _DISTANCE = Range(-100_000, 100_000, "m", in_si=True), Range(0, 100_000, "m", in_si=True)
_ROUNDING_UP = 1.01  # so that a least value is still enough when it is printed to three figures
# Radians. A smaller turn of the ground is the rounding of its coordinates, and no corner.
_STRAIGHT = 1e-12
# Of the wall's height. Thicknesses that are meant to add up to it may fall this much short.
_THICKNESS_ROUNDING = 1e-12


def read_ground(table: Table, wall: Wall) -> Ground:
    slope, surcharge = table.number("slope", INCLINATION, 0), table.number("surcharge", PRESSURE, 0)
    tilt = table.number("surcharge_tilt", INCLINATION, 0)
    if tilt and "surcharge" not in table:
        raise InputError("needs-other", table.field("surcharge_tilt"), other="ground.surcharge")
    given = table.pairs("profile", _COORDINATE, _COORDINATE, _MOST_POINTS) if "profile" in table else []
    points = [0j]
    for number, (x, y) in enumerate(given, 1):
        if complex(x, y) == points[-1]:
            continue
        if x <= points[-1].real:
            raise InputError(
                "ground-doubles-back", f"ground.profile[{number}]", x=x, y=y, before=points[-1].real
            )
        points.append(complex(x, y))
    ground = Ground(slope, surcharge, tilt if surcharge else 0.0, _true_corners(points, slope))
    _require_soil_behind(wall, ground)
    return ground


def _true_corners(points: list[complex], slope: float) -> tuple[complex, ...]:
    """Without A, and without the points at which the ground goes straight on."""
    onward = complex(math.cos(math.radians(slope)), math.sin(math.radians(slope)))
    spans = [*(after - before for before, after in pairwise(points)), onward]
    turns = (after / before for before, after in pairwise(spans))
    return tuple(
        point for point, turn in zip(points[1:], turns, strict=True) if abs(turn.imag) > _STRAIGHT * abs(turn)
    )


def _require_soil_behind(wall: Wall, ground: Ground) -> None:
    for number, face in enumerate(wall.faces, 1):
        if abs(face.batter - ground.first_slope) >= 90 - RIGHT_ANGLE_ROUNDING:
            field = "ground.profile" if ground.profile else "ground.slope"
            error = InputError("no-soil", field, slope=ground.first_slope, batter=face.batter)
            raise within(error, "face", number=number) if len(wall.faces) > 1 else error
    for top, foot in pairwise(wall.corners if ground.profile else ()):
        left, right = sorted((top.real, foot.real))
        over = [point for point in ground.profile if left < point.real < right]
        under = [top + (foot - top) * (point.real - top.real) / (foot.real - top.real) for point in over]
        for point in (*under, foot):
            if point.real > 0 and ground.level(point.real) <= point.imag:
                raise InputError("ground-cuts-wall", "ground.profile", x=point.real)


def read_soils(top: Table, back: Table, wall: Wall, ground: Ground, side: str) -> tuple[Soil, ...]:
    """`back` is the wall's table, whose friction holds for the layers that have none of their own."""
    tables = top.tables("soil", _MOST_LAYERS) or [top.table("soil")]
    soils: list[Soil] = []
    depth = 0.0
    for table in tables:
        for key in ("ocr", "rest_coefficient"):
            if key in table and side != "rest":
                raise InputError("only-at-rest", table.field(key))
        table.exclude("rest_coefficient", "ocr")
        soil = _soil(table, back, wall, depth)
        if not soils and "dip" in table and (soil.dip != ground.slope or ground.profile):
            raise InputError("dip-of-top-layer", table.field("dip"))
        for face in wall.faces if soils else ():
            if abs(face.batter - soil.dip) >= 90 - RIGHT_ANGLE_ROUNDING:
                raise InputError("no-soil", table.field("dip"), slope=soil.dip, batter=face.batter)
        if "thickness" in table or table is not tables[-1]:
            depth += table.number("thickness", SIZE)
            if table is tables[-1] and depth < wall.height * (1 - _THICKNESS_ROUNDING):
                raise InputError("soil-too-thin", table.field("thickness"), depth=depth, height=wall.height)
        soils.append(soil)
    return tuple(soils)


def wall_friction(back: Table, wall: Wall, frictions: Hodograph) -> float:
    """That of the wall's table, against a soil."""
    return read_friction(back, "friction", INCLINATION, _along_wall(wall, frictions), 0)


def _along_wall(wall: Wall, frictions: Hodograph) -> float:
    return min(float(frictions.at(90 + face.batter)) for face in wall.faces)


def _soil(table: Table, back: Table, wall: Wall, depth: float) -> Soil:
    name, unit_weight = table.text("name"), table.number("unit_weight", UNIT_WEIGHT)
    frictions = read_hodograph(table, "friction", FRICTION)
    along_wall, has_own = _along_wall(wall, frictions), "wall_friction" in table
    if has_own:
        friction = read_friction(table, "wall_friction", INCLINATION, along_wall)
    else:
        friction = wall_friction(back, wall, frictions)
    if abs(friction) > along_wall and (depth < wall.height or has_own):
        field = table.field("wall_friction") if has_own else "wall.friction"
        error = InputError("wall-friction-too-large", field, value=friction, limit=along_wall)
        layered = not has_own and "[" in table.field("")
        raise within(error, "key", key=table.field("friction")) if layered else error
    return Soil(
        name=name,
        unit_weight=unit_weight,
        saturated_unit_weight=table.optional_number("saturated_unit_weight", UNIT_WEIGHT) or unit_weight,
        frictions=frictions,
        cohesions=read_hodograph(table, "cohesion", PRESSURE, 0),
        wall_friction=friction,
        top=complex(wall.at_height(max(wall.height - depth, 0)).real if depth else 0, -depth),
        dip=table.number("dip", INCLINATION, 0),
        ocr=table.optional_number("ocr", OCR),
        rest_coefficient=table.optional_number("rest_coefficient", REST_COEFFICIENT),
    )


def read_loads(top: Table, side: str) -> tuple[Load, ...]:
    """Without those that weigh nothing."""
    loads = (_with_model(table, _load(table), side) for table in top.tables("load", _MOST_LOADS))
    weighty = (load for load in loads if load.force or (load.pressure and load.width != 0))
    return tuple(structs.replace(load, number=number) for number, load in enumerate(weighty, 1))


def _with_model(table: Table, load: Load, side: str) -> Load:
    if table.choice("model", LOAD_MODELS, "wedge") == "wedge":
        return load
    if side == "passive":
        raise InputError("elastic-on-passive", table.field("model"))
    if load.tilt:
        raise InputError("elastic-tilted", table.field("horizontal" if "horizontal" in table else "tilt"))
    return structs.replace(load, elastic=True)


def _load(table: Table) -> Load:
    offset, tilt = table.number("offset", _DISTANCE), table.number("tilt", INCLINATION, 0)
    if "vertical" in table or "horizontal" in table:
        return _load_by_parts(table, offset)
    if "force" in table:
        table.exclude("force", "pressure", "width")
        return Load(offset, tilt, force=table.number("force", FORCE), width=0.0)
    if "pressure" not in table:
        raise InputError("load-without-size", table.field("pressure"), other=table.field("force"))
    if "width" in table and (width := read_number(table.raw("width"), table.field("width"), _COORDINATE)) < 0:
        raise InputError("negative-width", table.field("width"), value=width)
    return Load(
        offset,
        tilt,
        pressure=table.number("pressure", PRESSURE),
        width=table.optional_number("width", _DISTANCE),
    )


def _load_by_parts(table: Table, offset: float) -> Load:
    """A line load. Its horizontal part is positive toward the wall."""
    for part in ("vertical", "horizontal"):
        table.exclude(part, "force", "tilt", "pressure", "width")
    vertical = table.optional_number("vertical", FORCE) or 0.0
    horizontal = table.optional_number("horizontal", FORCE._replace(low=-FORCE.high)) or 0.0
    tilt = math.degrees(math.atan2(horizontal, vertical))
    if tilt not in INCLINATION:
        least = abs(horizontal) / math.tan(math.radians(INCLINATION.high))
        raise InputError("load-too-flat", table.field("vertical"), least=_ROUNDING_UP * least)
    return Load(offset, tilt, force=math.hypot(vertical, horizontal), width=0.0)


def read_water(table: Table, soils: tuple[Soil, ...]) -> Water:
    water = Water(
        table.number("depth", _DISTANCE), table.number("unit_weight", UNIT_WEIGHT, current_system().water)
    )
    for number, (soil, below) in enumerate(zip(soils, (*soils[1:], None), strict=True), 1):
        reaches_water = below is None or below.dip or -below.top.imag > water.depth
        if reaches_water and soil.saturated_unit_weight <= water.unit_weight:
            field = (
                f"soil[{number}].saturated_unit_weight" if len(soils) > 1 else "soil.saturated_unit_weight"
            )
            raise InputError("soil-floats", field, value=soil.saturated_unit_weight, water=water.unit_weight)
    return water


def read_seismic(table: Table) -> Seismic:
    if "intensity" not in table and "direction" not in table:
        kh = table.number("kh", Range(0, 1)) if "kh" in table or "kv" not in table else 0.0
        return Seismic(kh, table.optional_number("kv", Range(-0.99, 0.99)) or 0.0)
    for key in ("kh", "kv"):
        if key in table:
            raise InputError("both-given", table.field(key), other="seismic.intensity")
    intensity, direction = (
        table.number("intensity", Range(0, 0.99)),
        table.number("direction", Range(-90, 90, "°"), 0),
    )
    return Seismic(
        intensity * math.cos(math.radians(direction)), intensity * math.sin(math.radians(direction))
    )
