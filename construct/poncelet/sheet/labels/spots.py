"""Where a label could stand: candidate places round a point, inside an angle or along a line, with costs.

A cost is roughly millimetres from the ideal place. Each wish yields rounds of candidates, the last of them
on leaders. Most labels take one of their first candidates, so none is worked out before it is asked for.
"""

import heapq
import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, lru_cache
from itertools import accumulate, chain, pairwise
from typing import NamedTuple, Protocol

from poncelet.sheet.hatching import contains
from poncelet.sheet.labels.segments import Index, Segments
from poncelet.sheet.marks import Arc, Path, Stroke, bearing, polar, reading_direction, unit
from poncelet.sheet.style import DIMENSION

CLEARANCE = 0.6  # between a label's ink and the middle of any line
_BEARINGS = [360 * n / 32 for n in range(32)]
_COMPASS = [polar(1, degrees) for degrees in _BEARINGS]
_LEVEL_OR_PLUMB = [math.cos(math.radians(2 * degrees)) ** 4 for degrees in _BEARINGS]
_DOWNWARD = [-direction.imag for direction in _COMPASS]
_DOT_GAPS, _GAPS = (1.5, 2.0, 2.7, 3.5), (0.9, 1.5, 2.3, 3.3)
LEADER_LENGTHS = (4, 5.5, 7, 9, 11, 14), (17, 20, 24, 28, 33, 39), (46, 55, 65, 80, 100, 130, 170)
SHARES = [0.1 + 0.8 * n / 12 for n in range(13)]
_OTHER_SHARES = (0.25, 0.75)
_SHIFTS = (0, 1.2j, -1.2j, 1.5, -1.5, 2.4j, -2.4j, 3, -3)
# The earlier of two equals is made this much cheaper, so that ties fall the same way on every machine.
_ROW_TIE_BREAK, _COLUMN_TIE_BREAK = 1e-7, 1e-9
_SAME_DOT = 0.7  # mm: dots closer than this print as one, so a letter need not tell them apart
_NEARER_BY = 0.2  # mm by which a letter is nearer to its own point than to any other

Candidate = tuple[complex, float, complex]
"""A label's centre, its cost, and what its companions are made from: a leader's end or an arc's radius."""


class Surroundings(Protocol):
    lines: Segments
    dots: Index[complex]

    def under_labels(self, paths: Sequence[Path]) -> bool: ...


class Spots(NamedTuple):
    candidates: Iterable[Candidate]  # cheapest first
    angle: float = 0.0
    # What comes with a candidate: an angle's arc, a leader.
    companions: Callable[[complex], list[Stroke | Arc]] = lambda _: []
    # The point from which the label must be seen with no line between.
    seen_from: complex | None = None
    on_leaders: bool = False
    # The companions are known to miss their own label.
    companions_clear: bool = False
    # Only for a label that the author has asked for: any other is better left out.
    last_resort: bool = False


Wish = Callable[[complex, Surroundings], Iterator[Spots]]
"""Takes half the label's width and height, as one complex number."""


def cheapest_first(rows: Sequence[float], columns: Sequence[float]) -> Iterator[tuple[float, int, int]]:
    """Cost, row and column of each cell of a table. A cell costs its row's part and its column's."""
    if not columns:
        return
    across = [cost + _COLUMN_TIE_BREAK * column for column, cost in enumerate(columns)]
    order = sorted(range(len(across)), key=across.__getitem__)
    down = [cost + _ROW_TIE_BREAK * row for row, cost in enumerate(rows)]
    waiting = sorted([(cost + across[order[0]], row, 1) for row, cost in enumerate(down)])
    while waiting:
        cost, row, rank = waiting[0]
        yield cost, row, order[rank - 1]
        if rank < len(order):
            heapq.heapreplace(waiting, (down[row] + across[order[rank]], row, rank + 1))
        else:
            heapq.heappop(waiting)


def softened(direction: complex) -> complex:
    """So that a label nearly above a point is centred on it and does not hang by a corner."""
    return complex(max(min(2.2 * direction.real, 1), -1), max(min(2.2 * direction.imag, 1), -1))


