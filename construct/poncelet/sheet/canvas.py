"""A drawing in the making: geometry first, then `finish` places its labels and hatches round them."""

from collections.abc import Iterable

from poncelet.sheet.blocks import Block
from poncelet.sheet.hatching import hatch
from poncelet.sheet.labels.placement import Placer, Request
from poncelet.sheet.labels.segments import Frame, Segments
from poncelet.sheet.labels.spots import CLEARANCE, Wish
from poncelet.sheet.marks import Arc, Box, Dot, Fill, Label, Mark, Path, Stroke
from poncelet.sheet.style import BODY, EARTH, HATCH, Pen
from poncelet.sheet.text.glyphs import set_text
from poncelet.words.text import Text

LETTERS, VALUES, ANGLES, NAMES = range(4)
"""Who chooses a place first."""

_LEAST_RADIUS, _LEAST_SWEEP = 0.01, 0.01  # mm and degrees: a smaller arc would print as a blot


class Canvas:
    """What is drawn belongs to the current `step`; step 0 is the given data."""

    def __init__(self, *, mono: bool = False) -> None:
        self.step, self.mono = 0, mono
        self._marks: list[Stroke | Arc | Fill | Dot] = []
        self._texts: list[tuple[Label, Box]] = []
        self.obstacles = Segments()  # all that a label must not touch
        self.dots: list[complex] = []
        self._requests: list[Request] = []
        self._hatched: list[tuple[Path, float, float, Pen, int]] = []
        self._ticks: list[tuple[Path, ...]] = []
        self._room: list[complex] = []

    def line(self, points: Iterable[complex], pen: Pen) -> None:
        self.lines([tuple(points)], pen)

    def lines(self, paths: Iterable[Path], pen: Pen) -> None:
        if drawn := tuple(path for path in paths if len(path) > 1):
            self._add(Stroke(drawn, pen, self.step))

    def outline(self, points: Iterable[complex], pen: Pen) -> None:
        corners = tuple(points)
        self.line((*corners, corners[0]), pen)

    def arc(self, centre: complex, radius: float, start: float, sweep: float, pen: Pen) -> None:
        if radius > _LEAST_RADIUS and abs(sweep) > _LEAST_SWEEP:
            self._add(Arc(centre, radius, min(start, start + sweep), abs(sweep), pen, self.step))

    def fill(
        self, points: Iterable[complex], ink: str, *, layer: str = "tint", name: str = "", enlarged: float = 1
    ) -> None:
        if corners := tuple(points):
            self._add(Fill(corners, ink, layer, name, self.step, enlarged))

    def dot(self, at: complex, name: str = "", ink: str = "black") -> None:
        self._add(Dot(at, name, ink, self.step))
        self.dots.append(at)

    def hatch(
        self, points: Iterable[complex], angle: float = 45, spacing: float = 1.5, pen: Pen = HATCH
    ) -> None:
        self._hatched.append((tuple(points), angle, spacing, pen, self.step))

    def ticks(self, group: tuple[Path, ...]) -> None:
        """Earth ticks, which give way to any label. A group stays or goes as one."""
        self._ticks.append(group)

    def label(
        self, text: Text, wish: Wish, size: float = BODY, ink: str = "black", rank: int = VALUES
    ) -> None:
        """Ask for a label, to be placed when the geometry is complete."""
        self._requests.append(Request(text, size, ink, wish, rank, self.step))

    def text(
        self, text: Text, at: complex, size: float = BODY, anchor: complex = 0j, ink: str = "black"
    ) -> None:
        """Text at a fixed place. `anchor` runs from −1−1j, its lower left corner, to 1+1j."""
        box = set_text(text, size).ink
        origin = at - box.centre - complex(anchor.real * box.width, anchor.imag * box.height) / 2
        corners = [origin + corner for corner in box.grown(CLEARANCE).corners]
        self._texts.append((Label(text, origin, size, ink, 0.0, self.step), Box.around(corners)))
        self._room += corners

    def make_room(self, *points: complex) -> None:
        """Count these as part of the drawing, to leave space for a label at its edge."""
        self._room += points

    def _add(self, mark: Stroke | Arc | Fill | Dot) -> None:
        self._marks.append(mark)
        if isinstance(mark, Fill) and mark.layer == "tint":
            self._room += mark.points
        else:
            self.obstacles.add(mark.paths)

    def bounds(self) -> Box:
        return self.obstacles.bounds(*self._room)

    def finish(self, width: float) -> Block:
        """The finished drawing, centred in `width`, or in its own width if that is greater."""
        bounds = self.bounds()
        slack = max(width - bounds.width, 0) / 2
        left, right = bounds.left - slack, bounds.right + slack
        placer = Placer(self.obstacles, self.dots, left, right)
        for _, box in self._texts:
            placer.keep_clear(Frame(box.centre, complex(box.width, box.height) / 2))
        marks: list[Mark] = [*self._marks, *(label for label, _ in self._texts)]
        extent = [*bounds.corners]
        for request in sorted(self._requests, key=lambda request: request.rank):
            placed = placer.place(request)
            extent += [point for mark in placed if not isinstance(mark, Label) for point in mark.paths[0]]
            marks += placed
        for outline, angle, spacing, pen, step in self._hatched:
            if strokes := hatch(outline, angle, spacing, placer.boxes):
                marks.append(Stroke(strokes, pen, step))
        ticks = tuple(path for group in self._ticks if not placer.under_labels(group) for path in group)
        if ticks:
            marks.append(Stroke(ticks, EARTH))
        extent += [point for path in (*placer.boxes, *ticks) for point in path]
        return Block(Box.around(extent)._replace(left=left, right=right), tuple(marks))
