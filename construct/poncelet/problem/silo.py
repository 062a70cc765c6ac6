"""Reading a ``[silo]``, and refusing by name whatever its theory has no place for."""

from poncelet.errors import InputError
from poncelet.problem.hodograph import read_hodograph
from poncelet.problem.model import Silo, Soil
from poncelet.problem.numbers import FRICTION, PRESSURE, SIZE, Range
from poncelet.problem.table import Table
from poncelet.problem.values.friction import read_friction

_FOR_WALLS = ("ground", "load", "water", "seismic", "stability", "measured")
# Relative. A depth that is meant to end at the apex may pass it by the rounding of tan α.
_APEX_ROUNDING = 1e-12


def read_silo(top: Table) -> Silo:
    if "wall" in top:
        raise InputError("both-given", "wall", other="[silo]")
    for key in (*_FOR_WALLS, "side", "method", "tension_cutoff", "flooded_crack"):
        if key in top.clean or (key in top and key in _FOR_WALLS):
            raise InputError("not-in-silo", key)
    _require_plain_fill(top)
    table = top.table("silo")
    shape = table.choice("shape", ("slot", "circle", "rectangle"))
    silo = Silo(
        shape=shape,
        width=table.number("width", SIZE),
        length=table.number("length", SIZE) if shape == "rectangle" else None,
        depth=table.number("depth", SIZE._replace(high=10_000)),
        wall_friction=read_friction(table, "wall_friction", FRICTION, _friction_of_fill(top)),
        batter=table.number("batter", Range(0, 89, "°"), 0),
        lateral_ratio=table.optional_number("lateral_ratio", Range(0.001, 100)),
        surcharge=table.number("surcharge", PRESSURE, 0),
    )
    if "length" in table and shape != "rectangle":
        raise InputError("length-needs-rectangle", "silo.length", shape=shape)
    if silo.batter and shape == "rectangle":
        raise InputError("batter-on-rectangle", "silo.batter", value=silo.batter)
    if silo.depth > silo.apex * (1 + _APEX_ROUNDING):
        raise InputError("past-the-apex", "silo.depth", value=silo.depth, apex=silo.apex)
    return silo


def require_granular(silo: Silo, fill: Soil) -> None:
    if fill.cohesive:
        raise InputError("cohesion-in-silo", "soil.cohesion")
    if fill.anisotropic:
        raise InputError("anisotropy-in-silo", "soil.friction")
    if silo.wall_friction > fill.friction:
        raise InputError(
            "wall-friction-too-large", "silo.wall_friction", value=silo.wall_friction, limit=fill.friction
        )


def _friction_of_fill(top: Table) -> float:
    (fill,) = top.tables("soil", 1) or [top.table("soil")]
    return float(read_hodograph(fill, "friction", FRICTION).at(0.0))


def _require_plain_fill(top: Table) -> None:
    if isinstance(top.raw("soil"), list | tuple) and len(top.raw("soil")) > 1:
        raise InputError("layers-in-silo", "soil")
    for table in top.tables("soil", 1):
        for key in ("saturated_unit_weight", "wall_friction", "thickness", "dip"):
            if key in table:
                raise InputError("not-in-silo", table.field(key))
