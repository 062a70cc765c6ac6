"""Whether a broken wall is shown as one drawing a side, and those drawings."""

from functools import cache

from poncelet.figures.broken.pens import DISTINCT_FACES
from poncelet.figures.broken.side import SideDrawing
from poncelet.figures.coulomb import findings
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.frame import LOWEST_WALL
from poncelet.figures.layout.scaling import DoesNotFit
from poncelet.figures.layout.view import mm_in_unit
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.results import SideResult, Solution, sides_of
from poncelet.words.text import Text

_LOWEST_FACE = 6.0  # mm, produced to the ground; the letters of a lower one cannot stand by their points
_TALLEST_CLOSE_UP = 55.0  # mm
_TALLEST = 150.0  # mm, which leaves a page room for the notes


def one_drawing_a_side(composer: Composer, solution: Solution) -> dict[str, Block] | None:
    """All at one scale. None if panels are asked for, or if nothing is asked and these could not be read."""
    wall, sides, panels = solution.problem.wall, sides_of(solution), composer.options.panels
    if panels or len(wall.faces) == 1 or (panels is None and len(wall.faces) > DISTINCT_FACES):
        return None

    @cache
    def paint(scale: float) -> list[Canvas]:
        return [SideDrawing(composer, solution, side, scale).everything() for side in sides]

    height = composer.tallest(_TALLEST)
    lowest = min(FaceWorking.of(face).height for result in sides.values() for face in result.faces)
    readable = mm_in_unit() * lowest / (_LOWEST_FACE * composer.lowest_wall / LOWEST_WALL)
    try:
        largest = composer.options.scale or composer.largest_scale(paint, wall.height, 0, height)[0]
    except DoesNotFit:
        if panels is None:
            return None
        raise
    if panels is None:
        too_wide = any(canvas.bounds().width > composer.width for canvas in paint(largest))
        if largest > readable or (too_wide and not composer.options.scale):
            return None
    drawings = composer.fit(paint, wall.height, height=height)
    if len(sides) > 1:  # they take a page each rather than shrink
        composer.smallest_legible = min(composer.smallest_legible, largest)
    return dict(zip(sides, drawings, strict=True))


def close_ups(composer: Composer, solution: Solution) -> list[Block]:
    """Each side's wall with its forces and diagrams, over constructions that are too large to show them."""
    sides = sides_of(solution)
    scale, canvases = composer.largest_scale(
        lambda scale: [SideDrawing(composer, solution, side, scale).wall_alone() for side in sides],
        solution.problem.wall.height,
        0,
        min(_TALLEST_CLOSE_UP, composer.tallest()),
    )
    heading = composer.words("figure.close_up", scale=composer.stated(scale))
    return [composer.panel(drawing, heading) for drawing in composer.finish(canvases)]


def special_cases(composer: Composer, result: SideResult) -> list[Text]:
    """Each remark once. Its letters carry a face's number only if it holds for that face alone."""
    workings = [FaceWorking.of(face) for face in result.faces]
    holders: dict[Text, list[Text]] = {}
    for working in workings:
        general = findings.special_case(composer.words, working)
        own = findings.special_case(findings.face_words(composer, working), working)
        for remark, with_number in zip(general, own, strict=True):
            holders.setdefault(remark, []).append(with_number)
    return [numbered[0] if len(numbered) == 1 else remark for remark, numbered in holders.items()]
