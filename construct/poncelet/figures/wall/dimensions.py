"""The dimensions of a wall and its loads, which stay legible however short they are. Sizes are in mm."""

from collections.abc import Sequence
from itertools import pairwise

from poncelet.figures.layout.view import View
from poncelet.problem.model import GravityWall, Ground, Load, Problem
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import polar, unit
from poncelet.sheet.style import BODY, DIMENSION, SMALL
from poncelet.sheet.text.glyphs import set_text
from poncelet.words import Words
from poncelet.words.text import Text

ROW = 7.0  # between parallel dimensions
_NO_LENGTH = 1e-6  # a shorter dimension has no direction of its own, and runs to the right
_ROOM_FOR_ARROWHEADS = 6  # a shorter one ends in slashes
_SHORT = 20  # a shorter dimension has smaller type
_ROOM_BESIDE_TEXT = 3.5  # keeps it clear of the extension lines
_OVERSHOOT = 1.5  # of an extension line past the dimension
_OVER_LOADS = 2.5

_SHORTEST_LINK = 3.5  # of a chain of many
_OVER_CREST = 8
_ARC_RADII = (14.0, 17.0, 20.0, 11.0, 8.0)  # for a batter, best first

_ARC_SHARE = 0.6  # of a face's length, the most that its angle's arc may take
_DOWN = 270  # degrees
_SAME_PLACE = 1e-5  # of the wall's height
_MOST_LOAD_ROWS, _MOST_LINKS, _FEW_LINKS = 3, 9, 3
MOST_FACES = 5  # that are dimensioned one by one


def measure(
    canvas: Canvas, start: complex, end: complex, text: Text, feet: Sequence[complex] = (), line: float = 0
) -> None:
    """A dimension. One too short for its text runs on past `end`, and carries the text there.

    It runs on across a `line` that stands so far past `end`, if that is in the way.
    """
    if not text:
        return
    needed = set_text(text, SMALL).advance + 3
    if _holds(abs(end - start), text):
        drafting.dimension(canvas, start, end, text, feet)
        return
    ahead = unit(end - start) if abs(end - start) > _NO_LENGTH else 1
    clear = end + ahead * (line if line < needed else 0)
    onward, slash = clear + ahead * (needed + 1), ahead * polar(0.9, -45)
    with canvas.dimensioning(start, end, feet):
        for foot, mark in zip(feet, (start, end), strict=False):
            canvas.line((foot + unit(mark - foot), mark + _OVERSHOOT * unit(mark - foot)), DIMENSION)
        canvas.line((start, onward), DIMENSION)
        if abs(end - start) > _ROOM_FOR_ARROWHEADS:
            drafting.arrowhead(canvas, start, -ahead, DIMENSION)
            drafting.arrowhead(canvas, end, ahead, DIMENSION)
        else:
            canvas.lines([(at - slash, at + slash) for at in (start, end)], DIMENSION)
        canvas.label(text, spots.along(clear, onward), SMALL)


def _holds(length: float, text: Text) -> bool:
    return length > set_text(text, SMALL if length < _SHORT else BODY).advance + _ROOM_BESIDE_TEXT


def chain(
    canvas: Canvas,
    view: View,
    words: Words,
    feet: Sequence[complex],
    line: float,
    way: complex,
    key: str = "stability.link",
) -> bool:
    """Between corners, to the right (`way` 1) on the level `line`, or upward (1j) at that x.

    Returns whether it is drawn: one link is the whole size again, and very many would be a blur.
    """
    marks = [complex(foot.real, line) if way == 1 else complex(line, foot.imag) for foot in feet]
    lengths = [abs(end - start) for start, end in pairwise(marks)]
    if not 1 < len(lengths) <= (_MOST_LINKS if min(lengths, default=0) >= _SHORTEST_LINK else _FEW_LINKS):
        return False
    for number, (ends, under) in enumerate(zip(pairwise(marks), pairwise(feet), strict=True), 1):
        text = words(key, value=round(lengths[number - 1] / view.mm, 3))
        if number == len(lengths):
            measure(canvas, *ends, text, under)
        elif number == 1:
            measure(canvas, *ends[::-1], text, under[::-1])
        elif len(lengths) > _FEW_LINKS or _holds(lengths[number - 1], text):  # or else the rest give it
            drafting.dimension(canvas, *ends, text, under)
    return True


def _distinct(corners: Sequence[complex], way: complex, height: float) -> list[complex]:
    """In order along `way`. Of corners that are level along it, the first is kept."""
    kept: list[complex] = []
    for corner in corners:
        if all(abs(((corner - other) / way).real) > _SAME_PLACE * height for other in kept):
            kept.append(corner)
    return sorted(kept, key=lambda corner: (corner / way).real)


