"""Straight segments as arrays, to try many boxes against many lines at once.

Building a shapely polygon for each candidate place costs more than the whole test does here.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from poncelet.sheet.marks import Path

Points = NDArray[np.complex128]


def coordinates(points: Any) -> Any:
    """Complex points as the (…, 2) array that shapely takes."""
    array = np.ascontiguousarray(points, dtype=complex)
    return array.view(float).reshape(*array.shape, 2)


class Segments(NamedTuple):
    middles: Points
    halves: Points  # from the middle to one end

    @classmethod
    def of(cls, paths: Sequence[Path]) -> "Segments":
        starts = np.array([point for path in paths for point in path[:-1]], dtype=complex)
        halves = (np.array([point for path in paths for point in path[1:]], dtype=complex) - starts) / 2
        return cls(starts + halves, halves)

    def joined(self, other: "Segments") -> "Segments":
        return Segments(
            np.concatenate((self.middles, other.middles)), np.concatenate((self.halves, other.halves))
        )

    def near(self, point: complex, reach: float) -> "Segments":
        """At least those that come within `reach` of a point."""
        keep = np.abs(self.middles - point) <= np.abs(self.halves) + reach
        return Segments(self.middles[keep], self.halves[keep])

    def touch(self, centres: Points, half: Any, turn: Any = None) -> NDArray[np.bool_]:
        """For each box and segment, whether they meet: they do unless one of three axes parts them.

        `half` is half the box's width and height, and `turn` the unit vector along its width.
        """
        offsets, halves = self.middles - centres[:, None], self.halves
        if turn is not None:
            offsets, halves = offsets / turn, halves / turn
        across, up = np.abs(halves.real), np.abs(halves.imag)
        meet: NDArray[np.bool_] = np.abs(offsets.real) <= half.real + across
        meet &= np.abs(offsets.imag) <= half.imag + up
        meet &= np.abs((offsets * halves.conj()).imag) <= half.real * up + half.imag * across
        return meet

    def crossings(self, start: complex, end: complex) -> int:
        # Seen along the way from start to end, a segment crosses it if its ends lie on either side.
        middles, halves = (self.middles - start) / (end - start), self.halves / (end - start)
        astride = np.abs(middles.imag) < np.abs(halves.imag)
        pairs = zip(middles[astride].tolist(), halves[astride].tolist(), strict=True)
        return sum(0 < middle.real - half.real * middle.imag / half.imag < 1 for middle, half in pairs)

    def exits(self, point: complex, radius: float) -> list[complex]:
        """Where lines leave a small circle round a point, as vectors from it."""
        found = []
        for middle, half in zip(*(part.tolist() for part in self.near(point, radius)), strict=True):
            if half:
                foot = (point - middle) / half
                if (slack := (radius / abs(half)) ** 2 - foot.imag**2) > 0:
                    shares = foot.real - slack**0.5, foot.real + slack**0.5
                    found += [middle + share * half - point for share in shares if -1 <= share <= 1]
        return found
