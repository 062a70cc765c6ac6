"""Fitting a figure to its size: on one sheet at the largest scale that will go, or else on several pages."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from msgspec import structs

from poncelet.errors import InputError, Notice, reworded
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.frame import PAPER_BORDER, Frame, frames_for
from poncelet.figures.layout.scaling import LEAST_SHRINKING, SPECK, DoesNotFit
from poncelet.problem.model import DrawingOptions
from poncelet.problem.output.drawing import PAPERS, SLIDE
from poncelet.sheet.marks import Sheet
from poncelet.words import Phrase

_SIZE_ROUNDING = 0.01  # mm

Compose = Callable[[DrawingOptions, Frame], tuple[Sheet, Composer]]


class Fitted(NamedTuple):
    whole: Sheet | None  # everything on one sheet, which may be too tall; None if the height is promised
    pages: Callable[[], list[Sheet]]
    warnings: tuple[Notice, ...]


class _Try(NamedTuple):
    sheet: Sheet
    composer: Composer

    @property
    def fits_across(self) -> bool:
        return self.sheet.width <= self.composer.frame.width + _SIZE_ROUNDING

    @property
    def fits_down(self) -> bool:
        return self.sheet.height <= self.composer.frame.height + _SIZE_ROUNDING


class _Layout(NamedTuple):
    pages: list[Sheet]
    composer: Composer

    @property
    def drawbacks(self) -> tuple[bool, int, float]:
        return not self.composer.is_legible, len(self.pages), self.composer.scale or 0


def fitted(compose: Compose, options: DrawingOptions) -> Fitted:
    """With no height or paper asked for, the figure is also given whole, however tall."""
    frames = frames_for(options)
    if options.height or options.paper:
        layout = _required(compose, options)
        return Fitted(None, lambda: layout.pages, _warnings(layout.composer))
    try:
        first = _Try(*compose(options, frames[0]))
    except DoesNotFit:
        raise _misfit(compose, options) from None
    if frames[0].promised and not first.fits_across:
        raise _misfit(compose, options)
    single = _on_one_sheet(compose, options, first)
    if single:
        return Fitted(single.sheet, lambda: [single.sheet], _warnings(single.composer))

    def pages() -> list[Sheet]:
        layout = _in_pages(compose, options, first)
        return layout.pages if layout else [first.sheet]

    return Fitted(first.sheet, pages, _warnings(first.composer))


def _warnings(composer: Composer) -> tuple[Notice, ...]:
    warnings = (*composer.warnings, *composer.hand.warnings())
    if composer.is_legible or composer.options.scale or not composer.frame.promised:
        return warnings
    return (*warnings, Notice("small-figure", height=composer.wall_height * composer.frame.zoom))


def _required(compose: Compose, options: DrawingOptions) -> _Layout:
    layout = _best(compose, options)
    if layout is None:
        raise _misfit(compose, options)
    return layout._replace(pages=[_finished(page, layout.composer.frame) for page in layout.pages])


def _best(compose: Compose, options: DrawingOptions) -> _Layout | None:
    layouts = [layout for frame in frames_for(options) if (layout := _layout(compose, options, frame))]
    return min(layouts, key=lambda layout: layout.drawbacks, default=None)


def _layout(compose: Compose, options: DrawingOptions, frame: Frame) -> _Layout | None:
    try:
        first = _Try(*compose(options, frame))
        if not first.fits_across:
            return None
        single = _on_one_sheet(compose, options, first)
        return _Layout([single.sheet], single.composer) if single else _in_pages(compose, options, first)
    except DoesNotFit:
        return None


def _on_one_sheet(compose: Compose, options: DrawingOptions, tried: _Try) -> _Try | None:
    """At the largest scale at which all of it fits, if the wall can still be read there."""
    while not tried.fits_down:
        composer = tried.composer
        if options.scale or not composer.scale or composer.scale >= composer.smallest_legible:
            return None
        # Only the drawings shrink, and not all of them, so no scale short of this one can fit.
        left = composer.body_height - (tried.sheet.height - composer.frame.height)
        if left * composer.smallest_legible < composer.body_height * composer.scale:
            return None
        tried = _smaller(compose, options, tried, composer.body_height / left)
    return tried


def _in_pages(compose: Compose, options: DrawingOptions, first: _Try) -> _Layout | None:
    """At the largest scale that needs the fewest pages, legible if that can be."""
    best = None
    for tried in _ever_smaller(compose, options, first):
        pages = [tried.sheet] if tried.fits_down else tried.composer.pages()
        if best and not tried.composer.is_legible:
            break
        if pages and (best is None or len(pages) < len(best.pages)):
            best = _Layout(pages, tried.composer)
    return best


def _ever_smaller(compose: Compose, options: DrawingOptions, tried: _Try) -> Iterator[_Try]:
    yield tried
    # An enlarged panel does not shrink with the sheet's scale, so the search needs an end of its own.
    while tried.composer.scale and not options.scale and tried.composer.wall_height > SPECK:
        before = tried.composer.scale
        try:
            tried = _smaller(compose, options, tried, LEAST_SHRINKING)
        except DoesNotFit:
            return
        if tried.composer.scale == before:
            return
        yield tried


def _smaller(compose: Compose, options: DrawingOptions, tried: _Try, times: float) -> _Try:
    assert tried.composer.scale
    least = tried.composer.scale * max(times, LEAST_SHRINKING)
    return _Try(*compose(options, tried.composer.frame._replace(least_scale=least)))


def _finished(sheet: Sheet, frame: Frame) -> Sheet:
    """Magnified, and put on its paper: at the top of a page, or in the middle of a slide."""
    if frame.paper is None:
        return sheet
    width, height = frame.paper
    spare = height - 2 * PAPER_BORDER - sheet.height * frame.zoom
    shift = complex(PAPER_BORDER, PAPER_BORDER + (spare if frame.zoom == 1 else spare / 2))
    marks = tuple(mark.magnified(frame.zoom).moved(shift) for mark in sheet.marks)
    return structs.replace(sheet, width=width, height=height, marks=marks)


def _misfit(compose: Compose, options: DrawingOptions) -> InputError:
    """With ways out that have been tried, and work."""
    ways = []
    free = _best(compose, structs.replace(options, scale=None)) if options.scale else None
    if free and free.pages[0].scale:
        ways.append(Phrase("advice.scale", {"scale": free.pages[0].scale}))
    if options.paper:
        others = (name for name in PAPERS if name not in (options.paper, SLIDE))
        fitting = next(
            (name for name in others if _best(compose, structs.replace(options, paper=name))), None
        )
        if fitting:
            ways.append(Phrase("advice.paper", {"paper": fitting}))
    advice = ways[0] if ways else Phrase("advice.larger")
    if len(ways) == 2:
        advice = Phrase("advice.either", {"one": ways[0], "other": ways[1]})
    if options.paper:
        return InputError("does-not-fit", "drawing.paper", paper=options.paper, advice=advice)
    frame = frames_for(options)[0]
    field = "drawing.width" if options.width else "drawing.height"
    error = InputError("does-not-fit", field)
    values = {"width": frame.width, "height": frame.height, "advice": advice}
    return reworded(error, Phrase("figure.does-not-fit-size", values))
