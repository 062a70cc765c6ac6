"""The given data, as tables."""

from poncelet.problem.body.virtual_back import as_given, is_cantilever
from poncelet.problem.hodograph import Hodograph
from poncelet.problem.model import GravityWall, Problem, Silo
from poncelet.report.content.note import Cell, Note
from poncelet.statics.water import water_unit_weight
from poncelet.words.text import Text, literal, printable

_Datum = tuple[str, str, float | None, str]  # its name, symbol, value and unit; None if it does not apply


def write(note: Note, problem: Problem) -> None:
    note.heading("report.given")
    problem = as_given(problem)
    data = _silo(problem, problem.silo) if problem.silo else _wall(problem)
    rows = [
        [note.words(f"report-given.{name}"), note.symbol(symbol), note.number(value), note.unit(unit)]
        for name, symbol, value, unit in data
        if value is not None
    ]
    note.table(
        note.columns("quantity", "symbol", "value", "unit"), rows, note.words("report.main-data"), (0, 1, 3)
    )
    if problem.flooded_crack:
        note.say("water.report-given")
    faces, profile = problem.wall.faces, problem.ground.profile
    if len(faces) > 1:
        rows = [
            [note.number(value) for value in (n, face.height, face.batter)] for n, face in enumerate(faces, 1)
        ]
        note.table(note.columns("face", "face-height", "batter"), rows, note.words("report.faces"))
    if _soils_need_table(problem):
        _soils(note, problem)
    if profile:
        rows = [[note.number(value) for value in (n, at.real, at.imag)] for n, at in enumerate(profile, 1)]
        note.table(note.columns("corner", "x", "y"), rows, note.words("report.profile"))
    if problem.all_loads:
        _loads(note, problem)


def _soils_need_table(problem: Problem) -> bool:
    return len(problem.soils) > 1 or problem.soil.anisotropic or bool(problem.soil.name)


def _wall(problem: Problem) -> list[_Datum]:
    wall, ground, soil = problem.wall, problem.ground, problem.soil
    water, quake, body = problem.water, problem.seismic, problem.stability
    rubs = not is_cantilever(problem)  # or else the wall's own friction has no effect
    data: list[_Datum] = [
        ("height", "h" if rubs else "hw", wall.height, "m"),
        (
            "batter",
            "eps" if rubs else "epsw",
            wall.faces[0].batter if len(wall.faces) == 1 else None,
            "degrees",
        ),
        ("adhesion", "ca", wall.adhesion or None, "kPa"),
        ("far-slope" if ground.profile else "slope", "beta", ground.slope, "degrees"),
        ("surcharge", "q", ground.surcharge or None, "kPa"),
        ("surcharge-tilt", "rho", ground.surcharge_tilt or None, "degrees"),
    ]
    if not _soils_need_table(problem):
        data += [
            ("unit-weight", "gamma", soil.unit_weight, "kN-m3"),
            ("saturated", "gammasat", soil.saturated_unit_weight if problem.water else None, "kN-m3"),
            ("friction", "phi", soil.friction, "degrees"),
            ("cohesion", "c", soil.cohesions.along or None, "kPa"),
            ("wall-friction", "phi0", soil.wall_friction if rubs else None, "degrees"),
            ("ocr", "OCR", soil.ocr, ""),
            ("rest-coefficient", "K0", soil.rest_coefficient, ""),
        ]
    if water:
        data.append(("water-depth", "zw", water.depth, "m"))
    if water or problem.flooded_crack:
        data.append(("water-weight", "gammaw", water_unit_weight(problem), "kN-m3"))
    if quake:
        data += [("kh", "kh", quake.kh, ""), ("kv", "kv", quake.kv, "")]
    if body:
        data += [
            ("crest", "b_0", body.crest_width, "m"),
            ("front-batter", "alpha", body.front_batter, "degrees"),
            ("toe", "bt", body.toe if body.slab else None, "m"),
            ("heel", "bh", body.heel if body.slab else None, "m"),
            ("slab", "t", body.slab or None, "m"),
            ("wall-weight", "gammab", body.unit_weight, "kN-m3"),
            _base_friction(body),
            ("base-cohesion", "cb", body.base_cohesion, "kPa"),
            ("embedment", "d", body.embedment or None, "m"),
            ("front-coefficient", "Kf", body.front_coefficient if body.embedment else None, ""),
            ("condition", "gammac", body.condition_factor, ""),
            ("reliability", "gamman", body.reliability_factor, ""),
        ]
    return data


