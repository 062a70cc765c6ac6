"""The sheet of several constructions: one drawing a side, or else one panel a face."""

from poncelet.figures.broken.face_table import face_table
from poncelet.figures.broken.pens import DISTINCT_FACES
from poncelet.figures.broken.whole import close_ups, one_drawing_a_side, special_cases
from poncelet.figures.coulomb import findings
from poncelet.figures.coulomb.face import FaceDrawing
from poncelet.figures.coulomb.panels import SMALLEST_READABLE, face_panels, outline_panels
from poncelet.figures.layout import notes
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.scaling import DoesNotFit
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.marks import Sheet
from poncelet.statics.results import Solution, sides_of

# In mm:
_TALLEST_OF_SEVERAL, _PANEL_GAP = 125.0, 3


def sheet(composer: Composer, solution: Solution) -> Sheet:
    drawings = one_drawing_a_side(composer, solution)
    return _whole(composer, solution, drawings) if drawings else _in_panels(composer, solution)


def _whole(composer: Composer, solution: Solution, drawings: dict[str, Block]) -> Sheet:
    """With both sides, each keeps its values under it, so that a page can break between them."""
    problem, words, sides = solution.problem, composer.words, sides_of(solution)
    heading, given = words(f"{problem.side}.poncelet"), notes.given(composer, problem)
    remarks = [*notes.approximate(composer, solution), words("faces.key")]
    if len(sides) == 1:
        ((side, result),) = sides.items()
        table = face_table(composer, problem, side, result, _notes_width(composer), pens=True)
        values = [given, notes.total(composer, side, result), table]
        return composer.sheet(drawings[side], heading, values, [*special_cases(composer, result), *remarks])
    panels = [
        composer.panel(
            drawings[side],
            words(f"{side}.name"),
            [face_table(composer, problem, side, result, composer.width, pens=True)],
            special_cases(composer, result),
        )
        for side, result in sides.items()
    ]
    return composer.sheet(
        blocks.stack(panels, _PANEL_GAP), heading, [given, *_totals(composer, solution)], remarks
    )


def _in_panels(composer: Composer, solution: Solution) -> Sheet:
    """A few faces of one side share a table; more keep their values under each panel."""
    problem, sides = solution.problem, sides_of(solution)
    tabled = len(sides) == 1 and len(problem.wall.faces) <= DISTINCT_FACES
    height = composer.tallest(_TALLEST_OF_SEVERAL)
    walls: list[Block] = []
    try:
        panels = face_panels(
            composer, solution, FaceDrawing.everything, height=height, smallest=SMALLEST_READABLE
        )
    except DoesNotFit:
        panels = outline_panels(
            composer, solution, FaceDrawing.everything, FaceDrawing.outline, height=height
        )
        walls = close_ups(composer, solution)
    values = [notes.given(composer, problem), *_totals(composer, solution)]
    remarks = notes.approximate(composer, solution)
    if tabled:
        ((side, result),) = sides.items()
        parts = [composer.panel(panel.drawing, panel.heading(composer)) for panel in panels]
        values.append(face_table(composer, problem, side, result, _notes_width(composer), pens=False))
        broken = [composer.words("case.broken-lines")] if any(p.is_cut(composer) for p in panels) else []
        remarks = [*special_cases(composer, result), *broken, *remarks, composer.words("faces.key")]
    else:
        parts = [
            composer.panel(
                panel.drawing,
                panel.heading(composer),
                findings.found(composer, problem, panel.side, panel.face),
                panel.remarks(composer),
            )
            for panel in panels
        ]
    heading = composer.words(f"{problem.side}.poncelet")
    return composer.sheet(blocks.stack([*walls, *parts], _PANEL_GAP), heading, values, remarks)


def _totals(composer: Composer, solution: Solution) -> list[Block]:
    return [notes.total(composer, side, result) for side, result in sides_of(solution).items()]


def _notes_width(composer: Composer) -> float:
    return composer.frame.side_notes or composer.width
