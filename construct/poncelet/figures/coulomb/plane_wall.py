"""The sheet of a single construction: one side of a plane wall."""

from poncelet.figures.coulomb import findings
from poncelet.figures.coulomb.close_up import with_close_up
from poncelet.figures.coulomb.face import FaceDrawing
from poncelet.figures.coulomb.panels import Panel, face_panels
from poncelet.figures.layout import notes
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.scaling import DoesNotFit
from poncelet.sheet import blocks
from poncelet.sheet.marks import Sheet
from poncelet.statics.results import Solution, sides_of
from poncelet.words.text import Text


def sheet(composer: Composer, solution: Solution, heading: Text) -> Sheet:
    """One drawing or, if a size is promised that cannot hold it with the wall legible, two."""
    problem = solution.problem
    ((side, result),) = sides_of(solution).items()
    (face,) = result.faces
    columns = [notes.given(composer, problem), *findings.found(composer, problem, side, face)]
    remarks = Panel(side, face, blocks.space(), None).remarks(composer)

    def one_drawing() -> Sheet:
        (only,) = face_panels(composer, solution, FaceDrawing.everything)
        return composer.sheet(only.drawing, heading, columns, remarks)

    def two_drawings() -> Sheet:
        return composer.sheet(with_close_up(composer, solution, side, face), heading, columns, remarks)

    if not composer.frame.promised or composer.options.scale:
        return one_drawing()
    try:
        whole = one_drawing()
        may_shrink = composer.scale != composer.smallest_legible
        if composer.is_legible and (may_shrink or whole.height <= composer.frame.height):
            return whole
    except DoesNotFit:
        pass
    try:
        return two_drawings()
    except DoesNotFit:
        return one_drawing()
