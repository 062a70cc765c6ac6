"""Small operations on lines that lie on the paper."""

from collections.abc import Iterable

import shapely
from shapely.geometry.base import BaseGeometry

from poncelet.sheet.marks import Path


def longest(paths: Iterable[Path]) -> Path:
    """The one whose ends are farthest apart."""
    return max(paths, key=lambda path: abs(path[-1] - path[0]))


def path_of(shape: BaseGeometry) -> Path:
    return tuple(complex(x, y) for x, y in shapely.get_coordinates(shape).tolist())
