"""Reading ``[measured]``: what a student found on a drawing."""

from poncelet.errors import InputError
from poncelet.problem.model import LENGTHS, Measured, Wall
from poncelet.problem.numbers import SCALE, Range
from poncelet.problem.table import Table

KEYS = (
    "scale",
    *(name.casefold() for name in LENGTHS),
    "slip_angle",
    "force",
    "length_tolerance",
    "angle_tolerance",
)


def read_measured(top: Table, wall: Wall) -> tuple[Measured, ...]:
    """One for each face, from the top down. A face that was not drawn has an empty table."""
    tables = top.tables("measured", 50)
    if tables and len(tables) != len(wall.faces):
        raise InputError("measured-count", "measured", count=len(tables), faces=len(wall.faces))
    return tuple(map(_measured, tables))


def _measured(table: Table) -> Measured:
    scale = table.optional_number("scale", SCALE)
    ranges = dict.fromkeys(LENGTHS, Range(0, 1e6, "mm" if scale else "m"))
    ranges |= {"slip_angle": Range(-90, 180, "°"), "force": Range(0, 1e12, "kN/m")}
    values = {
        name: table.number(name.casefold(), allowed)
        for name, allowed in ranges.items()
        if name.casefold() in table
    }
    return Measured(
        scale,
        values,
        table.number("length_tolerance", Range(0.05, 20, "mm"), 1),
        table.number("angle_tolerance", Range(0.05, 10, "°"), 1),
    )