def _base_friction(body: GravityWall) -> _Datum:
    if body.base_coefficient is None:
        return "base-friction", "phib", body.base_friction, "degrees"
    return "base-coefficient", "mu", body.base_coefficient, ""


def _silo(problem: Problem, silo: Silo) -> list[_Datum]:
    return [
        (silo.shape, "D" if silo.shape == "circle" else "B", silo.width, "m"),
        ("length", "l", silo.length, "m"),
        ("depth", "z", silo.depth, "m"),
        ("silo-batter", "alpha", silo.batter or None, "degrees"),
        ("unit-weight", "gamma", problem.soil.unit_weight, "kN-m3"),
        ("friction", "phi", problem.soil.friction, "degrees"),
        ("wall-friction", "phi0", silo.wall_friction, "degrees"),
        ("lateral", "lam", silo.lateral_ratio, ""),
        ("surcharge", "q", silo.surcharge or None, "kPa"),
    ]


def _soils(note: Note, problem: Problem) -> None:
    def strength(hodograph: Hodograph) -> Text:
        least, most = hodograph.extremes
        return (
            note.words("report.between", least=least, most=most) if hodograph.varies else note.number(least)
        )

    rows: list[list[Cell]] = [
        [
            literal(f"{number} {printable(soil.name)}".strip()),
            note.number(-soil.top.imag),
            note.number(soil.dip) if soil.dip and number > 1 else None,
            note.number(soil.unit_weight),
            note.number(soil.saturated_unit_weight) if problem.water else None,
            strength(soil.frictions),
            strength(soil.cohesions) if soil.cohesive else None,
            None if is_cantilever(problem) else note.number(soil.wall_friction),
            *(note.number(value) if value else None for value in (soil.ocr, soil.rest_coefficient)),
        ]
        for number, soil in enumerate(problem.soils, 1)
    ]
    header = note.columns(
        "layer", "top", "dip", "gamma", "saturated", "phi", "cohesion", "phi0", "ocr", "rest-coefficient"
    )
    note.table(header, rows, note.words("report.soils"))
    directed = [
        note.words("report.directed", number=number, values=_by_direction(note, name, hodograph))
        for number, soil in enumerate(problem.soils, 1)
        for name, hodograph in (("friction", soil.frictions), ("cohesion", soil.cohesions))
        if hodograph.varies
    ]
    if directed:
        note.items(directed)


def _by_direction(note: Note, name: str, strength: Hodograph) -> Text:
    if strength.rows:
        least, most = strength.extremes
        span = note.words(f"given.{name}_range", least=least, most=most)
        return note.words("report.tabled", range=span, count=len(strength.rows))
    return note.words(
        f"given.{name}_bedded", along=strength.along, across=strength.across, bedding=strength.bedding
    )


def _load_width(note: Note, width: float | None) -> Cell:
    if width is None:
        return note.words("report.endless")
    return note.number(width) if width else None


def _loads(note: Note, problem: Problem) -> None:
    rows: list[list[Cell]] = [
        [
            note.number(number),
            note.number(load.offset),
            _load_width(note, load.width),
            *(note.number(value) if value else None for value in (load.pressure, load.force, load.tilt)),
            note.words("elastic.model") if load.elastic else None,
        ]
        for number, load in enumerate(problem.all_loads, 1)
    ]
    header = note.columns("load", "offset", "width", "pressure", "line-load", "tilt", "model")
    note.table(header, rows, note.words("given.loads"))
