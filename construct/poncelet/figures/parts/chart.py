"""A small chart on a canvas: two graduated axes with their titles, curves, and marked points."""

import math
from collections.abc import Iterable
from typing import NamedTuple

import shapely

from poncelet.sheet import drafting
from poncelet.sheet.canvas import LETTERS, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.labels.segments import coordinates
from poncelet.sheet.marks import Path
from poncelet.sheet.style import BODY, DIMENSION, SMALL, THIN, Pen
from poncelet.sheet.text.glyphs import set_text
from poncelet.words import Words
from poncelet.words.text import Text, literal

_TICK = 1.2
_CURVE_TOLERANCE = 0.005  # mm


class Axis(NamedTuple):
    """It is widened to whole divisions. The title carries the unit."""

    title: Text
    low: float
    high: float
    length: float  # mm

    def ticks(self, spacing: float) -> list[float]:
        """Round values that cover the range, about `spacing` mm apart or more."""
        step = drafting.round_number(2.2 * spacing * (self.high - self.low) / self.length)
        first, last = math.floor(self.low / step + 1e-6), math.ceil(self.high / step - 1e-6)
        return [n * step for n in range(first, max(last, first + 1) + 1)]


class Chart:
    """Draws its axes at once, from `origin`. With `downward`, y is a depth and the x axis is on top."""

    def __init__(
        self, canvas: Canvas, words: Words, x: Axis, y: Axis, origin: complex = 0j, *, downward: bool = False
    ) -> None:
        self.canvas, self._origin, self._up = canvas, origin, -1j if downward else 1j
        xs, ys = x.ticks(11), y.ticks(6)
        self.x, self.y = x._replace(low=xs[0], high=xs[-1]), y._replace(low=ys[0], high=ys[-1])
        canvas.line((self(xs[0], ys[-1]), origin, self(xs[-1], ys[0])), THIN)
        self._graduate(words, xs, [self(value, ys[0]) for value in xs], -self._up)
        widest = self._graduate(words, ys, [self(xs[0], value) for value in ys], -1)
        canvas.text(x.title, origin + x.length / 2 - 5.8 * self._up, SMALL, self._up)
        far = self(xs[0], ys[-1]) - _TICK - 1 - widest + 3 * self._up
        canvas.text(y.title, far, SMALL, -1 - self._up)

    def __call__(self, x: float, y: float) -> complex:
        """Where a pair of values is on the paper."""
        across, up = (
            (value - axis.low) / (axis.high - axis.low) * axis.length
            for value, axis in ((x, self.x), (y, self.y))
        )
        return self._origin + across + up * self._up

    def curve(self, values: Iterable[tuple[float, float]], pen: Pen) -> list[Path]:
        """A line through the values, cut off at the ends of the axes. Returns the pieces that are left."""
        line = shapely.linestrings(coordinates([self(x, y) for x, y in values]))
        frame = shapely.envelope(
            shapely.multipoints(coordinates([self._origin, self(self.x.high, self.y.high)]))
        ).buffer(1e-6, join_style="mitre")
        inside = shapely.simplify(shapely.clip_by_rect(line, *frame.bounds), _CURVE_TOLERANCE)
        pieces = [
            tuple(complex(x, y) for x, y in shapely.get_coordinates(part).tolist())
            for part in shapely.get_parts(inside)
        ]
        self.canvas.lines(pieces, pen)
        return pieces

    def name(self, curve: Path, text: Text, share: float = 0.75, side: int = 1, ink: str = "black") -> None:
        """A label beside a piece of a curve, `share` of the way along it, on its left (1) or right (−1)."""
        line = shapely.linestrings(coordinates(curve))
        at, beyond = (
            complex(*shapely.get_coordinates(line.interpolate(part, normalized=True))[0])
            for part in (share, share + 0.01)
        )
        self.canvas.label(text, spots.around(at, 1j * side * (beyond - at), 1.5), SMALL, ink)

    def mark(
        self, x: float, y: float, text: Text, toward: complex = 1j, ink: str = "black", name: str = ""
    ) -> None:
        """A labelled point, with dashed lines to both axes."""
        at = self(x, y)
        self.canvas.lines([(at, self(self.x.low, y)), (at, self(x, self.y.low))], DIMENSION.dashed)
        self.canvas.dot(at, name, ink)
        self.canvas.label(text, spots.around(at, toward, 2, is_dot=True), BODY, ink, LETTERS)

    def _graduate(self, words: Words, values: list[float], places: list[complex], outward: complex) -> float:
        """Ticks and their numbers. Returns the width of the widest number."""
        decimals = max(-math.floor(math.log10(values[1] - values[0]) + 1e-6), 0)
        numbers = [literal(words.number(value, f".{decimals}f")) for value in values]
        self.canvas.lines([(at, at + _TICK * outward) for at in places], THIN)
        for number, at in zip(numbers, places, strict=True):
            self.canvas.text(number, at + (_TICK + 1) * outward, SMALL, -outward)
        return max(set_text(number, SMALL).ink.width for number in numbers)
