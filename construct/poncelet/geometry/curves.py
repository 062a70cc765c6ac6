"""The operations on curves. They work on floats alone: no proof replays them."""

import cmath
import math
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, pairwise
from typing import Any

from poncelet.geometry import spans
from poncelet.geometry.arithmetic import Arithmetic, heading, rounding
from poncelet.geometry.shapes import Circle, Curve, GeometryError, Line, Point
from poncelet.geometry.spans import Span

_SPIRAL_SPAN = math.radians(1)  # which keeps a span within 3e-10 of the radius from the true spiral
_MOST_SPIRAL = 20 * math.pi  # of its turn in radians and the logarithm of its growth, taken together
_TOUCHING = 1e-9  # of a curve's length: a smaller gap is the error of its spans
_ONE_PLACE = 1e-6  # of a curve's length: meetings this close are one

Gap = Callable[[complex], tuple[float, complex]]
"""Of a point from a path, positive on one side and negative on the other; and the path's direction there."""


def curve(_: Arithmetic, *given: Any) -> Curve:
    """Points, and then how many of them each piece has."""
    points = [complex(point) for point in given if isinstance(point, Point)]
    limits = pairwise(accumulate(given[len(points) :], initial=0))
    blur = rounding(max(abs(point - points[0]) for point in points), *points)
    pieces = [_distinct(points[start:end], blur) for start, end in limits]
    if all(len(piece) == 1 for piece in pieces):
        raise GeometryError("a curve needs at least two different points in one piece")
    return Curve(tuple(map(spans.through, pieces)))


def _distinct(points: Sequence[complex], blur: float) -> list[complex]:
    return [points[0], *(point for before, point in pairwise(points) if abs(point - before) > blur)]


def envelope(_: Arithmetic, *lines: Line) -> Curve:
    """It touches each line where the circle would that touches it and its two neighbours."""
    origins, ways = [complex(line.origin) for line in lines], [heading(line) for line in lines]
    # The smaller angle from each line to the next, whichever way they point.
    turns = [cmath.phase((after / before) ** 2) / 2 for before, after in pairwise(ways)]
    for turn, (one, other) in zip(turns, pairwise(lines), strict=True):
        if abs(turn) < _TOUCHING:
            raise GeometryError(f"{one.name} and {other.name} are parallel, and neighbours must cross")
        if turn * turns[0] < 0:
            raise GeometryError(f"the lines turn back at {one.name}; give them in the order of their slopes")
    corners = [
        start + way * ((other - start) / other_way).imag / (way / other_way).imag
        for (start, other), (way, other_way) in zip(pairwise(origins), pairwise(ways), strict=True)
    ]
    if max(abs(corner - corners[0]) for corner in corners) <= rounding(0, *corners, *origins) / abs(turns[0]):
        raise GeometryError("the lines all pass through one point, so they touch no curve")
    reaches = pairwise(math.tan(turn / 2) for turn in turns)
    inner = [a + (b - a) * m / (m + n) for (a, b), (m, n) in zip(pairwise(corners), reaches, strict=True)]
    first = corners[0] + (corners[0] - inner[0]) * cmath.rect(1, -turns[0])
    last = corners[-1] + (corners[-1] - inner[-1]) * cmath.rect(1, turns[-1])
    made = zip(pairwise([first, *inner, last]), corners, turns, strict=True)
    return Curve((tuple(_rounding_corner(start, corner, end, turn) for (start, end), corner, turn in made),))


def _rounding_corner(start: complex, corner: complex, end: complex, turn: float) -> Span:
    """If the two arms are equal, it is the cubic that is nearest to an arc of a circle."""
    pull = 4 / (1 + 1 / math.cos(turn / 2))
    return spans.between(start, end, pull * (corner - start), pull * (end - corner))


def spiral(_: Arithmetic, pole: Point, through: Point, angle: float, sweep: float) -> Curve:
    centre, radius = complex(pole), complex(through) - complex(pole)
    if abs(radius) <= rounding(0, pole):
        raise GeometryError("the point is at the pole, so it gives no first radius")
    if abs(angle) >= 90 or not sweep:
        raise GeometryError("angle= must lie between −90 and 90, and sweep= cannot be 0")
    whole = complex(math.tan(math.radians(angle)), 1) * math.radians(sweep)
    if abs(whole) > _MOST_SPIRAL:
        raise GeometryError("the spiral winds or grows too far to be drawn; give a smaller sweep= or angle=")
    count = math.ceil(abs(whole) / _SPIRAL_SPAN)
    step = whole / count
    radii = pairwise(radius * cmath.exp(step * number) for number in range(count + 1))
    return Curve((tuple(spans.between(centre + a, centre + b, a * step, b * step) for a, b in radii),))


def turning_points(path: Curve, reference: Line) -> list[Point]:
    """Where a parallel to the line touches it, from the leftmost to the rightmost, as the line points."""
    way, blur = heading(reference), tolerance(path)
    found = [spans.at(span, t) for span in _spans(path) for t in _parallel_on(span, way)]
    return _points(sorted(_distinct(found, blur), key=lambda z: -(z / way).imag)) if found else []


