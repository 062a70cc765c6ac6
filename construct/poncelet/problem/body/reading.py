"""Reading `[stability]` and `[foundation]`: a wall's section, its base, and what stands in front of it."""

import math
from itertools import pairwise

from msgspec import structs

from poncelet.errors import InputError
from poncelet.problem.body.outline import faces_of
from poncelet.problem.body.shape import COORDINATE, SIZE_KEYS, by_corners, by_sizes
from poncelet.problem.foundation import friction_under
from poncelet.problem.model import GravityWall, Problem, Soil, Wall
from poncelet.problem.model.structures import Foundation, GivenForce
from poncelet.problem.numbers import FORCE, FRICTION, PRESSURE, UNIT_WEIGHT, Range, read_number
from poncelet.problem.section import Section, up_to
from poncelet.problem.table import Table
from poncelet.problem.values.friction import read_friction
from poncelet.words.units import current_system

BEARING_METHODS = ("en1997", "general")
KEYS = {
    "stability": (
        *("outline", *SIZE_KEYS, "unit_weight", "base_friction", "base_coefficient", "base_cohesion"),
        *("embedment", "front_coefficient", "front_water", "toe_soil", "force", "joints"),
        *("snip", "condition_factor", "reliability_factor", "bearing_method"),
        *("required_sliding", "required_overturning", "required_bearing"),
        *("eccentricity_limit", "allowable_pressure"),
    ),
    "stability.force": GivenForce.__struct_fields__,
    "foundation": Foundation.__struct_fields__,
}
_SAFETY_FACTOR = Range(1, 100)
_MOST_FORCES, _MOST_JOINTS = 20, 30
_ROUNDING = 1e-5  # of the wall's height


def outlined(top: Table, wall: Wall) -> Wall:
    """With the faces of `stability.outline`, if there is one."""
    if "stability" not in top or "outline" not in (table := top.table("stability")):
        return wall
    for key in ("face", "batter", "back_angle"):
        if key in top.raw("wall") and (key == "face" or wall.faces[0].batter):
            raise InputError("both-given", f"wall.{key}", other="stability.outline")
    shape = by_corners(table, wall.height)
    return structs.replace(wall, faces=faces_of(shape.shape, carries_soil=shape.carries_soil))


def read_stability(top: Table, wall: Wall, soils: tuple[Soil, ...]) -> GravityWall | None:
    if "stability" not in top:
        if "foundation" in top:
            raise InputError("needs-other", "foundation", other="[stability]")
        return None
    foundation = _foundation(top.table("foundation")) if "foundation" in top else None
    return read_body(top.table("stability"), wall, soils, foundation)


def read_body(
    table: Table, wall: Wall, soils: tuple[Soil, ...], foundation: Foundation | None = None
) -> GravityWall:
    shape = by_corners(table, wall.height) if "outline" in table else by_sizes(table, wall)
    section = shape.shape
    up_the_front = Range(0, (section.summit - section.toe).imag * (1 + _ROUNDING**2), "m")
    table.exclude("base_coefficient", "base_friction")
    coefficient = table.optional_number("base_coefficient", Range(0, 10))
    friction = foundation.friction if foundation else friction_under(section, soils)
    if coefficient is not None:
        friction = math.degrees(math.atan(coefficient))
    elif "base_friction" in table:
        friction = read_friction(table, "base_friction", FRICTION, friction)
    return GravityWall(
        **shape._asdict(),
        unit_weight=table.number("unit_weight", UNIT_WEIGHT, current_system().concrete),
        base_friction=friction,
        base_coefficient=coefficient,
        base_cohesion=table.number("base_cohesion", PRESSURE, 0),
        foundation=foundation,
        embedment=table.number("embedment", Range(0, wall.height, "m"), 0),
        front_coefficient=_front_coefficient(table),
        front_water=table.optional_number("front_water", up_the_front),
        toe_soil=table.flag("toe_soil", default=False),
        forces=tuple(map(_force, table.tables("force", _MOST_FORCES))),
        joints=_joints(table, section),
        snip=table.flag("snip", default=True),
        condition_factor=table.number("condition_factor", Range(0.1, 2), 1),
        reliability_factor=table.number("reliability_factor", Range(0.5, 5), 1.15),
        bearing_method=table.choice("bearing_method", BEARING_METHODS, BEARING_METHODS[0]),
        required_sliding=table.optional_number("required_sliding", _SAFETY_FACTOR),
        required_overturning=table.optional_number("required_overturning", _SAFETY_FACTOR),
        required_bearing=table.optional_number("required_bearing", _SAFETY_FACTOR),
        eccentricity_limit=table.optional_number("eccentricity_limit", Range(0.001, 0.5)),
        allowable_pressure=table.optional_number("allowable_pressure", PRESSURE._replace(low=0.001)),
    )


