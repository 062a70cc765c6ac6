"""How the general wedge solved each stretch of the wall, kept for figures and reports."""

from typing import TYPE_CHECKING, NamedTuple

from msgspec import Struct

from poncelet.problem.model import Load, Problem
from poncelet.statics.results import SideResult, SideWorking, Working

if TYPE_CHECKING:
    from poncelet.statics.wedge.culmann import Trial
    from poncelet.statics.wedge.polygon import Wedge
    from poncelet.statics.wedge.trials.equation import Equation


class Stretch(Struct, frozen=True):
    """A part of one face within one layer. `top` and `bottom` are depths; the wedge is that of the bottom."""

    face: int
    layer: int
    top: float
    bottom: float
    lean: float  # of the force, from the horizontal
    force: float  # on this stretch
    concentrated: float  # the part of it that the ordinates do not show
    jumps: tuple[tuple[float, float], ...]  # the same by depth, force by force
    depth_of_action: float | None
    ordinates: tuple[tuple[float, float], ...]  # by depth
    slip_angle: float
    whole_force: float  # E(bottom), on the face produced to `top_of_wedge`
    top_of_wedge: complex
    foot: complex
    wedge: "Wedge | None"  # None if it is endless or empty, or was not needed
    equation: "Equation"  # the mechanism of that wedge
    cracked: bool  # whether its diagram is that of cracked wedges, and not the cut one of whole wedges


class Reading(Struct, frozen=True):
    """A value of E that the side's force is made of: horizontal + i·vertical = Σ `factor` · E.

    E is the extreme force on the face of a stretch, produced to the top of its wedges and cut off at `depth`,
    with that stretch's wall friction and adhesion.
    """

    stretch: int  # among `stretches_of` the side
    depth: float
    factor: complex


class WedgeFace(Working, frozen=True):
    stretches: tuple[Stretch, ...]  # from the top down


class WedgeWorking(SideWorking, frozen=True):
    """Each face has a `WedgeFace`."""

    problem: Problem  # without any loads that were left out
    bends: bool  # whether bent lines were tried beside the planes
    readings: tuple[Reading, ...]


class Limit(NamedTuple):
    """Past the exit of `plane`, a line load leaves the force as it is without it."""

    plane: "Trial"
    carrying: list["Trial"]  # the wedges from that plane out to the load, as if each carried it


class Unloaded(NamedTuple):
    stretch: Stretch
    line_load: Load | None  # the one load that was taken off; None if all were
    limit: Limit | None


class CulmannWorking(WedgeWorking, frozen=True):
    """The wedge of a face is that of its lowest stretch."""

    unloaded: tuple[Unloaded | None, ...] = ()  # for each face, once `with_unloaded` has found them


class LayersWorking(WedgeWorking, frozen=True):
    """Each stretch has a wedge of its own."""


def stretches_of(result: SideResult) -> list[Stretch]:
    """From the top down. Only the general wedge has any."""
    if not isinstance(SideWorking.of(result), WedgeWorking):
        return []
    return [stretch for face in result.faces for stretch in WedgeFace.of(face).stretches]
