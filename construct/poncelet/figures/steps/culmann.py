"""The steps of Culmann's construction."""

from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.view import mm_in_unit
from poncelet.figures.steps.staging import (
    TALL_PANEL,
    Staged,
    keep_legible,
    panel_height,
    panel_width,
    require_room,
)
from poncelet.figures.wedge import culmann
from poncelet.problem.model import DrawingOptions
from poncelet.sheet.canvas import Canvas
from poncelet.statics.results import Solution

# In mm of paper.
_CULMANN_WALL = 32  # on a lower wall its trial lines crowd, so columns are not made for less


def count(solution: Solution) -> int:
    return sum(len(face.captions()) for face in culmann.constructions(Composer(DrawingOptions()), solution))


def stage(composer: Composer, solution: Solution) -> list[Staged]:
    faces = culmann.constructions(composer, solution)
    require_room(composer, sum(len(face.captions()) for face in faces))
    wall = solution.problem.wall.height

    def paint(scale: float) -> list[Canvas]:
        return [face.paint(scale) for face in faces]

    width = composer.width
    if not composer.options.step:
        smallest = paint(composer.options.scale or mm_in_unit() * wall / _CULMANN_WALL)
        width = panel_width(composer, max(canvas.bounds().width for canvas in smallest))
    drawings = composer.fit(paint, wall, width, panel_height(composer, TALL_PANEL))
    keep_legible(composer, wall)
    return [
        Staged(block, culmann.heading(composer, face), face.captions())
        for face, block in zip(faces, drawings, strict=True)
    ]
