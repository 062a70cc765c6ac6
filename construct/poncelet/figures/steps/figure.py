"""The `steps` figure: a method's construction stroke by stroke, as a sheet of panels or as one frame."""

from msgspec import structs

from poncelet.figures.layout import notes
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure
from poncelet.figures.steps.playing import played
from poncelet.figures.steps.table import scenes_of
from poncelet.problem.model import DrawingOptions
from poncelet.statics.results import Solution, sides_of, without_elastic
from poncelet.statics.stability.axes import as_worked


def figure(desk: Desk, solution: Solution) -> Figure:
    sides = sides_of(solution)
    named = sum(len(side.faces) for side in sides.values()) > 1
    shown = played(desk, desk.words(f"{solution.problem.side}.steps"), scenes_of(desk, solution), named=named)
    values = notes.given_columns(desk, solution.problem)
    if not desk.options.step:
        values += [notes.total(desk, side, result) for side, result in sides.items()]
    return structs.replace(shown, values=values)


def count(solution: Solution) -> int:
    """How many frames there are."""
    scenes = scenes_of(Desk(DrawingOptions()), without_elastic(as_worked(solution)))
    return sum(len(scene.captions) for scene in scenes)
