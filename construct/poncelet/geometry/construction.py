"""A construction: the operations of graphical statics, each recorded as it is carried out."""

from collections.abc import Callable, Iterable, Sequence
from itertools import groupby
from typing import Any, Literal, TypeVar, cast

from poncelet.geometry.arithmetic import Arithmetic
from poncelet.geometry.meeting import Path, lies_on
from poncelet.geometry.record import Parent, Record, Recorder, Step
from poncelet.geometry.shapes import Circle, Curve, Force, Line, Point, Polygon, Segment, Shape

__all__ = ["Construction", "Record", "Step", "replay"]

Hand = Literal["left", "right"]
T = TypeVar("T")

_MOST_ROUNDS = 10_000


class Construction(Recorder):
    """Carries out ruler-and-compass operations and records them.

    Each operation takes the new shape's name first and returns the shape; ``construction[name]`` finds it
    again. Angles are in degrees, anticlockwise. One unit of length stands for `force_scale` units of force.
    `unit` names the unit of the coordinates, such as "kPa" for a plot of stress, and `force_unit` that of the
    forces, such as "m²" where areas are laid off as forces.

    A number that is worked out from a polygon's area, or from the length, size or angle of a segment or a
    force, keeps those shapes as its parents. If they move in a replay, so does what was laid off with it.
    """

    def __init__(
        self,
        title: str = "",
        force_scale: float = 1.0,
        unit: str | None = None,
        force_unit: str | None = None,
    ) -> None:
        super().__init__()
        (scale,) = self._numbers("Construction", force_scale=force_scale)
        if scale <= 0:
            raise self._error("force_scale must be more than 0: it is the force that a unit of length shows")
        for key, text in (("title", title), ("unit", unit), ("force_unit", force_unit)):
            if not isinstance(text, str | None):
                raise self._error(f"Construction: {key} must be a text, not {text!r}")
        self.title, self.force_scale, self.unit, self.force_unit = title, scale, unit, force_unit

    def point(self, name: str, x: float, y: float) -> Point:
        """A given point."""
        return cast(Point, self._make(name, "point", (), *self._numbers(name, x=x, y=y)))

    def midpoint(self, name: str, first: Point, second: Point) -> Point:
        return cast(Point, self._make(name, "midpoint", _points(first, second)))

    def lay_off(self, name: str, line: Line, *, start: Point, length: float) -> Point:
        """The point at `length` from `start`, the way that `line` points. A negative length goes behind."""
        parents = [(line, Line), (start, Point)]
        return cast(Point, self._make(name, "lay_off", parents, *self._numbers(name, length=length)))

    def foot(self, name: str, point: Point, line: Line) -> Point:
        """The foot of the perpendicular from a point to a line."""
        return cast(Point, self._make(name, "foot", [(point, Point), (line, Line)]))

    def line(self, name: str, start: Point, end: Point) -> Line:
        """The line through two points, pointing from `start` to `end`."""
        return cast(Line, self._make(name, "line", _points(start, end)))

    def segment(self, name: str, start: Point, end: Point) -> Segment:
        return cast(Segment, self._make(name, "segment", _points(start, end)))

    def line_at(self, name: str, *, through: Point, angle: float) -> Line:
        """The line at `angle` to the x axis."""
        return cast(Line, self._make(name, "line_at", _points(through), *self._numbers(name, angle=angle)))

    def turn(self, name: str, line: Line, *, through: Point, angle: float) -> Line:
        """The line at `angle` to another."""
        parents = [(line, Line), (through, Point)]
        return cast(Line, self._make(name, "turn", parents, *self._numbers(name, angle=angle)))

    def parallel(self, name: str, line: Line, *, through: Point) -> Line:
        return cast(Line, self._make(name, "parallel", [(line, Line), (through, Point)]))

    def perpendicular(self, name: str, line: Line, *, through: Point) -> Line:
        """The perpendicular, pointing to the left of `line`."""
        return cast(Line, self._make(name, "perpendicular", [(line, Line), (through, Point)]))

    def tangent(self, name: str, circle: Circle, *, through: Point, side: Hand | None = None) -> Line:
        """It passes to the `side` of the centre, seen from the point. A point on the circle needs no side."""
        if side not in (None, "left", "right"):
            raise self._error(f"{name}: give side='left' or side='right', not {side!r}")
        parents = [(circle, Circle), (through, Point)]
        return cast(Line, self._make(name, "tangent", parents, *([side] if side else [])))

    def circle(
        self, name: str, centre: Point, *, through: Point | None = None, radius: float | None = None
    ) -> Circle:
        """A compass stroke, `through` a point or of a `radius`."""
        if (through is None) == (radius is None):
            raise self._error(f"{name}: a circle needs either through= or radius=, and not both")
        if radius is None:
            return cast(Circle, self._make(name, "circle", _points(centre, through)))
        return cast(
            Circle, self._make(name, "circle_of", _points(centre), *self._numbers(name, radius=radius))
        )

    def circle_on(self, name: str, start: Point, end: Point) -> Circle:
        """The circle on a diameter."""
        return cast(Circle, self._make(name, "circle_on", _points(start, end)))

    def polygon(self, name: str, *corners: Point) -> Polygon:
        if len(corners) < 3:
            raise self._error(f"{name}: a polygon needs at least three corners, each as an argument")
        return cast(Polygon, self._make(name, "polygon", _points(*corners)))

    def force(
        self,
        name: str,
        start: Point,
        *,
        size: float | None = None,
        angle: float | None = None,
        end: Point | None = None,
    ) -> Force:
        """An arrow to the scale of forces: of a `size` and at an `angle`, or else as far as `end`."""
        if end is not None and size is None and angle is None:
            return cast(Force, self._make(name, "force_between", _points(start, end), self.force_scale))
        if end is not None or size is None or angle is None:
            raise self._error(f"{name}: a force needs either size= and angle=, or end= alone")
        numbers = self._numbers(name, size=size, angle=angle)
        return cast(Force, self._make(name, "force", _points(start), *numbers, self.force_scale))

    def curve(self, name: str, *points: Point | Sequence[Point]) -> Curve:
        """The smooth curve through points in their order. For several pieces, give a list for each."""
        in_pieces = all(isinstance(piece, list | tuple) for piece in points)
        pieces = [piece for piece in cast(Any, points if in_pieces else [points]) if piece]
        if sum(map(len, pieces)) < 2:
            raise self._error(f"{name}: a curve needs at least two points")
        parents = _points(*(point for piece in pieces for point in piece))
        return cast(Curve, self._make(name, "curve", parents, *map(len, pieces)))

    def envelope(self, name: str, *lines: Line) -> Curve:
        """The curve that touches lines, from the first to the last. Each is turned a little from the last."""
        if len(lines) < 3:
            raise self._error(f"{name}: an envelope needs at least three lines, each as an argument")
        return cast(Curve, self._make(name, "envelope", [(line, Line) for line in lines]))

    def spiral(self, name: str, pole: Point, *, through: Point, angle: float, sweep: float) -> Curve:
        """r = r₀·exp(θ tan `angle`), from the point `through`, where θ is 0, until θ is `sweep`."""
        numbers = self._numbers(name, angle=angle, sweep=sweep)
        return cast(Curve, self._make(name, "spiral", _points(pole, through), *numbers))

    def locus(self, name: str, trace: Callable[[T], Point | Line | None], values: Iterable[T]) -> Curve:
        """Repeat the operations in `trace` for each value, recorded but not drawn, and join what it returns.

        Points give a curve, which breaks where `trace` returns None. Lines give their envelope. Each round
        may use the same names again.
        """
        outer, before, found = (self._locus, self._prefix), len(self._records), []
        marked = len(self._marks)
        try:
            try:
                for number, value in enumerate(values):
                    if number == _MOST_ROUNDS:
                        raise self._error(f"{name}: a locus takes at most {_MOST_ROUNDS} values")
                    self._locus, self._prefix = outer[0] or name, f"{outer[1]}{name}[{number}]."
                    found.append(trace(value))
            finally:
                self._locus, self._prefix = outer
                del self._marks[marked:]
            if any(isinstance(shape, Line) for shape in found):
                return self.envelope(name, *cast(list[Line], found))
            runs = groupby(found, key=lambda shape: shape is None)
            return self.curve(name, *(cast(list[Point], list(run)) for broken, run in runs if not broken))
        except ValueError:
            self._forget(before)
            raise

    def touch(
        self,
        name: str,
        curve: Curve | Circle,
        *,
        parallel: Line,
        near: Point | None = None,
        side: Hand | None = None,
    ) -> Point:
        """Where a parallel to a line, slid up to a curve, touches it: at a tangent, a corner or a jump.

        If it can be slid up from both sides, choose the `side` of the curve, as the line points. `near`
        finds any other tangent.
        """
        self._one_choice(name, near=near, side=side)
        parents = [(curve, Curve | Circle), (parallel, Line), *([] if near is None else _points(near))]
        return cast(Point, self._make(name, "touch", parents, *([side] if side else [])))

    def intersect(
        self,
        name: str,
        first: Path,
        second: Path,
        *,
        near: Point | None = None,
        side: Literal["ahead", "behind", "left", "right"] | None = None,
        other: Point | None = None,
    ) -> Point:
        """Where two lines, circles or curves meet. Shapes that touch meet in one point.

        Of two intersections, choose the one `near` a point, the one `other` than a point, or by `side`: on
        a line, or else on a curve, "ahead" or "behind" as it runs; of two circles, "left" or "right" looking
        from the first centre to the second.
        """
        self._one_choice(name, near=near, side=side, other=other)
        chosen = [point for point in (near, other) if point is not None]
        parents = [(first, Path), (second, Path), *_points(*chosen)]
        if other is None:
            return cast(Point, self._make(name, "intersect", parents, *([side] if side else [])))
        if all(isinstance(shape, kind) for shape, kind in parents):
            if isinstance(first, Line) and isinstance(second, Line):
                raise self._error(f"{name}: {first.name} and {second.name} meet only once; leave out other=")
            if not lies_on(other, first, second):
                both = f"{first.name} and {second.name}"
                raise self._error(f"{name}: other={other.name} is not where {both} meet; choose with near=")
        return cast(Point, self._make(name, "intersect", parents, "other"))

    def _one_choice(self, name: str, **choices: object) -> None:
        given = [f"{key}=" for key, choice in choices.items() if choice is not None]
        if len(given) > 1:
            raise self._error(f"{name}: {' and '.join(given)} each choose a point; give only one")
        if choices["side"] not in (None, "ahead", "behind", "left", "right"):
            raise self._error(
                f"{name}: side= is 'ahead', 'behind', 'left' or 'right', not {choices['side']!r}"
            )


def _points(*points: Any) -> list[Parent]:
    return [(point, Point) for point in points]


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
