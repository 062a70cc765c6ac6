"""The `poncelet` figure: the whole construction, with its result and checks."""

from poncelet.figures import notes
from poncelet.figures.face import FaceDrawing
from poncelet.figures.page import Page
from poncelet.figures.panels import face_panels
from poncelet.sheet import blocks
from poncelet.sheet.marks import Sheet
from poncelet.statics.results import Solution

_TALLEST_OF_SEVERAL = 125.0


def figure(page: Page, solution: Solution) -> Sheet:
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
    totals = [notes.total(page, side, result) for side, result in solution._sides.items()]
    return page.sheet(
        blocks.stack(panels, 6),
        heading,
        [notes.given(page, problem), *totals],
        notes.approximate(page, solution),
    )
