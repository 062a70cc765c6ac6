"""Inking in a recorded construction: each line as far as it is used, each compass stroke as an arc."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import cast

from poncelet.figures.layout.view import View
from poncelet.figures.parts.paths import longest
from poncelet.geometry import Circle, Construction, Line, Point, Record
from poncelet.geometry.plane import crossing, distance_along
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import Path, bearing, polar, unit
from poncelet.sheet.style import CONSTRUCTION, THIN, Pen
from poncelet.words.text import Run, Text, point_letter

# In mm:
_OVERRUN = 2.5  # that a compass stroke runs past its point
_SAME_POINT = 0.02  # points this near share a dot
_SMALLEST_RADIUS = 0.05  # a smaller circle would be lost under its centre's dot
_BARE_LINE = 30  # the length of a line on which nothing was found
_CLEAR_OF_MARK = 3.0  # from any other line, which also clears the ticks under the ground
_SHORTEST_WITH_ARROW, _SHORTEST_WITH_MARK = 12, 11

_MOST_OVERRUN = 12  # degrees, on a small circle
_RADIAN = 57.3  # degrees, near enough for the length of a stroke
# Where a parallel mark or an arc's arrowhead may stand, the best first. Near an end either would be misread.
_MARK_SHARES = (0.5, 0.58, 0.42, 0.66, 0.34, 0.74, 0.26)

Spans = Mapping[str, tuple[complex, complex]]
"""The two ends of each line, by its name."""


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
        self._lines: dict[str, Path] = {}  # on the paper, by name: what marks keep clear of
        self._circles: list[tuple[complex, float]] = []  # those drawn so far, by centre and radius
        self._canvas, self._view, self._construction, self._leave_out = canvas, view, construction, leave_out
        self._records = {record.name: record for record in construction.records}
        self.points = {name: complex(p) for name, p in construction.points.items() if name not in leave_out}
        self._found_on: dict[str, list[str]] = defaultdict(list)  # the points, by each line and circle
        for record in self._records.values():
            if record.operation == "intersect":
                for shape in record.parents[:2]:
                    self._found_on[shape].append(record.name)

    def step_of(self, name: str) -> int:
        return self._records[name].step

    def direction(self, name: str) -> complex:
        line = cast(Line, self._construction[name])
        return unit(complex(line.dx, line.dy))

    def points_on(self, name: str) -> list[complex]:
        """The points that a line or circle was drawn through, then those that were found on it."""
        made = self._records[name]
        through = made.parents[1:] if made.operation == "circle" else made.parents
        return [self.points[point] for point in (*through, *self._found_on[name]) if point in self.points]

    def ends(self, name: str) -> tuple[complex, complex]:
        """The first and the last point of a line that the construction uses."""
        ahead = self.direction(name)
        used = sorted(self.points_on(name), key=lambda point: distance_along(point, ahead))
        return used[0], used[-1]

    def strokes(self, spans: Spans | None = None, others: Sequence[Path] = (), height: Path = ()) -> None:
        """Ink the lines and circles. A line in `spans` is drawn between those points instead of its own.

        `others` are straight lines on the paper, no part of the construction, for its marks to keep clear of.
        `height` is the upright dimension that is to stand before the wall.
        """
        spans = spans or {}
        lines = (name for name in self._records if isinstance(self._construction[name], Line))
        drawn = {name: spans.get(name) or self._span(name) for name in lines}
        drawn |= spans
        self._lines = {name: self._view.path(*ends) for name, ends in drawn.items()}
        self._lines |= {str(number): line for number, line in enumerate(others)}
        in_steps = bool(self._construction.steps)
        for record in self._records.values():
            shape = self._construction[record.name]
            if record.name in self._leave_out or isinstance(shape, Point):
                continue
            self._canvas.step = record.step
            is_given = in_steps and not record.step
            pen = THIN if is_given else self._pen
            if isinstance(shape, Circle):
                self._circle(record, shape, pen)
                continue
            self._canvas.lines(self._view.pieces(*drawn[record.name]), pen)
            if record.operation == "perpendicular":
                self._right_angle(record, drawn, pen)
        visible = {name: ends for name, ends in drawn.items() if name in spans or name not in self._leave_out}
        self._parallel_marks(visible, height)
        self._midpoint_ticks()

    def letters(
        self, face: str = "", toward: Mapping[str, complex] | None = None, silent: Collection[str] = ()
    ) -> None:
        """Dots and letters. Points that coincide share one label, such as D = E; `silent` ones have none."""
        labelled: dict[complex, tuple[str, Text]] = {}
        for name, point in self.points.items():
            at = self._view(point)
            if name in silent:
                self._canvas.step = self.step_of(name)
                self._canvas.dot(at, name + face)
                continue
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
        used = self.points_on(name)
        if not used:
            return 0j, 0j
        if len(used) == 1:  # nothing was found on it, so it shows only its direction
            return used[0], used[0] + self.direction(name) * _BARE_LINE / self._view.mm
        return self.ends(name)

    def _circle(self, record: Record, circle: Circle, pen: Pen) -> None:
        """As much of it as is used: a swing of the compass, half a circle on a diameter, or the whole."""
        centre, radius = self._view(complex(circle.centre)), circle.radius * self._view.mm
        first, *others = (self._view(point) - centre for point in self.points_on(record.name))
        if radius < _SMALLEST_RADIUS:
            return
        on_diameter = record.operation == "circle_on"
        found = others[1:] if on_diameter else others
        turns = [bearing(point / first) for point in found]
        if not found or (on_diameter and min(turns) * max(turns) < 0):
            self._canvas.arc(centre, radius, 0, 360, pen)
        elif on_diameter:
            self._canvas.arc(centre, radius, bearing(first), 180 if turns[0] > 0 else -180, pen)
        else:
            self._swing(centre, radius, first, turns, pen)
        self._circles.append((centre, radius))

    def _swing(self, centre: complex, radius: float, first: complex, turns: list[float], pen: Pen) -> None:
        """An arc from the radius `first` to just past points `turns` degrees on. An arrow shows its way."""
        overrun = min(_RADIAN * _OVERRUN / radius, _MOST_OVERRUN)
        low = min(turns) - overrun if min(turns) < 0 else 0
        high = max(turns) + overrun if max(turns) > 0 else 0
        self._canvas.arc(centre, radius, bearing(first) + low, high - low, pen)
        swing = max(turns, key=abs)
        if abs(swing) * radius / _RADIAN > _SHORTEST_WITH_ARROW:
            way = 1 if swing > 0 else -1
            places = (centre + first * polar(1, swing * share) for share in _MARK_SHARES)
            middle = self._clearest(places) - centre
            # The tangent is taken a millimetre back, so that the head lies along the arc.
            tangent = middle * way * 1j * polar(1, -way * _RADIAN / radius)
            drafting.arrowhead(self._canvas, centre + middle, tangent, pen)

    def _clearest(self, places: Iterable[complex], own: str = "") -> complex:
        """The first place that is clear of all lines but its `own`, or else the one farthest from them."""
        lines = [line for name, line in self._lines.items() if name != own]
        best, widest = 0j, -1.0
        for place in places:
            gaps = [_distance(place, *line) for line in lines]
            gaps += [abs(abs(place - centre) - radius) for centre, radius in self._circles]
            gap = min(gaps, default=_CLEAR_OF_MARK)
            if gap >= _CLEAR_OF_MARK:
                return place
            if gap > widest:
                best, widest = place, gap
        return best

    def _right_angle(self, record: Record, drawn: Spans, pen: Pen) -> None:
        """At the foot of a perpendicular, if that is a point of the construction."""
        reference, through, mm = record.parents[0], self.points[record.parents[1]], self._view.mm
        ahead = self.direction(reference)
        corner = crossing(drawn[reference][0], ahead, through, 1j * ahead)

        def longer_arm(name: str) -> complex:
            return max((end - corner for end in drawn[name]), key=abs) * mm

        if min(abs(point - corner) for point in self.points_on(record.name)) * mm < _SAME_POINT:
            arms = longer_arm(reference), longer_arm(record.name)
            drafting.right_angle(self._canvas, self._view(corner), *arms, pen)

    def _midpoint_ticks(self) -> None:
        pen = self._pen._replace(dash=())
        for record in self._records.values():
            if record.operation == "midpoint" and record.name in self.points:
                self._canvas.step = record.step
                middle = self._view(self.points[record.name])
                for end in record.parents:
                    drafting.equal_tick(self._canvas, self._view(self.points[end]), middle, pen)

    def _parallel_marks(self, drawn: Spans, height: Path) -> None:
        """Each family of parallels has a mark of its own."""
        families: dict[str, list[Record]] = {}
        for record in self._records.values():
            if record.operation == "parallel" and record.name not in self._leave_out:
                families.setdefault(record.parents[0], []).append(record)
        for family, (reference, members) in enumerate(families.items(), 1):
            for name, step in [(reference, members[0].step), *((r.name, r.step) for r in members)]:
                if name not in drawn:
                    continue
                start, end = longest(self._view.pieces(*drawn[name]))
                if abs(end - start) > _SHORTEST_WITH_MARK:
                    self._canvas.step = step
                    at = self._clearest((start + (end - start) * share for share in _MARK_SHARES), name)
                    at = _off_dimension(at, start, end, height) if height else at
                    drafting.parallel_mark(
                        self._canvas, at, self.direction(name), family, self._pen._replace(dash=())
                    )


def _off_dimension(mark: complex, start: complex, end: complex, height: Path) -> complex:
    """A mark that would touch the wall's `height` slides along its line, into the gap before the wall."""
    x = height[0].real + _CLEAR_OF_MARK
    if _distance(mark, *height) >= _CLEAR_OF_MARK or not min(start.real, end.real) < x < max(
        start.real, end.real
    ):
        return mark
    return crossing(start, end - start, x, 1j)


def _distance(point: complex, start: complex, end: complex) -> float:
    """From a point to a segment."""
    if start == end:
        return abs(point - start)
    share = ((point - start) / (end - start)).real
    return abs(point - start - (end - start) * min(max(share, 0), 1))
