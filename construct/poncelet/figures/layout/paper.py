"""A figure on a whole page, at true scale, to lay over a hand drawing."""

import json
from collections.abc import Callable
from itertools import islice

from msgspec import structs

from poncelet.errors import InputError
from poncelet.figures.layout.composer import DoesNotFit, ruler_scales
from poncelet.problem.model import DrawingOptions
from poncelet.problem.schema import PAPERS
from poncelet.sheet.marks import Sheet
from poncelet.words import Phrase

Compose = Callable[[DrawingOptions, tuple[float, float] | None], Sheet]
_BORDER = 6.0  # mm, which with the figure's own margin is more than printers leave blank
_MOST_ENLARGED = 3  # no paper is three times the text block
_SCALES_TRIED = 13  # from there to the text block's own scale, and one decade of the ruler beyond
_ROUNDING = 0.01  # mm; a sheet's width is rounded, and may pass the room that it was made for


def on_paper(compose: Compose, options: DrawingOptions) -> Sheet:
    """Upright if it fits, or else on its side. Without a scale, at the largest that fits."""
    paper = str(options.paper)
    sheet = _fitted(compose, options, paper, options.scale) if options.scale else None
    if sheet:
        return sheet
    largest = _largest(compose, options, paper)
    if largest and not options.scale:
        return _without_chosen_scale(largest)
    raise InputError("does-not-fit", "drawing.paper", paper=paper, advice=_way_out(compose, options, largest))


def _way_out(compose: Compose, options: DrawingOptions, largest: Sheet | None) -> Phrase:
    """Advice that is known to work: a smaller scale, another paper, or both."""
    others = [name for name in PAPERS if name != options.paper]
    ways = [Phrase("advice.scale", {"scale": largest.scale})] if largest else []
    if options.scale:
        fitting = (name for name in others if _fitted(compose, options, name, options.scale))
        ways += [Phrase("advice.paper", {"paper": name}) for name in fitting][:1]
    if not ways and "A3" in others:
        sheet = _largest(compose, options, "A3")
        if sheet:
            ways = [Phrase("advice.both", {"paper": "A3", "scale": sheet.scale}), Phrase("advice.fewer")]
    if len(ways) == 2:
        return Phrase("advice.either", {"one": ways[0], "other": ways[1]})
    return ways[0] if ways else Phrase("advice.fewer")


def _largest(compose: Compose, options: DrawingOptions, paper: str) -> Sheet | None:
    natural = compose(structs.replace(options, scale=None, paper=None), None).scale
    if natural is None:
        return _fitted(compose, options, paper, None)
    for scale in islice(ruler_scales(natural / _MOST_ENLARGED), _SCALES_TRIED):
        sheet = _fitted(compose, options, paper, scale)
        if sheet:
            return sheet
    return None


def _fitted(compose: Compose, options: DrawingOptions, paper: str, scale: float | None) -> Sheet | None:
    for width, height in (PAPERS[paper], PAPERS[paper][::-1]):
        room = width - 2 * _BORDER, height - 2 * _BORDER
        try:
            sheet = compose(structs.replace(options, scale=scale, paper=paper), room)
        except DoesNotFit:
            continue
        if sheet.width <= room[0] + _ROUNDING and sheet.height <= room[1]:
            shift = complex(_BORDER, height - _BORDER - sheet.height)
            return structs.replace(
                sheet, width=width, height=height, marks=tuple(mark.moved(shift) for mark in sheet.marks)
            )
    return None


def _without_chosen_scale(sheet: Sheet) -> Sheet:
    """The file remembers that no scale was asked for, so that it can be redrawn in another language."""
    if not sheet.source:
        return sheet
    source = json.loads(sheet.source)
    source["drawing"].pop("scale", None)
    return structs.replace(sheet, source=json.dumps(source, ensure_ascii=False))
