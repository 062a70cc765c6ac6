"""The kernel's operations for many drawings at once. A point is a complex array, one place a drawing.

The kernel stops where an error carries a line clear of its circle. A hand goes on, from the nearest point.
"""

import math
from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from poncelet.geometry import Circle, GeometryError, Line, Point
from poncelet.geometry.operations import OPERATIONS, Arithmetic


class Stroke(NamedTuple):
    """A line, a segment or a force."""

    start: Any
    vector: Any
    force_scale: float = 1.0

    @property
    def way(self) -> Any:
        return self.vector / abs(self.vector)

    @property
    def end(self) -> Any:
        return self.start + self.vector

    @property
    def length(self) -> Any:
        return abs(self.vector)

    @property
    def angle(self) -> Any:
        return np.angle(self.vector, deg=True)


class Arc(NamedTuple):
    centre: Any
    radius: Any


class Outline(NamedTuple):
    corners: tuple[Any, ...]

    @property
    def area(self) -> Any:
        return abs(sum(area for area, _ in self._triangles()))

    @property
    def centroid(self) -> Any:
        triangles = self._triangles()
        return sum(area * centre for area, centre in triangles) / sum(area for area, _ in triangles)

    def _triangles(self) -> list[tuple[Any, Any]]:
        first, *others = self.corners
        return [
            ((np.conj(a - first) * (b - first)).imag / 2, (first + a + b) / 3) for a, b in pairwise(others)
        ]


def towards(degrees: Any) -> Any:
    return np.exp(degrees * (1j * math.pi / 180))


def _foot(point: Any, line: Stroke) -> Any:
    return line.start + line.vector * ((point - line.start) / line.vector).real


def _tangent(arc: Arc, through: Any, side: str = "left", from_outside: bool = True) -> Stroke:
    radial = arc.centre - through
    turn = np.arcsin(np.minimum(arc.radius / abs(radial), 1)) if from_outside else math.pi / 2
    return Stroke(through, radial * np.exp(1j * (-turn if side == "right" else turn)))


def _intersect(first: Stroke | Arc, second: Stroke | Arc, *choice: Any) -> Any:
    if isinstance(second, Stroke):
        if isinstance(first, Arc):
            return _intersect(second, first, *choice)
        gap, slant = (second.start - first.start) / second.vector, first.vector / second.vector
        return first.start + first.vector * (gap.imag / slant.imag)
    if isinstance(first, Arc):  # their common chord
        apart = second.centre - first.centre
        share = (1 + (first.radius**2 - second.radius**2) / abs(apart) ** 2) / 2
        first = Stroke(first.centre + share * apart, 1j * apart)
    foot = _foot(second.centre, first)
    if not choice:  # they touch
        return foot
    half = first.way * np.sqrt(np.maximum(second.radius**2 - abs(foot - second.centre) ** 2, 0))
    if isinstance(choice[0], str):
        return foot + half if choice[0] in ("ahead", "left") else foot - half
    ahead_is_nearer = ((choice[0] - foot) / first.vector).real > 0
    return np.where(ahead_is_nearer != (len(choice) > 1), foot + half, foot - half)


def _touch(arc: Arc, line: Stroke, choice: Any) -> Any:
    left = choice == "left" if isinstance(choice, str) else ((choice - arc.centre) / line.vector).imag > 0
    return arc.centre + 1j * line.way * np.where(left, arc.radius, -arc.radius)


ON_ARRAYS: dict[str, Callable[..., Any]] = {
    "point": lambda x, y: x + 1j * y,
    "part": getattr,
    "midpoint": lambda first, second: (first + second) / 2,
    "lay_off": lambda line, start, length: start + line.way * length,
    "foot": _foot,
    "intersect": _intersect,
    "touch": _touch,
    "line": lambda start, end: Stroke(start, end - start),
    "segment": lambda start, end: Stroke(start, end - start),
    "line_at": lambda through, angle: Stroke(through, towards(angle)),
    "turn": lambda line, through, angle: Stroke(through, line.vector * towards(angle)),
    "parallel": lambda line, through: Stroke(through, line.vector),
    "perpendicular": lambda line, through: Stroke(through, 1j * line.vector),
    "tangent": lambda arc, through, *side: _tangent(arc, through, *side or ("left", False)),
    "force": lambda start, size, angle, scale: Stroke(start, size / scale * towards(angle), scale),
    "force_between": lambda start, end, scale: Stroke(start, end - start, scale),
    "circle": lambda centre, through: Arc(centre, abs(through - centre)),
    "circle_of": Arc,
    "circle_on": lambda start, end: Arc((start + end) / 2, abs(end - start) / 2),
    "polygon": lambda *corners: Outline(corners),
    # Not the kernel's: for two points whose order an error may change, where a hand goes by what it sees.
    "nearer": lambda origin, one, other: np.where(abs(one - origin) < abs(other - origin), one, other),
    "farther": lambda origin, one, other: np.where(abs(one - origin) < abs(other - origin), other, one),
}


def one_by_one(operation: str, inputs: list[Any]) -> Any:
    """For curves: the kernel's own operation on each drawing. Where it fails, a point is not a number."""
    results = [
        _attempted(operation, each)
        for each in zip(*np.broadcast_arrays(*map(_as_kernel, inputs)), strict=True)
    ]
    if operation in ON_ARRAYS:
        return np.array([complex(math.nan if point is None else point) for point in results])
    return np.fromiter(results, object)


@lru_cache(128)  # most errors leave a curve as it was
def _attempted(operation: str, inputs: tuple[Any, ...]) -> Any:
    try:
        return None if any(one is None for one in inputs) else OPERATIONS[operation](Arithmetic(), *inputs)
    except (GeometryError, ArithmeticError, ValueError):
        return None


def _as_kernel(shape: Any) -> Any:
    """An array of the kernel's shapes, or of plain arguments."""
    if isinstance(shape, Stroke):
        each = np.frompyfunc(lambda at, way: Line(Point(at.real, at.imag), way.real, way.imag), 2, 1)(
            *shape[:2]
        )
    elif isinstance(shape, Arc):
        each = np.frompyfunc(lambda at, radius: Circle(Point(at.real, at.imag), radius**2), 2, 1)(*shape)
    elif np.iscomplexobj(shape):
        each = np.frompyfunc(lambda at: Point(at.real, at.imag), 1, 1)(shape)
    else:
        each = shape
    return np.atleast_1d(np.asarray(each, object))
