"""The `hodograph` figure: φ and c of each anisotropic layer against the direction of the slip plane."""

import math
from collections.abc import Iterator, Mapping, Sequence

import shapely

from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Section, Sketch
from poncelet.problem.hodograph import Hodograph
from poncelet.problem.model import Soil
from poncelet.sheet import blocks, drafting
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import LETTERS, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.labels.segments import coordinates
from poncelet.sheet.marks import Path, polar
from poncelet.sheet.style import ACCENT, FINE, HEAVY, SMALL, SMALLEST, THIN, Pen
from poncelet.sheet.text.glyphs import set_text
from poncelet.statics.results import SideResult, Solution, sides_of
from poncelet.statics.wedge.working import stretches_of
from poncelet.words import Words, listed
from poncelet.words.text import Text, literal, printable

_RADII = (24.0, 20.0, 17.0, 14.0)  # mm, the best first
_ROOM_FOR_NAMES = 12  # mm either side of the rim
_GRID = Pen(FINE, "faded", "dimensions")
_CURVE = Pen(HEAVY, "blue", "construction")
_BEDDING = THIN._replace(dash=(4.0, 1.0, 0.6, 1.0))
_TINTS = {"friction": "blue-tint", "cohesion": "wedge-tint"}
_NAME_ARC = 17  # degrees of the rim that a name takes, either side of its line
_NAMES_APART = 25  # degrees of the rim, past which two names do not crowd each other
_RING_MARGIN = 1.01  # the rim stays clear of the curve when the largest value is all but a round one
_CAPTION_DROP = 4  # mm under the rim
_OVERRUN = 3  # mm that a diameter runs past the rim, to its name
_VALUE_MARGIN = 0.65 + 0.65j  # mm clear round a ring's value
_VALUE_DIRECTIONS = (270, 90, 300, 120, 240, 60, 330, 150, 0, 180, 210, 30)  # the best first


def figure(desk: Desk, solution: Solution) -> Iterator[Figure]:
    """With the largest plots that go on one page, or else on several."""
    radii = [radius for radius in _RADII if _across(radius) <= desk.width] or [_RADII[-1]]
    return (_with_radius(desk, solution, radius) for radius in radii)


def _across(radius: float) -> float:
    return 2 * (radius + _ROOM_FOR_NAMES)


def _with_radius(desk: Desk, solution: Solution, radius: float) -> Figure:
    words, soils, panels, read = desk.words, solution.problem.soils, [], []
    for index, soil in enumerate(soils):
        if soil.anisotropic:
            angles = {side: _critical_angle(result, index) for side, result in sides_of(solution).items()}
            critical = {side: angle for side, angle in angles.items() if angle is not None}
            panels.append(_panel(desk, soil, index + 1 if len(soils) > 1 else None, critical, radius))
            for angle in critical.values():
                read.append(words("value.slip_angle", value=angle))
                read += [_value(words, *strength, angle) for strength in _strengths(soil).items()]
    remarks = [
        words("hodograph.reading"),
        words("hodograph.two_planes" if len(sides_of(solution)) > 1 else "hodograph.one_plane"),
    ]
    return Figure(words("hodograph.title"), panels, remarks=remarks, brief=read, gap=5)


def _critical_angle(result: SideResult, layer: int) -> float | None:
    """Of the layer's lowest stretch of wall; a layer that the wall does not meet is cut by the last plane."""
    own = [stretch for stretch in stretches_of(result) if stretch.layer == layer]
    return max(own, key=lambda stretch: stretch.bottom).slip_angle if own else result.slip_angle


def _panel(
    desk: Desk, soil: Soil, number: int | None, critical: Mapping[str, float], radius: float
) -> Section:
    words, name = desk.words, printable(soil.name)
    strengths = _strengths(soil)
    abreast = len(strengths) * _across(radius) <= desk.width
    width = desk.width / len(strengths) if abreast else desk.width
    plots = [_plot(desk, kind, hodograph, critical, width, radius) for kind, hodograph in strengths.items()]
    # Padded to one height above the pole, so that the poles are level.
    top = max(plot.box.top for plot in plots)
    drawing = blocks.row([Block(plot.box._replace(top=top), plot.marks) for plot in plots])
    if not abreast:
        drawing = blocks.stack(plots, 4)
    columns = [desk.column("heading.given", [_given(words, *item) for item in strengths.items()])]
    for side, angle in critical.items():
        values = [_value(words, kind, hodograph, angle) for kind, hodograph in strengths.items()]
        lines = [words("value.slip_angle", value=angle), listed(words, *values)]
        columns.append(desk.column(f"hodograph.{side}", lines))
    if number:
        heading = words("hodograph.named_layer" if name else "hodograph.layer", number=number, name=name)
    else:
        heading = literal(name) if name else words("hodograph.soil")
    return Section(f"layer-{number or 1}", [Sketch("hodograph", lambda _: drawing)], heading, columns)


def _strengths(soil: Soil) -> dict[str, Hodograph]:
    return {"friction": soil.frictions} | ({"cohesion": soil.cohesions} if soil.cohesive else {})


def _value(words: Words, kind: str, hodograph: Hodograph, angle: float) -> Text:
    return words(f"hodograph.{kind}_value", value=float(hodograph.at(angle)))


