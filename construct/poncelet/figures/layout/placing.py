"""Placing one figure's drawings: their scale, their labels, and their places in rows. Sizes are in mm."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from poncelet.errors import InputError
from poncelet.figures.layout import columns
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Drawn, Figure, Item, Panel, Row, Section, Sketch, Space, drawings
from poncelet.figures.layout.frame import MARGIN
from poncelet.figures.layout.scaling import DoesNotFit, Room, extent, search
from poncelet.figures.layout.view import mm_in_unit
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.style import SMALL
from poncelet.words.text import Text, bold

_LARGEST_SHEET = 5000.0  # a scale that asks for more is taken for a slip
_TALLEST_ENLARGED = 100.0
_SPARE_WIDTH = 4  # for the labels on a widened sheet
_ROUNDING = 1e-6  # a drawing that just fills its room does not outgrow it

_Canvases = dict[int, Canvas]  # by the `id` of their panels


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
        if needed <= self.desk.width + _ROUNDING:
            return self.desk.width
        return math.ceil(needed + 2 * MARGIN + _SPARE_WIDTH) - 2 * MARGIN

    @property
    def least_area(self) -> float:
        return sum(box.width * box.height for box in map(Canvas.bounds, self.canvases.values()))

    @property
    def is_crowded(self) -> bool:
        """Whether a panel is wider than it should be, or a row has to be broken."""
        return _excess_across(self.figure.items, self.canvases, self.desk.width) > 1 + _ROUNDING


def scaled(desk: Desk, figure: Figure, least: float = 0) -> Scaled:
    """At the scale asked for, or else the largest from 1:`least` on that fits."""
    panels = [item for item in drawings(figure.items) if isinstance(item, Panel)]
    if not panels:
        return Scaled(desk, figure, None, {}, {})
    sharing = [panel for panel in panels if panel.enlarged_under < math.inf] or panels
    scale = desk.options.scale
    if scale:
        canvases = {id(panel): panel.paint(scale) for panel in sharing}
        if max(extent(list(canvases.values()))) > _LARGEST_SHEET and not desk.frame.promised:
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
    canvases: _Canvases = {}

    def taken(scale: float) -> tuple[float, Room]:
        canvases.update({id(panel): panel.paint(scale) for panel in panels})
        down = max(canvases[id(panel)].bounds().height / (panel.height or desk.tallest()) for panel in panels)
        return max(down, _excess_across(items, canvases, desk.width)), extent(list(canvases.values()))

    room = Room(
        max(panel.width or desk.width for panel in panels),
        max(panel.height or desk.tallest() for panel in panels),
    )
    return search(desk.frame, taken, size, room, max(panel.span for panel in panels), least), canvases


def _enlarged(desk: Desk, panel: Panel, size: float, shared: float) -> tuple[float, Canvas]:
    def paint(scale: float) -> Canvas:
        return panel.closer(scale, max(shared / scale, 1)) if panel.closer else panel.paint(scale)

    alone = Panel(panel.name, paint, min(panel.height or desk.tallest(), _TALLEST_ENLARGED), panel.width)
    scale, canvases = _largest(desk, [alone], [alone], size)
    return scale, canvases[id(alone)]


def _excess_across(items: Sequence[Item], canvases: _Canvases, width: float) -> float:
    """How many times too wide the worst of the items is, or of their panels."""
    panels = [item for item in drawings(items) if isinstance(item, Panel) and id(item) in canvases]
    return max(
        0,
        *(_least_width(item, canvases) / width for item in items if not isinstance(item, Block)),
        *(canvases[id(panel)].bounds().width / (panel.width or width) for panel in panels),
        0,
    )


def _least_width(item: Item, canvases: _Canvases) -> float:
    match item:
        case Panel():
            return max(item.width, canvases[id(item)].bounds().width if id(item) in canvases else 0)
        case Sketch():
            return item.least
        case Row():
            return sum(_least_width(part, canvases) + item.gap for part in item.items) - item.gap
        case Section():
            parts = [part for part in item.items if not isinstance(part, Block)]
            return max((_least_width(part, canvases) for part in parts), default=0)
    return item.box.width


def _most_width(item: Item, least: float) -> float:
    if isinstance(item, Sketch):
        return item.most
    return least if isinstance(item, Block) or (isinstance(item, Panel) and item.width) else math.inf


def finished(drawn: Scaled) -> Callable[[int | None], Block]:
    """The labels placed. What it returns gives the figure's body, or that of one frame of its steps."""
    figure, setter = drawn.figure, _Setter(drawn)
    stacked = setter.stack(figure.items, drawn.width, figure.gap)
    parts = [setter.drawn[id(item)] for item in drawings(figure.items)]

    def body(step: int | None) -> Block:
        if step and figure.frame:
            return figure.frame(parts, step)
        return figure.arrange(parts) if figure.arrange else stacked

    return body


