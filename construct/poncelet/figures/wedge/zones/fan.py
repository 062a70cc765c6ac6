"""The passive slip planes zone by zone, and the loaded ground over them."""

import math

import shapely
from shapely.ops import polylabel

from poncelet.figures.layout.view import View
from poncelet.figures.parts import site
from poncelet.sheet import drafting
from poncelet.sheet.canvas import NAMES, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.labels.segments import coordinates
from poncelet.sheet.marks import Path, polar, unit
from poncelet.sheet.style import CONSTRUCTION, FINE, GROUND, LOAD, SMALL, THIN
from poncelet.sheet.text.glyphs import set_text
from poncelet.statics.results import Zone
from poncelet.statics.wedge.strip import Strip
from poncelet.words import Words
from poncelet.words.text import literal

TINTS = {1: "wedge-tint", 2: "blue-tint", 3: "accent-tint", 4: "wedge-tint"}
_PLANE_SPACING = 2.8  # mm, down the wall
_BADGE = 2.2  # radius of the ring round a zone's number
_SLIVER = 0.7  # half the width of an area too thin for a leader to point into
_LONGEST_SPAN = 22.0  # mm of ground or strip drawn past the fan, before it is broken
BEYOND_STRIP = 4  # the zone whose planes come out past the strip; the slip plane jumps into it
_MOST_PLANES = 60  # in one zone
_BADGE_MARGIN = 0.3  # mm
_LEAST_AREA = 1  # mm²: a smaller outline has no inside worth searching
_CENTRE_PRECISION = 0.1  # mm
_ROOM_FOR_WORDS = 3  # mm either side of a fan's bisector
_ENDLESS_TAIL = 2  # mm that an endless load runs past its last arrow


def _plane(strip: Strip, zone: int, depth: float, view: View) -> Path:
    return view.path(-1j * depth, strip.reach(zone, depth))


def zone_corners(strip: Strip, zone: Zone, view: View) -> Path:
    """Up the zone's first plane and down its last."""
    return (*_plane(strip, zone.zone, zone.top, view), *_plane(strip, zone.zone, zone.bottom, view)[::-1])


def draw_fan(canvas: Canvas, words: Words, strip: Strip, zone: Zone, outline: Path, view: View) -> None:
    """A zone's tint and planes, which part for its number. A thin zone is named on a leader."""
    canvas.fill(outline, TINTS[zone.zone])
    depth = zone.bottom - zone.top
    sweep = max(depth * view.mm, abs(outline[2] - outline[1]) / 3)
    count = min(round(sweep / _PLANE_SPACING), _MOST_PLANES)
    planes = [_plane(strip, zone.zone, zone.top + depth * n / count, view) for n in range(1, count)]
    centre, room = _roomiest(outline)
    if room > _BADGE + _BADGE_MARGIN:
        hole = shapely.Point(centre.real, centre.imag).buffer(_BADGE)
        pieces = shapely.get_parts([shapely.linestrings(coordinates(plane)) - hole for plane in planes])
        planes = [tuple(complex(x, y) for x, y in piece.coords) for piece in pieces]
        ring = [centre + polar(_BADGE, degrees) for degrees in range(0, 360, 10)]
        canvas.fill(ring, "white")
        canvas.outline(ring, THIN)
        canvas.text(literal(str(zone.zone), bold=True), centre, SMALL)
    elif room > _SLIVER:
        canvas.label(words("zones.name", number=zone.zone), spots.among([centre]), SMALL, rank=NAMES)
    canvas.lines(planes, CONSTRUCTION._replace(width=FINE))


def _roomiest(outline: Path) -> tuple[complex, float]:
    """The centre and radius of the largest circle inside an outline."""
    area = shapely.convex_hull(shapely.multipoints(coordinates(outline)))
    if area.area < _LEAST_AREA:
        return sum(outline) / len(outline), 0.0
    centre = polylabel(area, _CENTRE_PRECISION)
    return complex(centre.x, centre.y), area.exterior.distance(centre)


def empty_fan(canvas: Canvas, words: Words, apex: complex, near: complex, far: complex) -> None:
    """Between the two planes that share the depth of the jump."""
    canvas.line((apex, far), THIN)
    text, middle = words("zones.empty"), (near + far) / 2
    half = set_text(text, SMALL).advance / 2
    centre, room = _roomiest((apex, near, far))
    if room <= _SLIVER:
        return
    if room > _ROOM_FOR_WORDS and abs(middle - apex) > 3 * half:
        # A line just under the bisector, so that the words above it lie in the middle of the fan.
        ahead, length = unit(centre - apex), abs(middle - apex)
        start = apex - 2j * ahead
        wish = spots.along(start, start + length * ahead, (abs(centre - apex) - 0.3 * half) / length)
    else:
        wish = spots.among([centre])
    canvas.label(text, wish, SMALL, rank=NAMES)


def loaded_ground(canvas: Canvas, words: Words, strip: Strip, fan: float, view: View) -> None:
    """The ground and the strip with its dimensions. A long stretch past the `fan` is broken."""
    breaks: list[float] = []
    level = 1j * (site.LOAD_HEIGHT + 6.5)

    def shortened(start: float, metres: float) -> float:
        end, clear = start + metres * view.mm, max(start, fan)
        if end > clear + _LONGEST_SPAN:
            breaks.append(clear + _LONGEST_SPAN / 2)
        return min(end, clear + _LONGEST_SPAN)

    endless, near = math.isinf(strip.width), shortened(0, strip.offset)
    far = max(fan + 8.5, near + 18) if endless else shortened(near, strip.width)
    surface = (0j, complex(far if endless else max(far + 5, fan + 8.5)))
    canvas.line(surface, GROUND)
    site.earth(canvas, (complex(fan - 5), surface[1]))
    last_arrow = far - _ENDLESS_TAIL if endless else far
    tails = site.distributed_load(canvas, (complex(near), complex(last_arrow)))
    if endless:
        canvas.line((tails[-1], tails[-1] + _ENDLESS_TAIL), LOAD)
    for x in breaks:
        drafting.break_line(canvas, x + level - 0.1j, x + level + 0.1j)
        drafting.break_line(canvas, complex(x, -1), complex(x, 1 if x < near else 4))
    pressure = words("value.surcharge", value=strip.pressure)
    offset = words("zones.offset", value=strip.offset)
    drafting.dimension(canvas, level, near + level, offset, (0j, tails[0]))
    if not endless:
        drafting.dimension(canvas, near + level, far + level, words("zones.width", value=strip.width), tails)
    length = set_text(pressure, SMALL).advance + 3
    fits = far - near > length
    canvas.make_room(tails[-1] + (0 if fits else length))
    canvas.label(pressure, spots.along(tails[0], tails[-1]) if fits else spots.around(tails[-1], 1, 2), SMALL)
