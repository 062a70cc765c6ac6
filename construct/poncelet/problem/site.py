"""Reading what lies behind the wall: the ground, its loads, the soils, water and an earthquake."""

import math
from itertools import pairwise

from msgspec import structs

from poncelet.errors import InputError, within
from poncelet.problem.hodograph import Hodograph, read_hodograph
from poncelet.problem.keys.ranges import COORDINATE, INCLINATION
from poncelet.problem.model import Face, Ground, Load, Seismic, Soil, Wall, Water
from poncelet.problem.numbers import RIGHT_ANGLE_ROUNDING, read_number
from poncelet.problem.table import Table
from poncelet.problem.values.friction import read_friction

_ROUNDING_UP = 1.01  # so that a least value is still enough when it is printed to three figures
# Radians. A smaller turn of the ground is the rounding of its coordinates, and no corner.
_STRAIGHT = 1e-12
# Of the wall's height. Thicknesses that are meant to add up to it may fall this much short.
_THICKNESS_ROUNDING = 1e-12


def read_wall(table: Table) -> Wall:
    """Its friction may be a share of the soil's, and is read with that."""
    return Wall(tuple(map(_face, table.tables("face") or [table])), 0.0, table.number("adhesion"))


def _face(table: Table) -> Face:
    height = table.number("height")
    if "back_angle" in table:
        return Face(height, 90 - table.number("back_angle"), by_back_angle=True)
    return Face(height, table.number("batter"))


def read_ground(table: Table, wall: Wall) -> Ground:
    slope, surcharge = table.number("slope"), table.number("surcharge")
    tilt = table.number("surcharge_tilt")
    if tilt and "surcharge" not in table:
        raise InputError("needs-other", table.field("surcharge_tilt"), other="ground.surcharge")
    points = [0j]
    for number, point in enumerate(table.points("profile"), 1):
        if point == points[-1]:
            continue
        if point.real <= points[-1].real:
            field = f"ground.profile[{number}]"
            raise InputError("ground-doubles-back", field, x=point.real, y=point.imag, before=points[-1].real)
        points.append(point)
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
    tables = top.tables("soil") or [top.table("soil")]
    soils: list[Soil] = []
    depth = 0.0
    for table in tables:
        for key in ("ocr", "rest_coefficient"):
            if key in table and side != "rest":
                raise InputError("only-at-rest", table.field(key))
        soil = _soil(table, back, wall, depth)
        if not soils and "dip" in table and (soil.dip != ground.slope or ground.profile):
            raise InputError("dip-of-top-layer", table.field("dip"))
        for face in wall.faces if soils else ():
            if abs(face.batter - soil.dip) >= 90 - RIGHT_ANGLE_ROUNDING:
                raise InputError("no-soil", table.field("dip"), slope=soil.dip, batter=face.batter)
        if "thickness" in table or table is not tables[-1]:
            depth += table.number("thickness")
            if table is tables[-1] and depth < wall.height * (1 - _THICKNESS_ROUNDING):
                raise InputError("soil-too-thin", table.field("thickness"), depth=depth, height=wall.height)
        soils.append(soil)
    return tuple(soils)


def wall_friction(back: Table, wall: Wall, frictions: Hodograph) -> float:
    """That of the wall's table, against a soil."""
    return read_friction(back, "friction", INCLINATION, _along_wall(wall, frictions))


def _along_wall(wall: Wall, frictions: Hodograph) -> float:
    return min(float(frictions.at(90 + face.batter)) for face in wall.faces)


def _soil(table: Table, back: Table, wall: Wall, depth: float) -> Soil:
    name, unit_weight = table.text("name"), table.number("unit_weight")
    frictions = read_hodograph(table, "friction")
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
        saturated_unit_weight=table.optional_number("saturated_unit_weight") or unit_weight,
        frictions=frictions,
        cohesions=read_hodograph(table, "cohesion"),
        wall_friction=friction,
        top=complex(wall.at_height(max(wall.height - depth, 0)).real if depth else 0, -depth),
        dip=table.number("dip"),
        ocr=table.optional_number("ocr"),
        rest_coefficient=table.optional_number("rest_coefficient"),
        own_friction=has_own,
    )


def read_loads(top: Table, side: str) -> tuple[Load, ...]:
    """Without those that weigh nothing."""
    loads = (_with_model(table, _placed(table), side) for table in top.tables("load"))
    weighty = (load for load in loads if load.force or (load.pressure and load.width != 0))
    return tuple(structs.replace(load, number=number) for number, load in enumerate(weighty, 1))


def _with_model(table: Table, load: Load, side: str) -> Load:
    load = structs.replace(load, name=table.text("name"), model_stated="model" in table)
    if table.choice("model") == "wedge":
        return load
    if side == "passive":
        raise InputError("elastic-on-passive", table.field("model"))
    if load.tilt:
        raise InputError("elastic-tilted", table.field("horizontal" if "horizontal" in table else "tilt"))
    return structs.replace(load, elastic=True)


def _placed(table: Table) -> Load:
    if "offset_range" not in table:
        return _load(table, table.number("offset"))
    nearest, farthest = sorted(table.numbers("offset_range", two=True))
    return structs.replace(_load(table, nearest), offset_range=(nearest, farthest))


def _load(table: Table, offset: float) -> Load:
    tilt = table.number("tilt")
    if "vertical" in table or "horizontal" in table:
        return _load_by_parts(table, offset)
    if "force" in table:
        return Load(offset, tilt, force=table.number("force"), width=0.0)
    if "pressure" not in table:
        raise InputError("load-without-size", table.field("pressure"), other=table.field("force"))
    if "width" in table and (width := read_number(table.raw("width"), table.field("width"), COORDINATE)) < 0:
        raise InputError("negative-width", table.field("width"), value=width)
    return Load(offset, tilt, pressure=table.number("pressure"), width=table.optional_number("width"))


def _load_by_parts(table: Table, offset: float) -> Load:
    """A line load. Its horizontal part is positive toward the wall."""
    vertical = table.optional_number("vertical") or 0.0
    horizontal = table.optional_number("horizontal") or 0.0
    tilt = math.degrees(math.atan2(horizontal, vertical))
    if tilt not in INCLINATION:
        least = abs(horizontal) / math.tan(math.radians(INCLINATION.high))
        raise InputError("load-too-flat", table.field("vertical"), least=_ROUNDING_UP * least)
    return Load(offset, tilt, force=math.hypot(vertical, horizontal), width=0.0)


def read_water(table: Table, soils: tuple[Soil, ...]) -> Water:
    water = Water(table.number("depth"), table.number("unit_weight"))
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
        kh = table.number("kh") if "kh" in table or "kv" not in table else 0.0
        return Seismic(kh, table.optional_number("kv") or 0.0)
    table.exclude("direction", "kh", "kv")
    intensity, direction = table.number("intensity"), table.number("direction")
    return Seismic(
        intensity * math.cos(math.radians(direction)), intensity * math.sin(math.radians(direction))
    )