class _Setter:
    """Sets each item in the width that falls to it."""

    def __init__(self, figure: Scaled) -> None:
        self._figure, self._desk = figure, figure.desk
        self.drawn: dict[int, Drawn] = {}

    def stack(self, items: Sequence[Item], width: float, gap: float) -> Block:
        return blocks.stack([_centred(self._set(item, width), width, item) for item in items], gap)

    def _set(self, item: Item, width: float, beside: float = 0) -> Block:
        match item:
            case Panel():
                canvas, own = self._figure.canvases[id(item)], self._figure.own_scales.get(id(item))
                keeps_within = canvas.bounds().width <= item.width + _ROUNDING
                self.drawn[id(item)] = Drawn(canvas.finish(item.width if keeps_within else width), own)
                return _titled(self.drawn[id(item)].block, self._heading(item.heading, own), item.caption)
            case Sketch():
                space = Space(min(width, item.most), self._figure.wall, beside)
                self.drawn[id(item)] = Drawn(item.draw(space))
                return _titled(self.drawn[id(item)].block, item.heading, item.caption)
            case Row():
                lines = [self._line(item, line, width) for line in self._broken(item, width)]
                return blocks.stack(lines, item.gap, 0.5)
            case Section():
                return self._section(item, width)
        return item

    def _heading(self, heading: Text, own_scale: float | None) -> Text:
        if not own_scale:
            return heading
        key = "figure.enlarged" if heading else "figure.close_up"
        return self._desk.words(key, name=heading, scale=self._desk.stated(own_scale))

    def _section(self, section: Section, width: float) -> Block:
        parts = [blocks.paragraph(bold(section.heading), width)] if section.heading else []
        parts.append(self.stack(section.items, width, section.gap))
        if self._desk.has_notes:
            parts += (
                [columns.packed(section.values, width)]
                if section.values and self._desk.options.values
                else []
            )
            parts += [blocks.paragraph(remark, width, SMALL) for remark in section.remarks if remark]
        return blocks.stack(parts, 1)

    def _broken(self, row: Row, width: float) -> list[list[Item]]:
        lines: list[list[Item]] = [[]]
        for item in row.items:
            longer = Row([*lines[-1], item], gap=row.gap)
            if lines[-1] and _least_width(longer, self._figure.canvases) > width + _ROUNDING:
                lines.append([])
            lines[-1].append(item)
        return lines

    def _line(self, row: Row, items: Sequence[Item], width: float) -> Block:
        """Spare width is shared equally by those that can use it. Sketches are drawn to suit the rest."""
        widths = [_least_width(item, self._figure.canvases) for item in items]
        wanted = [_most_width(item, least) - least for item, least in zip(items, widths, strict=True)]
        spare = max(width - sum(widths) - row.gap * (len(items) - 1), 0)
        for done, index in enumerate(sorted(range(len(items)), key=wanted.__getitem__)):
            share = min(wanted[index], spare / (len(items) - done))
            widths[index] += share
            spare -= share
        sized = list(zip(items, widths, strict=True))
        rest = [None if isinstance(item, Sketch) else self._set(item, room) for item, room in sized]
        tallest = max((block.box.height for block in rest if block), default=0)
        parts = [block or self._set(*pair, tallest) for block, pair in zip(rest, sized, strict=True)]
        return blocks.row(parts, row.gap, row.align)


def _centred(block: Block, width: float, item: Item) -> Block:
    """A drawing stands in the middle of its width, and a table at the left."""
    spare = 0 if isinstance(item, Block) else max(width - block.box.width, 0) / 2
    return Block(
        block.box._replace(left=block.box.left - spare, right=block.box.right + spare),
        block.marks,
        block.parts,
    )


def _titled(drawing: Block, heading: Text, caption: Text) -> Block:
    """In one piece, so that no page parts them."""
    if not heading and not caption:
        return drawing
    width = drawing.box.width
    if caption:
        drawing = blocks.stack([drawing, blocks.paragraph(caption, width, SMALL)], 1.5, 0.5)
    if heading:
        drawing = blocks.stack([blocks.paragraph(bold(heading), width), drawing], 1)
    return Block(drawing.box, tuple(drawing.flattened()))
