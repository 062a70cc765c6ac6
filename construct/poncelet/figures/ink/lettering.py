"""The letters of points, and the labels of everything else."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from poncelet.figures.ink.sketch import Sketch
from poncelet.geometry import Force, Point, Polygon
from poncelet.geometry.marks import LabelMark
from poncelet.sheet.canvas import LETTERS, NAMES, VALUES
from poncelet.sheet.labels import spots
from poncelet.sheet.labels.names import named_as
from poncelet.sheet.labels.segments import Index
from poncelet.sheet.marks import Path, polar, reading_direction, unit
from poncelet.sheet.style import BODY, LETTER, SMALL
from poncelet.sheet.text.glyphs import set_text
from poncelet.words.text import Run, Text, named, plain, point_letter, with_symbols

# In mm:
_SAME_POINT = 0.05 + 0.05j  # points this near share a dot and a label
_LETTER_APART = 2.5 + 2.5j  # of many points, two that are nearer cannot both be lettered
_LETTER_ROOM = 3.0
_LONGEST_UPRIGHT = 7.5  # a longer label runs along its line
_INTO_WALL = 0.4

_LONGEST_SYMBOL = 3  # characters
_MOST_JOINED = 4  # letters in one label, as in D = E
_MOST_LARGE, _MOST_MEDIUM = 16, 40  # more letters than these are set smaller
_MOST_WITH_LONG_LEADERS, _MOST_WITH_LEADERS = 40, 120  # among more, leaders would hide the drawing
_SYMBOL = re.compile(r"([^\W\d_])([′']*)(?:_?(\d+)|_(\w+))?")
_OUTER_ENDS = {"push": 0, "pull": 1}


class _Letter(NamedTuple):
    sketch: Sketch
    name: str
    text: Text
    mark: LabelMark | None


def _own_name(name: str, suffix: str = "") -> Text:
    """``P_a`` is set as a symbol too."""
    match = _SYMBOL.fullmatch(name)
    if match and match[4]:
        return named(with_symbols(f"${match[1]}{match[2]}_({match[4]}{suffix})$"), name)
    return point_letter(name, suffix)


def letters(sketches: Sequence[Sketch]) -> None:
    """Points that coincide share one label, whichever records they belong to."""
    places = Index[list[_Letter]]()
    for sketch in sketches:
        reading, suffix = sketch.reading, sketch.layer.suffix
        for point in (shape for shape in reading.shapes.values() if isinstance(shape, Point)):
            name, mark = point.name, reading.labels.get(point.name)
            is_dot = name in sketch.shown and (mark or reading.records[name].lettered or reading.styles[name])
            if not (is_dot or (mark and mark.text)):  # a hidden point may still carry a label
                continue
            at = sketch.view(complex(point))
            if is_dot:
                sketch.enter(reading.records[name].step)
                sketch.canvas.dot(at, sketch.hook(name + suffix), sketch.colour(name) or sketch.layer.letters)
            text = (
                _own_name(name, suffix) if mark is None or mark.text is None else sketch.text(mark.text, name)
            )
            if not text:
                continue
            if taken := places.near(at, _SAME_POINT):
                taken[0].append(_Letter(sketch, name, text, mark))
            else:
                places.boxed.append((at.real, at.imag, at.real, at.imag, [_Letter(sketch, name, text, mark)]))
    count, size = len(places.boxed), LETTER
    if count > _MOST_LARGE or len(sketches) > 1:
        size = SMALL if count > _MOST_MEDIUM or any(sketch.room.cramped for sketch in sketches) else BODY
    tried = Index[complex]()
    apart = _LETTER_APART if count > _MOST_WITH_LEADERS else _LETTER_APART / 2  # a leader can part them
    for x, y, _, _, twins in places.boxed:
        at = complex(x, y)
        # In a crowd, the search for room costs most where there is none.
        is_hopeless = count > _MOST_WITH_LONG_LEADERS and bool(tried.near(at, apart))
        tried.boxed += [] if is_hopeless else [(x, y, x, y, at)]
        _letter(at, twins, count, size, is_hopeless)


def _letter(at: complex, twins: Sequence[_Letter], count: int, size: float, is_hopeless: bool) -> None:
    sketch, name, text, mark = twins[0]
    if len(twins) > 1:
        runs = [run for twin in twins[:_MOST_JOINED] for run in (Run(" = "), *twin.text)][1:]
        runs += [Run(" = …")] if twins[_MOST_JOINED:] else []
        text = named_as(text, tuple(runs))
    inks = {twin.sketch.colour(twin.name) or twin.sketch.layer.letters for twin in twins}
    is_lesser = "light" in sketch.reading.styles[name] or not (mark is None or _is_symbol(twins[0].text))
    size = SMALL if is_lesser else size
    is_dot = name in sketch.shown
    optional = bool(mark and mark.optional)
    wish = spots.around(at, _toward(mark), 0.5 if is_dot else 1.2, is_dot=is_dot)
    if is_hopeless:
        wish = spots.among(())
    elif optional or count > _MOST_WITH_LONG_LEADERS:
        wish = spots.first_of(wish, leaders=int(not optional and count <= _MOST_WITH_LEADERS))
    sketch.enter(mark.step if mark and mark.text else sketch.reading.records[name].step)
    ink, rank = inks.pop() if len(inks) == 1 else "black", VALUES if optional or is_lesser else LETTERS
    sketch.canvas.label(text, wish, size, ink, rank, required=not optional)
    sketch.canvas.make_room(at - _LETTER_ROOM, at + _LETTER_ROOM)


def _is_symbol(text: Text) -> bool:
    return text[0].italic and len(plain(text)) <= _LONGEST_SYMBOL


def _toward(mark: LabelMark | None) -> complex:
    return 0j if mark is None or mark.toward is None else polar(1, mark.toward)


def labels(sketch: Sketch) -> None:
    """A force whose name is a symbol needs no label to show it."""
    marks = dict(sketch.reading.labels)
    for force in sketch.each(Force):
        if force.name not in marks and _SYMBOL.fullmatch(force.name):
            marks[force.name] = LabelMark(force, None, None, None, False, sketch.canvas.step)
    for name, mark in marks.items():
        text = _own_name(name) if mark.text is None else sketch.text(mark.text, name)
        if text and name in sketch.traces and not (mark.optional and sketch.room.cramped):
            sketch.enter(max(mark.step, sketch.reading.records[name].step))
            _label(sketch, mark, text, sketch.traces[name])


def _label(sketch: Sketch, mark: LabelMark, text: Text, trace: Path) -> None:
    name, is_symbol = mark.shape.name, _is_symbol(text)
    is_value = is_symbol or sketch.is_arrow(name)
    size, rank, ink = BODY if is_value else SMALL, VALUES if is_value else NAMES, sketch.pen(name).ink
    ends = [_OUTER_ENDS[style] for style in sketch.reading.styles[name] if style in _OUTER_ENDS]
    if isinstance(mark.shape, Polygon):
        wish, ink = _inside(trace, sum(trace) / len(trace)), "black"
    elif ends and mark.along is None:
        outer, inner = trace[ends[0]], trace[1 - ends[0]]
        outward = unit(outer - inner)
        by_end = spots.around(outer, _toward(mark) or outward, 0.8)
        wish = spots.first_of(by_end, spots.around(inner - _INTO_WALL * outward, -outward, 2))
        size = size if sketch.room.shared or not is_symbol else LETTER
        sketch.canvas.make_room(outer + 2 * _LETTER_ROOM * outward)
    else:
        wish = _by_stroke(mark, trace, set_text(text, size).advance)
        if not mark.optional:
            at, _ = spots.station(trace, 0.5 if mark.along is None else mark.along)
            sketch.canvas.make_room(at - 2 * _LETTER_ROOM, at + 2 * _LETTER_ROOM)
    wish = spots.first_of(wish, leaders=0) if mark.optional else wish
    sketch.canvas.label(text, wish, size, ink, rank, required=not mark.optional)


def _by_stroke(mark: LabelMark, trace: Path, length: float) -> spots.Wish:
    share, toward = 0.5 if mark.along is None else mark.along, _toward(mark)
    if len(trace) > 2 or length <= _LONGEST_UPRIGHT:
        return spots.beside(trace, share, toward)
    side = -1 if (toward / reading_direction(unit(trace[1] - trace[0]))).imag < 0 else 1
    along = spots.along(trace[0], trace[1], share, side, leader=False)
    return along if mark.optional else spots.first_of(along, spots.beside(trace, share, toward))


def _inside(corners: Path, middle: complex) -> spots.Wish:
    """In its area, or on a leader from it, so that it is never read as the next one's."""
    places = [middle, *(middle + (corner - middle) * share for share in (0.3, 0.6) for corner in corners[:8])]
    return spots.within(corners, places)
