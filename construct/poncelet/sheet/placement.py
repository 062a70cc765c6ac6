"""Placing labels on frozen geometry: each takes its cheapest candidate that touches nothing."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np
from msgspec import structs
from numpy.typing import NDArray

from poncelet.sheet.glyphs import set_text
from poncelet.sheet.marks import Label, Mark, Path, polar, unit
from poncelet.sheet.segments import Points, Segments
from poncelet.sheet.spots import CLEARANCE, Spots, Wish
from poncelet.words.text import Text

_CROSSING_COST = 3.5


class Request(NamedTuple):
    """A label that wants a place. Lower ranks choose first."""

    text: Text
    size: float
    ink: str
    wish: Wish
    rank: int
    step: int


class Placer:
    """Knows what is on the paper. Labels stay between `left` and `right`, but may go any way up or down."""

    def __init__(self, lines: Segments, dots: Sequence[complex], left: float, right: float) -> None:
        self.lines = lines
        self.dots: Points = np.array(dots, dtype=complex)
        self.boxes: list[Path] = []
        self._left, self._right = left, right
        self._taken = lines
        self._labels: list[tuple[complex, complex, complex]] = []

    def keep_clear(
        self, centre: complex, half: complex, turn: complex = 1, also: Sequence[Path] = ()
    ) -> None:
        """Reserve a label's box, and the lines that came with it."""
        corners = tuple(
            [centre + corner * turn for corner in (-half, half.conjugate(), half, -half.conjugate())]
        )
        self.boxes.append(corners)
        self._labels.append((centre, half, turn))
        # With its middle line, so that no smaller label can stand wholly inside it.
        middle = (centre - half.real * turn, centre + half.real * turn)
        self._taken = self._taken.joined(Segments.of([(*corners, corners[0]), middle, *also]))

    def place(self, request: Request) -> list[Mark]:
        """The label with its arc and leader, or nothing if it has no room and takes no leader."""
        ink = set_text(request.text, request.size).ink
        half = complex(ink.width, ink.height) / 2
        padded = half + CLEARANCE * (1 + 1j)
        for spots in request.wish(half, self):
            turn = polar(1, spots.angle)
            free = self._free(spots, padded, turn)
            if spots.on_leaders:
                free = iter(sorted(islice(free, 4), key=lambda index: self._leader_cost(spots, index)))
            if (index := next(free, None)) is None:
                continue
            centre, companions = complex(spots.centres[index]), spots.companions(index)
            self.keep_clear(centre, padded, turn, [mark.paths[0] for mark in companions])
            label = Label(request.text, centre - ink.centre * turn, request.size, request.ink, spots.angle)
            return [structs.replace(mark, step=request.step) for mark in (*companions, label)]
        return []

    def _free(self, spots: Spots, half: complex, turn: complex) -> Iterator[int]:
        """Indices of the candidates that have room, cheapest first."""
        reach, across = abs(half.real * turn.real) + abs(half.imag * turn.imag), spots.centres.real
        possible = np.flatnonzero(
            (across >= self._left + reach) & (across <= self._right - reach) & (spots.costs < np.inf)
        )
        # Rounded, so that ties fall the same way on every machine.
        order = possible[(spots.costs[possible] * 1e6 + 0.5).astype(np.int64).argsort(kind="stable")]
        for batch in (order[:16], order[16:]):
            if not batch.size:
                return
            centres = spots.centres[batch]
            nearby = self._taken.near(centres[0], np.abs(centres - centres[0]).max() + abs(half) + 3)
            blocked = nearby.touch(centres, half, turn if spots.angle else None).any(axis=1)
            for index in batch[~blocked].tolist():
                centre = complex(spots.centres[index])
                if self._in_sight(nearby, spots, centre) and self._misses_labels(
                    spots, index, (centre, half, turn)
                ):
                    yield index

    def _in_sight(self, nearby: Segments, spots: Spots, centre: complex) -> bool:
        if (point := spots.seen_from) is None:
            return True
        return not nearby.crossings(point + unit(centre - point), centre)

    def _misses_labels(self, spots: Spots, index: int, own: tuple[complex, complex, complex]) -> bool:
        if spots.vouched or not (companions := spots.companions(index)):
            return True
        return not self.under_labels(Segments.of([mark.paths[0] for mark in companions]), own).any()

    def under_labels(self, lines: Segments, *others: tuple[complex, complex, complex]) -> NDArray[np.bool_]:
        """Which of these lines run through a label."""
        labels = np.array([*self._labels, *others], dtype=complex).reshape(-1, 3)
        return np.asarray(lines.touch(labels[:, 0], labels[:, 1:2], labels[:, 2:]).any(axis=0))

    def _leader_cost(self, spots: Spots, index: int) -> float:
        start, end = spots.companions(index)[0].paths[0]
        crossings = self._taken.crossings(start + 0.6 * unit(end - start), end)
        return round(float(spots.costs[index]) + _CROSSING_COST * crossings, 6)
