"""Reading `[stability]` and `[foundation]`: a wall's section, its base, and what stands in front of it."""

import math
from itertools import pairwise
from typing import Any

from msgspec import structs

from poncelet.errors import InputError
from poncelet.problem.body.outline import faces_of
from poncelet.problem.body.shape import by_corners, by_sizes
from poncelet.problem.foundation import friction_under
from poncelet.problem.model import GravityWall, Problem, Soil, Wall
from poncelet.problem.model.structures import Foundation, GivenForce
from poncelet.problem.numbers import FRICTION, Range
from poncelet.problem.section import Section, up_to
from poncelet.problem.table import Table
from poncelet.problem.values.friction import read_friction

_ROUNDING = 1e-5  # of the wall's height
_FACTORS = ("required_sliding", "required_overturning", "required_bearing")
_LIMITS = (*_FACTORS, "eccentricity_limit", "allowable_pressure")
_DECIMALS = 12  # of a height that is a sum, so that its typed value is in range


def outlined(top: Table, wall: Wall) -> Wall:
    """With the faces of `stability.outline`, if there is one."""
    if "stability" not in top or "outline" not in (table := top.table("stability")):
        return wall
    for key in ("face", "batter", "back_angle"):
        if key in top.raw("wall") and (key == "face" or wall.faces[0].batter):
            raise InputError("both-given", f"wall.{key}", other="stability.outline")
    shape = by_corners(table, wall.height)
    return structs.replace(wall, faces=faces_of(shape["shape"], carries_soil=shape["carries_soil"]))


def read_stability(top: Table, wall: Wall, soils: tuple[Soil, ...]) -> GravityWall | None:
    if "stability" not in top:
        if "foundation" in top:
            raise InputError("needs-other", "foundation", other="[stability]")
        return None
    foundation = _foundation(top.table("foundation")) if "foundation" in top else None
    table = top.table("stability")
    shape = by_corners(table, wall.height) if "outline" in table else by_sizes(table, wall)
    summit = (shape["shape"].summit - shape["shape"].toe).imag
    water = table.optional_number("front_water", Range(0, round(summit, _DECIMALS), "m"))
    coefficient = table.optional_number("base_coefficient")
    friction = foundation.friction if foundation else friction_under(shape["shape"], soils)
    if coefficient is not None:
        friction = math.degrees(math.atan(coefficient))
    elif "base_friction" in table:
        friction = read_friction(table, "base_friction", FRICTION, friction)
    limits: dict[str, Any] = {name: table.optional_number(name) for name in _LIMITS}
    return GravityWall(
        **shape,
        **limits,
        unit_weight=table.number("unit_weight"),
        base_friction=friction,
        base_coefficient=coefficient,
        base_cohesion=table.number("base_cohesion"),
        foundation=foundation,
        embedment=table.number("embedment", Range(0, round(wall.height, _DECIMALS), "m")),
        front_coefficient=_front_coefficient(table),
        front_water=0.0 if water and water < _ROUNDING * wall.height else water,
        toe_soil=table.flag("toe_soil"),
        forces=tuple(map(_force, table.tables("force"))),
        joints=_joints(table, summit),
        snip=table.flag("snip"),
        condition_factor=table.number("condition_factor"),
        reliability_factor=table.number("reliability_factor"),
        bearing_method=table.choice("bearing_method"),
    )


def _foundation(table: Table) -> Foundation:
    weight = table.number("unit_weight")
    saturated = table.optional_number("saturated_unit_weight") or weight
    return Foundation(
        weight, saturated, table.number("friction"), table.number("cohesion"), table.text("name")
    )


def _front_coefficient(table: Table) -> float | None:
    typed = table.raw("front_coefficient") if "front_coefficient" in table else None
    if isinstance(typed, str) and typed.strip()[:1].isalpha():
        table.choice("front_coefficient")
        return None
    return table.number("front_coefficient")


def _force(table: Table) -> GivenForce:
    if "vertical" not in table and "horizontal" not in table:
        raise InputError("missing-key", table.field("vertical"))
    vertical, horizontal = (table.optional_number(part) or 0.0 for part in ("vertical", "horizontal"))
    return GivenForce(vertical, horizontal, complex(*table.numbers("at", two=True)))


def _joints(table: Table, summit: float) -> tuple[float, ...]:
    heights = table.numbers("joints") if "joints" in table and table.raw("joints") != [] else []
    for height in heights:
        if height >= summit * (1 - 2 * _ROUNDING):
            raise InputError("joint-outside", table.field("joints"), value=height, top=summit)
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
