"""From a `Problem` back to the shape of its file."""

import json
from collections.abc import Callable
from typing import Any

from poncelet.problem.hodograph import Hodograph
from poncelet.problem.keys import KEYS, keys_of
from poncelet.problem.model import FORMAT, Face, GravityWall, Load, Problem, Soil, Written
from poncelet.problem.output.drawing import as_table
from poncelet.words.units import measured_in

Values = dict[str, Any]


def as_document(problem: Problem, written: Written) -> Values:
    """What the user wrote. A part that a program has since replaced is written anew from the model."""
    document: Values = {"format": FORMAT} | json.loads(written.document)
    as_read = dict(written.meaning)
    changed = {name for name in problem.__struct_fields__ if getattr(problem, name) != as_read.get(name)}
    for key in keys_of(""):
        if changed & {key.name, *_WRITTEN_FROM.get(key.name, ())}:
            with measured_in(problem.system):
                document[key.name] = _anew(key.name, problem, document.get(key.name))
    return {name: value for name, value in document.items() if value not in (None, {}, [])}


def _anew(name: str, problem: Problem, as_written: Any) -> Any:
    if name in _WRITERS:
        return _WRITERS[name](problem)
    if name in ("measured", "answers", "chart"):  # these can be taken away, but not put back into words
        return as_written if getattr(problem, name) else None
    value, key = getattr(problem, name), KEYS[name]
    if key.kind == "table":
        return value and _without_defaults(name, values_of(name, value))
    return value if value not in (key.default, "") else None


def values_of(table: str, part: object) -> Values:
    """The declared keys of a table that a part of the model holds under the same names."""
    values = {key.name: getattr(part, key.name, None) for key in keys_of(table)}
    given = {name: value for name, value in values.items() if value is not None and value not in ("", ())}
    replaced = {other for key in keys_of(table) if key.name in given for other in key.replaces}
    return {name: value for name, value in given.items() if name not in replaced}


def face_values(face: Face) -> Values:
    angle = {"back_angle": 90 - face.batter} if face.by_back_angle else {"batter": face.batter}
    return {"height": face.height} | angle


def soil_values(problem: Problem, index: int) -> Values:
    soil: Soil = problem.soils[index]
    values = values_of("soil", soil) | {"friction": soil.frictions, "cohesion": soil.cohesions}
    if index + 1 < len(problem.soils):
        values["thickness"] = (soil.top - problem.soils[index + 1].top).imag
    if not index:
        del values["dip"]  # its top is the ground
    return values


def load_values(load: Load) -> Values:
    size = {"force": load.force} if load.force else {"pressure": load.pressure, "width": load.width}
    place = {"offset_range": load.offset_range} if load.offset_range else {"offset": load.offset}
    model = ("elastic" if load.elastic else "wedge") if load.elastic or load.model_stated else None
    values = place | size | {"tilt": load.tilt, "model": model, "name": load.name or None}
    return {name: value for name, value in values.items() if value is not None}


def body_values(body: GravityWall) -> Values:
    values = values_of("stability", body) | {"force": body.forces}
    if body.is_outlined:
        corners = tuple(corner - body.shape.toe for corner in body.shape.outline)
        sizes = KEYS["stability.outline"].replaces
        values = {"outline": corners} | {name: value for name, value in values.items() if name not in sizes}
    return {"front_coefficient": "rankine"} | values


def _stability(problem: Problem) -> Values | None:
    if not problem.stability:
        return None
    values = _without_defaults("stability", body_values(problem.stability))
    if problem.stability.slab and not problem.stability.is_outlined:
        values |= {"toe": problem.stability.toe, "heel": problem.stability.heel}
    return {name: value for name, value in values.items() if value != []}


def _foundation(problem: Problem) -> Values | None:
    soil = problem.stability and problem.stability.foundation
    return _without_defaults("foundation", values_of("foundation", soil)) if soil else None


def _wall(problem: Problem) -> Values | None:
    if problem.silo:
        return None
    wall = problem.wall
    faces = [_without_defaults("wall.face", face_values(face)) for face in wall.faces]
    if problem.stability and problem.stability.is_outlined:
        faces = [{"height": wall.height}]
    rest = _without_defaults("wall", {"friction": wall.friction, "adhesion": wall.adhesion})
    return (faces[0] if len(faces) == 1 else {"face": faces}) | rest


def _soils(problem: Problem) -> Values | list[Values]:
    layers = []
    for index, soil in enumerate(problem.soils):
        values = soil_values(problem, index)
        if problem.silo or (soil.wall_friction == problem.wall.friction and not soil.own_friction):
            del values["wall_friction"]
        if soil.saturated_unit_weight == soil.unit_weight:
            del values["saturated_unit_weight"]
        layers.append(_without_defaults("soil", values))
    return layers if len(layers) > 1 else layers[0]


def _cases(problem: Problem) -> list[Values]:
    return [json.loads(case.changes) for case in problem.cases]


def _without_defaults(table: str, values: Values) -> Values:
    keys = {name: KEYS[f"{table}.{name}"] for name in values}
    plain = {name: _plain(value, keys[name].field) for name, value in values.items()}
    return {name: value for name, value in plain.items() if keys[name].settles or value != keys[name].usual}


def _plain(value: Any, field: str) -> Any:
    """As JSON holds it."""
    if isinstance(value, Hodograph):
        if value.rows:
            return _plain(value.rows, field)
        return values_of(field, value) if value.varies else value.along
    if isinstance(value, complex):
        return [value.real, value.imag]
    if isinstance(value, tuple):
        return [_plain(item, field) for item in value]
    return _without_defaults(field, values_of(field, value)) if KEYS[field].kind == "table" else value


_WRITERS: dict[str, Callable[[Problem], Any]] = {
    "wall": _wall,
    "ground": lambda problem: (
        None if problem.silo else _without_defaults("ground", values_of("ground", problem.ground))
    ),
    "soil": _soils,
    "load": lambda problem: [_without_defaults("load", load_values(load)) for load in problem.all_loads],
    "flooded_crack": lambda problem: (
        problem.flooded_crack if problem.crack_stated or problem.flooded_crack else None
    ),
    "stability": _stability,
    "foundation": _foundation,
    "drawing": lambda problem: as_table(problem.drawing),
    "case": _cases,
}
# The fields of a problem, besides that of its own name, on which a key of the file depends.
_WRITTEN_FROM = {
    "wall": ("soils",),
    "soil": ("soils", "wall"),
    "load": ("loads", "elastic_loads"),
    "flooded_crack": ("crack_stated",),
    "case": ("cases",),
    "foundation": ("stability",),
}
