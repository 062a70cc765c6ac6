"""From the curves E(z) of the stretches to a diagram p = dE/dz that a wall can feel, and to its force.

Depths are from the top of the wall, in metres; forces are in kN/m and ordinates in kPa.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, groupby, pairwise
from typing import NamedTuple

import shapely

from poncelet.problem.model import Problem
from poncelet.statics.wedge.force_curve import JUMP_WIDTH, Node

Ordinate = tuple[float, float]  # a depth, and the pressure there

# Of the largest E, or of the wall's height:
_CONCENTRATED = 1e-3  # a rise that the ordinates miss, in a band no higher than this, is a jump of E
_UNRESOLVED = 1e-4  # a band whose ordinates miss more of its force than this is corrected
_STRAIGHT = 3e-6  # a point nearer than this to the line between its neighbours is dropped
_AT_THE_BOUNDARY = 3e-3  # a jump so little under a boundary is shown at it
_NO_JUMP = 0.02  # of the largest ordinate: a smaller step is shown as none

_SOARS = 4  # times the area under its smaller ordinate: a band with less force than this holds no jump


class Place(NamedTuple):
    """Where E is read: on the curve of one stretch, at a depth."""

    stretch: int
    depth: float


class Band(NamedTuple):
    """A band of the wall over which the diagram is straight."""

    start: Place
    end: Place
    upper: float  # the ordinates
    lower: float
    force: float  # from the difference of E, and so as exact as the search
    concentrated: bool = False
    empty: bool = False  # whatever E does here, the wall feels none of it

    @property
    def height(self) -> float:
        return self.end.depth - self.start.depth

    @property
    def undrawn(self) -> float:
        """The part of its force that its ordinates do not show."""
        return self.force - (self.upper + self.lower) / 2 * self.height

    @property
    def moment(self) -> float:
        """About the top of the wall. The force acts at the centroid of the trapezoid."""
        middle = (self.start.depth + self.end.depth) / 2
        return self.force * middle + (self.lower - self.upper) * self.height**2 / 12

    def split(self, share: float) -> tuple["Band", "Band"]:
        """At a share of its height. The smaller part gets its area, and the larger the rest of the force."""
        at = Place(self.end.stretch, self.start.depth + share * self.height)
        ordinate = self.upper + share * (self.lower - self.upper)
        above = (self.upper + ordinate) / 2 * share * self.height
        if share > 1 / 2:
            above = self.force - (ordinate + self.lower) / 2 * (1 - share) * self.height
        return (
            self._replace(end=at, lower=ordinate, force=above),
            self._replace(start=at, upper=ordinate, force=self.force - above),
        )

    def emptied(self) -> "Band":
        return self._replace(upper=0.0, lower=0.0, force=0.0, concentrated=False, empty=True)


class Pressure(NamedTuple):
    """On one stretch."""

    force: float
    depth_of_action: float | None
    ordinates: tuple[Ordinate, ...]


def bands(
    stretch: int, nodes: Sequence[Node], level: float, wall: float, above: tuple[Place, float] | None
) -> list[Band]:
    """A curve whose A is at `level`. It may go on from a place, and its E, on the stretch `above`."""
    places = [Place(stretch, node.height - level) for node in nodes]
    if above:
        places.insert(0, above[0])
        nodes = [nodes[0]._replace(force=above[1]), *nodes]
    largest = max(abs(node.force) for node in nodes)
    found = []
    for (start, end), (one, other) in zip(pairwise(places), pairwise(nodes), strict=True):
        band = Band(start, end, one.ordinate, other.ordinate, other.force - one.force)
        found += _true_to_area(band, largest, wall, from_zero=one.force == one.ordinate == 0)
    return found


def _true_to_area(band: Band, largest: float, wall: float, *, from_zero: bool) -> list[Band]:
    """The band, with ordinates whose area is its force, and in two where they change sign."""
    mean = (band.upper + band.lower) / 2
    missed = band.undrawn
    # Near a lock E soars without a jump: the diagram shows that force, which must not be counted again.
    soars = 0 < band.force < _SOARS * min(band.upper, band.lower) * band.height
    if band.height < _CONCENTRATED * wall and abs(missed) > _CONCENTRATED * largest and not soars:
        drawn = min(band.upper, band.lower, key=abs)  # the other may have been taken across the jump
        return [band._replace(upper=drawn, lower=drawn, concentrated=True)]
    if from_zero and 0 < band.force < mean * band.height * (1 - _UNRESOLVED):
        # The foot of a tension crack: the diagram is zero, and then a triangle.
        above, below = band.split(1 - band.force / (mean * band.height))
        return [above.emptied(), below._replace(upper=0.0, force=band.force)]
    if abs(missed) > _UNRESOLVED * largest and (soars or band.height > _STRAIGHT * wall):
        shift = missed / band.height
        if abs(missed) < abs(band.force) / 2:
            band = band._replace(upper=band.upper + shift, lower=band.lower + shift)
        else:
            band = band._replace(upper=mean + shift, lower=mean + shift)
    if band.upper * band.lower < 0:
        above, below = band.split(band.upper / (band.upper - band.lower))
        return [above._replace(lower=0.0), below._replace(upper=0.0)]
    return [band]


def total(diagram: Iterable[Band]) -> float:
    return math.fsum(band.force for band in diagram)


def without_tension(diagram: Sequence[Band], noise: float) -> list[Band]:
    """Active: soil cannot pull on the wall, so the bands over which E falls carry nothing."""

    def pulls(band: Band) -> bool:
        if band.concentrated:
            return band.force < 0
        return band.upper + band.lower <= 0 and band.force <= noise

    return [band.emptied() if pulls(band) else _not_negative(band) for band in diagram]


def _not_negative(band: Band) -> Band:
    return band._replace(upper=max(band.upper, 0.0), lower=max(band.lower, 0.0))


def least_below(diagram: Sequence[Band]) -> list[int]:
    """For the top of each band, and for the foot: the first band-top at or below it where E is least."""
    sums = list(accumulate((band.force for band in diagram), initial=0.0))
    least = [len(diagram)]
    for index in reversed(range(len(diagram))):
        least.append(index if sums[index] <= sums[least[-1]] else least[-1])
    return [index if sums[index] > 0 else 0 for index in reversed(least)]


def never_falling(diagram: Sequence[Band]) -> list[Band]:
    """Passive: the soil above a depth gives the least E at or below that depth, if it is positive."""
    sums = list(accumulate((band.force for band in diagram), initial=0.0))
    floors = [sums[index] for index in least_below(diagram)]
    found: list[Band] = []
    for band, start, (low, high) in zip(diagram, sums, pairwise(floors), strict=False):
        found += _between(band, low - start, high - start)
    return found


def _between(band: Band, low: float, high: float) -> Iterator[Band]:
    """Only the part of a band over which its own force grows from `low` to `high`."""
    band = _not_negative(band)
    if high <= low:
        yield band.emptied()
        return
    area = (band.upper + band.lower) / 2 * band.height
    if band.concentrated or area <= 0 or high - low >= band.force * (1 - _STRAIGHT):
        yield band._replace(force=high - low)
        return
    first, last = (_share_holding(band, part / band.force) for part in (low, high))
    band, below = band.split(last)
    above, band = band.split(first / last if last else 0.0)
    yield from (above.emptied(), band._replace(force=high - low), below.emptied())


def _share_holding(band: Band, part: float) -> float:
    """The share of a trapezoid's height, from the top, that holds this `part` of its area."""
    part = min(max(part, 0.0), 1.0)
    ordinate = math.sqrt(band.upper**2 + part * (band.lower**2 - band.upper**2))
    return part * (band.upper + band.lower) / (band.upper + ordinate) if part else 0.0


