"""Dimensions, and the axes of a plot of stress."""

from poncelet.figures.ink.sketch import Sketch
from poncelet.figures.ink.units import is_stress, unit_text
from poncelet.geometry.marks import LengthMark
from poncelet.geometry.plane import distance_along
from poncelet.sheet import drafting
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import polar, reading_direction, unit
from poncelet.sheet.style import DIMENSION, LETTER

# In mm:
_OFFSET, _NO_LENGTH = 6.0, 0.05  # of a dimension from what it measures, and the least that has one
_AXIS_OVERRUN, _SHORTEST_AXIS, _LETTER_ROOM = 7.0, 12.0, 5.0

_INWARD_COST = 1  # mm of moving: of two equal places, a dimension takes the outer


def dimensions(sketch: Sketch) -> None:
    """The shortest first, so that they stand nearest."""
    marks = sorted(sketch.reading.marks(LengthMark), key=lambda mark: mark.start.distance(mark.end))
    for mark in marks:
        if not (mark.optional and sketch.room.cramped):
            sketch.enter(mark.step)
            _dimension(sketch, mark)


def _dimension(sketch: Sketch, mark: LengthMark) -> None:
    canvas, words = sketch.canvas, sketch.words
    feet = sketch.view.path(complex(mark.start), complex(mark.end))
    ahead = unit(feet[1] - feet[0]) if mark.angle is None else polar(1, mark.angle)
    length = distance_along(feet[1] - feet[0], ahead)
    if abs(length) < _NO_LENGTH:
        return
    if mark.text is None:
        value = abs(distance_along(complex(mark.end) - complex(mark.start), ahead))
        text = words("ink.length", value=value, unit=unit_text(words, sketch.layer.record.unit))
    else:
        text = sketch.text(mark.text, "length")
    left, centre = 1j * ahead * length / abs(length), canvas.bounds().centre
    options = []
    for away in {"left": [left], "right": [-left], None: [left, -left]}[mark.side]:
        level = max(distance_along(foot, away) for foot in feet) + _OFFSET
        start, end = (foot + away * (level - distance_along(foot, away)) for foot in feet)
        cost, moved = drafting.quiet_place(canvas, start, end, away, text)
        cost += _INWARD_COST * (distance_along(centre - start, away) > 0)
        options.append((cost, start + moved * away, end + moved * away))
    _, start, end = min(options, key=lambda option: option[0])
    # An upright one reads from the right, with its text outside; any other has its text over it.
    is_outside = distance_along(start - feet[0], 1j * reading_direction(ahead)) > 0
    side = -1 if abs(ahead.imag) > abs(ahead.real) and not is_outside else 1
    drafting.dimension(canvas, start, end, text, feet, side, optional=mark.optional)


def axes(sketch: Sketch) -> None:
    """σ and τ, through the origin and past all that is drawn."""
    if not is_stress(sketch.layer.record):
        return
    canvas, origin = sketch.canvas, sketch.view(0j)
    canvas.make_room(origin, *(sketch.view(corner) for corner in sketch.reading.box.corners))
    box = canvas.bounds()
    sketch.enter(0)
    rise = max(_SHORTEST_AXIS, 0.7 * (box.top - origin.imag))
    drop = min(0.7 * rise, origin.imag - box.bottom)
    sigma = complex(box.left, origin.imag), complex(box.right + _AXIS_OVERRUN, origin.imag), -1j
    tau = origin - 1j * drop, origin + 1j * rise, -1 + 0j
    for name, (start, end, toward) in (("sigma", sigma), ("tau", tau)):
        drafting.arrow(canvas, start, end, DIMENSION._replace(layer="construction"))
        canvas.label(sketch.words(f"ink.{name}"), spots.around(end, toward), LETTER)
    canvas.make_room(origin - _LETTER_ROOM)
