"""One record on the paper: the room that it has, the pen of each shape, and where its lines have gone."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from poncelet.figures.ink.reading import Reading
from poncelet.figures.layout.view import View
from poncelet.geometry import Construction, Curve, Force
from poncelet.geometry.marks import COLOURS, Wording
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import Path
from poncelet.sheet.style import (
    ACCENT,
    CONSTRUCTION,
    FINE,
    FORCE,
    GROUND,
    HEAVY,
    MEDIUM,
    OUTLINE,
    SLIP,
    THIN,
    Pen,
)
from poncelet.words import Phrase, Words
from poncelet.words.text import Text, named, printable, with_symbols

# Type keeps its size on any sheet, so these go by the wall's height on the paper, in mm.
_CRAMPED = 24  # on a lower one, names and lesser angles would bury the construction
_TIGHT = 30  # a lower one that is cramped has room only for the symbols of its angles
_LARGE = 75  # past this, arrows and arcs grow with the wall, as on a poster
_ARM, _SHORTEST_ARM, _SHORTEST_CRAMPED_ARM, _LONGEST_ARM = 0.65, 22, 13, 40  # of the wall, and mm
_ARROW, _SHORTEST_ARROW, _SHORTEST_CRAMPED_ARROW, _LONGEST_ARROW = 0.3, 14, 8, 18


class Layer(NamedTuple):
    """One of several records on a canvas."""

    record: Construction
    pen: Pen = CONSTRUCTION  # of its construction lines
    suffix: str = ""  # the subscript of its letters
    letters: str = "black"  # their ink
    is_inset: bool = False  # it is not to the sheet's scale, so programs must not find its points and areas
    size: float = 0  # its own, in place of that of the whole
    until: float = math.inf  # the last step that is drawn


class Room(NamedTuple):
    size: float  # mm
    cramped: bool
    shared: bool  # with other records, so that its arrows are short, its tints pale and its letters small

    @classmethod
    def of(cls, size: float, cramped: bool | None, shared: bool) -> "Room":
        return cls(size, size <= _CRAMPED if cramped is None else cramped, shared)

    @property
    def tight(self) -> bool:
        return self.cramped and self.size < _TIGHT

    @property
    def grown(self) -> float:
        return max(self.size / _LARGE, 1)

    @property
    def arm(self) -> float:
        """The largest radius of an angle, in mm."""
        shortest = _SHORTEST_CRAMPED_ARM if self.cramped else _SHORTEST_ARM
        return min(max(_ARM * self.size, shortest), _LONGEST_ARM * self.grown)

    @property
    def arrow(self) -> float:
        """The length of a force that is not to scale, in mm."""
        if self.shared:
            return _SHORTEST_CRAMPED_ARROW * self.grown
        shortest = _SHORTEST_CRAMPED_ARROW if self.cramped else _SHORTEST_ARROW
        return min(max(_ARROW * self.size, shortest), _LONGEST_ARROW * self.grown)


class Sketch:
    def __init__(self, canvas: Canvas, view: View, layer: Layer, reading: Reading, room: Room) -> None:
        self.canvas, self.view, self.layer, self.reading, self.room = canvas, view, layer, reading, room
        self.words = Words(canvas.lang, layer.suffix)
        self._inset_in = canvas.step  # an inset belongs wholly to the step during which it is drawn
        dropped = reading.optional if room.cramped else ()
        self.shown = {
            name: shape
            for name, shape in reading.shapes.items()
            if "hidden" not in reading.styles[name] and name not in dropped
        }
        # The ends of each line, in the record's units. One that is hidden and trimmed is drawn by the site.
        self.spans: dict[str, tuple[complex, complex]] = {}
        self.corners: list[Any] = []  # each marked angle, with its `Corner`
        self.traces: dict[str, Path] = {}  # on the paper: the longest piece of each line, arc or curve

    def each(self, *kinds: type) -> Iterator[Any]:
        """The shapes of these kinds that are shown. What is drawn meanwhile belongs to the step of each."""
        for name, shape in self.shown.items():
            if type(shape) in kinds:
                self.enter(self.reading.records[name].step)
                yield shape

    def enter(self, step: int) -> None:
        self.canvas.step = self._inset_in if self.layer.is_inset else step

    def colour(self, name: str) -> str | None:
        return next((style for style in reversed(self.reading.styles[name]) if style in COLOURS), None)

    def is_arrow(self, name: str) -> bool:
        styles = self.reading.styles[name]
        return "push" in styles or "pull" in styles or isinstance(self.reading.shapes[name], Force)

    def pen(self, name: str) -> Pen:
        styles, pen = self.reading.styles[name], self._usual_pen(name)
        if not styles:
            return pen
        if "strong" in styles:
            pen = pen._replace(width=HEAVY)
        if "light" in styles:
            pen = pen._replace(width=MEDIUM if pen.width == HEAVY else FINE)
        pen = pen._replace(ink=self.colour(name) or pen.ink)
        return pen.dashed if "dashed" in styles else pen

    def _usual_pen(self, name: str) -> Pen:
        styles = self.reading.styles[name]
        if self.is_arrow(name):
            return FORCE
        if "wall" in styles or "ground" in styles:
            return OUTLINE if "wall" in styles else GROUND
        if "accent" in styles:
            return ACCENT
        if "strong" in styles:  # CAD and stylesheets find a slip plane by its layer
            return SLIP if name.startswith("slip") else THIN._replace(width=HEAVY)
        if isinstance(self.reading.shapes[name], Curve):
            return self.layer.pen._replace(width=HEAVY)
        is_given = self.reading.has_steps and not self.reading.records[name].step
        return THIN if is_given else self.layer.pen

    def hook(self, name: str) -> str:
        """By which programs find a point or an area in the file."""
        return "" if self.layer.is_inset else printable(name)

    def text(self, wording: Wording, name: str) -> Text:
        """A user's text goes by `name` in ``[drawing.labels]``; a catalogue's has a name already."""
        if isinstance(wording, str):
            return named(with_symbols(wording), printable(name))
        return self.words(wording.key, **wording.values) if isinstance(wording, Phrase) else wording
