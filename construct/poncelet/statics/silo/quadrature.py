"""Numerical integration, as the second road to a closed form."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.polynomial.legendre import leggauss


def integral(function: Callable[[Any], Any], end: float) -> float:
    """From zero to `end`, by Gauss's rule on panels that halve toward zero, where the bends are sharpest."""
    nodes, weights = leggauss(16)
    edges = np.append(0, end * 0.5 ** np.arange(50, -1, -1))
    halves = np.diff(edges)[:, None] / 2
    return float((function(edges[:-1, None] + halves * (nodes + 1)) * halves * weights).sum())