def widths(canvas: Canvas, view: View, words: Words, body: GravityWall, level: float) -> bool:
    """The chain under the base, from corner to corner below the crest. Returns whether there is one."""
    if not body.has_sizes_at_corners:
        return False
    shape = body.shape
    lower = sorted((at for at in body.shape.corners if at.imag < shape.summit.imag), key=lambda at: at.imag)
    places = _distinct(lower, 1, shape.base_width)
    feet = [view(complex(at.real, shape.toe.imag)) for at in places]
    return chain(canvas, view, words, feet, level, 1)


def levels(canvas: Canvas, view: View, words: Words, body: GravityWall, x: float) -> bool:
    """The chain up the front, through the level of each corner. Returns whether there is one."""
    if not body.has_sizes_at_corners:
        return False
    shape = body.shape
    places = _distinct([shape.toe, shape.crest, *body.shape.corners], 1j, (shape.top - shape.toe).imag)
    return chain(canvas, view, words, [view(shape.on_front(at.imag)) for at in places], x, 1j)


def crest(canvas: Canvas, view: View, words: Words, body: GravityWall) -> None:
    """Its width and, unless an edge of it is plumb over a corner, its distance from the toe."""
    shape = body.shape
    on_top = sorted(at.real for at in shape.corners if at.imag == shape.summit.imag)
    lower = [at.real for at in shape.corners if at.imag < shape.summit.imag]
    feet = view.path(*(complex(x, shape.summit.imag) for x in (on_top[0], on_top[-1])))
    left, right = (foot + 1j * _OVER_CREST for foot in feet)
    plumb = any(abs(x - other) <= _SAME_PLACE * shape.base_width for x in on_top for other in lower)
    if body.crest_width and body.is_outlined and not plumb and on_top[0] > shape.toe.real:
        chain(canvas, view, words, (view(shape.toe), *feet), left.imag, 1)
    elif body.crest_width:
        drafting.dimension(canvas, left, right, words("stability.crest", value=body.crest_width), feet)


def batters(canvas: Canvas, view: View, words: Words, problem: Problem, body: GravityWall) -> None:
    """Of a section that is given by them, each at the top of its face."""
    faces, stem = problem.wall.faces, body.stem().mapped(view)
    if body.is_outlined:
        return
    if body.front_batter:
        text = words("stability.front-batter", value=body.front_batter)
        _batter(canvas, stem.crest, stem.toe, -body.front_batter, text)
    for number, (face, ends) in enumerate(zip(faces, pairwise(stem.back), strict=True), 1):
        index = (
            words.say("stability.index-wall") if body.carries_soil else str(number) if len(faces) > 1 else ""
        )
        if face.batter and len(faces) <= MOST_FACES:
            _batter(canvas, *ends, face.batter, words("stability.face-batter", face=index, value=face.batter))


def _batter(canvas: Canvas, top: complex, foot: complex, batter: float, text: Text) -> None:
    largest = _ARC_SHARE * abs(foot - top)
    radii = [radius for radius in _ARC_RADII if radius < largest] or [largest]
    drafting.angle(canvas, top, _DOWN, _DOWN + batter, text, radii, arm=_DOWN, beside=True)


def section(canvas: Canvas, view: View, words: Words, problem: Problem, left: float) -> float:
    """Every size of a wall but its height. The levels stand at the x `left`; returns the next free x."""
    body = problem.stability
    assert body
    toe, heel = view.path(body.shape.toe, body.shape.heel)
    crest(canvas, view, words, body)
    batters(canvas, view, words, problem, body)
    below = -1j * ROW * (1 + widths(canvas, view, words, body, toe.imag - ROW))
    text = words("stability.base", value=body.shape.base_width)
    drafting.dimension(canvas, toe + below, heel + below, text, (toe, heel))
    return left - ROW * levels(canvas, view, words, body, left)


def load_offsets(
    canvas: Canvas,
    view: View,
    words: Words,
    ground: Ground,
    loads: Sequence[Load],
    right: float,
    *,
    widths: bool = True,
) -> None:
    """A row for each load, over everything: from the top of the wall to its start, and on to its end."""
    edges = [(load.offset, load.end) if widths else (load.offset,) for load in loads]
    rows = [sorted({0.0, *(x for x in marked if x < right)}) for marked in edges]
    wording = "task.dimension" if widths else "stability.size"  # a chain has no room for its units
    rows = sorted((row for row in rows if len(row) > 1), key=max)
    if len(rows) > _MOST_LOAD_ROWS:
        return
    level = canvas.bounds().top + _OVER_LOADS
    for row in rows:
        for start, end in pairwise(row):
            feet = [view(complex(x, ground.level(x))) for x in (start, end)]
            marks = [complex(foot.real, level) for foot in feet]
            drafting.dimension(canvas, marks[0], marks[1], words(wording, value=end - start), feet)
        level += ROW
