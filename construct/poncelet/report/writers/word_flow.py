"""Where the figures of a Word document stand.

Word cannot float a figure to the next page, and lays the pages out only when the file is opened. So the
heights are estimated here, and a figure that would leave a gap is drawn smaller or put after the text that
fills the gap. No page is broken by hand, so the document can still be edited. Sizes are in mm.
"""

from collections import deque
from itertools import pairwise

from poncelet.report.document import Document, Figure, Heading, Part, Table
from poncelet.report.heights import STYLES, heights, title_height
from poncelet.report.page import PAGES
from poncelet.report.writers import layout
from poncelet.words import Words

_DOUBT = 18  # by which an estimate may be out: a figure is put on a page only with so much to spare
_SMALL_GAP = 15  # that may be left at the foot of a page
_OVERHANG = 2.5  # the space under a page's last paragraph needs no room


def arranged(document: Document) -> list[Part]:
    flow = _Flow(document)
    waiting: deque[Figure] = deque()
    lead: list[Part] = []  # headings, which stay with what follows them
    for part in document.parts:
        if layout.leads_on(part):
            lead.append(part)
        elif not isinstance(part, Figure):
            while waiting and flow.would_turn(lead, part):
                flow.add([], waiting.popleft())
            flow.add(lead, part)
            lead = []
            while waiting and flow.add_without_gap([], waiting[0]):
                waiting.popleft()
        elif not waiting and flow.add_without_gap(lead, part):
            lead = []
        else:
            waiting.append(part)
    return [*flow.parts, *lead, *waiting]


class _Flow:
    def __init__(self, document: Document) -> None:
        self.parts: list[Part] = []
        self._words, self._page = Words(document.lang), PAGES[document.paper].text_height
        self._room = self._page - title_height(document)

    def would_turn(self, lead: list[Part], part: Part) -> bool:
        """Whether the part would start on the next page."""
        return self._pieces(lead, part)[0] > self._room + _OVERHANG

    def add(self, lead: list[Part], part: Part) -> None:
        for height in self._pieces(lead, part):
            self._room = (self._room if height <= self._room + _OVERHANG else self._page) - height
        self.parts += [*lead, part]

    def add_without_gap(self, lead: list[Part], figure: Figure) -> bool:
        """False if it would leave a gap here."""
        (height,) = self._pieces(lead, figure)
        lacking = height + _DOUBT - self._room
        stays = lacking <= 0 or self._room <= _SMALL_GAP
        fitting = figure if stays else layout.drawn_for(figure, figure.sheet.height - lacking)
        if fitting:
            self.add(lead, fitting)
        return fitting is not None

    def _pieces(self, lead: list[Part], part: Part) -> list[float]:
        first, *others = heights(part, self._words)
        shared = sum(_shared_space(*pair) for pair in pairwise([*self.parts[-1:], *lead, part]))
        return [first + sum(sum(heights(each, self._words)) for each in lead) - shared, *others]


def _shared_space(before: Part, part: Part) -> float:
    """Of the space under one paragraph and that over the next, only the larger counts."""
    spaced = isinstance(part, Heading | Figure) or (isinstance(part, Table) and bool(part.caption))
    return STYLES["Normal"].after * layout.POINT if spaced and not isinstance(before, Table) else 0
