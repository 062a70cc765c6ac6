"""A small chart on a canvas: two graduated axes with their titles, curves, and marked points."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from poncelet.sheet import drafting
from poncelet.sheet.blocks import LEADING
from poncelet.sheet.canvas import LETTERS, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import Box, Label, Mark, Path, Stroke, polar
from poncelet.sheet.style import BODY, DIMENSION, SMALL, THIN, Pen
from poncelet.sheet.text.breaking import broken
from poncelet.sheet.text.glyphs import set_text
from poncelet.words import Words
from poncelet.words.spelling import current
from poncelet.words.text import Text, literal

_GRID = Pen(0.13, "faded", "hatch")

# In mm:
_TICK, _NUMBER_GAP = 1.2, 1
_BARE_TITLE_OFFSET = 1.5
_HALF_SQUARE = 0.65
_X_SPACING, _Y_SPACING = 11, 6  # that the numbers need along each axis
_GRID_SPACING = 9
_X_TITLE_OFFSET, _Y_TITLE_OFFSET = 5.8, 3
_FRAME_SLACK = 1e-6  # keeps a curve that runs along an axis from being clipped away

_ROUNDING_DOWN = 2.2  # about how far a step may shrink on its way down to a round number
_ON_A_DIVISION = 1e-6  # a value that is round but for rounding adds no division, and no decimal


class Axis(NamedTuple):
    """It is widened to whole divisions. The title carries the unit."""

    title: Text
    low: float
    high: float
    length: float  # mm

    def exact_ticks(self, spacing: float) -> list[float]:
        """Those of `ticks`, or others not much nearer or farther if they end where the range does."""
        choices = [self.ticks(times * spacing) for times in (1, 1.5, 2.2, 0.65)]
        return min(choices, key=lambda ticks: round((ticks[-1] - ticks[0]) / (self.high - self.low), 1))

    def ticks(self, spacing: float) -> list[float]:
        """Round values that cover the range, about `spacing` mm apart or more."""
        step = drafting.round_number(_ROUNDING_DOWN * spacing * (self.high - self.low) / self.length)
        first = math.floor(self.low / step + _ON_A_DIVISION)
        last = math.ceil(self.high / step - _ON_A_DIVISION)
        return [n * step for n in range(first, max(last, first + 1) + 1)]


class Chart:
    """Draws its axes at once, from `origin`. With `downward`, y is a depth and the x axis is on top."""

    def __init__(
        self,
        canvas: Canvas,
        words: Words,
        x: Axis,
        y: Axis,
        origin: complex = 0j,
        *,
        downward: bool = False,
        framed: bool = False,
    ) -> None:
        self.canvas, self._origin, self._up = canvas, origin, -1j if downward else 1j
        xs, ys = x.ticks(_X_SPACING), y.ticks(_Y_SPACING)
        if framed:
            xs, ys = x.exact_ticks(_X_SPACING), y.ticks(_GRID_SPACING)
        self._xs, self._ys = xs, ys
        self.x, self.y = x._replace(low=xs[0], high=xs[-1]), y._replace(low=ys[0], high=ys[-1])
        self.box = Box.around([origin, self(xs[-1], ys[-1])])
        if framed:
            canvas.outline(self.box.corners, THIN)
        else:
            canvas.line((self(xs[0], ys[-1]), origin, self(xs[-1], ys[0])), THIN)
        x_offset, y_start = _BARE_TITLE_OFFSET, 0.0
        if current().values:
            self._graduate(words, xs, [self(value, ys[0]) for value in xs], -self._up)
            widest = self._graduate(words, ys, [self(xs[0], value) for value in ys], -1)
            x_offset, y_start = _X_TITLE_OFFSET, _TICK + _NUMBER_GAP + widest
        self._title(x.title, origin + x.length / 2 - x_offset * self._up, x.length + y_start, self._up)
        far = self(xs[0], ys[-1]) - y_start + _Y_TITLE_OFFSET * self._up
        self._title(y.title, far, x.length + y_start, -1 - self._up)

    def _title(self, text: Text, at: complex, width: float, anchor: complex) -> None:
        """In lines that go away from the axes, if one is too long."""
        lines = broken(text, width, SMALL) if set_text(text, SMALL).advance > width else [text]
        for row, line in enumerate(lines if anchor.imag > 0 else lines[::-1]):
            self.canvas.text(line, at - 1j * anchor.imag * row * LEADING * SMALL, SMALL, anchor)

    def __call__(self, x: float, y: float) -> complex:
        """Where a pair of values is on the paper."""
        across, up = (
            (value - axis.low) / (axis.high - axis.low) * axis.length
            for value, axis in ((x, self.x), (y, self.y))
        )
        return self._origin + across + up * self._up

    def curve(self, values: Iterable[tuple[float, float]], pen: Pen) -> list[Path]:
        """A line through the values, cut off at the ends of the axes. Returns the pieces that are left."""
        pieces: list[list[complex]] = []
        frame = self.box.grown(_FRAME_SLACK)
        for start, end in pairwise(self(x, y) for x, y in values):
            if shares := _within(start, end, frame):
                if shares[0] or not pieces or pieces[-1][-1] != start:
                    pieces.append([start + shares[0] * (end - start)])
                pieces[-1].append(end if shares[1] == 1 else start + shares[1] * (end - start))
        paths = [tuple(piece) for piece in pieces]
        self.canvas.lines(paths, pen)
        return paths

    def grid(self, marks: Sequence[Mark]) -> Stroke:
        """For the finished chart whose marks these are: it gives way to their labels."""
        xs, ys = self._xs, self._ys
        lines = [(self(x, ys[0]), self(x, ys[-1])) for x in xs[1:-1]]
        lines += [(self(xs[0], y), self(xs[-1], y)) for y in ys[1:-1]]
        for label in (mark for mark in marks if isinstance(mark, Label)):
            lines = [piece for line in lines for piece in _clear_of(label, *line)]
        return Stroke(tuple(lines), _GRID)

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


def _within(start: complex, end: complex, box: Box) -> tuple[float, float] | None:
    """From what share of the way to what share a segment lies in a box, by Liang and Barsky's rule."""
    first, last, step = 0.0, 1.0, end - start
    for place, pace, low, high in (
        (start.real, step.real, box.left, box.right),
        (start.imag, step.imag, box.bottom, box.top),
    ):
        if pace:
            enters, leaves = sorted(((low - place) / pace, (high - place) / pace))
            first, last = max(first, enters), min(last, leaves)
        elif not low <= place <= high:
            return None
    return (first, last) if first < last else None


def _clear_of(label: Label, start: complex, end: complex) -> list[tuple[complex, complex]]:
    turn, box = polar(1, label.angle), set_text(label.text, label.size).ink.grown(spots.CLEARANCE)
    shares = _within((start - label.at) / turn, (end - label.at) / turn, box)
    if not shares:
        return [(start, end)]
    enters, leaves = (start + share * (end - start) for share in shares)
    return [(a, b) for a, b in ((start, enters), (leaves, end)) if abs(a - b) > _TICK]
