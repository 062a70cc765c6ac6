"""The search for the largest scale at which a drawing fits its room. Sizes are in mm."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from poncelet.figures.layout import scales
from poncelet.figures.layout.frame import Frame
from poncelet.figures.layout.view import mm_in_unit
from poncelet.sheet.canvas import Canvas

_TINIEST_WALL = 4.0  # a promised size that needs a lower one is refused
SPECK = 0.25  # a lower wall is thinner than the lines that are drawn from it
_A0_LENGTH = 1189.0  # a sheet whose size is not promised grows this far to keep the wall legible
_LETTER_ROOM = 6  # that the letters add to a drawing's width, at least
_ROUNDING = 1e-9  # a drawing that just fills its room fits
LEAST_SHRINKING = 1.001  # so that a search always moves on to another scale


class DoesNotFit(Exception):
    """The drawing is larger than the size that was promised."""


class Room(NamedTuple):
    width: float
    height: float


def extent(canvases: Sequence[Canvas]) -> Room:
    """The room that holds any one of them."""
    boxes = [canvas.bounds() for canvas in canvases]
    return Room(max(box.width for box in boxes), max(box.height for box in boxes))


def smallest_legible(frame: Frame, wall: float) -> float:
    """The smallest drawing on the ruler in which a wall of so many metres can be read."""
    return scales.ruler_scale_within(mm_in_unit() * wall / frame.lowest_wall / frame.zoom) * frame.zoom


def search(
    frame: Frame,
    taken: Callable[[float], tuple[float, Room]],
    wall: float,
    room: Room,
    span: float,
    least: float,
) -> float:
    """The largest scale from 1:`least` on. To keep `wall` metres legible the drawings may outgrow `room`.

    `taken` says how many times too large they are at a scale, and what room holds any one of them.
    `span` is a width in metres that they are known to reach, and saves trying larger scales.
    """
    smallest = smallest_legible(frame, wall)
    utmost = (
        Room(frame.drawing_width, frame.drawing_height) if frame.promised else Room(_A0_LENGTH, _A0_LENGTH)
    )
    scale = _on_ruler(frame, mm_in_unit() * max(wall / room.height, span / (room.width - _LETTER_ROOM)))
    scale = max(min(scale, smallest), _on_ruler(frame, least) if least else 0)
    while True:
        if frame.promised and mm_in_unit() * wall / scale < _TINIEST_WALL:
            raise DoesNotFit
        (excess, whole), last = taken(scale), smallest
        if scale >= smallest:
            excess, last = max(whole.width / utmost.width, whole.height / utmost.height), math.inf
        if excess <= 1 + _ROUNDING:
            return scale
        # Letters and arrows do not shrink with the scale, so no scale short of this one can fit.
        scale = min(_on_ruler(frame, scale * max(excess, LEAST_SHRINKING)), last)


def _on_ruler(frame: Frame, least: float) -> float:
    """The first scale from 1:`least` on that is on the ruler once the sheet is magnified."""
    return next(scales.ruler_scales(least / frame.zoom)) * frame.zoom
