"""Finding a free corner of a drawing, for a sign or an inset."""

from collections.abc import Iterator

from poncelet.sheet.canvas import Canvas
from poncelet.sheet.hatching import contains
from poncelet.sheet.marks import Box

_MOST_PLACES = 30  # tried each way, however large the sheet
_STRIDE, _CLEARANCE = 3, 3 + 3j  # mm: of the search, and round the place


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
    stride = max(_STRIDE, whole.width / _MOST_PLACES, whole.height / _MOST_PLACES)
    first = complex(whole.left, whole.bottom) + half
    for across in range(int((whole.width - 2 * half.real) // stride) + 1):
        for up in range(int((whole.height - 2 * half.imag) // stride) + 1):
            yield first + stride * complex(across, up)
