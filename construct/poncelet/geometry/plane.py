"""The kernel's operations for points and directions that are held as complex numbers, x + iy."""

from poncelet.geometry import operations
from poncelet.geometry.shapes import Line, Point

_FLOATS = operations.Arithmetic()


def crossing(point: complex, direction: complex, other_point: complex, other_direction: complex) -> complex:
    """Where two endless lines meet, each given by a point and a direction. Parallels raise GeometryError."""
    first, second = _line(point, direction), _line(other_point, other_direction)
    return complex(operations.intersect(_FLOATS, first, second))


def distance_along(vector: complex, direction: complex) -> float:
    """How far `vector` goes in a `direction` of unit length."""
    return (vector / direction).real


def distance_left(vector: complex, direction: complex) -> float:
    """How far `vector` goes to the left of a `direction` of unit length."""
    return (vector / direction).imag


def _line(point: complex, direction: complex) -> Line:
    return Line(Point(point.real, point.imag), direction.real, direction.imag)