def _parallel_on(span: Span, way: complex) -> list[float]:
    def slant(t: float) -> float:
        return (spans.velocity(span, t) / way).imag

    ends = [t for t in (0.0, 1.0) if abs(slant(t)) < _TOUCHING * abs(spans.velocity(span, t))]
    return sorted([*ends, *spans.zeros(slant)])


def extremes(path: Curve, reference: Line) -> dict[str, Point]:
    """Its farthest points to the "left" and "right", at a tangent, a jump or a corner, but not at an end."""
    way, blur = heading(reference), tolerance(path)
    first, *breaks, last = (end for piece in path.cubics for end in (piece[0][0], piece[-1][-1]))
    inner = [*map(complex, turning_points(path, reference)), *breaks]
    found = {}
    for side, left in (("left", way), ("right", -way)) if inner else ():
        heights = {z: ((z - first) / left).imag for z in (*inner, first, last)}
        best = max(inner, key=heights.__getitem__)
        if heights[best] >= max(heights[first], heights[last]) - blur:
            found[side] = Point(best.real, best.imag)
    return found


def meetings(first: Line | Circle | Curve, second: Line | Circle | Curve) -> list[Point]:
    """In order along the first if it is a line, and else along the first that is a curve."""
    path, other = (first, second) if isinstance(first, Curve) else (second, first)
    assert isinstance(path, Curve)
    blur, own = tolerance(path) + tolerance(other), _spans(path)
    if isinstance(other, Curve):
        found = list(_with_curve(own, _spans(other), blur))
    else:
        found = [place for span in own for place in _reaching(span, _gap_from(other), blur)]
    if isinstance(other, Line):
        found.sort(key=lambda place: (place[0] / heading(other)).real)
    # Rounding may add a crossing on each side of a touch, as far away as the root of the rounding.
    near = math.sqrt(blur * spans.length(own)) * 4
    touches = [z for z, touching in found if touching]
    places = [z for z, touching in found if touching or all(abs(z - touch) > near for touch in touches)]
    distinct = _distinct(places, max(_ONE_PLACE * spans.length(own), blur)) if places else []
    closes = len(distinct) > 1 and abs(distinct[-1] - distinct[0]) <= blur
    return _points(distinct[:-1] if closes else distinct)


def _reaching(span: Span, gap: Gap, blur: float) -> list[tuple[complex, bool]]:
    """The places where a span meets a path, each with whether it only touches there."""

    def off(t: float) -> float:
        return gap(spans.at(span, t))[0]

    def slant(t: float) -> float:
        return (spans.velocity(span, t) * gap(spans.at(span, t))[1].conjugate()).imag

    if abs(off(0)) > spans.length([span]) + blur:
        return []
    turns = list(spans.zeros(slant))
    level = [t for t in (0.0, 1.0) if abs(slant(t)) <= _ONE_PLACE * abs(spans.velocity(span, t))]
    found = sorted((0.0, *turns, *spans.zeros(off, turns), 1.0))
    return [(spans.at(span, t), t in turns or t in level) for t in found if abs(off(t)) <= blur]


def _with_curve(own: Sequence[Span], others: Sequence[Span], blur: float) -> Iterator[tuple[complex, bool]]:
    boxes = [spans.box(other, blur) for other in others]
    for span in own:
        left, right, bottom, top = spans.box(span, blur)
        close = (
            other
            for other, box in zip(others, boxes, strict=True)
            if box[0] <= right and left <= box[1] and box[2] <= top and bottom <= box[3]
        )
        found = [place for other in close for place in _reaching(span, _gap_from_span(other), blur)]
        yield from sorted(found, key=lambda place: spans.nearest(span, place[0]))


def _gap_from(path: Line | Circle) -> Gap:
    if isinstance(path, Line):
        origin, way = complex(path.origin), heading(path)
        return lambda z: (((z - origin) / way).imag, way)
    centre, radius = complex(path.centre), path.radius
    return lambda z: (abs(z - centre) - radius, cmath.rect(1, cmath.phase(z - centre)) * 1j)


def _gap_from_span(span: Span) -> Gap:
    def gap(z: complex) -> tuple[float, complex]:
        t = spans.nearest(span, z)
        away, way = z - spans.at(span, t), cmath.rect(1, cmath.phase(spans.velocity(span, t)))
        return math.copysign(abs(away), (away / way).imag), way

    return gap


def distance(point: Point, path: Line | Circle | Curve) -> float:
    gaps = map(_gap_from_span, _spans(path)) if isinstance(path, Curve) else [_gap_from(path)]
    return min(abs(gap(complex(point))[0]) for gap in gaps)


def tolerance(path: Line | Circle | Curve, *places: Point) -> float:
    """How far from a path a point may lie, and be on it."""
    if isinstance(path, Curve):
        return _TOUCHING * spans.length(_spans(path)) + rounding(0, path.start, *places)
    anchor = path.origin if isinstance(path, Line) else path.centre
    return rounding(max(map(anchor.distance, places), default=0), anchor, *places)


def _spans(path: Curve) -> list[Span]:
    return [span for piece in path.cubics for span in piece]


def _points(places: Sequence[complex]) -> list[Point]:
    return [Point(z.real, z.imag) for z in places]
