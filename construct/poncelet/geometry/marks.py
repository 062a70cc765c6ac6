"""What a drawing of a construction is to show beside its strokes: angles, lengths, labels and styles.

A mark says what is shown, never where. The inker finds it a place at each size.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, Literal

from msgspec import Struct

from poncelet.geometry.shapes import Circle, Curve, GeometryError, Line, Point, Polygon, Shape
from poncelet.words import Phrase
from poncelet.words.text import Text

if TYPE_CHECKING:
    from poncelet.geometry.construction import Construction
    from poncelet.geometry.record import Record

Wording = str | Phrase | Text
"""A user's string, with symbols between dollar signs, or a text from the catalogues."""

COLOURS = ("black", "blue", "green", "grey", "accent")
# Each style, and the kinds of shape that it suits.
STYLES: dict[str, Any] = {
    **dict.fromkeys((*COLOURS, "strong", "light", "hidden"), Shape),
    "dashed": Line | Circle | Polygon | Curve,
    **dict.fromkeys(("tint", "hatched"), Circle | Polygon | Curve),
    "wall": Line | Polygon | Curve,
    "ground": Line | Curve,
    **dict.fromkeys(("push", "pull"), Line),
}


class AngleMark(Struct, frozen=True):
    """A side that is a number is a direction, in degrees."""

    first: Line | float
    second: Line | float
    text: Wording
    at: Point | None
    radius: float | None
    optional: bool
    step: int


class LengthMark(Struct, frozen=True):
    start: Point
    end: Point
    text: Wording | None
    angle: float | None
    side: str | None
    optional: bool
    step: int


class LabelMark(Struct, frozen=True):
    shape: Shape
    text: Wording | None
    toward: float | None
    along: float | None
    optional: bool
    step: int


class StyleMark(Struct, frozen=True):
    shape: Shape
    styles: tuple[str, ...]
    optional: bool


class TrimMark(Struct, frozen=True):
    shape: Shape
    start: Point
    end: Point


class SignMark(Struct, frozen=True):
    """Lines that are parallel, or segments that are equal."""

    kind: Literal["parallel", "equal"]
    shapes: tuple[Shape, ...]
    step: int


Mark = AngleMark | LengthMark | LabelMark | StyleMark | TrimMark | SignMark


