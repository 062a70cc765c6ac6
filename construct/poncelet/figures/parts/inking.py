"""Inking in a recorded construction: each line as far as it is used, each compass stroke as an arc."""

from collections.abc import Collection, Mapping
from typing import cast

from poncelet.figures.layout.view import View
from poncelet.geometry import Circle, Construction, Line, Point, Record
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import bearing, polar, unit
from poncelet.sheet.style import CONSTRUCTION, THIN, Pen
from poncelet.words.text import Run, Text, point_letter

_OVERRUN = 2.5  # mm that a compass stroke runs past its point
_SAME_POINT = 0.02  # mm


class Inker:
    """Draws what was recorded, but for the shapes named in `leave_out`."""

    def __init__(
        self,
        canvas: Canvas,
        view: View,
        construction: Construction,
        leave_out: Collection[str] = (),
        pen: Pen = CONSTRUCTION,
    ):
        self._pen = pen
        self._canvas, self._view, self._construction, self._leave_out = canvas, view, construction, leave_out
        self._records = {record.name: record for record in construction.records}
        self.points = {name: complex(p) for name, p in construction.points.items() if name not in leave_out}

    def step_of(self, name: str) -> int:
        return self._records[name].step

    def direction(self, name: str) -> complex:
        line = cast(Line, self._construction[name])
        return unit(complex(line.dx, line.dy))

    def points_on(self, name: str) -> list[complex]:
        """The points that a line or circle was drawn through, then those that were found on it."""
        made = self._records[name]
        names = list(made.parents[1:] if made.operation == "circle" else made.parents)
        names += [
            r.name for r in self._records.values() if r.operation == "intersect" and name in r.parents[:2]
        ]
        return [self.points[name] for name in names if name in self.points]

    def ends(self, name: str) -> tuple[complex, complex]:
        """The first and the last point of a line that the construction uses."""
        ahead = self.direction(name)
        used = sorted(self.points_on(name), key=lambda point: (point / ahead).real)
        return used[0], used[-1]

    def strokes(self, spans: Mapping[str, tuple[complex, complex]] | None = None) -> None:
        """Ink the lines and circles. A line in `spans` is drawn between those points instead of its own."""
        drawn = {
            name: self._span(name) for name in self._records if isinstance(self._construction[name], Line)
        }
        drawn |= spans or {}
        for record in self._records.values():
            if record.name in self._leave_out or isinstance(shape := self._construction[record.name], Point):
                continue
            self._canvas.step = record.step
            pen = self._pen if record.step or not self._construction.steps else THIN
            if isinstance(shape, Circle):
                self._circle(record, shape, pen)
                continue
            self._canvas.lines(self._view.pieces(*drawn[record.name]), pen)
            if record.operation == "perpendicular":
                self._right_angle(record, drawn, pen)
        self._parallel_marks(
            {
                name: ends
                for name, ends in drawn.items()
                if name not in self._leave_out or name in (spans or {})
            }
        )
        for record in self._records.values():
            if record.operation == "midpoint" and record.name in self.points:
                self._canvas.step, middle = record.step, self._view(self.points[record.name])
                for end in record.parents:
                    drafting.equal_tick(
                        self._canvas, self._view(self.points[end]), middle, self._pen._replace(dash=())
                    )

    def letters(self, face: str = "", toward: Mapping[str, complex] | None = None) -> None:
        """Dots and letters. Points that coincide share one label, such as D = E."""
        labelled: dict[complex, tuple[str, Text]] = {}
        for name, point in self.points.items():
            at = self._view(point)
            twin = next((other for other in labelled if abs(other - at) < _SAME_POINT), None)
            if twin is None:
                labelled[at] = name, point_letter(name, face)
                continue
            first, text = labelled[twin]
            labelled[twin] = first, (*text, Run(" = "), *point_letter(name, face))
            self._canvas.step = self.step_of(name)
            self._canvas.dot(at, name + face)
        for at, (name, text) in labelled.items():
            self._canvas.step = self.step_of(name)
            drafting.point(self._canvas, at, name + face, text, (toward or {}).get(name, 0j))

    def _span(self, name: str) -> tuple[complex, complex]:
        if not self.points_on(name):
            return 0j, 0j
        start, end = self.ends(name)
        if len(self.points_on(name)) == 1:  # nothing was found on it, so it shows only its direction
            return start, start + self.direction(name) * 30 / self._view.mm
        return start, end

    def _circle(self, record: Record, circle: Circle, pen: Pen) -> None:
        centre, radius = self._view(complex(circle.centre)), circle.radius * self._view.mm
        first, *others = (self._view(point) - centre for point in self.points_on(record.name))
        if radius < 0.05:
            return
        found = others[1:] if record.operation == "circle_on" else others
        turns = [bearing(point / first) for point in found]
        if not found or (record.operation == "circle_on" and min(turns) * max(turns) < 0):
            self._canvas.arc(centre, radius, 0, 360, pen)
        elif record.operation == "circle_on":
            self._canvas.arc(centre, radius, bearing(first), 180 if turns[0] > 0 else -180, pen)
        else:
            low, high, overrun = min(0, *turns), max(0, *turns), min(57.3 * _OVERRUN / radius, 12)
            low, high = low - overrun * (low < 0), high + overrun * (high > 0)
            self._canvas.arc(centre, radius, bearing(first) + low, high - low, pen)
            swing = max(turns, key=abs)
            if abs(swing) * radius / 57.3 > 9:  # show which way the compass swings
                middle = first * polar(1, swing / 2)
                tangent = (
                    middle * (1j if swing > 0 else -1j) * polar(1, -57.3 / radius * (1 if swing > 0 else -1))
                )
                drafting.arrowhead(self._canvas, centre + middle, tangent, pen)

    def _right_angle(self, record: Record, drawn: Mapping[str, tuple[complex, complex]], pen: Pen) -> None:
        reference = record.parents[0]
        ahead, origin = self.direction(reference), drawn[reference][0]
        corner = origin + ahead * ((self.points[record.parents[1]] - origin) / ahead).real
        one, other = (
            max((end - corner for end in drawn[name]), key=abs) for name in (reference, record.name)
        )
        if min(abs(point - corner) for point in self.points_on(record.name)) * self._view.mm < _SAME_POINT:
            drafting.right_angle(
                self._canvas, self._view(corner), one * self._view.mm, other * self._view.mm, pen
            )

    def _parallel_marks(self, drawn: Mapping[str, tuple[complex, complex]]) -> None:
        families: dict[str, list[Record]] = {}
        for record in self._records.values():
            if record.operation == "parallel" and record.name not in self._leave_out:
                families.setdefault(record.parents[0], []).append(record)
        for count, (reference, members) in enumerate(families.items(), 1):
            for name, step in [(reference, members[0].step), *((r.name, r.step) for r in members)]:
                if name not in drawn:
                    continue
                start, end = max(self._view.pieces(*drawn[name]), key=lambda piece: abs(piece[-1] - piece[0]))
                if abs(end - start) > 7:
                    self._canvas.step = step
                    at = start + (end - start) * (0.5 if name != reference else 0.93)
                    drafting.chevrons(
                        self._canvas, at, self.direction(name), count, self._pen._replace(dash=())
                    )
