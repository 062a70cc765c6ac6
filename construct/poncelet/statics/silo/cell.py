"""Sharkov and Karnaukhov's (2014) cell: deep shear is γ/2 times the distance from its centre."""

import math
from typing import Any

import numpy as np

from poncelet.statics.results import CellResult, CellWall, Check, compare
from poncelet.statics.silo.quadrature import integral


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
    """`pressure` is Janssen's, which carries the depth and the surcharge; `friction` is tan φ₀."""

    def wall(ratio: float, janssen: float) -> CellWall:
        middle = janssen * middle_over_janssen(ratio)
        return CellWall(middle, middle * float(over_middle(ratio)), middle * mean_over_middle(ratio), janssen)

    ratios = length / width, width / length
    shears, pressures = (
        [wall(ratio, janssen) for ratio in ratios] for janssen in (pressure * friction, pressure)
    )
    checks = [
        compare(f"cell-mean-{name}", mean_over_middle(ratio), integral(over_middle, ratio) / ratio, 1e-9, 0)
        for name, ratio in zip(("length", "width"), ratios, strict=True)
    ]
    return CellResult(shears[0], shears[1], pressures[0], pressures[1]), checks
