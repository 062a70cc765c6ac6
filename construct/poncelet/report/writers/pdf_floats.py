"""Where the figures of a PDF stand. Typst is asked where each would fall, so nothing is guessed."""

from collections.abc import Callable
from typing import NamedTuple

from poncelet.report.document import Figure, Part
from poncelet.report.page import Page
from poncelet.report.writers import layout

_LEAD = 15  # mm that a heading, or a line that leads to a figure, takes with its space
_SMALL_GAP = 25  # mm under a figure's lead, too little for other text to fill
_SPACE_ABOVE = 6  # mm, with a little to spare


class Spot(NamedTuple):
    """Where a figure fell. The text before it ends `end` mm from the top of `text_page`."""

    text_page: int
    end: float
    page: int
    height: float  # with its caption


Trial = Callable[[list[Part], set[int]], dict[int, Spot]]
"""Sets the parts, with those at the given indices floating, and tells where each figure fell."""


def arranged(parts: list[Part], page: Page, trial: Trial) -> tuple[list[Part], set[int]]:
    """The parts, and the indices of the figures that float.

    A figure that misses the foot of its page is drawn again for the room that is left. If that is too
    little, it floats to the top of the next page, and the text that follows fills the room.
    """
    parts, floating = list(parts), set[int]()
    figures = {index: part for index, part in enumerate(parts) if isinstance(part, Figure)}
    spots = trial(parts, floating) if figures else {}
    last_page = 0
    for index, figure in figures.items():
        spot = spots[index]
        overtakes = spot.text_page < last_page  # the figure before it is still afloat
        lead = _LEAD * (index - layout.start_of_lead(parts, index))
        room = page.height - page.margin - spot.end - lead - _SPACE_ABOVE
        leaves_gap = spot.page > spot.text_page and room > _SMALL_GAP
        if leaves_gap and not overtakes:
            caption = spot.height - figure.sheet.height
            if smaller := layout.drawn_for(figure, room - caption):
                parts[index] = smaller
                spots = trial(parts, floating)
        if overtakes or (leaves_gap and spots[index].page > spot.text_page):
            parts[index] = figure
            floating.add(index)
            spots = trial(parts, floating)
        last_page = spots[index].page
    return parts, floating
