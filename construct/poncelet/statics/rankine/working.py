"""The circles from which a side's diagram was read, kept for figures and reports."""

from typing import NamedTuple

from poncelet.geometry import Construction
from poncelet.statics.rankine.steps import State
from poncelet.statics.results import SideWorking, Working


class Level(NamedTuple):
    """The soil at one depth of the wall, and what its circle gives."""

    depth: float
    state: State
    pressure: float  # OP, before any tension is cut off
    thrust: complex  # on a unit of the wall's height, after that: horizontal + i × downward


class Stretch(NamedTuple):
    """A part of one face in one layer, and on one side of the water table."""

    face: int
    layer: int
    top: Level
    bottom: Level
    submerged: bool
    ordinates: tuple[tuple[float, float], ...]  # by depth, along the stretch's force, which is their area
    thrust: complex
    force: float  # its size, negative if it pulls
    moment: float  # of the diagram's area, about the wall's foot
    cracked_to: float  # the depth down to which OP is tension


class Part(NamedTuple):
    """One soil on one face, with the circle at its lowest point there."""

    face: int  # from 1
    layer: int  # from 1
    top: float
    foot: Level
    construction: Construction
    slip_angles: tuple[float, float]  # the wedge's plane, then the other family
    friction: float | None  # the angle at which its force leans from the normal, as a wall friction


class RankineFace(Working, frozen=True):
    """The side's working says all."""


class RankineWorking(SideWorking, frozen=True):
    stretches: tuple[Stretch, ...]  # from the top down
    parts: tuple[Part, ...]
