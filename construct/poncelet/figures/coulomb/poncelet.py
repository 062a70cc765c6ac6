"""The `poncelet` figure: the whole construction, with its result and checks."""

from poncelet.figures.coulomb import plane_wall
from poncelet.figures.layout.composer import Composer
from poncelet.sheet.marks import Sheet
from poncelet.statics.results import Solution


def figure(composer: Composer, solution: Solution) -> Sheet:
    problem = solution.problem
    if len(problem.sides) * len(problem.wall.faces) == 1:
        return plane_wall.sheet(composer, solution, composer.words(f"{problem.side}.poncelet"))
    from poncelet.figures.broken.sheet import sheet  # here, so that a plane wall starts without it

    return sheet(composer, solution)
