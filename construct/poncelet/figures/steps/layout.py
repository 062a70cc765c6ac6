"""The sheet of steps: a grid of panels, or one frame."""

from collections.abc import Sequence
from itertools import chain
from typing import NamedTuple

from msgspec import structs

from poncelet.figures.layout import notes
from poncelet.figures.layout.composer import Composer
from poncelet.figures.steps.restyling import as_at
from poncelet.figures.steps.staging import GUTTER, Staged, panel_width
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.marks import Box, Label, Mark, Sheet, polar
from poncelet.sheet.style import BODY, SMALL
from poncelet.sheet.text.glyphs import set_text
from poncelet.statics.results import Solution, sides_of
from poncelet.words.text import Text, plain

# In mm of paper.
_WIDTH_ROUNDING = 0.01  # two panels of just half the width must still share a row


def steps_sheet(
    composer: Composer, solution: Solution, sequences: Sequence[Staged], step: int | None
) -> Sheet:
    columns = notes.given_columns(composer, solution.problem)
    named = sum(len(side.faces) for side in sides_of(solution).values()) > 1
    captions = [
        composer.words("figure.within", name=sequence.heading, caption=text) if named else text
        for sequence in sequences
        for text in sequence.captions
    ]
    if step:
        body = _frame(composer, sequences, captions, step)
    else:
        body = _grid(composer, sequences, named)
        columns += [notes.total(composer, side, result) for side, result in sides_of(solution).items()]
    scales = [sequence.own_scale for sequence in sequences for _ in sequence.captions]
    heading = composer.words(f"{solution.problem.side}.steps")
    sheet = composer.sheet(body, heading, columns, bar_scale=scales[step - 1] if step else None)
    return structs.replace(sheet, captions=tuple(map(plain, captions)))


def _frame(composer: Composer, sequences: Sequence[Staged], texts: Sequence[Text], wanted: int) -> Block:
    """Padded to the largest of all frames, so that they can be flipped through."""
    stages = [(sequence, step) for sequence in sequences for step in range(1, len(sequence.captions) + 1)]
    numbered = (
        composer.words("figure.step_of", number=n, count=len(texts), caption=text)
        for n, text in enumerate(texts, 1)
    )
    captions = [blocks.paragraph(text, composer.width, BODY + 0.3) for text in numbered]
    sequence, step = stages[wanted - 1]
    drawing = as_at(sequence.drawing, step, wanted - step)
    tallest = max(other.drawing.box.height for other in sequences)
    return blocks.stack(
        [
            _padded(drawing, tallest, 0.5),
            _padded(captions[wanted - 1], max(caption.box.height for caption in captions)),
        ],
        2,
    )


def _padded(block: Block, height: float, share_above: float = 0) -> Block:
    top = block.box.top + share_above * (height - block.box.height)
    return structs.replace(block, box=block.box._replace(top=top, bottom=top - height))


class _Cell(NamedTuple):
    caption: Text
    drawing: Block


def _grid(composer: Composer, sequences: Sequence[Staged], named: bool) -> Block:
    """One stack of rows, so that a page may end after any. A heading is part of the first row under it."""
    runs: list[list[_Cell]] = []
    done = 0
    for sequence in sequences:
        if named or not runs:
            runs.append([])
        across = _inked([sequence.drawing])
        drawing = structs.replace(
            sequence.drawing, box=sequence.drawing.box._replace(left=across.left, right=across.right)
        )
        for step, caption in enumerate(sequence.captions, 1):
            text = composer.words("figure.step", number=done + step, caption=caption)
            if sequence.own_scale:  # its heading may stand on another page, over another scale bar
                text = composer.words(
                    "figure.step_scale", caption=text, scale=composer.stated(sequence.own_scale)
                )
            runs[-1].append(_Cell(text, as_at(drawing, step, done)))
        done += len(sequence.captions)
    rows = []
    for sequence, cells in zip(sequences, runs, strict=False):
        width = panel_width(composer, max(cell.drawing.box.width for cell in cells) - _WIDTH_ROUNDING)
        columns = round((composer.width + GUTTER) / (width + GUTTER))
        first, *rest = (
            _row(cells[start : start + columns], width) for start in range(0, len(cells), columns)
        )
        rows += [composer.panel(first, sequence.heading) if named else first, *rest]
    return blocks.stack(rows, GUTTER)


def _row(cells: Sequence[_Cell], width: float) -> Block:
    """Early steps need less height than the finished drawing. Walls stand level with one another."""
    used = _inked([cell.drawing for cell in cells])
    captions = [blocks.paragraph(cell.caption, width - 2, SMALL) for cell in cells]
    tallest = max(caption.box.height for caption in captions)
    panels = []
    for caption, (_, drawing) in zip(captions, cells, strict=True):
        left = drawing.box.centre.real - width / 2
        cropped = structs.replace(drawing, box=Box(left, used.bottom - 1, left + width, used.top + 1))
        panel = blocks.stack([_padded(caption, tallest), cropped], 1)
        panels.append(Block(panel.box, tuple(panel.flattened())))  # so that no page parts the two
    return blocks.row(panels, GUTTER)


def _inked(drawings: Sequence[Block]) -> Box:
    return Box.around([point for drawing in drawings for mark in drawing.marks for point in _reach(mark)])


def _reach(mark: Mark) -> Sequence[complex]:
    if isinstance(mark, Label):
        return [
            mark.at + corner * polar(1, mark.angle) for corner in set_text(mark.text, mark.size).ink.corners
        ]
    return list(chain.from_iterable(mark.paths))
