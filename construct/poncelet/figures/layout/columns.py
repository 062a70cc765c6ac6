"""Headed lists of values, packed across a width with as little room wasted as may be."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise

from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.style import SMALL
from poncelet.sheet.text.glyphs import set_text
from poncelet.words.text import Text

# In mm:
_GAP, _WIDEST_GAP, _GAP_UNDER = 6.0, 16.0, 2.0
_NARROWEST = 42.0  # lines are not broken to less
_COST_OF_BREAKING = 1.0  # of height that breaking lines must save, to be worth it
_WIDE = 0.6  # of the whole width; such a block takes a row of its own, under the rest
_BETWEEN_STATEMENTS = "  "  # as the catalogues set two values on one line
_MOST_STACKS, _MOST_PACKED = 5, 8


class Column(Block, frozen=True):
    """It keeps its words, so that it can be set again narrower."""

    heading: Text = ()
    lines: tuple[Text, ...] = ()


def column(heading: Text, lines: Sequence[Text], width: float) -> Column:
    title = blocks.paragraph(heading, width, SMALL, "grey")
    whole = blocks.stack([title, *(_parted(line, width) for line in lines)])
    return Column(whole.box, whole.marks, whole.parts, heading, tuple(lines))


def _parted(line: Text, width: float) -> Block:
    """A line that must be broken parts between its statements if it can, at the last gap that will do."""
    is_too_long = set_text(line, SMALL).advance > width
    for index, run in reversed(list(enumerate(line))) if is_too_long else ():
        before, gap, after = run.text.rpartition(_BETWEEN_STATEMENTS)
        halves = (*line[:index], run._replace(text=before)), (run._replace(text=after), *line[index + 1 :])
        if gap and max(set_text(half, SMALL).advance for half in halves) <= width:
            return blocks.stack([blocks.text_line(half, SMALL) for half in halves])
    return blocks.paragraph(line, width, SMALL)


def _spread(alone: Column, width: float) -> Block:
    """A list with a row to itself runs down and then across, to leave no hole beside it."""
    lines = [blocks.text_line(line, SMALL) for line in alone.lines]
    for depth in range(math.ceil(len(lines) / _MOST_STACKS), len(lines)):
        stacks = [blocks.stack(lines[first : first + depth]) for first in range(0, len(lines), depth)]
        strands_a_line = depth > 1 and len(stacks) == 2 and len(lines) == depth + 1
        if not strands_a_line and sum(stack.box.width + _GAP for stack in stacks) - _GAP <= width:
            return blocks.stack(
                [blocks.paragraph(alone.heading, width, SMALL, "grey"), _across(stacks, width)]
            )
    return _narrowed(alone, width)


def packed(columns: Sequence[Block], width: float) -> Block:
    """In their order, down and then across, in the stacks that leave the whole lowest."""
    if len(columns) == 1 and isinstance(columns[0], Column) and columns[0].lines:
        return _spread(columns[0], width)
    if sum(block.box.width + _GAP for block in columns) - _GAP <= width:
        return _across(columns, width)
    if len(columns) > _MOST_PACKED:
        return blocks.flow([_narrowed(block, width) for block in columns], width)
    ways = list(_packings(columns, width))
    wide = [block for block in columns if block.box.width > _WIDE * width]
    narrow = [block for block in columns if block.box.width <= _WIDE * width]
    if wide and columns[0].box.width <= _WIDE * width:
        rows = blocks.stack([packed(narrow, width), *(_narrowed(block, width) for block in wide)], _GAP_UNDER)
        ways.insert(0, (rows.box.height, rows))
    return min(ways, key=lambda way: way[0])[1]


def _packings(columns: Sequence[Block], width: float) -> Iterator[tuple[float, Block]]:
    """Each way to part the columns into stacks that fit, with its cost."""
    for count in range(min(len(columns), _MOST_STACKS), 0, -1):
        for cuts in combinations(range(1, len(columns)), count - 1):
            groups = [columns[start:end] for start, end in pairwise((0, *cuts, len(columns)))]
            natural = [max(block.box.width for block in group) for group in groups]
            limit = _common_limit(natural, width - _GAP * (count - 1))
            broken = limit < max(natural)
            if broken and limit < _NARROWEST and count > 1:
                continue
            stacks = [
                blocks.stack([_narrowed(block, limit) for block in group], _GAP_UNDER) for group in groups
            ]
            if count == 1 or sum(stack.box.width + _GAP for stack in stacks) - _GAP <= width:
                whole = _across(stacks, width)
                yield whole.box.height + (_COST_OF_BREAKING if broken else 0), whole


def _common_limit(widths: Sequence[float], room: float) -> float:
    """The width to which the widest must be cut for all to fit in `room`."""
    for left, width in zip(range(len(widths), 0, -1), sorted(widths), strict=True):
        if width * left > room:
            return room / left
        room -= width
    return max(widths)


def _narrowed(block: Block, width: float) -> Block:
    if isinstance(block, Column) and block.box.width > width:
        return column(block.heading, block.lines, width)
    return block


def _across(stacks: Sequence[Block], width: float) -> Block:
    spare = (width - sum(stack.box.width for stack in stacks)) / max(len(stacks) - 1, 1)
    return blocks.row(stacks, min(spare, _WIDEST_GAP))
