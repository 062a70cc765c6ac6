"""The five kinds of mark that every figure reduces to, and the sheet that holds them.

A mark that is `moved` may first be magnified so many `times` about the origin, type and pens and all.
"""

import cmath
import math
from collections.abc import Sequence
from typing import NamedTuple

from msgspec import Struct, structs

from poncelet.sheet.meanings import Meaning
from poncelet.sheet.style import DOT_RADIUS, DOT_RIM, HEAVY, Pen
from poncelet.words.text import Text

Path = tuple[complex, ...]

_CHORD_ERROR = 0.1  # mm by which a chord may stray from its arc, far less than a label's clearance
_MOST_CHORDS = 400  # bounds the work on an arc of enormous radius
_DOT_REACH = 0.75  # mm: a dot's radius and rim, as an obstacle to labels
_PLUMB = 1e-9  # a unit vector with less x than this is upright: rounding must not turn its text over


def polar(length: float, degrees: float) -> complex:
    return cmath.rect(length, math.radians(degrees))


def bearing(vector: complex) -> float:
    return math.degrees(cmath.phase(vector))


def unit(vector: complex) -> complex:
    return vector / abs(vector) if vector else 1


def reading_direction(ahead: complex) -> complex:
    """Of a unit vector and its opposite, the one along which text reads: rightward, or else upward."""
    forward = ahead.imag > 0 if abs(ahead.real) <= _PLUMB else ahead.real > 0
    return ahead if forward else -ahead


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
    meaning: Meaning | None = None

    def moved(self, by: complex, times: float = 1) -> "Stroke":
        meaning = self.meaning and self.meaning.moved(by, times)
        paths = tuple([tuple([point * times + by for point in path]) for path in self.paths])
        return Stroke(paths, self.pen.magnified(times), self.step, meaning)


class Arc(Struct, frozen=True):
    """Anticlockwise from `start` through `sweep` degrees."""

    centre: complex
    radius: float
    start: float
    sweep: float
    pen: Pen
    step: int = 0
    meaning: Meaning | None = None

    def moved(self, by: complex, times: float = 1) -> "Arc":
        meaning = self.meaning and self.meaning.moved(by, times)
        centre, pen = self.centre * times + by, self.pen.magnified(times)
        return Arc(centre, self.radius * times, self.start, self.sweep, pen, self.step, meaning)

    def at(self, share: float) -> complex:
        return self.centre + polar(self.radius, self.start + share * self.sweep)

    @property
    def paths(self) -> tuple[Path, ...]:
        """Chords that stay close to the arc. One that spans θ radians strays from it by r·θ²/8."""
        needed = math.radians(self.sweep) * math.sqrt(self.radius / (8 * _CHORD_ERROR))
        count = min(max(math.ceil(needed), 2), _MOST_CHORDS)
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
    axes: Path = ()  # if it is the wall: the origin of the wall's axes, and the point a unit along x
    meaning: Meaning | None = None

    def moved(self, by: complex, times: float = 1) -> "Fill":
        meaning = self.meaning and self.meaning.moved(by, times)
        points, axes = (tuple([point * times + by for point in path]) for path in (self.points, self.axes))
        return structs.replace(self, points=points, axes=axes, meaning=meaning)

    @property
    def paths(self) -> tuple[Path, ...]:
        return ((*self.points, self.points[0]),)


class Dot(Struct, frozen=True):
    """A named point."""

    at: complex
    name: str
    ink: str = "black"
    step: int = 0
    radius: float = DOT_RADIUS
    meaning: Meaning | None = None  # the axes of the wall in whose drawing it stands

    @property
    def rim(self) -> float:
        return round(DOT_RIM * self.radius / DOT_RADIUS, 3)

    def moved(self, by: complex, times: float = 1) -> "Dot":
        meaning = self.meaning and self.meaning.moved(by, times)
        return Dot(
            self.at * times + by, self.name, self.ink, self.step, round(self.radius * times, 3), meaning
        )

    @property
    def paths(self) -> tuple[Path, ...]:
        corners = tuple([self.at + _DOT_REACH * corner for corner in (1, 1j, -1, -1j, 1)])
        return (corners,)


class Label(Struct, frozen=True):
    """One line of text, from the left end of its baseline, turned `angle` degrees."""

    text: Text
    at: complex
    size: float
    ink: str = "black"
    angle: float = 0.0
    step: int = 0
    name: str = ""  # in [drawing.labels]; the text round a drawing has none
    meaning: Meaning | None = None

    def moved(self, by: complex, times: float = 1) -> "Label":
        meaning = self.meaning and self.meaning.moved(by, times)
        return structs.replace(self, at=self.at * times + by, size=self.size * times, meaning=meaning)


Mark = Stroke | Arc | Fill | Dot | Label


_TINTS, _HATCHING, _LIGHT_LINES, _HEAVY_LINES, _ARROWHEADS, _DOTS, _LABELS = range(7)


def depth(mark: Mark) -> int:
    """Marks are painted in this order, so that no fill needs transparency."""
    if isinstance(mark, Fill):
        return _TINTS if mark.layer == "tint" else _ARROWHEADS
    if isinstance(mark, Stroke | Arc):
        if mark.pen.layer == "hatch":
            return _HATCHING
        return _HEAVY_LINES if mark.pen.width >= HEAVY else _LIGHT_LINES
    return _DOTS if isinstance(mark, Dot) else _LABELS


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
    units: str = "si"  # of the lengths that `scale` reduces
