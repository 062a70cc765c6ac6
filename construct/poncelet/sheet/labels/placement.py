"""Placing labels on frozen geometry: each takes its cheapest candidate that touches nothing."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from msgspec import structs

from poncelet.sheet.labels.segments import Frame, Index, Segments, Shadows, first_hit
from poncelet.sheet.labels.spots import CLEARANCE, Spots, Wish
from poncelet.sheet.marks import Arc, Box, Label, Path, Stroke, extremes, polar, unit
from poncelet.sheet.meanings import Meaning
from poncelet.sheet.text.breaking import broken
from poncelet.sheet.text.glyphs import set_text
from poncelet.words.text import Text, plain

_CROSSING_COST = 3.5  # mm of extra leader that are worth one line fewer crossed
_LEADERS_TRIED = 4
_LEADER_GAP = 0.06  # mm between a leader and its label's box
_LINE_PITCH = 1.3  # of the type size, in a label of several lines
_LEADER_FOOT = 0.6  # mm at a leader's start, where the lines through its own point are no crossing
_UNBROKEN = (math.inf,)  # the widths of a label that keeps to one line
_COST_DECIMALS = 6  # costs that differ only by rounding tie, and the earlier wins on every machine


class Request(NamedTuple):
    """A label that wants a place. Lower ranks choose first."""

    text: Text
    size: float
    ink: str
    wish: Wish
    rank: int
    step: int
    name: str = ""
    widths: Sequence[float] = _UNBROKEN  # to break its lines at, each tried if the last found no room
    otherwise: Text = ()  # what will do if none has
    insists: bool = False  # it takes a leader sooner than be left out
    required: bool = False  # the figure's author is told if it is left out
    meaning: Meaning | None = None  # the dimension whose value it is


def _settings(request: Request) -> list[tuple[Text, ...]]:
    """The ways to break a label into lines, the best first."""
    text, size = request.text, request.size
    if request.widths == _UNBROKEN:
        return [(text,)]
    length = set_text(text, size).advance
    ways = [(text,) if length <= width else tuple(broken(text, width, size)) for width in request.widths]
    whole_words = [lines for lines in ways if " ".join(map(plain, lines)).split() == plain(text).split()]
    return list(dict.fromkeys(whole_words or ways)) + ([(request.otherwise,)] if request.otherwise else [])


class Placed(NamedTuple):
    """A label's lines, its box, and the arc or leader that came with it."""

    labels: Sequence[Label]
    frame: Frame
    companions: Sequence[Stroke | Arc] = ()
    on_leader: bool = False  # the first companion is the leader

    def shifted(self, by: complex) -> "Placed":
        """An arc stays where it is, and a leader follows."""
        frame, companions = self.frame._replace(centre=self.frame.centre + by), list(self.companions)
        if self.on_leader and isinstance(leader := companions[0], Stroke):
            start = leader.paths[0][0]
            seen, half = start - frame.centre, frame.half + _LEADER_GAP * (1 + 1j)
            x, y = max(min(seen.real, half.real), -half.real), max(min(seen.imag, half.imag), -half.imag)
            companions[0] = structs.replace(leader, paths=((start, frame.centre + complex(x, y)),))
        return Placed([label.moved(by) for label in self.labels], frame, companions, self.on_leader)


class _Place(NamedTuple):
    centre: complex
    companions: Sequence[Stroke | Arc]


class Placer:
    """Knows what is on the paper. Labels stay between `left` and `right`, but may go any way up or down."""

    def __init__(self, lines: Segments, dots: Sequence[complex], left: float, right: float) -> None:
        self.lines = lines
        self.dots = Index((dot.real, dot.imag, dot.real, dot.imag, dot) for dot in dots)
        self.boxes: list[Path] = []
        self._left, self._right = left, right
        self._taken = lines.copy()
        self._labels = Index[Frame]()

    def keep_clear(self, frame: Frame, also: Sequence[Path] = ()) -> None:
        """Reserve a label's box, and the lines that came with it."""
        corners, (centre, half, turn) = frame.corners, frame
        self.boxes.append(corners)
        self._labels.boxed.append((*extremes(corners), frame))
        # With its middle line, so that no smaller label can stand wholly inside it.
        west, east = centre - half.real * turn, centre + half.real * turn
        self._taken.add([(west, *corners, west, east), *also])

    def place(self, request: Request) -> Placed | None:
        """None if the label has no room and takes no leader."""
        for lines in _settings(request):
            if placed := self._place_lines(request, lines):
                self.take(placed)
                return placed
        return None

    def take(self, placed: Placed) -> None:
        self.keep_clear(placed.frame, [mark.paths[0] for mark in placed.companions])

    def touches(self, frame: Frame) -> bool:
        """Whether a label's ink, in this padded box, comes within half the clearance of anything."""
        half = frame.half - CLEARANCE / 2 * (1 + 1j)
        return bool(first_hit(self._taken.near(frame.centre, frame.reach), frame.centre, half, frame.turn))

    def overhang(self, frame: Frame) -> float:
        """How far right (or, if negative, left) a box must go to be on the sheet."""
        west, east = frame.centre.real - frame.reach.real, frame.centre.real + frame.reach.real
        return max(self._left - west, 0) + min(self._right - east, 0)

    def _place_lines(self, request: Request, lines: Sequence[Text]) -> Placed | None:
        size, step = request.size, request.step
        starts = [-1j * _LINE_PITCH * size * number for number in range(len(lines))]
        set_lines = list(zip(lines, starts, strict=True))
        ink = Box.around(
            [at + corner for line, at in set_lines for corner in set_text(line, size).ink.corners]
        )
        half = complex(ink.width, ink.height) / 2
        padded = half + CLEARANCE * (1 + 1j)
        for spots in request.wish(half, self):
            if spots.last_resort and not request.insists:
                break
            turn = polar(1, spots.angle)
            if (place := self._best(spots, padded, turn)) is None:
                continue
            origin = place.centre - ink.centre * turn
            # An angle is known only now, by the arc that has found room.
            meaning = next((mark.meaning for mark in place.companions if mark.meaning), request.meaning)
            labels = [
                Label(line, origin + at * turn, size, request.ink, spots.angle, step, request.name, meaning)
                for line, at in set_lines
            ]
            companions = [structs.replace(mark, step=step) for mark in place.companions]
            return Placed(labels, Frame(place.centre, padded, turn), companions, spots.on_leaders)
        return None

    def under_labels(self, paths: Sequence[Path]) -> bool:
        """Whether any of these lines runs through a label."""
        box = extremes([point for path in paths for point in path])
        return any(first_hit(paths, *frame) for frame in self._labels.within(*box))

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
