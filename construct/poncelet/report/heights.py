"""Estimates of how tall the parts of a note will be set, in mm."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from poncelet.report.document import Document, Figure, Formula, Heading, Items, Paragraph, Part, Table
from poncelet.report.formulas import nodes
from poncelet.report.formulas.lines import break_lines
from poncelet.report.page import BLOCK, PAGES
from poncelet.report.writers import layout
from poncelet.words import Words
from poncelet.words.text import Text

_LINE = 1.15  # of Times New Roman, in ems
_NARROWER = 0.875  # is Times New Roman than the font that is measured
# Ems that each adds to a line of text, as LibreOffice sets them.
_EQUATION, _FRACTION, _ROOT, _POWER_OF_FRACTION = 0.13, 1.48, 0.15, 0.85
_UNDER_TABLE, _RULE = 9.5 * layout.POINT, 0.1
_LIST_INDENT = 7.5
_BODY = 11  # points
_AS_PDF = 1.03  # times as tall as in Word, for which the estimates are made


class Style(NamedTuple):
    """In points."""

    size: float
    bold: bool
    before: float
    after: float


STYLES = {
    "Normal": Style(_BODY, False, 0, 6),
    "Title": Style(20, True, 0, 4),
    "Subtitle": Style(12, False, 0, 8),
    "Heading 1": Style(14, True, 16, 6),
    "Heading 2": Style(12, True, 12, 4),
    "Caption": Style(10, False, 6, 6),
    "List Bullet": Style(_BODY, False, 0, 4),
    "List Number": Style(_BODY, False, 0, 4),
    "Header": Style(8, False, 0, 0),
    "Footer": Style(8, False, 0, 0),
    "Field Label": Style(8, False, 2, 0),
    "Field Value": Style(_BODY, False, 0, 3),
    "Figure Remark": Style(9, False, 0, 6),
    "Caution": Style(_BODY, False, 6, 8),
    "Figure": Style(_BODY, False, 8, 0),
    "Formula": Style(layout.TYPE_SIZE, False, 2, 6),
    "Table Text": Style(10, False, 2, 2),
}


def room_left(document: Document, parts: Sequence[Part], pages: int) -> float:
    """On its first pages, after its title and its own parts and then these, whichever format it takes."""
    words = Words(document.lang)
    taken = title_height(document) + sum(sum(heights(part, words)) for part in (*document.parts, *parts))
    return pages * PAGES[document.paper].text_height - taken * _AS_PDF


def heights(part: Part, words: Words) -> list[float]:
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


def title_height(document: Document) -> float:
    height = _paragraph(document.title, "Title") + _paragraph(document.subtitle, "Subtitle") + _UNDER_TABLE
    for row in document.title_block:
        width = BLOCK / len(row) - 2 * layout.CELL_PADDING
        value = max(_paragraph(field.value, "Field Value", width) for field in row)
        height += max(_paragraph((), "Field Label") + value, layout.least_height(row))
    return height
