"""Polygons, and whatever else is tinted, hatched or a wall."""

from poncelet.figures.ink.reading import corners_of
from poncelet.figures.ink.sketch import Sketch
from poncelet.geometry import Circle, Curve, Polygon
from poncelet.sheet.hatching import contains, is_convex, overlap
from poncelet.sheet.marks import Arc, Path, bearing
from poncelet.sheet.style import HATCH, HEAVY

_PLAIN_TINT = "wedge-tint"
# By colour: the usual tint, and that of a "light" area.
_TINTS = {
    None: (_PLAIN_TINT, _PLAIN_TINT),
    "accent": ("accent-tint", "pale-accent-tint"),
    "blue": ("blue-tint", "pale-blue"),
    "green": ("pale-green", "pale-green"),
    "black": ("faded-tint", "faded-tint"),
    "grey": ("faded-tint", "faded-tint"),
}
_OVER_PLAIN_TINT = {"accent-tint": "overlap-tint", "pale-accent-tint": "pale-overlap-tint"}
_HATCH_SPACING, _CLOSE_HATCH, _OPEN_HATCH = 1.5, 1.1, 2.2  # mm


def draw(sketch: Sketch) -> None:
    plainly_tinted: list[Path] = []
    for shape in sketch.each(Polygon, Circle, Curve):
        if "wall" in sketch.reading.styles[shape.name]:
            for outline in _outlines(sketch, shape):
                _wall(sketch, outline)
    for shape in sketch.each(Polygon, Circle, Curve):
        name, styles = shape.name, sketch.reading.styles[shape.name]
        is_polygon = isinstance(shape, Polygon)
        if not (is_polygon or {"tint", "hatched"} & set(styles)):
            continue
        pieces = _outlines(sketch, shape)
        for outline in pieces:
            if "tint" in styles or (is_polygon and "accent" in styles):
                _tint(sketch, name, outline, plainly_tinted)
            if "hatched" in styles:
                sketch.canvas.hatch(
                    outline, 135, _HATCH_SPACING, HATCH._replace(ink=sketch.colour(name) or HATCH.ink)
                )
            if is_polygon and ("tint" not in styles or {"strong", "dashed", "accent"} & set(styles)):
                sketch.canvas.outline(outline, sketch.pen(name))
        if is_polygon and pieces:
            sketch.traces[name] = pieces[0]


def _outlines(sketch: Sketch, shape: Polygon | Circle | Curve) -> list[Path]:
    view = sketch.view
    if isinstance(shape, Circle):
        return list(Arc(view(complex(shape.centre)), shape.radius * view.mm, 0, 360, HATCH).paths)
    corners = corners_of(shape)
    pieces = view.pieces(*corners, closed=True)
    return [piece[:-1] if piece[0] == piece[-1] else piece for piece in pieces]


def _wall(sketch: Sketch, outline: Path) -> None:
    canvas, origin = sketch.canvas, sketch.view(0j)
    canvas.solids.append(outline)
    canvas.fill(outline, "wall-tint", axes=(origin, origin + sketch.view.mm))
    canvas.hatch(outline)


def _tint(sketch: Sketch, name: str, outline: Path, plainly_tinted: list[Path]) -> None:
    canvas, styles = sketch.canvas, sketch.reading.styles[name]
    tint = _TINTS[sketch.colour(name)]["light" in styles or sketch.room.shared]
    canvas.fill(outline, tint, name=sketch.hook(name), enlarged=sketch.view.enlarged)
    if tint == _PLAIN_TINT:
        plainly_tinted.append(outline)
        return
    if tint in _OVER_PLAIN_TINT and is_convex(outline):  # as if one showed through the other
        for under in filter(is_convex, plainly_tinted):
            canvas.fill(overlap(under, outline), _OVER_PLAIN_TINT[tint])
    # A wall stays a solid body in front of an area that reaches into it, but not of a part of itself.
    middle = sum(outline) / len(outline)
    walls = [wall for wall in canvas.solids if not contains(wall, middle) and overlap(wall, outline)]
    for wall in walls:
        canvas.fill(wall, "wall-tint")
    if canvas.mono and "accent" in styles and "tint" not in styles:
        spacing = _CLOSE_HATCH if sketch.pen(name).width == HEAVY else _OPEN_HATCH
        canvas.hatch(outline, bearing(outline[0] - outline[-1]) + 90, spacing, behind=walls)
