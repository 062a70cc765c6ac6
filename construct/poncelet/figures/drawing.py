"""`draw`, and the `Drawing` that it returns."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from functools import cache, partial
from os import PathLike
from pathlib import Path
from typing import Any

from msgspec import structs

from poncelet.errors import InputError, Notice
from poncelet.figures.layout import fitter
from poncelet.figures.layout.frame import Frame
from poncelet.figures.layout.subject import Subject
from poncelet.figures.request import figure_name, options_for, solution_for, subject_for
from poncelet.figures.table import FIGURES, subject_of
from poncelet.files import write_atomically
from poncelet.geometry import Construction
from poncelet.problem.model import DrawingOptions, Problem
from poncelet.problem.schema import read_drawing_options
from poncelet.sheet.marks import Sheet
from poncelet.sheet.writers.formats import cautions, editable_svg, encode, encode_frames, encode_pages
from poncelet.statics.results import Solution
from poncelet.words.units import measured_in

_WALL_TO_MEASURE = 45  # mm

_Frames = Callable[[], list[Sheet]]
_Pages = Callable[[], list[Sheet]]


class Drawing:
    """A finished figure. `warnings` are about the drawing alone; the solution has its own.

    After `save` they also name any letters that the file could not show, and pages that it could not hold.
    """

    def __init__(
        self,
        sheet: Sheet,
        warnings: tuple[Notice, ...],
        options: DrawingOptions | None = None,
        frames: _Frames | None = None,
        pages: _Pages | None = None,
        subject: Subject | None = None,
        *,
        is_first_page: bool = False,
    ) -> None:
        self._subject = subject
        self._frames, self._pages = frames, cache(pages or (lambda: [sheet]))
        self._sheet, self._options = sheet, options or DrawingOptions()
        self._own = warnings
        self._of_one_page = (Notice("more-pages", count=self.page_count),) if is_first_page else ()
        self.warnings = self._own + self._of_one_page

    @property
    def page_count(self) -> int:
        """How many pages its PDF has."""
        return len(self._pages())

    def svg(self) -> str:
        return self._encoded(".svg").decode()

    def svgwrite(self) -> Any:
        """The figure as a new `svgwrite.Drawing`, to add to. This drawing does not change with it.

        Its unit is the millimetre of paper, from the top left corner, with y down.
        """
        return editable_svg(self._sheet, live_text=self._options.text == "live")

    def save(self, path: str | PathLike[str]) -> None:
        """Write the figure in the format that the extension names: .svg, .pdf, .png, .dxf or .tex.

        An .html file is a player that steps through the construction.

        A file is replaced whole or not at all.
        """
        target = Path(path)
        write_atomically(target, self._encoded(target.suffix))
        whole = target.suffix.lower() in (".pdf", ".html")
        self.warnings = (
            self._own + (() if whole else self._of_one_page) + cautions(self._sheet, target.suffix)
        )

    def _encoded(self, extension: str) -> bytes:
        if extension.lower() == ".html":
            if self._frames is None:
                raise InputError("player-needs-steps", "drawing.figure")
            return encode_frames(self._frames())
        if extension.lower() == ".pdf":
            return encode_pages(self._pages())
        return encode(self._sheet, extension, dpi=self._options.dpi, live_text=self._options.text == "live")

    def _repr_svg_(self) -> str:
        return self.svg()


def sheet_of(drawing: Drawing) -> Sheet:
    return drawing._sheet


def recipe_of(drawing: Drawing) -> tuple[Subject, DrawingOptions]:
    """From which it can be laid out again, for another room."""
    if drawing._subject is None:
        raise InputError("plate-needs-drawings", "drawings")
    return drawing._subject, drawing._options


def encoded(drawing: Drawing, extension: str) -> bytes:
    """What `save` would write to a file with that extension."""
    return drawing._encoded(extension)


def draw(
    subject: Solution | Problem | Mapping[str, Any] | Construction,
    *,
    figure: str | None = None,
    lang: str | None = None,
    style: str | None = None,
    scale: float | str | None = None,
    paper: str | None = None,
    step: int | str | None = None,
    text: str | None = None,
    dpi: int | str | None = None,
    width: float | str | None = None,
    height: float | str | None = None,
    notes: str | None = None,
    page: int | str | None = None,
    letters: str | Mapping[str, str] | None = None,
    digits: int | str | None = None,
    labels: Mapping[str, Any] | None = None,
    note: Sequence[Mapping[str, Any]] | Mapping[str, Any] | None = None,
    panels: bool | str | None = None,
    values: bool | str | None = None,
    part: str | None = None,
    trials: int | str | Sequence[float] | None = None,
    find: str | Sequence[str] | None = None,
    symbols: str | Mapping[str, str] | None = None,
    chart: Mapping[str, Any] | None = None,
) -> Drawing:
    """Draw a solution, a problem (which is solved first) or a `Construction` of your own.

    An option that is not given comes from the problem's ``[drawing]`` table, or else takes its default.

    figure: which figure; by default the one that fits the method
    lang:   "en" or "ru"
    style:  "colour" or "mono"
    scale:  100 for 1:100; by default the largest that fits
    width, height: the most that the sheet may take, in mm; the figure is laid out for them
    notes:  "full", "brief" for a line of results, or "none" for the bare drawing with its scale bar
    page:   one page, from 1, of a figure that needs several
    panels: True for a panel a face of a broken wall, False for one drawing; by default one if it can be read
    paper:  "A4", "A3" or "Letter" for whole pages with a 100 mm control bar, or "slide"
    step:   one frame of the `steps` figure, from 1
    text:   "outlines" or "live", when it is saved as SVG
    dpi:    dots an inch, when it is saved as PNG; 300 by default
    letters: "handbook", "venkatramaiah", or renamings such as {"H": "N"}
    digits: significant figures of every computed number
    labels: by a label's name, False to hide it, a string to reword it, {"shift": [dx, dy]} to move it (mm)
    note:   notes on the drawing, each {"text": ..., "at": a point's letter or [x, y]}
    values: False for symbols only, with no numbers and no scale bar
    part:   one drawing of a figure that has several, by its name
    trials: Culmann's planes: how many, or their angles
    find:   the question of a task, in your words
    symbols: by a label's name, the symbol to show for it, such as {"force": "E_a"}
    chart:  a ``[chart]`` table, in place of the problem's
    """
    arguments = locals()
    asked = {key: arguments[key] for key in DrawingOptions.__struct_fields__ if arguments[key] is not None}
    named = [*asked] if chart is None else [*asked, "chart"]
    if isinstance(subject, Construction):
        return _draw_construction(subject, read_drawing_options(asked), named)
    if chart is not None:
        figure = asked.setdefault("figure", "chart")
    solution = solution_for(subject, figure, step, chart)
    options = options_for(solution.problem, asked)
    name = figure_name(options, solution, named)
    with measured_in(solution.problem.system):
        shown = subject_for(name, solution)
    if FIGURES[name].papers and not options.paper:
        return _on_smallest_paper(shown, options, FIGURES[name].papers, solution.problem)
    may_play = not asked.keys() & {"paper", "width", "height", "page"} and (figure is None or name == "steps")
    return drawing_of(shown, options, partial(_frames, solution, options) if may_play else None)


def _on_smallest_paper(
    subject: Subject, options: DrawingOptions, papers: Sequence[str], problem: Problem
) -> Drawing:
    """The first on which the scale asked for fits, or else the wall is large enough to be measured."""
    *smaller, largest = (structs.replace(options, paper=name, width=None, height=None) for name in papers)
    least = problem.system.millimetres * problem.wall.height / _WALL_TO_MEASURE
    for tried in smaller:
        with suppress(InputError):
            found = drawing_of(subject, tried, advises=False)
            if options.scale or (found._sheet.scale or 0) <= least:
                return found
    return drawing_of(subject, largest)


def _draw_construction(construction: Construction, options: DrawingOptions, asked: Sequence[str]) -> Drawing:
    from poncelet.figures import user_construction
    from poncelet.figures.ink.units import system_of

    for key in asked:
        is_of_a_problem = key in ("panels", "trials", "find", "symbols", "chart")
        if is_of_a_problem or (key == "letters" and options.renaming):
            raise InputError("not-for-construction", f"drawing.{key}")
    if options.figure not in (None, "steps"):
        raise InputError("not-for-construction", "drawing.figure")
    record, system = construction.copy(), system_of(construction)  # its author may go on adding to it
    steps = Subject(lambda desk: user_construction.steps(desk, record), system=system)
    whole = Subject(lambda desk: user_construction.figure(desk, record), system=system)
    return drawing_of(
        steps if options.figure or options.step else whole, options, partial(_played, steps, options)
    )


def _played(steps: Subject, options: DrawingOptions) -> list[Sheet]:
    first = structs.replace(options, figure="steps", step=1, part=None)
    first = structs.replace(first, paper=None, width=None, height=None, page=None)
    with steps.speaking(options):
        bound = fitter.chosen(steps, first, Frame())
        assert bound  # a size that is not promised is never refused
        return bound.frames()


def drawing_of(
    subject: Subject, options: DrawingOptions, frames: _Frames | None = None, *, advises: bool = True
) -> Drawing:
    """A PDF holds every page. The other formats hold the one asked for, or else all that they can."""
    with subject.speaking(options):
        found = fitter.fitted(subject, options, advises=advises)
    found = found._replace(pages=subject.speaking(options)(found.pages))  # they are laid out later
    if options.page:
        pages = found.pages()
        if options.page > len(pages):
            raise InputError("no-such-page", "drawing.page", value=options.page, count=len(pages))
        return Drawing(pages[options.page - 1], found.warnings, options, frames, None, subject)
    if found.whole:
        return Drawing(found.whole, found.warnings, options, frames, found.pages, subject)
    first, *more = found.pages()
    return Drawing(first, found.warnings, options, frames, found.pages, subject, is_first_page=bool(more))


def _frames(solution: Solution, options: DrawingOptions) -> list[Sheet]:
    if not FIGURES["steps"].applies(solution):
        raise InputError("player-needs-steps", "drawing.figure")
    return _played(subject_of("steps", solution), options)
