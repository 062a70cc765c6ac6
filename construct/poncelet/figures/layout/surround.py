"""What stands round a drawing: heading, bars, values, remarks and the page number. Sizes are in mm."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from poncelet.figures.layout import columns, scales
from poncelet.figures.layout.frame import MARGIN, SIDE_GAP, Frame
from poncelet.figures.layout.pages import paginated
from poncelet.figures.layout.view import mm_in_unit
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.meanings import Length, WallAxes
from poncelet.sheet.style import BODY, SMALL
from poncelet.words import Words
from poncelet.words.spelling import current
from poncelet.words.text import Text, bold, literal

_LANDSCAPE = 240  # on a wider sheet the control bar shares the heading's row
_NARROWEST_HEADING = 55  # with less room beside the scale bar, the heading goes over it
_GAP = 1.6  # between the parts of a sheet
_TITLE_SIZE = BODY + 0.3


class Notes(NamedTuple):
    title: str  # the user's
    heading: Text
    values: Sequence[Block]
    remarks: Sequence[Text]


class Surround(NamedTuple):
    frame: Frame
    words: Words
    width: float  # of the body
    scale: float | None  # of the bar, if there is one
    scale_bar: Callable[[float], Block]
    notes: Notes | None  # None for a bare or a brief figure
    brief: Sequence[Text]

    def whole(self, body: Block) -> Block:
        """On one sheet, however tall."""
        scale = self._scale_of(body, self.scale)
        if self.frame.side_notes or not self.notes:
            return self._with_foot(blocks.stack([body, *self._under()], _GAP), (), scale)
        bars, last = self._bars(scale), []
        if self.width <= _LANDSCAPE and self.frame.is_printed and bars:
            last = [bars.pop()]
        rule = [blocks.space(height=1.5), blocks.rule(self.width)]
        return blocks.stack([body, *rule, *self._notes(self.width, bars), *last], _GAP)

    def pages(self, body: Block) -> list[Block] | None:
        """In pages of the frame's height, each with its number and bars. None if a part is too tall."""
        foot = self._foot(self._number(1, 1), self.scale).box.height + _GAP
        parts = paginated(
            blocks.stack([body, *self._under()], 2 * _GAP), self.frame.height - 2 * MARGIN - foot
        )
        if not parts:
            return None
        if len(parts) == 1:
            return [self._with_foot(parts[0], (), self._scale_of(body, self.scale))]
        # A figure with no wall in it, as of a silo, opens with the drawing that is to scale.
        has_walls, pages = any(_scales_in(body)), []
        for number, part in enumerate(parts, 1):
            without_walls = self.scale if number == 1 and not has_walls else None
            pages.append(
                self._with_foot(part, self._number(number, len(parts)), self._scale_of(part, without_walls))
            )
        return pages

    def _scale_of(self, page: Block, without_walls: float | None) -> float | None:
        """For a bar that is true of the page. Of several it is the sheet's: the rest state theirs."""
        if not self.scale:
            return None
        others = set()
        for scale in _scales_in(page):
            if math.isclose(scale, self.scale):
                return self.scale
            others.add(scale)
        if not others:
            return without_walls
        return others.pop() if len(others) == 1 else None

    def _number(self, number: int, count: int) -> Text:
        return self.words("figure.page", number=number, count=count)

    def _under(self) -> list[Block]:
        """What stands between the body and the foot, on a sheet that has one."""
        if self.notes and not self.frame.side_notes:
            return [blocks.stack([blocks.rule(self.width), *self._notes(self.width, [])], _GAP)]
        return [blocks.paragraph(line, self.width) for line in self.brief]

    def _bars(self, scale: float | None) -> list[Block]:
        bars = [self.scale_bar(scale)] if scale else []
        return [*bars, scales.control_bar(self.words)] if self.frame.is_printed and current().values else bars

    def _foot(self, page: Text, scale: float | None) -> Block:
        """The page's number, and the bars."""
        parts = [blocks.text_line(page, SMALL, "grey")] if page else []
        parts += self._bars(scale)
        return blocks.flow(parts, self.width, widest_gap=self.width) if parts else blocks.space()

    def _with_foot(self, body: Block, page: Text, scale: float | None) -> Block:
        """And with the notes beside it, if that is their place."""
        full_width = blocks.stack([blocks.space(self.width), body])
        whole = blocks.stack([full_width, self._foot(page, scale)], _GAP, align=1)
        if not self.frame.side_notes:
            return whole
        return blocks.row([whole, blocks.stack(self._notes(self.frame.side_notes, []), _GAP)], SIDE_GAP, 0.5)

    def _notes(self, width: float, bars: Sequence[Block]) -> list[Block]:
        notes = self.notes
        assert notes
        parts = [_heading(width, notes.title, notes.heading, bars)]
        if notes.values:
            parts.append(columns.packed(notes.values, width))
        if notes.remarks:
            parts.append(blocks.stack([blocks.paragraph(remark, width, SMALL) for remark in notes.remarks]))
        return parts


def _scales_in(block: Block) -> Iterator[float]:
    """Of each point and dimension that is drawn in a wall's axes."""
    for mark in block.marks:
        whole = mark.meaning.whole if mark.meaning else None
        if isinstance(whole, Length | WallAxes) and whole.unit:
            yield float(f"{mm_in_unit() / whole.unit:.12g}")
    for _, part in block.parts:
        yield from _scales_in(part)


def _heading(width: float, title: str, heading: Text, bars: Sequence[Block]) -> Block:
    """The user's title over the figure's heading, with the bars at the right edge or under them."""
    lines = [(bold(heading), _TITLE_SIZE)]
    if title:
        lines = [(literal(title, bold=True), _TITLE_SIZE), (heading, BODY)]
    bar = blocks.stack([blocks.space(height=0.4), *bars], 0.5, align=1)
    room = width - bar.box.width - SIDE_GAP
    if room < _NARROWEST_HEADING or not bars:
        return blocks.stack([*(blocks.paragraph(text, width, size) for text, size in lines), bar])
    names = blocks.stack([blocks.paragraph(text, room, size) for text, size in lines])
    return blocks.row([names, bar], width - names.box.width - bar.box.width)
