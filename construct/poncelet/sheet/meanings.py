"""What marks stand for, where a format can say more than lines: a dimension, a hatched area, a wall's axes.

Places are in millimetres of the canvas on which the marks were drawn.
"""

from collections.abc import Sequence

from msgspec import Struct


class Length(Struct, frozen=True):
    """A dimension line, with the points from which its extension lines start, if it has any."""

    start: complex
    end: complex
    feet: tuple[complex, ...]
    unit: float | None  # mm to the problem's unit of length, if the drawing has axes of its own


class Angle(Struct, frozen=True):
    """Marked by an arc, anticlockwise from `start` through `sweep` degrees."""

    vertex: complex
    radius: float
    start: float
    sweep: float


class Hatching(Struct, frozen=True):
    outline: tuple[complex, ...]
    angle: float
    spacing: float
    holes: Sequence[tuple[complex, ...]]  # the labels' boxes


class WallAxes(Struct, frozen=True):
    origin: complex  # the top of the wall's back
    unit: float  # mm to the problem's unit of length


class Meaning(Struct, frozen=True):
    """What a mark is part of, and where its canvas has gone since. The parts of one thing have equal ones."""

    whole: Length | Angle | Hatching | WallAxes
    shift: complex = 0j
    zoom: float = 1.0

    def moved(self, by: complex, times: float) -> "Meaning":
        return Meaning(self.whole, self.shift * times + by, self.zoom * times)

    def on_sheet(self, place: complex) -> complex:
        return self.shift + self.zoom * place
