"""The lines on the paper, and whether a label's box or a leader meets them.

A question concerns a handful of segments: plain Python answers it sooner than numpy or shapely can start.
"""

from collections.abc import Iterable
from itertools import pairwise
from typing import Any, Generic, NamedTuple, TypeVar

from poncelet.sheet.marks import Box, Path, extremes

_STRETCH = 7  # segments that share a bounding box
_SMALLEST_CELL = 12.0  # mm; most questions are about less paper than this
_FEW = 120  # things, which are sooner looked through than sorted into cells

_Thing = TypeVar("_Thing")


def coordinates(points: Any) -> Any:
    """Complex points as the (…, 2) array that shapely takes."""
    import numpy as np  # here, so that placing labels does not load it

    array = np.ascontiguousarray(points, dtype=complex)
    return array.view(float).reshape(*array.shape, 2)


class Frame(NamedTuple):
    """A box: `half` is half its width and height, and `turn` the unit vector along its width."""

    centre: complex
    half: complex
    turn: complex = 1

    @property
    def corners(self) -> Path:
        rising, falling = self.half * self.turn, self.half.conjugate() * self.turn
        return self.centre - rising, self.centre + falling, self.centre + rising, self.centre - falling

    @property
    def reach(self) -> complex:
        """Half the width and height of the upright box round it."""
        _, half, turn = self
        cos, sin = abs(turn.real), abs(turn.imag)
        return complex(half.real * cos + half.imag * sin, half.real * sin + half.imag * cos)


def first_hit(paths: Iterable[Path], centre: complex, half: complex, turn: complex = 1) -> Path | None:
    """A segment that meets a frame. The two meet unless one of three axes parts them."""
    wide, high = half.real, half.imag
    for path in paths:
        start = path[0]
        seen = (start - centre) / turn
        x, y = seen.real, seen.imag
        for end in path[1:]:
            seen = (end - centre) / turn
            u, v = seen.real, seen.imag
            if (
                (x <= wide or u <= wide)
                and (x >= -wide or u >= -wide)
                and (y <= high or v <= high)
                and (y >= -high or v >= -high)
                and abs(x * v - y * u) <= wide * abs(v - y) + high * abs(u - x)
            ):
                return start, end
            start, x, y = end, u, v
    return None


class Shadows:
    """The centres at which a frame of one size and turn is known to meet some segment.

    What is in the way of one candidate is mostly in the way of the next, and this spares it the search.
    """

    def __init__(self, half: complex, turn: complex) -> None:
        self._half, self._turn = half, turn
        self._cast: list[tuple[float, ...]] = []

    def add(self, start: complex, end: complex) -> None:
        middle, way = (start + end) / 2 / self._turn, (end - start) / 2 / self._turn
        wide, high, across, up = self._half.real, self._half.imag, abs(way.real), abs(way.imag)
        limits = wide + across, high + up, wide * up + high * across
        self._cast.insert(0, (middle.real, middle.imag, way.real, way.imag, *limits))

    def __contains__(self, centre: complex) -> bool:
        centre /= self._turn
        x, y = centre.real, centre.imag
        for u, v, run, rise, wide, high, aside in self._cast:
            if (
                -wide <= x - u <= wide
                and -high <= y - v <= high
                and abs((x - u) * rise - (y - v) * run) <= aside
            ):
                return True
        return False


class Index(Generic[_Thing]):
    """Things in upright boxes. A cell of the paper sorts out its own when it is first asked about."""

    def __init__(self, boxed: Iterable[tuple[float, float, float, float, _Thing]] = ()) -> None:
        self.boxed = list(boxed)  # left, bottom, right and top, and the thing
        self._cells: dict[tuple[float, ...], tuple[list[tuple[float, float, float, float, _Thing]], int]] = {}

    def within(self, west: float, south: float, east: float, north: float) -> list[_Thing]:
        """Those whose boxes enter this one."""
        boxed = self.boxed
        if len(boxed) > _FEW:
            size = _SMALLEST_CELL
            while east - west > size or north - south > size:
                size *= 2
            x, y = west // size * size, south // size * size
            boxed, seen = self._cells.get((size, x, y)) or ([], 0)
            if seen < len(self.boxed):
                # Cells overlap by half, so that one of them holds the whole question.
                u, v, new = x + 2 * size, y + 2 * size, self.boxed[seen:]
                boxed += [box for box in new if box[0] <= u and box[2] >= x and box[1] <= v and box[3] >= y]
                self._cells[size, x, y] = boxed, len(self.boxed)
        return [
            thing
            for left, bottom, right, top, thing in boxed
            if left <= east and right >= west and bottom <= north and top >= south
        ]

    def near(self, centre: complex, reach: complex) -> list[_Thing]:
        """At least those that enter the upright box from `centre - reach` to `centre + reach`."""
        low, high = centre - reach, centre + reach
        return self.within(low.real, low.imag, high.real, high.imag)


class Segments(Index[Path]):
    """Polylines in short stretches, each with the box round it, so that far ones are soon passed over."""

    def copy(self) -> "Segments":
        return Segments(self.boxed)

    def add(self, paths: Iterable[Path]) -> None:
        for path in paths:
            for first in range(0, len(path) - 1, _STRETCH):
                stretch = path[first : first + _STRETCH + 1]
                self.boxed.append((*extremes(stretch), stretch))

    def bounds(self, *points: complex) -> Box:
        """The box round the lines and some more points."""
        boxes = [*self.boxed, (*extremes(points), points)] if points else self.boxed
        lefts, bottoms, rights, tops, _ = zip(*boxes, strict=True)
        return Box(min(lefts), min(bottoms), max(rights), max(tops))

    def touch(self, centre: complex, half: complex, turn: complex = 1) -> bool:
        """Whether any line meets a box."""
        return first_hit(self.near(centre, Frame(centre, half, turn).reach), centre, half, turn) is not None

    def crossings(self, start: complex, end: complex) -> int:
        # Seen along the way from start to end, a segment crosses it if its ends lie on either side.
        way, count = end - start, 0
        if not way:
            return 0
        for path in self.near(start + way / 2, complex(abs(way.real), abs(way.imag)) / 2):
            for one, other in pairwise([(point - start) / way for point in path]):
                if one.imag * other.imag < 0:
                    share = one.real + (other.real - one.real) * one.imag / (one.imag - other.imag)
                    if 0 < share < 1:
                        count += 1
        return count

    def exits(self, point: complex, radius: float) -> list[complex]:
        """Where lines leave a small circle round a point, as vectors from it."""
        found = []
        for path in self.near(point, complex(radius, radius)):
            start = path[0] - point
            for end in path[1:]:
                end -= point
                if way := end - start:
                    # In shares of the segment: the centre's foot on it, and half the chord.
                    foot = -start / way
                    half_chord_squared = (radius / abs(way)) ** 2 - foot.imag**2
                    if half_chord_squared > 0:
                        shares = foot.real - half_chord_squared**0.5, foot.real + half_chord_squared**0.5
                        found += [start + share * way for share in shares if 0 <= share <= 1]
                start = end
        return found
