"""The `steps` figure: a construction stroke by stroke, as a sheet of panels or as one frame."""

from poncelet.figures.layout.composer import Composer
from poncelet.figures.steps.layout import steps_sheet
from poncelet.figures.steps.staging import require_few
from poncelet.figures.steps.table import staging_of
from poncelet.sheet.marks import Sheet
from poncelet.statics.results import Solution


def figure(composer: Composer, solution: Solution) -> Sheet:
    sequences = staging_of(solution).stage(composer, solution)
    return steps_sheet(composer, solution, sequences, composer.options.step)


def frames(composer: Composer, solution: Solution) -> list[Sheet]:
    """Every frame, from one layout. The composer's options must ask for a frame."""
    total = count(solution)
    require_few(total)
    sequences = staging_of(solution).stage(composer, solution)
    return [steps_sheet(composer, solution, sequences, step) for step in range(1, total + 1)]


def count(solution: Solution) -> int:
    """How many frames there are."""
    return staging_of(solution).count(solution)
