"""The `poncelet` figure: the whole construction, with its result and checks."""

from poncelet.figures.coulomb import findings, plane_wall
from poncelet.figures.coulomb.face import FaceDrawing
from poncelet.figures.coulomb.panels import face_panels
from poncelet.figures.layout import notes
from poncelet.figures.layout.composer import Composer
from poncelet.sheet import blocks
from poncelet.sheet.marks import Sheet
from poncelet.statics.results import Solution, sides_of

_TALLEST_OF_SEVERAL = 125.0  # mm


def figure(composer: Composer, solution: Solution) -> Sheet:
    problem = solution.problem
    heading = composer.words(f"{problem.side}.poncelet")
    if len(problem.sides) * len(problem.wall.faces) == 1:
        return plane_wall.sheet(composer, solution, heading)
    panels = [
        composer.panel(
            panel.drawing,
            panel.heading(composer),
            findings.found(composer, problem, panel.side, panel.face),
            panel.remarks(composer),
        )
        for panel in face_panels(
            composer, solution, FaceDrawing.everything, height=composer.tallest(_TALLEST_OF_SEVERAL)
        )
    ]
    totals = [notes.total(composer, side, result) for side, result in sides_of(solution).items()]
    return composer.sheet(
        blocks.stack(panels, 6),
        heading,
        [notes.given(composer, problem), *totals],
        notes.approximate(composer, solution),
    )
