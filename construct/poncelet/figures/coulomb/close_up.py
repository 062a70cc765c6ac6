"""A construction too large to show its wall legibly: drawn whole, under an enlarged view of the wall."""

from poncelet.figures.coulomb import findings
from poncelet.figures.coulomb.extents import apparent_height, span
from poncelet.figures.coulomb.face import FaceDrawing
from poncelet.figures.layout import scales
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.frame import LOWEST_WALL
from poncelet.figures.layout.scaling import DoesNotFit
from poncelet.figures.layout.view import View, mm_in_unit
from poncelet.figures.parts import loads, site
from poncelet.geometry.plane import crossing, distance_along, distance_left
from poncelet.sheet import blocks, drafting
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import LETTERS, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import polar
from poncelet.sheet.style import CONSTRUCTION, LETTER, SLIP, SMALL
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.results import FaceResult, Solution
from poncelet.words.text import point_letter

# In mm:
_SOIL_SHOWN = 30  # past the face
_STUB = 20  # of the base line and the slope line
_ARROW, _GAP = 12, 3
_FRICTION_RADII, _SLIP_RADII, _BASE_RADII = (9, 13, 17), (7, 11, 15, 19), (16, 18, 13, 10)

_TALLEST_SHARE, _SHARE_OVER_NOTES = 0.55, 0.3  # of the height, for the close-up


def with_close_up(composer: Composer, solution: Solution, side: str, face: FaceResult) -> Block:
    """The sheet's scale is the construction's; the close-up states its own."""
    working = FaceWorking.of(face)
    scale, canvas = _largest_close_up(composer, solution, side, face)
    stated = composer.words("figure.close_up", scale=composer.stated(scale))
    caption = blocks.text_line(stated, SMALL, "grey")
    close_up = blocks.stack([*composer.finish([canvas]), caption], 1, align=0.5)
    (whole,) = composer.fit(
        lambda scale: [FaceDrawing(composer, solution, side, face, scale).outline()],
        apparent_height(working),
        height=max(composer.tallest() - close_up.box.height - _GAP, LOWEST_WALL),
        span=span(working),
    )
    return blocks.stack([close_up, whole], _GAP)


def _largest_close_up(
    composer: Composer, solution: Solution, side: str, face: FaceResult
) -> tuple[float, Canvas]:
    """With the wall at its usual least height if there is room, and never under the frame's own."""
    height, zoom = solution.problem.wall.height, composer.frame.zoom
    usual = scales.ruler_scale_within(mm_in_unit() * height / LOWEST_WALL / zoom)
    over_notes = composer.shows_values and not composer.frame.side_notes
    tallest = composer.tallest() * (_SHARE_OVER_NOTES if over_notes else _TALLEST_SHARE)
    found = None
    for stated in scales.ruler_scales(usual):
        scale = stated * zoom
        if mm_in_unit() * height / scale < composer.lowest_wall:
            break
        canvas = _paint(composer, solution, side, FaceWorking.of(face), face.slip_angle, View(scale))
        box = canvas.bounds()
        if box.width <= composer.width:
            found = scale, canvas
            if box.height <= tallest:
                break
    if found is None:
        raise DoesNotFit
    return found


def _paint(
    composer: Composer, solution: Solution, side: str, working: FaceWorking, theta: float | None, view: View
) -> Canvas:
    """The wall with its angles and its force, and the start of each line that leaves B."""
    canvas, words, problem, angles = composer.canvas(), composer.words, solution.problem, working.angles
    A, B = (view(complex(working.construction.points[name])) for name in "AB")
    section = site.wall(canvas, view, problem)
    ground = polar(1, angles.slope)
    end = ground * (max(distance_along(B, ground), 0) + _SOIL_SHOWN)
    loads.plane_ground(canvas, view, words, problem, end / view.mm)
    site.batter_angle(canvas, words, A, angles.batter, small=True)
    site.slope_angle(canvas, words, problem, _STUB)
    if theta is not None:
        _wedge(canvas, A, B, end, polar(1, theta))
        drafting.angle(
            canvas, B, 0, theta, words("value.slip_angle", value=theta), _SLIP_RADII, arm=0, beside=True
        )

    slope = angles.sign * angles.friction
    canvas.line((B, B + polar(_STUB, slope)), CONSTRUCTION)
    if slope:
        text = findings.slope_line_angle(words, working)
        drafting.angle(canvas, B, 0, slope, text, _FRICTION_RADII, arm=0, beside=True)
    turn = angles.sign * (angles.friction + angles.wall_friction)
    if turn and "base" in working.construction:
        back = 90 + angles.batter
        canvas.line((B, B + polar(_STUB, back + turn)), CONSTRUCTION)
        drafting.angle(
            canvas, B, back, back + turn, words("symbol.base_angle"), _BASE_RADII, ink="blue", optional=True
        )

    if working.constructed_force:
        site.thrust(
            canvas, view(working.point_of_action), working.given.lean, words(f"{side}.symbol"), _ARROW
        )
    for name, at, toward in (("A", A, -1 + 1j), ("B", B, -1j)):
        canvas.dot(at)  # unnamed: the named points are those at the sheet's scale
        canvas.label(point_letter(name, ""), spots.around(at, toward, is_dot=True), LETTER, rank=LETTERS)
    site.wall_height(canvas, words, section, problem.wall.height, shorten=True)
    return canvas


def _wedge(canvas: Canvas, A: complex, B: complex, end: complex, slip: complex) -> None:
    """As far as the ground's `end`, where it is broken off unless the slip plane has come out."""
    ground = end / abs(end)
    depth, rise = -distance_left(B, ground), distance_left(slip, ground)
    run = distance_along(end - B, ground)
    if rise * run >= depth * distance_along(slip, ground):
        last = crossing(B, slip, A, ground)
        canvas.fill((A, B, last), "wedge-tint")
    else:
        last = crossing(B, slip, end, 1j * ground)
        canvas.fill((A, B, last, end), "wedge-tint")
        drafting.break_line(canvas, last, end)
    canvas.line((B, last), SLIP)
