"""Shorthand for the figures that mark a record, whose places are complex numbers."""

from collections.abc import Iterable
from typing import Any, cast

from poncelet.geometry import Construction, GeometryError, Line, Point, Polygon, Segment
from poncelet.words.text import Text


def place(at: complex) -> Point:
    return Point(at.real, at.imag)


def unseen(c: Construction, name: str, at: complex) -> Point:
    """A point that only places something else."""
    point = c.point(f"_{name}", at.real, at.imag)
    c.style(point, "hidden")
    return point


def points(c: Construction, names: Iterable[str]) -> list[Point]:
    return [cast(Point, c[name]) for name in names]


def line_of(c: Construction, name: str) -> Line:
    return cast(Line, c[name])


def incline(c: Construction, line: Line, text: Text, *, optional: bool = False) -> None:
    """A line's angle to the horizontal, above it or below."""
    with c.during(line):
        turned(c, 0, line, line.dy, text, optional=optional)


def turned(
    c: Construction, start: Line | float, end: Line | float, turn: float, text: Text | str, **how: Any
) -> None:
    """The angle from one side to another: anticlockwise if `turn` is positive, or else clockwise."""
    first, second = (start, end) if turn >= 0 else (end, start)
    c.mark_angle(first, second, text, **how)


def area(c: Construction, name: str, corners: Iterable[complex]) -> Polygon:
    return c.polygon(name, *(unseen(c, f"{name} {number}", at) for number, at in enumerate(corners)))


def join(c: Construction, name: str, start: Point, end: Point, *styles: str) -> Segment | None:
    """A segment in some styles, unless its ends coincide."""
    try:
        segment = c.segment(name, start, end)
    except GeometryError:
        return None
    c.style(segment, *styles)
    return segment
