"""The one fitter: which of a plan's figures, at which scale, on one sheet or else on several pages."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import NamedTuple

from msgspec import structs

from poncelet.errors import InputError, Notice, reworded
from poncelet.figures.layout.binding import Bound
from poncelet.figures.layout.figure import Figure
from poncelet.figures.layout.frame import MARGIN, PAPER_BORDER, Frame, frames_for
from poncelet.figures.layout.scaling import LEAST_SHRINKING, ROUNDING, DoesNotFit, scaled
from poncelet.figures.layout.subject import Subject
from poncelet.problem.model import DrawingOptions
from poncelet.problem.output.drawing import PAPERS, SLIDE
from poncelet.sheet.marks import Sheet
from poncelet.words import Phrase

_SPECK = 0.15  # mm: a lower wall is thinner than the finest line that is drawn from it


class Fitted(NamedTuple):
    whole: Sheet | None  # everything on one sheet, which may be too tall; None if the height is promised
    pages: Callable[[], list[Sheet]]
    warnings: tuple[Notice, ...]
    figure: Figure  # the one that was taken
    is_legible: bool


class _Layout(NamedTuple):
    pages: list[Sheet]
    bound: Bound

    @property
    def drawbacks(self) -> tuple[bool, int, float]:
        return not self.bound.is_legible, len(self.pages), self.bound.scale or 0


def fitted(subject: Subject, options: DrawingOptions, *, advises: bool = True) -> Fitted:
    """With no height or paper asked for, the figure is also given whole, however tall.

    A refusal that `advises` first tries other scales and papers, which takes time.
    """
    if options.height or options.paper:
        layout = _best(subject, options)
        if layout is None:
            raise _misfit(subject, options) if advises else InputError("does-not-fit")
        sheets = [_on_paper(page, layout.bound.desk.frame) for page in layout.pages]
        return Fitted(
            None, lambda: sheets, warnings_of(layout.bound), layout.bound.figure, layout.bound.is_legible
        )
    bound = chosen(subject, options, frames_for(options)[0])
    if bound is None:
        raise _misfit(subject, options)

    def pages() -> list[Sheet]:
        layout = _in_pages(bound)
        return layout.pages if layout else [bound.sheet]

    return Fitted(bound.sheet, pages, warnings_of(bound), bound.figure, bound.is_legible)


def chosen(subject: Subject, options: DrawingOptions, frame: Frame) -> Bound | None:
    """The first figure that can be read on one sheet; failing that, the one that comes nearest."""
    cramped, too_tall, is_bounded = [], [], options.height or options.paper
    for bound in _scaled(subject, options, frame):
        if frame.side_notes and bound.leaves_no_room:  # notes beside it are never parted
            continue
        if any(_faults(bound)):
            cramped.append(bound)
        elif (single := bound if bound.figure.paged else _on_one_sheet(bound)) and single.fits_across:
            return single
        else:
            too_tall.append(bound)
    for bound in too_tall:
        if bound.fits_across and (not is_bounded or _in_pages(bound, enough=math.inf)):
            return bound
    nearest = next((bound for bound in sorted(cramped, key=_faults) if bound.fits_across), None)
    return nearest and (_on_one_sheet(nearest) or nearest)


def _scaled(subject: Subject, options: DrawingOptions, frame: Frame) -> Iterator[Bound]:
    """Each figure that can be drawn at all. A plan ends at one whose own cells cannot."""
    with suppress(DoesNotFit):
        for desk, figure in subject.figures(options, frame):
            with suppress(DoesNotFit):
                bound = Bound(scaled(desk, figure, frame.least_scale))
                if not (frame.promised and _loses_the_wall(subject, bound.scale)):
                    yield bound


def _loses_the_wall(subject: Subject, scale: float | None) -> bool:
    """A figure may measure itself by a triangle that is far larger than its wall."""
    if not scale or not subject.solution or subject.solution.silo:
        return False
    return subject.units.millimetres * subject.solution.problem.wall.height / scale < _SPECK


def _faults(bound: Bound) -> tuple[float, float, float, bool]:
    """By how much it is too wide, illegible, and lower than it is worth; and whether it is crowded."""
    drawn = bound.scaled
    too_wide = drawn.width - bound.desk.width
    if bound.desk.options.scale:
        return 0, 0, 0, bound.desk.frame.promised and drawn.is_crowded
    illegible = 0 if bound.is_legible else 1 / drawn.wall
    return too_wide, illegible, max(bound.figure.least - drawn.wall - ROUNDING, 0), drawn.is_crowded


def warnings_of(bound: Bound) -> tuple[Notice, ...]:
    desk, drawn, warnings = bound.desk, bound.scaled, bound.notices
    if desk.options.scale:
        return tuple(warnings)
    if drawn.width > desk.width:
        warnings.insert(0, Notice("wide-figure", width=drawn.width + 2 * MARGIN))
    if desk.frame.promised and not bound.is_legible:
        warnings.append(Notice("small-figure", height=drawn.wall * desk.frame.zoom))
    return tuple(warnings)


def _best(subject: Subject, options: DrawingOptions) -> _Layout | None:
    bounds = (chosen(subject, options, frame) for frame in frames_for(options))
    layouts = [layout for bound in bounds if bound and (layout := _in_pages(bound))]
    return min(layouts, key=lambda layout: layout.drawbacks, default=None)


def _on_one_sheet(bound: Bound) -> Bound | None:
    """At the largest scale at which all of it fits, if the wall can still be read there."""
    if bound.frame.promised and bound.leaves_no_room:
        return None
    while not bound.fits_down:
        if not bound.scale or bound.scale >= bound.smallest:
            return None
        # Only the drawings shrink, and not all of them, so no scale short of this one can fit.
        body = bound.body.box.height
        left = body - (bound.sheet.height - bound.desk.frame.height)
        if left * bound.smallest < body * bound.scale:
            return None
        smaller = _smaller(bound, body / left)
        if not smaller or smaller.is_too_small:
            return None
        bound = smaller
    return bound


def _in_pages(bound: Bound, enough: float = 1) -> _Layout | None:
    """At the largest scale that needs the fewest pages, or few `enough`; legible if that can be."""
    best = None
    while True:
        pages = [bound.sheet] if bound.fits_down else bound.pages()
        if pages and (best is None or len(pages) < len(best.pages)):
            best = _Layout(pages, bound)
        if best and (len(best.pages) <= enough or bound.figure.paged):
            return best
        if not pages and bound.body.box.height < bound.frame.height / 2:  # the drawings are not at fault
            return best
        smaller = _smaller(bound, LEAST_SHRINKING)
        if smaller is None or (best and smaller.is_too_small):
            return best
        bound = smaller


def _smaller(bound: Bound, times: float) -> Bound | None:
    # An enlarged panel does not shrink with the sheet's scale, so the search needs an end of its own.
    if not bound.scale or bound.desk.options.scale or bound.scaled.wall <= _SPECK:
        return None
    try:
        return Bound(scaled(bound.desk, bound.figure, bound.scale * max(times, LEAST_SHRINKING)))
    except DoesNotFit:
        return None


def _on_paper(sheet: Sheet, frame: Frame) -> Sheet:
    """Magnified, and put on its paper: at the top of a page, or in the middle of a slide."""
    if frame.paper is None:
        return sheet
    width, height = frame.paper
    spare = height - 2 * PAPER_BORDER - sheet.height * frame.zoom
    shift = complex(PAPER_BORDER, PAPER_BORDER + (spare if frame.zoom == 1 else spare / 2))
    marks = tuple(mark.moved(shift, frame.zoom) for mark in sheet.marks)
    return structs.replace(sheet, width=width, height=height, marks=marks)


def _misfit(subject: Subject, options: DrawingOptions) -> InputError:
    """With ways out that have been tried, and work."""
    ways = []
    free = _best(subject, structs.replace(options, scale=None)) if options.scale else None
    if free and free.pages[0].scale:
        ways.append(Phrase("advice.scale", {"scale": free.pages[0].scale}))
    if options.paper:
        others = (name for name in PAPERS if name not in (options.paper, SLIDE))
        fitting = next(
            (name for name in others if _best(subject, structs.replace(options, paper=name))), None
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
