"""From a mapping shaped like the problem file to a validated `Problem`."""

import json
import math

from msgspec import structs

from poncelet.errors import InputError
from poncelet.geometry.plane import crossing
from poncelet.problem import drawing, measured, site
from poncelet.problem.foundation import friction_under
from poncelet.problem.model import (
    FORMAT,
    SIDE_CHOICES,
    DrawingOptions,
    Face,
    GravityWall,
    Observed,
    Problem,
    Silo,
    Soil,
    Wall,
)
from poncelet.problem.numbers import FORCE, FRICTION, INCLINATION, PRESSURE, SIZE, UNIT_WEIGHT, Range
from poncelet.problem.silo import read_silo, require_granular
from poncelet.problem.table import Table
from poncelet.problem.values.friction import read_friction
from poncelet.problem.values.unusual import with_likely_cause
from poncelet.words.units import SYSTEMS, current_system, measured_in

METHODS = ("poncelet", "culmann", "layers", "spiral", "rankine")
_MOST_FACES = 50
_MOST_OBSERVED = 200
_SAFETY_FACTOR = Range(1, 100)
# Of the wall's height. A section no thicker than this has front and back faces that touch.
_NO_THICKNESS = 1e-9
_BACK_ANGLE = Range(90 - INCLINATION.high, 90 - INCLINATION.low, "°")
# Refusals of values that do not go together, where the one at fault need not be the one named.
_CONFLICTS = ("no-soil", "no-section", "soil-floats", "soil-too-thin", "wall-friction-too-large")
_SETTINGS = ("format", "title", "units", "side", "method", "tension_cutoff", "flooded_crack")
_KEYS = {
    "": (
        *_SETTINGS,
        "wall",
        "ground",
        "soil",
        "load",
        "water",
        "seismic",
        "stability",
        "silo",
        "measured",
        "observed",
        "drawing",
    ),
    "wall": ("height", "batter", "back_angle", "friction", "adhesion", "face"),
    "wall.face": ("height", "batter", "back_angle"),
    "ground": ("slope", "profile", "surcharge", "surcharge_tilt"),
    "soil": (
        "name",
        "unit_weight",
        "friction",
        "cohesion",
        "saturated_unit_weight",
        "wall_friction",
        "thickness",
        "dip",
        "ocr",
        "rest_coefficient",
    ),
    "soil.friction": ("along", "across", "bedding"),
    "soil.cohesion": ("along", "across", "bedding"),
    "load": ("offset", "pressure", "width", "force", "tilt", "vertical", "horizontal", "model"),
    "water": ("depth", "unit_weight"),
    "seismic": ("kh", "kv", "intensity", "direction"),
    "stability": (*GravityWall.__struct_fields__, "base_width"),
    "silo": Silo.__struct_fields__,
    "measured": measured.KEYS,
    "observed": Observed.__struct_fields__,
    **drawing.KEYS,
}


def read_problem(raw: object) -> Problem:
    top = Table(raw, _KEYS)
    if (version := top.number("format", Range(1, 1e9), FORMAT)) != FORMAT:
        raise InputError("newer-format", "format", value=version, newest=FORMAT)
    with measured_in(SYSTEMS[top.choice("units", SYSTEMS, "si")]):
        try:
            return _problem(top)
        except InputError as error:
            raise (with_likely_cause(error, top.clean) if error.code in _CONFLICTS else error) from None


def _problem(top: Table) -> Problem:
    title = top.text("title")
    side = top.choice("side", SIDE_CHOICES, "active")
    method = top.choice("method", ("auto", *METHODS), "auto")
    tension_cutoff = top.flag("tension_cutoff", default=True)
    flooded_crack = top.flag("flooded_crack", default=False)
    silo = read_silo(top) if "silo" in top else None
    back = top.table("wall")
    wall = Wall((Face(silo.depth, silo.batter),), 0.0) if silo else _wall(back)
    ground = site.read_ground(top.table("ground"), wall)
    soils = site.read_soils(top, back, wall, ground, side)
    wall = structs.replace(wall, friction=site.wall_friction(back, wall, soils[0].frictions))
    if silo:
        require_granular(silo, soils[0])
    loads = site.read_loads(top, side)
    problem = Problem(
        title=title,
        side=side,
        wall=wall,
        ground=ground,
        soils=soils,
        loads=tuple(load for load in loads if not load.elastic),
        elastic_loads=tuple(load for load in loads if load.elastic),
        water=site.read_water(top.table("water"), soils) if "water" in top else None,
        seismic=site.read_seismic(top.table("seismic")) if "seismic" in top else None,
        method=method,
        tension_cutoff=tension_cutoff,
        flooded_crack=flooded_crack,
        stability=_gravity_wall(top.table("stability"), wall, soils) if "stability" in top else None,
        silo=silo,
        measured=(),
        observed=_observed(top.table("observed"), wall) if "observed" in top else None,
        drawing=drawing.read_drawing(top.table("drawing")),
        _document=_document(top),
        units=current_system().name,
    )
    if "measured" not in top:
        return problem
    # Its keys are in the drawing's letters, and its points are placed on the wall.
    readings = measured.read_measured(top, problem, _KEYS)
    return structs.replace(problem, measured=readings, _document=_document(top))


