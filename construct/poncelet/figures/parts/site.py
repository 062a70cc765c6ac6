"""The site as engineers draw it: the wall's body, the ground with its ticks and load, the given angles."""

from itertools import pairwise, takewhile

from poncelet.figures.layout.view import View
from poncelet.figures.parts.paths import longest, path_of
from poncelet.geometry.plane import crossing
from poncelet.problem.body.structure import structure_of
from poncelet.problem.model import Face, Ground, Problem
from poncelet.problem.section import Section, area_and_centroid
from poncelet.sheet import drafting
from poncelet.sheet.canvas import NAMES, Canvas
from poncelet.sheet.hatching import contains
from poncelet.sheet.labels import spots
from poncelet.sheet.labels.names import named_as
from poncelet.sheet.labels.segments import coordinates
from poncelet.sheet.marks import Path, polar, unit
from poncelet.sheet.meanings import WallAxes
from poncelet.sheet.style import DIMENSION, GROUND, LOAD, OUTLINE, SMALL, THIN
from poncelet.sheet.text.glyphs import set_text
from poncelet.words import Words
from poncelet.words.text import Text

LOAD_HEIGHT = 4.5  # mm
SIGN_CREST = 0.1  # of the height: the width at the top of a wall whose section is not given
_SIGN_BASE, _SIGN_SETBACK = 0.3, 0.2  # of the height: its least base, and the most that its front slopes back
_THICKEST_PART = 0.8  # of its height: as much of a wall as an enlarged view of its top shows
_WIDENING = 0.1  # of its base, at each try, until an overhanging wall stands
_FARTHEST_WEIGHT = 0.88  # of the base, from the toe: a wall whose centroid is nearer the heel seems to topple
_ALONG_HATCHING = -25  # degrees of batter, past which the back nears the direction of the hatching
_BACK_NAME_SHARE = 0.75  # of a virtual back's height, where its name stands best
_DIMENSION_OFFSET = 6  # mm from the wall
_ROUND_DIMENSION_TEXT = 4  # mm that a dimension line needs beyond its text
TIP_GAP = 0.25  # mm between an arrow and the line that it presses on
STRAIGHT_ENOUGH = 0.3  # mm out of line, within which ground carries ticks or a label as one stretch
_UNSEEN_CORNER = 0.02  # mm out of line
MOST_ARROWS = 200  # in one load, however large the sheet
_ARROW_SPACING = 4.5  # mm
_AT_THE_END = 1e-6  # mm; rounding must not carry the last arrow past the last stretch
_SLOPE_RADII, _BATTER_RADII = (9, 12, 15, 18, 21, 24, 27), (11, 9, 6, 5)  # mm
_SHORTEST_SLOPE_ARM, _LONGEST_SLOPE_ARM, _BATTER_ARM = 10.0, 30.0, 13  # mm
_SHORT_BATTER_ARM = 7  # mm, on a small drawing
_BACK_ANGLE_RADII, _OVER_THE_TOP = (5, 7, 9, 11), -0.5 + 0.5j  # mm
_ALONG_NORMAL = 1e-9  # degrees; a force this near the normal has no angle to mark
_FIRST_GROUP, _GROUP_LENGTH, _GROUP_SPACING = 5.0, 8.2, 19.0  # mm, of the ground's ticks
_MOST_GROUPS = 60  # on one stretch
# One group under level ground, in mm: three ticks lean one way, and three the other.
_TICKS = tuple(
    (complex(start), complex(end))
    for start, end in [(1.1 * n + 1.7, 1.1 * n - 1.7j) for n in range(3)]
    + [(4.2 + 1.1 * n, 5.9 + 1.1 * n - 1.7j) for n in range(3)]
)


def wall_section(problem: Problem) -> Section:
    """The wall's body, in metres. With no section given, it is a sign for a wall."""
    if section := structure_of(problem).section:
        return section
    back, height = tuple(problem.wall.corners), problem.wall.height
    heel = back[-1].real
    clear_of_back = min(corner.real for corner in back[:-1]) - SIGN_CREST * height
    overhangs = any(corner.real > heel for corner in back)
    toe = min(heel - _SIGN_BASE * height, clear_of_back)
    while True:
        crest = min(toe + _SIGN_SETBACK * height, clear_of_back)
        section = Section(back, (complex(crest), complex(toe, -height)))
        if (
            not overhangs
            or area_and_centroid(section.outline)[1].real - toe <= _FARTHEST_WEIGHT * section.base_width
        ):
            return section
        toe -= _WIDENING * section.base_width


