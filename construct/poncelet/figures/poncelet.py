"""The `poncelet` figure: the whole construction, with its result and checks."""

from poncelet.figures import notes
from poncelet.figures.face import FaceDrawing, long_stretch, span
from poncelet.figures.page import Page
from poncelet.sheet import blocks
from poncelet.sheet.marks import Sheet
from poncelet.statics.results import Solution


def figure(page: Page, solution: Solution) -> Sheet:
    problem, words = solution.problem, page.words
    faces = [(side, face) for side, result in solution._sides.items() for face in result.faces]
    panels = page.fit(
        lambda scale: [FaceDrawing(page, problem, side, face, scale).everything() for side, face in faces],
        problem.wall.height,
        span=max(span(face._working) for _, face in faces),
    )
    side, face = faces[0]
    remarks = notes.special_case(words, face._working)
    if long_stretch(face._working) and not page.options.scale:
        remarks.append(words("case.broken-lines"))
    columns = [notes.given(page, problem), *notes.found(page, problem, side, face)]
    return page.sheet(blocks.stack(panels), words(f"{problem.side}.poncelet"), columns, remarks)
