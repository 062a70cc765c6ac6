"""Placing labels on frozen geometry: each takes its cheapest candidate that touches nothing."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Any, NamedTuple

import numpy as np
import shapely
from msgspec import structs

from poncelet.sheet.glyphs import set_text
from poncelet.sheet.marks import Arc, Label, Mark, Path, Stroke, polar, unit
from poncelet.sheet.spots import CLEARANCE, Points, Spots, Wish
from poncelet.words.text import Text

_CORNERS = np.array([-1 - 1j, 1 - 1j, 1 + 1j, -1 + 1j])
_CROSSING_COST = 3.5


class Request(NamedTuple):
    """A label that wants a place. Lower ranks choose first."""

    text: Text
    size: float
    ink: str
    wish: Wish
    rank: int
    step: int


def coordinates(points: Any) -> Any:
    """Complex points as the (…, 2) array that shapely takes."""
    array = np.ascontiguousarray(points, dtype=complex)
    return array.view(float).reshape(*array.shape, 2)


def linework(paths: Sequence[Path]) -> Any:
    owners = np.repeat(np.arange(len(paths)), [len(path) for path in paths])
    points = coordinates([point for path in paths for point in path])
    return shapely.multilinestrings(shapely.linestrings(points, indices=owners))


class Placer:
    """Knows what is on the paper. Labels stay between `left` and `right`; above and below there is no limit."""

    def __init__(self, paths: Sequence[Path], dots: Sequence[complex], left: float, right: float) -> None:
        self.dots: Points = np.array(dots, dtype=complex)
        self.boxes: list[Path] = []
        self._left, self._right = left, right
        self._starts = np.array([point for path in paths for point in path[:-1]], dtype=complex)
        self._spans = np.array([point for path in paths for point in path[1:]], dtype=complex) - self._starts
        self._geometry = linework(paths)
        shapely.prepare(self._geometry)
        self._labels: list[Any] = []
        self._companions: list[Any] = []

    def exits(self, point: complex, radius: float) -> Points:
        """The directions in which lines leave a small circle round a point."""
        offsets, spans = self._starts - point, self._spans
        square = spans.real**2 + spans.imag**2 + 1e-12
        foot = -(offsets * spans.conj()).real / square
        slack = foot**2 - (offsets.real**2 + offsets.imag**2 - radius**2) / square
        cut = slack > 0
        shares = foot[cut] + np.sqrt(slack[cut]) * np.array([[1], [-1]])
        found: Points = (offsets[cut] + shares * spans[cut])[(shares >= 0) & (shares <= 1)]
        return found

    def keep_clear(self, corners: Path) -> None:
        """Reserve room for text that is already in place."""
        self.boxes.append(corners)
        self._labels.append(shapely.polygons(coordinates(corners)))

    def place(self, request: Request) -> list[Mark]:
        """The label with its arc and leader, or nothing if it has no room and takes no leader."""
        ink = set_text(request.text, request.size).ink
        half = complex(ink.width, ink.height) / 2
        for spots in request.wish(half, self):
            turn = polar(1, spots.angle)
            frame = (
                _CORNERS.real * (half.real + CLEARANCE) + 1j * _CORNERS.imag * (half.imag + CLEARANCE)
            ) * turn
            free = self._free(spots, frame)
            if spots.on_leaders:
                free = iter(sorted(islice(free, 10), key=lambda index: self._leader_cost(spots, index)))
            if (index := next(free, None)) is None:
                continue
            centre, companions = complex(spots.centres[index]), spots.companions(index)
            self.keep_clear(tuple((centre + frame).tolist()))
            self._companions += [shapely.linestrings(coordinates(mark.paths[0])) for mark in companions]
            label = Label(request.text, centre - ink.centre * turn, request.size, request.ink, spots.angle)
            return [structs.replace(mark, step=request.step) for mark in (*companions, label)]  # type: ignore[type-var, misc]
        return []

    def _free(self, spots: Spots, frame: Points) -> Iterator[int]:
        """Indices of the candidates that have room, cheapest first."""
        reach, across = frame.real.max(), spots.centres.real
        # Rounded, so that ties fall the same way on every machine.
        order = np.argsort(spots.costs.round(6), kind="stable")
        possible = (across - reach >= self._left) & (across + reach <= self._right) & np.isfinite(spots.costs)
        order = order[possible[order]]
        taken = np.array(self._labels + self._companions, dtype=object)
        for batch in (order[:6], order[6:40], order[40:]):
            if not batch.size:
                return
            boxes = shapely.polygons(coordinates(spots.centres[batch, None] + frame))
            clear = ~shapely.intersects(self._geometry, boxes)
            for index, box in zip(batch[clear].tolist(), boxes[clear], strict=True):
                if shapely.intersects(box, taken).any():
                    continue
                if self._in_sight(spots, index) and self._miss_labels(spots.companions(index), box):
                    yield index

    def _in_sight(self, spots: Spots, index: int) -> bool:
        if spots.seen_from is None:
            return True
        centre = spots.centres[index]
        sight = [spots.seen_from + unit(centre - spots.seen_from), centre]
        return not self._geometry.intersects(shapely.linestrings(coordinates(sight)))

    def _miss_labels(self, marks: Iterable[Stroke | Arc], own: Any) -> bool:
        labels = [*self._labels, own]
        lines = (shapely.linestrings(coordinates(mark.paths[0])) for mark in marks)
        return not any(shapely.intersects(line, labels).any() for line in lines)

    def _leader_cost(self, spots: Spots, index: int) -> float:
        start, end = spots.companions(index)[0].paths[0]
        start += 0.5 * unit(end - start)
        one, other = (
            (self._starts - start) / (end - start),
            (self._starts + self._spans - start) / (end - start),
        )
        straddles = one.imag * other.imag < 0
        one, other = one[straddles], other[straddles]
        meets = one.real + (other.real - one.real) * one.imag / (one.imag - other.imag)
        crossings = int(((meets > 0) & (meets < 1)).sum())
        crossings += (
            int(shapely.intersects(shapely.linestrings(coordinates([start, end])), self._companions).sum())
            if self._companions
            else 0
        )
        return round(float(spots.costs[index]) + _CROSSING_COST * crossings, 6)