def _foundation(table: Table) -> Foundation:
    weight = table.number("unit_weight", UNIT_WEIGHT)
    return Foundation(
        weight,
        table.optional_number("saturated_unit_weight", UNIT_WEIGHT) or weight,
        table.number("friction", FRICTION),
        table.number("cohesion", PRESSURE, 0),
        table.text("name"),
    )


def _front_coefficient(table: Table) -> float | None:
    typed = table.raw("front_coefficient") if "front_coefficient" in table else None
    if isinstance(typed, str) and typed.strip()[:1].isalpha():
        table.choice("front_coefficient", ("rankine",))
        return None
    return table.number("front_coefficient", Range(0, 100), 1)


def _force(table: Table) -> GivenForce:
    if "vertical" not in table and "horizontal" not in table:
        raise InputError("missing-key", table.field("vertical"))
    either_way = FORCE._replace(low=-FORCE.high)
    at = table.raw("at")
    if not isinstance(at, list | tuple) or len(at) != 2:
        raise InputError("not-pairs", table.field("at"), value=str(at))
    table.clean["at"] = [read_number(one, table.field("at"), COORDINATE) for one in at]
    sizes = (table.optional_number(part, either_way) or 0.0 for part in ("vertical", "horizontal"))
    return GivenForce(*sizes, complex(*table.clean["at"]))


def _joints(table: Table, section: Section) -> tuple[float, ...]:
    if "joints" not in table:
        return ()
    typed, field = table.raw("joints"), table.field("joints")
    typed = typed if isinstance(typed, list | tuple) else [typed]
    if len(typed) > _MOST_JOINTS:
        raise InputError("too-many", field, count=len(typed), limit=_MOST_JOINTS)
    heights = table.clean["joints"] = [read_number(one, field, COORDINATE) for one in typed]
    top = (section.summit - section.toe).imag
    for height in heights:
        if not 0 <= height < top * (1 - _ROUNDING):
            raise InputError("joint-outside", field, value=height, top=top)
    return tuple(heights)


def require_virtual_back(problem: Problem, *, measured: bool) -> None:
    """Refuse a wall with treads whose thrust cannot be taken on the vertical through the heel's end."""
    body, wall, ground = problem.stability, problem.wall, problem.ground
    if not (body and body.carries_soil):
        return
    if "passive" in problem.sides:
        raise InputError("cantilever-passive", "side")
    if measured:
        raise InputError("cantilever-measured", "measured")
    end = body.shape.heel.real
    if end < -_ROUNDING * wall.height and not body.is_outlined:
        raise InputError("heel-under-stem", "stability.heel", least=body.heel - end)
    surface = ground.between(0, max(end, 0.0))
    if _uncovers(surface, body.shape) or any(
        ground.level(max(at.real, 0)) <= at.imag for at in body.shape.back[1:]
    ):
        raise InputError("heel-uncovered", "ground.profile" if ground.profile else "ground.slope")
    lowest = min(point.imag for point in surface)
    if problem.water and problem.water.depth < -lowest:
        raise InputError("heel-flooded", "water.depth", least=-lowest)
    for number, (upper, lower) in enumerate(pairwise(problem.soils), 2):
        ceiling = surface[-1].imag if upper is problem.soil else upper.boundary(end)
        if lower.boundary(end) >= ceiling:
            raise InputError("layer-ends-on-heel", f"soil[{number}].dip", number=number - 1)


def _uncovers(surface: tuple[complex, ...], section: Section) -> bool:
    """Whether a dip in the ground reaches into the wall."""
    dips = (corner for corner in surface[1:-1] if corner.imag < 0)
    return any(corner.real <= up_to(section.back[::-1], corner.imag)[-1].real for corner in dips)
