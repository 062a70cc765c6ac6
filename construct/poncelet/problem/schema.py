"""From a mapping shaped like the problem file to a validated `Problem`."""

import json

from poncelet.errors import InputError
from poncelet.problem.model import FORMAT, DrawingOptions, Face, GravityWall, Ground, Problem, Soil, Wall
from poncelet.problem.numbers import FRICTION, INCLINATION, PRESSURE, SCALE, SIZE, UNIT_WEIGHT, Range
from poncelet.problem.table import Table
from poncelet.words import languages

FIGURES = ("poncelet", "steps", "rebhann", "forces", "pressure", "stability")
PAPERS = {"A4": (210.0, 297.0), "A3": (297.0, 420.0), "Letter": (215.9, 279.4)}
_MOST_FACES = 50
STYLES = ("colour", "mono")
_KEYS = {
    "": ("format", "title", "side", "method", "wall", "ground", "soil", "stability", "drawing"),
    "wall": ("height", "batter", "friction", "face"),
    "wall.face": ("height", "batter"),
    "ground": ("slope", "surcharge"),
    "soil": ("name", "unit_weight", "friction"),
    "stability": GravityWall.__struct_fields__,
    "drawing": DrawingOptions.__struct_fields__,
}


def read_problem(raw: object) -> Problem:
    top = Table(raw, _KEYS)
    if (version := top.number("format", Range(1, 1e9), FORMAT)) != FORMAT:
        raise InputError("newer-format", "format", value=version, newest=FORMAT)
    title = top.text("title")
    side = top.choice("side", ("active", "passive", "both"), "active")
    top.choice("method", ("auto", "poncelet"), "auto")
    wall, ground, soil = _wall(top.table("wall")), _ground(top.table("ground")), _soil(top.table("soil"))
    if abs(wall.friction) > soil.friction:
        raise InputError("wall-friction-too-large", "wall.friction", value=wall.friction, limit=soil.friction)
    for number, face in enumerate(wall.faces, 1):
        if abs(face.batter - ground.slope) >= 90 - 1e-9:
            error = InputError("no-soil", "ground.slope", slope=ground.slope, batter=face.batter)
            raise error._within("face", number=number) if len(wall.faces) > 1 else error
    stability = _gravity_wall(top.table("stability"), wall, soil) if "stability" in top else None
    drawing = _drawing(top.table("drawing"))
    document = {"format": FORMAT} | {key: value for key, value in top.clean.items() if value != {}}
    return Problem(
        title, side, wall, ground, soil, stability, drawing, json.dumps(document, ensure_ascii=False)
    )


def read_drawing_options(raw: object) -> DrawingOptions:
    return _drawing(Table(raw, _KEYS, "drawing"))


def _wall(table: Table) -> Wall:
    for key in ("height", "batter"):
        if key in table and "face" in table:
            raise InputError("both-given", table.field(key), other="[[wall.face]]")
    faces = tuple(
        Face(face.number("height", SIZE), face.number("batter", INCLINATION, 0))
        for face in table.tables("face", _MOST_FACES) or [table]
    )
    return Wall(faces, table.number("friction", INCLINATION, 0))


def _gravity_wall(table: Table, wall: Wall, lowest_soil: Soil) -> GravityWall:
    body = GravityWall(
        crest_width=table.number("crest_width", SIZE._replace(low=0)),
        front_batter=table.number("front_batter", INCLINATION, 0),
        unit_weight=table.number("unit_weight", UNIT_WEIGHT, 25),
        base_friction=table.number("base_friction", FRICTION)
        if "base_friction" in table
        else lowest_soil.friction,
        base_cohesion=table.number("base_cohesion", PRESSURE, 0),
        embedment=table.number("embedment", Range(0, wall.height, "m"), 0),
        front_coefficient=table.number("front_coefficient", Range(0, 100), 1),
        condition_factor=table.number("condition_factor", Range(0.1, 2), 1),
        reliability_factor=table.number("reliability_factor", Range(0.5, 5), 1.15),
    )
    *back, toe, crest = body.section(wall)
    for corner in back[1:]:
        if corner.real - (crest + (toe - crest) * corner.imag / toe.imag).real <= 1e-9 * wall.height:
            raise InputError(
                "no-section", "stability.crest_width", value=body.crest_width, depth=-corner.imag
            )
    return body


def _ground(table: Table) -> Ground:
    return Ground(table.number("slope", INCLINATION, 0), table.number("surcharge", PRESSURE, 0))


def _soil(table: Table) -> Soil:
    return Soil(
        table.text("name"), table.number("unit_weight", UNIT_WEIGHT), table.number("friction", FRICTION)
    )


def _drawing(table: Table) -> DrawingOptions:
    return DrawingOptions(
        figure=table.choice("figure", FIGURES) if "figure" in table else None,
        style=table.choice("style", STYLES, "colour"),
        lang=table.choice("lang", languages(), "en"),
        scale=table.optional_number("scale", SCALE),
        paper=table.choice("paper", PAPERS) if "paper" in table else None,
        step=table.whole_number("step", Range(1, 1000)) if "step" in table else None,
    )
