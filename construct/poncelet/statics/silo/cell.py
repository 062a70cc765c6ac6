"""Sharkov and Karnaukhov's (2014) cell: deep shear is γ/2 times the distance from its centre."""

import math
from typing import Any

import numpy as np

from poncelet.errors import Notice
from poncelet.statics.results import CellResult, CellWall, Check, compare
from poncelet.statics.silo.quadrature import integral

# Relative. The closed form of the mean and its quadrature differ by rounding alone.
_TOLERANCE = 1e-9


def over_middle(along: Any) -> Any:
    """The shear over that at the middle of a wall, at `along` times the wall's distance from the centre."""
    return np.hypot(1, along)


def mean_over_middle(ratio: Any, functions: Any = math) -> Any:
    """On a wall `ratio` times as long as the cell's other side. The proofs pass sympy's `functions`."""
    return (functions.sqrt(1 + ratio**2) + functions.asinh(ratio) / ratio) / 2


def middle_over_janssen(ratio: float) -> float:
    """a/4 over the hydraulic radius."""
    return (1 + ratio) / (2 * ratio)


def solve(width: float, length: float, pressure: float, friction: float) -> tuple[CellResult, list[Check]]:
    """Shear and pressure, in kPa, on the walls of a cell `width` by `length` m.

    `pressure` is Janssen's, which carries the depth and the surcharge; `friction` is tan φ₀.
    """

    def wall(ratio: float, janssen: float) -> CellWall:
        middle = janssen * middle_over_janssen(ratio)
        return CellWall(middle, middle * float(over_middle(ratio)), middle * mean_over_middle(ratio), janssen)

    def mean_check(name: str, ratio: float) -> Check:
        summed = integral(over_middle, ratio) / ratio
        return compare(f"cell-mean-{name}", mean_over_middle(ratio), summed, _TOLERANCE, floor=0)

    along_length, along_width = length / width, width / length
    shear = pressure * friction
    walls = CellResult(
        wall(along_length, shear),
        wall(along_width, shear),
        wall(along_length, pressure),
        wall(along_width, pressure),
    )
    return walls, [mean_check("length", along_length), mean_check("width", along_width)]


def cautions(ratio: float, pressure: float, overburden: float, lateral_ratio: float) -> list[Notice]:
    """The formula is for deep fill. Higher in a long cell its corners take more than a liquid would give.

    `pressure` is Janssen's and `overburden` is γz + q, in kPa. A λ over 1 raises the bound with it.
    """
    corner = pressure * middle_over_janssen(ratio) * float(over_middle(ratio))
    if corner <= max(lateral_ratio, 1.0) * overburden:
        return []
    return [Notice("cell-unphysical", corner=corner, overburden=overburden)]