def _given(words: Words, kind: str, hodograph: Hodograph) -> Text:
    if hodograph.rows:
        low, high = hodograph.extremes
        return words(f"hodograph.{kind}_table", low=low, high=high)
    if not hodograph.varies:
        return words(f"hodograph.{kind}_constant", value=hodograph.along)
    return words(
        f"hodograph.{kind}_bedded", along=hodograph.along, across=hodograph.across, bedding=hodograph.bedding
    )


def _plot(
    desk: Desk,
    kind: str,
    hodograph: Hodograph,
    critical: Mapping[str, float],
    width: float,
    radius: float,
) -> Block:
    canvas, words, largest = desk.canvas(), desk.words, hodograph.extremes[1] or 1.0
    step = drafting.round_number(largest / (2.5 if radius >= _RADII[1] else 1.6), (1, 2, 2.5, 5))
    rings = [step * n for n in range(1, math.floor(_RING_MARGIN * largest / step) + 2)]
    mm = radius / rings[-1]
    angles = sorted({*range(0, 360, 2), *(angle + turn for angle, _ in hodograph.rows for turn in (0, 180))})
    curve = [polar(mm * float(hodograph.at(angle)), angle) for angle in angles]
    canvas.fill(curve, _TINTS[kind])
    canvas.outline(curve, _CURVE)

    named: list[float] = []
    for side, angle in critical.items():
        end = _free_end(angle, named)
        tip = polar(radius + _OVERRUN, end)
        pen = ACCENT if side == "active" or len(critical) == 1 else ACCENT._replace(dash=(2.6, 1.2))
        canvas.line((polar(-radius, end), tip), pen)
        canvas.dot(polar(mm * float(hodograph.at(angle)), end), ink="accent")
        text = _value(words, kind, hodograph, angle)
        canvas.label(text, spots.around(tip, tip, 3), SMALL, "accent", LETTERS)
    if hodograph.varies and not hodograph.rows:
        end = _free_end(hodograph.bedding % 180 + 180, named)
        tip = polar(radius + _OVERRUN, end)
        canvas.line((polar(-radius, end), tip), _BEDDING)
        canvas.label(words("hodograph.bedding"), spots.around(tip, tip, 3), SMALL)
    _rim(canvas, words, named, radius)
    _grid(canvas, [(mm * value, words("hodograph.ring", value=value)) for value in rings[:-1]], radius)
    canvas.make_room(-1j * (radius + _OVERRUN))
    caption = blocks.paragraph(words(f"hodograph.{kind}", step=step), width - 2, SMALL)
    plot = canvas.finish(width)
    under = complex(
        plot.box.centre.real - caption.box.centre.real,
        min(plot.box.bottom, -radius - _CAPTION_DROP) - caption.box.top,
    )
    return Block(
        plot.box._replace(bottom=under.imag + caption.box.bottom), (*plot.marks, *caption.flattened(under))
    )


def _apart(one: float, other: float) -> float:
    """The angle between two directions, from 0 to 180°."""
    return abs((one - other + 180) % 360 - 180)


def _free_end(angle: float, named: list[float]) -> float:
    """The end of a diameter that is to carry its name: the one at `angle`, unless that is crowded."""
    end = max(
        (angle, angle + 180), key=lambda end: min([_NAMES_APART, *(_apart(end, other) for other in named)])
    )
    named.append(end)
    return end


def _rim(canvas: Canvas, words: Words, named: Sequence[float], radius: float) -> None:
    """A protractor. Its numbers give way to the names of lines."""
    canvas.outline([polar(radius, angle) for angle in range(0, 360, 2)], THIN)
    ticks = [(polar(radius, a), polar(radius + (0.7 if a % 30 else 1.3), a)) for a in range(0, 360, 10)]
    canvas.lines(ticks, THIN._replace(width=FINE))
    for angle in range(0, 181, 30):
        text, outward = words("hodograph.degrees", value=angle), polar(1, angle)
        if text and all(_apart(angle, other) > _NAME_ARC for other in named):
            anchor = -outward / max(abs(outward.real), abs(outward.imag))
            canvas.text(text, (radius + 2.3) * outward, SMALLEST, anchor)


def _grid(canvas: Canvas, rings: Sequence[tuple[float, Text]], rim: float) -> None:
    """Rings and spokes, parted for the rings' values, which stand on the radius where most have room."""

    def with_room(direction: int) -> list[tuple[complex, complex, Text]]:
        placed: list[tuple[complex, complex, Text]] = []
        for radius, text in (ring for ring in rings if ring[1]):
            box, at = set_text(text, SMALLEST).ink, polar(radius, direction)
            half = complex(box.width, box.height) / 2 + _VALUE_MARGIN
            crowded = any(
                abs((at - other).real) < (half + size).real and abs((at - other).imag) < (half + size).imag
                for other, size, _ in placed
            )
            if not crowded and not canvas.obstacles.touch(at, half):
                placed.append((at, half, text))
        return placed

    values = max(map(with_room, _VALUE_DIRECTIONS), key=len)
    for at, _, text in values:
        canvas.text(text, at, SMALLEST)
    holes = shapely.union_all(
        [shapely.box((at - h).real, (at - h).imag, (at + h).real, (at + h).imag) for at, h, _ in values]
    )
    lines: list[Path] = [tuple(polar(radius, a) for a in range(0, 361, 4)) for radius, _ in rings]
    lines += [(polar(-rim, a), polar(rim, a)) for a in range(0, 180, 30)]
    pieces = shapely.get_parts([shapely.linestrings(coordinates(line)) - holes for line in lines])
    canvas.lines([tuple(complex(x, y) for x, y in piece.coords) for piece in pieces], _GRID)
