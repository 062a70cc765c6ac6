"""Finished pieces of a sheet, and setting them above and beside one another."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from msgspec import Struct

from poncelet.sheet.marks import Box, Label, Mark, Stroke, polar
from poncelet.sheet.style import BODY, RULE
from poncelet.sheet.text.breaking import broken
from poncelet.sheet.text.glyphs import set_text
from poncelet.words.text import Text, plain

LEADING = 1.42  # a line's height, in type sizes
_DESCENT = 0.42  # the part of it under the baseline
_NUMBERED = re.compile(r"\d+[.)] ")
_INK_MARGIN = 0.1  # mm kept round ink that outgrows its line


class Block(Struct, frozen=True):
    """Marks and other blocks, each at an offset, within a box."""

    box: Box
    marks: tuple[Mark, ...] = ()
    parts: tuple[tuple[complex, "Block"], ...] = ()

    def flattened(self, offset: complex = 0j) -> Iterator[Mark]:
        for mark in self.marks:
            yield mark.moved(offset)
        for shift, part in self.parts:
            yield from part.flattened(offset + shift)


def _with_corner_at(block: Block, top_left: complex) -> tuple[complex, Block]:
    return top_left - complex(block.box.left, block.box.top), block


def inked(marks: Iterable[Mark]) -> Box:
    """Round all that the marks cover."""
    points: list[complex] = []
    for mark in marks:
        if isinstance(mark, Label):
            corners = set_text(mark.text, mark.size).ink.corners
            points += [mark.at + corner * polar(1, mark.angle) for corner in corners]
        else:
            points += chain.from_iterable(mark.paths)
    return Box.around(points or [0j])


def cropped(block: Block) -> Block:
    """In one piece, without the blank room round it."""
    marks = tuple(block.flattened())
    return Block(inked(marks), marks)


def space(width: float = 0, height: float = 0) -> Block:
    return Block(Box(0, -height, width, 0))


def rule(width: float) -> Block:
    return Block(Box(0, 0, width, 0), (Stroke(((0j, complex(width)),), RULE),))


def stack(blocks: Sequence[Block], gap: float = 0, align: float = 0) -> Block:
    """One under another: flush left (`align` 0), centred (0.5) or flush right (1)."""
    width = max((block.box.width for block in blocks), default=0)
    parts, y = [], 0.0
    for block in blocks:
        parts.append(_with_corner_at(block, complex(align * (width - block.box.width), y)))
        y -= block.box.height + gap
    return Block(Box(0, min(y + gap, 0), width, 0), (), tuple(parts))


def row(blocks: Sequence[Block], gap: float = 0, align: float = 0) -> Block:
    """Side by side: level at the top (`align` 0), the middle (0.5) or the bottom (1)."""
    height = max(block.box.height for block in blocks)
    parts, x = [], 0.0
    for block in blocks:
        parts.append(_with_corner_at(block, complex(x, -align * (height - block.box.height))))
        x += block.box.width + gap
    return Block(Box(0, -height, x - gap, 0), (), tuple(parts))


def flow(blocks: Sequence[Block], width: float, gap: float = 6, widest_gap: float = 16) -> Block:
    """Columns spread across `width`, going on to a new row when they must."""
    rows: list[list[Block]] = [[]]
    for block in blocks:
        if rows[-1] and sum(other.box.width + gap for other in rows[-1]) + block.box.width > width:
            rows.append([])
        rows[-1].append(block)
    spare = [(width - sum(block.box.width for block in line)) / max(len(line) - 1, 1) for line in rows]
    return stack([row(line, min(free, widest_gap)) for line, free in zip(rows, spare, strict=True)], 2)


def text_line(text: Text, size: float = BODY, ink: str = "black") -> Block:
    setting = set_text(text, size)
    ink_box = setting.ink
    # Stacked accents and the like may outgrow the line.
    bottom = min(-_DESCENT * size, ink_box.bottom - _INK_MARGIN)
    top = max((LEADING - _DESCENT) * size, ink_box.top + _INK_MARGIN)
    box = Box(0, bottom, max(setting.advance, ink_box.right), top)
    return Block(box, (Label(text, 0j, size, ink),) if text else ())


def paragraph(text: Text, width: float, size: float = BODY, ink: str = "black") -> Block:
    if set_text(text, size).advance <= width:
        return text_line(text, size, ink)
    number = _NUMBERED.match(plain(text))  # its lines hang clear of it
    indent = set_text((text[0]._replace(text=number[0]),), size).advance if number else 0
    first, *rest = (text_line(line, size, ink) for line in broken(text, width - indent, size))
    return stack([first, *(Block(line.box._replace(left=-indent), line.marks) for line in rest)])


def table(
    rows: Sequence[Sequence[Text]], aligns: Sequence[float], size: float = BODY, gap: float = 4
) -> Block:
    """Columns of text, each flush left (0), centred (0.5) or flush right (1)."""
    columns = zip(aligns, zip(*rows, strict=True), strict=True)
    return row(
        [stack([text_line(cell, size) for cell in cells], align=align) for align, cells in columns], gap
    )
