"""A placed figure with what stands round it, bound as one sheet or as several pages."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property

from poncelet.errors import Notice
from poncelet.figures.layout import columns, scales
from poncelet.figures.layout.frame import MARGIN, SIDE_GAP
from poncelet.figures.layout.pages import paginated
from poncelet.figures.layout.placing import finished
from poncelet.figures.layout.scaling import ROUNDING, Scaled, smallest_legible
from poncelet.figures.layout.subject import clashes
from poncelet.figures.layout.view import mm_in_unit
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.marks import Sheet, depth
from poncelet.sheet.meanings import Length, WallAxes
from poncelet.sheet.style import BODY, SMALL
from poncelet.words.text import Text, bold, literal, plain
from poncelet.words.units import current_system

# In mm:
_SIZE_ROUNDING = 0.01
_LANDSCAPE = 240  # on a wider sheet the control bar shares the heading's row
_NARROWEST_HEADING = 55  # with less room beside the scale bar, the heading goes over it
_GAP = 1.6  # between the parts of a sheet
_TITLE_SIZE = BODY + 0.3


class Bound:
    """One figure at one scale. Its labels are placed only when its sheet is asked for."""

    def __init__(self, scaled: Scaled) -> None:
        self.scaled, self.desk, self.figure, self.scale = scaled, scaled.desk, scaled.figure, scaled.scale
        self.frame, self._width = scaled.desk.frame, scaled.width
        self._barred = (self.scale or self.figure.scale) if self.desk.options.values else None  # by the bar

    @property
    def is_legible(self) -> bool:
        return not self.scale or self.scale <= smallest_legible(self.frame, self.figure.size)

    @property
    def smallest(self) -> float:
        """The scale past which it is not worth shrinking."""
        legible, least = smallest_legible(self.frame, self.figure.size), self.figure.least
        return min(legible, mm_in_unit() * self.figure.size / least) if least else legible

    @property
    def is_too_small(self) -> bool:
        return (self.scale or 0) > self.smallest + ROUNDING

    @property
    def leaves_no_room(self) -> bool:
        """Whether its notes alone rule out a single sheet, which is known before any label is placed."""
        if not self.desk.has_notes or self.figure.framed:
            return False
        notes = blocks.stack(self._notes(self.frame.side_notes or self._width, []), _GAP).box.height
        lowest = self.scaled.wall * self.scale / self.smallest if self.scale else 0
        return notes + (0 if self.frame.side_notes else min(lowest, self.scaled.wall)) > self.frame.height

    @property
    def fits_across(self) -> bool:
        return not self.frame.promised or self.sheet.width <= self.frame.width + _SIZE_ROUNDING

    @property
    def fits_down(self) -> bool:
        return self.sheet.height <= self.frame.height + _SIZE_ROUNDING

    @cached_property
    def _finished(self) -> tuple[Callable[[int | None], Block], list[Notice]]:
        hand = self.desk.hand
        hand.touching, hand.crowded_out, hand.left_out = set(), set(), {}  # those of another try
        return finished(self.scaled), hand.warnings()

    @cached_property
    def body(self) -> Block:
        return self._finished[0](self.desk.options.step)

    @property
    def notices(self) -> list[Notice]:
        """About its labels."""
        return [*self.figure.warnings, *self._finished[1], *clashes(self.body, self.desk.options.lang)]

    @cached_property
    def sheet(self) -> Sheet:
        """All of it, however tall."""
        return self._bound(self.body if self.figure.framed else self._whole(self.body))

    def pages(self) -> list[Sheet] | None:
        """Of the frame's height. None if it cannot be."""
        sheets = [self._bound(page) for page in self._parted(self.body) or ()]
        return sheets if sheets and all(sheet.height <= self.frame.height for sheet in sheets) else None

    def frames(self) -> list[Sheet]:
        """One for each of its steps."""
        body = self._finished[0]
        return [self._bound(self._whole(body(n))) for n in range(1, len(self.figure.captions) + 1)]

    def _bound(self, content: Block) -> Sheet:
        """With its margin and metadata."""
        desk, figure, box = self.desk, self.figure, content.box.grown(MARGIN)
        height = min(math.ceil(box.height), max(box.height, desk.frame.height))
        marks = content.flattened(complex(-box.left, height - box.top))
        scale = self.scale or figure.scale
        said = " ".join(plain(text).rstrip(".") + "." for text in (figure.heading, *figure.remarks))
        return Sheet(
            width=round(box.width, 3),
            height=round(height, 3),
            marks=tuple(sorted(marks, key=lambda mark: (depth(mark), mark.step))),
            scale=scale and desk.stated(scale),
            style=desk.options.style,
            lang=desk.options.lang,
            title=figure.title or plain(figure.heading),
            description=said + figure.summary,
            source=figure.source,
            captions=tuple(map(plain, figure.captions)),
            units=current_system().name,
        )

    def _whole(self, body: Block) -> Block:
        """On one sheet, however tall."""
        scale = self._scale_of(body, self._barred)
        if self.frame.side_notes or not self.desk.has_notes:
            return self._with_foot(blocks.stack([body, *self._under()], _GAP), (), scale)
        bars, last = self._bars(scale), []
        if self._width <= _LANDSCAPE and self.frame.is_printed and bars:
            last = [bars.pop()]
        rule = [blocks.space(height=1.5), blocks.rule(self._width)]
        return blocks.stack([body, *rule, *self._notes(self._width, bars), *last], _GAP)

    def _parted(self, body: Block) -> list[Block] | None:
        """In pages of the frame's height, each with its number and bars. None if a part is too tall."""
        foot = self._foot(self._number(1, 1), self._barred).box.height + _GAP
        parts = paginated(
            blocks.stack([body, *self._under()], 2 * _GAP), self.frame.height - 2 * MARGIN - foot
        )
        if not parts:
            return None
        if len(parts) == 1:
            return [self._with_foot(parts[0], (), self._scale_of(body, self._barred))]
        # A figure with no wall in it, as of a silo, opens with the drawing that is to scale.
        has_walls, pages = any(_scales_in(body)), []
        for number, part in enumerate(parts, 1):
            without_walls = self._barred if number == 1 and not has_walls else None
            pages.append(
                self._with_foot(part, self._number(number, len(parts)), self._scale_of(part, without_walls))
            )
        return pages

    def _scale_of(self, page: Block, without_walls: float | None) -> float | None:
        """For a bar that is true of the page. Of several it is the sheet's: the rest state theirs."""
        if not self._barred:
            return None
        others = set()
        for scale in _scales_in(page):
            if math.isclose(scale, self._barred):
                return self._barred
            others.add(scale)
        if not others:
            return without_walls
        return others.pop() if len(others) == 1 else None

    def _number(self, number: int, count: int) -> Text:
        return self.desk.words("figure.page", number=number, count=count)

    def _under(self) -> list[Block]:
        """What stands between the body and the foot, on a sheet that has one."""
        if self.desk.has_notes and not self.frame.side_notes:
            return [blocks.stack([blocks.rule(self._width), *self._notes(self._width, [])], _GAP)]
        lines = [*self.figure.brief, *self.figure.cautions] if self.desk.options.notes == "brief" else []
        return [blocks.paragraph(line, self._width) for line in lines]

    def _bars(self, scale: float | None) -> list[Block]:
        bars = [(self.figure.bar or self.desk.scale_bar)(scale)] if scale else []
        if self.frame.is_printed and self.desk.options.values:
            bars.append(scales.control_bar(self.desk.words))
        return bars

    def _foot(self, page: Text, scale: float | None) -> Block:
        """The page's number, and the bars."""
        parts = [blocks.text_line(page, SMALL, "grey")] if page else []
        parts += self._bars(scale)
        return blocks.flow(parts, self._width, widest_gap=self._width) if parts else blocks.space()

    def _with_foot(self, body: Block, page: Text, scale: float | None) -> Block:
        """And with the notes beside it, if that is their place."""
        full_width = blocks.stack([blocks.space(self._width), body])
        whole = blocks.stack([full_width, self._foot(page, scale)], _GAP, align=1)
        if not self.frame.side_notes:
            return whole
        return blocks.row([whole, blocks.stack(self._notes(self.frame.side_notes, []), _GAP)], SIDE_GAP, 0.5)

    def _notes(self, width: float, bars: Sequence[Block]) -> list[Block]:
        figure = self.figure
        parts = [_heading(width, figure.title, figure.heading, bars)]
        if figure.values:
            parts.append(columns.packed(figure.values, width))
        if remarks := [*figure.remarks, *figure.cautions]:
            parts.append(blocks.stack([blocks.paragraph(remark, width, SMALL) for remark in remarks]))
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
