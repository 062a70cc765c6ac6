"""The steps of the logarithmic spiral."""

from poncelet.figures.layout.composer import Composer
from poncelet.figures.spiral import figure as spiral
from poncelet.figures.steps.staging import TALL_PANEL, Staged, panel_height, require_room
from poncelet.statics.results import Solution


def count(solution: Solution) -> int:
    return spiral.step_count(solution)


def stage(composer: Composer, solution: Solution) -> list[Staged]:
    """The search, and then the free body. They are wide, so each step takes a row."""
    require_room(composer, count(solution))
    panels, heading = spiral.Panels(composer, solution), composer.words("spiral.title")
    height = panel_height(composer, TALL_PANEL)
    drawings = composer.fit(panels.paint, solution.problem.wall.height, height=height)
    return [Staged(block, heading, said) for block, said in zip(drawings, panels.captions(), strict=True)]
