"""The diagrams under a wall's base: of the ground's pressure, and of the water's."""

from itertools import pairwise

from poncelet.figures.layout.view import View
from poncelet.figures.parts.site import TIP_GAP
from poncelet.figures.wall.dimensions import ROW
from poncelet.sheet import drafting
from poncelet.sheet.canvas import LETTERS, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import Path
from poncelet.sheet.style import BODY, CONSTRUCTION, FINE, OUTLINE, SMALL
from poncelet.statics.stability.verdicts import loading_name
from poncelet.statics.stability.working import StabilityWorking, State
from poncelet.words import Words

# Millimetres on the sheet.
_PEAK_ORDINATE, _SMALL_PEAK_ORDINATE = 12.0, 7.0
_ARROW_SPACING, _SHORTEST_ARROW = 4, 2.5


def draw(
    canvas: Canvas,
    view: View,
    words: Words,
    working: StabilityWorking,
    state: State,
    origin: complex,
    *,
    small: bool,
) -> None:
    """It hangs from `origin`, which is under the toe, and says which loading it is of."""
    bearing, width = state.bearing, working.balance.width
    longest, end = _SMALL_PEAK_ORDINATE if small else _PEAK_ORDINATE, origin + width * view.mm
    edge = [
        origin + complex(x * view.mm, -longest * pressure / bearing.peak) for x, pressure in bearing.pressure
    ]
    canvas.fill((origin, *edge, end), "blue-tint", name="base-pressure")
    canvas.line((origin, *edge, end), CONSTRUCTION)
    canvas.line((origin, end), OUTLINE)
    for one, other in pairwise(edge):
        count = max(round((other - one).real / _ARROW_SPACING), 1)
        for tail in (one + (other - one) * n / count for n in range(1, count)):
            if origin.imag - tail.imag > _SHORTEST_ARROW:
                tip = complex(tail.real, origin.imag - TIP_GAP)
                drafting.arrow(canvas, tail, tip, CONSTRUCTION._replace(width=FINE))
    for index, outward, end_name in ((0, -1, "1"), (-1, 1, "2")):
        pressure, corner = bearing.pressure[index][1], edge[index]
        text = words(
            "stability.pressure" if pressure else "stability.no-pressure", value=pressure, end=end_name
        )
        middle = complex(corner.real, (corner.imag + origin.imag) / 2)
        canvas.label(text, spots.around(middle, outward, 2), BODY, "blue", LETTERS)
    level, offset = origin.imag - longest, bearing.eccentricity or 0.0
    lengths = {"bearing": bearing.length} if bearing.length < width else {}
    if any(one.state == state for one in working.capacities):
        lengths["effective"] = width - 2 * abs(offset)
    for name, length in () if small else lengths.items():
        start, level = origin if offset >= 0 else end - length * view.mm, level - ROW + 1.5
        marks = complex(start.real, level), complex(start.real + length * view.mm, level)
        drafting.dimension(
            canvas, *marks, words(f"stability.{name}", value=length), [mark + 5j for mark in marks]
        )
    if loading := loading_name(working.balance, state):
        at = complex((origin + end).real / 2, level - 3.5)
        canvas.label(
            words(loading.key, **loading.values), spots.among([at, at - 2j], leader=False), SMALL, "blue"
        )
        canvas.make_room(at - 2j)


def uplift(canvas: Canvas, words: Words, base: Path, pressures: tuple[float, float], longest: float) -> None:
    """`pressures` are under the two ends of the `base`."""
    edge = [
        end - 1j * longest * pressure / max(pressures) for end, pressure in zip(base, pressures, strict=True)
    ]
    corners = tuple(dict.fromkeys((base[0], *edge, base[1])))
    canvas.fill(corners, "blue-tint", name="uplift")
    canvas.line(corners, CONSTRUCTION)
    for pressure, at, outward in zip(pressures, edge, (-1 - 0.5j, 1), strict=True):
        if pressure:
            canvas.label(words("stability.head", value=pressure), spots.around(at, outward, 2), SMALL, "blue")
