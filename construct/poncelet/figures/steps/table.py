"""Which module has the scenes of a method's construction, by the type of its working."""

from importlib import import_module

from poncelet.figures.ink import Scene
from poncelet.figures.layout.desk import Desk
from poncelet.statics.coulomb.poncelet import PonceletWorking
from poncelet.statics.rankine.working import RankineWorking
from poncelet.statics.results import SideWorking, Solution, sides_of
from poncelet.statics.spiral.working import SpiralWorking
from poncelet.statics.wedge.working import CulmannWorking

# Under `figures`, each with a function `scenes(desk, solution)`; loaded when its steps are asked for.
STAGINGS: dict[type[SideWorking], str] = {
    PonceletWorking: "coulomb.scenes",
    CulmannWorking: "wedge.culmann",
    SpiralWorking: "spiral.figure",
    RankineWorking: "rankine.mohr",
}


def scenes_of(desk: Desk, solution: Solution) -> list[Scene]:
    """One method solves both sides."""
    side = next(iter(sides_of(solution).values()))
    module = import_module(f"poncelet.figures.{STAGINGS[type(SideWorking.of(side))]}")
    scenes: list[Scene] = module.scenes(desk, solution)
    return scenes
