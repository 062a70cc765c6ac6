"""The three things a ruler and a compass can make."""

import math

from msgspec import Struct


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

    @property
    def angle(self) -> float:
        """Degrees anticlockwise from the x axis, from −180 to 180."""
        return math.degrees(math.atan2(self.dy, self.dx))


class Circle(Struct, frozen=True):
    """The radius is kept squared, so that exact numbers meet no needless root."""

    centre: Point
    radius_squared: float
    name: str = ""

    @property
    def radius(self) -> float:
        return math.sqrt(self.radius_squared)


Shape = Point | Line | Circle
