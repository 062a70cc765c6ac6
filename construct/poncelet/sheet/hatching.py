"""Hatching as plain line segments, broken off round labels."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from poncelet.sheet.marks import Box, Path, polar
from poncelet.sheet.segments import coordinates


def hatch(outline: Path, angle: float, spacing: float, holes: Sequence[Path]) -> tuple[Path, ...]:
    turn = polar(1, angle)
    box = Box.around([point / turn for point in outline])
    spacing = max(spacing, box.height / 2000)
    levels = (
        np.arange(math.ceil(box.bottom / spacing - 0.37), math.floor(box.top / spacing - 0.37) + 1) + 0.37
    )
    region = shapely.make_valid(shapely.polygons(coordinates(outline)))
    if not levels.size or not region.area:
        return ()
    for hole in _touching(region, holes):
        region = region.difference(hole)
    ends = (np.array([box.left - 1, box.right + 1]) + 1j * spacing * levels[:, None]) * turn
    pieces = shapely.get_parts(region.intersection(shapely.multilinestrings(coordinates(ends))))
    pieces = pieces[shapely.length(pieces) > 0.3]
    firsts, lasts = (
        shapely.get_coordinates(shapely.get_point(pieces, n)).view(complex).ravel() for n in (0, -1)
    )
    return tuple(zip(firsts.tolist(), lasts.tolist(), strict=True))


def clear_of(groups: Sequence[tuple[Path, ...]], holes: Sequence[Path]) -> tuple[Path, ...]:
    """The strokes of those groups that touch no hole: a group of earth ticks stays or goes as one."""
    if groups and holes:
        labels = shapely.STRtree(shapely.polygons(coordinates(holes)))
        touched = set(labels.query(shapely.multilinestrings(coordinates(groups)), "intersects")[0].tolist())
        groups = [group for n, group in enumerate(groups) if n not in touched]
    return tuple(path for group in groups for path in group)


def overlap(one: Path, other: Path) -> Path:
    """What two convex areas share, to be tinted as if one showed through the other."""
    first, second = (shapely.convex_hull(shapely.multipoints(coordinates(path))) for path in (one, other))
    shared = first.intersection(second)
    return tuple(shapely.get_coordinates(shared).view(complex).ravel().tolist()) if shared.area > 0.1 else ()


def _touching(region: Any, holes: Sequence[Path]) -> Any:
    if not holes:
        return ()
    shapes = np.asarray(shapely.polygons(coordinates(holes)))
    return shapes[shapely.intersects(region, shapes)]