def _document(top: Table) -> str:
    given = {key: value for key, value in top.clean.items() if value != {}}
    return json.dumps({"format": FORMAT} | given, ensure_ascii=False)


def read_drawing_options(raw: object) -> DrawingOptions:
    return drawing.read_drawing(Table(raw, _KEYS, "drawing"))


def _wall(table: Table) -> Wall:
    for key in ("height", "batter", "back_angle"):
        if key in table and "face" in table:
            raise InputError("both-given", table.field(key), other="[[wall.face]]")
    faces = tuple(
        Face(face.number("height", SIZE), _batter(face))
        for face in table.tables("face", _MOST_FACES) or [table]
    )
    # Its friction may be a share of the soil's, and is read with that.
    return Wall(faces, 0.0, table.number("adhesion", PRESSURE, 0))


def _batter(face: Table) -> float:
    face.exclude("back_angle", "batter")
    if "back_angle" in face:
        return 90 - face.number("back_angle", _BACK_ANGLE)
    return face.number("batter", INCLINATION, 0)


def _observed(table: Table, wall: Wall) -> Observed:
    forces = table.pairs("forces", Range(0, wall.height, "m"), FORCE, _MOST_OBSERVED)
    return Observed(tuple(forces), table.text("source"))


def _gravity_wall(table: Table, wall: Wall, soils: tuple[Soil, ...]) -> GravityWall:
    table.exclude("base_coefficient", "base_friction")
    crest_width = table.number("crest_width", SIZE._replace(low=0))
    body = GravityWall(
        crest_width=crest_width,
        front_batter=_front_batter(table, wall, crest_width),
        unit_weight=table.number("unit_weight", UNIT_WEIGHT, current_system().concrete),
        base_friction=0.0,  # it depends on the section, and is put in below
        base_coefficient=table.optional_number("base_coefficient", Range(0, 10)),
        base_cohesion=table.number("base_cohesion", PRESSURE, 0),
        embedment=table.number("embedment", Range(0, wall.height, "m"), 0),
        front_coefficient=table.number("front_coefficient", Range(0, 100), 1),
        condition_factor=table.number("condition_factor", Range(0.1, 2), 1),
        reliability_factor=table.number("reliability_factor", Range(0.5, 5), 1.15),
        required_sliding=table.optional_number("required_sliding", _SAFETY_FACTOR),
        required_overturning=table.optional_number("required_overturning", _SAFETY_FACTOR),
        eccentricity_limit=table.optional_number("eccentricity_limit", Range(0.001, 0.5)),
        allowable_pressure=table.optional_number("allowable_pressure", PRESSURE._replace(low=0.001)),
    )
    section = body.section(wall)
    toe, crest = section.toe, section.crest
    for corner in section.back[1:]:
        on_front = crossing(crest, toe - crest, corner, 1)
        if corner.real - on_front.real <= _NO_THICKNESS * wall.height:
            if "base_width" in table:
                width = table.number("base_width", SIZE)
                raise InputError("base-too-narrow", "stability.base_width", value=width, depth=-corner.imag)
            raise InputError(
                "no-section", "stability.crest_width", value=body.crest_width, depth=-corner.imag
            )
    return structs.replace(body, base_friction=_base_friction(table, body, friction_under(section, soils)))


def _front_batter(table: Table, wall: Wall, crest_width: float) -> float:
    table.exclude("base_width", "front_batter")
    if "base_width" not in table:
        return table.number("front_batter", INCLINATION, 0)
    plumb_width = crest_width + wall.corners[-1].real  # of the base, were the front vertical
    spread = table.number("base_width", SIZE) - plumb_width
    if abs(spread) <= _NO_THICKNESS * wall.height:
        return 0.0
    return math.degrees(math.atan2(spread, wall.height))


def _base_friction(table: Table, body: GravityWall, soil_friction: float) -> float:
    if body.base_coefficient is not None:
        return math.degrees(math.atan(body.base_coefficient))
    if "base_friction" in table:
        return read_friction(table, "base_friction", FRICTION, soil_friction)
    return soil_friction


def problem_keys() -> list[str]:
    """Each key that holds a value, with its table before it, as in water.depth."""
    keys = (f"{table}.{name}".lstrip(".") for table, names in _KEYS.items() for name in names)
    return [key for key in keys if key not in _KEYS or key.startswith("soil.")]
