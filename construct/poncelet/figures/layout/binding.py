"""A placed figure with what stands round it, bound as one sheet or as several pages."""

import math
from collections.abc import Callable
from functools import cached_property

from poncelet.errors import Notice
from poncelet.figures.layout.author import clashes
from poncelet.figures.layout.frame import MARGIN
from poncelet.figures.layout.placing import Scaled, finished
from poncelet.figures.layout.scaling import smallest_legible
from poncelet.figures.layout.surround import Notes, Surround
from poncelet.figures.layout.view import mm_in_unit
from poncelet.sheet.blocks import Block
from poncelet.sheet.marks import Sheet, depth
from poncelet.words.text import plain
from poncelet.words.units import current_system

_SIZE_ROUNDING = 0.01  # mm


class Bound:
    """One figure at one scale. Its labels are placed only when its sheet is asked for."""

    def __init__(self, scaled: Scaled) -> None:
        self.scaled, self.desk, self.figure, self.scale = scaled, scaled.desk, scaled.figure, scaled.scale

    @property
    def is_legible(self) -> bool:
        return not self.scale or self.scale <= smallest_legible(self.desk.frame, self.figure.size)

    @property
    def smallest(self) -> float:
        """The scale past which it is not worth shrinking."""
        legible = smallest_legible(self.desk.frame, self.figure.size)
        return (
            min(legible, mm_in_unit() * self.figure.size / self.figure.least)
            if self.figure.least
            else legible
        )

    @property
    def fits_across(self) -> bool:
        return self.sheet.width <= self.desk.frame.width + _SIZE_ROUNDING

    @property
    def fits_down(self) -> bool:
        return self.sheet.height <= self.desk.frame.height + _SIZE_ROUNDING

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
        return self._bound(self.body if self.figure.framed else self._surround().whole(self.body))

    def pages(self) -> list[Sheet] | None:
        """Of the frame's height. None if it cannot be."""
        sheets = [self._bound(page) for page in self._surround().pages(self.body) or ()]
        return sheets if sheets and all(sheet.height <= self.desk.frame.height for sheet in sheets) else None

    def frames(self) -> list[Sheet]:
        """One for each of its steps."""
        body, surround = self._finished[0], self._surround()
        return [self._bound(surround.whole(body(n))) for n in range(1, len(self.figure.captions) + 1)]

    def _surround(self) -> Surround:
        desk, figure = self.desk, self.figure
        notes = Notes(figure.title, figure.heading, figure.values, [*figure.remarks, *figure.cautions])
        brief = [*figure.brief, *figure.cautions] if desk.options.notes == "brief" else []
        bar, full = figure.bar or desk.scale_bar, notes if desk.has_notes else None
        scale = (self.scale or figure.scale) if desk.options.values else None
        return Surround(desk.frame, desk.words, self.scaled.width, scale, bar, full, brief)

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
