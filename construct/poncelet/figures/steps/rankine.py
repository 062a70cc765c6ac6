"""The steps of Mohr's circles."""

from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.view import mm_in_unit
from poncelet.figures.rankine import mohr
from poncelet.figures.steps.staging import Staged
from poncelet.problem.model import DrawingOptions
from poncelet.statics.results import Solution


def count(solution: Solution) -> int:
    return sum(len(scene.captions) for scene in mohr.scenes(Composer(DrawingOptions()), solution))


def stage(composer: Composer, solution: Solution) -> list[Staged]:
    return [
        Staged(
            scene.paint(mm_in_unit() * scene.size / 30).finish(composer.width),
            scene.heading,
            list(scene.captions),
        )
        for scene in mohr.scenes(composer, solution)
    ]