def wall(canvas: Canvas, view: View, problem: Problem, down_to: float | None = None) -> Section:
    """The wall's body, or the part of it above the level `down_to`. Returns it as it lies on the paper."""
    structure, section = structure_of(problem), wall_section(problem)
    canvas.view, canvas.axes = view.about(-structure.origin), wall_axes(view, problem)
    if structure.carried:
        canvas.fill(view.path(*structure.carried), "pale-green", name="soil-on-heel")
        canvas.line(view.path(*structure.virtual_back), THIN._replace(layer="wall").dashed)
        earth(canvas, smoothed(view.path(*structure.cover), _UNSEEN_CORNER))
    if down_to is not None and -down_to < problem.wall.height:
        section = section.above(down_to).mapped(view)
        cut = min(corner.real for corner in section.back) - _THICKEST_PART * (section.top - section.heel).imag
        if section.crest.real < cut:  # broken off at the front too
            section = Section(section.back, (complex(cut, section.top.imag), complex(cut, section.heel.imag)))
            canvas.line((section.crest, *section.back), OUTLINE)
            drafting.break_line(canvas, section.toe, section.crest)
        else:
            canvas.line(section.from_toe, OUTLINE)
        drafting.break_line(canvas, section.toe, section.heel)
    else:
        section = section.mapped(view)
        canvas.outline(section.outline, OUTLINE)
    top = view(structure.origin)
    canvas.solids.append(section.outline)
    canvas.fill(section.outline, "wall-tint", axes=(top, top + view.mm))
    canvas.hatch(section.outline, 45 if structure.given.wall.faces[0].batter > _ALONG_HATCHING else 135)
    return section


def wall_axes(view: View, problem: Problem) -> WallAxes:
    """Those of the real wall, even where the drawing is of its virtual back."""
    return WallAxes(view(structure_of(problem).origin), view.mm)


def name_virtual_back(canvas: Canvas, words: Words, top: complex, foot: complex) -> None:
    wish = spots.along(foot, top, _BACK_NAME_SHARE, leader=False)
    canvas.label(words("stability.virtual-back"), wish, SMALL, rank=NAMES)


def name_back(canvas: Canvas, words: Words, section: Section) -> None:
    """A virtual back, in a drawing with no dimension of its height. A real back needs no name."""
    if section.virtual_top is not None:
        name_virtual_back(canvas, words, section.virtual_top, section.heel)


def wall_height(
    canvas: Canvas, words: Words, section: Section, height: float, *, shorten: bool = False
) -> None:
    """The dimension of the height, left of the wall. Draw it last: it stands where it disturbs least.

    To `shorten` it is to give the symbol alone where the value is longer than the line.
    """
    text, top = words("value.height", value=height), section.crest
    if section.virtual_top is not None:
        text, top = words("stability.back-height", value=height), section.virtual_top
        name_virtual_back(canvas, words, top, section.heel)
    if shorten and set_text(text, SMALL).advance + _ROUND_DIMENSION_TEXT > (top - section.toe).imag:
        text = symbol_of(text)
    upright(canvas, text, section.toe, top, (*section.front, *section.crown))


def upright(canvas: Canvas, text: Text, foot: complex, top: complex, wall: Path) -> None:
    """The dimension of a height, left of a wall."""
    x = min(corner.real for corner in wall) - _DIMENSION_OFFSET
    start, end = complex(x, foot.imag), complex(x, top.imag)
    _, moved = drafting.quiet_place(canvas, start, end, -1, text)
    drafting.dimension(canvas, start - moved, end - moved, text, (foot, top))


def smoothed(line: Path, tolerance: float) -> Path:
    """Without the corners that stand less than `tolerance` mm out of line."""
    if len(line) < 3:
        return line
    import shapely  # a plane wall does not need it, and it is slow to load

    kept = shapely.simplify(shapely.linestrings(coordinates(line)), tolerance, preserve_topology=False)
    return path_of(kept)


def surface(view: View, ground: Ground, left: float, right: float) -> Path:
    """The ground on the paper, between two x in metres."""
    return smoothed(view.path(*ground.between(left, right)), _UNSEEN_CORNER)


def earth(canvas: Canvas, surface: Path) -> None:
    """The ground line, with groups of ticks under it."""
    canvas.line(surface, GROUND)
    travelled, due = 0.0, _FIRST_GROUP
    for start, end in pairwise(smoothed(surface, STRAIGHT_ENOUGH)):
        length, ahead = abs(end - start), unit(end - start)
        at = max(due - travelled, 0.0)
        while at + _GROUP_LENGTH < length:
            origin = start + at * ahead
            canvas.ticks(tuple((origin + one * ahead, origin + other * ahead) for one, other in _TICKS))
            due = travelled + at + max(_GROUP_SPACING, length / _MOST_GROUPS)
            at = due - travelled
        travelled += length


