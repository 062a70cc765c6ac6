"""Reading a ``[silo]``, and refusing by name whatever its theory has no place for."""

from poncelet.errors import InputError
from poncelet.problem.hodograph import read_hodograph
from poncelet.problem.keys import keys_of
from poncelet.problem.keys.ranges import FRICTION
from poncelet.problem.model import Silo, Soil
from poncelet.problem.table import Table
from poncelet.problem.values.friction import read_friction

# Relative. A depth that is meant to end at the apex may pass it by the rounding of tan α.
_APEX_ROUNDING = 1e-12


def _require_silo_keys(top: Table) -> None:
    if "wall" in top:
        raise InputError("both-given", "wall", other="[silo]")
    for key in keys_of(""):
        asks_nothing = key.default is not None and top.clean.get(key.name, key.default) == key.default
        if key.name in top and not (key.in_silo or asks_nothing):
            raise InputError("not-in-silo", key.name)


def _silo(table: Table, fill: Soil) -> Silo:
    shape = table.choice("shape")
    silo = Silo(
        shape=shape,
        width=table.number("width"),
        length=table.number("length") if shape == "rectangle" else None,
        depth=table.number("depth"),
        wall_friction=read_friction(table, "wall_friction", FRICTION, fill.friction),
        batter=table.number("batter"),
        lateral_ratio=table.optional_number("lateral_ratio"),
        surcharge=table.number("surcharge"),
    )
    if "length" in table and shape != "rectangle":
        raise InputError("length-needs-rectangle", "silo.length", shape=shape)
    if silo.batter and shape == "rectangle":
        raise InputError("batter-on-rectangle", "silo.batter", value=silo.batter)
    if silo.depth > silo.apex * (1 + _APEX_ROUNDING):
        raise InputError("past-the-apex", "silo.depth", value=silo.depth, apex=silo.apex)
    return silo


def read_silo_and_fill(top: Table) -> tuple[Silo, Soil]:
    _require_silo_keys(top)
    table, fill = top.table("silo"), _fill(top)
    silo = _silo(table, fill)
    _require_granular(silo, fill)
    return silo, fill


def _require_granular(silo: Silo, fill: Soil) -> None:
    if fill.cohesive:
        raise InputError("cohesion-in-silo", "soil.cohesion")
    if fill.anisotropic:
        raise InputError("anisotropy-in-silo", "soil.friction")
    if silo.wall_friction > fill.friction:
        raise InputError(
            "wall-friction-too-large", "silo.wall_friction", value=silo.wall_friction, limit=fill.friction
        )


def _fill(top: Table) -> Soil:
    if isinstance(top.raw("soil"), list | tuple) and len(top.raw("soil")) > 1:
        raise InputError("layers-in-silo", "soil")
    (table,) = top.tables("soil") or [top.table("soil")]
    for key in keys_of("soil"):
        if key.name in table and not key.in_silo:
            raise InputError("not-in-silo", table.field(key.name))
    name, weight = table.text("name"), table.number("unit_weight")
    frictions, cohesions = read_hodograph(table, "friction"), read_hodograph(table, "cohesion")
    return Soil(name, weight, weight, frictions, cohesions, wall_friction=0.0, top=0j, dip=0.0)
