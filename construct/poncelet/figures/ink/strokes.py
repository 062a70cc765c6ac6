"""Lines, forces, compass arcs and curves."""

from poncelet.figures.ink.extents import outermost
from poncelet.figures.ink.reading import direction
from poncelet.figures.ink.sketch import Sketch
from poncelet.figures.parts import site
from poncelet.figures.parts.paths import longest
from poncelet.geometry import Circle, Curve, Force, Line, Point, Segment
from poncelet.geometry.plane import distance_along, distance_left
from poncelet.sheet import drafting
from poncelet.sheet.marks import Arc, Path, bearing, unit
from poncelet.sheet.style import DIMENSION, THIN, Pen

RADIAN = 57.3  # degrees, near enough for the length of a stroke
# In mm:
_OVERRUN, _HALF_STROKE = 2.5, 5.0  # that a compass stroke runs past its point, and each way from a lone one
_SMALLEST_RADIUS = 0.05  # a smaller circle would be lost under its centre's dot
_UNSEEN = 0.05  # a shorter piece of a line is not drawn
_WALL_STRIP = 2.5  # of hatching behind a line that is a wall
# In degrees:
_MOST_OVERRUN = 12  # on a small circle
_WIDEST_SWING = 200  # a compass that must go farther draws the whole circle


def draw(sketch: Sketch) -> None:
    for shape in sketch.each(Line, Segment, Force, Circle, Curve, Point):
        if isinstance(shape, Line):
            _straight(sketch, shape)
        elif isinstance(shape, Circle):
            _circle(sketch, shape)
        elif isinstance(shape, Curve):
            paths = [sketch.view.path(*map(complex, piece)) for piece in shape.pieces]
            _stroke(sketch, shape.name, paths)
        elif sketch.reading.records[shape.name].operation == "foot":
            point = sketch.reading.parents(shape.name)[0]
            if isinstance(point, Point) and point.name in sketch.shown:
                sketch.canvas.line(sketch.view.path(complex(point), complex(shape)), sketch.pen(shape.name))


def _stroke(sketch: Sketch, name: str, paths: list[Path]) -> None:
    if not paths:
        return
    sketch.traces[name] = longest(paths)
    if "ground" not in sketch.reading.styles[name]:
        sketch.canvas.lines(paths, sketch.pen(name))
        return
    for path in paths:  # from left to right, so that the ticks are under it
        site.earth(sketch.canvas, path if path[0].real <= path[-1].real else path[::-1])


def _straight(sketch: Sketch, line: Line) -> None:
    name, view, styles = line.name, sketch.view, sketch.reading.styles[line.name]
    start, end = sketch.spans[name]
    origin, ahead = complex(line.origin), direction(line)
    if "ground" in styles and name not in sketch.reading.trims and distance_along(start - origin, ahead) < 0:
        _produce(sketch, origin, start, THIN.dashed)  # behind the wall's top it is only a line
        start = origin
    if sketch.is_arrow(name):
        tail, tip = sketch.traces[name] = view(start), view(end)
        drafting.arrow(sketch.canvas, tail, tip - site.TIP_GAP * ahead * ("push" in styles), sketch.pen(name))
    elif abs(end - start) * view.mm > _UNSEEN:
        _stroke(sketch, name, view.pieces(start, end))
        if "wall" in styles:
            _wall_strip(sketch, view(start), view(end))
    if sketch.is_arrow(name) or isinstance(line, Segment):
        first, last = outermost(line, [start, end, *sketch.reading.found_on[name]])
        pen = DIMENSION._replace(ink=sketch.pen(name).ink).dashed
        _produce(sketch, start, first, pen)
        _produce(sketch, end, last, pen)


def _produce(sketch: Sketch, start: complex, end: complex, pen: Pen) -> None:
    if abs(end - start) * sketch.view.mm > _UNSEEN:
        sketch.canvas.lines(sketch.view.pieces(start, end), pen)


def _wall_strip(sketch: Sketch, start: complex, end: complex) -> None:
    """On the side away from the rest of the drawing."""
    ahead = unit(end - start)
    inward = distance_left(sketch.view(sketch.reading.box.centre) - start, ahead) > 0
    back = _WALL_STRIP * ahead * (-1j if inward else 1j)
    strip = (start, end, end + back, start + back)
    sketch.canvas.fill(strip, "wall-tint")
    sketch.canvas.hatch(strip, bearing(ahead) - 45)


def _circle(sketch: Sketch, circle: Circle) -> None:
    centre, radius = sketch.view(complex(circle.centre)), circle.radius * sketch.view.mm
    if radius < _SMALLEST_RADIUS:
        return
    pen = sketch.pen(circle.name)
    for start, sweep in _arcs(sketch, circle, radius):
        sketch.canvas.arc(centre, radius, start, sweep, pen)
        sketch.traces[circle.name] = Arc(centre, radius, start, sweep, pen).paths[0]


def swing_of(sketch: Sketch, circle: Circle) -> tuple[float, list[float]] | None:
    """The bearing from which a compass swings, and the turn to each point found. None for a whole circle."""
    reading, name, centre = sketch.reading, circle.name, complex(circle.centre)
    through, found = reading.drawn_through(name), reading.found_on[name]
    is_figure = {"strong", "accent", "tint"} & set(reading.styles[name]) or name in reading.touched
    if is_figure or not found or name in reading.trims or not circle.radius:
        return None
    first = (through or found)[0] - centre
    turns = [bearing((point - centre) / first) for point in found]
    return None if max(*turns, 0) - min(*turns, 0) > _WIDEST_SWING else (bearing(first), turns)


def _arcs(sketch: Sketch, circle: Circle, radius: float) -> list[tuple[float, float]]:
    """The start and the sweep of as much as is used: strokes, a swing, half the circle or the whole."""
    reading, name = sketch.reading, circle.name
    if name in reading.trims:
        start, end = (bearing(point - complex(circle.centre)) for point in reading.trims[name])
        return [(start, (end - start) % 360 or 360)]
    swing = swing_of(sketch, circle)
    if swing is None:
        return [(0, 360)]
    first, turns = swing
    if reading.records[name].operation == "circle_on":
        return [(0, 360) if min(turns) * max(turns) < 0 else (first if max(turns) > 0 else first - 180, 180)]
    if not reading.drawn_through(name):  # the compass was set by a ruler, and only cuts its marks
        half = min(RADIAN * _HALF_STROKE / radius, 2 * _MOST_OVERRUN)
        return [(first + turn - half, 2 * half) for turn in turns]
    overrun = min(RADIAN * _OVERRUN / radius, _MOST_OVERRUN)
    low = min(turns) - overrun if min(turns) < 0 else 0
    high = max(turns) + overrun if max(turns) > 0 else 0
    return [(first + low, high - low)] if high - low > 2 * overrun / 3 else [(0, 360)]