def distributed_load(
    canvas: Canvas, surface: Path, tilt: float = 0.0, lift: float = 0.0, ink: str = LOAD.ink
) -> Path:
    """A row of arrows standing `lift` mm over a stretch of ground. Returns the line along their tails."""
    feet = tuple(point + 1j * (lift + TIP_GAP) for point in surface)
    shaft = polar(LOAD_HEIGHT, 90 - tilt)
    left, right = feet[0].real, feet[-1].real
    count = min(max(round((right - left) / _ARROW_SPACING), 1), MOST_ARROWS)
    stretches = iter(pairwise(feet))
    start, end = next(stretches)
    for n in range(count + 1):
        x = left + (right - left) * n / count
        while end.real < x - _AT_THE_END:
            start, end = next(stretches)
        tip = crossing(start, end - start, x, 1j) if end.real > start.real else start
        drafting.arrow(canvas, tip + shaft, tip, LOAD._replace(width=DIMENSION.width, ink=ink))
    tails = tuple(point + shaft for point in feet)
    canvas.line(tails, LOAD._replace(ink=ink))
    return tails


def plane_ground(
    canvas: Canvas, view: View, words: Words, problem: Problem, end: complex, *, loaded: bool = True
) -> None:
    """Plane ground from the top of the wall to `end`, with its surcharge if it is shown `loaded`."""
    pieces = view.pieces(0j, end)
    for piece in pieces:
        earth(canvas, piece)
    if problem.ground.surcharge and loaded:
        cover = structure_of(problem).cover
        if cover and cover[0] != cover[-1]:
            distributed_load(canvas, smoothed(view.path(*cover), _UNSEEN_CORNER))
        surcharge(canvas, words, problem, pieces)


def surcharge(canvas: Canvas, words: Words, problem: Problem, stretches: list[Path]) -> None:
    tails = longest([distributed_load(canvas, stretch) for stretch in stretches])
    text = words("value.surcharge", value=problem.ground.surcharge)
    canvas.label(text, spots.along(tails[0], tails[-1], 0.6), SMALL)


def slope_angle(canvas: Canvas, words: Words, problem: Problem, reach: float) -> None:
    """β, on the first `reach` mm of the ground."""
    slope, arm = problem.ground.slope, max(min(reach, _LONGEST_SLOPE_ARM), _SHORTEST_SLOPE_ARM)
    if not slope:
        return
    # Falling ground has its horizontal overhead, where a load may stand; then look back, under the ground.
    vertex, level = 0j, 0
    if slope < 0 and problem.ground.surcharge:
        vertex, level = polar(min(arm + 4, reach), slope), 180  # never past the end of the ground
    radii = [radius for radius in _SLOPE_RADII if radius <= arm - 1]
    drafting.angle(canvas, vertex, level, level + slope, words("value.slope", value=slope), radii, arm=level)


def batter_text(words: Words, face: Face) -> Text:
    """The face's angle as it was given: from the vertical, or else from the horizontal."""
    if face.by_back_angle:
        return words("from-horizontal.batter", value=90 - face.batter)
    return words("value.batter", value=face.batter)


def batter_angle(canvas: Canvas, words: Words, top: complex, face: Face, *, small: bool = False) -> None:
    """In the open air over the top of a face, produced; or under the top, if the wall stands higher."""
    text = batter_text(words, face)
    if not face.batter or not text:
        return
    arm = _SHORT_BATTER_ARM if small and not face.by_back_angle else _BATTER_ARM
    radii = [
        radius for radius in (_BACK_ANGLE_RADII if face.by_back_angle else _BATTER_RADII) if radius < arm
    ]
    is_crowned = any(contains(solid, top + _OVER_THE_TOP) for solid in canvas.solids)
    along = 270 if is_crowned else 90
    reference = along + 90 if face.by_back_angle else along
    arms = [(top, top + polar(arm, way)) for way in (reference, along + face.batter)]
    canvas.lines(arms[:1] if is_crowned else arms, DIMENSION.dashed)
    drafting.angle(canvas, top, reference, along + face.batter, text, radii)


def symbol_of(value: Text) -> Text:
    """Of "φ = 30°", the φ. As a label it keeps its name."""
    return named_as(value, tuple(takewhile(lambda run: "=" not in run.text, value)) or value)


def wall_friction_angle(
    canvas: Canvas, words: Words, at: complex, batter: float, lean: float, sign: int, arm: float
) -> None:
    """Between the force and the normal to the face."""
    if abs(lean - batter) > _ALONG_NORMAL:
        text = words("value.wall_friction", value=sign * (lean - batter))
        drafting.angle(canvas, at, batter, lean, text, (arm - 1.5, arm - 3.5, arm - 5.5), arm=batter)
