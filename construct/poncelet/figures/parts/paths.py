"""Small operations on lines that lie on the paper."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from poncelet.sheet.marks import Path

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry


def longest(paths: Iterable[Path]) -> Path:
    """The one whose ends are farthest apart."""
    return max(paths, key=lambda path: abs(path[-1] - path[0]))


def path_of(shape: "BaseGeometry") -> Path:
    import shapely  # a plane wall does not need it, and it is slow to load

    return tuple(complex(x, y) for x, y in shapely.get_coordinates(shape).tolist())
