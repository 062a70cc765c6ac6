"""A drawing in the making: geometry first, then `finish` places its labels and hatches round them."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from msgspec import structs

from poncelet.sheet.blocks import Block
from poncelet.sheet.hatching import hatch
from poncelet.sheet.labels.hand import Edit, Hand
from poncelet.sheet.labels.names import family, names
from poncelet.sheet.labels.placement import Placed, Placer, Request
from poncelet.sheet.labels.segments import Frame, Segments
from poncelet.sheet.labels.spots import CLEARANCE, Wish, pointing_at
from poncelet.sheet.marks import Arc, Box, Dot, Fill, Label, Mark, Path, Stroke
from poncelet.sheet.meanings import Hatching, Length, Meaning, WallAxes
from poncelet.sheet.style import BODY, EARTH, HATCH, SMALL, Pen
from poncelet.sheet.text.glyphs import set_text
from poncelet.words.text import Text, plain

LETTERS, VALUES, ANGLES, _NOTES, NAMES = range(5)
"""Who chooses a place first."""

_LEAST_RADIUS, _LEAST_SWEEP = 0.01, 0.01  # mm and degrees: a smaller arc would print as a blot
_NOTE_WIDTHS, _NAME_WIDTHS = (44, 30, 20), (math.inf, 60, 45, 34, 26, 20)  # mm
_LONGEST_UNBROKEN = 24  # characters; a longer label may be broken into lines
_NOTE_SPOT = 0.3  # mm either side of the place that a note points at, which no label may cover
_NOTE_REACH = 10  # mm above or below the drawing, within which a note may still point


class _Fixed(NamedTuple):
    """Text whose place is given."""

    text: Text
    at: complex
    size: float
    anchor: complex
    ink: str
    step: int

    def placed(self, name: str = "") -> Placed:
        box = set_text(self.text, self.size).ink
        half = complex(box.width, box.height) / 2
        centre = self.at - complex(self.anchor.real * half.real, self.anchor.imag * half.imag)
        label = Label(self.text, centre - box.centre, self.size, self.ink, 0.0, self.step, name)
        return Placed([label], Frame(centre, half + CLEARANCE * (1 + 1j)))


class Canvas:
    """What is drawn belongs to the current `step`; step 0 is the given data."""

    def __init__(self, *, mono: bool = False, hand: Hand | None = None, lang: str = "en") -> None:
        self.step, self.mono, self._hand, self.lang = 0, mono, hand, lang
        # From the wall's axes to the paper, if this is a drawing of the wall.
        self.view: Callable[[complex], complex] | None = None
        self.axes: WallAxes | None = None  # to be set before the points and dimensions are drawn
        self._meaning: Meaning | None = None
        self._marks: list[Stroke | Arc | Fill | Dot] = []
        self._texts: list[_Fixed] = []
        self.obstacles = Segments()  # all that a label must not touch
        self.dots: list[complex] = []
        self.solids: list[Path] = []  # walls: they stand in front of tints, and dimensions keep out of them
        self._requests: list[Request] = []
        self._hatched: list[tuple[Hatching, Pen, int]] = []
        self._ticks: list[tuple[Path, ...]] = []
        self._room: list[complex] = []

    @contextmanager
    def dimensioning(self, start: complex, end: complex, feet: Sequence[complex] = ()) -> Iterator[None]:
        """The lines, arrowheads and label drawn within make one dimension, which CAD keeps as such."""
        self._meaning = Meaning(Length(start, end, tuple(feet), self.axes.unit if self.axes else None))
        yield
        self._meaning = None

    def line(self, points: Iterable[complex], pen: Pen) -> None:
        self.lines([tuple(points)], pen)

    def lines(self, paths: Iterable[Path], pen: Pen) -> None:
        if drawn := tuple(path for path in paths if len(path) > 1):
            self._add(Stroke(drawn, pen, self.step, self._meaning))

    def outline(self, points: Iterable[complex], pen: Pen) -> None:
        corners = tuple(points)
        self.line((*corners, corners[0]), pen)

    def arc(self, centre: complex, radius: float, start: float, sweep: float, pen: Pen) -> None:
        if radius > _LEAST_RADIUS and abs(sweep) > _LEAST_SWEEP:
            self._add(Arc(centre, radius, min(start, start + sweep), abs(sweep), pen, self.step))

    def fill(
        self,
        points: Iterable[complex],
        ink: str,
        *,
        layer: str = "tint",
        name: str = "",
        enlarged: float = 1,
        axes: Path = (),
    ) -> None:
        if corners := tuple(points):
            self._add(Fill(corners, ink, layer, name, self.step, enlarged, axes, self._meaning))

    def dot(self, at: complex, name: str = "", ink: str = "black") -> None:
        self._add(Dot(at, name, ink, self.step, meaning=Meaning(self.axes) if self.axes else None))
        self.dots.append(at)

    def hatch(
        self,
        points: Iterable[complex],
        angle: float = 45,
        spacing: float = 1.5,
        pen: Pen = HATCH,
        behind: Sequence[Path] = (),
    ) -> None:
        self._hatched.append((Hatching(tuple(points), angle, spacing, behind), pen, self.step))

    def ticks(self, group: tuple[Path, ...]) -> None:
        """Earth ticks, which give way to any label. A group stays or goes as one."""
        self._ticks.append(group)

    def label(
        self,
        text: Text,
        wish: Wish,
        size: float = BODY,
        ink: str = "black",
        rank: int = VALUES,
        *,
        required: bool = False,
    ) -> None:
        """Ask for a label, to be placed on the complete geometry. If `required`, its loss is reported."""
        if not text:  # a number, in a figure of symbols only
            return
        request = Request(text, size, ink, wish, rank, self.step, required=required, meaning=self._meaning)
        is_long = len(plain(text)) > _LONGEST_UNBROKEN
        self._requests.append(request._replace(widths=_NAME_WIDTHS) if is_long else request)

    def name(self, text: Text, wish: Wish, ink: str, otherwise: Text = ()) -> None:
        """Ask for a user's name of something. It is broken into lines, or gives way to `otherwise`."""
        self._requests.append(Request(text, SMALL, ink, wish, NAMES, self.step, "", _NAME_WIDTHS, otherwise))

    def text(
        self, text: Text, at: complex, size: float = BODY, anchor: complex = 0j, ink: str = "black"
    ) -> None:
        """Text at a fixed place. `anchor` runs from −1−1j, its lower left corner, to 1+1j."""
        if not text:
            return
        self._texts.append(_Fixed(text, at, size, anchor, ink, self.step))
        self._room += self._texts[-1].placed().frame.corners

    def make_room(self, *points: complex) -> None:
        """Count these as part of the drawing, to leave space for a label at its edge."""
        self._room += points

    def _add(self, mark: Stroke | Arc | Fill | Dot) -> None:
        self._marks.append(mark)
        if isinstance(mark, Fill) and mark.layer == "tint":
            self._room += mark.points
        else:
            self.obstacles.add(mark.paths)

    @property
    def tinted(self) -> list[Path]:
        return [mark.points for mark in self._marks if isinstance(mark, Fill) and mark.layer == "tint"]

    def bounds(self) -> Box:
        return self.obstacles.bounds(*self._room)

    def finish(self, width: float) -> Block:
        """The finished drawing, centred in `width`, or in its own width if that is greater."""
        bounds = self.bounds()
        slack = max(width - bounds.width, 0) / 2
        left, right = bounds.left - slack, bounds.right + slack
        placer, labels, unlabelled = self._lettered(left, right)
        # A dimension says nothing without its value, so its lines and arrows go with that.
        marks: list[Mark] = [mark for mark in self._marks if mark.meaning not in unlabelled]
        extent = [*bounds.corners]
        for placed in labels:
            extent += [point for mark in placed.companions for point in mark.paths[0]]
            marks += [*placed.companions, *placed.labels]
        for area, pen, step in self._hatched:
            area = structs.replace(area, holes=[*area.holes, *placer.boxes])
            if strokes := hatch(area.outline, area.angle, area.spacing, area.holes):
                marks.append(Stroke(strokes, pen, step, Meaning(area)))
        ticks = tuple(path for group in self._ticks if not placer.under_labels(group) for path in group)
        if ticks:
            marks.append(Stroke(ticks, EARTH))
        extent += [point for path in (*placer.boxes, *ticks) for point in path]
        return Block(Box.around(extent)._replace(left=left, right=right), tuple(marks))

    def _lettered(self, left: float, right: float) -> tuple[Placer, list[Placed], list[Meaning]]:
        """Every label in its place, as the author wants it; and the dimensions that are left without one."""
        fixed, requests, edits = self._edited()
        placer = Placer(self.obstacles, self.dots, left, right)
        found = _all_placed(placer, fixed, requests)
        # A label is moved from where it would have stood, and then the rest are placed again round it.
        moved = {
            name: placed.shifted(edits[name].shift)
            for name, placed in found.items()
            if edits[name].shift or (edits[name].text and name in fixed)
        }
        if moved and self._hand:
            placer = Placer(self.obstacles, self.dots, left, right)
            staying = {name: placed for name, placed in fixed.items() if name not in moved}
            for placed in staying.values():
                placer.take(placed)
            for name, placed in moved.items():
                overhang = placer.overhang(placed.frame)
                moved[name] = placed.shifted(overhang)
                if overhang or placer.touches(moved[name].frame):
                    self._hand.touching.add(name)
                placer.take(moved[name])
            others = [request for request in requests if request.name not in moved]
            found = staying | moved | _all_placed(placer, {}, others)
        if self._hand:
            wanted = {name for name, edit in edits.items() if not edit.hidden and (edit.text or edit.shift)}
            self._hand.crowded_out |= wanted - found.keys()
            lost = (each for each in requests if each.required and each.name not in found)
            self._hand.left_out |= {each.name: plain(each.text) for each in lost if each.name not in wanted}
        valued = [request.meaning for request in requests if request.meaning and request.name in found]
        dimensions = (request.meaning for request in self._requests if request.meaning)
        return placer, list(found.values()), [meaning for meaning in dimensions if meaning not in valued]

    def _edited(self) -> tuple[dict[str, Placed], list[Request], dict[str, Edit]]:
        """The labels that are shown, named and reworded, with the author's notes; and the edit of each."""
        hand = self._hand or Hand({})
        asked: list[_Fixed | Request] = [*self._texts, *self._requests]
        fixed, requests, edits = {}, [], {}
        for name, label in zip(names([label.text for label in asked]), asked, strict=True):
            edit = edits[name] = hand.edit(name, family(label.text))
            text = edit.text or label.text
            if isinstance(label, _Fixed):
                if not edit.hidden:
                    fixed[name] = label._replace(text=text).placed(name if self._hand else "")
            elif not edit.hidden:
                widths = (math.inf, *_NOTE_WIDTHS) if edit.text else label.widths
                insists = bool(edit.text or edit.shift) or name in hand.wanted
                requests.append(label._replace(text=text, name=name, widths=widths, insists=insists))
        dots = [mark for mark in self._marks if isinstance(mark, Dot)]
        for name, text, at in hand.remarks_on({dot.name: dot.at for dot in dots}, self._on_paper):
            edit = hand.edit(name, "note")
            edit = edits[name] = edit._replace(text=edit.text or text)
            step = min((dot.step for dot in dots if dot.at == at), default=0)
            wish = pointing_at(at, is_dot=at in self.dots)
            if not edit.hidden:
                self.obstacles.add([(at - _NOTE_SPOT, at + _NOTE_SPOT)])
                requests.append(Request(edit.text, SMALL, "black", wish, _NOTES, step, name, _NOTE_WIDTHS))
        return fixed, requests, edits

    def _on_paper(self, place: complex) -> complex | None:
        if self.view is None:
            return None
        at, box = self.view(place), self.bounds()
        within = (
            box.left <= at.real <= box.right and box.bottom - _NOTE_REACH <= at.imag <= box.top + _NOTE_REACH
        )
        return at if within else None


def _all_placed(placer: Placer, fixed: dict[str, Placed], requests: Sequence[Request]) -> dict[str, Placed]:
    found = dict(fixed)
    for text in fixed.values():
        placer.take(text)
    for request in sorted(requests, key=lambda request: request.rank):
        if placed := placer.place(request):
            found[request.name] = placed
    return found
