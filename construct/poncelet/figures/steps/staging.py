"""What a method hands over to be shown in steps, and the room that its panels get."""

from typing import NamedTuple

from poncelet.errors import InputError
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.view import mm_in_unit
from poncelet.sheet.blocks import Block
from poncelet.words.text import Text

# In mm of paper.
GUTTER = 4.0
_FRAME_HEIGHT = 125
TALL_PANEL, LOW_PANEL = 80, 72
_NARROWEST_PANEL = 54
_CAPTION_ROOM = 11  # the least that a caption takes from a promised height
LOWEST_TO_SAVE_A_PAGE = 19  # of the wall

_MOST_PANELS = 112


class Staged(NamedTuple):
    """A finished drawing, and the caption of each of its steps."""

    drawing: Block
    heading: Text
    captions: list[Text]
    own_scale: float | None = None  # if it is enlarged


def require_room(composer: Composer, total: int) -> None:
    """The frame that is asked for must be one of the `total`, and a sheet of them all must hold them."""
    step = composer.options.step
    if not step:
        require_few(total)
    elif step > total:
        raise InputError("no-such-step", "drawing.step", value=step, count=total)


def require_few(total: int) -> None:
    if total > _MOST_PANELS:
        raise InputError("too-many-panels", "drawing.figure", count=total, limit=_MOST_PANELS)


def panel_width(composer: Composer, needed: float) -> float:
    """That of as many columns as can each be `needed` mm wide."""
    columns = max(int((composer.width + GUTTER) / (max(needed, _NARROWEST_PANEL) + GUTTER)), 1)
    return (composer.width + GUTTER) / columns - GUTTER


def panel_height(composer: Composer, usual: float) -> float:
    """A frame takes all of a size that is asked for."""
    room = composer.tallest(_FRAME_HEIGHT + _CAPTION_ROOM) - _CAPTION_ROOM
    return room if composer.options.step else min(usual, room)


def keep_legible(composer: Composer, wall: float) -> None:
    """A narrow sheet allows a low wall, but the steps would rather take another page."""
    if composer.frame.least_scale and not composer.options.step:
        composer.smallest_legible = min(
            composer.smallest_legible, mm_in_unit() * wall / LOWEST_TO_SAVE_A_PAGE
        )