def pressure(problem: Problem, diagram: Sequence[Band], top: float, bottom: float, noise: float) -> Pressure:
    """The force of the bands of one stretch, its depth, and their ordinates."""
    force = total(diagram)
    shown = [band for band in diagram if band.height > 0] or diagram
    points = [
        point for band in shown for point in ((band.start.depth, band.upper), (band.end.depth, band.lower))
    ]
    points = [(min(max(depth, top), bottom), ordinate + 0.0) for depth, ordinate in points]
    points[0], points[-1] = (top, points[0][1]), (bottom, points[-1][1])
    points = _fewest(points, problem)
    if abs(force) <= noise:
        return Pressure(0.0, None, tuple(points))
    depth = math.fsum(band.moment for band in diagram if band.force) / force
    if all(band.force >= -noise for band in diagram):
        depth = min(max(depth, top), bottom)  # rounding alone could put it outside
    return Pressure(force, depth, tuple(points))


def _fewest(ordinates: list[Ordinate], problem: Problem) -> list[Ordinate]:
    """The same diagram in few points. Beside a tall spike, those that look needless hold much of its area."""
    fewer = _straightened(_undoubled(ordinates, problem))
    faithful = math.isclose(_area(fewer), _area(ordinates), rel_tol=_CONCENTRATED)
    return list(dict.fromkeys(fewer if faithful else ordinates))


def _undoubled(ordinates: Sequence[Ordinate], problem: Problem) -> list[Ordinate]:
    """One ordinate at each depth, or two where the pressure truly jumps within the stretch."""
    top, largest = ordinates[0][0], max(abs(p) for _, p in ordinates)
    table = problem.water.depth if problem.water else math.inf
    bracket = JUMP_WIDTH * problem.wall.height  # the samples on either side of a jump are so near it
    found: list[Ordinate] = []
    smoothed = -math.inf
    for depth, points in groupby(ordinates, key=lambda point: point[0]):
        pressures = [p for _, p in points]
        above, below = pressures[0], pressures[-1]
        depth = table if math.isclose(depth, table, rel_tol=1e-14) else depth
        if abs(below - above) > _NO_JUMP * largest:
            at_boundary = top and depth - top < _AT_THE_BOUNDARY * problem.wall.height
            found = [(top, below)] if at_boundary else [*found, (depth, above), (depth, below)]
        elif abs(below - above) > _STRAIGHT * largest:
            found = [point for point in found if point[0] == top or point[0] < depth - bracket]
            found.append((depth, (above + below) / 2 if above and below else 0.0))
            smoothed = depth
        elif depth > smoothed + bracket or depth == ordinates[-1][0]:
            found.append((depth, below))
    return found


def _straightened(ordinates: list[Ordinate]) -> list[Ordinate]:
    """Without the points that lie on a straight line between their neighbours."""
    depth, largest = ordinates[-1][0], max(abs(p) for _, p in ordinates) or 1.0
    line = shapely.linestrings([(z / depth, p / largest) for z, p in ordinates])
    simple = shapely.simplify(line, _STRAIGHT, preserve_topology=False)
    kept = set(map(tuple, shapely.get_coordinates(simple).tolist()))
    return [(z, p) for z, p in ordinates if (z / depth, p / largest) in kept]


def _area(ordinates: Sequence[Ordinate]) -> float:
    return math.fsum((z1 - z0) * (p0 + p1) / 2 for (z0, p0), (z1, p1) in pairwise(ordinates))
