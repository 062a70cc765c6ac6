"""The figures of a note: one side each, without the values that the text gives, and drawn for the page."""

from collections.abc import Callable, Sequence
from functools import partial

from msgspec import structs

from poncelet.errors import InputError
from poncelet.figures.broken.whole import close_ups, one_drawing_a_side, special_cases
from poncelet.figures.coulomb.face import FaceDrawing
from poncelet.figures.coulomb.panels import face_panels, outline_panels
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.fitting import fitted
from poncelet.figures.layout.frame import Frame
from poncelet.figures.layout.scaling import DoesNotFit
from poncelet.figures.table import draw_figure
from poncelet.problem.model import DrawingOptions
from poncelet.problem.output.notation import spelling_of
from poncelet.report.content.note import Note
from poncelet.report.content.title_block import paper_of
from poncelet.report.document import Figure, Paragraph
from poncelet.report.page import BLOCK, PAGES
from poncelet.sheet import blocks
from poncelet.sheet.marks import Sheet
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.results import Solution, sides_of, with_sides
from poncelet.words.spelling import given_rounded, spelt
from poncelet.words.text import Text
from poncelet.words.units import measured_in

# In mm. The first height at which the wall can be read is taken, and failing those the whole page.
_HEIGHTS = (135.0, 175.0)
_GAP, _CAPTION, _LOWEST = 4, 18, 55
_HEADING_AND_CAPTION = 45  # that the tallest figure leaves room for

_Paint = Callable[[Composer], Sheet]


def only(solution: Solution, side: str, faces: Sequence[int] = ()) -> Solution:
    """The solution with one side, and with just these of its faces."""
    result = sides_of(solution)[side]
    if faces:
        result = structs.replace(result, faces=tuple(result.faces[index] for index in faces))
    problem = structs.replace(solution.problem, side=side)
    return with_sides(structs.replace(solution, problem=problem), {side: result})


def add(
    note: Note, solution: Solution, name: str, caption: Text, *, remarks: bool = False, tall: bool = False
) -> None:
    """A `tall` figure has a second drawing under the first."""
    paint = partial(draw_figure, name, solution=solution)
    if note.with_figures:
        note.parts += _figures(note, solution, paint, caption, remarks=remarks, tall=tall)


def within(note: Note, solution: Solution, name: str, caption: Text, height: float) -> bool:
    """A figure that keeps, with its caption, to the room that is left. False if it cannot be drawn so low."""
    plate = _Plate(partial(draw_figure, name, solution=solution), solution, _options(note, solution))
    sheets = plate.pages(max(height - _CAPTION, _LOWEST))[0]
    if len(sheets) == 1:
        note.parts.append(Figure(sheets[0], caption, (), plate.legible_within))
    return len(sheets) == 1


def section(note: Note, solution: Solution, height: float) -> None:
    within(note, solution, "task", note.words("report.section"), height)


def whole_wall(note: Note, solution: Solution, side: str) -> list[Figure | Paragraph]:
    """The constructions of a broken back on one drawing; nothing if each face is to have its own."""
    shown = only(solution, side)
    if not one_drawing_a_side(Composer(_options(note, solution), shown), shown):
        return []
    caption = note.words(f"{side}.poncelet")

    def paint(composer: Composer) -> Sheet:
        drawings = one_drawing_a_side(composer, shown)
        if not drawings:
            raise DoesNotFit
        return composer.sheet(drawings[side], caption, notes=special_cases(composer, sides_of(shown)[side]))

    return _figures(note, shown, paint, caption, remarks=True)


def construction(note: Note, solution: Solution, side: str, face: int) -> list[Figure | Paragraph]:
    """Poncelet's construction on one face."""
    shown = only(solution, side, [face])
    caption, number = note.words(f"{side}.poncelet"), FaceWorking.of(sides_of(shown)[side].faces[0]).number
    caption = note.words("figure.face", name=caption, number=number) if number else caption

    def paint(composer: Composer) -> Sheet:
        walls = []
        try:
            (panel,) = face_panels(composer, shown, FaceDrawing.everything)
        except DoesNotFit:  # the wedge is so long that the wall needs a close-up
            (panel,) = outline_panels(composer, shown, FaceDrawing.everything, FaceDrawing.outline)
            walls = close_ups(composer, shown)
        body = blocks.stack([*walls, panel.drawing], _GAP)
        sheet = composer.sheet(body, caption, notes=panel.remarks(composer), bar_scale=panel.own_scale)
        return structs.replace(sheet, scale=panel.own_scale or sheet.scale)

    return _figures(note, shown, paint, caption, remarks=True)


def _options(note: Note, solution: Solution) -> DrawingOptions:
    own = solution.problem.drawing
    return DrawingOptions(lang=note.words.lang, style=own.style, panels=own.panels, notes="none", width=BLOCK)


def _figures(
    note: Note, solution: Solution, paint: _Paint, caption: Text, *, remarks: bool, tall: bool = False
) -> list[Figure | Paragraph]:
    """One figure, or one a page if no page can hold it."""
    plate = _Plate(paint, solution, _options(note, solution))
    whole_page = PAGES[paper_of(solution.problem)].text_height - _HEADING_AND_CAPTION
    heights = _HEIGHTS[-1:] if tall else _HEIGHTS
    sheet = next(filter(None, map(plate.legible_within, heights)), None)
    sheets = [sheet] if sheet else plate.pages(whole_page)[0]
    if not sheets:
        return [Paragraph(note.words("typeset.no-room", name=caption), caution=True)]
    said = plate.remarks if remarks else ()
    if len(sheets) == 1:
        return [Figure(sheets[0], caption, said, plate.legible_within)]
    return [*(Figure(sheet, caption) for sheet in sheets[:-1]), Figure(sheets[-1], caption, said)]


class _Plate:
    """A figure that can be drawn for any height, even once the note is composed."""

    def __init__(self, paint: _Paint, solution: Solution, options: DrawingOptions) -> None:
        self._paint, self._solution, self._options = paint, solution, options
        self.remarks: tuple[Text, ...] = ()

    def legible_within(self, height: float) -> Sheet | None:
        sheets, legible = self.pages(height)
        return sheets[0] if legible and len(sheets) == 1 else None

    def pages(self, height: float) -> tuple[list[Sheet], bool]:
        """Its sheets, if it can be drawn so low, and whether the wall can be read in them."""
        problem = self._solution.problem
        with spelt(spelling_of(problem)), measured_in(problem.system), given_rounded():
            try:
                found = fitted(self._compose, structs.replace(self._options, height=height))
            except InputError as error:
                if error.code != "does-not-fit":
                    raise
                return [], False
            sheets = [structs.replace(sheet, source="") for sheet in found.pages()]
        return sheets, all(warning.code != "small-figure" for warning in found.warnings)

    def _compose(self, options: DrawingOptions, frame: Frame) -> tuple[Sheet, Composer]:
        composer = Composer(options, self._solution, frame)
        composer.is_plate = True
        sheet = self._paint(composer)
        self.remarks = composer.remarks
        return sheet, composer
