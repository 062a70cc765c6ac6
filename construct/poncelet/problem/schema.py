"""From a mapping shaped like the problem file to a validated `Problem`."""

import json

from poncelet.errors import InputError
from poncelet.problem.model import FORMAT, DrawingOptions, Face, Ground, Problem, Soil, Wall
from poncelet.problem.numbers import FRICTION, INCLINATION, PRESSURE, SCALE, SIZE, UNIT_WEIGHT, Range
from poncelet.problem.table import Table
from poncelet.words import languages

FIGURES = ("poncelet",)
STYLES = ("colour", "mono")
_KEYS = {
    "": ("format", "title", "side", "method", "wall", "ground", "soil", "drawing"),
    "wall": ("height", "batter", "friction"),
    "ground": ("slope", "surcharge"),
    "soil": ("name", "unit_weight", "friction"),
    "drawing": ("figure", "style", "lang", "scale"),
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
    if abs(wall.faces[0].batter - ground.slope) >= 90 - 1e-9:
        raise InputError("no-soil", "ground.slope", slope=ground.slope, batter=wall.faces[0].batter)
    drawing = _drawing(top.table("drawing"))
    document = {"format": FORMAT} | {key: value for key, value in top.clean.items() if value != {}}
    return Problem(title, side, wall, ground, soil, drawing, json.dumps(document, ensure_ascii=False))


def read_drawing_options(raw: object) -> DrawingOptions:
    return _drawing(Table(raw, _KEYS, "drawing"))


def _wall(table: Table) -> Wall:
    face = Face(table.number("height", SIZE), table.number("batter", INCLINATION, 0))
    return Wall((face,), table.number("friction", INCLINATION, 0))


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
    )
