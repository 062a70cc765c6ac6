"""Which module shows a method's construction in steps, by the type of its working."""

from importlib import import_module
from typing import Protocol, cast

from poncelet.figures.layout.composer import Composer
from poncelet.figures.steps.staging import Staged
from poncelet.statics.coulomb.poncelet import PonceletWorking
from poncelet.statics.rankine.working import RankineWorking
from poncelet.statics.results import SideWorking, Solution, sides_of
from poncelet.statics.spiral.method import SpiralWorking
from poncelet.statics.wedge.working import CulmannWorking


class Staging(Protocol):
    """What each of the modules has."""

    def count(self, solution: Solution) -> int: ...

    def stage(self, composer: Composer, solution: Solution) -> list[Staged]: ...


# Each is in this folder, and loads when its steps are asked for.
STAGINGS: dict[type[SideWorking], str] = {
    PonceletWorking: "poncelet",
    CulmannWorking: "culmann",
    SpiralWorking: "spiral",
    RankineWorking: "rankine",
}


def staging_of(solution: Solution) -> Staging:
    """One method solves both sides."""
    side = next(iter(sides_of(solution).values()))
    return cast(Staging, import_module(f"poncelet.figures.steps.{STAGINGS[type(SideWorking.of(side))]}"))
