"""A figure on a whole page, at true scale, to lay over a hand drawing."""

import json
from collections.abc import Callable

from msgspec import structs

from poncelet.errors import InputError
from poncelet.figures.layout.composer import DoesNotFit, ruler_scales
from poncelet.problem.model import DrawingOptions
from poncelet.problem.schema import PAPERS
from poncelet.sheet.marks import Sheet
from poncelet.words import Phrase

Compose = Callable[[DrawingOptions, tuple[float, float] | None], Sheet]
_BORDER = 6.0  # mm, which with the figure's own margin is more than printers leave blank
_SCALES_TRIED = 9  # one decade of the ruler


def on_paper(compose: Compose, options: DrawingOptions) -> Sheet:
    """Upright if it fits, or else on its side. Without a scale, at the largest that fits."""
    paper = str(options.paper)
    if options.scale and (sheet := _fitted(compose, options, paper, options.scale)):
        return sheet
    largest = _largest(compose, options, paper)
    if largest and not options.scale:
        return _recorded(largest)
    raise InputError("does-not-fit", "drawing.paper", paper=paper, advice=_way_out(compose, options, largest))


def _way_out(compose: Compose, options: DrawingOptions, largest: Sheet | None) -> Phrase:
    others = [name for name in PAPERS if name != options.paper]
    ways = [Phrase("advice.scale", {"scale": largest.scale})] if largest else []
    if options.scale:
        fitting = (name for name in others if _fitted(compose, options, name, options.scale))
        ways += [Phrase("advice.paper", {"paper": name}) for name in fitting][:1]
    if not ways and "A3" in others and (sheet := _largest(compose, options, "A3")):
        ways = [Phrase("advice.both", {"paper": "A3", "scale": sheet.scale}), Phrase("advice.fewer")]
    if len(ways) == 2:
        return Phrase("advice.either", {"one": ways[0], "other": ways[1]})
    return ways[0] if ways else Phrase("advice.fewer")


def _largest(compose: Compose, options: DrawingOptions, paper: str) -> Sheet | None:
    natural = compose(structs.replace(options, scale=None, paper=None), None).scale
    if natural is None:
        return _fitted(compose, options, paper, None)
    # No paper is three times the text block.
    scales = zip(range(_SCALES_TRIED + 4), ruler_scales(natural / 3), strict=False)
    return next(filter(None, (_fitted(compose, options, paper, scale) for _, scale in scales)), None)


def _fitted(compose: Compose, options: DrawingOptions, paper: str, scale: float | None) -> Sheet | None:
    for width, height in (PAPERS[paper], PAPERS[paper][::-1]):
        room = width - 2 * _BORDER, height - 2 * _BORDER
        try:
            sheet = compose(structs.replace(options, scale=scale, paper=paper), room)
        except DoesNotFit:
            continue
        if sheet.width <= room[0] + 0.01 and sheet.height <= room[1]:
            shift = complex(_BORDER, height - _BORDER - sheet.height)
            return structs.replace(
                sheet, width=width, height=height, marks=tuple(mark.moved(shift) for mark in sheet.marks)
            )
    return None


def _recorded(sheet: Sheet) -> Sheet:
    """The file remembers that no scale was asked for, so that it can be redrawn in another language."""
    if not sheet.source:
        return sheet
    source = json.loads(sheet.source)
    source["drawing"].pop("scale", None)
    return structs.replace(sheet, source=json.dumps(source, ensure_ascii=False))
