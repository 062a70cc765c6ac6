"""What a wedge figure can afford on its page: the drawing comes first, and the rest gives way."""

from collections.abc import Callable, Sequence

from poncelet.figures.layout.composer import Composer
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.marks import Sheet

NARROW, COLUMN = 130, 100  # mm across, under which a figure is drawn more sparely, and more sparely still
GAP = 3  # mm under a drawing
_DRAWING_SHARE, _AMPLE_DRAWING = 0.36, 75  # of the page's height, and in mm: the lesser is kept for it
_LEAST_DRAWING = 74  # mm


def is_short(composer: Composer) -> bool:
    """Whether the page is as low as a slide, which has no room to explain the method."""
    return composer.frame.height < NARROW


def affordable(
    composer: Composer, choices: Sequence[list[Block]], sheet: Callable[[Block], Sheet]
) -> list[Block]:
    """The first of the `choices` to go under a drawing that leaves it room on one page, or else the last."""
    frame = composer.frame
    if not frame.promised:
        return choices[0]
    kept = max(min(_DRAWING_SHARE * frame.height, _AMPLE_DRAWING), _LEAST_DRAWING)
    for choice in choices[:-1]:
        if sheet(blocks.stack([blocks.space(height=kept), *choice], GAP)).height <= frame.height:
            return choice
    return choices[-1]
