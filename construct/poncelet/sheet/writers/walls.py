"""Where the drawings of the wall lie on a sheet."""

import math

from poncelet.sheet.marks import Dot, Fill, Mark, Sheet
from poncelet.sheet.meanings import WallAxes
from poncelet.words.units import SYSTEMS

_SAME_SCALE = 1e-6  # relative; a stated scale is rounded


def axes_of(mark: Mark) -> WallAxes | None:
    """Those of a wall's body, or of the drawing in which a point stands."""
    if isinstance(mark, Fill) and mark.axes:
        origin, along = mark.axes
        return WallAxes(origin, abs(along - origin))
    if isinstance(mark, Dot) and mark.meaning and isinstance(axes := mark.meaning.whole, WallAxes):
        return WallAxes(mark.meaning.on_sheet(axes.origin), axes.unit * mark.meaning.zoom)
    return None


def sheet_unit(sheet: Sheet) -> float:
    """Millimetres to the problem's unit of length, at the sheet's scale."""
    return SYSTEMS[sheet.units].millimetres / (sheet.scale or 1)


def main_axes(sheet: Sheet) -> WallAxes:
    """Of the first wall at the sheet's scale, else of the first wall, else of the first point A."""
    unit, walls = sheet_unit(sheet), list(filter(None, map(axes_of, sheet.marks)))
    for wall in walls:
        if math.isclose(wall.unit, unit, rel_tol=_SAME_SCALE):
            return wall
    if walls:
        return walls[0]
    tops = (mark.at for mark in sheet.marks if isinstance(mark, Dot) and mark.name in ("A", "A1"))
    return WallAxes(next(tops, 0j), unit)
