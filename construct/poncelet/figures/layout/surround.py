"""What stands round a drawing: heading, bars, values, remarks and the page number. Sizes are in mm."""

from collections.abc import Sequence
from typing import NamedTuple

from poncelet.figures.layout import columns, scales
from poncelet.figures.layout.frame import MARGIN, SIDE_GAP, Frame
from poncelet.figures.layout.pages import paginated
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.style import BODY, SMALL
from poncelet.words import Words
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
    scale_bar: Block | None
    notes: Notes | None  # None for a bare or a brief figure
    brief: Sequence[Text]

    def whole(self, body: Block) -> Block:
        """On one sheet, however tall."""
        if self.frame.side_notes or not self.notes:
            return self._with_foot(blocks.stack([body, *self._under()], _GAP), ())
        bars, last = self._bars(), []
        if self.width <= _LANDSCAPE and self.frame.is_printed:
            last = [bars.pop()]
        rule = [blocks.space(height=1.5), blocks.rule(self.width)]
        return blocks.stack([body, *rule, *self._notes(self.width, bars), *last], _GAP)

    def pages(self, body: Block) -> list[Block] | None:
        """In pages of the frame's height, each with its number and bars. None if a part is too tall."""
        foot = self._foot(self._number(1, 1)).box.height + _GAP
        parts = paginated(
            blocks.stack([body, *self._under()], 2 * _GAP), self.frame.height - 2 * MARGIN - foot
        )
        if not parts:
            return None
        if len(parts) == 1:
            return [self._with_foot(parts[0], ())]
        return [self._with_foot(part, self._number(n, len(parts))) for n, part in enumerate(parts, 1)]

    def _number(self, number: int, count: int) -> Text:
        return self.words("figure.page", number=number, count=count)

    def _under(self) -> list[Block]:
        """What stands between the body and the foot, on a sheet that has one."""
        if self.notes and not self.frame.side_notes:
            return [blocks.stack([blocks.rule(self.width), *self._notes(self.width, [])], _GAP)]
        return [blocks.paragraph(line, self.width) for line in self.brief]

    def _bars(self) -> list[Block]:
        bars = [self.scale_bar] if self.scale_bar else []
        return [*bars, scales.control_bar(self.words)] if self.frame.is_printed else bars

    def _foot(self, page: Text) -> Block:
        """The page's number, and the bars."""
        parts = [blocks.text_line(page, SMALL, "grey")] if page else []
        parts += self._bars()
        return blocks.flow(parts, self.width, widest_gap=self.width) if parts else blocks.space()

    def _with_foot(self, body: Block, page: Text) -> Block:
        """And with the notes beside it, if that is their place."""
        full_width = blocks.stack([blocks.space(self.width), body])
        whole = blocks.stack([full_width, self._foot(page)], _GAP, align=1)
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