_SOFT_COMPASS = [softened(direction) for direction in _COMPASS]


def to_edge(half: complex, softened: complex) -> complex:
    """From the centre of a label to the point of its box that lies farthest along a direction."""
    return complex(softened.real * half.real, softened.imag * half.imag)


@lru_cache(maxsize=256)
def _edges(half: complex) -> list[complex]:
    return [to_edge(half, soft) for soft in _SOFT_COMPASS]


@cache
def _turns(degrees: int) -> list[float]:
    """Radians from a bearing to each direction of the compass."""
    return [math.radians(abs((other - degrees + 180) % 360 - 180)) for other in _BEARINGS]


@cache
def _crowding_by(degrees: int) -> list[float]:
    return [max(1 - turn / 1.6, 0) for turn in _turns(degrees)]


def _crowding(point: complex, near: Surroundings) -> Iterable[float]:
    """For each direction: 0 in the open, rising to 1 along a line that leaves the point."""
    exits = {round(bearing(leaving)) % 360 for leaving in near.lines.exits(point, 3.0)}
    return map(max, zip([0.0] * len(_COMPASS), *map(_crowding_by, exits), strict=True))


def around(point: complex, toward: complex = 0j, insist: float = 0.5, *, is_dot: bool = False) -> Wish:
    """Beside a point, in the widest gap between its lines, and by preference `toward` a direction."""

    def candidates(half: complex, near: Surroundings) -> Iterator[Candidate]:
        weight, turns = (insist, _turns(round(bearing(toward)) % 360)) if toward else (0.15, _DOWNWARD)
        costs = [2 * crowd + weight * turn for crowd, turn in zip(_crowding(point, near), turns, strict=True)]
        gaps, edges, farthest = _DOT_GAPS if is_dot else _GAPS, _edges(half), 7 + 2 * abs(half)
        dots = near.dots.near(point, complex(farthest, farthest)) if is_dot else []
        others = [dot for dot in dots if _SAME_DOT < abs(dot - point) < farthest]
        for cost, row, column in cheapest_first([1.3 * gap for gap in gaps], costs):
            centre = point + gaps[row] * _COMPASS[column] + edges[column]
            own = abs(centre - point) + _NEARER_BY if others else 0
            for other in others:
                if abs(centre - other) <= own:
                    break
            else:
                yield centre, cost, point

    def wish(half: complex, near: Surroundings) -> Iterator[Spots]:
        yield Spots(candidates(half, near), seen_from=point)
        yield from on_leaders(point, half, near, start=0.7 if is_dot else 0.0)

    return wish


def pointing_at(point: complex, *, is_dot: bool) -> Wish:
    """On a leader, as a note must be to show what it speaks of."""
    return lambda half, near: on_leaders(point, half, near, start=0.7 if is_dot else 0.0)


def on_leaders(
    point: complex, half: complex, near: Surroundings, start: float = 0.0, also: Sequence[Stroke | Arc] = ()
) -> Iterator[Spots]:
    # A leader that runs level, plumb or beside another line is mistaken for part of the drawing.
    pairs = zip(_crowding(point, near), _LEVEL_OR_PLUMB, strict=True)
    costs = [7 * crowd**2 + 1.5 * square for crowd, square in pairs]
    edges = _edges(half + CLEARANCE * (1.1 + 1.1j))

    def candidates(lengths: Sequence[float]) -> Iterator[Candidate]:
        for cost, row, column in cheapest_first(lengths, costs):
            end = point + lengths[row] * _COMPASS[column]
            yield end + edges[column], cost, end

    def companions(end: complex) -> list[Stroke | Arc]:
        return [Stroke(((point + start * unit(end - point), end),), DIMENSION), *also]

    for lengths in LEADER_LENGTHS:
        yield Spots(candidates(lengths), companions=companions, on_leaders=True)


