"""Finding a free corner of a drawing, for a sign or an inset."""

from collections.abc import Iterator

from poncelet.problem.section import edges
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.hatching import contains
from poncelet.sheet.marks import Box

_PLACES = 8  # tried along each edge
_CLEARANCE = 3 + 3j  # mm


def free_place(canvas: Canvas, half: complex, deeper: float = 0) -> complex | None:
    """The centre of a box that no line or area touches, as far from the middle of the drawing as can be.

    The drawing may grow `deeper` for it, by so many mm.
    """
    whole, areas = canvas.bounds(), canvas.tinted
    whole = whole._replace(bottom=whole.bottom - deeper)
    for place in sorted(_places(whole, half), key=lambda place: -round(abs(place - whole.centre), 3)):
        is_clear = not canvas.obstacles.touch(place, half + _CLEARANCE)
        if is_clear and not any(contains(area, place) for area in areas):
            return place
    return None


def corner_or_over(canvas: Canvas, half: complex) -> complex:
    whole, place = canvas.bounds(), free_place(canvas, half)
    return complex(whole.centre.real, whole.top + half.imag + _CLEARANCE.imag) if place is None else place


def _places(whole: Box, half: complex) -> Iterator[complex]:
    """Along the four edges."""
    left, bottom, right, top = (
        whole.left + half.real,
        whole.bottom + half.imag,
        whole.right - half.real,
        whole.top - half.imag,
    )
    if left <= right and bottom <= top:
        for start, end in edges(Box(left, bottom, right, top).corners):
            yield from (start + (end - start) * n / _PLACES for n in range(_PLACES))
