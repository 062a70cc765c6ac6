"""The numbers that operations work on, and how much of a distance may be only their rounding."""

import math
from typing import Any

from poncelet.geometry.shapes import Line, Point

_OF_SIZE = 1e-12  # of the shapes concerned: what a chain of steps may have lost
_PARALLEL = 1e-13  # the sine of an angle that a chain of steps may have made
_OF_PLACE = 1e-13  # of their coordinates: what they lose by lying far from the origin


class Arithmetic:
    """Floating point. Another number system overrides these, and gives its numbers `__float__`."""

    def sqrt(self, value: Any) -> Any:
        return math.sqrt(max(value, 0.0))

    def direction(self, degrees: Any) -> tuple[Any, Any]:
        """Any vector that points at this angle."""
        quarters, rest = divmod(degrees + 45, 90)
        angle = math.radians(degrees if quarters == 0 else rest - 45)
        turned = complex(math.cos(angle), math.sin(angle)) * (1, 1j, -1, -1j)[int(quarters) % 4]
        return turned.real, turned.imag

    def rounded_off(self, value: Any) -> Any:
        """A value that is no larger than rounding could make it."""
        return 0.0


def rounding(size: float, *places: Point | complex) -> float:
    """The distance below which shapes of this size, at these places, cannot be told apart."""
    return _OF_SIZE * size + _OF_PLACE * max(abs(complex(place)) for place in places)


def copied(reference: Line, through: Point, dx: Any, dy: Any) -> Line:
    """A line whose direction is taken from another's, and is as uncertain."""
    return Line(through, dx, dy, _wobble=reference._wobble)  # noqa: SLF001


def are_parallel(first: Line, second: Line) -> bool:
    return abs((heading(second) / heading(first)).imag) <= _PARALLEL + first._wobble + second._wobble  # noqa: SLF001


def heading(line: Line) -> complex:
    """Its direction as floats, of unit length."""
    direction = complex(line.dx, line.dy)
    return direction / abs(direction)
