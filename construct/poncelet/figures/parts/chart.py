"""A small chart on a canvas: two graduated axes with their titles, curves, and marked points."""

import math
from collections.abc import Iterable
from typing import NamedTuple

import shapely

from poncelet.figures.parts.paths import path_of
from poncelet.sheet import drafting
from poncelet.sheet.canvas import LETTERS, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.labels.segments import coordinates
from poncelet.sheet.marks import Path
from poncelet.sheet.style import BODY, DIMENSION, SMALL, THIN, Pen
from poncelet.sheet.text.glyphs import set_text
from poncelet.words import Words
from poncelet.words.text import Text, literal

# In mm:
_TICK, _NUMBER_GAP = 1.2, 1
_HALF_SQUARE = 0.65
_X_SPACING, _Y_SPACING = 11, 6  # that the numbers need along each axis
_X_TITLE_OFFSET, _Y_TITLE_OFFSET = 5.8, 3
_CURVE_TOLERANCE = 0.005  # corners that stand less out of line are dropped
_FRAME_SLACK = 1e-6  # keeps a curve that runs along an axis from being clipped away

_ROUNDING_DOWN = 2.2  # about how far a step may shrink on its way down to a round number
_ON_A_DIVISION = 1e-6  # a value that is round but for rounding adds no division, and no decimal
_TANGENT_STEP = 0.01  # of a curve's length, over which its direction is taken


class Axis(NamedTuple):
    """It is widened to whole divisions. The title carries the unit."""

    title: Text
    low: float
    high: float
    length: float  # mm

    def ticks(self, spacing: float) -> list[float]:
        """Round values that cover the range, about `spacing` mm apart or more."""
        step = drafting.round_number(_ROUNDING_DOWN * spacing * (self.high - self.low) / self.length)
        first = math.floor(self.low / step + _ON_A_DIVISION)
        last = math.ceil(self.high / step - _ON_A_DIVISION)
        return [n * step for n in range(first, max(last, first + 1) + 1)]


class Chart:
    """Draws its axes at once, from `origin`. With `downward`, y is a depth and the x axis is on top."""

    def __init__(
        self, canvas: Canvas, words: Words, x: Axis, y: Axis, origin: complex = 0j, *, downward: bool = False
    ) -> None:
        self.canvas, self._origin, self._up = canvas, origin, -1j if downward else 1j
        xs, ys = x.ticks(_X_SPACING), y.ticks(_Y_SPACING)
        self.x, self.y = x._replace(low=xs[0], high=xs[-1]), y._replace(low=ys[0], high=ys[-1])
        canvas.line((self(xs[0], ys[-1]), origin, self(xs[-1], ys[0])), THIN)
        self._graduate(words, xs, [self(value, ys[0]) for value in xs], -self._up)
        widest = self._graduate(words, ys, [self(xs[0], value) for value in ys], -1)
        canvas.text(x.title, origin + x.length / 2 - _X_TITLE_OFFSET * self._up, SMALL, self._up)
        far = self(xs[0], ys[-1]) - _TICK - _NUMBER_GAP - widest + _Y_TITLE_OFFSET * self._up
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
        ).buffer(_FRAME_SLACK, join_style="mitre")
        inside = shapely.simplify(shapely.clip_by_rect(line, *frame.bounds), _CURVE_TOLERANCE)
        pieces = [path_of(part) for part in shapely.get_parts(inside)]
        self.canvas.lines(pieces, pen)
        return pieces

    def name(self, curve: Path, text: Text, share: float = 0.75, side: int = 1, ink: str = "black") -> None:
        """A label beside a piece of a curve, `share` of the way along it, on its left (1) or right (−1)."""
        line = shapely.linestrings(coordinates(curve))
        at, beyond = (
            complex(*shapely.get_coordinates(line.interpolate(part, normalized=True))[0])
            for part in (share, share + _TANGENT_STEP)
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

    def squares(self, values: Iterable[tuple[float, float]], name: str) -> None:
        """Points that were observed, told from computed ones by their shape."""
        for value in values:
            corners = [self(*value) + _HALF_SQUARE * way for way in (1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j)]
            self.canvas.fill(corners, "black", layer="construction", name=name)

    def _graduate(self, words: Words, values: list[float], places: list[complex], outward: complex) -> float:
        """Ticks and their numbers. Returns the width of the widest number."""
        decimals = max(-math.floor(math.log10(values[1] - values[0]) + _ON_A_DIVISION), 0)
        numbers = [literal(words.number(value, f".{decimals}f")) for value in values]
        self.canvas.lines([(at, at + _TICK * outward) for at in places], THIN)
        for number, at in zip(numbers, places, strict=True):
            self.canvas.text(number, at + (_TICK + _NUMBER_GAP) * outward, SMALL, -outward)
        return max(set_text(number, SMALL).ink.width for number in numbers)
