"""The circles from which a side's diagram was read, kept for figures and reports."""

from typing import NamedTuple

from poncelet.geometry import Construction
from poncelet.statics.rankine.steps import State
from poncelet.statics.results import SideWorking, Working


class Level(NamedTuple):
    """The soil at one depth, and what its circle gives."""

    depth: float
    state: State
    pressure: float  # OP, before any tension is cut off


class Stretch(NamedTuple):
    """A part of the wall in one layer and on one side of the water table, where the diagram is straight."""

    layer: int
    top: Level
    bottom: Level
    submerged: bool
    ordinates: tuple[tuple[float, float], ...]  # by depth, as they act on the wall
    force: float
    moment: float  # of the diagram's area, about the wall's foot


class Layer(NamedTuple):
    """One soil on the wall, with the circle at its lowest point there."""

    number: int  # from 1
    top: float
    foot: Level
    construction: Construction
    slip_angles: tuple[float, float]  # the wedge's plane, then the other family
    force: float


class RankineFace(Working, frozen=True):
    """The wall has one face, and the side's working says all."""


class RankineWorking(SideWorking, frozen=True):
    stretches: tuple[Stretch, ...]  # from the top down
    layers: tuple[Layer, ...]