class Marking:
    """The marks of a `Construction`. Each appears in the step in which it is made.

    A mark that is `optional` is left out where it has no room, and on a drawing too small to carry it.
    """

    _records: list["Record"]
    _captions: list[str]

    def __init__(self) -> None:
        self._marks: list[Mark] = []
        self._resumed: int | None = None

    @property
    def _step(self) -> int:
        return len(self._captions) if self._resumed is None else self._resumed

    @contextmanager
    def during(self, shape: Shape) -> Iterator[None]:
        """What is made or marked within belongs to the step that made `shape`."""
        name, before = self._known("during", shape), self._resumed
        self._resumed = next(record.step for record in self._records if record.name == name)
        try:
            yield
        finally:
            self._resumed = before

    def mark_angle(
        self,
        first: Line | float,
        second: Line | float,
        text: Wording = "",
        *,
        at: Point | None = None,
        radius: float | None = None,
        optional: bool = False,
    ) -> None:
        """The angle of under 180° that runs anticlockwise from one line to another, at their crossing.

        A number in place of a line is a direction, such as 0 for the horizontal, and is drawn dashed from
        `at`, or else from the other line's first point. With no `text` the angle is given in degrees, and
        a right angle gets its square. The arc takes a radius that has room, as near `radius` as it can.
        """
        sides = [side for side in (first, second) if not isinstance(side, int | float)]
        self._require_finite("mark_angle", radius, *(side for side in (first, second) if side not in sides))
        for line in sides:
            self._known("mark_angle", line, Line)
        if at is not None or not sides:
            self._require_places("mark_angle", at)
        self._marks.append(
            AngleMark(first, second, _worded("mark_angle", text), at, radius, optional, self._step)
        )

    def mark_length(
        self,
        start: Point,
        end: Point,
        text: Wording | None = None,
        *,
        angle: float | None = None,
        side: Literal["left", "right"] | None = None,
        optional: bool = False,
    ) -> None:
        """A dimension between two points or, with an `angle`, along that direction: 90 gives a height.

        It stands where it crosses least, or on the `side` named, looking from `start` to `end`.
        With no `text` it gives the length.
        """
        self._require_places("mark_length", start, end)
        self._require_finite("mark_length", angle)
        if side not in (None, "left", "right"):
            raise GeometryError(f"mark_length: side is 'left' or 'right', not {side!r}")
        text = text if text is None else _worded("mark_length", text)
        self._marks.append(LengthMark(start, end, text, angle, side, optional, self._step))

    def label(
        self,
        shape: Shape,
        text: Wording | None = None,
        *,
        toward: float | None = None,
        along: float | None = None,
        optional: bool = False,
    ) -> None:
        """Name a shape. A point or a force has its own name unless given another, or "" for none.

        The label would rather stand `toward` a direction from its shape, in degrees, and a share of the way
        `along` a line or a curve, from 0 to 1.
        """
        self._known("label", shape)
        self._require_finite("label", toward, along)
        if along is not None and not 0 <= along <= 1:
            raise GeometryError(f"label: along is a share of the way, from 0 to 1, not {along}")
        text = text if text is None else _worded("label", text)
        self._marks.append(LabelMark(shape, text, toward, along, optional, self._step))

    def style(self, shapes: Shape | Iterable[Shape], *styles: str, optional: bool = False) -> None:
        """Draw a shape, or several, in some of the `STYLES`. An `optional` one is left off if cramped."""
        for style in styles:
            if style not in STYLES:
                raise GeometryError(f"style: there is no style {style!r}; choose from {', '.join(STYLES)}")
        for shape in shapes if isinstance(shapes, Iterable) and not isinstance(shapes, str) else [shapes]:
            self._known("style", shape)
            if unsuited := [style for style in styles if not isinstance(shape, STYLES[style])]:
                raise GeometryError(f"style: {unsuited[0]!r} does not suit a {type(shape).__name__}")
            self._marks.append(StyleMark(shape, styles, optional))

    def trim(self, shape: Shape, start: Point, end: Point) -> None:
        """Draw a line between the feet of two points, or a circle anticlockwise from one to the other."""
        self._known("trim", shape, Line | Circle)
        self._require_places("trim", start, end)
        self._marks.append(TrimMark(shape, start, end))

    def mark_parallel(self, *lines: Line) -> None:
        """Give lines one sign of parallels. Those made by `parallel` have it already."""
        for line in lines:
            self._known("mark_parallel", line, Line)
        self._marks.append(SignMark("parallel", lines, self._step))

    def mark_equal(self, *segments: Line) -> None:
        """Give segments the tick of equal lengths."""
        for line in segments:
            self._known("mark_equal", line, Line)
        self._marks.append(SignMark("equal", segments, self._step))

    def _known(self, user: str, shape: Any, kind: Any = Shape) -> str:
        """The name of a shape of this construction, if it is of that kind. The record knows."""
        raise NotImplementedError

    def _require_places(self, method: str, *points: Point | None) -> None:
        """Any `Point` will do for a place, whether or not the construction made it."""
        for point in points:
            if not isinstance(point, Point):
                raise GeometryError(f"{method} needs a point, not {getattr(point, 'name', point)!r}")
            self._require_finite(method, point.x, point.y)

    @staticmethod
    def _require_finite(method: str, *numbers: object) -> None:
        for number in numbers:
            if number is not None and not (isinstance(number, int | float) and math.isfinite(number)):
                raise GeometryError(f"{method} needs a finite number, not {number!r}")


def _worded(method: str, text: Wording) -> Wording:
    if not isinstance(text, str | tuple):
        raise GeometryError(f"{method} takes its text as a string, not {text!r}")
    return text


def marks_of(construction: Marking) -> Sequence[Mark]:
    return construction._marks  # noqa: SLF001


def recaptioned(construction: "Construction", captions: Sequence[str]) -> "Construction":
    """A copy whose steps have other captions."""
    twin = construction.copy()
    twin._captions = list(captions)  # noqa: SLF001
    twin._quiet = {}  # noqa: SLF001 - our own helpers are not among its points
    return twin
