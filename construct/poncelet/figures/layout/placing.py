"""Placing one figure's drawings: their labels, and their places in rows. Sizes are in mm."""

import math
from collections.abc import Callable, Sequence

from poncelet.figures.layout import columns
from poncelet.figures.layout.figure import Drawn, Item, Panel, Row, Section, Sketch, Space, drawings
from poncelet.figures.layout.scaling import ROUNDING, Scaled, least_width
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.style import SMALL
from poncelet.words.text import Text, bold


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
                keeps_within = canvas.bounds().width <= item.width + ROUNDING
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
            if lines[-1] and least_width(longer, self._figure.canvases) > width + ROUNDING:
                lines.append([])
            lines[-1].append(item)
        return lines

    def _line(self, row: Row, items: Sequence[Item], width: float) -> Block:
        """Spare width is shared equally by those that can use it. Sketches are drawn to suit the rest."""
        widths = [least_width(item, self._figure.canvases) for item in items]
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
