"""Bodies of soil cut into pieces of one unit weight, each with the corners that give its area."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from poncelet.problem.model import Problem
from poncelet.report.content.note import Note
from poncelet.words.text import Text

_SLIVER = 1e-9  # of the wall's height squared: a smaller area is the rounding of a cut
_IN_LINE = 1e-7  # of the wall's height: a point so near the line between its neighbours is no corner
_MOST_CORNERS = 16


class Piece(NamedTuple):
    """One layer's soil, wholly above the water table or wholly under it."""

    layer: int
    wet: bool
    unit_weight: float  # saturated, if it is wet
    corners: tuple[complex, ...]
    area: float
    centroid: complex


def pieces_of(problem: Problem, outline: Sequence[complex], layers: range) -> list[Piece]:
    """From the top down. The first of `layers` reaches up to the outline, and the last down to it."""
    import shapely  # slow to load, and a plain wall's note does without it

    from poncelet.statics.wedge.polygon import polygon

    rest, height = polygon(tuple(outline)), problem.wall.height
    if not rest.area:
        return []
    left, bottom, right, _ = rest.bounds
    left, right = left - height, right + height

    def under(at_left: float, at_right: float) -> Any:
        deep = min(at_left, at_right, bottom) - height
        return shapely.Polygon([(left, at_left), (right, at_right), (right, deep), (left, deep)])

    flooded = under(-problem.water.depth, -problem.water.depth) if problem.water else shapely.Polygon()
    pieces = []
    for layer in layers:
        soil, own = problem.soils[layer], rest
        if layer != layers[-1]:
            below = problem.soils[layer + 1]
            floor = under(below.boundary(left), below.boundary(right))
            own, rest = rest - floor, rest & floor
        for wet, region in ((False, own - flooded), (True, own & flooded)):
            for shape in shapely.get_parts(shapely.get_parts(region)):
                if shape.area > _SLIVER * height**2:
                    ring = shape.simplify(_IN_LINE * height).exterior.coords[:-1]
                    corners = tuple(complex(*at) for at in ring)
                    weight = soil.saturated_unit_weight if wet else soil.unit_weight
                    centroid = complex(*shape.centroid.coords[0])
                    pieces.append(Piece(layer, wet, weight, corners, shape.area, centroid))
    return pieces


def name_of(note: Note, piece: Piece) -> Text:
    return note.words("report.wet-layer" if piece.wet else "report.dry-layer", number=piece.layer + 1)


def corners_of(note: Note, piece: Piece, origin: complex = 0j) -> Text:
    if len(piece.corners) > _MOST_CORNERS:
        return note.words("report.many-corners", count=len(piece.corners))
    return note.points(*(corner - origin for corner in piece.corners))
