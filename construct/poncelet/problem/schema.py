"""From a mapping shaped like the problem file to a validated `Problem`."""

import json

from msgspec import structs

from poncelet.errors import InputError
from poncelet.problem import measured, site
from poncelet.problem.body.reading import read_body, require_virtual_back
from poncelet.problem.model import (
    FORMAT,
    SIDE_CHOICES,
    DrawingOptions,
    Face,
    GravityWall,
    Observed,
    Problem,
    Silo,
    Wall,
)
from poncelet.problem.model.methods import METHODS
from poncelet.problem.numbers import FORCE, INCLINATION, PRESSURE, SIZE, Range
from poncelet.problem.output import drawing, report
from poncelet.problem.silo import read_silo, require_granular
from poncelet.problem.table import Table
from poncelet.problem.values.unusual import with_likely_cause
from poncelet.words.units import SYSTEMS, current_system, measured_in

_MOST_FACES = 50
_MOST_OBSERVED = 200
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
        "report",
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
    **report.KEYS,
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
        stability=read_body(top.table("stability"), wall, soils) if "stability" in top else None,
        silo=silo,
        measured=(),
        observed=_observed(top.table("observed"), wall) if "observed" in top else None,
        drawing=drawing.read_drawing(top.table("drawing")),
        report=report.read_report(top.table("report")),
        _document=_document(top),
        units=current_system().name,
    )
    require_virtual_back(problem, measured="measured" in top)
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


def problem_keys() -> list[str]:
    """Each key that holds a value, with its table before it, as in water.depth."""
    keys = (f"{table}.{name}".lstrip(".") for table, names in _KEYS.items() for name in names)
    return [key for key in keys if key not in _KEYS or key.startswith("soil.")]
