"""Numerical integration, as the second road to a closed form."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.polynomial.legendre import leggauss

_NODES = 16  # on each panel
_HALVINGS = 50  # the first panel is then at the last digit of the whole length


def integral(function: Callable[[Any], Any], end: float) -> float:
    """From zero to `end`, by Gauss's rule on panels that halve toward zero, where the bends are sharpest."""
    nodes, weights = leggauss(_NODES)
    edges = np.append(0, end * 0.5 ** np.arange(_HALVINGS, -1, -1))
    halves = np.diff(edges)[:, None] / 2
    return float((function(edges[:-1, None] + halves * (nodes + 1)) * halves * weights).sum())
