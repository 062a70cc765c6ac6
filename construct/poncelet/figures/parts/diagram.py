"""A pressure diagram, standing level with the wall."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from poncelet.geometry.plane import crossing
from poncelet.sheet.blocks import LEADING
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.style import CONSTRUCTION, HATCH, SMALL, THIN
from poncelet.sheet.text.breaking import broken
from poncelet.sheet.text.glyphs import set_text
from poncelet.words import Words
from poncelet.words.spelling import current
from poncelet.words.text import Named, Text, literal, named

Ordinates = Sequence[tuple[float, float]]
"""Pairs of a level on the paper and a pressure, from the top down."""
_MOST_VALUES = 14  # at bends, besides the ends and the peak
_SHARP_BEND = 0.12  # the sine of the least turn that earns a value; a curve's own turns are less
_SLIGHT_BEND = 0.03  # the same between two straight stretches, as at a water table

# In mm:
_HATCH_SPACING, _VALUE_GAP, _UNDER_FOOT = 1.6, 1.2, 2.6
_WIDEST_CAPTION = 17
_NO_PRESSURE = 1e-4  # a shorter ordinate is a zero, and gets no value
_SAME_PLACE = 0.02  # corners this near are one, and a stretch that drops less is a jump
_STRAIGHT = 8  # a stretch this long is no chord of a curve
_CROWDED = 5  # two values may stand this near, as at a jump, but not three

_OUTWARD, _ABOVE_JUMP, _BELOW_JUMP = 1 + 0j, 1 + 0.6j, 1 - 0.6j


def diagram(
    canvas: Canvas,
    words: Words,
    axis: float,
    ordinates: Ordinates,
    per_kpa: float,
    tint: str = "blue-tint",
    ink: str = "blue",
    *,
    smooth: bool = False,
    boundaries: Sequence[float] = (),
    formulas: tuple[Text, Text] = ((), ()),
    narrow: bool = False,
) -> None:
    """The area beside an upright `axis`, hatched across, with the values at its corners.

    A `smooth` one has none, and gets them at its ends and its peak. The levels of `boundaries` always
    get them. In a figure of symbols the top and the foot get their `formulas` instead.
    A `narrow` one has the value at its foot under it.
    """
    edge = [complex(axis + pressure * per_kpa, level) for level, pressure in ordinates]
    for lobe in _lobes(edge, axis):
        canvas.fill(lobe, tint)
        canvas.hatch(lobe, 0, _HATCH_SPACING, HATCH._replace(ink=ink))
    top, foot = complex(axis, edge[0].imag), complex(axis, edge[-1].imag)
    canvas.line((top, *edge, foot), CONSTRUCTION._replace(ink=ink))
    canvas.line((top, foot), THIN)
    if current().values:
        corners = _corners(edge, smooth, boundaries)
        shown = [(index, literal(words.number(ordinates[index][1], "3s")), way) for index, way in corners]
    else:
        shown = [(index, text, _OUTWARD) for index, text in zip((0, len(edge) - 1), formulas, strict=True)]
    for index, text, toward in shown:
        corner, pressure = edge[index], ordinates[index][1]
        if not text or abs(pressure * per_kpa) <= _NO_PRESSURE:
            continue
        side = toward if pressure > 0 else -toward.conjugate()
        if (narrow or not current().values) and corner == edge[-1]:
            under = complex((axis + corner.real) / 2, corner.imag - _UNDER_FOOT)
            canvas.text(
                text, complex(max(under.real, axis + set_text(text, SMALL).advance / 2), under.imag), SMALL
            )
        else:
            canvas.label(text, _by_corner(corner, side), SMALL)
            canvas.make_room(corner + (set_text(text, SMALL).advance + _VALUE_GAP + 1) * side.real)


def _by_corner(corner: complex, side: complex) -> spots.Wish:
    """At a jump a value keeps to its own stretch, above or below: across the jump it reads as the other's."""
    anywhere = spots.around(corner, side, _VALUE_GAP)
    if not side.imag:
        return anywhere

    def on_own_side(candidate: spots.Candidate) -> bool:
        centre, _, _ = candidate
        return (centre - corner).imag * side.imag > 0

    def wish(half: complex, near: spots.Surroundings) -> Iterator[spots.Spots]:
        for places in anywhere(half, near):
            yield places._replace(candidates=filter(on_own_side, places.candidates))
        yield from anywhere(half, near)

    return wish


