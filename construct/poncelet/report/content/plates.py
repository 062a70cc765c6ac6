"""The figures of a note: one side each, without the values that the text gives."""

from collections.abc import Sequence

from msgspec import structs

from poncelet.figures.broken.whole import one_drawing_a_side, special_cases
from poncelet.figures.coulomb.face import FaceDrawing
from poncelet.figures.coulomb.panels import face_panels
from poncelet.figures.layout.composer import Composer
from poncelet.figures.table import draw_figure
from poncelet.problem.schema import read_drawing_options
from poncelet.report.content.note import Note
from poncelet.report.document import Figure
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.marks import Sheet
from poncelet.sheet.style import SMALL
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.results import Solution, sides_of, with_sides
from poncelet.words.spelling import given_rounded
from poncelet.words.text import Text, plain

_TALLEST_CONSTRUCTION = 125.0


class _Plate(Composer):
    """A drawing with its scale bar; the caption names it."""

    def __init__(self, note: Note, solution: Solution, *, remarks: bool = False) -> None:
        style = solution.problem.drawing.style
        super().__init__(read_drawing_options({"lang": note.words.lang, "style": style}), solution)
        self.options = structs.replace(self.options, panels=solution.problem.drawing.panels)
        self._remarks = remarks

    def sheet(
        self,
        body: Block,
        heading: Text,
        values: Sequence[Block] = (),
        notes: Sequence[Text] = (),
        bar_scale: float | None = None,
    ) -> Sheet:
        parts = [body, *([self.scale_bar(bar_scale or self.scale)] if self.scale else [])]
        parts += [blocks.paragraph(text, self.width, SMALL) for text in notes if self._remarks]
        content = blocks.stack([blocks.space(self.width), blocks.stack(parts, 2.5, 0.5)], align=0.5)
        return structs.replace(self.bind(content, plain(heading), [heading]), source="")


def only(solution: Solution, side: str, faces: Sequence[int] = ()) -> Solution:
    """The solution with one side, and with just these of its faces."""
    result = sides_of(solution)[side]
    if faces:
        result = structs.replace(result, faces=tuple(result.faces[index] for index in faces))
    problem = structs.replace(solution.problem, side=side)
    return with_sides(structs.replace(solution, problem=problem), {side: result})


@given_rounded()
def add(note: Note, solution: Solution, name: str, caption: Text, *, remarks: bool = False) -> None:
    composer = _Plate(note, solution, remarks=remarks)
    note.parts.append(Figure(draw_figure(name, composer, solution), caption))


@given_rounded()
def whole_wall(note: Note, solution: Solution, side: str) -> Figure | None:
    """The constructions of a broken back on one drawing, unless each face is to have its own."""
    composer = _Plate(note, solution, remarks=True)
    drawings = one_drawing_a_side(composer, only(solution, side))
    if not drawings:
        return None
    caption, remarks = note.words(f"{side}.poncelet"), special_cases(composer, sides_of(solution)[side])
    return Figure(composer.sheet(drawings[side], caption, notes=remarks), caption)


@given_rounded()
def constructions(note: Note, solution: Solution, side: str, faces: Sequence[int]) -> list[Figure]:
    """Poncelet's construction on each of these faces, at one scale where that is legible."""
    composer = _Plate(note, solution, remarks=True)
    panels = face_panels(
        composer, only(solution, side, faces), FaceDrawing.everything, height=_TALLEST_CONSTRUCTION
    )
    if composer.warnings and len(faces) > 1:  # one face must not widen the figures of the others
        return [figure for face in faces for figure in constructions(note, solution, side, [face])]
    figures = []
    for panel in panels:
        caption, number = note.words(f"{side}.poncelet"), FaceWorking.of(panel.face).number
        caption = note.words("figure.face", name=caption, number=number) if number else caption
        sheet = composer.sheet(
            panel.drawing, caption, notes=panel.remarks(composer), bar_scale=panel.own_scale
        )
        figures.append(Figure(structs.replace(sheet, scale=panel.own_scale or sheet.scale), caption))
    return figures
