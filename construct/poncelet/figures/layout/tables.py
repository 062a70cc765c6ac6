"""Ruled tables that are spread across a width, and wrap or part where it is narrow. Sizes are in mm."""

from collections.abc import Sequence

from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.style import SMALL
from poncelet.sheet.text.glyphs import set_text
from poncelet.words.text import Text, literal, plain

Rows = Sequence[Sequence[Text]]

_NARROWEST_GAP, _WIDEST_GAP = 2, 45  # between columns
_NARROWEST_HEADING, _NARROWEST_NAME = 15.5, 25.0  # to which they are wrapped: the longest word of each
_ROW_GAP, _PART_GAP = 0.5, 2
_ROUNDING = 1e-6  # so that a table that just fills the width is not parted


def within(rows: Rows, aligns: Sequence[float], width: float, gap: float = 4) -> Block:
    """A plain table if that fits, and otherwise a ruled one, which wraps."""
    table = blocks.table(rows, aligns, SMALL, gap)
    return table if table.box.width <= width else ruled(rows, width)


def ruled(rows: Rows, width: float, *, total: bool = False) -> Block:
    """The first row heads the columns, and the first column names the rows. A `total` is ruled off.

    If it is too wide even when wrapped, the values go in two halves, one under the other.
    """
    widths = _widths(rows, width)
    if _spare(widths, width) < 0 and len(widths) > 2:
        middle = (len(widths) + 1) // 2
        halves = [row[:middle] for row in rows], [[row[0], *row[middle:]] for row in rows]
        return blocks.stack([ruled(half, width, total=total) for half in halves], _PART_GAP)
    gap = min((width - sum(widths)) / (len(widths) - 1), _WIDEST_GAP)
    head, *lines = (_row(row, widths, gap) for row in rows)
    rule = blocks.rule(head.box.width)
    lines.insert(len(lines) - 1 if total else len(lines), rule)
    return blocks.stack([head, rule, *lines], _ROW_GAP)


def _widths(rows: Rows, width: float) -> list[float]:
    """Of the columns: as they come, or else with the headings wrapped, and then the names."""
    cells = [[_advance(cell) for cell in column] for column in zip(*rows, strict=True)]
    natural = [max(column) for column in cells]
    if _spare(natural, width) >= 0:
        return natural
    narrowest = [max(_NARROWEST_HEADING, _longest_word(heading)) for heading in rows[0][1:]]
    values = [
        max(min(heading, least), *rest) for least, (heading, *rest) in zip(narrowest, cells[1:], strict=True)
    ]
    left = _spare([0, *values], width)
    return [min(natural[0], max(left - _ROUNDING, _NARROWEST_NAME)), *values]


def _advance(text: Text) -> float:
    setting = set_text(text, SMALL)
    return max(setting.advance, setting.ink.right)


def _longest_word(text: Text) -> float:
    return max((_advance(literal(word)) for word in plain(text).split()), default=0.0)


def _spare(widths: Sequence[float], width: float) -> float:
    return width - sum(widths) - _NARROWEST_GAP * (len(widths) - 1)


def _row(cells: Sequence[Text], widths: Sequence[float], gap: float) -> Block:
    """The name flush left, the values flush right and level with its last line."""
    padded = []
    for index, (cell, width) in enumerate(zip(cells, widths, strict=True)):
        text = blocks.paragraph(cell, width, SMALL)
        lines = [line for _, line in text.parts] or [text]
        padded.append(blocks.stack([blocks.space(width), *lines], align=min(index, 1)))
    return blocks.row(padded, gap, align=1)