def _lobes(edge: Sequence[complex], axis: float) -> list[list[complex]]:
    """The areas between the edge and the axis, parted wherever the two meet."""
    points = [complex(axis, edge[0].imag), edge[0]]
    for before, after in pairwise(edge):
        if (before.real - axis) * (after.real - axis) < 0:
            # Put exactly on the axis, for the meetings are found by equality.
            points.append(complex(axis, crossing(before, after - before, axis, 1j).imag))
        points.append(after)
    points.append(complex(axis, edge[-1].imag))
    meetings = [index for index, point in enumerate(points) if point.real == axis]
    return [points[first : last + 1] for first, last in pairwise(meetings) if last > first + 1]


def caption(canvas: Canvas, text: Text, axis: float, top: float) -> None:
    for row, line in enumerate(reversed(broken(text, _WIDEST_CAPTION, SMALL))):
        shown = named(line, text.key) if isinstance(text, Named) else line
        canvas.text(shown, complex(axis, top + 3 + row * LEADING * SMALL), SMALL, -1 - 1j)


def _corners(edge: Sequence[complex], smooth: bool, boundaries: Sequence[float]) -> list[tuple[int, complex]]:
    """The ends, the jumps and the sharp bends of the diagram's edge, each with the side for its value."""
    distinct = [0] + [n for n in range(1, len(edge)) if abs(edge[n] - edge[n - 1]) > _SAME_PLACE]
    bends = {} if smooth else _bends(edge, distinct)
    peak = max(distinct, key=lambda index: edge[index].real)
    on_boundaries = [n for n in distinct if any(abs(edge[n].imag - y) < _SAME_PLACE for y in boundaries)]
    by_importance = [distinct[-1], *on_boundaries[:_MOST_VALUES], peak, 0, *sorted(bends)]
    for upper, lower in pairwise(on_boundaries):
        if abs(edge[upper].imag - edge[lower].imag) < _SAME_PLACE:  # a jump, however small
            bends |= {upper: _ABOVE_JUMP, lower: _BELOW_JUMP}
    chosen: list[tuple[int, complex]] = []
    for index in by_importance:
        distances = [abs(edge[index] - edge[other]) for other, _ in chosen]
        is_new = all(distance > _SAME_PLACE for distance in distances)
        neighbours = sum(distance < _CROWDED for distance in distances)
        if is_new and neighbours < 2:
            chosen.append((index, bends.get(index, _OUTWARD)))
    # The outer corner of a jump chooses first, or the inner one would take its place.
    return sorted(chosen, key=lambda corner: -edge[corner[0]].real)


def _bends(edge: Sequence[complex], distinct: Sequence[int]) -> dict[int, complex]:
    """The sharp bends with the longest sides, by index, each with the side for its value."""
    stretches = [edge[after] - edge[before] for before, after in pairwise(distinct)]
    bends = []
    for index, (before, after) in zip(distinct[1:], pairwise(stretches), strict=False):
        turn = after / before
        shorter_side = round(min(abs(before), abs(after)), 3)  # so that rounding does not order equals
        least = _SLIGHT_BEND if shorter_side > _STRAIGHT else _SHARP_BEND
        if abs(turn.imag) > least * abs(turn) or turn.real < 0:
            bends.append((shorter_side, index, _value_side(before, after)))
    plainest = sorted(bends, key=lambda bend: -bend[0])[:_MOST_VALUES]
    return {index: toward for _, index, toward in plainest}


def _value_side(before: complex, after: complex) -> complex:
    if abs(after.imag) < _SAME_PLACE:
        return _ABOVE_JUMP
    if abs(before.imag) < _SAME_PLACE:
        return _BELOW_JUMP
    return _OUTWARD
