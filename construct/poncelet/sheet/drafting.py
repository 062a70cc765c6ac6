"""The draughtsman's signs: arrows, dimensions, angles, right angles, parallels, breaks, the scale bar."""

import math
from collections.abc import Sequence

from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import ANGLES, LETTERS, Canvas
from poncelet.sheet.hatching import contains
from poncelet.sheet.labels import arcs, spots
from poncelet.sheet.marks import polar, reading_direction, unit
from poncelet.sheet.style import BODY, DIMENSION, FINE, HEAVY, LETTER, RULE, SMALL, Pen
from poncelet.sheet.text.glyphs import set_text
from poncelet.words.text import Named, Text, named

# The least sizes, in mm, at which each sign can still be read.
_LEAST_ARROWHEAD = 0.05
_LEAST_EXTENSION_LINE = 1.5
_LEAST_ARROWED_DIMENSION, _LEAST_ROOMY_DIMENSION = 6, 20
_LEAST_RIGHT_ANGLE = 0.7
_LEAST_TICKED_LENGTH = 7
_STROKE_PITCH, _HALF_STROKE = 0.9, 0.55 + 1j  # mm, of a parallel mark: along its line, and across it

# What a dimension would rather move than suffer, in mm of moving.
_FARTHEST_MOVE, _CLEAR_OF_DOT = 40, 5.5
_COST_OF_DOT, _COST_OF_CROSSING, _COST_OF_NO_ROOM = 25, 16, 50

# A limit that rounding has left just under a round number still reaches it.
_EXPONENT_SLACK, _MANTISSA_SLACK = 1e-9, 1e-8


def arrowhead(canvas: Canvas, tip: complex, direction: complex, pen: Pen, length: float = 0) -> None:
    length = length or (3.2 if pen.width >= HEAVY else 2.2)
    back = -unit(direction) * length
    flare = 0.2j if pen.width >= HEAVY else 0.17j
    canvas.fill((tip, tip + back * (1 + flare), tip + back * (1 - flare)), pen.ink, layer=pen.layer)


def arrow(canvas: Canvas, tail: complex, tip: complex, pen: Pen) -> None:
    head = min(3.2 if pen.width >= HEAVY else 1.9, 0.8 * abs(tip - tail))
    if head > _LEAST_ARROWHEAD:
        canvas.line((tail, tip - 0.8 * head * unit(tip - tail)), pen)
        arrowhead(canvas, tip, tip - tail, pen, head)


def dimension(
    canvas: Canvas,
    start: complex,
    end: complex,
    text: Text,
    feet: Sequence[complex] = (),
    side: int = 1,
    *,
    optional: bool = False,
) -> None:
    """A dimension line, with extension lines from `feet` to its two ends."""
    if not text:
        return
    ahead = unit(end - start)
    with canvas.dimensioning(start, end, feet):
        for foot, mark in zip(feet, (start, end), strict=False):
            if abs(mark - foot) > _LEAST_EXTENSION_LINE:
                canvas.line((foot + unit(mark - foot), mark + 1.5 * unit(mark - foot)), DIMENSION)
        if abs(end - start) > _LEAST_ARROWED_DIMENSION:
            canvas.line((start, end), DIMENSION)
            arrowhead(canvas, start, -ahead, DIMENSION)
            arrowhead(canvas, end, ahead, DIMENSION)
        else:  # too short for arrowheads, so oblique ticks
            slash = ahead * polar(0.9, -45)
            canvas.lines(
                [(start - ahead, end + ahead), *((at - slash, at + slash) for at in (start, end))], DIMENSION
            )
        wish = spots.along(start, end, side=side)
        wish = spots.first_of(wish, leaders=0) if optional else wish
        is_roomy = abs(end - start) >= max(_LEAST_ROOMY_DIMENSION, set_text(text, BODY).advance + 4)
        canvas.label(text, wish, BODY if is_roomy else SMALL, required=not optional)
    canvas.make_room((start + end) / 2 + 4.8j * side * reading_direction(ahead))


def quiet_place(canvas: Canvas, start: complex, end: complex, away: complex, text: Text) -> tuple[float, int]:
    """The cost, and the mm to move a dimension `away`, to where it crosses least and has room for text."""
    lines, ahead, reach = canvas.obstacles, unit(end - start), abs(end - start) / 2
    half = set_text(text, BODY).advance / 2 + 1
    slides = [n * max(reach - half, 0) * ahead for n in (0, -1, 1)]
    over = 1j * reading_direction(ahead)  # the side of its text
    middle = (start + end) / 2
    dots = [(dot - middle) / away for dot in canvas.dots]
    depths = [dot.real for dot in dots if abs(dot.imag) < reach + 3 and dot.real > -_CLEAR_OF_DOT - 1]
    walls = [solid for solid in canvas.solids if any(((at - middle) / away).real > 0 for at in solid)]
    best = math.inf, 0
    for distance in range(0, _FARTHEST_MOVE + 1, 2):
        if distance >= best[0]:
            break
        at = middle + distance * away
        cost = distance + _COST_OF_DOT * sum(abs(depth - distance + 1) < _CLEAR_OF_DOT for depth in depths)
        cost += _COST_OF_NO_ROOM * any(contains(solid, at) for solid in walls)
        if cost < best[0] and lines.touch(at, complex(max(reach - 1, 0), 2), ahead):
            cost += _COST_OF_CROSSING
        rooms = (at + 2.15 * over + slide for slide in slides)
        if cost < best[0] and all(lines.touch(room, complex(half, 2.15), ahead) for room in rooms):
            cost += _COST_OF_NO_ROOM
        best = min(best, (cost, distance))
    return best


