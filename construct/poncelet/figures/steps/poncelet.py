"""The steps of Poncelet's construction, and of the diagram of equal area."""

from msgspec import structs

from poncelet.figures.coulomb import equal_diagram, findings
from poncelet.figures.coulomb.extents import span
from poncelet.figures.coulomb.face import FaceDrawing
from poncelet.figures.coulomb.panels import Panel, face_panels, outline_panels
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.scaling import DoesNotFit
from poncelet.figures.layout.view import View, mm_in_unit
from poncelet.figures.parts import site
from poncelet.figures.steps.restyling import faded
from poncelet.figures.steps.staging import (
    LOW_PANEL,
    LOWEST_TO_SAVE_A_PAGE,
    Staged,
    keep_legible,
    panel_height,
    panel_width,
    require_room,
)
from poncelet.problem.body.virtual_back import VirtualBack
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import Box
from poncelet.statics.coulomb import sequels
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.results import Solution, sides_of
from poncelet.words.text import Text

# In mm of paper.
_ROOM_FOR_LETTERS = 6  # beside a construction


def count(solution: Solution) -> int:
    faces = _faces(solution)
    diagrams = filter(None, (sequels.equal_diagram(solution.problem, face) for face in faces))
    made = [face.construction for face in faces] + [diagram.construction for diagram in diagrams]
    return sum(len(construction.steps) for construction in made)


def stage(composer: Composer, solution: Solution) -> list[Staged]:
    """Every face's construction, and then every face's diagram."""
    require_room(composer, count(solution))
    problem, width = solution.problem, composer.width
    body = Box.around(site.wall_section(problem).outline)

    def compose(face: FaceDrawing) -> Canvas:
        return widened(face, face.everything() if composer.options.step else face.bare())

    def outline(face: FaceDrawing) -> Canvas:
        return widened(face, face.outline())

    def widened(face: FaceDrawing, canvas: Canvas) -> Canvas:
        # The diagram is drawn at this scale too, so the panel must be wide enough for it.
        needed = Box.around([*face.section.outline, face.A]).width + equal_diagram.LEAST_BESIDE_WALL
        canvas.make_room(complex(canvas.bounds().left + needed, face.B.imag))
        return canvas

    if not composer.options.step:
        lowest = max(composer.lowest_wall, LOWEST_TO_SAVE_A_PAGE)
        mm = mm_in_unit() / composer.options.scale if composer.options.scale else lowest / problem.wall.height
        widest = max(map(span, _faces(solution))) * mm + _ROOM_FOR_LETTERS
        width = panel_width(composer, max(widest, body.width * mm + equal_diagram.LEAST_BESIDE_WALL))
    height = panel_height(composer, LOW_PANEL)
    too_large = False
    try:
        panels = face_panels(composer, solution, compose, width, height)
    except DoesNotFit:
        panels = outline_panels(composer, solution, compose, outline, width, height)
        too_large = True
    keep_legible(composer, problem.wall.height)
    constructions = [
        Staged(
            panel.drawing,
            panel.heading(composer),
            _captions(composer, solution, panel),
            panel.own_scale,
        )
        for panel in panels
    ]
    if too_large and len(panels) == 1:
        constructions = _starting_close_up(composer, solution, panels[0], constructions[0], width, height)
    return [*constructions, *filter(None, (_diagram(composer, solution, panel) for panel in panels))]


def _faces(solution: Solution) -> list[FaceWorking]:
    return [FaceWorking.of(face) for side in sides_of(solution).values() for face in side.faces]


def _captions(composer: Composer, solution: Solution, panel: Panel) -> list[Text]:
    """The first says what a cantilever's AB is, for a small panel has no room to name it."""
    words = panel.words(composer)
    captions = findings.step_captions(words, panel.side, panel.working)
    if isinstance(solution.problem, VirtualBack) and captions:
        captions[0] = words("stability.virtual-back-step", step=captions[0])
    return captions


def _starting_close_up(
    composer: Composer, solution: Solution, panel: Panel, whole: Staged, width: float, height: float
) -> list[Staged]:
    """The steps before C stay near the wall, so they are enlarged where the triangle leaves it a speck."""
    records = panel.working.construction.records
    early = next((record.step for record in records if record.name == "C"), 0) - 1
    later = [record.name for record in records if record.step > early]

    def paint(scale: float) -> list[Canvas]:
        return [FaceDrawing(composer, solution, panel.side, panel.face, scale, leave_out=later).bare()]

    if early < 1 or not composer.scale:
        return [whole]
    try:
        scale, canvases = composer.largest_scale(paint, panel.working.height, width, height)
    except DoesNotFit:
        return [whole]
    if scale >= composer.scale:
        return [whole]
    (close_up,) = composer.finish(canvases, width)
    rest = tuple(
        structs.replace(faded(mark) if 0 < mark.step <= early else mark, step=max(mark.step - early, 0))
        for mark in whole.drawing.marks
    )
    return [
        Staged(close_up, whole.heading, whole.captions[:early], scale),
        Staged(Block(whole.drawing.box, rest), whole.heading, whole.captions[early:]),
    ]


def _diagram(composer: Composer, solution: Solution, panel: Panel) -> Staged | None:
    diagram = sequels.equal_diagram(solution.problem, panel.working)
    scale, width = panel.own_scale or composer.scale, panel.drawing.box.width
    if not diagram or not scale:
        return None
    drawing = equal_diagram.DiagramDrawing(composer, panel.working, diagram, View(scale), width)
    block = drawing.paint(solution.problem, panel.side, bool(panel.own_scale)).finish(width)
    heading = composer.words("equal_diagram.heading", name=panel.heading(composer))
    captions = equal_diagram.captions(composer, panel.side, panel.working, diagram)
    return Staged(block, heading, captions, panel.own_scale)
