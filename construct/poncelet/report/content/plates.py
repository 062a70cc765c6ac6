"""The figures of a note: one side each, without the values that the text gives, and drawn for the page."""

from collections.abc import Sequence

from msgspec import structs

from poncelet.errors import InputError
from poncelet.figures.layout.fitter import fitted
from poncelet.figures.layout.subject import Subject
from poncelet.figures.layout.view import mm_in_unit
from poncelet.figures.table import subject_of
from poncelet.figures.wall import section as wall_section
from poncelet.problem.model import DrawingOptions
from poncelet.problem.output.notation import spelling_of
from poncelet.report.content.note import Note
from poncelet.report.content.title_block import paper_of
from poncelet.report.document import Figure, Paragraph
from poncelet.report.page import BLOCK, PAGES
from poncelet.sheet.marks import Sheet
from poncelet.statics.results import Solution, sides_of, with_sides
from poncelet.words.spelling import given_rounded, spelt
from poncelet.words.text import Text
from poncelet.words.units import measured_in

# In mm. The first height at which the wall can be read is taken, and failing those the whole page.
_HEIGHTS = (135.0, 175.0)
_CAPTION, _HEADING_AND_CAPTION = 16, 45  # that a figure leaves room for
_LOWEST = 55
_SECTION, _TALLEST_SECTION, _LOWEST_WALL = "section", 100, 15  # a figure that only notes have


def only(solution: Solution, side: str, faces: Sequence[int] = ()) -> Solution:
    """The solution with one side, and with just these of its faces."""
    result = sides_of(solution)[side]
    if faces:
        result = structs.replace(result, faces=tuple(result.faces[index] for index in faces))
    problem = structs.replace(solution.problem, side=side)
    return with_sides(structs.replace(solution, problem=problem), {side: result})


def add(
    note: Note,
    solution: Solution,
    name: str,
    caption: Text,
    *,
    remarks: bool = False,
    tall: bool = False,
    room: float = 0,
) -> None:
    """One figure, or one a page if no page can hold it.

    A `tall` one has a second drawing under the first. With its caption it keeps to any `room`, if it can.
    """
    if not note.with_figures:
        return
    plate = _Plate(name, solution, note.words.lang)
    whole_page = PAGES[paper_of(solution.problem)].text_height - _HEADING_AND_CAPTION
    sheets = plate.pages(max(room - _CAPTION, _LOWEST))[0] if room else []
    if len(sheets) != 1:
        sheet = next(filter(None, map(plate.legible_within, _HEIGHTS[-1:] if tall else _HEIGHTS)), None)
        sheets = [sheet] if sheet else plate.pages(whole_page)[0]
    note.parts += (Figure(sheet, caption) for sheet in sheets[:-1])
    if sheets:
        redraw = plate.legible_within if len(sheets) == 1 else None
        note.parts.append(Figure(sheets[-1], caption, plate.remarks if remarks else (), redraw))
    else:
        note.parts.append(Paragraph(note.words("typeset.no-room", name=caption), caution=True))


def section(note: Note, solution: Solution) -> None:
    """The wall's, with its dimensions. It stays on the first page as long as it can be read there."""
    plate, wall = _Plate(_SECTION, solution, note.words.lang), solution.problem.wall.height * mm_in_unit()

    def within(height: float) -> Sheet | None:
        sheets = plate.pages(height)[0] if height >= _LOWEST else []
        return sheets[0] if len(sheets) == 1 and wall / (sheets[0].scale or 1) >= _LOWEST_WALL else None

    if sheet := within(_TALLEST_SECTION) or within(_HEIGHTS[-1]):
        note.parts.append(Figure(sheet, note.words("report.section"), (), within, stays=True))


class _Plate:
    """A figure that can be drawn for any height, even once the note is composed."""

    def __init__(self, name: str, solution: Solution, lang: str) -> None:
        own = solution.problem.drawing
        self._name, self._solution = name, solution
        self._options = DrawingOptions(
            lang=lang, style=own.style, panels=own.panels, notes="none", width=BLOCK
        )
        self.remarks: tuple[Text, ...] = ()

    def legible_within(self, height: float) -> Sheet | None:
        sheets, legible = self.pages(height)
        return sheets[0] if legible and len(sheets) == 1 else None

    def pages(self, height: float) -> tuple[list[Sheet], bool]:
        """Its sheets, if it can be drawn so low, and whether the wall can be read in them."""
        problem, options = self._solution.problem, structs.replace(self._options, height=height)
        with spelt(spelling_of(problem)), measured_in(problem.system), given_rounded():
            try:
                found = fitted(self._subject()._replace(in_report=True), options)
            except InputError as error:
                if error.code != "does-not-fit":
                    raise
                return [], False
            self.remarks = tuple(found.figure.remarks)
            sheets = [structs.replace(sheet, source="") for sheet in found.pages()]
        return sheets, found.is_legible

    def _subject(self) -> Subject:
        if self._name != _SECTION:
            return subject_of(self._name, self._solution)
        return Subject(lambda desk: wall_section.figure(desk, self._solution))
