"""The five kinds of mark that every figure reduces to, and the sheet that holds them."""

import cmath
import math
from collections.abc import Sequence
from typing import NamedTuple, Self

from msgspec import Struct, structs

from poncelet.sheet.style import HEAVY, Pen
from poncelet.words.text import Text

Path = tuple[complex, ...]


def polar(length: float, degrees: float) -> complex:
    return cmath.rect(length, math.radians(degrees))


def bearing(vector: complex) -> float:
    return math.degrees(cmath.phase(vector))


def unit(vector: complex) -> complex:
    return vector / abs(vector) if vector else 1


def extremes(points: Sequence[complex]) -> tuple[float, float, float, float]:
    """The least x and y, then the greatest."""
    left = right = points[0].real
    bottom = top = points[0].imag
    for point in points:
        x, y = point.real, point.imag
        if x < left:
            left = x
        elif x > right:
            right = x
        if y < bottom:
            bottom = y
        elif y > top:
            top = y
    return left, bottom, right, top


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Sequence[complex]) -> "Box":
        return cls(*extremes(points))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    @property
    def corners(self) -> Path:
        left, bottom, right, top = self
        return complex(left, bottom), complex(right, bottom), complex(right, top), complex(left, top)

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)


class Stroke(Struct, frozen=True):
    """Polylines in one pen."""

    paths: tuple[Path, ...]
    pen: Pen
    step: int = 0

    def moved(self, by: complex) -> Self:
        return structs.replace(
            self, paths=tuple(tuple([point + by for point in path]) for path in self.paths)
        )


class Arc(Struct, frozen=True):
    """Anticlockwise from `start` through `sweep` degrees."""

    centre: complex
    radius: float
    start: float
    sweep: float
    pen: Pen
    step: int = 0

    def moved(self, by: complex) -> Self:
        return structs.replace(self, centre=self.centre + by)

    def at(self, share: float) -> complex:
        return self.centre + polar(self.radius, self.start + share * self.sweep)

    @property
    def paths(self) -> tuple[Path, ...]:
        """Chords that stay within 0.1 mm of the arc."""
        count = min(max(math.ceil(math.radians(self.sweep) * math.sqrt(self.radius / 0.8)), 2), 400)
        centre, spoke, turn = self.centre, polar(self.radius, self.start), polar(1, self.sweep / count)
        return (tuple([centre + spoke * turn**n for n in range(count + 1)]),)


class Fill(Struct, frozen=True):
    """A filled polygon: a tint under the lines or, on any other layer, an arrowhead over them."""

    points: Path
    ink: str
    layer: str = "tint"
    name: str = ""
    step: int = 0
    enlarged: float = 1.0  # how many times larger than the sheet's scale it is drawn

    def moved(self, by: complex) -> Self:
        return structs.replace(self, points=tuple([point + by for point in self.points]))

    @property
    def paths(self) -> tuple[Path, ...]:
        return ((*self.points, self.points[0]),)


class Dot(Struct, frozen=True):
    """A named point."""

    at: complex
    name: str
    ink: str = "black"
    step: int = 0

    def moved(self, by: complex) -> Self:
        return structs.replace(self, at=self.at + by)

    @property
    def paths(self) -> tuple[Path, ...]:
        corners = tuple([self.at + 0.75 * corner for corner in (1, 1j, -1, -1j, 1)])
        return (corners,)


class Label(Struct, frozen=True):
    """One line of text, from the left end of its baseline, turned `angle` degrees."""

    text: Text
    at: complex
    size: float
    ink: str = "black"
    angle: float = 0.0
    step: int = 0

    def moved(self, by: complex) -> Self:
        return structs.replace(self, at=self.at + by)


Mark = Stroke | Arc | Fill | Dot | Label


def depth(mark: Mark) -> int:
    """Marks are painted in this order, so that no fill needs transparency."""
    if isinstance(mark, Fill):
        return 0 if mark.layer == "tint" else 4
    if isinstance(mark, Stroke | Arc):
        return 1 if mark.pen.layer == "hatch" else 2 + (mark.pen.width >= HEAVY)
    return 5 if isinstance(mark, Dot) else 6


class Sheet(Struct, frozen=True):
    """A finished figure. The origin is its lower left corner, and the marks are in painting order."""

    width: float
    height: float
    marks: tuple[Mark, ...]
    scale: float | None
    style: str
    lang: str
    title: str
    description: str
    source: str = ""  # the problem, as JSON
    captions: tuple[str, ...] = ()  # of all the steps, if it shows any
