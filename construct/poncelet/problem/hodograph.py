"""A strength that may depend on the direction of the slip plane, with a period of 180°."""

from collections.abc import Mapping
from typing import Any

from msgspec import Struct

from poncelet.errors import InputError
from poncelet.problem.keys import KEYS
from poncelet.problem.table import Table

_DIRECTION = KEYS["soil.friction.bedding"].allowed


class Hodograph(Struct, frozen=True):
    """Either `along` and `across` the bedding, or `rows` of an angle from 0° to 180° and a value."""

    along: float = 0.0
    across: float = 0.0
    bedding: float = 0.0
    rows: tuple[tuple[float, float], ...] = ()

    @classmethod
    def constant(cls, value: float) -> "Hodograph":
        return cls(value, value)

    @property
    def varies(self) -> bool:
        return bool(self.rows) or self.along != self.across

    @property
    def extremes(self) -> tuple[float, float]:
        values = [value for _, value in self.rows] or [self.along, self.across]
        return min(values), max(values)

    def at(self, degrees: Any) -> Any:
        """For a plane at this angle to the horizontal, or an array of them."""
        if not self.varies:
            return self.along
        import numpy as np

        if self.rows:
            angles, values = zip(*self.rows, strict=True)
            return np.interp(degrees, angles, values, period=180)
        return self.along + (self.across - self.along) * np.sin(np.radians(degrees - self.bedding)) ** 2


def read_hodograph(table: Table, key: str) -> Hodograph:
    raw = table.raw(key) if key in table else None
    if isinstance(raw, Mapping):
        inner = table.table(key)
        along, across = inner.number("along"), inner.number("across")
        return Hodograph(along, across, inner.number("bedding"))
    if not isinstance(raw, list | tuple):
        return Hodograph.constant(table.number(key))
    rows: dict[float, float] = {}
    for angle, value in table.pairs(key, _DIRECTION, KEYS[f"soil.{key}"].allowed):
        if rows.setdefault(round(angle % 180, 9) % 180, value) != value:
            raise InputError("hodograph-not-periodic", table.field(key), angle=angle)
    values = set(rows.values())
    return Hodograph(rows=tuple(sorted(rows.items()))) if len(values) > 1 else Hodograph.constant(*values)
