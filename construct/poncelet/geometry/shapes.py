"""What a ruler, a compass and a French curve can make.

A point that is part of another shape, such as a force's end, is named after it: ``W.end``.
"""

import math
from itertools import pairwise
from typing import Any

from msgspec import Struct

from poncelet.geometry import spans
from poncelet.geometry.measure import measured

_NO_AREA = 1e-12  # of the square of a polygon's size


class GeometryError(ValueError):
    """A step cannot be carried out, or does not say which of two results it means."""


class Point(Struct, frozen=True):
    x: float
    y: float
    name: str = ""

    def distance(self, other: "Point") -> float:
        return math.hypot(self.x - other.x, self.y - other.y)

    def __complex__(self) -> complex:
        return complex(self.x, self.y)


class Line(Struct, frozen=True):
    """An endless line through `origin`, pointing along (`dx`, `dy`), which need not be a unit vector."""

    origin: Point
    dx: float
    dy: float
    name: str = ""
    _wobble: float = 0.0  # radians by which the rounding of its two points may have turned it

    @property
    def angle(self) -> float:
        """Degrees anticlockwise from the x axis, from −180 to 180."""
        return math.degrees(math.atan2(self.dy, self.dx))


class Segment(Line, frozen=True, kw_only=True):
    """It is drawn from `start` to `end`. In any operation it stands for the endless line through them."""

    _end: Point | None = None  # if it was drawn to a point of the construction

    @property
    def start(self) -> Point:
        return self.origin

    @property
    def end(self) -> Point:
        return self._end or Point(self.origin.x + self.dx, self.origin.y + self.dy, f"{self.name}.end")

    @property
    def length(self) -> float:
        return measured(self, "length", math.hypot(self.dx, self.dy))

    @property
    def angle(self) -> float:
        return measured(self, "angle", math.degrees(math.atan2(self.dy, self.dx)))


class Force(Segment, frozen=True, kw_only=True):
    """An arrow, whose length is its size to the construction's scale of forces."""

    _scale: float = 1.0

    @property
    def size(self) -> float:
        return measured(self, "size", math.hypot(self.dx, self.dy) * float(self._scale))

    @property
    def angle(self) -> float:
        """Degrees anticlockwise from the x axis, from 0 to 360: a weight has 270."""
        turned = math.degrees(math.atan2(self.dy, self.dx)) % 360
        return measured(self, "angle", turned % 360)  # the first % may round up to 360


class Circle(Struct, frozen=True):
    """The radius is kept squared, so that exact numbers meet no needless root."""

    centre: Point
    radius_squared: float
    name: str = ""

    @property
    def radius(self) -> float:
        return math.sqrt(self.radius_squared)


class Polygon(Struct, frozen=True):
    """Its corners go round it either way. One whose sides cross can be drawn, but has no area."""

    corners: tuple[Point, ...]
    name: str = ""

    @property
    def area(self) -> float:
        twice = sum(triangle[0] for triangle in self._fan())
        return measured(self, "area", (twice if float(twice) >= 0 else -twice) / 2)

    @property
    def centroid(self) -> Point:
        first = self.corners[0]
        twice, x, y = map(sum, zip(*self._fan(), strict=True))
        if abs(float(twice)) <= _NO_AREA * max(abs(complex(p) - complex(first)) for p in self.corners) ** 2:
            raise GeometryError(f"{self.name} has no centroid, because its corners lie on one line")
        return Point(first.x + x / (3 * twice), first.y + y / (3 * twice), f"{self.name}.centroid")

    def _fan(self) -> list[tuple[Any, Any, Any]]:
        """The triangles from the first corner: twice the area of each, and six times its moments."""
        self._refuse_crossing()
        first, triangles = self.corners[0], []
        for one, other in zip(self.corners[1:], self.corners[2:], strict=False):
            x1, y1, x2, y2 = one.x - first.x, one.y - first.y, other.x - first.x, other.y - first.y
            twice = x1 * y2 - x2 * y1
            triangles.append((twice, twice * (x1 + x2), twice * (y1 + y2)))
        return triangles

    def _refuse_crossing(self) -> None:
        """From left to right, each side against those that reach as far as its start."""
        corners = [complex(corner) for corner in (*self.corners, self.corners[0])]
        beside: list[tuple[complex, complex]] = []
        sides = ((a, b) if a.real <= b.real else (b, a) for a, b in pairwise(corners))
        for side in sorted(sides, key=lambda ends: ends[0].real):
            beside = [other for other in (*beside, side) if other[1].real >= side[0].real]
            if any(_parts(side, other) and _parts(other, side) for other in beside):
                raise GeometryError(f"the sides of {self.name} cross; give its corners in order round it")


def _parts(side: tuple[complex, complex], ends: tuple[complex, complex]) -> bool:
    """Whether the `ends` lie clearly on opposite sides of a line."""
    along = side[1] - side[0]
    left, right = sorted(((end - side[0]) * along.conjugate()).imag for end in ends)
    return min(-left, right) > 1e-9 * abs(along) ** 2


class Curve(Struct, frozen=True):
    """One smooth piece or several. Between two pieces it may jump, or turn a corner."""

    cubics: tuple[tuple[spans.Span, ...], ...]  # of each piece
    name: str = ""

    @property
    def pieces(self) -> tuple[tuple[Point, ...], ...]:
        """Each as points on it, close enough together to be joined by straight lines in print."""
        return tuple(tuple(Point(z.real, z.imag) for z in spans.flattened(piece)) for piece in self.cubics)

    @property
    def start(self) -> Point:
        first = self.cubics[0][0][0]
        return Point(first.real, first.imag, f"{self.name}.start")

    @property
    def end(self) -> Point:
        last = self.cubics[-1][-1][-1]
        return Point(last.real, last.imag, f"{self.name}.end")


Shape = Point | Line | Circle | Polygon | Curve
