"""The steps of Mohr's circles."""

from poncelet.figures.layout.composer import Composer
from poncelet.figures.rankine import mohr
from poncelet.figures.steps.staging import (
    LOW_PANEL,
    Staged,
    keep_legible,
    panel_height,
    panel_width,
    require_room,
)
from poncelet.statics.results import Solution
from poncelet.words import Words


def count(solution: Solution) -> int:
    return sum(len(stage.captions) for stage in mohr.stages(Words("en"), solution))


def stage(composer: Composer, solution: Solution) -> list[Staged]:
    """Each side's circles, and then its wall."""
    require_room(composer, count(solution))
    width = composer.width if composer.options.step else panel_width(composer, mohr.NARROWEST_PANEL)
    drawings = mohr.staged_drawings(composer, solution, width, panel_height(composer, LOW_PANEL))
    keep_legible(composer, solution.problem.wall.height)
    stages = mohr.stages(composer.words, solution)
    return [Staged(drawing, *stage) for drawing, stage in zip(drawings, stages, strict=True)]
