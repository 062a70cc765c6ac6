"""What a record says of its drawing at any scale: what shows, in which style, and what lies on what."""

import math
from collections import defaultdict
from functools import cached_property
from typing import Any, TypeVar

from poncelet.geometry import Circle, Construction, Curve, Point, Polygon, Record, Segment
from poncelet.geometry.marks import LabelMark, Mark, StyleMark, TrimMark, marks_of
from poncelet.geometry.plane import distance_along
from poncelet.geometry.shapes import Line, Shape
from poncelet.sheet.marks import Box, unit

_MAIN_SHARE = 0.45  # of a drawing with no wall: the length that stands for a wall's height
_FOUND_ON = {"intersect": 2, "lay_off": 1, "foot": 2, "touch": 1}  # among so many of its first parents

_Mark = TypeVar("_Mark", bound=Mark)


def direction(line: Line) -> complex:
    return unit(complex(line.dx, line.dy))


def foot_on(line: Line, point: complex) -> complex:
    origin, ahead = complex(line.origin), direction(line)
    return origin + ahead * distance_along(point - origin, ahead)


def corners_of(shape: Shape) -> list[complex]:
    """Points that a box round the shape must hold. A line and a circle are drawn only where they are used."""
    if isinstance(shape, Point):
        return [complex(shape)]
    if isinstance(shape, Segment):
        return [complex(shape.start), complex(shape.end)]
    if isinstance(shape, Polygon):
        return [complex(corner) for corner in shape.corners]
    if isinstance(shape, Curve):
        return [complex(point) for piece in shape.pieces for point in piece]
    return []


class Reading:
    def __init__(self, construction: Construction, until: float = math.inf) -> None:
        """Steps after the one numbered `until` are left out."""
        self.construction = construction
        made = (record for record in construction.records if not record.locus and record.step <= until)
        self.records = {record.name: record for record in made}
        self.shapes = {name: construction[name] for name in self.records}
        self.has_steps = any(record.step for record in self.records.values())
        self._marks: dict[type, list[Any]] = defaultdict(list)
        for mark in marks_of(construction):
            if getattr(mark, "step", 0) <= until:
                self._marks[type(mark)].append(mark)
        self.styles: dict[str, tuple[str, ...]] = defaultdict(tuple)
        self.optional: set[str] = set()
        for style in self.marks(StyleMark):
            self.styles[style.shape.name] += style.styles
            if style.optional:
                self.optional.add(style.shape.name)
        self.trims = {
            mark.shape.name: (complex(mark.start), complex(mark.end)) for mark in self.marks(TrimMark)
        }
        self.labels = {mark.shape.name: mark for mark in self.marks(LabelMark)}
        self.found_on: dict[str, list[complex]] = defaultdict(list)
        self.touched: set[str] = set()  # circles that have tangents
        for record in self.records.values():
            self._note(record)

    def marks(self, kind: type[_Mark]) -> list[_Mark]:
        return self._marks[kind]

    def parents(self, name: str) -> list[Shape]:
        return [self.construction[parent] for parent in self.records[name].parents]

    def drawn_through(self, name: str) -> list[complex]:
        """The points that a line or a circle was made on."""
        points = [complex(parent) for parent in self.parents(name) if isinstance(parent, Point)]
        is_swung = isinstance(self.shapes[name], Circle) and self.records[name].operation != "circle_on"
        return points[1:] if is_swung else points

    @cached_property
    def box(self) -> Box:
        """Round what is shown, but for the ends of lines and arcs."""
        shown = [shape for name, shape in self.shapes.items() if "hidden" not in self.styles[name]]
        points = [point for shape in shown or self.shapes.values() for point in corners_of(shape)]
        for circle in shown:
            if isinstance(circle, Circle) and not self.found_on[circle.name]:
                points += [complex(circle.centre) + way * circle.radius * (1 + 1j) for way in (-1, 1)]
        return Box.around(points or [0j])

    @property
    def size(self) -> float:
        """The wall's height, or what does duty for it."""
        walls = [shape for name, shape in self.shapes.items() if "wall" in self.styles[name]]
        corners = [corner for wall in walls for corner in corners_of(wall)]
        if corners and (height := Box.around(corners).height):
            return height
        box = self.box
        return _MAIN_SHARE * max(box.width, box.height) or 1.0

    def _note(self, record: Record) -> None:
        """The points that this record puts on lines and circles."""
        shape = self.shapes[record.name]
        if isinstance(shape, Point):
            for parent in record.parents[: _FOUND_ON.get(record.operation, 0)]:
                self.found_on[parent].append(complex(shape))
            if record.operation == "lay_off":
                self.found_on[record.parents[0]] += self.drawn_through(record.name)
        elif isinstance(shape, Line) and record.operation == "tangent":
            for circle in self.parents(record.name):
                if isinstance(circle, Circle):
                    self.found_on[record.name].append(foot_on(shape, complex(circle.centre)))
                    self.touched.add(circle.name)
        elif record.operation == "envelope":
            points = corners_of(shape)
            for line in self.parents(record.name):
                if isinstance(line, Line) and line.name in self.records:
                    self.found_on[line.name].append(_nearest(line, points))


def _nearest(line: Line, points: list[complex]) -> complex:
    origin, ahead = complex(line.origin), direction(line)
    return foot_on(line, min(points, key=lambda point: abs(((point - origin) / ahead).imag)))
