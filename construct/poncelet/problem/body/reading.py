"""Reading the `[stability]` table: the section of a gravity wall or a cantilever, and its base."""

import math
from itertools import pairwise

from msgspec import structs

from poncelet.errors import InputError
from poncelet.geometry.plane import crossing
from poncelet.problem.foundation import friction_under
from poncelet.problem.model import GravityWall, Problem, Soil, Wall
from poncelet.problem.numbers import FRICTION, INCLINATION, PRESSURE, SIZE, UNIT_WEIGHT, Range
from poncelet.problem.table import Table
from poncelet.problem.values.friction import read_friction
from poncelet.words.units import current_system

_SAFETY_FACTOR = Range(1, 100)
# Of the wall's height. A section no thicker than this has front and back faces that touch.
_NO_THICKNESS = 1e-9


def read_body(table: Table, wall: Wall, soils: tuple[Soil, ...]) -> GravityWall:
    table.exclude("base_coefficient", "base_friction")
    crest_width = table.number("crest_width", SIZE._replace(low=0))
    toe, heel, slab = _slab(table, wall)
    body = GravityWall(
        crest_width=crest_width,
        front_batter=_front_batter(table, wall, toe + crest_width + heel, slab),
        toe=toe,
        heel=heel,
        slab=slab,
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
    stem, section = body.stem(wall), body.section(wall)
    for corner in stem.back[1:]:
        on_front = crossing(stem.crest, stem.toe - stem.crest, corner, 1)
        if corner.real - on_front.real <= _NO_THICKNESS * wall.height:
            if "base_width" in table:
                width = table.number("base_width", SIZE)
                raise InputError("base-too-narrow", "stability.base_width", value=width, depth=-corner.imag)
            raise InputError(
                "no-section", "stability.crest_width", value=body.crest_width, depth=-corner.imag
            )
    return structs.replace(body, base_friction=_base_friction(table, body, friction_under(section, soils)))


def _front_batter(table: Table, wall: Wall, level_widths: float, slab: float) -> float:
    """`level_widths` is the sum of the crest and of any toe and heel."""
    table.exclude("base_width", "front_batter")
    if "base_width" not in table:
        return table.number("front_batter", INCLINATION, 0)
    foot = wall.at_height(slab) if slab else wall.corners[-1]
    plumb_width = level_widths + foot.real  # of the base, were the front vertical
    spread = table.number("base_width", SIZE) - plumb_width
    if abs(spread) <= _NO_THICKNESS * wall.height:
        return 0.0
    return math.degrees(math.atan2(spread, wall.height - slab))


def _base_friction(table: Table, body: GravityWall, soil_friction: float) -> float:
    if body.base_coefficient is not None:
        return math.degrees(math.atan(body.base_coefficient))
    if "base_friction" in table:
        return read_friction(table, "base_friction", FRICTION, soil_friction)
    return soil_friction


def _slab(table: Table, wall: Wall) -> tuple[float, float, float]:
    """The toe, the heel and the slab's thickness. A gravity wall has none of them."""
    if not any(key in table for key in ("toe", "heel", "slab")):
        return 0.0, 0.0, 0.0
    if len(wall.faces) > 1:
        raise InputError("cantilever-broken", "wall.face")
    toe, heel = (table.optional_number(key, SIZE._replace(low=0)) for key in ("toe", "heel"))
    slab = table.number("slab", SIZE)
    if slab >= wall.height * (1 - _NO_THICKNESS):
        raise InputError("slab-too-thick", table.field("slab"), value=slab, height=wall.height)
    # The width that is left over goes to the stem, which a forgotten toe or heel would silently swell.
    if "base_width" in table and None in (toe, heel):
        raise InputError("missing-key", table.field("toe" if toe is None else "heel"))
    if toe is None and heel is None:
        raise InputError("missing-key", table.field("heel"))
    return toe or 0.0, heel or 0.0, slab


def require_virtual_back(problem: Problem, *, measured: bool) -> None:
    """Refuse a cantilever whose thrust cannot be taken on the vertical through the heel's end."""
    body, wall = problem.stability, problem.wall
    if not (body and body.slab):
        return
    if "passive" in problem.sides:
        raise InputError("cantilever-passive", "side")
    if measured:
        raise InputError("cantilever-measured", "measured")
    end = body.section(wall).heel.real
    if end < -_NO_THICKNESS * wall.height:
        raise InputError("heel-under-stem", "stability.heel", least=body.heel - end)
    surface = problem.ground.between(0, max(end, 0.0))
    lowest = min(point.imag for point in surface)
    if lowest <= body.slab - wall.height:
        raise InputError("heel-uncovered", "ground.profile" if problem.ground.profile else "ground.slope")
    if problem.water and problem.water.depth < -lowest:
        raise InputError("heel-flooded", "water.depth", least=-lowest)
    for number, (upper, lower) in enumerate(pairwise(problem.soils), 2):
        ceiling = surface[-1].imag if upper is problem.soil else upper.boundary(end)
        if lower.boundary(end) >= ceiling:
            raise InputError("layer-ends-on-heel", f"soil[{number}].dip", number=number - 1)
