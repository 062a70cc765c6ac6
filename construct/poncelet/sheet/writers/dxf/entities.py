"""Marks as DXF entities, in the wall's axes and at true size."""

from collections.abc import Sequence
from typing import Any

import shapely

from poncelet.sheet.labels.segments import coordinates
from poncelet.sheet.marks import Arc, Dot, Fill, Label, Mark, Path, Sheet, Stroke, polar
from poncelet.sheet.meanings import Hatching, Meaning
from poncelet.sheet.style import DOT_RIM, FINE, Pen
from poncelet.sheet.writers.dxf import lettering
from poncelet.sheet.writers.dxf.layers import Layers, layer_of
from poncelet.sheet.writers.walls import main_axes, sheet_unit

_MIDDLE_LEFT, _BY_LAYER, _USER_DEFINED, _ODD_PARITY = 4, 256, 0, 0
_OUTER_BOUNDARY, _ISLAND = 1, 0
_LEVEL_LINES = [[0, (0, 0), (0, 1), []]]  # a unit apart: the angle, a point, the step to the next, no dashes
_LEAST_SWEEP = 1e-9  # degrees; CAD draws an arc with no sweep as a whole circle
_MASKS = ("white", "wall-tint")  # inks that hide the tints under them
_OVERLAPS = ("overlap-tint", "pale-overlap-tint")  # which only imitate transparency


class Draughtsman:
    def __init__(self, document: Any, sheet: Sheet) -> None:
        axes = main_axes(sheet)
        self._document, self._sheet, self._origin = document, sheet, axes.origin
        self.length = 1 / axes.unit  # in model space, of a millimetre of paper
        self.sheet_unit = sheet_unit(sheet)
        self.layers = Layers(document, sheet.style, self.length)
        self._masks = [mark for mark in sheet.marks if isinstance(mark, Fill) and mark.ink in _MASKS]

    def add(self, mark: Mark, space: Any, text_layer: str = "text") -> None:
        """To model space or to a block."""
        if isinstance(mark, Stroke):
            if mark.meaning and isinstance(area := mark.meaning.whole, Hatching):
                self._hatching(area, mark.meaning, mark.pen, space)
            else:
                self._stroke(mark, space)
        elif isinstance(mark, Arc):
            self._arc(mark, space)
        elif isinstance(mark, Fill):
            self._fill(mark, space)
        elif isinstance(mark, Dot):
            look = self.layers.look(Pen(DOT_RIM, mark.ink, "points"))
            space.add_circle(self.at(mark.at), mark.radius * self.length, look)
        else:
            self._label(mark, space, text_layer)

    def frame(self) -> None:
        """Open the file on the whole sheet."""
        space, corner = self._document.modelspace(), complex(self._sheet.width, self._sheet.height)
        space.reset_extents((*self.at(0j), 0), (*self.at(corner), 0))
        space.reset_limits(self.at(0j), self.at(corner))
        self._document.set_modelspace_vport(1.05 * corner.imag * self.length, self.at(corner / 2))

    def at(self, point: complex) -> tuple[float, float]:
        place = (point - self._origin) * self.length
        return round(place.real, 9) + 0.0, round(place.imag, 9) + 0.0

    def _stroke(self, stroke: Stroke, space: Any) -> None:
        look = self.layers.look(stroke.pen)
        for path in stroke.paths:
            points = [self.at(point) for point in path]
            if len(points) == 2:
                space.add_line(*points, look)
            elif len(points) > 2:
                closed = points[0] == points[-1]
                space.add_lwpolyline(points[:-1] if closed else points, close=closed, dxfattribs=look)

    def _arc(self, arc: Arc, space: Any) -> None:
        centre, radius, look = self.at(arc.centre), arc.radius * self.length, self.layers.look(arc.pen)
        if arc.sweep >= 360:
            space.add_circle(centre, radius, look)
        elif arc.sweep > _LEAST_SWEEP:
            space.add_arc(centre, radius, arc.start % 360, (arc.start + arc.sweep) % 360, dxfattribs=look)

    def _fill(self, fill: Fill, space: Any) -> None:
        if fill.layer != "tint":
            self._area([[fill.points]], self.layers.look(Pen(FINE, fill.ink, layer_of(fill))), space)
            return
        if fill in self._masks:
            self._masks.remove(fill)  # those that remain are painted later
        if fill.ink in _OVERLAPS:
            return
        # A named area is there to be measured, so it stays whole.
        masks = [] if fill.name else [mask.points for mask in self._masks]
        if pieces := _without(fill.points, masks):
            look, transparency = self.layers.tint(fill)
            self._area(pieces, look, space).transparency = transparency

    def _hatching(self, area: Hatching, meaning: Meaning, pen: Pen, space: Any) -> None:
        outline, *holes = (tuple(map(meaning.on_sheet, path)) for path in (area.outline, *area.holes))
        if pieces := _without(outline, holes):
            hatch = self._area(pieces, self.layers.look(pen), space)
            hatch.set_pattern_fill(
                "_USER",
                color=hatch.dxf.color,
                angle=area.angle % 180,
                scale=area.spacing * meaning.zoom * self.length,
                style=_ODD_PARITY,
                pattern_type=_USER_DEFINED,
                definition=_LEVEL_LINES,
            )

    def _area(self, pieces: Sequence[Sequence[Path]], look: dict[str, Any], space: Any) -> Any:
        """A solid HATCH. Each piece is a boundary and then its islands."""
        hatch = space.add_hatch(look.get("color", _BY_LAYER), look)
        hatch.dxf.hatch_style = _ODD_PARITY
        for boundary, *islands in pieces:
            hatch.paths.add_polyline_path(map(self.at, boundary), flags=_OUTER_BOUNDARY)
            for island in islands:
                hatch.paths.add_polyline_path(map(self.at, island), flags=_ISLAND)
        return hatch

    def _label(self, label: Label, space: Any, layer: str) -> None:
        height = lettering.CAP_HEIGHT * label.size
        place = {
            "style": lettering.STYLE,
            # A subscript makes its line taller, but leaves its middle where it was.
            "insert": self.at(label.at + polar(height / 2, label.angle + 90)),
            "attachment_point": _MIDDLE_LEFT,
            "char_height": height * self.length,
            "rotation": label.angle,
        }
        look = self.layers.look(Pen(FINE, label.ink, layer))
        space.add_mtext(lettering.mtext(label.text, label.size), look | place)


def _without(outline: Path, holes: Sequence[Path]) -> list[list[Path]]:
    """The pieces of an area that some holes leave, each as its boundary and then its islands."""
    shape = _shape(outline)
    cutting = [hole for hole in map(_shape, holes) if hole.intersects(shape) and not hole.touches(shape)]
    if not cutting and len(outline) > 2:
        return [[outline]]
    pieces = shapely.get_parts(shape.difference(shapely.union_all(cutting)))
    return [
        [tuple(complex(*corner) for corner in ring.coords[:-1]) for ring in shapely.get_rings(piece)]
        for piece in pieces
        if piece.area
    ]


def _shape(corners: Path) -> Any:
    """A valid area, though the outline may touch or cross itself."""
    if len(corners) < 3:
        return shapely.Polygon()
    parts = shapely.get_parts(shapely.make_valid(shapely.Polygon(coordinates(corners))))
    return shapely.union_all([part for part in parts if part.area])
