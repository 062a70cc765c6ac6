"""The room that a figure is laid out in. Sizes are in mm."""

from typing import NamedTuple

from poncelet.problem.model import DrawingOptions
from poncelet.problem.output.drawing import PAPERS, SLIDE

TEXT_BLOCK, TEXT_HEIGHT = 170.0, 240.0  # of a book's page, and the size of a figure if none is asked for
MARGIN = 1.5
SIDE_GAP = 6.0  # between a drawing and the notes beside it
LOWEST_WALL = 25.0  # on a lower one the construction cannot be read; a narrow sheet allows less in proportion
_FOOT = 8  # that the scale bar takes under a bare drawing
PAPER_BORDER = 6.0  # which with the figure's own margin is more than printers leave blank
_SLIDE_ZOOM = 1.6  # turns the smallest type, 2.5 mm, into 11 points
_SIDE_NOTES = (62.0, 106.0)  # widths for notes that stand beside the drawing: a list, or room for tables
_LANDSCAPE, _WIDE = 1.3, 190.0  # a frame this much wider than high, and this wide, has room for them


class Frame(NamedTuple):
    """A figure is laid out in `width` by `height`, and then magnified by `zoom`, type and all."""

    width: float = TEXT_BLOCK
    height: float = TEXT_HEIGHT
    promised: bool = False  # the size was asked for, so the sheet never grows past it
    side_notes: float = 0.0  # the width of the notes, if they stand beside the drawing and not under it
    zoom: float = 1.0
    paper: tuple[float, float] | None = None  # the page round it, once magnified
    least_scale: float = 0.0  # no drawing is larger than 1:this, as the whole would not fit

    @property
    def drawing_width(self) -> float:
        beside = self.side_notes + SIDE_GAP if self.side_notes else 0
        return self.width - 2 * MARGIN - beside

    @property
    def drawing_height(self) -> float:
        return self.height - 2 * MARGIN - _FOOT

    @property
    def lowest_wall(self) -> float:
        return LOWEST_WALL * min(self.width / TEXT_BLOCK, 1)

    @property
    def enlargement(self) -> float:
        """How many times larger than a book's page it is, and 1 if it is no larger."""
        return max(min(self.width / TEXT_BLOCK, self.height / TEXT_HEIGHT), 1)

    @property
    def is_landscape(self) -> bool:
        return self.width >= max(_LANDSCAPE * self.height, _WIDE)

    @property
    def is_printed(self) -> bool:
        """On a paper page, which has a control bar."""
        return self.paper is not None and self.zoom == 1


def frames_for(options: DrawingOptions) -> list[Frame]:
    """The ways to use the size that is asked for, the usual one first."""
    if options.paper == SLIDE:
        frames = [_on_paper(PAPERS[SLIDE], _SLIDE_ZOOM)]
    elif options.paper:
        frames = [_on_paper(PAPERS[options.paper]), _on_paper(PAPERS[options.paper][::-1])]
    elif options.width or options.height:
        width = options.width or TEXT_BLOCK
        height = options.height or TEXT_HEIGHT * max(width / TEXT_BLOCK, 1)
        frames = [Frame(width, height, promised=True)]
    else:
        return [Frame()]
    wide = [frame for frame in frames if frame.is_landscape]
    if options.notes == "full":
        frames += [frame._replace(side_notes=width) for width in _SIDE_NOTES for frame in wide]
    return frames


def _on_paper(paper: tuple[float, float], zoom: float = 1.0) -> Frame:
    width, height = ((size - 2 * PAPER_BORDER) / zoom for size in paper)
    return Frame(width, height, promised=True, zoom=zoom, paper=paper)
