"""Placing labels on frozen geometry: each takes its cheapest candidate that touches nothing."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from msgspec import structs

from poncelet.sheet.labels.segments import Frame, Segments, Shadows, first_hit
from poncelet.sheet.labels.spots import CLEARANCE, Spots, Wish
from poncelet.sheet.marks import Arc, Label, Mark, Path, Stroke, extremes, polar, unit
from poncelet.sheet.text.glyphs import set_text
from poncelet.words.text import Text

_CROSSING_COST = 3.5  # mm of extra leader that are worth one line fewer crossed
_LEADERS_TRIED = 4
_LEADER_FOOT = 0.6  # mm at a leader's start, where the lines through its own point are no crossing
_COST_DECIMALS = 6  # costs that differ only by rounding tie, and the earlier wins on every machine


class Request(NamedTuple):
    """A label that wants a place. Lower ranks choose first."""

    text: Text
    size: float
    ink: str
    wish: Wish
    rank: int
    step: int


class _Place(NamedTuple):
    centre: complex
    companions: Sequence[Stroke | Arc]


class Placer:
    """Knows what is on the paper. Labels stay between `left` and `right`, but may go any way up or down."""

    def __init__(self, lines: Segments, dots: Sequence[complex], left: float, right: float) -> None:
        self.lines, self.dots = lines, dots
        self.boxes: list[Path] = []
        self._left, self._right = left, right
        self._taken = lines.copy()
        self._labels: list[tuple[float, float, float, float, Frame]] = []

    def keep_clear(self, frame: Frame, also: Sequence[Path] = ()) -> None:
        """Reserve a label's box, and the lines that came with it."""
        corners, (centre, half, turn) = frame.corners, frame
        self.boxes.append(corners)
        self._labels.append((*extremes(corners), frame))
        # With its middle line, so that no smaller label can stand wholly inside it.
        west, east = centre - half.real * turn, centre + half.real * turn
        self._taken.add([(west, *corners, west, east), *also])

    def place(self, request: Request) -> list[Mark]:
        """The label with its arc and leader, or nothing if it has no room and takes no leader."""
        ink = set_text(request.text, request.size).ink
        half = complex(ink.width, ink.height) / 2
        padded = half + CLEARANCE * (1 + 1j)
        for spots in request.wish(half, self):
            turn = polar(1, spots.angle)
            if (place := self._best(spots, padded, turn)) is None:
                continue
            centre, companions = place
            self.keep_clear(Frame(centre, padded, turn), [mark.paths[0] for mark in companions])
            label = Label(request.text, centre - ink.centre * turn, request.size, request.ink, spots.angle)
            return [structs.replace(mark, step=request.step) for mark in (*companions, label)]
        return []

    def under_labels(self, paths: Sequence[Path]) -> bool:
        """Whether any of these lines runs through a label."""
        west, south, east, north = extremes([point for path in paths for point in path])
        return any(
            first_hit(paths, *frame)
            for left, bottom, right, top, frame in self._labels
            if left <= east and right >= west and bottom <= north and top >= south
        )

    def _best(self, spots: Spots, half: complex, turn: complex) -> _Place | None:
        """The first candidate with room or, of the first few on leaders, the cheapest with its crossings."""
        reach, shadows = Frame(0j, half, turn).reach, Shadows(half, turn)
        leftmost, rightmost = self._left + reach.real, self._right - reach.real
        best, least, tried = None, math.inf, 0
        for centre, cost, anchor in spots.candidates:
            if cost >= least or tried == _LEADERS_TRIED:
                break
            if centre in shadows or not leftmost <= centre.real <= rightmost:
                continue
            if blocker := first_hit(self._taken.near(centre, reach), centre, half, turn):
                shadows.add(*blocker)
                continue
            if not self._in_sight(spots.seen_from, centre):
                continue
            companions = spots.companions(anchor)
            paths = [mark.paths[0] for mark in companions]
            if paths and self.under_labels(paths):
                continue
            if not spots.companions_clear and first_hit(paths, centre, half, turn):
                continue
            if not spots.on_leaders:
                return _Place(centre, companions)
            tried += 1
            if (total := self._leader_cost(cost, *paths[0])) < least:
                best, least = _Place(centre, companions), total
        return best

    def _in_sight(self, point: complex | None, centre: complex) -> bool:
        return point is None or not self._taken.crossings(point + unit(centre - point), centre)

    def _leader_cost(self, cost: float, start: complex, end: complex) -> float:
        crossings = self._taken.crossings(start + _LEADER_FOOT * unit(end - start), end)
        return round(cost + _CROSSING_COST * crossings, _COST_DECIMALS)
