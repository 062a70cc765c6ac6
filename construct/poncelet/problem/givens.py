"""The one list of a problem's givens, which notes, task sheets and reports all show.

A key is listed if its declaration names it as `given`, and it is not at its default or is `always` listed.
"""

from collections.abc import Iterator
from typing import NamedTuple

from poncelet.problem.body.structure import structure_of
from poncelet.problem.hodograph import Hodograph
from poncelet.problem.keys import keys_of
from poncelet.problem.model import GravityWall, Problem, Silo
from poncelet.problem.model.methods import premises
from poncelet.problem.writing import Values, body_values, face_values, load_values, soil_values, values_of
from poncelet.words.units import current_system


class Given(NamedTuple):
    field: str  # as it is declared, such as "soil.friction"
    name: str  # in the catalogues' [report-given]
    symbol: str  # in their [report-symbol]
    value: float | Hodograph  # a strength that depends on direction stays whole
    kind: str  # of its unit: "length", "degrees", "number" and so on


class Part(NamedTuple):
    """The givens of one table of the file."""

    table: str
    givens: tuple[Given, ...]
    number: int = 0  # from 1, if it is one of several faces, layers or loads
    name: str = ""  # the user's own


def givens(problem: Problem) -> list[Part]:
    """In the order of reading."""
    parts = _of_silo(problem, problem.silo) if problem.silo else _of_wall(problem)
    return [part for part in parts if part.givens]


def part_of(table: str, values: Values, number: int = 0, name: str = "") -> Part:
    found = []
    for key in keys_of(table):
        value = values.get(key.name)
        if isinstance(value, Hodograph) and not value.varies:
            value = value.along
        if key.given and isinstance(value, int | float | Hodograph) and (key.always or value != key.usual):
            found.append(Given(key.field, key.given, key.symbol, value, key.kind))
    return Part(table, tuple(found), number, name)


def _renamed(part: Part, field: str, **changes: str) -> Part:
    renamed = (one._replace(**changes) if one.field == field else one for one in part.givens)  # type: ignore[arg-type]
    return part._replace(givens=tuple(renamed))


def _of_wall(problem: Problem) -> Iterator[Part]:
    wall, ground, rubs = problem.wall, problem.ground, structure_of(problem).rubs
    back = face_values(wall.faces[0]) if len(wall.faces) == 1 else {"height": wall.height}
    if problem.stability and problem.stability.is_outlined:
        back = {"height": wall.height}
    yield part_of("wall", back | {"adhesion": wall.adhesion}) if rubs else _of_stem(back)
    if len(wall.faces) > 1:
        yield from (part_of("wall.face", face_values(face), n) for n, face in enumerate(wall.faces, 1))
    surface = part_of("ground", values_of("ground", ground))
    yield _renamed(surface, "ground.slope", name="far-slope") if ground.profile else surface
    yield from _soils(problem, rubs=rubs)
    for load in problem.all_loads:
        yield part_of("load", load_values(load) | {"offset": load.offset}, load.number, load.name)
    if problem.water:
        yield part_of("water", values_of("water", problem.water))
    elif problem.flooded_crack:
        yield part_of("water", {"unit_weight": current_system().water})
    if problem.seismic:
        yield part_of("seismic", values_of("seismic", problem.seismic))
    if problem.stability:
        yield from _of_body(problem.stability, is_wet=bool(problem.water or problem.stability.front_water))


def _of_stem(back: Values) -> Part:
    """The plain symbols are kept for the vertical on which the thrust is taken."""
    return _renamed(_renamed(part_of("wall", back), "wall.height", symbol="hw"), "wall.batter", symbol="epsw")


def _of_body(body: GravityWall, *, is_wet: bool) -> Iterator[Part]:
    idle = [] if body.embedment else ["front_coefficient"]
    idle += [] if body.snip else ["condition_factor", "reliability_factor"]
    yield part_of("stability", {name: value for name, value in body_values(body).items() if name not in idle})
    for number, force in enumerate(body.forces, 1):
        yield part_of("stability.force", values_of("stability.force", force), number)
    if body.foundation:
        dry = {} if is_wet else {"saturated_unit_weight": None}
        yield part_of("foundation", values_of("foundation", body.foundation) | dry, name=body.foundation.name)


def _soils(problem: Problem, *, rubs: bool) -> Iterator[Part]:
    for index, soil in enumerate(problem.soils):
        values = soil_values(problem, index)
        if not problem.water:
            del values["saturated_unit_weight"]
        if not rubs or (premises(problem.method).force_along_ground and not soil.wall_friction):
            del values["wall_friction"]  # it has no effect, or is a result
        yield part_of("soil", values, index + 1 if len(problem.soils) > 1 else 0, soil.name)


def _of_silo(problem: Problem, silo: Silo) -> Iterator[Part]:
    sizes = part_of("silo", values_of("silo", silo))
    yield _renamed(sizes, "silo.width", name=silo.shape, symbol="D" if silo.shape == "circle" else "B")
    yield from _soils(problem, rubs=False)