def along(start: complex, end: complex, best: float = 0.5, side: int = 1, *, leader: bool = True) -> Wish:
    """Along a line, `best` of the way from `start`, by preference above it (`side` 1) or below (−1)."""
    length, ahead = abs(end - start), unit(end - start)
    reading = reading_direction(ahead)

    def candidates(half: complex) -> Iterator[Candidate]:
        first, last = half.real + 0.5, length - half.real - 0.5
        ideal, stride = min(max(best * length, first), last), max(1.5, length / 50)
        steps = range(math.ceil((first - ideal) / stride), math.floor((last - ideal) / stride) + 1)
        places = [ideal + stride * step for step in steps]
        aside = side * 1j * reading * (half.imag + 0.9)
        for cost, row, column in cheapest_first((0, 2.5), [0.2 * abs(at - best * length) for at in places]):
            foot = start + places[column] * ahead
            centre = foot + aside if row == 0 else foot - aside
            yield centre, cost, foot

    def wish(half: complex, near: Surroundings) -> Iterator[Spots]:
        yield Spots(candidates(half) if length > 2 * half.real + 1 else (), bearing(reading))
        for spots in around(start + best * (end - start), side * 1j * reading)(half, near):
            yield spots._replace(last_resort=not leader)

    return wish


def among(places: Sequence[complex], *, leader: bool = True) -> Wish:
    """Centred on the first of some places that has room; failing that, on a leader from the first."""

    def wish(half: complex, near: Surroundings) -> Iterator[Spots]:
        yield Spots((place + shift, 0.0, place) for place in places for shift in _SHIFTS)
        for place in places:  # another label may stand on the first
            yield from (spots._replace(last_resort=not leader) for spots in on_leaders(place, half, near))

    return wish


def within(outline: Path, places: Sequence[complex]) -> Wish:
    """Wholly inside an area, at one of some places; failing that, on a leader from the first."""

    def wish(half: complex, near: Surroundings) -> Iterator[Spots]:
        rounds = among([place for place in places if contains(outline, place)] or places)(half, near)
        centred = next(rounds)
        corners = half, -half, half.conjugate(), -half.conjugate()
        yield Spots(
            spot for spot in centred.candidates if all(contains(outline, spot[0] + to) for to in corners)
        )
        yield from rounds

    return wish


def station(path: Path, share: float) -> tuple[complex, complex]:
    """The point a share of the way along a path, and the path's direction there."""
    run = [0.0, *accumulate(abs(end - start) for start, end in pairwise(path))]
    index = min(max(bisect_left(run, share * run[-1]), 1), len(path) - 1)
    ahead = unit(path[index] - path[index - 1])
    return path[index - 1] + (share * run[-1] - run[index - 1]) * ahead, ahead


def beside(path: Path, best: float = 0.5, toward: complex = 0j) -> Wish:
    """Upright, next to a line or a curve: `best` of the way along it, on the side `toward` a direction."""

    def candidates(half: complex) -> Iterator[Candidate]:
        shares = [best, *SHARES]
        for cost, row, column in cheapest_first((0, 1.5), [8 * abs(share - best) for share in shares]):
            point, ahead = station(path, shares[column])
            normal = 1j * ahead if ((toward or 0.3 + 1j) / ahead).imag >= 0 else -1j * ahead
            lift = 1.3 + abs(normal.real) * half.real + abs(normal.imag) * half.imag
            yield point + (-lift if row else lift) * normal, cost, point

    def wish(half: complex, near: Surroundings) -> Iterator[Spots]:
        yield Spots(candidates(half))
        for share in (best, *_OTHER_SHARES):  # another label may stand on the best
            yield from on_leaders(station(path, share)[0], half, near)

    return wish


def first_of(*wishes: Wish, leaders: int = 99) -> Wish:
    """Each in turn with no leader, and then so many rounds of the last one's leaders."""

    def wish(half: complex, near: Surroundings) -> Iterator[Spots]:
        for each in wishes:
            rounds = each(half, near)
            for spots in rounds:
                if spots.on_leaders or spots.last_resort:
                    break
                yield spots
        for number, longer in enumerate(
            chain([spots] if spots.on_leaders or spots.last_resort else [], rounds)
        ):
            yield longer._replace(last_resort=longer.last_resort or number >= leaders)

    return wish
