"""Where the figures of a Word document stand.

Word cannot float a figure to the next page, and lays the pages out only when the file is opened. So the
heights are estimated here, and a figure that would leave a gap is drawn smaller or put after the text that
fills the gap. No page is broken by hand, so the document can still be edited. Sizes are in mm.
"""

import math
from collections import deque
from itertools import pairwise

from poncelet.report.document import Document, Figure, Formula, Heading, Items, Paragraph, Part, Table
from poncelet.report.formulas import nodes
from poncelet.report.formulas.lines import break_lines
from poncelet.report.page import BLOCK, PAGES
from poncelet.report.writers import layout
from poncelet.report.writers.word_styles import STYLES
from poncelet.words import Words
from poncelet.words.text import Text

_DOUBT = 18  # by which an estimate may be out: a figure is put on a page only with so much to spare
_SMALL_GAP = 15  # that may be left at the foot of a page
_OVERHANG = 2.5  # the space under a page's last paragraph needs no room
_LINE = 1.15  # of Times New Roman, in ems
_NARROWER = 0.875  # is Times New Roman than the font that is measured
# Ems that each adds to a line of text, as LibreOffice sets them.
_EQUATION, _FRACTION, _ROOT, _POWER_OF_FRACTION = 0.13, 1.48, 0.15, 0.85
_UNDER_TABLE, _RULE = 9.5 * layout.POINT, 0.1
_LIST_INDENT = 7.5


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
        self._room = self._page - _title_height(document)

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
        first, *others = _heights(part, self._words)
        shared = sum(_shared_space(*pair) for pair in pairwise([*self.parts[-1:], *lead, part]))
        return [first + sum(sum(_heights(each, self._words)) for each in lead) - shared, *others]


def _shared_space(before: Part, part: Part) -> float:
    """Of the space under one paragraph and that over the next, only the larger counts."""
    spaced = isinstance(part, Heading | Figure) or (isinstance(part, Table) and bool(part.caption))
    return STYLES["Normal"].after * layout.POINT if spaced and not isinstance(before, Table) else 0


def _heights(part: Part, words: Words) -> list[float]:
    """Of the pieces between which a page may break."""
    match part:
        case Heading(text, level):
            return [_paragraph(text, f"Heading {level}")]
        case Paragraph(text, caution):
            return [_paragraph(text, "Caution" if caution else "Normal")]
        case Items(items):
            return [_paragraph(item, "List Number", BLOCK - _LIST_INDENT) for item in items]
        case Table():
            return _table(part)
        case Figure(sheet, caption, remarks):
            under = _paragraph(caption, "Caption") + sum(
                _paragraph(text, "Figure Remark") for text in remarks
            )
            return [_paragraph((), "Figure", lines=0) + sheet.height + under]
    return [_formula(part, words)]


def _paragraph(text: Text, style: str, width: float = BLOCK, lines: int = 1) -> float:
    size, _, before, after = STYLES[style]
    lines = max(math.ceil(layout.advance(text, size) * _NARROWER / width), lines)
    return (before + lines * size * _LINE + after) * layout.POINT


def _table(table: Table) -> list[float]:
    widths = [width - 2 * layout.CELL_PADDING for width in layout.column_widths(table)]

    def height(row: tuple[Text, ...]) -> float:
        return _RULE + max(_paragraph(text, "Table Text", at) for text, at in zip(row, widths, strict=True))

    pieces = [sum(height(table.rows[row]) for row in rows) for rows in layout.kept_together(table)] or [0.0]
    pieces[0] += height(table.header) if table.header else 0
    pieces[0] += _paragraph(table.caption, "Caption") if table.caption else 0
    pieces[-1] += _UNDER_TABLE
    return pieces


def _formula(formula: Formula, words: Words) -> float:
    lines = break_lines(formula, words)[1] or [nodes.row()]
    label = _paragraph(formula.label, "Normal") if formula.label else 0
    em = STYLES["Formula"].size * layout.POINT
    return label + sum(_paragraph((), "Formula") + (_EQUATION + _extra_ems(line)) * em for line in lines)


def _extra_ems(node: nodes.Node) -> float:
    """By which it is taller than a line of text."""
    match node:
        case nodes.Fraction(above, below):
            return _FRACTION + _extra_ems(above) + _extra_ems(below)
        case nodes.Row(items):
            return max(map(_extra_ems, items), default=0)
        case nodes.Root(body):
            return _ROOT + _extra_ems(body)
        case nodes.Power(base):
            extra = _extra_ems(base)
            return extra + _POWER_OF_FRACTION if extra >= _FRACTION else extra
        case nodes.Fence(body=body):
            return _extra_ems(body)
    return 0


def _title_height(document: Document) -> float:
    height = _paragraph(document.title, "Title") + _paragraph(document.subtitle, "Subtitle") + _UNDER_TABLE
    for row in document.title_block:
        width = BLOCK / len(row) - 2 * layout.CELL_PADDING
        value = max(_paragraph(field.value, "Field Value", width) for field in row)
        height += max(_paragraph((), "Field Label") + value, layout.least_height(row))
    return height