def angle(
    canvas: Canvas,
    vertex: complex,
    first: float,
    second: float,
    text: Text,
    radii: Sequence[float],
    *,
    arm: float | None = None,
    beside: bool = True,
) -> None:
    """The arc and label of the angle between two directions. The arc takes the first radius with room."""
    mark = arcs.AngleMark(vertex, min(first, second), abs(second - first), radii, DIMENSION, arm, beside)
    canvas.label(text, arcs.in_angle(mark), SMALL, rank=ANGLES)


def point(
    canvas: Canvas, at: complex, name: str, text: Text, toward: complex = 0j, ink: str = "black"
) -> None:
    canvas.dot(at, name, ink)
    if not isinstance(text, Named):  # several letters, as in D = E, go by the first
        text = named(text, name)
    canvas.label(text, spots.around(at, toward, is_dot=True), LETTER, ink, LETTERS)
    canvas.make_room(at - 3, at + 3)


def right_angle(canvas: Canvas, corner: complex, one: complex, other: complex, pen: Pen) -> None:
    """`one` and `other` are the arms, at their drawn lengths."""
    size = min(2.2, 0.6 * abs(one), 0.6 * abs(other))
    if size > _LEAST_RIGHT_ANGLE:
        first, second = size * unit(one), size * unit(other)
        canvas.line((corner + first, corner + first + second, corner + second), pen._replace(width=FINE))


def parallel_mark(canvas: Canvas, at: complex, direction: complex, family: int, pen: Pen) -> None:
    """Slanting strokes across a line: two for the first `family` of parallels, three for the second.

    Unlike a chevron they point nowhere, and unlike the tick of equal lengths they are never single or square.
    """
    ahead = unit(direction)
    middles = [at + ahead * _STROKE_PITCH * (n - family / 2) for n in range(family + 1)]
    half = ahead * _HALF_STROKE
    canvas.lines([(middle - half, middle + half) for middle in middles], pen)


def equal_tick(canvas: Canvas, start: complex, end: complex, pen: Pen, count: int = 1) -> None:
    """The mark that equal lengths share."""
    if abs(end - start) > _LEAST_TICKED_LENGTH:
        ahead = unit(end - start)
        middles = [(start + end) / 2 + ahead * _STROKE_PITCH * (n - (count - 1) / 2) for n in range(count)]
        canvas.lines([(middle - 1.1j * ahead, middle + 1.1j * ahead) for middle in middles], pen)


def break_line(canvas: Canvas, start: complex, end: complex) -> None:
    """A thin line with a zigzag: the drawing is cut here."""
    middle, ahead = (start + end) / 2, unit(end - start)
    zigzag = [middle + ahead * offset for offset in (-1.4, -0.6 + 1.3j, 0.6 - 1.3j, 1.4)]
    canvas.line((start - 2.5 * ahead, *zigzag, end + 2.5 * ahead), DIMENSION)


def round_number(limit: float, mantissas: Sequence[float] = (1, 2, 5)) -> float:
    """The largest round number that does not exceed `limit`."""
    power = 10.0 ** math.floor(math.log10(limit) + _EXPONENT_SLACK)
    mantissa = max(m for m in mantissas if m * power <= limit * (1 + _MANTISSA_SLACK))
    return float(f"{mantissa * power:.6g}")


def graduated_bar(length: float, parts: int, before: Text, after: Text, name: str = "") -> Block:
    """A bar of alternate black and white parts, between two texts."""
    canvas = Canvas()
    for n in range(0, parts, 2):
        left, right = length * n / parts, length * (n + 1) / parts
        canvas.fill((left - 0.55j, right - 0.55j, right + 0.55j, left + 0.55j), "black", layer="notes")
    frame = (-0.55j, length - 0.55j, length + 0.55j, 0.55j)
    canvas.fill(frame, "white", name=name)
    canvas.outline(frame, RULE)
    canvas.text(before, -1.5, SMALL, 1)
    canvas.text(after, length + 1.5, SMALL, -1)
    return canvas.finish(0)
