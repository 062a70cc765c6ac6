"""Breaking a tall stack of blocks into pages, between its rows."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from poncelet.sheet.blocks import Block
from poncelet.sheet.marks import Box

_HEADING = 9.0  # mm: a row no taller, over a taller one, is its heading and stays with it
_TOUCHING = 1e-6  # mm by which rounding may make rows overlap


class _Row(NamedTuple):
    offset: complex  # from the whole's origin
    block: Block

    @property
    def top(self) -> float:
        return self.offset.imag + self.block.box.top

    @property
    def bottom(self) -> float:
        return self.offset.imag + self.block.box.bottom


def paginated(content: Block, height: float) -> list[Block] | None:
    """Pages of at most `height`. A stack is opened only if no page can hold it. None if a row is too tall."""
    pages: list[list[_Row]] = [[]]
    for row in _rows(_Row(0j, content), height):
        if row.block.box.height > height:
            return None
        page = pages[-1]
        if page and page[0].top - row.bottom > height:
            pages.append(_heading_taken_off(page, row, height))
        pages[-1].append(row)
    return [_page(rows, content.box) for rows in pages if rows]


def _rows(row: _Row, height: float) -> Iterator[_Row]:
    parts = [_Row(row.offset + shift, part) for shift, part in row.block.parts]
    stacked = all(upper.bottom >= lower.top - _TOUCHING for upper, lower in pairwise(parts))
    if row.block.box.height + _HEADING <= height or row.block.marks or not parts or not stacked:
        yield row
        return
    for part in parts:
        yield from _rows(part, height)


def _heading_taken_off(page: list[_Row], following: _Row, height: float) -> list[_Row]:
    """The low rows at the foot of a full page, if they can go over with the row that they head."""
    taken: list[_Row] = []
    while page and following.block.box.height > _HEADING >= page[-1].block.box.height:
        if page[-1].top - following.bottom > height or page[-1].top - following.top > 2 * _HEADING:
            break
        taken.insert(0, page.pop())
    return taken


def _page(rows: list[_Row], whole: Box) -> Block:
    box = whole._replace(top=rows[0].top, bottom=rows[-1].bottom)
    return Block(box, (), tuple((row.offset, row.block) for row in rows))
