"""The diagram of the pressure under a wall's base."""

from collections.abc import Sequence
from itertools import pairwise

from poncelet.figures.layout.view import View
from poncelet.figures.wall.dimensions import ROW
from poncelet.sheet import drafting
from poncelet.sheet.canvas import LETTERS, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.style import BODY, CONSTRUCTION, FINE, OUTLINE
from poncelet.words import Words

# Millimetres on the sheet.
_PEAK_ORDINATE, _SMALL_PEAK_ORDINATE = 15.0, 7.0
_ARROW_SPACING, _SHORTEST_ARROW = 4, 2.5
_TIP_GAP = 0.25  # keeps an arrow's tip off the base line


def draw(
    canvas: Canvas,
    view: View,
    words: Words,
    ordinates: Sequence[tuple[float, float]],
    origin: complex,
    heel_x: float,
    *,
    small: bool = False,
) -> float:
    """`ordinates` are by distance from the toe. It hangs from `origin`. Returns its lowest y."""
    peak = max(pressure for _, pressure in ordinates)
    longest = _SMALL_PEAK_ORDINATE if small else _PEAK_ORDINATE
    edge = [origin + complex(x * view.mm, -longest * pressure / peak) for x, pressure in ordinates]
    end = complex(heel_x, origin.imag)
    canvas.fill((origin, *edge, end), "blue-tint", name="base-pressure")
    canvas.line((origin, *edge, end), CONSTRUCTION)
    canvas.line((origin, end), OUTLINE)
    _arrows(canvas, edge, origin.imag)
    for index, outward in ((0, -1), (-1, 1)):
        pressure, corner = ordinates[index][1], edge[index]
        text = words("stability.pressure" if pressure else "stability.no-pressure", value=pressure)
        middle = complex(corner.real, (corner.imag + origin.imag) / 2)
        canvas.label(text, spots.around(middle, outward, 2), BODY, "blue", LETTERS)
    partly_lifted = len(edge) == 3  # the middle ordinate is where the contact ends
    if partly_lifted and not small:
        bears_at_toe = ordinates[0][1]
        start, stop = edge[:2] if bears_at_toe else edge[1:]
        level = origin.imag - _PEAK_ORDINATE - ROW
        text = words("stability.bearing", value=(stop - start).real / view.mm)
        drafting.dimension(canvas, complex(start.real, level), complex(stop.real, level), text, (start, stop))
        return level
    return origin.imag - longest


def _arrows(canvas: Canvas, edge: Sequence[complex], base_level: float) -> None:
    for one, other in pairwise(edge):
        count = max(round((other - one).real / _ARROW_SPACING), 1)
        for n in range(1, count):
            tail = one + (other - one) * n / count
            if base_level - tail.imag > _SHORTEST_ARROW:
                tip = complex(tail.real, base_level - _TIP_GAP)
                drafting.arrow(canvas, tail, tip, CONSTRUCTION._replace(width=FINE))
