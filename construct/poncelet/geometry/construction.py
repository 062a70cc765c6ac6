"""A construction: shapes, and the record of how each came from the ones before it."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import Any, Literal, cast

from msgspec import Struct, structs

from poncelet.geometry.operations import OPERATIONS, Arithmetic
from poncelet.geometry.shapes import Circle, GeometryError, Line, Point, Shape


class Record(Struct, frozen=True):
    """How one shape was made: `operation` on the shapes named `parents`, then on `arguments`."""

    name: str
    operation: str
    parents: tuple[str, ...]
    arguments: tuple[Any, ...]
    step: int


class Step(Struct, frozen=True):
    """A numbered group of records. What is made before the first step is given, and has the number 0."""

    number: int
    caption: str
    records: tuple[Record, ...]


class Construction:
    """Carries out ruler-and-compass operations and records them.

    Each operation takes the new shape's name first and returns the shape; ``construction[name]`` finds it
    again. Angles are in degrees, anticlockwise.
    """

    def __init__(self, title: str = "") -> None:
        self.title = title
        self._arithmetic = Arithmetic()
        self._shapes: dict[str, Shape] = {}
        self._records: list[Record] = []
        self._captions: list[str] = []

    def __getitem__(self, name: str) -> Shape:
        return self._shapes[name]

    def __contains__(self, name: str) -> bool:
        return name in self._shapes

    @property
    def records(self) -> tuple[Record, ...]:
        return tuple(self._records)

    @property
    def steps(self) -> tuple[Step, ...]:
        made = defaultdict(list)
        for record in self._records:
            made[record.step].append(record)
        return tuple(
            Step(number, caption, tuple(made[number])) for number, caption in enumerate(self._captions, 1)
        )

    @property
    def points(self) -> dict[str, Point]:
        return {name: shape for name, shape in self._shapes.items() if isinstance(shape, Point)}

    def step(self, caption: str) -> None:
        """Begin the next step. What is made from here on belongs to it."""
        self._captions.append(caption)

    def point(self, name: str, x: float, y: float) -> Point:
        """A given point."""
        return cast(Point, self._make(name, "point", (), _finite(name, x, y)))

    def midpoint(self, name: str, first: Point, second: Point) -> Point:
        return cast(Point, self._make(name, "midpoint", [(first, Point), (second, Point)]))

    def line(self, name: str, start: Point, end: Point) -> Line:
        """The line through two points, pointing from `start` to `end`."""
        return cast(Line, self._make(name, "line", [(start, Point), (end, Point)]))

    def line_at(self, name: str, *, through: Point, angle: float) -> Line:
        """The line at `angle` to the x axis."""
        return cast(Line, self._make(name, "line_at", [(through, Point)], _finite(name, angle)))

    def turn(self, name: str, line: Line, *, through: Point, angle: float) -> Line:
        """The line at `angle` to another."""
        return cast(Line, self._make(name, "turn", [(line, Line), (through, Point)], _finite(name, angle)))

    def parallel(self, name: str, line: Line, *, through: Point) -> Line:
        return cast(Line, self._make(name, "parallel", [(line, Line), (through, Point)]))

    def perpendicular(self, name: str, line: Line, *, through: Point) -> Line:
        """The perpendicular, pointing to the left of `line`."""
        return cast(Line, self._make(name, "perpendicular", [(line, Line), (through, Point)]))

    def circle(self, name: str, centre: Point, *, through: Point) -> Circle:
        """A compass stroke."""
        return cast(Circle, self._make(name, "circle", [(centre, Point), (through, Point)]))

    def circle_on(self, name: str, start: Point, end: Point) -> Circle:
        """The circle on a diameter."""
        return cast(Circle, self._make(name, "circle_on", [(start, Point), (end, Point)]))

    def intersect(
        self,
        name: str,
        first: Line | Circle,
        second: Line | Circle,
        *,
        near: Point | None = None,
        side: Literal["ahead", "behind", "left", "right"] | None = None,
    ) -> Point:
        """Where two lines or circles meet.

        Of two intersections, choose the one `near` a point, or by `side`: on a line, "ahead" or "behind" as
        the line points; of two circles, "left" or "right" looking from the first centre to the second.
        """
        parents: list[tuple[Shape, Any]] = [(first, (Line, Circle)), (second, (Line, Circle))]
        if near is not None:
            parents.append((near, Point))
        return cast(Point, self._make(name, "intersect", parents, (side,) if side else ()))

    def _make(
        self, name: str, operation: str, parents: Iterable[tuple[Shape, Any]], arguments: tuple[Any, ...] = ()
    ) -> Shape:
        if not name or not isinstance(name, str) or name in self._shapes:
            raise GeometryError(f"each shape needs a name of its own, and {name!r} is not one")
        names = []
        for shape, kind in parents:
            if not isinstance(shape, kind):
                raise GeometryError(f"{name}: {operation} cannot take a {type(shape).__name__} there")
            if self._shapes.get(shape.name) != shape:
                raise GeometryError(f"{name}: {shape.name or shape} is not part of this construction")
            names.append(shape.name)
        return self._carry_out(Record(name, operation, tuple(names), arguments, len(self._captions)))

    def _carry_out(self, record: Record) -> Shape:
        parents = [self._shapes[name] for name in record.parents]
        try:
            shape = OPERATIONS[record.operation](self._arithmetic, *parents, *record.arguments)
        except GeometryError as error:
            raise GeometryError(f"{record.name}, from {' and '.join(record.parents)}: {error}") from None
        shape = self._shapes[record.name] = structs.replace(shape, name=record.name)
        self._records.append(record)
        return shape


def _finite(name: str, *numbers: float) -> tuple[float, ...]:
    if not all(map(math.isfinite, numbers)):
        raise GeometryError(f"{name}: coordinates and angles must be finite")
    return tuple(map(float, numbers))


Adjustment = Callable[[Shape, Construction], Shape]


class _Replay(Construction):
    """A construction that starts from records, on any number system."""

    def __init__(self, arithmetic: Arithmetic) -> None:
        super().__init__()
        self._arithmetic = arithmetic

    def repeat(self, record: Record, adjust: Adjustment | None) -> None:
        shape = self._carry_out(record)
        if adjust:
            self._shapes[record.name] = adjust(shape, self)


def replay(
    records: Iterable[Record], arithmetic: Arithmetic | None = None, adjust: Adjustment | None = None
) -> Construction:
    """Carry out recorded operations again: altered ones, or on another number system.

    `adjust` may move each shape as it is made, as an unsteady hand would, and later steps build on that.
    """
    again = _Replay(arithmetic or Arithmetic())
    for record in records:
        again.repeat(record, adjust)
    return again
