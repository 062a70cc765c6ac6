"""Choosing the scale of a figure's panels: the largest at which each has room. Sizes are in mm."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from poncelet.errors import InputError
from poncelet.figures.layout import scales
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Item, Panel, Row, Section, Sketch, drawings
from poncelet.figures.layout.frame import MARGIN, Frame
from poncelet.figures.layout.view import mm_in_unit
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas

_TINIEST_WALL = 4.0  # a promised size that needs a lower one is refused
_A0_LENGTH = 1189.0  # a sheet whose size is not promised grows this far to keep the wall legible
_LARGEST_SHEET = 5000.0  # a scale that asks for more is taken for a slip
_TALLEST_ENLARGED = 100.0
_LETTER_ROOM = 6  # that the letters add to a drawing's width, at least
_SPARE_WIDTH = 4  # for the labels on a widened sheet
ROUNDING = 1e-6  # a drawing that just fills its room does not outgrow it
LEAST_SHRINKING = 1.001  # so that a search always moves on to another scale

_Canvases = dict[int, Canvas]  # by the `id` of their panels


class DoesNotFit(Exception):
    """The drawing is larger than the size that was promised."""


class Scaled(NamedTuple):
    """A figure whose scale is chosen, and whose labels are still to be placed."""

    desk: Desk
    figure: Figure
    scale: float | None
    canvases: _Canvases
    own_scales: dict[int, float]

    @property
    def wall(self) -> float:
        """The height that the figure's size comes to."""
        return mm_in_unit() * self.figure.size / self.scale if self.scale else math.inf

    @property
    def width(self) -> float:
        """The desk's, or more for a drawing that it cannot hold."""
        needed = max((canvas.bounds().width for canvas in self.canvases.values()), default=0)
        if needed <= self.desk.width + ROUNDING:
            return self.desk.width
        return math.ceil(needed + 2 * MARGIN + _SPARE_WIDTH) - 2 * MARGIN

    @property
    def least_area(self) -> float:
        return sum(box.width * box.height for box in map(Canvas.bounds, self.canvases.values()))

    @property
    def is_crowded(self) -> bool:
        """Whether a panel is wider than it should be, or a row has to be broken."""
        return _excess_across(self.figure.items, self.canvases, self.desk.width) > 1 + ROUNDING


def scaled(desk: Desk, figure: Figure, least: float = 0) -> Scaled:
    """At the scale asked for, or else the largest from 1:`least` on that fits."""
    panels = [item for item in drawings(figure.items) if isinstance(item, Panel)]
    if not panels:
        return Scaled(desk, figure, None, {}, {})
    sharing = [panel for panel in panels if panel.enlarged_under < math.inf] or panels
    scale = desk.options.scale
    if scale:
        canvases = {id(panel): panel.paint(scale) for panel in sharing}
        longest = max(max(box.width, box.height) for box in map(Canvas.bounds, canvases.values()))
        if longest > _LARGEST_SHEET and not desk.frame.promised:
            fitting = _largest(desk, figure.items, sharing, figure.size)[0]
            raise InputError("sheet-too-large", "drawing.scale", scale=scale, fitting=fitting)
    else:
        scale, canvases = _largest(desk, figure.items, sharing, figure.size, least)
    own_scales = {}
    for panel in panels:
        is_low = not desk.options.scale and mm_in_unit() * panel.size / scale < panel.enlarged_under
        if is_low or id(panel) not in canvases:
            own, canvas = _enlarged(desk, panel, panel.size or figure.size, scale)
            if own < scale or id(panel) not in canvases:
                canvases[id(panel)], own_scales[id(panel)] = canvas, own
    found = Scaled(desk, figure, scale, canvases, own_scales)
    if desk.frame.promised and found.width > desk.width:
        raise DoesNotFit
    return found


def _largest(
    desk: Desk, items: Sequence[Item], panels: Sequence[Panel], size: float, least: float = 0
) -> tuple[float, _Canvases]:
    """From 1:`least` on. To keep `size` legible the panels may outgrow their room, though not the sheet."""
    frame, smallest = desk.frame, smallest_legible(desk.frame, size)
    across, down = (frame.drawing_width, frame.drawing_height) if frame.promised else (_A0_LENGTH, _A0_LENGTH)
    heights = [panel.height or desk.tallest() for panel in panels]
    spans = (panel.span / ((panel.width or desk.width) - _LETTER_ROOM) for panel in panels)
    scale = min(_on_ruler(frame, mm_in_unit() * max(size / max(heights), *spans)), smallest)
    scale = max(scale, _on_ruler(frame, least)) if least else scale
    while not frame.promised or mm_in_unit() * size / scale >= _TINIEST_WALL:
        canvases = {id(panel): panel.paint(scale) for panel in panels}
        boxes = [canvas.bounds() for canvas in canvases.values()]
        if scale < smallest:
            too_tall = (box.height / height for box, height in zip(boxes, heights, strict=True))
            excess, last = max(_excess_across(items, canvases, desk.width), *too_tall), smallest
        else:
            excess, last = max(max(box.width / across, box.height / down) for box in boxes), math.inf
        if excess <= 1 + ROUNDING:
            return scale, canvases
        # Letters and arrows do not shrink with the scale, so no scale short of this one can fit.
        scale = min(_on_ruler(frame, scale * max(excess, LEAST_SHRINKING)), last)
    raise DoesNotFit


def _on_ruler(frame: Frame, least: float) -> float:
    """The first scale from 1:`least` on that is on the ruler once the sheet is magnified."""
    return next(scales.ruler_scales(least / frame.zoom)) * frame.zoom


def smallest_legible(frame: Frame, wall: float) -> float:
    """The smallest drawing on the ruler in which a wall of so many metres can be read."""
    return scales.ruler_scale_within(mm_in_unit() * wall / frame.lowest_wall / frame.zoom) * frame.zoom


def _enlarged(desk: Desk, panel: Panel, size: float, shared: float) -> tuple[float, Canvas]:
    def paint(scale: float) -> Canvas:
        return panel.closer(scale, max(shared / scale, 1)) if panel.closer else panel.paint(scale)

    alone = Panel(panel.name, paint, min(panel.height or desk.tallest(), _TALLEST_ENLARGED), panel.width)
    scale, canvases = _largest(desk, [alone], [alone], size)
    return scale, canvases[id(alone)]


def _excess_across(items: Sequence[Item], canvases: _Canvases, width: float) -> float:
    """How many times too wide the worst of the items is, or of their panels."""
    panels = [item for item in drawings(items) if isinstance(item, Panel) and id(item) in canvases]
    rows = [least_width(item, canvases) / width for item in items if not isinstance(item, Block)]
    return max(
        rows + [canvases[id(panel)].bounds().width / (panel.width or width) for panel in panels], default=0
    )


def least_width(item: Item, canvases: _Canvases) -> float:
    match item:
        case Panel():
            return max(item.width, canvases[id(item)].bounds().width if id(item) in canvases else 0)
        case Sketch():
            return item.least
        case Row():
            return sum(least_width(part, canvases) + item.gap for part in item.items) - item.gap
        case Section():
            parts = [part for part in item.items if not isinstance(part, Block)]
            return max((least_width(part, canvases) for part in parts), default=0)
    return item.box.width
