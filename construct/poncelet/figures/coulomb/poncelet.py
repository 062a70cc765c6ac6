"""The `poncelet` figure: the whole construction, with its result and checks."""

from poncelet.figures.coulomb.face import FaceDrawing
from poncelet.figures.coulomb.panels import face_panels
from poncelet.figures.layout import notes
from poncelet.figures.layout.composer import Composer
from poncelet.sheet import blocks
from poncelet.sheet.marks import Sheet
from poncelet.statics.results import Solution, sides_of

_TALLEST_OF_SEVERAL = 125.0


def figure(page: Composer, solution: Solution) -> Sheet:
    problem = solution.problem
    heading = page.words(f"{problem.side}.poncelet")
    if len(problem.sides) * len(problem.wall.faces) == 1:
        (only,) = face_panels(page, solution, FaceDrawing.everything)
        columns = [notes.given(page, problem), *notes.found(page, problem, only.side, only.face)]
        return page.sheet(only.drawing, heading, columns, only.remarks(page))
    panels = [
        page.panel(
            panel.drawing,
            panel.heading(page),
            notes.found(page, problem, panel.side, panel.face),
            panel.remarks(page),
        )
        for panel in face_panels(page, solution, FaceDrawing.everything, height=_TALLEST_OF_SEVERAL)
    ]
    totals = [notes.total(page, side, result) for side, result in sides_of(solution).items()]
    return page.sheet(
        blocks.stack(panels, 6),
        heading,
        [notes.given(page, problem), *totals],
        notes.approximate(page, solution),
    )
