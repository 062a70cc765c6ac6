"""A wall as one thing, whatever its kind: its section, its back, and the soil that it carries."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from msgspec import structs

from poncelet.problem.body.virtual_back import VirtualBack, as_given, carries_soil, origin_of
from poncelet.problem.model import Problem, Soil
from poncelet.problem.section import Outline, Section, area_and_centroid, clipped, parted_at

_SLIVER = 1e-10  # of the wall's height squared: a smaller area is the rounding of a cut
_ON_THE_VERTICAL = 1e-5  # of the wall's height


class Structure(NamedTuple):
    """All in the axes of the problem that it was asked of."""

    given: Problem  # as the file has it
    origin: complex  # of the file's axes, where the ground meets the wall
    section: Section | None  # if the file gives one
    back: Outline  # of the wall itself, from the ground down
    rubs: bool  # whether the thrust acts on that back, so that its friction and adhesion count
    # Where the problem is that of a virtual back:
    virtual_back: Outline = ()  # its top and its foot
    cover: Outline = ()  # the ground from the wall to there
    carried: Outline = ()  # the soil under that ground


def structure_of(problem: Problem) -> Structure:
    given, origin = as_given(problem), -origin_of(problem)
    if given.stability is None:
        return Structure(given, origin, None, given.wall.corners, rubs=True)
    section = given.stability.shape.mapped(lambda corner: corner + origin)
    if not isinstance(problem, VirtualBack):
        return Structure(given, origin, section, section.back, rubs=not carries_soil(given))
    cover = tuple(point + origin for point in given.ground.between(0, -origin.real))
    under = list(section.back)
    while len(under) > 2 and under[-2].real >= -_ON_THE_VERTICAL * problem.wall.height:
        under.pop()  # the heel's end is part of the virtual back
    section = structs.replace(section, virtual_top=0j)
    carried = (*cover, *under[:0:-1])
    return Structure(given, origin, section, section.back, False, (0j, section.heel), cover, carried)


class Piece(NamedTuple):
    """One layer's soil, wholly above the water table or wholly under it."""

    layer: int  # from 0
    wet: bool
    unit_weight: float  # saturated, if it is wet
    corners: Outline
    area: float
    centroid: complex


def pieces_of(problem: Problem, outline: Sequence[complex]) -> list[Piece]:
    """The soil within an outline, from the top down. A lower layer cuts off those that it crosses."""
    table = -problem.water.depth if problem.water else None
    rest, pieces = tuple(outline), []
    for number, soil in reversed(list(enumerate(problem.soils))):
        depth = partial(_depth_in, soil)
        layer, rest = (clipped(rest, depth), clipped(rest, partial(depth, sign=-1))) if number else (rest, ())
        weights = soil.unit_weight, soil.saturated_unit_weight
        pieces += parted_by_water(number, weights, layer, table, problem.wall.height)[::-1]
    return pieces[::-1]


def _depth_in(soil: Soil, at: complex, sign: int = 1) -> float:
    return float(sign * (soil.boundary(at.real) - at.imag))


def parted_by_water(
    layer: int, weights: tuple[float, float], outline: Outline, table: float | None, size: float
) -> list[Piece]:
    """The dry piece and the wet one, where they have an area. `weights` are dry and saturated."""
    parts = (outline, ()) if table is None else parted_at(outline, table)
    pieces = []
    for wet, (weight, corners) in enumerate(zip(weights, parts, strict=True)):
        area, centroid = area_and_centroid(corners)
        if abs(area) > _SLIVER * size**2:
            pieces.append(Piece(layer, bool(wet), weight, corners, abs(area), centroid))
    return pieces


def carried_pieces(problem: Problem) -> list[Piece]:
    """The soil that the wall carries behind it, in the file's axes."""
    wall = structure_of(problem)
    return pieces_of(wall.given, [corner - wall.origin for corner in wall.carried])
